"""Fire flow."""

from __future__ import annotations

from ...base.messages import translatable as _
from ...compliance.fire_flow import FireOptions, fire_flow
from ...tables.outcome import Log, Outcome
from ..arguments import Arguments
from ..parameters import Ids, Number, Switch, advanced
from ..shared import limits, network, outputs
from ..spec import Job


def run(given: Arguments, log: Log) -> Outcome:
    options = FireOptions(
        given["FIRE_FLOW"], given["OTHER_FIRES"], given["TOGETHER"], given["AVAILABLE"], given["STOREYS"]
    )
    return fire_flow(network.inputs(given), limits.rules(given), log, options)


JOB = Job(
    name="fire_flow",
    title=_("Fire flow"),
    group="check",
    help=_(
        "Adds a fire flow on top of the peak hour at each hydrant in turn, and along the streets that no "
        "hydrant reaches. For each node that burns it gives the residual pressure, the lowest pressure "
        "elsewhere and where, and the highest velocity.\n\n"
        "avail_ls is the flow at which the hydrant, or any other place, falls to its minimum pressure. "
        "Where the rule set has two fires, these values are with the second where it does most harm."
    ),
    parameters=[
        *network.LAYERS,
        *limits.ALL,
        Number("FIRE_FLOW", _("Fire flow, by default the rule set's (L/s)"), maximum=10_000, zero="unset"),
        Ids("TOGETHER", _("Only these hydrants, all at once (ids, separated by commas)")),
        *advanced(
            Switch("OTHER_FIRES", _("Add the rule set's other simultaneous fires"), default=True),
            Switch("AVAILABLE", _("Find the available flow (slower)"), default=True),
        ),
        *network.FRICTION,
        *network.READING,
    ],
    positional=["PIPES", "NODES"],
    outputs=[*outputs.network_sinks(node_style="fire"), outputs.VIOLATIONS, *outputs.VERDICT],
    run=run,
)
