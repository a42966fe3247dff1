"""Graph searches over links given as arrays of their two ends.

These run many times in a design, so they use csgraph. On a grid of 10,000 nodes, networkx takes about 4 times
as long for `shortest_forest`, and 17 times for `lowest_passes` and `bridges`.
"""

from __future__ import annotations

from dataclasses import dataclass

import networkx as nx
import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ..base.arrays import Bools, Floats, Ints


def components(size: int, start: Ints, end: Ints) -> Ints:
    """A label for each node, the same for nodes that the links join."""
    matrix = sparse.csr_matrix((np.ones(len(start), dtype=bool), (start, end)), shape=(size, size))
    return np.asarray(csgraph.connected_components(matrix, directed=False)[1])


def first_of_each(groups: Ints, *keys: Floats) -> Ints:
    """For each distinct group, the position of its member with the least keys, the first key leading."""
    order = np.lexsort((*keys[::-1], groups))
    return np.asarray(order[np.unique(groups[order], return_index=True)[1]])


@dataclass
class Forest:
    """Trees grown from roots. A root or a node not reached has parent and link -1."""

    parent: Ints
    link: Ints
    root: Ints
    distance: Floats

    def order(self) -> Ints:
        """The nodes reached, each after its parent."""
        return np.asarray(
            csgraph.breadth_first_order(self._tree(), len(self.parent), return_predecessors=False)[1:]
        )

    def depth_first_order(self) -> Ints:
        """The nodes reached, each followed at once by all those beyond it."""
        return np.asarray(
            csgraph.depth_first_order(self._tree(), len(self.parent), return_predecessors=False)[1:]
        )

    def _tree(self) -> sparse.csr_matrix:
        size = len(self.parent)
        reached = np.flatnonzero(self.root >= 0)
        above = np.where(self.parent[reached] < 0, size, self.parent[reached])
        return sparse.csr_matrix((np.ones(len(reached)), (above, reached)), shape=(size + 1, size + 1))

    def totals(self, values: Floats) -> Floats:
        """Each node's value plus those of all nodes beyond it."""
        sums, parents = values.tolist(), self.parent.tolist()
        for node in self.order()[::-1].tolist():
            if parents[node] >= 0:
                sums[parents[node]] += sums[node]
        return np.array(sums, dtype=float)

    def greatest(self, values: Floats) -> Floats:
        """The greatest of each node's value and those of all nodes beyond it."""
        most, parents = values.tolist(), self.parent.tolist()
        for node in self.order()[::-1].tolist():
            if parents[node] >= 0:
                most[parents[node]] = max(most[parents[node]], most[node])
        return np.array(most, dtype=float)

    def from_root(self, values: Floats) -> Floats:
        """Each node's value plus those of all nodes on its way to the root."""
        sums, parents = values.tolist(), self.parent.tolist()
        for node in self.order().tolist():
            if parents[node] >= 0:
                sums[node] += sums[parents[node]]
        return np.array(sums, dtype=float)

    def path_to_root(self, node: int) -> list[int]:
        nodes = [node]
        while self.parent[nodes[-1]] >= 0:
            nodes.append(int(self.parent[nodes[-1]]))
        return nodes


