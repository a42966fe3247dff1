"""Checking the values that a user gives for design parameters."""

from __future__ import annotations

import json
import math
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, replace
from difflib import get_close_matches
from itertools import pairwise
from typing import Any

from ..base.messages import Message
from ..base.text import fold, grouped, number_readings
from .materials import find_material
from .parameters import SECTIONS, SMALLEST, Parameter, parameters, sections_with

_COST_ROW_LENGTH = 8
_LARGEST = 1e300
_LONGEST_EXAMPLE = 120


@dataclass(frozen=True)
class Override:
    """A valid value of the user's, with real numbers. A table holds only the names that were given."""

    value: Any
    up_to: list[float | None] | None
    clause: Message | str
    """The user's own clause, or else the origin."""
    origin: Message | str
    """Where the value was given."""
    written: Any
    """As it was given, to tell an entry that was copied out and left alone."""
    fault: Message | None = None
    """Why no calculation can use it. The file loads all the same, as it did in the first release."""


class _Invalid(Exception):
    def __init__(self, reason: Message | None = None) -> None:
        self.reason = reason


def validate(
    section: str, given: dict[str, Any], origin: Message | str, is_flat: bool = False
) -> tuple[dict[str, Override], list[Message]]:
    """The valid entries of one section, and what is wrong with the others."""
    known, overrides, problems = parameters(section), {}, []
    for name, written in given.items():
        if name not in known:
            problems.append(unknown_parameter(name))
            continue
        try:
            overrides[name] = _override(name, known[name], written, origin)
        except _Invalid as invalid:
            reason = invalid.reason or _wrong_form(name, known[name])
            was_lax = is_flat and section in ("water", "construction")
            if was_lax and (override := _as_in_version_1(name, known[name], written, origin, reason)):
                overrides[name] = override
            else:
                problems.append(reason)
    return overrides, problems


def _as_in_version_1(
    name: str, parameter: Parameter, written: Any, origin: Message | str, reason: Message
) -> Override | None:
    """It took any number from 0. Only what is too small for a calculation stops the job that uses it."""
    usable = replace(parameter, maximum=math.inf, whole=False, bands="population")
    fault = Message("BAD_RULES", "{file}: {reason}", file=origin, reason=reason)
    with suppress(_Invalid):
        return _override(name, usable, written, origin)
    with suppress(_Invalid):
        return replace(
            _override(name, replace(usable, minimum=0, positive=False), written, origin), fault=fault
        )
    return None


def unknown_parameter(name: str) -> Message:
    """Says where the name belongs, or suggests the nearest."""
    if sections := sections_with(name):
        return Message(
            "BAD_RULES",
            "“{name}” belongs in the section {sections}.",
            name=name,
            sections=" / ".join(f"“{section}”" for section in sections),
        )
    everything = [known for section in SECTIONS for known in parameters(section)]
    return _unknown(name, nearest(name, everything))


def nearest(name: str, known: Iterable[str]) -> str | None:
    by_spelling = {fold(item): item for item in known}
    return next((by_spelling[match] for match in get_close_matches(fold(name), by_spelling, 1)), None)


def _unknown(name: str, suggestion: str | None) -> Message:
    if suggestion is None:
        return Message("BAD_RULES", "“{name}” is not a known parameter.", name=name)
    return Message(
        "BAD_RULES", "“{name}” is not a known parameter. Did you mean “{other}”?", name=name, other=suggestion
    )


def as_number(given: Any) -> float | None:
    """None for anything but a finite number, or text that can be read as only one."""
    if isinstance(given, str):
        readings = set(number_readings(given).values())
        return readings.pop() if len(readings) == 1 else None
    try:
        return float(given) if abs(given) < _LARGEST and not isinstance(given, bool) else None
    except TypeError:
        return None


def _override(name: str, parameter: Parameter, written: Any, origin: Message | str) -> Override:
    usual = parameter.built_in[parameter.form]
    is_table = isinstance(usual, dict)
    in_full = isinstance(written, dict) and (not is_table or "value" in written)
    entry = written if in_full else {parameter.form: written}
    _require(parameter.form in entry)
    value, up_to = entry[parameter.form], None
    if "up_to" in entry:
        up_to = _band_limits(name, parameter, entry["up_to"])
        value = [_single(name, parameter, item) for item in _items(value, len(up_to))]
        _require(parameter.bands != "population" or None not in value)
    elif parameter.form == "rows":
        value = _cost_rows(name, parameter, value)
    elif parameter.form == "list":
        value = [_single(name, parameter, item) for item in _items(value)]
    elif is_table:
        value = _table(name, parameter, value)
    else:
        value = _shaped_like(None if parameter.bands else usual, name, parameter, value)
    return Override(value, up_to, str(entry["clause"]) if entry.get("clause") else origin, origin, written)


