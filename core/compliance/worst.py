"""The worst of many load cases."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Floats, Ints


@dataclass
class Worst:
    """For each node or link, the minimum of a value over the cases seen, and the case that gave it."""

    value: Floats
    case: Ints

    @classmethod
    def start(cls, size: int) -> Worst:
        return cls(np.full(size, np.inf), np.zeros(size, dtype=int))

    def see(self, values: Floats, numbers: Ints) -> tuple[Ints, Ints]:
        """Returns the rows and columns of the values that are new minima."""
        if not len(numbers):
            return numbers, numbers
        column = values.argmin(axis=1)
        least = np.take_along_axis(values, column[:, None], axis=1)[:, 0]
        lower = np.flatnonzero(least < self.value - 1e-9)
        self.value[lower], self.case[lower] = least[lower], numbers[column[lower]]
        return lower, column[lower]
