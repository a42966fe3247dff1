"""Which blocks of a district form each loop, and what that costs, kept up to date as blocks are moved.

Loop 0 is the land outside. A street is a main where the blocks on its two sides differ in their loop. Each
loop, and all of them together, stay one piece without a hole, so the mains are always one looped system.
Prices are in metres of an ordinary main.
"""

from __future__ import annotations

import itertools
import math
from collections import defaultdict
from dataclasses import dataclass

from .catchments import Catchments, excess
from .districts import District

_RIGHT_ANGLE_M = 25.0
"""A main that keeps to one street needs fewer bends, and is easier to find and to shut off."""
_LOOP_M = 60.0
"""The tees and valves of one more loop."""
_FEW_LOOPS, _MANY_LOOPS = 2, 25
_SMALL_PRICE = 1.1
"""A loop pays for each metre by which the rim of a square of its area is short of the usual minimum's.
Otherwise rings round single blocks would meet the limits in name only."""
_LEAD_PRICE = 3.0
"""Per metre of a main without a loop: it carries all the flow, and nothing stands in for it."""
_OVERSIZE_M = 1500.0
"""For the ring round a block that is above the limits by itself."""


@dataclass(frozen=True)
class LoopLimits:
    main_m: float
    secondary_m: float
    area_m2: float
    reach_m: float
    small_m2: tuple[float, float]
    """The usual minimum area, which is only preferred: in a small town, and in a large one."""


