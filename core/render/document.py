"""What a report is made of. Text stays untranslated until the report is written."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from numbers import Real
from typing import Any, Literal, TypeAlias

from ..base.messages import Message, MessageFormatter, Translate
from ..base.messages import translatable as _

Text: TypeAlias = Message | str
"""A plain `str` is the user's own, and is never translated."""
Cell: TypeAlias = Text | float | int | None
Draw: TypeAlias = Callable[[Translate], Any]
"""Makes a matplotlib `Figure`."""
Tone: TypeAlias = Literal["", "pass", "violation", "unchecked", "total", "form"]

_LOCALE = _("en-GB")


def language_of(translate: Translate) -> str:
    return translate(_LOCALE)[:2]


def decimal_mark(translate: Translate) -> str:
    return "," if language_of(translate) == "tr" else "."


def number_text(value: float, decimals: int | None, mark: str = ".") -> str:
    """Empty for an unknown value, and never `-0.00`."""
    if not math.isfinite(value):
        return ""
    text = f"{value:.10g}" if decimals is None else f"{value:.{decimals}f}"
    return (text.lstrip("-") if float(text) == 0 else text).replace(".", mark)


class _DocumentFormatter(MessageFormatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        text = super().format_field(value, format_spec)
        if isinstance(value, Real) and decimal_mark(self.translate) == ",":
            return text.translate(str.maketrans(".,", ",."))
        return text


def shown(text: Text, translate: Translate) -> str:
    """A message in the document's language, its numbers with that language's decimal mark."""
    return text if isinstance(text, str) else _DocumentFormatter(translate).format_field(text, "")


@dataclass
class Column:
    heading: Text
    """With the unit."""
    decimals: int | None = None
    """None for text, and for numbers that are printed as they are."""


@dataclass
class DataTable:
    title: Text
    columns: Sequence[Column]
    rows: Sequence[Sequence[Cell]]
    note: Text = ""
    """Printed above the table: how its columns follow from each other."""
    tones: Sequence[Tone] = ()
    """One for each row, or none at all."""


@dataclass
class Plot:
    title: Text
    draw: Draw


@dataclass
class Picture:
    """A plot that is already drawn."""

    title: Text
    svg: bytes


@dataclass
class Notice:
    """A paragraph that must not be overlooked."""

    text: Text
    tone: Tone = "unchecked"


Part: TypeAlias = Text | DataTable | Plot | Picture | Notice


@dataclass
class Section:
    title: Text
    parts: list[Part] = field(default_factory=list)
    """Paragraphs, tables and plots, in order."""


def cell_value(cell: Cell, translate: Translate) -> str | float | None:
    """A cell as text, a finite number or nothing."""
    if isinstance(cell, str | Message):
        return shown(cell, translate)
    return None if cell is None or not math.isfinite(cell) else float(cell)
