"""Giving an algorithm's output its styles, wherever the output went."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingLayerPostProcessorInterface, QgsProject, QgsVectorLayer

from ..processing_provider.compat import first_available as _first
from ..processing_provider.compat import tr
from ..processing_provider.layers_out import file_and_table
from .styles import STYLES, alternatives, apply_style
from .styles.drafts import DRAFTS

_SNAPPING_PIXELS = 12


def set_aliases(layer: Any, style_name: str) -> None:
    schema = STYLES[style_name].schema
    for index, field in enumerate(layer.fields()):
        ours = schema.get(field.name()) if schema else None
        if ours and not field.alias():
            layer.setFieldAlias(index, tr(ours.label))


def add_styles(layer: Any, style_name: str, keep_choice: bool = False) -> None:
    """Apply the style, and put the alternatives in the layer's Styles menu.

    Ours are made afresh, since a legend lists the values present. Styles of other names are the user's.
    """
    set_aliases(layer, style_name)
    manager, styles = layer.styleManager(), {tr(item.title): item for item in alternatives(layer, style_name)}
    choice = manager.currentStyle() if keep_choice else tr(STYLES[style_name].title)
    shown = choice if choice in styles else tr(STYLES[style_name].title)
    if keep_choice:
        manager.setCurrentStyle(shown)
    else:
        manager.renameStyle(manager.currentStyle(), shown)
    for title, style in styles.items():
        if title != shown:
            style.apply(layer)
            manager.removeStyle(title)
            manager.addStyleFromLayer(title)
    styles[shown].apply(layer)
    manager.setCurrentStyle(choice)
    layer.triggerRepaint()


def enable_snapping(project: QgsProject) -> None:
    """To the vertices and segments of every layer, with joined ends moving together."""
    config = project.snappingConfig()
    config.setEnabled(True)
    config.setMode(_first("Qgis.SnappingMode.AllLayers", "QgsSnappingConfig.SnappingMode.AllLayers"))
    vertex, segment = (
        _first(f"Qgis.SnappingType.{name}", f"QgsSnappingConfig.SnappingTypes.{name}Flag")
        for name in ("Vertex", "Segment")
    )
    flags = _first("Qgis.SnappingTypes", "QgsSnappingConfig.SnappingTypeFlag")
    config.setTypeFlag(flags(vertex | segment))
    config.setUnits(_first("Qgis.MapToolUnit.Pixels", "QgsTolerance.UnitType.Pixels"))
    config.setTolerance(_SNAPPING_PIXELS)
    project.setSnappingConfig(config)
    project.setTopologicalEditing(True)


class _OnLoad(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, style_name: str) -> None:
        super().__init__()
        self.style_name = style_name

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        add_styles(layer, self.style_name)
        if self.style_name in DRAFTS:
            enable_snapping(context.project())


# QGIS does not keep the Python half of a post-processor alive.
_waiting: list[_OnLoad] = []


def style_output(destination: str, style_name: str, context: Any) -> None:
    if context.willLoadLayerOnCompletion(destination):
        _waiting[:] = [*_waiting[-1000:], _OnLoad(style_name)]
        context.layerToLoadOnCompletionDetails(destination).setPostProcessor(_waiting[-1])
    if (layer := context.getMapLayer(destination)) is not None:
        apply_style(layer, style_name)
    elif path := file_and_table(destination)[0]:
        _store_styles(QgsVectorLayer(destination, path.stem, "ogr"), path, style_name)


def _store_styles(layer: Any, path: Path, style_name: str) -> None:
    """In the file itself if it is a GeoPackage, else beside it."""
    if not layer.isValid() or not (layer.isSpatial() or style_name in ("checks", "quantities")):
        return
    if path.suffix.lower() != ".gpkg":
        set_aliases(layer, style_name)
        apply_style(layer, style_name)
        layer.saveNamedStyle(str(path.with_suffix(".qml")))
        return
    # The styles read the layer, which QGIS 3.22 fails to do once one has been saved in its file.
    add_styles(layer, style_name)
    manager, usual = layer.styleManager(), layer.styleManager().currentStyle()
    # Saving a style under a name that is there already would open a question box.
    count, ids, *_ = layer.listStylesInDatabase()
    for style_id in ids[: max(count, 0)]:
        layer.deleteStyleFromDatabase(style_id)
    for title in manager.styles():
        manager.setCurrentStyle(title)
        layer.saveStyleToDatabase(title, "Şebeke", title == usual, "")
