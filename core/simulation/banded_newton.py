"""A short cut for the next step of a small network, where the general solver's time is all overhead.

It takes Newton steps on a banded matrix while no link changes its status, and gives up if one would.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.linalg.lapack import dpbsv
from scipy.sparse.csgraph import reverse_cuthill_mckee

from ..base.arrays import Bools, Floats, Ints
from ..hydraulics import newton
from ..hydraulics.system import CLOSED, OPEN, Loading, Solution, System, one_way_limits

_MAX_NODES = 600
_MAX_ITERATIONS = 12
_IDLE_VELOCITY = 0.01
_MIN_PUMP_FLOW = 1e-5
_MIN_PUMP_GRADIENT = 1e-3


@dataclass
class Layout:
    """What follows from which links are closed or one-way, worked out once for each such state."""

    cut_off: Bools
    usable: Bools
    status: Ints
    one_way: Ints
    direction: Floats
    pumps: list[int]
    feeds_all: bool

    @classmethod
    def of(cls, system: System, loading: Loading) -> Layout:
        cut_off, usable = newton.cut_off_nodes(system, loading), newton.usable_links(system, loading)
        status, usable = np.where(usable, OPEN, CLOSED).astype(np.int8), usable[:, 0]
        no_backward, no_forward = one_way_limits(system, loading)
        one_way, pumps = np.flatnonzero((no_backward | no_forward) & usable), system.rows("pump")
        direction = np.where(no_forward[one_way], -1.0, 1.0)
        return cls(
            cut_off, usable, status, one_way, direction, pumps[usable[pumps]].tolist(), not cut_off.any()
        )


class BandedNewton:
    def __init__(self, system: System) -> None:
        self._system, graph = system, system.graph
        self._friction = system.friction.select(lambda column: column[:, 0])
        self._idle_gradient = self._friction(self._friction.area * _IDLE_VELOCITY)[1]
        joined = sparse.csr_matrix(
            (np.ones(len(graph.start)), (graph.start, graph.end)), shape=(graph.size,) * 2
        )
        order = reverse_cuthill_mckee(joined)
        self._free = order[~system.is_source[order]].astype(int)
        place = np.full(graph.size, -1)
        place[self._free] = np.arange(len(self._free))
        ends = place[np.stack([graph.start, graph.end])]
        low, high = np.sort(ends, axis=0)
        inner = np.flatnonzero(low >= 0)
        self._band = int((high - low)[inner].max(initial=0)) + 1
        # Each link adds to the diagonal at its free ends, and takes from the entry that joins them.
        side, link = np.nonzero(ends >= 0)
        self._cells = np.concatenate([ends[side, link] * self._band, (low * self._band + high - low)[inner]])
        self._links = np.concatenate([link, inner])
        self._signs = np.repeat([1.0, -1.0], [len(link), len(inner)])

    @staticmethod
    def suits(system: System) -> bool:
        plain = ((system.kind == "pipe") | (system.kind == "pump")).all() and system.emitter is None
        return bool(plain and system.graph.size <= _MAX_NODES and not system.is_source.all())

    def solve(self, loading: Loading, layout: Layout, last: Solution, tolerance: float) -> Solution | None:
        """None if the general solver is needed."""
        if loading.pressure_demand or not layout.feeds_all:
            return None
        system, free = self._system, self._free
        start, end, size = system.graph.start, system.graph.end, system.graph.size
        demand, flow = loading.demand[:, 0] * ~system.is_source, last.flow[:, 0] * layout.usable
        head = np.where(system.is_source, loading.level[:, 0], last.head[:, 0])
        pumps = [(row, system.pump_curves[row], loading.setting[row]) for row in layout.pumps]
        for row, curve, speed in pumps:
            flow[row] = flow[row] if flow[row] > 0 else curve.design_flow * speed
        rise = np.zeros(size)
        for iteration in range(1, _MAX_ITERATIONS + 1):
            loss, gradient = self._friction(flow)
            if iteration == 1:
                np.maximum(gradient, self._idle_gradient, out=gradient)
            for row, curve, speed in pumps:
                lift, fall = curve.lift(flow[row] / speed)
                loss[row], gradient[row] = -lift * speed**2, max(float(fall * speed), _MIN_PUMP_GRADIENT)
            conductance = layout.usable / gradient
            step = (head[start] - head[end] - loss) * conductance
            trial = flow + step
            surplus = np.bincount(end, trial, size) - np.bincount(start, trial, size) - demand
            matrix = np.bincount(self._cells, conductance[self._links] * self._signs, len(free) * self._band)
            _, rise[free], failed = dpbsv(
                matrix.reshape(-1, self._band).T, surplus[free], lower=1, overwrite_ab=1
            )
            step += (rise[start] - rise[end]) * conductance
            change = np.abs(step).max()
            if failed or not change < np.inf:
                return None
            head += rise
            flow += step
            if change <= tolerance:
                break
        else:
            return None
        stalls = any(
            flow[row] < _MIN_PUMP_FLOW or head[end[row]] - head[start[row]] > curve.shutoff * speed**2
            for row, curve, speed in pumps
        )
        if stalls or (flow[layout.one_way] * layout.direction < 0).any():
            return None
        columns = head[:, None], flow[:, None], demand[:, None]
        return Solution(
            *columns, None, layout.status, layout.cut_off, np.ones(1, dtype=bool), iteration, step[:, None]
        )
