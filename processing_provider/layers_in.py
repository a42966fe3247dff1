"""Layers to tables, in one working plane."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain
from typing import Any

import numpy as np
import shapely
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeatureRequest,
    QgsGeometry,
    QgsLineString,
    QgsRectangle,
    QgsVectorLayerFeatureSource,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QByteArray

from ..core.base.arrays import Floats, Objects
from ..core.base.messages import Message, SebekeError
from ..core.network.inputs import check_count
from ..core.network.terrain import Terrain
from ..core.tables.outcome import Log
from ..core.tables.projection import Projection, Transform, local_projection, looks_like_degrees
from ..core.tables.table import Table, collector_paused, objects
from . import compat

_WKB_HEADER_BYTES = 9
_BATCH = 500
_CELL_TYPES = {
    "Byte": "u1",
    "Int8": "i1",
    "UInt16": "u2",
    "Int16": "i2",
    "UInt32": "u4",
    "Int32": "i4",
    "Float32": "f4",
    "Float64": "f8",
}


@dataclass(eq=False)
class NativeLayer:
    crs: QgsCoordinateReferenceSystem
    wkb_type: Any


@dataclass
class Raster:
    """A copy of a raster's provider, made on the main thread for use on another."""

    name: str
    crs: QgsCoordinateReferenceSystem
    provider: Any


class Snapshot:
    """A vector layer's features, taken on the main thread for reading on another.

    It answers as a feature source.
    """

    def __init__(self, layer: Any) -> None:
        self.name = layer.name()
        self._source = QgsVectorLayerFeatureSource(layer)
        self._facts = (layer.featureCount(), layer.fields(), layer.crs(), layer.wkbType())

    def getFeatures(self, request: Any, flags: Any) -> Any:
        return self._source.getFeatures(request)

    def featureCount(self) -> Any:
        return self._facts[0]

    def fields(self) -> Any:
        return self._facts[1]

    def sourceCrs(self) -> Any:
        return self._facts[2]

    def wkbType(self) -> Any:
        return self._facts[3]