def _band_limits(name: str, parameter: Parameter, given: Any) -> list[float | None]:
    if not parameter.bands:
        raise _Invalid(Message("BAD_RULES", "“{name}” cannot have “up_to” bands.", name=name))
    *tops, last = _items(given)
    limits = [_number(name, top) for top in tops]
    floor = 0.0 if parameter.bands == "size" else -math.ulp(0)
    if last is not None or any(low >= high for low, high in pairwise([floor, *limits])):
        raise _Invalid(
            Message("BAD_RULES", "The “up_to” limits of “{name}” must rise, and end with null.", name=name)
        )
    return [*limits, None]


def _cost_rows(name: str, parameter: Parameter, given: Any) -> list[list[float | None]]:
    """The first two numbers of a row are its limits, and the last row has none."""
    rows = [
        [
            None if item is None and column < 2 else _single(name, parameter, item)
            for column, item in enumerate(_items(row, _COST_ROW_LENGTH))
        ]
        for row in _items(given)
    ]
    _require(rows[-1][:2] == [None, None])
    return rows


def _table(name: str, parameter: Parameter, given: Any) -> dict[str, Any]:
    """A name that is added must take effect, so `pvc` and `AÇB` become our names for those materials."""
    _require(isinstance(given, dict))
    table = {key: _single(f"{name}.{key}", parameter, item) for key, item in given.items()}
    usual = parameter.built_in["value"]
    added = [] if parameter.takes_new_names else [key for key in table if key not in usual]
    by_material = bool(added) and any(map(find_material, usual))
    for key in added:
        material = find_material(key) if by_material else None
        alike = [known for known in usual if fold(known) == fold(key)]
        if material or alike:
            table[material.name if material else alike[0]] = table.pop(key)
        elif not by_material:
            suggestion = nearest(key, usual)
            raise _Invalid(_unknown(f"{name}.{key}", suggestion and f"{name}.{suggestion}"))
    return table


def _shaped_like(model: Any, name: str, parameter: Parameter, given: Any) -> Any:
    if not isinstance(model, list):
        return _single(name, parameter, given)
    pairs = zip(model, _items(given, len(model)), strict=True)
    return [_shaped_like(old, name, parameter, new) for old, new in pairs]


def _single(name: str, parameter: Parameter, given: Any) -> float | None:
    if given is None:
        if parameter.optional:
            return None
        raise _Invalid(
            Message(
                "BAD_RULES",
                "“{name}” needs a value, and null means no limit. Leave it out to keep the default.",
                name=name,
            )
        )
    value = float(given) if parameter.is_switch and isinstance(given, bool) else _number(name, given)
    if parameter.positive and value <= 0:
        raise _Invalid(Message("BAD_RULES", "“{name}” must be greater than zero.", name=name))
    minimum = max(parameter.minimum, SMALLEST) if parameter.positive else parameter.minimum
    if value < minimum:
        raise _Invalid(
            Message(
                "BAD_RULES",
                "“{name}” is {value}, below the minimum of {limit}.",
                name=name,
                value=grouped(value),
                limit=grouped(minimum),
            )
        )
    if value > parameter.maximum:
        raise _Invalid(
            Message(
                "BAD_RULES",
                "“{name}” is {value}, above the maximum of {limit}.",
                name=name,
                value=grouped(value),
                limit=grouped(parameter.maximum),
            )
        )
    if parameter.whole and not value.is_integer():
        raise _Invalid(Message("BAD_RULES", "“{name}” must be a whole number.", name=name))
    return value


def _number(name: str, given: Any) -> float:
    value = as_number(given)
    if value is not None:
        return value
    if isinstance(given, str) and (readings := sorted(number_readings(given).values())):
        raise _Invalid(
            Message(
                "BAD_RULES",
                "“{name}”: “{text}” could be {low:g} or {high:g}. Write the number without quotation marks, "
                "with a decimal point and no thousands separator.",
                name=name,
                text=given,
                low=readings[0],
                high=readings[-1],
            )
        )
    raise _Invalid


def _items(given: Any, length: int | None = None) -> list[Any]:
    _require(isinstance(given, list | tuple) and len(given) > 0 and length in (None, len(given)))
    return list(given)


def _require(condition: bool) -> None:
    if not condition:
        raise _Invalid


def _wrong_form(name: str, parameter: Parameter) -> Message:
    usual = {key: parameter.built_in[key] for key in ("up_to", parameter.form) if key in parameter.built_in}
    if len(usual) == 1 and not isinstance(usual[parameter.form], list | dict):
        return Message("BAD_RULES", "“{name}” must be a number, without its unit.", name=name)
    example = json.dumps(usual if len(usual) > 1 else usual[parameter.form], ensure_ascii=False)
    return Message(
        "BAD_RULES",
        "“{name}” is in the wrong form. Write it like {example}",
        name=name,
        example=example if len(example) <= _LONGEST_EXAMPLE else example[:_LONGEST_EXAMPLE] + "…",
    )
