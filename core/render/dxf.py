"""Plans as a DXF file of release 12, which every CAD program reads.

It is written here because the API has no QGIS, and GDAL's writer loses Turkish letters and cannot switch a
layer off.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Iterator
from typing import Any, TypeAlias

import numpy as np
import shapely

from ..base.messages import Translate
from ..base.messages import translatable as _
from .label_placement import LINE_PITCH
from .sheets import Drawing, Label, Pen

Pairs: TypeAlias = Iterable[tuple[int, object]]

_CODE_PAGE = "cp1254"
_LONGEST_NAME = 31
_BLACK, _GREY = 7, 8
_COLOUR_INDEX = {
    1: (255, 0, 0),
    _BLACK: (0, 0, 0),
    _GREY: (128, 128, 128),
    11: (255, 160, 140),
    34: (153, 96, 0),
    40: (255, 175, 0),
    54: (153, 153, 0),
    96: (0, 127, 32),
    114: (0, 153, 114),
    141: (110, 200, 255),
    152: (0, 102, 204),
    166: (0, 31, 127),
    194: (96, 30, 153),
    221: (230, 127, 190),
    234: (153, 0, 76),
}
_CORNERS = {"circle": 24, "square": 4, "diamond": 4, "equilateral_triangle": 3, "pentagon": 5, "hexagon": 6}
_STROKES: dict[str, list[list[tuple[float, float]]]] = {
    "cross2": [[(-0.5, -0.5), (0.5, 0.5)], [(-0.5, 0.5), (0.5, -0.5)]],
    "line": [[(0, -0.5), (0, 0.5)]],
    "arrowhead": [[(-0.5, 0.4), (0, 0), (-0.5, -0.4)]],
}


def cad_name(*words: str) -> str:
    """Capitals, digits and underscores, as old CAD programs want them."""
    plain = unicodedata.normalize("NFKD", "_".join(words).replace("Ø", "DN").upper())
    return re.sub(r"[^A-Z0-9]+", "_", plain.encode("ascii", "ignore").decode()).strip("_")[:_LONGEST_NAME]


def cad_text(text: str) -> str:
    """Text that CAD shows as it is: it would read `%%d`, `^J` and a backslash as codes."""
    text = re.sub(r"%{2,}", lambda run: "%%%" * len(run[0]), text).replace("^", "^ ")
    return "".join(
        c if c >= " " and c != "\\" and c.encode(_CODE_PAGE, "ignore") else f"\\U+{min(ord(c), 0xFFFD):04X}"
        for c in text
    )


def _nearest_colour(colour: str) -> int:
    wanted = np.array(list(bytes.fromhex(colour[1:])))
    return min(_COLOUR_INDEX, key=lambda index: int(((wanted - _COLOUR_INDEX[index]) ** 2).sum()))


def _point(xy: Any, code: int = 10) -> Pairs:
    return [(code + 10 * axis, f"{value:.4f}") for axis, value in enumerate((*xy, 0.0)[:3])]


def _polyline(layer: str, vertices: Any) -> Pairs:
    in_space = len(vertices[0]) == 3
    yield from [(0, "POLYLINE"), (8, layer), (66, 1), *_point((0, 0)), (70, 8 if in_space else 128)]
    for vertex in vertices:
        yield from [(0, "VERTEX"), (8, layer), *_point(vertex), (70, 32 if in_space else 0)]
    yield from [(0, "SEQEND"), (8, layer)]


def _line(layer: str, line: Any) -> Pairs:
    xyz = shapely.get_coordinates(line, include_z=True)
    return _polyline(layer, xyz if np.isfinite(xyz).all() else xyz[:, :2])


def _text(layer: str, label: Label, height: float) -> Pairs:
    # The code page has no Δ, and not every program reads its escape.
    lines, turn = label.text.replace(" Δh=", " dh=").split("\n"), np.radians(label.angle)
    for number, text in enumerate(lines):
        rise = ((len(lines) - 1) / 2 - number) * LINE_PITCH * height
        at = np.array(label.centre) + rise * np.array([-np.sin(turn), np.cos(turn)])
        yield from [(0, "TEXT"), (8, layer), *_point(at), (40, f"{height:.4f}"), (1, cad_text(text))]
        yield from [(50, f"{label.angle:.2f}"), (72, 1), *_point(at, 11), (73, 2)]


def _block(shape: str) -> Pairs:
    """A symbol one unit wide. On layer 0 it takes the colour of the layer it is put on."""
    name, strokes = cad_name(shape), _STROKES.get(shape)
    if strokes is None:
        turns = np.linspace(0, 2 * np.pi, _CORNERS[shape] + 1) + np.pi / (4 if shape == "square" else 2)
        strokes = [list(zip(np.cos(turns) / 2, np.sin(turns) / 2, strict=True))]
    yield from [(0, "BLOCK"), (8, "0"), (2, name), (70, 0), *_point((0, 0)), (3, name)]
    for stroke in strokes:
        yield from _polyline("0", stroke)
    yield from [(0, "ENDBLK"), (8, "0")]


def _table(kind: str, entries: list[Pairs]) -> Pairs:
    yield from [(0, "TABLE"), (2, kind), (70, len(entries))]
    for entry in entries:
        yield from [(0, kind), *entry]
    yield 0, "ENDTAB"


class _Writer:
    def __init__(self, drawing: Drawing, translate: Translate) -> None:
        self.drawing, self.translate = drawing, translate
        self.mm = drawing.options.scale / 1000
        self.layers: dict[str, tuple[int, bool]] = {"0": (_BLACK, False)}
        """Each layer's colour, negative if it is off, and whether it is dashed."""

    def layer(self, name: str, colour: int, dashed: bool = False) -> str:
        self.layers.setdefault(name, (colour, dashed))
        return name

    def entities(self) -> Iterator[tuple[int, object]]:
        """The network once, and each plan's labels on layers of their own, with only the first plan's on."""
        drawing, translate, height = self.drawing, self.translate, self.drawing.options.text_mm * self.mm
        for line in drawing.background:
            yield from _line(self.layer(cad_name(translate(_("Background"))), _GREY), line)
        index = self.layer(cad_name(translate(_("Sheet index"))), _GREY)
        for number, sheet in enumerate(drawing.sheets, 1):
            yield from _line(index, sheet.exterior)
            corner = (sheet.bounds[0] + 6 * height, sheet.bounds[3] - 6 * height)
            yield from _text(index, Label("", str(number), "", corner, 0), 4 * height)
        if drawing.verdict:
            verdicts = self.layer(cad_name(translate(_("Verdict"))), _BLACK)
            for sheet in drawing.sheets:
                foot = (sheet.centroid.x, sheet.bounds[1] + 3 * height)
                yield from _text(verdicts, Label("", drawing.verdict, "", foot, 0), 1.5 * height)
        drawn: set[Pen] = set()
        for number, plan in enumerate(drawing.plans):
            names = {pen: cad_name(pen.group, pen.name) for pen in plan.pens if pen not in drawn}
            drawn.update(names)
            for mark in (mark for mark in plan.marks if mark.pen in names):
                pen = mark.pen
                layer = self.layer(names[pen], _nearest_colour(pen.colour), pen.dashed)
                if not pen.shape:
                    yield from _line(layer, mark.geometry)
                    continue
                yield from [
                    (0, "INSERT"),
                    (8, layer),
                    (2, cad_name(pen.shape)),
                    *_point(mark.geometry.coords[0]),
                ]
                yield from [
                    *((code, f"{pen.size * self.mm:.4f}") for code in (41, 42)),
                    (50, f"{mark.angle:.2f}"),
                ]
            shown = -1 if number else 1
            texts = self.layer(cad_name(plan.title, translate(_("Labels"))), shown * _BLACK)
            for label in plan.labels:
                yield from _text(texts, label, height)
                if label.leader is not None:
                    yield from _line(
                        self.layer(cad_name(plan.title, translate(_("Leaders"))), shown * _GREY), label.leader
                    )

    def sections(self) -> dict[str, list[tuple[int, object]]]:
        entities = list(self.entities())
        extent = shapely.total_bounds(self.drawing.sheets)
        size, dash = extent[2:] - extent[:2], 2.0 * self.mm
        view = [(2, "*ACTIVE"), (70, 0), (10, 0), (20, 0), (11, 1), (21, 1)]
        view += [(12, extent[::2].mean()), (22, extent[1::2].mean()), (40, size[1]), (41, size[0] / size[1])]
        line_types: list[Pairs] = [
            [(2, "CONTINUOUS"), (70, 0), (3, ""), (72, 65), (73, 0), (40, 0)],
            [
                (2, "DASHED"),
                (70, 0),
                (3, "_ _"),
                (72, 65),
                (73, 2),
                (40, 1.5 * dash),
                (49, dash),
                (49, -dash / 2),
            ],
        ]
        layers: list[Pairs] = [
            [(2, name), (70, 0), (62, colour), (6, "DASHED" if dashed else "CONTINUOUS")]
            for name, (colour, dashed) in self.layers.items()
        ]
        font = [
            (2, "STANDARD"),
            (70, 0),
            (40, 0),
            (41, 1),
            (50, 0),
            (71, 0),
            (42, 1),
            (3, "arial.ttf"),
            (4, ""),
        ]
        shapes = sorted({pen.shape for plan in self.drawing.plans for pen in plan.pens} - {""})
        return {
            "HEADER": [
                *[(9, "$ACADVER"), (1, "AC1009"), (9, "$DWGCODEPAGE"), (3, "ANSI_1254")],
                *[(9, "$EXTMIN"), *_point(extent[:2]), (9, "$EXTMAX"), *_point(extent[2:])],
            ],
            "TABLES": [
                *_table("VPORT", [view]),
                *_table("LTYPE", line_types),
                *_table("LAYER", layers),
                *_table("STYLE", [font]),
            ],
            "BLOCKS": [pair for shape in shapes for pair in _block(shape)],
            "ENTITIES": entities,
        }


def dxf_file(drawing: Drawing, translate: Translate) -> bytes:
    """In ground metres, with text and symbols sized for the drawing's scale."""
    pairs: list[tuple[int, object]] = []
    for name, body in _Writer(drawing, translate).sections().items():
        pairs += [(0, "SECTION"), (2, name), *body, (0, "ENDSEC")]
    return "".join(f"{code:3d}\r\n{value}\r\n" for code, value in [*pairs, (0, "EOF")]).encode(_CODE_PAGE)
