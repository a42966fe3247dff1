"""Each sewer's roughness, from its material."""

from __future__ import annotations

import numpy as np

from ..base.messages import Message
from ..base.text import fold
from ..standards.materials import Material, find_material
from .hydraulics import ROUGHNESS_FIELD, Conduits
from .network import SewerNetwork

FORMULAS = ("auto", *ROUGHNESS_FIELD)
MATERIALS = ("own", "Concrete", "HDPE", "PVC", "GRP")
_SEWER_WORDS = {
    "koruge": "PE100",
    "corrugated": "PE100",
    "spiral": "PE100",
    "beton": "Concrete",
    "concrete": "Concrete",
}
_SEWER_NAMES = {"pec": "PE100", "buz": "Concrete", "ba": "Concrete", "mbb": "Concrete"}


def _material(name: str) -> Material | None:
    key = fold(name)
    usual = _SEWER_NAMES.get(key) or next((known for word, known in _SEWER_WORDS.items() if word in key), "")
    return find_material(name) or (find_material(usual) if usual else None)


def conduits_of(network: SewerNetwork, formula: str = "auto", entered: float | None = None) -> Conduits:
    """Derive the roughness; NaN for an unknown material. Without one, a sewer is taken as concrete.

    `auto` is Kutter, unless the layer holds a Manning n and no Kutter b.
    """
    sewers = network.sewers
    if formula == "auto":
        by_manning = sewers.has("manning_n").any() and not sewers.has("kutter_m").any()
        formula = "manning" if by_manning and entered is None else "kutter"
    field = ROUGHNESS_FIELD[formula]
    sewers.derive("material", "Concrete", ~sewers.has("material"))
    found = {name: _material(name) for name in set(sewers["material"].tolist())}
    usual = {name: material.roughness(field) if material else np.nan for name, material in found.items()}
    for other in ROUGHNESS_FIELD.values():
        sewers.derive(other, np.nan)
    sewers.derive(field, [usual[name] for name in sewers["material"].tolist()])
    if entered is not None:
        sewers.put(field, entered)
    return Conduits(formula, sewers[field], network.bore_m)


def unknown_material(name: str, formula: str) -> Message:
    return Message(
        "UNKNOWN_MATERIAL",
        "“{value}” gives no roughness. Use a material such as Concrete, HDPE or PVC, or fill in {field}.",
        value=name,
        field=ROUGHNESS_FIELD[formula],
    )
