"""The road, and the other utilities that lie in it."""

from __future__ import annotations

from dataclasses import replace

from ...base.messages import translatable as _
from ...corridor.typical_sections import TEMPLATES as TEMPLATE_FIELDS
from ...corridor.utilities import CABLES, Surroundings
from ...fittings.hydrants import RISKS
from ...tables.table import Table
from ..arguments import Arguments
from ..parameters import Choice, Layer, Parameter, Switch, advanced, labelled
from . import limits, network

ROADS = Layer("ROADS", _("Road centrelines, with width_m"), shape="line")
OPTIONAL_ROADS = replace(ROADS, optional=True)
KEEP_SIDES = Switch(
    "KEEP_SIDES",
    _("Left and right are as each road is drawn"),
    placement="advanced",
    help=_("Otherwise a cross-section may be mirrored, since the way a road is drawn is arbitrary."),
)
SECTIONS = [
    Layer(
        "TEMPLATES",
        _("Your own cross-sections (without them, the offsets are Şebeke's defaults)"),
        shape="table",
        optional=True,
        sheet_of=TEMPLATE_FIELDS,
        help=_("A table with section, width_m, utility, side, offset_m, depth_m and tolerance_m."),
    ),
    KEEP_SIDES,
]
SEWERS = Layer(
    "SEWERS",
    _("Sewers"),
    shape="line",
    optional=True,
    help=_("Gravity lines, with their diameters and invert levels."),
)
MANHOLES = Layer(
    "MANHOLES",
    _("Manholes"),
    optional=True,
    help=_("The points at the ends of the sewers, with their levels."),
)
UTILITIES = [
    SEWERS,
    Layer("GAS", _("Gas mains"), shape="line", optional=True),
    Layer("POWER", _("Power cables"), shape="line", optional=True),
    Layer("TELECOM", _("Telecom ducts"), shape="line", optional=True),
]
ABSENT = {
    "sewer": Switch("NO_SEWERS", _("The town has no sewers")),
    "gas": Switch("NO_GAS", _("The town has no gas mains")),
    "power": Switch("NO_POWER", _("The town has no buried power cables")),
    "telecom": Switch("NO_TELECOM", _("The town has no buried telecom ducts")),
}
RISK = Choice(
    "RISK",
    _("Fire risk, where a pipe gives none"),
    options=labelled(RISKS, _("Very high (50 m)"), _("High (100 m)"), _("Medium (125 m)"), _("Low (150 m)")),
    default="medium",
)
CONNECTIONS = Layer("CONNECTIONS", _("Service connections"), optional=True, placement="advanced")
READING: list[Parameter] = [*advanced(limits.RULES_FILE, network.TOLERANCE), *network.FIELD_MAPPING]


def surroundings(given: Arguments, roads: Table | None = None) -> Surroundings:
    cables = {kind: given.table(kind.upper()) for kind in CABLES if given.has(kind.upper())}
    return Surroundings(
        roads or given.optional_table("ROADS"),
        given.optional_table("TEMPLATES"),
        given.optional_table("SEWERS"),
        cables,
        given.optional_table("CONNECTIONS"),
        given.get(KEEP_SIDES),
        tuple(kind for kind, statement in ABSENT.items() if given.get(statement)),
    )