@dataclass
class Graph:
    size: int
    start: Ints
    end: Ints

    def _links(self, usable: Bools | None) -> Ints:
        return np.arange(len(self.start)) if usable is None else np.flatnonzero(usable)

    def degree(self, usable: Bools | None = None) -> Ints:
        links = self._links(usable)
        return np.bincount(np.concatenate([self.start[links], self.end[links]]), minlength=self.size)

    def touched(self, links: Bools) -> Bools:
        return self.degree(links) > 0

    def greatest_around(self, values: Floats, floor: float) -> Floats:
        """At each node, the greatest of its links' values."""
        greatest = np.full(self.size, floor, dtype=float)
        for ends in (self.start, self.end):
            np.fmax.at(greatest, ends, values)
        return greatest

    def greatest_beside(self, values: Floats) -> Floats:
        """At each node, the greatest of its own and its neighbours' values."""
        return self.greatest_around(np.fmax(values[self.start], values[self.end]), -np.inf)

    def components(self, usable: Bools | None = None) -> Ints:
        links = self._links(usable)
        return components(self.size, self.start[links], self.end[links])

    def parts_between(self, walls: Bools, usable: Bools | None = None) -> Ints:
        """A label for each link, the same for those that meet without passing a node of the `walls`."""
        links = self._links(usable)
        ends, links = np.append(self.start[links], self.end[links]), np.tile(links, 2)
        inner = ~walls[ends]
        return components(self.size + len(self.start), ends[inner], self.size + links[inner])[self.size :]

    def reached(self, roots: Bools, usable: Bools | None = None) -> Bools:
        labels = self.components(usable)
        return np.asarray(np.bincount(labels, weights=roots, minlength=1)[labels] > 0)

    def shortest_forest(
        self, roots: Bools, weight: Floats, usable: Bools | None = None, one_way: Bools | None = None
    ) -> Forest:
        """Shortest paths from the nearest root; `one_way` links lead from start to end only."""
        links = self._links(usable)
        back = links if one_way is None else links[~one_way[links]]
        tail = np.concatenate([self.start[links], self.end[back]])
        head = np.concatenate([self.end[links], self.start[back]])
        links = np.concatenate([links, back])
        keys = tail * self.size + head
        best = first_of_each(keys, weight[links])
        none = np.full(self.size, -1)
        if not roots.any():
            return Forest(none, none.copy(), none.copy(), np.full(self.size, np.inf))
        matrix = sparse.csr_matrix(
            (np.maximum(weight[links[best]], 1e-9), (tail[best], head[best])), shape=(self.size, self.size)
        )
        distance, parent, root = csgraph.dijkstra(
            matrix, indices=np.flatnonzero(roots), min_only=True, return_predecessors=True
        )
        parent = np.maximum(parent, -1).astype(int)
        children = np.flatnonzero(parent >= 0)
        none[children] = links[best][np.searchsorted(keys[best], parent[children] * self.size + children)]
        return Forest(parent, none, np.maximum(root, -1).astype(int), distance)

    def lowest_passes(self, roots: Bools, levels: Floats, usable: Bools | None = None) -> Floats:
        """For each node, the highest level on its lowest way to a root, both ends included.

        Infinite where there is no way. A level of NaN is no obstacle.
        """
        # Such ways follow a minimum spanning tree. Ranks as weights are exact, and never zero.
        distinct, rank = np.unique(np.where(np.isnan(levels), -np.inf, levels), return_inverse=True)
        links, sources, top = self._links(usable), np.flatnonzero(roots), self.size
        tail = np.append(self.start[links], sources)
        head = np.append(self.end[links], np.full(len(sources), top))
        tail, head = np.divmod(np.unique(tail * (top + 1) + head), top + 1)
        ranks = np.append(rank, 0)
        matrix = sparse.csr_matrix(
            (np.maximum(ranks[tail], ranks[head]) + 1.0, (tail, head)), shape=(top + 1,) * 2
        )
        order, parent = csgraph.breadth_first_order(
            csgraph.minimum_spanning_tree(matrix), top, directed=False
        )
        highest, parents = ranks.tolist(), parent.tolist()
        for node in order[1:].tolist():
            highest[node] = max(highest[node], highest[parents[node]])
        return np.where(parent[:top] >= 0, distinct[highest[:top]], np.inf)

    def bridges(self, usable: Bools | None = None, merged: Bools | None = None) -> Bools:
        """The links that are part of no loop. Nodes in `merged` count as one, as sources do."""
        links = self._links(usable)
        node = np.arange(self.size) if merged is None else np.where(merged, self.size, np.arange(self.size))
        graph = Graph(self.size + 1, node[self.start[links]], node[self.end[links]])
        labels = graph.components()
        roots = np.zeros(graph.size, dtype=bool)
        roots[np.unique(labels, return_index=True)[1]] = True
        forest = graph.shortest_forest(roots, np.ones(len(links)))
        # A tree link is a bridge when no other link leaves the subtree beyond it. Each other link marks
        # its two ends with a random tag, and tags cancel within a subtree.
        other = np.ones(len(links), dtype=bool)
        other[forest.link[forest.link >= 0]] = False
        tags = np.random.default_rng(0).integers(1, 2**63, int(other.sum()))
        marks = np.zeros(graph.size, dtype=np.int64)
        for ends in (graph.start, graph.end):
            np.bitwise_xor.at(marks, ends[other], tags)
        sums, parents = marks.tolist(), forest.parent.tolist()
        for child in forest.order()[::-1].tolist():
            if parents[child] >= 0:
                sums[parents[child]] ^= sums[child]
        found = np.zeros(len(self.start), dtype=bool)
        found[links[forest.link[(forest.link >= 0) & (np.array(sums) == 0)]]] = True
        return found

    def to_networkx(self, usable: Bools | None = None) -> nx.MultiGraph:
        """Edges are keyed by the link's index."""
        links = self._links(usable)
        graph = nx.MultiGraph()
        graph.add_nodes_from(range(self.size))
        graph.add_edges_from(
            (a, b, link, {})
            for a, b, link in zip(
                self.start[links].tolist(), self.end[links].tolist(), links.tolist(), strict=True
            )
        )
        return graph


class Groups:
    """Disjoint sets in which the caller chooses which member leads a union."""

    def __init__(self, size: int) -> None:
        self._leader = list(range(size))

    def find(self, item: int) -> int:
        leader = self._leader
        while leader[item] != item:
            leader[item] = item = leader[leader[item]]
        return item

    def absorb(self, leader: int, follower: int) -> None:
        self._leader[self.find(follower)] = self.find(leader)

    def leaders(self) -> Ints:
        return np.array([self.find(item) for item in range(len(self._leader))], dtype=int)
