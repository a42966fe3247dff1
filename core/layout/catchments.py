"""The streets outside the loops: how far each is from one, and through which node it is fed.

This follows `network.loops` while blocks join and leave the loops, touching only what changes.
"""

from __future__ import annotations

import heapq
import math
from collections import defaultdict
from collections.abc import Iterable

from .districts import District

_FAULT_M = 40.0
"""Added to any excess, so that a slight one is not worth keeping."""


def excess(value: float, limit: float) -> float:
    return value - limit + _FAULT_M if value > limit else 0.0


class Catchments:
    def __init__(self, district: District, loop_of: list[int], reach_m: float) -> None:
        self.district, self.loop_of, self.reach_m = district, loop_of, reach_m
        count = len(district.handicap)
        self.around: list[list[tuple[int, float, int]]] = [[] for _ in range(count)]
        for link, (a, b, length) in enumerate(
            zip(district.start, district.end, district.length, strict=True)
        ):
            self.around[a].append((b, length, link))
            self.around[b].append((a, length, link))
        self.distance, self.root = [math.inf] * count, [-1] * count
        self.fed, self.far = [0.0] * count, [0.0] * count
        """At each root: the length outside that it feeds, and the sum of that pipe's excess distances."""
        self._shares = [(0, 0.0, 0, 0.0, 0.0)] * len(district.length)
        self._old_nodes: dict[int, tuple[float, int]] = {}
        self._old_shares: list[tuple[int, tuple[int, float, int, float, float]]] = []
        self._change: dict[int, list[float]] = {}

    def leads_m(self) -> float:
        """The single mains from the ports to the loops."""
        return sum(
            self.distance[node] - self.district.handicap[self.root[node]] for node in self.district.ports
        )

    def update(self, gained: list[int], lost: list[int], links: Iterable[int]) -> dict[int, list[float]]:
        """Take in the nodes that joined or left the loops, and the links that may have. Returns by how much
        `fed` and `far` would change, which `keep` makes final and `undo` drops.
        """
        distance, root, around = self.distance, self.root, self.around
        old = self._old_nodes = {}
        orphans = list(lost)
        for node in lost:
            old[node] = distance[node], node
            distance[node], root[node] = math.inf, -1
        queue = []
        for node in orphans:
            for other, length, _ in around[node]:
                if root[other] == old[node][1]:
                    old[other] = distance[other], root[other]
                    distance[other], root[other] = math.inf, -1
                    orphans.append(other)
                elif root[other] >= 0 and root[other] not in old:
                    queue.append((distance[other] + length, node, root[other]))
        queue += [(self.district.handicap[node], node, node) for node in gained]
        heapq.heapify(queue)
        while queue:
            reached, node, source = heapq.heappop(queue)
            if reached < distance[node]:
                if node not in old:
                    old[node] = distance[node], root[node]
                distance[node], root[node] = reached, source
                for other, length, _ in around[node]:
                    if reached + length < distance[other]:
                        heapq.heappush(queue, (reached + length, other, source))
        return self._share({link for node in old for _, _, link in around[node]}.union(links))

    def _share(self, links: set[int]) -> dict[int, list[float]]:
        district, loop_of, shares = self.district, self.loop_of, self._shares
        distance, root, handicap = self.distance, self.root, district.handicap
        change: dict[int, list[float]] = defaultdict(lambda: [0.0, 0.0])
        self._old_shares, self._change = [], change
        for link in links:
            a, b, length = district.start[link], district.end[link], district.length[link]
            first, second = root[a], root[b]
            if first < 0:
                continue
            here, there = distance[a] - handicap[first], distance[b] - handicap[second]
            by_first = by_second = far = 0.0
            if not (loop_of[district.left[link]] or loop_of[district.right[link]]):
                by_first = (length + there - here) / 2
                by_second = length - by_first
                if district.needs_main[link]:
                    far = excess(here + by_first, self.reach_m)
            was, now = shares[link], (first, by_first, second, by_second, far)
            if was != now:
                self._old_shares.append((link, was))
                shares[link] = now
                entry = change[was[0]]
                entry[0] -= was[1]
                entry[1] -= was[4]
                change[was[2]][0] -= was[3]
                entry = change[first]
                entry[0] += by_first
                entry[1] += far
                change[second][0] += by_second
        return change

    def keep(self) -> None:
        for node, (fed, far) in self._change.items():
            self.fed[node] += fed
            self.far[node] += far

    def undo(self) -> None:
        for node, (distance, root) in self._old_nodes.items():
            self.distance[node], self.root[node] = distance, root
        for link, share in self._old_shares:
            self._shares[link] = share
