"""Design project."""

from __future__ import annotations

from dataclasses import replace

from ...base.messages import Message, SebekeError
from ...base.messages import translatable as _
from ...deliverables.design_report import Project, ReportOptions, design_report
from ...deliverables.quantities import bill_outcome, whole_bill
from ...deliverables.submission import submission_folder
from ...demand.population import CENSUS, METHODS, PopulationOptions, project_population
from ...project.storage import StorageOptions
from ...project.whole_project import ProjectOptions, design_project, stored
from ...render.document import Section
from ...render.html import sections_of
from ...standards.supply import planning_figures
from ...supply.sources import STORAGE
from ...tables.outcome import Log, Outcome
from ..arguments import Arguments
from ..parameters import Choice, Integer, Layer, Switch, advanced, labelled
from ..shared import deliverables, limits, network, outputs, sizing, submission, supply, town
from ..spec import Job, Sink, Value

USUAL_LOSSES = 20
_LOSSES = replace(
    town.LOSSES,
    default=None,
    help=_("By default 20%, unless the demand is stated to include them."),
)
_METHODS = {key: label for key, label in METHODS.items() if key not in ("zoning", "declining")}


def _population(given: Arguments, log: Log) -> tuple[float, list[Section]]:
    """With the report of its projection."""
    census = given.optional_table("CENSUS")
    if given["POPULATION"] is not None:
        if census is not None:
            log.warnings.append(Message("IGNORED", "The population was entered, so the census is not used."))
        return float(given["POPULATION"]), []
    if census is None:
        raise SebekeError(Message("NO_POPULATION", "Enter the future population, or choose a census table."))
    figures, options = (
        planning_figures(limits.rules(given)),
        PopulationOptions(given["YEAR"], given["PROJECTION"]),
    )
    projected = project_population(census, figures, log, options)
    return float(projected.values["population"] or 0), sections_of(projected)


def run(given: Arguments, log: Log) -> Outcome:
    (population, projection), losses = _population(given, log), given["LOSSES"]
    if losses is None:
        losses = 0 if given["GROSS_DEMAND"] else USUAL_LOSSES
    inputs, prices = network.inputs(given), given.optional_table("PRICES")
    rules, setting = town.rules_and_town(given, log, population, losses)
    if given.has("OUTPUT_FOLDER"):
        submission.check_sheets(given, inputs.pipes, log)
    storage = StorageOptions(
        given["STORAGE"], given["PUMP_HOURS"], given.optional_table("BUILDINGS"), given.translate()
    )
    options = ProjectOptions(
        sizing.options(given),
        given["SIZING"],
        sizing.consumers(given),
        setting,
        given["PRESSURE_ZONES"],
        storage,
        given["LAYOUT"],
    )
    designed, outcome = design_project(inputs, rules, log.part(0, 0.98), options, given.translate())
    design, trench = stored(inputs, outcome), deliverables.trench_options(given)
    bill = whole_bill(design, None, rules, log.part(0.98, 1), trench, prices)
    billed = bill_outcome(bill, log, given.translate())
    outcome.tables |= billed.tables
    outcome.values |= {"total_cost": billed.values["cost"], "population": population}
    sheets = submission.sheet_options(given)
    report = ReportOptions(
        options.sizing.cases, title=sheets.title, author=sheets.author, prices=prices, town=setting
    )
    project = Project(bill, projection, outcome.tables.get("tank_sites"))
    outcome.files |= design_report(designed, inputs.terrain, rules, report, outcome, log, project)
    background = [
        table for table in (inputs.pipes, storage.buildings or options.consumers.table) if table is not None
    ]
    outcome.folders["folder"] = submission_folder(
        design, rules, outcome.checks, outcome.files, background, sheets
    )
    return outcome


JOB = Job(
    name="design_project",
    title=_("Design project"),
    group="design",
    help=_(
        "Designs a town's whole water supply from its streets, a terrain model and its population or "
        "censuses. It sites and sizes the tanks, chooses the mains, makes pressure zones where the relief "
        "needs them, lays the pipes in their slots, places valves, hydrants, air valves and washouts, finds "
        "the cheapest diameters that pass, and prices the works.\n\n"
        "Give tanks and sources as points if you have them. The table of checks says what passed, what "
        "failed, and what could not be checked for want of data."
    ),
    parameters=[
        network.STREETS,
        replace(network.OPTIONAL_NODES, label=_("Tanks and sources, if there are any")),
        network.DEM,
        limits.POPULATION,
        Layer("CENSUS", _("Censuses (year, population)"), shape="table", optional=True, sheet_of=CENSUS),
        _LOSSES,
        *limits.all_but(limits.POPULATION),
        sizing.MATERIAL,
        *advanced(
            Integer(
                "YEAR", _("Target year"), maximum=3000, zero="unset", help=_("By default 35 years from now.")
            ),
            Choice("PROJECTION", _("Method of projecting the censuses"), options=_METHODS),
            Switch("PRESSURE_ZONES", _("Split into pressure zones where needed"), default=True),
            Choice(
                "STORAGE",
                _("Service tank"),
                options=labelled(STORAGE, _("As the sources suggest"), _("Propose a tank"), _("No new tank")),
                help=_(
                    "By default a reservoir near the town and high enough is its tank, and any other source "
                    "fills one. A point of kind “tank” is always kept."
                ),
            ),
            Layer(
                "BUILDINGS",
                _("Buildings and land to keep clear of"),
                shape="polygon",
                optional=True,
                help=_("For a new tank and its mains. By default the buildings that take the demand."),
            ),
            replace(supply.PUMP_HOURS, default=StorageOptions.pump_hours),
            sizing.METHOD,
            sizing.LAYOUT,
            *limits.LOAD_CASES,
            *sizing.SEARCH,
            *sizing.allocation(),
            *deliverables.BILL,
            *network.FRICTION,
            network.TOLERANCE,
            *network.JOINING,
            *network.DEVICES,
            *town.all_but(town.LOSSES),
            network.MODEL,
        ),
        *network.FIELD_MAPPING,
        *advanced(outputs.LANGUAGE, *submission.SHEETS),
        outputs.REPORT,
        submission.FOLDER,
    ],
    positional=["PIPES", "NODES"],
    outputs=[
        *outputs.network_sinks(),
        Sink("fittings", _("Fittings"), "point", "project_fittings"),
        Sink("tank_sites", _("Tank sites"), "point", "tank_sites"),
        Sink("quantities", _("Quantities"), style="quantities"),
        outputs.COST,
        Value("TOTAL_COST", _("Cost of pipes, earthworks, fittings, tanks and pumps")),
        Value("POPULATION", _("Population designed for")),
        outputs.VIOLATIONS,
        outputs.FEASIBLE,
        *outputs.VERDICT,
    ],
    run=run,
)
