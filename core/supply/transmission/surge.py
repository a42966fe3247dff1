"""Water hammer by the regulation's formulas (§1.3.2.5.4), and the size of its remedies. SI units."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Floats
from ...base.units import GRAVITY

_AIR_EXPONENT = 1.2


def envelope(
    full_surge: float, velocity: float, from_free_surface: Floats, closure_s: float, reflection_s: float
) -> Floats:
    """The surge along a line: all of it for a closure under 2L/a, and at most Michaud's for a slower one."""
    if not closure_s >= reflection_s:
        return np.where(from_free_surface > 0, full_surge, 0.0)
    return np.minimum(full_surge, 2 * from_free_surface * velocity / (GRAVITY * closure_s))


def air_vessel_m3(length: float, flow: float, velocity: float, head: float, lowest_head: float) -> float:
    """The air's maximum volume when it stops a rigid column without friction. Heads are absolute."""
    expansion = (head / lowest_head) ** (1 / _AIR_EXPONENT)
    work = expansion - 1 - (1 - expansion ** (1 - _AIR_EXPONENT)) / (_AIR_EXPONENT - 1)
    return float(length * flow * velocity / (2 * GRAVITY) / (head * work) * expansion)
