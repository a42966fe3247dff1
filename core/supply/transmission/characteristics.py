"""Water hammer in a single pipeline by the method of characteristics. SI units.

The grid's cells take equal times to cross, so no wave is interpolated, and each has the inertia and the
steady friction of the lengths that it covers. Many cases are stepped together, one in each column of the
arrays; a case's result does not depend on the others. The water never parts: a head may fall below vapour.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats
from ...base.progress import SILENT, Progress
from ...base.units import GRAVITY

AIR_EXPONENT = 1.2
OPEN_VALVE_K = 0.2
"""Of a fully open gate valve. With no loss at all, a valve would not throttle until it was shut."""
_CELLS = 24
_STEEP_TRIPS, _STEEP_REFINEMENT = 4, 3
"""A stop within so many round trips sends steep waves, which get so many times the cells."""
_ELASTIC_TRIPS = 32
"""Of a long stop, the last so many round trips 2L/a are elastic. Before them the column moves as one."""
_PERIODS_AFTER = 5
"""How many periods 4L/a are followed once the flow has stopped."""
_RIGID_STEPS = 100
_AT_REST = 0.01
"""The share of its steady flow at which a coasting column has stopped."""


@dataclass
class Pipeline:
    """Spans in the direction of the flow, in their steady state."""

    lengths: Floats
    wave_speeds: Floats
    areas: Floats
    losses: Floats
    flow: float
    start_head: float
    end_level: float
    """A valve at the end dissipates the head that is left above this."""

    @property
    def heads(self) -> Floats:
        return self.start_head - _running_total(self.losses)

    @property
    def reflection_s(self) -> float:
        return float(2 * self.lengths @ (1 / self.wave_speeds))


@dataclass
class ValveClosure:
    """From a reservoir, the end valve's opening τ falls evenly to nothing, and Q = τ·Q₀·√(ΔH/ΔH₀)."""

    seconds: float


@dataclass
class PumpTrip:
    """The pump's speed falls evenly to nothing, behind a check valve. Its curve is a parabola."""

    seconds: float
    suction_level: float
    shutoff: float
    """Its lift at full speed and no flow."""


@dataclass
class VesselTrip:
    """The pump stops at once, and an unthrottled air vessel beside it feeds the line."""

    air: float
    """Its volume while the pump runs."""
    vacuum_head: float
    """The head at which the air's absolute pressure would be zero."""


Event = ValveClosure | PumpTrip | VesselTrip


@dataclass
class Envelope:
    """The extremes of head at the ends of the spans."""

    highest: Floats
    lowest: Floats
    max_air: float


def envelopes(
    cases: Sequence[tuple[Pipeline, Event]],
    progress: Progress = SILENT,
    cells: int = _CELLS,
    elastic_trips: float = _ELASTIC_TRIPS,
) -> list[Envelope]:
    found: dict[int, Envelope] = {}
    groups: dict[tuple[type[_Grid], int], list[int]] = {}
    for number, (line, event) in enumerate(cases):
        steep = not isinstance(event, VesselTrip) and event.seconds < _STEEP_TRIPS * line.reflection_s
        stepper = {ValveClosure: _Valves, PumpTrip: _Pumps, VesselTrip: _Vessels}[type(event)]
        groups.setdefault((stepper, cells * _STEEP_REFINEMENT if steep else cells), []).append(number)
    for (stepper, count), numbers in groups.items():
        grid = stepper([cases[number] for number in numbers], count, elastic_trips)
        found |= zip(numbers, grid.run(progress), strict=True)
    return [found[number] for number in range(len(cases))]


def _running_total(values: Floats) -> Floats:
    return np.append(0, np.cumsum(values))


def _through_orifice(drive: Floats, impedance: Floats, resistance: Floats, opening: Floats | float) -> Floats:
    """Q in drive = impedance·Q + resistance·Q|Q|/opening², in a form that holds for a shut valve too."""
    linear = impedance * opening
    root = np.sqrt(linear * linear + 4 * resistance * np.abs(drive))
    return np.asarray(2 * drive * opening / (linear + root + 1e-300))


def _bound_between(nodes: Floats, at: Floats) -> Floats:
    """An envelope bulges between its nodes, but no further than its neighbouring chords do when extended."""
    cell = np.minimum(at.astype(int), len(nodes) - 2)
    share, slopes = at - cell, np.diff(nodes)
    bends = np.maximum(-np.diff(slopes), 0)
    from_left, from_right = (
        np.append(np.nan, bends)[cell] * share,
        np.append(bends, np.nan)[cell] * (1 - share),
    )
    bulge = np.where((share > 0) & (share < 1), np.fmin(from_left, from_right), 0)
    return np.asarray(nodes[cell] + slopes[cell] * share + bulge)


