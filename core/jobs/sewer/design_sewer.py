"""Design sanitary sewers."""

from __future__ import annotations

from ...base.messages import translatable as _
from ...sewer.sanitary import design_sewer
from ...tables.outcome import Log, Outcome
from ..arguments import Arguments
from ..shared import sewers
from ..spec import Job


def run(given: Arguments, log: Log) -> Outcome:
    inputs = sewers.inputs(given)
    return design_sewer(
        inputs,
        sewers.criteria(given),
        log,
        sewers.people(given),
        sewers.design_options(given, inputs),
        sewers.documents(given),
    )


JOB = Job(
    name="design_sewer",
    title=_("Design sanitary sewers"),
    group="sewer",
    help=_(
        "Turns streets or drawn sewers into a gravity network. It places manholes, chooses the flow "
        "directions, adds up the flows, and chooses the diameters and inverts that minimise the "
        "excavation or cost within the İller Bankası limits.\n\n"
        "You need lines, a point with kind “outfall”, ground levels, and the population or manholes "
        "with inflow_ls.\n\n"
        "Drop manholes, pump stations, sewers that need flushing and low points that cannot drain are "
        "marked."
    ),
    parameters=[
        *sewers.DESIGN_LAYERS,
        *sewers.population(),
        *sewers.DESIGN_CHOICES,
        *sewers.LIMITS,
        *sewers.DOCUMENTS,
    ],
    positional=["SEWERS", "MANHOLES"],
    outputs=[*sewers.SINKS, *sewers.DESIGN_VALUES],
    run=run,
)
