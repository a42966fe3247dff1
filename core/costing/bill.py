"""The bill of quantities (metraj and keşif) of any pipes laid in trenches, from plain arrays."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Floats, Objects
from ..base.messages import Message, Translate, phrase
from ..base.messages import translatable as _
from ..render.document import Column, DataTable, Section, Text, Tone, shown
from ..render.pipe_names import class_name, in_a_row, material_name, size_name
from ..standards.rules import Rules
from ..tables.schema import Field, Schema
from ..tables.table import Table
from .trench import PAVINGS, dig

WORKS = {
    "pipe": (_("Pipe"), "m"),
    "sewer": (_("Sewer pipe"), "m"),
    "tee": (_("Tee"), ""),
    "cross": (_("Cross"), ""),
    "bend": (_("Bend"), ""),
    "reducer": (_("Reducer"), ""),
    "end_cap": (_("End cap"), ""),
    "valve": (_("Isolation valve"), ""),
    "control_valve": (_("Control valve"), ""),
    "pump": (_("Pump"), ""),
    "pump_house": (_("Pumping station, without its pumps"), "kW"),
    "air_vessel": (_("Air vessel"), "m³"),
    "tank": (_("Service tank"), "m³"),
    "water_tower": (_("Water tower"), "m³"),
    "hydrant": (_("Hydrant"), ""),
    "air_valve": (_("Air valve"), ""),
    "washout": (_("Washout"), ""),
    "meter": (_("Meter"), ""),
    "manhole": (_("Manhole"), ""),
    "drop": (_("Drop at a manhole"), ""),
    "pump_station": (_("Sewage pump station"), ""),
    "outfall": (_("Outfall"), ""),
    "inlet": (_("Street inlet"), ""),
    "inlet_pipe": (_("Inlet connection, without earthworks"), "m"),
    "excavation": (_("Trench excavation"), "m³"),
    "shoring": (_("Shoring, both walls"), "m²"),
    "bedding": (_("Bedding and surround"), "m³"),
    "backfill": (_("Imported backfill"), "m³"),
    "spoil": (_("Spoil removal, bank volume"), "m³"),
    "tape": (_("Warning tape"), "m"),
    "concrete": (_("C20 concrete under asphalt"), "m³"),
    "paving": (_("Pavement removal and reinstatement"), "m²"),
}
"""Each item's name and unit, in the bill's order. Those without a unit are counted."""

QUANTITIES = Schema(
    "quantities",
    [],
    [
        Field("item", _("Item"), "text"),
        Field("descr", _("Description"), "text"),
        Field("material", _("Material"), "text"),
        Field("dn_mm", _("Nominal diameter (mm)")),
        Field("pn_bar", _("Pressure class (bar)")),
        Field("detail", _("Detail"), "text"),
        Field("unit", _("Unit"), "text"),
        Field("quantity", _("Quantity")),
        Field("price", _("Unit price")),
        Field("cost", _("Cost")),
        Field("ref", _("Price reference"), "text"),
    ],
)


@dataclass
class Runs:
    """Lengths of pipe. Where the depth varies along a pipe, give it as several short runs."""

    length_m: Floats
    outer_mm: Floats
    depth_m: Floats
    """From the surface to the pipe's underside; NaN if unknown."""
    material: Objects
    dn_mm: Floats
    pn_bar: Floats | None = None
    paving: Objects | None = None
    """Keys of `PAVINGS`; an empty one takes the options'."""
    work: str = "pipe"
    """Or `sewer`."""


@dataclass(frozen=True)
class TrenchOptions:
    paving: str = "asphalt"
    wall_deg: float = 90.0


@dataclass(frozen=True)
class Item:
    work: str
    """A key of `WORKS`."""
    quantity: float
    material: str = ""
    dn_mm: float = math.nan
    pn_bar: float = math.nan
    detail: str = ""
    """A bend's angle, a branch's size, or a key of `PAVINGS`."""
    price: float = math.nan
    ref: str = ""

    @property
    def cost(self) -> float:
        return round(self.quantity * self.price, 2)

    @property
    def unit(self) -> Message | str:
        return WORKS[self.work][1] or Message("PHRASE", "each")

    @property
    def description(self) -> Message:
        if self.work == "paving":
            kind: Text = phrase(PAVINGS[self.detail].label)
        else:
            angle = self.detail.removesuffix("°") if self.work == "bend" else ""
            detail = Message("PHRASE", "{value:g}°", value=float(angle)) if angle else self.detail
            kind = in_a_row(
                material_name(self.material), size_name(self.dn_mm), class_name(self.pn_bar), detail
            )
        name = phrase(WORKS[self.work][0])
        return Message("PHRASE", "{name}: {kind}", name=name, kind=kind) if kind else name


