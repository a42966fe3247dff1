"""The parts that layers play in the panel, and finding the layer for each."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from qgis.core import QgsProject, QgsRasterLayer, QgsVectorLayer, QgsWkbTypes

from ...core.base.messages import translatable as _
from ...core.base.text import fold
from ...core.corridor.roads import ROADS
from ...core.network.fields import NODES, PIPES
from ...core.sewer.fields import MANHOLES, SEWERS
from ...core.tables.schema import Schema

ROLE_MARK = "sebeke/role"
"""A layer property that names the role for which Şebeke made the layer."""
RESULT_MARK = "sebeke/result"
"""A layer property on what Şebeke has calculated or drawn, which is never taken for data."""


@dataclass(frozen=True)
class Role:
    label: str
    shapes: tuple[str, ...]
    names: str = ""
    """Parts of a layer's name that suggest the role, the surest first."""
    fields: tuple[str, ...] = ()
    """Field names, any of which suggests it."""
    unless: tuple[str, ...] = ()
    """Roles that rule this one out when the layer looks like them at all."""


def _known_as(schema: Schema, *names: str) -> tuple[str, ...]:
    return tuple(fold(word) for name in names for word in (name, *schema.inputs[name].aliases.split()))


ROLES = {
    "PIPES": Role(
        _("Streets or pipes"),
        ("Line",),
        "pipe boru icmesuyu water sebeke street sokak cadde road yol",
        _known_as(PIPES, "dn_mm", "inner_mm"),
        unless=("SEWERS",),
    ),
    "NODES": Role(
        _("Nodes or sources"),
        ("Point", "Polygon"),
        "node dugum source kaynak tank depo reservoir",
        _known_as(NODES, "level_m", "demand_ls"),
        unless=("MANHOLES",),
    ),
    "DEM": Role(_("Terrain"), ("Raster",), "dem dtm terrain arazi elevation yukseklik sym srtm"),
    "CONSUMERS": Role(_("Buildings"), ("Point", "Polygon")),
    "ROADS": Role(_("Roads"), ("Line",), "road street yol sokak cadde", _known_as(ROADS, "width_m")),
    "SEWERS": Role(
        _("Sewers"), ("Line",), "sewer kanal atiksu pissu yagmur storm", _known_as(SEWERS, "inv_from_m")
    ),
    "MANHOLES": Role(_("Manholes"), ("Point",), "manhole baca", _known_as(MANHOLES, "invert_m", "inflow_ls")),
    "GAS": Role(_("Gas mains"), ("Line",)),
    "POWER": Role(_("Power cables"), ("Line",)),
    "TELECOM": Role(_("Telecom ducts"), ("Line",)),
    "CENSUS": Role(_("Censuses"), ("Table",)),
    "USES": Role(_("Special uses"), ("Table",)),
    "MODEL": Role(_("Model table"), ("Table",), "model"),
    "CATALOGUE": Role(_("Pipe catalogue"), ("Table",)),
    "TEMPLATES": Role(_("Typical cross-sections"), ("Table",)),
    "PRICES": Role(_("Unit prices"), ("Table",)),
}
"""Buildings, cables and the user's own tables change the answer, so they are only ever chosen by the user."""


def shape_of(layer: Any) -> str:
    if isinstance(layer, QgsRasterLayer):
        return "Raster" if layer.providerType() == "gdal" and layer.bandCount() == 1 else ""
    if not isinstance(layer, QgsVectorLayer):
        return ""
    return str(QgsWkbTypes.geometryDisplayString(layer.geometryType())) if layer.isSpatial() else "Table"


def candidates(project: QgsProject, role: str) -> list[Any]:
    """The layers that could play the role, in the order of the layer tree."""
    layers = (node.layer() for node in project.layerTreeRoot().findLayers())
    return [
        layer
        for layer in layers
        if layer is not None and layer.isValid() and shape_of(layer) in ROLES[role].shapes
    ]


def _likeness(layer: Any, name: str) -> float:
    role, marks = ROLES[name], str(layer.customProperty(ROLE_MARK) or "").split()
    if marks:
        return 10 if name in marks and (role.names or role.fields) else 0
    title, words = fold(layer.name()), role.names.split()
    by_name = max((2 - rank / len(words) for rank, word in enumerate(words) if word in title), default=0)
    fields = {fold(field) for field in layer.fields().names()} if hasattr(layer, "fields") else set()
    return by_name + (1.5 if fields & set(role.fields) else 0)


def _best(layers: Iterable[Any], name: str) -> Any:
    layers = [
        layer
        for layer in layers
        if not layer.customProperty(RESULT_MARK)
        and not any(_likeness(layer, other) for other in ROLES[name].unless)
    ]
    best = max(layers, key=lambda layer: _likeness(layer, name), default=None)
    is_the_only = len(layers) == 1 and name in ("PIPES", "NODES", "DEM") and shape_of(best) != "Polygon"
    return best if best is not None and (is_the_only or _likeness(best, name) > 0) else None


def find_layers(project: QgsProject) -> dict[str, str]:
    """The id of the likeliest layer for each role that has one."""
    found = {name: _best(candidates(project, name), name) for name in ROLES}
    return {name: layer.id() for name, layer in found.items() if layer is not None}
