"""A layer as columns, which is all that the core knows of layers."""

from __future__ import annotations

import gc
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ..base.arrays import Bools, Ints, Objects
from ..base.text import lower
from .projection import Projection
from .schema import Schema


def objects(items: Iterable[Any]) -> Objects:
    """A flat object array, even of items that are sequences themselves."""
    return np.fromiter(items, dtype=object)


def blanks(count: int) -> Objects:
    return np.empty(count, dtype=object)


@dataclass
class Table:
    """Columns of equal length; a missing value is None or NaN.

    Geometries are shapely objects in ground metres. Whoever read the layer may attach its own
    `native_fields`, `native_geometry` and `native_layer`, to write back exactly what was not changed.
    """

    name: str
    size: int
    columns: dict[str, Objects] = field(default_factory=dict)
    geometry: Objects | None = None
    native_fields: dict[str, Any] = field(default_factory=dict)
    native_geometry: Objects | None = None
    native_layer: Any = None
    projection: Projection | None = None
    """The way back to the layer's CRS, unless that is the working plane itself."""
    in_metres: bool = True
    """False when the layer has no CRS that its coordinates could be measured by."""
    schema: Schema | None = None
    """Gives the type and the label of our own columns, in a table that a job returns."""

    @classmethod
    def of_rows(
        cls,
        name: str,
        names: Sequence[str],
        rows: Sequence[Sequence[Any]],
        geometry: Objects | None = None,
        schema: Schema | None = None,
    ) -> Table:
        columns = {key: objects(row[i] for row in rows) for i, key in enumerate(names)}
        return cls(name, len(rows), columns, geometry, schema=schema)

    @property
    def shapes(self) -> Objects:
        return blanks(self.size) if self.geometry is None else self.geometry

    def find(self, name: str) -> str | None:
        """The column with this name in any letter case."""
        if name in self.columns:
            return name
        return next((key for key in self.columns if lower(key) == lower(name)), None)

    def take(self, rows: Ints | Bools) -> Table:
        rows = np.arange(self.size)[rows]
        is_all = np.array_equal(rows, np.arange(self.size))  # Columns are replaced, never changed in place.
        return replace(
            self,
            size=len(rows),
            columns={name: column if is_all else column[rows] for name, column in self.columns.items()},
            geometry=None if self.geometry is None else self.geometry[rows],
            native_geometry=None if self.native_geometry is None else self.native_geometry[rows],
        )

    def with_geometry(self, geometry: Objects, changed: Bools) -> Table:
        native = self.native_geometry
        if native is not None:
            native = native.copy()
            native[changed] = None
        return replace(self, geometry=geometry, native_geometry=native)

    def with_columns(self, columns: dict[str, Objects]) -> Table:
        """Add columns, replacing any of the same name in another letter case in its place."""
        renamed = {self.find(name) or name: name for name in columns}
        merged = {renamed.get(name, name): column for name, column in self.columns.items()}
        native = {name: kind for name, kind in self.native_fields.items() if name not in renamed}
        return replace(self, columns=merged | columns, native_fields=native)

    def followed_by(self, other: Table) -> Table:
        """Both tables' rows, with the columns of either."""
        if not other.size:
            return self
        theirs = {self.find(name) or name: name for name in other.columns}
        columns, native = {}, {}
        for name in dict.fromkeys([*self.columns, *theirs]):
            top = self.columns.get(name, blanks(self.size))
            bottom = other.columns[theirs[name]] if name in theirs else blanks(other.size)
            columns[name] = np.concatenate([top.astype(object), bottom.astype(object)])
            mine, added = self.native_fields.get(name), other.native_fields.get(theirs.get(name, ""))
            if name not in self.columns and added is not None:
                native[name] = added
            elif mine is not None and (name not in theirs or added == mine):
                native[name] = mine
        same_layer = other.native_layer is self.native_layer
        kept = [self.native_geometry, other.native_geometry if same_layer else None]
        return replace(
            self,
            size=self.size + other.size,
            columns=columns,
            geometry=np.concatenate([self.shapes, other.shapes]),
            native_fields=native,
            native_geometry=np.concatenate(
                [
                    blanks(table.size) if shapes is None else shapes
                    for table, shapes in zip((self, other), kept, strict=True)
                ]
            ),
        )


@contextmanager
def collector_paused() -> Iterator[None]:
    """Making many small objects sets off collections that walk all of the program's, and find nothing."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()
