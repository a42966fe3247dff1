"""Import EPANET file."""

from __future__ import annotations

from ...base.messages import translatable as _
from ...formats.inp.read import import_inp
from ...tables.outcome import Log, Outcome
from ..arguments import Arguments
from ..parameters import Crs, File
from ..shared import outputs
from ..spec import Job, Sink


def run(given: Arguments, log: Log) -> Outcome:
    outcome, crs = import_inp(given["INPUT"], log), given["CRS"]
    if crs and not (outcome.values["schematic"] and crs.is_geographic):
        given.door.place_outputs(crs)
    return outcome


JOB = Job(
    name="import_inp",
    title=_("Import EPANET file"),
    group="exchange",
    help=_(
        "Reads an EPANET input file into pipes, nodes and a model table, in metres and L/s. The model "
        "table holds the patterns, curves, controls, rules and options, and the sections that Şebeke only "
        "carries along. Give it to the other algorithms with the layers.\n\n"
        "Nodes without coordinates are laid out schematically."
    ),
    parameters=[
        File(
            "INPUT",
            _("EPANET file"),
            file_filter=_("EPANET files (*.inp *.INP);;All files (*)"),
            optional=False,
            api_name="path",
        ),
        Crs("CRS", _("CRS of the file's coordinates")),
    ],
    positional=["INPUT"],
    outputs=[*outputs.network_sinks(node_style="kind")[:2], Sink("model", _("Model table"))],
    run=run,
)
