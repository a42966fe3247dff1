"""Transmission main."""

from __future__ import annotations

from ...core.base.messages import translatable as _
from ...core.network.catalogue import BUILT_IN, CATALOGUE
from ...core.network.formulas import HEADLOSS_CHOICES
from ...core.supply.transmission.design import MODES, MainOptions, transmission_main
from ...core.supply.transmission.pumps import ARRANGEMENTS
from ...core.supply.transmission.report import RESULTS
from ...core.tables.outcome import Log, Outcome
from .. import compat
from .. import parameters as p
from .. import supply_parameters as s
from ..compat import tr
from ..given import Given
from ..job import FEASIBLE, VIOLATIONS, Job, Sink, network_sinks


class TransmissionMain(Job):
    title = _("Transmission main")
    section = "plan"
    summary = _(
        "Designs a main along a line drawn from the source to the tank. By gravity it takes the cheapest "
        "diameter that carries the maximum day, with break-pressure tanks; pumped, the one with the least "
        "cost of pipe and energy, with the pumps' duty, power and suction.\n\n"
        "The pressure classes bear the surge. A sudden stop nearly always draws the pressure below zero "
        "somewhere; the report then gives the remedies, among them the stopping time to enter."
    )
    sinks = [
        *network_sinks(),
        Sink("profile", _("Points of the profile"), "Point", by_default=False),
        Sink("costs", _("Cost of each diameter")),
        Sink("duty", _("Duty points"), by_default=False),
    ]
    results = RESULTS | VIOLATIONS
    switches = FEASIBLE | {"PUMPED": _("Whether the main is pumped")}

    def declare(self) -> list[p.Parameter]:
        at_ground = tr("By default the ground level.")
        return [
            p.layer("ROUTE", tr("Route, from the source to the tank"), compat.LINES),
            p.switch("REVERSE", tr("The line is drawn the other way"), False),
            p.dem(),
            p.explained(s.level("START_LEVEL", tr("Water level at the start (m)")), at_ground),
            p.explained(s.level("END_LEVEL", tr("Water level at the end (m)")), at_ground),
            p.explained(p.number("FLOW", tr("Maximum day (L/s)")), tr("By default that of the population.")),
            *s.rules_without("HOUR_FACTOR", "MIN_PRESSURE", "MAX_PRESSURE", "STOREYS"),
            p.choice(
                "MODE", tr("Flow by"), [tr("Gravity if it can, else pumps"), tr("Gravity"), tr("Pumps")]
            ),
            p.choice("MATERIAL", tr("Pipe material"), ["PE100", "PVC", tr("Ductile iron")]),
            p.number("DIAMETER", tr("Diameter to check instead (mm)")),
            p.number("CLOSURE_TIME", tr("Time in which the flow stops (s)"), 0, most=1e5),
            s.pump_hours(),
            p.explained(
                p.text("PUMP_CURVE", tr("Curve of one pump")),
                tr(
                    "Points in L/s and m, such as “0 60; 20 50; 40 20”, or “quadratic a b c” for H = a + bQ "
                    "+ cQ²."
                ),
            ),
            p.integer("PUMP_COUNT", tr("Pumps running"), 1, 1, 20),
            p.choice("ARRANGEMENT", tr("Arrangement"), [tr("In parallel"), tr("In series")]),
            p.number("NPSH_REQUIRED", tr("Suction head that the pump requires, NPSH (m)"), most=100),
            *p.advanced(
                p.number("SUCTION_LIFT", tr("Height of the pump above the water (m)"), least=-500, most=500),
                p.number("SUCTION_DIAMETER", tr("Suction pipe diameter (mm)")),
                s.figure("EFFICIENCY", tr("Efficiency of pump and motor (%)"), 100),
                s.figure("RPM", tr("Pump speed (rpm)")),
                s.figure("ENERGY_PRICE", tr("Price of a kWh")),
                s.figure("DISCOUNT_RATE", tr("Discount rate (% a year)"), 100),
                s.figure("YEARS", tr("Years of service"), 200),
                s.figure("BREAK_CLASS", tr("Static pressure that calls for a break-pressure tank (bar)")),
                p.number("LINE_PRESSURE", tr("Least pressure along the line (m)"), 0, most=1000),
                p.number("MINOR_K", tr("Sum of the local loss coefficients"), 0, most=1e6),
                *p.headloss(),
            ),
            *s.documents(
                _drawing("OUTPUT_COST_PLOT", tr("Cost curve")),
                _drawing("OUTPUT_PUMP_PLOT", tr("Pump curves")),
            ),
        ]

    def execute(self, given: Given, log: Log) -> Outcome:
        route = given.table("ROUTE")
        options = MainOptions(
            flow=given.optional_number("FLOW") or None,
            start_level=given.optional_number("START_LEVEL"),
            end_level=given.optional_number("END_LEVEL"),
            mode=given.choice("MODE", MODES),
            reverse=given.switch("REVERSE"),
            material=given.choice("MATERIAL", BUILT_IN),
            diameter=given.optional_number("DIAMETER") or None,
            catalogue=given.optional_table("CATALOGUE", CATALOGUE),
            headloss=given.choice("HEADLOSS", HEADLOSS_CHOICES),
            minor_k=given.number("MINOR_K"),
            line_pressure=given.number("LINE_PRESSURE"),
            closure_time=given.number("CLOSURE_TIME"),
            pump_hours=given.number("PUMP_HOURS"),
            pump_curve=given.text("PUMP_CURVE"),
            pump_count=given.integer("PUMP_COUNT"),
            arrangement=given.choice("ARRANGEMENT", ARRANGEMENTS),
            suction_lift=given.optional_number("SUCTION_LIFT"),
            suction_diameter=given.optional_number("SUCTION_DIAMETER") or None,
            npsh_required=given.optional_number("NPSH_REQUIRED"),
        )
        return transmission_main(route, given.terrain(), given.rules(), s.figures(given), log, options)


def _drawing(name: str, label: str) -> p.Parameter:
    parameter = p.plot_output(name)
    parameter.setDescription(label)
    return parameter
