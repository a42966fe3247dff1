"""INSPIRE's code lists, and the fields in which its properties are kept."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from datetime import date, datetime, time
from functools import cache
from typing import Any

from ...base.dates import plain_time, read_date
from ...base.messages import translatable as _
from ...base.text import as_text, fold
from ...network.fields import LINK_KINDS, NODE_KINDS, NODES, PIPES
from ...sewer.fields import MANHOLES, SEWERS
from ...tables.files import resource
from ...tables.schema import Field, Schema

CODE_LISTS = "http://inspire.ec.europa.eu/codelist/"
NOTE_KEY, NOTE_VERSION = "sebeke_format", 1
"""Marks the `gml:description` that carries what INSPIRE has no property for."""
DEVICE_PREFIX = "Sebeke.Device."
"""Starts the `gml:id` of the appurtenance that stands for a pump or valve drawn as a line."""
DELIVERY_OF_ROLE = {
    "transmission": "transport",
    "trunk": "distribution",
    "main": "distribution",
    "secondary": "distribution",
    "street": "collection",
    "service": "private",
}
TIMES = {
    "ver_from": "beginLifespanVersion",
    "ver_to": "endLifespanVersion",
    "valid_from": "validFrom",
    "valid_to": "validTo",
}
_XML_ZONE = re.compile(r"(Z|[+-](?:0\d|1[0-3]):[0-5]\d|[+-]14:00)?$", re.ASCII)


@cache
def _lists() -> Any:
    return resource("inspire/code_lists.json")


@cache
def code_list(name: str) -> dict[str, str]:
    """The list's values, by their folded spelling."""
    return {fold(value): value for value in _lists()["values"][name].split()}


def is_hydraulic_device(word: str) -> bool:
    return fold(word) in map(fold, _lists()["hydraulic_devices"].split())


def _coded(name: str, label: str, list_name: str, aliases: str = "") -> Field:
    choices = dict.fromkeys(code_list(list_name).values(), "")
    return Field(name, label, "text", aliases=aliases, choices=choices, lenient=True)


_OF_EVERY_FEATURE = [
    Field("insp_id", _("INSPIRE local id"), "text"),
    Field("insp_ns", _("INSPIRE namespace"), "text"),
    Field("insp_ver", _("INSPIRE version id"), "text"),
    Field("ver_from", _("Start of this version"), "text", aliases="beginLifespanVersion"),
    Field("ver_to", _("End of this version"), "text", aliases="endLifespanVersion"),
    Field("valid_from", _("In existence from"), "text", aliases="builtdate yapim_tarihi"),
    Field("valid_to", _("In existence until"), "text"),
    _coded("vert_pos", _("Vertical position"), "VerticalPositionValue", "verticalPosition"),
]
_OF_LINES = [
    *_OF_EVERY_FEATURE,
    Field("outer_mm", _("Outside diameter (mm)"), "diameter", 1e-9, 1e5, zero_is_null=True),
    Field("wall_mm", _("Wall (mm)"), low=0, high=1000, zero_is_null=True, units={"mm": 1.0}),
    _coded("delivery", _("Delivery type"), "UtilityDeliveryTypeValue", "utilityDeliveryType"),
    _coded("warning", _("Warning marker"), "WarningTypeValue", "warningType"),
]
_OF_POINTS = [*_OF_EVERY_FEATURE, Field("insp_type", _("INSPIRE appurtenance type"), "text")]


@dataclass(frozen=True)
class Utility:
    """How water networks and sewers differ."""

    name: str
    lines: Schema
    points: Schema
    prefix: str
    medium_field: str
    medium: str
    """The property that says what the pipe carries."""
    level_field: str
    plain_kind: str

    @property
    def title(self) -> str:
        return self.name.capitalize()

    @property
    def medium_list(self) -> str:
        return f"{self.medium[0].upper()}{self.medium[1:]}Value"

    @property
    def appurtenance_list(self) -> str:
        return f"{self.title}AppurtenanceTypeValue"

    def type_of(self, kind: str) -> str:
        return str(_lists()["written_as"][self.name][kind or self.plain_kind])

    def kind_of(self, word: str) -> str:
        return _kinds(self.name).get(fold(word), self.plain_kind)


@cache
def _kinds(utility: str) -> dict[str, str]:
    return {
        fold(word): kind for kind, words in _lists()["read_as"][utility].items() for word in words.split()
    }


_DEVICE_KINDS = {kind: words for kind, words in LINK_KINDS.items() if kind != "pipe"}
WATER = Utility(
    "water",
    PIPES.extended([*_OF_LINES, _coded("water_type", _("Water type"), "WaterTypeValue")]),
    NODES.extended([*_OF_POINTS, replace(NODES.inputs["kind"], choices=NODE_KINDS | _DEVICE_KINDS)]),
    "wa",
    "water_type",
    "waterType",
    "elev_m",
    "junction",
)
SEWER = Utility(
    "sewer",
    SEWERS.extended([*_OF_LINES, *(PIPES.inputs[name] for name in ("pn_bar", "year"))]),
    # A record may hold structures that no calculation knows.
    MANHOLES.extended([*_OF_POINTS, replace(MANHOLES.inputs["kind"], lenient=True)]),
    "sw",
    "kind",
    "sewerWaterType",
    "invert_m",
    "manhole",
)


def last_word(uri: str) -> str:
    return re.split(r"[/#:]", uri.strip().rstrip("/"))[-1]


def time_cell(cell: Any) -> str:
    """A cell as text, be it Qt's, pandas's or Python's date or time."""
    if hasattr(cell, "isNull") and cell.isNull():
        return ""
    if hasattr(cell, "toUTC") and cell.timeSpec() != type(cell)().timeSpec():
        return str(cell.toUTC().toPyDateTime().isoformat()) + "Z"
    cell = plain_time(cell)
    return cell.isoformat() if isinstance(cell, date) else as_text(cell)


def xml_time(text: str) -> str | None:
    """A date, perhaps with a time, as an XML dateTime. None if its day, century or zone is in doubt."""
    local, zone, *_rest = _XML_ZONE.split(text, maxsplit=1)
    written = read_date(local)
    if written is None or len(written.year) != 4 or not int(written.year) or written.clock.zone:
        return None
    if zone and zone[0] == "-" and not re.search(r"[:.]|^\d{4}", local):
        return None  # In 13/02/2024-10:30, that is more likely a time than a zone.
    days, clock = {day for day in (written.day_first, written.month_first) if day}, written.clock
    if len(days) > 1 or clock.hour > 23 or clock.second > 59:
        return None
    moment = datetime.combine(
        days.pop().replace(year=int(written.year)), time(clock.hour, clock.minute, clock.second)
    )
    return moment.isoformat() + (f".{clock.decimals}" if clock.decimals else "") + (zone or "")
