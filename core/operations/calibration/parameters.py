"""What a calibration may change: groups of pipes, their local losses, and the demand."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats, Ints, Objects
from ...base.messages import Message, SebekeError
from ...base.text import as_text
from ...hydraulics.headloss import WATER_VISCOSITY, Friction
from ...network.formulas import ROUGHNESS_FIELD
from ...network.network import Network
from ...standards.materials import find_material
from ...standards.overrides import Figures
from ...tables.reading import find_column
from ...tables.table import objects

GROUPINGS = ("material_age", "material", "material_size", "all")
MAX_GROUPS = 400
_MAX_ROUGHNESS_GROUPS = 12
_WIDEST_STEP = 12.0


@dataclass
class Unknown:
    """Its value is `start`·eˣ, and each of its links is scaled alike. A tank's level is `start` + x."""

    kind: str
    """`roughness`, `local`, `demand` or `level`."""
    name: str
    rows: Ints
    start: float
    low: float
    high: float
    """The bounds of x."""

    def value(self, x: float) -> float:
        if self.kind == "level":
            return self.start + x
        return self.start * math.exp(np.clip(x, -_WIDEST_STEP, _WIDEST_STEP))


def group_names(network: Network, grouping: str, field: str, figures: Figures) -> Objects:
    pipes = network.pipes
    if field:
        column = find_column(pipes.table, field)
        if column is None:
            raise SebekeError(
                Message("NO_FIELD", "{layer} has no field {field}.", layer=pipes.table.name, field=field)
            )
        return objects(as_text(cell) or "?" for cell in pipes.table.columns[column].tolist())
    if grouping == "all":
        return np.full(len(pipes), "*", dtype=object)
    # Where no material is recorded, as in a model from EPANET, the roughness given stands for it.
    roughness_field = ROUGHNESS_FIELD[network.formula]
    roughness = pipes[roughness_field]
    few = len(np.unique(roughness[network.is_pipe & ~pipes.has("material")])) <= _MAX_ROUGHNESS_GROUPS
    band, names = max(round(figures["age_band_years"]), 1), []
    size = np.where(pipes.has("dn_mm"), pipes["dn_mm"], pipes["inner_mm"].round())
    for text, given, year, dn in zip(pipes["material"], roughness, pipes["year"], size, strict=True):
        material = find_material(text)
        name = material.name if material else text or (f"{roughness_field} {given:g}" if few else "?")
        if grouping == "material_size":
            name += f" Ø{dn:g}"
        elif grouping == "material_age" and not math.isnan(year):
            first = int(year // band * band)
            name += f" {first}–{first + band - 1}" if band > 1 else f" {first}"
        names.append(name)
    return objects(names)


def starting_roughness(network: Network, figures: Figures) -> Floats:
    """A perfectly smooth pipe starts from the minimum roughness, since zero cannot be scaled."""
    field = ROUGHNESS_FIELD[network.formula]
    return np.where(network.pipes[field] == 0, figures["least_value"][field], network.pipes[field])


def find_unknowns(
    network: Network, names: Objects, figures: Figures, local_losses: bool, demand: bool
) -> list[Unknown]:
    pipes, field = network.pipes, ROUGHNESS_FIELD[network.formula]
    roughness, minor = starting_roughness(network, figures), pipes.filled("minor_k", 0)
    groups = sorted(set(names[network.is_pipe].tolist()))
    if len(groups) > MAX_GROUPS:
        raise SebekeError(
            Message(
                "TOO_MANY_GROUPS",
                "The pipes fall into {count} {count:group|groups}, and the limit is {limit}. Choose a "
                "coarser grouping.",
                count=len(groups),
                limit=MAX_GROUPS,
            )
        )

    def bounds(key: str, values: Floats) -> tuple[float, float]:
        least, greatest = figures["least_value"][key], figures["greatest_value"][key]
        # A dummy pipe that starts beyond the limits, such as one of C 199, does not hold its group back.
        within = values[(values > least) & (values < greatest)]
        values = within if len(within) else values
        low, high = least / values.min(), greatest / values.max()
        return min(math.log(low), -1e-9), max(math.log(high), 1e-9)

    unknowns = []
    for name in groups:
        rows = np.flatnonzero((names == name) & network.is_pipe)
        mean = float(np.average(roughness[rows], weights=pipes["length_m"][rows]))
        unknowns.append(Unknown("roughness", name, rows, mean, *bounds(field, roughness[rows])))
    for name in groups if local_losses else ():
        rows = np.flatnonzero((names == name) & network.is_pipe & (minor > 0))
        if len(rows):
            unknowns.append(
                Unknown("local", name, rows, float(minor[rows].mean()), *bounds("local_factor", np.ones(1)))
            )
    if demand:
        unknowns.append(
            Unknown("demand", "*", np.zeros(0, dtype=int), 1.0, *bounds("demand_factor", np.ones(1)))
        )
    return unknowns


def effect_ratio(network: Network, unknown: Unknown, x: float, other: float) -> float:
    """By what factor, 1 or more, two values differ in what they cause: for a roughness, the loss at 1 m/s."""
    if unknown.kind != "roughness":
        return math.exp(min(abs(x - other), _WIDEST_STEP))
    bore = np.full(2, np.median(network.pipes["inner_mm"][unknown.rows]) / 1000)
    roughness = np.array([unknown.value(x), unknown.value(other)])
    if ROUGHNESS_FIELD[network.formula] == "rough_mm":
        roughness = np.minimum(roughness, bore * 500)
    friction = Friction.of(network.formula, np.full(2, 1000.0), bore, roughness, np.zeros(2), WATER_VISCOSITY)
    loss = friction(friction.area)[0]
    return float(loss.max() / loss.min())
