"""The mains that are part of no loop: from the sources, along long branches, and to outlying streets."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Bools, Floats, Ints
from ..network.fields import CARRIER_ROLES
from ..network.graph import first_of_each
from ..network.loops import Loops, Streets
from ..network.network import Network
from ..network.roles import long_branches

_BARRED = 1e3
"""The factor on the price of a link that cannot be a main, so that a way is led round it if there is one."""


class Branches:
    def __init__(
        self, network: Network, streets: Streets, may_be_main: Bools, price: Floats, long_branch_m: float
    ) -> None:
        self.streets, self.may_be_main, self.long_branch_m = streets, may_be_main, long_branch_m
        self.is_carrier = network.pipes.among("role", CARRIER_ROLES)
        self._one_way = network.is_one_way
        self._usable = (streets.is_street | self.is_carrier) & streets.is_open
        self._price = price * np.where(may_be_main, 1, _BARRED)

    def joined(self, main: Bools) -> Bools:
        """With the cheapest ways from the sources to these mains and along the long branches."""
        streets, graph = self.streets, self.streets.graph

        def weight() -> Floats:
            return np.where(main | self.is_carrier, 1e-6 * streets.lengths, self._price)

        main, on_mains = main.copy(), graph.touched(main)
        forest = graph.shortest_forest(streets.is_source, weight(), self._usable, self._one_way)
        wanted = on_mains + long_branches(graph, forest, self._usable, streets.lengths, self.long_branch_m)
        main[forest.link[(forest.totals(wanted) > 0) & (forest.link >= 0)]] = True
        # A source that is nearest to none of the mains still needs a way to them.
        back = graph.shortest_forest(on_mains, weight(), self._usable)
        main[back.link[(back.totals(streets.is_source.astype(float)) > 0) & (back.link >= 0)]] = True
        return np.asarray(main & self.may_be_main)

    def extended(self, main: Bools, max_secondary_m: float) -> Bools:
        """With branches to the streets that the loops leave too far away, or that overload one.

        Each follows a shortest way from the mains, and so closes no further loop.
        """
        main = main.copy()
        while True:
            loops = Loops(self.streets, main)
            forest = loops.forest
            in_tree = forest.link >= 0
            blocked = forest.from_root((in_tree & ~self.may_be_main[forest.link]).astype(float)) > 0
            can_extend = in_tree & ~blocked
            links = self._towards_far(loops, can_extend)
            if not len(links):
                links = self._relieving(loops, can_extend, max_secondary_m)
            if not len(links):
                return main
            main[links] = True

    def _towards_far(self, loops: Loops, can_extend: Bools) -> Ints:
        """From each node of the mains, the way towards its farthest customer, as far as is needed."""
        graph, forest, far = self.streets.graph, loops.forest, np.flatnonzero(loops.too_far)
        ends = np.column_stack([graph.start[far], graph.end[far]])
        ends = np.take_along_axis(ends, loops.distance[ends].argsort(axis=1, kind="stable"), axis=1)
        links = []
        for worst in first_of_each(forest.root[ends[:, 0]], -loops.farthest_m[far]).tolist():
            short_m = loops.farthest_m[far[worst]] - self.streets.reach_m
            for end in ends[worst].tolist():
                path = np.array(forest.path_to_root(end)[::-1])
                steps = path[1:][(loops.distance[path[:-1]] < short_m) & can_extend[path[1:]]]
                if len(steps):
                    links += forest.link[steps].tolist()
                    break
            if not loops.distance[ends[worst]].any() and self.may_be_main[far[worst]]:
                links.append(far[worst])  # So long that its middle is too far from the mains at both ends.
        return np.array(links, dtype=int)

    def _relieving(self, loops: Loops, can_extend: Bools, max_secondary_m: float) -> Ints:
        """For each overloaded loop, the secondary off it that feeds most."""
        forest, (loop, node) = loops.forest, loops.corners
        overloaded = loops.too_big("loop_secondary_m", max_secondary_m)[loop]
        loop_at = np.full(len(can_extend), -1)
        loop_at[node[overloaded]] = loop[overloaded]
        first = np.flatnonzero(can_extend & (loop_at[forest.root] >= 0))
        relief = forest.totals(loops.outside_m)[first] + self.streets.lengths[forest.link[first]]
        return np.asarray(forest.link[first[first_of_each(loop_at[forest.root[first]], -relief)]])
