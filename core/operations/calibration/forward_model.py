"""Running the model with trial values, and carrying its sensitivities through time."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace

import numpy as np
from scipy import sparse

from ...base.arrays import Floats, Ints
from ...base.dates import HOUR
from ...hydraulics import newton
from ...hydraulics.prepare import Hydraulics, link_friction
from ...hydraulics.steady import solve_at_start
from ...hydraulics.system import OPEN
from ...simulation.extended_period import Simulation, Step
from ...standards.rules import Rules
from ...tables.outcome import Log
from ..measurements.sensors import Sensor
from .gradients import Response, respond
from .observations import Observations
from .parameters import Unknown

_NUDGE = 1e-5
_POLISH_M3S = 1e-5
_NEAR_M = 5e-3
_STILL_M_S = 1e-9

LEAK_PATTERNS = ("steady", "pressure", "demand")
"""Through time a loss may be steady, follow the pressure as a hole does, or the demand as a customer does."""
LeakWatcher = Callable[[Ints, Floats], None]
"""Takes some observations, and their change (columns) for a leak of 1 L/s of each pattern, by node (rows).
"""


@dataclass
class Adjusted(Hydraulics):
    """The network under trial demands, and the levels and demands that were measured."""

    factor: float = 1.0
    leak: Callable[[int], Floats] | None = None
    start_levels: dict[int, float] = field(default_factory=dict)
    given_levels: list[Sensor] = field(default_factory=list)
    given_demands: list[Sensor] = field(default_factory=list)

    @property
    def allocated(self) -> Floats:
        return super().allocated * self.factor

    def fixed_demand(self, seconds: int) -> Floats:
        """What the demand factor leaves alone: inflows, open hydrants and a trial leak."""
        flows = np.minimum(self.demands.flow, 0) * self._factors(seconds)[self.demands.pattern]
        demand = np.bincount(self.demands.node, flows, self.system.graph.size).astype(float)
        demand += self.leak(seconds) if self.leak else 0
        for sensor in self.given_demands:
            now = np.abs(sensor.seconds - seconds) < 1
            demand[sensor.row] += sensor.values[now].mean() / 1000 if now.any() else 0
        return np.asarray(demand)

    def own_demand(self, seconds: int) -> Floats:
        flows = np.maximum(self.demands.flow, 0) * self._factors(seconds)[self.demands.pattern]
        return np.bincount(
            self.demands.node, flows * self.factor, self.system.graph.size
        ) + self.fixed_demand(seconds)

    def levels(self, seconds: int) -> Floats:
        levels = super().levels(seconds)
        for row, level in self.start_levels.items():
            levels[row] = level
        for sensor in self.given_levels:
            timed = sensor.seconds[-1] > sensor.seconds[0]
            levels[sensor.row] = (
                np.interp(seconds, sensor.seconds, sensor.values) if timed else sensor.values.mean()
            )
        return levels


class ForwardModel:
    """Predicts the observations for values x of the unknowns.

    A `leak` is x L/s at a node, named by its pattern.
    """

    def __init__(
        self, hydraulics: Hydraulics, rules: Rules, log: Log, timed: bool, roughness: Floats
    ) -> None:
        self.network, self._base, self._roughness = hydraulics.network, hydraulics.system, roughness
        self.hydraulics = Adjusted(self.network, self._base, hydraulics.demands, hydraulics.controls)
        self.simulation = Simulation(self.hydraulics, rules, log) if timed else None
        self.tanks = self.simulation.storage.rows if self.simulation else np.zeros(0, dtype=int)
        self._of_tanks = self._base.incidence[self.tanks].T.toarray()
        self.leak_patterns = LEAK_PATTERNS if timed else LEAK_PATTERNS[:1]
        self._unadjusted = hydraulics
        self._mean_demand = float(np.mean([self._total_demand(hour * HOUR) for hour in range(24)]))
        self._usual_pressure: Floats | None = None

    def _total_demand(self, seconds: int) -> float:
        share = (
            self.simulation.allocated_share(seconds)
            if self.simulation and self._unadjusted.allocated.any()
            else 1
        )
        return float(
            self._unadjusted.own_demand(seconds).clip(min=0).sum() + self._unadjusted.allocated.sum() * share
        )

    def _rhythm(self, seconds: int) -> float:
        return self._total_demand(seconds) / self._mean_demand if self._mean_demand else 0

    def _leak_sizes(self, step: Step) -> Floats:
        """What a leak of 1 L/s of each pattern (rows) draws now at each node, in m³/s."""
        pressure = np.nan_to_num(step.solution.head[:, 0] - self._base.elevation).clip(min=0)
        if self._usual_pressure is None:
            self._usual_pressure = np.maximum(pressure, 1)
        sizes = np.ones((len(self.leak_patterns), len(pressure)))
        if self.simulation:
            sizes[1] = (pressure / self._usual_pressure) ** self._base.emitter_exponent
            sizes[2] = self._rhythm(step.seconds)
        return np.asarray(sizes * ~step.solution.cut_off[:, 0] / 1000)

    def _add_leak(self, leak: Unknown, flow: float) -> None:
        here = (np.arange(self._base.graph.size) == leak.rows[0]) * flow / 1000
        if leak.name == "pressure" and self._usual_pressure is not None:
            emitter = here.clip(min=0) / self._usual_pressure**self._base.emitter_exponent
            emitter += 0 if self._base.emitter is None else self._base.emitter
            self.hydraulics.system = self.hydraulics.system.variant(emitter=emitter)
        else:
            self.hydraulics.leak = lambda seconds: here * (
                self._rhythm(seconds) if leak.name == "demand" else 1
            )

    def link_values(self, unknowns: list[Unknown], x: Floats) -> tuple[Floats, Floats]:
        """Every link's roughness, and the factor on its local loss."""
        values = {"roughness": self._roughness.copy(), "local": np.ones(len(self._roughness))}
        for unknown, step in zip(unknowns, x, strict=True):
            if unknown.kind in values:
                values[unknown.kind][unknown.rows] *= np.exp(step)
        return values["roughness"], values["local"]

    def steps(self, seen: Observations, unknowns: list[Unknown], x: Floats) -> Iterator[Step]:
        hydraulics = self.hydraulics
        roughness, local = self.link_values(unknowns, x)
        friction = link_friction(self.network, roughness=roughness[:, None])
        if friction.local is not None:
            friction.local = friction.local * local[:, None]
        hydraulics.system = self._base.variant(friction=friction)
        hydraulics.given_levels, hydraulics.given_demands = seen.levels, seen.demands
        hydraulics.factor, hydraulics.leak, hydraulics.start_levels = 1.0, None, {}
        for unknown, step in zip(unknowns, x, strict=True):
            if unknown.kind == "demand":
                hydraulics.factor = unknown.value(step)
            elif unknown.kind == "level":
                hydraulics.start_levels[int(unknown.rows[0])] = unknown.value(step)
            elif unknown.kind == "leak":
                self._add_leak(unknown, step)
        if self.simulation is None:
            yield Step(0, 0, *solve_at_start(hydraulics), np.zeros(0))
        else:
            # A hydrant is open only at the times of its readings.
            times = np.unique(np.concatenate([seen.seconds, *(s.seconds for s in seen.demands)])).round()
            yield from self.simulation.steps(
                int(seen.seconds.max()), [*times, *(times + 1)] if seen.demands else ()
            )

    def run(
        self, seen: Observations, unknowns: list[Unknown], x: Floats, watch: LeakWatcher | None = None
    ) -> tuple[Floats, Floats]:
        """The values predicted, NaN at a node that is cut off, and their derivatives by x."""
        count, sensors = len(unknowns), len(seen.sensors)
        nudged = link_friction(
            self.network, roughness=self.link_values(unknowns, x)[0][:, None] * (1 + _NUDGE)
        )
        members = {kind: _membership(unknowns, kind, len(self._roughness)) for kind in ("roughness", "local")}
        of_heads = np.hstack([seen.of_heads.toarray(), np.zeros((self._base.graph.size, len(self.tanks)))])
        of_flows = np.hstack([seen.of_flows.toarray(), self._of_tanks])
        tank_of = {row: tank for tank, row in enumerate(self.tanks.tolist())}
        gauged = np.array([tank_of[s.row] if s.quantity == "level" else -1 for s in seen.sensors])
        # How each tank's level (columns) has come to depend on each unknown, and on a leak at each node.
        carried = np.zeros(
            (count + (self._base.graph.size * len(self.leak_patterns) if watch else 0), len(self.tanks))
        )
        for i, unknown in enumerate(unknowns):
            if unknown.kind == "level":
                carried[i, tank_of[int(unknown.rows[0])]] = 1
        predicted, jacobian = np.full(len(seen.value), np.nan), np.zeros((len(seen.value), count))
        rise_before = None
        for step in self.steps(seen, unknowns, x):
            solution, system = step.solution, self.hydraulics.system
            rise, per_flow = self._rise(step)
            if rise_before is not None and len(self.tanks):
                self._cross_event(carried, step, rise_before, rise)
            rise_before = rise
            now = np.flatnonzero(
                (seen.seconds >= step.seconds) & (seen.seconds < step.seconds + max(step.length, 1))
            )
            if not len(now) and not len(self.tanks):
                continue
            if solution.factors is None:  # The simulation's quick steps keep none.
                solution = newton.solve(system, step.loading, None, solution, _POLISH_M3S)
            response = respond(system, solution, of_heads, of_flows)
            flow, is_open = solution.flow, solution.status == OPEN
            by_roughness = (
                replace(nudged, local=system.friction.local)(flow)[0] - system.friction(flow)[0]
            ) / _NUDGE
            slopes = members["roughness"] @ (response.to_loss * by_roughness * is_open)
            if system.friction.local is not None:
                slopes += members["local"] @ (
                    response.to_loss * system.friction.local * flow * np.abs(flow) * is_open
                )
            self._add_demands(slopes, unknowns, response, step)
            if watch:
                slopes = np.vstack([slopes, *(self._leak_sizes(step)[:, :, None] * response.to_demand)])
            slopes += carried @ response.to_level[self.tanks]
            drift = slopes[:, sensors:] * per_flow
            if len(now):
                column = seen.sensor[now]
                shown = seen.of_heads.T @ solution.head[:, 0] + seen.of_flows.T @ flow[:, 0] - seen.datum
                predicted[now], found = shown[column], slopes[:, column]
                at_tank = gauged[column] >= 0
                tanks, wait = gauged[column][at_tank], seen.seconds[now][at_tank] - step.seconds
                predicted[now[at_tank]] += rise[tanks] * wait
                found[:, at_tank] += drift[:, tanks] * wait
                jacobian[now] = found[:count].T
                if watch:
                    watch(now, found[count:])
            carried += drift * step.length
        return predicted, jacobian

    def _add_demands(self, slopes: Floats, unknowns: list[Unknown], response: Response, step: Step) -> None:
        """Fill in the rows of the demand factor and of a leak."""
        solution = step.solution
        for i, unknown in enumerate(unknowns):
            if unknown.kind == "demand":
                asked = step.loading.demand[:, 0]
                met = np.divide(solution.draw[:, 0], asked, out=np.zeros(len(asked)), where=asked != 0)
                slopes[i] = (met * (asked - self.hydraulics.fixed_demand(step.seconds))) @ response.to_demand
            elif unknown.kind == "leak":
                node = unknown.rows[0]
                slopes[i] = (
                    response.to_demand[node]
                    * self._leak_sizes(step)[self.leak_patterns.index(unknown.name), node]
                )

    def _rise(self, step: Step) -> tuple[Floats, Floats]:
        """How fast each tank's level rises, in m/s, and how much faster for each m³/s more."""
        if self.simulation is None or not len(self.tanks):
            return np.zeros(0), np.zeros(0)
        storage, level = self.simulation.storage, step.loading.level[self.tanks, 0]
        below = np.clip(level, storage.low + _NEAR_M, storage.high) - _NEAR_M
        per_flow = _NEAR_M / np.maximum(storage.volumes(below + _NEAR_M) - storage.volumes(below), 1e-9)
        per_flow *= ~((level >= storage.high - 1e-6) & (step.tank_inflow > 0))
        return step.tank_inflow * per_flow, per_flow

    def _cross_event(self, carried: Floats, step: Step, before: Floats, after: Floats) -> None:
        """A tank that reaches a switching level sooner starts every tank's new trend sooner."""
        nodes, level = self.network.nodes, step.loading.level[:, 0]
        for tank, row in enumerate(self.tanks.tolist()):
            marks = [nodes["min_lvl_m"][row], nodes["max_lvl_m"][row]]
            marks += [control.value for control in self.hydraulics.controls if control.node == row]
            reached = np.abs(np.array(marks) - level[row]).min() <= 1.5 * abs(before[tank])
            if reached and abs(before[tank]) > _STILL_M_S:
                carried += np.outer(carried[:, tank] / before[tank], after - before)
                return


def _membership(unknowns: list[Unknown], kind: str, links: int) -> sparse.csr_matrix:
    rows = [unknown.rows if unknown.kind == kind else unknown.rows[:0] for unknown in unknowns]
    bounds = np.cumsum([0, *map(len, rows)])
    columns = np.concatenate([np.zeros(0, dtype=int), *rows])
    return sparse.csr_matrix((np.ones(len(columns)), columns, bounds), shape=(len(unknowns), links))
