"""One sheet's layout: frame, map, grid, key map, north arrow, legend, scale bar and title block."""

from __future__ import annotations

import math
from datetime import date
from typing import Any

import shapely
from qgis.core import (
    QgsExpressionContextUtils,
    QgsFillSymbol,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemMapGrid,
    QgsLayoutItemPolygon,
    QgsLayoutItemScaleBar,
    QgsLayoutMeasurement,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLegendRenderer,
    QgsPrintLayout,
    QgsRectangle,
    QgsTextFormat,
)
from qgis.PyQt.QtCore import QPointF, Qt
from qgis.PyQt.QtGui import QFont, QPolygonF

from ...core.base.messages import translatable as _
from ...core.render.sheets import BINDING_MM, GRID_LABELS_MM, MARGIN_MM, PAPERS, Plan
from ..styles.symbols import line
from . import names
from .layers import FONT, PlanLayers, text_format

_PANEL_UNITS = 80.0
"""The panel is laid out in eightieths of its width, so that it grows with the paper."""
_TITLE_BLOCK, _SCALE_BAR, _KEY_MAP, _LEGEND_ROW = 70.0, 15.0, 42.0, 4.8
_VERDICT = 8.0
"""The title block's first row."""
_LEFT, _CENTRE = Qt.AlignmentFlag.AlignLeft, Qt.AlignmentFlag.AlignHCenter


def _round_step(most: float, steps: tuple[float, ...] = (1, 2, 2.5, 5)) -> float:
    power = 10.0 ** math.floor(math.log10(most))
    return max(step for step in steps if step * power <= most) * power


def _set_font(target: Any, points: float, bold: bool = False) -> None:
    """Labels and legend styles take a text format in newer versions of QGIS, and a font before."""
    font = QFont(FONT)
    font.setPointSizeF(points)
    font.setBold(bold)
    if hasattr(target, "setTextFormat"):
        target.setTextFormat(QgsTextFormat.fromQFont(font))
    else:
        target.setFont(font)


