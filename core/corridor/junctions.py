"""From lanes that cross and overshoot to pipes that meet at their ends."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import shapely
from scipy.spatial import cKDTree

from ..base.arrays import Bools, Floats, Ints, Objects
from ..network.fields import ID
from ..network.graph import Graph, Groups, first_of_each
from ..network.lines import cut_line, points_along, points_at, straight_lines
from ..tables.features import Features
from ..tables.outcome import Log
from ..tables.schema import Field, Schema
from ..tables.table import objects
from .chainage import Courses
from .clearances import at_a_joint
from .roads import ENDS, noded

_LANES = Schema("pipes", [ID, *ENDS, Field("lane", "")])
_BEND_ROOM_M = 2.0
"""Snapping an end bends no more of a pipe than this."""
_STRAIGHT_M = 0.005
_SLIVER_M = 1.5


@dataclass
class Pieces:
    lines: Objects
    lane: Ints
    graph: Graph
    joints: Floats
    tolerance: float

    @classmethod
    def of(cls, lines: Objects, tolerance: float) -> Pieces:
        features = Features.at(_LANES, shapely.segmentize(lines, _BEND_ROOM_M + 2 * tolerance))
        features.put("id", objects(map(str, range(len(lines)))))
        features.put("lane", np.arange(len(lines)))
        topology = noded(features, tolerance, Log())
        shapes = shapely.simplify(topology.lines.geometry, _STRAIGHT_M)
        return cls(shapes, topology.lines["lane"].astype(int), topology.graph, topology.joints.xy, tolerance)

    def take(self, rows: Bools | Ints) -> Pieces:
        graph = Graph(self.graph.size, self.graph.start[rows], self.graph.end[rows])
        return Pieces(self.lines[rows], self.lane[rows], graph, self.joints, self.tolerance)

    def without_stubs(self, true_ends: Floats, longest: Floats) -> Pieces:
        """Cut off the loose ends, up to each lane's `longest`, that are at no road's end and no source."""
        wanted = np.zeros(self.graph.size, dtype=bool)
        if len(true_ends):
            wanted = cKDTree(true_ends).query(self.joints)[0] <= 1
        pieces = self
        while True:
            loose = (pieces.graph.degree() == 1) & ~wanted
            stub = loose[pieces.graph.start] != loose[pieces.graph.end]
            stub &= shapely.length(pieces.lines) <= longest[pieces.lane]
            if not stub.any():
                return pieces
            pieces = pieces.take(~stub)

    def renoded(self, lines: Objects, lane: Ints) -> Pieces:
        again = Pieces.of(lines, self.tolerance)
        return replace(again, lane=lane[again.lane])

    def without_doubles(self, reach: float, optional: Bools) -> Pieces:
        """Where roads run so close that two pipes would be within `reach` of each other, one serves both."""
        lines, lane = self._doubles_cut_out(reach, optional)
        return self if lines is self.lines else self.renoded(lines, lane)

    def without_slivers(self) -> Pieces:
        """Of two pieces between the same joints that enclose next to nothing, the shorter stays."""
        graph, lengths = self.graph, shapely.length(self.lines)
        pair = np.minimum(graph.start, graph.end) * graph.size + np.maximum(graph.start, graph.end)
        shortest = first_of_each(pair, lengths)[np.unique(pair, return_inverse=True)[1]]
        twins = np.flatnonzero(shortest != np.arange(len(pair)))
        thin = shapely.hausdorff_distance(self.lines[twins], self.lines[shortest[twins]]) < _SLIVER_M
        return self.take(~np.isin(np.arange(len(pair)), twins[thin]))

    def _doubles_cut_out(self, reach: float, optional: Bools) -> tuple[Objects, Ints]:
        """The shorter pipe loses the stretch, and what is left of it is tied to the other."""
        courses = Courses(self.lines)
        half, lengths = np.full(len(courses), reach / 2), courses.whole.length
        clashes = courses.near(courses, half, half)
        clashes = clashes[(clashes.line != clashes.other_line) & optional[self.lane[clashes.line]]]
        clashes = clashes[~at_a_joint(clashes)]
        if not len(clashes):
            return self.lines, self.lane
        close = courses.near(courses, 2 * half, 2 * half)
        changed: dict[int, list[shapely.LineString]] = {}
        for i in np.argsort(lengths[clashes.line], kind="stable"):
            line, other = int(clashes.line[i]), int(clashes.other_line[i])
            if line in changed or other in changed:
                continue
            spans = close.spans[(close.line == line) & (close.other_line == other)].merged()
            gone = spans[np.array([np.searchsorted(spans.start, clashes.spans.middle[i]) - 1])]
            kept = courses.whole[np.array([line])].without(gone)[1]
            cuts = courses.xy_at(np.append(gone.start, gone.end))
            along = shapely.line_locate_point(self.lines[other], points_at(cuts))
            ties = straight_lines(cuts, points_along(self.lines[[other, other]], along))
            inner = np.unique(along[(along > 1e-3) & (along < lengths[other] - 1e-3)].round(3))
            changed[line] = [part for part in (*courses.pieces(kept), *ties) if part.length > 1e-3]
            changed[other] = cut_line(self.lines[other], inner)
        parts = [
            (part, lane) for row, lane in enumerate(self.lane) for part in changed.get(row, [self.lines[row]])
        ]
        return objects(part for part, _lane in parts), np.array([lane for _part, lane in parts])

    def merged(self, kind: Ints, scrap_m: Floats) -> Pieces:
        """With those of one kind that follow each other made one.

        A piece shorter than its lane's `scrap_m` becomes part of the pipe that it continues.
        """
        count, lengths = len(self.lines), shapely.length(self.lines)
        ends = np.concatenate([self.graph.start, self.graph.end])
        through = np.flatnonzero(self.graph.degree()[ends] == 2)
        neighbours = (through[np.argsort(ends[through], kind="stable")] % count).reshape(-1, 2).tolist()
        groups = Groups(count)
        for first, second in neighbours:
            if kind[self.lane[first]] == kind[self.lane[second]]:
                groups.absorb(first, second)
        total = np.bincount(groups.leaders(), lengths, count)
        for pair in neighbours:
            short, long = sorted(map(groups.find, pair), key=total.__getitem__)
            if short != long and total[short] < scrap_m[self.lane[short]]:
                groups.absorb(long, short)
                total[long] += total[short]
        group = np.unique(groups.leaders(), return_inverse=True)[1]
        order = np.argsort(group, kind="stable")
        joined = shapely.line_merge(shapely.multilinestrings(self.lines[order], indices=group[order]))
        lines, owner = shapely.get_parts(joined, return_index=True)
        chief = first_of_each(group, -lengths)[owner]
        start, end = (
            shapely.line_locate_point(lines, shapely.get_point(self.lines[chief], i)) for i in (0, -1)
        )
        lines = shapely.simplify(np.where(start > end, shapely.reverse(lines), lines), _STRAIGHT_M)
        order = np.argsort(chief, kind="stable")
        return self.renoded(lines[order], self.lane[chief[order]])
