"""Size pipes."""

from __future__ import annotations

from ...core.base.messages import translatable as _
from ...core.sizing.size_pipes import size_pipes
from ...core.tables.outcome import Log, Outcome
from .. import parameters as p
from ..given import Given
from ..job import COST, FEASIBLE, VIOLATIONS, Job, network_sinks


class SizePipes(Job):
    title = _("Size pipes")
    section = "design"
    summary = _(
        "Chooses the cheapest catalogue diameters that meet the limits in every load case: the peak hour, "
        "the mains alone, each construction stage, a fire at each hydrant and, if asked, any one pipe "
        "out. Pipes with fixed = 1 are kept. Classes are raised where the pressure needs it.\n\n"
        "gov_case, gov_limit and gov_at tell what would fail if a pipe were one size smaller. If no "
        "design passes, the best one is returned, flagged, with what blocks it. Cancelling keeps the best "
        "design so far."
    )
    sinks = network_sinks()
    results = COST | VIOLATIONS
    switches = FEASIBLE

    def declare(self) -> list[p.Parameter]:
        return [
            *p.network(),
            *p.rules(),
            p.material(),
            *p.load_cases(),
            *p.search(),
            *p.headloss(),
            *p.reading(),
        ]

    def execute(self, given: Given, log: Log) -> Outcome:
        return size_pipes(given.inputs(), given.rules(), log, given.sizing())
