"""Where one pressure zone ends and the next begins. Graph work only; heads are in metres above datum."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ...base.arrays import Bools, Floats, Ints
from ...compliance.limits import PRESSURE_ROUNDING_M
from ...network.graph import Graph, first_of_each
from ...network.network import Network
from ...standards.overrides import Figures
from ...standards.rules import Rules

UNCUTTABLE = 10**6
_TIED = 2**30
_MAIN_PRICE, _SECONDARY_PRICE, _LEG_M_PER_PRICE, _INLET_PRICE = 30, 20, 20, 150
"""A boundary counts for its valves, for the length of its dead legs, and for each part that needs a feed."""
_MAX_JOINS_TRIED = 40
_MIN_LOSS_SHARE = 0.3
"""Beyond a valley, a zone makes do with this share of the usual loss before it gets a main of its own."""


@dataclass
class Hillside:
    """One zone, as part of the whole graph."""

    graph: Graph
    nodes: Bools
    links: Bools
    length: Floats
    price: Ints
    """What it counts to put the boundary on each link."""
    inlets: Bools
    head: float
    need: Floats
    """The minimum head for each node, before losses."""
    top: Floats
    """The maximum."""


@dataclass
class Split:
    lower: Bools
    lower_head: float
    """The minimum static head of any part of the lower zone."""
    outposts: Ints
    """High ground beyond a valley: one node of each such part, which needs a main of its own."""


def cutting_prices(network: Network) -> Ints:
    pipes = network.pipes
    price = np.where(pipes.among("role", ("secondary", "service")), _SECONDARY_PRICE, _MAIN_PRICE)
    price = price + (pipes["length_m"] // _LEG_M_PER_PRICE).astype(int)
    return np.where(network.is_pipe & (pipes["status"] != "cv"), price, UNCUTTABLE)


def even_head(head: float, lowest_top: float, most_drop: float) -> float:
    """The next zone's head when the fall to the lowest is shared by as few zones as will do."""
    fall = head - lowest_top
    return head - fall / max(np.ceil(fall / most_drop - 1e-9), 1)


def max_drop(rules: Rules, figures: Figures) -> float:
    """From one zone's head to the next one's."""
    span = rules["max_pressure_m"] - rules.get("min_pressure_m", 0)
    return float(span - figures["zone_loss_m"] - figures["zone_margin_m"])


def zone_head(head: float, top: float, lowest_top: float, rules: Rules, figures: Figures) -> float:
    """That of the highest zone which a node can bear, as the fall from `head` goes on to be divided."""
    drop, lowest = (
        max(max_drop(rules, figures), 1),
        lowest_top - figures["zone_margin_m"] - PRESSURE_ROUNDING_M,
    )
    while head > top:
        head = even_head(head, lowest, drop)
    return head


def split(side: Hillside, lower_head: float, loss: float, margin: float) -> Split:
    """The cheapest boundary below all that needs the upper head and above all that cannot bear it."""
    graph = side.graph
    too_low = side.nodes & (side.top < side.head) & ~side.inlets
    passable = side.links & ~too_low[graph.start] & ~too_low[graph.end]
    parts = graph.components(passable)
    apart = side.nodes & ~too_low & ~graph.reached(side.inlets, passable)
    wants_head = side.nodes & ~too_low & (side.need + loss > lower_head)
    outposts = np.zeros(0, dtype=int)
    if (apart & wants_head).any():
        conveyed = _conveyed_heads(side) - margin
        starved = np.flatnonzero(apart & wants_head & (side.need + _MIN_LOSS_SHARE * loss > conveyed))
        distance = graph.shortest_forest(side.inlets, side.length, side.links).distance
        marooned = np.flatnonzero(np.isin(parts, parts[starved]) & wants_head)
        outposts = marooned[first_of_each(parts[marooned], distance[marooned])]
        apart &= ~np.isin(parts, parts[outposts])
        asked = np.minimum(side.need + loss, conveyed)[apart & wants_head]
        lower_head = float(asked.max(initial=lower_head))
    roots = side.inlets.copy()
    roots[outposts] = True
    stays = roots | (side.nodes & ~too_low & ~apart & (side.need + loss > lower_head))
    return Split(_in_few_parts(side, roots, stays, too_low), lower_head, outposts)


