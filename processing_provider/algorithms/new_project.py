"""New project: QGIS makes the empty layers, and adds them to the project."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingContext

from ...core.base.messages import Message, SebekeError
from ...core.jobs.arguments import Arguments
from ...core.tables.outcome import Log, Outcome
from ..algorithm import Algorithm
from ..compat import tr
from ..empty_layers import EMPTY_LAYERS, empty_geopackage, usual_crs


class NewProject(Algorithm):
    def prepareAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> bool:
        self._usual_crs = usual_crs(context.project())
        return super().prepareAlgorithm(parameters, context, feedback)

    def execute(self, given: Arguments, log: Log) -> Outcome:
        self._path, self._adds_layers = given["OUTPUT"], given["ADD_LAYERS"]
        if self._path.exists():
            raise SebekeError(
                Message("OVERWRITE", "{file} exists already. Choose a new name.", file=str(self._path))
            )
        crs = given["CRS"].native if given["CRS"] else self._usual_crs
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
