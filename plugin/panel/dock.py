"""The panel itself: four pages in the order of the work, over the status."""

from __future__ import annotations

from typing import Any

from qgis.gui import QgsDockWidget, QgsScrollArea
from qgis.PyQt.QtWidgets import QFrame, QTabWidget, QWidget

from ...processing_provider.compat import tr
from .check_page import CheckPage
from .data_page import DataPage
from .deliver_page import DeliverPage
from .design_page import DesignPage
from .status import Status
from .widgets import column
from .workbench import Workbench

DATA_PAGE, DESIGN_PAGE, CHECK_PAGE, DELIVER_PAGE = range(4)


class Panel(QgsDockWidget):
    def __init__(self, iface: Any) -> None:
        super().__init__("Şebeke", iface.mainWindow())
        self.setObjectName("SebekePanel")
        self.bench = bench = Workbench(iface, self)
        self.tabs, self.status = QTabWidget(), Status(bench)
        self.data, self._check = DataPage(bench, lambda: self.turn_to(DESIGN_PAGE)), CheckPage(bench)
        self._pages = (self.data, DesignPage(bench), self._check, DeliverPage(bench))
        for page, title in zip(
            self._pages, (tr("Data"), tr("Design"), tr("Check"), tr("Deliver")), strict=True
        ):
            scroll = QgsScrollArea()
            scroll.setWidgetResizable(True)
            scroll.setFrameShape(QFrame.Shape.NoFrame)
            scroll.setWidget(page)
            self.tabs.addTab(scroll, title)
        body = QWidget()
        body.setMinimumWidth(max(page.minimumSizeHint().width() for page in self._pages) + 28)
        layout = column(body, self.tabs, self.status)
        layout.setContentsMargins(2, 2, 2, 2)
        layout.setStretchFactor(self.tabs, 1)
        self.setWidget(body)
        bench.runner.started.connect(lambda: self._enable_pages(False))
        bench.runner.ended.connect(lambda: self._enable_pages(True))
        bench.designed.connect(lambda: self.tabs.setCurrentIndex(CHECK_PAGE))

    def turn_to(self, page: int) -> None:
        self.tabs.setCurrentIndex(page)
        self.setUserVisible(True)

    def shut(self) -> None:
        """Let go of the project and the map, before the plugin is unloaded."""
        self._check.inspector.close_tools()
        self.bench.close()

    def _enable_pages(self, enabled: bool) -> None:
        for page in self._pages:
            page.setEnabled(enabled)