@dataclass
class Bill:
    items: list[Item]
    remarks: list[Message]
    """What was assumed or left out. Show them wherever the bill is shown."""

    def __add__(self, other: Bill) -> Bill:
        remarks = {str(remark): remark for remark in self.remarks + other.remarks}
        return Bill(summed(self.items + other.items), list(remarks.values()))

    @property
    def cost(self) -> float:
        """The sum of the items that have a price; NaN if none has."""
        costs = [item.cost for item in self.items if not math.isnan(item.cost)]
        return round(sum(costs), 2) if costs else math.nan

    @property
    def unpriced(self) -> int:
        return sum(math.isnan(item.price) for item in self.items)

    def table(self, translate: Translate = str) -> Table:
        rows = [
            (
                item.work,
                shown(item.description, translate),
                item.material or None,
                item.dn_mm,
                item.pn_bar,
                item.detail or None,
                shown(item.unit, translate),
                item.quantity,
                item.price,
                item.cost,
                item.ref or None,
            )
            for item in self.items
        ]
        return Table.of_rows("quantities", list(QUANTITIES.results), rows, schema=QUANTITIES)

    def section(self) -> Section:
        columns = [Column(phrase(_("Item"))), Column(phrase(_("Unit"))), Column(phrase(_("Quantity")), 2)]
        rows: list[list[Message | str | float | None]] = [
            [item.description, item.unit, item.quantity] for item in self.items
        ]
        if self.unpriced < len(self.items):
            columns += [Column(phrase(_("Unit price")), 2), Column(phrase(_("Cost")), 2)]
            columns.append(Column(phrase(_("Price reference"))))
            rows = [
                [*row, item.price, item.cost, item.ref] for row, item in zip(rows, self.items, strict=True)
            ]
            total = (
                Message(
                    "PHRASE",
                    "Total, excluding {count} {count:item|items} without a price",
                    count=self.unpriced,
                )
                if self.unpriced
                else Message("PHRASE", "Total")
            )
            rows.append([total, None, None, None, self.cost, None])
        tones: list[Tone] = ["" if row < len(self.items) else "total" for row in range(len(rows))]
        table = DataTable(Message("PHRASE", "Bill of quantities"), columns, rows, tones=tones)
        return Section(Message("PHRASE", "Quantities"), [table, *self.remarks])


def summed(items: Sequence[Item]) -> list[Item]:
    """Like items added up, in the bill's order."""
    order = {work: place for place, work in enumerate(WORKS)}
    groups: dict[tuple[int, str, float, float, str], list[Item]] = {}
    for item in items:
        dn, pn = (0.0 if math.isnan(value) else value for value in (item.dn_mm, item.pn_bar))
        groups.setdefault((order[item.work], item.material, dn, pn, item.detail), []).append(item)
    totals = (
        replace(group[0], quantity=round(math.fsum(item.quantity for item in group), 2))
        for _key, group in sorted(groups.items())
    )
    return [item for item in totals if item.quantity > 0]


def take_off(runs: Runs, rules: Rules, options: TrenchOptions | None = None) -> Bill:
    """The pipe by material, size and class, and the earthworks, with a trench for each pipe."""
    options = options or TrenchOptions()
    items, count = _pipe_items(runs), len(runs.length_m)
    paving = np.full(count, "", dtype=object) if runs.paving is None else runs.paving
    paving = np.where(paving == "", options.paving, paving)
    known = np.isfinite(runs.outer_mm + runs.depth_m)
    for name in PAVINGS:
        rows = known & (paving == name)
        outer, length = runs.outer_mm[rows] / 1000, runs.length_m[rows]
        trench = dig(outer, np.maximum(runs.depth_m[rows], outer), PAVINGS[name], options.wall_deg, rules)
        items += [
            Item(work, float(length @ each_metre), detail=name if work == "paving" else "")
            for work, each_metre in (
                ("excavation", trench.excavation_m3),
                ("shoring", trench.shoring_m2),
                ("bedding", trench.bedding_m3),
                ("backfill", trench.backfill_m3),
                ("spoil", trench.excavation_m3),
                ("concrete", trench.concrete_m3),
                ("paving", trench.paving_m2),
            )
        ]
    items.append(Item("tape", float(runs.length_m.sum())))
    remarks = [_method(options, rules)]
    if not known.all():
        remarks.append(
            Message(
                "NO_TRENCH",
                "{length:.1f} m of pipe has no diameter or no depth, and is missing from the earthworks.",
                length=runs.length_m[~known].sum(),
            )
        )
    return Bill(summed(items), remarks)


def _pipe_items(runs: Runs) -> list[Item]:
    classes = np.zeros(len(runs.length_m)) if runs.pn_bar is None else np.nan_to_num(runs.pn_bar)
    lengths: dict[tuple[str, float, float], float] = {}
    kinds = zip(runs.material.tolist(), np.nan_to_num(runs.dn_mm).tolist(), classes.tolist(), strict=True)
    for kind, length in zip(kinds, runs.length_m.tolist(), strict=True):
        lengths[kind] = lengths.get(kind, 0.0) + length
    return [
        Item(runs.work, length, material or "", dn or math.nan, pn or math.nan)
        for (material, dn, pn), length in lengths.items()
    ]


def _method(options: TrenchOptions, rules: Rules) -> Message:
    walls = (
        Message("PHRASE", "vertical walls, shored beyond {depth:g} m", depth=rules["shoring_depth_m"])
        if options.wall_deg >= 90
        else Message("PHRASE", "walls sloped at {angle:g}°, not shored", angle=options.wall_deg)
    )
    return Message(
        "TRENCH_METHOD",
        "Each pipe has a trench of its own (§2.3.4, §2.3.5), measured from the surface, with {walls}. "
        "Bedding is {below:g} m under the pipe and {above:g} m over it. All spoil is removed from site.",
        walls=walls,
        below=rules["bedding_m"],
        above=rules["surround_m"],
    )
