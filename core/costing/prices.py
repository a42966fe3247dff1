"""The user's unit prices (birim fiyatlar), put to a bill of quantities."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import replace
from functools import reduce

import numpy as np

from ..base.messages import Message, phrase
from ..base.messages import translatable as _
from ..base.text import fold
from ..network.fields import DN, MATERIAL, PN
from ..network.sizes import same_material
from ..tables.features import Features
from ..tables.outcome import Log
from ..tables.reading import cell_problem, read_features
from ..tables.schema import Field, Schema
from ..tables.table import Table
from .bill import WORKS, Bill, Item
from .indicative import PipeKind, with_indicative_prices

_TURKISH = {
    "pipe": "boru",
    "sewer": "kanal kanalborusu",
    "tee": "te",
    "cross": "istavroz",
    "bend": "dirsek",
    "reducer": "reduksiyon",
    "end_cap": "kortapa",
    "valve": "vana",
    "control_valve": "kontrolvanasi",
    "pump": "pompa",
    "pump_house": "pompaistasyonu",
    "air_vessel": "havakazani",
    "tank": "depo",
    "water_tower": "ayaklidepo",
    "hydrant": "hidrant yanginmuslugu",
    "air_valve": "vantuz",
    "washout": "tahliye",
    "meter": "debimetre sayac",
    "manhole": "baca",
    "drop": "dusu",
    "pump_station": "terfimerkezi",
    "outfall": "desarj",
    "inlet": "izgara",
    "inlet_pipe": "izgarabaglantisi",
    "excavation": "kazi",
    "shoring": "iksa",
    "bedding": "yataklama gomlekleme",
    "backfill": "dolgu",
    "spoil": "nakliye hafriyat",
    "tape": "ikazbandi",
    "concrete": "beton",
    "paving": "kaplama",
}
PRICES = Schema(
    "prices",
    [
        Field(
            "item",
            _("Item"),
            "text",
            aliases="kalem imalat",
            choices={work: _TURKISH.get(work, "") for work in WORKS},
        ),
        MATERIAL,
        DN,
        PN,
        Field("detail", _("Detail"), "text", aliases="ayrinti"),
        Field("price", _("Unit price"), low=0, high=1e12, aliases="unit_price birim_fiyat fiyat cost_per_m"),
        Field("ref", _("Price reference"), "text", aliases="poz poz_no"),
        Field("format_version", "", low=0, high=1),
    ],
)


def priced(
    bill: Bill, table: Table | None, log: Log, laid_prices: Mapping[PipeKind, float] | None = None
) -> Bill:
    """By the user's list alone if there is one, else by the indicative prices."""
    result = with_indicative_prices(bill, laid_prices) if table is None else _by_list(bill, table, log)
    if result.unpriced:
        result.remarks.append(
            Message(
                "NO_PRICE",
                "{count} {count:item has|items have} no price and {count:is|are} missing from the total: "
                "{items}.",
                count=result.unpriced,
                items=_names([item.work for item in result.items if math.isnan(item.price)]),
            )
        )
    return result


def _by_list(bill: Bill, table: Table, log: Log) -> Bill:
    """Each item takes the row that says most about it. An empty cell in a row fits any item."""
    rows = read_features(table, PRICES, log)
    log.stop_on_problems()
    if not rows.has("price").any():
        log.problems.append(
            Message("BAD_PRICES", "{layer}: a price table needs the fields item and price.", layer=table.name)
        )
    # A pipe catalogue is a price table for pipes.
    rows.put("item", "pipe", ~rows.has("item") & rows.has("dn_mm") & (not rows.has("item").any()))
    for row in np.flatnonzero(rows.has("price") & ~rows.has("item")):
        empty = Message("BAD_PRICES", "it is empty. Say what the price is for, such as pipe or excavation.")
        log.problems.append(cell_problem(table.name, f"#{row + 1}", "item", empty))
    items = [_with_price(replace(item, price=math.nan), rows, log) for item in bill.items]
    log.stop_on_problems()
    return Bill(items, list(bill.remarks))


def _names(works: list[str]) -> Message:
    return reduce(
        lambda first, second: Message("PHRASE", "{first}; {second}", first=first, second=second),
        (phrase(WORKS[work][0]) for work in dict.fromkeys(works)),
    )


def _with_price(item: Item, rows: Features, log: Log) -> Item:
    fits = (rows["item"] == item.work) & rows.has("price")
    for name, value in (("dn_mm", item.dn_mm), ("pn_bar", item.pn_bar)):
        fits &= ~rows.has(name) | (rows[name] == value)
    found = [
        row
        for row in np.flatnonzero(fits)
        if (
            not rows["material"][row]
            or (item.material and same_material(rows["material"][row], item.material))
        )
        and fold(rows["detail"][row]).lstrip("x") in ("", fold(item.detail))
    ]
    if not found:
        return item

    def says(row: int) -> list[bool]:
        return [
            bool(rows[name][row] and rows.has(name)[row])
            for name in ("dn_mm", "detail", "material", "pn_bar")
        ]

    best = max(found, key=lambda row: (sum(says(row)), says(row)))
    for row in found:
        if says(row) == says(best) and rows["price"][row] != rows["price"][best]:
            twice = Message(
                "BAD_PRICES", "row {row} gives the same item another price. Delete one.", row=best + 1
            )
            problem = cell_problem(rows.table.name, f"#{row + 1}", "price", twice)
            if str(problem) not in map(str, log.problems):
                log.problems.append(problem)
    return replace(item, price=float(rows["price"][best]), ref=rows["ref"][best])
