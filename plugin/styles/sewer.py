"""The styles of sewers, manholes, street inlets and catchments."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsFillSymbol

from ...core.base.messages import translatable as _
from ...core.sewer.catchments import CATCHMENTS
from ...core.sewer.fields import MANHOLES, SEWERS
from ...core.sewer.inlets import INLETS
from ...processing_provider.compat import tr
from .common import Style, Words, column_or_null, unchecked
from .symbols import (
    AMBER,
    INK,
    UNKNOWN,
    VIOLATION,
    VIRIDIS,
    Rules,
    at_middle,
    classes,
    label,
    line,
    marker,
    shade,
)

_BROWN, _GREEN, _PURPLE = "#8c5a1e", "#117733", "#7b3294"
_LEVELS_FROM_SCALE = 2500


def _slope(layer: Any) -> str:
    run = column_or_null(layer, "slope_a")
    return f"if({run} < 0, '-', '') || '1/' || round(abs({run}), if(abs({run}) < 100, 1, 0))"


def _finish_sewers(layer: Any, rules: Rules, text: str) -> None:
    rules.add(tr("Violation"), f"{column_or_null(layer, 'ok')} = 0", line(VIOLATION, 2.8), 0)
    rules.add(tr("Not fully checked"), unchecked(layer), line("#c8c8c8", 2.2, "dot"), 0)
    arrow = marker("filled_arrowhead", "#333333", 3.0, "#ffffff", 0.2)
    shown = 'coalesce("length_m" / @map_scale > 0.007, true)'
    rules.add(tr("Flow direction"), '"from_node" IS NOT NULL', at_middle(arrow, shown=shown), 3)
    layer.setRenderer(rules.renderer())
    label(layer, text, 6.5, along_line=True)


def _sewers(layer: Any) -> None:
    rules, kinds = Rules(), Words(layer, SEWERS.inputs["kind"])
    size = f'coalesce("dn_mm", {column_or_null(layer, "inner_mm")}, 0)'
    for kind, title, colour in (
        ("sanitary", tr("Sanitary sewer"), _BROWN),
        ("storm", tr("Storm sewer"), _GREEN),
        ("combined", tr("Combined sewer"), _PURPLE),
    ):
        if kinds.meaning(kind):
            for sizes, condition, width in (
                ("≤ Ø300", f"{size} <= 300", 0.55),
                ("≤ Ø600", f"{size} > 300 AND {size} <= 600", 1.0),
                ("> Ø600", f"{size} > 600", 1.6),
            ):
                rules.add(f"{title} {sizes}", f"{kinds.condition(kind)} AND {condition}", line(colour, width))
    rules.add(tr("Out of use"), '"kind" IS NULL', line(UNKNOWN, 0.4, "dash"))
    length = f"""if(@map_scale <= {_LEVELS_FROM_SCALE / 2}, ' L=' || round("length_m", 1), NULL)"""
    _finish_sewers(layer, rules, f"""concat('Ø' || "dn_mm" || ' ', {_slope(layer)}, {length})""")


def _graded(value: str, breaks: tuple[float, ...], unit: str, layer: Any) -> None:
    rules = Rules()
    for title, condition, share in classes(value, breaks, unit):
        rules.add(title, condition, line(shade(VIRIDIS[1:], share), 0.5 + 1.2 * share))
    rules.add(tr("No value"), f"{value} IS NULL", line(UNKNOWN, 0.4, "dash"))
    _finish_sewers(layer, rules, f"format_number({value}, 2) || ' {unit}'")


def _manholes(layer: Any) -> None:
    rules = Rules()
    outfall = Words(layer, MANHOLES.inputs["kind"]).condition("outfall")
    pump, drop = (f"coalesce({column_or_null(layer, name)} > 0, false)" for name in ("lift_m", "drop_m"))
    plain = marker("circle", "#ffffff", 1.5, "#333333", 0.25)
    rules.add(tr("Manhole"), f"NOT ({outfall} OR {pump} OR {drop})", plain)
    rules.add(tr("Drop manhole"), drop, marker("diamond", AMBER, 2.4), 2)
    rules.add(tr("Pump station"), pump, marker("equilateral_triangle", "#cc79a7", 5.0), 4)
    rules.add(tr("Outfall"), outfall, marker("square", INK, 4.2, "#ffffff", 0.4), 3)
    rules.add(
        tr("Violation"),
        f"{column_or_null(layer, 'ok')} = 0",
        marker("circle", VIOLATION, 5.6, "#ffffff", 0.3),
        0,
    )
    rules.add(tr("Not fully checked"), unchecked(layer), marker("diamond", "#dddddd", 4.0, UNKNOWN), 0)
    layer.setRenderer(rules.renderer())
    # The ground level stands over the invert, as on a sewer plan.
    levels = """concat("id", '\\n' || format_number("ground_m", 2), '\\n' || format_number("invert_m", 2))"""
    label(
        layer,
        f"if({outfall} OR {pump} OR @map_scale <= {_LEVELS_FROM_SCALE}, {levels}, NULL)",
        6.5,
        colour=INK,
    )


def _inlets(layer: Any) -> None:
    rules = Rules()
    rules.add(tr("Street inlet"), '"low_point" = 0', marker("square", "#56b4e9", 1.6))
    rules.add(tr("Inlet at a low point"), '"low_point" = 1', marker("square", INK, 1.8))
    layer.setRenderer(rules.renderer())


def _catchments(layer: Any) -> None:
    rules = Rules()
    for title, condition, share in classes('"runoff_c"', (0.3, 0.5, 0.7), ""):
        fill = QgsFillSymbol.createSimple(
            {
                "color": shade(("#b8e186", "#fee08b", "#f1a27a"), share),
                "outline_color": UNKNOWN,
                "outline_width": "0.15",
            }
        )
        fill.setOpacity(0.4)
        rules.add(f"C {title}", condition, fill)
    layer.setRenderer(rules.renderer())
    text = f"""if(@map_scale <= {_LEVELS_FROM_SCALE / 2}, format_number("area_ha", 2) || ' ha', NULL)"""
    label(layer, text, 6, colour="#666666")


STYLES = {
    "sewers": Style(_("Size and slope"), SEWERS, "dn_mm", _sewers),
    "sewer_fill": Style(
        _("Depth of flow over diameter"), SEWERS, "fill", partial(_graded, '"fill"', (0.2, 0.4, 0.6, 0.8), "")
    ),
    "sewer_velocity": Style(
        _("Velocity"), SEWERS, "vel_ms", partial(_graded, '"vel_ms"', (0.5, 1, 2, 3), "m/s")
    ),
    "sewer_cover": Style(
        _("Cover (m)"), SEWERS, "cov_min_m", partial(_graded, '"cov_min_m"', (1.5, 2.7, 4, 5), "m")
    ),
    "manholes": Style(_("Manhole levels"), MANHOLES, "invert_m", _manholes),
    "inlets": Style(_("Street inlets"), INLETS, "low_point", _inlets),
    "catchments": Style(_("Catchments"), CATCHMENTS, "runoff_c", _catchments),
}
