"""Filling in each pipe's material, class, bore, roughness and price."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..arrays import Bools, Floats
from ..features import Features
from ..messages import Message, listed
from ..outcome import Log
from ..text import fold
from .catalogue import Product, size_stamp
from .fields import ROUGHNESS
from .materials import class_in_name, default_class_bar, default_material, find_material

_ROUGHNESS_FIELDS = [item.name for item in ROUGHNESS]


def same_material(first: str, second: str) -> bool:
    return (find_material(first) or fold(first)) == (find_material(second) or fold(second))


def derive_sizes(
    pipes: Features, roughness_field: str, classic: bool, catalogue: Sequence[Product] = ()
) -> Floats:
    """Derive what follows from each pipe's size, and return the price of a metre (NaN if unknown)."""
    is_pipe = pipes.among("kind", ("", "pipe"))
    sized = pipes.has("dn_mm") | pipes.has("inner_mm")
    pipes.derive("material", default_material().name, is_pipe & pipes.has("dn_mm") & ~pipes.has("material"))
    named_class = {name: class_in_name(name) for name in set(pipes["material"].tolist())}
    classes = np.array([named_class[name] for name in pipes["material"].tolist()], dtype=float)
    pipes.derive("pn_bar", classes, is_pipe & ~np.isnan(classes))
    pipes.derive("pn_bar", default_class_bar(), is_pipe & pipes.has("dn_mm") & ~pipes.has("pn_bar"))

    groups: dict[tuple[str, float, float, str], list[int]] = {}
    keys = zip(
        pipes["material"].tolist(),
        pipes.filled("dn_mm", 0).tolist(),
        pipes.filled("pn_bar", 0).tolist(),
        pipes["size"].tolist(),
        strict=True,
    )
    for row, key in enumerate(keys):
        groups.setdefault(key, []).append(row)
    found = {name: np.full(len(pipes), np.nan) for name in ("inner_mm", "price", *_ROUGHNESS_FIELDS)}
    bought = np.zeros(len(pipes), dtype=bool)
    for (name, dn, pn, recorded), rows in groups.items():
        dn, pn = dn or math.nan, pn or math.nan
        bought[rows] = recorded == size_stamp(name, dn, pn)
        for key_name, value in _facts(name, dn, pn, classic, catalogue).items():
            found[key_name][rows] = value

    # What a user's catalogue gave stays for as long as the size does, with or without the catalogue.
    pipes.derive("size", "", ~bought)
    pipes.derive("price", np.nan, ~bought)
    pipes.derive("inner_mm", found["inner_mm"], is_pipe & pipes.has("dn_mm") & ~bought)
    pipes.derive("inner_mm", pipes["dn_mm"], ~is_pipe & pipes.has("dn_mm"))
    for name in _ROUGHNESS_FIELDS:
        wanted = pipes.has(name) | (name == roughness_field)
        pipes.derive(name, found[name], is_pipe & sized & wanted & ~(bought & pipes.has(name)))
    prices = np.where(bought, pipes["price"], found["price"])
    for product in catalogue:
        if math.isnan(product.dn_mm):
            matches = np.isclose(pipes["inner_mm"], product.inner_mm, atol=0.05, rtol=0)
            prices[matches & np.isnan(prices)] = product.price
    return np.where(is_pipe, prices, np.nan)


def _facts(name: str, dn: float, pn: float, classic: bool, catalogue: Sequence[Product]) -> dict[str, float]:
    material = find_material(name) if name else default_material()
    facts = {}
    if material:
        facts = {field: material.roughness(field, classic) for field in _ROUGHNESS_FIELDS}
        if not math.isnan(dn + pn):
            facts["inner_mm"] = material.bore_mm(dn, pn)
            facts["price"] = math.nan if catalogue else material.price(dn, pn)
    for product in catalogue:
        class_fits = math.isnan(product.pn_bar) or product.pn_bar == pn
        if (
            product.dn_mm == dn
            and class_fits
            and (not product.material or same_material(product.material, name))
        ):
            return facts | {"inner_mm": product.inner_mm, "price": product.price} | dict(product.roughness)
    return facts


def require_sizes(pipes: Features, roughness_field: str, needed: Bools, log: Log) -> None:
    """Report the pipes and valves that cannot be calculated."""
    layer, ids = pipes.table.name, pipes["id"]
    is_pipe = pipes["kind"] == "pipe"
    unsized = needed & (pipes["kind"] != "pump") & ~pipes.has("dn_mm") & ~pipes.has("inner_mm")
    if unsized.any():
        log.problems.append(
            Message(
                "NO_DIAMETER",
                "{layer}, features {features}: there is no diameter. Fill in dn_mm or inner_mm, name the "
                "field "
                "in the field mapping, or run Size pipes.",
                layer=layer,
                features=listed(ids[unsized]),
            )
        )
    unknown = needed & is_pipe & ~unsized & ~(pipes.has("inner_mm") & pipes.has(roughness_field))
    for name in sorted(set(pipes["material"][unknown])):
        log.problems.append(
            Message(
                "UNKNOWN_MATERIAL",
                "{layer}, features {features}, field material: “{value}” gives no bore or roughness. Use a "
                "material such as PE100, PVC or Ductile, or fill in inner_mm and {field}.",
                layer=layer,
                features=listed(ids[unknown & (pipes["material"] == name)]),
                value=name,
                field=roughness_field,
            )
        )
    ratio = pipes["inner_mm"] / pipes["dn_mm"]
    at_odds = needed & pipes.is_own("inner_mm") & ((ratio < 0.7) | (ratio > 1.1))
    if at_odds.any():
        log.warnings.append(
            Message(
                "BORE_AT_ODDS",
                "{layer}, features {features}: inner_mm does not fit dn_mm. The calculation uses inner_mm; "
                "empty it to use dn_mm.",
                layer=layer,
                features=listed(ids[at_odds]),
            )
        )
