"""Outflows that depend on pressure: emitters, and demand that falls when the pressure does."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Floats

_MIN_SHARE = 1e-7
_TYPICAL_PRESSURE_M = 20.0


@dataclass
class Outflow:
    """Each node gives `scale` × ((head − `base`)/`span`)^`exponent`, held between `least` and `most` of
    `scale`.
    """

    scale: Floats
    base: Floats
    span: Floats | float
    exponent: float
    least: float
    most: float
    share: Floats

    @classmethod
    def emitters(cls, coefficient: Floats, elevation: Floats, exponent: float, backflow: bool) -> Outflow:
        scale = coefficient * _TYPICAL_PRESSURE_M**exponent
        return cls(
            scale,
            elevation,
            _TYPICAL_PRESSURE_M,
            exponent,
            -np.inf if backflow else 0,
            np.inf,
            np.ones_like(scale),
        )

    @property
    def flow(self) -> Floats:
        return np.asarray(self.scale * self.share)

    def linearise(self, head: Floats, heads_known: bool) -> tuple[Floats, Floats]:
        """The change in flow at today's heads, and the conductance with which it follows them."""
        pressure = (head - self.base) / self.span
        if heads_known:
            # At zero flow the law is flat, so restart from part of what the pressure would give.
            restart = (self.share == 0) & (pressure > 0)
            self.share = np.where(restart, np.clip(pressure, 0, 1) ** self.exponent / 4, self.share)
        size = np.maximum(np.abs(self.share), _MIN_SHARE)
        secant = size ** (1 / self.exponent - 1)
        slope = np.maximum(secant * max(1 / self.exponent, 1), 1e-6)
        at_most = (self.share >= self.most) & ((pressure >= 1) | (not heads_known))
        at_least = (self.share <= self.least) & (pressure <= 0)
        conductance = np.where(at_most | at_least, 0, self.scale / slope)
        return conductance * (pressure - secant * self.share), conductance / self.span

    def advance(self, change: Floats, max_step: float) -> None:
        step = np.divide(change, self.scale, out=np.zeros_like(change), where=self.scale > 0)
        if np.isfinite(self.most):
            step = np.clip(step, -max_step, max_step)
        self.share = np.clip(self.share + step, self.least, self.most)
