"""Fire flow."""

from __future__ import annotations

from ...core.base.messages import translatable as _
from ...core.compliance.fire_flow import FireOptions, fire_flow
from ...core.tables.outcome import Log, Outcome
from .. import parameters as p
from ..compat import tr
from ..given import Given
from ..job import VIOLATIONS, Job, network_sinks


class FireFlow(Job):
    title = _("Fire flow")
    section = "check"
    summary = _(
        "Draws a fire at each hydrant in turn, or at each junction if there are no hydrants, on top of "
        "the peak hour. It gives the residual pressure, the lowest pressure elsewhere and where, and the "
        "highest velocity.\n\n"
        "avail_ls is the flow at which the hydrant, or any other node, comes down to its least pressure. "
        "The rule set's other simultaneous fires are drawn at the end of the trunk main."
    )
    sinks = network_sinks(node_style="fire")
    results = VIOLATIONS

    def declare(self) -> list[p.Parameter]:
        return [
            *p.network(),
            *p.rules(),
            p.number("FIRE_FLOW", tr("Fire flow, by default the rule set's (L/s)"), most=10_000),
            p.text("TOGETHER", tr("Only these hydrants, burning together (ids, with commas)")),
            *p.advanced(
                p.switch("OTHER_FIRES", tr("Add the rule set's other simultaneous fires"), True),
                p.switch("AVAILABLE", tr("Find the available flow (slower)"), True),
            ),
            *p.headloss(),
            *p.reading(),
        ]

    def execute(self, given: Given, log: Log) -> Outcome:
        options = FireOptions(
            given.optional_number("FIRE_FLOW") or None,
            given.switch("OTHER_FIRES"),
            given.ids("TOGETHER"),
            given.switch("AVAILABLE"),
            given.storeys(),
        )
        return fire_flow(given.inputs(), given.rules(), log, options)
