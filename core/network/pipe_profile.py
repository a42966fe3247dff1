"""The level of each pipe's axis between its nodes, from its Z values or else the terrain."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from ..base.arrays import Bools, Floats, Ints, Objects
from ..standards.rules import Rules
from .elevations import drawn_backwards, required_cover
from .graph import first_of_each
from .lines import Vertices, stations, xy_of
from .network import Network
from .terrain import Terrain

_SHORT_M = 5.0
"""The nodes of a pipe this short say all that there is to know of it."""
_SPACING_M = (1.0, 5.0)
_SAME_LEVEL_M = 2.0
"""A node this far from its pipe's Z has a level from elsewhere, which is trusted instead."""
OUTLET_M = 50.0
"""The outlet of a buried tank reaches its usual cover within this distance."""


@dataclass
class Profile:
    """Points inside the pipes, in order of pipe and share."""

    line: Ints
    share: Floats
    """Of the pipe's length, from its start node."""
    axis: Floats
    is_known: Bools
    """For each link: whether its whole length has levels."""

    def where(self, kept: Bools) -> Profile:
        return Profile(self.line[kept], self.share[kept], self.axis[kept], self.is_known)

    @cached_property
    def bounds(self) -> Ints:
        """The points of link `i` are `bounds[i]:bounds[i + 1]`."""
        return np.searchsorted(self.line, np.arange(len(self.is_known) + 1))

    def pressures(self, start_head: Floats, end_head: Floats) -> Floats:
        """At each point, from the heads at each link's ends."""
        return start_head[self.line] * (1 - self.share) + end_head[self.line] * self.share - self.axis

    def least(self, values: Floats) -> Ints:
        """In each pipe that has points, the one with the lowest value."""
        return first_of_each(self.line, np.nan_to_num(values, nan=np.inf))


def runs_backwards(network: Network) -> Bools:
    return drawn_backwards(network.pipes, network.nodes, network.graph)


def places_along(network: Network, line: Ints, share: Floats) -> Floats:
    """The coordinates of points of the pipes."""
    if not len(line):
        return np.zeros((0, 2))
    along = np.where(runs_backwards(network)[line], 1 - share, share)
    return xy_of(shapely.line_interpolate_point(network.pipes.geometry[line], along, normalized=True))


def pipe_profile(network: Network, rules: Rules, wanted: Bools | bool = True) -> Profile:
    shapes, graph = network.pipes.geometry, network.graph
    vertices, lengths = Vertices.of(shapes), shapely.length(shapes)
    z = vertices.xyz[:, 2]
    z = np.where((z != 0) & (z > -500) & (z < 9000), z, np.nan)
    has_z = np.isfinite(z[vertices.first] + z[vertices.last])
    drawn = network.is_pipe & (lengths > 0) & wanted
    follows_ground = drawn & ~has_z & (network.terrain is not None)
    by_z = (drawn & ~follows_ground)[vertices.line] & np.isfinite(z)
    line, along, axis = vertices.line[by_z], vertices.chainage[by_z], z[by_z]
    ends = np.stack([z[vertices.first], z[vertices.last]])
    is_known = has_z | follows_ground
    if network.terrain is not None and follows_ground.any():
        rows = np.flatnonzero(follows_ground)
        which, at, ground = _ground_along(shapes[rows], network.terrain)
        cover = network.pipes["cover_m"][rows[which]]
        level = ground - np.where(np.isnan(cover), required_cover(ground, rules), cover)
        first = np.searchsorted(which, np.arange(len(rows) + 1))
        ends[:, rows] = level[first[:-1]], level[first[1:] - 1]
        is_known[rows[which[np.isnan(level)]]] = False
        line, along, axis = np.append(line, rows[which]), np.append(along, at), np.append(axis, level)

    backwards = runs_backwards(network)
    share = np.where(backwards[line], 1 - along / lengths[line], along / lengths[line])
    ends = np.where(backwards, ends[::-1], ends)
    # The profile keeps its shape, but meets the nodes at their own levels.
    for node, level, away in ((graph.start, ends[0], share), (graph.end, ends[1], 1 - share)):
        step = np.nan_to_num(network.nodes["elev_m"][node] - level)
        step = np.where(has_z & (np.abs(step) < _SAME_LEVEL_M), 0, step)
        at_source = network.is_source[node] & ~has_z
        reach = np.where(at_source, np.minimum(OUTLET_M / np.maximum(lengths, 1e-9), 1), 1)
        step = np.where(network.is_source[node], np.minimum(step, 0), step)
        axis = axis + step[line] * np.maximum(1 - away / reach[line], 0)
    # The pressure at a source or a shut valve is not the pipe's, so such an end is a point of the pipe.
    nodes = network.nodes
    apart = network.is_source | ((nodes["kind"] == "valve") & (nodes["status"] == "closed"))
    share = share.round(6).clip(0, 1)
    counts = ((share > 0) | apart[graph.start[line]]) & ((share < 1) | apart[graph.end[line]])
    inside = np.flatnonzero(counts & np.isfinite(axis))
    inside = inside[np.lexsort((share[inside], line[inside]))]
    is_known |= ~network.is_pipe | (network.pipes["length_m"] <= _SHORT_M)
    return Profile(line[inside], share[inside], axis[inside], is_known)


