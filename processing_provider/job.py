"""The base of every algorithm: declare parameters, call the core, write what it returns."""

from __future__ import annotations

from contextlib import nullcontext, suppress
from dataclasses import dataclass
from html import escape
from itertools import repeat
from pathlib import Path
from typing import Any, ClassVar

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgorithm,
    QgsProcessingException,
    QgsProcessingOutputBoolean,
    QgsProcessingOutputNumber,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterMultipleLayers,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QIcon

from ..core.base.messages import Message, SebekeError
from ..core.base.messages import translatable as _
from ..core.base.progress import Progress
from ..core.network.results import findings_table
from ..core.tables.files import RESOURCES, write_file
from ..core.tables.outcome import Log, Outcome
from ..core.tables.table import collector_paused
from . import compat
from .compat import tr
from .given import TEXT_TABLES, Given, source_location
from .layers_in import Raster, Snapshot
from .layers_out import Prepared, check_destinations, file_and_table, prepare_table
from .parameters import Parameter

GROUPS = {
    "design": _("Design"),
    "prepare": _("Prepare data"),
    "check": _("Calculate and check"),
    "plan": _("Plan the supply"),
    "roads": _("Roads and fittings"),
    "sewer": _("Sewers"),
    "operate": _("Operate"),
    "deliver": _("Deliver"),
    "exchange": _("Import and export"),
}
_SINK_TYPES = {
    "Point": compat.POINTS,
    "LineString": compat.LINES,
    "Polygon": compat.POLYGONS,
    "": compat.ANY_TABLE,
}


@dataclass(frozen=True)
class Sink:
    """The core's table `name` goes to the output `OUTPUT_<NAME>`."""

    name: str
    label: str
    shape: str = ""
    style: str = ""
    required: bool = False
    by_default: bool = True

    @property
    def key(self) -> str:
        return f"OUTPUT_{self.name.upper()}"


FINDINGS = Sink("findings", _("Findings"), "Point", "findings")


def network_sinks(pipe_style: str = "diameter", node_style: str = "pressure") -> list[Sink]:
    return [
        Sink("pipes", _("Pipes"), "LineString", pipe_style, required=True),
        Sink("nodes", _("Nodes"), "Point", node_style, required=True),
        FINDINGS,
    ]


VIOLATIONS = {"VIOLATIONS": _("Number of violations")}
COST = {"COST": _("Cost of the pipes")}
FEASIBLE = {"FEASIBLE": _("Whether every limit was checked and met")}


