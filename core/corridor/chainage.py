"""Many lines laid end to end on one axis, so that a place on any of them is a single number."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from ..base.arrays import Floats, Ints, Objects
from ..network.lines import Vertices, straight_lines
from ..tables.table import objects

_BETWEEN_LINES_M = 10.0
_TINY = 1e-9


def counted(counts: Ints) -> tuple[Ints, Ints]:
    """For groups of these sizes, each member's group and its number within it."""
    group = np.repeat(np.arange(len(counts)), counts)
    return group, np.arange(len(group)) - (np.cumsum(counts) - counts)[group]


@dataclass
class Spans:
    """Stretches of the axis."""

    start: Floats
    end: Floats

    def __len__(self) -> int:
        return len(self.start)

    def __getitem__(self, rows: Ints) -> Spans:
        return Spans(self.start[rows], self.end[rows])

    def __add__(self, other: Spans) -> Spans:
        return Spans(np.concatenate([self.start, other.start]), np.concatenate([self.end, other.end]))

    @property
    def length(self) -> Floats:
        return np.asarray(self.end - self.start)

    @property
    def middle(self) -> Floats:
        return np.asarray((self.start + self.end) / 2)

    def merged(self) -> Spans:
        if not len(self):
            return self
        order = np.argsort(self.start)
        start, end = self.start[order], np.maximum.accumulate(self.end[order])
        apart = start[1:] > end[:-1] + 1e-6
        return Spans(start[np.append(True, apart)], end[np.append(apart, True)])

    def within(self, others: Spans) -> tuple[Ints, Spans]:
        """The parts that lie in any of the others, with the span that each came from."""
        others = others.merged()
        first = np.searchsorted(others.end, self.start, side="right")
        source, step = counted(np.maximum(np.searchsorted(others.start, self.end) - first, 0))
        other = first[source] + step
        return source, Spans(
            np.maximum(self.start[source], others.start[other]),
            np.minimum(self.end[source], others.end[other]),
        )

    def without(self, others: Spans) -> tuple[Ints, Spans]:
        others = others.merged()
        return self.within(Spans(np.append(-np.inf, others.end), np.append(others.start, np.inf)))

    def stations(self, spacing: float) -> tuple[Ints, Floats]:
        """Evenly spread places, ends included, with their spans."""
        steps = np.maximum(np.ceil(self.length / spacing), 1).astype(int)
        span, step = counted(steps + 1)
        return span, self.start[span] + self.length[span] * step / steps[span]


class Courses:
    """Single-part lines. A `place` is a line's start on the axis plus a distance along it."""

    def __init__(self, lines: Objects) -> None:
        self.lines = lines
        self.vertices = Vertices.of(lines)
        lengths = np.asarray(shapely.length(lines), dtype=float)
        start = np.cumsum(lengths + _BETWEEN_LINES_M) - lengths
        self.whole = Spans(start, start + lengths)
        self.knots = start[self.vertices.line] + self.vertices.chainage
        """The place of each vertex."""
        xy = self.vertices.xyz[:, :2]
        tail = np.flatnonzero((np.diff(self.vertices.line) == 0) & (np.diff(self.knots) > 1e-6))
        self.segments = Spans(self.knots[tail], self.knots[tail + 1])
        self.segment_line = self.vertices.line[tail]
        self.tails, self.heads = xy[tail], xy[tail + 1]
        self.directions = (self.heads - self.tails) / np.hypot(*(self.heads - self.tails).T)[:, None]

    def __len__(self) -> int:
        return len(self.lines)

    @cached_property
    def tree(self) -> shapely.STRtree:
        return shapely.STRtree(straight_lines(self.tails, self.heads))

    def line_at(self, places: Floats) -> Ints:
        return np.asarray(np.searchsorted(self.whole.start, places + _BETWEEN_LINES_M / 2) - 1)

    def value_at(self, places: Floats, at_vertices: Floats) -> Floats:
        if not len(places):
            return np.zeros(0)
        line = self.line_at(places)
        inside = np.clip(places, self.knots[self.vertices.first[line]], self.knots[self.vertices.last[line]])
        return np.asarray(np.interp(inside, self.knots, at_vertices))

    def xy_at(self, places: Floats) -> Floats:
        return np.column_stack([self.value_at(places, self.vertices.xyz[:, axis]) for axis in (0, 1)])

    def between_ends(self, first: Floats, last: Floats) -> Floats:
        """A value at each vertex, from those at each line's two ends."""
        line = self.vertices.line
        share = self.vertices.chainage / np.maximum(self.whole.length, _TINY)[line]
        return np.asarray(first[line] + (last - first)[line] * share)

    @cached_property
    def z(self) -> Floats:
        """At each vertex. Exactly zero is a drawing without levels."""
        z = self.vertices.xyz[:, 2]
        return np.where((z != 0) & (z > -500) & (z < 9000), z, np.nan)

    def pieces(self, spans: Spans) -> Objects:
        """The spans as lines in plan."""
        if not len(spans):
            return objects([])
        first = np.searchsorted(self.knots, spans.start, side="right")
        inner = np.maximum(np.searchsorted(self.knots, spans.end) - first, 0)
        span, step = counted(inner + 2)
        places = np.clip(
            np.append(self.knots, np.inf)[first[span] + step - 1], spans.start[span], spans.end[span]
        )
        places = np.where(step == 0, spans.start[span], np.where(step > inner[span], spans.end[span], places))
        return np.asarray(shapely.linestrings(self.xy_at(places), indices=span))

    def around(self, centres: Floats, radii: Floats) -> tuple[Ints, Spans]:
        """The spans within circles, with their circles."""
        if not len(centres):
            return np.zeros(0, dtype=int), Spans(np.zeros(0), np.zeros(0))
        circle, mine = self.tree.query(
            shapely.box(*(centres - radii[:, None]).T, *(centres + radii[:, None]).T)
        )
        low, high = _in_circle(self.tails[mine] - centres[circle], self.directions[mine], radii[circle])
        spans = self._on_segments(mine, low, high)
        return circle[spans.length > 0], spans[spans.length > 0]

    def _on_segments(self, segment: Ints, low: Floats, high: Floats) -> Spans:
        start, length = self.segments.start[segment], self.segments.length[segment]
        return Spans(start + np.clip(low, 0, length), start + np.clip(high, 0, length))

    def near(
        self, other: Courses, own_reach: Floats, other_reach: Floats, overhang: float | None = None
    ) -> Near:
        """Where these lines come within the sum of two reaches, given for each line, of the others.

        With an `overhang`, only beside the other's segments, each made that much longer at both ends.
        """
        margin = (own_reach[self.segment_line] + other_reach.max(initial=0) + (overhang or 0))[:, None]
        low, high = np.minimum(self.tails, self.heads) - margin, np.maximum(self.tails, self.heads) + margin
        mine, theirs = other.tree.query(shapely.box(*low.T, *high.T)) if len(low) else np.zeros((2, 0), int)
        reach = own_reach[self.segment_line[mine]] + other_reach[other.segment_line[theirs]]
        start, ahead = self.tails[mine] - other.tails[theirs], self.directions[mine]
        axis, length = other.directions[theirs], other.segments.length[theirs]
        extra = overhang or 0.0
        along = _between(dot(start, axis), dot(ahead, axis), -extra + 0 * length, length + extra)
        across = _between(cross(axis, start), cross(axis, ahead), -reach, reach)
        low, high = np.maximum(along[0], across[0]), np.minimum(along[1], across[1])
        low, high = np.where(low < high, low, np.inf), np.where(low < high, high, -np.inf)
        for end in () if overhang is not None else (start, start - axis * length[:, None]):
            first, last = _in_circle(end, ahead, reach)
            low, high = np.minimum(low, first), np.maximum(high, last)
        spans = self._on_segments(mine, low, high)
        return Near(self, other, mine, theirs, spans)[spans.length > 0]


