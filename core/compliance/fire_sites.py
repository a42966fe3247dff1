"""Where fires burn: at each hydrant, and along the served streets that no hydrant reaches (§1.3.2.5.2)."""

from __future__ import annotations

from functools import cached_property
from typing import NamedTuple

import numpy as np
import shapely

from ..base.arrays import Bools, Floats, Ints
from ..network.lines import Vertices, xy_of
from ..network.network import Network
from ..network.pipe_profile import runs_backwards
from ..standards.rules import Rules

_LONGEST_STRETCH_M = 200.0
_REACH_ROUNDING_M = 0.05
_CROSSING_STEPS = np.linspace(0, 1, 64)
_JUST_BEYOND_M = 0.02


class Fire(NamedTuple):
    """At a node, or else at a share of a pipe's length from its start node. The flow is in m³/s."""

    flow: float
    node: int = -1
    link: int = -1
    share: float = 0.0


def dead_legs(network: Network, cut_off: Bools) -> Bools:
    """The pipes that end at a shut valve and have water from their other end."""
    graph, nodes = network.graph, network.nodes
    shut = (nodes["status"] == "closed") & (nodes["kind"] == "valve")
    live = (shut[graph.start] & ~cut_off[graph.end]) | (shut[graph.end] & ~cut_off[graph.start])
    return np.asarray(network.is_pipe & (network.pipes["status"] != "closed") & live)


def node_flows(network: Network, pipe_flows_ls: Floats) -> Floats:
    """The flow of a fire at each node. A hydrant on a lead has that of the street that the lead joins."""
    graph, lead = network.graph, network.role == "service"
    street = graph.shortest_forest(graph.touched(~lead), network.pipes["length_m"], lead).root
    on_streets, on_any = (graph.greatest_around(flows, 0) for flows in (pipe_flows_ls * ~lead, pipe_flows_ls))
    return np.where(street >= 0, on_streets[street], on_any) / 1000


