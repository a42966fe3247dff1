"""The typical road sections (§1.3.5): where each utility lies across the road."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from ..base.messages import Message
from ..base.messages import translatable as _
from ..base.text import fold
from ..tables.features import Features
from ..tables.files import RESOURCES, read_csv
from ..tables.outcome import Log
from ..tables.reading import cell_problem, read_features
from ..tables.schema import Field, Schema
from ..tables.table import Table

FORMAT_VERSION = 1
DISTRIBUTION, MAIN, SANITARY, STORM, KERB = "DB", "İS", "AS", "YS", "KERB"
UTILITIES = {
    DISTRIBUTION: "distribution water dagitim dagitimborusu sebeke",
    MAIN: "main watermain transmission icmesuyu isale",
    SANITARY: "sanitary sewer atiksu kanalizasyon",
    STORM: "storm yagmursuyu",
    "TLK": "telecom telekom",
    "ELK": "power elektrik",
    "DG": "gas gaz dogalgaz",
    KERB: "curb footway bordur kaldirim",
}
_SIDES = {"left": (1,), "right": (-1,), "both": (1, -1), "centre": (0,)}
METRES = {"m": 1.0, "cm": 0.01}
WIDTH = Field(
    "width_m",
    _("Road width (m)"),
    low=1,
    high=200,
    aliases="width genislik genislik_m yol_genisligi",
    zero_is_null=True,
    units=METRES,
)
SECTION = Field("section", _("Cross-section"), "text", aliases="enkesit kesit")
TEMPLATES = Schema(
    "templates",
    [
        SECTION,
        WIDTH,
        Field("utility", _("Utility"), "text", aliases="tesis altyapi", choices=UTILITIES),
        Field(
            "side",
            _("Side"),
            "text",
            aliases="taraf yon",
            choices={
                "left": "sol l",
                "right": "sag r",
                "both": "iki ikitaraf",
                "centre": "center orta eksen",
            },
        ),
        Field("offset_m", _("Offset (m)"), low=0, high=100, aliases="offset mesafe uzaklik", units=METRES),
        Field("depth_m", _("Cover (m)"), low=0, high=30, aliases="depth derinlik", units=METRES),
        Field(
            "tolerance_m", _("Tolerance (m)"), low=0.01, high=10, aliases="tolerance tolerans", units=METRES
        ),
        Field("format_version", "", low=0),
    ],
)


@dataclass(frozen=True)
class Slot:
    utility: str
    offset: float
    """From the centreline; positive to the left."""
    cover: float
    tolerance: float


@dataclass(frozen=True, eq=False)
class Template:
    name: str
    width: float
    slots: tuple[Slot, ...]
    is_default: bool

    def of(self, utility: str) -> list[Slot]:
        return [slot for slot in self.slots if slot.utility == utility]

    def fitted(self, width: float) -> Template:
        """Squeezed into a narrower road. In a wider one the slots stay where they are."""
        if width >= self.width:
            return self
        slots = tuple(replace(slot, offset=slot.offset * width / self.width) for slot in self.slots)
        return replace(self, slots=slots)


@dataclass
class Templates:
    """The user's sections, if any, are the only ones chosen by width; ours can still be named."""

    own: tuple[Template, ...] = ()

    def named(self, name: str) -> Template | None:
        return next((item for item in (*self.own, *built_in()) if _key(item.name) == _key(name)), None)

    def for_width(self, width: float) -> Template:
        """The first option of the widest section that fits, else of the narrowest."""
        offered = self.own or built_in()
        fitting = [item for item in offered if item.width <= width + 1e-6]
        return max(fitting, key=lambda t: t.width) if fitting else min(offered, key=lambda t: t.width)

    @property
    def names(self) -> list[str]:
        return list(dict.fromkeys(item.name for item in (*self.own, *built_in())))


def _key(name: str) -> list[str]:
    return [fold(part) for part in re.findall(r"[^\W_]+", name)]


def default_notice() -> Message:
    return Message(
        "DEFAULT_SECTIONS",
        "The slots' offsets and depths are Şebeke's defaults, not the regulation's drawings. Give the "
        "municipality's own in a table of cross-sections.",
    )


@cache
def built_in() -> tuple[Template, ...]:
    own = read_templates(read_csv(RESOURCES / "cross_sections.csv", TEMPLATES), Log()).own
    return tuple(replace(template, is_default=True) for template in own)


def read_templates(table: Table | None, log: Log) -> Templates:
    if table is None:
        return Templates()
    rows = read_features(table, TEMPLATES, log)
    log.stop_on_problems()
    if not all(rows.has(name).any() for name in ("section", "utility", "offset_m")):
        reason = Message("PHRASE", "it needs the fields section, utility, side and offset_m.")
        log.problems.append(_bad(table, reason))
    elif (rows["format_version"] > FORMAT_VERSION).any():
        log.problems.append(_bad(table, Message("PHRASE", "its format_version needs a newer Şebeke.")))
    log.stop_on_problems()
    rows.put("side", "centre", ~rows.has("side") & (rows["offset_m"] == 0))
    used = rows.has("section") | rows.has("utility") | rows.has("offset_m")
    for name in ("section", "utility", "side", "offset_m"):
        for row in np.flatnonzero(used & ~rows.has(name)):
            empty = Message("BAD_SECTION", "it is empty. Every row of a cross-section needs it.")
            log.problems.append(cell_problem(table.name, f"#{row + 1}", name, empty))
    for row in np.flatnonzero((rows["side"] == "centre") & (rows["offset_m"] > 0)):
        at_odds = Message("BAD_SECTION", "a slot with an offset is on the left, on the right or on both.")
        log.problems.append(cell_problem(table.name, f"#{row + 1}", "side", at_odds))
    log.stop_on_problems()
    names = dict.fromkeys(rows["section"][used].tolist())
    templates = tuple(_template(name, rows.take(rows["section"] == name), log) for name in names)
    log.stop_on_problems()
    return Templates(templates)


def _bad(table: Table, reason: Message) -> Message:
    return Message("BAD_SECTION", "{file}: {reason}", file=table.name, reason=reason)


def _template(name: str, rows: Features, log: Log) -> Template:
    slots = tuple(
        Slot(rows["utility"][i], sign * rows["offset_m"][i], rows["depth_m"][i], rows["tolerance_m"][i])
        for i in range(len(rows))
        for sign in _SIDES[rows["side"][i]]
    )
    widths = set(rows["width_m"][rows.has("width_m")].tolist())
    if not widths and (number := re.match(r"\d+([.,]\d+)?", name)):
        widths = {float(number[0].replace(",", "."))}
    template = Template(name, widths.pop() if len(widths) == 1 else math.nan, slots, False)
    reason = None
    if math.isnan(template.width):
        reason = Message("PHRASE", "section {name} needs one width, in width_m.", name=name)
    elif not template.of(DISTRIBUTION):
        reason = Message("PHRASE", "section {name} needs a row for the distribution pipe, DB.", name=name)
    elif max(abs(slot.offset) for slot in slots) > template.width / 2:
        reason = Message(
            "PHRASE",
            "section {name} has a slot outside the road. Offsets are from the centreline.",
            name=name,
        )
    if reason:
        log.problems.append(_bad(rows.table, reason))
    return template