class _Sheet:
    def __init__(self, layers: PlanLayers, title: str) -> None:
        self.layers, self.options, self.translate = layers, layers.drawing.options, layers.translate
        self.paper, self.title = PAPERS[self.options.paper], title
        paper = self.paper
        self.unit, self.panel_left = paper.panel / _PANEL_UNITS, paper.width - MARGIN_MM - paper.panel
        self.panel_height = (paper.height - 2 * MARGIN_MM) / self.unit
        self.layout = QgsPrintLayout(layers.project)
        self.layout.initializeDefaults()
        self.layout.setName(title)
        self.layout.pageCollection().page(0).setPageSize(QgsLayoutSize(paper.width, paper.height))
        border = self.text("", (0, 0, _PANEL_UNITS, self.panel_height), framed=True)
        border.setId("panel")
        frame = self.text("", (0, 0, 1, 1), framed=True)
        self.place(
            frame,
            "frame",
            BINDING_MM,
            MARGIN_MM,
            paper.width - BINDING_MM - MARGIN_MM,
            paper.height - 2 * MARGIN_MM,
        )
        frame.setFrameStrokeWidth(QgsLayoutMeasurement(0.6))
        for item in (border, frame):
            item.setLocked(True)

    def place(self, item: Any, name: str, x: float, y: float, width: float, height: float) -> Any:
        if item.scene() is None:
            self.layout.addLayoutItem(item)
        item.setId(name)
        item.attemptResize(QgsLayoutSize(width, height))
        item.attemptMove(QgsLayoutPoint(x, y))
        return item

    def in_panel(self, item: Any, name: str, box: tuple[float, float, float, float]) -> Any:
        x, y, width, height = (value * self.unit for value in box)
        return self.place(item, name, self.panel_left + x, MARGIN_MM + y, width, height)

    def text(
        self,
        text: str,
        box: tuple[float, float, float, float],
        points: float = 7,
        bold: bool = False,
        align: Any = _CENTRE,
        framed: bool = False,
    ) -> Any:
        label = QgsLayoutItemLabel(self.layout)
        label.setText(text)
        _set_font(label, points * self.unit, bold)
        label.setMarginX(1.2 * self.unit)
        label.setMarginY(0.6 * self.unit)
        label.setHAlign(align)
        label.setVAlign(Qt.AlignmentFlag.AlignVCenter if align == _CENTRE else Qt.AlignmentFlag.AlignTop)
        label.setFrameEnabled(framed)
        label.setFrameStrokeWidth(QgsLayoutMeasurement(0.25))
        return self.in_panel(label, "", box)

    def variable(self, name: str, value: str) -> str:
        """A label would run `[% … %]` in a user's text, but not in a variable's value."""
        QgsExpressionContextUtils.setLayoutVariable(self.layout, f"sebeke_{name}", value)
        return f"[% @sebeke_{name} %]"

    def map(self, layers: list[Any]) -> Any:
        view = QgsLayoutItemMap(self.layout)
        view.setCrs(self.layers.crs)
        view.setLayers(layers)
        view.setKeepLayerSet(True)
        # Otherwise QGIS moves a neighbouring sheet's label that crosses the frame onto other things.
        view.setMapFlags(QgsLayoutItemMap.MapItemFlag.ShowPartialLabels)
        view.setFrameEnabled(True)
        view.setFrameStrokeWidth(QgsLayoutMeasurement(0.25))
        return view

    def main_map(self, layers: list[Any], centre: Any, scale: float) -> Any:
        width, height = self.paper.map_size
        view = self.place(
            self.map(layers), "map", BINDING_MM + GRID_LABELS_MM, MARGIN_MM + GRID_LABELS_MM, width, height
        )
        x, y = width * scale / 2000, height * scale / 2000
        view.setExtent(QgsRectangle(centre.x - x, centre.y - y, centre.x + x, centre.y + y))
        self.layout.setReferenceMap(view)
        grid, side = view.grid(), QgsLayoutItemMapGrid.BorderSide
        grid.setEnabled(True)
        interval = _round_step(scale / 1000 * min(100, height / 3))
        grid.setIntervalX(interval)
        grid.setIntervalY(interval)
        grid.setStyle(QgsLayoutItemMapGrid.GridStyle.Cross)
        grid.setCrossLength(1.5)
        grid.setLineSymbol(line("#999999", 0.13))
        grid.setAnnotationEnabled(True)
        grid.setAnnotationPrecision(0 if interval % 1 == 0 else 2)
        grid.setAnnotationTextFormat(text_format(2.6))
        for edge in (side.Left, side.Right):
            grid.setAnnotationDirection(QgsLayoutItemMapGrid.AnnotationDirection.Vertical, edge)
        self._north_arrow()
        self._scale_bar(view, scale)
        return view

    def _north_arrow(self) -> None:
        """Drawn, since a picture would depend on the files of the QGIS that opens the project."""
        for side, colour in ((-1, "#000000"), (1, "#ffffff")):
            corners = [(71, 12), (71 + 4 * side, 32), (71, 27)]
            points = [QPointF(self.panel_left + x * self.unit, MARGIN_MM + y * self.unit) for x, y in corners]
            half = QgsLayoutItemPolygon(QPolygonF(points), self.layout)
            half.setSymbol(
                QgsFillSymbol.createSimple(
                    {"color": colour, "outline_color": "#000000", "joinstyle": "round"}
                )
            )
            half.setId("north_arrow")
            self.layout.addLayoutItem(half)
        self.text(self.translate(_("Grid north")), (62, 3, 18, 9), 7, bold=True)

    def _scale_bar(self, view: Any, scale: float) -> None:
        bar = QgsLayoutItemScaleBar(self.layout)
        bar.setStyle("Single Box")
        bar.setLinkedMap(view)
        bar.setUnits(names.METRES)
        bar.setUnitLabel("m")
        bar.setNumberOfSegmentsLeft(0)
        bar.setNumberOfSegments(4)
        bar.setUnitsPerSegment(_round_step(14 * self.unit * scale / 1000, (1, 2, 5)))
        bar.setHeight(1.6 * self.unit)
        bar.setLabelBarSpace(1.2 * self.unit)
        bar.setTextFormat(text_format(2.4 * self.unit))
        self.in_panel(bar, "scale_bar", (5, self.panel_height - _TITLE_BLOCK - _SCALE_BAR + 4, 70, 9))

    def key_map(self, main: Any) -> None:
        view = self.in_panel(
            self.map([self.layers.numbers, self.layers.outline]), "key_map", (3, 3, 58, _KEY_MAP - 5)
        )
        extent = QgsRectangle(*shapely.total_bounds(self.layers.drawing.sheets))
        extent.scale(1.08)
        view.zoomToExtent(extent)
        view.setFrameEnabled(False)
        view.overview().setLinkedMap(main)
        view.overview().setFrameSymbol(
            QgsFillSymbol.createSimple({"color": "230,159,0,70", "outline_style": "no"})
        )

    def legend(self, plan: Plan, main: Any) -> None:
        """The notes take the room they need, and the legend the rest, in two columns if it must."""
        notes = "\n".join(plan.notes)
        notes_height = 3 + 2.8 * sum(len(note) // 62 + 1 for note in plan.notes)
        bottom = self.panel_height - _TITLE_BLOCK - _SCALE_BAR
        self.text(
            self.variable("notes", notes), (2, bottom - notes_height + 3, 76, notes_height), 6.5, align=_LEFT
        ).setId("notes")
        room = bottom - notes_height - _KEY_MAP
        needed = len(plan.pens) * _LEGEND_ROW + 10
        columns = min(math.ceil(needed / room), 2)
        size = self.unit * min(1, room / (needed / columns + 5))
        legend = QgsLayoutItemLegend(self.layout)
        legend.setLinkedMap(main)
        legend.setTitle(self.translate(_("Legend")))
        legend.setAutoUpdateModel(False)
        legend.model().rootGroup().clear()
        for layer in self.layers.legends[plan.key]:
            QgsLegendRenderer.setNodeLegendStyle(
                legend.model().rootGroup().addLayer(layer), names.LEGEND_HIDDEN
            )
        _set_font(legend.rstyle(names.LEGEND_TITLE), 9 * size, True)
        _set_font(legend.rstyle(names.LEGEND_LABEL), 7 * size)
        legend.setStyleMargin(names.LEGEND_SYMBOL, 1.3 * size)
        legend.setSymbolWidth(7 * size)
        legend.setSymbolHeight(3 * size)
        legend.setColumnCount(columns)
        legend.setSplitLayer(True)
        legend.setBackgroundEnabled(False)
        self.in_panel(legend, "legend", (2, _KEY_MAP, 76, room))

    def title_block(self, sheet: str) -> None:
        options, translate, crs = self.options, self.translate, self.layers.crs
        top = self.panel_height - _TITLE_BLOCK + _VERDICT
        verdict = self.variable("verdict", self.layers.drawing.verdict)
        self.text(verdict, (0, top - _VERDICT, 80, _VERDICT), 7, True, framed=True).setId("verdict")
        for name, value, y, height, points in (
            ("authority", options.authority, 0, 9, 8),
            ("title", options.title, 9, 13, 10),
            ("plan", self.title, 22, 9, 12),
        ):
            fitting = points * min(1, math.sqrt(55 * height / points / max(len(value), 1)))
            self.text(self.variable(name, value), (0, top + y, 80, height), fitting, True, framed=True).setId(
                name
            )
        system = " ".join(filter(None, (crs.authid(), crs.description()))) if crs.authid() else crs.toProj()
        scale = "1:[% round(map_get(item_variables('map'), 'map_scale')) %]"
        for caption, value, (x, y, width, height) in (
            (_("Prepared by"), self.variable("author", options.author), (0, 31, 40, 13)),
            (_("Approved by"), "", (40, 31, 40, 13)),
            (_("Scale"), f"{scale} ({options.paper})", (0, 44, 30, 9)),
            (_("Date"), f"{date.today():%d.%m.%Y}", (30, 44, 26, 9)),
            (_("Sheet"), sheet, (56, 44, 24, 9)),
            (_("Coordinate system"), self.variable("crs", system or translate(_("unknown"))), (0, 53, 80, 9)),
        ):
            self.text(translate(caption), (x, top + y, width, height), 5.5, align=_LEFT, framed=True)
            size = 5 if value.endswith("crs %]") and len(system) > 55 else 7.5
            self.text(value, (x, top + y + 2.5, width, height - 2.5), size)


def plan_layout(layers: PlanLayers, plan: Plan) -> QgsPrintLayout:
    """An atlas, so that one edit reaches every sheet."""
    sheet, sheets = _Sheet(layers, plan.title), layers.drawing.sheets
    edges = [layers.sheets] if len(sheets) > 1 else []
    view = sheet.main_map(
        [*layers.maps[plan.key], *edges, *layers.background], sheets[0].centroid, sheet.options.scale
    )
    view.setAtlasDriven(True)
    view.setAtlasScalingMode(QgsLayoutItemMap.AtlasScalingMode.Fixed)
    sheet.key_map(view)
    sheet.legend(plan, view)
    sheet.title_block(f"""[% coalesce(attribute(@atlas_feature, 'sheet'), 1) %] / {len(sheets)}""")
    atlas = sheet.layout.atlas()
    atlas.setCoverageLayer(layers.sheets)
    atlas.setPageNameExpression('"sheet"')
    atlas.setFilenameExpression(f"""'{plan.key}_' || "sheet" """)
    atlas.setEnabled(True)
    return sheet.layout


def index_layout(layers: PlanLayers) -> QgsPrintLayout:
    drawing, translate = layers.drawing, layers.translate
    sheet, whole = (
        _Sheet(layers, translate(_("Sheet index"))),
        shapely.box(*shapely.total_bounds(drawing.sheets)),
    )
    left, bottom, right, top = whole.bounds
    needed = 1050 * max((right - left) / sheet.paper.map_size[0], (top - bottom) / sheet.paper.map_size[1])
    step = _round_step(needed / 4)
    sheet.main_map(
        [layers.numbers, layers.outline, *layers.background], whole.centroid, math.ceil(needed / step) * step
    )
    listing = [f"{plan.title}: {len(drawing.sheets)}" for plan in drawing.plans]
    sheet.text(f"{translate(_('Sheets'))} (1:{sheet.options.scale})", (2, 4, 58, 7), 9, True, _LEFT)
    sheet.text("\n".join(listing), (2, 11, 58, 25), 8, align=_LEFT)
    sheet.title_block("–")
    return sheet.layout
