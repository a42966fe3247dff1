"""Between nominal sizes and the outside diameters that INSPIRE and surveyors give."""

from __future__ import annotations

import math
from functools import lru_cache

from .materials import default_material, find_material, materials

_SAME_SIZE_MM = 0.5


@lru_cache(maxsize=4096)
def outside_of(material_name: str, dn_mm: float) -> tuple[float, bool]:
    """The outside diameter, and whether the catalogue gives it. If not, the nominal size stands in."""
    material = find_material(material_name) if material_name else default_material()
    if material is None:
        return dn_mm, False
    known = material.named_by_outside or "outer_mm" in material.data
    if not material_name:
        known = dn_mm in material.data["sizes_mm"]
    return material.outer_mm(dn_mm), known


@lru_cache(maxsize=4096)
def nominal_of(material_name: str, outer_mm: float) -> tuple[float, str]:
    """The nominal size and, where this outside diameter is that of a listed size, its material."""
    for material in [find_material(material_name)] if material_name else materials().values():
        if material and "outer_mm" in material.data:
            for dn, outer in zip(material.data["sizes_mm"], material.data["outer_mm"], strict=True):
                if abs(outer - outer_mm) <= _SAME_SIZE_MM:
                    return float(dn), material.name
    return outer_mm, ""


def wall_of(material_name: str, dn_mm: float, pn_bar: float) -> float:
    """The wall of a plastic pipe; NaN for any other."""
    material = find_material(material_name)
    if material is None or not material.named_by_outside or math.isnan(dn_mm + pn_bar):
        return math.nan
    return round(material.plastic_wall_mm(dn_mm, pn_bar), 1)
