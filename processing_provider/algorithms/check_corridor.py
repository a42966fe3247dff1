"""Check corridor."""

from __future__ import annotations

from ...core.base.messages import translatable as _
from ...core.corridor.check import check_corridor
from ...core.tables.outcome import Log, Outcome
from .. import parameters as p
from .. import road_parameters as r
from ..compat import tr
from ..given import Given
from ..job import FINDINGS, VIOLATIONS, Job, Sink


class CheckCorridor(Job):
    title = _("Check corridor")
    section = "roads"
    summary = _(
        "Checks each pipe along its whole length: its slot in the road, one or both sides, its cover, its "
        "distance from sewers, its level where it crosses one, the gap in a shared trench, its distance "
        "from gas, power and telecom, and connections on large mains (§1.3.5, §2.3.4).\n\n"
        "Depths come from Z and the terrain model, from cover_m, or from the nodes' levels. What lacks a "
        "level is unchecked, never passed. The stretches show where each rule is broken, with the "
        "remedy.\n\n"
        "The built-in offsets, and the clearances to gas, power and telecom, are Şebeke's defaults."
    )
    sinks = [
        Sink("pipes", _("Pipes"), "LineString", "corridor", required=True),
        Sink("stretches", _("Offending stretches"), "LineString", "stretches"),
        FINDINGS,
    ]
    results = VIOLATIONS

    def declare(self) -> list[p.Parameter]:
        return [
            *r.pipes_and_nodes(optional=False),
            *r.roads(optional=True),
            *r.utilities(),
            *p.advanced(p.layer("CONNECTIONS", tr("Service connections"), optional=True)),
            *r.reading(),
        ]

    def execute(self, given: Given, log: Log) -> Outcome:
        return check_corridor(given.inputs(), given.rules(), log, r.surroundings(given), tr)
