"""The design criteria of sewers: ours, overridden by the user's rules file and then by the values entered."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np

from ..base.arrays import Floats, Objects
from ..base.messages import Message
from ..standards.overrides import Overrides, entered_overrides, read_overrides
from ..standards.parameters import built_in, for_each_kind, parameters
from ..standards.rules import Rules, rules_with
from .fields import SEWER_KINDS

MANHOLE_TYPES = ("precast", "cast")


@dataclass
class Criteria:
    entries: dict[str, dict[str, Any]]
    manhole_type: str = "precast"
    exceptional: bool = False
    """Whether the exceptional slopes are allowed."""
    overrides: Overrides = field(default_factory=dict, repr=False)
    """The whole rules file, for the parts of a job that need its other sections."""

    @cached_property
    def rules(self) -> Rules:
        """The trench, and the cover of water pipes, from the same rules file."""
        return rules_with(self.overrides)

    def __getitem__(self, key: str) -> float:
        """NaN where there is no such limit."""
        value = self.entries[key]["value"]
        return math.nan if value is None else float(value)

    def banded(self, key: str, by: Floats) -> Floats:
        """The value for each diameter, or whatever else its bands are of; NaN if that is unknown."""
        entry = self.entries[key]
        if "up_to" not in entry:
            return np.full(np.shape(by), self[key])
        band = np.searchsorted(entry["up_to"][:-1], np.asarray(by) - 1e-9)
        return np.where(np.isnan(by), np.nan, np.array(entry["value"], dtype=float)[band])

    def of_kind(self, key: str, kinds: Objects, dn_mm: Floats) -> Floats:
        figures = np.full(np.shape(dn_mm), np.nan)
        for kind in SEWER_KINDS:
            figures[kinds == kind] = self.banded(f"{kind}_{key}", dn_mm[kinds == kind])
        return figures

    def listed(self, key: str) -> Floats:
        return np.array(self.entries[key]["list"], dtype=float)

    @property
    def spacing_key(self) -> str:
        return f"{self.manhole_type}_spacing_m"

    @property
    def steepest_key(self) -> str:
        return "exceptional_slope_a" if self.exceptional else "max_slope_a"

    def cost(self, key: str, dn_mm: Floats, depth_m: Floats) -> Floats:
        """Of a metre of pipe, or of a manhole."""
        d, h = dn_mm / 1000, depth_m
        cost: Any = np.nan
        for top_mm, top_m, one, by_d, by_h, by_dd, by_dh, by_hh in reversed(self.entries[key]["rows"]):
            value = one + d * (by_d + by_dd * d) + h * (by_h + by_dh * d + by_hh * h)
            if top_mm is not None or top_m is not None:
                fits = (dn_mm <= (top_mm or np.inf)) & (h <= (top_m or np.inf) + 1e-9)
                value = np.where(fits, value, cost)
            cost = value
        return np.asarray(cost)

    def is_ours(self, key: str) -> bool:
        return "origin" not in self.entries[key]

    def clause(self, key: str) -> Message | str:
        entry = self.entries[key]
        if "origin" in entry:
            origin: Message | str = entry["origin"]
            return origin
        return {
            "ilbank": Message("CLAUSE", "İller Bankası criteria"),
            "izsu": Message("CLAUSE", "İZSU specifications"),
            "national": Message("CLAUSE", "National principles {clause}", clause=entry.get("national")),
        }.get(entry.get("source", ""), Message("CLAUSE", "Project default"))


def load_criteria(
    file: Path | None = None,
    manhole_type: str = "precast",
    exceptional: bool = False,
    **entered: float | None,
) -> Criteria:
    """A criterion named without its kind, such as `cover_m`, is set for all three kinds of sewer."""
    criteria = criteria_with(read_overrides(file, "sewer"), manhole_type, exceptional)
    _override(criteria.entries, entered_overrides("sewer", entered))
    return criteria


def criteria_with(overrides: Overrides, manhole_type: str = "precast", exceptional: bool = False) -> Criteria:
    """The criteria of a rules file that has been read, such as that of `Rules.overrides`."""
    criteria = Criteria(built_in("sewer"), manhole_type, exceptional, overrides)
    _override(criteria.entries, overrides)
    return criteria


def _override(entries: dict[str, dict[str, Any]], overrides: Overrides) -> None:
    given = overrides.get("sewer", {})
    # The general name comes first, so that one for a single kind wins over it.
    for name in sorted(given, key=lambda name: name in entries):
        override, parameter, keys = given[name], parameters("sewer")[name], for_each_kind(name)
        entry = {parameter.form: override.value, "origin": override.clause}
        if override.up_to is not None:
            entry["up_to"] = override.up_to
        if name in entries and override.written == parameter.built_in:
            entry = override.written  # Copied out and left alone, so it is still ours.
        entries |= dict.fromkeys(keys, entry)
        if "storm_cover_m" in keys and "storm_least_cover_m" not in given:
            entries["storm_least_cover_m"] = {"value": None, "origin": override.origin}
