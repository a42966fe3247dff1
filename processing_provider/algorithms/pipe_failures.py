"""Pipe failures."""

from __future__ import annotations

from ...core.base.messages import translatable as _
from ...core.compliance.failures import pipe_failures
from ...core.tables.outcome import Log, Outcome
from .. import parameters as p
from ..given import Given
from ..job import VIOLATIONS, Job, network_sinks


class PipeFailures(Job):
    title = _("Pipe failures")
    section = "check"
    summary = _(
        "Takes each pipe, pump and valve out in turn at the peak hour. short_ls is the demand that is "
        "then not met, and fail_p_m the lowest pressure among the nodes still connected. A node gets all "
        "its demand at its least pressure, and less below it.\n\n"
        "FAIL_LOW marks a pipe whose failure leaves some node under its limit at full demand. SOLE_FEED "
        "marks one whose failure cuts nodes off."
    )
    sinks = network_sinks("shortfall")
    results = VIOLATIONS

    def declare(self) -> list[p.Parameter]:
        return [*p.network(), *p.rules(), *p.headloss(), *p.reading()]

    def execute(self, given: Given, log: Log) -> Outcome:
        return pipe_failures(given.inputs(), given.rules(), log)
