"""Report."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingParameterMultipleLayers

from ...core.base.messages import translatable as _
from ...core.costing.prices import PRICES
from ...core.deliverables.design_report import ReportOptions, write_report
from ...core.tables.outcome import Log, Outcome
from .. import compat, deliverables
from .. import parameters as p
from ..compat import tr
from ..given import Given
from ..job import VIOLATIONS, Job


class Report(Job):
    title = _("Report")
    section = "deliver"
    summary = _(
        "Writes the design report as one printable HTML file, and its tables as a workbook: inputs and "
        "assumptions, demand, a map, the calculation table, the loop or dead-point balance, node pressures, "
        "fire results, findings by clause, and quantities.\n\n"
        "The numbers are those in the layers. Enter the population and the rule set with which they were "
        "calculated: the report repeats the calculation, and shows a pass only where the layer records one "
        "and the repeat agrees. Layers without results are calculated here.\n\n"
        "Sewers can be added, or reported alone. The reports of the planning and sewer algorithms can be "
        "taken in as further sections."
    )
    results = VIOLATIONS

    def declare(self) -> list[p.Parameter]:
        workbook = p.output_file("OUTPUT_XLSX", tr("Tables"), "XLSX (*.xlsx)")
        workbook.setCreateByDefault(False)
        return [
            *deliverables.network_layers(),
            *p.rules(),
            p.explained(
                p.layers("FINDINGS", tr("Further findings"), compat.ANY_TABLE),
                tr("The findings of a check that the report does not repeat, such as the corridor's."),
            ),
            QgsProcessingParameterMultipleLayers(
                "SECTIONS", tr("Reports to take in (HTML)"), compat.source_type("File"), optional=True
            ),
            p.text("TITLE", tr("Project title")),
            p.text("AUTHOR", tr("Prepared by")),
            p.language(),
            *p.advanced(
                *deliverables.bill(),
                *p.load_cases(),
                *p.headloss(),
            ),
            *p.reading(),
            p.report_output(),
            workbook,
        ]

    def prepareAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> bool:
        self._sections = [
            Path(name) for name in self.parameterAsFileList(parameters, "SECTIONS", context) if name
        ]
        ready = super().prepareAlgorithm(parameters | {"SECTIONS": None}, context, feedback)
        self.locations |= {f"SECTIONS{number}": str(path) for number, path in enumerate(self._sections)}
        return ready

    def execute(self, given: Given, log: Log) -> Outcome:
        water, sewers = deliverables.networks(given)
        options = ReportOptions(
            given.cases(),
            given.tables("FINDINGS"),
            self._sections,
            given.text("TITLE"),
            given.text("AUTHOR"),
            deliverables.trench_options(given),
            given.optional_table("PRICES", PRICES),
        )
        return write_report(water, sewers, given.rules(), log, options)
