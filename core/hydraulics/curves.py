"""Pump curves and valve loss curves, in m³/s and metres."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Protocol

import numpy as np

from ..base.arrays import Floats
from ..base.messages import Message, SebekeError
from ..base.units import FOOT
from ..network.model import Model, read_points, to_number

Points = list[tuple[float, float]]

LIFT_PER_KW = 8.814 * FOOT**4 / 0.7457
"""Flow times lift for a kilowatt given to the water: 1/(ρg), with EPANET's weight of water."""
_MIN_FLOW = 1e-7
_QUADRATIC = "quadratic"


class PumpCurve(Protocol):
    @property
    def shutoff(self) -> float:
        """The maximum lift at which the pump still delivers."""

    @property
    def design_flow(self) -> float: ...

    def lift(self, flow: Floats) -> tuple[Floats, Floats]:
        """The lift at full speed, and how fast it falls with the flow."""


@dataclass
class PowerCurve:
    """H = shutoff − r·Qⁿ, as EPANET fits to one point or to three from zero flow."""

    shutoff: float
    r: float
    exponent: float
    design_flow: float

    def lift(self, flow: Floats) -> tuple[Floats, Floats]:
        secant = self.r * np.maximum(np.abs(flow), _MIN_FLOW) ** (self.exponent - 1)
        return self.shutoff - secant * flow, secant * self.exponent


@dataclass
class Polyline:
    """Straight lines between points, continued beyond both ends."""

    x: Floats
    y: Floats

    @property
    def shutoff(self) -> float:
        return float(self.y[0])

    @property
    def design_flow(self) -> float:
        return float(self.x[0] + self.x[-1]) / 2

    def at(self, x: Floats) -> tuple[Floats, Floats]:
        piece = np.clip(np.searchsorted(self.x, x) - 1, 0, len(self.x) - 2)
        slope = (np.diff(self.y) / np.diff(self.x))[piece]
        return self.y[piece] + slope * (x - self.x[piece]), slope

    def lift(self, flow: Floats) -> tuple[Floats, Floats]:
        lift, slope = self.at(flow)
        return lift, -slope


@dataclass
class Quadratic:
    """H = a + bQ + cQ². Left of a hump, where a pump is unstable, the lift stays at its peak."""

    a: float
    b: float
    c: float

    @property
    def peak_flow(self) -> float:
        return max(-self.b / (2 * self.c), 0.0) if self.c else 0.0

    @property
    def shutoff(self) -> float:
        return self.a + self.b * self.peak_flow + self.c * self.peak_flow**2

    @property
    def runout(self) -> float:
        return 2 * self.a / (math.sqrt(self.b**2 - 4 * self.a * self.c) - self.b)

    @property
    def design_flow(self) -> float:
        return (self.peak_flow + self.runout) / 2

    def lift(self, flow: Floats) -> tuple[Floats, Floats]:
        stable = np.maximum(flow, self.peak_flow)
        backwards = np.minimum(flow, 0) * self.a / self.runout
        fall = -self.b - 2 * self.c * stable + (flow < 0) * self.a / self.runout
        return self.a + stable * (self.b + self.c * stable) - backwards, fall


@dataclass
class ConstantPower:
    power_kw: float
    shutoff: float = math.inf
    design_flow: float = FOOT**3

    def lift(self, flow: Floats) -> tuple[Floats, Floats]:
        lift = LIFT_PER_KW * self.power_kw / np.maximum(flow, _MIN_FLOW)
        return lift, lift / np.maximum(flow, _MIN_FLOW)


def curve_points(text: str, model: Model) -> Points:
    """The points of a curve named in MODEL or typed in place."""
    try:
        points = model.curves[text] if text in model.curves else read_points(text)
    except ValueError:
        points = []
    if not points:
        raise SebekeError(
            Message(
                "BAD_CURVE",
                "“{curve}” is neither a curve of the model table nor a list of points such as “0 60; 20 50; "
                "40 20”.",
                curve=text,
            )
        )
    if (np.diff([x for x, _ in points]) <= 0).any():
        raise SebekeError(Message("BAD_CURVE", "the x values of curve “{curve}” must increase.", curve=text))
    return points


def loss_curve(text: str, model: Model) -> Polyline:
    points = curve_points(text, model)
    flow, loss = np.array(points if len(points) > 1 else [(0.0, 0.0), *points]).T
    if flow[-1] <= 0:
        raise SebekeError(Message("BAD_CURVE", "the x values of curve “{curve}” must increase.", curve=text))
    return Polyline(flow / 1000, loss)


def pump_curve(text: str, model: Model) -> PumpCurve:
    falling = SebekeError(
        Message(
            "BAD_CURVE",
            "the head of pump curve “{curve}” must be positive and fall as the flow rises.",
            curve=text,
        )
    )
    if text not in model.curves and text.lower().startswith(_QUADRATIC):
        try:
            a, b, c = map(to_number, text[len(_QUADRATIC) :].split())
        except ValueError as error:
            raise SebekeError(
                Message("BAD_CURVE", "a quadratic curve is written like “quadratic 60 0 -0.025”.")
            ) from error
        if a <= 0 or c > 0 or (c == 0 and b >= 0):
            raise falling
        return Quadratic(a, b * 1e3, c * 1e6)
    points = curve_points(text, model)
    if len(points) == 1:
        points = [(0, 1.33334 * points[0][1]), points[0], (2 * points[0][0], 0)]
    flow, lift = np.array(points).T
    flow = flow / 1000
    if lift[0] <= 0 or (np.diff(lift) >= 0).any() or (np.diff(flow) <= 0).any():
        raise falling
    if len(points) != 3 or flow[0] != 0:
        return Polyline(flow, lift)
    exponent = math.log((lift[0] - lift[2]) / (lift[0] - lift[1])) / math.log(flow[2] / flow[1])
    if exponent > 20:
        raise falling
    return PowerCurve(lift[0], (lift[0] - lift[1]) / flow[1] ** exponent, exponent, flow[1])
