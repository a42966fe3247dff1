"""Node levels from fields, Z values and the terrain."""

from __future__ import annotations

import numpy as np
import shapely

from ..base.arrays import Bools, Floats, Ints, Objects
from ..base.messages import Message
from ..standards.rules import Rules
from ..tables.features import Features
from ..tables.outcome import Log
from ..tables.reading import read_features
from ..tables.schema import Schema
from .cleaning import report
from .fields import NODES
from .graph import Graph, first_of_each
from .lines import Vertices, points_along, stations, xy_of
from .terrain import Terrain

_DEVICE_M = 2.0
_DEVICE_LEVELS = Schema("pipes", [NODES.inputs["elev_m"], NODES.inputs["ground_m"]])
_HIGH_LOW_POINT_M = 2.0
"""Ground this far above both ends of a pipe, or below both, is a high or a low point."""


def required_cover(ground: Floats, rules: Rules) -> Floats:
    return np.where(ground > rules["high_altitude_m"], rules["high_cover_m"], rules["cover_m"])


def high_and_low_points(lines: Objects, terrain: Terrain) -> tuple[Ints, Floats, Floats]:
    """The lines whose worst pressure lies between their nodes: where, and how far above or below them."""
    line, along = stations(lines, max(terrain.cell_size_m, 10.0))
    ground = terrain.levels(points_along(lines[line], along))
    first = np.searchsorted(line, np.arange(len(lines)))
    ends = np.stack([ground[first], ground[np.append(first[1:], len(line)) - 1]])
    excess = np.maximum(ground - ends.max(axis=0)[line], 0) + np.minimum(ground - ends.min(axis=0)[line], 0)
    found = []
    for height in (excess, -excess):
        worst = first_of_each(line, -np.nan_to_num(height))
        found.append(worst[height[worst] > _HIGH_LOW_POINT_M])
    chosen = np.concatenate(found)
    return line[chosen], along[chosen], excess[chosen]


def high_points(pipes: Features, terrain: Terrain | None, rules: Rules) -> tuple[Ints, Floats, Floats]:
    """Points of the axis well above both ends of their pipe, by Z or else by the terrain: pipe, share of its
    length, level.
    """
    shapes = pipes.geometry
    vertices, lengths = Vertices.of(shapes), np.maximum(shapely.length(shapes), 1e-9)
    z = np.where(vertices.xyz[:, 2] == 0, np.nan, vertices.xyz[:, 2])
    ends = np.maximum(z[vertices.first], z[vertices.last])
    high = np.flatnonzero(z > ends[vertices.line] + _HIGH_LOW_POINT_M)
    line, along, axis = vertices.line[high], vertices.chainage[high], z[high]
    flat = np.flatnonzero(np.isnan(ends))
    if terrain is not None and len(flat):
        found, at, excess = high_and_low_points(shapes[flat], terrain)
        found, at = flat[found[excess > 0]], at[excess > 0]
        ground = terrain.levels(points_along(shapes[found], at))
        cover = np.where(pipes.has("cover_m")[found], pipes["cover_m"][found], required_cover(ground, rules))
        line, along, axis = np.append(line, found), np.append(along, at), np.append(axis, ground - cover)
    return line, along / lengths[line], axis


