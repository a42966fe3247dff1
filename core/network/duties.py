"""What each pipe does. That, and not the role typed for it, decides which limits apply to it."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ..base.arrays import Bools, Objects
from .fields import CARRIER_ROLES

if TYPE_CHECKING:
    from .network import Network

_SHARED_SERVICE_M = 100.0
"""Service pipes that are longer than this in all, and feed several customers, are a street's pipes."""


def taps(network: Network) -> Bools:
    """The nodes where water is taken: those with a demand, and hydrants."""
    nodes = network.nodes
    found = (nodes["demand_ls"] > 0) | (nodes["alloc_ls"] > 0) | (nodes["kind"] == "hydrant")
    if further := {demand.node for demand in network.model.demands if demand.flow_ls > 0}:
        found |= np.array([name in further for name in nodes["id"].tolist()])
    return np.asarray(found & ~network.is_source)


def roles_in_effect(network: Network) -> Objects:
    role, graph, tapped = network.pipes["role"].copy(), network.graph, taps(network)
    if not tapped.any():
        return role
    is_source, usable = network.is_source, ~network.is_closed
    part = graph.parts_between(is_source, usable)

    def anywhere(links: Bools) -> Bools:
        return np.asarray(np.bincount(part, links & usable)[part] > 0)

    delivers = anywhere(tapped[graph.start] | tapped[graph.end])
    role[delivers & (role == "transmission")] = "trunk"
    at_source = is_source[graph.start].astype(int) + is_source[graph.end]
    joins_sources = np.bincount(part, at_source * usable)[part] > 1
    role[joins_sources & ~delivers & ~anywhere(_is_street(network) & (at_source < 2))] = "transmission"
    if (role == "service").any():
        role[_carries_a_street(network, tapped)] = "secondary"
    return role


def serving(network: Network) -> Bools:
    """The pipes along which customers are connected.

    A trunk is one where it runs between served nodes and no street accounts for the tap at one of them,
    unless its `density_k` is 0.
    """
    graph, tapped = network.graph, taps(network)
    carrier = np.isin(roles_in_effect(network), CARRIER_ROLES)
    streets = network.is_pipe & ~carrier
    on_street = graph.touched(streets)
    own_tap, served = tapped & ~on_street, (tapped | on_street) & ~network.is_source
    lined = (own_tap[graph.start] | own_tap[graph.end]) & served[graph.start] & served[graph.end]
    return np.asarray(streets | (network.is_pipe & lined & (network.pipes["density_k"] != 0)))


def _is_street(network: Network) -> Bools:
    """By its fields, a pipe that takes a share of the demand."""
    pipes = network.pipes
    return np.asarray(network.is_pipe & ~pipes.among("role", CARRIER_ROLES) & (pipes["density_k"] != 0))


def _carries_a_street(network: Network, tapped: Bools) -> Bools:
    """The service pipes that lie in a loop, or lead on to other pipes or to a row of customers."""
    graph, pipes, usable = network.graph, network.pipes, ~network.is_closed
    service = pipes["role"] == "service"
    forest = graph.shortest_forest(network.is_source, pipes["length_m"], usable)
    fed = forest.link >= 0
    others = forest.totals((fed & (network.is_pipe & ~service)[forest.link]).astype(float))
    customers = forest.totals(tapped.astype(float))
    length = forest.totals(np.where(fed, pipes["length_m"][forest.link], 0))
    carries = usable & ~graph.bridges(usable, network.is_source)
    carries[forest.link[fed & ((others > 0) | ((customers > 1) & (length > _SHARED_SERVICE_M)))]] = True
    return np.asarray(service & carries)