def with_ends(network: Network, profile: Profile) -> Profile:
    """The profile with each pipe's two ends. A source without a floor has its lowest water level."""
    nodes, graph, rows = network.nodes, network.graph, np.flatnonzero(network.is_pipe)
    water = np.where(network.is_source, np.fmin(nodes["level_m"], nodes["min_lvl_m"]), np.nan)
    level = np.where(nodes.has("elev_m"), nodes["elev_m"], water)
    line = np.concatenate([rows, profile.line, rows])
    share = np.concatenate([np.zeros(len(rows)), profile.share, np.ones(len(rows))])
    axis = np.concatenate([level[graph.start[rows]], profile.axis, level[graph.end[rows]]])
    order = np.argsort(line, kind="stable")
    return Profile(line[order], share[order], axis[order], profile.is_known)


def _ground_along(lines: Objects, terrain: Terrain) -> tuple[Ints, Floats, Floats]:
    """Lines, distances and levels. The ground can only bend sharply at a vertex, or where the line passes a
    row or a column of cell centres, so those places are among them.
    """
    vertices = Vertices.of(lines)
    lengths = vertices.chainage[vertices.last]
    offset = np.cumsum(lengths + 1) - lengths - 1
    corners = offset[vertices.line] + vertices.chainage

    def located(chainage: Floats) -> Floats:
        return np.column_stack([np.interp(chainage, corners, vertices.xyz[:, axis]) for axis in (0, 1)])

    def line_of(chainage: Floats) -> Ints:
        return np.searchsorted(offset, chainage + 0.5) - 1

    line, along = stations(lines, float(np.clip(terrain.cell_size_m / 2, *_SPACING_M)))
    chainage = np.unique(np.append(offset[line] + along, corners))
    same_line = np.diff(line_of(chainage)) == 0
    parts = [chainage]
    for cell in (terrain.to_cells(located(chainage)) - 0.5).T:
        step = np.flatnonzero(same_line & (np.abs(np.diff(np.floor(cell))) >= 1))
        centre = np.floor(np.maximum(cell[step], cell[step + 1]))
        part = (centre - cell[step]) / (cell[step + 1] - cell[step])
        parts.append(chainage[step] + part * (chainage[step + 1] - chainage[step]))
    chainage = np.sort(np.concatenate(parts))
    chainage = chainage[np.append(True, np.diff(chainage) > 1e-4)]
    line = line_of(chainage)
    return line, chainage - offset[line], terrain.levels(located(chainage))
