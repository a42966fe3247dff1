"""Rule sets: design criteria by population, each with the clause it comes from."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ..base.messages import InputName, Message, SebekeError
from ..tables.files import resource
from .overrides import ENTERED, Overrides, combined, read_overrides
from .parameters import built_in, entries_of

RULE_SETS = ("national", "classic", "custom")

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
    """None where the rule set has no such limit; NaN where it needs the population and none is given."""
    clause: Message | str
    is_default: bool = False
    fault: Message | None = None
    """Stops the job that calculates with it."""


@dataclass
class Rules:
    name: str
    population: float | None
    figures: dict[str, Figure] = field(default_factory=dict)
    overrides: Overrides = field(default_factory=dict, repr=False)
    """The whole rules file, for the parts of a job that need its other sections."""

    def __getitem__(self, key: str) -> float:
        """A parameter that every rule set has."""
        return self.get(key, math.nan)

    def get(self, key: str, otherwise: float) -> float:
        figure = self.figures[key]
        if figure.fault:
            raise SebekeError(figure.fault)
        return otherwise if figure.value is None else figure.value

    def has(self, key: str) -> bool:
        return self.figures[key].value not in (None, 0)

    def clause(self, key: str) -> Message | str:
        return self.figures[key].clause

    def imposes(self, key: str) -> bool:
        """For a limit that every rule set has. With “only the limits entered”, a rules file must set it."""
        return self.name != "custom" or any(key in section for section in self.overrides.values())

    def require_population(self) -> None:
        if self.population is None and self.name != "custom":
            raise SebekeError(
                Message(
                    "NO_POPULATION",
                    "Enter the population: the rule set's pressures, fire flows and minimum diameters "
                    "depend on it. Or choose “Only the limits entered”.",
                )
            )


def load_rules(
    name: str = "national",
    population: float | None = None,
    file: Path | None = None,
    further_file: Path | None = None,
    **entered: float | None,
) -> Rules:
    """A rule set, overridden by the user's rules file, then by `further_file`, then by the values entered."""
    files = read_overrides(file, "water"), read_overrides(further_file, "planning", "BAD_FIGURES")
    return _layered(files, name, population, entered)


def rules_with(
    overrides: Overrides, name: str = "national", population: float | None = None, **entered: float | None
) -> Rules:
    """The same, from a rules file that has been read."""
    return _layered([overrides], name, population, entered)


def _layered(
    files: Sequence[Overrides], name: str, population: float | None, entered: dict[str, float | None]
) -> Rules:
    if population is not None and not population > 0:
        raise SebekeError(Message("BAD_VALUE", "The population must be greater than zero."))
    rules, usual = Rules(name, population, overrides=combined(*files)), built_in_entries(name)
    for key, entry in usual.items():
        value = _for_population(entry["value"], entry.get("up_to"), population)
        rules.figures[key] = Figure(value, _clause(entry), not {"national", "classic"} & set(entry))
    untouched = dict(rules.figures)
    for overrides in files:
        from_file = {
            # An entry that was copied out and left alone keeps its clause.
            key: untouched[key]
            if given.written == usual[key]
            else Figure(
                _for_population(given.value, given.up_to, population), given.clause, fault=given.fault
            )
            for key, given in (overrides.get("water", {}) | overrides.get("construction", {})).items()
        }
        _override(rules, from_file)
    _override(rules, {key: Figure(float(v), ENTERED) for key, v in entered.items() if v is not None})
    _check_consistent(rules)
    return rules


def water_entries(name: str) -> dict[str, Any]:
    """The section `water` of a rule set."""
    return built_in("water") | (entries_of(resource(f"rules/{name}.json")) if name != "custom" else {})


def built_in_entries(name: str) -> dict[str, Any]:
    return water_entries(name) | built_in("construction")


def _clause(entry: dict[str, Any]) -> Message:
    if "national" in entry:
        return Message("CLAUSE", "National principles {clause}", clause=entry["national"])
    if "classic" in entry:
        return Message("CLAUSE", "İller Bankası criteria")
    return Message("CLAUSE", "Project default")


def _for_population(value: Any, up_to: list[float | None] | None, population: float | None) -> float | None:
    if up_to is None:
        return None if value is None else float(value)
    if population is None:
        return math.nan
    return next(
        float(item) for top, item in zip(up_to, value, strict=True) if top is None or population <= top
    )


def _override(rules: Rules, figures: dict[str, Figure]) -> None:
    for key, figure in figures.items():
        for special in _SPECIAL_CASES.get(key, ()):
            if special not in figures:
                rules.figures[special] = Figure(None, figure.clause)
        rules.figures[key] = figure


def _check_consistent(rules: Rules) -> None:
    problems = [
        Message("BAD_VALUE", "{name} must be greater than zero.", name=InputName(key))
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
                    low=InputName(low),
                    high=InputName(high),
                    a=rules[low],
                    b=rules[high],
                )
            )
    if problems:
        raise SebekeError(*problems)
