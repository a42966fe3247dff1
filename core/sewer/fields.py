"""The fields of the sewer and manhole layers."""

from __future__ import annotations

from dataclasses import replace

from ..base.messages import translatable as _
from ..network import fields as water
from ..network.fields import level_field, switch_field
from ..tables.schema import Field, Schema

SEWER_KINDS = {
    "sanitary": "foul wastewater sewage atiksu pissu evsel kanalizasyon",
    "storm": "stormwater rain rainwater surfacewater yagmur yagmursuyu",
    "combined": "mixed birlesik bilesik karma",
}
MANHOLE_KINDS = {
    "manhole": "baca muayenebacasi kontrolbacasi junction node chamber circmanhole rectmanhole mainmanhole "
    "inspectionchamber",
    "outfall": "outlet discharge dischargestructure outmanhole wwtp treatmentplant desarj desarjnoktasi "
    "cikis mansap aritma aritmatesisi",
}
REGIMES = {
    "gravity": "conduit cazibe cazibeli",
    "pressure": "forcemain risingmain pumppipe siphon terfi terfihatti basincli sifon",
    "virtual": "varc sanal",
}
_FLOW_UNITS = water.NODES.inputs["demand_ls"].units

AREA = Field("area_ha", _("Area drained (ha)"), low=0, high=1e6, aliases="alan_ha havza_ha", units={"ha": 1})
RUNOFF = Field(
    "runoff_c", _("Runoff coefficient"), low=0, high=1, aliases="runoff akis_katsayisi akis_emsali cy"
)
INLET_TIME = Field(
    "inlet_min", _("Inlet time (min)"), low=0.1, high=1440, aliases="giris_suresi", zero_is_null=True
)

SEWERS = Schema(
    "sewers",
    [
        water.ID,
        replace(water.FROM_NODE, aliases=f"{water.FROM_NODE.aliases} bas_baca giris_baca us_node from_mh"),
        replace(water.TO_NODE, aliases=f"{water.TO_NODE.aliases} son_baca cikis_baca ds_node to_mh"),
        Field("kind", _("Kind"), "text", aliases="sewerWaterType sistem kanal_turu", choices=SEWER_KINDS),
        Field(
            "role",
            _("Role"),
            "text",
            choices={
                "street": "main secondary trunk sebeke kolektor toplayici",
                "service": "connection lateral evbaglantisi parselbaglantisi",
            },
            lenient=True,
        ),
        Field("regime", _("Gravity or pressure"), "text", aliases="arc_type akis_turu", choices=REGIMES),
        replace(water.MATERIAL, aliases=f"{water.MATERIAL.aliases} matcat_id"),
        water.DN,
        water.INNER,
        level_field(
            "inv_from_m",
            _("Invert at the start (m)"),
            "elev1 inv_from inv_up us_invert invert_up bas_akar bas_akar_kot bas_akar_kotu akar_kot1 akar1",
        ),
        level_field(
            "inv_to_m",
            _("Invert at the end (m)"),
            "elev2 inv_to inv_down ds_invert invert_down son_akar son_akar_kot son_akar_kotu akar_kot2 akar2",
        ),
        water.LENGTH,
        *(water.PIPES.inputs[name] for name in ("kutter_m", "manning_n", "density_k", "fixed")),
        replace(water.PIPES.inputs["cover_m"], label=_("Minimum cover required (m)"), aliases=""),
        Field("given_ls", _("Design flow, where it is given (L/s)"), low=0, high=1e6, units=_FLOW_UNITS),
        water.STATE,
        water.PIPES.inputs["parent_id"],
    ],
    [
        Field("design_ls", _("Design flow (L/s)")),
        Field("slope", _("Slope (m/m)")),
        Field("slope_a", _("Slope, as A in 1/A")),
        Field("vel_ms", _("Velocity (m/s)")),
        Field("fill", _("Depth of flow over diameter")),
        Field("full_ls", _("Flow when full (L/s)")),
        Field("full_ms", _("Velocity when full (m/s)")),
        Field("cov_min_m", _("Minimum cover over the crown (m)")),
        Field("sum_ha", _("Total area drained (ha)")),
        Field("mean_c", _("Mean runoff coefficient")),
        Field("time_min", _("Duration (min)")),
        Field("rain_lsha", _("Intensity (L/s/ha)")),
        Field("cost", _("Cost")),
        *water.VERDICT,
        water.DERIVED,
    ],
)

MANHOLES = Schema(
    "manholes",
    [
        replace(water.ID, aliases=f"baca_no baca_id manhole_id {water.ID.aliases}"),
        Field("kind", _("Kind"), "text", aliases="node_type baca_turu tur tip", choices=MANHOLE_KINDS),
        replace(water.GROUND, aliases=f"{water.GROUND.aliases} kapak_kotu kapak_kot rim_elev cover_level"),
        level_field("invert_m", _("Invert level (m)"), "akar_kot akar_kotu taban_kotu invert invert_elev"),
        Field(
            "inflow_ls",
            _("Point inflow, as a design flow (L/s)"),
            low=0,
            high=1e6,
            aliases="debi_ls",
            lookalikes="inflow debi",
            units=_FLOW_UNITS,
        ),
        # Negative where the storm peaks of two branches do not coincide.
        Field("alloc_ls", _("Flow added by the design (L/s)"), low=-1e6, high=1e6),
        switch_field("pump", _("Pump station"), "terfi pompa"),
        AREA,
        RUNOFF,
        INLET_TIME,
        water.STATE,
    ],
    [
        Field("depth_m", _("Depth (m)")),
        Field("drop_m", _("Drop (m)")),
        Field("lift_m", _("Lift (m)")),
        Field("size_mm", _("Inside diameter (mm)")),
        Field("wall_mm", _("Wall (mm)")),
        Field("cost", _("Cost")),
        *water.VERDICT,
        water.DERIVED,
    ],
)
