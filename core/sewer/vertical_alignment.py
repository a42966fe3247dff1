"""Diameters and inverts by dynamic programming, from the head of each tree down to its outfall.

For given diameters the highest profile is the cheapest, and follows in one pass downstream, since a manhole
may have a drop. So a state is a size and an exact crown level, not a step of a grid. Each sewer keeps the
states that no other beats in size, level and cost at once. Levels are whole millimetres.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Bools, Floats, Ints
from ..base.progress import Progress
from .size_options import Choices

_MAX_STATES = 150
_LEVEL_STEPS = 60

Price = Callable[[float, Floats, Floats, Floats], Floats]
"""Takes a sewer's length, and its sizes and the depths to its invert at its start and its end, in metres."""


@dataclass
class Site:
    """Each sewer's surroundings, in millimetres."""

    order: Ints
    """The sewers, each after all those above it."""
    below: Ints
    """The sewer that each flows into, or -1."""
    length_m: Floats
    ground: Floats
    """At the starts, above that at the ends."""
    limits: list[tuple[Floats, Floats, Floats]]
    """Places along each sewer from 0 to 1; the highest its crown may be there; and how many times the bore
    it must keep further below that."""
    max_depth: float
    lowest_end: Floats
    """The invert at which an outfall still takes the flow; NaN elsewhere."""
    may_lift: Bools
    has_pump: Bools
    """At the sewer's start."""


@dataclass
class _States:
    size: Ints
    taken: Floats
    """The crown that the sewers above must arrive at or over; minus infinity if a pump lifts their flow."""
    start: Floats
    end: Floats
    cost: Floats

    def take(self, rows: Ints) -> _States:
        return _States(self.size[rows], self.taken[rows], self.start[rows], self.end[rows], self.cost[rows])


@dataclass
class Grades:
    size: Ints
    inv_from_m: Floats
    inv_to_m: Floats
    lifted: Bools


def grade(site: Site, choices: Choices, price: Price, lift_price: Floats, progress: Progress) -> Grades:
    """The fewest sewers too deep, then the fewest pump stations, then the least price.

    `lift_price` is that of a station at each sewer's start, which draws the stations to the small flows.
    """
    return _Grader(site, choices, price, lift_price).run(progress)


