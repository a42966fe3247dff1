"""Diameters and pressures, in the units that files give them."""

from __future__ import annotations

import math

from ...base.messages import Message
from ...base.text import fold, number_readings
from .contents import Record
from .vocabulary import last_word

# Symbols, names and the EPSG's codes.
_MILLIMETRES = {
    "mm millimetre millimeter 1025": 1.0,
    "cm centimetre centimeter 1033": 10.0,
    "dm": 100.0,
    "m metre meter 9001": 1000.0,
    "in ini inch": 25.4,
}
_BARS = {
    "bar": 1.0,
    "mbar hpa": 1e-3,
    "pa pascal": 1e-5,
    "kpa": 0.01,
    "mpa": 10.0,
    "atm": 1.01325,
    "psi": 0.0689476,
}
_UNITS_AND_RANGE = {"pipeDiameter": (_MILLIMETRES, 8.0, 6000.0), "pressure": (_BARS, 1.0, 400.0)}


def read_measure(pipe: Record, name: str, remarks: list[Message]) -> float | None:
    """In millimetres or bar. Zero is how many files say unknown."""
    text, uom = pipe.measures.get(name, ("0", ""))
    units, low, high = _UNITS_AND_RANGE[name]
    readings, unit = number_readings(text), last_word(uom)
    number = readings.get(".", readings.get(",", math.nan))
    if number == 0:
        return None
    factor = next((factor for words, factor in units.items() if fold(unit) in words.split()), math.nan)
    if low <= (value := round(number * factor, 6)) <= high:
        return value
    remarks.append(
        Message(
            "VALUE_NOT_READ",
            "Its {property}, {value} {unit}, is impossible or in an unknown unit, and was left empty.",
            property=name,
            value=text,
            unit=unit,
        )
    )
    return None
