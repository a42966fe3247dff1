"""Finding the node or pipe that a record belongs to."""

from __future__ import annotations

import unicodedata

import numpy as np
import shapely

from ...base.arrays import Ints, Objects
from ...base.text import lower


def _loose(name: str) -> str:
    return lower(unicodedata.normalize("NFC", name))


class Names:
    """Ids as typed or, where only one id fits, in another letter case or with their accents set apart."""

    def __init__(self, index: dict[str, int]) -> None:
        self._exact = index
        self._loose: dict[str, int | None] = {}
        for name, row in index.items():
            self._loose[_loose(name)] = None if _loose(name) in self._loose else row

    def find(self, name: str) -> int | None:
        return self._exact.get(name, self._loose.get(_loose(name)))


def nearest_lines(lines: Objects, shapes: Objects, reach: float) -> Ints:
    """For each shape, the nearest line within reach; -1 for none, and for a record with no geometry."""
    found = np.full(len(shapes), -1)
    drawn = np.flatnonzero(~shapely.is_missing(shapes) & ~shapely.is_empty(shapes))
    if len(drawn) and len(lines):
        which, line = shapely.STRtree(lines).query_nearest(
            shapes[drawn], max_distance=reach, all_matches=False
        )
        found[drawn[which]] = line
    return found
