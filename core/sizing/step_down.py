"""Trying each pipe one size down with true solves. What fails then is the reason for its size."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Bools, Ints
from ..compliance.case_solving import batch_size
from .local_search import LocalSearch
from .problem import TOLERANCE, Audit, Problem, State, columns_of


@dataclass
class Reasons:
    """For each link, the load case and the row of margins that a smaller size breaks; -1 if none is known."""

    case: Ints
    row: Ints
    evened: Bools | bool = False
    """The links that have their size so that it does not go down and up again along a main."""


def step_down(
    problem: Problem, local: LocalSearch, state: State, audit: Audit, until: float
) -> tuple[State, Reasons, Ints]:
    """A state with the steps that hold in its cases, the reasons of the other pipes, and cases worth adding.

    The reasons are those of the state given. Once the work passes `until`, no more steps are taken.
    """
    reasons = Reasons(np.full(problem.links, -1), np.full(problem.links, -1))
    size_options = problem.size_options
    links = np.flatnonzero((state.design > 0) & size_options.leads)
    for guess in _likely_cases(problem, local, state, audit):
        _try(problem, state, links, guess[links], reasons)
        links = links[reasons.case[links] < 0]
    cost = size_options.summed_on_leaders(size_options.cost)
    savings = cost[links, state.design[links]] - cost[links, state.design[links] - 1]
    lower = state
    for link in links[np.argsort(-savings, kind="stable")].tolist():
        if problem.work > until:
            break
        trial = problem.evaluate(lower.design - (size_options.leader == link), state.numbers, lower)
        if trial.is_feasible:
            lower = trial
        elif lower is state:
            row, column = np.unravel_index(trial.margins.argmin(), trial.margins.shape)
            reasons.case[link], reasons.row[link] = state.numbers[column], row
    reasons = Reasons(reasons.case[size_options.leader], reasons.row[size_options.leader])
    return lower, reasons, audit.worst.case[problem.nodes + np.flatnonzero(lower.design != state.design)]


def _likely_cases(problem: Problem, local: LocalSearch, state: State, audit: Audit) -> list[Ints]:
    """For each link, cases in which it may matter, the likeliest first."""
    graph, worst = problem.system.graph, audit.worst
    predicted = np.zeros(problem.links, dtype=int)
    model = local.model(state)
    pipes = np.flatnonzero(state.design[model.pipes] > 0)
    if len(pipes) and len(model.row):
        rungs = state.design[model.pipes[pipes]]
        after = model.margins + model.changes(pipes, rungs, rungs - 1)
        predicted[model.pipes[pipes]] = state.numbers[model.column[after.argmin(axis=1)]]
    own = worst.case[problem.nodes : problem.first_capped]
    # Of the pipes at each node, the one nearest to its velocity limit.
    tightest = np.zeros(problem.nodes, dtype=int)
    order = np.argsort(-np.tile(worst.value[problem.nodes : problem.first_capped], 2), kind="stable")
    tightest[np.concatenate([graph.start, graph.end])[order]] = np.tile(own, 2)[order]
    guesses = [
        own,
        predicted,
        worst.case[graph.start],
        worst.case[graph.end],
        tightest[graph.start],
        tightest[graph.end],
    ]
    return [
        np.where(np.any([guess == earlier for earlier in guesses[:i]], axis=0), -1, guess)
        for i, guess in enumerate(guesses)
    ]


def _try(problem: Problem, state: State, links: Ints, numbers: Ints, reasons: Reasons) -> None:
    links, numbers, size = links[numbers >= 0], numbers[numbers >= 0], batch_size(problem.system)
    for first in range(0, len(links), size):
        part, cases = links[first : first + size], numbers[first : first + size]
        designs = state.design[:, None] - (problem.size_options.leader[:, None] == part)
        margins = problem.solve(designs, cases, state.solution.of_cases(columns_of(state.numbers, cases)))[1]
        fails = margins.min(axis=0) < -TOLERANCE
        reasons.case[part[fails]], reasons.row[part[fails]] = cases[fails], margins.argmin(axis=0)[fails]
