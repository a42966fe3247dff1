"""Import INSPIRE file."""

from __future__ import annotations

from ...base.messages import translatable as _
from ...formats.inspire.read import ImportOptions, import_inspire
from ...formats.inspire.reference import AXIS_ORDERS
from ...tables.outcome import Log, Outcome
from ..arguments import Arguments
from ..parameters import Choice, Crs, File, advanced, labelled
from ..shared import inspire, outputs
from ..spec import Job, Sink


def run(given: Arguments, log: Log) -> Outcome:
    options = ImportOptions(given.crs_text("CRS"), given["AXIS_ORDER"], inspire.profile(given))
    outcome = import_inspire(given["INPUT"], given.door.crs_library(), log, options)
    if outcome.values["crs"]:
        given.door.place_outputs(str(outcome.values["crs"]))
    return outcome


JOB = Job(
    name="import_inspire",
    title=_("Import INSPIRE file"),
    group="exchange",
    help=_(
        "Reads the water and sewer networks of an INSPIRE 4.0 or 5.0 file, or of a national schema built on "
        "them, into layers that the other algorithms take. Outside diameters become nominal sizes.\n\n"
        "An impossible value is left empty, and it and every broken reference is a finding. INSPIRE has no "
        "water levels: fill in level_m at the sources before you calculate. A file with a DTD is refused."
    ),
    parameters=[
        File(
            "INPUT",
            _("INSPIRE file"),
            file_filter=_("GML files (*.gml *.xml *.GML *.XML);;All files (*)"),
            optional=False,
            api_name="path",
        ),
        *inspire.PROFILE,
        *advanced(
            Crs("CRS", _("CRS, where the file names none")),
            Choice(
                "AXIS_ORDER",
                _("Axis order"),
                options=labelled(AXIS_ORDERS, _("As the file implies"), _("East first"), _("North first")),
            ),
        ),
    ],
    positional=["INPUT"],
    outputs=[
        Sink("pipes", _("Pipes"), "line", "recorded_lines", required=True),
        Sink("nodes", _("Nodes"), "point", "kind", required=True),
        Sink("sewers", _("Sewers"), "line", "recorded_sewers"),
        Sink("manholes", _("Manholes"), "point", "recorded_manholes"),
        outputs.FINDINGS,
    ],
    run=run,
)
