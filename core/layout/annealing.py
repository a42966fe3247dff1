"""The search for the cheapest arrangement of a district's blocks into loops."""

from __future__ import annotations

import math
import random

from ..base.progress import Progress
from .arrangement import Arrangement, LoopLimits
from .districts import District

_HOT_M, _COLD_M = 140.0, 15.0
_FAULT_PRICES = 0.3, 5.0
"""Of a metre beyond a limit, at first and at last."""
_STAGES = 50


def arrange(
    district: District, limits: LoopLimits, trials: int, seed: int, progress: Progress
) -> Arrangement:
    """Simulated annealing, from a ring round every block."""
    search = _Search(Arrangement(district, limits), random.Random(seed))  # nosec B311
    search.ring_every_block()
    first, last = _FAULT_PRICES
    for stage in range(_STAGES):
        progress(stage / _STAGES)
        share = stage / (_STAGES - 1)
        heat = _HOT_M * (_COLD_M / _HOT_M) ** share if stage < _STAGES - 2 else 0.0
        search.run(trials // _STAGES, heat, first * (last / first) ** share)
    return search.state


class _Search:
    def __init__(self, state: Arrangement, rng: random.Random) -> None:
        self.state, self.rng = state, rng
        district = state.district
        self._borders = [(a, b) for a, b in zip(district.left, district.right, strict=True) if a != b]
        self._borders += [(b, a) for a, b in self._borders]

    def ring_every_block(self) -> None:
        state, queue = self.state, [1]
        for block in queue:
            if not state.loop_of[block] and state.move(block, block):
                queue += [other for _, other in state.sides[block] if other and not state.loop_of[other]]
        state.settle()
        state.keep()

    def run(self, trials: int, heat: float, fault_price: float) -> None:
        state, draw, loop_of, borders = self.state, self.rng.random, self.state.loop_of, self._borders
        for _ in range(trials):
            block, beyond = borders[int(draw() * len(borders))]
            while not block or loop_of[block] == loop_of[beyond]:
                block, beyond = borders[int(draw() * len(borders))]
            kind = draw()
            if kind < 0.5:
                moved = state.move(block, loop_of[beyond])
            elif kind < 0.9:
                moved = self._shift_side(block, loop_of[beyond], 2 + int(draw() * 4))
            elif kind < 0.98:
                moved = self._dissolve(block, loop_of[beyond])
            else:
                moved = self._found(block, 3 + int(draw() * 10))
            if not moved:
                continue
            allowed = -heat * math.log(1 - draw()) - state.added_price()
            if allowed + state.lead + fault_price * state.faults_nearby() > 0:
                faults, lead = state.settle()
                if fault_price * faults + lead < allowed:
                    state.keep()
                    continue
            state.undo()

    def _shift_side(self, block: int, loop: int, count: int) -> bool:
        """Move a row of blocks along the border of two loops, since a straight side gains nothing by one."""
        state, loop_of, old = self.state, self.state.loop_of, self.state.loop_of[block]
        row = [block]
        for member in row:
            for _, other in state.sides[member]:
                is_next = len(row) < count and other and loop_of[other] == old and other not in row
                if is_next and any(loop_of[beyond] == loop for _, beyond in state.sides[other]):
                    row.append(other)
        return self._move_all(row, loop)

    def _dissolve(self, block: int, loop: int) -> bool:
        """Give a whole loop to its neighbour, or to the land outside."""
        state, old = self.state, self.state.loop_of[block]
        if not old:
            return False
        if loop:
            shared = sum(
                state.district.length[link]
                for member in state.members[old]
                for link, other in state.sides[member]
                if state.loop_of[other] == loop
            )
            if state.rim[old] + state.rim[loop] - 2 * shared > state.limits.main_m:
                return False
        return self._move_all(sorted(state.members[old]), loop)

    def _found(self, block: int, count: int) -> bool:
        """Make a new loop of the blocks about this one."""
        state, patch = self.state, [block]
        for member in patch:
            for _, other in state.sides[member]:
                if len(patch) < count and other and other not in patch:
                    patch.append(other)
        return self._move_all(patch, state.members.index(set()))

    def _move_all(self, blocks: list[int], loop: int) -> bool:
        """Those that can go, in whatever order allows it."""
        waiting = blocks
        while len(left := [block for block in waiting if not self.state.move(block, loop)]) < len(waiting):
            waiting = left
        return len(waiting) < len(blocks)
