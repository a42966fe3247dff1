"""The figures for planning the supply, and a user's file that overrides them."""

from __future__ import annotations

import json
import math
from pathlib import Path
from typing import Any, TypeAlias

from .files import read_text, resource
from .messages import Message, SebekeError
from .text import number_readings

Figures: TypeAlias = dict[str, Any]
FORMAT_VERSION = 1
_NOT_FIGURES = ("format_version", "about")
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
    built_in = resource("planning/supply.json")
    figures = {key: entry["value"] for key, entry in built_in.items() if key not in _NOT_FIGURES}
    given = {} if file is None else _read_overrides(file)
    problems = []
    for key, value in (given | {key: v for key, v in entered.items() if v is not None}).items():
        try:
            value = value["value"] if isinstance(value, dict) and "value" in value else value
            figures[key] = _shaped_like(figures[key], value, key in _MAY_BE_ZERO)
        except KeyError:
            problems.append(Message("BAD_FIGURES", "“{name}” is not one of the planning figures.", name=key))
        except (ValueError, TypeError):
            problems.append(
                Message(
                    "BAD_FIGURES",
                    "The figure “{name}” must be above zero, and of the same form as {example}.",
                    name=key,
                    example=json.dumps(figures[key])[:80],
                )
            )
    if problems:
        raise SebekeError(*problems)
    return figures


def _read_overrides(file: Path) -> dict[str, Any]:
    try:
        document = json.loads(read_text(file))
    except (json.JSONDecodeError, RecursionError):
        document = None
    if not isinstance(document, dict) or document.get("format_version") not in (FORMAT_VERSION, "1"):
        raise SebekeError(
            Message(
                "BAD_FIGURES",
                "{file}: a file of figures is a valid JSON object with “format_version”: {version}. A higher "
                "version needs a newer Şebeke.",
                file=file.name,
                version=FORMAT_VERSION,
            )
        )
    return {key: value for key, value in document.items() if key not in _NOT_FIGURES}


def _shaped_like(model: Any, value: Any, may_be_zero: bool) -> Any:
    if isinstance(model, dict):
        return model | {key: _shaped_like(1, item, may_be_zero) for key, item in dict(value).items()}
    if isinstance(model, list):
        if not isinstance(value, list):
            raise TypeError(value)
        return [_shaped_like(old, new, may_be_zero) for old, new in zip(model, value, strict=True)]
    if isinstance(value, str):
        (value,) = set(number_readings(value).values())
    if isinstance(value, bool) or not math.isfinite(value) or value < 0 or (value == 0 and not may_be_zero):
        raise ValueError(value)
    return float(value)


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
