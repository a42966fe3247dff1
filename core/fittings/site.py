"""A network being fitted out: what is known of it, and the fittings proposed so far."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree

from ..base.arrays import Bools, Floats, Ints
from ..base.messages import Message
from ..base.messages import translatable as _
from ..corridor.utilities import Conduits
from ..network.fields import CARRIER_ROLES, FITTING_KINDS
from ..network.graph import Forest
from ..network.lines import xy_of
from ..network.network import Network
from ..standards.rules import Rules
from ..tables.features import Features
from ..tables.outcome import Log
from ..tables.reading import read_features
from ..tables.schema import Field, Schema

FITTINGS = {
    "hydrant": (_("Hydrant"), "H"),
    "valve": (_("Isolation valve"), "V"),
    "air_valve": (_("Air valve"), "AV"),
    "vent_stack": (_("Vent stack"), "VS"),
    "washout": (_("Washout"), "W"),
    "meter": (_("Flow meter"), "M"),
    "strainer": (_("Strainer"), "ST"),
    "gauge": (_("Pressure gauge"), "PG"),
    "level_sensor": (_("Level sensor"), "LS"),
    "chlorine_sensor": (_("Chlorine sensor"), "CL"),
    "thrust_block": (_("Thrust block"), "TB"),
    "backfill_stop": (_("Backfill stop"), "BS"),
}
"""Each fitting's name, and how its ids begin."""
NODE_KIND = {kind: kind for kind in FITTING_KINDS} | {"vent_stack": "air_valve"}
"""The fittings that become nodes of the network."""
ROOM_M = 1.0
"""The minimum distance between two nodes on a pipe, which is more than the usual snapping tolerance."""
_NODE_RESULTS = Schema("results", [Field(name, "") for name in ("head_m", "pressure_m", "static_m")])


def node_results(nodes: Features) -> Features:
    """The heads and pressures that an earlier calculation wrote on the nodes."""
    return read_features(nodes.table, _NODE_RESULTS, Log())


@dataclass
class Fitting:
    kind: str
    place: float
    reason: Message
    node: int = -1
    """The node that it is, if that is there already."""
    facts: dict[str, float] = field(default_factory=dict)


@dataclass
class Site:
    network: Network
    water: Conduits
    rules: Rules
    log: Log
    fittings: list[Fitting] = field(default_factory=list)
    _taken: dict[int, list[float]] = field(default_factory=dict)
    _fitted_nodes: set[int] = field(default_factory=set)

    @cached_property
    def results(self) -> Features:
        return node_results(self.network.nodes)

    @cached_property
    def lengths(self) -> Floats:
        """As drawn, since that is where a fitting is put."""
        return self.water.courses.whole.length

    @cached_property
    def is_main(self) -> Bools:
        return self.network.is_pipe & (self.network.pipes["role"] != "service")

    @cached_property
    def is_carrier(self) -> Bools:
        return self.network.is_pipe & self.network.pipes.among("role", CARRIER_ROLES)

    @cached_property
    def from_sources(self) -> Forest:
        """Shortest paths from the sources; in a part without one, from its first node."""
        graph, roots = self.network.graph, self.network.is_source.copy()
        part = graph.components()
        first = np.unique(part, return_index=True)[1]
        roots[first[np.bincount(part, roots) == 0]] = True
        return graph.shortest_forest(roots, self.lengths)

    @cached_property
    def links_at(self) -> list[list[int]]:
        graph = self.network.graph
        found: list[list[int]] = [[] for _node in range(graph.size)]
        for link, ends in enumerate(zip(graph.start.tolist(), graph.end.tolist(), strict=True)):
            for node in ends:
                found[node].append(link)
        return found

    def beyond(self, link: int, node: int) -> int:
        return int(self.network.graph.start[link] + self.network.graph.end[link]) - node

    def place_of(self, link: int, node: int, distance: float = 0.0) -> float:
        """The place on a link at a distance from one of its ends."""
        whole = self.water.courses.whole
        return float(
            whole.start[link] + distance
            if self.network.graph.start[link] == node
            else whole.end[link] - distance
        )

    def already_has(self, kind: str, places: Floats, within: float) -> Bools:
        nodes = self.network.nodes
        existing = xy_of(nodes.geometry[nodes["kind"] == kind])
        if not len(existing) or not len(places):
            return np.zeros(len(places), dtype=bool)
        return np.asarray(cKDTree(existing).query(self.water.courses.xy_at(places))[0] <= within)

    def insert(self, kind: str, place: float, reason: Message, way: int = 0) -> float:
        """Put a new node at the free place nearest to this one, on the same pipe; NaN if there is none.

        A `way` of 1 or -1 allows only places from here onward, or back.
        """
        whole = self.water.courses.whole
        pipe = int(self.water.courses.line_at(np.array([place]))[0])
        taken = self._taken.setdefault(pipe, [whole.start[pipe], whole.end[pipe]])
        free = [
            option
            for option in (place, *(other + step for other in taken for step in (-ROOM_M, ROOM_M)))
            if taken[0] < option < taken[1]
            and way * (option - place) >= 0
            and all(abs(option - other) > ROOM_M - 1e-6 for other in taken)
        ]
        if not free or not self.network.is_pipe[pipe]:
            return math.nan
        place = min(free, key=lambda option: abs(option - place))
        taken.append(place)
        self.fittings.append(Fitting(kind, place, reason))
        return place

    def insert_from(self, kind: str, link: int, node: int, reason: Message) -> bool:
        """Put one on a pipe as near to a node as there is room, going on past short pipes."""
        for _attempt in range(4):
            if not math.isnan(self.insert(kind, self.place_of(link, node), reason)):
                return True
            node = self.beyond(link, node)
            if len(self.links_at[node]) != 2:
                break
            link = sum(self.links_at[node]) - link
        return False

    def insert_or_convert(self, kind: str, place: float, node: int, reason: Message) -> bool:
        """At a plain junction of no more than two pipes, the junction itself becomes the fitting."""
        plain = (
            node >= 0 and self.network.nodes["kind"][node] == "junction" and node not in self._fitted_nodes
        )
        if plain and len(self.links_at[node]) <= 2:
            self._fitted_nodes.add(node)
            self.fittings.append(Fitting(kind, place, reason, node))
            return True
        if not math.isnan(self.insert(kind, place, reason)):
            return True
        return node >= 0 and any(self.insert_from(kind, link, node, reason) for link in self.links_at[node])

    def mark(self, kind: str, node: int, reason: Message) -> None:
        """A fitting at a node that leaves the network as it is."""
        self.fittings.append(Fitting(kind, self.place_of(self.links_at[node][0], node), reason, node))

    def pipe_at(self, places: Floats) -> Ints:
        return self.water.courses.line_at(places)
