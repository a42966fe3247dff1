"""Build network."""

from __future__ import annotations

from dataclasses import replace

from ...base.messages import translatable as _
from ...network.build import build_network
from ...standards.verdict import give_partial_verdict
from ...tables.outcome import Log, Outcome
from ..arguments import Arguments
from ..parameters import advanced
from ..shared import limits, network, outputs
from ..spec import Job


def run(given: Arguments, log: Log) -> Outcome:
    inputs, rules = network.inputs(given), limits.rules(given)
    return give_partial_verdict(build_network(inputs, rules, log), log, rules)


JOB = Job(
    name="build_network",
    title=_("Build network"),
    group="prepare",
    help=_(
        "Joins lines and points into a network. It snaps ends, splits lines at tees, joins streets that "
        "cross, drops exact duplicates, and lays a trunk main from any source that lies apart.\n\n"
        "Levels come from the fields elev_m or ground_m, from Z values, or from the terrain model, in "
        "that order. Roles are derived where they are empty. Every repair and every island is a "
        "finding."
    ),
    parameters=[
        network.STREETS,
        replace(network.OPTIONAL_NODES, label=_("Nodes or sources")),
        network.DEM,
        network.TOLERANCE,
        *network.JOINING,
        *network.DEVICES,
        *advanced(network.MODEL, *network.FRICTION, limits.RULES, limits.RULES_FILE),
        *network.FIELD_MAPPING,
    ],
    positional=["PIPES", "NODES"],
    outputs=[*outputs.network_sinks("role", "kind"), *outputs.VERDICT_ON_REQUEST],
    run=run,
    is_one_pass=True,
)
