"""Sections as one self-contained, printable HTML file."""

from __future__ import annotations

import base64
import math
from collections.abc import Sequence
from typing import Any

from ..files import RESOURCES
from ..messages import Translate
from ..outcome import FileMaker
from .document import Cell, DataTable, Plot, Section, Text, shown
from .plots import figure_bytes


def report_file(title: Text, sections: Sequence[Section]) -> FileMaker:
    return lambda _suffix, translate: render_page(title, sections, translate)


def render_page(title: Text, sections: Sequence[Section], translate: Translate) -> str:
    from jinja2 import Environment

    template = Environment(autoescape=True).from_string(
        (RESOURCES / "templates" / "report.html").read_text(encoding="utf-8")
    )
    content = [
        {
            "title": shown(section.title, translate),
            "parts": [_part(part, translate) for part in section.parts],
        }
        for section in sections
    ]
    return str(template.render(title=shown(title, translate), sections=content))


def _part(part: Text | DataTable | Plot, translate: Translate) -> dict[str, Any]:
    if isinstance(part, Plot):
        return {
            "title": shown(part.title, translate),
            "image": base64.b64encode(figure_bytes(part.draw(translate), ".svg")).decode(),
        }
    if isinstance(part, DataTable):
        return {
            "title": shown(part.title, translate),
            "columns": [
                (shown(column.heading, translate), column.decimals is not None) for column in part.columns
            ],
            "rows": [
                [
                    _cell(cell, column.decimals, translate)
                    for cell, column in zip(row, part.columns, strict=True)
                ]
                for row in part.rows
            ],
        }
    return {"text": shown(part, translate)}


def _cell(cell: Cell, decimals: int | None, translate: Translate) -> str:
    if cell is None:
        return ""
    if isinstance(cell, int | float):
        return "" if math.isnan(cell) else f"{cell:g}" if decimals is None else f"{cell:.{decimals}f}"
    return shown(cell, translate)
