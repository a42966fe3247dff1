"""The figures for planning the supply, and a user's file that overrides them."""

from __future__ import annotations

from pathlib import Path

from .figures import Figures, built_in_figures, overridden
from .messages import Message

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


def load_figures(file: Path | None = None, **entered: float | None) -> Figures:
    """The built-in figures, overridden by the file and then by those entered."""
    return overridden(built_in_figures("planning/supply.json"), file, entered, _MAY_BE_ZERO)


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
