"""The inputs that the report and the plan sheets share: a water network, sewers, or both."""

from __future__ import annotations

from dataclasses import replace

from ..core.network.inputs import Inputs
from ..core.sewer.network import SewerInputs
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


def networks(given: Given) -> tuple[Inputs | None, SewerInputs | None]:
    water = given.inputs() if given.has("PIPES") or given.has("NODES") else None
    if not (given.has("SEWERS") or given.has("MANHOLES")):
        return water, None
    sewers = SewerInputs(given.table("SEWERS"), given.optional_table("MANHOLES"), given.terrain())
    # With both networks, the field mapping and the diameters' unit are the water layers'.
    return water, replace(
        sewers, tolerance=given.number("TOLERANCE"), options=sewers.options if water else given.read_options()
    )
