"""What a plan is made of, and how it is cut into sheets. Geometry is in ground metres, sizes in paper mm."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np
import shapely

from ..arrays import Objects
from ..frame import extent_of
from ..messages import Message, SebekeError
from ..messages import translatable as _
from ..schema import Field, Schema
from ..table import Table, objects

MOST_SHEETS = 500
BINDING_MM, MARGIN_MM, GRID_LABELS_MM, OVERLAP_MM = 20.0, 8.0, 6.0, 10.0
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
    scale: int = 2000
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


def cut_into_sheets(geometry: Objects, paper: Paper, scale: float) -> Objects:
    """Rectangles in reading order that cover the geometry, without those that would be empty."""
    extent = extent_of(geometry)
    assert extent is not None
    step = (np.array(paper.map_size) - 2 * OVERLAP_MM) * scale / 1000
    counts = np.floor((extent[2:] - extent[:2]) / step) + 1
    too_many = SebekeError(
        Message(
            "TOO_MANY_SHEETS",
            "At 1:{scale:g} the network needs more than {limit} sheets. Choose a smaller scale or larger "
            "paper, "
            "or look for a feature that lies far from the rest.",
            scale=scale,
            limit=MOST_SHEETS,
        )
    )
    if counts.prod() > MOST_SHEETS**2:
        raise too_many
    left, top = (extent[:2] + extent[2:]) / 2 + counts * step * [-0.5, 0.5]
    row, column = np.divmod(np.arange(counts.prod()), counts[0])
    cells = shapely.box(
        left + column * step[0], top - (row + 1) * step[1], left + (column + 1) * step[0], top - row * step[1]
    )
    used = np.unique(shapely.STRtree(cells).query(geometry, predicate="intersects")[1])
    if len(used) > MOST_SHEETS:
        raise too_many
    return objects(cells[used])


def sheet_index(sheets: Objects) -> Table:
    return Table("sheets", len(sheets), {"sheet": np.arange(1, len(sheets) + 1)}, sheets, schema=SHEETS)
