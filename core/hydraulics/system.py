"""What the solvers work on: the fixed hydraulic system, its loading, and the solution."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ..base.arrays import Bools, Floats, Ints, Objects
from ..network.graph import Graph
from .curves import Polyline, PumpCurve
from .elimination import Elimination, Factors
from .headloss import Friction
from .taps import Taps

CLOSED, OPEN, ACTIVE = range(3)
"""A link's status in a solution. Only a regulating valve can be active."""


@dataclass
class System:
    """Arrays have a row for each node or link. SI throughout."""

    graph: Graph
    is_source: Bools
    elevation: Floats
    kind: Objects
    friction: Friction
    """In one column. A valve's is its local loss when fully open."""
    is_check_valve: Bools
    pump_curves: dict[int, PumpCurve] = field(default_factory=dict)
    loss_curves: dict[int, Polyline] = field(default_factory=dict)
    emitter: Floats | None = None
    emitter_exponent: float = 0.5
    emitter_backflow: bool = True

    @cached_property
    def plan(self) -> Elimination:
        return Elimination(self.graph, ~self.is_source)

    @cached_property
    def incidence(self) -> Any:
        """Times the link flows, gives what flows into each node."""
        links = np.arange(len(self.kind))
        ends = np.concatenate([self.graph.end, self.graph.start])
        signs = np.repeat([1.0, -1.0], len(links))
        return sparse.csr_matrix((signs, (ends, np.tile(links, 2))), shape=(self.graph.size, len(links)))

    @cached_property
    def _rows_by_kind(self) -> dict[str, Ints]:
        special = np.flatnonzero(self.kind != "pipe")
        return {
            kind: special[self.kind[special] == kind]
            for kind in ("pump", "prv", "psv", "fcv", "tcv", "pbv", "gpv")
        }

    def rows(self, kind: str) -> Ints:
        return self._rows_by_kind[kind]

    def variant(self, **changes: Any) -> System:
        """The same graph with other laws, sharing the work done on it."""
        other = replace(self, **changes)
        other.__dict__.update(plan=self.plan, incidence=self.incidence)
        return other


@dataclass
class PressureDemand:
    """A node gets nothing at `none_at`, all of its demand from `full_at`, and a power law between."""

    none_at: Floats
    full_at: Floats
    exponent: float = 0.5


@dataclass
class Loading:
    """The state that the system is solved in.

    Two-dimensional arrays have a column for each case, or one for all.
    """

    demand: Floats
    level: Floats
    """The head of each source, and zero elsewhere."""
    closed: Bools
    setting: Floats
    """For each link: a pump's speed, or a valve's setting. NaN leaves a valve fully open."""
    no_backward: Bools
    no_forward: Bools
    cut_off: Bools | None = None
    """Found by the solver unless the caller knows it."""
    pressure_demand: PressureDemand | None = None
    taps: Taps | None = None

    def changed(self, **changes: Any) -> Loading:
        keeps_reach = not {"closed", "setting", "no_backward", "no_forward"} & set(changes)
        return replace(self, **({"cut_off": self.cut_off if keeps_reach else None} | changes))


@dataclass
class Solution:
    """A column for each case. Values of a case that did not converge mean nothing."""

    head: Floats
    flow: Floats
    draw: Floats
    """The demand met at each node, without its emitter."""
    emitted: Floats | None
    status: Ints
    cut_off: Bools
    converged: Bools
    iterations: int
    unrest: Floats
    """Each link's last change of flow, which shows where a case failed to settle."""
    friction: Friction | None = None
    factors: Factors | None = None
    conductance: Floats | None = None

    @classmethod
    def joined(cls, parts: list[Solution]) -> Solution:
        def join(name: str) -> Floats:
            columns = [getattr(part, name) for part in parts]
            return np.hstack(
                [np.broadcast_to(c, (len(c), len(p.converged))) for c, p in zip(columns, parts, strict=True)]
            )

        emitted = None if parts[0].emitted is None else join("emitted")
        converged = np.concatenate([part.converged for part in parts])
        return cls(
            join("head"),
            join("flow"),
            join("draw"),
            emitted,
            join("status"),
            join("cut_off"),
            converged,
            parts[0].iterations,
            join("unrest"),
        )

    def of_cases(self, cases: Ints) -> Solution:
        def pick(values: Floats) -> Floats:
            return values if values.shape[1] == 1 else values.take(cases, axis=1)

        return Solution(
            pick(self.head),
            pick(self.flow),
            pick(self.draw),
            None if self.emitted is None else pick(self.emitted),
            pick(self.status),
            pick(self.cut_off),
            self.converged[cases if len(self.converged) > 1 else [0]],
            self.iterations,
            pick(self.unrest),
        )


def one_way_limits(system: System, loading: Loading) -> tuple[Bools, Bools]:
    """The links that pass no water backwards, and none forwards."""
    no_backward = loading.no_backward | system.is_check_valve
    no_backward[system.rows("pump")] = True
    for kind in ("prv", "psv"):
        no_backward[system.rows(kind)] |= ~np.isnan(loading.setting[system.rows(kind)])
    return no_backward, loading.no_forward


def find_cut_off(system: System, loading: Loading, closed: Bools, demand: Floats) -> Bools:
    """The nodes that water cannot reach in one case."""
    graph = system.graph
    no_backward, no_forward = one_way_limits(system, loading)
    forward, backward = ~closed & ~no_forward, ~closed & ~no_backward
    if (forward == backward).all():
        return ~graph.reached(system.is_source, forward)

    def reach(roots: Bools, ahead: Bools, back: Bools) -> Bools:
        tail = np.concatenate([graph.start[ahead], graph.end[back], np.full(int(roots.sum()), graph.size)])
        head = np.concatenate([graph.end[ahead], graph.start[back], np.flatnonzero(roots)])
        matrix = sparse.csr_matrix((np.ones(len(tail)), (tail, head)), shape=(graph.size + 1,) * 2)
        found = np.zeros(graph.size + 1, dtype=bool)
        found[csgraph.breadth_first_order(matrix, graph.size, return_predecessors=False)] = True
        return found[:-1]

    fed = reach(system.is_source, forward, backward)
    if (demand[~fed] < 0).any():  # An inflow supplies too, if what it brings has somewhere to go.
        fed = reach(system.is_source | ((demand < 0) & reach(fed, backward, forward)), forward, backward)
    return ~fed
