"""The parameters for operating a network."""

from __future__ import annotations

import math
from pathlib import Path
from typing import Any

from ..base.messages import Message
from .overrides import Figures, entered_overrides, figures_of, read_overrides

_FROM_PLANNING = ("water_modulus_gpa", "pipe_modulus_gpa", "iron_walls_mm")


def operating_figures(file: Path | None = None, *, rules_file: Path | None = None, **entered: Any) -> Figures:
    """The built-in parameters, overridden by `rules_file`, then by `file`, then by those entered."""
    files = read_overrides(rules_file, "any"), read_overrides(file, "operating", "BAD_FIGURES")
    shared = {name: entered.pop(name, None) for name in _FROM_PLANNING}
    planning = figures_of("planning", *files, entered_overrides("planning", shared, "BAD_FIGURES"))
    operating = figures_of("operating", *files, entered_overrides("operating", entered, "BAD_FIGURES"))
    return {name: planning[name] for name in _FROM_PLANNING} | operating


def known(value: float) -> float | None:
    """A single result, which is None when unknown."""
    return float(value) if math.isfinite(value) else None


def rounded(value: float | None, decimals: int) -> Message | None:
    """A report's cell whose decimals differ from its column's."""
    if value is None or math.isnan(value):
        return None
    return Message("NUMBER", "{value:.{decimals}f}", value=value, decimals=decimals)
