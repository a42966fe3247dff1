"""What pump patterns, timed controls and pumping hours do to the links over the days."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Bools, Floats, Ints
from .controls import DAY, LinkStates
from .prepare import Hydraulics
from .steady import level_range

PUMP_START = 22
_MAX_DAYS = 366


@dataclass
class TimedState:
    states: LinkStates
    seconds: int
    """When it begins."""
    busiest: int
    """The time of the demand that it must meet."""


class Timetable:
    """The links' states, a row for each span of time, with the sources at their lowest level."""

    def __init__(self, hydraulics: Hydraulics) -> None:
        self.hydraulics, network = hydraulics, hydraulics.network
        model, pipes, is_pump = network.model, network.pipes, hydraulics.system.kind == "pump"
        self._clock = clock = model.time("start_clocktime")
        self._hours = np.where(is_pump, pipes.filled("pump_hours", 24), 24)
        self._start = pipes.filled("pump_start", PUMP_START)
        once = [int(c.value) for c in hydraulics.controls if c.when == "TIME"]
        daily = [int(c.value) for c in hydraulics.controls if c.when == "CLOCKTIME"]
        patterned, step = is_pump & pipes.has("pattern"), model.pattern_step
        periods = [len(model.patterns.get(name, [])) * step for name in pipes["pattern"][patterned]]
        # Until each daily control has acted, the links are as they were entered.
        self._first_day = int(bool(daily) and not once)
        self._days = min(math.ceil(max([1, *once, *periods]) / DAY), _MAX_DAYS) + self._first_day
        for row in np.flatnonzero(self._hours < 24):
            daily += [round(3600 * hour) for hour in (self._start[row], self._start[row] + self._hours[row])]
        end = self._days * DAY
        times = {*once, *range(0, end, DAY)}
        times |= {time for at in daily for time in range((at - clock) % DAY, end, DAY)}
        if patterned.any():
            times |= set(range(-model.time("pattern_start") % step, end, step))
        self._times = np.array(sorted(times))
        self._until = np.append(self._times[1:], max(end, self._times[-1] + DAY * (self._times[-1] >= end)))
        timed = patterned | (self._hours < 24)
        timed[[c.action.link for c in hydraulics.controls if c.node < 0]] = True
        self.links: Ints = np.flatnonzero(timed)
        """Those that have a column."""
        states, levels, rows = hydraulics.first_states(), level_range(hydraulics)[0], []
        for time in self._times.tolist():
            hydraulics.apply_schedules(states, time, levels)
            rows.append((states.closed[timed], states.setting[timed]))
        self._closed, self._setting = (np.array(column) for column in zip(*rows, strict=True))
        since = (self._times[:, None] + clock - np.round(3600 * self._start[timed]) + 1) % DAY
        self._resting = since >= 3600 * self._hours[timed]

    def daily_runs(self) -> tuple[Floats, Floats]:
        """Each pump's hours on the day when it runs least, and the hour of the clock when it starts.

        The start is NaN if there are several in a day.
        """
        hours, start = self._hours.astype(float), self._start.astype(float)
        day, spans = self._times // DAY, (self._until - self._times) / 3600
        for column, link in enumerate(self.links.tolist()):
            if self.hydraulics.system.kind[link] != "pump":
                continue
            runs = ~self._closed[:, column]
            by_day = np.bincount(day, spans * runs)[self._first_day : self._days]
            if by_day.min() < hours[link] - 1e-6:
                today = day == by_day.argmin() + self._first_day
                starts = self._times[today][runs[today] & ~np.roll(runs[today], 1)]
                hours[link] = by_day.min()
                start[link] = (starts[0] + self._clock) % DAY / 3600 if len(starts) == 1 else np.nan
        return hours, start

    def _differs(self, states: LinkStates) -> Bools:
        closed, setting = self._closed | self._resting, states.setting[self.links]
        same = np.isclose(self._setting, setting, rtol=1e-9, atol=0, equal_nan=True)
        return np.asarray((closed != states.closed[self.links]) | (~closed & ~same))

    def throttles(self, states: LinkStates) -> Bools:
        """The links that may at times pass less than in these states, other than a pump by stopping."""
        slower = ~self._closed & (self._setting < states.setting[self.links] - 1e-9)
        is_pump, found = self.hydraulics.system.kind[self.links] == "pump", np.zeros_like(states.closed)
        found[self.links] = np.where(is_pump, slower, self._differs(states)).any(axis=0)
        return found & ~states.closed

    def other_states(self, states: LinkStates, may_stop: Bools) -> list[TimedState]:
        """Each state that differs from this one by more than that links of `may_stop` are closed."""
        closed, hydraulics = self._closed | self._resting, self.hydraulics
        differs = self._differs(states) & ~(closed & may_stop[self.links])
        rows: dict[bytes, list[int]] = {}
        for row in np.flatnonzero(differs.any(axis=1)).tolist():
            changes = np.where(differs[row], np.where(closed[row], -np.inf, self._setting[row]), np.inf)
            rows.setdefault(changes.tobytes(), []).append(row)
        found, step = [], hydraulics.network.model.pattern_step
        for spans in rows.values():
            row, other = spans[0], states.copy()
            links = self.links[differs[row]]
            other.closed[links] = closed[row, differs[row]]
            other.setting[links] = self._setting[row, differs[row]]
            times = [t for span in spans for t in range(self._times[span], self._until[span], step)]
            times += [int(self._until[span]) - 1 for span in spans]
            # Pumping hours are a plan and no control, and a state that is never undone meets every hour.
            lasts = spans[-1] == len(self._times) - 1 and any(c.when == "TIME" for c in hydraulics.controls)
            if lasts or (self._resting[spans] & differs[spans]).any():
                times = [hydraulics.peak_time()]
            busiest = max(times, key=lambda time: hydraulics.own_demand(time).clip(min=0).sum())
            found.append(TimedState(other, int(self._times[row]), busiest))
        return found
