"""The values of an algorithm's parameters, as the core takes them."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingException, QgsProcessingFeatureSourceDefinition, QgsProviderRegistry

from ..core.base.messages import Message, SebekeError, Translate
from ..core.compliance.load_cases import FAILURE_SETS, CaseOptions
from ..core.demand.allocation import ALLOCATION_METHODS, Consumers
from ..core.network.catalogue import CATALOGUE
from ..core.network.formulas import HEADLOSS_CHOICES
from ..core.network.inputs import CROSSINGS, DEFAULT_TOLERANCE_M, Inputs
from ..core.network.terrain import Terrain
from ..core.render.translations import translator
from ..core.sizing.search import EFFORTS
from ..core.sizing.size_options import MATERIAL_CHOICES
from ..core.sizing.size_pipes import SizingOptions
from ..core.standards.rules import RULE_SETS, Rules, load_rules
from ..core.tables.field_map import FieldMap
from ..core.tables.files import check_size, read_csv, with_header_found
from ..core.tables.outcome import Log
from ..core.tables.reading import DIAMETER_UNITS, ReadOptions
from ..core.tables.schema import Schema
from ..core.tables.table import Table
from . import compat
from .layers_in import Raster, Workspace
from .layers_out import file_and_table

_ENTERED_FIGURES = {
    "PER_CAPITA": "per_capita_lpd",
    "DAY_FACTOR": "day_factor",
    "HOUR_FACTOR": "hour_factor",
    "MIN_PRESSURE": "min_pressure_m",
    "MAX_PRESSURE": "max_pressure_m",
    "MIN_VELOCITY": "min_velocity_ms",
    "MAX_VELOCITY": "max_velocity_ms",
}
TEXT_TABLES = (".csv", ".tsv", ".txt")
_SPREADSHEETS = (".xlsx", ".xls", ".ods")


def source_location(algorithm: Any, parameters: dict[str, Any], name: str, context: Any) -> str:
    """Where a layer parameter's data lies, without opening it. Call it on the main thread."""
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


def _layer_name(name: str, location: str) -> str:
    """QGIS names a layer that it opens from a path after the file, whichever of its layers it is."""
    parts = QgsProviderRegistry.instance().decodeUri("ogr", location)
    file, layer = Path(parts.get("path") or ""), parts.get("layerName")
    return f"{layer} ({file.name})" if layer and name == file.stem != layer else name