class _Grader:
    def __init__(self, site: Site, choices: Choices, price: Price, lift_price: Floats) -> None:
        self.site, self.choices, self.price, self.lift_price = site, choices, price, lift_price
        self.bore = np.ceil(choices.bore_mm - 1e-6)
        self.above: list[list[int]] = [[] for _ in site.below]
        for row, below in enumerate(site.below.tolist()):
            if below >= 0:
                self.above[below].append(row)
        self.states: dict[int, _States] = {}
        # Weights that no saving in price can outweigh.
        deep = np.full(len(choices.sizes), 10.0)
        dearest = np.abs(price(float(site.length_m.mean()), choices.sizes, deep, deep)).max()
        self.pump = float(dearest * len(site.below) + np.abs(lift_price).max()) + 1
        self.breach = 30 * self.pump

    def run(self, progress: Progress) -> Grades:
        order = self.site.order.tolist()
        for done, row in enumerate(order):
            if done % 100 == 0:
                progress(done / len(order))
            self.states[row] = self._thinned(self._extended(row))
        progress(1)
        count = len(order)
        size, taken = np.zeros(count, dtype=int), np.zeros(count)
        crowns = np.zeros((2, count))
        for row in reversed(order):
            states, below = self.states[row], self.site.below[row]
            cost = states.cost
            if below >= 0:
                cost = cost + self.breach * (states.size > size[below])
                cost = np.where(states.end >= taken[below], cost, np.inf)
            best = cost.argmin()
            size[row], taken[row] = states.size[best], states.taken[best]
            crowns[:, row] = states.start[best], states.end[best]
        inv_from, inv_to = (crowns - self.bore[np.arange(count), size]) / 1000
        return Grades(size, inv_from, inv_to, np.isneginf(taken))

    def _extended(self, row: int) -> _States:
        """Every size of this sewer, after every level at which those above may arrive."""
        site, choices = self.site, self.choices
        arriving = [self.states[other] for other in self.above[row]]
        sizes = choices.open_to(row, max((int(states.size.min()) for states in arriving), default=0))
        taken, cost = self._merged(row, arriving, sizes)
        bore = self.bore[row, sizes, None]
        start, end = self._highest(row, sizes, np.where(np.isneginf(taken), np.inf, taken))
        depth_from, depth_to = site.ground[0, row] - start + bore, site.ground[1, row] - end + bore
        cost = cost + self.price(
            site.length_m[row], choices.sizes[sizes, None], depth_from / 1000, depth_to / 1000
        )
        excess = np.maximum(depth_from, depth_to) - site.max_depth
        cost += np.where(excess > 1e-6, self.breach * (1 + excess / 1000), 0)
        cost += self.pump * (end - bore < site.lowest_end[row] - 1e-6)
        size, level = np.indices(cost.shape).reshape(2, -1)
        return _States(sizes[size], taken[level], start.ravel(), end.ravel(), cost.ravel())

    def _merged(self, row: int, arriving: list[_States], sizes: Ints) -> tuple[Floats, Floats]:
        """The levels worth trying, and for each size and level the least cost of all that lies above."""
        if not arriving:
            return np.array([np.inf]), np.zeros((len(sizes), 1))
        taken = np.unique(np.concatenate([states.end for states in arriving]))
        taken = taken[taken <= min(states.end[0] for states in arriving)]
        may_lift, has_pump = self.site.may_lift[row], self.site.has_pump[row]
        if may_lift or has_pump:
            taken = np.append(taken[: 0 if has_pump else None], -np.inf)
        cost = np.zeros((len(sizes), len(taken)))
        for states in arriving:
            narrowing = self.breach * (states.size > sizes[:, None])
            cheapest = np.minimum.accumulate(states.cost + narrowing, axis=1)
            cost += cheapest[:, np.searchsorted(-states.end, -taken, side="right") - 1]
        if may_lift and not has_pump:
            cost[:, -1] += self.pump + self.lift_price[row]
        return taken, cost

    def _highest(self, row: int, sizes: Ints, arriving: Floats) -> tuple[Floats, Floats]:
        """The crowns at both ends."""
        share, level, bores = self.site.limits[row]
        ceiling = level - bores * self.bore[row, sizes, None]
        # Both ends sink alike under a dip, unless the sewer arrives deep enough as it is.
        first, last = ceiling[:, share == 0].min(axis=1), ceiling[:, share == 1].min(axis=1)
        sag = (first[:, None] + (last - first)[:, None] * share - ceiling).max(axis=1)
        start = np.minimum(arriving, np.floor(first - sag + 1e-6)[:, None])
        on = share > 0
        clear = (ceiling[:, None, on] - start[:, :, None] * (1 - share[on])) / share[on]
        end = np.minimum(start - self.choices.min_fall[row, sizes, None], np.floor(clear.min(axis=2) + 1e-6))
        return np.minimum(start, end + self.choices.max_fall[row, sizes, None]), end

    def _thinned(self, states: _States) -> _States:
        """Those not beaten, the highest first. Of very many, the cheapest in each step of level."""
        states = states.take(np.lexsort((states.size, states.cost, -states.end)))
        sizes, column = np.unique(states.size, return_inverse=True)
        cheapest = np.minimum.accumulate(np.where(states.size <= sizes[:, None], states.cost, np.inf), axis=1)
        before = cheapest[column[1:], np.arange(len(column) - 1)]
        kept = np.flatnonzero(np.append(True, states.cost[1:] < before))
        if len(kept) > _MAX_STATES:
            end, column = states.end[kept], column[kept]
            step = ((end[0] - end) * _LEVEL_STEPS / max(end[0] - end[-1], 1)).astype(int)
            # Within a size the cost now falls with the level, so the last of each step is its cheapest.
            last = len(kept) - 1 - np.unique((step * len(sizes) + column)[::-1], return_index=True)[1]
            kept = kept[np.union1d(last, np.unique(column, return_index=True)[1])]
        return states.take(kept)
