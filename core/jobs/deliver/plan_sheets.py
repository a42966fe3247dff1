"""Plan sheets."""

from __future__ import annotations

from ...base.arrays import Objects
from ...base.messages import translatable as _
from ...deliverables.plans import PLANS, Subject, draw_plans, judge_subject, read_subject
from ...project.whole_check import WholeCheck
from ...render.dxf import dxf_file
from ...render.sheets import SheetOptions, sheet_index
from ...standards.register import CHECKS
from ...standards.verdict import judge, verdict_of
from ...tables.outcome import Log, Outcome
from ..arguments import Arguments
from ..parameters import (
    Choices,
    Crs,
    Layers,
    Number,
    OutputFile,
    Switch,
    advanced,
)
from ..shared import deliverables, limits, network, outputs, submission, town
from ..spec import Job, Sink, Value


def subject_and_options(given: Arguments, log: Log) -> tuple[Subject, SheetOptions]:
    if given["CRS"]:
        given.door.work_in(given["CRS"])
    water, drains = deliverables.networks(given)
    rules, setting = town.rules_and_town(given, log)
    if water is not None:
        WholeCheck.read(setting, water, rules, log)  # Refuses a bad layer, and finds the field mappings' use.
    subject = read_subject(water, drains, given.tables("BACKGROUND"), rules, log.part(0, 0.3))
    submission.check_plane(given, water.pipes if water else drains.sewers, log)  # type: ignore[union-attr]
    judge_subject(subject, water, drains, rules, limits.load_cases(given), setting, log.part(0.3, 1))
    options = SheetOptions(
        tuple(key for key in PLANS if key in given["PLANS"]),
        given["SCALE"],
        given["PAPER"],
        given["TEXT_HEIGHT"],
        **given.lower_case("TITLE", "AUTHORITY", "AUTHOR"),
    )
    return subject, options


def index_of(sheets: Objects, subject: Subject) -> Outcome:
    checks = subject.checks or judge([CHECKS["results"]], Log())
    return Outcome(
        {"sheets": sheet_index(sheets)},
        {"sheet_count": len(sheets), "verdict": verdict_of(checks)},
        checks=checks,
    )


def run(given: Arguments, log: Log) -> Outcome:
    """Without QGIS there are no layouts, so the plans are drawn only if the DXF is asked for."""
    subject, options = subject_and_options(given, log)
    log.warnings += [caution for key in options.plans for caution in subject.cautions[key]]
    outcome = index_of(subject.sheets(options), subject)
    outcome.files["dxf"] = lambda _suffix, translate: dxf_file(
        draw_plans(subject, options, translate, Log()), translate
    )
    return outcome


JOB = Job(
    name="plan_sheets",
    title=_("Plan sheets"),
    group="deliver",
    help=_(
        "Draws the calculation, construction and operating plans of a water network, of sewers, or of both, "
        "at the scale and on the paper you choose. The network is cut into numbered sheets, with an index. "
        "Every pipe and node is labelled; a label that does not fit moves away and gets a leader.\n\n"
        "Each plan becomes a print layout with an atlas, which you can edit and export again. It draws a "
        "copy of the network that is saved inside the project, so run this again after the network "
        "changes.\n\n"
        "The PDF holds the index and every sheet. The DXF is in ground metres, with a layer for each pipe "
        "size, each kind of fitting and each plan's labels.\n\n"
        "Each sheet shows the verdict. The check is repeated for it, as in the report, so give the same "
        "population, layers and statements."
    ),
    parameters=[
        *deliverables.LAYERS,
        Layers("BACKGROUND", _("Background (streets, plots, buildings, contours)")),
        Choices("PLANS", _("Plans"), options=PLANS),
        *submission.SHEETS,
        outputs.LANGUAGE,
        Switch("ADD_LAYOUTS", _("Add the layouts to this project"), default=True, only_in="processing"),
        *advanced(
            Number(
                "TEXT_HEIGHT",
                _("Height of the labels (mm)"),
                default=SheetOptions.text_mm,
                minimum=1,
                maximum=10,
            ),
            Crs("CRS", _("CRS of the sheets, if not the layers' own")),
        ),
        *network.CALCULATION,
        *advanced(*limits.all_but(limits.RULES, limits.RULES_FILE), *limits.LOAD_CASES),
        *deliverables.FOR_THE_VERDICT,
        OutputFile("OUTPUT", _("Sheets"), file_filter="PDF (*.pdf)", suffix=".pdf", only_in="processing"),
        OutputFile(
            "OUTPUT_DXF", _("CAD drawing"), file_filter="DXF (*.dxf)", suffix=".dxf", by_default=False
        ),
        OutputFile(
            "OUTPUT_PROJECT",
            _("Project with the layouts"),
            file_filter="QGIS (*.qgz)",
            suffix=".qgz",
            by_default=False,
            only_in="processing",
        ),
    ],
    positional=["PIPES", "NODES"],
    outputs=[
        Sink("sheets", _("Sheet index"), "polygon", by_default=False),
        Value("SHEET_COUNT", _("Number of sheets in each plan")),
        *outputs.VERDICT_ON_REQUEST,
    ],
    run=run,
)
