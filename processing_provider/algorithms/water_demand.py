"""Water demand."""

from __future__ import annotations

from ...core.base.messages import translatable as _
from ...core.demand.water_demand import RESULTS, USES, DemandOptions, water_demand
from ...core.tables.outcome import Log, Outcome
from .. import compat
from .. import parameters as p
from .. import supply_parameters as s
from ..compat import tr
from ..given import Given
from ..job import Job, Sink


class WaterDemand(Job):
    title = _("Water demand")
    section = "plan"
    summary = _(
        "Adds domestic, special and industrial uses and losses, and gives the average day, the maximum day "
        "and hour, the fire and emergency volumes, and the hourly pattern.\n\n"
        "Special uses are a table with the fields use (such as school, hospital or cattle) and count, and "
        "optionally unit_lpd. Pass the output “All uses and losses” to later steps as the water use per "
        "person."
    )
    sinks = [
        Sink("demand", _("Uses on the average day")),
        Sink("pattern", _("Hourly demand")),
        Sink("model", _("Model table with the daily pattern"), by_default=False),
    ]
    results = RESULTS

    def declare(self) -> list[p.Parameter]:
        return [
            *s.rules_without("MIN_PRESSURE", "MAX_PRESSURE", "MIN_VELOCITY", "MAX_VELOCITY"),
            p.layer("USES", tr("Special uses (use, count)"), compat.ANY_TABLE, optional=True),
            p.number("INDUSTRY_AREA", tr("Industrial zones (ha)"), 0, most=1e6),
            p.number("LOSSES", tr("Losses (% of the water supplied)"), 0, most=90),
            *p.advanced(s.pattern(), p.model()),
            *s.documents(),
        ]

    def execute(self, given: Given, log: Log) -> Outcome:
        options = DemandOptions(
            given.optional_table("USES", USES),
            given.number("INDUSTRY_AREA"),
            given.number("LOSSES"),
            given.text("PATTERN"),
            given.storeys(),
            given.optional_table("MODEL"),
        )
        return water_demand(given.rules(), s.figures(given), log, options)