@dataclass
class Near:
    """Pairs of segments, with the span of the first that is near the second."""

    courses: Courses
    others: Courses
    mine: Ints
    theirs: Ints
    spans: Spans

    def __len__(self) -> int:
        return len(self.mine)

    def __getitem__(self, rows: Ints) -> Near:
        return Near(self.courses, self.others, self.mine[rows], self.theirs[rows], self.spans[rows])

    @property
    def line(self) -> Ints:
        return np.asarray(self.courses.segment_line[self.mine])

    @property
    def other_line(self) -> Ints:
        return np.asarray(self.others.segment_line[self.theirs])

    @property
    def angle(self) -> Floats:
        """Between the two, from 0 to 90 degrees."""
        sine = cross(self.courses.directions[self.mine], self.others.directions[self.theirs])
        return np.asarray(np.degrees(np.arcsin(np.minimum(np.abs(sine), 1))))

    def opposite(self, places: Floats) -> tuple[Floats, Floats]:
        """For a place in each pair, the nearest place on the other segment and the distance to it."""
        others, theirs = self.others, self.theirs
        xy = self.courses.xy_at(places) - others.tails[theirs]
        along = np.clip(dot(xy, others.directions[theirs]), 0, others.segments.length[theirs])
        distance = np.hypot(*(xy - others.directions[theirs] * along[:, None]).T)
        return others.segments.start[theirs] + along, distance

    def closest(self) -> tuple[Floats, Floats]:
        """The place in each span that is nearest to the other segment, and its distance."""
        tail, ahead = self.courses.tails[self.mine], self.courses.directions[self.mine]
        first, last = self.others.tails[self.theirs] - tail, self.others.heads[self.theirs] - tail
        axis = self.others.directions[self.theirs]
        sine = cross(ahead, axis)
        meeting = cross(first, axis) / np.where(np.abs(sine) > _TINY, sine, np.inf)
        start = self.courses.segments.start[self.mine]
        tried = [self.spans.middle, start + meeting, start + dot(first, ahead), start + dot(last, ahead)]
        places = np.clip(tried, self.spans.start, self.spans.end)
        distances = np.array([self.opposite(row)[1] for row in places])
        best = distances.round(6).argmin(axis=0), np.arange(len(self))
        return places[best], distances[best]


def dot(first: Floats, second: Floats) -> Floats:
    return np.asarray(first[..., 0] * second[..., 0] + first[..., 1] * second[..., 1])


def cross(first: Floats, second: Floats) -> Floats:
    return np.asarray(first[..., 0] * second[..., 1] - first[..., 1] * second[..., 0])


def _between(value: Floats, rate: Floats, low: Floats, high: Floats) -> tuple[Floats, Floats]:
    """The range of t in which value + rate·t lies between two bounds."""
    rate = np.where(np.abs(rate) < 1e-12, 1e-12, rate)
    first, second = (low - value) / rate, (high - value) / rate
    return np.minimum(first, second), np.maximum(first, second)


def _in_circle(start: Floats, ahead: Floats, radius: Floats) -> tuple[Floats, Floats]:
    """The range of t in which start + ahead·t lies within a circle about the origin."""
    square = radius**2 - cross(start, ahead) ** 2
    half = np.where(square > 0, np.sqrt(np.abs(square)), -np.inf)
    return -dot(start, ahead) - half, -dot(start, ahead) + half
