"""Making a report's tables from columns."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any, TypeAlias

import numpy as np

from ..base.arrays import Ints
from ..base.messages import Message, phrase
from .document import Column, DataTable, Text
from .findings import VERDICT_WORDS, tone_of

Values: TypeAlias = tuple[str, int | None, Any]
"""A heading marked with `translatable`, the decimals, and a value for each feature."""

KIND_NAMES = {
    "junction": Message("KIND", "Junction"),
    "reservoir": Message("KIND", "Reservoir"),
    "tank": Message("KIND", "Tank"),
    "hydrant": Message("KIND", "Hydrant"),
    "valve": Message("KIND", "Valve"),
    "meter": Message("KIND", "Meter"),
    "air_valve": Message("KIND", "Air valve"),
    "washout": Message("KIND", "Washout"),
}


def table_from_columns(title: Text, columns: Sequence[Values], note: Text = "") -> DataTable:
    headings = [Column(phrase(heading), decimals) for heading, decimals, _cells in columns]
    return DataTable(title, headings, list(zip(*(cells for *_heading, cells in columns), strict=True)), note)


def table_of(
    title: Text,
    columns: Iterable[Values],
    rows: Ints,
    note: Text = "",
    verdicts: Sequence[str] | Any = None,
) -> DataTable:
    """The chosen rows. A column that is empty throughout is left out."""
    kept = [
        (heading, decimals, [values[row] for row in rows.tolist()]) for heading, decimals, values in columns
    ]
    table = table_from_columns(title, [column for column in kept if not all(map(_is_empty, column[2]))], note)
    if verdicts is not None:
        chosen = [verdicts[row] for row in rows.tolist()]
        table.columns = [*table.columns, Column(Message("HEADING", "Verdict"))]
        table.rows = [
            (*cells, VERDICT_WORDS.get(verdict)) for cells, verdict in zip(table.rows, chosen, strict=True)
        ]
        table.tones = [tone_of(verdict) if verdict else "" for verdict in chosen]
    return table


def _is_empty(cell: Any) -> bool:
    return cell is None or cell == "" or (isinstance(cell, float) and not np.isfinite(cell))
