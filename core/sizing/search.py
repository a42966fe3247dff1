"""The search for the least-cost design.

It works on a few load cases at a time. Each design that it would return is audited in all of them, and
the cases that fail join the few.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Bools, Ints
from ..base.messages import Cancelled
from ..compliance.limits import MARGIN_PER_MS
from .even_mains import EvenMains
from .local_search import LocalSearch
from .problem import TOLERANCE, Audit, Problem, State
from .step_down import Reasons, step_down
from .tree_dp import TreeSizer

EFFORTS = ("quick", "normal", "thorough")
_EFFORT_SCALE = {"quick": 0.1, "normal": 1.0, "thorough": 10.0}
_EXPLORING_WORK, _EXPLORING_WORK_A_PIPE = 14e6, 4e3
_FINISHING_WORK, _FINISHING_WORK_A_PIPE = 10e6, 6e3
_CHEAP_AUDIT_CELLS = 1e6
"""Cases times links up to which all cases are audited at every turn."""
_ANNEALED_CELLS = 2e5
"""Loops times links up to which forests are annealed."""
_FULL_STAKES, _LEAST_EFFORT = 0.2, 0.25
_NEAR_LIMIT = 1.0
_PATIENCE_A_PIPE = 70
"""Tries without a gain, for each pipe above its smallest size, after which the search stops."""
_MAX_PATIENCE = 800
_NOTABLE_GAIN = 1e-4
_FEW_CASES = 12
_GIVE_M = 1.0
_GIVE_ON_A_HILL_M = 5.0
"""A limit that no design meets is set this far under the best possible, lest pipes grow without end for it.
"""


@dataclass
class Found:
    design: Ints
    audit: Audit | None
    """None if the search was cancelled before any design passed every case."""
    reasons: Reasons | None
    cancelled: bool = False


def least_cost_design(problem: Problem, effort: str, seed: int, even_mains: bool = False) -> Found:
    search = _Search(problem, _EFFORT_SCALE[effort], seed)
    try:
        search.run()
        if even_mains:
            search.even_out()
    except Cancelled:
        return Found(search.best.design if search.best else search.latest, search.best, None, cancelled=True)
    return Found(search.best.design if search.best else search.latest, search.best, search.reasons)


class _Search:
    def __init__(self, problem: Problem, scale: float, seed: int) -> None:
        self.problem, self.scale, self.rng = problem, scale, np.random.default_rng(seed)
        self.local = LocalSearch(problem)
        cases = problem.cases
        many = cases.of_kind("fire", "failure")
        self.active = cases.planned if len(many) <= _FEW_CASES else np.setdiff1d(cases.planned, many)
        self.cheap_audits = len(cases) * problem.links < _CHEAP_AUDIT_CELLS
        self.suspects = np.union1d(self.active, many[::40])
        """The cases to look at before paying for a full audit."""
        self.best: Audit | None = None
        self.latest = problem.highest
        self.reasons: Reasons | None = None
        self.audit_work = 0.0
        self.exploring = scale * (_EXPLORING_WORK + _EXPLORING_WORK_A_PIPE * problem.links)
        self.finishing = max(scale, 1) * (_FINISHING_WORK + _FINISHING_WORK_A_PIPE * problem.links)
        problem.budget = 1.2 * self.exploring + 0.6 * len(cases) * problem.links

    @property
    def best_cost(self) -> float:
        return self.problem.size_options.cost_of(self.best.design) if self.best else np.inf

    def run(self) -> None:
        problem = self.problem
        self._bound_branches()
        self._allow_for_hills()
        self.trees = TreeSizer(problem)
        self.forest = self.trees.forest(self.trees.weight)
        self.latest = problem.size_options.max_of_pieces(self.trees.size(self.forest)[1])
        state = self.local.improve(
            self._feasible(problem.evaluate(self.latest, self.active)), until=self.exploring / 3
        )
        self._scale_effort_to_stakes(state)
        if self._freedom(state):
            if self.cheap_audits:
                state = self._certify(state)  # Cheap, and gives a cancel something verified to keep.
            state = self._try_forests(state, until=problem.work + 0.3 * self.exploring)
        self._suspect_fires_at_tight_nodes(state)
        state = self._certify(state)
        for share in (0.6, 0.8, 1.0):
            until = share * self.exploring - 2 * self.audit_work
            state = self.local.improve(state, until=until)
            state, exhausted = self._wander(state, until)
            if state.cost < self.best_cost - 1e-9:
                state = self._certify(state)
                if state.cost > self.best_cost:
                    state = self._best_state(state)
            if exhausted:
                break
        self._finish(state)

    def _scale_effort_to_stakes(self, state: State) -> None:
        """In a town the minimum diameters fix nearly all of the cost, and little is left to search for."""
        at_stake = 1 - self.problem.size_options.cost_of(np.zeros_like(state.design)) / max(state.cost, 1e-9)
        self.exploring *= float(np.clip(at_stake / _FULL_STAKES, _LEAST_EFFORT, 1))

    def even_out(self) -> None:
        """Enlarges the dips along the mains. The first time, other pipes may then shrink."""
        problem = self.problem
        mains, raised = (
            EvenMains(problem.cases.network, problem.cases.usable),
            np.zeros(problem.links, dtype=bool),
        )
        state = None
        while self.best is not None:
            design, is_first = self.best.design, state is None
            evened = mains.evened(design, self.best.survey.peak.flow[:, 0], problem.size_options)
            if np.array_equal(evened, design):
                break
            raised |= evened > design
            problem.lowest = np.where(evened > design, evened, problem.lowest)
            state = self._feasible(problem.evaluate(evened, self.active))
            if is_first:
                state = self.local.improve(state, until=problem.work + self.exploring)
            self.best, self.latest = None, state.design
            state = self._certify(state, thrifty=False)
        if state is not None and self.best is not None:
            self.reasons = step_down(problem, self.local, state, self.best, 0)[1]
            self.reasons.evened = raised & (self.reasons.case < 0)

    def _suspect_fires_at_tight_nodes(self, state: State) -> None:
        cases = self.problem.cases
        fires = np.array(
            [n for n in cases.of_kind("fire").tolist() if cases.cases[n].subject >= 0], dtype=int
        )
        spare = state.margins[[cases.cases[number].subject for number in fires], 0]
        self.suspects = np.union1d(self.suspects, fires[np.argsort(spare, kind="stable")[: len(fires) // 20]])

    def _best_state(self, near: State) -> State:
        return self.problem.evaluate(self.best.design if self.best else self.latest, self.active, near)

    def _freedom(self, state: State) -> int:
        return int(((state.design > self.problem.lowest) & self.problem.size_options.leads).sum())

    def _bound_branches(self) -> None:
        """The flow in a sole feed does not depend on the design, so its velocity limit is a minimum size."""
        problem, cases = self.problem, self.problem.cases
        if problem.system.emitter is not None:
            return
        graph, is_source = problem.system.graph, problem.system.is_source
        forest = graph.shortest_forest(is_source, np.ones(problem.links), cases.usable)
        fire = np.zeros(problem.nodes)
        for case in cases.cases:
            if case.kind == "fire" and case.subject >= 0:
                fire[case.subject] = case.fires[0].flow
        fire = forest.greatest(fire)
        children = np.flatnonzero((forest.link >= 0) & ~problem.is_looped[forest.link])
        links, flow = forest.link[children], np.abs(forest.totals(cases.peak.demand[:, 0]) + fire)[children]
        too_fast = (
            flow[:, None] / problem.size_options.friction.area[links]
            > problem.max_velocity[links, None] + 1e-4
        )
        problem.lowest[links] = np.minimum(np.cumprod(too_fast, axis=1).sum(axis=1), problem.highest[links])
        problem.lowest = problem.size_options.max_of_pieces(problem.lowest)

    def _allow_for_hills(self) -> None:
        """If some node is above what any source can serve, it and those nearly so are given up on at once."""
        problem, cases = self.problem, self.problem.cases
        if len(problem.system.rows("pump")) or (cases.peak.demand < 0).any():
            return
        part = problem.system.graph.components(cases.usable)
        top = np.full(part.max() + 1, -np.inf)
        np.maximum.at(top, part[problem.system.is_source], cases.peak.level[problem.system.is_source, 0])
        deficit = np.where(cases.cut_off, -np.inf, problem.min_head - top[part])
        in_pipes, along = np.full(len(problem.along), -np.inf), problem.along
        level = np.fmax(*np.where(cases.cut_off, np.nan, top[part])[np.stack([along.start, along.end])])
        if len(high := along.hull.rows):
            in_pipes[high] = -along.hull.nearest(level[high, None], level[high, None])[0][:, 0]
        if (deficit > 0).any() or (in_pipes > 0).any():
            # A fire inside a pipe is judged up to the pipe's ends.
            in_pipes = np.fmax(in_pipes, np.maximum(deficit[along.start], deficit[along.end]))
            for rows, short in ((slice(problem.nodes), deficit), (slice(problem.first_pipe, None), in_pipes)):
                problem.allowance[rows] = np.where(short > -_GIVE_M, short + _GIVE_ON_A_HILL_M, 0)

    def _feasible(self, state: State) -> State:
        """Repair a state by whatever it takes, in the end by relaxing the limits that cannot be met."""
        problem = self.problem
        attempts = [self.local.repair(state)]
        others = [problem.highest, problem.lowest, (problem.lowest + problem.highest) // 2]
        while not attempts[-1].is_feasible and others:
            attempts.append(self.local.repair(problem.evaluate(others.pop(0), state.numbers)))
        for _ in range(int(60 * self.scale) if problem.links * len(state.numbers) < 3000 else 0):
            if attempts[-1].is_feasible:
                break
            nearest = min(attempts, key=lambda attempt: attempt.shortfall)
            attempts.append(
                self.local.repair(
                    problem.evaluate(self._nudged(nearest, anywhere=True), state.numbers, nearest)
                )
            )
        nearest = min(attempts, key=lambda attempt: attempt.shortfall)
        if not nearest.is_feasible:
            near_enough = [
                attempt for attempt in attempts if attempt.shortfall <= 1.1 * nearest.shortfall + _GIVE_M
            ]
            nearest = min(near_enough, key=lambda attempt: attempt.cost)
            solved = nearest.solution.converged
            solved[0] = True
            self.active = nearest.numbers[solved]
            short = np.maximum(-nearest.margins[:, solved].min(axis=1), 0)
            give = np.where(problem.is_low_pressure(np.arange(problem.rows)), _GIVE_M, 0.01 * MARGIN_PER_MS)
            problem.allowance += np.where(short > TOLERANCE, short + give, 0)
            nearest = problem.evaluate(nearest.design, self.active, nearest)
        self.latest = nearest.design
        return nearest

    def _certify(self, state: State, thrifty: bool = True) -> State:
        """Audit and repair until the design passes every case; keep it if it is the best."""
        problem, partial, full_audits = self.problem, not self.cheap_audits, 0
        while True:
            before = problem.work
            audit = problem.audit(state.design, self.suspects if partial else None)
            margins = audit.worst.value + problem.allowance
            new = np.setdiff1d(audit.worst.case[margins < -10 * TOLERANCE], self.active)
            if not partial:
                self.audit_work, full_audits = problem.work - before, full_audits + 1
                self.local.learn_from(audit)
                tightest = np.argsort(audit.case_margins, kind="stable")[: len(problem.cases) // 20]
                self.suspects = np.unique([*self.active, *tightest, *audit.worst.case[margins < _NEAR_LIMIT]])
            if not len(new):
                if partial:
                    partial = False
                    continue
                if state.cost < self.best_cost or not self._still_passes():
                    self.best = audit
                return state
            new = new[np.argsort(audit.case_margins[new], kind="stable")[: 16 + problem.links // 25]]
            self.active = np.union1d(self.active, new)
            state = self._feasible(problem.evaluate(state.design, self.active, state))
            # Saving invites new failures, so it stops once the effort is spent.
            if thrifty and (problem.work < self.exploring or full_audits < (4 if self.cheap_audits else 1)):
                state = self.local.improve(state, until=problem.work + self.exploring / 8)
            partial = not self.cheap_audits

    def _still_passes(self) -> bool:
        return self.best is not None and bool((self.best.worst.value + self.problem.allowance > -1e-3).all())

    def _settled(
        self, design: Ints, near: State, ceiling: float, until: float, frozen: Bools | None = None
    ) -> State | None:
        """The local optimum that a design leads to, or None if it leads nowhere promising."""
        state = self.local.repair(
            self.problem.evaluate(design, self.active, near), frozen, patience=2, ceiling=ceiling
        )
        if not state.is_feasible:
            return None
        if frozen is not None:
            state = self.local.improve(state, frozen, until)
            if np.array_equal(state.design, near.design) or state.cost > ceiling:
                return None
        return self.local.improve(state, until=until)

    def _try_forests(self, state: State, until: float) -> State:
        """Anneal over forests on their tree cost, and settle the best that each cooling finds."""
        problem, trees = self.problem, self.trees
        loops = int(problem.cases.usable.sum() - (self.forest.link >= 0).sum())
        steps, stale = 40 * loops, 0
        while (
            0 < loops * problem.links < _ANNEALED_CELLS
            and problem.work < until
            and stale < min(self._freedom(state) / 4, 6 * self.scale + 1)
        ):
            forest = (
                trees.forest(trees.weight * self.rng.lognormal(0, 0.4, problem.links))
                if stale % 2
                else self.forest
            )
            cost, design = trees.size(forest)
            best, began, allowed = (cost, design, forest), problem.work, max(until - problem.work, 1) * 0.7
            for step in range(steps):
                spent = max(step / steps, (problem.work - began) / allowed)
                if spent >= 1:
                    break
                if (other := trees.rerouted(forest, self.rng)) is not None:
                    other_cost, design = trees.size(other)
                    if other_cost < cost + state.cost * 0.04 / loops * (1 - spent) * self.rng.exponential():
                        cost, forest = other_cost, other
                        best = min(best, (cost, design, forest), key=lambda item: item[0])
            settled = self._settled(best[1], state, 1.3 * state.cost, until + self.exploring / 10)
            stale += 1
            if settled and settled.cost < state.cost - 1e-9:
                state, self.forest, self.latest, stale = settled, best[2], settled.design, 0
        return state

    def _wander(self, best: State, until: float) -> tuple[State, bool]:
        """Kick and settle, accepting slightly dearer designs. Also tells if it stopped for want of gains."""
        problem, state, stale = self.problem, best, 0
        while problem.work < until:
            if (
                stale
                >= self.scale
                * min(_PATIENCE_A_PIPE * self._freedom(best), _MAX_PATIENCE)
                / len(self.active) ** 0.5
            ):
                return best, True
            stale += 1
            leeway = 0.12 * best.cost / max(self._freedom(best), 6)
            if self.rng.random() < 0.3:
                design, frozen = self._rerouted(state), None
            else:
                design = self._nudged(state)
                frozen = design != state.design
            if np.array_equal(design, state.design):
                problem.spend(50)
                continue
            settled = self._settled(design, state, state.cost + 25 * leeway, until, frozen)
            if settled and settled.cost < min(
                state.cost + leeway * self.rng.exponential(), best.cost + 8 * leeway
            ):
                state = settled
            if state.cost < best.cost - 1e-9:
                best, stale = state, 0 if state.cost < best.cost * (1 - _NOTABLE_GAIN) else stale
        return best, False

    def _nudged(self, state: State, anywhere: bool = False) -> Ints:
        """The design with a pipe, or a few that touch, moved some rungs."""
        problem, rng, graph = self.problem, self.rng, self.problem.system.graph
        design, movable = state.design.copy(), problem.highest > problem.lowest
        down, leader = rng.random() < 0.6, problem.size_options.leader
        choices = np.flatnonzero(movable & (anywhere | (not down) | (design > problem.lowest)))
        if not len(choices):
            return design
        link = int(rng.choice(choices))
        for _ in range(int(rng.geometric(0.5))):
            rungs = (
                int(rng.geometric(0.55))
                if rng.random() < 0.85 or not down
                else len(problem.size_options.cost[0])
            )
            design[leader == leader[link]] = np.clip(
                design[link] + (-rungs if down else rungs), problem.lowest[link], problem.highest[link]
            )
            node = rng.choice([graph.start[link], graph.end[link]])
            link = int(rng.choice(np.flatnonzero((graph.start == node) | (graph.end == node))))
        return design

    def _rerouted(self, state: State) -> Ints:
        """The design with the sizes that change when its water takes another way round some loop."""
        trees = self.trees
        forest = trees.forest_of_flows(state.solution.flow[:, 0])
        before = trees.size(forest)[1]
        for _ in range(int(self.rng.geometric(0.6))):
            forest = trees.rerouted(forest, self.rng) or forest
        after = trees.size(forest)[1]
        return np.where(after != before, after, state.design)

    def _finish(self, state: State) -> None:
        """Step down whatever can, with true solves, so that each pipe has a reason for its size."""
        problem = self.problem
        until = problem.work + self.finishing
        while self.best is not None:
            affordable = problem.work + 2 * self.audit_work < until
            state = self._best_state(state)
            lower, self.reasons, tried = step_down(
                problem, self.local, state, self.best, until if affordable else 0
            )
            if lower is state or not affordable:
                return
            self.active = np.union1d(self.active, tried)
            known = len(self.active)
            cost = self.best_cost
            state = self._certify(problem.evaluate(lower.design, self.active, lower), thrifty=False)
            if self.best_cost >= cost and len(self.active) == known:
                until = 0
