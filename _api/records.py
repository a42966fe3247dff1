"""The as-built record, INSPIRE files, and writing results back."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from geopandas import GeoDataFrame, GeoSeries
from pyproj import CRS
from pyproj.exceptions import CRSError

from ..core.compliance.load_cases import CaseOptions
from ..core.formats.inspire import read as _read
from ..core.formats.inspire import write as _write
from ..core.formats.inspire.profile import load_profile
from ..core.formats.inspire.reference import Definition
from ..core.records.as_built import update as _as_built
from ..core.records.as_built.update import DEFAULTS
from ..core.records.write_back.change_set import Plan, Target
from ..core.records.write_back.column_types import Storage
from ..core.records.write_back.planner import UpdateOptions, plan_update
from ..core.tables.field_map import FieldMap
from ..core.tables.projection import Transform
from ..core.tables.reading import ReadOptions
from ..core.tables.table import Table, objects
from .call import Call, Result
from .frames import crs_transform


def _crs_text(crs: Any) -> str:
    if crs is None:
        return ""
    known = CRS(crs)
    code = 4326 if known == CRS("OGC:CRS84") else known.to_epsg()
    return f"EPSG:{code}" if code else str(known.to_wkt())


class _ProjLibrary:
    def crs_of(self, table: Table) -> str:
        return _crs_text(table.native_layer[0]) if table.native_layer else ""

    def define(self, crs: str) -> Definition | None:
        try:
            known = CRS(crs)
        except CRSError:
            return None
        first, second = (axis.direction for axis in [*known.axis_info, *known.axis_info][:2])
        area = known.area_of_use.bounds if known.area_of_use else None
        return Definition((first, second) == ("north", "east"), len(known.axis_info), area)

    def transform(self, source: str, target: str) -> Transform:
        return crs_transform(CRS(source), CRS(target))


def as_built(
    pipes: GeoDataFrame,
    nodes: GeoDataFrame | None = None,
    *,
    survey_points: GeoDataFrame | None = None,
    survey_lines: GeoDataFrame | None = None,
    level_of: str = "axis",
    position_tolerance: float = DEFAULTS["position_m"],
    depth_tolerance: float = DEFAULTS["depth_m"],
    diameter_tolerance: float = DEFAULTS["diameter_mm"],
    search: float = DEFAULTS["search_m"],
    state: str = "functional",
    year: int | None = None,
    fire: bool = True,
    failures: str = "none",
    **settings: Any,
) -> Result:
    """The network as surveyed and checked again, with `result.departures` and `result.schedule`.

    `level_of` is `axis`, `crown`, `bottom` or `ground`; `state` is `functional` or `underConstruction`.
    """
    call = Call(settings)
    inputs = call.inputs(pipes, nodes)
    points, lines = call.optional(survey_points, "survey_points"), call.optional(survey_lines, "survey_lines")
    options = _as_built.AsBuiltOptions(
        position_tolerance, depth_tolerance, diameter_tolerance, search, level_of, state, year
    )
    cases = CaseOptions(fire, failures, call.settings.storeys)
    return call.result(_as_built.as_built(inputs, call.rules(), call.log, points, lines, options, cases))


def export_inspire(
    pipes: GeoDataFrame | None,
    nodes: GeoDataFrame | None,
    path: str | Path,
    *,
    sewers: GeoDataFrame | None = None,
    manholes: GeoDataFrame | None = None,
    namespace: str = _write.DEFAULT_NAMESPACE,
    authority: str = "",
    crs: Any = None,
    heights: bool = True,
    attributes: bool = True,
    profile: str = "none",
    profile_file: str | Path | None = None,
    **settings: Any,
) -> Result:
    """Write INSPIRE 5.0 GML. With the profile `turkish`, the result's layers carry its names."""
    call = Call(settings)
    frames = {"pipes": pipes, "nodes": nodes, "sewers": sewers, "manholes": manholes}
    tables = {name: call.table(frame, name) for name, frame in frames.items() if frame is not None}
    options = _write.ExportOptions(
        namespace,
        authority,
        _crs_text(crs),
        heights,
        attributes,
        load_profile(profile, Path(profile_file) if profile_file else None),
        ReadOptions(FieldMap.parse(call.settings.field_map), call.settings.diameter_unit),
        call.settings.tolerance,
    )
    result = call.result(_write.export_inspire(tables, _ProjLibrary(), call.log, options))
    result.save("output", path)
    return result


def import_inspire(
    path: str | Path,
    *,
    crs: Any = None,
    axis_order: str = "auto",
    profile: str = "none",
    profile_file: str | Path | None = None,
    **settings: Any,
) -> Result:
    """An INSPIRE file as `result.pipes`, `result.nodes`, `result.sewers` and `result.manholes`.

    `crs` serves where the file names none; `axis_order` is `auto`, `east_first` or `north_first`.
    """
    call = Call(settings)
    names = load_profile(profile, Path(profile_file) if profile_file else None)
    options = _read.ImportOptions(_crs_text(crs), axis_order, names)
    outcome = _read.import_inspire(Path(path), _ProjLibrary(), call.log, options)
    return call.result(outcome, outcome.values["crs"] or None)


def update_layers(
    results: pd.DataFrame,
    target: pd.DataFrame,
    *,
    fields: Sequence[str] = (),
    split: str = "combine",
    geometry: bool = False,
    add_fields: bool = True,
    add_features: bool = False,
    result_id: str = "",
    target_id: str = "",
    **settings: Any,
) -> Result:
    """A copy of `target` with the results written in, as `result.layer`, and `result.changes`.

    `split` is `combine` or `split`. The index is kept unless features are added.
    """
    call = Call(settings)
    table = call.table(target, "target")
    storage = {str(name): _storage(target[name]) for name in target.columns if str(name) in table.columns}
    options = UpdateOptions(
        [fields] if isinstance(fields, str) else fields,
        result_id,
        target_id,
        FieldMap.parse(call.settings.field_map),
        split,
        geometry,
        add_fields,
        add_features,
    )
    plan = plan_update(call.table(results, "results"), Target(table, storage), call.log, options)
    result = call.result(plan.outcome(call.log))
    result.tables["layer"] = _updated(target, plan)
    return result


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
