"""What a column of the user's layer can hold."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any, Literal

from ...base.messages import Message
from ...base.text import as_text, compact, is_null, number_readings


@dataclass(frozen=True)
class Storage:
    kind: Literal["text", "integer", "number", "other"]
    width: int = 0
    """The most characters, or digits of a number; 0 for no limit."""
    decimals: int | None = None
    counts_bytes: bool = False
    largest: float = math.inf

    def fitted(self, value: Any) -> Any:
        """The value as it will be stored, or a `Message` that says why it cannot be."""
        if value is None or self.kind == "other":
            return value
        if self.kind == "text":
            text = (
                value
                if isinstance(value, str)
                else compact(value)
                if isinstance(value, float)
                else as_text(value)
            )
            size = len(text.encode()) if self.counts_bytes else len(text)
            return self._too_long(text) if 0 < self.width < size else text
        if is_null(value):
            return None
        options = {value} if isinstance(value, int | float) else set(number_readings(str(value)).values())
        if len(options) != 1:
            return Message("WRONG_TYPE", "“{value}” is not a number. Write it to a text field.", value=value)
        number = options.pop()
        if self.kind == "integer" and number % 1:
            return Message(
                "WRONG_TYPE",
                "{value} is not a whole number. Write it to a decimal field.",
                value=compact(number),
            )
        number = int(number) if self.kind == "integer" else float(number)
        number = number if self.decimals is None else round(number, self.decimals)
        return self._too_long(compact(number)) if abs(number) > self.largest else number

    def _too_long(self, text: str) -> Message:
        return Message(
            "TOO_LONG", "“{value}” does not fit the field. Widen it, or write to another.", value=text
        )


def same_value(first: Any, second: Any) -> bool:
    if isinstance(first, int | float) and isinstance(second, int | float):
        if isinstance(first, int) and isinstance(second, int):
            return first == second
        return math.isclose(first, second, rel_tol=1e-12, abs_tol=1e-12)
    return bool((None if first == "" else first) == (None if second == "" else second))
