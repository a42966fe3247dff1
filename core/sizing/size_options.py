"""The sizes that each pipe may take, cheapest first."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from ..base.arrays import Bools, Floats, Ints, Objects
from ..base.messages import Message
from ..base.units import METRES_PER_BAR
from ..compliance.limits import PRESSURE_ROUNDING_M
from ..hydraulics.headloss import Friction, resistance
from ..hydraulics.prepare import link_friction
from ..network.assemble import refresh_sizes
from ..network.catalogue import BUILT_IN, Product, built_in, size_stamp
from ..network.fields import ROUGHNESS
from ..network.formulas import ROUGHNESS_FIELD
from ..network.graph import components, first_of_each
from ..network.network import Network
from ..network.sizes import same_material
from ..standards.materials import Material, default_material, find_material
from ..standards.rules import Rules
from ..tables.features import DERIVED
from ..tables.outcome import Log
from .surge_limits import SurgeLimits

MATERIAL_CHOICES = ("own", *BUILT_IN)
_Number = TypeVar("_Number", bound=np.generic)


@dataclass
class SizeOptions:
    """A row for each link and a column for each rung. A link that is not sized has one rung: what it is."""

    products: Objects
    count: Ints
    cost: Floats
    """Of the whole pipe; infinite past the last rung."""
    friction: Friction
    size_mm: Floats
    leader: Ints
    """Pieces that only fittings divide share a rung, and the longest leads. Other links lead themselves."""

    @property
    def leads(self) -> Bools:
        return np.asarray(self.leader == np.arange(len(self.leader)))

    def max_of_pieces(self, values: NDArray[_Number]) -> NDArray[_Number]:
        """For each link, the greatest value among the pieces of its pipe."""
        greatest = values.copy()
        np.maximum.at(greatest, self.leader[self._followers], values[self._followers])
        return greatest[self.leader]

    def summed_on_leaders(self, values: Floats) -> Floats:
        sums = values.copy()
        np.add.at(sums, self.leader[self._followers], values[self._followers])
        return sums

    @cached_property
    def _followers(self) -> Ints:
        return np.flatnonzero(~self.leads)

    def friction_of(self, designs: Ints) -> Friction:
        """The loss law of designs given as columns of rungs."""
        cells = designs + (np.arange(len(designs)) * self.cost.shape[1])[:, None]
        return self.friction.select(lambda table: table.take(cells))

    def limit_to(self, size_mm: float, links: Bools) -> None:
        """Takes the larger sizes of these links away, but leaves each at least one."""
        self.count = np.where(
            links, np.clip((self.size_mm <= size_mm).sum(axis=1), 1, self.count), self.count
        )
        self.cost[np.arange(self.cost.shape[1]) >= self.count[:, None]] = np.inf

    def cost_of(self, design: Ints) -> float:
        return float(self.cost[np.arange(len(design)), design].sum())


def sizable(network: Network) -> Bools:
    return np.asarray(network.is_pipe & (network.pipes["fixed"] != 1))


def build_size_options(
    network: Network,
    rules: Rules,
    material: str,
    min_mm: Floats,
    pressure_m: Floats,
    log: Log,
    surge: SurgeLimits | None = None,
) -> SizeOptions:
    """Only products of the minimum diameter and of a class for the pressure are offered, if there are any."""
    pipes, field = network.pipes, ROUGHNESS_FIELD[network.formula]
    classes = np.unique(
        [
            p.pn_bar
            for p in network.catalogue or [p for name in BUILT_IN for p in built_in(name)]
            if not math.isnan(p.pn_bar)
        ]
        + [0.0]
    )
    needed = np.fmax(np.nan_to_num((pressure_m - PRESSURE_ROUNDING_M) / METRES_PER_BAR), pipes.own("pn_bar"))
    needed = classes[np.searchsorted(classes, needed).clip(max=len(classes) - 1)]
    own_roughness = np.nan_to_num(pipes.own(field), nan=-1)
    groups: dict[tuple[str, float, float, float, int], list[int]] = {}
    for row in np.flatnonzero(sizable(network)).tolist():
        rising = row if surge and surge.flow[row] else -1
        groups.setdefault(
            (pipes["material"][row], np.nan_to_num(min_mm[row]), needed[row], own_roughness[row], rising), []
        ).append(row)

    offers = {}
    for key in groups:
        name, least, pn, own, rising = key
        products = _allowed(network.catalogue or built_in(_material_to_buy(name, material).name), least, pn)
        if surge and rising >= 0:
            products = surge.standing(rising, products)
        rated = [(p, _roughness(p, name, own, field, rules, bool(network.catalogue))) for p in products]
        if unknown := [p for p, roughness in rated if math.isnan(roughness)]:
            log.problems.append(
                Message(
                    "UNKNOWN_MATERIAL",
                    "Material “{value}” gives no roughness. Fill in {field} in the catalogue or on the "
                    "pipes.",
                    value=unknown[0].material or name,
                    field=field,
                )
            )
            log.stop_on_problems()
        offers[key] = _worth_buying(rated, network.formula)

    shape = (len(pipes), max(map(len, offers.values()), default=1))
    table, count, cost = (
        np.full(shape, None, dtype=object),
        np.ones(len(pipes), dtype=int),
        np.full(shape, np.inf),
    )
    bore, roughness, size = (
        np.repeat(pipes[name][:, None], shape[1], axis=1) for name in ("inner_mm", field, "inner_mm")
    )
    cost[:, 0] = 0
    for key, rows in groups.items():
        offer = offers[key]
        padded = offer + offer[-1:] * (shape[1] - len(offer))
        count[rows] = len(offer)
        table[rows] = [product for product, _ in padded]
        bore[rows], roughness[rows], size[rows] = np.array(
            [(p.inner_mm, value, p.size_mm) for p, value in padded]
        ).T[:, None]
        cost[rows, : len(offer)] = pipes["length_m"][rows, None] * [product.price for product, _ in offer]
    return SizeOptions(
        table, count, cost, link_friction(network, bore, roughness), size, _leaders(network, size)
    )


def _leaders(network: Network, size_mm: Floats) -> Ints:
    pipes, graph = network.pipes, network.graph
    rows = np.arange(len(pipes))
    leaving = np.full(graph.size, -1)
    leaving[graph.start] = rows
    after = leaving[graph.end]
    cut = sizable(network) & pipes.has("parent_id") & (pipes["status"] != "closed")
    passes_on = (
        network.in_line_fittings & ~network.is_shut_valve & (network.nodes.filled("demand_ls", 0) == 0)
    )
    goes_on = passes_on[graph.end] & (after >= 0) & cut & cut[after]
    goes_on &= (pipes["parent_id"] == pipes["parent_id"][after]) & (size_mm == size_mm[after]).all(axis=1)
    whole = components(len(pipes), rows[goes_on], after[goes_on])
    return np.asarray(first_of_each(whole, -pipes["length_m"])[whole])


def _material_to_buy(own: str, chosen: str) -> Material:
    material = find_material(own if chosen == "own" else chosen)
    return material if material and material.name in BUILT_IN else default_material()


def _allowed(products: Sequence[Product], min_mm: float, pn_bar: float) -> list[Product]:
    strongest = max((p.pn_bar for p in products if not math.isnan(p.pn_bar)), default=0)
    strong = [p for p in products if not p.pn_bar < min(pn_bar, strongest)]
    return [p for p in strong if p.size_mm >= min(min_mm, max(p.size_mm for p in strong)) - 1e-6]


def _keeps_own_roughness(product: Product, material: str, from_user: bool) -> bool:
    if not product.material or (from_user and not find_material(product.material)):
        return True
    return not from_user and (not material or same_material(product.material, material))


def _roughness(
    product: Product, material: str, own: float, field: str, rules: Rules, from_user: bool
) -> float:
    if field in dict(product.roughness):
        return dict(product.roughness)[field]
    if own >= 0 and _keeps_own_roughness(product, material, from_user):
        return own
    name = product.material or material
    known = find_material(name) if name else default_material()
    return known.roughness(field, rules.has("classic_roughness")) if known else math.nan


def _worth_buying(rated: list[tuple[Product, float]], formula: str) -> list[tuple[Product, float]]:
    """Leave out a product when a cheaper one is as wide and as smooth, or is its size in a lower class."""
    kept: list[tuple[Product, float]] = []
    widest, smoothest = 0.0, math.inf
    for product, roughness in sorted(rated, key=lambda item: (item[0].price, -item[0].inner_mm)):
        r = float(
            resistance(formula, np.ones(1), np.array([product.inner_mm / 1000]), np.array([roughness]))[0]
        )
        # A higher class would only be a way to a bore between two sizes.
        overrated = any(
            p.material == product.material and p.pn_bar < product.pn_bar and p.size_mm == product.size_mm
            for p, _ in rated
        )
        if not overrated and (product.inner_mm > widest or r < smoothest):
            kept.append((product, roughness))
            widest, smoothest = max(widest, product.inner_mm), min(smoothest, r)
    return kept


def apply_design(network: Network, rules: Rules, size_options: SizeOptions, design: Ints) -> None:
    """Write the chosen products onto the pipes."""
    pipes, from_user = network.pipes, bool(network.catalogue)
    chosen = size_options.products[np.arange(len(design)), design]
    groups: dict[tuple[int, str], list[int]] = {}
    for row in np.flatnonzero(sizable(network)).tolist():
        groups.setdefault((id(chosen[row]), pipes["material"][row]), []).append(row)
    for (_, material), members in groups.items():
        rows, product = np.array(members), chosen[members[0]]
        for item in ROUGHNESS:
            if item.name in dict(product.roughness):
                pipes.put(item.name, dict(product.roughness)[item.name], rows, DERIVED)
            elif not _keeps_own_roughness(product, material, from_user):
                pipes.put(item.name, np.nan, rows)
            else:
                pipes.put(item.name, np.nan, rows[~pipes.is_own(item.name)[rows]])
        if product.material and not (material and same_material(product.material, material)):
            own = pipes.is_own("material")[rows]
            pipes.put("material", product.material, rows[own])
            pipes.put("material", product.material, rows[~own], DERIVED)
        if not math.isnan(product.pn_bar):
            own = pipes.is_own("pn_bar")[rows]
            pipes.put("pn_bar", product.pn_bar, rows[own])
            pipes.put("pn_bar", product.pn_bar, rows[~own], DERIVED)
        pipes.put("dn_mm", product.dn_mm, rows)
        pipes.put("inner_mm", product.inner_mm, rows, DERIVED)
        pipes.put("size", "unsettled" if from_user else "", rows, DERIVED)
    if from_user:
        refresh_sizes(network, rules)  # Settles the default material and class, which the stamp records.
        for members in groups.values():
            product = chosen[members[0]]
            rows = np.array(members)
            for name, value in (("inner_mm", product.inner_mm), ("price", product.price), *product.roughness):
                pipes.put(name, value, rows, DERIVED)
            for row in members:
                pipes["size"][row] = size_stamp(
                    pipes["material"][row], pipes["dn_mm"][row], pipes["pn_bar"][row]
                )
            pipes.origin["size"][rows] = DERIVED
    refresh_sizes(network, rules)
