"""Rule sets: design figures by population, each with the clause it comes from."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from itertools import pairwise
from pathlib import Path
from typing import Any

from ..base.messages import Message, SebekeError
from ..base.text import number_readings
from ..tables.files import read_json, resource

RULE_SETS = ("national", "classic", "custom")
FORMAT_VERSION = 1

# A general limit set by the user also replaces these special cases of it, unless they are set too.
_SPECIAL_CASES = {
    "max_velocity_ms": ("transmission_max_velocity_ms",),
    "min_velocity_ms": ("transmission_min_velocity_ms",),
    "min_main_mm": ("min_main_low_rise_mm",),
    "min_secondary_mm": ("min_secondary_low_rise_mm",),
    "fire_ls": ("fire_low_rise_ls", "secondary_fire_ls"),
    "fire_volume_m3": ("fire_volume_low_rise_m3",),
}
_POSITIVE = ("per_capita_lpd", "day_factor", "hour_factor", "max_pressure_m", "max_velocity_ms")


@dataclass(frozen=True)
class Figure:
    value: float | None
    """None where the rule set has no such figure; NaN where it needs the population and none is given."""
    clause: Message | str
    is_default: bool = False


@dataclass
class Rules:
    name: str
    population: float | None
    figures: dict[str, Figure] = field(default_factory=dict)

    def __getitem__(self, key: str) -> float:
        """A figure that every rule set has."""
        value = self.figures[key].value
        return math.nan if value is None else value

    def get(self, key: str, otherwise: float) -> float:
        value = self.figures[key].value
        return otherwise if value is None else value

    def has(self, key: str) -> bool:
        return self.figures[key].value not in (None, 0)

    def clause(self, key: str) -> Message | str:
        return self.figures[key].clause

    def require_population(self) -> None:
        if self.population is None and self.name != "custom":
            raise SebekeError(
                Message(
                    "NO_POPULATION",
                    "Enter the population: the rule set's pressures, fire flows and smallest diameters "
                    "depend on it. Or choose “Only the limits entered”.",
                )
            )


def load_rules(
    name: str = "national",
    population: float | None = None,
    file: Path | None = None,
    **entered: float | None,
) -> Rules:
    """A rule set, overridden by the user's file and then by the figures entered."""
    if name not in RULE_SETS:
        raise ValueError(f"rules must be one of {RULE_SETS}")
    if population is not None and not population > 0:
        raise SebekeError(Message("BAD_VALUE", "The population must be greater than zero."))
    rules = Rules(name, population)
    for key, entry in built_in_entries(name).items():
        is_default = not {"national", "classic"} & set(entry)
        rules.figures[key] = Figure(_for_population(entry, population), _clause(entry), is_default)
    if file is not None:
        _override(rules, _read_overrides(file, rules))
    clause = Message("CLAUSE", "Entered by the user")
    _override(rules, {key: Figure(float(v), clause) for key, v in entered.items() if v is not None})
    _check_consistent(rules)
    return rules


def built_in_entries(name: str) -> dict[str, Any]:
    parts = ["defaults", "construction"] + ([name] if name != "custom" else [])
    return {key: entry for part in parts for key, entry in _entries(resource(f"rules/{part}.json")).items()}


def _entries(document: dict[str, Any]) -> dict[str, Any]:
    return {key: entry for key, entry in document.items() if key not in ("format_version", "about")}


def _clause(entry: dict[str, Any]) -> Message:
    if "national" in entry:
        return Message("CLAUSE", "National principles {clause}", clause=entry["national"])
    if "classic" in entry:
        return Message("CLAUSE", "İller Bankası criteria")
    return Message("CLAUSE", "Project default")


def _for_population(entry: dict[str, Any], population: float | None) -> float | None:
    if "up_to" not in entry:
        return None if entry["value"] is None else float(entry["value"])
    if population is None:
        return math.nan
    bands = zip(entry["up_to"], entry["value"], strict=True)
    return next(float(value) for top, value in bands if top is None or population <= top)


