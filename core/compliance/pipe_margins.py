"""The pressure to spare inside each pipe, for many load cases at once."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Bools, Floats, Ints
from ..base.messages import Message
from ..hydraulics.headloss import Friction
from ..hydraulics.system import CLOSED, Solution
from ..hydraulics.taps import Taps
from ..network.graph import first_of_each
from ..network.pipe_profile import Profile
from .limits import Limits
from .load_cases import LoadCases

_STEEPEST_M = 2e4
"""No grade line falls more than this over one pipe."""
_PROUD_M = 1e-3


class Hull:
    """For each of some pipes, the points that a straight grade line can come nearest to from above."""

    def __init__(self, row: Ints, share: Floats, head: Floats) -> None:
        """`head` is the one needed at each point. The points are in order of row and share."""
        while True:
            slope = np.diff(head) / np.maximum(np.diff(share), 1e-12)
            hidden = (row[:-2] == row[2:]) & (slope[:-1] <= slope[1:])
            if not hidden.any():
                break
            kept = np.concatenate([[True], ~hidden, [True]])
            row, share, head = row[kept], share[kept], head[kept]
        self.share, self.head, self.rows = share, head, np.unique(row)
        onward = np.where(
            np.diff(row, append=-1) == 0, np.append(slope, 0).clip(-_STEEPEST_M, _STEEPEST_M), -_STEEPEST_M
        )
        self._keys = 4 * _STEEPEST_M * row - onward

    def nearest(self, start_head: Floats, end_head: Floats) -> tuple[Floats, Floats]:
        """The least head to spare and its place, for each of `rows` in each case."""
        rise = end_head - start_head
        slope = np.clip(np.where(np.isnan(rise), 0, rise), 1 - _STEEPEST_M, _STEEPEST_M - 1)
        point = np.searchsorted(self._keys, 4 * _STEEPEST_M * self.rows[:, None] - slope)
        share = self.share[point]
        return start_head + share * rise - self.head[point], share


@dataclass
class Spare:
    """A row for each watched pipe and a column for each case."""

    margin: Floats
    """Infinite where there is nothing to judge."""
    share: Floats
    sag: Floats
    """How far fires in the pipe itself pull the grade line under its chord at that place."""
    tap_head: Floats


class PipeMargins:
    """Watches the pipes whose minimum pressure can be broken between nodes that keep theirs."""

    def __init__(self, cases: LoadCases, limits: Limits) -> None:
        network, graph, profile = cases.network, cases.network.graph, cases.profile
        self.cases, ends = cases, np.stack([graph.start, graph.end])
        self._serves = network.serves
        self.end_limits = _end_limits(cases, limits)
        levels, at_source = network.nodes["elev_m"][ends], network.is_source[ends]
        # Without a profile, a source's own level says little about the pipe that leaves it.
        levels = np.where(at_source, np.fmin(levels, levels[::-1]), levels)
        wet = network.is_pipe & ~cases.cut_off[ends].all(axis=0) & np.isfinite(self.end_limits).all(axis=0)
        needed = profile.axis + _between(self.end_limits, profile.line, profile.share)
        held_by_nodes = (
            (limits.min_pressure.value[ends] >= self.end_limits) & ~cases.cut_off[ends] & cases.usable
        ).all(axis=0)
        chord = _between(levels + self.end_limits, profile.line, profile.share)
        proud = wet[profile.line] & ~(held_by_nodes[profile.line] & (needed <= chord + _PROUD_M))
        watched = np.bincount(profile.line[proud], minlength=len(wet)) > 0
        if cases.sites:
            watched[cases.sites.link] = True
        self.links = np.flatnonzero(watched)
        self.row_of = np.where(watched, np.cumsum(watched) - 1, -1)
        self.start, self.end = ends[:, self.links]
        self.hull = Hull(self.row_of[profile.line[proud]], profile.share[proud], needed[proud])
        self.points = _with_ends(profile.where(watched[profile.line]), self.links, levels)
        self._keys = 2 * self.points.line + self.points.share
        self._usually_wet = ~cases.cut_off[ends[:, self.links], None]
        self._stays_filled = (~cases.usable | cases.system.is_check_valve)[self.links, None]

    def __len__(self) -> int:
        return len(self.links)

    def axis_at(self, link: Ints, share: Floats) -> Floats:
        return (
            np.interp(2 * link + share, self._keys, self.points.axis) if len(self._keys) else share * np.nan
        )

    def limit_at(self, link: Ints, share: Floats) -> Floats:
        return _between(self.end_limits, link, share)

    def clause_of(self, link: int) -> Message | str:
        if self._serves[link]:
            return self.cases.rules.clause("min_pressure_m")
        return Message("CLAUSE", "Project default")

    def needed_at(self, link: Ints, share: Floats) -> Floats:
        return np.asarray(self.axis_at(link, share) + self.limit_at(link, share))

    def end_heads(self, solution: Solution) -> tuple[Floats, Floats]:
        """A pipe that is shut at one end stands under the head of the other; one out of service has none."""
        start, end = solution.head[self.start], solution.head[self.end]
        shut = solution.status[self.links] == CLOSED
        if shut.any():
            # Its lower side does not fill it in a case that leaves out the pipes which feed its upper side.
            dried = (np.isnan([start, end]) & self._usually_wet).any(axis=0)
            still = np.where(self._stays_filled & ~dried, np.fmax(start, end), np.nan)
            start, end = np.where(shut, still, start), np.where(shut, still, end)
        return start, end

    def spare(self, solution: Solution, friction: Friction, taps: Taps | None) -> Spare:
        start, end = self.end_heads(solution)
        spare = Spare(np.full(start.shape, np.inf), np.zeros(start.shape), np.zeros(start.shape), np.zeros(0))
        if len(rows := self.hull.rows):
            spare.margin[rows], spare.share[rows] = self.hull.nearest(start[rows], end[rows])
        if taps is not None:
            self._lower_at_taps(spare, solution, friction, taps, start, end)
        spare.margin[np.isnan(spare.margin)] = np.inf
        return spare

    def _lower_at_taps(
        self, spare: Spare, solution: Solution, friction: Friction, taps: Taps, start: Floats, end: Floats
    ) -> None:
        """The grade line bends at a tap, so each point of that pipe is looked at, and the tap itself."""
        count, bounds, row = len(taps.link), self.points.bounds, self.row_of[taps.link]
        sizes = bounds[taps.link + 1] - bounds[taps.link]
        tap = np.repeat(np.arange(count), sizes)
        point = np.arange(len(tap)) - (np.cumsum(sizes) - sizes - bounds[taps.link])[tap]
        share = np.append(taps.share, self.points.share[point])
        axis = np.append(self.axis_at(taps.link, taps.share), self.points.axis[point])
        tap = np.append(np.arange(count), tap)
        kink = taps.kinks(friction, solution.flow)[0]
        is_open = (solution.status[taps.link, taps.column] != CLOSED)[tap]

        def sag_by(cause: Ints) -> Floats:
            near, far = np.minimum(share, taps.share[cause]), 1 - np.maximum(share, taps.share[cause])
            return np.asarray(
                kink[cause] * np.where(is_open, near * far, np.where(taps.from_start[tap], near, far))
            )

        sag = sag_by(tap) + sag_by(taps.mate[tap]) * (taps.mate[tap] >= 0)
        head = start[row, taps.column][tap] * (1 - share) + end[row, taps.column][tap] * share - sag
        margin = np.nan_to_num(head - axis - self.limit_at(taps.link[tap], share), nan=np.inf, posinf=np.inf)
        worst = first_of_each(
            np.where(taps.mate < 0, np.arange(count), np.minimum(taps.mate, np.arange(count)))[tap], margin
        )
        cell = row[tap[worst]], taps.column[tap[worst]]
        spare.margin[cell], spare.share[cell], spare.sag[cell] = margin[worst], share[worst], sag[worst]
        spare.tap_head = head[:count]


def _between(at_ends: Floats, link: Ints, share: Floats) -> Floats:
    with np.errstate(invalid="ignore"):
        return np.asarray(at_ends[0, link] * (1 - share) + at_ends[1, link] * share)


def _end_limits(cases: LoadCases, limits: Limits) -> Floats:
    """The minimum pressure at both ends of each pipe. A node's own limit can ease its pipes', but one above
    the general limit holds at that node alone.
    """
    network, general = cases.network, cases.rules.figures["min_pressure_m"].value
    ends = np.stack([network.graph.start, network.graph.end])
    own = network.nodes["p_min_m"][ends]
    served = np.nan_to_num(np.tile(own.min(axis=0), (2, 1)) if general is None else np.fmin(own, general))
    in_suction: Bools = (np.isneginf(limits.min_pressure.value) & ~network.is_source)[ends].any(axis=0)
    return np.where(network.serves, served, np.where(in_suction, -np.inf, np.fmin(own, 0)))


def _with_ends(profile: Profile, links: Ints, levels: Floats) -> Profile:
    line = np.concatenate([profile.line, links, links])
    share = np.concatenate([profile.share, np.zeros(len(links)), np.ones(len(links))])
    axis = np.concatenate([profile.axis, levels[0, links], levels[1, links]])
    order = np.unique(2 * line + share, return_index=True)[1]
    return Profile(line[order], share[order], axis[order], profile.is_known)
