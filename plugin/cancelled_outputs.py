"""Loading the outputs of a run that was cancelled in the Processing dialog, and still gave its best result.

QGIS skips the post-processing of a cancelled task, and with it the loading of every output.
"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, QThread, pyqtSignal, pyqtSlot

from .output_styling import add_styles


class CancelledOutputs(QObject):
    _handed_over = pyqtSignal(object, str, str)

    def __init__(self) -> None:
        super().__init__()
        self._handed_over.connect(self._load)

    def keep(self, destination: str, style_name: str, context: Any) -> None:
        """Called by the algorithm. On the main thread there is no task, and QGIS loads the outputs."""
        if QThread.currentThread() == self.thread() or not context.willLoadLayerOnCompletion(destination):
            return
        name = context.layerToLoadOnCompletionDetails(destination).name
        in_memory = context.takeResultLayer(destination)
        if in_memory is not None:
            in_memory.moveToThread(self.thread())
        self._handed_over.emit(destination if in_memory is None else in_memory, name, style_name)

    @pyqtSlot(object, str, str)
    def _load(self, output: Any, name: str, style_name: str) -> None:
        layer = QgsVectorLayer(output, name, "ogr") if isinstance(output, str) else output
        layer.setName(name)
        if style_name:
            add_styles(layer, style_name)
        QgsProject.instance().addMapLayer(layer)