class FireSites:
    """`fires` are the sites that are always solved: hydrants, junctions out of their reach, and the ends of
    the stretches of street between. Stretch `i` runs along `link[i]` over `shares[i]`, from one of the
    sites `ends[i]` to the other.
    """

    def __init__(
        self, network: Network, rules: Rules, usable: Bools, cut_off: Bools, pipe_flows_ls: Floats
    ) -> None:
        graph, pipes = network.graph, network.pipes
        self.pipe_flow, self.separation = pipe_flows_ls / 1000, rules["fire_separation_m"]
        self.reach = rules["hydrant_low_m"] / 2
        is_lead = network.role == "service"
        wet, is_street = ~network.is_source & ~cut_off, network.serves & ~is_lead
        self.is_hydrant = (network.nodes["kind"] == "hydrant") & wet
        # A hose follows the street, whatever the valves under it do; a hydrant's own lead adds nothing.
        self.lengths = pipes["length_m"]
        hose = self.lengths * (network.is_pipe & ~is_lead)
        spare = self.reach + _REACH_ROUNDING_M - graph.shortest_forest(self.is_hydrant, hose).distance
        burns = self.is_hydrant | (graph.touched(is_street) & wet & (spare < 0))
        system = graph.components(usable)
        has_streets = np.bincount(system, burns | (graph.touched(is_street) & wet))[system] > 0
        burns |= wet & ~has_streets & (graph.degree() == 1)
        flows = node_flows(network, pipe_flows_ls)
        self.fires = [Fire(float(flows[node]), node) for node in np.flatnonzero(burns).tolist()]

        length = np.maximum(self.lengths, 1e-9)
        low, high = spare[graph.start].clip(min=0) / length, 1 - spare[graph.end].clip(min=0) / length
        self._unreached, self._graph = np.column_stack([low, high]), graph
        open_street = is_street & (usable | dead_legs(network, cut_off))
        links = np.flatnonzero(open_street & (high > low))
        self.shut_streets = is_street & ~open_street & ~(cut_off[graph.start] & cut_off[graph.end])
        """Closed as a whole, so that nothing tells from which end a point of them has its water."""
        parts = np.ceil((high - low)[links] * length[links] / _LONGEST_STRETCH_M).astype(int)
        self.link = np.repeat(links, parts)
        part = np.arange(len(self.link)) - np.repeat(np.cumsum(parts) - parts, parts)
        cuts = (part[:, None] + [0, 1]) / np.repeat(parts, parts)[:, None]
        self.shares = (low[self.link, None] * (1 - cuts) + high[self.link, None] * cuts).round(9)
        self.ends = self._sites_at_ends(network, burns)
        self._index_geometry(network)
        self.xy = np.array([self.place(fire) for fire in self.fires]).reshape(-1, 2)
        self.flows = np.array([fire.flow for fire in self.fires])

    def _sites_at_ends(self, network: Network, burns: Bools) -> Ints:
        numbers = {fire: number for number, fire in enumerate(self.fires)}
        at_node = np.where(burns, np.cumsum(burns) - 1, -1)
        ends = np.select(
            [self.shares == 0, self.shares == 1],
            [at_node[network.graph.start[self.link], None], at_node[network.graph.end[self.link], None]],
            -1,
        )
        for stretch, side in np.argwhere(ends < 0).tolist():
            fire = self.in_pipe(int(self.link[stretch]), self.shares[stretch, side])
            ends[stretch, side] = numbers.setdefault(fire, len(numbers))
        self.fires = list(numbers)
        return ends

    def _index_geometry(self, network: Network) -> None:
        shapes, self._node_xy = network.pipes.geometry, xy_of(network.nodes.geometry)
        vertices = Vertices.of(shapes)
        self._backwards, self._corners = runs_backwards(network), vertices.xyz[:, :2].T.copy()
        self._keys = (
            2 * vertices.line + vertices.chainage / np.maximum(shapely.length(shapes), 1e-9)[vertices.line]
        )

    def in_pipe(self, link: int, share: float) -> Fire:
        return Fire(float(self.pipe_flow[link]), link=link, share=round(float(share), 9))

    def _along(self, link: int, shares: Floats) -> Floats:
        keys = 2 * link + (1 - shares if self._backwards[link] else shares)
        return np.column_stack([np.interp(keys, self._keys, axis) for axis in self._corners])

    def place(self, fire: Fire) -> Floats:
        if fire.node >= 0:
            return np.asarray(self._node_xy[fire.node])
        return np.asarray(self._along(fire.link, np.array([fire.share]))[0])

    def burns_at(self, link: int, share: float) -> bool:
        return bool(self._unreached[link, 0] <= share <= self._unreached[link, 1] and link in self._links)

    @cached_property
    def _links(self) -> frozenset[int]:
        return frozenset(self.link.tolist())

    def are_apart(self, first: Fire, second: Fire) -> bool:
        return bool(np.hypot(*(self.place(first) - self.place(second))) >= self.separation)

    def beside(self, fire: Fire, step_m: float) -> list[Fire]:
        """The fires a step away along the streets."""
        places = [(fire.link, fire.share, way) for way in (-1, 1)]
        if fire.node >= 0:
            places = [
                (link, side, 1 - 2 * side)
                for side, ends in enumerate((self._graph.start, self._graph.end))
                for link in np.flatnonzero(ends == fire.node).tolist()
                if self.burns_at(link, side)
            ]
        return [
            self.in_pipe(
                link, np.clip(share + way * step_m / max(self.lengths[link], 1e-9), *self._unreached[link])
            )
            for link, share, way in places
        ]

    def partners(self, first: Fire, harm: Floats, count: int) -> list[tuple[Fire, float]]:
        """The most harmful fires far enough from the first, with their harm, given that of each site.

        Along a stretch the harm lies between that of its ends, so besides the sites only the points at
        exactly the separation can be the worst.
        """
        centre = self.place(first)
        beyond = np.hypot(*(self.xy - centre).T) - self.separation
        sides = beyond[self.ends]
        crossed = np.flatnonzero((sides[:, 0] < 0) != (sides[:, 1] < 0))
        weight = sides[crossed, 0] / (sides[crossed, 0] - sides[crossed, 1])
        ends = self.ends[crossed]
        at_ends = harm[ends] * self.pipe_flow[self.link[crossed], None] / np.maximum(self.flows[ends], 1e-12)
        harms = np.append(
            np.where(beyond >= 0, harm, -np.inf), at_ends[:, 0] * (1 - weight) + at_ends[:, 1] * weight
        )
        found = []
        for _ in range(count):
            best = int(harms.argmax())
            if harms[best] == -np.inf:
                break
            fire = self.fires[best] if best < len(harm) else self._crossing(crossed[best - len(harm)], centre)
            found.append((fire, float(harms[best])))
            harms[best] = -np.inf
        return found

    def _crossing(self, stretch: int, centre: Floats) -> Fire:
        """The point of a stretch that is just far enough from the centre."""
        link, shares = int(self.link[stretch]), np.interp(_CROSSING_STEPS, [0, 1], self.shares[stretch])
        beyond = np.hypot(*(self._along(link, shares) - centre).T) - self.separation - _JUST_BEYOND_M
        if beyond[0] > beyond[-1]:
            shares, beyond = shares[::-1], beyond[::-1]
        step = int((beyond >= 0).argmax())
        if step == 0:
            return self.in_pipe(link, shares[0 if beyond[0] >= 0 else -1])
        return self.in_pipe(
            link, float(np.interp(0, beyond[step - 1 : step + 1], shares[step - 1 : step + 1]))
        )
