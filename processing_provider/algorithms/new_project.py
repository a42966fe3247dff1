"""New project."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingParameterCrs

from ...core.base.messages import Message, SebekeError
from ...core.base.messages import translatable as _
from ...core.tables.outcome import Log, Outcome
from .. import parameters as p
from ..compat import tr
from ..empty_layers import EMPTY_LAYERS, empty_geopackage, usual_crs
from ..given import Given
from ..job import Job


class NewProject(Job):
    title = _("New project")
    section = "prepare"
    summary = _(
        "Makes a GeoPackage of empty layers: pipes, nodes, roads, sewers and manholes. Each has a form with "
        "value lists, defaults and constraints, and numbers its features as you draw them. Adding them to "
        "the project turns snapping on.\n\n"
        "Choose the local TM or UTM zone. Without a choice it is the project's CRS if that is such a grid, "
        "else TUREF TM33. A file that exists is never replaced."
    )

    def declare(self) -> list[p.Parameter]:
        return [
            QgsProcessingParameterCrs("CRS", tr("Coordinate system"), optional=True),
            p.switch("ADD_LAYERS", tr("Add the layers to this project"), True),
            p.output_file("OUTPUT", tr("New GeoPackage"), "GeoPackage (*.gpkg)", optional=False),
        ]

    def prepareAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> bool:
        self._usual_crs = usual_crs(context.project())
        self._adds_layers = self.parameterAsBoolean(parameters, "ADD_LAYERS", context)
        return super().prepareAlgorithm(parameters, context, feedback)

    def processAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> dict[str, Any]:
        results = super().processAlgorithm(parameters, context, feedback)
        self._path = Path(results["OUTPUT"])
        return results

    def execute(self, given: Given, log: Log) -> Outcome:
        path = given.required_output_file("OUTPUT")
        if path.suffix.lower() != ".gpkg":
            raise SebekeError(
                Message("BAD_FORMAT", "{file} must end in {suffix}.", file=path.name, suffix=".gpkg")
            )
        if path.exists():
            raise SebekeError(
                Message("OVERWRITE", "{file} exists already. Choose a new name.", file=str(path))
            )
        crs = given.crs("CRS") if given.has("CRS") else self._usual_crs
        if not crs.isValid():
            raise SebekeError(Message("BAD_CRS", "Choose a coordinate system for the new layers."))
        log.notes.append(Message("CRS", "The layers are in {crs}.", crs=crs.description() or crs.authid()))
        return Outcome(files={"output": lambda *_file: empty_geopackage(crs)})

    def postProcessAlgorithm(self, context: Any, feedback: Any) -> dict[str, Any]:
        style = getattr(self.provider(), "style_output", None)
        for name, layer in EMPTY_LAYERS.items():
            source = f"{self._path}|layername={name}"
            if self._adds_layers and context.project() is not None:
                details = QgsProcessingContext.LayerDetails(tr(layer.title), context.project(), name)
                details.forceName = True
                context.addLayerToLoadOnCompletion(source, details)
            if style:
                style(source, layer.style, context)
        return {}
