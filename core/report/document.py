"""What a report is made of. Text stays untranslated until the report is written."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any, TypeAlias

from ..messages import Message, Translate

Text: TypeAlias = Message | str
"""A plain `str` is the user's own, and is never translated."""
Cell: TypeAlias = Text | float | int | None
Draw: TypeAlias = Callable[[Translate], Any]
"""Makes a matplotlib `Figure`."""


def shown(text: Text, translate: Translate) -> str:
    return text if isinstance(text, str) else text.render(translate)


@dataclass
class Column:
    heading: Text
    """With the unit."""
    decimals: int | None = None
    """None for text."""


@dataclass
class DataTable:
    title: Text
    columns: Sequence[Column]
    rows: Sequence[Sequence[Cell]]


@dataclass
class Plot:
    title: Text
    draw: Draw


@dataclass
class Section:
    title: Text
    parts: list[Text | DataTable | Plot] = field(default_factory=list)
    """Paragraphs, tables and plots, in order."""
