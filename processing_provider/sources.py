"""The project's layers, taken on the main thread for a run on another."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from qgis.core import QgsProcessingException, QgsProcessingFeatureSourceDefinition, QgsProviderRegistry

from ..core.jobs import parameters as kinds
from . import compat
from .layers_in import Raster, Snapshot


@dataclass
class Sources:
    """Each by its parameter's name."""

    locations: dict[str, str] = field(default_factory=dict)
    layer_lists: dict[str, list[Snapshot]] = field(default_factory=dict)
    file_lists: dict[str, list[str]] = field(default_factory=dict)
    rasters: dict[str, Raster] = field(default_factory=dict)
    edited: dict[str, Any] = field(default_factory=dict)

    @classmethod
    def take(cls, algorithm: Any, parameters: dict[str, Any], context: Any) -> Sources:
        taken = cls()
        for name, item in algorithm.job.declared.items():
            if compat.is_unset(parameters.get(name)):
                continue
            if isinstance(item, kinds.Layer | kinds.Raster):
                taken.locations[name] = _location(algorithm, parameters, name, context)
            if isinstance(item, kinds.EditedLayer):
                taken.edited[name] = algorithm.parameterAsVectorLayer(parameters, name, context)
            elif isinstance(item, kinds.Layers):
                layers = algorithm.parameterAsLayerList(parameters, name, context)
                taken.layer_lists[name] = [Snapshot(layer) for layer in layers if hasattr(layer, "fields")]
            elif isinstance(item, kinds.Files):
                taken.file_lists[name] = algorithm.parameterAsFileList(parameters, name, context)
            elif isinstance(item, kinds.Raster):
                raster = algorithm.parameterAsRasterLayer(parameters, name, context)
                if raster is None or not raster.isValid():
                    raise QgsProcessingException(algorithm.invalidRasterError(parameters, name))
                taken.rasters[name] = Raster(raster.name(), raster.crs(), raster.dataProvider().clone())
        return taken

    def places_read(self) -> list[str]:
        return [*self.locations.values(), *(path for paths in self.file_lists.values() for path in paths)]


def _location(algorithm: Any, parameters: dict[str, Any], name: str, context: Any) -> str:
    """Where a layer parameter's data lies, without opening it."""
    value: Any = parameters.get(name)
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        if value.selectedFeaturesOnly:
            found = algorithm.parameterAsVectorLayer({name: value.source}, name, context)
            return f"{found.source()}|selected" if found else ""
        value = value.source.valueAsString(context.expressionContext())[0]
    if isinstance(value, str) and value:
        known = context.getMapLayer(value) or next(
            iter(context.project().mapLayersByName(value) if context.project() else []), None
        )
        value = known or value
    if hasattr(value, "providerType"):
        if value.providerType() == "delimitedtext":
            return (
                str(QgsProviderRegistry.instance().decodeUri("delimitedtext", value.source()).get("path", ""))
                + "|configured"
            )
        edited = hasattr(value, "isModified") and value.isModified()
        return (
            value.source() + ("|edited" if edited else "") if value.providerType() in ("ogr", "gdal") else ""
        )
    return value if isinstance(value, str) else ""