class Workspace:
    """The first layer with geometry sets the plane that all others are brought into."""

    def __init__(self, transform_context: Any, log: Log) -> None:
        self._context, self._log = transform_context, log
        self.plane: QgsCoordinateReferenceSystem | None = None
        self.first: Table | None = None

    def transform(
        self, source: QgsCoordinateReferenceSystem, target: QgsCoordinateReferenceSystem
    ) -> Transform:
        transform = QgsCoordinateTransform(source, target, self._context)

        def apply(xy: Floats) -> Floats:
            line = QgsLineString(xy[:, 0].tolist(), xy[:, 1].tolist())
            try:
                line.transform(transform)
            except QgsCsException:
                return np.full_like(xy, np.nan)
            return np.frombuffer(bytes(line.asWkb()), offset=_WKB_HEADER_BYTES).reshape(-1, 2)

        return apply

    @collector_paused()
    def read(self, source: Any, name: str) -> Table:
        check_count(name, source.featureCount())
        fields = {field.name(): field for field in source.fields()}
        is_spatial = source.wkbType() != compat.wkb_type("NoGeometry")
        cells, native, geometry = [], [], []
        for rows, shapes in _batches(source):
            self._log.progress(0)
            flat = objects(compat.without_nulls(chain.from_iterable(rows)))
            cells.append(flat.reshape(len(rows), len(fields)).T)
            if is_spatial:
                native += shapes
                geometry.append(_to_shapely(shapes, source.wkbType()))
        columns = np.hstack(cells)
        table = Table(
            name,
            columns.shape[1],
            dict(zip(fields, np.ascontiguousarray(columns), strict=True)),
            native_fields=fields,
            native_layer=NativeLayer(source.sourceCrs(), source.wkbType()),
        )
        if is_spatial:
            table.native_geometry = objects(native)
            self._place(table, np.concatenate(geometry))
        return table

    def _crs_or_first(self, name: str, crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
        first = self.first.native_layer.crs if self.first else crs
        if not crs.isValid() and first.isValid():
            self._log.warnings.append(
                Message(
                    "NO_CRS",
                    "{layer} has no CRS, and is taken to have that of {other}.",
                    layer=name,
                    other=self.first.name if self.first else "",
                )
            )
            return first
        if crs.isValid() and not first.isValid() and self.first:
            self._log.warnings.append(
                Message(
                    "NO_CRS",
                    "{layer} has no CRS, and is taken to have that of {other}.",
                    layer=self.first.name,
                    other=name,
                )
            )
            if crs.isGeographic():
                raise SebekeError(
                    Message(
                        "NO_CRS",
                        "{layer} has no CRS, while another layer is in degrees. Assign its CRS.",
                        layer=self.first.name,
                    )
                )
        return crs

    def _choose_plane(
        self, table: Table, crs: QgsCoordinateReferenceSystem, geometry: Objects
    ) -> QgsCoordinateReferenceSystem:
        degrees = QgsCoordinateReferenceSystem("EPSG:4326")
        if not crs.isValid():
            table.in_metres = not looks_like_degrees(geometry)
            self._log.notes.append(
                Message(
                    "NO_CRS", "{layer} has no CRS, so its coordinates are taken as metres.", layer=table.name
                )
            )
        elif QgsCoordinateTransform(crs, degrees, self._context).isValid():
            try:
                proj = local_projection(table.name, geometry, self.transform(crs, degrees))
            except SebekeError:
                # A model that gives its own lengths and nodes needs no true coordinates; others are refused
                # later.
                if not (table.find("from_node") and table.find("length_m")):
                    raise
                table.in_metres = False
                return QgsCoordinateReferenceSystem()
            return QgsCoordinateReferenceSystem.fromProj(proj) if proj else crs
        return crs

    def _place(self, table: Table, geometry: Objects) -> None:
        if table.native_layer.crs.description().startswith("Undefined"):  # A GeoPackage's word for none.
            table.native_layer.crs = QgsCoordinateReferenceSystem()
        crs = self._crs_or_first(table.name, table.native_layer.crs)
        if self.plane is None:
            self.plane, self.first = self._choose_plane(table, crs, geometry), table
        if crs.isValid() and self.plane.isValid() and crs != self.plane:
            table.projection = Projection(
                table.name, self.transform(crs, self.plane), self.transform(self.plane, crs)
            )
            geometry = table.projection.to_plane(geometry)
        table.geometry = geometry

    def terrain(self, raster: Raster) -> Terrain:
        provider = raster.provider
        columns, rows, extent = provider.xSize(), provider.ySize(), provider.extent()
        cell_types = {compat.raster_type(name): code for name, code in _CELL_TYPES.items()}
        if columns <= 0 or provider.dataType(1) not in cell_types or provider.bandCount() > 2:
            raise SebekeError(
                Message(
                    "BAD_DEM",
                    "{layer} is a picture or a web map, not a terrain model. Choose a raster of heights.",
                    layer=raster.name,
                )
            )
        crs = self._crs_or_first(raster.name, raster.crs)
        same = self.plane is None or not (crs.isValid() and self.plane.isValid()) or crs == self.plane
        to_raster = (lambda xy: xy) if same else self.transform(self.plane, crs)
        corner, step = (
            np.array([extent.xMinimum(), extent.yMaximum()]),
            np.array([extent.width() / columns, -extent.height() / rows]),
        )

        def read(column: int, row: int, width: int, height: int) -> Floats:
            (left, top), (right, bottom) = (
                corner + step * [column, row],
                corner + step * [column + width, row + height],
            )
            block = provider.block(1, QgsRectangle(left, bottom, right, top), width, height)
            cells = np.frombuffer(bytes(block.data()), dtype=cell_types[block.dataType()]).reshape(
                height, width
            )
            blank = np.zeros(cells.shape, dtype=bool)
            if block.hasNoDataValue():
                blank = cells == np.array(block.noDataValue()).astype(cells.dtype)
            for span in provider.userNoDataValues(1):
                blank |= (cells >= span.min()) & (cells <= span.max())
            return np.where(blank, np.nan, cells.astype(float))

        cell_m = step[0] * (111_000 if crs.isGeographic() else 1)
        return Terrain(columns, rows, cell_m, lambda xy: (to_raster(xy) - corner) / step, read)


def _batches(source: Any) -> Iterator[tuple[list[list[Any]], list[QgsGeometry]]]:
    """Attributes and shapes, in at least one batch. Small ones keep QGIS's wrappers few and in the cache."""
    rows, shapes = [], []
    for feature in source.getFeatures(QgsFeatureRequest(), compat.SKIP_VALIDITY_CHECKS):
        rows.append(feature.attributes())
        shapes.append(feature.geometry())
        if len(rows) == _BATCH:
            yield rows, shapes
            rows, shapes = [], []
    yield rows, shapes


def _to_shapely(shapes: list[QgsGeometry], wkb_type: Any) -> Objects:
    if (
        QgsWkbTypes.isCurvedType(wkb_type)
        or QgsWkbTypes.hasM(wkb_type)
        or QgsWkbTypes.flatType(wkb_type) == compat.wkb_type("Unknown")
    ):
        shapes = [_plain(shape) for shape in shapes]
    data = objects([data or None for data in map(QByteArray.data, map(QgsGeometry.asWkb, shapes))])
    geometry = np.asarray(shapely.from_wkb(data, on_invalid="ignore"))
    # A layer may hold a curve that its type does not announce.
    for row in np.flatnonzero(shapely.is_missing(geometry) & (data != None)):  # noqa: E711
        geometry[row] = shapely.from_wkb(_plain(shapes[row]).asWkb().data(), on_invalid="ignore")
    return geometry


def _plain(shape: QgsGeometry) -> QgsGeometry:
    if shape.isNull():
        return shape
    straight = shape.constGet().segmentize()
    straight.dropMValue()
    return QgsGeometry(straight)
