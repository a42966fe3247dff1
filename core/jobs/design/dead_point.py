"""Dead-point calculation."""

from __future__ import annotations

from functools import partial

from ...base.messages import translatable as _
from ...sizing.dead_point.calculate import DeadPointOptions, dead_point
from ...tables.outcome import Log, Outcome
from ..arguments import Arguments
from ..parameters import Switch
from ..shared import limits, network, outputs, sizing, town
from ..spec import Job


def run(given: Arguments, log: Log) -> Outcome:
    options = DeadPointOptions(given["SIZE"], given["MATERIAL"], given["STOREYS"])
    return town.checked(given, log, partial(dead_point, log=log, options=options))


JOB = Job(
    name="dead_point",
    title=_("Dead-point calculation"),
    group="design",
    help=_(
        "Calculates a network by the dead-point method (§1.3.2.5.1.1). Each loop is cut where "
        "its flows meet, or at the node that a pipe's dead_at names. Each pipe then carries a share of "
        "what it distributes, all the demand beyond it, and the fire flow.\n\n"
        "The two heads at a dead point between mains must agree within the rule set's limit. With "
        "sizing on, it chooses the cheapest diameters that meet the limits and balance the dead points."
    ),
    parameters=[
        *network.LAYERS,
        *limits.ALL,
        Switch("SIZE", _("Also choose the diameters")),
        sizing.MATERIAL,
        *town.ALL,
        *network.FRICTION,
        *network.READING,
    ],
    positional=["PIPES", "NODES"],
    outputs=[*outputs.network_sinks(), outputs.COST, outputs.VIOLATIONS, *outputs.VERDICT],
    run=run,
)
