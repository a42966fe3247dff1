"""Keeping the worst that each node and pipe sees in many load cases."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Bools, Floats, Ints
from ..hydraulics import newton
from ..hydraulics.headloss import Friction
from ..hydraulics.steady import require_convergence
from ..hydraulics.system import Solution
from ..hydraulics.taps import Taps, strongest_flows
from ..network.graph import first_of_each
from .case_solving import solve_cases, solve_under_controls, switched_by_pressure
from .limits import PRESSURE_ROUNDING_M, Limits
from .load_cases import LoadCases
from .pipe_margins import PipeMargins
from .worst import Worst


@dataclass
class Batch:
    """Cases that have converged, a column for each."""

    numbers: Ints
    solution: Solution
    taps: Taps | None
    is_fire: Bools
    margins: Floats
    """The pressure to spare at each node and then in each watched pipe, over the watched minimum."""
    shares: Floats
    """Where in each watched pipe that is."""


_BY_CASE = {
    "done": False,
    "converged": True,
    "own_head": np.nan,
    "own_pressure": np.nan,
    "elsewhere": np.nan,
    "elsewhere_at": 0,
    "fastest": np.nan,
    "margin": np.inf,
    "margin_at": 0,
    "margin_share": 0.0,
}


class SolvedCases:
    """What the load cases solved so far do to one design."""

    done: Bools
    converged: Bools
    own_head: Floats
    own_pressure: Floats
    """For each case, at its first fire."""
    elsewhere: Floats
    """For each case, the lowest pressure at any served node but its first fire's."""
    elsewhere_at: Ints
    fastest: Floats
    margin: Floats
    """For each case, the least of `Batch.margins`, with its row and its place in a pipe."""
    margin_at: Ints
    margin_share: Floats

    def __init__(
        self,
        cases: LoadCases,
        limits: Limits,
        friction: Friction | None = None,
        along: PipeMargins | None = None,
    ) -> None:
        self.cases, self.limits, self.system = cases, limits, cases.system
        self.friction = friction or self.system.friction
        self.along = PipeMargins(cases, limits) if along is None else along
        self.peak = newton.solve(self.system, cases.peak, self.friction, cases.peak_solution)
        if len(
            switched_by_pressure(cases, cases.peak, self.peak)
        ):  # These are not the sizes that the cases were set up with.
            self.peak = solve_under_controls(cases, cases.peak, self.friction, 0)
        require_convergence(cases.hydraulics, self.peak)
        size, links = self.system.graph.size, len(self.system.kind)
        self.pressure, self.regular_pressure = Worst.start(size), Worst.start(size)
        """The lowest in any case, and in any but a fire or a failure."""
        self.regular_in_pipes, self.regular_share = Worst.start(len(self.along)), np.zeros(len(self.along))
        """The least margin inside each watched pipe in those regular cases, and its place."""
        self.speed = Worst.start(links)
        """Minus the highest velocity."""
        self.highest_head = np.where(self.peak.cut_off[:, 0], np.nan, self.peak.head[:, 0])
        self.max_day: Solution | None = None
        self.dry_in_stage: dict[int, Bools] = {}
        for name, blank in _BY_CASE.items():
            setattr(self, name, np.full(len(cases.cases), blank))
        self._watch_minimums()
        self.starving_valve: dict[int, int] = {}
        """The fires and failures that need more than a flow control valve passes, with that valve."""

    def _watch_minimums(self) -> None:
        """A place that is too low without any fire is flagged by itself, but must still keep its water."""
        least = np.nan_to_num(self.limits.min_pressure.value, nan=-np.inf, neginf=-np.inf)
        pressure = self.pressures(self.peak)[:, 0]
        low_anyway = pressure < least - PRESSURE_ROUNDING_M
        self.watched_minimum = np.where(low_anyway, np.where(pressure > 0, 0, -np.inf), least)
        spare = self.along.spare(self.peak, self.friction, None)
        limit, margin = self.along.limit_at(self.along.links, spare.share[:, 0]), spare.margin[:, 0]
        at_ends = (pressure - least)[np.stack([self.along.start, self.along.end])].min(axis=0)
        margin = np.minimum(margin, at_ends)
        self.excused = np.where(margin < -PRESSURE_ROUNDING_M, np.where(margin + limit > 0, limit, np.inf), 0)
        """How much of its minimum each watched pipe is let off in a fire or a failure."""
        self._with_minimum = np.flatnonzero(np.append(least, limit) > 0)
        self.peak_margins = np.append(pressure - self.watched_minimum, spare.margin[:, 0] + self.excused)

    def pressures(self, solution: Solution) -> Floats:
        """Infinite where there is none to judge, so that it is never the lowest."""
        pressure = solution.head - self.system.elevation[:, None]
        pressure[np.isnan(pressure)] = np.inf
        return np.asarray(pressure)

    def _make_room(self) -> None:
        if missing := len(self.cases.cases) - len(self.done):
            for name, blank in _BY_CASE.items():
                setattr(self, name, np.append(getattr(self, name), np.full(missing, blank)))

    def solve(self, numbers: Ints) -> Solution:
        return solve_cases(self.cases, self.cases.loading(numbers), self.friction, self.peak, rough=True)

    def margins(self, solution: Solution, taps: Taps | None) -> Floats:
        """The pressure to spare over the watched minimum, at each node and then in each watched pipe."""
        in_pipes = self.along.spare(solution, self.friction, taps).margin + self.excused[:, None]
        return np.vstack([self.pressures(solution) - self.watched_minimum[:, None], in_pipes])

    def record(self, numbers: Ints, solution: Solution) -> Batch | None:
        self._make_room()
        self.done[numbers], self.converged[numbers] = True, solution.converged
        for column in np.flatnonzero(~solution.converged).tolist():
            overrun = np.isinf(solution.unrest[:, column]) & (self.system.kind == "fcv")
            if overrun.any() and self.cases.cases[numbers[column]].kind in ("fire", "failure"):
                self.starving_valve[int(numbers[column])], self.converged[numbers[column]] = (
                    int(overrun.argmax()),
                    True,
                )
        if not solution.converged.all():
            solution, numbers = (
                solution.of_cases(np.flatnonzero(solution.converged)),
                numbers[solution.converged],
            )
            if not len(numbers):
                return None
        kinds = np.array([self.cases.cases[number].kind for number in numbers])
        pressure, columns, taps = self.pressures(solution), np.arange(len(numbers)), self.cases.taps(numbers)
        speed = np.abs(strongest_flows(solution.flow, taps)) * np.where(
            self.cases.network.is_pipe[:, None], -1 / self.friction.area, 0
        )
        spare = self.along.spare(solution, self.friction, taps)
        regular = np.flatnonzero((kinds != "fire") & (kinds != "failure"))
        self.pressure.see(pressure, numbers)
        for column in np.flatnonzero(kinds == "stage").tolist():
            self.dry_in_stage[int(numbers[column])] = solution.cut_off[:, column % solution.cut_off.shape[1]]
        self.regular_pressure.see(pressure[:, regular], numbers[regular])
        rows, lowest = self.regular_in_pipes.see(spare.margin[:, regular], numbers[regular])
        self.regular_share[rows] = spare.share[rows, regular[lowest]]
        self.speed.see(speed, numbers)
        self.fastest[numbers] = -speed.min(axis=0)
        if "max_day" in kinds:
            self.max_day = solution.of_cases(np.flatnonzero(kinds == "max_day"))
        self.highest_head = np.fmax(self.highest_head, np.fmax.reduce(solution.head, axis=1))

        margins = np.vstack([pressure - self.watched_minimum[:, None], spare.margin + self.excused[:, None]])
        # A trunk's few metres over nothing say less than a street's, unless they are lost.
        row = margins.argmin(axis=0)
        if len(self._with_minimum):
            in_streets = self._with_minimum[margins[self._with_minimum].argmin(axis=0)]
            row = np.where(margins[row, columns] < 0, row, in_streets)
        self.margin_at[numbers] = row
        self.margin[numbers] = margins[row, columns]
        in_pipe = row >= len(pressure)
        self.margin_share[numbers[in_pipe]] = spare.share[row[in_pipe] - len(pressure), columns[in_pipe]]
        fires = np.flatnonzero(kinds == "fire")
        # A control that cuts nodes off in a fire leaves an answer that says nothing of them.
        self.converged[numbers[fires]] = (solution.cut_off == self.peak.cut_off).all(axis=0)[
            fires % solution.cut_off.shape[1]
        ]
        burning = np.array([self.cases.cases[number].subject for number in numbers[fires]], dtype=int)
        if taps is not None:
            column, tap = np.unique(taps.column, return_index=True)
            self.own_head[numbers[column]] = spare.tap_head[tap]
            axis = self.along.axis_at(taps.link[tap], taps.share[tap])
            self.own_pressure[numbers[column]] = spare.tap_head[tap] - axis
        fires, burning = fires[burning >= 0], burning[burning >= 0]
        self.own_head[numbers[fires]] = solution.head[burning, fires]
        self.own_pressure[numbers[fires]] = pressure[burning, fires]
        pressure[burning, fires] = pressure[~self.limits.is_served] = np.inf
        self.elsewhere_at[numbers] = pressure.argmin(axis=0)
        self.elsewhere[numbers] = pressure[self.elsewhere_at[numbers], columns]
        return Batch(numbers, solution, taps, kinds == "fire", margins, spare.share)

    @property
    def unsolved(self) -> Bools:
        self._make_room()
        wanted = self.done.copy()
        wanted[self.cases.planned] = True
        return wanted & ~(self.done & self.converged)

    def solved(self, *kinds: str) -> Ints:
        """The cases of these kinds that were solved, planned or not."""
        numbers = np.flatnonzero(self.done & self.converged).tolist()
        return np.array([number for number in numbers if self.cases.cases[number].kind in kinds], dtype=int)

    def node_fires(self) -> tuple[Ints, Ints]:
        """The nodes that burn, and for each the case in which its own fire has the lowest pressure."""
        numbers = np.union1d(self.cases.of_kind("fire"), self.solved("fire"))
        nodes = np.array([self.cases.cases[number].subject for number in numbers.tolist()], dtype=int)
        worst = first_of_each(nodes, np.nan_to_num(self.own_head[numbers], nan=np.inf))
        worst = worst[nodes[worst] >= 0]
        return nodes[worst], numbers[worst]
