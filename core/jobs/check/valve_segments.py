"""Valve segments."""

from __future__ import annotations

from ...base.messages import translatable as _
from ...compliance.valve_segments import valve_segments
from ...tables.outcome import Log, Outcome
from ..arguments import Arguments
from ..parameters import advanced
from ..shared import limits, network, outputs
from ..spec import Job, Sink


def run(given: Arguments, log: Log) -> Outcome:
    return valve_segments(network.inputs(given), limits.rules(given), log)


JOB = Job(
    name="valve_segments",
    title=_("Valve segments"),
    group="check",
    help=_(
        "Divides the network at its isolation valves, which are the nodes of kind “valve”. For each "
        "segment it gives the valves to close, and the demand that loses water, downstream included.\n\n"
        "With a population it also gives the number of people. A source is taken to have a valve on each "
        "outlet."
    ),
    parameters=[
        *network.LAYERS,
        limits.POPULATION,
        *advanced(limits.RULES, limits.PER_CAPITA, limits.RULES_FILE),
        *limits.PEAK_FACTORS,
        *network.READING,
    ],
    positional=["PIPES", "NODES"],
    outputs=[*outputs.network_sinks("segment", "kind"), Sink("segments", _("Segments"), "line", "lost")],
    run=run,
)
