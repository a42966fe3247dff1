"""The load cases that a network must stand (§1.3.2.5.2)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..base.arrays import Bools, Floats, Ints
from ..base.messages import Message, listed
from ..hydraulics import newton
from ..hydraulics.controls import DAY
from ..hydraulics.headloss import Friction
from ..hydraulics.prepare import Hydraulics
from ..hydraulics.steady import level_range, solve_with_controls
from ..hydraulics.system import Loading, Solution, find_cut_off, one_way_limits
from ..hydraulics.taps import Taps
from ..hydraulics.timetable import TimedState
from ..network.fields import CARRIER_ROLES
from ..network.pipe_profile import Profile, pipe_profile
from ..standards.rules import Rules
from .fire_sites import Fire, FireSites, node_flows
from .limits import fire_flows_ls
from .maximum_day import maximum_day, tank_duties
from .supply_lines import SupplyLines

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
    """`peak`, `mains`, `stage`, `max_day`, `minute`, `stopped`, `fire` or `failure`."""
    subject: int = -1
    """The stage, the minute, the node of the first fire or the pipe that is out."""
    fires: tuple[Fire, ...] = ()
    is_planned: bool = True
    """False for fires that a search came upon, which need not be solved for another design."""
    closed: Ints | None = None
    demand: Floats | None = None
    level: Floats | None = None
    cut_off: Ints | None = None
    """The nodes without water, if they may differ from the peak hour's."""


