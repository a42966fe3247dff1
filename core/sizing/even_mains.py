"""Sizes that do not go down and up again along a main."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Bools, Floats, Ints
from ..network.graph import first_of_each
from ..network.network import Network
from .size_options import SizeOptions


class EvenMains:
    """Two things are uneven: a main that is larger than every main that feeds it, and one that has a larger
    pipe on both sides within a run from one junction of mains to the next.
    """

    def __init__(self, network: Network, usable: Bools) -> None:
        self.graph = graph = network.graph
        self.is_main = usable & network.is_pipe & np.isin(network.role, ("main", "trunk"))
        self.links = np.flatnonzero(self.is_main)
        inner = (graph.degree(self.is_main) == 2) & ~network.is_source
        self.runs = _runs(graph.start, graph.end, self.links, inner)

    def sizes_needed(self, size: Floats, flow: Floats) -> Floats:
        """The smallest sizes, none under those given, that are even for these flows."""
        graph, links, size = self.graph, self.links, size.copy()
        forwards = flow[links] >= 0
        upper = np.where(forwards, graph.start[links], graph.end[links])
        lower = graph.start[links] + graph.end[links] - upper
        while True:
            before = size.copy()
            for run in self.runs:
                along = size[run]
                size[run] = np.minimum(np.maximum.accumulate(along), np.maximum.accumulate(along[::-1])[::-1])
            leaving = np.zeros(graph.size)
            np.maximum.at(leaving, upper, size[links])
            feeds = first_of_each(lower, -size[links], -np.abs(flow[links]))
            size[links[feeds]] = np.maximum(size[links[feeds]], leaving[lower[feeds]])
            if np.array_equal(size, before):
                return size

    def evened(self, design: Ints, flow: Floats, size_options: SizeOptions) -> Ints:
        """The design with the pipes enlarged that must be, as far as their catalogue goes."""
        size = size_options.size_mm[np.arange(len(design)), design]
        # An old pipe that stays does not oblige the new ones.
        size = np.where(size_options.count > 1, size, 0)
        needed = self.sizes_needed(size, flow)
        rungs = np.minimum(
            (size_options.size_mm < needed[:, None] - 1e-6).sum(axis=1), size_options.count - 1
        )
        return size_options.max_of_pieces(np.maximum(design, rungs))


def _runs(start: Ints, end: Ints, links: Ints, inner: Bools) -> list[Ints]:
    """The links in order, from one node that is not inner to the next."""
    at: dict[int, list[int]] = {}
    for link in links.tolist():
        for node in (int(start[link]), int(end[link])):
            at.setdefault(node, []).append(link)
    runs, seen = [], set()
    for first in (node for node in at if not inner[node]):
        for link in at[first]:
            run, node = [], first
            while link not in seen:
                seen.add(link)
                run.append(link)
                node = int(start[link] + end[link]) - node
                if inner[node]:
                    link = sum(at[node]) - link
            if len(run) > 2:
                runs.append(np.array(run))
    return runs
