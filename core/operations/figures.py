"""The figures for running a network, and the checks on what is entered."""

from __future__ import annotations

import json
import math
from pathlib import Path
from typing import Any

from .. import supply_figures
from ..files import read_text, resource
from ..messages import Message, SebekeError
from ..supply_figures import Figures
from ..text import number_readings

FORMAT_VERSION = 1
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
    figures = {key: planning[key] for key in _SHARED} | {
        key: entry["value"] for key, entry in resource("operations.json").items() if isinstance(entry, dict)
    }
    problems = []
    for key, value in [*(_overrides(file) if file else {}).items(), *entered.items()]:
        if value is None or key in ("format_version", "about"):
            continue
        try:
            value = value.get("value", value) if isinstance(value, dict) else value
            figures[key] = _merged(figures[key], value, key in _MAY_BE_ZERO)
        except (KeyError, ValueError, TypeError, AttributeError):
            problems.append(
                Message(
                    "BAD_FIGURES",
                    "“{name}” is not one of the operating figures, or its value is not a positive number in "
                    "the form that the manual shows.",
                    name=key,
                )
            )
    if problems:
        raise SebekeError(*problems)
    return figures


def _overrides(file: Path) -> dict[str, Any]:
    try:
        document = dict(json.loads(read_text(file)))
        if float(document["format_version"]) == FORMAT_VERSION:
            return document
    except (ValueError, KeyError, TypeError, RecursionError):
        pass
    raise SebekeError(
        Message(
            "BAD_FIGURES",
            "{file}: a file of figures is a valid JSON object with “format_version”: {version}. A higher "
            "version needs a newer Şebeke.",
            file=file.name,
            version=FORMAT_VERSION,
        )
    )


def _merged(old: Any, new: Any, may_be_zero: bool) -> Any:
    if isinstance(old, dict):
        given = {key: item for key, item in new.items() if item is not None}
        return old | {key: _merged(old.get(key, 1), item, may_be_zero) for key, item in given.items()}
    if isinstance(old, list):
        return [_merged(a, b, may_be_zero) for a, b in zip(old, new, strict=True)]
    (number,) = set(number_readings(new).values()) if isinstance(new, str) else {float(new)}
    if not (0 < number < math.inf or (number == 0 and may_be_zero)):
        raise ValueError(new)
    return number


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