class Job(QgsProcessingAlgorithm):
    """Its id is its class name in lower case. Labels are marked with `translatable`."""

    title: ClassVar[str]
    section: ClassVar[str]
    summary: ClassVar[str]
    sinks: ClassVar[list[Sink]] = []
    results: ClassVar[dict[str, str]] = {}
    switches: ClassVar[dict[str, str]] = {}
    # One pass over the data leaves little garbage, so the collector can wait until the tables are freed.
    is_one_pass: ClassVar[bool] = False

    def __init__(self) -> None:
        super().__init__()
        self.raster: Raster | None = None
        self.layer_lists: dict[str, list[Snapshot]] = {}
        self.locations: dict[str, str] = {}
        self.output_crs = QgsCoordinateReferenceSystem()
        self._written: dict[Sink, str] = {}

    def declare(self) -> list[Parameter]:
        raise NotImplementedError

    def execute(self, given: Given, log: Log) -> Outcome:
        raise NotImplementedError

    def name(self) -> str:
        return type(self).__name__.lower()

    def displayName(self) -> str:
        return tr(self.title)

    def groupId(self) -> str:
        return self.section

    def group(self) -> str:
        return tr(GROUPS[self.section])

    def shortHelpString(self) -> str:
        return "\n".join(escape(paragraph, quote=False) for paragraph in tr(self.summary).split("\n\n"))

    def icon(self) -> QIcon:
        return QIcon(str(RESOURCES / "icons" / "sebeke.svg"))

    def createInstance(self) -> Job:
        return type(self)()

    def initAlgorithm(self, configuration: Any = None) -> None:
        for parameter in self.declare():
            self.addParameter(parameter)
        for sink in self.sinks:
            self.addParameter(
                QgsProcessingParameterFeatureSink(
                    sink.key,
                    tr(sink.label),
                    _SINK_TYPES[sink.shape],
                    None,
                    not sink.required,
                    sink.by_default,
                )
            )
        for name, label in self.results.items():
            self.addOutput(QgsProcessingOutputNumber(name, tr(label)))
        for name, label in self.switches.items():
            self.addOutput(QgsProcessingOutputBoolean(name, tr(label)))

    def checkParameterValues(self, parameters: dict[str, Any], context: Any) -> Any:
        """QGIS cannot open every CSV file that we can read, so a stand-in takes its place in the check."""
        checked = dict(parameters)
        for name, value in parameters.items():
            is_source = isinstance(self.parameterDefinition(name), QgsProcessingParameterFeatureSource)
            if (
                is_source
                and isinstance(value, str)
                and value.lower().endswith(TEXT_TABLES)
                and Path(value).is_file()
            ):
                checked[name] = QgsVectorLayer("None", name, "memory")
        return super().checkParameterValues(checked, context)

    def prepareAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> bool:
        """Runs on the main thread, the only one that may touch the project's layers."""
        self.locations = {
            item.name(): source_location(self, parameters, item.name(), context)
            for item in self.parameterDefinitions()
            if isinstance(item, QgsProcessingParameterFeatureSource) or item.name() == "DEM"
        }
        self.layer_lists = {
            item.name(): [
                Snapshot(layer)
                for layer in self.parameterAsLayerList(parameters, item.name(), context)
                if hasattr(layer, "fields")
            ]
            for item in self.parameterDefinitions()
            if isinstance(item, QgsProcessingParameterMultipleLayers)
        }
        self.raster = None
        if self.parameterDefinition("DEM") and not compat.is_unset(parameters.get("DEM")):
            dem = self.parameterAsRasterLayer(parameters, "DEM", context)
            if dem is None or not dem.isValid():
                raise QgsProcessingException(self.invalidRasterError(parameters, "DEM"))
            self.raster = Raster(dem.name(), dem.crs(), dem.dataProvider().clone())
        return True

    def processAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> dict[str, Any]:
        with collector_paused() if self.is_one_pass else nullcontext():
            return self._process(parameters, context, feedback)

    def _process(self, parameters: dict[str, Any], context: Any, feedback: Any) -> dict[str, Any]:
        def report(share: float) -> bool:
            feedback.setProgress(100 * share)
            return bool(feedback.isCanceled())

        log = Log(Progress(report if feedback else None))
        given = Given(self, parameters, context, log)
        wanted = [
            sink for sink in self.sinks if sink.required or not compat.is_unset(parameters.get(sink.key))
        ]
        try:
            destinations = [item.name() for item in self.destinationParameterDefinitions()]
            check_destinations(
                (_destination(parameters.get(key), context) for key in destinations), self.locations.values()
            )
            outcome = self.execute(given, log.part(0, 0.95))
            if FINDINGS in wanted:
                outcome.tables["findings"] = findings_table(log.findings, outcome.tables, tr)
            results = self._write(wanted, outcome, given, parameters, context)
        except SebekeError as error:
            raise QgsProcessingException(error.render(tr)) from None
        finally:
            self.raster, self.layer_lists = None, {}
            for message in log.notes if feedback else ():
                feedback.pushInfo(message.render(tr))
            for message in log.warnings if feedback else ():
                feedback.pushWarning(message.render(tr))
        # QGIS skips the post-processing of a cancelled task, which would drop the best design so far.
        keep = getattr(self.provider(), "keep_cancelled", None)
        if keep and feedback and feedback.isCanceled():
            for sink, destination in self._written.items():
                keep(destination, sink.style, context)
        if feedback:
            feedback.setProgress(100)
        declared = {output.name() for output in self.outputDefinitions()}
        return results | {
            name.upper(): value for name, value in outcome.values.items() if name.upper() in declared
        }

    @collector_paused()
    def _write(
        self, sinks: list[Sink], outcome: Outcome, given: Given, parameters: dict[str, Any], context: Any
    ) -> dict[str, Any]:
        """Everything is made ready first, and a cancel no longer counts, so that no output is left
        half-written.
        """
        ready = {
            sink: prepare_table(outcome.tables[sink.name], given.workspace.first, self.output_crs, sink.shape)
            for sink in sinks
            if sink.name in outcome.tables
        }
        paths = [file_and_table(_destination(parameters.get(sink.key), context))[0] for sink in ready]
        new_files = [path for path in paths if path and not path.exists()]
        files = _made_files(outcome, given)
        new_files += [path for path, _content in files.values() if not path.exists()]
        self._written = {}
        try:
            for path, content in files.values():
                write_file(path, content)
            for sink, layer in ready.items():
                self._written[sink] = self._fill(sink, layer, parameters, context)
        except (SebekeError, QgsProcessingException):
            for path in new_files:
                for part in (
                    (".shp", ".shx", ".dbf", ".prj", ".cpg") if path.suffix == ".shp" else (path.suffix,)
                ):
                    with suppress(OSError):
                        path.with_suffix(part).unlink()
            raise
        return {sink.key: destination for sink, destination in self._written.items()} | {
            key: str(path) for key, (path, _content) in files.items()
        }

    def _fill(self, sink: Sink, layer: Prepared, parameters: dict[str, Any], context: Any) -> str:
        writer, destination = self.parameterAsSink(
            parameters, sink.key, context, layer.fields, layer.wkb_type, layer.crs
        )
        if writer is None:
            raise QgsProcessingException(self.invalidSinkError(parameters, sink.key))
        written = (
            all(map(writer.addFeature, layer.each_feature(), repeat(compat.FAST_INSERT)))
            and writer.flushBuffer()
        )
        reason = writer.lastError()
        del writer  # Closes the file, which the next output may share.
        if not written:
            raise SebekeError(
                Message("NOT_WRITTEN", "{file} cannot be written: {reason}", file=destination, reason=reason)
            )
        if not layer.crs.isValid() and (in_memory := context.getMapLayer(destination)):
            in_memory.setCrs(layer.crs)  # QGIS 3.22 would call it WGS 84.
        return str(destination)

    def postProcessAlgorithm(self, context: Any, feedback: Any) -> dict[str, Any]:
        style = getattr(self.provider(), "style_output", None)
        for sink, destination in self._written.items():
            if style and sink.style:
                style(destination, sink.style, context)
        return {}


def _made_files(outcome: Outcome, given: Given) -> dict[str, tuple[Path, str | bytes]]:
    files = {}
    for name, make in outcome.files.items():
        key = "OUTPUT" if name == "output" else f"OUTPUT_{name.upper()}"
        if path := given.output_file(key):
            files[key] = (path, make(path.suffix.lower(), given.translate()))
    return files


def _destination(value: Any, context: Any) -> str:
    if hasattr(value, "sink"):
        value = value.sink
    if hasattr(value, "valueAsString"):
        value = value.valueAsString(context.expressionContext())[0]
    return value if isinstance(value, str) else ""
