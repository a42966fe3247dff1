"""Catalogues: the pipes that can be bought."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cache

import numpy as np

from ..base.messages import Message
from ..base.messages import translatable as _
from ..standards.materials import class_in_name, default_class_bar, default_material, find_material, materials
from ..tables.features import stamp
from ..tables.outcome import Log
from ..tables.reading import cell_problem, read_features
from ..tables.schema import Field, Schema
from ..tables.table import Table
from .fields import DN, INNER, MATERIAL, PN, ROUGHNESS

BUILT_IN = ("PE100", "PVC", "Ductile")

_PRICE = Field(
    "cost_per_m", _("Cost per metre"), low=0, high=1e12, aliases="birim_fiyat fiyat unit_cost price cost"
)
CATALOGUE = Schema("catalogue", [INNER, _PRICE, MATERIAL, DN, PN, *ROUGHNESS])


@dataclass(frozen=True)
class Product:
    """One row of a catalogue. An empty material, or NaN, means that the catalogue does not say."""

    material: str
    dn_mm: float
    pn_bar: float
    inner_mm: float
    price: float
    roughness: tuple[tuple[str, float], ...] = ()

    @property
    def size_mm(self) -> float:
        return self.inner_mm if math.isnan(self.dn_mm) else self.dn_mm


def size_stamp(material: str, dn_mm: float, pn_bar: float) -> str:
    """Records what a size was when a user's catalogue gave its bore and price."""
    return stamp(f"{material} {dn_mm:g} {pn_bar:g}").lstrip("#")


@cache
def built_in(name: str) -> tuple[Product, ...]:
    material = materials()[name]
    return tuple(
        Product(name, float(dn), float(pn), material.bore_mm(dn, pn), material.price(dn, pn))
        for pn in material.data["classes_bar"]
        for dn in material.data["sizes_mm"]
    )


def read_catalogue(table: Table, log: Log) -> tuple[Product, ...]:
    known_problems = len(log.problems)
    rows = read_features(table, CATALOGUE, log)
    if len(log.problems) > known_problems:
        return ()
    if not (rows.has("cost_per_m").any() and (rows.has("inner_mm") | rows.has("dn_mm")).any()):
        log.problems.append(
            Message(
                "BAD_CATALOGUE",
                "{layer}: a catalogue needs at least one row, with the fields inner_mm and cost_per_m.",
                layer=table.name,
            )
        )
        return ()
    products = []
    for row in range(len(rows)):
        name, dn, pn, bore, price = (
            rows[key][row] for key in ("material", "dn_mm", "pn_bar", "inner_mm", "cost_per_m")
        )
        if np.isnan([dn, bore, price]).all():
            continue
        material = find_material(name) if name else default_material()
        pn = class_in_name(name) if math.isnan(pn) else pn
        if math.isnan(bore) and material and not math.isnan(dn):
            bore = material.bore_mm(dn, default_class_bar() if math.isnan(pn) else pn)
        for column, value in (("inner_mm", bore), ("cost_per_m", price)):
            if math.isnan(value):
                empty = Message("BAD_CATALOGUE", "it is empty. Every row of a catalogue needs it.")
                log.problems.append(cell_problem(table.name, f"#{row + 1}", column, empty))
        roughness = tuple(
            (item.name, float(rows[item.name][row])) for item in ROUGHNESS if rows.has(item.name)[row]
        )
        products.append(Product(name, float(dn), float(pn), float(bore), float(price), roughness))
    return tuple(products)
