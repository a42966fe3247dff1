"""Pipe failures."""

from __future__ import annotations

from ...base.messages import translatable as _
from ...compliance.failures import pipe_failures
from ...tables.outcome import Log, Outcome
from ..arguments import Arguments
from ..shared import limits, network, outputs
from ..spec import Job


def run(given: Arguments, log: Log) -> Outcome:
    return pipe_failures(network.inputs(given), limits.rules(given), log)


JOB = Job(
    name="pipe_failures",
    title=_("Pipe failures"),
    group="check",
    help=_(
        "Takes each pipe, pump and valve out in turn at the peak hour. short_ls is the demand that is "
        "then not met, and fail_p_m the lowest pressure among the nodes still connected. A node gets "
        "all its demand at its minimum pressure, and less below it.\n\n"
        "FAIL_LOW marks a pipe whose failure leaves some node under its limit at full demand. SOLE_FEED "
        "marks one whose failure cuts nodes off."
    ),
    parameters=[*network.LAYERS, *limits.ALL, *network.FRICTION, *network.READING],
    positional=["PIPES", "NODES"],
    outputs=[*outputs.network_sinks("shortfall"), outputs.VIOLATIONS, *outputs.VERDICT],
    run=run,
)
