"""Uniform flow in circular pipes, full and part full. Everything is in SI, and broadcasts."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..base.arrays import Floats

ROUGHNESS_FIELD = {"kutter": "kutter_m", "manning": "manning_n"}
_HALVINGS = 36


def wetted(fill: Any, bore: Any) -> tuple[Floats, Floats]:
    """The area and the hydraulic radius at a depth of `fill` times the bore."""
    angle = 2 * np.arccos(1 - 2 * np.clip(fill, 1e-12, 1))
    area = bore**2 / 8 * (angle - np.sin(angle))
    return area, area / (bore * angle / 2)


def _fill_at(rising: Callable[[Floats], Floats], wanted: Floats) -> Floats:
    """The least fill at which a quantity reaches the value wanted, or 1."""
    low = np.zeros(np.shape(rising(np.ones(1)) + wanted))
    for step in 0.5 ** np.arange(1, _HALVINGS):
        low = np.where(rising(low + step) < wanted, low + step, low)
    return np.where(wanted >= rising(np.ones(1)), 1.0, low)


@dataclass
class Conduits:
    formula: str
    roughness: Floats
    """Kutter's b or Manning's n."""
    bore: Floats

    def _velocity_factor(self, radius: Floats) -> Floats:
        """The velocity over the root of the slope."""
        if self.formula == "kutter":
            return np.asarray(100 * radius / (self.roughness + np.sqrt(radius)))
        return np.asarray(radius ** (2 / 3) / self.roughness)

    def conveyance(self, fill: Any) -> Floats:
        """The flow over the root of the slope."""
        area, radius = wetted(fill, self.bore)
        return np.asarray(area * self._velocity_factor(radius))

    def usable_conveyance(self, max_fill: Any) -> Floats:
        """The few per cent that a nearly full pipe carries beyond a full one are unstable, and not used."""
        return np.asarray(np.minimum(self.conveyance(max_fill), self.conveyance(1.0)))

    def full(self, slope: Floats) -> tuple[Floats, Floats]:
        """The flow and the velocity when full; zero without a fall."""
        flow = self.conveyance(1.0) * np.sqrt(np.maximum(slope, 0))
        return flow, flow / wetted(1.0, self.bore)[0]

    def part_full(self, flow: Floats, slope: Floats) -> tuple[Floats, Floats]:
        """The fill and the velocity. A pipe that cannot carry its flow runs full."""
        known = ~np.isnan(flow + slope + self.bore + self.roughness)
        wanted = flow / np.sqrt(np.maximum(slope, 1e-30))
        # A flow on the limit, to within rounding, still has its free surface.
        on_limit = np.isclose(wanted, self.conveyance(1.0), rtol=1e-9, atol=0)
        fill = _fill_at(self.conveyance, np.where(on_limit, wanted * (1 - 1e-8), wanted))
        velocity = np.where(flow > 0, flow / wetted(fill, self.bore)[0], 0.0)
        return np.where(known, fill, np.nan), np.where(known, velocity, np.nan)

    def slope_for_fill(self, flow: Floats, max_fill: Floats) -> Floats:
        return np.asarray((flow / self.usable_conveyance(max_fill)) ** 2)

    def slope_for_velocity(self, flow: Floats, velocity: Floats) -> Floats:
        """The slope at which the flow has this velocity; zero if it is faster even when the pipe is full."""
        fill = _fill_at(lambda fill: wetted(fill, self.bore)[0], flow / velocity)
        factor = self._velocity_factor(wetted(fill, self.bore)[1])
        return np.where(fill < 1, (velocity / np.maximum(factor, 1e-30)) ** 2, 0.0)

    def manning_n(self, fill: Floats) -> Floats:
        """The n with which Manning's formula gives the same flow at this fill."""
        radius = wetted(fill, self.bore)[1]
        return np.asarray(radius ** (2 / 3) / self._velocity_factor(radius))
