"""A drawing as styled layers, in a GeoPackage that is attached to the project."""

from __future__ import annotations

import uuid
from collections.abc import Sequence
from typing import Any

import shapely
from qgis.core import (
    QgsFillSymbol,
    QgsNullSymbolRenderer,
    QgsPalLayerSettings,
    QgsProject,
    QgsProperty,
    QgsSingleSymbolRenderer,
    QgsTextFormat,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor, QFont

from ...core.base.messages import Message, SebekeError, Translate
from ...core.base.messages import translatable as _
from ...core.render.label_placement import EM
from ...core.render.sheets import Drawing, Mark, Pen, Plan, sheet_index
from ...core.tables.table import Table, objects
from ...processing_provider import compat
from ...processing_provider.layers_out import prepare_table
from ..styles.symbols import Rules, line, marker
from . import names

FONT = "Arial"


def text_format(size_mm: float, colour: str = "#000000") -> QgsTextFormat:
    text = QgsTextFormat()
    text.setFont(QFont(FONT))
    text.setSizeUnit(names.MILLIMETRES)
    text.setSize(size_mm)
    text.setColor(QColor(colour))
    return text


def _label_in_place(layer: Any, field: str, text: QgsTextFormat, **properties: QgsProperty) -> None:
    """The core has placed the labels, so QGIS must neither move nor drop them."""
    settings = QgsPalLayerSettings()
    settings.setFormat(text)
    settings.fieldName, settings.placement = field, names.OVER_POINT
    settings.multilineAlign, settings.displayAll = names.CENTRED_LINES, True
    for name, value in properties.items():
        settings.dataDefinedProperties().setProperty(getattr(QgsPalLayerSettings.Property, name), value)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def _symbol(pen: Pen) -> Any:
    if not pen.shape:
        return line(pen.colour, pen.size, "dash" if pen.dashed else "solid")
    symbol = marker(
        pen.shape,
        pen.colour if pen.filled else "#ffffff",
        pen.size,
        pen.colour,
        0.1 if pen.filled and pen.shape != "cross2" else 0.35,
    )
    symbol.symbolLayer(0).setDataDefinedProperty(compat.SYMBOL_ANGLE, QgsProperty.fromExpression('-"angle"'))
    return symbol


def _outline(colour: str, width: float, dashes: str = "solid") -> QgsSingleSymbolRenderer:
    properties = {
        "style": "no",
        "outline_color": colour,
        "outline_width": str(width),
        "outline_style": dashes,
    }
    return QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(properties))


