"""Choosing the way in which each sewer flows."""

from __future__ import annotations

import heapq
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Bools, Floats
from ..base.progress import Progress
from ..network.graph import Forest, Graph
from .criteria import Criteria
from .hydraulics import Conduits

_LENGTH_WEIGHTS = (0.1, 1.0, 10.0, 1000.0)
_SHARES_OF_DEPTH = (0.0, 0.3, 0.6, 1.0)
_AGAINST_M = 1e6
# These only rank the layouts; the design itself uses the criteria.
_USUAL_SLOPE, _USUAL_SPARE_DEPTH_M, _USUAL_COVER_M, _TRENCH_ALLOWANCE_M, _CONCRETE_B = (
    1 / 300,
    3.0,
    2.0,
    0.7,
    0.35,
)
_LIFTS_IN_ALL_FLOW = 5
"""Lifting the whole flow counts as this many more pump stations."""


@dataclass
class Streets:
    graph: Graph
    length: Floats
    ground: Floats
    is_outlet: Bools
    one_way: Bools
    """Lines that are turned only if nothing else lets them drain."""
    flow_ls: Floats
    """An estimate of what enters at each manhole."""
    sizes: Sizes


@dataclass
class Sizes:
    """Enough of the pipes to compare layouts by, the smallest first."""

    bore: Floats
    capacity_ls: Floats
    slope: Floats
    spare_depth: Floats
    """How far each may sink below its minimum cover."""

    @classmethod
    def of(cls, criteria: Criteria, kind: str, cover: float) -> Sizes:
        dn = np.unique(np.maximum(criteria.listed("sizes_mm"), criteria["min_street_mm"]))
        slope = np.nan_to_num(1 / criteria.banded("min_slope_a", dn), nan=_USUAL_SLOPE)
        slope = np.maximum(slope, _USUAL_SLOPE * dn[0] / dn)  # A size is seldom laid at its very flattest.
        pipes = Conduits("kutter", np.array([_CONCRETE_B]), dn / 1000)
        capacity = pipes.usable_conveyance(criteria.banded(f"{kind}_max_fill", dn)) * np.sqrt(slope)
        spare = np.nan_to_num(criteria["max_depth_m"] - cover - dn / 1000, nan=_USUAL_SPARE_DEPTH_M)
        return cls(dn / 1000, np.maximum.accumulate(1000 * capacity), slope, spare)


def drainage_forest(streets: Streets, progress: Progress) -> Forest:
    """Of several ways to drain every manhole, that with the fewest lifts and then the least digging."""
    scored = []
    for forest in _candidates(streets):
        scored.append((_score(streets, forest), forest))
        progress(len(scored) / len(_LENGTH_WEIGHTS + _SHARES_OF_DEPTH))
    return min(scored, key=lambda pair: pair[0])[1]


def _candidates(streets: Streets) -> Iterator[Forest]:
    graph, count = streets.graph, len(streets.length)
    # Each line twice, leading upstream: first for flow as it is drawn, then against.
    upstream = Graph(graph.size, np.append(graph.end, graph.start), np.append(graph.start, graph.end))
    fall = np.tile(streets.length * streets.sizes.slope[0], 2)
    against = np.append(np.zeros(count), streets.one_way * _AGAINST_M)
    sinking = np.maximum(streets.ground[upstream.start] - streets.ground[upstream.end] + fall, 0)
    every = np.ones(2 * count, dtype=bool)
    forests = [
        *(
            upstream.shortest_forest(streets.is_outlet, sinking + weight * fall + against, one_way=every)
            for weight in _LENGTH_WEIGHTS
        ),
        *(
            _flooded(streets, upstream, fall + against, share * streets.sizes.spare_depth[0])
            for share in _SHARES_OF_DEPTH
        ),
    ]
    for forest in forests:
        forest.link = np.where(forest.link < 0, -1, forest.link % count)
        yield forest


def _flooded(streets: Streets, upstream: Graph, fall: Floats, spare: float) -> Forest:
    """Each manhole takes the way by which the lowest sewer could still reach an outlet within the depth.

    A path's level is no sum of fixed weights, since the depth limit lifts it, so no library search applies.
    """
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


def _score(streets: Streets, forest: Forest) -> tuple[int, float, float]:
    """The lines turned, the lifts and the digging, with each sewer at the minimum slope of a likely size."""
    sizes, flow = streets.sizes, forest.totals(streets.flow_ls)
    size = np.searchsorted(sizes.capacity_ls, flow).clip(max=len(sizes.bore) - 1)
    length = np.where(forest.link >= 0, streets.length[forest.link], 0)
    bore, fall, spare = (
        sizes.bore[size],
        (length * sizes.slope[size]).tolist(),
        sizes.spare_depth[size].tolist(),
    )
    ground, parents = streets.ground.tolist(), forest.parent.tolist()
    level, sunk, lifted = list(ground), np.zeros(len(ground)), np.zeros(len(ground), dtype=bool)
    for node in forest.order()[::-1].tolist():
        if (below := parents[node]) < 0:
            continue
        if ground[below] - (level[node] - fall[node]) > spare[node]:
            lifted[node], level[node] = True, ground[node]
        arriving = min(level[node] - fall[node], ground[below])
        sunk[node] = (ground[node] - level[node] + ground[below] - arriving) / 2
        level[below] = min(level[below], arriving)
    lifts = lifted.sum() + _LIFTS_IN_ALL_FLOW * flow[lifted].sum() / max(streets.flow_ls.sum(), 1e-9)
    digging = length @ ((bore + _TRENCH_ALLOWANCE_M) * (sunk + bore + _USUAL_COVER_M))
    drains = np.flatnonzero(forest.link >= 0)
    turned = streets.one_way[forest.link[drains]] & (streets.graph.start[forest.link[drains]] != drains)
    return int(turned.sum()), round(float(lifts)), float(digging)
