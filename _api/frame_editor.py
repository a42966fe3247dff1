"""Carrying out a plan of changes on a copy of the user's data frame."""

from __future__ import annotations

from typing import Any

import numpy as np
import pandas as pd
from geopandas import GeoSeries

from ..core.records.write_back.change_set import Plan, Target
from ..core.records.write_back.column_types import Storage
from ..core.tables.outcome import Log, Outcome
from ..core.tables.table import Table, objects


class FrameEditor:
    """The copy keeps the frame's index, unless features are added."""

    def __init__(self, frame: pd.DataFrame, table: Table) -> None:
        self._frame = frame
        storage = {str(name): _storage(frame[name]) for name in frame.columns if str(name) in table.columns}
        self.target = Target(table, storage)
        self.updated: pd.DataFrame | None = None

    def apply(self, plan: Plan, saving: str, log: Log) -> Outcome:
        self.updated = _updated(self._frame, plan)
        return plan.outcome(log)


def _storage(column: pd.Series) -> Storage:
    if column.dtype.kind in "iu":
        return Storage("integer", largest=np.iinfo(getattr(column.dtype, "numpy_dtype", column.dtype)).max)
    if column.dtype.kind == "f":
        return Storage("number")
    return Storage("text" if pd.api.types.infer_dtype(column) == "string" else "other")


def _updated(target: pd.DataFrame, plan: Plan) -> pd.DataFrame:
    table = plan.target.table
    added = [edit for edit in plan.edits if edit.is_new]
    places = iter(range(table.size, table.size + len(added)))
    rows = [next(places) if edit.is_new else edit.row for edit in plan.edits]
    copied = [*range(table.size), *(-1 if edit.row is None else edit.row for edit in added)]
    frame = target.reset_index(drop=True).reindex(copied).reset_index(drop=True)
    written = {name for edit in plan.edits for name in edit.values}
    for name in [*(name for name in table.columns if name in written or added), *plan.new_fields]:
        cells = (
            objects([*table.columns[name], None])[copied]
            if name in table.columns
            else objects([None] * len(copied))
        )
        for row, edit in zip(rows, plan.edits, strict=True):
            cells[row] = edit.values.get(name, cells[row])
        frame[name] = _typed(
            pd.Series(cells), target[name].dtype if name in target else plan.new_fields[name].kind
        )
    if table.geometry is not None:
        new = objects(edit.shape for edit in plan.edits)
        shapes = objects(frame.geometry)
        for row, shape in zip(rows, table.projection.to_layer(new) if table.projection else new, strict=True):
            shapes[row] = shapes[row] if shape is None else shape
        frame[target.geometry.name] = GeoSeries(shapes, crs=target.crs)
    return frame if added else frame.set_axis(target.index)


def _typed(cells: pd.Series, dtype: Any) -> pd.Series:
    if isinstance(dtype, str):
        return cells.astype({"integer": "Int64", "number": float}.get(dtype, object))
    if isinstance(dtype, pd.CategoricalDtype):
        return cells.astype("category")
    is_numpy_whole = isinstance(dtype, np.dtype) and dtype.kind in "iub"
    return cells.convert_dtypes() if is_numpy_whole and cells.isna().any() else cells.astype(dtype)
