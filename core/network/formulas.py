"""The head-loss formulas by name, and the roughness field that each reads."""

from __future__ import annotations

HEADLOSS_CHOICES = (
    "model",
    "hazen_williams",
    "swamee_jain",
    "colebrook",
    "fixed_lambda",
    "manning",
    "kutter",
)
ROUGHNESS_FIELD = {
    "hazen_williams": "hw_c",
    "swamee_jain": "rough_mm",
    "colebrook": "rough_mm",
    "fixed_lambda": "darcy_f",
    "manning": "manning_n",
    "manning_epanet": "manning_n",
    "kutter": "kutter_m",
}
EPANET_FORMULAS = {"H-W": "hazen_williams", "D-W": "swamee_jain", "C-M": "manning_epanet"}


def resolve_formula(choice: str, model_formula: str) -> str:
    return EPANET_FORMULAS[model_formula] if choice == "model" else choice