class Arrangement:
    """`move` blocks, then `settle` if the price so far leaves a chance, and `keep` or `undo`."""

    def __init__(self, district: District, limits: LoopLimits) -> None:
        self.district, self.limits = district, limits
        count, nodes = len(district.area_m2), len(district.handicap)
        self.sides: list[list[tuple[int, int]]] = [[] for _ in range(count)]
        """Round each block: the link, and the block beyond it."""
        self._within: list[list[int]] = [[] for _ in range(count)]
        self._blocks_at: list[set[int]] = [set() for _ in range(nodes)]
        self._bearings: list[list[float]] = [[] for _ in range(nodes)]
        self._bits: list[list[tuple[int, int]]] = [[] for _ in district.length]
        for link, (left, right) in enumerate(zip(district.left, district.right, strict=True)):
            if left == right:
                self._within[left].append(link)
                continue
            self.sides[left].append((link, right))
            self.sides[right].append((link, left))
            for node, bearing in zip(
                (district.start[link], district.end[link]), district.leaving[link], strict=True
            ):
                self._blocks_at[node] |= {left, right}
                self._bits[link].append((node, 1 << len(self._bearings[node])))
                self._bearings[node].append(bearing)
        self._corners = [
            {
                node: tuple(self._blocks_at[node] - {block})
                for link, _ in sides
                for node, _ in self._bits[link]
            }
            for block, sides in enumerate(self.sides)
        ]
        self._within_m = [sum(district.length[link] for link in links) for links in self._within]
        whole, (low, high) = sum(district.area_m2), limits.small_m2
        self._small_m = 4 * math.sqrt(min(max(low, whole / _MANY_LOOPS), high, whole / _FEW_LOOPS))

        self.loop_of = [0] * count
        self.members: list[set[int]] = [set() for _ in range(count + 1)]
        self.members[0].update(range(count))
        self.rim, self.area, self.inside = ([0.0] * (count + 1) for _ in range(3))
        self.fed, self.far = [0.0] * (count + 1), [0.0] * (count + 1)
        """Each loop's part of what `Catchments` has at the nodes."""
        self._mains_at = [0] * nodes
        self._bends: list[dict[int, float]] = [{0: 0.0} for _ in range(nodes)]
        self._loops_at: list[tuple[int, ...]] = [()] * nodes
        self.outside = Catchments(district, self.loop_of, limits.reach_m)
        self.price = self.faults = self.lead = 0.0
        """Of the loops; the metres by which they miss the limits on secondaries; of the leads to them."""
        self._moves: list[tuple[int, int]] = []
        self._before: dict[int, tuple[float, float]] = {}
        self._moved_price = 0.0
        self._settled: tuple[dict[int, tuple[int, ...]], dict[int, list[float]], float, float] | None = None
        self._rerouted = False

    def is_main(self) -> list[bool]:
        loop_of = self.loop_of
        return [
            loop_of[a] != loop_of[b] for a, b in zip(self.district.left, self.district.right, strict=True)
        ]

    def move(self, block: int, loop: int) -> bool:
        """False, with nothing changed, if that would split or pinch a loop or the whole, or make a hole."""
        old, members = self.loop_of[block], self.members
        if old == loop or not block:
            return False
        if old and len(members[old]) > 1 and not self._touches_once(block, old):
            return False
        if loop and members[loop] and not self._touches_once(block, loop):
            return False
        is_first = not old and len(members[0]) == len(self.loop_of)
        if not (old and loop) and not is_first and not self._touches_once(block, 0):
            return False
        for changed in (old, loop):
            if changed and changed not in self._before:
                self._before[changed] = self._shape_price(changed), self._fault(changed)
        self._moves.append((block, old))
        self._moved_price += self._shift(block, loop)
        return True

    def _touches_once(self, block: int, loop: int) -> bool:
        """Whether the block's rim is two unbroken parts: along this loop, and along all other land."""
        loop_of, sides = self.loop_of, 0
        for _, other in self.sides[block]:
            sides += loop_of[other] == loop
        if sides in (0, len(self.sides[block])):
            return False
        both = 0
        for others in self._corners[block].values():
            first = loop_of[others[0]] == loop
            for other in others:
                if (loop_of[other] == loop) != first:
                    both += 1
                    break
        return both == 2

    def _shift(self, block: int, new: int) -> float:
        district, loop_of, rim, inside = self.district, self.loop_of, self.rim, self.inside
        old, added, mains_at = loop_of[block], 0.0, self._mains_at
        for link, other in self.sides[block]:
            beyond, length = loop_of[other], district.length[link]
            if beyond == old:
                rim[old] += length
                inside[old] -= length
                added += district.price[link]
            else:
                rim[old] -= length
            if beyond == new:
                rim[new] -= length
                inside[new] += length
                added -= district.price[link]
            else:
                rim[new] += length
            if beyond in (old, new):
                for node, bit in self._bits[link]:
                    bends, was = self._bends[node], mains_at[node]
                    mains_at[node] = now = was ^ bit
                    if now not in bends:
                        bends[now] = self._bend_price(node, now)
                    added += bends[now] - bends[was]
        loop_of[block] = new
        added += district.worth[block] * ((not new) - (not old))
        for loop, sign in ((old, -1), (new, 1)):
            self.area[loop] += sign * district.area_m2[block]
            inside[loop] += sign * self._within_m[block]
        self.members[old].remove(block)
        self.members[new].add(block)
        return added

    def _bend_price(self, node: int, mains: int) -> float:
        bearings = [bearing for bit, bearing in enumerate(self._bearings[node]) if mains >> bit & 1]
        turns = (1 + math.cos(a - b) for a, b in itertools.combinations(bearings, 2))
        return _RIGHT_ANGLE_M * min(turns, default=0.0)

    def fits(self, loop: int) -> bool:
        return self.rim[loop] <= self.limits.main_m and self.area[loop] <= self.limits.area_m2

    def _shape_price(self, loop: int) -> float:
        if not self.members[loop]:
            return 0.0
        if not self.fits(loop):
            return _OVERSIZE_M if len(self.members[loop]) == 1 else math.inf
        return _LOOP_M + _SMALL_PRICE * max(self._small_m - 4 * math.sqrt(abs(self.area[loop])), 0.0)

    def _fault(self, loop: int, fed: float = 0.0, far: float = 0.0) -> float:
        load = self.inside[loop] + self.fed[loop] + fed
        return excess(load, self.limits.secondary_m) + self.far[loop] + far

    def added_price(self) -> float:
        """Of the moves so far, without the faults and the leads."""
        return self._moved_price + sum(
            self._shape_price(loop) - before[0] for loop, before in self._before.items()
        )

    def faults_nearby(self) -> float:
        """About the most that the moves so far can cure."""
        if self.faults < 1e-6:
            return 0.0
        near = {
            loop for block, _ in self._moves for node in self._corners[block] for loop in self._loops_at[node]
        }
        return sum(self._before[loop][1] if loop in self._before else self._fault(loop) for loop in near)

    def settle(self) -> tuple[float, float]:
        """What the moves add to the faults, and to the price of the leads."""
        loop_of, outside, loops_at = self.loop_of, self.outside, self._loops_at
        now = {
            node: tuple({loop_of[other] for other in self._blocks_at[node]} - {0})
            for block, _ in self._moves
            for node in self._corners[block]
        }
        crossed = [block for block, old in self._moves if not (old and loop_of[block])]
        at_nodes: dict[int, list[float]] = {}
        self._rerouted, lead = bool(crossed), 0.0
        if crossed:
            at_nodes = outside.update(
                [node for node, loops in now.items() if loops and not loops_at[node]],
                [node for node, loops in now.items() if loops_at[node] and not loops],
                [link for block in crossed for link in (*self._within[block], *dict(self.sides[block]))],
            )
            lead = _LEAD_PRICE * outside.leads_m() - self.lead
        change: dict[int, list[float]] = defaultdict(lambda: [0.0, 0.0])
        for node in now.keys() | at_nodes.keys():
            fed, far, was = outside.fed[node], outside.far[node], loops_at[node]
            more_fed, more_far = at_nodes.get(node, (0.0, 0.0))
            if fed or more_fed:
                for loop in was:
                    entry = change[loop]
                    entry[0] -= fed / len(was)
                    entry[1] -= far / len(was)
                loops = now.get(node, was)
                for loop in loops:
                    entry = change[loop]
                    entry[0] += (fed + more_fed) / len(loops)
                    entry[1] += (far + more_far) / len(loops)
        faults = sum(
            self._fault(loop, *change[loop])
            - (self._before[loop][1] if loop in self._before else self._fault(loop))
            for loop in change.keys() | self._before.keys()
        )
        self._settled = now, change, faults, lead
        return faults, lead

    def keep(self) -> None:
        if self._settled is None:
            raise RuntimeError("The moves are not settled.")
        loops_at, change, faults, lead = self._settled
        self.price += self.added_price()
        self.faults += faults
        self.lead += lead
        for node, loops in loops_at.items():
            self._loops_at[node] = loops
        for loop, (fed, far) in change.items():
            self.fed[loop] += fed
            self.far[loop] += far
        if self._rerouted:
            self.outside.keep()
        self._forget()

    def undo(self) -> None:
        for block, old in reversed(self._moves):
            self._shift(block, old)
        if self._rerouted:
            self.outside.undo()
        self._forget()

    def _forget(self) -> None:
        self._moves, self._before, self._moved_price = [], {}, 0.0
        self._settled, self._rerouted = None, False
