"""The report and the plans of growing networks, through the API."""

from __future__ import annotations

from pathlib import Path

from ..api import check_compliance, plan_sheets, report
from .measure import heading, row, seconds
from .towns import street_grid

_PEOPLE = 20_000


def _measure(size: int, folder: Path) -> None:
    check = check_compliance(*street_grid(size), population=_PEOPLE, fire=False)
    page, book, drawing = folder / "report.html", folder / "tables.xlsx", folder / "plans.dxf"
    layers = (check.pipes, check.nodes)
    row(
        len(check.pipes),
        f"{seconds(lambda: report(*layers, population=_PEOPLE).save('report', page)):.1f}",
        f"{page.stat().st_size / 1e6:.1f}",
        f"{seconds(lambda: report(*layers, population=_PEOPLE).save('xlsx', book)):.1f}",
        f"{seconds(lambda: plan_sheets(*layers).save('dxf', drawing)):.1f}",
    )


def deliverables(folder: Path) -> None:
    heading(
        "Report and plans, without fires",
        "Pipes",
        "HTML (s)",
        "HTML (MB)",
        "XLSX (s)",
        "Three plans as DXF (s)",
    )
    for size in (300, 1000, 5000):
        _measure(size, folder)


PARTS = {"deliverables": deliverables}
