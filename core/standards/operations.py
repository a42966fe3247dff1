"""The figures for running a network, and the checks on what is entered."""

from __future__ import annotations

import math
from pathlib import Path
from typing import Any

from ..base.messages import Message, SebekeError
from . import supply as supply_figures
from .overrides import Figures, built_in_figures, overridden

KPA_A_METRE = 9.81
_SHARED = ("water_modulus_gpa", "pipe_modulus_gpa", "iron_walls_mm")
_MAY_BE_ZERO = (
    "meter_error_percent",
    "unauthorised_percent",
    "night_from_hour",
    "night_use_lh",
    "leak_exponent",
    "private_length_m",
    "least_coverage_percent",
    "renewal_weights",
    "material_score",
    "flow_error_percent",
    "gauge_tolerance_percent",
)


def operating_figures(file: Path | None = None, **entered: Any) -> Figures:
    """The built-in figures, overridden by the file and then by those entered. None is not entered."""
    planning = supply_figures.load_figures()
    figures = {key: planning[key] for key in _SHARED} | built_in_figures("operations.json")
    return supply_figures.with_known_names(overridden(figures, file, entered, _MAY_BE_ZERO), figures)


def require_positive(zero_allowed: bool = False, /, **entered: float | None) -> None:
    """Refuse absurd parameters, which are named as in Processing."""
    problems = [
        Message("BAD_VALUE", "{name} must be greater than zero.", name=name.upper())
        for name, value in entered.items()
        if value is not None and not (0 < value < math.inf or (value == 0 and zero_allowed))
    ]
    if problems:
        raise SebekeError(*problems)


def known(value: float) -> float | None:
    """A single result, which is None when unknown."""
    return float(value) if math.isfinite(value) else None


def rounded(value: float | None, decimals: int) -> Message | None:
    """A report's cell whose decimals differ from its column's."""
    if value is None or math.isnan(value):
        return None
    return Message("NUMBER", "{value:.{decimals}f}", value=value, decimals=decimals)
