"""A rule set's limits at each node and pipe.

Infinite means no limit, and NaN one that needs the population.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Bools, Floats, Objects
from ..base.messages import Message
from ..hydraulics.prepare import Hydraulics
from ..network.fields import CARRIER_ROLES
from ..network.network import Network
from ..standards.rules import Rules

PRESSURE_ROUNDING_M = 0.005
VELOCITY_ROUNDING_MS = 0.0005
"""A value this close to its limit prints as the limit, and passes."""
MARGIN_PER_MS = 10.0
"""Margins are in metres of pressure; this puts velocities on a like scale."""
_LOW_RISE_STOREYS = 2


@dataclass
class Limit:
    value: Floats
    clause: Objects

    @classmethod
    def of(cls, size: int, rules: Rules, key: str, otherwise: float) -> Limit:
        return cls(np.full(size, rules.get(key, otherwise)), np.full(size, rules.clause(key), dtype=object))

    def set(self, where: Bools, value: Floats | float, clause: Message | str) -> None:
        self.value = np.where(where, value, self.value)
        self.clause[where] = clause

    def refine(self, where: Bools, rules: Rules, key: str) -> None:
        """Use a special case of the limit, if the rule set has it."""
        if rules.figures[key].value is not None:
            self.set(where, rules[key], rules.clause(key))


@dataclass
class Limits:
    min_pressure: Limit
    max_pressure: Limit
    max_velocity: Limit
    min_diameter: Limit
    is_served: Bools
    """The nodes whose pressure matters to customers."""
    has_min_pressure: bool
    """Without one, the pressure must only not be negative."""


def is_low_rise(network: Network, storeys: int | None) -> Bools:
    return np.asarray(network.pipes.filled("storeys", storeys or np.nan) <= _LOW_RISE_STOREYS)


def find_limits(hydraulics: Hydraulics, rules: Rules, storeys: int | None = None) -> Limits:
    network = hydraulics.network
    nodes, pipes, graph = network.nodes, network.pipes, network.graph
    has_demand = hydraulics.allocated > 0
    has_demand[hydraulics.demands.node[hydraulics.demands.flow > 0]] = True
    role = network.role
    is_transmission = role == "transmission"
    served = ~network.is_source & (has_demand | graph.touched(network.serves) | (nodes["kind"] == "hydrant"))
    suction = np.zeros(graph.size, dtype=bool)
    suction[graph.start[pipes["kind"] == "pump"]] = True
    default, own = Message("CLAUSE", "Project default"), Message("CLAUSE", "The node's own limit")

    minimum, maximum = (
        Limit.of(graph.size, rules, "min_pressure_m", -np.inf),
        Limit.of(graph.size, rules, "max_pressure_m", np.inf),
    )
    has_minimum = rules.figures["min_pressure_m"].value is not None
    minimum.set(nodes.has("elev_m") & ~suction & (not has_minimum), 0, default)
    if rules.name != "custom":
        minimum.set(~served, 0, default)  # A trunk need not serve, but must not run under vacuum.
        minimum.set(suction & ~has_demand, -np.inf, default)
        conveys = is_transmission | (pipes["role"] == "transmission")
        maximum.set(~served & ~graph.touched(~conveys & network.is_pipe), np.inf, default)
        # A valve or a washout in a trunk is a point of that pipe, which answers only for its class.
        maximum.set(~served & network.in_line_fittings, np.inf, default)
    minimum.set(nodes.has("p_min_m"), nodes["p_min_m"], own)
    maximum.set(nodes.has("p_max_m"), nodes["p_max_m"], own)
    minimum.set(network.is_source, -np.inf, default)
    maximum.set(network.is_source, np.inf, default)

    velocity = Limit.of(len(pipes), rules, "max_velocity_ms", np.inf)
    velocity.refine(is_transmission, rules, "transmission_max_velocity_ms")
    velocity.set(~network.is_pipe, np.inf, default)

    diameter = min_diameters(network, rules, storeys, role == "secondary")
    diameter.set(~network.is_pipe | is_transmission | (role == "service"), 0, default)
    return Limits(
        minimum, maximum, velocity, diameter, served, has_minimum or bool(nodes.has("p_min_m").any())
    )


def min_diameters(network: Network, rules: Rules, storeys: int | None, secondary: Bools) -> Limit:
    """If these pipes are secondaries and all others mains."""
    low_rise = is_low_rise(network, storeys)
    diameter = Limit.of(len(secondary), rules, "min_main_mm", 0)
    diameter.refine(low_rise, rules, "min_main_low_rise_mm")
    diameter.set(secondary, rules.get("min_secondary_mm", 0), rules.clause("min_secondary_mm"))
    diameter.refine(secondary & low_rise, rules, "min_secondary_low_rise_mm")
    return diameter


def max_pressure_along(network: Network, limits: Limits) -> Limit:
    """Between the nodes of each pipe that serves customers: the higher of its two ends' limits."""
    graph, limit = network.graph, limits.max_pressure
    value = np.where(network.is_source, -np.inf, limit.value)
    end = np.where(value[graph.start] > value[graph.end], graph.start, graph.end)
    return Limit(np.where(network.serves, limit.value[end], np.inf), limit.clause[end])


def fire_flows_ls(network: Network, rules: Rules, storeys: int | None) -> Floats:
    """One fire's flow on each pipe."""
    flow = Limit.of(len(network.pipes), rules, "fire_ls", 0)
    flow.refine(is_low_rise(network, storeys), rules, "fire_low_rise_ls")
    flow.refine(~np.isin(network.role, ("main", *CARRIER_ROLES)), rules, "secondary_fire_ls")
    return flow.value
