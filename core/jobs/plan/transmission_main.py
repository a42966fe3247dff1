"""Transmission main."""

from __future__ import annotations

from dataclasses import replace

from ...base.messages import translatable as _
from ...network.catalogue import BUILT_IN
from ...supply.transmission.design import MODES, MainOptions, transmission_main
from ...supply.transmission.main import LONGEST_CLOSURE_S
from ...supply.transmission.pumps import ARRANGEMENTS
from ...supply.transmission.report import RESULTS
from ...tables.outcome import Log, Outcome
from ..arguments import Arguments
from ..parameters import Choice, Integer, Layer, Number, Switch, Text, advanced, labelled
from ..shared import limits, network, outputs, supply
from ..spec import Job, Sink, Value, numbers


def run(given: Arguments, log: Log) -> Outcome:
    route = given.table("ROUTE")
    options = MainOptions(
        catalogue=given.optional_table("CATALOGUE"),
        **given.lower_case("FLOW", "START_LEVEL", "END_LEVEL", "MODE", "REVERSE", "MATERIAL", "DIAMETER"),
        **given.lower_case("HEADLOSS", "MINOR_K", "LINE_PRESSURE", "CLOSURE_TIME"),
        **given.lower_case("VESSEL_VOLUME", "VESSEL_AIR"),
        **given.lower_case("PUMP_HOURS", "PUMP_CURVE", "PUMP_COUNT", "ARRANGEMENT"),
        **given.lower_case("SUCTION_LIFT", "SUCTION_DIAMETER", "NPSH_REQUIRED"),
    )
    return transmission_main(route, given.terrain(), limits.rules(given), supply.figures(given), log, options)


JOB = Job(
    name="transmission_main",
    title=_("Transmission main"),
    group="plan",
    help=_(
        "Designs a main along a line drawn from the source to the tank. By gravity it takes the "
        "cheapest diameter that carries the maximum day, with break-pressure tanks; pumped, the one "
        "with the least cost of pipe and energy, with the pumps' duty, power and suction.\n\n"
        "The pressure classes allow for the surge, which is calculated by the method of characteristics. A "
        "sudden stop nearly always takes the pressure below zero somewhere; the report then gives remedies "
        "to enter, such as a closing time or an air vessel."
    ),
    parameters=[
        Layer("ROUTE", _("Route, from the source to the tank"), shape="line"),
        Switch("REVERSE", _("The line is drawn the other way")),
        network.DEM,
        supply.level("START_LEVEL", _("Water level at the start (m)"), _("By default the ground level.")),
        supply.level("END_LEVEL", _("Water level at the end (m)"), _("By default the ground level.")),
        Number(
            "FLOW",
            _("Maximum day (L/s)"),
            plausible=(0.01, 1e5),
            zero="unset",
            help=_("By default that of the population."),
        ),
        *limits.all_but(limits.HOUR_FACTOR, limits.MIN_PRESSURE, limits.MAX_PRESSURE, limits.STOREYS),
        Choice(
            "MODE",
            _("Flow by"),
            options=labelled(MODES, _("Gravity if it can, else pumps"), _("Gravity"), _("Pumps")),
        ),
        Choice("MATERIAL", _("Pipe material"), options=labelled(BUILT_IN, "PE100", "PVC", _("Ductile iron"))),
        Number("DIAMETER", _("Diameter to check instead (mm)"), zero="unset"),
        Number(
            "CLOSURE_TIME",
            _("Closing time of the valve, or run-down time of the pumps (s)"),
            default=0,
            maximum=LONGEST_CLOSURE_S,
            help=_("The valve's open area, or the pumps' speed, falls linearly to zero in this time."),
        ),
        supply.PUMP_HOURS,
        Text(
            "PUMP_CURVE",
            _("Curve of one pump"),
            help=_(
                "Points in L/s and m, such as “0 60; 20 50; 40 20”, or “quadratic a b c” for H = a + bQ "
                "+ cQ²."
            ),
        ),
        Integer("PUMP_COUNT", _("Pumps running"), default=1, minimum=1, maximum=20),
        Choice(
            "ARRANGEMENT", _("Arrangement"), options=labelled(ARRANGEMENTS, _("In parallel"), _("In series"))
        ),
        Number("NPSH_REQUIRED", _("Suction head that the pump requires, NPSH (m)"), maximum=100),
        *advanced(
            Number("SUCTION_LIFT", _("Height of the pump above the water (m)"), minimum=-500, maximum=500),
            Number("SUCTION_DIAMETER", _("Suction pipe diameter (mm)"), plausible=(10, 1e4), zero="unset"),
            replace(
                supply.override("EFFICIENCY", _("Efficiency of pump and motor (%)"), 100), plausible=(5, 100)
            ),
            supply.override("RPM", _("Pump speed (rpm)")),
            supply.override("ENERGY_PRICE", _("Price of a kWh")),
            supply.override("DISCOUNT_RATE", _("Discount rate (% per year)"), 100),
            supply.override("YEARS", _("Years of service"), 200),
            supply.override("BREAK_CLASS", _("Static pressure that calls for a break-pressure tank (bar)")),
            Number("LINE_PRESSURE", _("Minimum pressure along the line (m)"), default=0, maximum=1000),
            Number("MINOR_K", _("Sum of the local loss coefficients"), default=0, maximum=1e6),
            *network.FRICTION,
        ),
        Number(
            "VESSEL_VOLUME",
            _("Air vessel at the pumps (m³)"),
            plausible=(0.001, 1e4),
            zero="unset",
            help=_("Its total volume. With a vessel, the pumps are taken to stop at once."),
        ),
        *advanced(
            Number("VESSEL_AIR", _("Air in the vessel while pumping (%)"), default=30, minimum=5, maximum=80)
        ),
        *supply.documents(
            outputs.drawing("OUTPUT_COST_PLOT", _("Cost curve")),
            outputs.drawing("OUTPUT_PUMP_PLOT", _("Pump curves")),
        ),
    ],
    positional=["ROUTE"],
    outputs=[
        *outputs.network_sinks(),
        Sink("profile", _("Points of the profile"), "point", by_default=False),
        Sink("costs", _("Cost of each diameter")),
        Sink("duty", _("Duty points"), by_default=False),
        *numbers(RESULTS),
        outputs.VIOLATIONS,
        outputs.FEASIBLE,
        *outputs.VERDICT,
        Value("PUMPED", _("Whether the main is pumped"), bool),
    ],
    run=run,
)