def derive_levels(
    pipes: Features,
    nodes: Features,
    graph: Graph,
    is_source: Bools,
    terrain: Terrain | None,
    rules: Rules,
    log: Log,
) -> None:
    """Fill in `ground_m` and `elev_m`: the axis is a Z value, else the ground less the cover."""
    if terrain is not None:
        ground = terrain.levels(xy_of(nodes.geometry))
        if np.isnan(ground).all():
            log.warnings.append(
                Message(
                    "DEM_MISSES", "The terrain model has no data at any node. Check its extent and its CRS."
                )
            )
        nodes.derive("ground_m", ground.round(3))
    cover = graph.greatest_around(pipes["cover_m"], np.nan)
    axis = nodes["ground_m"] - np.where(np.isnan(cover), required_cover(nodes["ground_m"], rules), cover)
    from_z = _z_at_nodes(pipes, nodes, graph)
    axis = np.where(np.isnan(from_z), axis, from_z)
    devices = np.flatnonzero((pipes["kind"] != "pipe") & (shapely.length(pipes.geometry) < _DEVICE_M))
    if len(devices):  # A pump or a valve that was a point may have brought its own level.
        own = read_features(pipes.table.take(devices), _DEVICE_LEVELS, log)
        level = np.where(
            own.has("elev_m"), own["elev_m"], own["ground_m"] - required_cover(own["ground_m"], rules)
        )
        for ends in (graph.start[devices], graph.end[devices]):
            axis[ends] = np.where(np.isnan(level) | (level == 0), axis[ends], level)
    lowest_water = np.fmin(nodes["level_m"], nodes["min_lvl_m"])
    axis = np.where(is_source & (lowest_water < axis), lowest_water, axis)
    nodes.derive("elev_m", axis.round(3), ~np.isnan(axis) | (terrain is not None))
    if terrain is None:
        _interpolate_along_split_pipes(pipes, nodes, graph, log)


def drawn_backwards(pipes: Features, nodes: Features, graph: Graph) -> Bools:
    """The lines that were digitised from their end node to their start node."""
    vertices, at = Vertices.of(pipes.geometry), xy_of(nodes.geometry)
    first, last = vertices.xyz[vertices.first, :2], vertices.xyz[vertices.last, :2]
    start, end = at[graph.start], at[graph.end]
    as_given = np.hypot(*(first - start).T) + np.hypot(*(last - end).T)
    return np.asarray(np.hypot(*(first - end).T) + np.hypot(*(last - start).T) < as_given)


def _z_at_nodes(pipes: Features, nodes: Features, graph: Graph) -> Floats:
    """A Z of exactly zero is a drawing without levels."""
    z = np.full(len(nodes), np.nan)
    if shapely.has_z(pipes.geometry).any():
        ends = Vertices.of(pipes.geometry).ends[:, 2]
        known = np.isfinite(ends) & (ends != 0)
        at = np.stack([graph.start, graph.end])
        at = np.where(drawn_backwards(pipes, nodes, graph), at[::-1], at).ravel()[known]
        count = np.bincount(at, minlength=len(nodes))
        z = np.bincount(at, ends[known], len(nodes)) / np.where(count, count, np.nan)
    if shapely.has_z(nodes.geometry).any():
        own = shapely.get_coordinates(nodes.geometry, include_z=True)[:, 2]
        z = np.where(np.isfinite(own) & (own != 0), own, z)
    return np.where((z > -500) & (z < 9000), z, np.nan)


def _interpolate_along_split_pipes(pipes: Features, nodes: Features, graph: Graph, log: Log) -> None:
    levels = nodes["elev_m"].copy()
    if not np.isnan(levels).any() or np.isnan(levels).all():
        return
    # The two ends of a short pump or valve are one place.
    lengths, place = shapely.length(pipes.geometry), np.arange(graph.size)
    devices = np.flatnonzero((pipes["kind"] != "pipe") & (lengths < _DEVICE_M))
    place[graph.end[devices]] = graph.start[devices]
    np.fmin.at(levels, place, levels.copy())
    parent, start, end = pipes["parent_id"], place[graph.start], place[graph.end]
    continues = (parent[1:] == parent[:-1]) & (parent[1:] != "") & (start[1:] == end[:-1])
    for rows in np.split(np.arange(len(pipes)), np.flatnonzero(~continues) + 1):
        if len(rows) > 1:
            chain = np.append(start[rows], end[rows[-1]])
            known = ~np.isnan(levels[chain])
            if known.sum() > 1:
                along = np.append(0, np.cumsum(lengths[rows]))
                levels[chain] = np.interp(along, along[known], levels[chain][known], np.nan, np.nan)
    levels = levels[place]
    gained = ~nodes.has("elev_m") & ~np.isnan(levels)
    nodes.derive("elev_m", levels.round(3), gained)
    for row in np.flatnonzero(gained):
        report(log, nodes, row, Message("LEVEL_INTERPOLATED", "Its level was interpolated along its pipe."))
