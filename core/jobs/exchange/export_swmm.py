"""Export SWMM file."""

from __future__ import annotations

from ...base.messages import translatable as _
from ...formats.swmm import ROUTINGS, export_swmm
from ...tables.outcome import Log, Outcome
from ..arguments import Arguments
from ..parameters import Choice, OutputFile, advanced, labelled
from ..shared import network, sewers
from ..spec import Job


def run(given: Arguments, log: Log) -> Outcome:
    return export_swmm(sewers.inputs(given), log, given["FORMULA"], given["ROUTING"])


JOB = Job(
    name="export_swmm",
    title=_("Export SWMM file"),
    group="exchange",
    help=_(
        "Writes sewers and manholes as an SWMM 5 input file, with their design flows as constant inflows and "
        "each pump station as an ideal pump.\n\n"
        "SWMM lacks Kutter's formula, so each sewer then gets the Manning n that gives the same depth. Rain "
        "gauges and subcatchments are not written."
    ),
    parameters=[
        *sewers.EXISTING_LAYERS,
        sewers.FORMULA,
        Choice(
            "ROUTING",
            _("Flow routing"),
            options=labelled(
                ROUTINGS, _("Kinematic wave, or dynamic wave where the network needs it"), _("Dynamic wave")
            ),
        ),
        *advanced(network.DEM, network.TOLERANCE),
        *network.FIELD_MAPPING,
        OutputFile("OUTPUT", _("SWMM file"), file_filter=_("SWMM files (*.inp)"), optional=False),
    ],
    positional=["SEWERS", "MANHOLES", "OUTPUT"],
    run=run,
)
