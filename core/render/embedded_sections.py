"""Sections as plain data, which each page carries so that a larger report can take them in."""

from __future__ import annotations

import base64
import json
import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any, get_args

from ..base.messages import Message, SebekeError, Translate
from ..tables.files import read_text
from .document import Column, DataTable, Notice, Part, Picture, Plot, Section, Text, Tone, cell_value, shown
from .plots import figure_bytes
from .translations import LANGUAGES

FORMAT_VERSION = 1
_STORE = re.compile(r"<script[^<>]*\bid=\"sebeke-sections\"[^<>]*>([^<]*)</script>")
_MAX_DECIMALS = 15


def plain_document(title: Text, sections: Sequence[Section], translate: Translate) -> dict[str, Any]:
    """Translated and drawn, with nothing in it but what JSON holds."""
    return {
        "title": shown(title, translate),
        "sections": [
            {
                "title": shown(section.title, translate),
                "parts": [_plain(part, translate) for part in section.parts],
            }
            for section in sections
        ],
    }


def _plain(part: Part, translate: Translate) -> dict[str, Any]:
    if isinstance(part, Plot | Picture):
        svg = part.svg if isinstance(part, Picture) else figure_bytes(part.draw(translate), ".svg")
        return {"title": shown(part.title, translate), "image": base64.b64encode(svg).decode()}
    if isinstance(part, DataTable):
        return {
            "title": shown(part.title, translate),
            "note": shown(part.note, translate),
            "columns": [[shown(column.heading, translate), column.decimals] for column in part.columns],
            "rows": [[cell_value(cell, translate) for cell in row] for row in part.rows],
            "tones": list(part.tones),
        }
    if isinstance(part, Notice):
        return {"text": shown(part.text, translate), "tone": part.tone}
    return {"text": shown(part, translate), "tone": ""}


def read_sections(path: Path) -> dict[str, list[Section]]:
    """A page's sections in each language. Only text, numbers and pictures are taken, never markup."""
    found = _STORE.search(read_text(path))
    try:
        stored = json.loads(found[1] if found else "")
        if stored["format_version"] != FORMAT_VERSION:
            raise SebekeError(
                Message(
                    "BAD_REPORT", "{file} was written by a newer Şebeke. Update the plugin.", file=path.name
                )
            )
        return {
            language: [
                Section(_text(section["title"]), [_part(part) for part in section["parts"]])
                for section in stored[language]["sections"]
            ]
            for language in LANGUAGES
        }
    except (ValueError, KeyError, TypeError, OverflowError, RecursionError) as error:
        raise SebekeError(
            Message(
                "BAD_REPORT",
                "{file} has no report sections to include. Choose the unedited report of a planning or "
                "sewer algorithm.",
                file=path.name,
            )
        ) from error


def _require(holds: bool) -> None:
    if not holds:
        raise ValueError


def _text(value: Any) -> str:
    _require(isinstance(value, str))
    return str(value.encode().decode())  # JSON can spell half a character, which no file can hold.


def _tone(value: Any) -> Any:
    _require(value in get_args(Tone))
    return value


def _part(part: dict[str, Any]) -> Part:
    if "image" in part:
        return Picture(_text(part["title"]), base64.b64decode(part["image"], validate=True))
    if "rows" not in part:
        return Notice(_text(part["text"]), _tone(part["tone"])) if part["tone"] else _text(part["text"])
    columns = [Column(_text(heading), decimals) for heading, decimals in part["columns"]]
    _require(
        all(
            c.decimals is None or (type(c.decimals) is int and 0 <= c.decimals <= _MAX_DECIMALS)
            for c in columns
        )
    )
    rows = [
        [None if cell is None else _text(cell) if isinstance(cell, str) else float(cell) for cell in row]
        for row in part["rows"]
    ]
    tones = [_tone(tone) for tone in part["tones"]]
    _require(all(len(row) == len(columns) for row in rows) and len(tones) in (0, len(rows)))
    return DataTable(_text(part["title"]), columns, rows, _text(part["note"]), tones)
