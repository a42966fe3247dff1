"""Giving an algorithm's output its styles, wherever the output went."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsMapLayerStyle, QgsProcessingLayerPostProcessorInterface, QgsVectorLayer

from ..processing_provider.compat import tr
from ..processing_provider.layers_out import file_and_table
from .styles import STYLES, alternatives, apply_style


def set_aliases(layer: Any, style_name: str) -> None:
    schema = STYLES[style_name].schema
    for index, field in enumerate(layer.fields()):
        ours = schema.get(field.name()) if schema else None
        if ours and not field.alias():
            layer.setFieldAlias(index, tr(ours.label))


def add_styles(layer: Any, style_name: str) -> None:
    """Apply the style, and put the alternatives in the layer's Styles menu."""
    set_aliases(layer, style_name)
    manager = layer.styleManager()
    *others, chosen = alternatives(layer, style_name)
    for style in others:
        style.apply(layer)
        saved = QgsMapLayerStyle()
        saved.readFromLayer(layer)
        manager.addStyle(tr(style.title), saved)
    chosen.apply(layer)
    manager.renameStyle(manager.currentStyle(), tr(chosen.title))
    layer.triggerRepaint()


class _OnLoad(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, style_name: str) -> None:
        super().__init__()
        self.style_name = style_name

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        add_styles(layer, self.style_name)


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
    if not layer.isSpatial():
        return
    set_aliases(layer, style_name)
    if path.suffix.lower() != ".gpkg":
        apply_style(layer, style_name)
        layer.saveNamedStyle(str(path.with_suffix(".qml")))
        return
    # Saving a style under a name that is there already would open a question box.
    count, ids, *_ = layer.listStylesInDatabase()
    for style_id in ids[: max(count, 0)]:
        layer.deleteStyleFromDatabase(style_id)
    for style in alternatives(layer, style_name):
        style.apply(layer)
        layer.saveStyleToDatabase(tr(style.title), "Şebeke", style is STYLES[style_name], "")
