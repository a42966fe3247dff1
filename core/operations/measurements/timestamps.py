"""Dates and times as loggers, spreadsheets and people write them."""

from __future__ import annotations

import datetime as dt
import re
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...base.arrays import Floats, Objects
from ...base.messages import Message
from ...base.text import as_text, fold, is_null, number_readings
from ...tables.cells import Complain

HOUR, DAY = 3600, 86_400
_SPREADSHEET_EPOCH = dt.date(1899, 12, 30).toordinal()
_SPREADSHEET_DAYS = (20_000, 80_000)
_MONTH_NAMES = (
    "oca sub mar nis may haz tem agu eyl eki kas ara",
    "jan feb mar apr may jun jul aug sep oct nov dec",
)
_MONTHS = {name: number for names in _MONTH_NAMES for number, name in enumerate(names.split(), 1)}
_DATE = re.compile(
    r"(?:[^\W\d]+,?\s+(?=\S+[./\s-]+\S+[./\s,-]+\d{4}))??"
    r"(\d{1,4}|[^\W\d]+)([./\s-])\s*(\d{1,2}|[^\W\d]+)[./\s,-]+(\d{1,4})(?![\d:])"
    r"(?:\s+[^\W\d]{3,})?[\sT,_-]*(.*)"
)
_CLOCK = re.compile(
    r"(\d{1,4})[:.](\d\d)(?:[:.](\d\d(?:[.,]\d+)?))?\s*(am|pm|öö|ös)?\s*(?:z|utc|[+-]\d\d(?::?\d\d)?)?",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class _Stamp:
    day_first: int | None = None
    month_first: int | None = None
    """The day's ordinal, by each way of reading a date such as 01/02/2024."""
    seconds: float = 0.0


def _ordinal(year: int, month: int, day: int) -> int | None:
    try:
        return dt.date(year + (year < 100) * (2000 if year < 70 else 1900), month, day).toordinal()
    except ValueError:
        return None


def clock_seconds(text: str) -> float | None:
    found = _CLOCK.fullmatch(text.strip())
    if not found or int(found[2]) > 59:
        return None
    hour, half = int(found[1]), fold(found[4] or "")
    if half:
        hour = hour % 12 + 12 * (half in ("pm", "os"))
    return hour * HOUR + int(found[2]) * 60 + float((found[3] or "0").replace(",", "."))


def _from_text(text: str) -> _Stamp | None:
    found = _DATE.fullmatch(" ".join(text.split()))
    if not found:
        seconds = clock_seconds(text) if ":" in text else None
        return None if seconds is None else _Stamp(seconds=seconds)
    first, mark, second, third, rest = found.groups()
    seconds = clock_seconds(rest) if rest else 0.0
    a, b = (int(part) if part.isdecimal() else _MONTHS.get(fold(part)[:3], 0) for part in (first, second))
    if first.isdecimal() and len(first) == 4:
        days = (_ordinal(a, b, int(third)),) * 2
    elif not first.isdecimal():
        days = (_ordinal(int(third), a, b),) * 2
    elif mark == "." or not second.isdecimal():
        days = (_ordinal(int(third), b, a),) * 2
    else:
        days = (_ordinal(int(third), b, a), _ordinal(int(third), a, b))
    return None if seconds is None or seconds > DAY or not any(days) else _Stamp(days[0], days[1], seconds)


def plain_time(cell: Any) -> Any:
    """Qt's dates and times as Python's, without importing Qt."""
    for method in ("toPyDateTime", "toPyDate", "toPyTime"):
        if hasattr(cell, method):
            return getattr(cell, method)() if cell.isValid() else None
    return cell


def _stamp(cell: Any) -> _Stamp | None:
    if isinstance(cell, dt.timedelta):
        return _Stamp(seconds=cell.total_seconds())
    if isinstance(cell, dt.date | dt.time):
        day = cell.toordinal() if isinstance(cell, dt.date) else None
        has_clock = isinstance(cell, dt.datetime | dt.time)
        clock: Any = cell
        return _Stamp(day, day, clock.hour * HOUR + clock.minute * 60 + clock.second if has_clock else 0)
    text = as_text(cell)
    serial = min(number_readings(text).values(), default=0)
    if _SPREADSHEET_DAYS[0] < serial < _SPREADSHEET_DAYS[1]:
        day = _SPREADSHEET_EPOCH + int(serial)
        return _Stamp(day, day, round(serial % 1 * DAY))
    return _from_text(text)


def read_timestamps(column: Objects, complain: Complain, doubt: Complain) -> Floats:
    """Seconds since the calendar began or, for a time without a date, since midnight. NaN where empty.

    `doubt` hears when the day and the month could be either way round.
    """
    cells = [plain_time(cell) for cell in column.tolist()]
    stamps = {cell: _stamp(cell) for cell in set(cells) if not is_null(cell)}
    dated = [stamp for stamp in stamps.values() if stamp and (stamp.day_first or stamp.month_first)]
    ways = [[stamp.day_first or 0 for stamp in dated], [stamp.month_first or 0 for stamp in dated]]
    month_first = not all(ways[0]) and all(ways[1])
    if all(ways[0]) and all(ways[1]) and ways[0] != ways[1]:
        # A log's days follow one another; read the wrong way round they lie a month apart.
        runs = [len(set(days)) > 1 and max(days) - min(days) < 2 * len(set(days)) for days in ways]
        month_first = runs[1] and not runs[0]
        if runs[0] == runs[1]:
            doubt(0, Message("DAY_FIRST", "dates are read with the day before the month."))
    seconds = np.full(len(cells), np.nan)
    for row, cell in enumerate(cells):
        stamp = stamps.get(cell)
        day = stamp and (stamp.month_first if month_first else stamp.day_first)
        if stamp and (day or not dated):
            seconds[row] = (day or 0) * DAY + stamp.seconds
        elif cell in stamps:
            complain(row, not_a_time(cell))
    return seconds


def not_a_time(cell: object) -> Message:
    return Message(
        "NOT_A_TIME",
        "“{value}” is not a date and time such as 31.01.2025 14:30. Hours from the model's start go in a "
        "column called hour.",
        value=as_text(cell),
    )


def years_of(seconds: Floats) -> Floats:
    """The calendar year of each timestamp; NaN without a date."""
    days = (seconds // DAY).tolist()
    return np.array([dt.date.fromordinal(int(day)).year if day > 400 else np.nan for day in days])