class Given:
    """A parameter that the algorithm does not declare counts as unset."""

    def __init__(self, algorithm: Any, parameters: dict[str, Any], context: Any, log: Log) -> None:
        self._algorithm, self._parameters, self.context = algorithm, parameters, context
        self._log = log
        self.workspace = Workspace(context.transformContext(), log)

    def has(self, name: str) -> bool:
        definition = self._algorithm.parameterDefinition(name)
        return definition is not None and not (
            compat.is_unset(self._parameters.get(name)) and compat.is_unset(definition.defaultValue())
        )

    def _value(self, kind: str, name: str) -> Any:
        return getattr(self._algorithm, f"parameterAs{kind}")(self._parameters, name, self.context)

    def optional_number(self, name: str) -> float | None:
        return float(self._value("Double", name)) if self.has(name) else None

    def number(self, name: str) -> float:
        return float(self._value("Double", name))

    def integer(self, name: str) -> int:
        return int(self._value("Int", name)) if self.has(name) else 0

    def switch(self, name: str) -> bool:
        return bool(self._value("Boolean", name))

    def text(self, name: str) -> str:
        return str(self._value("String", name)).strip() if self.has(name) else ""

    def ids(self, name: str) -> list[str]:
        return [part.strip() for part in self.text(name).split(",") if part.strip()]

    def choice(self, name: str, keys: Sequence[str]) -> str:
        return keys[self._value("Enum", name) if self.has(name) else 0]

    def file(self, name: str) -> Path | None:
        return Path(self._value("File", name)) if self.has(name) else None

    def output_file(self, name: str) -> Path | None:
        location = self._value("FileOutput", name) if self.has(name) else ""
        return Path(location) if location else None

    def required_output_file(self, name: str) -> Path:
        return Path(self._value("FileOutput", name))

    def translate(self) -> Translate:
        """The language of the files written: that of LANGUAGE, else QGIS's own."""
        language = self.choice("LANGUAGE", ("", "tr", "en"))
        return translator(language) if language else compat.tr

    def tables(self, name: str) -> list[Table]:
        """The layers of a multiple-layer parameter."""
        return [
            self.workspace.read(source, source.name) for source in self._algorithm.layer_lists.get(name, [])
        ]

    def crs(self, name: str) -> Any:
        return self._value("Crs", name)

    def optional_table(self, name: str, sheet_of: Schema | None = None) -> Table | None:
        """`sheet_of` marks a table that people keep in spreadsheets, with titles and local formats."""
        if not self.has(name):
            return None
        location = self._algorithm.locations.get(name, "")
        path = file_and_table(location)[0]
        suffix = path.suffix.lower() if path else ""
        if path and suffix in TEXT_TABLES + _SPREADSHEETS:
            check_size(path)
            as_it_is_on_disk = not any(mark in location for mark in ("|subset=", "|selected", "|edited"))
            if sheet_of and suffix in TEXT_TABLES and as_it_is_on_disk:
                return read_csv(path, sheet_of)
        source = self._value("Source", name)
        if source is None:
            raise QgsProcessingException(self._algorithm.invalidSourceError(self._parameters, name))
        table = self.workspace.read(source, _layer_name(source.sourceName(), location) or name)
        return with_header_found(table, sheet_of) if sheet_of and suffix in _SPREADSHEETS else table

    def table(self, name: str, sheet_of: Schema | None = None) -> Table:
        table = self.optional_table(name, sheet_of)
        if table is None:
            label = self._algorithm.parameterDefinition(name).description()
            raise SebekeError(Message("NO_LAYER", "Choose a layer for “{parameter}”.", parameter=label))
        return table

    def terrain(self) -> Terrain | None:
        raster: Raster | None = self._algorithm.raster
        return self.workspace.terrain(raster) if raster else None

    def read_options(self) -> ReadOptions:
        return ReadOptions(
            FieldMap.parse(self.text("FIELD_MAP")), self.choice("DIAMETER_UNIT", list(DIAMETER_UNITS))
        )

    def inputs(self) -> Inputs:
        pipes = self.table("PIPES")
        extras = {
            name.lower(): self.optional_table(name) for name in ("TANKS", "PUMPS", "VALVES", "HYDRANTS")
        }
        return Inputs(
            pipes,
            self.optional_table("NODES"),
            self.optional_table("MODEL"),
            self.optional_table("CATALOGUE", CATALOGUE),
            self.terrain(),
            {name: table for name, table in extras.items() if table is not None},
            self.read_options(),
            self.number("TOLERANCE") if self.has("TOLERANCE") else DEFAULT_TOLERANCE_M,
            self.choice("CROSSINGS", CROSSINGS),
            self.choice("HEADLOSS", HEADLOSS_CHOICES),
            self.has("CREST_NODES") and self.switch("CREST_NODES"),
        )

    def rules(self) -> Rules:
        entered = {key: self.optional_number(name) for name, key in _ENTERED_FIGURES.items()}
        return load_rules(
            self.choice("RULES", RULE_SETS),
            self.optional_number("POPULATION") or None,
            self.file("RULES_FILE"),
            **entered,
        )

    def storeys(self) -> int | None:
        return self.integer("STOREYS") or None

    def cases(self) -> CaseOptions:
        return CaseOptions(self.switch("FIRE"), self.choice("FAILURES", FAILURE_SETS), self.storeys())

    def material(self) -> str:
        return self.choice("MATERIAL", MATERIAL_CHOICES)

    def sizing(self) -> SizingOptions:
        return SizingOptions(
            self.cases(), self.material(), self.choice("EFFORT", EFFORTS), self.integer("SEED")
        )

    def consumers(self, method_name: str) -> Consumers:
        method = self.choice(method_name, ("auto", *ALLOCATION_METHODS[1:]))
        return Consumers(method, self.optional_table("CONSUMERS"), self.text("WEIGHT_FIELD"))
