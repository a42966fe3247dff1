"""The names for editing layers that differ between QGIS 3.22 and 4."""

from __future__ import annotations

from typing import Any

from .compat import first_available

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


def chosen_fields(algorithm: Any, parameters: dict[str, Any], name: str, context: Any) -> list[str]:
    read = getattr(algorithm, "parameterAsStrings", None) or algorithm.parameterAsFields
    return list(read(parameters, name, context))
