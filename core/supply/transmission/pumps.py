"""A pumping station: duty point, power, specific speed and suction (§1.3.3). SI units."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats
from ...base.messages import translatable as _
from ...base.units import GRAVITY
from ...hydraulics.curves import PumpCurve
from ...hydraulics.headloss import Friction
from ...standards.materials import materials
from ...standards.overrides import Figures

ARRANGEMENTS = ("parallel", "series")
IMPELLERS = (_("radial"), _("mixed-flow"), _("axial"))
_MAX_FLOW = 1e3


@dataclass
class Station:
    """Equal pumps that all run."""

    curve: PumpCurve | None
    count: int = 1
    arrangement: str = "parallel"

    @property
    def abreast(self) -> int:
        return self.count if self.arrangement == "parallel" else 1

    @property
    def stages(self) -> int:
        return self.count // self.abreast

    def lift(self, flow: Floats) -> Floats:
        assert self.curve is not None  # nosec B101
        return np.asarray(self.curve.lift(flow / self.abreast)[0] * self.stages)

    def duty_flow(self, system_head: Callable[[float], float]) -> float:
        """Where the station's curve meets the line's; 0 if it cannot lift the water."""
        assert self.curve is not None  # nosec B101
        if self.curve.shutoff * self.stages <= system_head(0):
            return 0.0
        return crossing(lambda flow: float(self.lift(np.array([flow]))[0]) - system_head(flow))


def crossing(spare: Callable[[float], float]) -> float:
    """The flow at which a falling margin of head is used up."""
    from scipy.optimize import brentq

    if spare(0) <= 0:
        return 0.0
    return _MAX_FLOW if spare(_MAX_FLOW) > 0 else float(brentq(spare, 0, _MAX_FLOW, xtol=1e-10))


def power_kw(flow: float, head: float, efficiency_percent: float) -> float:
    return GRAVITY * flow * max(head, 0) / (efficiency_percent / 100)


def specific_speed(rpm: float, flow: float, head: float) -> float:
    return rpm * math.sqrt(flow) / head**0.75 if head > 0 else math.nan


def impeller(speed: float, figures: Figures) -> str:
    return IMPELLERS[sum(speed > bound for bound in figures["specific_speed_bounds"])]


def present_worth(percent: float, years: float) -> float:
    """Of one unit paid at the end of each year."""
    return (1 - (1 + percent / 100) ** -years) / (percent / 100) if percent else years


def atmosphere_m(altitude: float) -> float:
    """The standard atmosphere, in metres of water."""
    return float(10.33 * (1 - 2.25577e-5 * altitude) ** 5.25588)


@dataclass
class Suction:
    diameter_mm: float
    velocity: float
    loss: float
    npsh_available: float

    @classmethod
    def of(
        cls, flow: float, lift: float, altitude: float, diameter_mm: float | None, figures: Figures
    ) -> Suction:
        """One pump's steel suction pipe: the size given, or the smallest within the maximum velocity."""
        sizes = [50, 65, *materials()["Ductile"].data["sizes_mm"]]
        least = 1000 * math.sqrt(4 * flow / (math.pi * figures["suction_velocity_ms"][1]))
        size = diameter_mm or next((size for size in sizes if size >= least), math.ceil(least / 100) * 100)
        terms = (
            figures["suction_length_m"],
            size / 1000,
            materials()["Steel"].roughness("hw_c"),
            figures["suction_loss_k"],
        )
        pipe = Friction.of("hazen_williams", *np.array(terms)[:, None])
        loss = float(pipe(np.array([flow]))[0][0])
        available = atmosphere_m(altitude) - figures["vapour_head_m"] - lift - loss
        return cls(size, flow / float(pipe.area[0]), loss, available)
