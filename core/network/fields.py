"""The fields of the pipe and node layers."""

from __future__ import annotations

from ..base.messages import translatable as _
from ..tables.schema import Field, Schema

LINK_KINDS = {
    "pipe": "boru hat",
    "pump": "pompa terfi",
    "prv": "pressurereducingvalve basinckirici basinckiricivana basincdusurucu basincdusurucuvana bkv",
    "psv": "pressuresustainingvalve basincsabitleyici",
    "fcv": "flowcontrolvalve debikontrol debikontrolvanasi",
    "tcv": "throttlecontrolvalve kismavanasi",
    "pbv": "pressurebreakervalve",
    "gpv": "generalpurposevalve",
}
RAW_SOURCE_WORDS = "well borehole spring intake kuyu sondaj pinar memba kaptaj"
"""Kinds of reservoir that are never a service tank."""
NODE_KINDS = {
    "junction": "node dugum dugumnoktasi kavsak",
    "reservoir": f"source kaynak hazne rezervuar {RAW_SOURCE_WORDS}",
    "tank": "depo sudeposu storagefacility",
    "hydrant": "firehydrant hidrant yanginmuslugu yanginhidranti",
    "valve": "vana gatevalve sluicevalve butterflyvalve isolationvalve surguluvana kelebekvana",
    "meter": "sayac debimetre",
    "air_valve": "vantuz airreliefvalve",
    "washout": "tahliye tahliyevanasi",
}
ROLES = {
    "transmission": "isale iletim isalehatti risingmain rawwater",
    "trunk": "ana anaboru trunkmain",
    "main": "esas esasboru distributionmain",
    "secondary": "tali taliboru tertiary",
    "service": "abone servis abonebaglantisi",
}
SOURCE_KINDS = ("reservoir", "tank")
FITTING_KINDS = ("hydrant", "valve", "meter", "air_valve", "washout")
CARRIER_ROLES = ("transmission", "trunk")
"""Pipes that give no water to customers."""
RETIRED_STATES = ("disused", "decommissioned")

_METRES = {"m": 1.0, "mss": 1.0}
_FLOW = {"l/s": 1.0, "lt/sn": 1.0, "l/sn": 1.0, "lps": 1.0, "m3/h": 1 / 3.6, "m3/s": 1000.0}
_MILLIMETRES = {"mm": 1.0, "cm": 10.0, "m": 1000.0} | dict.fromkeys(
    ('"', "”", "″", "''", "in", "inch", "inç"), 25.4
)


def level_field(name: str, label: str, aliases: str = "", lookalikes: str = "") -> Field:
    return Field(name, label, "number", -500, 9000, aliases, lookalikes, units=_METRES)


def _positive(name: str, label: str, low: float, high: float, aliases: str = "") -> Field:
    return Field(name, label, low=low, high=high, aliases=aliases, zero_is_null=True)


def _diameter(name: str, label: str, aliases: str) -> Field:
    return Field(name, label, "diameter", 1e-9, 1e5, aliases, zero_is_null=True, units=_MILLIMETRES)


def switch_field(name: str, label: str, aliases: str = "") -> Field:
    words = {"1": "true yes t y evet e", "0": "false no f n hayir h"}
    return Field(name, label, "integer", 0, 1, aliases, choices=words)


