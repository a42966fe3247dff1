"""Solving many load cases, and keeping the worst that each node and pipe sees."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Bools, Floats, Ints
from ..base.messages import SebekeError
from ..base.progress import Progress
from ..hydraulics import newton
from ..hydraulics.controls import LinkStates
from ..hydraulics.headloss import Friction
from ..hydraulics.steady import require_convergence, solve_with_controls
from ..hydraulics.system import Loading, Solution, System
from .limits import PRESSURE_ROUNDING_M, Limits
from .load_cases import LoadCases

CASE_TOLERANCE = 2e-5
"""Newton's last step, in m³/s. What error is left after such a step is far under a millimetre of head."""
_LARGE_CASE_TOLERANCE, _LARGE_WORK = 2e-4, 250_000
"""Where a factorisation is this dear, a case saves up to two of them for an error of up to 2 mm."""
_CELLS_A_BATCH = 50_000
"""Links times cases; more than this no longer fits the processor's cache."""


def batch_size(system: System) -> int:
    return int(np.clip(_CELLS_A_BATCH // len(system.kind), 12, 512))


def in_batches(numbers: Ints, system: System, progress: Progress) -> Iterator[Ints]:
    size = batch_size(system)
    for first in range(0, len(numbers), size):
        progress(first / len(numbers))
        yield numbers[first : first + size]


def solve_cases(
    cases: LoadCases, loading: Loading, friction: Friction | None, start: Solution | None, rough: bool = False
) -> Solution:
    """Solve from a nearby solution, and once more from scratch if some case does not settle."""
    tolerance = _LARGE_CASE_TOLERANCE if rough and cases.system.plan.work > _LARGE_WORK else CASE_TOLERANCE
    solution = newton.solve(cases.system, loading, friction, start, tolerance)
    if start is not None and not solution.converged.all():
        again = newton.solve(cases.system, loading, friction, None, CASE_TOLERANCE)
        solution = again if again.converged.sum() > solution.converged.sum() else solution
    switched = _switched_by_pressure(cases, loading, solution)
    if not len(switched):
        return solution
    columns = [solution.of_cases(np.array([column])) for column in range(len(solution.converged))]
    for column in switched.tolist():
        try:
            columns[column] = _solve_under_controls(cases, loading, friction, column)
        except SebekeError:
            columns[column].converged[:] = False
    return Solution.joined(columns)


def _switched_by_pressure(cases: LoadCases, loading: Loading, solution: Solution) -> Ints:
    """The cases whose heads make a control change its link."""
    states, switched = LinkStates(cases.peak.closed[:, 0], loading.setting), np.zeros_like(solution.converged)
    for control in cases.hydraulics.controls:
        if control.node >= 0 and not cases.system.is_source[control.node] and control.action.changes(states):
            head = np.nan_to_num(solution.head[control.node], nan=-np.inf)
            switched |= head >= control.value if control.when == "ABOVE" else head <= control.value
    return np.flatnonzero(switched)


def _solve_under_controls(
    cases: LoadCases, loading: Loading, friction: Friction | None, column: int
) -> Solution:
    def own(values: Floats) -> Floats:
        return values[:, [column % values.shape[1]]]

    law = friction.select(own) if friction else None
    out_of_service = own(loading.closed) & ~cases.peak.closed
    states = LinkStates(cases.peak.closed[:, 0].copy(), loading.setting.copy())
    return solve_with_controls(
        cases.hydraulics,
        states,
        lambda: loading.changed(
            demand=own(loading.demand),
            level=own(loading.level),
            closed=states.closed[:, None] | out_of_service,
            setting=states.setting.copy(),
        ),
        lambda one: newton.solve(cases.system, one, law),
    )[1]


@dataclass
class Worst:
    """For each node or link, the minimum of a value over the cases seen, and the case that gave it."""

    value: Floats
    case: Ints

    @classmethod
    def start(cls, size: int) -> Worst:
        return cls(np.full(size, np.inf), np.zeros(size, dtype=int))

    def see(self, values: Floats, numbers: Ints) -> None:
        if len(numbers):
            column = values.argmin(axis=1)
            least = np.take_along_axis(values, column[:, None], axis=1)[:, 0]
            lower = least < self.value - 1e-9
            self.value[lower], self.case[lower] = least[lower], numbers[column[lower]]


class Survey:
    """What all the load cases do to one design."""

    def __init__(self, cases: LoadCases, limits: Limits, friction: Friction | None = None) -> None:
        self.cases, self.limits, self.system = cases, limits, cases.system
        self.friction = friction or self.system.friction
        self.peak = newton.solve(self.system, cases.peak, self.friction, cases.peak_solution)
        if len(
            _switched_by_pressure(cases, cases.peak, self.peak)
        ):  # These are not the sizes that the cases were set up with.
            self.peak = _solve_under_controls(cases, cases.peak, self.friction, 0)
        require_convergence(cases.hydraulics, self.peak)
        size, links, count = self.system.graph.size, len(self.system.kind), len(cases)
        self.pressure, self.regular_pressure = Worst.start(size), Worst.start(size)
        """The lowest in any case, and in any but a fire or a failure."""
        self.speed = Worst.start(links)
        """Minus the highest velocity."""
        self.highest_head = np.where(self.peak.cut_off[:, 0], np.nan, self.peak.head[:, 0])
        self.max_day: Solution | None = None
        self.dry_in_stage: dict[int, Bools] = {}
        self.done, self.converged = np.zeros(count, dtype=bool), np.ones(count, dtype=bool)
        self.own_pressure, self.elsewhere, self.fastest = (np.full(count, np.nan) for _ in range(3))
        """For each case: the pressure at its fire, the lowest at any other served node, the highest velocity.
        """
        self.elsewhere_at, self.margin_at = np.zeros(count, dtype=int), np.zeros(count, dtype=int)
        self.margin = np.full(count, np.inf)
        """For each case: the minimum pressure to spare, over `watched_minimum`."""
        least = np.nan_to_num(limits.min_pressure.value, nan=-np.inf, neginf=-np.inf)
        low_anyway = self.pressures(self.peak)[:, 0] < least - PRESSURE_ROUNDING_M
        # A node that is too low without any fire is flagged by itself, but must still keep its water.
        has_water = self.pressures(self.peak)[:, 0] > 0
        self.watched_minimum = np.where(low_anyway, np.where(has_water, 0, -np.inf), least)
        self.starving_valve: dict[int, int] = {}
        """The fires and failures that need more than a flow control valve passes, with that valve."""

    def pressures(self, solution: Solution) -> Floats:
        """Infinite where there is none to judge, so that it is never the lowest."""
        pressure = solution.head - self.system.elevation[:, None]
        pressure[np.isnan(pressure)] = np.inf
        return np.asarray(pressure)

    def run(self, progress: Progress) -> Survey:
        for numbers in in_batches(np.flatnonzero(~self.done), self.system, progress):
            self.record(numbers, self.solve(numbers))
        return self

    def solve(self, numbers: Ints) -> Solution:
        return solve_cases(self.cases, self.cases.loading(numbers), self.friction, self.peak, rough=True)

    def record(self, numbers: Ints, solution: Solution) -> None:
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
                return
        kinds = np.array([self.cases.cases[number].kind for number in numbers])
        pressure, columns = self.pressures(solution), np.arange(len(numbers))
        speed = np.abs(solution.flow) * np.where(
            self.cases.network.is_pipe[:, None], -1 / self.friction.area, 0
        )
        regular = (kinds != "fire") & (kinds != "failure")
        self.pressure.see(pressure, numbers)
        for column in np.flatnonzero(kinds == "stage").tolist():
            self.dry_in_stage[int(numbers[column])] = solution.cut_off[:, column % solution.cut_off.shape[1]]
        self.regular_pressure.see(pressure[:, regular], numbers[regular])
        self.speed.see(speed, numbers)
        self.fastest[numbers] = -speed.min(axis=0)
        if "max_day" in kinds:
            self.max_day = solution.of_cases(np.flatnonzero(kinds == "max_day"))
        self.highest_head = np.fmax(self.highest_head, np.fmax.reduce(solution.head, axis=1))

        margin = pressure - self.watched_minimum[:, None]
        self.margin_at[numbers] = margin.argmin(axis=0)
        self.margin[numbers] = margin[self.margin_at[numbers], columns]
        fires = np.flatnonzero(kinds == "fire")
        # A control that cuts nodes off in a fire leaves an answer that says nothing of them.
        self.converged[numbers[fires]] = (solution.cut_off == self.peak.cut_off).all(axis=0)[
            fires % solution.cut_off.shape[1]
        ]
        burning = np.array([self.cases.cases[number].subject for number in numbers[fires]], dtype=int)
        self.own_pressure[numbers[fires]] = pressure[burning, fires]
        pressure[burning, fires] = pressure[~self.limits.is_served] = np.inf
        self.elsewhere_at[numbers] = pressure.argmin(axis=0)
        self.elsewhere[numbers] = pressure[self.elsewhere_at[numbers], columns]

    @property
    def unsolved(self) -> Bools:
        return ~(self.done & self.converged)
