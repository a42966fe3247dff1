"""Tables to layers."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDataSourceUri,
    QgsFeature,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import Qt

from ..core.base.arrays import Objects
from ..core.base.messages import Message, SebekeError
from ..core.base.text import as_text
from ..core.tables.table import Table, blanks
from . import compat

_SHAPE_NAMES = {
    0: "Point",
    1: "LineString",
    3: "Polygon",
    4: "MultiPoint",
    5: "MultiLineString",
    6: "MultiPolygon",
}


@dataclass
class Prepared:
    """A table as QGIS objects, ready for a sink."""

    fields: QgsFields
    wkb_type: Any
    crs: QgsCoordinateReferenceSystem
    shapes: list[QgsGeometry | None]
    columns: list[list[Any]]

    @property
    def features(self) -> list[QgsFeature]:
        return list(map(QgsFeature, self.each_feature()))

    def each_feature(self) -> Iterator[QgsFeature]:
        """One feature, filled anew for each row; a sink takes a copy."""
        feature, nowhere = QgsFeature(self.fields), QgsGeometry()
        set_attributes, set_geometry = feature.setAttributes, feature.setGeometry
        for shape, *attributes in zip(self.shapes, *self.columns, strict=True):
            set_attributes(attributes)
            set_geometry(nowhere if shape is None else shape)
            yield feature


def prepare_table(
    table: Table, home: Table | None, crs: QgsCoordinateReferenceSystem, shape_name: str
) -> Prepared:
    """A table that no layer gave is put in the CRS of `home` or, without one, is already in `crs`."""
    fields, columns = QgsFields(), []
    for name, column in table.columns.items():
        field, cells = _field_and_cells(table, name, column)
        if name.lower() == "fid":
            field, cells = _as_primary_key(field, cells)
        fields.append(field)
        columns.append(cells)
    owner = table if table.native_layer else home
    shapes, wkb_type = _geometries(table, owner, shape_name)
    return Prepared(fields, wkb_type, owner.native_layer.crs if owner else crs, shapes, columns)


def _field_and_cells(table: Table, name: str, column: Objects) -> tuple[QgsField, list[Any]]:
    ours = table.schema.get(name) if table.schema else None
    if name in table.native_fields:
        field, cells = QgsField(table.native_fields[name]), column.tolist()
    else:
        cells = column.tolist()
        numeric = column.dtype != object or all(
            cell is None or isinstance(cell, int | float) for cell in cells
        )
        kind = (
            ours.kind
            if ours and (ours.is_text or numeric or ours.kind == "time")
            else "number"
            if numeric
            else "text"
        )
        if kind == "text":
            if not set(map(type, cells)) <= {str, type(None)}:
                cells = [_text_of(cell) for cell in cells]
        elif kind != "time":
            values = column.astype(float)
            known = np.isfinite(values)
            kind = "number" if kind == "integer" and (values[known] % 1).any() else kind
            boxed = blanks(len(values))
            boxed[known] = values[known].astype(int if kind == "integer" else float).tolist()
            cells = boxed.tolist()
        field = compat.make_field(name, kind)
    if ours and not field.alias():
        field.setAlias(compat.tr(ours.label))
    return field, cells


def _text_of(cell: Any) -> str | None:
    return cell.toString(Qt.DateFormat.ISODate) if hasattr(cell, "toString") else as_text(cell) or None


def _as_primary_key(field: QgsField, cells: list[Any]) -> tuple[QgsField, list[Any]]:
    """A GeoPackage takes `fid` as its key, so the pieces of a split pipe need numbers of their own."""
    if set(map(type, cells)) == {int} and len(set(cells)) == len(cells):
        return compat.make_field(field.name(), "integer"), cells
    if field.isNumeric():  # A feature that is not saved yet holds a word, such as Autogenerate, for its key.
        cells = [cell if isinstance(cell, int | float) else None for cell in cells]
    if not all(cell is None or (isinstance(cell, int | float) and cell % 1 == 0) for cell in cells):
        field.setName("fid_src")
        return field, cells
    fresh, seen, keys = int(max((cell for cell in cells if cell is not None), default=0)), set(), []
    for cell in cells:
        if cell is None or cell in seen:
            cell = fresh = fresh + 1
        seen.add(cell)
        keys.append(int(cell))
    return compat.make_field(field.name(), "integer"), keys


def _geometries(table: Table, owner: Table | None, shape_name: str) -> tuple[list[QgsGeometry | None], Any]:
    if table.geometry is None:
        return [None] * table.size, compat.wkb_type("NoGeometry")
    native = blanks(table.size) if table.native_geometry is None else table.native_geometry
    untouched = np.array([shape is not None for shape in native], dtype=bool)
    if table.size and untouched.all():
        return native.tolist(), table.native_layer.wkb_type
    geometry = owner.projection.to_layer(table.geometry) if owner and owner.projection else table.geometry
    kinds = shapely.get_type_id(geometry[~shapely.is_empty(geometry)])
    name = _SHAPE_NAMES.get(int(kinds.max(initial=-1)), shape_name)
    has_z = bool(shapely.has_z(geometry).any())
    wkb_type = compat.wkb_type(name + ("Z" if has_z else ""))
    shapes = []
    for data in shapely.to_wkb(
        shapely.force_3d(geometry) if has_z else geometry, output_dimension=3
    ).tolist():
        shape = None
        if data is not None:
            shape = QgsGeometry()
            shape.fromWkb(data)
            if name.startswith("Multi"):
                shape.convertToMultiType()
            if QgsWkbTypes.geometryType(shape.wkbType()) != QgsWkbTypes.geometryType(wkb_type):
                shape = QgsGeometry(shape.centroid()) if name.endswith("Point") else None
        shapes.append(shape if shape is None or not shape.isEmpty() else None)
    return shapes, wkb_type


def file_and_table(location: str) -> tuple[Path | None, str]:
    """The file behind a layer's source or a sink's destination, and the table within it."""
    if location.startswith("ogr:"):
        uri = QgsDataSourceUri(location[4:])
        return Path(os.path.realpath(uri.database())), uri.table().lower()
    path, _, options = location.partition("|")
    if not Path(path).suffix or path.startswith(("memory:", "postgres")) or "://" in path or "?" in path:
        return None, ""
    table = next((part.partition("=")[2] for part in options.split("|") if part.startswith("layername=")), "")
    return Path(os.path.realpath(path)), table.lower()


def check_destinations(destinations: Iterable[str], sources: Iterable[str]) -> None:
    """Refuse, before any work, an output that cannot be written or that would replace an input or another
    output.
    """
    taken = [file_and_table(source) for source in sources]
    for destination in destinations:
        path, table = file_and_table(destination)
        if path is None:
            continue
        is_one_table = destination.startswith("ogr:")
        for other, other_table in taken:
            if other == path and (not is_one_table or table == (other_table or path.stem.lower())):
                raise SebekeError(
                    Message(
                        "OVERWRITE",
                        "{file} is an input or another output, and would be replaced. Choose another file, "
                        "or “Save to GeoPackage” with a new layer name.",
                        file=str(path),
                    )
                )
        folder = next(parent for parent in path.parents if parent.exists())
        if not folder.is_dir() or not os.access(path if path.exists() else folder, os.W_OK):
            raise SebekeError(
                Message("NOT_WRITTEN", "{file} cannot be written. Choose another folder.", file=str(path))
            )
        taken.append((path, table))
