"""Carrying out a plan of changes on the user's own layer."""

from __future__ import annotations

from typing import Any

from qgis import utils
from qgis.PyQt.QtCore import QCoreApplication, QThread

from ..core.base.messages import Message, SebekeError
from ..core.jobs.parameters import Layer, as_message
from ..core.records.write_back.change_set import Plan
from ..core.tables.outcome import Log, Outcome
from . import write_back
from .layer_edits import LayerEdits, check_constraints, read_target
from .layers_in import Workspace


class LayerEditor:
    def __init__(self, layer: Any, parameter: Layer, workspace: Workspace, context: Any) -> None:
        if QThread.currentThread() != QCoreApplication.instance().thread():
            raise SebekeError(
                Message("WRONG_THREAD", "This changes a layer, so it cannot run in the background.")
            )
        if layer is None or not layer.isValid():
            raise SebekeError(
                Message(
                    "NO_LAYER", "Choose a layer for “{parameter}”.", parameter=as_message(parameter.label)
                )
            )
        self._layer, self._context = layer, context
        self.target, self._ids = read_target(layer, workspace)

    def apply(self, plan: Plan, saving: str, log: Log) -> Outcome:
        layer, project = self._layer, self._context.project()
        edits = LayerEdits.of(plan, self._ids, layer, log)
        write_back.check_writable(layer, edits)
        check_constraints(layer, edits)
        if plan.edits or plan.new_fields:
            _carry_out(layer, edits, saving, self._context, log)
        outcome = plan.outcome(log)
        outcome.values["layer"] = layer.id() if project and project.mapLayer(layer.id()) else layer.source()
        return outcome


def _carry_out(layer: Any, edits: LayerEdits, saving: str, context: Any, log: Log) -> None:
    project = context.project()
    if layer.isEditable() and saving == "save":
        raise SebekeError(
            Message(
                "BEING_EDITED",
                "{layer} is being edited. Stop editing first, or leave the changes unsaved.",
                layer=layer.name(),
            )
        )
    if saving == "unsaved" and context.temporaryLayerStore().mapLayer(layer.id()):
        raise SebekeError(
            Message(
                "NOT_LOADED",
                "{layer} is not in the project, so unsaved changes would be lost. Load it first.",
                layer=layer.name(),
            )
        )
    is_window = hasattr(utils.iface, "inherits") and utils.iface.inherits("QgisInterface")
    on_screen = is_window and project and project.mapLayer(layer.id())
    if not layer.isEditable() and (saving == "save" or (saving == "auto" and not on_screen)):
        write_back.save(layer, edits, log.progress)
        return
    if not layer.isEditable() and write_back.has_transactions(layer):
        write_back.rehearse(layer, edits, log.progress.part(0, 0.5))
    write_back.edit_undoably(layer, edits, log.progress.part(0.5, 1))
    log.warnings.append(
        Message(
            "UNSAVED",
            "{layer}: the changes are not saved yet. Save the layer's edits, or undo them.",
            layer=layer.name(),
        )
    )
