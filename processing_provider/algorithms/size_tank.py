"""Size tank."""

from __future__ import annotations

from ...core.base.messages import translatable as _
from ...core.standards.supply import load_figures
from ...core.supply.tanks.size_tank import RESULTS, TankOptions, size_tank
from ...core.tables.outcome import Log, Outcome
from .. import compat
from .. import parameters as p
from .. import supply_parameters as s
from ..compat import tr
from ..given import Given
from ..job import FEASIBLE, FINDINGS, VIOLATIONS, Job, Sink


class SizeTank(Job):
    title = _("Size tank")
    section = "plan"
    summary = _(
        "Finds a service tank's volume, area and levels, and proves them in the regulation's two scenarios: "
        "full with the minimum demand, and at the critical level with the maximum demand and a fire. Enter a "
        "volume to check it instead.\n\n"
        "With a sized network, the tank is written into its nodes and every load case is checked at the new "
        "levels. Without one, the town's lowest and highest ground give the levels."
    )
    sinks = [
        Sink("pipes", _("Pipes"), "LineString", "diameter"),
        Sink("nodes", _("Nodes"), "Point", "pressure"),
        FINDINGS,
        Sink("scenarios", _("The two scenarios")),
    ]
    results = RESULTS | VIOLATIONS
    switches = FEASIBLE | {"PROVED": _("Whether the volume holds in both scenarios")}

    def declare(self) -> list[p.Parameter]:
        return [
            *p.rules(),
            p.explained(s.pump_hours(), tr("24 for a tank that is fed by gravity.")),
            p.number("PUMP_START", tr("Hour at which pumping starts"), 22, most=24),
            p.explained(
                p.number("DEPTH", tr("Water depth (m)"), most=100),
                tr("By default {value:g}.").format(value=load_figures()["tank_depth_m"]),
            ),
            p.number("VOLUME", tr("Volume to check instead (m³)")),
            p.layer("PIPES", tr("Pipes"), compat.LINES, optional=True),
            p.layer("NODES", tr("Nodes, with at least one source"), optional=True),
            s.level("LOWEST_GROUND", tr("Lowest ground served, without a network (m)")),
            s.level("HIGHEST_GROUND", tr("Highest ground served, without a network (m)")),
            *p.advanced(
                p.text("TANK", tr("Id of the tank, if there are several")),
                s.level("FLOOR", tr("Lowest water level (m)")),
                p.explained(
                    p.number("INFLOW", tr("Inflow (L/s)")),
                    tr("By default the maximum day, within the pumping hours."),
                ),
                p.number("HOURS", tr("Length of the scenarios (h)"), 72, 72, 168),
                s.pattern(),
                p.model(),
                *p.headloss(),
            ),
            *p.reading(),
            *s.documents(),
        ]

    def execute(self, given: Given, log: Log) -> Outcome:
        options = TankOptions(
            pump_hours=given.number("PUMP_HOURS"),
            pump_start=given.number("PUMP_START"),
            inflow=given.optional_number("INFLOW") or None,
            depth=given.optional_number("DEPTH") or None,
            hours=given.number("HOURS"),
            volume=given.optional_number("VOLUME") or None,
            floor=given.optional_number("FLOOR"),
            lowest_ground=given.optional_number("LOWEST_GROUND"),
            highest_ground=given.optional_number("HIGHEST_GROUND"),
            tank=given.text("TANK"),
            pattern=given.text("PATTERN"),
            storeys=given.storeys(),
        )
        inputs = given.inputs() if given.has("PIPES") or given.has("NODES") else None
        return size_tank(inputs, given.rules(), s.figures(given), log, options)
