"""Where a main without customers may lie in each road, once the distribution pipes are placed."""

from __future__ import annotations

import numpy as np
import shapely

from ..base.arrays import Objects
from ..network.inputs import Inputs
from ..standards.rules import Rules
from ..tables.outcome import Log
from .roads import offset_lines, read_roads
from .typical_sections import DISTRIBUTION, MAIN, read_templates
from .utilities import Surroundings

_BESIDE_M = 0.45
"""From the distribution slot, in a section without one for a main."""


def main_lanes(streets: Inputs, placed: Objects, rules: Rules, given: Surroundings) -> Objects:
    """A line for each road, in the main's slot of the section as it lies, mirrored or not."""
    quiet = Log()
    templates = read_templates(given.templates, quiet)
    roads = read_roads(streets.pipes, templates, rules, streets.options, streets.tolerance, quiet)
    lines, tree = roads.lines.geometry, shapely.STRtree(placed)
    served = np.array([template.of(DISTRIBUTION)[0].offset for template in roads.templates])
    main = np.array([next((slot.offset for slot in item.of(MAIN)), np.nan) for item in roads.templates])
    gaps = []
    for hand in (1, -1):
        middle = shapely.line_interpolate_point(offset_lines(lines, hand * served), 0.5, normalized=True)
        gaps.append(shapely.distance(middle, placed[tree.nearest(middle)]))
    hands = np.where(gaps[0] <= gaps[1] + 0.1, 1, -1)
    return offset_lines(lines, hands * np.where(np.isnan(main), served - _BESIDE_M * np.sign(served), main))