class _Grid:
    """Every array attribute has the cases as its last axis, so that finished ones can be dropped."""

    def __init__(self, cases: Sequence[tuple[Pipeline, Event]], cells: int, elastic_trips: float) -> None:
        self.cells, self.lines = cells, [line for line, _event in cases]
        self.places: list[Floats] = []
        inertia, losses, steps = [], [], []
        for line in self.lines:
            travel = _running_total(line.lengths / line.wave_speeds)
            nodes = np.linspace(0, travel[-1], cells + 1)
            inertia.append(np.diff(np.interp(nodes, travel, _running_total(line.lengths / line.areas))))
            losses.append(np.interp(nodes, travel, _running_total(line.losses)))
            steps.append(travel[-1] / cells)
            self.places.append(travel / travel[-1] * cells)
        flow, start, self.end_level = np.transpose(
            [(line.flow, line.start_head, line.end_level) for line in self.lines]
        )
        lost = np.ascontiguousarray(np.transpose(losses))
        self.inertia = np.ascontiguousarray(np.transpose(inertia)) / GRAVITY
        self.resistance = np.diff(lost, axis=0) / flow**2
        self.steady, self.head, self.flow = start - lost, start - lost, np.tile(flow, (cells + 1, 1))
        self.valve = np.maximum(self.steady[-1] - self.end_level, 0) / flow**2
        fully_open = np.array([OPEN_VALVE_K / (2 * GRAVITY * line.areas[-1] ** 2) for line in self.lines])
        self.shortfall = np.maximum(fully_open - self.valve, 0)
        self.step = np.array(steps)
        self.time, self.max_air = np.zeros((2, len(cases)))
        self.stopped = np.zeros(len(cases), dtype=bool)
        self._begin([event for _line, event in cases], elastic_trips * 2 * cells * self.step)

    def _begin(self, events: Sequence[Event], window: Floats) -> None:
        raise NotImplementedError

    def _start(self, arriving: Floats, impedance: Floats) -> Floats:
        """The flow at the upper end, where the head is arriving + impedance × flow."""
        raise NotImplementedError

    def _opening(self) -> Floats | float:
        return 1.0

    def _throttle(self, opening: Floats | float) -> Floats:
        """The end valve's resistance, times the square of its opening."""
        return self.valve + self.shortfall * (1 - opening * opening)

    def _source(self) -> tuple[Floats, Floats | float]:
        """The head that feeds the line at no flow, and the resistance within it."""
        return self.steady[0], 0.0

    def _skip_to(self, time: Floats) -> None:
        """Moves the column as one, in steps that shorten towards this time."""
        skipping = time > 0
        if skipping.any():
            flow, inertia, friction = self.flow[0], self.inertia.cumsum(0)[-1], self.resistance.cumsum(0)
            for share in 1 - np.linspace(1, 0, _RIGID_STEPS + 1)[1:] ** 3:
                later = np.where(skipping, time, 1e-6) * share
                stiffness, self.time = inertia / (later - self.time), later
                (source, inner), opening = self._source(), self._opening()
                resistance = self._throttle(opening) + (friction[-1] + inner) * opening**2
                flow = _through_orifice(
                    source - self.end_level + stiffness * flow, stiffness, resistance, opening
                )
            # The head that slows the column is left out, which starts the swing that the stop's onset did.
            head = source - (inner + np.vstack([0 * flow, friction])) * flow**2
            self.head, self.flow = np.where(skipping, head, self.head), np.where(skipping, flow, self.flow)
        self.time = time

    def _advance(self, steps: int) -> None:
        head, flow, impedance = self.head, self.flow, self.inertia / self.step
        for _ in range(steps):
            self.time = self.time + self.step
            size = np.abs(flow)
            down, up = head[:-1] + impedance * flow[:-1], head[1:] - impedance * flow[1:]
            # Friction acts on the new flow, which is stable however rough the pipe.
            with_down, with_up = (
                impedance + self.resistance * size[:-1],
                impedance + self.resistance * size[1:],
            )
            np.divide(down[:-1] - up[1:], with_down[:-1] + with_up[1:], out=flow[1:-1])
            opening = self._opening()
            flow[-1] = _through_orifice(
                down[-1] - self.end_level, with_down[-1], self._throttle(opening), opening
            )
            flow[0] = self._start(up[0], with_up[0])
            np.subtract(down, with_down * flow[1:], out=head[1:])
            head[0] = up[0] + with_up[0] * flow[0]
            np.maximum(self.highest, head, out=self.highest)
            np.minimum(self.lowest, head, out=self.lowest)

    def run(self, progress: Progress) -> list[Envelope]:
        self.highest, self.lowest = np.maximum(self.steady, self.head), np.minimum(self.steady, self.head)
        self.number, self.periods = np.arange(len(self.lines)), np.zeros(len(self.lines), dtype=int)
        found: dict[int, Envelope] = {}
        while len(self.number):
            progress(len(found) / len(self.lines))
            self._advance(4 * self.cells)
            self.periods += self._is_over()
            going = self.periods <= _PERIODS_AFTER
            for column in np.flatnonzero(~going).tolist():
                found[int(self.number[column])] = self._envelope(column)
            if not going.all():
                for name, value in vars(self).items():
                    if isinstance(value, np.ndarray):
                        setattr(self, name, np.ascontiguousarray(value[..., going]))
        return [found[number] for number in range(len(self.lines))]

    def _is_over(self) -> Floats:
        raise NotImplementedError

    def _envelope(self, column: int) -> Envelope:
        line, at = self.lines[self.number[column]], self.places[self.number[column]]
        steady = line.heads
        rise = _bound_between(self.highest[:, column] - self.steady[:, column], at)
        fall = _bound_between(self.steady[:, column] - self.lowest[:, column], at)
        return Envelope(steady + rise, steady - fall, float(self.max_air[column]))


