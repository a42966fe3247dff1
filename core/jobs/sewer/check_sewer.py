"""Check sewers."""

from __future__ import annotations

from ...base.messages import translatable as _
from ...sewer.sanitary import check_sewer
from ...tables.outcome import Log, Outcome
from ..arguments import Arguments
from ..shared import network, outputs, sewers
from ..spec import Job


def run(given: Arguments, log: Log) -> Outcome:
    return check_sewer(
        sewers.inputs(given),
        sewers.criteria(given),
        log,
        sewers.people(given),
        given["FORMULA"],
        given["ROUGHNESS"],
        sewers.documents(given),
    )


JOB = Job(
    name="check_sewer",
    title=_("Check sewers"),
    group="sewer",
    help=_(
        "Checks the fill, velocity, slope, cover, size and manhole spacing of existing sewers, and reports "
        "adverse slopes, loops and dead ends. It changes no size or level.\n\n"
        "Sewers flow from from_node to to_node, or as they are drawn, and need dn_mm, inv_from_m and "
        "inv_to_m. Flows are the sum of the manholes' inflow_ls, and of alloc_ls if a design wrote it. "
        "What lacks its data is reported as not checked."
    ),
    parameters=[
        *sewers.EXISTING_LAYERS,
        network.DEM,
        *sewers.population(),
        *sewers.LIMITS,
        *sewers.DOCUMENTS,
    ],
    positional=["SEWERS", "MANHOLES"],
    outputs=[*sewers.SINKS, outputs.VIOLATIONS, outputs.FEASIBLE, *outputs.VERDICT],
    run=run,
)
