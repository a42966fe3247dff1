"""Pressure zones."""

from __future__ import annotations

from ...core.base.messages import translatable as _
from ...core.supply.zones.propose import RESULTS, pressure_zones
from ...core.tables.outcome import Log, Outcome
from .. import compat
from .. import parameters as p
from .. import supply_parameters as s
from ..compat import tr
from ..given import Given
from ..job import VIOLATIONS, Job, Sink, network_sinks


class PressureZones(Job):
    title = _("Pressure zones")
    section = "plan"
    summary = _(
        "Splits streets or pipes into zones that keep the static pressure within its limit, cutting as few "
        "pipes as it can. Each lower zone gets a reducing valve, and the other pipes across its boundary "
        "are closed. High ground beyond a valley gets a trunk main of its own, and ground too high for the "
        "source a booster.\n\n"
        "The pipes and nodes go straight into Size pipes, which checks every load case. The zones come with "
        "their area, population, demand and the water levels that a tank for each could have."
    )
    sinks = [
        *network_sinks("pipe_zone", "static"),
        Sink("zones", _("Pressure zones"), "Polygon", "zones"),
        Sink("valves", _("Zone boundaries"), "Point", "zone_boundary"),
    ]
    results = RESULTS | VIOLATIONS

    def declare(self) -> list[p.Parameter]:
        return [
            p.layer("PIPES", tr("Streets or pipes"), compat.LINES),
            p.layer("NODES", tr("Nodes, with at least one source")),
            p.dem(),
            *s.rules_without("MIN_VELOCITY", "MAX_VELOCITY"),
            p.integer("INLETS", tr("Reducing valves for each zone, at most"), 1, 1, 100),
            p.switch("BOOSTERS", tr("Propose boosters for ground that is too high"), True),
            *p.advanced(
                s.figure("ZONE_LOSS", tr("Head allowed for losses in a zone (m)")),
                p.tolerance(),
                *p.joining(),
                p.model(),
            ),
            *p.field_mapping(),
            *s.documents(),
        ]

    def execute(self, given: Given, log: Log) -> Outcome:
        inlets, boosters = given.integer("INLETS"), given.switch("BOOSTERS")
        return pressure_zones(
            given.inputs(), given.rules(), s.figures(given), log, inlets, given.storeys(), boosters
        )
