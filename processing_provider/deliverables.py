"""The inputs that the deliverables share: a water network, sewers, or both."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path

from qgis.core import QgsProviderRegistry

from ..core.network.inputs import Inputs
from ..core.reading import ReadOptions
from ..core.sewer.network import SewerInputs
from ..core.table import Table
from . import compat
from . import parameters as p
from .compat import tr
from .given import Given


def network_layers() -> list[p.Parameter]:
    return [
        p.layer("PIPES", tr("Pipes"), compat.LINES, optional=True),
        p.layer("NODES", tr("Nodes"), optional=True),
        p.model(),
        p.layer("SEWERS", tr("Sewers"), compat.LINES, optional=True),
        p.layer("MANHOLES", tr("Manholes"), optional=True),
    ]


def networks(
    given: Given, locations: Mapping[str, str], one_mapping: bool = False
) -> tuple[Inputs | None, SewerInputs | None]:
    """With both, the field mapping and the diameters' unit are the water layers', unless `one_mapping`."""
    water = sewers = None
    tables: dict[str, Table | None] = {}
    if given.has("PIPES") or given.has("NODES"):
        water = given.inputs()
        tables |= {"PIPES": water.pipes, "NODES": water.nodes}
    if given.has("SEWERS") or given.has("MANHOLES"):
        options = given.read_options() if water is None else water.options if one_mapping else ReadOptions()
        lines, manholes = given.table("SEWERS"), given.optional_table("MANHOLES")
        sewers = SewerInputs(lines, manholes, given.terrain(), options, given.number("TOLERANCE"))
        tables |= {"SEWERS": lines, "MANHOLES": manholes}
    for name, table in tables.items():
        if table is not None:
            table.name = _printed_name(table.name, locations.get(name, ""))
    return water, sewers


def _printed_name(name: str, location: str) -> str:
    """QGIS names a layer that it opens from a path after the file, whichever of its layers it is."""
    parts = QgsProviderRegistry.instance().decodeUri("ogr", location)
    file, layer = Path(parts.get("path") or ""), parts.get("layerName")
    return f"{layer} ({file.name})" if layer and name == file.stem != layer else name
