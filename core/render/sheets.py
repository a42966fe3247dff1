"""What a plan is made of, and how it is cut into sheets. Geometry is in ground metres, sizes in paper mm."""

from __future__ import annotations

from dataclasses import dataclass, field
from itertools import product
from typing import Any

import numpy as np
import shapely

from ..base.arrays import Floats, Objects
from ..base.messages import Message, SebekeError
from ..base.messages import translatable as _
from ..tables.schema import Field, Schema
from ..tables.table import Table, objects

MAX_SHEETS = 500
BINDING_MM, MARGIN_MM, GRID_LABELS_MM, OVERLAP_MM = 20.0, 8.0, 6.0, 10.0
_SHIFTS = (0, 0.125, -0.125, 0.25, -0.25, 0.375, -0.375, 0.5)
SHEETS = Schema("sheets", [], [Field("sheet", _("Sheet number"), "integer")])


@dataclass(frozen=True)
class Paper:
    """Landscape, with the map on the left and a panel for the legend and title block on the right."""

    width: float
    height: float
    panel: float

    @property
    def map_size(self) -> tuple[float, float]:
        return (
            self.width - BINDING_MM - MARGIN_MM - self.panel - 2 * GRID_LABELS_MM,
            self.height - 2 * (MARGIN_MM + GRID_LABELS_MM),
        )


PAPERS = {
    "A0": Paper(1189, 841, 160),
    "A1": Paper(841, 594, 130),
    "A2": Paper(594, 420, 100),
    "A3": Paper(420, 297, 80),
    "A4": Paper(297, 210, 64),
}


@dataclass(frozen=True)
class Pen:
    """One entry of the legend, and one layer in CAD."""

    group: str
    name: str
    colour: str
    size: float
    """A line's width, or a symbol's."""
    shape: str = ""
    """Empty for a line."""
    filled: bool = True
    dashed: bool = False
    level: int = 1
    """A higher level is drawn later."""


@dataclass
class Mark:
    id: str
    pen: Pen
    geometry: Any
    angle: float = 0.0
    """Degrees, anticlockwise from east."""


@dataclass
class Label:
    id: str
    text: str
    colour: str
    centre: tuple[float, float]
    angle: float
    leader: Any = None


@dataclass
class Plan:
    key: str
    title: str
    marks: list[Mark] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    """How to read the labels, and what the plan lacks."""

    @property
    def pens(self) -> list[Pen]:
        return list(dict.fromkeys(mark.pen for mark in self.marks))


@dataclass
class SheetOptions:
    plans: tuple[str, ...] = ("calculation", "construction", "operating")
    scale: int = 1000
    paper: str = "A1"
    text_mm: float = 1.8
    """The height of the labels' capitals."""
    title: str = ""
    authority: str = ""
    author: str = ""


@dataclass
class Drawing:
    options: SheetOptions
    sheets: Objects
    """The ground that each sheet answers for; it shows a little more on every side."""
    plans: list[Plan]
    background: Objects
    verdict: str = ""


def cut_into_sheets(geometry: Objects, paper: Paper, scale: float) -> Objects:
    """Few rectangles that cover the geometry, in reading order. Districts far apart get a grid each."""
    step = (np.array(paper.map_size) - 2 * OVERLAP_MM) * scale / 1000
    grids = [_best_grid(district, step) for district in _districts(geometry, step)]
    if len(grids) > 1:
        apart = np.concatenate(grids)
        overlapping = shapely.STRtree(apart).query(shapely.buffer(apart, -1e-3), predicate="intersects")
        grids = grids if overlapping.shape[1] == len(apart) else [_best_grid(geometry, step)]
    if not all(map(len, grids)) or sum(map(len, grids)) > MAX_SHEETS:
        raise SebekeError(
            Message(
                "TOO_MANY_SHEETS",
                "At 1:{scale:g} the network needs more than {limit} {limit:sheet|sheets}. Choose a smaller "
                "scale or larger paper, or look for a feature that lies far from the rest.",
                scale=scale,
                limit=MAX_SHEETS,
            )
        )
    return np.concatenate(grids)


def _districts(geometry: Objects, step: Floats) -> list[Objects]:
    """Split where an empty band is wider than a sheet; north before south, and west before east."""
    bounds = shapely.bounds(geometry)
    for low, high, width in ((-bounds[:, 3], -bounds[:, 1], step[1]), (bounds[:, 0], bounds[:, 2], step[0])):
        order = np.argsort(low)
        gaps = np.flatnonzero(low[order][1:] - np.maximum.accumulate(high[order])[:-1] > width)
        if len(gaps):
            return [part for rows in np.split(order, gaps + 1) for part in _districts(geometry[rows], step)]
    return [geometry]


def _best_grid(geometry: Objects, step: Floats) -> Objects:
    """The grid is shifted from the centre only if that saves sheets. Empty if there would be far too many."""
    extent, tree = shapely.total_bounds(geometry), shapely.STRtree(geometry)
    counts = np.floor((extent[2:] - extent[:2]) / step) + 1
    if counts.sum() > MAX_SHEETS + 1:
        return objects([])
    row, column = np.divmod(np.arange((counts + 2).prod()), counts[0] + 2)
    shifts = _SHIFTS if counts.prod() <= 4 * MAX_SHEETS else _SHIFTS[:1]
    grids = []
    for shift in sorted(product(shifts, shifts), key=lambda pair: np.abs(pair).sum()):
        left, top = (extent[:2] + extent[2:]) / 2 + ((counts + 2) * [-0.5, 0.5] + shift) * step
        west, north = left + column * step[0], top - row * step[1]
        cells = shapely.box(west, north - step[1], west + step[0], north)
        grids.append(cells[np.unique(tree.query(cells, predicate="intersects")[0])])
    return np.asarray(min(grids, key=len))


def sheet_index(sheets: Objects) -> Table:
    return Table("sheets", len(sheets), {"sheet": np.arange(1, len(sheets) + 1)}, sheets, schema=SHEETS)
