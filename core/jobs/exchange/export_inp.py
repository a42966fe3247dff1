"""Export EPANET file."""

from __future__ import annotations

from ...base.messages import translatable as _
from ...formats.inp.units import FLOW_UNITS
from ...formats.inp.write import export_inp
from ...tables.outcome import Log, Outcome
from ..arguments import Arguments
from ..parameters import Choice, OutputFile, labelled
from ..shared import limits, network
from ..spec import Job


def run(given: Arguments, log: Log) -> Outcome:
    return export_inp(network.inputs(given), limits.rules(given), log, given["OUTPUT"], given["FLOW_UNITS"])


JOB = Job(
    name="export_inp",
    title=_("Export EPANET file"),
    group="exchange",
    help=_(
        "Writes the network and its model table as an EPANET input file. Ids that EPANET cannot take are "
        "replaced, and Import EPANET file restores them.\n\n"
        "For a head-loss formula that EPANET lacks, each pipe gets the Manning n that gives the same "
        "loss. Colebrook becomes Swamee-Jain."
    ),
    parameters=[
        *network.LAYERS,
        Choice(
            "FLOW_UNITS", _("Flow units"), options={"": _("As imported, else LPS"), **labelled(FLOW_UNITS)}
        ),
        *network.CALCULATION,
        OutputFile(
            "OUTPUT", _("EPANET file"), file_filter=_("EPANET files (*.inp)"), optional=False, api_name="path"
        ),
    ],
    positional=["PIPES", "NODES", "OUTPUT"],
    run=run,
)
