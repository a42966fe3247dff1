"""A job as a Processing algorithm: it declares the parameters, runs the job, and writes what that returns."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import nullcontext, suppress
from html import escape
from itertools import repeat
from pathlib import Path
from typing import Any, cast

from qgis.core import QgsProcessing, QgsProcessingAlgorithm, QgsProcessingException, QgsVectorLayer
from qgis.PyQt.QtGui import QIcon

from ..core.base.messages import Message, SebekeError
from ..core.base.progress import Progress
from ..core.jobs.arguments import Arguments, ignored
from ..core.jobs.parameters import Choice, EditedLayer, Ids, Layer, Multipliers, Number, OutputFolder, Switch
from ..core.jobs.shared.outputs import FINDINGS
from ..core.jobs.spec import GROUPS, Job, Sink
from ..core.network.results import findings_table
from ..core.standards.verdict import checks_table
from ..core.tables.files import RESOURCES, TEXT_TABLES, make_folder, write_file
from ..core.tables.outcome import Folder, Log, Outcome
from ..core.tables.table import collector_paused
from . import compat
from .compat import tr
from .definitions import parameter_definitions, sink_definition, value_definition
from .door import ProcessingDoor
from .layers_out import Prepared, check_destinations, file_and_table, prepare_table
from .plain_values import plain, plain_values
from .printout import Printout
from .sources import Sources

_WKB_NAMES = {"point": "Point", "line": "LineString", "polygon": "Polygon", "table": ""}


class Algorithm(QgsProcessingAlgorithm):
    def __init__(self, job: Job) -> None:
        super().__init__()
        self.job = job
        self._sources = Sources()
        self._written: dict[Sink, str] = {}
        self._to_print: list[Printout] = []

    def execute(self, given: Arguments, log: Log) -> Outcome:
        if self.job.run is None:
            raise NotImplementedError(self.job.name)
        return self.job.run(given, log)

    def name(self) -> str:
        return self.job.id

    def displayName(self) -> str:
        return tr(self.job.title)

    def groupId(self) -> str:
        return self.job.group

    def group(self) -> str:
        return tr(GROUPS[self.job.group])

    def shortHelpString(self) -> str:
        return "\n".join(escape(paragraph, quote=False) for paragraph in tr(self.job.help).split("\n\n"))

    def icon(self) -> QIcon:
        return QIcon(str(RESOURCES / "icons" / "sebeke.svg"))

    def createInstance(self) -> Algorithm:
        return type(self)(self.job)

    def flags(self) -> Any:
        edits_a_layer = any(isinstance(item, EditedLayer) for item in self.job.parameters)
        return super().flags() | compat.NO_THREADING if edits_a_layer else super().flags()

    def initAlgorithm(self, configuration: Any = None) -> None:
        for parameter in self.job.processing_parameters:
            for definition in parameter_definitions(parameter):
                self.addParameter(definition)
        for sink in self.job.sinks:
            self.addParameter(sink_definition(sink))
        for value in self.job.values:
            self.addOutput(value_definition(value))

    def checkParameterValues(self, parameters: dict[str, Any], context: Any) -> Any:
        """The job judges plain values, as it does for the API, and QGIS the layers.

        A stand-in takes the place of a layer that the job can do without, or reads better than QGIS.
        """
        parameters = plain_values(self.job, parameters)
        checked = dict(parameters)
        for name, item in self.job.declared.items():
            value = parameters.get(name)
            if isinstance(item, Number | Switch | Choice | Ids | Multipliers):
                checked.pop(name, None)
            if not isinstance(item, Layer) or isinstance(item, EditedLayer):
                continue
            is_text = isinstance(value, str) and value.lower().endswith(TEXT_TABLES) and Path(value).is_file()
            if is_text or (item.scripts_may_omit and compat.is_unset(value)):
                checked[name] = QgsVectorLayer("None", name, "memory")
        accepted, reason = super().checkParameterValues(checked, context)
        try:
            Arguments(self.job.declared, ProcessingDoor(self, parameters, context, Sources(), Log()))
        except SebekeError as error:
            return False, error.render(tr)
        return accepted, reason

    def prepareAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> bool:
        """Runs on the main thread, the only one that may touch the project's layers."""
        self._sources = Sources.take(self, plain_values(self.job, parameters), context)
        return True

    def processAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> dict[str, Any]:
        with collector_paused() if self.job.is_one_pass else nullcontext():
            return self._process(plain_values(self.job, parameters), context, feedback)

    def _process(self, parameters: dict[str, Any], context: Any, feedback: Any) -> dict[str, Any]:
        def report(share: float) -> bool:
            feedback.setProgress(100 * share)
            return bool(feedback.isCanceled())

        log = Log(Progress(report if feedback else None))
        sources, self._sources = self._sources, Sources()
        door = ProcessingDoor(self, parameters, context, sources, log)
        log.warnings += [
            ignored(self.job.id, name) for name in parameters if self.parameterDefinition(name) is None
        ]
        wanted = [sink for sink in self.job.sinks if sink.required or door.wants(sink.name)]
        try:
            check_destinations(self._destinations(parameters, context), sources.places_read())
            given = Arguments(self.job.declared, door)
            log.warnings += self.job.unused_warnings(given)
            asked = [item for item in self.job.files if isinstance(item, OutputFolder) and given[item.name]]
            share = 0.8 if asked else 0.95
            outcome = self.execute(given, log.part(0, share))
            folders = {
                item.name: outcome.folders[item.file_name](given.translate(), log.part(share, 0.95))
                for item in asked
            }
            if FINDINGS in wanted:
                outcome.tables["findings"] = findings_table(log.findings, outcome.tables, tr)
            if outcome.checks:
                outcome.tables["checks"] = checks_table(outcome.checks, tr)
            results = self._write(wanted, outcome, folders, given, parameters, context)
        except SebekeError as error:
            raise QgsProcessingException(error.render(tr)) from None
        finally:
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
            name.upper(): plain(value) for name, value in outcome.values.items() if name.upper() in declared
        }

    def _destinations(self, parameters: dict[str, Any], context: Any) -> Iterator[str]:
        for definition in self.destinationParameterDefinitions():
            item = self.job.declared.get(definition.name())
            place = _destination(parameters.get(definition.name()), context)
            if not isinstance(item, OutputFolder):
                yield place
            elif place and place != QgsProcessing.TEMPORARY_OUTPUT:
                yield from map(str, item.paths(Path(place)))

    @collector_paused()
    def _write(
        self,
        sinks: list[Sink],
        outcome: Outcome,
        folders: dict[str, Folder],
        given: Arguments,
        parameters: dict[str, Any],
        context: Any,
    ) -> dict[str, Any]:
        """Everything is made ready first, and a cancel no longer counts, so that no output is left
        half-written.
        """
        door = cast(ProcessingDoor, given.door)
        ready = {
            sink: prepare_table(
                outcome.tables[sink.name], door.workspace.first, door.output_crs, _WKB_NAMES[sink.shape]
            )
            for sink in sinks
            if sink.name in outcome.tables
        }
        paths = [file_and_table(_destination(parameters.get(sink.key), context))[0] for sink in ready]
        new_files = [path for path in paths if path and not path.exists()]
        files = _made_files(self.job, outcome, given)
        contents = dict(files.values()) | {
            given[key] / name: content
            for key, folder in folders.items()
            for name, content in folder.files.items()
        }
        new_files += [path for path in contents if not path.exists()]
        self._written, self._to_print = {}, []
        try:
            for key in folders:
                make_folder(given[key])
            for path, content in contents.items():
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
        self._to_print = [
            Printout(given[key] / name, drawing, door.workspace.plane, given.translate())
            for key, folder in folders.items()
            for name, drawing in folder.printed.items()
        ]
        for printout in self._to_print:
            printout.remove_earlier()
        return (
            {sink.key: destination for sink, destination in self._written.items()}
            | {key: str(path) for key, (path, _content) in files.items()}
            | {key: str(given[key]) for key in folders}
        )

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
        waiting, self._to_print = self._to_print, []
        for printout in waiting:
            printout.write(self.provider().layouts, feedback)
        return {}


def _made_files(job: Job, outcome: Outcome, given: Arguments) -> dict[str, tuple[Path, str | bytes]]:
    return {
        item.name: (path, outcome.files[item.file_name](path.suffix.lower(), given.translate()))
        for item in job.files
        if item.file_name in outcome.files and (path := given[item.name])
    }


def _destination(value: Any, context: Any) -> str:
    if hasattr(value, "sink"):
        value = value.sink
    if hasattr(value, "valueAsString"):
        value = value.valueAsString(context.expressionContext())[0]
    return value if isinstance(value, str) else ""
