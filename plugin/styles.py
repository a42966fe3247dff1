"""The map styles of result layers."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

from qgis.core import (
    QgsExpression,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsRasterContourRenderer,
    QgsSingleSymbolRenderer,
)

from ..core.messages import translatable as _
from ..core.network.fields import NODES, PIPES
from ..core.schema import Field
from ..core.text import fold
from ..processing_provider.compat import tr
from .symbols import AMBER, BLUES, DISTINCT, INK, PASS, UNKNOWN, VIOLATION, VIRIDIS, Rules, at_middle, classes, label, line, marker, shade

_MOST_SIZES_LISTED = 12
_SIZE = 'coalesce("dn_mm", round("inner_mm"))'


def _has(layer: Any, name: str) -> bool:
    return bool(layer.fields().lookupField(name) >= 0)


def _column(layer: Any, name: str) -> str:
    return f'"{name}"' if _has(layer, name) else "NULL"


class _Words:
    """The words that a layer uses in a field of fixed choices, which may be the user's own."""

    def __init__(self, layer: Any, field: Field) -> None:
        self._column = _column(layer, field.name)
        present = layer.uniqueValues(layer.fields().lookupField(field.name)) if _has(layer, field.name) else ()
        self._meanings = {word: field.meanings.get(fold(word.rsplit("/", 1)[-1])) for word in present if isinstance(word, str)}

    def meaning(self, *choices: str) -> list[str]:
        return sorted(word for word, choice in self._meanings.items() if choice in choices)

    def condition(self, *choices: str) -> str:
        words = ", ".join(map(QgsExpression.quotedString, dict.fromkeys([*choices, *self.meaning(*choices)])))
        return f"coalesce({self._column} IN ({words}), false)"


def _unchecked(layer: Any) -> str:
    return f"{_column(layer, 'flags')} LIKE '%UNCHECKED%' AND {_column(layer, 'ok')} IS NULL"


def _finish_pipes(layer: Any, rules: Rules, text: str = "") -> None:
    """What every pipe style shows: violations, devices, flow arrows and labels."""
    if _has(layer, "ok"):
        rules.add(tr("Violation"), '"ok" = 0', line(VIOLATION, 2.8), 0)
        rules.add(tr("Not fully checked"), _unchecked(layer), line("#c8c8c8", 2.2, "dot"), 0)
    kind = _Words(layer, PIPES.inputs["kind"])
    for title, shape, kinds in ((tr("Pump"), "circle", ("pump",)), (tr("Control valve"), "diamond", ("prv", "psv", "fcv", "tcv", "pbv", "gpv"))):
        if kind.meaning(*kinds):
            rules.add(title, kind.condition(*kinds), at_middle(marker(shape, AMBER, 4.2)), 4)
    if _has(layer, "flow_ls"):
        arrow = marker("filled_arrowhead", INK, 3.6, "#ffffff", 0.2)
        # A length in degrees cannot be compared with the scale, so the field serves.
        rules.add(tr("Flow direction"), 'abs("flow_ls") > 0.001', at_middle(arrow, 'if("flow_ls" < 0, 180, 0)', 'coalesce("length_m" / @map_scale > 0.006, true)'), 3)
    layer.setRenderer(rules.renderer())
    size = f"""concat('Ø' || {_SIZE} || ' ', "material" || ' ', 'L=' || round("length_m") || ' m')"""
    label(layer, text or size, 6.5, along_line=True)


def _diameter(layer: Any) -> None:
    rules, field = Rules(), layer.fields().lookupField
    nominal = {value for value in layer.uniqueValues(field("dn_mm")) if isinstance(value, int | float)}
    sizes = sorted(nominal or {round(value) for value in layer.uniqueValues(field("inner_mm")) if isinstance(value, int | float)})
    if len(sizes) <= _MOST_SIZES_LISTED:
        parts = [(f"Ø{size:g}", f"{_SIZE} = {size}", i / max(len(sizes) - 1, 1)) for i, size in enumerate(sizes)]
    else:
        parts = classes(_SIZE, (75, 110, 160, 225, 315, 500), "mm")
    for title, condition, share in parts:
        rules.add(title, condition, line(shade(BLUES, share), 0.5 + 1.2 * share))
    listed = " OR ".join(f"({condition})" for _title, condition, _share in parts) or "false"
    rules.add(tr("Other or no diameter"), f"NOT coalesce({listed}, false)", line(UNKNOWN, 0.5, "dash"))
    _finish_pipes(layer, rules)


def _graded_pipes(value: str, breaks: Sequence[float], unit: str, decimals: int, layer: Any) -> None:
    rules = Rules()
    for title, condition, share in classes(value, breaks, unit):
        rules.add(title, condition, line(shade(VIRIDIS[1:], share), 0.5 + 1.2 * share))
    rules.add(tr("No value"), f"{value} IS NULL", line(UNKNOWN, 0.4, "dash"))
    text = f"format_number({value}, {decimals}) || ' {unit}'"
    if _has(layer, "dn_mm"):
        _finish_pipes(layer, rules, text)
    else:
        layer.setRenderer(rules.renderer())
        label(layer, text, 7, along_line=True)


