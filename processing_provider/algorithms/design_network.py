"""Design network."""

from __future__ import annotations

from ...core.base.messages import translatable as _
from ...core.deliverables.design_report import design_report
from ...core.project.pipeline import SIZING_METHODS, design_network
from ...core.tables.outcome import Log, Outcome
from .. import compat
from .. import parameters as p
from .. import road_parameters as r
from ..compat import tr
from ..given import Given
from ..job import COST, FEASIBLE, VIOLATIONS, Job, network_sinks


class DesignNetwork(Job):
    title = _("Design network")
    section = "design"
    summary = _(
        "Turns streets or drawn pipes into a sized and checked network. It joins the lines, leads a trunk "
        "main from each source, takes levels from the terrain, spreads the demand, chooses the cheapest "
        "diameters that pass, and checks the result.\n\n"
        "You need lines, a point layer with each source's water level in level_m, elevations, and the "
        "future population.\n\n"
        "Red marks a violation, and the findings give each one's value, limit and clause. Cancelling "
        "keeps the best design so far."
    )
    sinks = network_sinks()
    results = COST | VIOLATIONS
    switches = FEASIBLE

    def declare(self) -> list[p.Parameter]:
        return [
            p.layer("PIPES", tr("Streets or pipes"), compat.LINES),
            p.layer("NODES", tr("Sources, with their water level in level_m")),
            p.dem(),
            *p.rules(),
            p.material(),
            p.switch("PRESSURE_ZONES", tr("Split into pressure zones where needed"), False),
            *p.advanced(
                p.choice(
                    "SIZING",
                    tr("Sizing method"),
                    [tr("Least cost, in every load case"), tr("Dead-point method")],
                ),
                *p.load_cases(),
                *p.search(),
                *p.consumers("ALLOCATION"),
                *p.headloss(),
                p.tolerance(),
                *p.joining(),
                *p.device_layers(),
                r.sewers(),
                *r.roads(optional=True)[1:],
                p.model(),
            ),
            *p.field_mapping(),
            *p.advanced(p.language()),
            p.report_output(),
        ]

    def execute(self, given: Given, log: Log) -> Outcome:
        inputs, rules = given.inputs(), given.rules()
        network, outcome = design_network(
            inputs,
            rules,
            log,
            given.consumers("ALLOCATION"),
            given.sizing(),
            given.choice("SIZING", SIZING_METHODS),
            given.switch("PRESSURE_ZONES"),
            r.surroundings(given),
        )
        outcome.files["report"] = design_report(network, rules, given.cases(), outcome, log)
        return outcome
