"""The pieces into which fittings have cut a street's pipe."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Bools, Floats, Ints, Objects
from .network import Network


@dataclass
class WholeStreets:
    number: Ints
    """The same for the links that are pieces of one street. A link that was not cut has its own."""
    inner: Bools
    """The nodes between such pieces."""

    @classmethod
    def of(cls, network: Network, ends: Bools, alike: tuple[Objects, ...] = ()) -> WholeStreets:
        """A street also ends at the nodes in `ends`, and where a column of `alike` changes."""
        pipes, graph, nodes = network.pipes, network.graph, network.nodes
        rows = np.arange(len(pipes))
        first, last = np.full(graph.size, len(pipes) - 1), np.zeros(graph.size, dtype=int)
        for node in (graph.start, graph.end):
            np.minimum.at(first, node, rows)
            np.maximum.at(last, node, rows)
        piece = network.is_pipe & pipes.has("parent_id") & ~pipes.among("status", ("closed", "cv"))
        inner = network.in_line_fittings & ~network.is_shut_valve & ~ends & piece[first] & piece[last]
        inner &= nodes.filled("demand_ls", 0) == 0
        inner &= ~np.isin(nodes["id"], [demand.node for demand in network.model.demands])
        for column in (pipes["parent_id"], pipes["role"], *alike):
            inner &= column[first] == column[last]
        return cls(np.unique(graph.parts_between(~inner), return_inverse=True)[1], inner)

    def total(self, values: Floats) -> Floats:
        """For each link, the sum over its street."""
        return np.asarray(np.bincount(self.number, values)[self.number])

    def greatest(self, values: Floats) -> Floats:
        found = np.full(self.number.max() + 1, np.nan)
        np.fmax.at(found, self.number, values)
        return np.asarray(found[self.number])
