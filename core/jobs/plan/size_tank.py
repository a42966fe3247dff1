"""Size tank."""

from __future__ import annotations

from dataclasses import replace

from ...base.messages import translatable as _
from ...supply.tanks.size_tank import RESULTS, TankOptions, size_tank
from ...tables.outcome import Log, Outcome
from ..arguments import Arguments
from ..parameters import Number, Text, advanced
from ..shared import limits, network, outputs, supply, town
from ..spec import Job, Sink, Value, numbers


def run(given: Arguments, log: Log) -> Outcome:
    options = TankOptions(
        **given.lower_case("PUMP_HOURS", "PUMP_START", "INFLOW", "DEPTH", "HOURS", "VOLUME", "FLOOR"),
        **given.lower_case("LOWEST_GROUND", "HIGHEST_GROUND", "TANK", "PATTERN", "STOREYS"),
    )
    inputs = network.inputs(given) if given.has("PIPES") or given.has("NODES") else None
    return size_tank(inputs, town.gross_rules(given, log)[0], supply.figures(given), log, options)


JOB = Job(
    name="size_tank",
    title=_("Size tank"),
    group="plan",
    help=_(
        "Finds a service tank's volume, area and levels, and proves them in the regulation's two scenarios: "
        "full with the minimum demand, and at the critical level with the maximum demand and a fire. Enter a "
        "volume to check it instead.\n\n"
        "With a sized network, the tank is written into its nodes and every load case is checked at the new "
        "levels. Without one, the town's lowest and highest ground give the levels."
    ),
    parameters=[
        *limits.ALL,
        *town.ALLOWANCES,
        replace(supply.PUMP_HOURS, help=_("24 for a tank that is fed by gravity.")),
        Number("PUMP_START", _("Hour at which pumping starts"), default=22, maximum=24),
        Number(
            "DEPTH",
            _("Water depth (m)"),
            maximum=100,
            plausible=(0.5, 100),
            zero="unset",
            help=supply.built_in_default("tank_depth_m"),
        ),
        Number("VOLUME", _("Volume to check instead (m³)"), plausible=(1, 1e9), zero="unset"),
        network.OPTIONAL_PIPES,
        replace(network.NODES, optional=True),
        supply.level("LOWEST_GROUND", _("Lowest ground served, without a network (m)")),
        supply.level("HIGHEST_GROUND", _("Highest ground served, without a network (m)")),
        *advanced(
            Text("TANK", _("Id of the tank, if there are several")),
            supply.level("FLOOR", _("Lowest water level (m)")),
            Number(
                "INFLOW",
                _("Inflow (L/s)"),
                zero="unset",
                help=_("By default the maximum day, within the pumping hours."),
            ),
            Number("HOURS", _("Length of the scenarios (h)"), default=72, minimum=72, maximum=168),
            supply.PATTERN,
            network.MODEL,
            *network.FRICTION,
        ),
        *network.READING,
        *supply.documents(),
    ],
    positional=["PIPES", "NODES"],
    outputs=[
        Sink("pipes", _("Pipes"), "line", "diameter"),
        Sink("nodes", _("Nodes"), "point", "pressure"),
        outputs.FINDINGS,
        Sink("scenarios", _("The two scenarios")),
        *numbers(RESULTS),
        outputs.VIOLATIONS,
        outputs.FEASIBLE,
        *outputs.VERDICT,
        Value("PROVED", _("Whether the volume holds in both scenarios"), bool),
    ],
    run=run,
)
