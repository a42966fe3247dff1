"""The coordinates of GML points and curves."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats
from .scan import Element

_ARCS = ("Arc", "ArcString")
_PIECES = ("Point", "LineString", "LineStringSegment", "GeodesicString", *_ARCS)
_NOT_READ = (
    "ArcByCenterPoint",
    "ArcByBulge",
    "ArcStringByBulge",
    "Circle",
    "CubicSpline",
    "BSpline",
    "Bezier",
)
_ARC_STEP = math.radians(2)


@dataclass(slots=True)
class Shape:
    srs_name: str
    parts: list[Floats]
    """Rows of three coordinates in the file's order; the third is NaN where there are two."""


def read_shape(holder: Element, envelope: dict[str, str], axes_of: Callable[[str], int]) -> Shape | None:
    """The geometry under a property, or None if it is empty. Raises ValueError for one that is faulty."""
    name, dimension = envelope.get("srsName", ""), ""
    parts: list[Floats] = []
    backwards = False
    for element in holder.walk():
        name = element.attributes.get("srsName", name)
        dimension = element.attributes.get("srsDimension", dimension)
        backwards ^= element.attributes.get("orientation") == "-"
        if element.name in _NOT_READ:
            raise ValueError(element.name)
        if element.name not in _PIECES:
            continue
        inherited = envelope.get("srsDimension") if name == envelope.get("srsName") else None
        xyz = _positions(element, int(dimension or inherited or axes_of(name)))
        if element.name in _ARCS:
            xyz = _densified(xyz)
        if parts and element.name != "Point" and np.array_equal(parts[-1][-1, :2], xyz[0, :2]):
            parts[-1] = np.concatenate([parts[-1], xyz[1:]])
        else:
            parts.append(xyz)
        if element.name == "Point":
            break
        if len(xyz) < 2:
            raise ValueError(element.name)
    if backwards:
        parts = [part[::-1].copy() for part in reversed(parts)]
    return Shape(name.strip(), parts) if parts else None


def _positions(piece: Element, dimension: int) -> Floats:
    rows: list[list[float]] = []
    for element in piece.walk():
        if element.name == "pos":
            rows.append(list(map(float, element.text.split())))
        elif element.name == "coordinates":
            marks = element.attributes
            for text in element.text.split(marks.get("ts", "").strip() or None):
                numbers = text.split(marks.get("cs", ","))
                rows.append([float(number.replace(marks.get("decimal", "."), ".")) for number in numbers])
        elif element.name == "posList":
            step, values = int(element.attributes.get("srsDimension", dimension)), element.text.split()
            if step < 2 or len(values) % step:
                raise ValueError(element.name)
            rows += [list(map(float, values[i : i + step])) for i in range(0, len(values), step)]
    if not rows or not all(2 <= len(row) <= 3 and math.isfinite(sum(row)) for row in rows):
        raise ValueError(piece.name)
    return np.array([row if len(row) == 3 else [*row, math.nan] for row in rows])


def _densified(controls: Floats) -> Floats:
    """Circular arcs through each three control points, as short chords."""
    if len(controls) < 3 or len(controls) % 2 == 0:
        raise ValueError("Arc")
    pieces = [controls[:1]]
    for first in range(0, len(controls) - 2, 2):
        three = controls[first : first + 3]
        start, middle, end = three[:, 0] + 1j * three[:, 1]
        b, c = middle - start, end - start
        turn = (b.conjugate() * c).imag
        if abs(turn) <= 1e-9 * abs(b) * abs(c):
            pieces.append(three[1:])
            continue
        centre = start + (abs(b) ** 2 * c - abs(c) ** 2 * b) / (2j * turn)
        for here, there, low, high in ((start, middle, *three[:2]), (middle, end, *three[1:])):
            sweep = np.angle((there - centre) / (here - centre)) % math.copysign(math.tau, turn)
            shares = np.linspace(0, 1, math.ceil(abs(sweep) / _ARC_STEP) + 1)[1:-1]
            points = centre + (here - centre) * np.exp(1j * sweep * shares)
            pieces += [
                np.column_stack([points.real, points.imag, low[2] + (high[2] - low[2]) * shares]),
                high[None],
            ]
    return np.concatenate(pieces)
