"""Geometry of many lines at once."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from ..base.arrays import Floats, Ints, Objects, or_none
from ..tables.table import objects


@dataclass
class Vertices:
    """All vertices of single-part lines: x, y and z (NaN without Z), one line after another."""

    xyz: Floats
    line: Ints
    first: Ints
    last: Ints

    @classmethod
    def of(cls, lines: Objects) -> Vertices:
        xyz, line = shapely.get_coordinates(lines, include_z=True, return_index=True)
        last = np.cumsum(shapely.get_num_coordinates(lines)) - 1
        return cls(xyz, line, np.concatenate([[0], last + 1])[:-1].astype(int), last)

    @cached_property
    def chainage(self) -> Floats:
        """Each vertex's distance along its line, in plan."""
        total = np.concatenate([[0.0], np.cumsum(np.hypot(*np.diff(self.xyz[:, :2], axis=0).T))])
        return np.asarray(total[: len(self.xyz)] - total[self.first][self.line])

    def at(self, distances: Floats) -> Floats:
        """A point on each line, in plan."""
        lengths = self.chainage[self.last]
        starts = np.cumsum(lengths + 1) - lengths - 1
        wanted, known = starts + distances.clip(0, lengths), starts[self.line] + self.chainage
        return np.column_stack([np.interp(wanted, known, self.xyz[:, axis]) for axis in (0, 1)])

    @property
    def ends(self) -> Floats:
        """All starts, then all ends."""
        return np.concatenate([self.xyz[self.first], self.xyz[self.last]])


def straight_lines(starts: Floats, ends: Floats) -> Objects:
    if not len(starts):
        return objects([])
    return np.asarray(shapely.linestrings(np.stack([starts, ends], axis=1)))


def as_line(xyz: Floats) -> shapely.LineString:
    return shapely.LineString(xyz[:, :2] if np.isnan(xyz[:, 2]).any() else xyz)


def xy_of(points: Objects) -> Floats:
    """One row for each point; NaN where there is none."""
    return np.asarray(shapely.bounds(points)).reshape(-1, 4)[:, :2].copy()


def points_at(xy: Floats) -> Objects:
    return np.asarray(shapely.points(xy)) if len(xy) else objects([])


def points_along(lines: Objects, distances: Floats) -> Floats:
    return xy_of(shapely.line_interpolate_point(lines, distances))


def cut_line(
    line: shapely.LineString, distances: Floats, at: Floats | None = None
) -> list[shapely.LineString]:
    """The pieces of a line between rising distances, meeting at the points `at` if given."""
    xyz = shapely.get_coordinates(line, include_z=True)
    chainage = np.concatenate([[0.0], np.cumsum(np.hypot(*np.diff(xyz[:, :2], axis=0).T))])
    cuts = np.column_stack([np.interp(distances, chainage, xyz[:, axis]) for axis in range(3)])
    if at is not None:
        cuts[:, :2] = at
    corners = np.concatenate([xyz[:1], cuts, xyz[-1:]])
    bounds = np.concatenate([[0.0], distances, chainage[-1:]])
    after = np.searchsorted(chainage, bounds[:-1] + 1e-6, side="right")
    before = np.searchsorted(chainage, bounds[1:] - 1e-6, side="left")
    return [
        as_line(np.concatenate([corners[i : i + 1], xyz[after[i] : before[i]], corners[i + 1 : i + 2]]))
        for i in range(len(bounds) - 1)
    ]


def with_ends(lines: Objects, starts: Floats, ends: Floats) -> Objects:
    """The lines with their first and last vertices moved in plan."""
    if not len(lines):
        return lines
    vertices = Vertices.of(lines)
    vertices.xyz[vertices.first, :2] = starts
    vertices.xyz[vertices.last, :2] = ends
    return np.asarray(shapely.set_coordinates(lines.copy(), vertices.xyz))


def directions(lines: Objects, distances: Floats, reach: float = 0.5) -> Floats:
    """Each line's bearing in radians around a distance along it."""
    ahead = points_along(lines, distances + reach)
    behind = points_along(lines, np.maximum(distances - reach, 0))
    return np.asarray(np.arctan2(*(ahead - behind).T[::-1]))


def middles(geometry: Objects) -> Floats:
    """A point on each geometry: half-way along a line."""
    is_line = np.isin(shapely.get_type_id(geometry), (1, 5)) & ~shapely.is_empty(geometry)
    points = np.asarray(shapely.point_on_surface(or_none(geometry, ~is_line)))
    points[is_line] = shapely.line_interpolate_point(geometry[is_line], 0.5, normalized=True)
    return xy_of(points)


def stations(lines: Objects, spacing: float) -> tuple[Ints, Floats]:
    """Evenly spread distances along each line, ends included, at most `spacing` apart; with their lines."""
    lengths = shapely.length(lines)
    steps = np.maximum(np.ceil(lengths / spacing), 1).astype(int)
    line = np.repeat(np.arange(len(lines)), steps + 1)
    step = np.arange(len(line)) - (np.cumsum(steps + 1) - steps - 1)[line]
    return line, lengths[line] * step / steps[line]
