"""A column of dates and times, as seconds."""

from __future__ import annotations

import datetime as dt
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...base.arrays import Floats, Objects
from ...base.dates import DAY, HOUR, is_shaped_like_date, plain_time, read_clock, read_date
from ...base.messages import Message
from ...base.text import as_text, is_null, number_readings
from ...tables.cells import Complain

_SPREADSHEET_EPOCH = dt.date(1899, 12, 30).toordinal()
_SPREADSHEET_DAYS = (20_000, 80_000)


@dataclass(frozen=True)
class _Stamp:
    day_first: int | None = None
    month_first: int | None = None
    """The day's ordinal, by each way of reading a date such as 01/02/2024."""
    seconds: float = 0.0


def clock_seconds(text: str) -> float | None:
    clock = read_clock(text)
    return None if clock is None else clock.seconds


def _from_text(text: str) -> _Stamp | None:
    written = read_date(text)
    if written is None:
        seconds = clock_seconds(text) if ":" in text and not is_shaped_like_date(text) else None
        return None if seconds is None else _Stamp(seconds=seconds)
    days = [day.toordinal() if day else None for day in (written.day_first, written.month_first)]
    return _Stamp(days[0], days[1], written.clock.seconds)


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