class PlanLayers:
    """Each list of layers is in a map's order, the top one first."""

    def __init__(self, project: QgsProject, drawing: Drawing, crs: Any, translate: Translate) -> None:
        self.project, self.drawing, self.crs, self.translate = project, drawing, crs, translate
        self._path, self._count = project.createAttachedFile(f"plans_{uuid.uuid4().hex[:8]}.gpkg"), 0
        root = project.layerTreeRoot().insertGroup(0, drawing.options.title or translate(_("Plan sheets")))
        root.setItemVisibilityChecked(False)
        root.setExpanded(False)
        self.legends: dict[str, list[Any]] = {}
        self.maps = {plan.key: self._plan(plan, root.addGroup(plan.title)) for plan in drawing.plans}
        index = sheet_index(drawing.sheets)
        self.sheets = self._layer(index, "Polygon", translate(_("Sheet edges")), root)
        self.sheets.setRenderer(_outline("#808080", 0.15, "dash"))
        self.numbers = self._layer(index, "Polygon", translate(_("Sheet index")), root)
        self.numbers.setRenderer(_outline("#000000", 0.25))
        _label_in_place(
            self.numbers,
            "sheet",
            text_format(3.0),
            Size=QgsProperty.fromExpression(
                f"clamp(1.2, {drawing.sheets[0].area ** 0.5:.0f} * 250 / @map_scale, 12)"
            ),
        )
        root.findLayer(self.numbers).setItemVisibilityChecked(False)
        pipes = [mark for mark in drawing.plans[0].marks if not mark.pen.shape and mark.pen.level]
        self.outline = self._lines(
            [mark.geometry for mark in pipes], translate(_("Network outline")), root, "#3f8fc9", 0.2
        )
        root.findLayer(self.outline).setItemVisibilityChecked(False)
        self.background = []
        if len(drawing.background):
            self.background = [
                self._lines(drawing.background, translate(_("Background")), root, "#c4c4c4", 0.13)
            ]

    def _layer(self, table: Table, shape: str, title: str, group: Any) -> QgsVectorLayer:
        ready, options = prepare_table(table, None, self.crs, shape), QgsVectorFileWriter.SaveVectorOptions()
        self._count += 1
        options.driverName, options.layerName = "GPKG", f"{table.name}_{self._count}"
        if self._count > 1:
            options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
        writer = QgsVectorFileWriter.create(
            self._path, ready.fields, ready.wkb_type, self.crs, self.project.transformContext(), options
        )
        written = writer.hasError() == QgsVectorFileWriter.WriterError.NoError and writer.addFeatures(
            ready.features
        )
        reason = writer.errorMessage()
        del writer  # Closes the file.
        if not written:
            raise SebekeError(
                Message("NOT_WRITTEN", "{file} cannot be written: {reason}", file=self._path, reason=reason)
            )
        layer = QgsVectorLayer(f"{self._path}|layername={options.layerName}", title, "ogr")
        self.project.addMapLayer(layer, False)
        group.addLayer(layer).setExpanded(False)
        return layer

    def _lines(self, shapes: Any, title: str, group: Any, colour: str, width: float) -> QgsVectorLayer:
        layer = self._layer(
            Table("lines", len(shapes), {"n": objects(range(len(shapes)))}, objects(shapes)),
            "LineString",
            title,
            group,
        )
        layer.setRenderer(QgsSingleSymbolRenderer(line(colour, width)))
        return layer

    def _marks(self, marks: Sequence[Mark], shape: str, title: str, group: Any) -> QgsVectorLayer:
        pens = {pen: number for number, pen in enumerate(dict.fromkeys(mark.pen for mark in marks))}
        rows = [(mark.id, pens[mark.pen], mark.angle) for mark in marks]
        geometry = shapely.force_2d(objects(mark.geometry for mark in marks))
        layer, rules = (
            self._layer(Table.of_rows("marks", ["id", "pen", "angle"], rows, geometry), shape, title, group),
            Rules(),
        )
        for pen, number in pens.items():
            rules.add(pen.name, f'"pen" = {number}', _symbol(pen), pen.level)
        layer.setRenderer(rules.renderer())
        return layer

    def _plan(self, plan: Plan, group: Any) -> list[Any]:
        translate = self.translate
        group.setItemVisibilityChecked(plan is self.drawing.plans[0])
        rows = [(label.id, label.text, label.colour, *label.centre, -label.angle) for label in plan.labels]
        points = shapely.points([label.centre for label in plan.labels])
        table = Table.of_rows("labels", ["id", "text", "colour", "x", "y", "rotation"], rows, points)
        labels = self._layer(table, "Point", translate(_("Labels")), group)
        labels.setRenderer(QgsNullSymbolRenderer())
        text = text_format(self.drawing.options.text_mm * EM)
        # Positions that are bound to fields can be dragged with the label toolbar.
        fields = {"PositionX": "x", "PositionY": "y", "LabelRotation": "rotation", "Color": "colour"}
        placed = {name: QgsProperty.fromField(field) for name, field in fields.items()}
        _label_in_place(
            labels,
            "text",
            text,
            **placed,
            Hali=QgsProperty.fromValue("Center"),
            Vali=QgsProperty.fromValue("Half"),
        )
        symbols = self._marks(
            [mark for mark in plan.marks if mark.pen.shape], "Point", translate(_("Symbols")), group
        )
        lines = self._marks(
            [mark for mark in plan.marks if not mark.pen.shape], "LineString", translate(_("Lines")), group
        )
        leaders = [label.leader for label in plan.labels if label.leader is not None]
        self.legends[plan.key] = [lines, symbols]
        return [labels, symbols, lines, self._lines(leaders, translate(_("Leaders")), group, "#555555", 0.1)]
