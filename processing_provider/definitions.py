"""A job's parameters and outputs as Processing declares them."""

from __future__ import annotations

from typing import Any

from qgis import core

from ..core.jobs import parameters as kinds
from ..core.jobs.parameters import Parameter, shown
from ..core.jobs.spec import Sink, Value
from . import compat
from .compat import tr

_SOURCE_TYPES = {
    "point": compat.POINTS,
    "line": compat.LINES,
    "polygon": compat.POLYGONS,
    "any": compat.ANY_GEOMETRY,
    "table": compat.ANY_TABLE,
}
_FLAGS = {"advanced": compat.ADVANCED, "hidden": compat.HIDDEN}


def parameter_definitions(parameter: Parameter) -> list[Any]:
    if isinstance(parameter, kinds.Switches):
        made = [
            core.QgsProcessingParameterBoolean(parameter.switch_name(key), shown(label, tr), True)
            for key, label in parameter.options.items()
        ]
    else:
        made = [_definition(parameter, parameter.name, shown(parameter.label, tr))]
    for definition in made:
        if parameter.help:
            definition.setHelp(shown(parameter.help, tr))
        if parameter.placement in _FLAGS:
            definition.setFlags(definition.flags() | _FLAGS[parameter.placement])
    return made


def _definition(item: Parameter, name: str, label: str) -> Any:
    """A kind comes before the one that it extends."""
    match item:
        case kinds.Number():
            is_whole = isinstance(item, kinds.Integer)
            number = core.QgsProcessingParameterNumber(
                name,
                label,
                compat.INTEGER if is_whole else compat.DOUBLE,
                item.default,
                item.default is None,
                item.minimum,
                item.maximum,
            )
            if not is_whole:
                number.setMetadata({"widget_wrapper": {"decimals": 3}})
            return number
        case kinds.Switch():
            return core.QgsProcessingParameterBoolean(name, label, item.default)
        case kinds.Choice():
            labels, many = (
                [shown(text, tr) for text in item.options.values()],
                isinstance(item, kinds.Choices),
            )
            default = list(range(len(labels))) if many else list(item.options).index(item.default)
            return core.QgsProcessingParameterEnum(name, label, labels, many, default)
        case kinds.FieldName() | kinds.FieldNames():
            return core.QgsProcessingParameterField(
                name,
                label,
                parentLayerParameterName=item.of_layer,
                allowMultiple=isinstance(item, kinds.FieldNames),
                optional=True,
            )
        case kinds.Text() | kinds.Ids():
            return core.QgsProcessingParameterString(
                name, label, item.default or None, optional=not item.default
            )
        case kinds.OutputFolder():
            return core.QgsProcessingParameterFolderDestination(
                name, label, None, item.optional, item.by_default
            )
        case kinds.OutputFile():
            return core.QgsProcessingParameterFileDestination(
                name, label, tr(item.file_filter), optional=item.optional, createByDefault=item.by_default
            )
        case kinds.File():
            return core.QgsProcessingParameterFile(
                name, label, optional=item.optional, fileFilter=tr(item.file_filter)
            )
        case kinds.Files():
            return core.QgsProcessingParameterMultipleLayers(name, label, compat.FILES, optional=True)
        case kinds.Crs():
            return core.QgsProcessingParameterCrs(name, label, optional=True)
        case kinds.Raster():
            return core.QgsProcessingParameterRasterLayer(name, label, optional=True)
        case kinds.EditedLayer():
            return core.QgsProcessingParameterVectorLayer(name, label, [_SOURCE_TYPES[item.shape]])
        case kinds.Layer():
            return core.QgsProcessingParameterFeatureSource(
                name, label, [_SOURCE_TYPES[item.shape]], optional=item.optional
            )
        case kinds.Layers():
            return core.QgsProcessingParameterMultipleLayers(
                name, label, _SOURCE_TYPES[item.shape], optional=True
            )
    raise TypeError(item)


def sink_definition(sink: Sink) -> Any:
    return core.QgsProcessingParameterFeatureSink(
        sink.key, tr(sink.label), _SOURCE_TYPES[sink.shape], None, not sink.required, sink.by_default
    )


def value_definition(value: Value) -> Any:
    kind = {
        float: core.QgsProcessingOutputNumber,
        bool: core.QgsProcessingOutputBoolean,
        str: core.QgsProcessingOutputVectorLayer if value.is_layer else core.QgsProcessingOutputString,
    }[value.kind]
    return kind(value.name, tr(value.label))
