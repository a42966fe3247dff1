"""Progress and cancellation through one callback."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from .messages import Cancelled

ProgressCallback = Callable[[float], bool | None]
"""Takes the share done, from 0 to 1, and returns true to cancel."""


@dataclass(frozen=True)
class Progress:
    callback: ProgressCallback | None = None
    low: float = 0.0
    high: float = 1.0

    def __call__(self, share: float) -> None:
        """Report the share of this part that is done; raise `Cancelled` if asked to stop."""
        if self.callback is not None and self.callback(self._overall(share)):
            raise Cancelled

    def part(self, low: float, high: float) -> Progress:
        return Progress(self.callback, self._overall(low), self._overall(high))

    def _overall(self, share: float) -> float:
        return self.low + (self.high - self.low) * min(max(share, 0.0), 1.0)


SILENT = Progress()
