"""Valve segments."""

from __future__ import annotations

from ...core.base.messages import translatable as _
from ...core.compliance.valve_segments import valve_segments
from ...core.tables.outcome import Log, Outcome
from .. import parameters as p
from ..given import Given
from ..job import Job, Sink, network_sinks


class ValveSegments(Job):
    title = _("Valve segments")
    section = "check"
    summary = _(
        "Divides the network at its isolation valves, which are the nodes of kind “valve”. For each "
        "segment it gives the valves to close, and the demand that loses water, downstream included.\n\n"
        "With a population it also gives the number of people. A source is taken to have a valve on each "
        "outlet."
    )
    sinks = [*network_sinks("segment", "kind"), Sink("segments", _("Segments"), "LineString", "lost")]

    def declare(self) -> list[p.Parameter]:
        return [
            *p.network(),
            p.population(),
            *p.advanced(p.rule_set(), p.per_capita(), p.rules_file()),
            *p.peak_factors(),
            *p.reading(),
        ]

    def execute(self, given: Given, log: Log) -> Outcome:
        return valve_segments(given.inputs(), given.rules(), log)
