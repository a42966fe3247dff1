"""The design figures of sewers: ours, overridden by the user's file and then by the figures entered."""

from __future__ import annotations

import json
import math
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path
from typing import Any

import numpy as np

from ..base.arrays import Floats, Objects
from ..base.messages import Message, SebekeError
from ..base.text import number_readings
from ..tables.files import read_json, resource
from .fields import SEWER_KINDS

FORMAT_VERSION = 1
_VERSION_SPELLINGS = (str(FORMAT_VERSION), str(float(FORMAT_VERSION)))
MANHOLE_TYPES = ("precast", "cast")
_COST_ROW_LENGTH = 8
_MAY_BE_NULL = (
    "slope_a",
    "spacing_m",
    "velocity_ms",
    "wall_mm",
    "manhole_mm",
    "low_flow_ls",
    "max_depth_m",
    "max_drop_m",
    "straight_m",
    "least_cover_m",
    "min_water_m",
)
_ABOVE_ZERO = (
    "slope_a",
    "spacing_m",
    "max_velocity_ms",
    "max_fill",
    "max_depth_m",
    "max_drop_m",
    "straight_m",
    "head_gap_m",
    "strip_m",
    "gutter_ls",
    "inlet_min",
    "peak_factor",
    "sizes_mm",
)
_BY_BANDS = ("slope_a", "spacing_m", "velocity_ms", "max_fill", "wall_mm", "manhole_mm", "inlet_min")


@dataclass
class Criteria:
    entries: dict[str, dict[str, Any]]
    manhole_type: str = "precast"
    exceptional: bool = False
    """Whether the exceptional slopes are allowed."""

    def __getitem__(self, key: str) -> float:
        """NaN where there is no such limit."""
        value = self.entries[key]["value"]
        return math.nan if value is None else float(value)

    def banded(self, key: str, by: Floats) -> Floats:
        """The figure for each diameter, or whatever else its bands are of; NaN if that is unknown."""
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
            "national": Message("CLAUSE", "National principles {clause}", clause=entry.get("clause")),
        }.get(entry.get("source", ""), Message("CLAUSE", "Project default"))


def load_criteria(
    file: Path | None = None,
    manhole_type: str = "precast",
    exceptional: bool = False,
    **entered: float | None,
) -> Criteria:
    """A figure named without its kind, such as `cover_m`, is set for sanitary, storm and combined sewers."""
    if manhole_type not in MANHOLE_TYPES:
        raise ValueError(f"manhole_type must be one of {MANHOLE_TYPES}")
    criteria = Criteria(_figures(resource("sewer/criteria.json")), manhole_type, exceptional)
    if file is not None:
        _override(criteria, _figures(_read_document(file)), file.name)
    given = {key: value for key, value in entered.items() if value is not None}
    _override(criteria, given, Message("CLAUSE", "Entered by the user"))
    return criteria


def _figures(document: dict[str, Any]) -> dict[str, Any]:
    return {key: entry for key, entry in document.items() if key not in ("format_version", "about")}


def _problem(origin: Message | str, reason: Message) -> Message:
    return Message("BAD_RULES", "{file}: {reason}", file=origin, reason=reason)


def _read_document(file: Path) -> dict[str, Any]:
    document = read_json(file, "BAD_RULES")
    if not isinstance(document, dict) or str(document.get("format_version")) not in _VERSION_SPELLINGS:
        reason = Message(
            "BAD_RULES",
            "a rule file is a JSON object with “format_version”: {version}. A higher version needs a newer "
            "Şebeke.",
            version=FORMAT_VERSION,
        )
        raise SebekeError(_problem(file.name, reason))
    return document


def _override(criteria: Criteria, figures: dict[str, Any], origin: Message | str) -> None:
    entries, problems = criteria.entries, []
    # The general figure comes first, so that one for a single kind wins over it.
    for name in sorted(figures, key=lambda name: name in entries):
        keys = [key for key in (name, *(f"{kind}_{name}" for kind in SEWER_KINDS)) if key in entries]
        if not keys:
            problems.append(
                Message("BAD_RULES", "“{name}” is not a figure of the sewer criteria.", name=name)
            )
            continue
        try:
            entry = _tidied(keys[0], figures[name], entries[keys[0]])
        except (ValueError, TypeError, KeyError, OverflowError):
            usual = {k: v for k, v in entries[keys[0]].items() if k in ("up_to", "value", "list", "rows")}
            problems.append(
                Message(
                    "BAD_RULES",
                    "“{name}” is out of range or in the wrong form. Write it like {example}.",
                    name=name,
                    example=json.dumps(usual),
                )
            )
            continue
        for key in keys:
            entries[key] = entry | {"origin": entry.get("clause") or origin}
        if "storm_cover_m" in keys and "storm_least_cover_m" not in figures:
            entries["storm_least_cover_m"] = {"value": None, "origin": origin}
    if problems:
        raise SebekeError(*(_problem(origin, reason) for reason in problems))


def _tidied(key: str, given: Any, usual: dict[str, Any]) -> dict[str, Any]:
    """A user's entry in full form with real numbers. Raises if it is not valid."""
    form = next(name for name in ("list", "rows", "value") if name in usual)
    entry = dict(given) if isinstance(given, dict) else {form: given}
    tidy: dict[str, Any] = {"clause": str(entry.get("clause") or "")}
    if form == "rows":
        rows = [[*map(_optional, row[:2]), *map(_number, row[2:])] for row in _list(entry["rows"])]
        _require(all(len(row) == _COST_ROW_LENGTH for row in rows) and rows[-1][:2] == [None, None])
        return tidy | {"rows": rows}
    if form == "list":
        values = [_number(value) for value in _list(entry["list"])]
        _require(key != "sizes_mm" or min(values) >= 50)
        return tidy | {"list": values}
    if "up_to" in entry:
        *tops, last = map(_optional, _list(entry["up_to"]))
        rising = all(low < high for low, high in pairwise(map(_number, [0, *tops])))
        _require(key.endswith(_BY_BANDS) and rising and last is None and len(tops) + 1 == len(entry["value"]))
        return tidy | {"up_to": [*tops, None], "value": [_in_range(key, v) for v in _list(entry["value"])]}
    return tidy | {"value": _in_range(key, entry["value"])}


def _in_range(key: str, given: Any) -> float | None:
    if given is None and key.endswith(_MAY_BE_NULL):
        return None
    value = _number(given)
    is_share = key.endswith(("max_fill", "runoff_c")) or key.startswith("c_")
    _require(value > 0 if key.endswith(_ABOVE_ZERO) else value >= 0)
    _require(value <= 1 or not is_share)
    _require(value >= 1 or not key.endswith(("slope_a", "spacing_m")))
    return value


def _require(condition: bool) -> None:
    if not condition:
        raise ValueError


def _list(given: Any) -> list[Any]:
    _require(isinstance(given, list) and bool(given))
    return list(given)


def _optional(given: Any) -> float | None:
    return None if given is None else _number(given)


def _number(given: Any) -> float:
    if isinstance(given, str):
        (given,) = set(number_readings(given).values())
    _require(math.isfinite(given) and not isinstance(given, bool))
    return float(given)
