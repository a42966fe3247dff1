"""The loops that the mains form, and the secondaries that each feeds (§1.3.2.5.1.1).

The check of a layout and the choice of one both measure it here.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from ..base.arrays import Bools, Floats, Ints, Objects
from ..standards.rules import Rules
from .faces import find_faces
from .graph import Graph, components
from .lines import xy_of
from .network import Network

LOOP_LIMITS = {"loop_main_m": 0.5, "loop_secondary_m": 0.5, "loop_area_ha": 0.0}
"""Each limit on a loop's size, with the excess that still prints as the limit."""
REACH_ROUNDING_M = 0.5
MIN_AREA_M2 = 1e-6


class Streets:
    """What the measures need that does not depend on which streets are mains."""

    def __init__(self, network: Network, rules: Rules) -> None:
        pipes = network.pipes
        self.graph, self.lines, self.lengths = network.graph, pipes.geometry, pipes["length_m"]
        self.is_source, self.is_open = network.is_source, ~network.is_closed
        self.is_street = pipes.among("role", ("main", "secondary"))
        self.is_trunk = np.asarray(pipes["role"] == "trunk")
        self.reach_m = rules.get("main_reach_m", 0) or np.inf
        self.crossings = _crossings(self.graph, self.lines, self.is_street | self.is_trunk)

        # Of two mains equally near, the same one must win however the pipes are ordered or cut.
        place = np.nan_to_num(xy_of(network.nodes.geometry)) @ (1e-4, 0.618e-4)
        self.handicap: Floats = place - place.min()

        walkable = self.is_street & self.is_open
        looped = walkable & ~self.graph.bridges(walkable)
        off_loop = self.graph.shortest_forest(self.graph.touched(looped), self.lengths, walkable).distance
        in_block = looped | (
            np.maximum(off_loop[self.graph.start], off_loop[self.graph.end]) <= self.reach_m / 2
        )
        self.needs_main: Bools = in_block & walkable & network.is_pipe & (pipes["density_k"] != 0)
        """Pipes with customers, on a loop of streets or in a short cul-de-sac off one."""

    def without_crossings(self, links: Bools, rank: Floats) -> Bools:
        """Of two links that cross without meeting, the one of lower rank stays."""
        kept = links.copy()
        pairs = self.crossings[links[self.crossings].all(axis=1)]
        pairs = np.where((rank[pairs[:, 0]] <= rank[pairs[:, 1]])[:, None], pairs, pairs[:, ::-1])
        for stays, goes in pairs[np.argsort(rank[pairs[:, 0]], kind="stable")].tolist():
            kept[goes] &= not kept[stays]
        return kept


def _crossings(graph: Graph, lines: Objects, usable: Bools) -> Ints:
    links = np.flatnonzero(usable)
    a, b = links[shapely.STRtree(lines[links]).query(lines[links], predicate="intersects")]
    a, b = a[a < b], b[a < b]
    ends = np.stack([graph.start, graph.end])
    meet = (ends[:, None, a] == ends[None, :, b]).any(axis=(0, 1))
    return np.asarray(np.column_stack([a, b])[~meet | shapely.crosses(lines[a], lines[b])])


@dataclass
class Loops:
    """The loops of one choice of mains. A trunk can be part of one."""

    streets: Streets
    is_main: Bools

    def __post_init__(self) -> None:
        streets, graph = self.streets, self.streets.graph
        carries = self.is_main | streets.is_trunk
        self.is_secondary = streets.is_street & ~self.is_main
        ring = streets.without_crossings(carries & ~graph.bridges(carries), -streets.lengths)
        self.is_ring = ring & ~graph.bridges(ring)
        faces = find_faces(graph, streets.lines, self.is_ring)
        self._area_m2, self._sides = faces.area_m2, np.stack([faces.left, faces.right])
        self.count = len(faces.area_m2)
        self._sides[~np.append(faces.area_m2 > MIN_AREA_M2, False)[self._sides]] = -1
        bounds = self._sides >= 0
        self.loop, self.link = self._sides[bounds], np.nonzero(bounds)[1]
        """Each loop, once for each of its links."""

        roots = graph.touched(carries) | streets.is_source
        at_roots = np.where(roots, streets.handicap, 0)
        self.forest = graph.shortest_forest(
            roots,
            streets.lengths + at_roots[graph.start] + at_roots[graph.end],
            self.is_secondary & streets.is_open,
        )
        """From the mains along the secondaries."""
        self.distance = np.where(roots, 0, self.forest.distance - streets.handicap[self.forest.root])

    @cached_property
    def farthest_m(self) -> Floats:
        """For each secondary that needs a main near it, how far its farthest point is from one; else 0."""
        graph = self.streets.graph
        middle = (self.distance[graph.start] + self.distance[graph.end] + self.streets.lengths) / 2
        return np.where(self.is_secondary & self.streets.needs_main & np.isfinite(middle), middle, 0)

    @property
    def too_far(self) -> Bools:
        return np.asarray(self.farthest_m > self.streets.reach_m + REACH_ROUNDING_M)

    @cached_property
    def inside(self) -> Ints:
        """The loop that each secondary lies in, or -1."""
        streets, ring = self.streets, self.is_ring
        drawn = streets.is_street | streets.is_trunk
        drawn[streets.crossings[ring[streets.crossings[:, ::-1]]]] = False
        faces = find_faces(streets.graph, streets.lines, drawn)
        cell = components(len(faces.area_m2), faces.left[drawn & ~ring], faces.right[drawn & ~ring])
        loop_of = np.full(len(cell) + 1, -1)
        loop_of[cell[np.stack([faces.left, faces.right])[self._sides >= 0]]] = self.loop
        return np.where(self.is_secondary, loop_of[np.append(cell, -1)[faces.left]], -1)

    @cached_property
    def outside_m(self) -> Floats:
        """At each node, the secondaries outside all loops that reach the mains by way of it, or from it."""
        graph, streets = self.streets.graph, self.streets
        links = np.flatnonzero(self.is_secondary & (self.inside < 0) & streets.is_open)
        links = links[self.forest.root[graph.start[links]] >= 0]
        start, end, length = graph.start[links], graph.end[links], streets.lengths[links]
        by_start = ((length + self.distance[end] - self.distance[start]) / 2).clip(0, length)
        return np.bincount(np.append(start, end), np.append(by_start, length - by_start), graph.size)

    @cached_property
    def corners(self) -> tuple[Ints, Ints]:
        """Each loop, once for each of its nodes."""
        graph = self.streets.graph
        nodes = np.append(graph.start[self.link], graph.end[self.link])
        return np.divmod(np.unique(np.tile(self.loop, 2) * graph.size + nodes), graph.size)

    @cached_property
    def sizes(self) -> dict[str, Floats]:
        """By the keys of `LOOP_LIMITS`. A secondary outside is fed by the nearest main: by its loop, equally
        by the loops that meet there, or by none if that main is a branch.
        """
        lengths, root, (loop, node) = self.streets.lengths, self.forest.root, self.corners
        at_root = np.bincount(root[root >= 0], self.outside_m[root >= 0], len(root))
        within = self.inside >= 0
        return {
            "loop_main_m": np.bincount(self.loop, lengths[self.link], self.count),
            "loop_secondary_m": np.bincount(self.inside[within], lengths[within], self.count)
            + np.bincount(loop, at_root[node] / np.bincount(node)[node], self.count),
            "loop_area_ha": self._area_m2.clip(min=0) / 1e4,
        }

    def too_big(self, key: str, limit: float) -> Bools:
        return np.asarray(self.sizes[key] > limit + LOOP_LIMITS[key])
