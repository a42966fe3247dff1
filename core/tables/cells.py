"""Turning one column of typed values into numbers or words."""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from dataclasses import dataclass
from numbers import Real

import numpy as np

from ..base.arrays import Bools, Floats, Objects
from ..base.messages import Message, listed
from ..base.text import as_text, compact, fold, is_null, number_readings
from .schema import Field
from .table import objects

Complain = Callable[[int, Message], None]
"""Takes the row and what is wrong with it."""

_PREFIX = re.compile(r"^(?:(?:[øØ∅⌀Φφ]|dn|od|pn|q|d)\s*[:=]?\s*)+", re.IGNORECASE)
_FRACTION = re.compile(r"(?:(\d+)[\s-]+)?(\d+)/([1-9]\d*)")
_VULGAR = str.maketrans({"½": " 1/2", "¼": " 1/4", "¾": " 3/4"})


@dataclass
class Numbers:
    values: Floats
    unit_stated: Bools


def read_numbers(column: Objects, field: Field, complain: Complain) -> Numbers:
    """Numbers in the field's unit. Ranges are checked later, once a column's unit is settled."""
    cells = column.tolist()
    stated = np.zeros(len(cells), dtype=bool)
    if set(map(type, cells)) <= {int, float, bool, type(None)}:
        return Numbers(column.astype(float), stated)
    typed = {cell: _readings(cell, field) for cell in {c for c in cells if isinstance(c, str)}}
    marks = {next(iter(readings)) for readings, _ in typed.values() if len(readings) == 1}
    if not marks and any(len(set(readings.values())) == 1 for readings, _ in typed.values()):
        marks = {".", ","}  # Beside 950, a 1.250 may well be a thousand and more.
    values = np.full(len(cells), np.nan)
    for row, cell in enumerate(cells):
        if is_null(cell):
            continue
        if isinstance(cell, Real) or hasattr(cell, "as_integer_ratio"):
            values[row] = float(cell)
            continue
        readings, stated[row] = typed.get(cell, ({}, False)) if isinstance(cell, str) else ({}, False)
        options = _likely(readings, marks, field)
        if len(options) == 1:
            values[row] = options[0]
        elif options:
            complain(row, _ambiguous(cell, options))
        else:
            complain(
                row,
                Message(
                    "NOT_A_NUMBER", "“{value}” is not a number. Type one, or leave it empty.", value=cell
                ),
            )
    return Numbers(values, stated)


def _ambiguous(cell: str, options: list[float]) -> Message:
    return Message(
        "AMBIGUOUS_NUMBER",
        "“{value}” may mean {first} or {second}. Type it without a thousands mark, or with a fourth decimal.",
        value=cell,
        first=compact(options[0]),
        second=compact(options[1]),
    )


def _readings(text: str, field: Field) -> tuple[dict[str, float], bool]:
    if field.choices and fold(text) in field.meanings:
        return dict.fromkeys(".,", float(field.meanings[fold(text)])), False
    text = text.strip()
    if field.kind == "diameter" or field.name == "pn_bar":
        text = _PREFIX.sub("", text)
    unit = max((unit for unit in field.units if text.lower().endswith(unit)), key=len, default="")
    factor = field.units.get(unit, 1.0)
    text = text[: len(text) - len(unit)].translate(_VULGAR).strip()
    fraction = _FRACTION.fullmatch(text)
    if fraction and factor == 25.4:
        inches = int(fraction[1] or 0) + int(fraction[2]) / int(fraction[3])
        return dict.fromkeys(".,", inches * factor), True
    return {mark: value * factor for mark, value in number_readings(text).items()}, bool(unit)


def _likely(readings: dict[str, float], marks: set[str], field: Field) -> list[float]:
    """Settle `1,250` by the column's other values, then by the field's range."""
    options = sorted(set(readings.values()))
    if len(options) < 2:
        return options
    if len(marks) == 1:
        return [readings[next(iter(marks))]]
    in_range = [value for value in options if field.low <= value <= field.high]
    if field.kind == "integer":
        in_range = [value for value in in_range if value.is_integer()]
    if (
        len(in_range) == 2
        and not marks
        and field.kind != "integer"
        and abs(readings["."]) < abs(readings[","])
    ):
        return [readings["."]]  # With no comma in sight, a point is a decimal point.
    return in_range or options[:1]


def check_range(values: Floats, field: Field, complain: Complain) -> Floats:
    values = np.where(values == 0, np.nan, values) if field.zero_is_null else values.copy()
    for row in np.flatnonzero((values < field.low) | (values > field.high) | np.isinf(values)):
        low = 0 if 0 < field.low < 1e-5 else field.low
        complain(
            row,
            Message(
                "OUT_OF_RANGE",
                "{value} is not between {low} and {high}. Correct it, or leave it empty.",
                value=compact(values[row]),
                low=compact(low),
                high=compact(field.high),
            ),
        )
        values[row] = math.nan
    return values


def read_words(column: Objects, field: Field, complain: Complain) -> Objects:
    cells = column.tolist()
    kinds = set(map(type, cells))
    if kinds == {str} and cells == list(map(str.strip, cells)) and "NULL" not in "".join(cells).upper():
        texts = column.astype(object)
    elif kinds <= {str, type(None)}:
        tidy = {cell: text for cell in set(cells) if (text := as_text(cell)) != cell}
        texts = objects(map(tidy.get, cells, cells)) if tidy else column.astype(object)
    else:
        texts = objects(map(as_text, cells))
    if not field.choices:
        return texts
    # INSPIRE gives a word as the end of a code-list URI.
    meaning = {text: field.meanings.get(fold(text.rsplit("/", 1)[-1])) for text in set(texts)}
    for text, choice in meaning.items():
        if choice is None and not is_null(text):
            message = Message(
                "UNKNOWN_WORD",
                "“{value}” is not one of {choices}. Change it, or put “{field}=” in the field mapping to "
                "ignore the field.",
                value=text,
                choices=listed(field.choices, 12),
                field=field.name,
            )
            complain(int(np.argmax(texts == text)), message)
    return objects(map({text: choice or "" for text, choice in meaning.items()}.get, texts.tolist()))