class LoadCases:
    """The peak hour, which is case 0, with tanks at their lowest level; and the cases added to it."""

    def __init__(
        self,
        hydraulics: Hydraulics,
        rules: Rules,
        friction: Friction | None = None,
        state: TimedState | None = None,
    ) -> None:
        self.hydraulics, self.rules, self.state = hydraulics, rules, state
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
        if state:
            seconds, states = state.busiest, state.states.copy()
        self._states = states.copy()
        self.caveats: list[Message] = []
        """What these cases leave out."""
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
        self.supply = SupplyLines(hydraulics, self.peak, self.usable)
        self.tank_duties = tank_duties(
            self.supply, rules, self.peak.demand[:, 0], self.peak_solution.flow[:, 0], friction
        )

        self.sites: FireSites | None = None
        """Where fires can burn, unless only chosen nodes do."""
        self.site_cases = np.zeros(0, dtype=int)
        self.other_fires = 0.0
        """How many more burn at the same time as each."""
        self._fire_numbers: dict[tuple[Fire, ...], int] = {}
        self._trunk_ends: tuple[Ints, Floats] | None = None
        self._planned = [0]
        self._listed = 1
        self._fire_plan: tuple[Floats, bool] | None = None

    def __len__(self) -> int:
        return len(self.planned)

    @property
    def planned(self) -> Ints:
        self._planned += [n for n in range(self._listed, len(self.cases)) if self.cases[n].is_planned]
        self._listed = len(self.cases)
        return np.array(self._planned)

    @cached_property
    def profile(self) -> Profile:
        return pipe_profile(self.network, self.rules)

    @cached_property
    def other_states(self) -> list[TimedState]:
        """A pump that only fills a tank may rest: no customer's pressure depends on it."""
        supply = self.supply
        if self.state:
            return []
        return supply.timetable.other_states(self._states, supply.pumps & supply.dedicated)

    def changed_in(self, state: TimedState) -> Bools:
        now, then = self._states, state.states
        same = np.isclose(now.setting, then.setting, rtol=1e-9, atol=0, equal_nan=True)
        return np.asarray((now.closed != then.closed) | ~same)

    def under(self, state: TimedState) -> LoadCases:
        """The same fires and failures, and the maximum day, with the links in another state."""
        other = LoadCases(self.hydraulics, self.rules, state=state)
        other._add_maximum_day()
        if self._fire_plan:
            other.add_fires(*self._fire_plan)
        else:
            for fires in (self.cases[number].fires for number in self.of_kind("fire")):
                if not any(other.cut_off[other._node_of(fire)] for fire in fires):
                    other.fire_case(fires, True)
        if failing := [self.cases[number].subject for number in self.of_kind("failure")]:
            other.add_failures(np.intersect1d(failing, other.failure_set("all", other.peak_solution)))
        return other

    @property
    def burns_in_pairs(self) -> bool:
        return self.other_fires > 0 and self._trunk_ends is None

    def of_kind(self, *kinds: str) -> Ints:
        """Among the planned cases."""
        return np.array([n for n in self.planned.tolist() if self.cases[n].kind in kinds], dtype=int)

    def taps(self, numbers: Sequence[int] | Ints) -> Taps | None:
        """The fires that burn inside pipes."""
        found = [
            (fire.link, column, fire.share, fire.flow)
            for column, number in enumerate(numbers)
            for fire in self._withdrawals(self.cases[number])
            if fire.node < 0
        ]
        if not found:
            return None
        link, column, share, flow = map(np.array, zip(*found, strict=True))
        return Taps(link, column, share, flow, self.cut_off[self.system.graph.end[link]])

    def _node_of(self, fire: Fire) -> int:
        """Where the solver takes the fire's flow as a demand."""
        if fire.node >= 0:
            return fire.node
        end = self.system.graph.end[fire.link]
        return int(self.system.graph.start[fire.link] if self.cut_off[end] else end)

    def _withdrawals(self, case: Case) -> tuple[Fire, ...]:
        """With more than two fires, all the others burn where the second does."""
        if not case.fires or not self.other_fires:
            return case.fires
        first = case.fires[0]
        if self._trunk_ends is None:
            if self.other_fires == 1:
                return case.fires
            return first, *(fire._replace(flow=fire.flow * self.other_fires) for fire in case.fires[1:])
        inlets, flows = self._trunk_ends
        inlet = int(inlets[self._node_of(first)])
        return (first, Fire(self.other_fires * max(flows[inlet], first.flow), inlet))[: 1 + (inlet >= 0)]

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
            for fire in self._withdrawals(case):
                demand[self._node_of(fire), column] += fire.flow
            if case.level is not None:
                level[:, column] = case.level
            if case.closed is not None:
                closed[case.closed, column] = True
            if case.cut_off is not None:
                cut_off[case.cut_off, column] = True
        return peak.changed(
            demand=demand, level=level, closed=closed, cut_off=cut_off, taps=self.taps(numbers)
        )

    def place_of(self, fire: Fire) -> Message | str:
        if fire.node >= 0:
            return str(self.network.nodes["id"][fire.node])
        return self.point_of(fire.link, fire.share)

    def point_of(self, link: int, share: float) -> Message:
        pipes, graph = self.network.pipes, self.system.graph
        if min(share, 1 - share) * pipes["length_m"][link] < 0.5:
            end = self.network.nodes["id"][graph.start[link] if share < 0.5 else graph.end[link]]
            return Message("PLACE", "{pipe} (a step from {node})", pipe=pipes["id"][link], node=end)
        return Message(
            "PLACE",
            "{pipe} ({distance:.0f} m from {node})",
            pipe=pipes["id"][link],
            distance=share * pipes["length_m"][link],
            node=self.network.nodes["id"][self.system.graph.start[link]],
        )

    def describe(self, number: int) -> Message:
        case = self.cases[number]
        if case.kind == "fire":
            places = [self.place_of(fire) for fire in case.fires]
            if len(places) == 2:
                return Message("CASE", "fires at {first} and {second}", first=places[0], second=places[1])
            if len(places) > 2:
                return Message("CASE", "fires at {nodes}", nodes=listed(places))
            return Message("CASE", "a fire at {node}", node=places[0])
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
        if case.kind == "stopped" and case.closed is not None:
            stopped = listed(self.network.pipes["id"][case.closed])
            return Message("CASE", "the peak hour with {features} stopped or closed", features=stopped)
        if case.kind == "mains":
            return Message("CASE", "the peak hour with the mains alone")
        return (
            Message("CASE", "the maximum day") if case.kind == "max_day" else Message("CASE", "the peak hour")
        )

    def code(self, number: int) -> str:
        """The case in a few characters that do not depend on the language, such as `fire:J12+P3@40`."""
        case, nodes, pipes = self.cases[number], self.network.nodes, self.network.pipes
        if case.kind == "fire":
            return "fire:" + "+".join(
                nodes["id"][fire.node]
                if fire.node >= 0
                else f"{pipes['id'][fire.link]}@{fire.share * pipes['length_m'][fire.link]:.0f}"
                for fire in case.fires
            )
        subject = pipes["id"][case.subject] if case.kind == "failure" else case.subject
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
        minor = self.network.is_pipe & np.isin(self.network.role, ("secondary", "service")) & self.usable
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
        self._add_maximum_day()
        self._add_other_peaks()
        self._add_stops()

    def _add_maximum_day(self) -> None:
        if day := maximum_day(self.supply, self.rules, self.peak.demand[:, 0]):
            self.cases.append(Case("max_day", demand=day.demand, level=day.level))

    def _add_stops(self) -> None:
        """So that sizing does not count on a pump that rests. The review checks each state in full."""
        for state in self.other_states:
            links = np.flatnonzero(self.changed_in(state))
            if state.states.closed[links].all() and state.busiest == self.hydraulics.peak_time():
                dry = np.flatnonzero(self._without(links))
                self.cases.append(Case("stopped", closed=links, cut_off=dry))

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

    def fire_case(self, fires: tuple[Fire, ...], is_planned: bool = False) -> int:
        """The number of the case with these fires, which is added if it is new."""
        number = self._fire_numbers.setdefault(fires, len(self.cases))
        if number == len(self.cases):
            self.cases.append(Case("fire", fires[0].node, fires, is_planned))
        return number

    def add_fires_at(self, nodes: Ints, pipe_flows_ls: Floats, together: bool = False) -> None:
        """A case for each of these nodes, burning alone or with all the others."""
        flows = node_flows(self.network, pipe_flows_ls)
        fires = [Fire(float(flows[node]), node) for node in nodes.tolist()]
        for fire in fires:
            self.fire_case((fire, *(other for other in fires if together and other != fire)), True)

    def add_fires(self, pipe_flows_ls: Floats, others: bool = True) -> None:
        """A fire at each site. The survey searches the streets between them, and the pairs."""
        self._fire_plan = pipe_flows_ls, others
        self.sites = FireSites(self.network, self.rules, self.usable, self.cut_off, pipe_flows_ls)
        self.site_cases = np.array([self.fire_case((fire,), True) for fire in self.sites.fires], dtype=int)
        self.other_fires = max(self.rules.get("fires", 1) - 1, 0) if others else 0
        if self.other_fires and self.rules.has("other_fires_at_trunk_end"):
            self._take_others_at_trunk_ends(self.sites, node_flows(self.network, pipe_flows_ls))

    def _take_others_at_trunk_ends(self, sites: FireSites, flows: Floats) -> None:
        graph, pipes = self.system.graph, self.network.pipes
        carrier = np.isin(self.network.role, CARRIER_ROLES) & self.usable
        trunk_end = graph.touched(carrier & (self.network.role == "trunk")) & graph.touched(
            ~carrier & self.usable
        )
        inlet = graph.shortest_forest(
            trunk_end | self.system.is_source,
            pipes["length_m"],
            self.usable & ~carrier,
            self.network.is_one_way,
        ).root
        self._trunk_ends = inlet, flows
        if self.system.is_source[inlet[[self._node_of(fire) for fire in sites.fires]]].any():
            self.caveats.append(
                Message(
                    "NO_TRUNK",
                    "The rule set has {count:g} simultaneous {count:fire|fires}. Where a source has no "
                    "trunk main, the flow of the other fires is taken at the source and loads no pipe.",
                    count=self.other_fires + 1,
                )
            )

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
