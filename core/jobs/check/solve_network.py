"""Solve network."""

from __future__ import annotations

from ...base.messages import translatable as _
from ...hydraulics.steady import METHODS, solve_network
from ...standards.verdict import give_partial_verdict
from ...tables.outcome import Log, Outcome
from ..arguments import Arguments
from ..parameters import Choice, labelled
from ..shared import limits, network, outputs
from ..spec import Job, Sink, Value


def run(given: Arguments, log: Log) -> Outcome:
    inputs, rules = network.inputs(given), limits.rules(given)
    return give_partial_verdict(solve_network(inputs, rules, log, given["METHOD"]), log, rules)


JOB = Job(
    name="solve_network",
    title=_("Solve network"),
    group="check",
    help=_(
        "Finds the flows and pressures of the network as it is, with the patterns and controls in force "
        "at time zero. Parts that no source reaches are flagged NO_SUPPLY, and the rest is solved.\n\n"
        "The three methods give the same answer. Hardy Cross also gives its iteration table, but cannot "
        "take regulating valves or emitters. No rule is checked: use Check compliance for that."
    ),
    parameters=[
        *network.LAYERS,
        Choice(
            "METHOD",
            _("Method"),
            options=labelled(METHODS, _("Newton gradient"), _("Hardy Cross"), _("Linear theory")),
        ),
        *network.CALCULATION,
    ],
    positional=["PIPES", "NODES"],
    outputs=[
        *outputs.network_sinks(),
        Sink("iterations", _("Hardy Cross iterations"), by_default=False),
        Value("ITERATION_COUNT", _("Number of iterations")),
        *outputs.VERDICT_ON_REQUEST,
    ],
    run=run,
    is_one_pass=True,
)
