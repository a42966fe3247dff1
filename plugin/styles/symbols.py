"""Colours, symbols, rules and labels that the styles are made of. The colours are colour-blind safe."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from typing import Any

from qgis.core import (
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRuleBasedRenderer,
    QgsTextFormat,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ...processing_provider import compat

VIOLATION, UNKNOWN, PASS, INK, AMBER = "#d52b00", "#8c8c8c", "#0072b2", "#08306b", "#e69f00"
BLUES = ("#6cb4e0", "#3f8fc9", "#1c5fa8", "#08306b", "#3f007d")
VIRIDIS = ("#fde725", "#7ad151", "#22a884", "#2a788e", "#414487", "#440154")
DISTINCT = ("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#000000", "#999933", "#882255")


def shade(ramp: Sequence[str], share: float) -> str:
    place = share * (len(ramp) - 1)
    low, high = QColor(ramp[int(place)]), QColor(ramp[min(int(place) + 1, len(ramp) - 1)])
    mixed = (
        round(a + (b - a) * (place % 1)) for a, b in zip(low.getRgb()[:3], high.getRgb()[:3], strict=True)
    )
    return str(QColor(*mixed).name())


def line(colour: str, width: float, dashes: str = "solid") -> QgsLineSymbol:
    cap = "round" if dashes == "solid" else "flat"
    return QgsLineSymbol.createSimple(
        {"color": colour, "width": str(width), "line_style": dashes, "capstyle": cap, "joinstyle": "round"}
    )


def marker(
    shape: str, colour: str, size: float, outline: str = "#222222", outline_width: float = 0.2
) -> QgsMarkerSymbol:
    return QgsMarkerSymbol.createSimple(
        {
            "name": shape,
            "color": colour,
            "size": str(size),
            "outline_color": outline,
            "outline_width": str(outline_width),
        }
    )


def at_middle(symbol: QgsMarkerSymbol, angle: str = "", shown: str = "") -> QgsLineSymbol:
    """A marker half-way along a line, turned and shown by expressions."""
    if angle:
        symbol.symbolLayer(0).setDataDefinedProperty(compat.SYMBOL_ANGLE, QgsProperty.fromExpression(angle))
    markers = QgsMarkerLineSymbolLayer(True)
    compat.place_markers(markers, compat.MARKER_AT_CENTRE)
    markers.setSubSymbol(symbol)
    if shown:
        markers.setDataDefinedProperty(compat.SYMBOL_ENABLED, QgsProperty.fromExpression(shown))
    carrier = QgsLineSymbol()
    carrier.changeSymbolLayer(0, markers)
    return carrier


class Rules:
    """A rule-based renderer in the making. A higher level is drawn later."""

    def __init__(self) -> None:
        self.root = QgsRuleBasedRenderer.Rule(None)

    def add(
        self, label: str, condition: str, symbol: Any, level: int = 1, shown: bool = True, within: int = 0
    ) -> None:
        """With `within`, it is drawn only at 1:`within` and nearer."""
        for layer in symbol.symbolLayers():
            layer.setRenderingPass(level)
        rule = QgsRuleBasedRenderer.Rule(symbol, 0, within, condition, label)
        rule.setActive(shown)
        self.root.appendChild(rule)

    def renderer(self) -> QgsRuleBasedRenderer:
        return QgsRuleBasedRenderer(self.root)


def classes(value: str, breaks: Sequence[float], unit: str) -> list[tuple[str, str, float]]:
    """The label, the condition and the place from 0 to 1 of each class that the breaks make."""
    parts = [
        (f"< {breaks[0]:g} {unit}", f"{value} < {breaks[0]}"),
        *((f"{a:g} – {b:g} {unit}", f"{value} >= {a} AND {value} < {b}") for a, b in pairwise(breaks)),
        (f"≥ {breaks[-1]:g} {unit}", f"{value} >= {breaks[-1]}"),
    ]
    return [(label.strip(), condition, i / len(breaks)) for i, (label, condition) in enumerate(parts)]


def label(
    layer: Any, expression: str, size: float, along_line: bool = False, colour: str = "#1a1a1a"
) -> None:
    text = QgsTextFormat()
    text.setSize(size)
    text.setColor(QColor(colour))
    text.buffer().setEnabled(True)
    text.buffer().setSize(0.6)
    settings = QgsPalLayerSettings()
    settings.setFormat(text)
    settings.fieldName, settings.isExpression = expression, True
    settings.dist = 1.0 if along_line else 1.8
    settings.priority = 5 if along_line else 8
    if along_line:
        settings.placement = compat.LABEL_ALONG_LINE
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)
