"""Processing's side of a call: its values and layers, as the jobs take them."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException, QgsProperty, QgsProviderRegistry
from qgis.PyQt.QtCore import QDate, QDateTime

from ..core.base.messages import Translate
from ..core.jobs import parameters as kinds
from ..core.jobs.door import KnownCrs
from ..core.jobs.parameters import Layer, Parameter
from ..core.network.terrain import Terrain
from ..core.tables.files import SPREADSHEETS, TEXT_TABLES, check_size, read_csv, with_header_found
from ..core.tables.outcome import Log
from ..core.tables.table import Table
from . import compat, settings
from .crs_library import QgisCrsLibrary, crs_from, crs_text
from .layer_editor import LayerEditor
from .layers_in import Workspace
from .layers_out import file_and_table
from .sources import Sources

_FROM_THE_OPTIONS = {"LIBRARY": settings.epanet_library}


class ProcessingDoor:
    sends_defaults = True

    def __init__(
        self, algorithm: Any, parameters: dict[str, Any], context: Any, sources: Sources, log: Log
    ) -> None:
        self._algorithm, self._parameters, self._context = algorithm, parameters, context
        self._sources = sources
        self.translate: Translate = compat.tr
        self.workspace = Workspace(context.transformContext(), log)
        self.output_crs = QgsCoordinateReferenceSystem()

    def name_of(self, parameter: Parameter) -> str:
        return parameter.name

    def _as(self, kind: str, name: str) -> Any:
        return getattr(self._algorithm, f"parameterAs{kind}")(self._parameters, name, self._context)

    def value(self, parameter: Parameter) -> Any:
        """A value goes to the job as it is, since QGIS would turn a bad one into the default."""
        name = parameter.name
        if parameter.only_in == "api":
            return _FROM_THE_OPTIONS[name]()
        if isinstance(parameter, kinds.Switches):
            box = kinds.Switch(name, parameter.label, default=True)
            return [key for key in parameter.options if box.clean(self._given(parameter.switch_name(key)))]
        given = self._given(name)
        if kinds.is_blank(given):
            return given
        match parameter:
            case kinds.Number() | kinds.Switch() | kinds.FieldNames():
                return given
            case kinds.Choices():
                numbers = given.split(",") if isinstance(given, str) else given
                return [
                    _option(parameter, one) for one in (numbers if isinstance(numbers, list) else [numbers])
                ]
            case kinds.Choice():
                return _option(parameter, given)
            case kinds.Text() | kinds.Ids():
                return self._as("String", name) if isinstance(given, QDate | QDateTime) else given
            case kinds.OutputFile():
                return self._as("FileOutput", name) or given
            case kinds.File():
                return self._as("File", name) if isinstance(given, str) else given
            case kinds.Files():
                return self._sources.file_lists.get(name) or given
            case kinds.Crs() if isinstance(given, QgsCoordinateReferenceSystem) and not given.isValid():
                return None  # The dialog's “not set”.
        return True

    def _given(self, name: str) -> Any:
        """With an expression evaluated, and NULL as None."""
        given = self._parameters.get(name)
        if isinstance(given, QgsProperty):
            given = given.value(self._context.expressionContext())[0]
        return None if compat.is_unset(given) and not isinstance(given, str) else given

    def wants(self, table: str) -> bool:
        return not compat.is_unset(self._parameters.get(f"OUTPUT_{table.upper()}"))

    def table(self, parameter: Layer) -> Table:
        name, sheet_of = parameter.name, parameter.sheet_of
        location = self._sources.locations[name]
        path = file_and_table(location)[0]
        suffix = path.suffix.lower() if path else ""
        if path and suffix in TEXT_TABLES + SPREADSHEETS:
            check_size(path)
            as_it_is_on_disk = not any(mark in location for mark in ("|subset=", "|selected", "|edited"))
            if sheet_of and suffix in TEXT_TABLES and as_it_is_on_disk:
                return read_csv(path, sheet_of)
        source = self._as("Source", name)
        if source is None:
            raise QgsProcessingException(self._algorithm.invalidSourceError(self._parameters, name))
        table = self.workspace.read(source, _layer_name(source.sourceName(), location) or name)
        return with_header_found(table, sheet_of) if sheet_of and suffix in SPREADSHEETS else table

    def tables(self, parameter: Parameter) -> list[Table]:
        layers = self._sources.layer_lists.get(parameter.name, [])
        return [self.workspace.read(layer, layer.name) for layer in layers]

    def editor(self, parameter: Layer) -> LayerEditor:
        return LayerEditor(self._sources.edited[parameter.name], parameter, self.workspace, self._context)

    def terrain(self, parameter: Parameter) -> Terrain:
        return self.workspace.terrain(self._sources.rasters[parameter.name])

    def crs(self, parameter: Parameter) -> KnownCrs | None:
        crs = self._as("Crs", parameter.name)
        return KnownCrs(crs_text(crs), crs.isGeographic(), crs) if crs.isValid() else None

    def crs_library(self) -> QgisCrsLibrary:
        return QgisCrsLibrary(self.workspace)

    def work_in(self, crs: KnownCrs) -> None:
        self.workspace.plane = self.output_crs = crs.native

    def place_outputs(self, crs: KnownCrs | str) -> None:
        self.output_crs = crs_from(crs) if isinstance(crs, str) else crs.native


def _option(parameter: kinds.Choice, number: Any) -> str:
    """The option's word. A number that has none is left for the parameter to refuse."""
    keys = dict(enumerate(parameter.options))
    try:
        return keys[round(float(number))]
    except (KeyError, ValueError, TypeError, OverflowError):
        return str(number)


def _layer_name(name: str, location: str) -> str:
    """QGIS names a layer that it opens from a path after the file, whichever of its layers it is."""
    parts = QgsProviderRegistry.instance().decodeUri("ogr", location)
    file, layer = Path(parts.get("path") or ""), parts.get("layerName")
    return f"{layer} ({file.name})" if layer and name == file.stem != layer else name
