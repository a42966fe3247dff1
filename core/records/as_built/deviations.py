"""Deviations from the design, and the sizes that the survey found."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

import numpy as np

from ...base.arrays import Floats
from ...base.messages import Message, listed
from ...base.messages import translatable as _
from ...base.text import compact
from ...network.assemble import refresh_sizes
from ...network.fields import ROUGHNESS
from ...network.lines import middles, points_at
from ...network.network import Network
from ...network.sizes import same_material
from ...render.pipe_names import material_name
from ...standards.materials import class_in_name
from ...standards.outside_diameters import nominal_of, outside_of
from ...standards.rules import Rules
from ...tables.features import ASSIGNED, DERIVED
from ...tables.outcome import Finding, Log
from ...tables.schema import Field, Schema
from ...tables.table import Table
from .matching import Matches
from .surveyed_geometry import Place

DEVIATIONS = Schema(
    "departures",
    [],
    [
        Field("layer", _("Layer"), "text"),
        Field("feature_id", _("Feature"), "text"),
        Field("what", _("Type of deviation"), "text"),
        Field("designed", _("Designed"), "text"),
        Field("built", _("As built"), "text"),
        Field("value", _("Difference (m, mm or bar)")),
        Field("limit", _("Tolerance")),
    ],
)
_ROUNDING = 5e-4


@dataclass
class Tolerances:
    position_m: float
    depth_m: float
    diameter_mm: float


@dataclass
class Deviation:
    layer: str
    feature_id: str
    what: str
    """`position`, `depth`, `diameter`, `material`, `class` or `extra`."""
    at: tuple[float, float]
    designed: str | float | None = None
    built: str | float | None = None
    value: float = math.nan
    limit: float = math.nan


@dataclass
class Deviations:
    tolerances: Tolerances
    log: Log
    found: list[Deviation] = field(default_factory=list)

    def add(self, deviation: Deviation, message: Message) -> None:
        self.found.append(deviation)
        clause = Message("CLAUSE", "National principles {clause}", clause="§2.7")
        self.log.findings.append(
            Finding(
                deviation.layer,
                deviation.feature_id,
                "advice",
                message,
                deviation.value,
                deviation.limit,
                clause,
                deviation.at,
            )
        )

    def compare(self, layer: str, name: str, places: list[Place]) -> tuple[float, float]:
        """Note the worst deviation in plan and in depth, if past its tolerance, and return both."""
        shift = rise = math.nan
        if moved := [place for place in places if not math.isnan(place.shift)]:
            worst = max(moved, key=lambda place: place.shift)
            shift, limit = round(worst.shift, 3), self.tolerances.position_m
            if worst.shift > limit + _ROUNDING:
                message = Message(
                    "AS_POSITION", "It lies {value:.2f} m from its designed position.", value=shift
                )
                self.add(
                    Deviation(layer, name, "position", (worst.x, worst.y), value=shift, limit=limit), message
                )
        if levelled := [place for place in places if not math.isnan(place.rise)]:
            worst = max(levelled, key=lambda place: abs(place.rise))
            rise, limit = round(worst.rise, 3), self.tolerances.depth_m
            if abs(worst.rise) > limit + _ROUNDING:
                message = (
                    Message("AS_DEPTH", "It lies {value:.2f} m higher than designed.", value=rise)
                    if rise > 0
                    else Message("AS_DEPTH", "It lies {value:.2f} m deeper than designed.", value=-rise)
                )
                designed, built = (
                    (round(worst.axis - worst.rise, 3), round(worst.axis, 3))
                    if worst.is_levelled
                    else (None, None)
                )
                self.add(
                    Deviation(layer, name, "depth", (worst.x, worst.y), designed, built, rise, limit), message
                )
        return shift, rise

    def table(self) -> Table:
        def text(value: str | float | None) -> str | None:
            return (
                (None if math.isnan(value) else compact(value)) if isinstance(value, float) else value or None
            )

        rows = [
            (
                item.layer,
                item.feature_id,
                item.what,
                text(item.designed),
                text(item.built),
                item.value,
                item.limit,
            )
            for item in self.found
        ]
        geometry = points_at(np.array([item.at for item in self.found]))
        return Table.of_rows("departures", list(DEVIATIONS.results), rows, geometry, DEVIATIONS)


def outside_radii(network: Network) -> Floats:
    """In metres."""
    pipes = network.pipes
    sizes = zip(pipes["material"].tolist(), pipes["dn_mm"].tolist(), pipes["inner_mm"].tolist(), strict=True)
    return np.array([bore if math.isnan(dn) else outside_of(name, dn)[0] for name, dn, bore in sizes]) / 2000


def take_sizes(network: Network, matches: Matches, rules: Rules, deviations: Deviations) -> None:
    """Give each pipe the diameter, material and class that were found, and what follows from them."""
    pipes, tolerance = network.pipes, deviations.tolerances.diameter_mm
    stale = {item.name: np.zeros(len(pipes), dtype=bool) for item in ROUGHNESS} | {
        "inner_mm": np.zeros(len(pipes), dtype=bool)
    }
    centres = middles(pipes.geometry)
    for row, stretches in matches.pipes.items():
        name, at, here = pipes["id"][row], tuple(centres[row]), np.array([row])
        old_material, old_dn, old_pn = (pipes[key][row] for key in ("material", "dn_mm", "pn_bar"))
        seen = [[item.survey[key][item.row] for item in stretches] for key in ("material", "dn_mm", "pn_bar")]
        materials = [text for text in seen[0] if text]
        others = [text for text in materials if not same_material(text, old_material)]
        material = others[0] if others else old_material
        sizes = {nominal_of(material or "?", dn)[0] for dn in seen[1] if not math.isnan(dn)}
        sizes = {old_dn if abs(dn - old_dn) <= tolerance else dn for dn in sizes}
        classes = {pn for pn in (*seen[2], *map(class_in_name, materials)) if not math.isnan(pn)}
        if len(sizes) > 1 or len(classes) > 1 or not all(same_material(text, material) for text in materials):
            message = Message(
                "SURVEY_DIFFERS",
                "The survey finds several sizes or materials on it ({found}), and the smallest size is "
                "used. Split the pipe where they change.",
                found=listed(
                    dict.fromkeys(
                        [
                            *materials,
                            *(f"Ø{dn:g}" for dn in sorted(sizes)),
                            *(f"PN{pn:g}" for pn in sorted(classes)),
                        ]
                    )
                ),
            )
            deviations.log.findings.append(Finding("pipes", name, "unchecked", message, check="survey"))
        if others:
            if old_material:
                message = Message(
                    "AS_MATERIAL",
                    "Its material is {built}, not {designed}.",
                    built=material_name(material),
                    designed=material_name(old_material),
                )
                deviations.add(Deviation("pipes", name, "material", at, old_material, material), message)
            pipes.put("material", material, here)
            pipes.put("pn_bar", np.nan, here)  # The designed class was that of another product.
            for flags in stale.values():
                flags[row] = True
        if sizes and (dn := float(min(sizes))) != old_dn:
            if not math.isnan(old_dn):
                message = Message(
                    "AS_DIAMETER",
                    "Its diameter is {built:g} mm, not {designed:g} mm.",
                    built=dn,
                    designed=old_dn,
                )
                deviations.add(
                    Deviation("pipes", name, "diameter", at, old_dn, dn, dn - old_dn, tolerance), message
                )
            pipes.put("dn_mm", dn, here)
            stale["inner_mm"][row] = True
        if classes:
            pipes.put("pn_bar", pn := float(min(classes)), here)
            if pn != old_pn and not math.isnan(old_pn):
                message = Message(
                    "AS_CLASS", "Its class is PN{built:g}, not PN{designed:g}.", built=pn, designed=old_pn
                )
                deviations.add(Deviation("pipes", name, "class", at, old_pn, pn, pn - old_pn, 0), message)
                stale["inner_mm"][row] = True
    # A bore or roughness that the user gave was the designed pipe's. Its successor stays theirs, so that a
    # column of another name cannot bring the old one back.
    owned = {key: flags & pipes.is_own(key) & pipes.has("dn_mm") for key, flags in stale.items()}
    for key, rows in owned.items():
        pipes.origin[key][rows] = DERIVED
    refresh_sizes(network, rules)
    for key, rows in owned.items():
        pipes.origin[key][rows & pipes.has(key)] = ASSIGNED
