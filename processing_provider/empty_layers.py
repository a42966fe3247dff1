"""The empty layers of a new project."""

from __future__ import annotations

import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFields,
    QgsVectorFileWriter,
)

from ..core.base.messages import Message, SebekeError
from ..core.base.messages import translatable as _
from ..core.corridor.roads import ROADS
from ..core.network.fields import NODES, PIPES
from ..core.sewer.fields import MANHOLES, SEWERS
from ..core.tables.schema import Field, Schema
from . import compat

_CENTRAL_ZONE = "EPSG:5255"


@dataclass(frozen=True)
class EmptyLayer:
    title: str
    shape: str
    schema: Schema
    names: str
    """The fields that people fill in while drawing, separated by spaces."""

    @property
    def fields(self) -> list[Field]:
        return [self.schema.inputs[name] for name in self.names.split()]

    @property
    def style(self) -> str:
        return f"draft_{self.schema.layer}"


EMPTY_LAYERS = {
    item.schema.layer: item
    for item in (
        EmptyLayer(_("Roads"), "LineString", ROADS, "id width_m section"),
        EmptyLayer(_("Sewers"), "LineString", SEWERS, "id kind material dn_mm inv_from_m inv_to_m state"),
        EmptyLayer(_("Manholes"), "Point", MANHOLES, "id kind ground_m inflow_ls"),
        EmptyLayer(
            _("Pipes"),
            "LineString",
            PIPES,
            "id kind role material dn_mm pn_bar fixed density_k storeys cover_m stage year status state "
            "setting curve descr",
        ),
        EmptyLayer(
            _("Nodes"),
            "Point",
            NODES,
            "id kind level_m ground_m elev_m demand_ls min_lvl_m max_lvl_m area_m2 p_min_m p_max_m status "
            "descr",
        ),
    )
}
"""From the bottom of the map to its top."""


def usual_crs(project: Any) -> QgsCoordinateReferenceSystem:
    """The project's if it is a grid fit for surveying, else TUREF TM33."""
    crs = project.crs() if project is not None else QgsCoordinateReferenceSystem()
    is_fit = crs.isValid() and not crs.isGeographic() and crs.authid() != "EPSG:3857"
    return crs if is_fit else QgsCoordinateReferenceSystem(_CENTRAL_ZONE)


def empty_geopackage(crs: QgsCoordinateReferenceSystem) -> bytes:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "empty.gpkg"
        for name, layer in EMPTY_LAYERS.items():
            fields, options = QgsFields(), QgsVectorFileWriter.SaveVectorOptions()
            for field in layer.fields:
                fields.append(compat.make_field(field.name, field.kind))
            options.driverName, options.layerName = "GPKG", name
            if path.exists():
                options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
            writer = QgsVectorFileWriter.create(
                str(path), fields, compat.wkb_type(layer.shape), crs, QgsCoordinateTransformContext(), options
            )
            reason = writer.errorMessage()
            del writer  # Closes the file.
            if reason:
                raise SebekeError(
                    Message(
                        "NOT_WRITTEN", "{file} cannot be written: {reason}", file=path.name, reason=reason
                    )
                )
        return path.read_bytes()
