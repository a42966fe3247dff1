"""Build network."""

from __future__ import annotations

from ...core.base.messages import translatable as _
from ...core.network.build import build_network
from ...core.tables.outcome import Log, Outcome
from .. import compat
from .. import parameters as p
from ..compat import tr
from ..given import Given
from ..job import Job, network_sinks


class BuildNetwork(Job):
    title = _("Build network")
    section = "prepare"
    summary = _(
        "Joins lines and points into a network. It snaps ends, splits lines at tees, joins streets that "
        "cross, drops exact duplicates, and leads a trunk main from any source that lies apart.\n\n"
        "Levels come from the fields elev_m or ground_m, from Z values, or from the terrain model, in "
        "that order. Roles are derived where they are empty. Every repair and every island is a finding."
    )
    sinks = network_sinks("role", "kind")
    is_one_pass = True

    def declare(self) -> list[p.Parameter]:
        return [
            p.layer("PIPES", tr("Streets or pipes"), compat.LINES),
            p.layer("NODES", tr("Nodes or sources"), optional=True),
            p.dem(),
            p.tolerance(),
            *p.joining(),
            *p.device_layers(),
            *p.advanced(p.model(), *p.headloss(), p.rule_set(), p.rules_file()),
            *p.field_mapping(),
        ]

    def execute(self, given: Given, log: Log) -> Outcome:
        return build_network(given.inputs(), given.rules(), log)
