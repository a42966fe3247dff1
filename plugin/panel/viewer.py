"""A window that shows a drawing."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QPixmap
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QLabel, QSizePolicy, QWidget

from ...processing_provider.compat import tr
from .widgets import button, column


class Viewer(QDialog):
    def __init__(self, parent: QWidget, save: Callable[[], None]) -> None:
        super().__init__(parent)
        self.picture, self._label = QPixmap(), QLabel()
        self._label.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._label.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self._label.setStyleSheet("background: white")
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)
        buttons.addButton(button("save", tr("Save as…"), save), QDialogButtonBox.ButtonRole.ActionRole)
        column(self, self._label, buttons)
        self.resize(1000, 700)

    def show_drawing(self, title: str, png: bytes) -> None:
        self.setWindowTitle(title)
        self.picture.loadFromData(png)
        self.show()
        self.raise_()
        self._fit()

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        self._fit()

    def _fit(self) -> None:
        if not self.picture.isNull():
            ratio = self.devicePixelRatioF()
            fitted = self.picture.scaled(
                self._label.size() * ratio,
                Qt.AspectRatioMode.KeepAspectRatio,
                Qt.TransformationMode.SmoothTransformation,
            )
            fitted.setDevicePixelRatio(ratio)
            self._label.setPixmap(fitted)
