"""The Newton gradient method (Todini and Pilati), and linear theory on the same equations."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Bools, Floats
from ..base.progress import SILENT, Progress
from .devices import SHUT_GRADIENT, Devices
from .headloss import Friction
from .outflows import Outflow
from .system import ACTIVE, CLOSED, OPEN, Loading, Solution, System, find_cut_off, one_way_limits

FLOW_TOLERANCE = 1e-7
"""A case has converged when no flow changes by more than this, in m³/s."""
_MAX_ITERATIONS = 300
_STARTING_VELOCITY = 0.3
_EAGER_ITERATIONS = 10
_PATIENT_FROM = 25
_FORCED_FLOW = 2e-6
"""More than this through a shut link means that the part behind it has no other supply."""


def solve(
    system: System,
    loading: Loading,
    friction: Friction | None = None,
    start: Solution | None = None,
    tolerance: float = FLOW_TOLERANCE,
    linear_theory: bool = False,
    progress: Progress = SILENT,
) -> Solution:
    """Solve every case of the loading. `friction` may give each case its own diameters.

    `start` is a solution to begin from. If it has one case and the same `friction`, the first step reuses its
    factors.
    """
    friction = friction or system.friction
    while True:
        run = _Run(system, loading, friction, start, linear_theory)
        with np.errstate(all="ignore"):
            solution = run.iterate(tolerance, progress)
        rows = run.devices.switching
        forced = (
            (solution.status[rows] == CLOSED)
            & (np.abs(solution.flow[rows]) > _FORCED_FLOW)
            & solution.converged
        )
        if not forced.any():
            solution.flow[rows] *= solution.status[rows] != CLOSED
            run.reject_overrun_valves(solution)
            return solution
        closed = np.broadcast_to(loading.closed, solution.flow.shape).copy()
        closed[rows] |= forced
        loading, start = loading.changed(closed=closed), None


def cut_off_nodes(system: System, loading: Loading) -> Bools:
    if loading.cut_off is None:
        demand = loading.demand.min(axis=1)
        loading.cut_off = np.column_stack(
            [find_cut_off(system, loading, closed, demand) for closed in loading.closed.T]
        )
    return loading.cut_off


def usable_links(system: System, loading: Loading) -> Bools:
    cut_off, graph = cut_off_nodes(system, loading), system.graph
    blocked = np.logical_and(*one_way_limits(system, loading))[:, None]
    return np.asarray(~(loading.closed | blocked | cut_off[graph.start] | cut_off[graph.end]))


class _Run:
    def __init__(
        self,
        system: System,
        loading: Loading,
        friction: Friction,
        start: Solution | None,
        linear_theory: bool,
    ) -> None:
        self.system, self.friction, self.linear_theory = system, friction, linear_theory
        self.cut_off = cut_off_nodes(system, loading)
        self.usable = usable_links(system, loading)
        self.all_usable = bool(self.usable.all())
        parts = (loading.demand, loading.level, self.usable, friction.r, friction.area)
        cases = max(part.shape[1] for part in parts)
        self.node_shape, link_shape = (system.graph.size, cases), (len(system.kind), cases)
        is_source = system.is_source[:, None]
        served = ~(self.cut_off | is_source)
        self.demand = loading.demand * served
        self.is_cold = start is None
        self.first_factors = (
            start if start is not None and start.friction is friction and start.flow.shape[1] == 1 else None
        )
        status = np.full(link_shape, OPEN, dtype=np.int8)
        self.devices = Devices(system, loading, friction, self.usable, status)
        self.flow = np.zeros(link_shape)
        self.head = np.full(self.node_shape, loading.level.max(initial=0), dtype=float)
        self.devices.start_afresh(self.flow)
        if start is not None:
            pumps, rows = self.devices.pumps, self.devices.switching
            self.flow[:] = start.flow
            self.head[:] = np.where(np.isnan(start.head), self.head, start.head)
            known = (
                start.status[rows] != np.where(np.isin(rows, self.devices.regulators), -1, ACTIVE)[:, None]
            )
            status[rows] = np.where(known, start.status[rows], OPEN)
            idle = self.flow[pumps] <= 0
            status[pumps], self.flow[pumps] = OPEN, np.where(idle, self.devices.design_flow, self.flow[pumps])
        self.head = np.where(is_source, loading.level, self.head)
        self.flow *= self.usable
        self.taps = taps = loading.taps
        self.taps_are_new = taps is not None and start is not None and start.friction is friction
        if taps is not None and self.taps_are_new:
            # As a first guess, each end of the pipe brings a part of the withdrawal, the nearer end more.
            np.add.at(self.flow, (taps.link, taps.column), (1 - taps.share) * taps.flow)
            self.flow *= self.usable

        self.emitters = self.consumers = None
        elevation = np.nan_to_num(system.elevation)[:, None]
        if system.emitter is not None:
            coefficient = np.broadcast_to(system.emitter[:, None] * served, self.node_shape)
            self.emitters = Outflow.emitters(
                coefficient, elevation, system.emitter_exponent, system.emitter_backflow
            )
        if law := loading.pressure_demand:
            wanted = np.broadcast_to(
                np.maximum(self.demand, 0) * ~np.isnan(system.elevation)[:, None], self.node_shape
            )
            span = np.maximum(law.full_at - law.none_at, 1e-2)[:, None]
            self.consumers = Outflow(
                wanted, elevation + law.none_at[:, None], span, law.exponent, 0, 1, np.ones(self.node_shape)
            )
            self.demand = self.demand - wanted
        self.outflows = [outflow for outflow in (self.emitters, self.consumers) if outflow]
        self.needs_grounding = bool(self.outflows or len(self.devices.holders) or self.cut_off.any())
        if self.needs_grounding or len(self.devices.switching) or not self.all_usable:
            self.first_factors = None

    def iterate(self, tolerance: float, progress: Progress) -> Solution:
        devices, cases = self.devices, self.flow.shape[1]
        every_case = np.ones(cases, dtype=bool)
        limit = _MAX_ITERATIONS * (5 if self.linear_theory else 1)
        for iteration in range(1, limit + 1):
            progress(1 - 0.8**iteration)
            change = self._step(iteration)
            failed = ~np.isfinite(change)
            if failed.any():
                self.flow[:, failed], self.head[:, failed] = 0, 0
            is_guess = iteration == 1 and (self.is_cold or self.first_factors is not None)
            converged = (change <= tolerance) & (not is_guess)
            if len(devices.switching):
                settled = change <= max(tolerance, 1e-6)
                switched = devices.review_pressure_valves(
                    self.head, self.flow, settled | (iteration < _PATIENT_FROM)
                )
                eager = iteration <= _EAGER_ITERATIONS and iteration % 2 == 0
                switched |= devices.review_others(
                    self.head, self.flow, every_case if eager else settled & ~switched
                )
                converged &= ~switched
            if converged.all():
                break
        draw = self.demand + self.consumers.flow if self.consumers else self.demand
        head = np.where(self.cut_off, np.nan, self.head) if self.cut_off.any() else self.head
        status = (
            devices.status
            if self.all_usable
            else np.where(self.usable, devices.status, CLOSED).astype(np.int8)
        )
        emitted = self.emitters.flow if self.emitters else None
        solution = Solution(
            head, self.flow, draw, emitted, status, self.cut_off, converged, iteration, self.step
        )
        solution.friction, solution.factors, solution.conductance = (
            self.friction,
            self.factors,
            self.conductance,
        )
        return solution

    def _linearise_links(self, iteration: int) -> tuple[Floats, Floats]:
        flow, friction = self.flow, self.friction
        loss, gradient = friction(flow)
        if self.taps is not None:
            self.taps.correct(friction, flow, loss, gradient)
            if iteration == 1 and self.taps_are_new:
                link, column, graph = self.taps.link, self.taps.column, self.system.graph
                loss[link, column] = self.head[graph.start[link], column] - self.head[graph.end[link], column]
        if iteration == 1 and self.is_cold:
            # Starting from still water and a linear law makes no false flow round loops.
            typical = np.broadcast_to(friction.area * _STARTING_VELOCITY, flow.shape)
            gradient = friction(typical)[0] / typical
        elif self.linear_theory:
            # h = (r·|Q|ⁿ⁻¹)·Q, with the mean of the old and new flows, which is half a step.
            gradient = np.where(flow == 0, gradient, loss / flow) * 2
        elif iteration <= 2 and not self.is_cold:
            # A pipe that stood still would otherwise look like a short circuit to a new load.
            np.maximum(gradient, self._idle_gradient(), out=gradient)
        self.devices.apply_laws(flow, loss, gradient)
        return loss, gradient

    def _idle_gradient(self) -> Floats:
        return self.friction(self.friction.area * 0.01)[1]

    def _step(self, iteration: int) -> Floats:
        """One Newton step on the changes of head, which keeps continuity exact.

        Returns each case's largest change.
        """
        system, devices, flow, head = self.system, self.devices, self.flow, self.head
        start, end = system.graph.start, system.graph.end
        reused = self.first_factors if iteration == 1 else None
        loss, gradient = self._linearise_links(iteration)
        conductance = (
            reused.conductance
            if reused and reused.conductance is not None
            else np.reciprocal(gradient, out=gradient)
        )
        if not self.all_usable:
            conductance *= self.usable
        step = head.take(start, axis=0)
        step -= head.take(end, axis=0)
        step -= loss
        step *= conductance
        if len(devices.holders):
            step[devices.holders] *= ~devices.holding
        surplus = system.incidence @ (flow + step)
        surplus -= self.demand

        grounding = (
            np.broadcast_to(self.cut_off, self.node_shape).astype(float) if self.needs_grounding else None
        )
        laws = [outflow.linearise(head, iteration > 1) for outflow in self.outflows]
        if grounding is not None:
            for outflow, (shift, slope) in zip(self.outflows, laws, strict=True):
                surplus -= outflow.flow + shift
                grounding += slope
            devices.hold_pressures(head, grounding, surplus)
        self.factors = (
            reused.factors if reused and reused.factors else system.plan.factorise(conductance, grounding)
        )
        self.conductance = conductance
        rise = self.factors.solve(surplus)
        head += rise
        drop = rise.take(start, axis=0)
        drop -= rise.take(end, axis=0)
        drop *= conductance
        step += drop

        # Steps shorten late in the run, which ends the swinging that kinks in curves can cause.
        relaxation = 1.0 if iteration < _PATIENT_FROM or iteration % 3 == 0 else 0.5
        change = np.zeros(flow.shape[1])
        outflows_next = []
        for outflow, (shift, slope) in zip(self.outflows, laws, strict=True):
            wanted = shift + slope * rise
            outflows_next.append(outflow.flow + wanted)
            change = np.maximum(change, np.abs(wanted).max(axis=0))
            outflow.advance(wanted * relaxation, 0.5 if iteration < _EAGER_ITERATIONS else 0.2)
            # A node held at a bound may have to leave it at the new heads.
            pressure = (head - outflow.base) / outflow.span
            leaving = ((outflow.share >= outflow.most) & (pressure < 1 - 1e-9)) | (
                (outflow.share <= outflow.least) & (pressure > 1e-9)
            )
            change = np.maximum(change, (leaving * (slope == 0) * outflow.scale).max(axis=0))
        if len(devices.holders):
            step[devices.holders] += devices.holder_corrections(
                system.incidence @ (flow + step) - self.demand - sum(outflows_next)
            )
        change = np.maximum(change, np.maximum(step.max(axis=0, initial=0), -step.min(axis=0, initial=0)))
        devices.limit_step(flow, step)
        flow += step if relaxation == 1 else step * relaxation
        self.step = step
        return np.asarray(change)

    def reject_overrun_valves(self, solution: Solution) -> None:
        """A flow control valve that must pass more than its setting has no steady state."""
        rows = self.devices.fcvs
        excess = (solution.flow[rows] - self.devices.setting[rows]) * (solution.status[rows] == ACTIVE)
        overrun = np.abs(excess) > 2000 / SHUT_GRADIENT
        solution.converged &= ~overrun.any(axis=0)
        solution.unrest[rows] = np.where(overrun, np.inf, solution.unrest[rows])
