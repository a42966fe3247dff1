"""Loading the sample town."""

from __future__ import annotations

import shutil
import tempfile
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProject, QgsRasterLayer, QgsVectorLayer

from ..core.tables.files import RESOURCES, resource
from ..processing_provider.compat import tr
from .panel.roles import ROLE_MARK
from .styles import apply_style
from .styles.water import style_terrain

FOLDER = RESOURCES / "sample_town"
_MARK = "sebeke/sample"
_ROLES = {"PIPES": "PIPES ROADS", "CONSUMERS": "BACKGROUND", "CENSUS": "BACKGROUND"}


def population() -> int:
    return int(resource("sample_town/town.json")["population"])


def design_parameters(project: QgsProject) -> dict[str, Any]:
    """What to fill Design project with, if the sample town is in the project."""
    layers = {
        layer.customProperty(_MARK): layer
        for layer in project.mapLayers().values()
        if layer.customProperty(_MARK)
    }
    if "PIPES" not in layers:
        return {}
    return {name: layers[name].id() for name in ("PIPES", "NODES", "DEM", "SEWERS") if name in layers} | {
        "POPULATION": population()
    }


def load(project: QgsProject, folder: Path | None = None) -> dict[str, Any]:
    """Add a copy of the town, so that edits leave the plugin's files alone.

    Returns its layers by parameter name.
    """
    if folder is None:
        home = Path(QgsApplication.qgisSettingsDirPath()) / "sebeke"
        home.mkdir(parents=True, exist_ok=True)
        folder = Path(tempfile.mkdtemp(prefix="sample_town_", dir=home))
    shutil.copytree(FOLDER, folder, dirs_exist_ok=True, copy_function=shutil.copyfile)
    layers = {"DEM": QgsRasterLayer(str(folder / "dem.tif"), tr("Terrain"))}
    style_terrain(layers["DEM"])
    layers["CENSUS"] = QgsVectorLayer(str(folder / "census.csv"), tr("Censuses"), "ogr")
    for name, file, title, style in (
        ("CONSUMERS", "buildings", tr("Buildings"), "buildings"),
        ("PIPES", "streets", tr("Streets"), "streets"),
        ("SEWERS", "sewers", tr("Sewers"), "existing_sewers"),
        ("NODES", "sources", tr("Sources"), "kind"),
    ):
        layers[name] = QgsVectorLayer(str(folder / f"{file}.geojson"), title, "ogr")
        apply_style(layers[name], style)
    layers["NODES"].setLabelsEnabled(False)  # The results label the tank.
    if not project.mapLayers() or not project.crs().isValid():
        project.setCrs(layers["PIPES"].crs())
    group = project.layerTreeRoot().insertGroup(0, tr("Sample town"))
    for name, layer in layers.items():
        layer.setCustomProperty(_MARK, name)
        layer.setCustomProperty(ROLE_MARK, _ROLES.get(name, name))
        project.addMapLayer(layer, False)
        node = group.insertLayer(0, layer)
        node.setExpanded(False)
        node.setItemVisibilityChecked(name != "SEWERS")
    return layers
