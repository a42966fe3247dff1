"""Extended-period simulation."""

from __future__ import annotations

from ...base.messages import translatable as _
from ...simulation.simulate import MAX_HOURS, RESULTS, SimulationOptions, simulate
from ...tables.outcome import Log, Outcome
from ..arguments import Arguments
from ..parameters import Ids, Number, Switch, Text, advanced
from ..shared import limits, network, outputs, supply
from ..spec import Job, Sink, numbers


def run(given: Arguments, log: Log) -> Outcome:
    options = SimulationOptions(
        given["HOURS"],
        given["REPORT_STEP"],
        given["START_DATE"],
        given["SERIES"] and given.door.wants("node_series"),
        given["SERIES"] and given.door.wants("pipe_series"),
        given["SERIES_IDS"],
        given["EFFICIENCY"],
        given["ENERGY_PRICE"],
    )
    return simulate(network.inputs(given), limits.rules(given), supply.figures(given), log, options)


JOB = Job(
    name="simulate",
    title=_("Extended-period simulation"),
    group="check",
    help=_(
        "Runs the network through time with its patterns, tanks, pump schedules, controls and rules. The "
        "nodes get their lowest and highest pressures, and the pumps their energy. Allocated demand follows "
        "the daily pattern of the population.\n\n"
        "A tank's level moves if it has area_m2 or vol_curve, min_lvl_m and max_lvl_m. To play the two "
        "series on the map, open the Temporal Controller."
    ),
    parameters=[
        *network.LAYERS,
        Number(
            "HOURS", _("Duration (h)"), maximum=MAX_HOURS, help=_("By default the model table's, else 24 h.")
        ),
        *limits.all_but(limits.MIN_VELOCITY, limits.MAX_VELOCITY, limits.STOREYS),
        *advanced(
            Number(
                "REPORT_STEP",
                _("Report step (min)"),
                maximum=1e6,
                plausible=(1, 1e6),
                zero="unset",
                help=_("The time between the rows of the series. By default the model table's."),
            ),
            Text("START_DATE", _("First day, such as 2030-07-15; by default today")),
            Ids("SERIES_IDS", _("Keep series only for these ids, separated by commas")),
            supply.override("EFFICIENCY", _("Efficiency of pump and motor (%)"), 100),
            Number("ENERGY_PRICE", _("Price of a kWh")),
            *network.FRICTION,
        ),
        *network.READING,
        Switch(
            "SERIES",
            _("Keep the time series"),
            default=True,
            placement="hidden",
            help=_("Without them, memory use does not depend on the duration."),
        ),
        *supply.documents(),
    ],
    positional=["PIPES", "NODES"],
    outputs=[
        *outputs.network_sinks("top_velocity", "low_pressure"),
        Sink("pipe_series", _("Pipes over time"), "line", "pipe_series"),
        Sink("node_series", _("Nodes over time"), "point", "node_series"),
        Sink("pump_energy", _("Pump energy")),
        *numbers(RESULTS),
        outputs.VIOLATIONS,
        *outputs.VERDICT,
    ],
    run=run,
)
