"""The sections of the rules file, and the values that each parameter may take."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache
from typing import Any, Literal

from ..tables.files import resource

_RESOURCES = {
    "water": "rules/defaults.json",
    "construction": "rules/construction.json",
    "sewer": "sewer/criteria.json",
    "planning": "planning/supply.json",
    "operating": "operations.json",
    "as_built": "rules/as_built.json",
}
SECTIONS = tuple(_RESOURCES)
FORMER_NAMES = {"estimated_factor": "test_factor", "estimated_margin_kpa": "test_margin_kpa"}
"""Names in `operating` that are now parameters of `construction`."""
HEADER_KEYS = ("format_version", "about")
_SEWER_PREFIXES = ("sanitary_", "storm_", "combined_")

# Sewer criteria, by how their names end.
_SEWER_OPTIONAL = (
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
_SEWER_POSITIVE = (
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
)
_SEWER_BANDED = ("slope_a", "spacing_m", "velocity_ms", "max_fill", "wall_mm", "manhole_mm", "inlet_min")

# All other planning and operating parameters must be positive.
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
_WHOLE = ("fires", "valves_to_close")
_WITHOUT_BANDS = ("test_factor", "test_margin_kpa")  # A pressure test knows no population.
_WATER_POSITIVE = (
    "per_capita_lpd",
    "day_factor",
    "hour_factor",
    "max_pressure_m",
    "max_velocity_ms",
    "trench_gap_divisor",
    "deep_gap_divisor",
    "soil_bearing_kpa",
    "test_factor",
)

_DEAREST = 1e15
LARGEST = 1e9
SMALLEST = 1e-6
"""Of a parameter that must be positive."""
# Where a calculation needs less than 0 to LARGEST. They refuse the impossible, not the unusual.
_RANGES: dict[str, tuple[float, float]] = {
    "fires": (0, 100),
    "hydrant_very_high_m": (1, LARGEST),
    "hydrant_high_m": (1, LARGEST),
    "hydrant_medium_m": (1, LARGEST),
    "hydrant_low_m": (1, LARGEST),
    "air_valve_spacing_m": (1, LARGEST),
    "air_valve_rise_m": (1, LARGEST),
    "valve_spacing_m": (1, LARGEST),
    "main_valve_spacing_m": (1, LARGEST),
    "backfill_stop_m": (1, LARGEST),
    "sizes_mm": (50, 100_000),
    "strip_m": (0, 10_000),
    "gutter_ls": (0.1, LARGEST),
    "pump_efficiency_percent": (1, 100),
    "strength_percent": (0, 100),
    "position_m": (0, 1000),
    "depth_m": (0, 100),
    "diameter_mm": (0, 1000),
    "search_m": (0.01, 1000),
}


@dataclass(frozen=True)
class Parameter:
    built_in: dict[str, Any]
    form: Literal["value", "list", "rows"] = "value"
    """The key of its value. A `value` is shaped like the built-in one; the others have any length."""
    minimum: float = 0
    maximum: float = LARGEST
    positive: bool = False
    whole: bool = False
    optional: bool = False
    """Whether null may stand for no limit."""
    bands: Literal["", "population", "size"] = ""
    """What its `up_to` lists, if it may have one."""
    is_switch: bool = False
    takes_new_names: bool = False
    """Whether a table may gain names that are not materials."""


def entries_of(document: dict[str, Any]) -> dict[str, Any]:
    return {name: entry for name, entry in document.items() if name not in HEADER_KEYS}


def built_in(section: str) -> dict[str, Any]:
    """A fresh copy of the section's entries. Those of `water` are what every rule set starts from."""
    return entries_of(resource(_RESOURCES[section]))


@cache
def parameters(section: str) -> dict[str, Parameter]:
    """By every name that the section accepts, which includes a sewer criterion's without its kind."""
    found = {name: _DESCRIBE[section](name, entry) for name, entry in built_in(section).items()}
    for name in found.keys() & _RANGES:
        found[name] = replace(found[name], minimum=_RANGES[name][0], maximum=_RANGES[name][1])
    for name in list(found) if section == "sewer" else ():
        if name.startswith(_SEWER_PREFIXES):
            found.setdefault(name.partition("_")[2], found[name])
    return found


def sections_with(name: str) -> list[str]:
    return [section for section in SECTIONS if name in parameters(section)]


def for_each_kind(name: str) -> list[str]:
    """The sewer criteria that a name sets: `cover_m` is the cover of all three kinds of sewer."""
    return [prefix + name for prefix in _SEWER_PREFIXES if prefix + name in parameters("sewer")] or [name]


def _water(name: str, entry: dict[str, Any]) -> Parameter:
    return Parameter(
        entry,
        positive=name in _WATER_POSITIVE,
        whole=name in _WHOLE,
        optional=entry["value"] is None or name == "per_capita_lpd",
        bands="" if name in _WITHOUT_BANDS else "population",
        is_switch=name.startswith("check_") or name == "classic_roughness",
    )


def _sewer(name: str, entry: dict[str, Any]) -> Parameter:
    if "value" not in entry:
        return Parameter(entry, "rows" if "rows" in entry else "list", -_DEAREST, _DEAREST)
    is_share = name.endswith(("max_fill", "runoff_c")) or name.startswith("c_")
    return Parameter(
        entry,
        minimum=1 if name.endswith(("slope_a", "spacing_m")) else 0,
        maximum=1 if is_share else LARGEST,
        positive=name.endswith(_SEWER_POSITIVE),
        optional=name.endswith(_SEWER_OPTIONAL),
        bands="size" if name.endswith(_SEWER_BANDED) else "",
    )


def _planning(name: str, entry: dict[str, Any]) -> Parameter:
    return Parameter(entry, positive=name not in _MAY_BE_ZERO, takes_new_names=name == "special_uses_lpd")


_DESCRIBE: dict[str, Callable[[str, dict[str, Any]], Parameter]] = {
    "water": _water,
    "construction": _water,
    "sewer": _sewer,
    "planning": _planning,
    "operating": _planning,
    "as_built": lambda _name, entry: Parameter(entry),
}