def _column(events: Sequence[Event], name: str) -> Floats:
    return np.array([getattr(event, name) for event in events], dtype=float)


class _Valves(_Grid):
    def _begin(self, events: Sequence[Event], window: Floats) -> None:
        self.seconds = np.maximum(_column(events, "seconds"), 1e-9)
        # The valve seats exactly on a step, since the peak is often at that moment.
        self._skip_to(self.seconds - np.ceil(np.minimum(self.seconds, window) / self.step) * self.step)

    def _opening(self) -> Floats:
        return np.maximum(1 - self.time / self.seconds, 0)

    def _start(self, arriving: Floats, impedance: Floats) -> Floats:
        return np.asarray((self.steady[0] - arriving) / impedance)

    def _is_over(self) -> Floats:
        return self.time >= self.seconds


class _Pumps(_Grid):
    def _begin(self, events: Sequence[Event], window: Floats) -> None:
        self.seconds, self.suction = (
            np.maximum(_column(events, "seconds"), 1e-9),
            _column(events, "suction_level"),
        )
        lift = self.steady[0] - self.suction
        self.shutoff = np.maximum(_column(events, "shutoff"), np.maximum(lift, 1e-9))
        self.at_rest = _AT_REST * self.flow[0]
        self.droop = (self.shutoff - lift) / self.flow[0] ** 2
        # Below this speed the pump no longer holds the tank's level.
        speed = np.sqrt(np.clip((self.end_level - self.suction) / self.shutoff, 0, 1))
        self._skip_to(np.maximum(self.seconds * (1 - speed) - window, 0))

    def _source(self) -> tuple[Floats, Floats]:
        return self.suction + self.shutoff * np.maximum(1 - self.time / self.seconds, 0) ** 2, self.droop

    def _start(self, arriving: Floats, impedance: Floats) -> Floats:
        drive = np.maximum(self._source()[0] - arriving, 0)
        return _through_orifice(drive, impedance, self.droop, 1.0)

    def _is_over(self) -> Floats:
        """The column has turned back, or the water runs on through a pump at rest."""
        self.stopped |= (self.flow.min(axis=0) <= self.at_rest) & (self._source()[0] < self.end_level)
        return np.asarray(self.stopped | ((self.time >= self.seconds) & (self.suction >= self.end_level)))


class _Vessels(_Grid):
    def _begin(self, events: Sequence[Event], window: Floats) -> None:
        self.air, self.vacuum = _column(events, "air"), _column(events, "vacuum_head")
        running, resting = self.steady[0] - self.vacuum, np.maximum(self.end_level - self.vacuum, 1)
        self.gas, self.max_air = running * self.air**AIR_EXPONENT, self.air.copy()
        at_rest = (self.gas / resting) ** (1 / AIR_EXPONENT)
        period = 2 * math.pi * np.sqrt(self.inertia.cumsum(0)[-1] * at_rest / (AIR_EXPONENT * resting))
        self.seconds = period + 3 * np.abs(at_rest - self.air) / self.flow[0]
        # So slow a swing no longer depends on the wave speed, and a slower wave takes longer steps.
        self.step = self.step * np.maximum(self.seconds / window, 1)

    def _start(self, arriving: Floats, impedance: Floats) -> Floats:
        """Newton's method on the air's volume."""
        coasting, slope = self.air + self.step / 2 * self.flow[0], 2 * impedance / self.step
        air, base = self.air, arriving - self.vacuum - slope * coasting
        # A case that has converged keeps its value, so that it does not depend on the others.
        moving = np.ones(len(air), dtype=bool)
        while moving.any():
            pressure = self.gas / air**AIR_EXPONENT
            change = (base + slope * air - pressure) / (slope + AIR_EXPONENT * pressure / air) * moving
            air = np.maximum(air - change, air / 2)
            moving = np.abs(change) > 1e-4 * air
        self.air = air
        np.maximum(self.max_air, air, out=self.max_air)
        return np.asarray(2 * (air - coasting) / self.step)

    def _is_over(self) -> Floats:
        return self.time >= self.seconds
