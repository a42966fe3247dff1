"""The parameters that the algorithms of roads and fittings share."""

from __future__ import annotations

from ..core.corridor.typical_sections import TEMPLATES
from ..core.corridor.utilities import CABLES, Surroundings
from ..core.network.inputs import Inputs
from ..core.tables.table import Table
from . import compat
from . import parameters as p
from .compat import tr
from .given import Given


def roads(optional: bool) -> list[p.Parameter]:
    return [
        p.layer("ROADS", tr("Road centrelines, with width_m"), compat.LINES, optional),
        p.explained(
            p.layer(
                "TEMPLATES",
                tr("Your own cross-sections (without them, the offsets are Şebeke's defaults)"),
                compat.ANY_TABLE,
                optional=True,
            ),
            tr("A table with section, width_m, utility, side, offset_m, depth_m and tolerance_m."),
        ),
        *p.advanced(
            p.explained(
                p.switch("KEEP_SIDES", tr("Left and right are as each road is drawn"), False),
                tr("Otherwise a cross-section may be mirrored, since the way a road is drawn is arbitrary."),
            )
        ),
    ]


def sewers() -> p.Parameter:
    return p.layer("SEWERS", tr("Sewers"), compat.LINES, optional=True)


def utilities() -> list[p.Parameter]:
    labels = {"GAS": tr("Gas mains"), "POWER": tr("Power cables"), "TELECOM": tr("Telecom ducts")}
    return [sewers(), *(p.layer(name, label, compat.LINES, optional=True) for name, label in labels.items())]


def pipes_and_nodes(optional: bool) -> list[p.Parameter]:
    return [
        p.layer("PIPES", tr("Pipes"), compat.LINES, optional),
        p.layer("NODES", tr("Nodes"), optional=True),
        p.dem(),
    ]


def manholes() -> p.Parameter:
    return p.layer("MANHOLES", tr("Manholes"), optional=True)


def reading() -> list[p.Parameter]:
    return [*p.advanced(p.rules_file(), p.tolerance()), *p.field_mapping()]


def inputs_with(given: Given, lines: Table) -> Inputs:
    """For an algorithm whose lines are not those of PIPES."""
    return Inputs(
        lines,
        given.optional_table("NODES"),
        terrain=given.terrain(),
        options=given.read_options(),
        tolerance=given.number("TOLERANCE"),
    )


def surroundings(given: Given, roads: Table | None = None) -> Surroundings:
    cables = {kind: given.optional_table(kind.upper()) for kind in CABLES}
    return Surroundings(
        roads or given.optional_table("ROADS"),
        given.optional_table("TEMPLATES", TEMPLATES),
        given.optional_table("SEWERS"),
        {kind: table for kind, table in cables.items() if table is not None},
        given.optional_table("CONNECTIONS"),
        given.has("KEEP_SIDES") and given.switch("KEEP_SIDES"),
    )