ID = Field(
    "id",
    _("Id"),
    "text",
    aliases="pipe_id node_id arc_id boru_no boru_id dugum_no localId no name ad src_id osm_id",
)
STATE = Field(
    "state",
    _("Condition"),
    "text",
    aliases="currentStatus conditionOfFacility kullanim_durumu",
    choices={
        "functional": "active inservice existing aktif faal mevcut kullanimda",
        "projected": "planned proposed proje planlanan",
        "underConstruction": "insaat yapimasamasinda",
        "disused": "abandoned inactive outofservice iptal terk terkedilmis pasif kullanimdisi",
        "decommissioned": "removed demolished obsolete sokulmus",
    },
    lenient=True,
)
STATUS = Field(
    "status",
    _("Status"),
    "text",
    aliases="initial_status durum vana_durumu",
    choices={
        "open": "opened acik active aktif faal functional inservice existing mevcut 1 true",
        "closed": "close shut kapali 0 false",
        "cv": "checkvalve cekvalf",
        "fully_open": "tamacik",
        "disused": "abandoned inactive outofservice iptal terk pasif kullanimdisi",
    },
)
MATERIAL = Field(
    "material",
    _("Material"),
    "text",
    aliases="malzeme malzeme_cinsi boru_cinsi boru_malzemesi cins pipeMaterial",
)
DN = _diameter(
    "dn_mm",
    _("Nominal diameter (mm)"),
    "dn cap cap_mm boru_capi anma_capi dis_cap diameter diameter_mm diam pipeDiameter pipesize dnom",
)
INNER = _diameter("inner_mm", _("Inside diameter (mm)"), "ic_cap ic_cap_mm dint bore inner_diameter")
PN = Field(
    "pn_bar",
    _("Pressure class (bar)"),
    low=1,
    high=400,
    aliases="pn basinc_sinifi pressure_class",
    zero_is_null=True,
    units={"bar": 1.0, "atü": 1.0, "atu": 1.0},
)
ROUGHNESS = [
    Field("hw_c", _("Hazen-Williams C"), "number", 1, 1e7, "c_hw", "roughness puruzluluk", zero_is_null=True),
    Field("rough_mm", _("Roughness height (mm)"), low=0, high=1000),
    _positive("darcy_f", _("Darcy friction factor"), 1e-3, 1),
    _positive("manning_n", _("Manning n"), 1e-3, 1),
    _positive("kutter_m", _("Kutter m"), 0.01, 5),
]
FROM_NODE = Field("from_node", _("From node"), "text", aliases="start_node start_node_name node_1 bas_dugum")
TO_NODE = Field("to_node", _("To node"), "text", aliases="end_node end_node_name node_2 son_dugum")
LENGTH = Field(
    "length_m",
    _("Length (m)"),
    low=1e-6,
    high=1e6,
    aliases="uzunluk uzunluk_m boru_boyu",
    zero_is_null=True,
    units={"m": 1.0, "km": 1000.0},
)
GROUND = level_field("ground_m", _("Ground level (m)"), "zemin_kotu zemin arazi_kotu ground top_elev")
PATTERN = Field("pattern", _("Pattern"), "text")
DESCRIPTION = Field("descr", _("Description"), "text")
VERDICT = [
    Field("ok", _("Complies (1 yes, 0 no, empty unchecked)"), "integer"),
    Field("flags", _("Flags"), "text"),
]
DERIVED = Field("derived", _("Values filled in by Şebeke"), "text")

PIPES = Schema(
    "pipes",
    [
        ID,
        FROM_NODE,
        TO_NODE,
        Field("kind", _("Kind"), "text", aliases="valve_type", choices=LINK_KINDS),
        Field("role", _("Role"), "text", aliases="gorev boru_gorevi hat_turu", choices=ROLES),
        MATERIAL,
        DN,
        INNER,
        PN,
        *ROUGHNESS,
        Field("minor_k", _("Local loss coefficient"), low=0, high=1e9, aliases="minor_loss"),
        LENGTH,
        Field("density_k", _("Density factor"), low=0, high=1000, aliases="kesafet yogunluk_katsayisi"),
        Field("storeys", _("Storeys"), "integer", 1, 200, "kat kat_adedi kat_sayisi", zero_is_null=True),
        Field("cover_m", _("Cover (m)"), low=0, high=100, aliases="ortu ortu_kalinligi", units=_METRES),
        Field("stage", _("Construction stage"), "integer", 0, 1e4, "kademe etap"),
        Field("year", _("Year laid"), "integer", 1500, 2500, "yil yapim_yili", zero_is_null=True),
        STATUS,
        STATE,
        switch_field("fixed", _("Keep the diameter"), "sabit"),
        Field(
            "setting", _("Setting (m, L/s, loss coefficient or speed)"), low=-1e4, high=1e12, aliases="ayar"
        ),
        Field("curve", _("Curve"), "text", aliases="egri pump_curve_name"),
        Field("power_kw", _("Power (kW)"), "number", 1e-6, 1e6, "guc_kw", "power guc", zero_is_null=True),
        _positive("pump_hours", _("Pumping hours per day"), 0.1, 24, "pompaj_suresi"),
        Field("pump_start", _("Hour at which pumping starts"), low=0, high=24),
        _positive("surge_m", _("Surge that the pump's protection allows (m)"), 0.01, 1e4),
        _positive("vessel_m3", _("Air vessel at the pumps (m³)"), 0.001, 1e4),
        PATTERN,
        Field("dead_at", _("Dead point"), "text", aliases="olu_nokta"),
        Field("serv_area", _("Service area (its tank)"), "text"),
        DESCRIPTION,
        Field("parent_id", _("Split from"), "text"),
        Field("size", "", "text", hidden=True),
        Field("price", "", hidden=True),
        Field("chosen", "", hidden=True),
        Field("unit", "", hidden=True),
    ],
    [
        Field("flow_ls", _("Flow (L/s)")),
        Field("vel_ms", _("Velocity (m/s)")),
        Field("loss_m", _("Head loss (m)")),
        Field("cost", _("Cost")),
        Field("gov_case", _("Governing load case"), "text"),
        Field("gov_limit", _("Governing limit"), "text"),
        Field("gov_at", _("Location of the governing limit"), "text"),
        Field("dist_ls", _("Distributed flow (L/s)")),
        Field("end_ls", _("End flow (L/s)")),
        Field("fire_ls", _("Fire flow (L/s)")),
        Field("design_ls", _("Design flow (L/s)")),
        Field("dead_dh_m", _("Dead-point imbalance (m)")),
        Field("short_ls", _("Demand not met with this pipe out of service (L/s)")),
        Field("fail_p_m", _("Lowest pressure with this pipe out of service (m)")),
        Field("segment", _("Valve segment"), "integer"),
        Field("valves", _("Valves to close"), "text"),
        Field("lost_ls", _("Demand lost in a shut-off (L/s)")),
        Field("age_h", _("Water age (h)")),
        Field("cl_mgl", _("Chlorine (mg/L)")),
        Field("epa_dq_ls", _("Flow minus EPANET's (L/s)")),
        *VERDICT,
        DERIVED,
    ],
)

