"""The parameters for planning the supply, and the check of an entered number's range."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ..base.messages import Message
from .overrides import Figures, entered_overrides, figures_of, read_overrides
from .rules import Rules


def load_figures(file: Path | None = None, *, rules_file: Path | None = None, **entered: Any) -> Figures:
    """The built-in parameters, overridden by `rules_file`, then by `file`, then by those entered."""
    return figures_of(
        "planning",
        read_overrides(rules_file, "any"),
        read_overrides(file, "planning", "BAD_FIGURES"),
        entered_overrides("planning", entered, "BAD_FIGURES"),
    )


def planning_figures(rules: Rules) -> Figures:
    """The built-in parameters, overridden by the rules file that these rules were loaded with."""
    return figures_of("planning", rules.overrides)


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
