"""Solving the network's linear equations, for many load cases at once.

The matrix is the graph's Laplacian with a conductance on each link. Removing a node replaces its links by
links between its neighbours (the star-mesh transform): for a node with one link that strips a branch, and
with two it collapses pipes in series. Nodes that do not touch go in the same round, so a round is a few
array operations, whatever the number of cases. The plan is made once for a graph. The few nodes that
remain go to LAPACK or SuperLU.
"""

from __future__ import annotations

import itertools
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import sparse
from scipy.linalg.lapack import dpotrf, dpotrs
from scipy.sparse.linalg import splu

from ..base.arrays import Bools, Floats, Ints
from ..network.graph import Graph

_FEW_NODES = 48
_DENSE_NODES = 100
_MAX_NEIGHBOURS = 40
_DIAGONAL_MARGIN = 1 + 1e-13
"""Keeps the rest regular when a part hangs on closed links alone."""


def _summing(rows: Ints, columns: Ints, shape: tuple[int, int]) -> Any:
    return sparse.csr_matrix((np.ones(len(rows)), (rows, columns)), shape=shape)


def _row_range(matrix: Any, rows: slice) -> Any:
    first, last = matrix.indptr[rows.start], matrix.indptr[rows.stop]
    parts = (
        matrix.data[first:last],
        matrix.indices[first:last],
        matrix.indptr[rows.start : rows.stop + 1] - first,
    )
    return sparse.csr_matrix(parts, shape=(rows.stop - rows.start, matrix.shape[1]))


@dataclass
class _Round:
    """Nodes removed together. An arm is a link from one of them; a pair of arms makes a new link."""

    nodes: slice
    arms: slice
    products: slice
    pivot: Ints
    neighbour: Ints
    first_arm: Ints
    second_arm: Ints
    sum_arms: Any
    gather_weights: Any = None
    gather_loads: Any = None


