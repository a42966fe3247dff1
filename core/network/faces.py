"""The blocks that a network's lines enclose."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Bools, Floats, Ints, Objects
from .graph import Graph, components
from .lines import Vertices

_REACH_M = 0.5
"""A line's bearing at a node is taken over this length."""


@dataclass
class Faces:
    left: Ints
    """The face on the left of each link; -1 for a link that was left out."""
    right: Ints
    area_m2: Floats
    """Not positive for the land around the network."""


def bearings(vertices: Vertices, reach_m: float) -> Floats:
    """The direction in which each line leaves its start, and then each its end, taken over a length."""
    lengths = vertices.chainage[vertices.last]
    near_ends = (np.full(len(lengths), reach_m), lengths - reach_m)
    away = np.concatenate([vertices.at(distances) for distances in near_ends]) - vertices.ends[:, :2]
    return np.asarray(np.arctan2(away[:, 1], away[:, 0]))


def find_faces(graph: Graph, lines: Objects, usable: Bools) -> Faces:
    """Walk round every block by always taking the next link clockwise."""
    links = np.flatnonzero(usable)
    count = len(links)
    left, right = np.full(len(lines), -1), np.full(len(lines), -1)
    if not count:
        return Faces(left, right, np.zeros(0))
    vertices = Vertices.of(lines[links])
    leaving = bearings(vertices, _REACH_M)
    tail = np.concatenate([graph.start[links], graph.end[links]])
    # Lines on one course must come in opposite orders at their two ends.
    tie = np.concatenate([np.arange(count), -np.arange(count)]) * np.tile(
        np.sign(graph.end - graph.start)[links], 2
    )
    order = np.lexsort((tie, np.round((leaving + 0.1234) % (2 * np.pi), 6), tail))
    position = np.arange(2 * count)
    first, last = (
        np.searchsorted(tail[order], tail[order]),
        np.searchsorted(tail[order], tail[order], "right") - 1,
    )
    clockwise = np.empty(2 * count, dtype=int)
    clockwise[order] = order[np.where(position == first, last, position - 1)]
    face = components(2 * count, position, clockwise[(position + count) % (2 * count)])

    x, y = (vertices.xyz[:, :2] - vertices.xyz[:, :2].mean(axis=0)).T
    within = np.diff(vertices.line) == 0
    swept = np.bincount(vertices.line[:-1][within], (x[:-1] * y[1:] - x[1:] * y[:-1])[within] / 2, count)
    left[links], right[links] = face[:count], face[count:]
    return Faces(left, right, np.bincount(face, np.concatenate([swept, -swept])))
