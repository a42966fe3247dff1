"""What the panel's pages share: the state, the runner, and the steps of designing and checking."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QObject, pyqtSignal
from qgis.PyQt.QtWidgets import QWidget

from ...core.base.messages import format_text
from ...processing_provider.compat import tr
from ..styles.common import has_field
from .running import Run, Runner
from .state import DATA, Alternative, State
from .storage import Storage
from .summary import summarise

_CHECKING = ("checkcompliance", "sizepipes")
"""The algorithms whose results carry a verdict on every limit."""


class Workbench(QObject):
    designed = pyqtSignal()
    said = pyqtSignal(str)
    refused = pyqtSignal(str)
    wrote = pyqtSignal(str)

    def __init__(self, iface: Any, window: QWidget) -> None:
        super().__init__(window)
        self.iface, self.window, self.project = iface, window, QgsProject.instance()
        self.state = State(self.project, self)
        self.runner = Runner(self.project, window)
        self.storage = Storage(self.state)
        self.project.projectSaved.connect(self._on_saved)
        self.project.cleared.connect(self._on_cleared)

    def close(self) -> None:
        self.runner.abandon()
        self.state.close()
        self.project.projectSaved.disconnect(self._on_saved)
        self.project.cleared.disconnect(self._on_cleared)

    def _on_saved(self) -> None:
        self.storage.keep_all()

    def _on_cleared(self) -> None:
        self.runner.abandon()
        self.storage.keep_all()
        self.said.emit("")

    def run(self, name: str, parameters: dict[str, Any], then: Callable[[Run], None]) -> None:
        """`then` is called only if the run succeeds."""
        self.runner.start(name, parameters, lambda run: then(run) if run.succeeded else None)

    def design(self, name: str = "designproject") -> None:
        """Each design is a new alternative."""
        state = self.state
        state.settle_layers()
        item = state.new_design()
        if name == "designproject":
            item.implied = {"POPULATION": None}  # The run says which.
        streets, edits = state.layer("PIPES"), state.edit_count

        def end(run: Run) -> None:
            if not run.succeeded:
                state.discard(item)
                return
            self.storage.show(item, run.results)
            if item.is_project:
                item.implied = {"POPULATION": run.results["POPULATION"]}
                # Streets in which the pipes were placed are also the roads of their check.
                if has_field(state.result(item, "PIPES"), "room_mm") and not has_field(streets, "room_mm"):
                    item.implied["ROADS"] = streets.id()
            basis = state.basis(item) | {"dates": dates}
            self._record(item, basis, state.edit_count != edits, run.results.get("TOTAL_COST"))
            self.select(item.key)
            self.designed.emit()

        dates = state.basis(item)["dates"]
        self.runner.start(name, state.parameters(name) | self.storage.destinations(item, name), end)

    def check(self, item: Alternative, then: Callable[[], None] | None = None) -> None:
        self.state.settle_layers()
        self._revise(item, "checkcompliance", self.state.check_parameters(item), then)

    def change(self, item: Alternative, name: str) -> None:
        """Put a design through an algorithm that alters it, and check what comes out."""
        then = None if name in _CHECKING else lambda: self.check(item)
        self._revise(item, name, self.state.parameters(name, item), then)

    def when_checked(self, item: Alternative, then: Callable[[], None]) -> None:
        """Nothing is drawn or delivered from results that are out of date."""
        if self.state.is_up_to_date(item):
            then()
        else:
            self.check(item, then)

    def deliver(self, name: str, parameters: dict[str, Any], path: Path) -> None:
        """Write a file from the current alternative."""
        item = self.state.current
        self.when_checked(
            item,
            lambda: self.run(
                name, self.state.parameters(name, item) | parameters, lambda _run: self.wrote.emit(str(path))
            ),
        )

    def select(self, key: str) -> None:
        """Make an alternative the current one, and the only one that the map shows."""
        for item in self.state.alternatives():
            if (group := self.state.group_of(item)) is not None:
                group.setItemVisibilityChecked(item.key == key)
                group.setExpanded(item.key == key)
        self.state.select(key)

    def zoom_to(self, layer: Any, margin: float = 1.1) -> None:
        canvas = self.iface.mapCanvas()
        extent = canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent())
        extent.scale(margin)
        canvas.setExtent(extent)
        canvas.refresh()

    def _revise(
        self, item: Alternative, name: str, parameters: dict[str, Any], then: Callable[[], None] | None
    ) -> None:
        if self.runner.is_busy:
            return
        # A design's layers are replaced by the results, so edits are saved first and barred meanwhile.
        own = [] if item.key == DATA else [self.state.result(item, key) for key in ("PIPES", "NODES")]
        in_edit = [layer for layer in own if layer.isEditable()]
        for layer in in_edit:
            if not layer.commitChanges():
                reason = " ".join(layer.commitErrors())
                self.refused.emit(
                    format_text(
                        tr("The edits to {layer} cannot be saved: {reason}"),
                        layer=layer.name(),
                        reason=reason,
                    )
                )
                return
        for layer in own:
            layer.setReadOnly(True)
        edits, own_ids, edit_ids = self.state.edit_count, [x.id() for x in own], {x.id() for x in in_edit}
        basis = self.state.basis(item) if name in _CHECKING else {}

        def price(run: Run) -> None:
            """A whole project's bill follows its pipes."""
            if not (run.succeeded and item.is_project and name in _CHECKING):
                end(run)
                return
            checked = {key: run.results[f"OUTPUT_{key}"] for key in ("PIPES", "NODES")}
            wanted = self.state.bill_parameters(item) | checked | self.storage.bill_destination(run.results)
            self.runner.start("quantities", wanted, lambda priced: end(run, priced.results), completes=run)

        def end(run: Run, bill: dict[str, Any] | None = None) -> None:
            if run.succeeded:
                self.storage.show(item, run.results | (bill or {}))
                self._record(item, basis, self.state.edit_count != edits, (bill or {}).get("COST"))
            for layer in (x for x in map(self.project.mapLayer, own_ids) if x is not None):
                layer.setReadOnly(False)
                if layer.id() in edit_ids:
                    layer.startEditing()
            if run.succeeded:
                self.select(self.state.current.key)
                if then is not None:
                    then()

        self.runner.start(name, parameters | self.storage.destinations(item, name), price)

    def _record(
        self, item: Alternative, basis: dict[str, Any], edited: bool, total_cost: float | None
    ) -> None:
        item.summary = summarise(
            *(self.state.result(item, name) for name in ("PIPES", "NODES", "FINDINGS", "CHECKS"))
        ) | {"total_cost": total_cost}
        item.basis, item.edited = basis, edited
