"""A window that shows a drawing. The wheel zooms, and dragging pans."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QPixmap
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QGraphicsScene, QGraphicsView, QWidget

from ...processing_provider.compat import tr
from .widgets import button, column

_ZOOM_A_WHEEL_UNIT = 1.002


class _Sheet(QGraphicsView):
    def __init__(self) -> None:
        super().__init__()
        self.setScene(QGraphicsScene(self))
        self._picture = QPixmap()
        self._item = self.scene().addPixmap(self._picture)
        self._item.setTransformationMode(Qt.TransformationMode.SmoothTransformation)
        self.setDragMode(QGraphicsView.DragMode.ScrollHandDrag)
        self.setTransformationAnchor(QGraphicsView.ViewportAnchor.AnchorUnderMouse)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)

    def put(self, picture: QPixmap) -> None:
        self._picture = picture
        self.setSceneRect(QRectF(picture.rect()))
        self._fit()

    def _fit(self) -> None:
        self.fitInView(self.sceneRect(), Qt.AspectRatioMode.KeepAspectRatio)
        self._resample()

    def _resample(self) -> None:
        """The view's own shrinking drops thin lines and breaks up small text."""
        if not self._picture.isNull():
            share = min(self.transform().m11() * self.devicePixelRatioF(), 1)
            width = max(round(self._picture.width() * share), 1)
            self._item.setPixmap(
                self._picture.scaledToWidth(width, Qt.TransformationMode.SmoothTransformation)
            )
            self._item.setScale(self._picture.width() / width)

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        self._fit()

    def wheelEvent(self, event: Any) -> None:
        factor = _ZOOM_A_WHEEL_UNIT ** event.angleDelta().y()
        self.scale(factor, factor)
        self._resample()


class Viewer(QDialog):
    def __init__(self, parent: QWidget, save: Callable[[], None]) -> None:
        super().__init__(parent)
        self.picture, self._sheet = QPixmap(), _Sheet()
        buttons = QDialogButtonBox()
        # Qt's own Turkish leaves its standard buttons in English.
        buttons.addButton(button("close", tr("Close"), self.reject), QDialogButtonBox.ButtonRole.RejectRole)
        buttons.addButton(button("save", tr("Save as…"), save), QDialogButtonBox.ButtonRole.ActionRole)
        column(self, self._sheet, buttons)
        self.resize(1000, 700)

    def show_drawing(self, title: str, png: bytes) -> None:
        self.setWindowTitle(title)
        self.picture.loadFromData(png)
        self.show()
        self.raise_()
        self._sheet.put(self.picture)