def _pipe_compliance(layer: Any) -> None:
    rules = Rules()
    rules.add(tr("Complies"), '"ok" = 1', line(PASS, 0.6))
    rules.add(tr("No verdict"), '"ok" IS NULL', line(UNKNOWN, 0.6, "dash"))
    _finish_pipes(layer, rules, 'if("ok" = 1, NULL, "flags")')


def _role(layer: Any) -> None:
    rules, roles = Rules(), _Words(layer, PIPES.inputs["role"])
    for role, title, colour, width in (
        ("transmission", tr("Transmission main"), BLUES[4], 1.6),
        ("trunk", tr("Trunk main"), BLUES[3], 1.6),
        ("main", tr("Main"), BLUES[2], 1.0),
        ("secondary", tr("Secondary"), BLUES[0], 0.6),
        ("service", tr("Service pipe"), DISTINCT[2], 0.3),
    ):
        rules.add(title, roles.condition(role), line(colour, width))
    rules.add(tr("Out of use"), '"role" IS NULL', line(UNKNOWN, 0.4, "dash"))
    _finish_pipes(layer, rules)


def _segment(layer: Any) -> None:
    rules = Rules()
    for i, colour in enumerate(DISTINCT):
        rules.add(f"{i + 1}, {i + 1 + len(DISTINCT)}, …", f'("segment" - 1) % {len(DISTINCT)} = {i}', line(colour, 1.0))
    _finish_pipes(layer, rules, '"segment"')


def _finish_nodes(layer: Any, rules: Rules, kind: _Words, text: str) -> None:
    """What every node style shows: sources, fittings and violations."""
    sources = kind.condition("reservoir", "tank")
    rules.add(tr("Tank or reservoir"), sources, marker("square", INK, 4.6, "#ffffff", 0.4), 4)
    for name, title, symbol in (
        ("hydrant", tr("Hydrant"), marker("pentagon", "transparent", 4.0, "#882255", 0.5)),
        ("valve", tr("Valve"), marker("cross2", "#000000", 2.6, "#000000", 0.5)),
        ("air_valve", tr("Air valve"), marker("equilateral_triangle", "#ffffff", 3.2)),
        ("washout", tr("Washout"), marker("half_square", "#000000", 3.0)),
        ("meter", tr("Meter"), marker("hexagon", "#ffffff", 3.0)),
    ):
        if kind.meaning(name):
            rules.add(title, kind.condition(name), symbol, 3)
    if _has(layer, "ok"):
        rules.add(tr("Violation"), '"ok" = 0', marker("circle", VIOLATION, 5.0, "#ffffff", 0.3), 0)
        rules.add(tr("Not fully checked"), _unchecked(layer), marker("diamond", "#dddddd", 4.4, UNKNOWN), 0)
    layer.setRenderer(rules.renderer())
    level = _column(layer, "level_m")
    label(layer, f"if({sources}, concat({_column(layer, 'id')}, ' ' || format_number({level}, 1) || ' m'), {text})", 7, colour=INK)


def _graded_nodes(value: str, breaks: Sequence[float], unit: str, decimals: int, layer: Any) -> None:
    kind = _Words(layer, NODES.inputs["kind"])
    rules, plain = Rules(), "NOT " + kind.condition("reservoir", "tank")
    for title, condition, share in classes(value, breaks, unit):
        rules.add(title, f"{condition} AND {plain}", marker("circle", shade(VIRIDIS, share), 2.3))
    rules.add(tr("No value"), f"{value} IS NULL AND {plain}", marker("circle", "#ffffff", 1.4, UNKNOWN))
    _finish_nodes(layer, rules, kind, f"if(\"ok\" = 0 OR @map_scale < 4000, format_number({value}, {decimals}) || ' {unit}', NULL)")


def _node_compliance(layer: Any) -> None:
    kind = _Words(layer, NODES.inputs["kind"])
    rules = Rules()
    rules.add(tr("Complies"), '"ok" = 1', marker("circle", PASS, 1.8))
    rules.add(tr("No verdict"), '"ok" IS NULL', marker("circle", "#ffffff", 1.8, UNKNOWN))
    _finish_nodes(layer, rules, kind, 'if("ok" = 1, NULL, "flags")')


def _kind(layer: Any) -> None:
    kind = _Words(layer, NODES.inputs["kind"])
    rules = Rules()
    rules.add(tr("Junction"), kind.condition("junction"), marker("circle", "#ffffff", 1.4, INK))
    _finish_nodes(layer, rules, kind, f"if(@map_scale < 2500, {_column(layer, 'id')}, NULL)")


