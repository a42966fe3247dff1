"""Disinfection."""

from __future__ import annotations

from ...core.base.messages import translatable as _
from ...core.operations.commissioning.disinfection import (
    PRODUCTS,
    RESULTS,
    SAMPLES,
    DisinfectionOptions,
    disinfection,
)
from ...core.operations.commissioning.tested_section import SECTION_FIELDS
from ...core.tables.outcome import Log, Outcome
from .. import operating
from .. import parameters as p
from ..compat import tr
from ..given import Given
from ..job import FINDINGS, Job, Sink


class Disinfection(Job):
    title = _("Disinfection")
    section = "operate"
    summary = _(
        "Gives a section's volume, the product needed to disinfect it, and the sodium thiosulphate that "
        "neutralises the water afterwards (national principles §2.6). The concentration may be at most 50 "
        "mg/L, or 150 mg/L for hydrogen peroxide.\n\n"
        "With the concentration measured, the contact time kept and the samples' result, it gives a "
        "verdict. The report is the record to sign."
    )
    sinks = [Sink("section", _("Section disinfected"), "LineString", "section"), FINDINGS]
    results = {item.name.upper(): item.label for item in [*SECTION_FIELDS, *RESULTS]}
    switches = {"PASSED": _("Whether the record is complete and passed")}

    def declare(self) -> list[p.Parameter]:
        return [
            *operating.section(),
            p.choice("PRODUCT", tr("Disinfectant"), [tr(label) for label in PRODUCTS.values()]),
            p.number("CONCENTRATION", tr("Concentration, by default the greatest allowed (mg/L)")),
            p.explained(
                p.number("STRENGTH", tr("Strength of the product (% by mass)"), most=100),
                tr(
                    "As on its label; for chlorine products, the available chlorine. By default a usual "
                    "value, which the record shows."
                ),
            ),
            p.number("FILLS", tr("Pipe volumes of solution"), 1, 1, 100),
            p.number("CONTACT_HOURS", tr("Contact time planned, by default 24 (h)")),
            p.number("START_CONCENTRATION", tr("Concentration measured at the start (mg/L)")),
            p.number("END_CONCENTRATION", tr("Concentration measured at the end (mg/L)")),
            p.number("MEASURED_HOURS", tr("Contact time kept (h)")),
            p.choice("SAMPLES", tr("Microbiological samples"), [tr(label) for label in SAMPLES.values()]),
            *p.advanced(p.catalogue(), p.tolerance()),
            *p.field_mapping(),
            *operating.record(),
        ]

    def execute(self, given: Given, log: Log) -> Outcome:
        options = DisinfectionOptions(
            given.ids("SECTION"),
            given.choice("PRODUCT", list(PRODUCTS)),
            samples=given.choice("SAMPLES", list(SAMPLES)),
            **operating.numbers(given, "concentration", "strength", "fills", "contact_hours"),
            **operating.numbers(given, "start_concentration", "end_concentration", "measured_hours"),
        )
        return disinfection(given.inputs(), given.rules(), log, operating.figures_of(given), options)
