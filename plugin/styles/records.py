"""The styles of as-built maps and of imported records."""

from __future__ import annotations

from functools import partial
from typing import Any

from ...core.base.messages import translatable as _
from ...core.network.fields import PIPES, STATE
from ...core.records.as_built.deviations import DEVIATIONS
from ...core.records.as_built.report import KINDS_OF_DEVIATION
from ...core.records.as_built.schedule import SCHEDULE
from ...core.sewer.fields import MANHOLES
from ...processing_provider.compat import tr
from .common import Style, Words, column_or_null, finish_pipes
from .symbols import AMBER, BLUES, INK, PASS, UNKNOWN, Rules, label, line, marker

_SEWER = "#8c510a"
_MARKERS = {"o": "circle", "v": "triangle", "s": "square", "D": "diamond", "p": "pentagon", "X": "cross2"}


def _as_built(layer: Any) -> None:
    rules = Rules()
    rules.add(tr("Surveyed along its length"), "\"survey\" = 'line'", line(INK, 0.9))
    rules.add(tr("Surveyed at points"), "\"survey\" = 'points'", line(BLUES[1], 0.9))
    rules.add(tr("Partly surveyed"), "\"survey\" = 'part'", line(AMBER, 0.9))
    rules.add(tr("Not surveyed"), "coalesce(\"survey\", 'none') = 'none'", line(UNKNOWN, 0.5, "dash"))
    finish_pipes(layer, rules)


def _deviations(layer: Any) -> None:
    rules = Rules()
    for order, (what, (title, shape, colour)) in enumerate(KINDS_OF_DEVIATION.items()):
        symbol = marker(_MARKERS[shape], "transparent", 4 + 0.6 * order, colour, 0.6)
        rules.add(tr(title), f"\"what\" = '{what}'", symbol)
    layer.setRenderer(rules.renderer())
    text = """CASE
        WHEN "what" = 'position' THEN format_number("value", 2) || ' m'
        WHEN "what" = 'depth' THEN 'Δz ' || format_number("value", 2) || ' m'
        WHEN "what" = 'extra' THEN "feature_id"
        ELSE "designed" || ' → ' || "built" END"""
    label(layer, text, 8, colour="#7a3000")


def _schedule(layer: Any) -> None:
    rules = Rules()
    rules.add(tr("Surveyed"), "\"survey\" <> 'none'", marker("cross", PASS, 1.8, PASS, 0.25))
    rules.add(tr("Not surveyed"), "\"survey\" = 'none'", marker("cross", UNKNOWN, 1.4, UNKNOWN))
    layer.setRenderer(rules.renderer())
    x, y = (f"""'\\n{axis}=' || round("{axis}", if(abs("x") > 360, 2, 7))""" for axis in "xy")
    text = f"""concat("id", {x}, {y}, '\\nz=' || round("z_m", 2))"""
    label(layer, f"if(@map_scale <= 1500, {text}, NULL)", 6)


def _recorded_lines(colour: str, layer: Any) -> None:
    rules, state = Rules(), Words(layer, STATE)
    coming, gone = (
        state.condition("projected", "underConstruction"),
        state.condition("disused", "decommissioned"),
    )
    rules.add(tr("In service, or not stated"), f"NOT {coming} AND NOT {gone}", line(colour, 0.7))
    rules.add(tr("Planned or under construction"), coming, line(colour, 0.7, "dash"))
    rules.add(tr("Out of use"), gone, line(UNKNOWN, 0.4, "dash"))
    layer.setRenderer(rules.renderer())
    size = f"coalesce({column_or_null(layer, 'dn_mm')}, {column_or_null(layer, 'cap')})"
    label(layer, f"concat('Ø' || {size}, ' ' || {column_or_null(layer, 'material')})", 6.5, along_line=True)


def _recorded_manholes(layer: Any) -> None:
    rules, outfall = Rules(), Words(layer, MANHOLES.inputs["kind"]).condition("outfall")
    rules.add(tr("Manhole"), f"NOT {outfall}", marker("circle", "#ffffff", 1.8, _SEWER, 0.3))
    rules.add(tr("Outfall"), outfall, marker("square", _SEWER, 3.4, "#ffffff"))
    layer.setRenderer(rules.renderer())


STYLES = {
    "as_built": Style(_("As built"), PIPES, "survey", _as_built),
    "departures": Style(_("Deviations from the design"), DEVIATIONS, "what", _deviations),
    "schedule": Style(_("Coordinate schedule"), SCHEDULE, "survey", _schedule),
    "recorded_lines": Style(_("Condition"), None, "", partial(_recorded_lines, BLUES[2])),
    "recorded_sewers": Style(_("Condition"), None, "", partial(_recorded_lines, _SEWER)),
    "recorded_manholes": Style(_("Kind"), None, "", _recorded_manholes),
}
