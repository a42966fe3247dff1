"""The load cases that a network must stand (§1.3.2.5.2)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ..base.arrays import Bools, Floats, Ints
from ..base.messages import Message
from ..hydraulics import newton
from ..hydraulics.controls import DAY
from ..hydraulics.headloss import Friction
from ..hydraulics.prepare import Hydraulics
from ..hydraulics.steady import level_range, solve_with_controls
from ..hydraulics.system import Loading, Solution, find_cut_off, one_way_limits
from ..network.fields import CARRIER_ROLES
from ..standards.rules import Rules
from .limits import fire_flows_ls
from .maximum_day import maximum_day

FAILURE_SETS = ("none", "loop_closing", "all")


@dataclass
class CaseOptions:
    fire: bool = True
    failures: str = "none"
    storeys: int | None = None
    """For pipes without their own; None means three or more."""


@dataclass
class Case:
    """How a case differs from the peak hour."""

    kind: str
    """`peak`, `mains`, `stage`, `max_day`, `minute`, `fire` or `failure`."""
    subject: int = -1
    """The stage, the minute, the node on fire or the pipe that is out."""
    fire_demands: list[tuple[int, float]] = field(default_factory=list)
    closed: Ints | None = None
    demand: Floats | None = None
    level: Floats | None = None
    cut_off: Ints | None = None
    """The nodes without water, if they may differ from the peak hour's."""