NODES = Schema(
    "nodes",
    [
        ID,
        Field("kind", _("Kind"), "text", aliases="node_type tur tip valve_type", choices=NODE_KINDS),
        GROUND,
        level_field("elev_m", _("Pipe axis level (m)"), "kot eksen_kotu boru_kotu elevation elev rakim"),
        level_field(
            "level_m",
            _("Water level (m)"),
            "su_kotu su_seviyesi water_level base_head",
            "init_level level head",
        ),
        level_field("min_lvl_m", _("Lowest water level (m)"), "min_su_kotu"),
        level_field("max_lvl_m", _("Highest water level (m)"), "max_su_kotu"),
        Field("area_m2", _("Tank area (m²)"), low=0, high=1e12),
        Field("min_vol_m3", _("Volume at the lowest level (m³)"), low=0, high=1e12),
        Field("vol_curve", _("Volume curve"), "text"),
        switch_field("overflow", _("May overflow")),
        Field(
            "demand_ls",
            _("Point demand (L/s)"),
            low=-1e6,
            high=1e6,
            aliases="uc_debi debi_ls talep_ls",
            lookalikes="demand base_demand debi talep tuketim",
            units=_FLOW,
        ),
        Field("alloc_ls", _("Allocated demand (L/s)"), low=0, high=1e6),
        PATTERN,
        Field("emit_ls", _("Emitter flow at 1 m (L/s)"), low=0, high=1e6),
        Field("p_min_m", _("Minimum pressure allowed (m)"), low=-10, high=1000, units=_METRES),
        Field("p_max_m", _("Maximum pressure allowed (m)"), low=0, high=5000, units=_METRES),
        STATUS,
        STATE,
        DESCRIPTION,
        Field("basis", "", "text", hidden=True),
    ],
    [
        Field("head_m", _("Head (m)")),
        Field("pressure_m", _("Pressure (m)")),
        Field("static_m", _("Static pressure (m)")),
        Field("draw_ls", _("Demand supplied, negative at a feeding source (L/s)")),
        Field("fire_ls", _("Fire flow (L/s)")),
        Field("fire_p_m", _("Residual pressure in a fire (m)")),
        Field("worst_p_m", _("Lowest pressure elsewhere in this fire (m)")),
        Field("worst_at", _("Node with that pressure"), "text"),
        Field("fire_v_ms", _("Highest velocity in this fire (m/s)")),
        Field("segment", _("Valve segment"), "integer"),
        Field("avail_ls", _("Fire flow available (L/s)")),
        Field("age_h", _("Water age (h)")),
        Field("cl_mgl", _("Chlorine (mg/L)")),
        Field("epa_dh_m", _("Head minus EPANET's (m)")),
        *VERDICT,
        DERIVED,
    ],
)

FINDINGS = Schema(
    "findings",
    [],
    [
        Field("layer", _("Layer"), "text"),
        Field("feature_id", _("Feature"), "text"),
        Field("code", _("Code"), "text"),
        Field("severity", _("Severity"), "text"),
        Field("value", _("Value")),
        Field("limit", _("Limit")),
        Field("clause", _("Clause"), "text"),
        Field("message", _("Message"), "text"),
        Field("cause", _("Cause"), "text"),
    ],
)
