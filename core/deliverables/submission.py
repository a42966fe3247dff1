"""The folder that is handed in: the report, its workbook and the plans of a project just designed."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ..base.messages import Translate
from ..network.inputs import Inputs
from ..render.dxf import dxf_file
from ..render.sheets import SheetOptions
from ..standards.rules import Rules
from ..tables.ledger import CheckResult
from ..tables.outcome import FileMaker, Folder, FolderMaker, Log
from ..tables.table import Table
from .plans import draw_plans, read_subject

REPORT, WORKBOOK, DRAWING, SHEETS = FILES = ("report.html", "tables.xlsx", "plans.dxf", "sheets.pdf")


def submission_folder(
    design: Inputs,
    rules: Rules,
    checks: Sequence[CheckResult],
    report: Mapping[str, FileMaker],
    background: list[Table],
    options: SheetOptions,
) -> FolderMaker:
    """The sheets take the run's own verdict, so the check is not repeated."""

    def make(translate: Translate, log: Log) -> Folder:
        subject = read_subject(design, None, background, rules, Log())
        subject.checks = list(checks)
        drawing = draw_plans(subject, options, translate, log)
        files = {
            REPORT: report["report"](".html", translate),
            WORKBOOK: report["xlsx"](".xlsx", translate),
            DRAWING: dxf_file(drawing, translate),
        }
        return Folder(files, {SHEETS: drawing})

    return make
