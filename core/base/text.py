"""Reading names and numbers the way people type them."""

from __future__ import annotations

import math
import re
import unicodedata
from functools import lru_cache

_NULL_WORDS = frozenset({"", "null", "<null>", "none", "nan", "n/a", "#n/a", "#yok", "-", "—"})
_DOTLESS = str.maketrans("İIı", "iii")
_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?", re.ASCII)
_GROUPED = {mark: re.compile(rf"[+-]?[1-9]\d{{0,2}}(\{mark}\d{{3}})+", re.ASCII) for mark in ".,"}
_SPACED = re.compile(r"[+-]?\d{1,3}([\s'’]\d{3})+([.,]\d+)?")


def lower(text: str) -> str:
    """Lower case in which the Turkish and the English I agree."""
    return text.translate(_DOTLESS).lower()


@lru_cache(maxsize=4096)
def fold(text: str) -> str:
    """A name without case, accents, spaces or punctuation: `Çap (mm)` gives `capmm`."""
    return "".join(c for c in unicodedata.normalize("NFKD", lower(text)) if c.isalnum())


def is_null(value: object) -> bool:
    if isinstance(value, str):
        return value.strip().lower() in _NULL_WORDS
    return value is None or (isinstance(value, float) and math.isnan(value))


def as_text(value: object) -> str:
    """A cell as text: empty for NULL, and a whole number without its `.0`."""
    if isinstance(value, str):
        text = value.strip()
        return "" if text.upper() in ("NULL", "<NULL>") else text
    if is_null(value):
        return ""
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return str(value)


def grouped(number: float) -> str:
    """For a limit in a message: 2500, 1 000 000 and 0.000001, which read alike in every language."""
    if not 1e-9 <= abs(number) <= 1e15:
        return f"{number:g}"
    text = f"{number:,.12f}" if abs(number) < 1 else f"{number:,.16g}"
    return (text.rstrip("0") if "." in text else text).replace(",", " " if abs(number) >= 1e4 else "")


def number_readings(text: str) -> dict[str, float]:
    """What a typed number may mean, by decimal mark: `1,250` is 1.25 with `,` and 1250 with `.`.

    Empty when the text is no number.
    """
    text = text.strip().replace("\N{MINUS SIGN}", "-")
    if _SPACED.fullmatch(text):
        text = re.sub(r"[\s'’]", "", text)
    readings = {}
    for decimal, thousands in ((".", ","), (",", ".")):
        whole, mark, fraction = text.partition(decimal)
        if _GROUPED[thousands].fullmatch(whole):
            whole = whole.replace(thousands, "")
        if thousands in whole + fraction:
            continue
        plain = whole + ("." if mark else "") + fraction
        if _NUMBER.fullmatch(plain) and math.isfinite(float(plain)):
            readings[decimal] = float(plain)
    return readings


def compact(number: float) -> str:
    """A number in few characters, to twelve significant digits."""
    return f"{number + 0.0:.12g}"
