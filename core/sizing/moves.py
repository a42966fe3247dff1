"""Choosing moves on the linear model: up to repair, down to save, and exchanges."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Bools, Floats, Ints
from ..compliance.limits import MARGIN_PER_MS
from .problem import TOLERANCE
from .sensitivity import Sensitivity

_SHORT_LIST = 48
_PAIRS_TRIED = 400
_REACH = 3
"""The model is trusted this many rungs from where it was made."""


class Planner:
    """A design being changed on one model.

    `frozen` pipes stay; `known_speed` is from cases outside the model.
    """

    def __init__(self, model: Sensitivity, frozen: Bools, known_speed: Floats) -> None:
        self.model, problem, pipes = model, model.problem, model.pipes
        self.origin = model.state.design[pipes]
        self.rungs = self.origin.copy()
        self.margins = model.margins.copy()
        self.cost = problem.size_options.summed_on_leaders(problem.size_options.cost)[pipes]
        limit = problem.max_velocity[pipes] + problem.allowance[problem.nodes + pipes] / MARGIN_PER_MS
        speed = np.maximum(model.speed, problem.size_options.max_of_pieces(known_speed)[pipes])
        too_fast = (speed[:, None] * model.speed_ratio > limit[:, None] * 1.01) & (
            np.arange(self.cost.shape[1]) < self.origin[:, None]
        )
        least = np.where(too_fast, np.arange(1, self.cost.shape[1] + 1), 0).max(axis=1, initial=0)
        self.least = np.where(
            frozen[pipes],
            self.origin,
            np.maximum(np.maximum(least, problem.lowest[pipes]), self.origin - _REACH),
        )
        self.most = np.where(
            frozen[pipes], self.origin, np.minimum(problem.highest[pipes], self.origin + _REACH)
        )
        self.moves: list[list[tuple[int, int]]] = []
        """Groups of link and new rung, in the order chosen. After any group the model's margins hold."""

    def design(self, groups: int | None = None) -> Ints:
        design = self.model.state.design.copy()
        for group in self.moves[:groups]:
            for link, rung in group:
                design[link] = rung
        return design[self.model.problem.size_options.leader]

    def _options(
        self, step: int, among: Ints | None = None, rows: Ints | None = None
    ) -> tuple[Ints, Floats, Floats]:
        """The pipes that can move by `step`, with their changes of cost and of margins."""
        pipes = np.arange(len(self.rungs)) if among is None else among
        target = self.rungs[pipes] + step
        pipes = pipes[(target >= self.least[pipes]) & (target <= self.most[pipes])]
        now = self.rungs[pipes]
        return (
            pipes,
            self.cost[pipes, now + step] - self.cost[pipes, now],
            self.model.changes(pipes, now, now + step, rows),
        )

    def _make(self, *moves: tuple[int, int]) -> None:
        pipes, steps = np.array(moves).T
        self.margins += self.model.changes(pipes, self.rungs[pipes], self.rungs[pipes] + steps).sum(axis=0)
        self.rungs[pipes] += steps
        self.moves.append([(int(self.model.pipes[pipe]), int(self.rungs[pipe])) for pipe in pipes])

    def repair(self, spare: float, allow_down: bool) -> None:
        """Take the moves that remove the most shortfall for their cost until the model shows none."""
        while (short := np.flatnonzero(self.margins < -TOLERANCE)).size:
            made = len(self.moves)
            listed = {
                step: self._most_helpful(step, short, spare) for step in ((1, -1) if allow_down else (1,))
            }
            for _ in range(_SHORT_LIST // 3):
                shortfall = np.maximum(spare - self.margins, 0) * (self.margins < -TOLERANCE)
                if not shortfall.any():
                    break
                slack = np.where(shortfall > 0, -shortfall, np.maximum(self.margins, 0))
                best = (0.0, 0, 0)
                for step, among in listed.items():
                    pipes, cost, change = self._options(step, among)
                    if len(pipes):
                        gain = shortfall.sum() + np.minimum(slack + change, 0).sum(axis=1)
                        worth = np.where(
                            gain > 1e-4 * shortfall.sum(), gain / np.maximum(np.abs(cost), 1e-9), 0
                        )
                        best = max(best, (float(worth.max()), int(pipes[worth.argmax()]), step))
                if best[0] <= 0:
                    break
                self._make(best[1:])
                # Going back would only undo the move.
                (self.least if best[2] > 0 else self.most)[best[1]] = self.rungs[best[1]]
            if len(self.moves) == made:
                return

    def _most_helpful(self, step: int, short: Ints, spare: float) -> Ints:
        if len(self.rungs) <= _SHORT_LIST:
            return np.arange(len(self.rungs))
        pipes, cost, change = self._options(step, rows=short)
        worth = np.minimum(change, spare - self.margins[short]).sum(axis=1) / np.maximum(np.abs(cost), 1e-9)
        return np.asarray(pipes[np.argsort(-worth, kind="stable")[:_SHORT_LIST]])

    def save(self) -> None:
        """Step down the pipes that save the most for the margin they use, while the model allows."""
        among = None
        while True:
            pipes, cost, change = self._options(-1, among)
            room = np.maximum(self.margins, 0) + TOLERANCE
            used = (-change / room).max(axis=1, initial=0)
            fits = np.flatnonzero(used <= 1)
            if not len(fits):
                return
            order = fits[np.argsort(cost[fits] / (used[fits] + 0.02), kind="stable")]
            for i in order[: 1 + len(order) // 4].tolist():
                if (np.maximum(self.margins, 0) + change[i] >= -TOLERANCE).all():
                    self._make((int(pipes[i]), -1))
            among = pipes[fits]

    def exchange(self) -> bool:
        """Make the best move of one pipe down and another up that saves money; say whether there was one."""
        downs, savings, harm = self._options(-1)
        ups, costs, relief = self._options(1)
        if not len(downs) or not len(ups) or not harm.shape[1]:
            return False
        after = np.maximum(self.margins, 0) + harm
        worst = after.argmin(axis=1)
        # Only a pair that repairs the margin that suffers most is worth a full look.
        repairs = relief[:, worst].T + after[np.arange(len(downs)), worst, None] >= -TOLERANCE
        total = savings[:, None] + costs
        down, up = np.nonzero(repairs & (total < -1e-9) & (downs[:, None] != ups))
        order = np.argsort(total[down, up], kind="stable")[: _PAIRS_TRIED + len(self.rungs)]
        down, up = down[order], up[order]
        self.model.problem.spend(40 + 0.008 * total.size + 0.004 * len(down) * after.shape[1])
        holds = np.flatnonzero((after[down] + relief[up] >= -TOLERANCE).all(axis=1))
        made: set[int] = set()
        for i, k in zip(down[holds].tolist(), up[holds].tolist(), strict=True):
            pair = (int(downs[i]), int(ups[k]))
            if (
                made.isdisjoint(pair)
                and (np.maximum(self.margins, 0) + harm[i] + relief[k] >= -TOLERANCE).all()
            ):
                self._make((pair[0], -1), (pair[1], 1))
                made.update(pair)
        return bool(made)
