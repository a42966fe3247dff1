"""Time simulation: steady states joined by the tanks' levels, with steps cut at each event as in EPANET."""

from __future__ import annotations

import bisect
import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Floats
from ..base.messages import Message, SebekeError, listed
from ..base.progress import SILENT, Progress
from ..demand.patterns import DAILY, daily_pattern
from ..hydraulics import newton
from ..hydraulics.controls import DAY, LinkStates
from ..hydraulics.prepare import Hydraulics
from ..hydraulics.steady import solve_with_controls
from ..hydraulics.system import CLOSED, OPEN, Loading, Solution
from ..standards.overrides import Figures
from ..standards.rules import Rules
from ..standards.supply import planning_figures
from ..tables.outcome import Log
from .banded_newton import BandedNewton, Layout
from .rule_controls import Moment, RuleBook
from .tanks import STILL_FLOW, Storage

HOUR = 3600
_FLOW_TOLERANCE = 1e-5
"""Newton's last step, in m³/s; the error left after it is far smaller."""
_LAYOUTS_KEPT = 16


@dataclass
class Step:
    """The state at one time, which holds for `length` seconds; the last step's length is 0."""

    seconds: int
    length: int
    loading: Loading
    solution: Solution
    tank_inflow: Floats
    """For each of `Storage.rows`, in m³/s."""


def clock_text(seconds: int) -> str:
    return f"{seconds // HOUR}:{seconds // 60 % 60:02}" + (f":{seconds % 60:02}" if seconds % 60 else "")


