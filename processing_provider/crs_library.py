"""What QGIS and GDAL know of coordinate reference systems, for the INSPIRE jobs."""

from __future__ import annotations

from typing import Any

from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem

from ..core.formats.inspire.reference import Definition
from ..core.tables.projection import Transform
from ..core.tables.table import Table
from .layers_in import Workspace


def crs_text(crs: Any) -> str:
    if not crs.isValid():
        return ""
    if crs.authid() == "OGC:CRS84":
        return "EPSG:4326"
    return str(crs.authid() if crs.authid().startswith("EPSG:") else crs.toWkt())


def crs_from(text: str) -> Any:
    return (
        QgsCoordinateReferenceSystem.fromProj(text)
        if text.startswith("+")
        else QgsCoordinateReferenceSystem(text)
    )


class QgisCrsLibrary:
    def __init__(self, workspace: Workspace) -> None:
        self._workspace = workspace

    def crs_of(self, table: Table) -> str:
        return crs_text(table.native_layer.crs)

    def define(self, crs: str) -> Definition | None:
        known = crs_from(crs)
        if not known.isValid():
            return None
        # QGIS does not see the axes of a compound CRS.
        reference = osr.SpatialReference()
        reference.SetFromUserInput(crs)
        north_first = reference.EPSGTreatsAsLatLong() or reference.EPSGTreatsAsNorthingEasting()
        box = known.bounds()
        area = None if box.isEmpty() else (box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum())
        return Definition(bool(north_first), reference.GetAxesCount(), area)

    def transform(self, source: str, target: str) -> Transform:
        return self._workspace.transform(crs_from(source), crs_from(target))
