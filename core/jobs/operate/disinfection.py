"""Disinfection."""

from __future__ import annotations

from ...base.messages import translatable as _
from ...operations.commissioning.disinfection import (
    PRODUCTS,
    RESULTS,
    SAMPLES,
    DisinfectionOptions,
    disinfection,
)
from ...operations.commissioning.tested_section import SECTION_FIELDS
from ...tables.outcome import Log, Outcome
from ..arguments import Arguments
from ..parameters import Choice, Number, advanced
from ..shared import limits, network, operations, outputs
from ..spec import Job, Sink, Value


def run(given: Arguments, log: Log) -> Outcome:
    options = DisinfectionOptions(
        given["SECTION"],
        **given.lower_case("PRODUCT", "CONCENTRATION", "STRENGTH", "FILLS", "CONTACT_HOURS"),
        **given.lower_case("START_CONCENTRATION", "END_CONCENTRATION", "MEASURED_HOURS", "SAMPLES"),
    )
    return disinfection(network.inputs(given), limits.rules(given), log, operations.figures(given), options)


JOB = Job(
    name="disinfection",
    title=_("Disinfection"),
    group="operate",
    help=_(
        "Gives a section's volume, the product needed to disinfect it, and the sodium thiosulphate that "
        "neutralises the water afterwards (national principles §2.6). The concentration may be at most "
        "50 mg/L, or 150 mg/L for hydrogen peroxide.\n\n"
        "With the concentration measured, the actual contact time and the samples' result, it gives a "
        "verdict. The report is the record to sign."
    ),
    parameters=[
        *operations.SECTION,
        Choice("PRODUCT", _("Disinfectant"), options=PRODUCTS),
        Number("CONCENTRATION", _("Concentration, by default the maximum allowed (mg/L)"), zero="refused"),
        Number(
            "STRENGTH",
            _("Strength of the product (% by mass)"),
            maximum=100,
            zero="refused",
            help=_(
                "As on its label; for chlorine products, the available chlorine. By default a usual "
                "value, which the record shows."
            ),
        ),
        Number("FILLS", _("Pipe volumes of solution"), default=1, minimum=1, maximum=100),
        Number("CONTACT_HOURS", _("Contact time planned, by default 24 (h)"), zero="refused"),
        Number("START_CONCENTRATION", _("Concentration measured at the start (mg/L)")),
        Number("END_CONCENTRATION", _("Concentration measured at the end (mg/L)")),
        Number("MEASURED_HOURS", _("Actual contact time (h)")),
        Choice("SAMPLES", _("Microbiological samples"), options=SAMPLES),
        network.CATALOGUE,
        *advanced(network.TOLERANCE),
        *network.FIELD_MAPPING,
        *advanced(limits.RULES_FILE),
        *network.FOR_SCRIPTS,
        *operations.RECORD,
    ],
    positional=["PIPES", "NODES"],
    unused=["HEADLOSS", "RULES"],
    outputs=[
        Sink("section", _("Section disinfected"), "line", "section"),
        outputs.FINDINGS,
        *(Value(item.name.upper(), item.label) for item in [*SECTION_FIELDS, *RESULTS]),
        operations.PASSED,
    ],
    run=run,
)