class Simulation:
    """`steps` may be run any number of times, and uses `hydraulics.system` as it then is."""

    def __init__(
        self, hydraulics: Hydraulics, rules: Rules, log: Log, figures: Figures | None = None
    ) -> None:
        self.hydraulics, network = hydraulics, hydraulics.network
        self.model = model = network.model
        self.storage = Storage(network, log)
        self._rule_book = RuleBook(network, self.storage, log)
        self._daily = self._daily_shares(rules, figures or planning_figures(rules), log)
        log.stop_on_problems()
        if len(self.storage.unshaped):
            log.warnings.append(
                Message(
                    "TANK_FIXED",
                    "Tank {features} keeps its level, since it lacks area_m2, min_lvl_m or max_lvl_m. Fill "
                    "them in, or run Size tank.",
                    features=listed(network.nodes["id"][self.storage.unshaped]),
                )
            )
        self.report_step = model.time("report_timestep") or model.pattern_step
        self._longest = min(model.time("hydraulic_timestep") or HOUR, model.pattern_step, self.report_step)
        self._rule_step = max(min(model.time("rule_timestep") or self._longest // 10, self._longest), 1)
        tank_of = {row: tank for tank, row in enumerate(self.storage.rows.tolist())}
        self._timers = [control for control in hydraulics.controls if control.node < 0]
        self._floats = [
            (control, tank_of[control.node], self.storage.volume_at(tank_of[control.node], control.value))
            for control in hydraulics.controls
            if control.node in tank_of
        ]

    def _daily_shares(self, rules: Rules, figures: Figures, log: Log) -> Floats | None:
        """The share of `alloc_ls` in each hour of the clock, unless the model table gives the pattern."""
        if not self.hydraulics.allocated.any():
            return None
        if DAILY in self.model.patterns:
            if max(self.model.patterns[DAILY], default=0) <= 0:
                log.problems.append(
                    Message("BAD_PATTERN", "The pattern “{name}” needs a multiplier above zero.", name=DAILY)
                )
            return None
        if rules.population is None:
            log.warnings.append(
                Message(
                    "PATTERN_ASSUMED",
                    "No population was entered, so alloc_ls follows the daily pattern of the smallest towns.",
                )
            )
        pattern = daily_pattern(rules, figures)
        return np.asarray(pattern / pattern.max())

    def allocated_share(self, seconds: int) -> float:
        if self._daily is not None:
            return float(self._daily[(seconds + self.model.time("start_clocktime")) % DAY // HOUR])
        return self.model.factor(DAILY, seconds) / (max(self.model.patterns.get(DAILY) or [1]) or 1)

    def steps(self, duration: int, stops: Iterable[int] = (), progress: Progress = SILENT) -> Iterator[Step]:
        """Each state from time zero to `duration`, with one at every report time and at each of `stops`."""
        hydraulics, storage = self.hydraulics, self.storage
        ends = sorted({*(int(stop) for stop in stops if 0 < stop < duration), duration})
        states, solver, allocated = hydraulics.first_states(), _WarmSolver(hydraulics), hydraulics.allocated
        volumes = storage.volumes(hydraulics.levels(0)[storage.rows])
        inflow, seconds = np.zeros(len(volumes)), 0
        while True:
            progress(seconds / max(duration, 1))
            levels = hydraulics.levels(seconds)
            margin = np.full(len(levels), 1e-9)
            if seconds:
                levels[storage.rows] = reached = storage.levels(volumes)
                margin[storage.rows] += np.abs(storage.levels(volumes + inflow) - reached)
            hydraulics.apply_schedules(states, seconds, levels, margin)
            demand = hydraulics.own_demand(seconds) + allocated * self.allocated_share(seconds)
            loading, solution = solver.state(seconds, demand, levels, states)
            net = hydraulics.system.incidence @ solution.flow[:, 0]
            inflow = net[storage.rows]
            if seconds >= duration:
                yield Step(seconds, 0, loading, solution, inflow)
                return
            next_stop = ends[bisect.bisect_right(ends, seconds)]
            length = min(self._until_event(seconds, states, volumes, inflow), next_stop - seconds)
            if self._rule_book.rules:
                served = ~hydraulics.system.is_source
                asked, head = float(demand[served].clip(min=0).sum()), solution.head[:, 0].copy()
                now = Moment(seconds, seconds, solution, states, volumes, head, net, asked)
                self._run_rules(now, seconds + length)
                length, volumes = now.seconds - seconds, now.volumes
            else:
                volumes = storage.after(volumes, inflow, length)
            yield Step(seconds, length, loading, solution, inflow)
            seconds += length

    def _until_event(self, seconds: int, states: LinkStates, volumes: Floats, inflow: Floats) -> int:
        model, clock = self.model, seconds + self.model.time("start_clocktime")
        waits: list[float] = [
            self._longest,
            model.pattern_step - (seconds + model.time("pattern_start")) % model.pattern_step,
            self.report_step - seconds % self.report_step,
            math.inf if self._daily is None else HOUR - clock % HOUR,
            self.storage.seconds_to_limit(volumes, inflow),
        ]
        for timer in self._timers:
            wait = timer.value - seconds if timer.when == "TIME" else (timer.value - clock) % DAY
            if 0 < wait < self._longest and timer.action.changes(states):
                waits.append(wait)
        for control, tank, volume in self._floats:
            approach = inflow[tank] if control.when == "ABOVE" else -inflow[tank]
            if approach > STILL_FLOW and control.action.changes(states):
                waits.append(round((volume - volumes[tank]) / inflow[tank]))
        return int(min(wait for wait in waits if wait > 0))

    def _run_rules(self, now: Moment, until: int) -> None:
        """Move the tanks on, a rule step at a time, until a rule acts."""
        storage = self.storage
        while now.seconds < until:
            now.since = now.seconds
            now.seconds = min((now.since // self._rule_step + 1) * self._rule_step, until)
            now.volumes = storage.after(now.volumes, now.outflow[storage.rows], now.seconds - now.since)
            now.head[storage.rows] = storage.levels(now.volumes)
            if self._rule_book.act(now):
                return


class _WarmSolver:
    """Starts from the last solution, and remembers the reach of the sources for the last few layouts."""

    def __init__(self, hydraulics: Hydraulics) -> None:
        self._hydraulics = hydraulics
        self._last: Solution | None = None
        self._layouts: dict[bytes, Layout] = {}
        self._banded_newton = (
            BandedNewton(hydraulics.system) if BandedNewton.suits(hydraulics.system) else None
        )

    def state(
        self, seconds: int, demand: Floats, levels: Floats, states: LinkStates
    ) -> tuple[Loading, Solution]:
        hydraulics = self._hydraulics
        try:
            return solve_with_controls(
                hydraulics, states, lambda: hydraulics.loading(demand, levels, states), self._solve
            )
        except SebekeError as error:
            cause = error.messages[0]
            raise SebekeError(
                Message(cause.code, "At {time} h: {problem}", time=clock_text(seconds), problem=cause)
            ) from error

    def _layout(self, loading: Loading) -> Layout:
        parts = (loading.closed, loading.no_backward, loading.no_forward, np.isnan(loading.setting))
        key = b"".join(part.tobytes() for part in (*parts, loading.demand < 0))
        if key not in self._layouts:
            if len(self._layouts) >= _LAYOUTS_KEPT:
                del self._layouts[next(iter(self._layouts))]
            self._layouts[key] = Layout.of(self._hydraulics.system, loading)
        return self._layouts[key]

    def _solve(self, loading: Loading) -> Solution:
        system, start, layout = self._hydraulics.system, self._last, self._layout(loading)
        loading.cut_off, solution = layout.cut_off, None
        if start is not None and self._banded_newton:
            solution = self._banded_newton.solve(loading, layout, start, _FLOW_TOLERANCE)
        if start is not None and solution is None:
            # The solver never reopens a flow control valve that starts closed.
            valves, status = system.rows("fcv"), start.status.copy()
            status[valves] = np.where(status[valves] == CLOSED, OPEN, status[valves])
            solution = newton.solve(system, loading, None, replace(start, status=status), _FLOW_TOLERANCE)
        if solution is None or not solution.converged[0]:
            solution = newton.solve(system, loading)
        self._last = solution
        return solution
