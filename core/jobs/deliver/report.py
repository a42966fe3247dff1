"""Report."""

from __future__ import annotations

from ...base.messages import translatable as _
from ...deliverables.design_report import ReportOptions, write_report
from ...tables.outcome import Log, Outcome
from ..arguments import Arguments
from ..parameters import Files, Layers, OutputFile, advanced
from ..shared import deliverables, limits, network, outputs, town
from ..spec import Job


def run(given: Arguments, log: Log) -> Outcome:
    water, drains = deliverables.networks(given)
    rules, setting = town.rules_and_town(given, log)
    options = ReportOptions(
        limits.load_cases(given),
        given.tables("FINDINGS"),
        given["SECTIONS"],
        given["TITLE"],
        given["AUTHOR"],
        deliverables.trench_options(given),
        given.optional_table("PRICES"),
        setting,
    )
    return write_report(water, drains, rules, log, options)


JOB = Job(
    name="report",
    title=_("Report"),
    group="deliver",
    help=_(
        "Writes the design report as one printable HTML file, and its tables as a workbook: the verdict "
        "with every check, inputs and "
        "assumptions, demand, a map, the calculation table, the loop or dead-point balance, node "
        "pressures, fire results, findings by clause, and quantities.\n\n"
        "The numbers are those in the layers. Enter the population and the rule set with which they "
        "were calculated: the report repeats the calculation, and shows a pass only where the layer "
        "records one and the repeat agrees. For the same verdict, give it the same further layers and "
        "statements. Layers without results are calculated here.\n\n"
        "Sewers can be added, or reported alone. The reports of the planning and sewer algorithms can "
        "be included as further sections."
    ),
    parameters=[
        *deliverables.LAYERS,
        *limits.ALL,
        Layers(
            "FINDINGS",
            _("Further findings"),
            shape="table",
            help=_("The findings of a check that the report does not repeat, such as the corridor's."),
        ),
        Files("SECTIONS", _("Reports to include (HTML)")),
        deliverables.TITLE,
        deliverables.AUTHOR,
        outputs.LANGUAGE,
        *advanced(*deliverables.BILL, *limits.LOAD_CASES, *network.FRICTION),
        *deliverables.FOR_THE_VERDICT,
        *network.READING,
        outputs.REPORT,
        OutputFile("OUTPUT_XLSX", _("Tables"), file_filter="XLSX (*.xlsx)", by_default=False),
    ],
    positional=["PIPES", "NODES"],
    outputs=[outputs.VIOLATIONS, *outputs.VERDICT_ON_REQUEST],
    run=run,
)
