"""The current alternative's table of checks."""

from __future__ import annotations

from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QAbstractItemView, QDialog, QHeaderView, QTableWidget, QTableWidgetItem

from ...core.base.messages import translatable as _
from ...core.render.checks import STATUS_WORDS
from ...processing_provider.compat import tr
from ..styles.checks import TINTS
from .summary import verdict_in_full
from .widgets import column, follow, note
from .workbench import Workbench

_COLUMNS = {
    "title": _("Check"),
    "status": _("Status"),
    "message": _("Remarks"),
}
_GRAVEST_FIRST = ("failed", "unchecked", "passed", "not_applicable")


class ChecksWindow(QDialog):
    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench.window)
        self._state = bench.state
        self.setWindowTitle(tr("Checks"))
        self.resize(1000, 680)
        self.verdict, self.table = note(), QTableWidget(0, len(_COLUMNS))
        self.table.setHorizontalHeaderLabels([tr(heading) for heading in _COLUMNS.values()])
        self.table.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.table.verticalHeader().hide()
        for header in (self.table.horizontalHeader(), self.table.verticalHeader()):
            header.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.table.horizontalHeader().setSectionResizeMode(len(_COLUMNS) - 1, QHeaderView.ResizeMode.Stretch)
        self.table.horizontalHeader().sectionResized.connect(self.table.resizeRowsToContents)
        column(self, self.verdict, self.table)
        follow(bench.state, self._refresh)

    def _refresh(self) -> None:
        """Rows that are out of date are not shown, since they could read as passes."""
        item = self._state.current
        layer = self._state.result(item, "CHECKS") if self._state.is_up_to_date(item) else None
        rows = [] if layer is None else list(layer.getFeatures())
        rows.sort(key=lambda row: _GRAVEST_FIRST.index(row["status"]))
        self.verdict.setText(verdict_in_full(item.summary if rows else {}))
        self.table.setRowCount(len(rows))
        for number, row in enumerate(rows):
            for place, name in enumerate(_COLUMNS):
                text = STATUS_WORDS[row[name]].render(tr) if name == "status" else str(row[name] or "")
                cell = QTableWidgetItem(text)
                cell.setToolTip(row["clause"])
                if row["status"] in TINTS:
                    cell.setBackground(QColor(TINTS[row["status"]]))
                    cell.setForeground(QColor("#000000"))
                self.table.setItem(number, place, cell)
