"""Joining the sources that feed the streets to the network, each by a trunk without customers."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely

from ..base.arrays import Floats, Ints
from ..base.messages import Message
from ..network.cleaning import report
from ..network.fields import CARRIER_ROLES
from ..network.lines import xy_of
from ..network.network import Network
from ..standards.rules import Rules
from ..tables.outcome import Log
from .extend import cover_for, sloping, unused_id, with_links
from .routes import Ceiling, Land, Router

GRADIENT = 0.003
"""The head that a trunk or a gravity main is expected to lose in a metre."""
_WIDENING = 0.35
"""What it costs to widen a street's pipe for the whole flow, over the cost of a trunk."""
_LOOP_WORTH_M = 300.0
"""A trunk goes this much further to reach a loop, so that the town does not hang on a side street."""
_SMALLEST_PART = 0.05
_DETOUR_M = 600.0


@dataclass
class Inlets:
    """The nodes at which a trunk may join, each with its drawback in metres of trunk."""

    nodes: Ints
    handicaps: Floats

    @classmethod
    def of(cls, network: Network, min_share: float = _SMALLEST_PART) -> Inlets:
        """Only parts of the network with this share of the demand count, and the largest."""
        graph, nodes, pipes = network.graph, network.nodes, network.pipes
        usable = ~network.is_closed & (network.role != "transmission")
        xy, part, demand = xy_of(nodes.geometry), graph.components(usable), node_demands(network)
        totals = np.bincount(part, demand)
        centres = np.zeros(graph.size, dtype=bool)
        for label in np.flatnonzero(totals >= min(min_share * totals.sum(), totals.max())).tolist():
            rows = np.flatnonzero(part == label)
            middle = np.average(xy[rows], axis=0, weights=demand[rows])
            centres[rows[np.hypot(*(xy[rows] - middle).T).argmin()]] = True
        way = graph.shortest_forest(centres, pipes["length_m"], usable).distance
        drawn_for_it = pipes.is_own("role") & pipes.among("role", CARRIER_ROLES) & usable
        sound = graph.touched(drawn_for_it | (usable & ~graph.bridges(usable)))
        rows = np.flatnonzero(np.isfinite(way) & (nodes["kind"] == "junction"))
        if not len(rows):
            rows = np.flatnonzero(np.isfinite(way) & ~network.is_source)
        return cls(rows, (_WIDENING * way + _LOOP_WORTH_M * ~sound)[rows])


def node_demands(network: Network) -> Floats:
    """At the peak hour in L/s; or, if there is none yet, each node's length of street."""
    nodes, graph = network.nodes, network.graph
    demand = (nodes.filled("alloc_ls", 0) + nodes.filled("demand_ls", 0)).clip(min=0) * ~network.is_source
    if demand.any():
        return np.asarray(demand)
    return np.bincount(np.append(graph.start, graph.end), np.tile(network.pipes["length_m"], 2), graph.size)


def grade_line(xy: Floats, level: float, gradient: float = GRADIENT) -> Ceiling:
    return lambda points: level - gradient * np.hypot(*(points - xy).T)


def router_for(network: Network, land: Land, margin: float = _DETOUR_M) -> Router:
    """Its places are the network's nodes."""
    return Router(land, network.pipes.geometry, xy_of(network.nodes.geometry), margin)


def with_trunks(network: Network, sources: Ints, land: Land, rules: Rules, log: Log) -> Network:
    """The `sources` are nodes without a pipe."""
    inlets, router = Inlets.of(network), router_for(network, land)
    for source in sources.tolist():
        level = np.fmin(network.nodes["level_m"], network.nodes["min_lvl_m"])[source]
        ceiling = grade_line(router.xy[source], np.nan_to_num(level, nan=router.ground[source]))
        line, inlet = router.route(source, inlets.nodes, inlets.handicaps, ceiling)
        network = with_trunk(network, source, inlet, line, rules, log)
    return network


def with_trunk(
    network: Network, source: int, inlet: int, line: shapely.LineString, rules: Rules, log: Log
) -> Network:
    if network.terrain is None:
        nodes = network.nodes
        levels = [nodes[name][source] for name in ("level_m", "min_lvl_m", "elev_m", "ground_m")]
        line = sloping(line, np.fmin.reduce(levels) - rules["cover_m"], nodes["elev_m"][inlet])
    fields = {"id": unused_id(network, "T"), "role": "trunk", "density_k": 0}
    grown = with_links(
        network, [(line, source, inlet, fields | {"cover_m": cover_for(network, line, rules)})], rules
    )
    message = Message(
        "PIPE_ADDED",
        "This pipe of {length:.1f} m was added to join {node} to the network. Check its route and size.",
        length=line.length,
        node=network.nodes["id"][source],
    )
    report(log, grown.pipes, len(network.pipes), message, value=line.length)
    return grown