def high_ground(side: Hillside, too_high: Bools, boosted_head: float) -> Bools:
    """What a booster must feed: these nodes, all that lies behind them, and what shortens the boundary."""
    graph = side.graph
    near = graph.reached(side.inlets, side.links & ~too_high[graph.start] & ~too_high[graph.end])
    return _in_few_parts(side, side.inlets, side.inlets | (near & (side.top < boosted_head)), too_high)


def _in_few_parts(side: Hillside, roots: Bools, stays: Bools, leaves: Bools) -> Bools:
    """The far side, with its parts joined through nodes that may lie on either side wherever that pays."""
    graph = side.graph

    def price_of(far: Bools) -> int:
        parts = np.unique(graph.components(side.links & far[graph.start] & far[graph.end])[far])
        return int(
            side.price[side.links & (far[graph.start] != far[graph.end])].sum() + _INLET_PRICE * len(parts)
        )

    far, tried = beyond(side, roots, stays, leaves), np.zeros(len(side.links), dtype=bool)
    kept = stays & ~far
    free = side.links & ~kept[graph.start] & ~kept[graph.end]
    for _ in range(_MAX_JOINS_TRIED):
        forest = graph.shortest_forest(far, side.length, free)
        part = graph.components(side.links & far[graph.start] & far[graph.end])[forest.root]
        gap = forest.distance[graph.start] + side.length + forest.distance[graph.end]
        gap = np.where(free & ~tried & (part[graph.start] != part[graph.end]), gap, np.inf)
        if np.isinf(gap[link := int(gap.argmin())]):
            break
        tried[link], joined = True, far.copy()
        joined[forest.path_to_root(graph.start[link]) + forest.path_to_root(graph.end[link])] = True
        wider = beyond(side, roots, stays, joined)
        if not (wider & kept).any() and price_of(wider) < price_of(far):
            far = wider
    return far


def beyond(side: Hillside, roots: Bools, stays: Bools, leaves: Bools) -> Bools:
    """The far side of the cheapest boundary that keeps all that stays joined to a root."""
    graph = side.graph
    paths = graph.shortest_forest(roots, side.length, side.links & ~leaves[graph.start] & ~leaves[graph.end])
    stays = stays & (paths.root >= 0)
    while True:
        near = _near_side(side, stays, leaves)
        joined = graph.reached(roots, side.links & near[graph.start] & near[graph.end])
        stranded = stays & ~joined
        if not stranded.any():
            return np.asarray(side.nodes & ~joined)
        stays |= paths.totals(stranded.astype(float)) > 0


def _conveyed_heads(side: Hillside) -> Floats:
    """The maximum head that can reach each node without over-pressing one on the way."""
    return -side.graph.lowest_passes(side.inlets, -np.where(side.inlets, side.head, side.top), side.links)


def _near_side(side: Hillside, stays: Bools, leaves: Bools) -> Bools:
    """Of the minimum cuts, the furthest, so that as little as can be depends on a valve or a pump."""
    graph, links = side.graph, np.flatnonzero(side.links)
    source, sink = graph.size, graph.size + 1
    # The tied nodes are merged into the two terminals.
    node = np.where(stays, source, np.where(leaves, sink, np.arange(graph.size)))
    start, end = node[graph.start[links]], node[graph.end[links]]
    kept = start != end
    ends = (np.append(start[kept], end[kept]), np.append(end[kept], start[kept]))
    summed = sparse.csr_matrix(
        (np.tile(side.price[links][kept], 2).astype(np.int64), ends), shape=(sink + 1,) * 2
    )
    summed.data = summed.data.clip(max=_TIED)
    capacity = summed.astype(np.int32)
    spare = sparse.csr_matrix((capacity - csgraph.maximum_flow(capacity, sink, source).flow) > 0)
    below = np.zeros(sink + 1, dtype=bool)
    below[csgraph.breadth_first_order(spare, sink, return_predecessors=False)] = True
    return np.asarray(side.nodes & ~below[node])
