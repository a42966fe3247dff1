"""The styles of pressure zones, and of results over time."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from qgis.core import Qgis, QgsFillSymbol, QgsVectorLayerTemporalProperties
from qgis.PyQt.QtGui import QColor

from ...core.base.messages import translatable as _
from ...core.simulation.series import NODE_SERIES, PIPE_SERIES
from ...core.simulation.simulate import TIMED_NODES, TIMED_PIPES
from ...core.supply.tanks.siting import TANK_SITES
from ...core.supply.zones.propose import BOUNDARY, ZONED_PIPES, ZONES
from ...processing_provider.compat import tr
from .common import Style, finish_pipes, graded_nodes, graded_pipes
from .symbols import (
    AMBER,
    DISTINCT,
    INK,
    UNKNOWN,
    VIRIDIS,
    Rules,
    at_middle,
    classes,
    label,
    line,
    marker,
    shade,
)

_PRESSURES, _VELOCITIES = (20, 30, 40, 50, 60, 80), (0.3, 0.8, 1.2, 2)


def _by_zone(layer: Any, symbol: Callable[[str], Any]) -> Rules:
    rules = Rules()
    numbers = layer.uniqueValues(layer.fields().lookupField("p_zone"))
    for number in sorted(int(value) for value in numbers if isinstance(value, int | float)):
        colour = DISTINCT[(number - 1) % len(DISTINCT)]
        rules.add(f"{tr('Pressure zone')} {number}", f'"p_zone" = {number}', symbol(colour))
    return rules


def _pipe_zone(layer: Any) -> None:
    rules = _by_zone(layer, lambda colour: line(colour, 0.8))
    rules.add(tr("Between zones"), '"p_zone" IS NULL', line(UNKNOWN, 0.5, "dash"))
    finish_pipes(layer, rules, "NULL")


def _wash(colour: str) -> QgsFillSymbol:
    red, green, blue, _alpha = QColor(colour).getRgb()
    return QgsFillSymbol.createSimple({"color": f"{red},{green},{blue},45", "outline_color": colour})


def _zones(layer: Any) -> None:
    layer.setRenderer(_by_zone(layer, _wash).renderer())
    label(layer, """concat("p_zone", ': ', format_number("head_m", 1), ' m')""", 10, colour=INK)


def _zone_boundary(layer: Any) -> None:
    rules = Rules()
    for title, kind, symbol in (
        (tr("Pressure-reducing valves"), "prv", marker("diamond", AMBER, 5)),
        (tr("Boosters"), "pump", marker("circle", AMBER, 5)),
        (tr("Shut valves"), "closure", marker("cross2", "#000000", 3.2, "#000000", 0.7)),
    ):
        rules.add(title, f"\"kind\" = '{kind}'", symbol)
    layer.setRenderer(rules.renderer())
    label(
        layer, """if("kind" = 'closure', NULL, concat("id", ' ' || format_number("setting", 1) || ' m'))""", 8
    )


def _play_in_time(layer: Any) -> None:
    modes = getattr(Qgis, "VectorTemporalMode", None)
    timing = layer.temporalProperties()
    timing.setMode(
        modes.FeatureDateTimeStartAndEndFromFields
        if modes
        else QgsVectorLayerTemporalProperties.ModeFeatureDateTimeStartAndEndFromFields
    )
    timing.setStartField("time")
    timing.setEndField("until")
    timing.setIsActive(True)


def _node_series(layer: Any) -> None:
    rules = Rules()
    for title, condition, share in classes('"pressure_m"', _PRESSURES, "m"):
        rules.add(title, f'{condition} AND "level_m" IS NULL', marker("circle", shade(VIRIDIS, share), 2.3))
    rules.add(
        tr("No value"),
        '"pressure_m" IS NULL AND "level_m" IS NULL',
        marker("circle", "#ffffff", 1.4, UNKNOWN),
    )
    rules.add(tr("Tank or reservoir"), '"level_m" IS NOT NULL', marker("square", INK, 4.6, "#ffffff", 0.4), 4)
    layer.setRenderer(rules.renderer())
    label(layer, """"id" || ' ' || format_number("level_m", 2) || ' m'""", 7, colour=INK)
    _play_in_time(layer)


def _pipe_series(layer: Any) -> None:
    rules = Rules()
    for title, condition, share in classes('"vel_ms"', _VELOCITIES, "m/s"):
        rules.add(title, f'{condition} AND "is_open" = 1', line(shade(VIRIDIS[1:], share), 0.5 + 1.2 * share))
    rules.add(tr("Pump"), '"vel_ms" IS NULL AND "is_open" = 1', line(AMBER, 1.2))
    rules.add(tr("Shut"), '"is_open" = 0', line(UNKNOWN, 0.4, "dash"))
    arrow = at_middle(marker("filled_arrowhead", INK, 3, "#ffffff", 0.2), 'if("flow_ls" < 0, 180, 0)')
    rules.add(tr("Flow direction"), 'abs("flow_ls") > 0.001', arrow, 3)
    layer.setRenderer(rules.renderer())
    _play_in_time(layer)


def _tank_sites(layer: Any) -> None:
    rules = Rules()
    rules.add(tr("Chosen site"), '"rank" = 1', marker("star", AMBER, 8, INK, 0.3))
    rules.add(
        tr("Other site, on the ground"),
        '"rank" > 1 AND "elevated" = 0',
        marker("square", "#ffffff", 4, INK, 0.5),
    )
    rules.add(
        tr("Other site, with a tower"),
        '"rank" > 1 AND "elevated" = 1',
        marker("triangle", "#ffffff", 4.6, INK, 0.5),
    )
    layer.setRenderer(rules.renderer())
    label(layer, """concat("rank", ': ', format_number("min_lvl_m", 1), ' m')""", 8, colour=INK)


STYLES = {
    "tank_sites": Style(_("Tank sites"), TANK_SITES, "rank", _tank_sites),
    "pipe_zone": Style(_("Pressure zone"), ZONED_PIPES, "p_zone", _pipe_zone),
    "zones": Style(_("Pressure zones"), ZONES, "p_zone", _zones),
    "zone_boundary": Style(_("Zone boundaries"), BOUNDARY, "kind", _zone_boundary),
    "low_pressure": Style(
        _("Lowest pressure (m)"),
        TIMED_NODES,
        "p_low_m",
        partial(graded_nodes, '"p_low_m"', _PRESSURES, "m", 1),
    ),
    "high_pressure": Style(
        _("Highest pressure (m)"),
        TIMED_NODES,
        "p_high_m",
        partial(graded_nodes, '"p_high_m"', _PRESSURES, "m", 1),
    ),
    "top_velocity": Style(
        _("Highest velocity (m/s)"),
        TIMED_PIPES,
        "v_high_ms",
        partial(graded_pipes, '"v_high_ms"', _VELOCITIES, "m/s", 2),
    ),
    "node_series": Style(_("Nodes over time"), NODE_SERIES, "pressure_m", _node_series),
    "pipe_series": Style(_("Pipes over time"), PIPE_SERIES, "vel_ms", _pipe_series),
}
