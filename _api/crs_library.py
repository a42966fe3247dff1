"""What pyproj knows of coordinate reference systems."""

from __future__ import annotations

from typing import Any

from pyproj import CRS
from pyproj.exceptions import CRSError

from ..core.formats.inspire.reference import Definition
from ..core.tables.projection import Transform
from ..core.tables.table import Table
from .frames import crs_transform


def crs_text(crs: Any) -> str:
    if crs is None:
        return ""
    known = CRS(crs)
    code = 4326 if known == CRS("OGC:CRS84") else known.to_epsg()
    return f"EPSG:{code}" if code else str(known.to_wkt())


class ProjLibrary:
    def crs_of(self, table: Table) -> str:
        return crs_text(table.native_layer[0]) if table.native_layer else ""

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
