"""What the styles of pipes and nodes have in common."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from qgis.core import (
    QgsExpression,
)

from ...core.base.text import fold
from ...core.network.fields import NODES, PIPES
from ...core.tables.schema import Field, Schema
from ...processing_provider.compat import tr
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

SIZE = 'coalesce("dn_mm", round("inner_mm"))'
_FITTINGS_SCALE = 8000
"""From farther out, the symbols of fittings would bury the results."""


@dataclass(frozen=True)
class Style:
    title: str
    schema: Schema | None
    """A layer is offered all the styles of its schema for which it has the field `needs`."""
    needs: str
    apply: Callable[[Any], None]


def has_field(layer: Any, name: str) -> bool:
    return bool(layer.fields().lookupField(name) >= 0)


def column_or_null(layer: Any, name: str) -> str:
    return f'"{name}"' if has_field(layer, name) else "NULL"


class Words:
    """The words that a layer uses in a field of fixed choices, which may be the user's own."""

    def __init__(self, layer: Any, field: Field) -> None:
        self.column_or_null = column_or_null(layer, field.name)
        present = (
            layer.uniqueValues(layer.fields().lookupField(field.name)) if has_field(layer, field.name) else ()
        )
        self._meanings = {
            word: field.meanings.get(fold(word.rsplit("/", 1)[-1]))
            for word in present
            if isinstance(word, str)
        }

    def meaning(self, *choices: str) -> list[str]:
        return sorted(word for word, choice in self._meanings.items() if choice in choices)

    def condition(self, *choices: str) -> str:
        words = ", ".join(map(QgsExpression.quotedString, dict.fromkeys([*choices, *self.meaning(*choices)])))
        return f"coalesce({self.column_or_null} IN ({words}), false)"


def unchecked(layer: Any) -> str:
    return f"{column_or_null(layer, 'flags')} LIKE '%UNCHECKED%' AND {column_or_null(layer, 'ok')} IS NULL"


def finish_pipes(layer: Any, rules: Rules, text: str = "") -> None:
    """What every pipe style shows: violations, devices, flow arrows and labels."""
    if has_field(layer, "ok"):
        rules.add(tr("Violation"), '"ok" = 0', line(VIOLATION, 2.8), 0)
        rules.add(tr("Not fully checked"), unchecked(layer), line("#c8c8c8", 2.2, "dot"), 0)
    kind = Words(layer, PIPES.inputs["kind"])
    for title, shape, kinds in (
        (tr("Pump"), "circle", ("pump",)),
        (tr("Control valve"), "diamond", ("prv", "psv", "fcv", "tcv", "pbv", "gpv")),
    ):
        if kind.meaning(*kinds):
            rules.add(title, kind.condition(*kinds), at_middle(marker(shape, AMBER, 4.2)), 4)
    if has_field(layer, "flow_ls"):
        arrow = marker("filled_arrowhead", INK, 3.6, "#ffffff", 0.2)
        # A length in degrees cannot be compared with the scale, so the field serves.
        rules.add(
            tr("Flow direction"),
            'abs("flow_ls") > 0.001',
            at_middle(arrow, 'if("flow_ls" < 0, 180, 0)', 'coalesce("length_m" / @map_scale > 0.006, true)'),
            3,
        )
    layer.setRenderer(rules.renderer())
    size = f"""concat('Ø' || {SIZE} || ' ', "material" || ' ', 'L=' || round("length_m") || ' m')"""
    label(layer, text or size, 6.5, along_line=True)


def graded_pipes(value: str, breaks: Sequence[float], unit: str, decimals: int, layer: Any) -> None:
    rules = Rules()
    for title, condition, share in classes(value, breaks, unit):
        rules.add(title, condition, line(shade(VIRIDIS[1:], share), 0.5 + 1.2 * share))
    rules.add(tr("No value"), f"{value} IS NULL", line(UNKNOWN, 0.4, "dash"))
    text = f"format_number({value}, {decimals}) || ' {unit}'"
    if has_field(layer, "dn_mm"):
        finish_pipes(layer, rules, text)
    else:
        layer.setRenderer(rules.renderer())
        label(layer, text, 7, along_line=True)


def finish_nodes(
    layer: Any, rules: Rules, kind: Words, text: str, fittings_within: int = _FITTINGS_SCALE
) -> None:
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
            rules.add(title, kind.condition(name), symbol, 3, within=fittings_within)
    if has_field(layer, "status") and kind.meaning("valve"):
        shut = f"{kind.condition('valve')} AND {Words(layer, NODES.inputs['status']).condition('closed')}"
        rules.add(tr("Shut valve"), shut, marker("square", "#000000", 2.8, "#ffffff", 0.4), 4)
    if has_field(layer, "ok"):
        rules.add(tr("Violation"), '"ok" = 0', marker("circle", VIOLATION, 5.0, "#ffffff", 0.3), 0)
        rules.add(tr("Not fully checked"), unchecked(layer), marker("diamond", "#dddddd", 4.4, UNKNOWN), 0)
    layer.setRenderer(rules.renderer())
    level = column_or_null(layer, "level_m")
    label(
        layer,
        f"if({sources}, concat({column_or_null(layer, 'id')}, ' ' || format_number({level}, 1) || ' m'), "
        f"{text})",
        7,
        colour=INK,
    )


def graded_nodes(value: str, breaks: Sequence[float], unit: str, decimals: int, layer: Any) -> None:
    kind = Words(layer, NODES.inputs["kind"])
    rules, plain = Rules(), "NOT " + kind.condition("reservoir", "tank")
    for title, condition, share in classes(value, breaks, unit):
        rules.add(title, f"{condition} AND {plain}", marker("circle", shade(VIRIDIS, share), 2.3))
    rules.add(tr("No value"), f"{value} IS NULL AND {plain}", marker("circle", "#ffffff", 1.4, UNKNOWN))
    finish_nodes(
        layer,
        rules,
        kind,
        f"if(\"ok\" = 0 OR @map_scale < 4000, format_number({value}, {decimals}) || ' {unit}', NULL)",
    )
