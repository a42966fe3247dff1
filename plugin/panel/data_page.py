"""The Data page: which layer is what, and starting from nothing."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsVectorLayer
from qgis.gui import QgsFileWidget, QgsProjectionSelectionWidget
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QWidget

from ...core.sizing.search import EFFORTS
from ...processing_provider.compat import tr
from ...processing_provider.empty_layers import EMPTY_LAYERS, usual_crs
from .. import sample_town
from ..output_styling import add_styles, enable_snapping
from .roles import ROLE_MARK
from .running import Run
from .state import DATA
from .widgets import button, column, folded, layer_form, more_tools, note, row, settings_form
from .workbench import Workbench


class NewProjectDialog(QDialog):
    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench.window)
        self.setWindowTitle(tr("New project"))
        self.setMinimumWidth(480)
        self.file, self.crs = QgsFileWidget(), QgsProjectionSelectionWidget()
        self.file.setStorageMode(QgsFileWidget.StorageMode.SaveFile)
        self.file.setFilter("GeoPackage (*.gpkg)")
        self.file.setConfirmOverwrite(False)
        self.crs.setCrs(usual_crs(bench.project))
        choices = QDialogButtonBox.StandardButton
        self.buttons = QDialogButtonBox(choices.Ok | choices.Cancel)
        self.buttons.button(choices.Ok).setText(tr("Create"))
        self.buttons.button(choices.Cancel).setText(tr("Cancel"))
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        self.buttons.button(choices.Ok).setEnabled(False)
        self.file.fileChanged.connect(lambda path: self.buttons.button(choices.Ok).setEnabled(bool(path)))
        form = QFormLayout()
        form.addRow(tr("New GeoPackage"), self.file)
        form.addRow(tr("Coordinate system"), self.crs)
        hint = note(tr("Empty layers of pipes, nodes, roads, sewers and manholes, ready for drawing."))
        column(self, hint, form, self.buttons)


class DataPage(QWidget):
    def __init__(self, bench: Workbench, go_on: Callable[[], None]) -> None:
        super().__init__()
        self._bench, self._go_on = bench, go_on
        state = bench.state
        column(
            self,
            row(
                button("sample", tr("Load sample town"), self.load_sample_town),
                button("new", tr("New project") + "…", self.new_project),
            ),
            layer_form(state, ("PIPES", "NODES", "DEM", "CONSUMERS", "ROADS", "SEWERS", "MANHOLES", "MODEL")),
            note(
                tr(
                    "A design needs streets and a terrain model. Give tanks and sources if you have them, "
                    "with their water level in level_m."
                )
            ),
            folded(
                tr("Other utilities"),
                layer_form(state, ("GAS", "POWER", "TELECOM")),
                settings_form(state, "designnetwork", ("NO_SEWERS", "NO_GAS", "NO_POWER", "NO_TELECOM")),
            ),
            folded(
                tr("Data cleaning"),
                settings_form(
                    state, "designnetwork", ("TOLERANCE", "CROSSINGS", "DIAMETER_UNIT", "FIELD_MAP")
                ),
            ),
            None,
            row(
                button("find", tr("Find the layers"), state.forget_layers),
                more_tools(bench, ("prepare", "exchange"), on_results=False),
            ),
        )

    def load_sample_town(self) -> None:
        bench, state = self._bench, self._bench.state
        layers = sample_town.load(bench.project)
        self._adopt(layers)
        state.set("POPULATION", sample_town.population())
        state.set("EFFORT", EFFORTS.index("quick"))
        bench.iface.mapCanvas().setDestinationCrs(bench.project.crs())
        bench.zoom_to(layers["PIPES"], 1.4)
        bench.said.emit(tr("The sample town is loaded. Click Design project."))
        self._go_on()

    def new_project(self) -> None:
        dialog = NewProjectDialog(self._bench)

        def create() -> None:
            path = Path(dialog.file.filePath())
            path = path if path.suffix.lower() == ".gpkg" else path.with_name(f"{path.name}.gpkg")
            parameters = {"OUTPUT": str(path), "CRS": dialog.crs.crs(), "ADD_LAYERS": False}
            self._bench.run("newproject", parameters, self._open_project)

        dialog.accepted.connect(create)
        dialog.finished.connect(dialog.deleteLater)
        dialog.open()

    def _open_project(self, run: Run) -> None:
        project, path = self._bench.project, Path(run.results["OUTPUT"])
        is_first = not project.mapLayers()
        group, layers = project.layerTreeRoot().insertGroup(0, path.stem), {}
        for name, spec in EMPTY_LAYERS.items():
            layer = layers[name.upper()] = QgsVectorLayer(f"{path}|layername={name}", tr(spec.title), "ogr")
            add_styles(layer, spec.style)
            layer.setCustomProperty(ROLE_MARK, name.upper())
            project.addMapLayer(layer, False)
            group.insertLayer(0, layer).setExpanded(False)
        if is_first:
            # QGIS gives a project its first layer's CRS once the events have been handled.
            QgsApplication.processEvents()
            project.setCrs(layers["PIPES"].crs())
        enable_snapping(project)
        self._adopt(layers)
        self._bench.iface.setActiveLayer(layers["PIPES"])
        self._bench.said.emit(
            tr("Draw the pipes, and a tank with its water level among the nodes. Snapping is on.")
        )

    def _adopt(self, layers: dict[str, Any]) -> None:
        """Work on these layers from now on."""
        state = self._bench.state
        state.chosen = {
            role: layer.id() for layer in layers.values() for role in layer.customProperty(ROLE_MARK).split()
        }
        state.look_again()
        self._bench.select(DATA)
