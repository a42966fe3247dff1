"""A quick estimate of what each pipe must carry, before any has a size or a role."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from ..base.arrays import Floats
from ..network.lines import xy_of
from ..network.network import Network

_CELLS_AT_ONCE = 1_000_000


class EvenNetwork:
    """One size throughout, losses in proportion to the flow, and all sources at one level."""

    def __init__(self, network: Network) -> None:
        graph, usable = network.graph, ~network.is_closed
        count = len(usable)
        incidence = sparse.csr_matrix(
            (
                np.repeat([1.0, -1.0], count),
                (np.tile(np.arange(count), 2), np.append(graph.start, graph.end)),
            ),
            shape=(count, graph.size),
        )
        self._fed = np.flatnonzero(graph.reached(network.is_source, usable) & ~network.is_source)
        self._xy = np.nan_to_num(xy_of(network.nodes.geometry))[self._fed]
        drops = incidence[:, self._fed]
        self._flows = sparse.csr_matrix(sparse.diags(usable / network.pipes["length_m"].clip(min=1)) @ drops)
        self._factors = splu((drops.T @ self._flows).tocsc()) if len(self._fed) else None

    def flows(self, demand: Floats) -> Floats:
        if self._factors is None:
            return np.zeros(self._flows.shape[0])
        return np.asarray(self._flows @ self._factors.solve(demand[self._fed]))

    def fire_shares(self, fires: float, separation_m: float) -> tuple[Floats, Floats]:
        """The most of one fire's flow that the worst fires send along each link, and against it."""
        count = self._flows.shape[0]
        found = np.zeros((2, count))
        if self._factors is not None and fires:
            step = max(_CELLS_AT_ONCE // len(self._fed), 1)
            for first in range(0, count, step):
                # The matrix is symmetric, so one solution gives a link's share of a fire at every node.
                shares = self._factors.solve(self._flows[first : first + step].toarray().T).T
                for way, signed in enumerate((shares, -shares)):
                    x, y = self._xy[signed.argmax(axis=1)].T[:, :, None]
                    apart = (x - self._xy[:, 0]) ** 2 + (y - self._xy[:, 1]) ** 2 >= separation_m**2
                    others = (fires - 1) * (signed * apart).max(axis=1)
                    found[way, first : first + step] = signed.max(axis=1) + others
        return found[0], found[1]
