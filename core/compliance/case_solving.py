"""Solving load cases in batches."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..base.arrays import Floats, Ints
from ..base.messages import SebekeError
from ..base.progress import Progress
from ..hydraulics import newton
from ..hydraulics.controls import LinkStates
from ..hydraulics.headloss import Friction
from ..hydraulics.steady import solve_with_controls, stalled_pumps
from ..hydraulics.system import Loading, Solution, System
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
    switched = switched_by_pressure(cases, loading, solution)
    if not len(switched):
        return solution
    columns = [solution.of_cases(np.array([column])) for column in range(len(solution.converged))]
    for column in switched.tolist():
        try:
            columns[column] = solve_under_controls(cases, loading, friction, column)
        except SebekeError:
            columns[column].converged[:] = False
    return Solution.joined(columns)


def switched_by_pressure(cases: LoadCases, loading: Loading, solution: Solution) -> Ints:
    """The cases whose heads make a control change its link, or stall a pump."""
    states, switched = LinkStates(cases.peak.closed[:, 0], loading.setting), np.zeros_like(solution.converged)
    for control in cases.hydraulics.controls:
        if control.node >= 0 and not cases.system.is_source[control.node] and control.action.changes(states):
            head = np.nan_to_num(solution.head[control.node], nan=-np.inf)
            switched |= head >= control.value if control.when == "ABOVE" else head <= control.value
    if cases.system.pump_curves:
        switched |= stalled_pumps(cases.system, solution).any(axis=0)
    return np.flatnonzero(switched)


def solve_under_controls(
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
            taps=loading.taps.of_cases(np.array([column])) if loading.taps else None,
        ),
        lambda one: newton.solve(cases.system, one, law),
    )[1]
