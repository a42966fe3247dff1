"""From any design to a cheap feasible one nearby: the model proposes, and a true solve decides."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Bools, Ints
from .moves import Planner
from .problem import TOLERANCE, Audit, Problem, State
from .sensitivity import Sensitivity, loop_shares

_SMALL_NETWORK = 150
_MAX_REPAIRS = 40
_MAX_MISSES = 4


class LocalSearch:
    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self._shares = np.zeros(problem.links)
        self._shares_age = 0
        self._known_flow = np.zeros(problem.links)
        self._nothing = np.zeros(problem.links, dtype=bool)

    def learn_from(self, audit: Audit) -> None:
        """Remember each pipe's maximum flow in any case, so as not to shrink it for want of that case."""
        self._known_flow = -audit.survey.speed.value * audit.survey.friction.area[:, 0]

    def model(self, state: State, watched: Ints | None = None) -> Sensitivity:
        if self._shares_age <= 0:
            self._shares, self._shares_age = (
                loop_shares(self.problem, state),
                self.problem.links // _SMALL_NETWORK,
            )
        self._shares_age -= 1
        return Sensitivity(
            self.problem, state, self._shares, np.zeros(0, dtype=int) if watched is None else watched
        )

    def _planner(self, state: State, watched: Ints, frozen: Bools | None) -> Planner:
        area = self.problem.size_options.friction.area[np.arange(self.problem.links), state.design]
        return Planner(
            self.model(state, watched), self._nothing if frozen is None else frozen, self._known_flow / area
        )

    def repair(
        self, state: State, frozen: Bools | None = None, patience: int = _MAX_MISSES, ceiling: float = np.inf
    ) -> State:
        """The first feasible state on the way, or the one that fell least short.

        Gives up above a cost of `ceiling`.
        """
        best, misses, watched = state, 0, np.zeros(0, dtype=int)
        for attempt in range(_MAX_REPAIRS):
            if state.is_feasible or misses >= patience or state.cost > ceiling:
                break
            planner = self._planner(state, watched, frozen)
            planner.repair(spare=0.02 * attempt, allow_down=False)
            if not planner.moves or misses:
                planner.repair(spare=0.02 * attempt, allow_down=True)
            if not planner.moves:
                break
            state = self.problem.evaluate(planner.design(), state.numbers, state)
            watched = np.concatenate([watched, _violated_cells(state)])
            best, misses = (state, 0) if state.shortfall < 0.98 * best.shortfall else (best, misses + 1)
        return state if state.is_feasible else best

    def improve(self, state: State, frozen: Bools | None = None, until: float = np.inf) -> State:
        """Save on a feasible state until the model finds nothing, or the work reaches `until`."""
        problem = self.problem
        frozen = (self._nothing if frozen is None else frozen).copy()
        watched, misses = np.zeros(0, dtype=int), 0
        while misses < _MAX_MISSES + problem.links // 500 and problem.work < until:
            planner = self._planner(state, watched, frozen)
            planner.save()
            if not planner.moves and planner.exchange():
                planner.save()
            groups = len(planner.moves)
            if not groups:
                break
            trial = problem.evaluate(planner.design(), state.numbers, state)
            if not trial.is_feasible:
                watched = np.concatenate([watched, _violated_cells(trial)])
                trial = self.repair(trial, frozen, patience=1, ceiling=state.cost)
            while not (trial.is_feasible and trial.cost < state.cost - 1e-9) and groups > 1:
                groups //= 3 if groups > 2 else 2
                trial = problem.evaluate(planner.design(groups), state.numbers, state)
            if trial.is_feasible and trial.cost < state.cost - 1e-9:
                state = trial
            else:
                frozen[planner.moves[0][0][0]] = True
                misses += 1
        return state


def _violated_cells(state: State) -> Ints:
    rows = np.flatnonzero(state.margins.min(axis=1) < -TOLERANCE)
    return np.asarray(rows * state.margins.shape[1] + state.margins[rows].argmin(axis=1))
