"""Meters' readings on one grid of periods, with their gaps filled."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats, Ints
from ...base.dates import DAY, HOUR
from .sensors import Sensor


@dataclass
class Periods:
    """Hours or, for a coarser log, its own steps. Untimed readings make one period."""

    first: float
    step: float
    count: int
    clock: float
    """The time of day at the model's start."""

    @classmethod
    def of(cls, sensors: list[Sensor], clock: float) -> Periods:
        steps = [np.diff(np.unique(sensor.seconds)) for sensor in sensors]
        typical = [float(np.quantile(gaps, 0.25, method="lower")) for gaps in steps if len(gaps)]
        if not typical:
            return cls(0, math.inf, 1, clock)
        step = max(round(min(typical) / HOUR), 1) * HOUR
        begin, last = min(s.seconds[0] for s in sensors), max(s.seconds[-1] for s in sensors)
        first = (begin + clock) // HOUR * HOUR - clock
        # A log from midnight to midnight is one day long, though it has both ends.
        closes_a_day = step < DAY and last > first and (last - first) % DAY == 0
        return cls(first, step, int((last - first) // step) + 1 - int(closes_a_day), clock)

    @property
    def days(self) -> float:
        return self.count * self.step / DAY

    @property
    def _starts(self) -> Floats:
        return np.asarray(self.first + self.clock + np.arange(self.count) * min(self.step, 400 * DAY))

    @property
    def hour_of_day(self) -> Ints:
        return (self._starts % DAY // HOUR).astype(int)

    @property
    def day(self) -> Ints:
        return (self._starts // DAY).astype(int)

    def means(self, sensor: Sensor) -> Floats:
        """The mean in each period, NaN where there is no reading. A lone value holds throughout."""
        if self.count == 1 or len(sensor.values) == 1:
            return np.full(self.count, sensor.values.mean())
        period = ((sensor.seconds - self.first) // self.step).astype(int)
        inside = (period >= 0) & (period < self.count)
        counts, sums = (
            np.bincount(period[inside], part, self.count) for part in (None, sensor.values[inside])
        )
        return np.where(counts > 0, sums / np.maximum(counts, 1), np.nan)

    def filled(self, means: Floats) -> Floats:
        """A gap takes the mean of the same hour on the other days, or else a straight line."""
        read, hour = ~np.isnan(means), self.hour_of_day
        if not read.any():
            return means
        counts, sums = np.bincount(hour[read], minlength=24), np.bincount(hour[read], means[read], 24)
        line = np.interp(np.arange(self.count), np.flatnonzero(read), means[read])
        return np.where(
            read, means, np.where(counts[hour] > 0, sums[hour] / np.maximum(counts[hour], 1), line)
        )

    def edges(self, sensor: Sensor) -> Floats:
        """A level at the start of each period and at the end of the last; NaN far from its readings."""
        if self.count == 1:
            return np.full(2, np.nan)
        times = self.first + np.arange(self.count + 1) * self.step
        near = (times >= sensor.seconds[0] - self.step) & (times <= sensor.seconds[-1] + self.step)
        return np.where(near, np.interp(times, sensor.seconds, sensor.values), np.nan)

    def night_minimum(self, flows: Floats, from_hour: float, to_hour: float) -> tuple[float, int]:
        """The median of each night's lowest hour, and the hour at which it most often falls."""
        hour = self.hour_of_day
        night = (hour >= from_hour) & (hour < to_hour) & ~np.isnan(flows) & (self.step == HOUR)
        nights = [np.flatnonzero(night & (self.day == day)) for day in np.unique(self.day[night])]
        lowest = [rows[np.argmin(flows[rows])] for rows in nights]
        if not lowest:
            return math.nan, 0
        return float(np.median(flows[lowest])), int(np.bincount(hour[lowest]).argmax())
