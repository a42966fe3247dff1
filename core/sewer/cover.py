"""What lies above a sewer: the ground between its manholes, and the water pipes that cross it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely

from ..base.arrays import Floats, Ints
from ..network.assemble import assemble
from ..network.inputs import Inputs
from ..network.lines import points_along, points_at, stations
from ..network.network import Network
from ..tables.outcome import Log
from ..tables.table import Table
from .criteria import Criteria
from .network import SewerInputs, SewerNetwork

_CLOSEST_STATIONS_M = 2.0
_WATER_PIPE_M = 0.11
"""Assumed for a water pipe that has no size yet."""


@dataclass
class Levels:
    """Levels at places along the sewers."""

    sewer: Ints
    share: Floats
    """From 0 at the sewer's start to 1 at its end."""
    level: Floats

    def above(self, start: Floats, end: Floats) -> Floats:
        """For each sewer, the least height of these levels over a straight grade; infinite without any."""
        grade = start[self.sewer] + (end - start)[self.sewer] * self.share
        least = np.full(len(start), np.inf)
        with np.errstate(invalid="ignore"):
            np.minimum.at(least, self.sewer, self.level - grade)
        return least


def ground_along(network: SewerNetwork) -> Levels:
    """The manholes' ground levels, and between them the rise and fall of the terrain."""
    graph, ground, terrain = network.graph, network.manholes["ground_m"], network.terrain
    lines = network.courses
    sewer, along = stations(lines, max(terrain.cell_size_m / 2, _CLOSEST_STATIONS_M) if terrain else np.inf)
    first = np.searchsorted(sewer, np.arange(len(lines)))
    last = np.append(first[1:], len(sewer)) - 1
    share = (np.arange(len(sewer)) - first[sewer]) / (last - first)[sewer]
    start, end = ground[graph.start][sewer], ground[graph.end][sewer]
    level = np.select([share == 0, share == 1], [start, end], start + (end - start) * share)
    if terrain is not None:
        surface = terrain.levels(points_along(lines[sewer], along))
        chord = surface[first][sewer] * (1 - share) + surface[last][sewer] * share
        level += np.nan_to_num(surface - chord)
    return Levels(sewer, share, level)


def required_cover(network: SewerNetwork, criteria: Criteria) -> Floats:
    sewers = network.sewers
    usual = criteria.of_kind("cover_m", sewers["kind"], sewers["dn_mm"])
    return np.where(sewers.has("cover_m"), sewers["cover_m"], usual)


@dataclass
class WaterPipes:
    """Assembled when first needed, as their levels may follow from the cover in the job's rules file."""

    inputs: Inputs
    _network: Network | None = None

    def network(self, criteria: Criteria) -> Network:
        if self._network is None:
            # What is fixed in them is no finding of a sewer design.
            self._network = assemble(self.inputs, criteria.rules, Log(), uses_roles=False)
        return self._network


def water_network(pipes: Table | None, nodes: Table | None, inputs: SewerInputs) -> WaterPipes | None:
    if pipes is None:
        return None
    return WaterPipes(Inputs(pipes, nodes, terrain=inputs.terrain, tolerance=inputs.tolerance))


def under_water_pipes(network: SewerNetwork, water: Network, criteria: Criteria) -> Levels:
    """The highest that the outside of each sewer may lie at and around the water pipes that cross it."""
    lines, pipes = network.courses, water.pipes.geometry
    tree = shapely.STRtree(lines)
    pipe, sewer = tree.query(pipes, predicate="intersects")
    xy, pair = shapely.get_coordinates(shapely.intersection(pipes[pipe], lines[sewer]), return_index=True)
    points, pipe = points_at(xy), pipe[pair]
    along = np.nan_to_num(shapely.line_locate_point(pipes[pipe], points, normalized=True))
    axis = water.nodes["elev_m"]
    level = axis[water.graph.start[pipe]] * (1 - along) + axis[water.graph.end[pipe]] * along
    size = np.fmax(water.pipes["dn_mm"], water.pipes["inner_mm"])[pipe] / 1000
    # A derived axis is the ground less the cover, so a whole diameter is allowed for below it.
    level -= np.nan_to_num(size, nan=_WATER_PIPE_M) + criteria["water_clearance_m"]
    if network.terrain is not None:
        # Between its nodes a water pipe follows the ground down into a dip.
        ground = water.nodes["ground_m"]
        chord = ground[water.graph.start[pipe]] * (1 - along) + ground[water.graph.end[pipe]] * along
        level += np.minimum(np.nan_to_num(network.terrain.levels(xy) - chord), 0)

    reach = criteria["water_reach_m"]
    crossing, near = tree.query(shapely.buffer(points, max(reach, 0.01), quad_segs=4), predicate="intersects")
    foot, length = shapely.line_locate_point(lines[near], points[crossing]), shapely.length(lines[near])
    share = np.clip(np.concatenate([foot - reach, foot + reach]) / np.tile(length, 2), 0, 1)
    return Levels(np.tile(near, 2), share, np.tile(level[crossing], 2))
