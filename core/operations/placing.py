"""Finding the pipe that a record belongs to."""

from __future__ import annotations

import numpy as np
import shapely

from ..arrays import Ints, Objects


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
