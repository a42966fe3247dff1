"""The pressure zones that a network has as it stands."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Bools, Floats, Ints
from ...compliance.limits import Limits, find_limits, max_pressure_along
from ...hydraulics.prepare import Hydraulics, prepare
from ...hydraulics.steady import static_heads
from ...network.network import Network
from ...standards.rules import Rules
from ...tables.outcome import Log
from .relief import Relief


@dataclass
class Standing:
    """A network's zones as they are, without demand."""

    hydraulics: Hydraulics
    static: Floats
    need: Floats
    top: Floats
    """The minimum and the maximum head that each node's limits allow. A pipe's higher end also stands for
    its highest point, and its lower end for its lowest.
    """
    limits: Limits
    served: Bools
    within: Bools
    """The links that join nodes of one zone."""
    zone: Ints
    """Numbered from 1, the highest first; 0 for a node without water or on a transmission main alone."""
    inlets: Bools

    @classmethod
    def of(cls, network: Network, rules: Rules, relief: Relief) -> Standing:
        everything = np.ones(len(network.pipes), dtype=bool)
        hydraulics, graph, pipes = prepare(network, Log(), everything), network.graph, network.pipes
        still = hydraulics.loading(
            np.zeros(graph.size), hydraulics.levels(0), hydraulics.first_states(), False
        )
        static = static_heads(hydraulics, still)
        limits, elevation = find_limits(hydraulics, rules), network.nodes["elev_m"]
        need, top = elevation + limits.min_pressure.value, elevation + limits.max_pressure.value
        _allow_for_pipes(network, limits, *relief.of(network), need, top)
        divides = pipes.among("kind", ("prv", "pump", "pbv")) & (pipes["status"] != "fully_open")
        divides |= network.is_pipe & (network.role == "transmission")
        within = ~network.is_closed & ~divides
        fed = np.zeros(graph.size, dtype=bool)
        fed[graph.end[divides & ~network.is_pipe & ~network.is_closed]] = True
        inlets = network.is_source | fed | graph.touched(divides & network.is_pipe & ~network.is_closed)

        part, wet = graph.components(within), ~np.isnan(static) & graph.touched(within | network.is_dead_leg)
        heads = np.full(part.max() + 1, -np.inf)
        np.maximum.at(heads, part[wet], static[wet].round(2))
        rank = np.argsort(np.argsort(-heads, kind="stable")) + 1
        need, top = np.where(np.isnan(need), -np.inf, need), np.where(np.isnan(top), np.inf, top)
        return cls(
            hydraulics,
            static,
            need,
            top,
            limits,
            limits.is_served,
            within,
            np.where(wet, rank[part], 0),
            inlets,
        )

    @property
    def zone_of_pipes(self) -> Ints:
        """0 for a link between zones."""
        network = self.hydraulics.network
        ends = np.maximum(self.zone[network.graph.start], self.zone[network.graph.end])
        return np.where(self.within | network.is_dead_leg, ends, 0)

    @property
    def peak_demand(self) -> Floats:
        return np.asarray(self.hydraulics.own_demand(self.hydraulics.peak_time()) + self.hydraulics.allocated)


def _allow_for_pipes(
    network: Network, limits: Limits, lowest: Floats, highest: Floats, need: Floats, top: Floats
) -> None:
    graph, nodes = network.graph, network.nodes
    start, end = graph.start, graph.end
    # Neither a source nor a closed valve belongs to a zone, so the pipe's other end takes its place.
    apart = network.is_source | network.is_shut_valve
    level = np.where(apart, np.inf, nodes["elev_m"])
    lower = np.where(level[start] <= level[end], start, end)
    at_valve = np.where(network.is_shut_valve, nodes["elev_m"], np.nan)
    at_valve = np.where(network.is_dead_leg, np.fmax(at_valve[start], at_valve[end]), np.nan)
    lowest, highest = np.fmin(lowest, at_valve), np.fmax(highest, at_valve)
    allowed = np.where(apart[lower], np.nan, lowest + max_pressure_along(network, limits).value)
    np.fmin.at(top, lower, allowed)
    minimum = np.minimum(limits.min_pressure.value[start], limits.min_pressure.value[end])
    needed = highest + np.where(network.serves, minimum, np.minimum(minimum, 0))
    np.fmax.at(need, start + end - lower, np.where(apart[start] | apart[end], np.nan, needed))
    np.fmax.at(need, lower, np.where(network.is_dead_leg & ~apart[lower], needed, np.nan))
