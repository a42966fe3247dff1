"""The trench of a pipe, and what goes out of it and into it (§2.3.4, §2.3.5)."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Bools, Floats
from ..base.messages import translatable as _
from ..standards.rules import Rules

_ROUNDING_M = 1e-6
_ASPHALT = ("bituminous_base_m", "binder_m", "wearing_m")


@dataclass(frozen=True)
class Paving:
    """`lift` and `layers` name figures of the rule set."""

    label: str
    lift: str = ""
    layers: tuple[str, ...] = ()
    on_concrete: bool = False


PAVINGS = {
    "asphalt": Paving(_("Asphalt on gravel"), "lift_loose_m", _ASPHALT, True),
    "asphalt_concrete": Paving(_("Asphalt on concrete"), "lift_bound_m", _ASPHALT, True),
    "setts": Paving(_("Setts, cobbles or pavers"), "lift_loose_m", ("paver_sand_m", "paver_m")),
    "screed": Paving(_("Mosaic, screed or mastic"), "lift_bound_m", ("screed_m",)),
    "slabs": Paving(_("Concrete slabs"), "lift_slab_m", ("slab_m",)),
    "none": Paving(_("Unpaved")),
}


@dataclass
class Trench:
    """Areas and volumes are for a metre of trench. The excavation is measured from the road's surface."""

    depth_m: Floats
    width_m: Floats
    shored: Bools
    excavation_m3: Floats
    shoring_m2: Floats
    bedding_m3: Floats
    backfill_m3: Floats
    concrete_m3: Floats
    paving_m2: Floats


def bottom_width(outer_m: Floats, depth_m: Floats, shored: Bools, wall_deg: float, rules: Rules) -> Floats:
    size = np.searchsorted([rules["small_pipe_m"], rules["medium_pipe_m"]], outer_m - _ROUNDING_M)

    def allowance(wall: str) -> Floats:
        return np.array([rules[f"trench_{wall}_{name}_m"] for name in ("small", "medium", "large")])[size]

    open_wall = "steep" if wall_deg > rules["steep_wall_deg"] else "sloped"
    deep = depth_m > rules["deep_trench_m"] + _ROUNDING_M
    return np.asarray(
        np.maximum(
            outer_m + np.where(shored, allowance("shored"), allowance(open_wall)),
            np.where(deep, rules["deep_trench_width_m"], rules["trench_width_m"]),
        )
    )


def dig(outer_m: Floats, underside_m: Floats, paving: Paving, wall_deg: float, rules: Rules) -> Trench:
    """The trench for pipes whose undersides lie this deep. Only vertical walls are shored."""
    depth = underside_m + rules["bedding_m"]
    shored = (depth > rules["shoring_depth_m"] + _ROUNDING_M) & (wall_deg >= 90)
    width = bottom_width(outer_m, depth, shored, wall_deg, rules)
    spread = 0.0 if wall_deg >= 90 else 1 / math.tan(math.radians(wall_deg))

    def up_to(height: Floats) -> Floats:
        return np.asarray(height * (width + spread * height))

    # Under thin cover the backfill gives way first, then the concrete.
    paved = depth - sum(rules[layer] for layer in paving.layers)
    crown = rules["bedding_m"] + outer_m
    bedded = np.maximum(np.minimum(crown + rules["surround_m"], paved), crown)
    paved = np.maximum(paved, bedded)
    filled = np.maximum(paved - paving.on_concrete * rules["asphalt_concrete_m"], bedded)
    lifted = width + 2 * spread * depth + 2 * rules[paving.lift] if paving.lift else 0 * depth
    return Trench(
        depth,
        width,
        shored,
        up_to(depth),
        2 * depth * shored,
        up_to(bedded) - math.pi / 4 * outer_m**2,
        up_to(filled) - up_to(bedded),
        up_to(paved) - up_to(filled),
        lifted,
    )
