"""The names of labelling and layouts that differ between QGIS 3.22 and 4."""

from ...processing_provider.compat import first_available as first

TEXT_AS_TEXT = first(
    "Qgis.TextRenderFormat.AlwaysText", "QgsRenderContext.TextRenderFormat.TextFormatAlwaysText"
)
OVER_POINT = first("Qgis.LabelPlacement.OverPoint", "QgsPalLayerSettings.Placement.OverPoint")
CENTRED_LINES = first("Qgis.LabelMultiLineAlignment.Center", "QgsPalLayerSettings.MultiLineAlign.MultiCenter")
MILLIMETRES = first("Qgis.RenderUnit.Millimeters", "QgsUnitTypes.RenderUnit.RenderMillimeters")
METRES = first("Qgis.DistanceUnit.Meters", "QgsUnitTypes.DistanceUnit.DistanceMeters")
LEGEND_HIDDEN, LEGEND_LABEL, LEGEND_SYMBOL, LEGEND_TITLE = (
    first(f"Qgis.LegendComponent.{name}", f"QgsLegendStyle.Style.{name}")
    for name in ("Hidden", "SymbolLabel", "Symbol", "Title")
)
