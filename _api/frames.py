"""GeoDataFrames to tables and back, for `api`."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
from pyproj import CRS, Transformer

from ..core.base.arrays import Floats
from ..core.base.messages import Message, SebekeError
from ..core.network.terrain import Terrain
from ..core.tables.files import repeated_column, unreadable
from ..core.tables.outcome import Log
from ..core.tables.projection import Projection, Transform, local_projection, looks_like_degrees
from ..core.tables.table import Table, objects


def crs_transform(source: CRS, target: CRS) -> Transform:
    transformer = Transformer.from_crs(source, target, always_xy=True)
    return lambda xy: np.column_stack(transformer.transform(*xy.T))


def checked(frame: pd.DataFrame, name: str) -> pd.DataFrame:
    """The frame, with its geometry column active again if it was renamed."""
    names = pd.Index([str(column) for column in frame.columns])
    if names.has_duplicates:
        raise repeated_column(name, names[names.duplicated()][0])
    shapes = [column for column in frame.columns if frame[column].dtype.name == "geometry"]
    active = frame.active_geometry_name if isinstance(frame, gpd.GeoDataFrame) else None
    if active is None or active in shapes:
        return frame
    if len(shapes) > 1:
        raise SebekeError(
            Message(
                "NO_GEOMETRY",
                "{layer} has several geometry columns. Choose one with set_geometry.",
                layer=name,
            )
        )
    plain = pd.DataFrame(frame)
    return gpd.GeoDataFrame(plain, geometry=shapes[0]) if shapes else plain


class Frames:
    """The first frame with geometry sets the plane that all others are brought into."""

    def __init__(self, log: Log) -> None:
        self._log = log
        self._plane: CRS | None = None
        self.first: Table | None = None

    def work_in(self, plane: CRS) -> None:
        self._plane = plane

    def read(self, frame: pd.DataFrame, name: str) -> Table:
        shape_column = (
            frame.geometry.name
            if isinstance(frame, gpd.GeoDataFrame) and frame.active_geometry_name
            else None
        )
        kept = [column for column in frame.columns if column != shape_column]
        columns = {
            str(key): objects(frame[key].astype(object).where(frame[key].notna(), None)) for key in kept
        }
        table = Table(name, len(frame), columns, native_fields={str(key): frame[key].dtype for key in kept})
        if shape_column is None:
            return table
        geometry, crs = objects(frame.geometry), self._crs_or_first(name, frame.crs)
        table.native_geometry, table.native_layer = geometry, [frame.crs]
        if self._plane is None and self.first is None:
            self.first, self._plane = table, crs
            table.in_metres = crs is not None or not looks_like_degrees(geometry)
            if (
                crs is not None
                and not crs.is_engineering
                and (proj := local_projection(name, geometry, crs_transform(crs, CRS(4326))))
            ):
                self._plane = CRS(proj)
        if crs is not None and self._plane is not None and crs != self._plane:
            table.projection = Projection(
                name, crs_transform(crs, self._plane), crs_transform(self._plane, crs)
            )
            geometry = table.projection.to_plane(geometry)
        table.geometry = geometry
        return table

    def _crs_or_first(self, name: str, crs: CRS | None) -> CRS | None:
        if self.first is None or (crs is None) == (self.first.native_layer[0] is None):
            return crs
        without, other = (name, self.first.name) if crs is None else (self.first.name, name)
        if crs is not None and crs.is_geographic:
            raise SebekeError(
                Message(
                    "NO_CRS",
                    "{layer} has no CRS, while another layer is in degrees. Assign its CRS.",
                    layer=without,
                )
            )
        self._log.warnings.append(
            Message(
                "NO_CRS",
                "{layer} has no CRS, and is taken to have that of {other}.",
                layer=without,
                other=other,
            )
        )
        return crs or self.first.native_layer[0]

    def terrain(self, path: str | Path) -> Terrain:
        import rasterio

        try:
            with rasterio.open(path) as raster:
                columns, rows, to_cell, step = raster.width, raster.height, ~raster.transform, raster.res[0]
                crs = self._crs_or_first(Path(path).name, CRS(raster.crs.to_wkt()) if raster.crs else None)
        except rasterio.RasterioIOError as error:
            raise unreadable(path, str(error)) from error
        to_raster = (lambda xy: xy) if crs is None or self._plane is None else crs_transform(self._plane, crs)

        def read(column: int, row: int, width: int, height: int) -> Floats:
            with rasterio.open(path) as raster:
                cells = raster.read(1, window=((row, row + height), (column, column + width)), masked=True)
                return np.asarray(cells.astype(float).filled(np.nan) * raster.scales[0] + raster.offsets[0])

        cell_m = step * (111_000 if crs is not None and crs.is_geographic else 1)
        return Terrain(
            columns, rows, cell_m, lambda xy: np.column_stack(to_cell * tuple(to_raster(xy).T)), read
        )

    def write(self, table: Table, crs: Any = None) -> pd.DataFrame:
        frame = pd.DataFrame({name: _series(table, name) for name in table.columns}, index=range(table.size))
        if table.geometry is None:
            return frame
        owner = table if table.native_layer else self.first
        geometry = owner.projection.to_layer(table.geometry) if owner and owner.projection else table.geometry
        if table.native_geometry is not None:
            geometry = objects(
                new if old is None else old for old, new in zip(table.native_geometry, geometry, strict=True)
            )
        return gpd.GeoDataFrame(
            frame, geometry=gpd.GeoSeries(geometry, crs=owner.native_layer[0] if owner else crs)
        )


def _series(table: Table, name: str) -> pd.Series:
    series = pd.Series(table.columns[name])
    dtype, ours = table.native_fields.get(name), table.schema.get(name) if table.schema else None
    if dtype is not None:
        holds_blanks = not (isinstance(dtype, np.dtype) and dtype.kind in "iub" and series.isna().any())
        return series.astype(dtype) if holds_blanks else series.convert_dtypes()
    if ours is None:
        return series.infer_objects()
    if ours.kind == "time":
        return pd.to_datetime(series)
    return series if ours.is_text else series.astype(float)
