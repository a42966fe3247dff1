"""Dates and times as loggers, spreadsheets and people write them."""

from __future__ import annotations

import datetime as dt
import re
from dataclasses import dataclass
from typing import Any

from .text import fold

HOUR, DAY = 3600, 86_400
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
    r"(\d{1,4})[:.](\d\d)(?:[:.](\d\d)(?:[.,](\d+))?)?\s*(am|pm|öö|ös)?\s*(z|utc|[+-]\d\d(?::?\d\d)?)?",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class Clock:
    hour: int = 0
    """May pass 24, in a duration."""
    minute: int = 0
    second: int = 0
    decimals: str = ""
    zone: str = ""

    @property
    def seconds(self) -> float:
        return self.hour * HOUR + self.minute * 60 + float(f"{self.second}.{self.decimals}")


@dataclass(frozen=True)
class WrittenDate:
    day_first: dt.date | None
    month_first: dt.date | None
    """The date by each way of reading one such as 01/02/2024. At least one is valid."""
    year: str
    """As written. The dates take one below 100 to lie between 1970 and 2069."""
    clock: Clock


def read_clock(text: str) -> Clock | None:
    found = _CLOCK.fullmatch(text.strip())
    if not found or int(found[2]) > 59:
        return None
    hour, half = int(found[1]), fold(found[5] or "")
    if half:
        hour = hour % 12 + 12 * (half in ("pm", "os"))
    return Clock(hour, int(found[2]), int(found[3] or 0), found[4] or "", found[6] or "")


def is_shaped_like_date(text: str) -> bool:
    return _DATE.fullmatch(" ".join(text.split())) is not None


def read_date(text: str) -> WrittenDate | None:
    """A date, perhaps with a weekday and a time. With dots or a month's name there is only one reading."""
    found = _DATE.fullmatch(" ".join(text.split()))
    if not found:
        return None
    first, mark, second, third, rest = found.groups()
    a, b = (int(part) if part.isdecimal() else _MONTHS.get(fold(part)[:3], 0) for part in (first, second))
    year = first if first.isdecimal() and len(first) == 4 else third
    if first.isdecimal() and len(first) == 4:
        days = (_date(a, b, int(third)),) * 2
    elif not first.isdecimal():
        days = (_date(int(year), a, b),) * 2
    elif mark == "." or not second.isdecimal():
        days = (_date(int(year), b, a),) * 2
    else:
        days = (_date(int(year), b, a), _date(int(year), a, b))
    clock = read_clock(rest) if rest else Clock()
    if clock is None or clock.seconds > DAY or not any(days):
        return None
    return WrittenDate(days[0], days[1], year, clock)


def _date(year: int, month: int, day: int) -> dt.date | None:
    try:
        return dt.date(year + (year < 100) * (2000 if year < 70 else 1900), month, day)
    except ValueError:
        return None


def plain_time(cell: Any) -> Any:
    """Qt's dates and times as Python's, without importing Qt."""
    for method in ("toPyDateTime", "toPyDate", "toPyTime"):
        if hasattr(cell, method):
            return getattr(cell, method)() if cell.isValid() else None
    return cell
