"""Dead-point calculation."""

from __future__ import annotations

from ...core.base.messages import translatable as _
from ...core.sizing.dead_point.calculate import DeadPointOptions, dead_point
from ...core.tables.outcome import Log, Outcome
from .. import parameters as p
from ..compat import tr
from ..given import Given
from ..job import COST, VIOLATIONS, Job, network_sinks


class DeadPoint(Job):
    title = _("Dead-point calculation")
    section = "design"
    summary = _(
        "Calculates a gravity network by the dead-point method (§1.3.2.5.1.1). Each loop is cut where its "
        "flows meet, or at the node that a pipe's dead_at names. Each pipe then carries a share of what "
        "it distributes, all that is drawn beyond it, and the fire flow.\n\n"
        "The two heads at a dead point between mains must agree within the rule set's limit. With sizing "
        "on, it chooses the cheapest diameters that meet the limits and balance the dead points."
    )
    sinks = network_sinks()
    results = COST | VIOLATIONS

    def declare(self) -> list[p.Parameter]:
        return [
            *p.network(),
            *p.rules(),
            p.switch("SIZE", tr("Also choose the diameters"), False),
            p.material(),
            *p.headloss(),
            *p.reading(),
        ]

    def execute(self, given: Given, log: Log) -> Outcome:
        return dead_point(
            given.inputs(),
            given.rules(),
            log,
            DeadPointOptions(given.switch("SIZE"), given.material(), given.storeys()),
        )
