"""Check corridor."""

from __future__ import annotations

from ...base.messages import translatable as _
from ...corridor.check import check_corridor
from ...tables.outcome import Log, Outcome
from ..arguments import Arguments
from ..parameters import advanced
from ..shared import limits, network, outputs, roads
from ..spec import Job, Sink


def run(given: Arguments, log: Log) -> Outcome:
    return check_corridor(
        network.inputs(given), limits.rules(given), log, roads.surroundings(given), given.translate()
    )


JOB = Job(
    name="check_corridor",
    title=_("Check corridor"),
    group="roads",
    help=_(
        "Checks each pipe along its whole length: its slot in the road, one or both sides, its cover, its "
        "distance from sewers, its level where it crosses one, the gap in a shared trench, its distance "
        "from gas, power and telecom, and connections on large mains (§1.3.5, §2.3.4).\n\n"
        "Depths come from Z and the terrain model, from cover_m, or from the nodes' levels. What lacks a "
        "level is unchecked, never passed. The stretches show where each rule is broken, with the "
        "remedy.\n\n"
        "The built-in offsets, and the clearances to gas, power and telecom, are Şebeke's defaults."
    ),
    parameters=[
        network.PIPES,
        network.OPTIONAL_NODES,
        network.DEM,
        roads.OPTIONAL_ROADS,
        *roads.SECTIONS,
        *roads.UTILITIES,
        roads.CONNECTIONS,
        *advanced(*roads.ABSENT.values()),
        *roads.READING,
    ],
    positional=["PIPES", "NODES"],
    outputs=[
        Sink("pipes", _("Pipes"), "line", "corridor", required=True),
        Sink("stretches", _("Non-compliant stretches"), "line", "stretches"),
        outputs.FINDINGS,
        outputs.VIOLATIONS,
        *outputs.VERDICT,
    ],
    run=run,
)
