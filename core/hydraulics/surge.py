"""Water hammer by the regulation's formulas (§1.3.2.5.4). SI units."""

from __future__ import annotations

import math

import numpy as np

from ..base.arrays import Floats
from ..base.units import GRAVITY
from ..standards.overrides import Figures

_WATER_DENSITY = 1000.0


def regulation_wave_speed(material: str, bore_over_wall: float, figures: Figures) -> float:
    """NaN for a material without a coefficient."""
    return 9900 / math.sqrt(48 + figures["wave_k"].get(material, math.nan) * bore_over_wall)


def elastic_wave_speed(material: str, bore_over_wall: float, figures: Figures) -> float:
    """Korteweg's formula. NaN for a material without a modulus."""
    water, wall = figures["water_modulus_gpa"], figures["pipe_modulus_gpa"].get(material, math.nan)
    return math.sqrt(water * 1e9 / _WATER_DENSITY / (1 + water / wall * bore_over_wall))


def joukowsky(wave_speed: Floats, velocity: Floats) -> Floats:
    return np.asarray(wave_speed * velocity / GRAVITY)
