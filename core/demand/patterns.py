"""The day's demand hour by hour, as multipliers of the maximum day (§1.3.2.2.5)."""

from __future__ import annotations

import bisect
import math
import re

import numpy as np

from ..base.arrays import Floats
from ..base.messages import Message, SebekeError
from ..network.model import to_number
from ..standards.overrides import Figures
from ..standards.rules import Rules

DAILY = "daily"
"""The name of the model table's pattern that `alloc_ls` follows."""
_MEAN_TOLERANCE = 0.005
_STEEPEST_POWER = 200.0
_REGULATION_HOURS = (6, 3, 3, 3, 3, 3, 3)


def daily_pattern(rules: Rules, figures: Figures, typed: str = "") -> Floats:
    """24 multipliers with a mean of 1: those typed, or the regulation's with the rule set's hour factor."""
    if typed.strip():
        return read_pattern(typed)
    band = bisect.bisect_left(figures["pattern_up_to"], rules.population or 0)
    pattern = _with_mean_of_one(np.repeat(figures["patterns"][band], 3))
    peak = rules["hour_factor"]
    return pattern if math.isnan(peak) or math.isclose(peak, pattern.max()) else _peaking_at(pattern, peak)


def read_pattern(text: str) -> Floats:
    """Equal parts of the day, or the seven periods of the regulation's table."""
    words = re.split(r"[;\s]+|,\s+", text.strip().strip(";"))
    words = words[0].split(",") if len(words) == 1 and words[0].count(",") > 1 else words
    try:
        values = [to_number(word.rstrip(",")) for word in words]
    except ValueError:
        values = []
    if not values or min(values) < 0 or (24 % len(values) and len(values) != len(_REGULATION_HOURS)):
        raise SebekeError(
            Message(
                "BAD_PATTERN",
                "A pattern is 24 multipliers separated by spaces, none negative. Fewer may share the day "
                "equally, and 7 are the periods 0–6, 6–9, … 21–24.",
            )
        )
    return _with_mean_of_one(np.repeat(values, _REGULATION_HOURS if 24 % len(values) else 24 // len(values)))


def _with_mean_of_one(pattern: Floats) -> Floats:
    mean = float(pattern.mean())
    if abs(mean - 1) > _MEAN_TOLERANCE:
        raise SebekeError(
            Message(
                "PATTERN_MEAN",
                "The pattern's mean over the day is {mean:.3f}, and must be 1, or it would change the day's "
                "demand. Divide each multiplier by its mean.",
                mean=mean,
            )
        )
    return pattern if math.isclose(mean, 1) else pattern / mean


def _peaking_at(pattern: Floats, peak: float) -> Floats:
    """Raise the pattern to the power that gives this peak, keeping its mean."""
    from scipy.optimize import brentq

    def raised(power: float) -> Floats:
        values = (pattern / pattern.max()) ** power
        return np.asarray(values / values.mean())

    highest = float(raised(_STEEPEST_POWER).max())
    if not 1 <= peak <= highest:
        raise SebekeError(
            Message(
                "BAD_PATTERN",
                "No daily pattern has an hour factor of {factor:g}. Enter a factor between 1 and {most:.1f}.",
                factor=peak,
                most=highest,
            )
        )
    return raised(brentq(lambda power: raised(power).max() - peak, 0, _STEEPEST_POWER))
