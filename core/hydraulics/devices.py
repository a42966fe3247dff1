"""How pumps, valves and one-way pipes behave while the solver iterates. The rules are EPANET's."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Bools, Floats, Ints
from ..base.units import FOOT
from .curves import ConstantPower, PowerCurve
from .headloss import LOCAL_LOSS, MIN_GRADIENT, Friction
from .system import ACTIVE, CLOSED, OPEN, Loading, System, one_way_limits

SHUT_GRADIENT = 1e9
"""A link that shuts during the solve keeps this resistance, so that the part behind it keeps a head."""
_HEAD_TOLERANCE = 0.0005 * FOOT
_FLOW_TOLERANCE = 1e-4 * FOOT**3
_HOLDING_CONDUCTANCE = 1e10


class Devices:
    """The status of every link in every case, and the laws of the links that are not plain pipes."""

    def __init__(
        self, system: System, loading: Loading, friction: Friction, usable: Bools, status: Ints
    ) -> None:
        self.system, self.friction, self.usable, self.status = system, friction, usable, status
        self.setting = setting = loading.setting[:, None]
        self.pumps = system.rows("pump")
        self.prvs, self.psvs, self.fcvs, self.tcvs, self.pbvs = (
            rows[~np.isnan(loading.setting[rows])]
            for rows in map(system.rows, ("prv", "psv", "fcv", "tcv", "pbv"))
        )
        self.holders = np.concatenate([self.prvs, self.psvs])
        self.held_nodes = np.concatenate([system.graph.end[self.prvs], system.graph.start[self.psvs]])
        self.held_heads = system.elevation[self.held_nodes, None] + setting[self.holders]
        self.regulators = np.concatenate([self.holders, self.fcvs])
        no_backward, no_forward = one_way_limits(system, loading)
        no_backward[self.pumps] = no_backward[self.holders] = False
        self.checks = np.flatnonzero(no_backward | no_forward)
        self.check_sign = np.where(no_forward[self.checks], -1.0, 1.0)[:, None]
        self.loss_when_shut: Floats | float = 0.0
        """Along each one-way pipe, which a fire inside it draws on from the other end."""
        if loading.taps is not None and len(self.checks):
            still, loss = np.zeros(status.shape), np.zeros(status.shape)
            loading.taps.correct(friction, still, loss, np.zeros(status.shape))
            self.loss_when_shut = loss[self.checks]
        self.switching = np.unique(np.concatenate([self.pumps, self.regulators, self.checks]))
        self.speed = np.maximum(setting[self.pumps], 1e-9)
        curves = [system.pump_curves[row] for row in self.pumps.tolist()]
        self.shutoff = np.array([curve.shutoff for curve in curves]).reshape(-1, 1) * self.speed**2
        self.design_flow = np.array([curve.design_flow for curve in curves]).reshape(-1, 1) * self.speed
        self.powered = self.pumps[
            np.array([isinstance(curve, ConstantPower) for curve in curves], dtype=bool)
        ]
        # Curves of the commonest form are worked out together.
        fitted = [curve for curve in curves if isinstance(curve, PowerCurve)]
        self._is_fitted = np.array([isinstance(curve, PowerCurve) for curve in curves], dtype=bool)
        terms = np.array([(curve.shutoff, curve.r, curve.exponent, 0) for curve in fitted]).reshape(-1, 4)
        self._fitted = PowerCurve(*terms.T[:, :, None])

    def start_afresh(self, flow: Floats) -> None:
        self.status[self.regulators] = ACTIVE
        flow[self.pumps] = self.design_flow

    def apply_laws(self, flow: Floats, loss: Floats, gradient: Floats) -> None:
        """Replace the pipe law's loss and gradient in the rows of other links."""
        if len(self.pumps):
            relative = flow[self.pumps] / self.speed
            lift, fall = np.empty_like(relative), np.empty_like(relative)
            lift[self._is_fitted], fall[self._is_fitted] = self._fitted.lift(relative[self._is_fitted])
            for i in np.flatnonzero(~self._is_fitted).tolist():
                lift[i], fall[i] = self.system.pump_curves[self.pumps[i]].lift(relative[i])
            loss[self.pumps], gradient[self.pumps] = (
                -lift * self.speed**2,
                np.maximum(fall * self.speed, 1e-3),
            )
        if len(self.tcvs):
            diameter_squared = self.friction.area[self.tcvs] * 4 / np.pi
            secant = LOCAL_LOSS * self.setting[self.tcvs] / diameter_squared**2 * np.abs(flow[self.tcvs])
            loss[self.tcvs], gradient[self.tcvs] = (
                secant * flow[self.tcvs],
                np.maximum(2 * secant, MIN_GRADIENT),
            )
        if len(self.pbvs):
            breaking = (np.abs(loss[self.pbvs]) <= self.setting[self.pbvs]) & (self.setting[self.pbvs] > 0)
            loss[self.pbvs] = np.where(breaking, self.setting[self.pbvs], loss[self.pbvs])
            gradient[self.pbvs] = np.where(breaking, MIN_GRADIENT, gradient[self.pbvs])
        for row, curve in self.system.loss_curves.items():
            size, slope = curve.at(np.abs(flow[row]))
            loss[row], gradient[row] = size * np.sign(flow[row]), np.maximum(slope, MIN_GRADIENT)
        if len(self.switching):
            rows = self.switching
            throttled = self.status[rows] != OPEN
            target = np.zeros((len(flow), 1))
            target[self.fcvs] = self.setting[self.fcvs]
            excess = flow[rows] - target[rows] * (self.status[rows] == ACTIVE)
            loss[rows] = np.where(throttled, SHUT_GRADIENT * excess, loss[rows])
            gradient[rows] = np.where(throttled, SHUT_GRADIENT, gradient[rows])

    @property
    def holding(self) -> Bools:
        return np.asarray((self.status[self.holders] == ACTIVE) & self.usable[self.holders])

    def hold_pressures(self, head: Floats, grounding: Floats, surplus: Floats) -> None:
        """Tie each node that an active valve regulates to the valve's setting."""
        tie = self.holding * _HOLDING_CONDUCTANCE
        np.add.at(grounding, self.held_nodes, tie)
        np.add.at(surplus, self.held_nodes, tie * (self.held_heads - head[self.held_nodes]))

    def holder_corrections(self, surplus: Floats) -> Floats:
        """The change in each active valve's flow that balances the node it regulates."""
        sign = np.repeat([-1.0, 1.0], [len(self.prvs), len(self.psvs)])[:, None]
        return np.asarray(sign * surplus[self.held_nodes] * self.holding)

    def limit_step(self, flow: Floats, step: Floats) -> None:
        """A constant-power pump has no lift at zero flow, so its flow may only approach it."""
        if len(self.powered):
            running = (self.status[self.powered] == OPEN) & self.usable[self.powered]
            step[self.powered] = np.where(
                running, np.maximum(step[self.powered], -0.7 * flow[self.powered]), step[self.powered]
            )

    def _set(self, rows: Ints, status: Ints, cases: Bools) -> Bools:
        differs = (status != self.status[rows]) & self.usable[rows] & cases
        self.status[rows] = np.where(differs, status, self.status[rows])
        return np.asarray(differs.any(axis=0))

    def _ends(self, rows: Ints, head: Floats) -> tuple[Floats, Floats]:
        return head[self.system.graph.start[rows]], head[self.system.graph.end[rows]]

    def _open_loss(self, rows: Ints, flow: Floats) -> Floats:
        local = self.friction.local
        return np.zeros((len(rows), 1)) if local is None else local[rows] * flow[rows] ** 2

    def review_pressure_valves(self, head: Floats, flow: Floats, cases: Bools) -> Bools:
        """Switch reducing and sustaining valves in the given cases; return the cases that changed."""
        rows = self.holders
        if not len(rows):
            return cases & False
        up, down = self._ends(rows, head)
        # A sustaining valve is a reducing valve seen in a mirror: heads negated and its ends exchanged.
        mirrored = (np.arange(len(rows)) >= len(self.prvs))[:, None]
        free, held = np.where(mirrored, -down, up), np.where(mirrored, -up, down)
        target = np.where(mirrored, -self.held_heads, self.held_heads)
        status, backwards = self.status[rows], flow[rows] < -_FLOW_TOLERANCE
        from_active = np.where(free - self._open_loss(rows, flow) < target - _HEAD_TOLERANCE, OPEN, ACTIVE)
        from_open = np.where(held >= target + _HEAD_TOLERANCE, ACTIVE, OPEN)
        from_closed = np.select(
            [
                (free >= target + _HEAD_TOLERANCE) & (held < target - _HEAD_TOLERANCE),
                (free < target + _HEAD_TOLERANCE) & (free > held + _HEAD_TOLERANCE),
            ],
            [ACTIVE, OPEN],
            CLOSED,
        )
        new = np.select(
            [status == CLOSED, backwards, status == ACTIVE], [from_closed, CLOSED, from_active], from_open
        )
        return self._set(rows, new, cases)

    def review_others(self, head: Floats, flow: Floats, cases: Bools) -> Bools:
        """Switch one-way pipes, pumps and flow control valves in the given cases."""
        changed = cases & False
        if len(self.fcvs):
            rows = self.fcvs
            up, down = self._ends(rows, head)
            status = self.status[rows]
            starved = (up - down < self._open_loss(rows, flow) * (status == ACTIVE) - _HEAD_TOLERANCE) | (
                flow[rows] < -_FLOW_TOLERANCE
            )
            new = np.select(
                [status == CLOSED, starved, flow[rows] >= self.setting[rows]], [CLOSED, OPEN, ACTIVE], status
            )
            changed |= self._set(rows, new, cases)
        if len(self.checks):
            rows = self.checks
            up, down = self._ends(rows, head)
            drop, status = (up - down - self.loss_when_shut) * self.check_sign, self.status[rows]
            shuts = (drop < -_HEAD_TOLERANCE) | (flow[rows] * self.check_sign < -_FLOW_TOLERANCE)
            opens = (status == CLOSED) & (drop > _HEAD_TOLERANCE)
            changed |= self._set(rows, np.select([shuts, opens], [CLOSED, OPEN], status), cases)
        if len(self.pumps):
            rows = self.pumps
            up, down = self._ends(rows, head)
            was_closed = self.status[rows] == CLOSED
            too_high = down - up > self.shutoff + _HEAD_TOLERANCE
            # Near zero flow the head is too ill-defined to stop a running pump; its flow tells.
            stalls = np.where(
                was_closed,
                too_high,
                (flow[rows] < -_FLOW_TOLERANCE) | (too_high & (flow[rows] > 0.01 * self.design_flow)),
            )
            changed |= self._set(rows, np.where(stalls, CLOSED, OPEN), cases)
            flow[rows] = np.where(was_closed & (self.status[rows] == OPEN), self.design_flow, flow[rows])
        return changed
