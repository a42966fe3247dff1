"""The toolbar, the same actions in the Plugins menu, and the panel that they open."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProject, QgsSettings
from qgis.gui import QgsProcessingAlgorithmDialogBase
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QApplication

from ..core.tables.files import RESOURCES
from ..processing_provider.compat import tr
from . import sample_town
from .panel.dock import DATA_PAGE, Panel

_MENU = "&Şebeke"
_SEEN = "sebeke/panel_seen"


def _close_dialogs(provider: Any) -> None:
    """QGIS crashes when a dialog asks for a provider that has been removed."""
    for window in QApplication.topLevelWidgets():
        algorithm = window.algorithm() if isinstance(window, QgsProcessingAlgorithmDialogBase) else None
        if algorithm is not None and algorithm.provider() is provider:
            window.cancelButton().click()
            window.close()


class Toolbar:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.panel = Panel(iface)
        iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.panel)
        # It opens by itself once, after installing. From then on QGIS remembers where it was.
        if QgsSettings().value(_SEEN, False, bool):
            self.panel.hide()
            iface.mainWindow().restoreDockWidget(self.panel)
        QgsSettings().setValue(_SEEN, True)
        self.bar = iface.addToolBar("Şebeke")
        self.bar.setObjectName("SebekeToolbar")
        toggle = self._add("panel.svg", tr("Şebeke panel"))
        toggle.setCheckable(True)
        self.panel.setToggleVisibilityAction(toggle)
        self._add("new_project.svg", tr("New project")).triggered.connect(self._new_project)
        self._add("town.svg", tr("Load sample town")).triggered.connect(self.panel.data.load_sample_town)
        self._add("sebeke.svg", tr("Design project")).triggered.connect(self._design_project)

    def _add(self, icon: str, text: str) -> Any:
        action = self.bar.addAction(QIcon(str(RESOURCES / "icons" / icon)), text)
        self.iface.addPluginToMenu(_MENU, action)
        return action

    def _new_project(self) -> None:
        self.panel.turn_to(DATA_PAGE)
        self.panel.data.new_project()

    def _design_project(self) -> None:
        import processing

        processing.execAlgorithmDialog(
            "sebeke:designproject", sample_town.design_parameters(QgsProject.instance())
        )

    def remove(self, provider: Any) -> None:
        _close_dialogs(provider)
        self.panel.shut()
        for action in self.bar.actions():
            self.iface.removePluginMenu(_MENU, action)
        self.iface.removeDockWidget(self.panel)
        self.iface.mainWindow().removeToolBar(self.bar)
        for widget in (self.panel, self.bar):
            widget.setParent(None)
            widget.deleteLater()
