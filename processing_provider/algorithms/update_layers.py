"""Write results back into a layer."""

from __future__ import annotations

from typing import Any

from qgis import utils
from qgis.core import (
    QgsProcessingOutputVectorLayer,
    QgsProcessingParameterField,
    QgsProcessingParameterVectorLayer,
)
from qgis.PyQt.QtCore import QCoreApplication, QThread

from ...core.base.messages import Message, SebekeError
from ...core.base.messages import translatable as _
from ...core.records.write_back.planner import SPLIT_CHOICES, UpdateOptions, plan_update
from ...core.tables.field_map import FieldMap
from ...core.tables.outcome import Log, Outcome
from .. import compat, write_back
from .. import parameters as p
from ..compat import tr
from ..given import Given, source_location
from ..job import Job, Sink
from ..layer_edits import LayerEdits, check_constraints, read_target

_SAVING = ("auto", "unsaved", "save")


class UpdateLayers(Job):
    title = _("Write results back")
    section = "deliver"
    summary = _(
        "Writes the chosen fields of a result layer into your own layer, matched by id. Either all is "
        "written or nothing is: a read-only layer, a broken constraint or a cancel leaves the data as it "
        "was.\n\n"
        "In the QGIS window the changes are left unsaved, as one step that Undo takes back. Elsewhere they "
        "are saved, unless the layer is being edited.\n\n"
        "A pipe that was split gets the sum of its pieces' lengths, losses and costs, and the worst of "
        "their other results; or it is split in your layer too. A field such as dn_mm goes to your own name "
        "for it, such as CAP."
    )
    sinks = [Sink("changes", _("What changed"))]
    results = {
        "CHANGED": _("Number of features changed"),
        "ADDED": _("Number of features added"),
        "UNMATCHED": _("Number of results without a feature"),
    }

    def flags(self) -> Any:
        return super().flags() | compat.NO_THREADING

    def declare(self) -> list[p.Parameter]:
        self.addOutput(QgsProcessingOutputVectorLayer("LAYER", tr("Updated layer")))
        fields = QgsProcessingParameterField(
            "FIELDS",
            tr("Fields to write (by default the calculated results)"),
            None,
            "RESULTS",
            allowMultiple=True,
            optional=True,
        )
        pieces = [tr("Combine the pieces' results"), tr("Split the features too")]
        saving = [tr("Unsaved in the QGIS window, else saved"), tr("Leave unsaved"), tr("Save at once")]
        return [
            p.layer("RESULTS", tr("Results"), compat.ANY_TABLE),
            QgsProcessingParameterVectorLayer(
                "TARGET", tr("Your layer, which will be changed"), [compat.ANY_TABLE]
            ),
            fields,
            p.choice("SPLIT", tr("Pipes that were split"), pieces),
            p.switch("GEOMETRY", tr("Write the geometry too"), False),
            p.switch("ADD_FIELDS", tr("Add the fields that your layer lacks"), True),
            p.switch("ADD_FEATURES", tr("Add the features that your layer lacks"), False),
            *p.advanced(
                p.field("RESULT_ID", tr("Id field of the results"), "RESULTS"),
                p.field("TARGET_ID", tr("Id field of your layer"), "TARGET"),
                p.explained(
                    p.text("FIELD_MAP", tr("Field mapping")),
                    tr("Where results go in your layer, such as: dn_mm=SIZE; flow_ls=DEBI."),
                ),
                p.choice("SAVE", tr("Saving"), saving),
            ),
        ]

    def prepareAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> bool:
        ready = super().prepareAlgorithm(parameters, context, feedback)
        self.locations["TARGET"] = source_location(self, parameters, "TARGET", context)
        self._target = self.parameterAsVectorLayer(parameters, "TARGET", context)
        self._fields = [name for name in compat.chosen_fields(self, parameters, "FIELDS", context) if name]
        return ready

    def execute(self, given: Given, log: Log) -> Outcome:
        layer, self._target = self._target, None
        if QThread.currentThread() != QCoreApplication.instance().thread():
            raise SebekeError(
                Message("WRONG_THREAD", "This changes a layer, so it cannot run in the background.")
            )
        if layer is None or not layer.isValid():
            raise SebekeError(
                Message(
                    "NO_LAYER",
                    "Choose a layer for “{parameter}”.",
                    parameter=self.parameterDefinition("TARGET").description(),
                )
            )
        target, ids = read_target(layer, given.workspace)
        options = UpdateOptions(
            self._fields,
            given.text("RESULT_ID"),
            given.text("TARGET_ID"),
            FieldMap.parse(given.text("FIELD_MAP")),
            given.choice("SPLIT", SPLIT_CHOICES),
            given.switch("GEOMETRY"),
            given.switch("ADD_FIELDS"),
            given.switch("ADD_FEATURES"),
        )
        plan = plan_update(given.table("RESULTS"), target, log.part(0, 0.3), options)
        edits = LayerEdits.of(plan, ids, layer, log)
        write_back.check_writable(layer, edits)
        check_constraints(layer, edits)
        if plan.edits or plan.new_fields:
            _carry_out(layer, edits, given, log.part(0.3, 1))
        outcome = plan.outcome(log)
        in_project = given.context.project() and given.context.project().mapLayer(layer.id())
        outcome.values["layer"] = layer.id() if in_project else layer.source()
        return outcome


def _carry_out(layer: Any, edits: LayerEdits, given: Given, log: Log) -> None:
    saving, project = given.choice("SAVE", _SAVING), given.context.project()
    if layer.isEditable() and saving == "save":
        raise SebekeError(
            Message(
                "BEING_EDITED",
                "{layer} is being edited. Stop editing first, or leave the changes unsaved.",
                layer=layer.name(),
            )
        )
    if saving == "unsaved" and given.context.temporaryLayerStore().mapLayer(layer.id()):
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
