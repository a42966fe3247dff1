"""Placing labels so that none is dropped and none covers another.

QGIS leaves out a label that does not fit, which a plan for the site cannot afford. Here it moves away and
gets a leader, and it lies in the same place on paper and in CAD.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
import shapely

from ..base.arrays import Floats, Objects, or_none
from ..network.lines import directions, points_along
from ..tables.table import blanks, objects
from .sheets import OVERLAP_MM, Label, Mark

EM = 1.4
"""The font's size over the height of its capitals."""
LINE_PITCH = 1.15 * EM
_NARROW, _WIDE = frozenset(" .,:;'|!iIİıjlt/()-"), frozenset("mwMW@%&")
_GAP_MM = 0.9
_RINGS_MM = ((2.2,), (5, 8, 12), (17, 23, 30, 38), (48, 60, 75))
_BEARINGS = np.radians([45, 135, 315, 225, 90, 270, 0, 180, 22, 68, 112, 158, 202, 248, 292, 338])
_ALONG = np.array([0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8])
_COVERS_LABEL, _OFF_SHEET, _COVERS_LINE, _LEADER_OVER_LABEL, _IN_OVERLAP = 1e4, 1e5, 60.0, 40.0, 6.0
"""What a place costs, against one for each millimetre of leader."""


def text_size(text: str, height: float) -> Floats:
    """The width and height of a block of Arial, on the generous side."""
    lines = text.split("\n")
    widths = (
        sum(0.32 if c in _NARROW else 0.95 if c in _WIDE else 0.76 if c.isupper() else 0.59 for c in line)
        for line in lines
    )
    return np.array([max(widths) * EM + 0.4, len(lines) * LINE_PITCH]) * height


def _boxes(centres: Floats, angles: Floats, size: Floats) -> Objects:
    corners = (np.array([-1, 1, 1, -1]) * size[0] + 1j * np.array([-1, -1, 1, 1]) * size[1]) / 2
    turned = corners * np.exp(1j * angles)[:, None]
    return np.asarray(shapely.polygons(centres[:, None, :] + np.stack([turned.real, turned.imag], axis=2)))