class Elimination:
    def __init__(self, graph: Graph, is_free: Bools) -> None:
        self._size, self._links = graph.size, len(graph.start)
        start, end = graph.start, graph.end
        inner = np.flatnonzero(is_free[start] & is_free[end] & (start != end))
        keys, edge = np.unique(self._key(start[inner], end[inner]), return_inverse=True)
        self._rest_ends: Ints = np.zeros((2, 0), dtype=int)
        self._rounds: list[_Round] = []
        self._order: list[Ints] = []
        self._edge_order: list[Ints] = []
        # Each term is a link's conductance or a product made in a round, and adds to one edge.
        self._terms, self._term_edges = [inner], [edge]
        self._term_count, self._edge_count = self._links, len(keys)
        self._plan(keys, is_free.copy())

        order = np.concatenate(self._order)
        self._nodes, place = order, np.full(graph.size, -1)
        place[order] = np.arange(len(order))
        edge_place = np.empty(self._edge_count, dtype=int)
        edge_place[np.concatenate(self._edge_order)] = np.arange(self._edge_count)
        weights = _summing(
            edge_place[np.concatenate(self._term_edges)],
            np.concatenate(self._terms),
            (self._edge_count, self._term_count),
        )
        for step in self._rounds:
            step.neighbour = place[step.neighbour]
        targets = np.concatenate([np.arange(len(order)), *(step.neighbour for step in self._rounds)])
        self._load_count = len(targets)
        loads = _summing(targets, np.arange(len(targets)), (len(order), len(targets)))
        for step in self._rounds:
            step.gather_weights, step.gather_loads = (
                _row_range(weights, step.arms),
                _row_range(loads, step.nodes),
            )
        self._rest = slice(len(order) - len(self._order[-1]), len(order))
        self._rest_weights = _row_range(weights, slice(len(targets) - len(order), self._edge_count))
        self._rest_loads = _row_range(loads, self._rest)
        self._rest_ends = place[self._rest_ends] - self._rest.start
        count = self._rest_ends.shape[1]
        self._rest_sums = _summing(
            self._rest_ends.ravel(), np.tile(np.arange(count), 2), (len(self._order[-1]), count)
        )
        grounded = np.flatnonzero(is_free[start] != is_free[end])
        free_end = np.where(is_free[start], start, end)[grounded]
        self._to_ground = _summing(place[free_end], grounded, (len(order), self._links))
        self._pattern: tuple[Ints, Ints, Ints, Ints] | None = None

    @property
    def work(self) -> int:
        """A measure of one factorisation's cost, the same on every machine."""
        return self._term_count + 4 * self._load_count + 40 * self._rest_ends.shape[1]

    @property
    def round_count(self) -> int:
        return len(self._rounds)

    def _key(self, a: Ints, b: Ints) -> Ints:
        return np.asarray(np.minimum(a, b).astype(np.int64) * self._size + np.maximum(a, b))

    def _plan(self, keys: Ints, left: Bools) -> None:
        edges = np.arange(len(keys))
        shuffle = np.random.default_rng(0).random(self._size)
        node_count = arm_count = 0
        while True:
            a, b = np.divmod(keys, self._size)
            remaining = int(left.sum())
            chosen = self._independent_nodes(a, b, left, shuffle) if remaining > _FEW_NODES else left & False
            pivots = np.flatnonzero(chosen)
            if len(pivots) < max(3, remaining / 40):
                break
            gone = chosen[a] | chosen[b]
            pivot = np.where(chosen[a], a, b)[gone]
            by_pivot = np.argsort(pivot, kind="stable")
            neighbour = ((a + b)[gone] - pivot)[by_pivot]
            pivot = np.searchsorted(pivots, pivot[by_pivot])
            bounds = np.searchsorted(pivot, np.arange(len(pivots) + 1))
            arms = np.arange(len(pivot))
            later = bounds[pivot + 1] - arms - 1
            first_arm = np.repeat(arms, later)
            second_arm = (
                first_arm + 1 + np.arange(len(first_arm)) - np.repeat(np.cumsum(later) - later, later)
            )
            products = slice(self._term_count, self._term_count + len(first_arm))
            self._rounds.append(
                _Round(
                    slice(node_count, node_count + len(pivots)),
                    slice(arm_count, arm_count + len(arms)),
                    products,
                    pivot,
                    neighbour,
                    first_arm,
                    second_arm,
                    sparse.csr_matrix((np.ones(len(arms)), arms, bounds), shape=(len(pivots), len(arms))),
                )
            )
            node_count, arm_count, self._term_count = (
                node_count + len(pivots),
                arm_count + len(arms),
                products.stop,
            )
            self._order.append(pivots)
            self._edge_order.append(edges[gone][by_pivot])

            staying = edges[~gone]
            made = self._key(neighbour[first_arm], neighbour[second_arm])
            keys, where = np.unique(np.concatenate([keys[~gone], made]), return_inverse=True)
            edges = np.full(len(keys), -1)
            edges[where[: len(staying)]] = staying
            edges[edges < 0] = self._edge_count + np.arange(len(keys) - len(staying))
            self._edge_count += len(keys) - len(staying)
            self._terms.append(np.arange(products.start, products.stop))
            self._term_edges.append(edges[where[len(staying) :]])
            left[pivots] = False
        self._order.append(np.flatnonzero(left))
        self._edge_order.append(edges)
        self._rest_ends = np.stack([a, b])

    def _independent_nodes(self, a: Ints, b: Ints, left: Bools, shuffle: Floats) -> Bools:
        """Nodes with few neighbours, no two of them adjacent."""
        degree = np.bincount(a, minlength=self._size) + np.bincount(b, minlength=self._size)
        degrees = degree[left]
        most = min(max(3, np.partition(degrees, len(degrees) // 2)[len(degrees) // 2]), _MAX_NEIGHBOURS)
        open_nodes, rank = left & (degree <= most), degree + shuffle
        chosen = np.zeros(self._size, dtype=bool)
        for _ in range(3):
            both = open_nodes[a] & open_nodes[b]
            a, b = a[both], b[both]
            winners = open_nodes.copy()
            winners[np.where(rank[a] < rank[b], b, a)] = False
            chosen |= winners
            open_nodes &= ~winners
            open_nodes[a[winners[b]]] = open_nodes[b[winners[a]]] = False
        return chosen

    def factorise(self, conductance: Floats, grounding: Floats | None = None) -> Factors:
        """`conductance` has a row for each link, `grounding` for each node; columns are cases."""
        cases, count = conductance.shape[1], len(self._nodes)
        terms, loads = np.empty((self._term_count, cases)), np.empty((self._load_count, cases))
        terms[: self._links] = conductance
        loads[:count] = self._to_ground @ conductance
        if grounding is not None:
            loads[:count] += grounding[self._nodes]
        passed_on = loads[count:]
        inverses, shares = [], []
        for step in self._rounds:
            weight, ground = step.gather_weights @ terms, step.gather_loads @ loads
            inverse = 1 / (step.sum_arms @ weight + ground)
            share = weight * inverse.take(step.pivot, axis=0)
            np.multiply(share, ground.take(step.pivot, axis=0), out=passed_on[step.arms])
            np.multiply(
                share.take(step.first_arm, axis=0),
                weight.take(step.second_arm, axis=0),
                out=terms[step.products],
            )
            inverses.append(inverse)
            shares.append(share)
        weight = self._rest_weights @ terms
        diagonal = (self._rest_loads @ loads + self._rest_sums @ weight) * _DIAGONAL_MARGIN
        return Factors(self, inverses, shares, self._factorise_rest(weight, diagonal))

    def _factorise_rest(self, weight: Floats, diagonal: Floats) -> Any:
        count, (a, b) = len(diagonal), self._rest_ends
        own = np.arange(count)
        if count <= _DENSE_NODES:
            matrices = np.zeros((weight.shape[1], count, count))
            matrices[:, a, b] = matrices[:, b, a] = -weight.T
            matrices[:, own, own] = diagonal.T
            # One small Cholesky at a time: numpy's batched solve starts threads, which cost more than they
            # save.
            return [
                dpotrf(matrix.T, clean=False, overwrite_a=True)[0] if count else matrix for matrix in matrices
            ]
        settings = {"diag_pivot_thresh": 0.0, "options": {"SymmetricMode": True}, "panel_size": 4}
        values = np.concatenate([-weight, -weight, diagonal])
        if self._pattern is None:
            rows, columns = np.concatenate([a, b, own]), np.concatenate([b, a, own])
            trial = sparse.csc_matrix((np.where(rows == columns, count, -1.0), (rows, columns)))
            place = splu(trial, permc_spec="MMD_AT_PLUS_A", **settings).perm_c
            entries = np.lexsort((place[rows], place[columns]))
            bounds = np.searchsorted(place[columns][entries], np.arange(count + 1))
            self._pattern = (
                np.argsort(place),
                entries,
                place[rows][entries].astype(np.int32),
                bounds.astype(np.int32),
            )
        _, entries, indices, bounds = self._pattern
        return [
            splu(
                sparse.csc_matrix((column, indices, bounds), shape=(count, count)),
                permc_spec="NATURAL",
                **settings,
            )
            for column in np.ascontiguousarray(values[entries].T)
        ]

    def _solve_rest(self, rest: Any, load: Floats) -> Floats:
        if not len(load):
            return load
        if self._pattern is None:
            if len(rest) == 1 and load.shape[1] > len(load):
                return np.asarray(np.einsum("ij,jk", self._solve_rest(rest, np.eye(len(load))), load))
            pairs = zip(itertools.cycle(rest), load.T, strict=False)
            return np.array([dpotrs(factor, column)[0] for factor, column in pairs]).T
        order, heads = self._pattern[0], np.empty_like(load)
        if len(rest) == 1:
            heads[order] = rest[0].solve(load[order])
        else:
            heads[order] = np.column_stack(
                [lu.solve(column) for lu, column in zip(rest, load[order].T, strict=True)]
            )
        return heads

    def solve(self, factors: Factors, inflow: Floats) -> Floats:
        cases, count = inflow.shape[1], len(self._nodes)
        loads, heads = np.empty((self._load_count, cases)), np.empty((count, cases))
        loads[:count] = inflow.take(self._nodes, axis=0)
        passed_on = loads[count:]
        steps = list(zip(self._rounds, factors.inverses, factors.shares, strict=True))
        for step, inverse, share in steps:
            load = step.gather_loads @ loads
            np.multiply(share, load.take(step.pivot, axis=0), out=passed_on[step.arms])
            np.multiply(load, inverse, out=heads[step.nodes])
        heads[self._rest] = self._solve_rest(factors.rest, self._rest_loads @ loads)
        for step, _, share in reversed(steps):
            heads[step.nodes] += step.sum_arms @ (share * heads.take(step.neighbour, axis=0))
        result = np.zeros((self._size, cases))
        result[self._nodes] = heads
        return result


@dataclass
class Factors:
    plan: Elimination
    inverses: list[Floats]
    shares: list[Floats]
    rest: Any

    def solve(self, inflow: Floats) -> Floats:
        """The heads that these inflows raise, zero at fixed nodes.

        One case's factors serve any number of columns.
        """
        return self.plan.solve(self, inflow)

    def of_cases(self, cases: Ints) -> Factors:
        """The factors of these cases, which may repeat."""
        rest = [self.rest[case] for case in cases]
        return Factors(
            self.plan,
            [part.take(cases, axis=1) for part in self.inverses],
            [part.take(cases, axis=1) for part in self.shares],
            rest,
        )