class LoadCases:
    """The peak hour, which is case 0, with tanks at their lowest level; and the cases added to it."""

    def __init__(self, hydraulics: Hydraulics, rules: Rules, friction: Friction | None = None) -> None:
        self.hydraulics, self.rules = hydraulics, rules
        self.network, self.system = hydraulics.network, hydraulics.system
        seconds, states, model = hydraulics.peak_time(), hydraulics.first_states(), self.network.model
        levels, clock = level_range(hydraulics)[0], model.time("start_clocktime")
        timers = [
            (c.value - clock) % DAY if c.when == "CLOCKTIME" else c.value
            for c in hydraulics.controls
            if c.node < 0
        ]
        for time in sorted({0, seconds, *(int(time) for time in timers if time < seconds)}):
            hydraulics.apply_schedules(states, time, levels)
        self.caveats: list[Message] = []
        """What these cases leave out."""
        if model.rules:
            self.caveats.append(
                Message(
                    "RULES_IDLE",
                    "The model's rule-based controls do not act in these load cases. Run an extended-period "
                    "simulation to see their effect.",
                )
            )
        demand = hydraulics.own_demand(seconds) + hydraulics.allocated
        self.peak, self.peak_solution = solve_with_controls(
            hydraulics,
            states,
            lambda: hydraulics.loading(demand, levels, states, tank_limits=False).changed(
                pressure_demand=None
            ),
            lambda loading: newton.solve(self.system, loading, friction),
        )
        self.cut_off = self.peak_solution.cut_off[:, 0]
        self.usable = newton.usable_links(self.system, self.peak)[:, 0]
        self.cases = [Case("peak")]
        self.filled_tanks = np.zeros(0, dtype=int)
        """The tanks that transmission mains must keep full on the maximum day."""

    def __len__(self) -> int:
        return len(self.cases)

    def of_kind(self, *kinds: str) -> Ints:
        return np.array([number for number, case in enumerate(self.cases) if case.kind in kinds], dtype=int)

    def loading(self, numbers: Sequence[int] | Ints) -> Loading:
        cases, peak = [self.cases[number] for number in numbers], self.peak

        def columns(base: Floats, needed: bool) -> Floats:
            return np.repeat(base, len(cases), axis=1) if needed else base

        demand = columns(peak.demand, True)
        level = columns(peak.level, any(case.level is not None for case in cases))
        closed = columns(peak.closed, any(case.closed is not None for case in cases))
        cut_off = columns(self.cut_off[:, None], any(case.cut_off is not None for case in cases))
        for column, case in enumerate(cases):
            if case.demand is not None:
                demand[:, column] = case.demand
            for node, flow in case.fire_demands:
                demand[node, column] += flow
            if case.level is not None:
                level[:, column] = case.level
            if case.closed is not None:
                closed[case.closed, column] = True
            if case.cut_off is not None:
                cut_off[case.cut_off, column] = True
        return peak.changed(demand=demand, level=level, closed=closed, cut_off=cut_off)

    def describe(self, number: int) -> Message:
        case = self.cases[number]
        if case.kind == "fire":
            return Message("CASE", "a fire at {node}", node=self.network.nodes["id"][case.subject])
        if case.kind == "failure":
            return Message(
                "CASE",
                "the peak hour with {pipe} out of service",
                pipe=self.network.pipes["id"][case.subject],
            )
        if case.kind == "stage":
            return Message("CASE", "construction stage {stage}", stage=case.subject)
        if case.kind == "minute":
            return Message("CASE", "the demand at {hours:g} h", hours=round(case.subject / 60, 2))
        if case.kind == "mains":
            return Message("CASE", "the peak hour with the mains alone")
        return (
            Message("CASE", "the maximum day") if case.kind == "max_day" else Message("CASE", "the peak hour")
        )

    def code(self, number: int) -> str:
        """The case in a few characters that do not depend on the language, such as `fire:J12`."""
        case = self.cases[number]
        ids = {"fire": self.network.nodes["id"], "failure": self.network.pipes["id"]}.get(case.kind)
        subject = ids[case.subject] if ids is not None else case.subject
        return f"{case.kind}:{subject}" if case.subject >= 0 else case.kind

    def add_all(self, options: CaseOptions) -> None:
        self.add_regulation_cases()
        if options.fire and self.rules.has("fire_ls") and not np.isnan(self.rules["fire_ls"]):
            self.add_fires(fire_flows_ls(self.network, self.rules, options.storeys))
        self.add_failures(self.failure_set(options.failures, self.peak_solution))

    def _without(self, links: Ints) -> Bools:
        closed = self.peak.closed[:, 0].copy()
        closed[links] = True
        return find_cut_off(self.system, self.peak, closed, self.peak.demand[:, 0])

    def add_regulation_cases(self) -> None:
        pipes, demand = self.network.pipes, self.peak.demand[:, 0]
        minor = self.network.is_pipe & pipes.among("role", ("secondary", "service")) & self.usable
        if (
            self.rules.has("check_mains_alone")
            and minor.any()
            and (self.network.is_pipe & self.usable & ~minor).any()
        ):
            links = np.flatnonzero(minor)
            dry = self._without(links)
            joins = self.system.graph.shortest_forest(
                ~dry, pipes["length_m"], self.usable, self.network.is_one_way
            ).root
            moved = np.bincount(joins[joins >= 0], demand[joins >= 0], len(demand))
            self.cases.append(Case("mains", closed=links, demand=moved, cut_off=np.flatnonzero(dry)))
        if self.rules.has("check_stages"):
            # A pipe without a stage is there from the start.
            stage = pipes.filled("stage", min(np.nanmin(pipes["stage"], initial=1), 1))
            for built in np.unique(stage)[:-1]:
                links = np.flatnonzero(stage > built)
                self.cases.append(
                    Case("stage", int(built), closed=links, cut_off=np.flatnonzero(self._without(links)))
                )
        if day := maximum_day(self.hydraulics, self.rules, self.peak, self.usable):
            self.filled_tanks = day.filled_tanks
            self.cases.append(Case("max_day", demand=day.demand, level=day.level))
        self._add_other_peaks()

    def _add_other_peaks(self) -> None:
        """Demands that do not follow the main pattern peak at another time."""
        hydraulics, model = self.hydraulics, self.network.model
        times, peak = set(), hydraulics.peak_time()
        for name in filter(None, hydraulics.demands.patterns):
            factors = [
                model.factor(name, step * model.pattern_step) for step in range(len(model.patterns[name]))
            ]
            if factors and max(factors) > model.factor(name, peak):
                times.add(int(np.argmax(factors)) * model.pattern_step)
        for seconds in sorted(times):
            self.cases.append(
                Case("minute", seconds // 60, demand=hydraulics.own_demand(seconds) + hydraulics.allocated)
            )

    def fire_nodes(self) -> Ints:
        """In each separate system: its hydrants or, if it has none, every junction of its streets."""
        network, graph = self.network, self.network.graph
        system, wet = graph.components(self.usable), ~network.is_source & ~self.cut_off
        streets = graph.touched(network.serves & (network.pipes["role"] != "service"))
        places = np.zeros(graph.size, dtype=bool)
        for kind in (network.nodes["kind"] == "hydrant", streets, graph.degree() == 1):
            places |= kind & wet & (np.bincount(system, places)[system] == 0)
        return np.flatnonzero(places)

    def add_fires(self, pipe_flows_ls: Floats, others: bool = True, nodes: Ints | None = None) -> None:
        """One fire at a time. The rule set's other fires are taken at the end of the nearest trunk."""
        graph, pipes = self.system.graph, self.network.pipes
        # A hydrant on a lead of its own has the fire of the street that the lead joins.
        lead = pipes["role"] == "service"
        street = graph.shortest_forest(graph.touched(~lead), pipes["length_m"], lead).root
        flow = (
            np.where(
                street >= 0,
                graph.greatest_around(pipe_flows_ls * ~lead, 0)[street],
                graph.greatest_around(pipe_flows_ls, 0),
            )
            / 1000
        )
        carrier = pipes.among("role", CARRIER_ROLES) & self.usable
        trunk_end = graph.touched(carrier & (pipes["role"] == "trunk")) & graph.touched(
            ~carrier & self.usable
        )
        inlet = graph.shortest_forest(
            trunk_end | self.system.is_source,
            pipes["length_m"],
            self.usable & ~carrier,
            self.network.is_one_way,
        ).root
        count = self.rules.get("fires", 1) - 1 if others else 0
        nodes = self.fire_nodes() if nodes is None else nodes
        if count > 0 and self.system.is_source[inlet[nodes]].any():
            self.caveats.append(
                Message(
                    "NO_TRUNK",
                    "The rule set has {count:g} simultaneous {count:fire|fires}. Where a source has no "
                    "trunk main, the flow of the other fires is taken at the source and loads no pipe.",
                    count=count + 1,
                )
            )
        for node in nodes.tolist():
            fire_demands = [(node, float(flow[node]))]
            if count > 0 and inlet[node] >= 0:
                fire_demands.append((int(inlet[node]), count * float(max(flow[inlet[node]], flow[node]))))
            self.cases.append(Case("fire", node, fire_demands))

    def sole_feeds(self, pipes_only: bool = True) -> dict[int, Ints]:
        """The pipes whose loss cuts nodes off, with those nodes."""
        graph, tried = self.system.graph, self.usable & (self.network.is_pipe | (not pipes_only))
        if np.logical_or(*one_way_limits(self.system, self.peak)).any():
            losses = {
                link: np.flatnonzero(self._without(np.array([link])) & ~self.cut_off)
                for link in np.flatnonzero(tried).tolist()
            }
            return {link: nodes for link, nodes in losses.items() if len(nodes)}
        bridges = graph.bridges(self.usable, self.system.is_source) & tried
        forest = graph.shortest_forest(self.system.is_source, np.ones(len(bridges)), self.usable)
        order, sizes = forest.depth_first_order(), forest.totals(np.ones(graph.size)).astype(int)
        return {
            int(forest.link[node]): order[place : place + sizes[node]]
            for place, node in enumerate(order.tolist())
            if forest.link[node] >= 0 and bridges[forest.link[node]]
        }

    def failure_set(self, which: str, solution: Solution) -> Ints:
        """The pipes to take out in turn. Loop-closing pipes enter a node that is fed from two sides."""
        if which == "none":
            return np.zeros(0, dtype=int)
        chosen = self.usable & self.network.is_pipe
        chosen[list(self.sole_feeds())] = False
        if which == "loop_closing":
            graph, head = self.system.graph, solution.head[:, 0]
            lower = np.where(head[graph.start] >= head[graph.end], graph.end, graph.start)
            chosen &= np.bincount(lower[self.usable], minlength=graph.size)[lower] > 1
        return np.flatnonzero(chosen)

    def add_failures(self, links: Ints, cut_off: dict[int, Ints] | None = None) -> None:
        known = {case.subject for case in self.cases if case.kind == "failure"}
        for link in links.tolist():
            if link not in known:
                self.cases.append(
                    Case("failure", link, closed=np.array([link]), cut_off=(cut_off or {}).get(link))
                )
