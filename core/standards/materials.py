"""Pipe materials: their names, roughness, walls and built-in sizes."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

import numpy as np

from ..base.text import fold
from ..tables.files import resource

_THINNEST_WALL_MM = 2.0
_CLASS_IN_NAME = re.compile(r"(pn|sdr)\s*(\d+(?:[.,]\d)?)", re.IGNORECASE)
_TRAILING_WORDS = re.compile(r"(boru|pipe|pn\d+|sdr\d+)+$")


@dataclass(frozen=True, eq=False)
class Material:
    name: str
    data: dict[str, Any]

    @property
    def named_by_outside(self) -> bool:
        return "stress_bar" in self.data

    def roughness(self, field: str, classic: bool = False) -> float:
        return float(self.data["hw_c_classic" if classic and field == "hw_c" else field])

    def plastic_wall_mm(self, dn_mm: float, pn_bar: float) -> float:
        pn = f"{pn_bar:g}"
        listed = self.data.get("walls_mm", {}).get(pn, {}).get(f"{dn_mm:g}")
        if listed:
            return float(listed)
        bands = self.data.get("sdr", {}).get(pn, [[None, 2 * self.data["stress_bar"] / pn_bar + 1]])
        sdr = next(ratio for top, ratio in bands if top is None or dn_mm <= top)
        return float(max(dn_mm / sdr, min(_THINNEST_WALL_MM, dn_mm / 6)))

    def bore_mm(self, dn_mm: float, pn_bar: float) -> float:
        if not self.named_by_outside:
            return dn_mm
        bore = round(dn_mm - 2 * self.plastic_wall_mm(dn_mm, pn_bar), 2)
        return bore if bore > 0 else math.nan

    def outer_mm(self, dn_mm: float) -> float:
        """The outside diameter; the nominal size where we know of no other."""
        if "outer_mm" not in self.data:
            return dn_mm
        sizes = np.array(self.data["sizes_mm"])
        return dn_mm + float(np.interp(dn_mm, sizes, np.array(self.data["outer_mm"]) - sizes))

    def price(self, dn_mm: float, pn_bar: float) -> float:
        """The indicative price of a metre laid, or NaN for a material that has none."""
        if "price" not in self.data:
            return math.nan
        terms, outer = self.data["price"], self.outer_mm(dn_mm)
        return float(np.round(terms["base"] + terms["per_mm"] * outer + self.wall_price(dn_mm, pn_bar)))

    def wall_price(self, dn_mm: float, pn_bar: float) -> float:
        """The part of that which is the pipe itself."""
        litres = math.pi / 4 * (self.outer_mm(dn_mm) ** 2 - self.bore_mm(dn_mm, pn_bar) ** 2) / 1000
        return float(self.data.get("price", {}).get("per_litre", math.nan) * litres)


@cache
def _document() -> Any:
    return resource("catalogues/materials.json")


@cache
def materials() -> dict[str, Material]:
    return {name: Material(name, data) for name, data in _document()["materials"].items()}


def default_material() -> Material:
    return materials()[_document()["default_material"]]


def default_class_bar() -> float:
    return float(_document()["default_pn_bar"])


@lru_cache(maxsize=1024)
def find_material(text: str) -> Material | None:
    """The material that a user's word stands for, such as `HDPE`, `AÇB` or `PE 100 PN16`."""
    key = _TRAILING_WORDS.sub("", fold(text.rsplit("/", 1)[-1] if "://" in text else text))
    for material in materials().values():
        if key in map(fold, (material.name, *material.data["aliases"].split())):
            return material
    return None


def class_in_name(text: str) -> float:
    """The class in bar that a name such as `PE100 PN16` or `HDPE SDR26` states, else NaN."""
    stated = {key.lower(): float(value.replace(",", ".")) for key, value in _CLASS_IN_NAME.findall(text)}
    material = find_material(text)
    if stated.get("sdr", 0) > 1 and material and material.named_by_outside:
        return float(round(2 * material.data["stress_bar"] / (stated["sdr"] - 1), 2))
    return stated.get("pn") or math.nan
