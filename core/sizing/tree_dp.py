"""Least-cost sizes when the demands follow a spanning forest, by dynamic programming over the head.

The cheapest looped network is nearly a tree whose loops are closed by the smallest pipes, so the choice
of forest is the choice of a valley for the local search.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Floats, Ints
from ..compliance.limits import MARGIN_PER_MS
from ..network.graph import Forest
from .problem import Problem

_CELLS = 4_000_000
_REMEMBERED_CELLS = 12_000_000
_FINEST_GRID = 1200


@dataclass(slots=True)
class _Branch:
    """A link and all beyond it: the least cost for each head at its upper end, and the rung that gives it."""

    number: int
    flow: float
    cost: Floats
    rung: Ints
    drops: list[int]


class TreeSizer:
    def __init__(self, problem: Problem) -> None:
        self.problem, cases = problem, problem.cases
        self.graph, self.is_source = problem.system.graph, problem.system.is_source
        self.usable, self.one_way = cases.usable, cases.network.is_one_way
        self.demand = (cases.peak.demand[:, 0] * ~self.is_source).tolist()
        heads = np.nan_to_num(cases.peak_solution.head[:, 0])
        self.needed = problem.min_head - problem.allowance[: problem.nodes]
        top = heads.max()
        bottom = min(self.needed[self.needed > -1e5].min(initial=top), heads[~cases.cut_off].min(), top - 1)
        self.grid = np.linspace(
            bottom - 0.02 * (top - bottom), top, int(np.clip(_CELLS // problem.links, 200, _FINEST_GRID))
        )
        self.step = float(self.grid[1] - self.grid[0])
        self.source_cell = (
            np.round((heads - self.grid[0]) / self.step).astype(int).clip(0, len(self.grid) - 1)
        )
        # Pumps and valves are taken to lift or drop what they do with the widest pipes.
        self.device_drop = heads[self.graph.start] - heads[self.graph.end]
        self.penalty = max(problem.size_options.cost_of(problem.highest), 1.0)
        self.weight = cases.network.pipes["length_m"] * np.where(problem.highest > 0, 1, 0.2)
        for number in cases.of_kind("mains", "stage"):  # Water is better led along pipes that every case has.
            self.weight[cases.cases[number].closed] *= 4
        self._branches: dict[tuple[int, ...], _Branch] = {}
        self._made = 0

    def forest(self, weight: Floats) -> Forest:
        return self.graph.shortest_forest(self.is_source, weight, self.usable, self.one_way)

    def forest_of_links(self, links: Ints) -> Forest:
        chosen = np.zeros(self.problem.links, dtype=bool)
        chosen[links] = True
        self.problem.spend(350 + 0.3 * self.problem.links)
        return self.graph.shortest_forest(self.is_source, self.weight, chosen, self.one_way)

    def forest_of_flows(self, flow: Floats) -> Forest:
        """The forest that most of the water follows."""
        return self.forest(1e-3 + (np.abs(flow).max() / (np.abs(flow) + 1e-6)) ** 2)

    def rerouted(self, forest: Forest, rng: np.random.Generator) -> Forest | None:
        """The forest with one link taken in, and one left out of the loop that it closes."""
        inside = forest.link[forest.link >= 0]
        chords = np.setdiff1d(np.flatnonzero(self.usable), inside, assume_unique=True)
        if not len(chords):
            return None
        chord = int(rng.choice(chords))
        this, other = (
            forest.path_to_root(int(node))
            for node in rng.permutation([self.graph.start[chord], self.graph.end[chord]])
        )
        shared = set(other)
        side = [node for node in this[:-1] if node not in shared]
        if not side:
            return None
        near = rng.random() < 0.6
        cut = side[min(int(rng.geometric(0.5)) - 1, len(side) - 1) if near else int(rng.integers(len(side)))]
        changed = self.forest_of_links(np.append(inside[inside != forest.link[cut]], chord))
        return changed if (changed.link >= 0).sum() == len(inside) else None

    def size(self, forest: Forest) -> tuple[float, Ints]:
        """The cost, with a penalty for any pressure that cannot be reached, and the design."""
        if len(self._branches) * len(self.grid) > _REMEMBERED_CELLS:
            self._branches.clear()
        order, parents, links = forest.order().tolist(), forest.parent.tolist(), forest.link.tolist()
        beyond: dict[int, list[_Branch]] = {}
        above: dict[int, _Branch] = {}
        for node in reversed(order):
            if parents[node] >= 0:
                children = beyond.get(node, [])
                key = (links[node], node, *sorted([child.number for child in children]))
                if key not in self._branches:
                    self._branches[key] = self._branch(links[node], node, children)
                above[node] = self._branches[key]
                beyond.setdefault(parents[node], []).append(above[node])
        design, cell, last = self.problem.lowest.copy(), self.source_cell.tolist(), len(self.grid) - 1
        cost = self.problem.size_options.cost_of(design)
        for node in order:
            if parents[node] >= 0:
                branch, head = above[node], cell[parents[node]]
                design[links[node]] = rung = branch.rung[head]
                cell[node] = min(max(head - branch.drops[rung], 0), last)
                if parents[parents[node]] < 0:
                    cost += branch.cost[head]
        self.problem.spend(250 + 1.6 * len(order))
        return cost, design

    def _branch(self, link: int, node: int, children: list[_Branch]) -> _Branch:
        problem, count = self.problem, len(self.grid)
        flow = self.demand[node] + sum(child.flow for child in children)
        below = np.maximum(self.needed[node] - self.grid, 0) * self.penalty
        for child in children:
            below += child.cost
        friction = problem.size_options.friction.select(
            lambda table: table[link, : problem.highest[link] + 1]
        )
        losses = friction(np.full(len(friction.area), flow))[0]
        if problem.system.kind[link] != "pipe":
            losses[:] = self.device_drop[link] * (1 if self.graph.end[link] == node else -1)
        drops = np.clip(np.round(losses / self.step), -count, count).astype(int)
        limit = problem.max_velocity[link] + problem.allowance[problem.nodes + link] / MARGIN_PER_MS
        excess = np.maximum(abs(flow) / friction.area - limit, 0)
        price = (
            problem.size_options.cost[link, : len(drops)]
            - problem.size_options.cost[link, problem.lowest[link]]
            + excess * self.penalty
        )
        least = int(problem.lowest[link])
        # Past the first size that loses no head, a larger one only costs more.
        enough = np.flatnonzero((drops[least:] == 0) & (excess[least:] == 0))
        rungs = np.arange(least, least + enough[0] + 1 if len(enough) else len(drops))
        padded = np.concatenate(
            [np.full(count, below[0] + self.penalty * 1e3), below, np.full(count, below[-1])]
        )
        totals = (
            np.lib.stride_tricks.sliding_window_view(padded, count)[count - drops[rungs]] + price[rungs, None]
        )
        best = totals.argmin(axis=0)
        self._made += 1
        problem.spend(60 + 0.015 * totals.size)
        return _Branch(self._made, flow, totals.min(axis=0), (best + least).astype(np.int16), drops.tolist())
