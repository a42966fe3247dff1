"""Design network."""

from __future__ import annotations

from dataclasses import replace

from ...base.messages import translatable as _
from ...deliverables.design_report import ReportOptions, design_report
from ...project.pipeline import design_network
from ...tables.outcome import Log, Outcome
from ..arguments import Arguments
from ..parameters import Switch, advanced
from ..shared import limits, network, outputs, sizing, town
from ..spec import Job


def run(given: Arguments, log: Log) -> Outcome:
    inputs, options = network.inputs(given), sizing.options(given)
    rules, setting = town.rules_and_town(given, log)
    designed, outcome = design_network(
        inputs,
        rules,
        log,
        sizing.consumers(given),
        options,
        given["SIZING"],
        given["PRESSURE_ZONES"],
        setting,
        given["LAYOUT"],
    )
    report = ReportOptions(options.cases, town=setting)
    outcome.files["report"] = design_report(designed, inputs.terrain, rules, report, outcome, log)["report"]
    return outcome


JOB = Job(
    name="design_network",
    title=_("Design network"),
    group="design",
    help=_(
        "Turns streets or drawn pipes into a sized and checked network. It joins the lines, lays a "
        "trunk main from each source, takes levels from the terrain, spreads the demand, chooses the "
        "cheapest diameters that pass, and checks the result.\n\n"
        "You need lines, a point layer with each source's water level in level_m, elevations, and the "
        "future population.\n\n"
        "Red marks a violation, and the findings give each one's value, limit and clause. Cancelling "
        "keeps the best design so far."
    ),
    parameters=[
        network.STREETS,
        replace(network.NODES, label=_("Sources, with their water level in level_m")),
        network.DEM,
        *limits.ALL,
        sizing.MATERIAL,
        Switch("PRESSURE_ZONES", _("Split into pressure zones where needed")),
        *advanced(
            sizing.LAYOUT,
            sizing.METHOD,
            *limits.LOAD_CASES,
            *sizing.SEARCH,
            *sizing.allocation(),
            *network.FRICTION,
            network.TOLERANCE,
            *network.JOINING,
            *network.DEVICES,
            *town.ALL,
            network.MODEL,
        ),
        *network.FIELD_MAPPING,
        *advanced(outputs.LANGUAGE),
        outputs.REPORT,
    ],
    positional=["PIPES", "NODES"],
    outputs=[*outputs.network_sinks(), outputs.COST, outputs.VIOLATIONS, outputs.FEASIBLE, *outputs.VERDICT],
    run=run,
)
