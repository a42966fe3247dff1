"""The inputs that the deliverables share: a water network, sewers, or both."""

from __future__ import annotations

from ..core.costing.bill import TrenchOptions
from ..core.costing.trench import PAVINGS
from ..core.network.inputs import Inputs
from ..core.sewer.network import SewerInputs
from ..core.tables.reading import ReadOptions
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


def bill() -> list[p.Parameter]:
    return [
        p.layer("PRICES", tr("Unit prices"), compat.ANY_TABLE, optional=True),
        p.choice(
            "PAVING", tr("Paving, where a pipe does not say"), [tr(kind.label) for kind in PAVINGS.values()]
        ),
        p.number(
            "WALL_ANGLE", tr("Angle of the trench walls (90° is vertical, and shored when deep)"), 90, 10, 90
        ),
    ]


def trench_options(given: Given) -> TrenchOptions:
    return TrenchOptions(given.choice("PAVING", list(PAVINGS)), given.number("WALL_ANGLE"))


def networks(given: Given, one_mapping: bool = False) -> tuple[Inputs | None, SewerInputs | None]:
    """With both, the field mapping and the diameters' unit are the water layers', unless `one_mapping`."""
    water = sewers = None
    if given.has("PIPES") or given.has("NODES"):
        water = given.inputs()
    if given.has("SEWERS") or given.has("MANHOLES"):
        options = given.read_options() if water is None else water.options if one_mapping else ReadOptions()
        lines, manholes = given.table("SEWERS"), given.optional_table("MANHOLES")
        sewers = SewerInputs(lines, manholes, given.terrain(), options, given.number("TOLERANCE"))
    return water, sewers
