"""The levels of placed pipes: under the ground at their cover, and over the sewers that they cross."""

from __future__ import annotations

import numpy as np
import shapely

from ..base.arrays import Floats, Objects
from ..base.messages import Message, listed
from ..network.elevations import required_cover
from ..network.lines import Vertices
from ..network.network import Network
from ..standards.rules import Rules
from ..tables.features import DERIVED
from ..tables.outcome import Log
from ..tables.reading import read_features
from ..tables.schema import Schema
from .chainage import Courses
from .clearances import FOUL, Crossings
from .utilities import ROOM, Conduits, outer_mm

_SMOOTHING_M = 0.04
"""The pipe runs straight while it stays this near its ideal level, which lies that much deeper."""
_SPARE_M = 0.01
_STEEPEST_DIVE = 0.2
_SAME_END_M = 0.01


def stations(courses: Courses, step_m: float) -> Floats:
    return np.unique(np.concatenate([courses.whole.stations(step_m)[1], courses.knots]).round(6))


def lay(
    water: Conduits, places: Floats, ground: Floats, sewers: Conduits | None, rules: Rules
) -> tuple[Floats, Floats]:
    """The ideal level of the axis at each place, and the minimum cover of each pipe."""
    line = water.courses.line_at(places)
    highest = np.full(len(water), np.nan)
    np.fmax.at(highest, line, ground)
    cover = np.fmax(water.cover, required_cover(highest, rules))
    # Between two stations the ground may sag by a part of its curvature.
    slope = np.diff(ground) / np.diff(places)
    kink = np.where(line[2:] == line[:-2], np.diff(slope) * (places[2:] - places[:-2]) / 8, 0)
    kink = np.pad(np.nan_to_num(kink).clip(min=0), 2)
    sag = np.maximum.reduce([kink[:-2], kink[1:-1], kink[2:]])
    axis = ground - sag - (cover + water.radius)[line] - _SMOOTHING_M - _SPARE_M
    axis = _meeting_at_joints(water.courses, places, axis)
    if sewers is not None:
        raised = _over_sewers(water, places, axis, ground, sewers, rules)
        left = ground - raised - water.radius[line] - _SMOOTHING_M
        np.fmin.at(cover, line[raised > axis], np.floor(left[raised > axis] * 100) / 100)
        axis = raised
    return axis, cover


def _meeting_at_joints(courses: Courses, places: Floats, axis: Floats) -> Floats:
    """Pipes that meet go down to the deepest of them."""
    line = courses.line_at(places)
    first = np.searchsorted(line, np.arange(len(courses)))
    ends = np.concatenate([first, np.append(first[1:], len(line)) - 1])
    joint = np.unique((courses.vertices.ends[:, :2] / _SAME_END_M).round(), axis=0, return_inverse=True)[
        1
    ].ravel()
    lowest = np.full(joint.max() + 1, np.nan)
    np.fmin.at(lowest, joint, axis[ends])
    drops = np.nan_to_num(axis[ends] - lowest[joint]).reshape(2, -1)
    distances = places - courses.whole.start[line], courses.whole.end[line] - places
    sunk = [drop[line] - _STEEPEST_DIVE * distance for drop, distance in zip(drops, distances, strict=True)]
    return np.asarray(axis - np.maximum.reduce([*sunk, 0 * places]))


