"""The names that differ between QGIS 3.22 and 4. Imports nothing but QGIS."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis import core
from qgis.core import Qgis, QgsField
from qgis.PyQt import QtCore


def first_available(*paths: str) -> Any:
    """The first of these `qgis.core` names that this version has."""
    for path in paths:
        found: Any = core
        for part in path.split("."):
            found = getattr(found, part, None)
        if found is not None:
            return found
    raise ImportError(paths[0])


def source_type(name: str) -> Any:
    return first_available(f"Qgis.ProcessingSourceType.{name}", f"QgsProcessing.SourceType.Type{name}")


def wkb_type(name: str) -> Any:
    return first_available(f"Qgis.WkbType.{name}", f"QgsWkbTypes.Type.{name}")


def raster_type(name: str) -> Any:
    return getattr(Qgis.DataType, name, None)


LINES, POINTS, POLYGONS = (source_type(name) for name in ("VectorLine", "VectorPoint", "VectorPolygon"))
ANY_GEOMETRY, ANY_TABLE, FILES = (source_type(name) for name in ("VectorAnyGeometry", "Vector", "File"))
HIDDEN = first_available(
    "Qgis.ProcessingParameterFlag.Hidden", "QgsProcessingParameterDefinition.Flag.FlagHidden"
)
ADVANCED = first_available(
    "Qgis.ProcessingParameterFlag.Advanced", "QgsProcessingParameterDefinition.Flag.FlagAdvanced"
)
DOUBLE = first_available(
    "Qgis.ProcessingNumberParameterType.Double", "QgsProcessingParameterNumber.Type.Double"
)
INTEGER = first_available(
    "Qgis.ProcessingNumberParameterType.Integer", "QgsProcessingParameterNumber.Type.Integer"
)
SKIP_VALIDITY_CHECKS = first_available(
    "Qgis.ProcessingFeatureSourceFlag.SkipGeometryValidityChecks",
    "QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks",
)
FAST_INSERT = first_available("QgsFeatureSink.Flag.FastInsert")
LABEL_ALONG_LINE = first_available("Qgis.LabelPlacement.Line", "QgsPalLayerSettings.Placement.Line")
MARKER_AT_CENTRE = first_available(
    "Qgis.MarkerLinePlacement.CentralPoint", "QgsTemplatedLineSymbolLayerBase.Placement.CentralPoint"
)
SYMBOL_ANGLE = first_available("QgsSymbolLayer.Property.Angle", "QgsSymbolLayer.Property.PropertyAngle")
SYMBOL_ENABLED = first_available(
    "QgsSymbolLayer.Property.LayerEnabled", "QgsSymbolLayer.Property.PropertyLayerEnabled"
)
WARNING = Qgis.MessageLevel.Warning

_NULL_TYPE = getattr(QtCore, "QVariant", type(None))


def without_nulls(cells: Iterable[Any]) -> list[Any]:
    """QGIS 3 gives NULL as a QVariant."""
    return [None if type(cell) is _NULL_TYPE else cell for cell in cells]


def is_unset(value: object) -> bool:
    return value is None or type(value) is _NULL_TYPE or (isinstance(value, str) and not value.strip())


def make_field(name: str, kind: str) -> QgsField:
    """`kind` is `text`, `integer`, `time`, or anything else for a real number."""
    if Qgis.QGIS_VERSION_INT >= 33800:
        types = QtCore.QMetaType.Type
        return QgsField(
            name,
            {"text": types.QString, "integer": types.LongLong, "time": types.QDateTime}.get(
                kind, types.Double
            ),
        )
    old = QtCore.QVariant
    return QgsField(
        name, {"text": old.String, "integer": old.LongLong, "time": old.DateTime}.get(kind, old.Double)
    )


def place_markers(layer: Any, placement: Any) -> None:
    (getattr(layer, "setPlacements", None) or layer.setPlacement)(placement)


def tr(text: str) -> str:
    return str(QtCore.QCoreApplication.translate("sebeke", text))


NO_THREADING = first_available(
    "Qgis.ProcessingAlgorithmFlag.NoThreading", "QgsProcessingAlgorithm.Flag.FlagNoThreading"
)
FROM_PROVIDER = first_available("Qgis.FieldOrigin.Provider", "QgsFields.FieldOrigin.OriginProvider")
FROM_EDITING = first_available("Qgis.FieldOrigin.Edit", "QgsFields.FieldOrigin.OriginEdit")
UNIQUE = first_available("QgsFieldConstraints.Constraint.ConstraintUnique")
HARD_CONSTRAINT = first_available("QgsFieldConstraints.ConstraintStrength.ConstraintStrengthHard")


def provider_can(name: str) -> Any:
    return first_available(
        f"Qgis.VectorProviderCapability.{name}", f"QgsVectorDataProvider.Capability.{name}"
    )
