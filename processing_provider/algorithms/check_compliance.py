"""Check compliance."""

from __future__ import annotations

from ...core.base.messages import translatable as _
from ...core.compliance.full_check import check_compliance
from ...core.tables.outcome import Log, Outcome
from .. import parameters as p
from ..given import Given
from ..job import COST, VIOLATIONS, Job, network_sinks


class CheckCompliance(Job):
    title = _("Check compliance")
    section = "check"
    summary = _(
        "Solves the network in each of the rule set's load cases, and checks pressures, velocities, "
        "diameters, pressure classes and loops. The flows and pressures written are those of the peak "
        "hour, with tanks at their lowest level.\n\n"
        "ok is 1 for a pass, 0 for a violation, and empty where a check lacked its data. Each finding "
        "gives its value, limit and clause. If no node has a demand, the population's is spread by "
        "length."
    )
    sinks = network_sinks()
    results = COST | VIOLATIONS

    def declare(self) -> list[p.Parameter]:
        return [*p.network(), *p.rules(), *p.load_cases(), *p.headloss(), *p.reading()]

    def execute(self, given: Given, log: Log) -> Outcome:
        return check_compliance(given.inputs(), given.rules(), log, given.cases())
