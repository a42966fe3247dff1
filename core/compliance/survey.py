"""Solving many load cases, and keeping the worst that each node and pipe sees."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..hydraulics import newton
from ..hydraulics.headloss import Friction
from ..hydraulics.steady import require_convergence
from ..hydraulics.system import Loading, Solution, System
from ..progress import Progress
from .cases import LoadCases
from .limits import PRESSURE_ROUNDING_M, Limits

CASE_TOLERANCE = 2e-5
"""Newton's last step, in m³/s. What error is left after such a step is far under a millimetre of head."""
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
    system: System, loading: Loading, friction: Friction | None, start: Solution | None
) -> Solution:
    """Solve from a nearby solution, and once more from scratch if some case does not settle."""
    solution = newton.solve(system, loading, friction, start, CASE_TOLERANCE)
    if start is not None and not solution.converged.all():
        again = newton.solve(system, loading, friction, None, CASE_TOLERANCE)
        if again.converged.sum() > solution.converged.sum():
            return again
    return solution


@dataclass
class Worst:
    """For each node or link, the least of a value over the cases seen, and the case that gave it."""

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
        require_convergence(cases.hydraulics, self.peak)
        size, links, count = self.system.graph.size, len(self.system.kind), len(cases)
        self.pressure, self.regular_pressure = Worst.start(size), Worst.start(size)
        """The lowest in any case, and in any but a fire or a failure."""
        self.speed = Worst.start(links)
        """Minus the highest velocity."""
        self.highest_head = np.where(self.peak.cut_off[:, 0], np.nan, self.peak.head[:, 0])
        self.max_day: Solution | None = None
        self.done, self.converged = np.zeros(count, dtype=bool), np.ones(count, dtype=bool)
        self.own_pressure, self.elsewhere, self.fastest = (np.full(count, np.nan) for _ in range(3))
        """For each case: the pressure at its fire, the lowest at any other served node, the highest velocity.
        """
        self.elsewhere_at, self.margin_at = np.zeros(count, dtype=int), np.zeros(count, dtype=int)
        self.margin = np.full(count, np.inf)
        """For each case: the least pressure to spare, among the nodes that have enough at the peak hour."""
        least = np.nan_to_num(limits.least_pressure.value, nan=-np.inf, neginf=-np.inf)
        low_anyway = self.pressures(self.peak)[:, 0] < least - PRESSURE_ROUNDING_M
        self.watched_least = np.where(low_anyway, -np.inf, least)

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
        return solve_cases(self.system, self.cases.loading(numbers), self.friction, self.peak)

    def record(self, numbers: Ints, solution: Solution) -> None:
        self.done[numbers], self.converged[numbers] = True, solution.converged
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
        self.regular_pressure.see(pressure[:, regular], numbers[regular])
        self.speed.see(speed, numbers)
        self.fastest[numbers] = -speed.min(axis=0)
        if "max_day" in kinds:
            self.max_day = solution.of_cases(np.flatnonzero(kinds == "max_day"))
            self.highest_head = np.fmax(self.highest_head, self.max_day.head[:, 0])

        margin = pressure - self.watched_least[:, None]
        self.margin_at[numbers] = margin.argmin(axis=0)
        self.margin[numbers] = margin[self.margin_at[numbers], columns]
        fires = np.flatnonzero(kinds == "fire")
        burning = np.array([self.cases.cases[number].subject for number in numbers[fires]], dtype=int)
        self.own_pressure[numbers[fires]] = pressure[burning, fires]
        pressure[burning, fires] = pressure[~self.limits.is_served] = np.inf
        self.elsewhere_at[numbers] = pressure.argmin(axis=0)
        self.elsewhere[numbers] = pressure[self.elsewhere_at[numbers], columns]

    @property
    def unsolved(self) -> Bools:
        return ~(self.done & self.converged)
