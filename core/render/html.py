"""Sections as one self-contained, printable HTML file."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from ..base.messages import Translate
from ..base.messages import translatable as _
from ..tables.files import RESOURCES
from ..tables.outcome import FileMaker, Outcome
from .document import Section, Text, decimal_mark, language_of, number_text
from .embedded_sections import FORMAT_VERSION, plain_document
from .translations import LANGUAGES, translator
from .xlsx import workbook

_MAX_COLUMNS_UPRIGHT = 11
_MAX_COLUMNS_BESIDE_SENTENCES, _MAX_SENTENCES_UPRIGHT = 7, 10
_MIN_SECTIONS_FOR_CONTENTS = 5
_LONGEST_UNBROKEN_TEXT, _LONG_TEXT = 18, 60


@dataclass
class _ReportFile:
    title: Text
    sections: Sequence[Section]

    def __call__(self, suffix: str, translate: Translate) -> str | bytes:
        return (workbook if suffix == ".xlsx" else render_page)(self.title, self.sections, translate)


def report_file(title: Text, sections: Sequence[Section]) -> FileMaker:
    """A page or, for the suffix `.xlsx`, a workbook of its tables."""
    return _ReportFile(title, sections)


def sections_of(outcome: Outcome) -> list[Section]:
    """Those of a job's report, for a larger report to take in."""
    report = outcome.files.get("report")
    return list(report.sections) if isinstance(report, _ReportFile) else []


def render_page(title: Text, sections: Sequence[Section], translate: Translate, reusable: bool = True) -> str:
    """A `reusable` page also carries its sections as data, in each language."""
    from jinja2 import Environment

    document, language = plain_document(title, sections, translate), language_of(translate)
    stored = None
    if reusable:
        stored = {"format_version": FORMAT_VERSION} | {
            other: document if other == language else plain_document(title, sections, translator(other))
            for other in LANGUAGES
        }
    mark = decimal_mark(translate)
    template = Environment(autoescape=True, trim_blocks=True).from_string(
        (RESOURCES / "templates" / "report.html").read_text(encoding="utf-8")
    )
    return str(
        template.render(
            document,
            language=language,
            stored=stored,
            contents=translate(_("Contents")) if len(sections) >= _MIN_SECTIONS_FOR_CONTENTS else "",
            is_wide=lambda section: any(_is_wide(part) for part in section["parts"] if "rows" in part),
            printed=lambda table: _printed(table, mark),
        )
    )


def _is_wide(table: dict[str, Any]) -> bool:
    """Upright, sentences beside many other columns would each take a narrow heap of lines."""
    count = len(table["columns"])
    sentences = sum(isinstance(cell, str) and len(cell) > _LONG_TEXT for row in table["rows"] for cell in row)
    return count > _MAX_COLUMNS_UPRIGHT or (
        count > _MAX_COLUMNS_BESIDE_SENTENCES and sentences > _MAX_SENTENCES_UPRIGHT
    )


def _printed(table: dict[str, Any], mark: str) -> dict[str, Any]:
    """A table's cells as text, and each column's class: `n` holds numbers, and `w` text that may wrap."""
    classes = []
    for place, (_heading, decimals) in enumerate(table["columns"]):
        cells = [row[place] for row in table["rows"]]
        longest = max((len(cell) for cell in cells if isinstance(cell, str)), default=0)
        numeric = decimals is not None or any(isinstance(cell, float) for cell in cells)
        classes.append(
            "w long"
            if longest > _LONG_TEXT
            else "w"
            if longest > _LONGEST_UNBROKEN_TEXT
            else "n"
            if numeric
            else ""
        )
    rows = [
        [
            (number_text(cell, decimals, mark) if isinstance(cell, float) else cell or "", kind)
            for cell, (_heading, decimals), kind in zip(row, table["columns"], classes, strict=True)
        ]
        for row in table["rows"]
    ]
    return {"classes": classes, "rows": zip(rows, table["tones"] or [""] * len(rows), strict=True)}
