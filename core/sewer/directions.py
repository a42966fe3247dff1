"""Choosing the way in which each sewer flows."""

from __future__ import annotations

import heapq
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats
from ..network.graph import Forest, Graph
from ..progress import Progress

_LENGTH_WEIGHTS = (0.1, 1.0, 10.0, 1000.0)
_AGAINST_M = 1e6


@dataclass
class Streets:
    graph: Graph
    length: Floats
    ground: Floats
    is_outlet: Bools
    one_way: Bools
    """Lines that are turned only if nothing else lets them drain."""
    slope: float
    """The least slope of the smallest pipe."""
    spare_depth: float
    """How far a sewer may sink below its least cover."""


def drainage_forest(streets: Streets, progress: Progress) -> Forest:
    """Of several ways to drain every manhole, that with the fewest lifts and then the least depth."""
    scored = []
    for forest in _candidates(streets):
        scored.append((_score(streets, forest), forest))
        progress(len(scored) / (len(_LENGTH_WEIGHTS) + 3))
    return min(scored, key=lambda pair: pair[0])[1]


def _candidates(streets: Streets) -> Iterator[Forest]:
    graph, count = streets.graph, len(streets.length)
    # Each line twice, leading upstream: first for flow as it is drawn, then against.
    upstream = Graph(graph.size, np.append(graph.end, graph.start), np.append(graph.start, graph.end))
    fall = np.tile(streets.length * streets.slope, 2)
    against = np.append(np.zeros(count), streets.one_way * _AGAINST_M)
    sinking = np.maximum(streets.ground[upstream.start] - streets.ground[upstream.end] + fall, 0)
    every = np.ones(2 * count, dtype=bool)
    forests = [
        *(
            upstream.shortest_forest(streets.is_outlet, sinking + weight * fall + against, one_way=every)
            for weight in _LENGTH_WEIGHTS
        ),
        *(
            _flooded(streets, upstream, fall + against, share * streets.spare_depth)
            for share in (0.0, 0.3, 1.0)
        ),
    ]
    for forest in forests:
        forest.link = np.where(forest.link < 0, -1, forest.link % count)
        yield forest


def _flooded(streets: Streets, upstream: Graph, fall: Floats, spare: float) -> Forest:
    """Each manhole takes the way by which the lowest sewer could still reach an outlet within the depth."""
    size, floor = upstream.size, (streets.ground - spare).tolist()
    onward: list[list[tuple[int, int, float]]] = [[] for _ in range(size)]
    for link, (low, high, drop) in enumerate(
        zip(upstream.start.tolist(), upstream.end.tolist(), fall.tolist(), strict=True)
    ):
        onward[low].append((high, link, drop))
    forest = Forest(np.full(size, -1), np.full(size, -1), np.full(size, -1), np.zeros(size))
    waiting = [(floor[node], 0.0, node, -1, -1) for node in np.flatnonzero(streets.is_outlet).tolist()]
    heapq.heapify(waiting)
    while waiting:
        level, _tie, node, parent, link = heapq.heappop(waiting)
        if forest.root[node] >= 0:
            continue
        forest.parent[node], forest.link[node] = parent, link
        forest.root[node] = node if parent < 0 else forest.root[parent]
        for high, onward_link, drop in onward[node]:
            if forest.root[high] < 0 and not streets.is_outlet[high]:
                heapq.heappush(
                    waiting, (max(level + drop, floor[high]), level + drop, high, node, onward_link)
                )
    return forest


def _score(streets: Streets, forest: Forest) -> tuple[int, int, float]:
    """The lines turned, the lifts and the extra depth times length, if all were laid at the least slope."""
    ground, length = streets.ground.tolist(), streets.length.tolist()
    parents, links, level = forest.parent.tolist(), forest.link.tolist(), list(ground)
    lifts, digging = 0, 0.0
    for node in forest.order()[::-1].tolist():
        if (below := parents[node]) < 0:
            continue
        fall = length[links[node]] * streets.slope
        if ground[below] - (level[node] - fall) > streets.spare_depth:
            lifts, level[node] = lifts + 1, ground[node]
        arriving = min(level[node] - fall, ground[below])
        digging += (ground[node] - level[node] + ground[below] - arriving) * length[links[node]]
        level[below] = min(level[below], arriving)
    drains = np.flatnonzero(forest.link >= 0)
    turned = streets.one_way[forest.link[drains]] & (streets.graph.start[forest.link[drains]] != drains)
    return int(turned.sum()), lifts, digging
