"""A service tank's volume, and the two scenarios that prove it (§1.3.2.5.3). In m³ and hours."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Floats
from ..demand.water_demand import Fire
from ..standards.overrides import Figures
from ..standards.rules import Rules

ROUNDING_M3 = 1e-6
PROOF_HOURS = 72


@dataclass
class StorageSeries:
    """The water stored against time, straight between the points. Below zero is water that is lacking."""

    hours: Floats
    stored: Floats
    turned_away: float
    """The inflow that a float valve or the pump's control must stop."""


@dataclass
class TankDuty:
    average_day: float
    day_factor: float
    pattern: Floats
    inflow: float
    """In m³/h, while there is any."""
    inflow_from: float
    inflow_hours: float
    fire: Fire
    figures: Figures

    @classmethod
    def of(
        cls,
        max_day_ls: float,
        rules: Rules,
        pattern: Floats,
        fire: Fire,
        figures: Figures,
        hours: float,
        start: float,
        inflow_ls: float | None = None,
    ) -> TankDuty:
        """Unless it is given, the inflow is the maximum day within the pumping hours."""
        average, inflow = max_day_ls / rules["day_factor"] * 86.4, inflow_ls or max_day_ls * 24 / hours
        return cls(average, rules["day_factor"], pattern, 3.6 * inflow, start, hours, fire, figures)

    @property
    def fire_volume(self) -> float:
        return float(np.nan_to_num(self.fire.volume_m3))

    @property
    def emergency_volume(self) -> float:
        return float(self.figures["emergency_share"] * self.average_day)

    @property
    def swing(self) -> float:
        """How far the store falls from full on a run of maximum days: the mass curve's volume."""
        return -float(self.follow(0, 0, 0, 72, self.day_factor).stored.min())

    @property
    def balancing_volume(self) -> float:
        return float(max(self.figures["balancing_share"] * self.average_day, self.swing))

    @property
    def min_volume(self) -> float:
        return self.fire_volume + self.emergency_volume + self.balancing_volume

    def follow(
        self, capacity: float, stored: float, clock: float, hours: float, factor: float, burning: bool = False
    ) -> StorageSeries:
        """dV/dt = in − out from this hour of the clock, exactly, since both change only in steps."""
        fire_hours = float(np.nan_to_num(self.fire.hours)) * burning
        fire_flow = float(np.nan_to_num(self.fire.flow_ls)) * 3.6
        if burning and self.fire_volume > fire_flow * fire_hours:  # The whole reserve is drawn, at the least.
            fire_hours = fire_hours or 1
            fire_flow = self.fire_volume / fire_hours
        days = 24 * np.arange(-2, hours / 24 + 2)
        switches = [days + self.inflow_from - clock, days + self.inflow_from + self.inflow_hours - clock]
        edges = np.concatenate([np.arange(hours + 1) - clock % 1, *switches, [0, fire_hours, hours]])
        edges = np.unique(edges.clip(0, hours))
        middle = (edges[1:] + edges[:-1]) / 2
        drawn = self.average_day / 24 * factor * self.pattern[((middle + clock) % 24).astype(int)]
        fed = self.inflow * ((middle + clock - self.inflow_from) % 24 < self.inflow_hours)
        rates = fed - drawn - fire_flow * (middle < fire_hours)
        points, turned_away = [(0.0, stored)], 0.0
        for begin, end, rate in zip(edges[:-1].tolist(), edges[1:].tolist(), rates.tolist(), strict=True):
            excess = stored + rate * (end - begin) - capacity
            if excess > 0:
                points.append((end - excess / rate, capacity))
                turned_away += excess
            stored = capacity + min(excess, 0)
            points.append((end, stored))
        times, volumes = np.array(points).T
        return StorageSeries(times, volumes, turned_away)

    def quiet_days(self, capacity: float, hours: float) -> StorageSeries:
        """Full at midnight, with the minimum demand."""
        return self.follow(capacity, capacity, 0, hours, self.figures["least_day_factor"])

    def fire_at_the_peak(self, capacity: float, hours: float) -> StorageSeries:
        """At the critical level, the lowest of an ordinary maximum day, when the fires start with the peak
        hour.
        """
        peaks = np.flatnonzero(self.pattern >= self.pattern.max() - 1e-9).tolist()
        critical = capacity - self.swing
        scenarios = (self.follow(capacity, critical, hour, hours, self.day_factor, True) for hour in peaks)
        return min(scenarios, key=lambda series: series.stored.min())

    def shortfalls(self, capacity: float, hours: float) -> tuple[float, float]:
        """How far quiet days eat into the reserves, and how much the fire scenario lacks."""
        reserves = self.fire_volume + self.emergency_volume
        return (
            reserves - float(self.quiet_days(capacity, hours).stored.min()),
            -float(self.fire_at_the_peak(capacity, hours).stored.min()),
        )

    def proved_volume(self, hours: float) -> float:
        """Both scenarios move with the capacity, so one enlargement by the shortfall is enough."""
        volume = self.min_volume + max(0, *self.shortfalls(self.min_volume, hours))
        step = self.figures["tank_step_m3"]
        return float(math.ceil((volume - ROUNDING_M3) / step) * step) if step else volume
