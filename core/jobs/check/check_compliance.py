"""Check compliance."""

from __future__ import annotations

from functools import partial

from ...base.messages import translatable as _
from ...compliance.full_check import check_compliance
from ...tables.outcome import Log, Outcome
from ..arguments import Arguments
from ..shared import limits, network, outputs, town
from ..spec import Job


def run(given: Arguments, log: Log) -> Outcome:
    return town.checked(given, log, partial(check_compliance, log=log, options=limits.load_cases(given)))


JOB = Job(
    name="check_compliance",
    title=_("Check compliance"),
    group="check",
    help=_(
        "Solves the network in each of the rule set's load cases, and checks pressures, velocities, "
        "diameters, pressure classes and loops. With the roads and the other utilities it also checks the "
        "pipes' position and clearances. The flows and pressures written are those of the peak "
        "hour, with tanks at their lowest level.\n\n"
        "ok is 1 for a pass, 0 for a violation, and empty where a check lacked its data. Each finding "
        "gives its value, limit and clause. If no node has a demand, the population's is spread by "
        "length.\n\n"
        "The table of checks has a row for every clause. The verdict is a pass only if each was checked and "
        "met, or does not apply. The advanced parameters take the further layers, and your statements."
    ),
    parameters=[
        *network.LAYERS,
        *limits.ALL,
        *limits.LOAD_CASES,
        *town.ALL,
        *network.FRICTION,
        *network.READING,
    ],
    positional=["PIPES", "NODES"],
    outputs=[*outputs.network_sinks(), outputs.COST, outputs.VIOLATIONS, *outputs.VERDICT],
    run=run,
)
