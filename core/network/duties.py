"""What each pipe does. That, and not the role typed for it, decides which limits apply to it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Bools, Objects
from ..tables.features import Features
from .fields import CARRIER_ROLES
from .graph import Graph

_SHARED_SERVICE_M = 100.0
"""Service pipes that are longer than this in all, and feed several customers, are a street's pipes."""


@dataclass
class Duties:
    pipes: Features
    graph: Graph
    is_source: Bools
    usable: Bools
    tapped: Bools
    """The nodes where water is taken."""

    def roles(self) -> Objects:
        role, graph, is_source, tapped = self.pipes["role"].copy(), self.graph, self.is_source, self.tapped
        if not tapped.any():
            return role
        part = graph.parts_between(is_source, self.usable)

        def anywhere(links: Bools) -> Bools:
            return np.asarray(np.bincount(part, links & self.usable)[part] > 0)

        at_source = is_source[graph.start].astype(int) + is_source[graph.end]
        takes_demand = self._streets(role) & (self.pipes["density_k"] != 0) & (at_source < 2)
        delivers = anywhere(tapped[graph.start] | tapped[graph.end])
        joins_sources = np.bincount(part, at_source * self.usable)[part] > 1
        role[delivers & (role == "transmission")] = "trunk"
        role[joins_sources & ~delivers & ~anywhere(takes_demand)] = "transmission"
        if (role == "service").any():
            role[(role == "service") & self._carries_a_street()] = "secondary"
        return role

    def serving(self) -> Bools:
        """A trunk has customers too where it runs between served nodes and no street accounts for the tap at
        one of them, unless its `density_k` is 0.
        """
        graph, streets = self.graph, self._streets(self.roles())
        on_street = graph.touched(streets)
        own_tap, served = self.tapped & ~on_street, (self.tapped | on_street) & ~self.is_source
        lined = (own_tap[graph.start] | own_tap[graph.end]) & served[graph.start] & served[graph.end]
        return np.asarray(streets | (lined & (self.pipes["kind"] == "pipe") & (self.pipes["density_k"] != 0)))

    def _streets(self, role: Objects) -> Bools:
        return np.asarray((self.pipes["kind"] == "pipe") & ~np.isin(role, CARRIER_ROLES))

    def _carries_a_street(self) -> Bools:
        """The links that lie in a loop, or lead on to more than service pipes or to a row of customers."""
        graph, pipes = self.graph, self.pipes
        forest = graph.shortest_forest(self.is_source, pipes["length_m"], self.usable)
        fed, street = forest.link >= 0, (pipes["kind"] == "pipe") & (pipes["role"] != "service")
        streets = forest.totals((fed & street[forest.link]).astype(float))
        customers = forest.totals(self.tapped.astype(float))
        length = forest.totals(np.where(fed, pipes["length_m"][forest.link], 0))
        carries = self.usable & ~graph.bridges(self.usable, self.is_source)
        carries[forest.link[fed & ((streets > 0) | ((customers > 1) & (length > _SHARED_SERVICE_M)))]] = True
        return np.asarray(carries)
