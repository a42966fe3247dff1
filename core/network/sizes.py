"""Filling in each pipe's material, class, bore, roughness and price."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..base.arrays import Bools, Floats
from ..base.messages import Message, listed
from ..base.text import fold
from ..standards.materials import class_in_name, default_class_bar, default_material, find_material
from ..tables.features import Features
from ..tables.outcome import Log
from .catalogue import Product, size_stamp
from .fields import ROUGHNESS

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
    keys = list(zip(pipes["material"].tolist(), pipes.filled("pn_bar", 0).tolist(), strict=True))
    classes = {key: _derived_class(*key) for key in set(keys)}
    derived = np.fromiter(map(classes.__getitem__, keys), dtype=float)
    pipes.derive(
        "pn_bar",
        derived,
        is_pipe & ~pipes.has("size") & (pipes.has("dn_mm") | (derived != default_class_bar())),
    )
    pipes.derive("pn_bar", default_class_bar(), is_pipe & pipes.has("dn_mm") & ~pipes.has("pn_bar"))

    groups: dict[tuple[str, float, float, float, str], list[int]] = {}
    # A catalogue without nominal sizes knows its products by their bore.
    bore = pipes.filled("inner_mm", 0) * bool(catalogue)
    sizes = (pipes.filled("dn_mm", 0), pipes.filled("pn_bar", 0), bore)
    for row, key in enumerate(
        zip(*(column.tolist() for column in (pipes["material"], *sizes, pipes["size"])), strict=True)
    ):
        groups.setdefault(key, []).append(row)
    found = {name: np.full(len(pipes), np.nan) for name in ("inner_mm", "price", *_ROUGHNESS_FIELDS)}
    stamped, listed_now = np.zeros(len(pipes), dtype=bool), np.zeros(len(pipes), dtype=bool)
    for (name, dn, pn, inner, recorded), members in groups.items():
        rows, dn, pn = np.array(members), dn or math.nan, pn or math.nan
        product = _find_product(catalogue, name, dn, pn, inner)
        stamped[rows], listed_now[rows] = recorded == size_stamp(name, dn, pn), product is not None
        for field, value in _facts(name, dn, pn, classic, product, bool(catalogue)).items():
            found[field][rows] = value

    # What a user's catalogue gave stays for as long as the size does, unless a catalogue now says otherwise.
    stamped &= ~pipes.is_own("inner_mm")
    kept = stamped & ~listed_now
    pipes.derive("size", "", ~stamped)
    pipes.derive("price", np.where(stamped, found["price"], np.nan), ~kept)
    pipes.derive("inner_mm", found["inner_mm"], is_pipe & pipes.has("dn_mm") & ~kept)
    pipes.derive("inner_mm", pipes["dn_mm"], ~is_pipe & pipes.has("dn_mm"))
    for name in _ROUGHNESS_FIELDS:
        wanted = pipes.has(name) | (name == roughness_field)
        pipes.derive(name, found[name], is_pipe & sized & wanted & ~(kept & pipes.has(name)))
    return np.where(is_pipe, np.where(kept, pipes["price"], found["price"]), np.nan)


def _derived_class(name: str, earlier: float) -> float:
    """The class in the material's name; else the one that sizing chose, if this material is made in it."""
    material = find_material(name)
    if not math.isnan(class_in_name(name)):
        return class_in_name(name)
    return earlier if material and earlier in material.data.get("classes_bar", ()) else default_class_bar()


def _find_product(
    catalogue: Sequence[Product], name: str, dn: float, pn: float, bore: float
) -> Product | None:
    def has_bore(product: Product) -> bool:
        return abs(product.inner_mm - bore) < 0.005

    fitting = [
        product
        for product in catalogue
        if (product.dn_mm == dn or (math.isnan(product.dn_mm + dn) and has_bore(product)))
        and (math.isnan(product.pn_bar + pn) or product.pn_bar == pn)
        and (not product.material or not name or same_material(product.material, name))
    ]
    return min(fitting, key=lambda product: (not has_bore(product), product.price), default=None)


def _facts(
    name: str, dn: float, pn: float, classic: bool, product: Product | None, own_prices: bool
) -> dict[str, float]:
    material = find_material(name) if name else default_material()
    facts = {}
    if material:
        facts = {field: material.roughness(field, classic) for field in _ROUGHNESS_FIELDS}
        if not math.isnan(dn + pn):
            facts["inner_mm"] = material.bore_mm(dn, pn)
            facts["price"] = math.nan if own_prices else material.price(dn, pn)
    if product:
        facts |= {"inner_mm": product.inner_mm, "price": product.price} | dict(product.roughness)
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
                "{layer}, {features:feature|features} {features}: there is no diameter. Fill in dn_mm or "
                "inner_mm, name the field in the field mapping, or run Size pipes.",
                layer=layer,
                features=listed(ids[unsized]),
            )
        )
    unknown = needed & is_pipe & ~unsized & ~(pipes.has("inner_mm") & pipes.has(roughness_field))
    for name in sorted(set(pipes["material"][unknown])):
        log.problems.append(
            Message(
                "UNKNOWN_MATERIAL",
                "{layer}, {features:feature|features} {features}, field material: “{value}” gives no bore "
                "or roughness. Use a material such as PE100, PVC or Ductile, or fill in inner_mm and "
                "{field}.",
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
                "{layer}, {features:feature|features} {features}: inner_mm does not fit dn_mm. The "
                "calculation uses inner_mm; empty it to use dn_mm.",
                layer=layer,
                features=listed(ids[at_odds]),
            )
        )
