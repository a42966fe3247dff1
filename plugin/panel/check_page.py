"""The Check page: re-check, the findings, and questions put to the map."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QWidget

from ...processing_provider.compat import tr
from .checks_window import ChecksWindow
from .comparison import Comparison
from .findings import FindingsList
from .inspector import Inspector
from .state import DATA
from .widgets import button, column, follow, more_tools, row
from .workbench import Workbench


class CheckPage(QWidget):
    def __init__(self, bench: Workbench) -> None:
        super().__init__()
        self._state = bench.state
        self._check = button("check", "", lambda: bench.check(bench.state.current), main=True)
        self.inspector, comparison = Inspector(bench), Comparison(bench)
        self.checks = ChecksWindow(bench)
        compare = button("compare", tr("Compare alternatives") + "…", comparison.begin)
        column(
            self,
            row(self._check, button("checks", tr("Table of checks") + "…", self.checks.show)),
            FindingsList(bench),
            self.inspector,
            row(compare, more_tools(bench, ("check", "roads", "operate"))),
        )
        follow(bench.state, self._refresh)
        follow(bench.state, lambda: compare.setEnabled(len(bench.state.alternatives()) > 1))

    def _refresh(self) -> None:
        item = self._state.current
        self._check.setText(tr("Check again") if self._state.has_results(item) else tr("Check compliance"))
        self._check.setToolTip(
            "" if item.key == DATA else tr("Saves your edits to the design, and checks it.")
        )
