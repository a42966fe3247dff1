"""A layer's values in our terms, with where each came from.

The `derived` column lists the values that we filled in, as `field=value;…`. A cell that still holds
the listed value is ours to derive again; any other is the user's.
"""

from __future__ import annotations

import hashlib
import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..base.arrays import Bools, Ints, Objects, or_none
from ..base.text import compact
from .schema import Field, Schema
from .table import Table, blanks, objects

EMPTY, GIVEN, ALIASED, DERIVED, ASSIGNED = range(5)
"""A cell is empty, the user's, the user's from a column of another name, ours, or a design decision."""

_PLAIN = re.compile(r"[^;=#\s]{1,24}")


def stamp(text: str) -> str:
    """Text as `derived` records it: itself, or a digest that keeps the record within a Shapefile field."""
    if _PLAIN.fullmatch(text):
        return text
    return "#" + hashlib.sha256(text.encode(errors="replace")).hexdigest()[:10]


def empty_values(field: Field, size: int) -> Objects:
    return objects([""]).repeat(size) if field.is_text else np.full(size, np.nan)


def is_filled(values: Objects) -> Bools:
    filled: Bools = values != "" if values.dtype == object else ~np.isnan(values)
    return filled


@dataclass
class Features:
    """Numbers are floats with NaN for unknown; text is `str` with the empty string for unknown."""

    schema: Schema
    table: Table
    values: dict[str, Objects]
    origin: dict[str, Ints]

    @classmethod
    def blank(cls, schema: Schema, table: Table) -> Features:
        values = {name: empty_values(field, table.size) for name, field in schema.inputs.items()}
        origin = {name: np.zeros(table.size, dtype=np.int8) for name in schema.inputs}
        return cls(schema, table, values, origin)

    @classmethod
    def at(cls, schema: Schema, geometry: Objects) -> Features:
        return cls.blank(schema, Table(schema.layer, len(geometry), {}, geometry))

    def __len__(self) -> int:
        return self.table.size

    def __getitem__(self, name: str) -> Objects:
        return self.values[name]

    @property
    def geometry(self) -> Objects:
        return self.table.shapes

    def has(self, name: str) -> Bools:
        return is_filled(self.values[name])

    def is_own(self, name: str) -> Bools:
        """Where the value is the user's, and so wins over one that could be derived."""
        own: Bools = (self.origin[name] != EMPTY) & (self.origin[name] != DERIVED)
        return own

    def own(self, name: str) -> Objects:
        empty = empty_values(self.schema.inputs[name], len(self))
        return np.where(self.is_own(name), self.values[name], empty)

    def filled(self, name: str, default: float) -> Objects:
        return np.where(self.has(name), self.values[name], default)

    def among(self, name: str, words: Iterable[str]) -> Bools:
        found = np.zeros(len(self), dtype=bool)
        for word in words:
            found |= self.values[name] == word
        return found

    def derive(self, name: str, values: Any, where: Bools | None = None) -> None:
        """Set the cells that are not the user's; `where` limits it to those whose sources are at hand."""
        open_cells = ~self.is_own(name)
        self.put(name, values, open_cells if where is None else open_cells & where, DERIVED)

    def put(self, name: str, values: Any, where: Bools | Ints | None = None, origin: int = ASSIGNED) -> None:
        """Set cells from one value or from a whole column."""
        column = self.values[name]
        cells = slice(None) if where is None else where
        column[cells] = np.broadcast_to(np.asarray(values, dtype=column.dtype), column.shape)[cells]
        self.origin[name][cells] = np.where(is_filled(column[cells]), origin, EMPTY)

    def take(self, rows: Ints | Bools) -> Features:
        return Features(
            self.schema,
            self.table.take(rows),
            {name: column[rows] for name, column in self.values.items()},
            {name: column[rows] for name, column in self.origin.items()},
        )

    def with_geometry(self, geometry: Objects, changed: Bools) -> Features:
        return replace(self, table=self.table.with_geometry(geometry, changed))

    def followed_by(self, other: Features) -> Features:
        if not len(other):
            return self
        return Features(
            self.schema,
            self.table.followed_by(other.table),
            {name: np.concatenate([self[name], other[name]]) for name in self.values},
            {name: np.concatenate([self.origin[name], other.origin[name]]) for name in self.origin},
        )

    def to_table(self, always: Iterable[str] = ()) -> Table:
        """The user's table with our values written in, and `derived` brought up to date."""
        always = set(always)
        columns: dict[str, Objects] = {}
        records: list[list[str]] = []
        for name, field in self.schema.inputs.items():
            values, origin = self.values[name], self.origin[name]
            recorded = (origin == ALIASED) | (origin == DERIVED)
            if recorded.any():
                records.append(_records(field, values, recorded))
            existing = self.table.find(name)
            if field.hidden or not (existing or name in always or origin.any()):
                continue
            if field.is_text:
                columns[name] = or_none(values, is_filled(values))
                if existing and field.choices:  # The user's own words stay.
                    given = (origin == GIVEN) | ((origin == EMPTY) & field.lenient)
                    columns[name][given] = self.table.columns[existing][given]
            elif not existing or not _already_holds(self.table.columns[existing], values):
                columns[name] = values
        if records or self.table.find("derived"):
            joined = (text[:-1] or None for text in map("".join, zip(*records, strict=True)))
            columns["derived"] = objects(joined) if records else blanks(len(self))
        return self.table.with_columns(columns)


def _records(field: Field, values: Objects, recorded: Bools) -> list[str]:
    cells = values[recorded].tolist()
    write: Any = stamp if field.is_text else compact
    texts = {value: f"{field.name}={write(value)};" for value in set(cells)}
    records = objects([""]).repeat(len(values))
    records[recorded] = objects(map(texts.__getitem__, cells))
    return list(records.tolist())


def _already_holds(column: Objects, values: Objects) -> bool:
    kinds = set(map(type, column.tolist()))
    return (
        kinds != {type(None)}
        and kinds <= {int, float, bool, type(None)}
        and np.array_equal(column.astype(float), values, equal_nan=True)
    )
