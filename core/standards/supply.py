"""The figures for planning the supply, and a user's file that overrides them."""

from __future__ import annotations

from pathlib import Path

from ..base.messages import Message, SebekeError
from ..base.text import fold
from .materials import find_material
from .overrides import Figures, built_in_figures, overridden

_MAY_BE_ZERO = (
    "upkeep_percent",
    "least_growth_percent",
    "emergency_share",
    "balancing_share",
    "least_day_factor",
    "tank_step_m3",
    "zone_loss_m",
    "zone_margin_m",
    "npsh_margin_m",
    "energy_price",
    "discount_percent",
    "special_uses_lpd",
    "patterns",
)
_OPEN_TABLES = ("special_uses_lpd",)


def load_figures(file: Path | None = None, **entered: float | None) -> Figures:
    """The built-in figures, overridden by the file and then by those entered."""
    usual = built_in_figures("planning/supply.json")
    return with_known_names(overridden(usual, file, entered, _MAY_BE_ZERO), usual)


def with_known_names(figures: Figures, usual: Figures) -> Figures:
    """A name that a file adds to a table of figures must take effect: `pvc` and `AÇB` are our materials."""
    problems = []
    for key, table in figures.items():
        if not isinstance(table, dict) or key in _OPEN_TABLES:
            continue
        by_material = any(map(find_material, usual[key]))
        for name in [name for name in table if name not in usual[key]]:
            material = find_material(name) if by_material else None
            alike = [known for known in usual[key] if fold(known) == fold(name)]
            if material or alike:
                table[material.name if material else alike[0]] = table.pop(name)
            elif not by_material:
                problems.append(
                    Message("BAD_FIGURES", "“{name}” is not one of the figures.", name=f"{key}.{name}")
                )
    if problems:
        raise SebekeError(*problems)
    return figures


def require_range(label: Message, value: float | None, low: float, high: float) -> list[Message]:
    """The problem with an entered number, if there is one."""
    if value is None or low <= value <= high:
        return []
    return [
        Message(
            "BAD_VALUE",
            "{name} must be between {low:g} and {high:g}, not {value:g}.",
            name=label,
            low=low,
            high=high,
            value=value,
        )
    ]
