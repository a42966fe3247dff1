"""Head loss in pipes: friction by each formula, and local losses. Metres, seconds and m³/s."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Floats
from ..base.units import FOOT, GRAVITY
from ..network.formulas import ROUGHNESS_FIELD

# The formulas shared with EPANET use its constants, converted from feet, so that both give one answer.
WATER_VISCOSITY = 1.1e-5 * FOOT**2
LOCAL_LOSS = 0.02517 / FOOT
"""A local loss is this × K·Q²/D⁴, which is K·V²/2g."""
MIN_GRADIENT = 1e-7 / FOOT**2
"""Below this slope the loss is taken as linear, so that zero flow has a finite conductance."""
_EPANET_GRAVITY = 32.2 * FOOT
_HAZEN_WILLIAMS = 4.727 * FOOT ** (4.871 - 3 * 1.852)
_LAMINAR, _TURBULENT = 2000.0, 4000.0


def area(diameter: Floats) -> Floats:
    return np.asarray(math.pi / 4 * diameter**2)


def resistance(formula: str, length: Floats, diameter: Floats, roughness: Floats) -> Floats:
    """r in h = r·Qⁿ. For Swamee-Jain and Colebrook it is still to be multiplied by λ."""
    radius, velocity_squared = diameter / 4, area(diameter) ** -2.0
    if formula == "hazen_williams":
        r = _HAZEN_WILLIAMS * length / (roughness**1.852 * diameter**4.871)
    elif formula == "swamee_jain":
        r = length / diameter * velocity_squared / (2 * _EPANET_GRAVITY)
    elif formula == "colebrook":
        r = length / diameter * velocity_squared / (2 * GRAVITY)
    elif formula == "fixed_lambda":
        r = roughness * length / diameter * velocity_squared / (2 * GRAVITY)
    elif formula == "manning":
        r = length * roughness**2 * velocity_squared / radius ** (4 / 3)
    elif formula == "manning_epanet":
        r = length * (roughness / (1.49 * FOOT)) ** 2 * velocity_squared / (radius / FOOT) ** 1.333
    else:
        chezy = 100 * np.sqrt(radius) / (roughness + np.sqrt(radius))
        r = length * velocity_squared / (chezy**2 * radius)
    return np.asarray(r)


@dataclass
class Friction:
    """The loss law of many pipes. The arrays may have any shape that broadcasts with the flows."""

    formula: str
    area: Floats
    r: Floats
    local: Floats | None
    relative_roughness: Floats | None = None
    reynolds_per_flow: Floats | None = None

    @classmethod
    def of(
        cls,
        formula: str,
        length: Floats,
        diameter: Floats,
        roughness: Floats,
        minor_k: Floats,
        viscosity: float = WATER_VISCOSITY,
    ) -> Friction:
        """`roughness` is in the unit of the formula's field."""
        local = LOCAL_LOSS * minor_k / diameter**4 if np.any(minor_k) else None
        friction = cls(formula, area(diameter), resistance(formula, length, diameter, roughness), local)
        if ROUGHNESS_FIELD[formula] == "rough_mm":
            friction.relative_roughness = roughness / 1000 / diameter
            friction.reynolds_per_flow = diameter / (friction.area * viscosity)
        return friction

    @property
    def exponent(self) -> float:
        return 1.852 if self.formula == "hazen_williams" else 2.0

    def select(self, pick: Callable[[Floats], Floats]) -> Friction:
        """The law with `pick` applied to each of its arrays."""
        optional = (self.local, self.relative_roughness, self.reynolds_per_flow)
        return Friction(
            self.formula,
            pick(self.area),
            pick(self.r),
            *(None if part is None else pick(part) for part in optional),
        )

    def __call__(self, flow: Floats) -> tuple[Floats, Floats]:
        """The loss in the direction of positive flow, and its derivative."""
        size = np.abs(flow)
        if self.reynolds_per_flow is not None:
            reynolds = np.maximum(size * self.reynolds_per_flow, 1e-3)
            factor, slope = friction_factor(reynolds, self.relative_roughness, self.formula == "colebrook")
            secant = self.r / self.reynolds_per_flow * factor * reynolds
            gradient = secant * (2 + slope)
        else:
            secant = self.r * (size if self.exponent == 2 else np.maximum(size, 1e-30) ** (self.exponent - 1))
            gradient = secant * self.exponent
        if self.local is not None:
            local = self.local * size
            secant, gradient = secant + local, gradient + 2 * local
        # A pipe whose λ follows the Reynolds number is linear at low flow by itself.
        flat = gradient < (MIN_GRADIENT if self.reynolds_per_flow is None else MIN_GRADIENT * (self.r == 0))
        if flat.any():
            secant[flat] = gradient[flat] = MIN_GRADIENT
        return secant * flow, gradient


def friction_factor(
    reynolds: Floats, relative_roughness: Floats | None, colebrook: bool
) -> tuple[Floats, Floats]:
    """Darcy's λ and d(ln λ)/d(ln Re): laminar to Re 2,000, turbulent from 4,000, a cubic between."""
    turbulent = np.maximum(reynolds, _TURBULENT)
    wall, viscous = np.asarray(relative_roughness) / 3.7, 5.74 * turbulent**-0.9
    log = np.log10(wall + viscous)
    if colebrook:
        x, step = -2 * log, 2.51 / turbulent
        for _ in range(3):
            pull = 2 / math.log(10) * step / (wall + step * x)
            x -= (x + 2 * np.log10(wall + step * x)) / (1 + pull)
        factor, slope = x**-2.0, -2 * pull / (1 + pull)
    else:
        factor = 0.25 / (log * log)
        slope = 1.8 / math.log(10) * viscous / ((wall + viscous) * log)
    slow = np.broadcast_to(reynolds < _TURBULENT, factor.shape)
    if slow.any():
        re = np.broadcast_to(reynolds, factor.shape)[slow]
        t, low, high = np.maximum(re / _LAMINAR - 1, 0), 64 / _LAMINAR, factor[slow]
        high_slope = high * slope[slow] / 2
        square, cube = 3 * (high - low) + 2 * low - high_slope, 2 * (low - high) - low + high_slope
        between = low + t * (-low + t * (square + t * cube))
        factor[slow] = np.where(t > 0, between, 64 / re)
        slope[slow] = np.where(t > 0, (-low + t * (2 * square + 3 * t * cube)) * (t + 1) / between, -1)
    return factor, slope