def _over_sewers(
    water: Conduits, places: Floats, axis: Floats, ground: Floats, sewers: Conduits, rules: Rules
) -> Floats:
    """Raise the pipe at each crossing that needs it, unless too little cover would be left."""
    crossings = Crossings.of(water, sewers, np.isin(sewers.kind, FOUL) & sewers.sized)
    reach, ramp = rules["sewer_crossing_reach_m"], rules["cover_ramp_m"]
    crown = sewers.levels(crossings.other_place).axis + sewers.radius[crossings.other_line]
    crossing, spans = crossings.approaches(water, reach + ramp)
    radius, raised = water.radius[water.courses.line_at(places)], axis.copy()
    first, last = np.searchsorted(places, spans.start - 1e-5), np.searchsorted(places, spans.end + 1e-5)
    for number in np.unique(crossing[np.isfinite(crown[crossing])]).tolist():
        rows = np.concatenate([np.arange(first[i], last[i]) for i in np.flatnonzero(crossing == number)])
        distance = np.hypot(*(water.courses.xy_at(places[rows]) - crossings.xy[number]).T)
        level = crown[number] + rules["sewer_above_m"] + radius[rows] + _SMOOTHING_M + _SPARE_M
        # The ramp starts and ends a station inside its room, so that straightening keeps within it.
        share = np.clip((reach + 0.8 * ramp - distance) / max(0.6 * ramp, 1e-6), 0, 1)
        lifted = axis[rows] + np.maximum(level - axis[rows], 0) * share
        if (ground[rows] - lifted - radius[rows] - _SMOOTHING_M >= rules["least_reduced_cover_m"]).all():
            raised[rows] = np.maximum(raised[rows], lifted)
    return raised


def with_levels(courses: Courses, places: Floats, axis: Floats) -> Objects:
    """The lines with Z, straightened between their corners. One with any level unknown gets none."""
    line, lines = courses.line_at(places), courses.lines.copy()
    known = (np.bincount(line, np.isnan(axis), len(courses)) == 0)[line]
    if not known.any():
        return lines
    places, axis, line = places[known], axis[known], line[known]
    corner = np.isin(places, courses.knots.round(6)) | (np.diff(line, prepend=-1) > 0)
    corner |= np.diff(line, append=len(courses)) > 0
    kept = corner.copy()
    # Douglas and Peucker's method on all lines at once, with the error measured in height.
    while True:
        error = np.abs(axis - np.interp(places, places[kept], axis[kept]))
        run = np.cumsum(kept) - 1
        worst = np.maximum.reduceat(error, np.flatnonzero(kept))[run]
        added = (error == worst) & (error > _SMOOTHING_M)
        if not added.any():
            break
        kept |= added
    xyz = np.column_stack([courses.xy_at(places[kept]), axis[kept].round(3)])
    rows, index = np.unique(line[kept], return_inverse=True)
    exact = courses.vertices.ends[:, :2].reshape(2, -1, 2)[:, rows]
    xyz[np.diff(index, prepend=-1) > 0, :2], xyz[np.diff(index, append=len(rows)) > 0, :2] = exact
    lines[rows] = shapely.linestrings(xyz, indices=index)
    return lines


def keep_cover(network: Network, log: Log) -> bool:
    """After sizing, lower each placed pipe that has outgrown its room, and its nodes. True if any moved."""
    pipes, nodes, graph = network.pipes, network.nodes, network.graph
    if not pipes.table.find(ROOM.name):
        return False
    room = read_features(pipes.table, Schema("pipes", [ROOM]), Log())[ROOM.name]
    outer = outer_mm(pipes)
    drop = np.ceil(np.nan_to_num(outer - room).clip(min=0) / 2) / 1000
    if not drop.any():
        return False
    at_node = graph.greatest_around(drop, 0)
    vertices = Vertices.of(pipes.geometry)
    sunk = drop[vertices.line]
    sunk[vertices.first], sunk[vertices.last] = at_node[graph.start], at_node[graph.end]
    vertices.xyz[:, 2] -= np.where(vertices.xyz[:, 2] == 0, 0, sunk)
    moved = (at_node[graph.start] > 0) | (at_node[graph.end] > 0)
    lines = shapely.set_coordinates(pipes.geometry.copy(), vertices.xyz)
    table = pipes.table.with_geometry(lines, moved).with_columns({ROOM.name: np.where(drop > 0, outer, room)})
    pipes.table = table
    nodes.put(
        "elev_m", (nodes["elev_m"] - at_node).round(3), ~nodes.is_own("elev_m") & (at_node > 0), DERIVED
    )
    log.warnings.append(
        Message(
            "LOWERED",
            "{features:Pipe|Pipes} {features} {features:was|were} sized larger than assumed at placement, "
            "and {features:was|were} lowered by up to {drop:.2f} m to keep the cover. Check the corridor "
            "again.",
            features=listed(pipes["id"][drop > 0]),
            drop=drop.max(),
        )
    )
    return True
