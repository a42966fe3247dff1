"""The groups of adjoining blocks in which loops of mains can be laid, as plain lists for the search."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Bools, Floats, Ints
from ..network.faces import bearings, find_faces
from ..network.graph import components
from ..network.lines import Vertices
from ..network.loops import MIN_AREA_M2, Streets

_WORTH_BY_DEPTH = (400.0, 800.0), (0.0, 0.25)
"""Per metre of street, by its distance from the district's edge. Land left out of the loops deep in a town
is a bay that the mains must carry their water round."""
_BEARING_M = 25.0
"""Long enough to pass over the bends by which a pipe leaves its slot at a junction."""


@dataclass
class District:
    """Adjoining blocks, and the streets around that have no nearer main. Block 0 is all other land."""

    links: Ints
    """Each street's row among the pipes."""
    start: list[int]
    end: list[int]
    left: list[int]
    right: list[int]
    length: list[float]
    price: list[float]
    """Of making the street a main, in metres of an ordinary one."""
    leaving: list[tuple[float, float]]
    """The bearing from each of its two ends."""
    needs_main: list[bool]
    area_m2: list[float]
    worth: list[float]
    """What it saves to have each block within a loop."""
    handicap: list[float]
    ports: list[int]
    """The nodes where a main enters or leaves."""


class Blocks:
    """A street that may not be a main does not divide blocks, nor does one that passes over another."""

    def __init__(self, streets: Streets, may_be_main: Bools, price: Floats) -> None:
        self.streets, self.price = streets, price
        graph = streets.graph
        plane = streets.without_crossings(may_be_main, price / streets.lengths)
        looped = plane & ~graph.bridges(plane)
        faces = find_faces(graph, streets.lines, looped)
        self.area_m2 = np.append(faces.area_m2, 0)
        sides = np.stack([faces.left, faces.right])
        sides[self.area_m2[sides] <= MIN_AREA_M2] = -1

        both = (sides >= 0).all(axis=0)
        district = np.append(components(len(faces.area_m2), *sides[:, both]), -1)
        self.district: Ints = district[sides].max(axis=0)
        """For each link that bounds a block; else -1."""

        drawn = streets.without_crossings(streets.is_street, 1.0 - looped)
        walked = find_faces(graph, streets.lines, drawn)
        within = drawn & ~looped
        cell = np.append(components(len(walked.area_m2), walked.left[within], walked.right[within]), -1)
        block_of = np.full(len(cell), -1)
        block_of[cell[np.stack([walked.left, walked.right])[sides >= 0]]] = sides[sides >= 0]
        self.sides = np.where(looped, sides, block_of[cell[walked.left]])
        self._district_of_block = district

    def districts(self, ringed: Bools, spine: Bools, worth: Floats) -> list[District]:
        """Those with the links `ringed`. The `spine` is the mains and trunks that lead to them."""
        streets, graph = self.streets, self.streets.graph
        free = streets.is_street & streets.is_open & ~spine
        of_node = graph.greatest_around(np.where(ringed, self.district, -1).astype(float), -1).astype(int)
        root = graph.shortest_forest((of_node >= 0) | graph.touched(spine), streets.lengths, free).root
        nearest = np.append(of_node, -1)[root]
        ends = nearest[graph.start], nearest[graph.end]
        owner = np.where(ringed, self.district, np.where(free, np.maximum(*ends), -1))
        on_edge = graph.touched(ringed & (self.sides < 0).any(axis=0))
        depth = graph.shortest_forest(on_edge, streets.lengths, ringed).distance
        deep = np.interp(np.minimum(depth[graph.start], depth[graph.end]), *_WORTH_BY_DEPTH) * ringed
        worth = np.maximum(worth, deep * streets.lengths)
        leaving = np.zeros((len(owner), 2))
        if ringed.any():
            leaving[ringed] = bearings(Vertices.of(streets.lines[ringed]), _BEARING_M).reshape(2, -1).T
        # Where two districts only touch, the mains of one must lead on to the other's.
        pairs = np.unique(
            np.column_stack(
                [np.append(graph.start[ringed], graph.end[ringed]), np.tile(self.district[ringed], 2)]
            ),
            axis=0,
        )
        is_port = (
            graph.touched(spine) | streets.is_source | (np.bincount(pairs[:, 0], minlength=graph.size) > 1)
        )

        found = []
        for number in np.unique(self.district[ringed]).tolist():
            links = np.flatnonzero(owner == number)
            nodes, local = np.unique(np.append(graph.start[links], graph.end[links]), return_inverse=True)
            sides = self.sides[:, links]
            sides = np.where(self._district_of_block[sides] == number, sides, -1)
            blocks, side = np.unique(np.append(sides.ravel(), -1), return_inverse=True)
            count, ports = len(links), is_port[nodes] & np.isin(nodes, pairs[pairs[:, 1] == number, 0])
            found.append(
                District(
                    links,
                    local[:count].tolist(),
                    local[count:].tolist(),
                    side[:count].tolist(),
                    side[count:-1].tolist(),
                    streets.lengths[links].tolist(),
                    self.price[links].tolist(),
                    [(a, b) for a, b in leaving[links].tolist()],
                    streets.needs_main[links].tolist(),
                    self.area_m2[blocks].tolist(),
                    np.bincount(side[:-1], np.tile(worth[links] / 2, 2)).tolist(),
                    streets.handicap[nodes].tolist(),
                    np.flatnonzero(ports).tolist(),
                )
            )
        return found