def _findings(layer: Any) -> None:
    rules = Rules()
    rules.add(tr("Violation"), "\"severity\" = 'violation'", marker("equilateral_triangle", "transparent", 6.5, VIOLATION, 0.6), 3)
    rules.add(tr("Not checked"), "\"severity\" = 'unchecked'", marker("diamond", "transparent", 4.4, UNKNOWN, 0.4), 2)
    rules.add(tr("Advice"), "\"severity\" = 'advice' AND \"code\" <> 'V_BAND'", marker("square", AMBER, 2.2), 1)
    # These are on most pipes of most networks, so they start hidden.
    rules.add(tr("Advice on velocity"), "\"code\" = 'V_BAND'", marker("square", AMBER, 1.4), 0, shown=False)
    only_repairs = not _has(layer, "severity") or "V_BAND" not in layer.uniqueValues(layer.fields().lookupField("code"))
    rules.add(tr("Repair"), "\"severity\" = 'repair'", marker("cross", DISTINCT[2], 3.0, DISTINCT[2], 0.5), 0, shown=only_repairs)
    layer.setRenderer(rules.renderer())
    label(layer, "if(\"severity\" = 'violation' OR \"code\" = 'ISLAND', \"code\", NULL)", 7, colour=VIOLATION)
    layer.setDisplayExpression("concat(\"feature_id\", ': ', \"message\")")


def _streets(layer: Any) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(line("#ebe7e0", 2.2)))


def _buildings(layer: Any) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple({"color": "#ece6dc", "outline_style": "no"})))


def style_terrain(layer: Any) -> None:
    renderer = QgsRasterContourRenderer(layer.dataProvider())
    renderer.setContourInterval(5)
    renderer.setContourSymbol(QgsLineSymbol.createSimple({"color": "#e0d2b4", "width": "0.2"}))
    layer.setRenderer(renderer)


@dataclass(frozen=True)
class Style:
    title: str
    family: str
    """A layer is offered the styles of its family for which it has the field `needs`."""
    needs: str
    apply: Callable[[Any], None]


STYLES = {
    "diameter": Style(_("Diameter"), "pipes", "dn_mm", _diameter),
    "velocity": Style(_("Velocity"), "pipes", "vel_ms", partial(_graded_pipes, '"vel_ms"', (0.3, 0.8, 1.2, 2), "m/s", 2)),
    "head_loss": Style(_("Head loss"), "pipes", "loss_m", partial(_graded_pipes, '("loss_m" / "length_m" * 1000)', (1, 3, 6, 10), "m/km", 1)),
    "pipe_compliance": Style(_("Compliance"), "pipes", "ok", _pipe_compliance),
    "role": Style(_("Role"), "pipes", "role", _role),
    "shortfall": Style(_("Shortfall in a failure"), "pipes", "short_ls", partial(_graded_pipes, '"short_ls"', (0.01, 0.5, 2, 10), "L/s", 2)),
    "segment": Style(_("Valve segment"), "pipes", "segment", _segment),
    "pressure": Style(_("Pressure"), "nodes", "pressure_m", partial(_graded_nodes, '"pressure_m"', (20, 30, 40, 50, 60, 80), "m", 1)),
    "static": Style(_("Static pressure"), "nodes", "static_m", partial(_graded_nodes, '"static_m"', (20, 30, 40, 50, 60, 80), "m", 1)),
    "fire": Style(_("Pressure in a fire"), "nodes", "fire_p_m", partial(_graded_nodes, '"fire_p_m"', (10, 20, 30, 40, 60), "m", 1)),
    "demand": Style(_("Allocated demand"), "nodes", "alloc_ls", partial(_graded_nodes, '"alloc_ls"', (0.05, 0.1, 0.25, 0.5, 2), "L/s", 2)),
    "age": Style(_("Water age"), "nodes", "age_h", partial(_graded_nodes, '"age_h"', (2, 6, 12, 24, 48), "h", 1)),
    "chlorine": Style(_("Chlorine"), "nodes", "cl_mgl", partial(_graded_nodes, '"cl_mgl"', (0.1, 0.2, 0.3, 0.5), "mg/L", 2)),
    "node_compliance": Style(_("Compliance"), "nodes", "ok", _node_compliance),
    "kind": Style(_("Kind"), "nodes", "kind", _kind),
    "findings": Style(_("Findings"), "findings", "severity", _findings),
    "lost": Style(_("Demand lost"), "segments", "lost_ls", partial(_graded_pipes, '"lost_ls"', (0.25, 1, 5, 20), "L/s", 2)),
    "streets": Style(_("Streets"), "streets", "", _streets),
    "buildings": Style(_("Buildings"), "buildings", "", _buildings),
}


def apply_style(layer: Any, name: str) -> None:
    STYLES[name].apply(layer)


def alternatives(layer: Any, name: str) -> list[Style]:
    """The other styles that suit the layer, and last the one named."""
    chosen = STYLES[name]
    return [*(s for s in STYLES.values() if s is not chosen and s.family == chosen.family and _has(layer, s.needs)), chosen]
