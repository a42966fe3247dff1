"""Prices of the project's own, for a bill that the user has no list for."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import replace
from functools import cache
from typing import Any

from ..base.messages import Message
from ..standards.materials import default_class_bar, find_material
from ..tables.files import resource
from .bill import Bill, Item

_TRENCH = ("excavation", "bedding", "backfill", "spoil", "tape")
PipeKind = tuple[str, float, float]
"""Material, size and class."""


@cache
def _prices() -> Any:
    return resource("catalogues/works.json")


def with_indicative_prices(bill: Bill, laid_prices: Mapping[PipeKind, float] | None = None) -> Bill:
    """The bill has its own earthworks, so a pipe is priced without the trench that its price in sizing has.

    `laid_prices` are from the user's catalogue. Nothing tells their trench apart, so it stays in them.
    """
    laid_prices = laid_prices or {}
    pipes = [item for item in bill.items if item.work == "pipe"]
    length = sum(item.quantity for item in pipes)
    share_laid = sum(item.quantity for item in pipes if kind_of(item) in laid_prices) / (length or 1)

    def price(item: Item) -> float:
        if not math.isnan(item.price):
            return item.price
        if item.work == "pipe":
            return laid_prices.get(kind_of(item), _pipe_price(item))
        return _work_price(item) * (1 - share_laid * (item.work in _TRENCH))

    remarks = [
        Message(
            "INDICATIVE",
            "The prices are indicative, in TRY, and are not an estimate. Give your own price list for one.",
        )
    ]
    if share_laid:
        remarks.append(
            Message(
                "LAID_PRICES",
                "The prices from your catalogue are taken to be in TRY and to include the trench, so its "
                "excavation and fill are not priced again.",
            )
        )
    return Bill([replace(item, price=round(price(item), 2)) for item in bill.items], bill.remarks + remarks)


def kind_of(item: Item) -> PipeKind:
    dn, pn = (0.0 if math.isnan(value) else value for value in (item.dn_mm, item.pn_bar))
    return item.material, dn, pn


def _by_size(terms: Mapping[str, float], size_mm: float) -> float:
    factors = {"base": 1.0, "per_mm": size_mm, "per_mm2": size_mm**2}
    return sum(terms[name] * factor for name, factor in factors.items() if name in terms)


def _pipe_price(item: Item) -> float:
    material = find_material(item.material)
    if material is None or math.isnan(item.dn_mm):
        return math.nan
    pn_bar = default_class_bar() if math.isnan(item.pn_bar) else item.pn_bar
    return material.wall_price(item.dn_mm, pn_bar) + _by_size(_prices()["jointing"], item.dn_mm)


def _work_price(item: Item) -> float:
    if item.work == "paving":
        return float(_prices()["paving"][item.detail])
    terms = _prices()["works"].get(item.work)
    return _by_size(terms, item.dn_mm) if terms else math.nan
