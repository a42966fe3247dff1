"""Sorting a project's sources into service tanks, and the wells and springs that fill them."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import shapely

from ..base.arrays import Bools, Floats, Objects
from ..base.messages import Message, listed
from ..base.text import as_text, fold
from ..network.cleaning import has_no_shape, name_blanks, single_points
from ..network.fields import CARRIER_ROLES, NODES, PIPES, RAW_SOURCE_WORDS, RETIRED_STATES, SOURCE_KINDS
from ..network.inputs import Inputs
from ..network.lines import middles
from ..standards.rules import Rules
from ..tables.features import Features
from ..tables.outcome import Log
from ..tables.reading import columns_for, read_features
from ..tables.table import objects

STORAGE = ("auto", "propose", "none")
_FARTHEST_TANK_M = 3000.0


@dataclass
class Sources:
    """Those that have no main yet, and are left out while the streets are built."""

    direct: Features
    """They feed the streets through a trunk."""
    feeders: Features
    """They fill the tanks."""
    becomes_tank: list[Floats]
    """The places of the reservoirs that are taken as service tanks."""
    needs_site: bool


def set_aside_sources(
    inputs: Inputs, rules: Rules, log: Log, storage: str = "auto"
) -> tuple[Inputs, Sources]:
    """The inputs without the sources that need a main."""
    # Problems with the lines and the other points are reported when the network is built.
    lines = read_features(inputs.pipes, PIPES, Log(), inputs.options)
    lines = lines.take(~has_no_shape(lines))
    layers = ({} if inputs.nodes is None else {"nodes": inputs.nodes}) | inputs.extras
    points, others = Features.at(NODES, objects([])), []
    origin: list[tuple[str, int]] = []
    for role in ("nodes", "tanks"):
        if role in layers:
            seen = read_features(layers[role], NODES, Log(), inputs.options, role)
            rows = np.flatnonzero(_is_source(_with_kinds(seen, role)))
            found = read_features(layers[role].take(rows), NODES, log, inputs.options, role)
            points = points.followed_by(_with_kinds(found, role)) if len(points) else _with_kinds(found, role)
            origin += [(role, row) for row in rows.tolist()]
            others.append(seen.take(~_is_source(seen)))
    log.stop_on_problems()
    nothing = points.take(np.zeros(0, dtype=int))
    if not len(points) or not len(lines):
        return inputs, Sources(nothing, nothing, [], storage != "none")

    name_blanks(points, "SRC", [name for layer in others for name in layer["id"].tolist()])
    gap = shapely.distance(
        points.geometry, lines.geometry[shapely.STRtree(lines.geometry).nearest(points.geometry)]
    )
    named = np.isin(points["id"], [*lines.own("from_node"), *lines.own("to_node")])
    loose, is_tank = (gap > inputs.tolerance) & ~named, points["kind"] == "tank"
    has_pumps = "pumps" in layers or bool((lines["kind"] == "pump").any())
    has_main = ~loose & (named | has_pumps | _has_own_line(points, lines, inputs.tolerance))
    too_low = ~(points["level_m"] >= _street_level(inputs, lines, others) + rules.get("min_pressure_m", 0))
    fills = ~is_tank & ~has_main & (storage != "none")
    if storage == "auto":
        beside_tank = loose & is_tank.any()
        fills &= beside_tank | _is_raw(points) | (too_low & points.has("level_m")) | (gap > _FARTHEST_TANK_M)
    taken = ~is_tank & ~fills & ~_is_raw(points) & (storage == "auto") & ~is_tank.any() & ~too_low
    taken &= not has_pumps
    _say(points, fills, taken, log)

    away = np.flatnonzero(loose | fills).tolist()
    for role in {origin[row][0] for row in away}:
        gone = [origin[row][1] for row in away if origin[row][0] == role]
        layers[role] = layers[role].take(np.delete(np.arange(layers[role].size), gone))
    sources = Sources(
        _as_points(points.take(loose & ~fills), log),
        _as_points(points.take(fills), log),
        list(shapely.get_coordinates(shapely.centroid(points.geometry[taken]))),
        bool(fills.all()),
    )
    return replace(inputs, nodes=layers.pop("nodes", None), extras=layers), sources


def _with_kinds(points: Features, role: str) -> Features:
    unnamed = ~points.has("kind")
    if role == "tanks":
        points.put("kind", "tank", unnamed)
    else:
        points.put("kind", "reservoir", unnamed & (points.filled("level_m", 0) != 0))
    return points


def _is_source(points: Features) -> Bools:
    retired = points.among("state", RETIRED_STATES) | (points["status"] == "disused")
    return np.asarray(points.among("kind", SOURCE_KINDS) & ~retired & ~has_no_shape(points))


def _is_raw(points: Features) -> Bools:
    """Those that the user calls a well, a spring or the like."""
    raw = np.zeros(len(points), dtype=bool)
    for column in columns_for(points.table, NODES.inputs["kind"]):
        words = [fold(as_text(cell)) for cell in points.table.columns[column].tolist()]
        raw |= np.isin(words, RAW_SOURCE_WORDS.split())
    return raw


def _has_own_line(points: Features, lines: Features, tolerance: float) -> Bools:
    """Those at which a trunk or a transmission main is drawn."""
    carriers: Objects = lines.geometry[lines.among("role", CARRIER_ROLES)]
    return np.array([(shapely.distance(point, carriers) <= tolerance).any() for point in points.geometry])


def _street_level(inputs: Inputs, lines: Features, nodes: list[Features]) -> float:
    """The level under which half of the streets lie. Minus infinity if that is unknown."""
    z = shapely.get_coordinates(lines.geometry, include_z=True)[:, 2]
    offered = [np.fmax(layer["elev_m"], layer["ground_m"]) for layer in nodes] + [z[z != 0]]
    if inputs.terrain is not None:
        offered.insert(0, inputs.terrain.levels(middles(lines.geometry)))
    return next((float(np.nanmedian(levels)) for levels in offered if np.isfinite(levels).any()), -np.inf)


def _as_points(sources: Features, log: Log) -> Features:
    if not len(sources):
        return sources
    points, outlines = single_points(sources, log)
    points.derive("area_m2", shapely.area(outlines).round(2), ~shapely.is_missing(outlines))
    return points


def _say(points: Features, fills: Bools, taken: Bools, log: Log) -> None:
    if fills.any():
        log.notes.append(
            Message(
                "SOURCE_FILLS",
                "{features} {features:is|are} taken to fill a service tank, and not to feed the streets. If "
                "that is wrong, give {features:it|them} the kind “tank”, or choose “No new tank”.",
                features=listed(points["id"][fills]),
            )
        )
    if taken.any():
        log.notes.append(
            Message(
                "SOURCE_IS_TANK",
                "{features} {features:stands|stand} near the town and high enough to serve it, and "
                "{features:is|are} taken as its service tank. If that is wrong, choose “Propose a tank” or "
                "“No new tank”.",
                features=listed(points["id"][taken]),
            )
        )
