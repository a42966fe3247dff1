"""Water balance."""

from __future__ import annotations

from ...core.base.messages import translatable as _
from ...core.operations.water_balance.balance import BalanceOptions, water_balance
from ...core.operations.water_balance.consumption import CONSUMPTION
from ...core.tables.outcome import Log, Outcome
from .. import compat, operating
from .. import parameters as p
from ..compat import tr
from ..given import Given
from ..job import Job, Sink, network_sinks


class WaterBalance(Job):
    title = _("Water balance by district")
    section = "operate"
    summary = _(
        "Finds the districts that meters and closed valves bound. Each gets the IWA water balance, its "
        "non-revenue water, its leakage from the night flow, and its infrastructure leakage index.\n\n"
        "The measurements give flow_ls at each meter, metered pipe or source, and optionally pressures and "
        "tank levels. Without them, only the districts are found. The consumption gives billed_m3 over the "
        "period for customers on the map, or for nodes or inlet meters by id. Without it, the nodes' "
        "billed_m3 serves, or else their demand."
    )
    sinks = [
        *network_sinks("district", "kind"),
        Sink("districts", _("Districts"), "Polygon", "non_revenue"),
        Sink("balance", _("Standard water balance")),
    ]
    results = {
        "DISTRICT_COUNT": _("Number of districts"),
        "INPUT_M3": _("System input (m³)"),
        "NRW_M3": _("Non-revenue water (m³)"),
        "NRW_PERCENT": _("Non-revenue water (%)"),
    }

    def declare(self) -> list[p.Parameter]:
        return [
            *p.network(),
            *operating.measurements(tr("Measurements"), optional=True),
            p.layer("CONSUMPTION", tr("Consumption over the period"), compat.ANY_TABLE, optional=True),
            p.number("DAYS", tr("Days in the period, by default those of the readings"), most=3700),
            p.number("CONNECTIONS", tr("Service connections in all, where the records do not count them")),
            *p.advanced(
                p.number(
                    "MEAN_PRESSURE", tr("Mean pressure, by default measured or modelled (m)"), most=1000
                ),
                p.number("METER_ERROR", tr("What customers' meters miss, by default 2 (%)"), most=100),
                p.number("UNAUTHORISED", tr("Unauthorised use, by default 0.25 (% of billed)"), most=1000),
                p.population(),
                p.per_capita(),
                *p.peak_factors(),
            ),
            *p.calculation(),
            *operating.record(),
        ]

    def execute(self, given: Given, log: Log) -> Outcome:
        inputs = given.inputs()
        figures = operating.figures_of(
            given,
            meter_error_percent=given.optional_number("METER_ERROR"),
            unauthorised_percent=given.optional_number("UNAUTHORISED"),
        )
        options = BalanceOptions(
            given.optional_table("CONSUMPTION", CONSUMPTION),
            **operating.numbers(given, "days", "connections", "mean_pressure"),
        )
        export = operating.export_of(given) if given.has("MEASUREMENTS") else None
        return water_balance(inputs, given.rules(), log, figures, export, options)
