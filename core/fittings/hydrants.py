"""Hydrants no farther apart along the pipes than the risk allows (§1.3.4.1).

That holds when every point of a distribution pipe is within half the spacing of one. Distances here are
in spacings, so that the risk may change from pipe to pipe.
"""

from __future__ import annotations

import math
from functools import cached_property
from itertools import pairwise

import networkx as nx
import numpy as np

from ..base.arrays import Floats, Objects
from ..base.messages import Message
from ..base.messages import translatable as _
from ..corridor.chainage import Spans
from ..standards.rules import Rules
from ..tables.schema import Field
from .site import Site

RISKS = ("very_high", "high", "medium", "low")
RISK = Field(
    "risk",
    _("Fire risk"),
    "text",
    aliases="yangin_riski fire_risk",
    choices=dict(
        zip(
            RISKS,
            ("cokriskli cokyuksek", "riskli yuksek", "orta ortariskli", "az azriskli dusuk"),
            strict=True,
        )
    ),
)
_REACH, _CROWDED = 0.5, 0.2
_ROUNDING = 1e-4
_NEW_HYDRANT = -1


def spacings(risks: Objects, usual: str, rules: Rules) -> Floats:
    return np.array([rules[f"hydrant_{risk or usual}_m"] for risk in risks.tolist()])


def assumed_risk(risks: Objects, usual: str, rules: Rules) -> Message | None:
    if (risks != "").all():
        return None
    return Message(
        "ASSUMED",
        "Where a pipe gives no fire risk, the maximum spacing is {spacing:g} m.",
        spacing=rules[f"hydrant_{usual}_m"],
    )


class Coverage:
    def __init__(self, site: Site, spacing: Floats) -> None:
        self.site, self.spacing, network = site, spacing, site.network
        self.served = site.is_main & ~site.is_carrier
        # A hydrant's own lead adds nothing to its distance from the next.
        self.weight = site.lengths * site.is_main / spacing
        hydrants = network.nodes["kind"] == "hydrant"
        self.distance = network.graph.shortest_forest(hydrants, self.weight).distance.tolist()
        self.on_pipe: dict[int, list[float]] = {}

    def gaps(self, pipe: int) -> list[tuple[float, float]]:
        """The stretches out of reach, measured from the pipe's start."""
        graph, length = self.site.network.graph, self.weight[pipe]
        ends = -self.distance[graph.start[pipe]], length + self.distance[graph.end[pipe]]
        hydrants = [ends[0], *sorted(self.on_pipe.get(pipe, ())), ends[1]]
        found = [(max(a + _REACH, 0), min(b - _REACH, length)) for a, b in pairwise(hydrants)]
        return [(start, end) for start, end in found if end - start > _ROUNDING]

    def uncovered(self) -> Spans:
        start = self.site.water.courses.whole.start
        found = [
            start[pipe] + np.array(gap) * self.spacing[pipe]
            for pipe in np.flatnonzero(self.served).tolist()
            for gap in self.gaps(pipe)
        ]
        return Spans(*np.array(found).reshape(-1, 2).T)

    def fill(self) -> None:
        """From the far ends inward, each hydrant goes as far towards the source as still reaches a gap."""
        site, graph = self.site, self.site.network.graph
        from_source = site.from_sources.distance
        farthest = (from_source[graph.start] + from_source[graph.end] + site.lengths) / 2
        pipes = np.flatnonzero(self.served)
        for done, pipe in enumerate(pipes[np.argsort(-farthest[pipes], kind="stable")].tolist()):
            site.log.progress(done / len(pipes))
            forward = from_source[graph.start[pipe]] <= from_source[graph.end[pipe]]
            while gaps := self.gaps(pipe):
                upper = int(graph.start[pipe] if forward else graph.end[pipe])
                if not self._place_above(
                    pipe, upper, gaps[-1][1] if forward else self.weight[pipe] - gaps[0][0]
                ):
                    break

    def _place_above(self, pipe: int, upper: int, from_upper: float) -> bool:
        site = self.site
        path = [(pipe, upper, from_upper - _REACH)]
        while path[-1][2] < 0:
            _pipe, node, beyond = path[-1]
            link = int(site.from_sources.link[node])
            if link < 0 or not self.served[link]:
                break
            path.append((link, site.beyond(link, node), self.weight[link] + beyond))
        if self._nearest(*path[-1]) < _CROWDED:
            # Next to another hydrant it would be of little use, so the gap itself is tried first.
            path.append((pipe, upper, max(from_upper - _CROWDED / 2, 0)))
        for link, node, along in reversed(path):
            way = 1 if site.network.graph.start[link] == node else -1
            reason = Message("PHRASE", "At most {spacing:g} m from the next.", spacing=self.spacing[link])
            place = site.insert(
                "hydrant", site.place_of(link, node, max(along, 0) * self.spacing[link]), reason, way
            )
            if not math.isnan(place):
                self._record(link, (place - site.water.courses.whole.start[link]) / self.spacing[link])
                return True
        return False

    def _nearest(self, pipe: int, node: int, along: float) -> float:
        """The distance to a hydrant from a point of a pipe, which is measured from one of its ends."""
        graph, length = self.site.network.graph, self.weight[pipe]
        at = max(along, 0) if graph.start[pipe] == node else length - max(along, 0)
        ends = -self.distance[graph.start[pipe]], length + self.distance[graph.end[pipe]]
        return float(min(abs(at - other) for other in (*ends, *self.on_pipe.get(pipe, ()))))

    def _record(self, pipe: int, along: float) -> None:
        graph = self.site.network.graph
        self.on_pipe.setdefault(pipe, []).append(along)
        if graph.start[pipe] == graph.end[pipe]:
            along = min(along, self.weight[pipe] - along)
        leads = {int(graph.end[pipe]): self.weight[pipe] - along, int(graph.start[pipe]): along}
        self._streets.add_weighted_edges_from((_NEW_HYDRANT, node, lead) for node, lead in leads.items())
        before, distances = nx.dijkstra_predecessor_and_distance(self._streets, _NEW_HYDRANT, _REACH)
        self._streets.remove_node(_NEW_HYDRANT)
        del distances[_NEW_HYDRANT]
        nearer = {_NEW_HYDRANT}
        for node, distance in distances.items():
            # Behind a node that another hydrant serves, any gain would be only rounding.
            if distance < min(self.distance[node], _REACH) and not nearer.isdisjoint(before[node]):
                self.distance[node] = distance
                nearer.add(node)

    @cached_property
    def _streets(self) -> nx.Graph:
        """Of parallel pipes the shortest, which is added last."""
        graph, links = self.site.network.graph, np.argsort(-self.weight)
        streets = nx.Graph()
        columns = (graph.start, graph.end, self.weight)
        streets.add_weighted_edges_from(zip(*(column[links].tolist() for column in columns), strict=True))
        return streets