def _override(rules: Rules, figures: dict[str, Figure]) -> None:
    for key, figure in figures.items():
        for special in _SPECIAL_CASES.get(key, ()):
            if special not in figures:
                rules.figures[special] = Figure(None, figure.clause)
        rules.figures[key] = figure


def _check_consistent(rules: Rules) -> None:
    problems = [
        Message("BAD_VALUE", "{name} must be greater than zero.", name=key)
        for key in _POSITIVE
        if rules[key] <= 0
    ]
    for low, high in (("min_pressure_m", "max_pressure_m"), ("min_velocity_ms", "max_velocity_ms")):
        advice_only = low == "min_velocity_ms" and rules.clause(low) is not rules.clause(high)
        if rules[low] > rules[high] and not advice_only:
            problems.append(
                Message(
                    "BAD_VALUE",
                    "{low} ({a:g}) is above {high} ({b:g}).",
                    low=low,
                    high=high,
                    a=rules[low],
                    b=rules[high],
                )
            )
    if problems:
        raise SebekeError(*problems)


def _read_overrides(file: Path, rules: Rules) -> dict[str, Figure]:
    def problem(reason: Message) -> Message:
        return Message("BAD_RULES", "{file}: {reason}", file=file.name, reason=reason)

    document = read_json(file, "BAD_RULES")
    if not isinstance(document, dict) or _number(document.get("format_version")) != FORMAT_VERSION:
        reason = Message(
            "BAD_RULES",
            "a rule file is a JSON object with “format_version”: {version}. A higher version needs a newer "
            "Şebeke.",
            version=FORMAT_VERSION,
        )
        raise SebekeError(problem(reason))
    figures, problems, usual = {}, [], built_in_entries(rules.name)
    for key, given in _entries(document).items():
        entry = _tidied(given)
        if key in usual and given == usual[key]:  # Copied out and left alone, so it keeps its clause.
            figures[key] = rules.figures[key]
        elif key not in rules.figures:
            problems.append(
                problem(Message("BAD_RULES", "“{name}” is not a figure of the rule set.", name=key))
            )
        elif entry is None or (entry["value"] is None and _is_needed(key)):
            reason = Message(
                "BAD_RULES",
                "“{name}” must be a number of at least 0, or rising “up_to” populations ending in null with "
                "a “value” for each.",
                name=key,
            )
            problems.append(problem(reason))
        else:
            figures[key] = Figure(
                _for_population(entry, rules.population), str(entry.get("clause") or file.name)
            )
    if problems:
        raise SebekeError(*problems)
    return figures


def _is_needed(key: str) -> bool:
    entry = resource("rules/defaults.json").get(key)
    return key != "per_capita_lpd" and (entry is None or entry["value"] is not None)


def _number(value: object) -> float | None:
    if isinstance(value, str):
        readings = set(number_readings(value).values())
        value = readings.pop() if len(readings) == 1 else None
    return float(value) if isinstance(value, int | float) and 0 <= value < 1e300 else None


def _tidied(given: object) -> dict[str, Any] | None:
    """A user's entry in full form with real numbers, or None if it is not valid."""
    entry = dict(given) if isinstance(given, dict) else {"value": given}
    if "value" not in entry:
        return None
    if "up_to" not in entry:
        value = _number(entry["value"])
        return None if value is None and entry["value"] is not None else entry | {"value": value}
    tops, values = entry["up_to"], entry["value"]
    if not (isinstance(tops, list) and isinstance(values, list) and len(tops) == len(values) > 0):
        return None
    limits: list[Any] = [_number(top) for top in tops[:-1]]
    values = [_number(value) for value in values]
    if tops[-1] is not None or None in limits + values or any(a >= b for a, b in pairwise(limits)):
        return None
    return entry | {"up_to": [*limits, None], "value": values}
