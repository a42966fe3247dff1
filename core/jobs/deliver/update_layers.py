"""Write results back into a layer."""

from __future__ import annotations

from ...base.messages import translatable as _
from ...records.write_back.planner import SPLIT_CHOICES, UpdateOptions, plan_update
from ...tables.field_map import FieldMap
from ...tables.outcome import Log, Outcome
from ..arguments import Arguments
from ..parameters import Choice, EditedLayer, FieldName, FieldNames, Layer, Switch, Text, advanced, labelled
from ..spec import Job, Sink, Value


def run(given: Arguments, log: Log) -> Outcome:
    editor = given.editor("TARGET")
    options = UpdateOptions(
        given["FIELDS"],
        given["RESULT_ID"],
        given["TARGET_ID"],
        FieldMap.parse(given["FIELD_MAP"]),
        given["SPLIT"],
        given["GEOMETRY"],
        given["ADD_FIELDS"],
        given["ADD_FEATURES"],
    )
    plan = plan_update(given.table("RESULTS"), editor.target, log.part(0, 0.3), options)
    return editor.apply(plan, given["SAVE"], log.part(0.3, 1))


JOB = Job(
    name="update_layers",
    title=_("Write results back"),
    group="deliver",
    help=_(
        "Writes the chosen fields of a result layer into your own layer, matched by id. Either all is "
        "written or nothing is: a read-only layer, a broken constraint or a cancel leaves the data as it "
        "was.\n\n"
        "In the QGIS window the changes are left unsaved, as one step that Undo takes back. Elsewhere they "
        "are saved, unless the layer is being edited.\n\n"
        "A pipe that was split gets the sum of its pieces' lengths, losses and costs, and the worst of "
        "their other results; or it is split in your layer too. A field such as dn_mm goes to your own name "
        "for it, such as CAP."
    ),
    parameters=[
        Layer(
            "RESULTS",
            _("Results"),
            shape="table",
            help=_("The output layer whose values are written to yours."),
        ),
        EditedLayer("TARGET", _("Your layer, which will be changed"), shape="table"),
        FieldNames("FIELDS", _("Fields to write (by default the calculated results)"), of_layer="RESULTS"),
        Choice(
            "SPLIT",
            _("Pipes that were split"),
            options=labelled(SPLIT_CHOICES, _("Combine the pieces' results"), _("Split the features too")),
        ),
        Switch("GEOMETRY", _("Write the geometry too")),
        Switch("ADD_FIELDS", _("Add the fields that your layer lacks"), default=True),
        Switch("ADD_FEATURES", _("Add the features that your layer lacks")),
        *advanced(
            FieldName("RESULT_ID", _("Id field of the results"), of_layer="RESULTS"),
            FieldName("TARGET_ID", _("Id field of your layer"), of_layer="TARGET"),
            Text(
                "FIELD_MAP",
                _("Field mapping"),
                help=_("Where results go in your layer, such as: dn_mm=SIZE; flow_ls=DEBI."),
            ),
            Choice(
                "SAVE",
                _("Saving"),
                options={
                    "auto": _("Unsaved in the QGIS window, else saved"),
                    "unsaved": _("Leave unsaved"),
                    "save": _("Save at once"),
                },
                only_in="processing",
            ),
        ),
    ],
    positional=["RESULTS", "TARGET"],
    outputs=[
        Sink("changes", _("What changed")),
        Value("CHANGED", _("Number of features changed")),
        Value("ADDED", _("Number of features added")),
        Value("UNMATCHED", _("Number of results without a feature")),
        Value("LAYER", _("Updated layer"), str, is_layer=True),
    ],
    run=run,
)
