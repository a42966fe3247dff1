"""Where results are kept, and putting them on the map.

Each run writes a GeoPackage of its own, so a failed or cancelled run cannot harm the last result.
"""

from __future__ import annotations

import tempfile
from contextlib import suppress
from itertools import count
from pathlib import Path
from typing import Any, cast

from qgis.core import (
    QgsApplication,
    QgsDataProvider,
    QgsDataSourceUri,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from ...core.jobs.design import design_project
from ...core.jobs.spec import Sink
from ...processing_provider.compat import tr
from ...processing_provider.layers_out import file_and_table
from ..output_styling import add_styles
from .roles import RESULT_MARK
from .running import algorithm
from .state import DATA, Alternative, State

_SINKS = {sink.name.upper(): sink for sink in design_project.JOB.sinks}
"""All that an alternative may hold."""
_ON_TOP = ("nodes", "findings")


def stacking(sink: Sink) -> int:
    """From the bottom up: areas, the pipes, other features, what is flagged, and the tables."""
    if sink.name in _ON_TOP:
        return 3 + _ON_TOP.index(sink.name)
    return 1 if sink.name == "pipes" else {"polygon": 0, "table": 5}.get(sink.shape, 2)


def _destination(path: Path, name: str) -> str:
    table = QgsDataSourceUri()
    table.setDatabase(str(path))
    table.setDataSource("", name.lower(), "" if _SINKS[name].shape == "table" else "geom")
    return f"ogr:{table.uri()}"


def data_file(layer: Any) -> Path | None:
    return file_and_table(layer.source())[0] if layer is not None else None


def _file_of(results: dict[str, Any]) -> Path:
    return cast(Path, file_and_table(results["OUTPUT_PIPES"])[0])


def _opened(source: str, title: str) -> Any:
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    return QgsVectorLayer(source, title, "ogr", options)


class Storage:
    def __init__(self, state: State) -> None:
        self._state = state
        self._unsaved: set[Path] = set()
        """Files that no saved project can refer to, and that may go once they are superseded."""
        self._spare_folder: Path | None = None

    def keep_all(self) -> None:
        self._unsaved, self._spare_folder = set(), None

    def folder(self) -> Path:
        """Beside the project or, until that is saved, in the QGIS profile."""
        project: QgsProject = self._state.project
        if project.absoluteFilePath():
            with suppress(OSError):
                beside = Path(project.absolutePath()) / f"{project.baseName()}_sebeke"
                beside.mkdir(exist_ok=True)
                return beside
        if self._spare_folder is None or not self._spare_folder.is_dir():
            home = Path(QgsApplication.qgisSettingsDirPath()) / "sebeke"
            home.mkdir(parents=True, exist_ok=True)
            self._spare_folder = Path(tempfile.mkdtemp(prefix="results_", dir=home))
        return self._spare_folder

    def destinations(self, item: Alternative, algorithm_id: str) -> dict[str, str]:
        folder, stem = self.folder(), "check" if item.key == DATA else f"design_{item.key}"
        paths = (folder.resolve() / f"{stem}_{revision}.gpkg" for revision in count(1))
        path = next(path for path in paths if not path.exists() and path not in self._unsaved)
        self._unsaved.add(path)
        return {
            sink.key: _destination(path, name)
            for name, sink in _SINKS.items()
            if algorithm(algorithm_id).parameterDefinition(sink.key) is not None
            and (item.is_project or name != "FITTINGS")
        }

    def bill_destination(self, results: dict[str, Any]) -> dict[str, str]:
        return {"OUTPUT_QUANTITIES": _destination(_file_of(results), "QUANTITIES")}

    def _carried_over(self, item: Alternative, results: dict[str, Any]) -> dict[str, str]:
        """Copies the map layers that this run did not make, such as the tank sites, into its file."""
        path, copies = _file_of(results), {}
        for name, sink in _SINKS.items():
            layer = self._state.result(item, name)
            if sink.key in results or sink.shape == "table" or layer is None:
                continue
            options = QgsVectorFileWriter.SaveVectorOptions()
            options.driverName, options.layerName = "GPKG", name.lower()
            options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
            # Opened afresh, since the user may have filtered the layer or joined fields to it.
            whole = _opened(f"{data_file(layer)}|layername={name.lower()}", name)
            error = QgsVectorFileWriter.writeAsVectorFormatV3(
                whole, str(path), self._state.project.transformContext(), options
            )[0]
            if error == QgsVectorFileWriter.WriterError.NoError:
                copies[sink.key] = f"{path}|layername={name.lower()}"
        return copies

    def show(self, item: Alternative, results: dict[str, Any]) -> None:
        """Layers that are on the map already stay the same layers, so that layouts and joins keep them."""
        state, superseded = self._state, data_file(self._state.result(item, "PIPES"))
        group = state.group_of(item)
        if group is None:
            title = tr("Check of the data") if item.key == DATA else state.name_of(item)
            group = state.project.layerTreeRoot().insertGroup(0, title)
            group.setExpanded(False)  # As the layer tree shows it; selecting the alternative opens it.
        results = results | self._carried_over(item, results)
        for name, sink in sorted(_SINKS.items(), key=lambda pair: stacking(pair[1])):
            layer = state.result(item, name)
            source, style = results.get(sink.key), sink.style
            if source is None:
                if layer is not None and sink.shape == "table":  # It would be out of date.
                    state.project.removeMapLayer(item.layers.pop(name))
                continue
            if layer is None:
                layer = _opened(source, tr(sink.label))
                layer.setCustomProperty(RESULT_MARK, True)
                if style:
                    add_styles(layer, style)
                state.project.addMapLayer(layer, False)
                group.insertLayer(0, layer).setExpanded(name == "PIPES")
                item.layers[name] = layer.id()
            else:
                layer.removeSelection()
                layer.setDataSource(source, layer.name(), "ogr", QgsDataProvider.ProviderOptions())
                if style:
                    add_styles(layer, style, keep_choice=True)
            # An edit to a copy would be lost at the next check.
            layer.setReadOnly(item.key == DATA or name not in ("PIPES", "NODES"))
        if superseded in self._unsaved and superseded not in {
            data_file(state.result(item, name)) for name in _SINKS
        }:
            for suffix in ("", "-wal", "-shm"):
                with suppress(OSError):
                    Path(f"{superseded}{suffix}").unlink()
