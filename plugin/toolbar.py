"""The toolbar, and the same actions in the Plugins menu."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtGui import QIcon

from ..core.files import RESOURCES
from ..processing_provider import compat
from ..processing_provider.compat import tr
from . import sample_town

_MENU = "&Şebeke"


class Toolbar:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.bar = iface.addToolBar("Şebeke")
        self.bar.setObjectName("SebekeToolbar")
        self._add("sebeke.svg", tr("Design network"), self.design_network)
        self._add("town.svg", tr("Load sample town"), self.load_sample_town)

    def _add(self, icon: str, text: str, slot: Callable[[], None]) -> None:
        action = self.bar.addAction(QIcon(str(RESOURCES / "icons" / icon)), text)
        action.triggered.connect(lambda: slot())
        self.iface.addPluginToMenu(_MENU, action)

    def design_network(self) -> None:
        import processing

        processing.execAlgorithmDialog(
            "sebeke:designnetwork", sample_town.design_parameters(QgsProject.instance())
        )

    def load_sample_town(self) -> None:
        streets = sample_town.load(QgsProject.instance())["PIPES"]
        canvas = self.iface.mapCanvas()
        canvas.setDestinationCrs(QgsProject.instance().crs())
        canvas.setExtent(
            canvas.mapSettings().layerExtentToOutputExtent(streets, streets.extent().buffered(250))
        )
        canvas.refresh()
        self.iface.messageBar().pushMessage(
            "Şebeke", tr("The sample town is loaded. Click Design network, then Run."), compat.SUCCESS, 8
        )

    def remove(self) -> None:
        for action in self.bar.actions():
            self.iface.removePluginMenu(_MENU, action)
        self.iface.mainWindow().removeToolBar(self.bar)
        self.bar.setParent(None)
        self.bar.deleteLater()
