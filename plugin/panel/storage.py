"""Where results are kept, and putting them on the map.

Each run writes a GeoPackage of its own, so a failed or cancelled run cannot harm the last result.
"""

from __future__ import annotations

import tempfile
from contextlib import suppress
from itertools import count
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsDataProvider, QgsDataSourceUri, QgsProject, QgsVectorLayer

from ...core.base.messages import translatable as _
from ...processing_provider.compat import tr
from ...processing_provider.layers_out import file_and_table
from ..output_styling import add_styles
from .roles import RESULT_MARK
from .state import DATA, Alternative, State

_LAYERS = {
    "PIPES": (_("Pipes"), "diameter"),
    "NODES": (_("Nodes"), "pressure"),
    "FINDINGS": (_("Findings"), "findings"),
    "CHECKS": (_("Checks"), "checks"),
}


def data_file(layer: Any) -> Path | None:
    return file_and_table(layer.source())[0] if layer is not None else None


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

    def destinations(self, item: Alternative) -> dict[str, str]:
        folder, stem = self.folder(), "check" if item.key == DATA else f"design_{item.key}"
        paths = (folder.resolve() / f"{stem}_{revision}.gpkg" for revision in count(1))
        path = next(path for path in paths if not path.exists() and path not in self._unsaved)
        self._unsaved.add(path)
        outputs = {}
        for name in _LAYERS:
            table = QgsDataSourceUri()
            table.setDatabase(str(path))
            table.setDataSource("", name.lower(), "" if name == "CHECKS" else "geom")
            outputs[f"OUTPUT_{name}"] = f"ogr:{table.uri()}"
        return outputs

    def show(self, item: Alternative, results: dict[str, Any]) -> None:
        """Layers that are on the map already stay the same layers, so that layouts and joins keep them."""
        state, superseded = self._state, data_file(self._state.result(item, "PIPES"))
        group = state.group_of(item)
        if group is None:
            title = tr("Check of the data") if item.key == DATA else state.name_of(item)
            group = state.project.layerTreeRoot().insertGroup(0, title)
            group.setExpanded(False)  # As the layer tree shows it; selecting the alternative opens it.
        for name, (title, style) in _LAYERS.items():
            source, layer = results[f"OUTPUT_{name}"], state.result(item, name)
            if layer is None:
                options = QgsVectorLayer.LayerOptions(False)
                options.skipCrsValidation = True
                layer = QgsVectorLayer(source, tr(title), "ogr", options)
                layer.setCustomProperty(RESULT_MARK, True)
                add_styles(layer, style)
                state.project.addMapLayer(layer, False)
                group.insertLayer(0, layer).setExpanded(name == "PIPES")
                item.layers[name] = layer.id()
            else:
                layer.removeSelection()
                layer.setDataSource(source, layer.name(), "ogr", QgsDataProvider.ProviderOptions())
                add_styles(layer, style, keep_choice=True)
            # An edit to a copy would be lost at the next check.
            layer.setReadOnly(item.key == DATA or name in ("FINDINGS", "CHECKS"))
        if superseded in self._unsaved:
            for suffix in ("", "-wal", "-shm"):
                with suppress(OSError):
                    Path(f"{superseded}{suffix}").unlink()