class LabelPlacer:
    """Labels are placed in the order they are asked for, each where it costs least."""

    def __init__(self, marks: list[Mark], sheets: Objects, scale: float, text_mm: float) -> None:
        self._mm, self._text_mm = scale / 1000, text_mm
        drawn = objects(
            mark.geometry.buffer(mark.pen.size / 2 * self._mm, 2) if mark.pen.shape else mark.geometry
            for mark in marks
        )
        self._drawn, self._sheets = shapely.STRtree(drawn), shapely.STRtree(sheets)
        self._taken, self._bounds, self._count = blanks(64), np.zeros((64, 4)), 0
        self.labels: list[Label] = []
        self.crowded: list[str] = []
        """The features whose label found no free place."""

    def at_point(self, name: str, text: str, colour: str, point: Any, optional: bool = False) -> None:
        """An `optional` label is left out unless there is a free place beside its point."""
        sheet = self._sheets.geometries[self._sheets.nearest(point)]
        self._place(name, text, colour, np.array([point.x, point.y]), sheet, None, optional)

    def along_line(self, name: str, text: str, colour: str, line: Any) -> None:
        """Once on each sheet that shows enough of the line."""
        sheets = self._sheets.geometries[self._sheets.query(line, predicate="intersects")]
        pieces = [
            max(shapely.get_parts(piece), key=lambda part: part.length)
            for piece in (shapely.intersection(line, sheets) if len(sheets) > 1 else [line])
        ]
        enough = min(text_size(text, self._text_mm * self._mm)[0], max(piece.length for piece in pieces))
        for piece, sheet in zip(pieces, sheets, strict=True):
            if piece.length >= enough:
                middle = points_along(objects([piece]), np.array([piece.length / 2]))[0]
                self._place(name, text, colour, middle, sheet, piece)

    def _candidates(self, anchor: Floats, size: Floats, line: Any) -> Iterator[tuple[Floats, Floats, Floats]]:
        """Centres, angles and leader lengths (mm), the nearest first."""
        if line is not None and line.length > 0.8 * size[0]:
            lines, along = objects([line] * len(_ALONG)), line.length * _ALONG
            angles = directions(lines, along, min(size[0] / 2, line.length * _ALONG.min()))
            angles = (angles + np.radians(89)) % np.pi - np.radians(89)
            normals = np.column_stack([-np.sin(angles), np.cos(angles)]) * (
                size[1] / 2 + 1.6 * _GAP_MM * self._mm
            )
            points = points_along(lines, along)
            sides = np.stack([points + normals, points - normals], axis=1).reshape(-1, 2)
            yield sides, np.repeat(angles, 2), np.zeros(len(sides))
        ways = np.column_stack([np.cos(_BEARINGS), np.sin(_BEARINGS)])
        beyond = np.clip(ways * 1.5, -1, 1) * size / 2
        for ring in _RINGS_MM[line is not None :]:
            centres = np.concatenate([anchor + ways * reach * self._mm + beyond for reach in ring])
            yield centres, np.zeros(len(centres)), np.repeat(ring if ring != _RINGS_MM[0] else 0, len(ways))

    def _place(
        self, name: str, text: str, colour: str, anchor: Floats, sheet: Any, line: Any, optional: bool = False
    ) -> None:
        size, best = text_size(text, self._text_mm * self._mm), None
        for centres, angles, reach in self._candidates(anchor, size, line):
            if best is not None and best[0] <= reach.min() + 1:
                break
            boxes = _boxes(centres, angles, size + _GAP_MM * self._mm / 2)
            leaders = shapely.shortest_line(shapely.Point(anchor), or_none(boxes, reach > 0))
            cost = reach + np.arange(len(boxes)) / 100 + self._conflicts(boxes, leaders, sheet)
            pick = int(cost.argmin())
            if best is None or cost[pick] < best[0]:
                best = (cost[pick], boxes[pick], centres[pick], angles[pick], leaders[pick])
        assert best is not None  # nosec B101
        price, box, centre, angle, leader = best
        if optional and (leader is not None or price >= _COVERS_LINE):
            return
        if price >= _COVERS_LABEL:
            self.crowded.append(name)
        for shape in (box, leader) if leader is not None else (box,):
            self._take(shape)
        self.labels.append(
            Label(name, text, colour, (centre[0], centre[1]), float(np.degrees(angle)), leader)
        )

    def _conflicts(self, boxes: Objects, leaders: Objects, sheet: Any) -> Floats:
        bounds, frame = shapely.bounds(boxes), np.array(sheet.bounds)
        outside = np.maximum((frame[:2] - bounds[:, :2]).max(axis=1), (bounds[:, 2:] - frame[2:]).max(axis=1))
        cost = _IN_OVERLAP * (outside > 0) + _OFF_SHEET * (outside > (OVERLAP_MM - 1) * self._mm)
        cost += _COVERS_LINE * np.bincount(
            self._drawn.query(boxes, predicate="intersects")[0], minlength=len(boxes)
        )
        known = self._bounds[: self._count]
        near = (known[:, :2] <= bounds[:, 2:].max(axis=0)) & (known[:, 2:] >= bounds[:, :2].min(axis=0))
        taken = self._taken[: self._count][near.all(axis=1)]
        tree, is_label = shapely.STRtree(taken), shapely.get_dimensions(taken) == 2
        for shapes, over_label, over_leader in (
            (boxes, _COVERS_LABEL, _LEADER_OVER_LABEL),
            (leaders, _LEADER_OVER_LABEL, 3),
        ):
            mine, theirs = tree.query(shapes, predicate="intersects")
            cost += np.bincount(mine, np.where(is_label[theirs], over_label, over_leader), len(boxes))
        return np.asarray(cost)

    def _take(self, shape: Any) -> None:
        if self._count == len(self._taken):
            self._taken, self._bounds = np.tile(self._taken, 2), np.tile(self._bounds, (2, 1))
        self._taken[self._count], self._bounds[self._count] = shape, shape.bounds
        self._count += 1
