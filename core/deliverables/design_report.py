"""The job that writes the design report."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from functools import cache
from pathlib import Path

import numpy as np

from ..base.messages import Message, Translate
from ..compliance.limits import find_limits
from ..compliance.load_cases import CaseOptions
from ..costing.bill import Bill, TrenchOptions
from ..hydraulics.prepare import prepare
from ..network.inputs import Inputs
from ..network.network import Network
from ..network.terrain import Terrain
from ..project.whole_check import Town
from ..render.document import Cell, Column, DataTable, Plot, Section, Text, language_of
from ..render.embedded_sections import read_sections
from ..render.findings import findings_section, read_findings
from ..render.html import render_page
from ..render.xlsx import workbook
from ..sewer.network import SewerInputs
from ..sewer.recorded import recorded_checks, sewer_findings
from ..sewer.report import sewer_sections
from ..standards.register import CHECKS
from ..standards.rules import Rules
from ..standards.verdict import judge, verdict_of
from ..tables.ledger import CheckResult
from ..tables.outcome import FileMaker, Finding, Log, Outcome
from ..tables.table import Table
from .calculation import balance_section, calculation_section, fire_section, nodes_section
from .design_basis import demand_section, inputs_section
from .network_map import draw_network
from .plans import require_some_network
from .quantities import priced_bill
from .summary import limits_by_check, summary_section, verdict_section
from .tanks import tank_sections
from .verified_results import Results, results_of_job, results_of_layers

_SEWER_LAYERS = ("sewers", "manholes")
_TITLE = Message("TITLE", "Network design report")


@dataclass
class ReportOptions:
    cases: CaseOptions = field(default_factory=CaseOptions)
    findings: Sequence[Table] = ()
    """Those of checks that the report does not repeat."""
    sections: Sequence[Path] = ()
    """The reports of other jobs, to be taken in."""
    title: str = ""
    author: str = ""
    trench: TrenchOptions = field(default_factory=TrenchOptions)
    prices: Table | None = None
    town: Town = field(default_factory=Town)


@dataclass
class Project:
    """What a whole project knows beyond its network."""

    bill: Bill
    projection: Sequence[Section] = ()
    """Empty if the population was entered."""
    tank_sites: Table | None = None


def write_report(
    water: Inputs | None, sewers: SewerInputs | None, rules: Rules, log: Log, options: ReportOptions
) -> Outcome:
    if not options.sections:
        require_some_network(water, sewers)
    taken_in = [read_sections(path) for path in options.sections]
    further = [item for table in options.findings for item in read_findings(table)]
    own: list[Section] = []
    found: list[Finding] = []
    checks: list[CheckResult] = []
    limits: dict[str, Cell] = {}
    if water is not None:
        of_water = [item for item in further if item.layer not in _SEWER_LAYERS]
        results = results_of_layers(water, rules, log.part(0, 0.8), options.cases, options.town, of_water)
        log.warnings += results.warnings
        found += results.findings
        checks += results.checks
        limits, own = water_sections(results, options, water.terrain)
    if sewers is not None:
        own += sewer_sections(sewers, log.part(0.8, 1), rules)
        of_sewers = sewer_findings(sewers, [item for item in further if item.layer in _SEWER_LAYERS])
        checks += recorded_checks(sewers, rules, of_sewers, alone=water is None)
        found += of_sewers
        if of_sewers:
            own.append(findings_section(of_sewers, Message("TITLE", "Sewer findings by clause")))
    if checks:
        own.insert(0, verdict_section(checks, limits, bool(taken_in)))
    log.progress(1)

    def sections(translate: Translate) -> list[Section]:
        others = [section for report in taken_in for section in report[language_of(translate)]]
        return [*own, *others, _signatures(options.author)]

    violations = sum(item.severity == "violation" for item in found)
    checks = checks or judge([CHECKS["results"]], Log())
    files = _files(options.title or _TITLE, sections)
    return Outcome({}, {"violations": violations, "verdict": verdict_of(checks)}, files, checks)


def design_report(
    network: Network,
    terrain: Terrain | None,
    rules: Rules,
    options: ReportOptions,
    outcome: Outcome,
    log: Log,
    project: Project | None = None,
) -> dict[str, FileMaker]:
    """The report of a job that has just sized and checked this network. It costs nothing unless asked for."""

    @cache
    def sections() -> list[Section]:
        results = results_of_job(network, rules, options.cases, outcome, log)
        limits, own = water_sections(results, options, terrain, project)
        return [verdict_section(outcome.checks, limits, False), *own, _signatures(options.author)]

    # What is said later, while its files are written, is no part of the design.
    log = replace(log, warnings=list(log.warnings))
    return _files(options.title or _TITLE, lambda _translate: sections())


def _files(title: Text, sections: Callable[[Translate], list[Section]]) -> dict[str, FileMaker]:
    def book(_suffix: str, translate: Translate) -> bytes:
        return workbook(title, sections(translate), translate)

    def page(suffix: str, translate: Translate) -> str | bytes:
        if suffix == ".xlsx":
            return book(suffix, translate)
        return render_page(title, sections(translate), translate, reusable=False)

    return {"report": page, "xlsx": book}


def water_sections(
    results: Results, options: ReportOptions, terrain: Terrain | None, project: Project | None = None
) -> tuple[dict[str, Cell], list[Section]]:
    """With the limits for the table of checks."""
    hydraulics = prepare(results.network, Log())
    limits = find_limits(hydraulics, results.rules, results.options.storeys)
    plot = Plot(
        Message("TITLE", "Pipe sizes (mm) and nodes"), lambda translate: draw_network(results, translate)
    )
    projection = project.projection if project else ()
    bill = (
        project.bill
        if project
        else priced_bill(results.network, terrain, results.rules, Log(), options.trench, options.prices)
    )
    return limits_by_check(results, limits), [
        summary_section(results, hydraulics, bill),
        inputs_section(results),
        *projection,
        demand_section(results, options.town.allowances, bool(projection)),
        Section(Message("TITLE", "Map"), [plot]),
        *tank_sections(results, hydraulics, project.tank_sites if project else None),
        calculation_section(results),
        balance_section(results),
        nodes_section(results, limits),
        fire_section(results, limits),
        findings_section(results.findings),
        _quantities(results.network, bill, options),
    ]


def _quantities(network: Network, bill: Bill, options: ReportOptions) -> Section:
    section = bill.section()
    costs = network.costs[network.is_pipe]
    if options.prices is None and not np.isnan(costs).any():
        cost = Message(
            "COST",
            "The pipes cost {cost:,.0f} at the prices used for sizing. Built-in prices are indicative, in "
            "TRY, and are not a cost estimate.",
            cost=costs.sum(),
        )
        section.parts.append(cost)
    return section


def _signatures(author: str) -> Section:
    title = Message("TITLE", "Signatures")
    headings = (
        Message("HEADING", "Duty"),
        Message("HEADING", "Full name"),
        Message("HEADING", "Date"),
        Message("HEADING", "Signature"),
    )
    rows: list[list[Text | None]] = [
        [Message("ITEM", "Prepared by"), author, f"{date.today():%d.%m.%Y}", None],
        [Message("ITEM", "Checked by"), None, None, None],
        [Message("ITEM", "Approved by"), None, None, None],
    ]
    return Section(
        title, [DataTable(title, [Column(heading) for heading in headings], rows, tones=["form"] * 3)]
    )
