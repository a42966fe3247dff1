"""Predicting from the Jacobian what a change of size does to the margins."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Floats, Ints
from ..compliance.case_solving import batch_size
from ..compliance.limits import MARGIN_PER_MS
from ..hydraulics.devices import SHUT_GRADIENT
from ..hydraulics.system import ACTIVE, OPEN
from ..hydraulics.taps import strongest_flows
from .problem import MARGIN_PER_M3S, NO_LIMIT, Problem, State

_MAX_CELLS = 6_000_000
_FEW_ROWS = 190
_FEW_NODES = 600
_STAND_IN_M = 3.0
_MAX_SHARE = 0.999
_HOLDING_CONDUCTANCE = 1e6


def _jacobian(problem: Problem, state: State, columns: Ints) -> tuple[Floats, Floats, Floats]:
    """Each link's conductance and loss in the chosen cases, and each node's tie to a fixed head."""
    system, solution = problem.system, state.solution.of_cases(columns)
    friction = problem.size_options.friction_of(state.design[:, None])
    loss, gradient = friction(solution.flow)
    if taps := problem.cases.taps(state.numbers[columns]):
        taps.correct(friction, solution.flow, loss, gradient)
    np.maximum(gradient, friction(friction.area * 0.02)[1], out=gradient)
    for row, curve in system.pump_curves.items():
        gradient[row] = np.maximum(curve.lift(solution.flow[row])[1], 1e-3)
    grounding = np.broadcast_to(solution.cut_off, solution.head.shape).astype(float)
    for kind, held in (("prv", system.graph.end), ("psv", system.graph.start)):
        if len(rows := system.rows(kind)):
            np.add.at(grounding, held[rows], (solution.status[rows] == ACTIVE) * _HOLDING_CONDUCTANCE)
    return np.where(solution.status == OPEN, 1 / gradient, 1 / SHUT_GRADIENT), loss, grounding


def loop_shares(problem: Problem, state: State) -> Floats:
    """For each pipe, its part of the resistance round its loops at the peak hour: 0 in a branch, 1 if
    short-circuited.
    """
    system = problem.system
    conductance, _, grounding = _jacobian(problem, state, np.zeros(1, dtype=int))
    factors = system.plan.factorise(conductance, grounding)
    looped = np.flatnonzero(problem.is_looped & (problem.highest > 0))
    shares = np.zeros(problem.links)
    for first in range(0, len(looped), 4 * batch_size(system)):
        links = looped[first : first + 4 * batch_size(system)]
        start, end, columns = system.graph.start[links], system.graph.end[links], np.arange(len(links))
        inflow = np.zeros((problem.nodes, len(links)))
        inflow[start, columns], inflow[end, columns] = 1, -1
        heads = factors.solve(inflow)
        shares[links] = 1 - conductance[links, 0] * (heads[start, columns] - heads[end, columns])
    problem.spend_on_solves(len(looped) // 4, 1)
    return shares.clip(0, _MAX_SHARE)


class Sensitivity:
    """A model of the tightest margins, each the sum of one term for each pipe.

    A pipe's new size acts on the rest as an added head loss. How large that is, given that flow moves to
    or from the loops around it, is `loss_change` times its present loss.
    """

    def __init__(self, problem: Problem, state: State, shares: Floats, watched: Ints) -> None:
        self.problem, self.state = problem, state
        size_options = problem.size_options
        self.pipes = np.flatnonzero((problem.highest > problem.lowest) & size_options.leads)
        """The model's columns are these links."""
        self.row, self.column = self._tight_rows(watched)
        self.margins = state.margins[self.row, self.column]
        friction, design = (
            size_options.friction.select(lambda table: table[self.pipes]),
            state.design[self.pipes, None],
        )
        area = np.take_along_axis(friction.area, design, axis=1)
        self._taps, self._shares = problem.cases.taps(state.numbers), shares
        self._flows = strongest_flows(state.solution.flow, self._taps)
        flow = size_options.max_of_pieces(np.abs(self._flows).max(axis=1))[self.pipes, None]
        losses = friction(np.broadcast_to(np.maximum(flow, 0.1 * area), friction.area.shape))[0]
        ratio, share, power = (
            losses / np.take_along_axis(losses, design, axis=1),
            size_options.summed_on_leaders(shares).clip(max=_MAX_SHARE)[self.pipes, None],
            friction.exponent,
        )
        # Solve ratio·(1 − share·u)ⁿ − 1 = n·(1 − share)·u, where 1 − share·u is the new flow over the old.
        u = np.zeros_like(ratio)
        for _ in range(5):
            kept = np.maximum(1 - share * u, 1e-3)
            bent = ratio * kept ** (power - 1)
            u += (bent * kept - 1 - power * (1 - share) * u) / (power * (bent * share + 1 - share))
        self.loss_change = power * u
        self.speed_ratio = np.maximum(1 - share * u, 0) * area / friction.area
        self.speed = (flow / area)[:, 0]
        """Each pipe's highest velocity in the cases solved."""
        place = np.full(problem.links, -1)
        place[self.pipes] = np.arange(len(self.pipes))
        place = place[size_options.leader]
        self.effect = self._effects(place)

        link = self.row - problem.nodes
        rows = np.flatnonzero((link >= 0) & (link < problem.links))
        rows = rows[place[link[rows]] >= 0]
        self._own_rows, self._own_pipes = rows, place[link[rows]]
        self._own_speeds = np.abs(self._flows[link[rows], self.column[rows]]) / area[self._own_pipes, 0]
        self.effect[self._own_pipes, rows] = 0
        problem.spend(450 + 0.15 * ratio.size + 0.01 * self.effect.size + 0.004 * state.margins.size)

    def _tight_rows(self, watched: Ints) -> tuple[Ints, Ints]:
        """The tightest rows, each in its worst case, and the cells that a prediction has missed."""
        margins = self.state.margins
        column = margins.argmin(axis=1)
        least = margins[np.arange(len(margins)), column]
        rank, nodes = least, self.problem.nodes
        if nodes > _FEW_NODES:
            # Neighbours rise and fall together, so the lowest of each neighbourhood speaks for it.
            lower_beside = -self.problem.system.graph.greatest_beside(-least[:nodes]) < least[:nodes]
            rank = least.copy()
            rank[:nodes] = np.where(lower_beside, np.maximum(least[:nodes], 0) + _STAND_IN_M, least[:nodes])
        most = min(
            _FEW_ROWS + nodes // 60 + int((rank < 0).sum()), max(_MAX_CELLS // max(len(self.pipes), 1), 50)
        )
        rows = np.argsort(rank, kind="stable")[:most]
        rows = rows[least[rows] < NO_LIMIT / 10]
        cells = np.union1d(rows * margins.shape[1] + column[rows], watched[-most:])
        row, column = np.divmod(cells, margins.shape[1])
        order = np.argsort(column, kind="stable")
        return row[order], column[order]

    def _effects(self, place: Ints) -> Floats:
        """The change of each margin (columns) when a pipe's (rows) loss doubles, by one adjoint solve a
        margin. `place` is each link's row, if it has one.
        """
        problem, state = self.problem, self.state
        system, graph = problem.system, problem.system.graph
        effect = np.empty((len(self.pipes), len(self.row)))
        area = problem.size_options.friction.area[np.arange(problem.links), state.design]
        pieces = np.flatnonzero(place >= 0)
        pieces = pieces[np.argsort(place[pieces], kind="stable")]
        firsts = np.searchsorted(place[pieces], np.arange(len(self.pipes)))
        size, along = 4 * batch_size(system), problem.along
        in_pipes = np.flatnonzero(self.row >= problem.first_pipe)
        share, sag = np.zeros((2, len(self.row)))
        if len(in_pipes):
            spare = along.spare(
                state.solution, problem.size_options.friction_of(state.design[:, None]), self._taps
            )
            cells = self.row[in_pipes] - problem.first_pipe, self.column[in_pipes]
            share[in_pipes], sag[in_pipes] = spare.share[cells], spare.sag[cells]
        for first in range(0, len(self.row), size):
            part = slice(first, first + size)
            rows, (cases, case_of) = self.row[part], np.unique(self.column[part], return_inverse=True)
            conductance, loss, grounding = _jacobian(problem, state, cases)
            factors = system.plan.factorise(conductance, grounding)
            if len(cases) > 1:
                factors, conductance, loss = (
                    factors.of_cases(case_of),
                    conductance[:, case_of],
                    loss[:, case_of],
                )
            # A margin is a weighted sum of heads and flows.
            of_heads, of_flows = np.zeros((problem.nodes, len(rows))), np.zeros((problem.links, len(rows)))
            kind = np.searchsorted(
                [problem.nodes, problem.first_capped, problem.first_tank, problem.first_pipe],
                rows,
                side="right",
            )
            low, fast, high, tank, inside = (np.flatnonzero(kind == number) for number in range(5))
            of_heads[rows[low], low] = 1
            at_node = rows[high] - problem.first_capped < len(problem.capped)
            of_heads[problem.capped[rows[high[at_node]] - problem.first_capped], high[at_node]] = -1
            if len(dips := high[~at_node]):
                dip = rows[dips] - problem.first_capped - len(problem.capped)
                at = problem.headroom_in_pipes(state.solution)[1][dip, self.column[part][dips]]
                links = problem.low_points.rows[dip]
                of_heads[graph.start[links], dips], of_heads[graph.end[links], dips] = at - 1, -at
            if len(inside):
                start, end = (ends[rows[inside] - problem.first_pipe] for ends in (along.start, along.end))
                dry = problem.cases.cut_off
                towards_end = np.where(dry[start], 1, np.where(dry[end], 0, share[part][inside]))
                of_heads[start, inside], of_heads[end, inside] = 1 - towards_end, towards_end
            links = rows[fast] - problem.nodes
            of_flows[links, fast] = (
                -MARGIN_PER_MS * np.sign(self._flows[links, self.column[part][fast]]) / area[links]
            )
            if len(tank):
                of_flows[:, tank] = (
                    problem.cases.tank_duties.weights[rows[tank] - problem.first_tank].T.toarray()
                    * MARGIN_PER_M3S
                )
            adjoint = factors.solve(of_heads - system.incidence @ (conductance * of_flows))
            change = adjoint[graph.start[pieces]] - adjoint[graph.end[pieces]] - of_flows[pieces]
            change *= conductance[pieces] * loss[pieces]
            effect[:, part] = np.add.reduceat(change, firsts) if len(pieces) > len(firsts) else change
            problem.spend_on_solves(len(cases) + len(rows) // 2, 1)
        # A fire inside a pipe also pulls that pipe's own grade line under its chord.
        links = along.links[self.row[in_pipes] - problem.first_pipe]
        sized = place[links] >= 0
        effect[place[links[sized]], in_pipes[sized]] -= (sag[in_pipes] * (1 - self._shares[links] / 2))[sized]
        return effect

    def changes(self, pipes: Ints, before: Ints, after: Ints, rows: Ints | None = None) -> Floats:
        """A row of margin changes for each of the model's pipes moved from one rung to another."""
        effect = self.effect[pipes] if rows is None else self.effect[np.ix_(pipes, rows)]
        effect *= (self.loss_change[pipes, after] - self.loss_change[pipes, before])[:, None]
        own_rows, own_pipes, speeds = self._own_rows, self._own_pipes, self._own_speeds
        if len(own_rows):
            move = np.full(len(self.pipes), -1)
            move[pipes] = np.arange(len(pipes))
            place = np.arange(len(self.row)) if rows is None else np.full(len(self.row), -1)
            if rows is not None:
                place[rows] = np.arange(len(rows))
            hit = (move[own_pipes] >= 0) & (place[own_rows] >= 0)
            moves, moved = move[own_pipes[hit]], own_pipes[hit]
            ratio_change = self.speed_ratio[moved, after[moves]] - self.speed_ratio[moved, before[moves]]
            effect[moves, place[own_rows[hit]]] = -MARGIN_PER_MS * speeds[hit] * ratio_change
        self.problem.spend(35 + 0.004 * effect.size)
        return effect
