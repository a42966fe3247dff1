"""Picking a feature on the map, and marking what was found."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any

from qgis.core import QgsFeatureRequest, QgsGeometry, QgsPointXY, QgsRectangle
from qgis.gui import QgsMapTool, QgsRubberBand
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor

_REACH_PIXELS = 14


def nearest_feature(canvas: Any, layer: Any, point: QgsPointXY) -> Any:
    """The feature within a few pixels of a point of the map, or None."""
    reach, settings = _REACH_PIXELS * canvas.mapUnitsPerPixel(), canvas.mapSettings()
    around = QgsRectangle(point.x() - reach, point.y() - reach, point.x() + reach, point.y() + reach)
    box = settings.mapToLayerCoordinates(layer, around)
    here = QgsGeometry.fromPointXY(settings.mapToLayerCoordinates(layer, point))
    near = layer.getFeatures(QgsFeatureRequest(box))
    return min(
        (feature for feature in near if feature.geometry().intersects(box)),
        key=lambda feature: feature.geometry().distance(here),
        default=None,
    )


class PickTool(QgsMapTool):
    def __init__(self, canvas: Any, on_click: Callable[[QgsPointXY], None]) -> None:
        super().__init__(canvas)
        self._on_click = on_click
        self.setCursor(Qt.CursorShape.CrossCursor)

    def canvasReleaseEvent(self, event: Any) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._on_click(event.mapPoint())
        else:
            self.canvas().unsetMapTool(self)


class Marks:
    """Shapes drawn over the map until they are cleared."""

    def __init__(self, canvas: Any) -> None:
        self._canvas = canvas
        self._bands: list[QgsRubberBand] = []

    def add(self, layer: Any, shapes: Iterable[QgsGeometry], colour: str, boxed: bool = False) -> None:
        """Boxed points stay visible, and are not taken for the dots that the map has itself."""
        band, see_through = QgsRubberBand(self._canvas, layer.geometryType()), QColor(colour)
        see_through.setAlpha(150)
        band.setColor(see_through)
        band.setWidth(3 if boxed else 7)
        band.setIconSize(22 if boxed else 12)
        if boxed:
            band.setIcon(QgsRubberBand.IconType.ICON_BOX)
        for shape in shapes:
            band.addGeometry(shape, layer, False)
        band.updatePosition()
        band.show()
        self._bands.append(band)

    def clear(self) -> None:
        for band in self._bands:
            self._canvas.scene().removeItem(band)
        self._bands = []
