"""Simulate."""

from __future__ import annotations

from ...core.base.messages import translatable as _
from ...core.simulation.simulate import MOST_HOURS, RESULTS, SimulationOptions, simulate
from ...core.tables.outcome import Log, Outcome
from .. import parameters as p
from .. import supply_parameters as s
from ..compat import tr
from ..given import Given
from ..job import VIOLATIONS, Job, Sink, network_sinks


class Simulate(Job):
    title = _("Simulate over time")
    section = "check"
    summary = _(
        "Runs the network through time with its patterns, tanks, pump schedules, controls and rules. The "
        "nodes get their lowest and highest pressures, and the pumps their energy. Allocated demand follows "
        "the daily pattern of the population.\n\n"
        "A tank's level moves if it has area_m2 or vol_curve, min_lvl_m and max_lvl_m. To play the two "
        "series on the map, open the Temporal Controller."
    )
    sinks = [
        *network_sinks("top_velocity", "low_pressure"),
        Sink("pipe_series", _("Pipes over time"), "LineString", "pipe_series"),
        Sink("node_series", _("Nodes over time"), "Point", "node_series"),
        Sink("pump_energy", _("Pump energy")),
    ]
    results = RESULTS | VIOLATIONS

    def declare(self) -> list[p.Parameter]:
        return [
            *p.network(),
            p.explained(
                p.number("HOURS", tr("Duration (h)"), most=MOST_HOURS),
                tr("By default the model table's, else 24 h."),
            ),
            *s.rules_without("MIN_VELOCITY", "MAX_VELOCITY", "STOREYS"),
            *p.advanced(
                p.number("REPORT_STEP", tr("Report step (min)"), most=1e6),
                p.text("START_DATE", tr("First day, such as 2030-07-15; by default today")),
                p.text("SERIES_IDS", tr("Keep series only for these ids, separated by commas")),
                s.figure("EFFICIENCY", tr("Efficiency of pump and motor (%)"), 100),
                p.number("ENERGY_PRICE", tr("Price of a kWh")),
                *p.headloss(),
            ),
            *p.reading(),
            *s.documents(),
        ]

    def execute(self, given: Given, log: Log) -> Outcome:
        options = SimulationOptions(
            given.optional_number("HOURS"),
            given.optional_number("REPORT_STEP") or None,
            given.text("START_DATE"),
            given.has("OUTPUT_NODE_SERIES"),
            given.has("OUTPUT_PIPE_SERIES"),
            given.ids("SERIES_IDS"),
            given.optional_number("EFFICIENCY"),
            given.optional_number("ENERGY_PRICE"),
        )
        return simulate(given.inputs(), given.rules(), s.figures(given), log, options)
