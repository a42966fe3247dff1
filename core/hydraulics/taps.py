"""Withdrawals from inside a pipe, which need no node and so leave the system's matrix as it is."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..base.arrays import Bools, Floats, Ints
from .headloss import Friction


@dataclass
class Taps:
    """One entry for each withdrawal, at most two of them in one pipe and case.

    The link's flow is that at its start, and the loading has the withdrawal as a demand at its end.
    """

    link: Ints
    column: Ints
    share: Floats
    flow: Floats
    from_start: Bools
    """The pipe is shut at its end, so the demand is at its start and the link itself has no flow."""

    @cached_property
    def mate(self) -> Ints:
        """The other tap in the same pipe and case, or -1."""
        order = np.lexsort((self.column, self.link))
        same = np.flatnonzero((np.diff(self.link[order]) == 0) & (np.diff(self.column[order]) == 0))
        mate = np.full(len(order), -1)
        mate[order[same]], mate[order[same + 1]] = order[same + 1], order[same]
        return mate

    @cached_property
    def total(self) -> Floats:
        """All that leaves the tap's pipe."""
        return np.asarray(self.flow + self.flow[self.mate] * (self.mate >= 0))

    @cached_property
    def _taken_before(self) -> Floats:
        other, own = self.share[self.mate], np.arange(len(self.link))
        is_second = (self.mate >= 0) & ((other < self.share) | ((other == self.share) & (self.mate < own)))
        return np.asarray(self.flow[self.mate] * is_second)

    def of_cases(self, columns: Ints) -> Taps | None:
        """The taps of these cases, which may repeat, with their new column numbers."""
        column, tap = np.nonzero(columns[:, None] == self.column)
        if not len(tap):
            return None
        return Taps(self.link[tap], column, self.share[tap], self.flow[tap], self.from_start[tap])

    def entering(self, flows: Floats) -> Floats:
        """The flow at the start of each tap's pipe."""
        return np.asarray(flows[self.link, self.column] + self.total * self.from_start)

    def kinks(self, friction: Friction, flows: Floats) -> tuple[Floats, Floats]:
        """How much steeper the grade line is before each tap than after it, as a loss over the whole pipe;
        and the derivative of that.
        """
        law = friction.select(lambda table: table[self.link, self.column % table.shape[1]][:, None])
        before = self.entering(flows) - self._taken_before
        loss, gradient = law(np.column_stack([before, before - self.flow]))
        return loss[:, 0] - loss[:, 1], gradient[:, 0] - gradient[:, 1]

    def correct(self, friction: Friction, flows: Floats, loss: Floats, gradient: Floats) -> None:
        """Turns the losses of pipes with one flow throughout into those with the taps."""
        beyond = (1 - self.share) * ~self.from_start
        for values, kink in zip((loss, gradient), self.kinks(friction, flows), strict=True):
            np.subtract.at(values, (self.link, self.column), beyond * kink)


def end_flows(flows: Floats, taps: Taps | None) -> tuple[Floats, Floats]:
    """The flow at the start of each link, and at its end."""
    if taps is None:
        return flows, flows
    at_start, at_end, entering = flows.copy(), flows.copy(), taps.entering(flows)
    at_start[taps.link, taps.column], at_end[taps.link, taps.column] = entering, entering - taps.total
    return at_start, at_end


def strongest_flows(flows: Floats, taps: Taps | None) -> Floats:
    """The flow in each link where it is fastest."""
    if taps is None:
        return flows
    strongest, entering = flows.copy(), taps.entering(flows)
    strongest[taps.link, taps.column] = np.where(2 * entering >= taps.total, entering, entering - taps.total)
    return strongest
