"""Size pipes."""

from __future__ import annotations

from functools import partial

from ...base.messages import translatable as _
from ...sizing.size_pipes import size_pipes
from ...tables.outcome import Log, Outcome
from ..arguments import Arguments
from ..shared import limits, network, outputs, sizing, town
from ..spec import Job


def run(given: Arguments, log: Log) -> Outcome:
    return town.checked(given, log, partial(size_pipes, log=log, options=sizing.options(given)))


JOB = Job(
    name="size_pipes",
    title=_("Size pipes"),
    group="design",
    help=_(
        "Chooses the cheapest catalogue diameters that meet the limits in every load case: the peak hour, "
        "the mains alone, each construction stage, a fire at each hydrant and, if asked, any one pipe "
        "out. Pipes with fixed = 1 are kept. Classes are raised where the pressure needs it.\n\n"
        "gov_case, gov_limit and gov_at tell what would fail if a pipe were one size smaller. If no "
        "design passes, the best one is returned, flagged, with what blocks it. Cancelling keeps the best "
        "design so far."
    ),
    parameters=[
        *network.LAYERS,
        *limits.ALL,
        sizing.MATERIAL,
        *limits.LOAD_CASES,
        *sizing.SEARCH,
        *town.ALL,
        *network.FRICTION,
        *network.READING,
    ],
    positional=["PIPES", "NODES"],
    outputs=[*outputs.network_sinks(), outputs.COST, outputs.VIOLATIONS, outputs.FEASIBLE, *outputs.VERDICT],
    run=run,
)
