"""The sizing problem as a search sees it: designs, and the margin each leaves to every limit."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Bools, Floats, Ints
from ..base.progress import SILENT, Progress
from ..compliance.case_solving import batch_size, in_batches, solve_cases
from ..compliance.envelope import Survey
from ..compliance.limits import MARGIN_PER_MS, Limits, max_pressure_along
from ..compliance.load_cases import LoadCases
from ..compliance.pipe_margins import Hull, PipeMargins
from ..compliance.worst import Worst
from ..hydraulics.headloss import Friction
from ..hydraulics.system import Solution
from ..hydraulics.taps import strongest_flows
from .size_options import SizeOptions

MARGIN_PER_M3S = 1000.0
"""Margins are in metres of pressure; this puts flows on a like scale."""
NO_LIMIT = 1e6
TOLERANCE = 1e-5
_UNSOLVED = -1e3
_SEARCH_RESERVE_M = 0.02
"""Kept in fires that a search found, since the check of the stored design may find one a step further on."""


@dataclass
class State:
    """A design solved in the load cases `numbers`."""

    design: Ints
    numbers: Ints
    solution: Solution
    margins: Floats
    cost: float

    @property
    def shortfall(self) -> float:
        return float(-np.minimum(self.margins.min(axis=1) + TOLERANCE, 0).sum())

    @property
    def is_feasible(self) -> bool:
        return bool(self.margins.min() >= -TOLERANCE)


@dataclass
class Audit:
    """A design solved in every load case."""

    design: Ints
    survey: Survey
    worst: Worst
    """The minimum margin of each row, before any allowance."""
    case_margins: Floats


class Problem:
    """The rows of margins are: each node's minimum pressure, each link's velocity, the maximum pressure
    at watched nodes and pipes, each filled tank's inflow, and the minimum pressure inside each watched pipe.
    `work` counts effort alike on every machine."""

    def __init__(
        self,
        cases: LoadCases,
        limits: Limits,
        size_options: SizeOptions,
        static_pressure: Floats,
        progress: Progress,
    ) -> None:
        self.cases, self.limits, self.size_options, self.progress = cases, limits, size_options, progress
        self.system = system = cases.system
        self.nodes, self.links = system.graph.size, len(system.kind)
        self.min_head = np.nan_to_num(
            system.elevation + limits.min_pressure.value, nan=-NO_LIMIT, neginf=-NO_LIMIT
        )
        self.max_velocity = np.nan_to_num(limits.max_velocity.value, nan=NO_LIMIT, posinf=NO_LIMIT)
        # Only a pump or an inflow lifts the pressure above the static one, which no diameter changes.
        lifted = len(system.rows("pump")) > 0 or bool((cases.peak.demand < 0).any())
        most = limits.max_pressure.value
        self.capped = np.flatnonzero(
            lifted & np.isfinite(most + system.elevation) & ~(static_pressure > most)
        )
        self.max_head = (system.elevation + most)[self.capped]
        self.first_capped = self.nodes + self.links
        self.low_points = _low_points(cases, limits, static_pressure + system.elevation, lifted)
        """Their heads are negated, since the grade line must pass under them."""
        self.first_tank = self.first_capped + len(self.capped) + len(self.low_points.rows)
        self.along = PipeMargins(cases, limits)
        self.first_pipe = self.first_tank + len(cases.tank_duties)
        self.rows = self.first_pipe + len(self.along)
        self.allowance = np.zeros(self.rows)
        """How far each limit is relaxed because no design can meet it."""
        self.lowest = np.zeros(self.links, dtype=int)
        """Rungs below this are known to fail."""
        self.highest = size_options.count - 1
        self.is_looped = cases.usable & ~system.graph.bridges(cases.usable, system.is_source)
        self._has_pressure_controls = any(
            c.node >= 0 and not system.is_source[c.node] for c in cases.hydraulics.controls
        )
        self.work = 0.0
        self.budget = 1.0

    def spend(self, work: float) -> None:
        """A unit is about a microsecond of an ordinary processor."""
        self.work += work
        self.progress(self.work / self.budget)

    def spend_on_solves(self, cases: int, iterations: float) -> None:
        plan = self.system.plan
        if self._has_pressure_controls:  # A case that switches one is solved again alone.
            self.work += 2000 * cases
        per_link = 0.045 if self.size_options.friction.reynolds_per_flow is not None else 0.022
        self.spend(
            350
            + iterations
            * (110 + 45 * plan.round_count + cases * (3 + per_link * self.links + 0.002 * plan.work))
        )

    def raw_margins(self, solution: Solution, friction: Friction, numbers: Ints) -> Floats:
        margins, taps = np.empty((self.rows, len(numbers))), self.cases.taps(numbers)
        np.subtract(solution.head, self.min_head[:, None], out=margins[: self.nodes])
        margins[self.nodes : self.first_capped] = (
            self.max_velocity[:, None] - np.abs(strongest_flows(solution.flow, taps)) / friction.area
        ) * MARGIN_PER_MS
        if self.first_pipe > self.first_capped:
            kinds = np.array([self.cases.cases[number].kind for number in numbers])
            headroom = np.vstack(
                [self.max_head[:, None] - solution.head[self.capped], self.headroom_in_pipes(solution)[0]]
            )
            gain = self.cases.tank_duties.margins(solution.flow) * MARGIN_PER_M3S
            margins[self.first_capped : self.first_tank] = headroom
            margins[self.first_tank : self.first_pipe] = np.where(
                kinds == self.cases.tank_duties.case[:, None], gain, NO_LIMIT
            )
        if len(self.along):
            np.minimum(
                self.along.spare(solution, friction, taps).margin, NO_LIMIT, out=margins[self.first_pipe :]
            )
        if self.cases.sites:
            margins -= [0 if self.cases.cases[number].is_planned else _SEARCH_RESERVE_M for number in numbers]
        if solution.cut_off.any():
            margins[np.isnan(margins)] = NO_LIMIT
        return margins

    def headroom_in_pipes(self, solution: Solution) -> tuple[Floats, Floats]:
        graph, links = self.system.graph, self.low_points.rows
        return self.low_points.nearest(-solution.head[graph.start[links]], -solution.head[graph.end[links]])

    def capped_link(self, row: int) -> int:
        """The pipe of a row of maximum pressure, or -1 if the row is a node's or of another kind."""
        place = row - self.first_capped - len(self.capped)
        return int(self.low_points.rows[place]) if 0 <= place < len(self.low_points.rows) else -1

    def is_of_pipe(self, row: int) -> bool:
        return self.nodes <= row < self.first_capped or row >= self.first_pipe or self.capped_link(row) >= 0

    def solve(self, designs: Ints, numbers: Ints, start: Solution | None) -> tuple[Solution, Floats]:
        """Solve each case with its column of `designs`, or all with a single column."""
        size, parts, margins = batch_size(self.system), [], []
        for first in range(0, len(numbers), size):
            columns = np.arange(first, min(first + size, len(numbers)))
            friction = self.size_options.friction_of(
                designs if designs.shape[1] == 1 else designs[:, columns]
            )
            near = start if start is None or len(numbers) <= size else start.of_cases(columns)
            solution = solve_cases(self.cases, self.cases.loading(numbers[columns]), friction, near)
            self.spend_on_solves(len(columns), solution.iterations)
            margins.append(self.raw_margins(solution, friction, numbers[columns]) + self.allowance[:, None])
            margins[-1][:, ~solution.converged] = _UNSOLVED
            parts.append(solution)
        return (parts[0], margins[0]) if len(parts) == 1 else (Solution.joined(parts), np.hstack(margins))

    def evaluate(self, design: Ints, numbers: Ints, near: State | None = None) -> State:
        design, start = self.size_options.max_of_pieces(design), None
        if near is not None:
            start = (
                near.solution
                if near.numbers is numbers
                else near.solution.of_cases(columns_of(near.numbers, numbers))
            )
        solution, margins = self.solve(design[:, None], numbers, start)
        return State(design, numbers, solution, margins, self.size_options.cost_of(design))

    def audit(self, design: Ints, numbers: Ints | None = None) -> Audit:
        """Solve every case and search for worse fires, or solve only the cases given."""
        friction = self.size_options.friction_of(design[:, None])
        survey = Survey(self.cases, self.limits, friction, self.along)
        worst, by_case = Worst.start(self.rows), dict[int, float]()

        def observe(batch: Ints, solution: Solution) -> None:
            self.spend_on_solves(len(batch), solution.iterations + 1)
            margins = self.raw_margins(solution, friction, batch)
            margins[:, ~solution.converged] = NO_LIMIT  # The check reports these cases as unchecked.
            worst.see(margins, batch)
            by_case.update(zip(batch.tolist(), (margins + self.allowance[:, None]).min(axis=0), strict=True))

        if numbers is None:
            survey.run(SILENT, observe)
        else:
            for batch in in_batches(numbers, self.system, SILENT):
                observe(batch, survey.solve(batch))
        case_margins = np.full(len(self.cases.cases), np.inf)
        case_margins[list(by_case)] = list(by_case.values())
        return Audit(design, survey, worst, case_margins)

    def is_low_pressure(self, rows: Ints) -> Bools:
        return (rows < self.nodes) | (rows >= self.first_pipe)

    def describe_row(self, row: int) -> tuple[str, str]:
        """The row's flag code and the id of its feature."""
        nodes, pipes = self.cases.network.nodes["id"], self.cases.network.pipes["id"]
        if row < self.nodes:
            return "P_LOW", nodes[row]
        if row < self.first_capped:
            return "V_HIGH", pipes[row - self.nodes]
        if (link := self.capped_link(row)) >= 0:
            return "P_HIGH", pipes[link]
        if row < self.first_tank:
            return "P_HIGH", nodes[self.capped[row - self.first_capped]]
        if row >= self.first_pipe:
            return "P_LOW", pipes[self.along.links[row - self.first_pipe]]
        code, tank = self.cases.tank_duties.describe(row - self.first_tank)
        return code, nodes[tank]


def _low_points(cases: LoadCases, limits: Limits, static_head: Floats, lifted: bool) -> Hull:
    """The points inside pipes whose maximum pressure a pump can break although the static one keeps it."""
    network, profile = cases.network, cases.profile
    start, end = network.graph.start, network.graph.end
    most = profile.axis + max_pressure_along(network, limits).value[profile.line]
    too_low = profile.pressures(static_head[start], static_head[end]) + profile.axis > most
    watched = lifted & cases.usable & (np.bincount(profile.line, too_low, len(start)) == 0)
    kept = watched[profile.line] & np.isfinite(most)
    return Hull(profile.line[kept], profile.share[kept], -most[kept])


def columns_of(known: Ints, wanted: Ints) -> Ints:
    """Where each wanted case is among the known ones, which rise; the peak hour's place if it is not."""
    place = np.searchsorted(known, wanted).clip(max=len(known) - 1)
    return np.where(known[place] == wanted, place, 0)
