"""Which pipes fill each tank, and how much of the demand each tank serves. Roles play no part in it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Bools, Floats, Ints
from ..hydraulics.controls import LinkStates
from ..hydraulics.prepare import Hydraulics
from ..hydraulics.steady import level_range
from ..hydraulics.still_water import spread_heads
from ..hydraulics.system import Loading, one_way_limits
from ..hydraulics.timetable import Timetable

_HIGHER_M = 0.01
_TRICKLE = 1e-9
_SHORTEST_RUN_H = 0.1


@dataclass
class Ports:
    """The ends of links that are at a source."""

    link: Ints
    source: Ints
    other: Ints
    inward: Floats
    """1 where the link leads to the source, and -1 where it leads away."""


class SupplyLines:
    """The network as areas, which sources and pumps divide, and the links that feed one from another.

    Each source is an area of its own. A tank is *filled* by a line without customers, or it *floats* on an
    area with customers, through which a pump or a higher source fills it.
    """

    def __init__(self, hydraulics: Hydraulics, peak: Loading, usable: Bools) -> None:
        self.hydraulics, self.network, self.usable = hydraulics, hydraulics.network, usable
        self.peak = peak
        system, self._setting = hydraulics.system, peak.setting
        graph, is_source = system.graph, system.is_source
        self.pumps = usable & (system.kind == "pump")
        self.area = graph.components(usable & ~self.pumps & ~is_source[graph.start] & ~is_source[graph.end])
        self.part = graph.parts_between(is_source, usable)
        customers = self.network.taps | ((peak.demand[:, 0] > 0) & ~is_source)
        has_customers = usable & (customers[graph.start] | customers[graph.end])
        self.dedicated = usable & (np.bincount(self.part, has_customers)[self.part] == 0)
        """The links whose water reaches no customer before it reaches a source."""
        self.lowest, self.top = level_range(hydraulics)
        self.injects = (peak.demand[:, 0] < 0) & ~is_source
        self.ports = ports = self._find_ports()
        one_way = one_way_limits(system, peak)[0][ports.link]
        self.may_enter, may_leave = (ports.inward > 0) | ~one_way, (ports.inward < 0) | ~one_way
        self.intake, supplied = self._find_intakes()
        """For each port: whether the source is meant to take water through it."""
        self.floats = self.intake & ~self.dedicated[ports.link]
        self._balances = self.floats & supplied & may_leave
        self.way = np.where(self.pumps & (self.area[graph.start] != self.area[graph.end]), 1.0, 0.0)
        """For each link between areas: 1 if it feeds the area at its end, and -1 if that at its start."""
        outlet = ~self.intake & may_leave & ~is_source[ports.other]
        self.way[ports.link[outlet]] = -ports.inward[outlet]
        self.way[ports.link[ports.inward > 0][self.pumps[ports.link[ports.inward > 0]]]] = 0
        self.way[ports.link[self.intake]] = ports.inward[self.intake]
        self.feeds = np.flatnonzero(self.way)
        ends = self.area[np.stack([graph.start, graph.end])[:, self.feeds]]
        self.giver, self.taker = np.where(self.way[self.feeds] > 0, ends, ends[::-1])
        self.timetable = Timetable(hydraulics)
        hours, self.pump_start = self.timetable.daily_runs()
        self.day_share = np.where(self.pumps, np.maximum(hours, _SHORTEST_RUN_H) / 24, 1)
        """The share of the day for which each link delivers."""

    def throttled_inflows(self) -> Bools:
        """The links on the way into a tank whose flow is timed, other than by a pump's stop."""
        timed = self.timetable.throttles(LinkStates(self.peak.closed[:, 0], self._setting))
        return np.asarray(timed & np.isin(self.part, self.part[self.ports.link[self.intake]]))

    def _find_ports(self) -> Ports:
        graph, links = self.network.graph, np.flatnonzero(self.usable)
        here, there = (
            np.append(a[links], b[links]) for a, b in ((graph.end, graph.start), (graph.start, graph.end))
        )
        at = self.network.is_source[here]
        return Ports(np.tile(links, 2)[at], here[at], there[at], np.repeat([1.0, -1.0], len(links))[at])

    def _arriving(self, levels: Floats, pumped: bool) -> Floats:
        """At each port, the head from these sources. If `pumped`, a pump's or an inflow's is infinite."""
        graph, system = self.network.graph, self.hydraulics.system
        lifting = self.pumps & (self.area[graph.start] != self.area[graph.end]) & pumped
        lifted = self.injects & pumped
        lifted[graph.end[lifting]] = True
        roots = np.where(lifted & ~system.is_source, np.inf, levels)
        head = spread_heads(system, roots, self.usable & ~self.pumps, self._setting)[self.ports.other]
        return np.where(self.may_enter, np.where(lifting[self.ports.link], np.inf, head), -np.inf)

    def sources_of(self, ports: Bools) -> Bools:
        return np.asarray(np.bincount(self.ports.source, ports, self.network.graph.size) > 0)

    def _find_intakes(self) -> tuple[Bools, Bools]:
        ports, is_source, is_tank = self.ports, self.network.is_source, self.hydraulics.is_tank
        source, dedicated = ports.source, self.dedicated[ports.link]
        brim = self.top[source] + _HIGHER_M
        overtopped = self._arriving(np.where(is_source, self.top, -np.inf), True) > brim
        supplied = self._arriving(np.where(is_source & ~is_tank, self.top, -np.inf), True) > brim
        # A source with a single line is there to supply it, even if it stands too low for that.
        in_parts = np.unique(np.column_stack([source, self.part[ports.link]]), axis=0)[:, 0]
        passes_on = np.bincount(in_parts, minlength=len(is_source)) > 1
        passes_on |= is_tank & (self.network.nodes.filled("demand_ls", 0) > 0)
        offered = self._arriving(np.where(is_source & ~passes_on, np.inf, -np.inf), False) > 0
        filled = dedicated & passes_on[source] & (overtopped | offered)
        # What a higher tank sends through the streets is a supply only if it goes on to other streets.
        relays = self.sources_of(~overtopped & (self.may_enter | (ports.inward < 0)))
        floats = ~dedicated & (is_tank & ~self.sources_of(filled))[source]
        return filled | (floats & (supplied | (overtopped & relays[source] & passes_on[source]))), supplied

    def pumps_of(self, tank: int) -> Ints:
        """The pumps that fill this tank."""
        ports, graph = self.ports, self.network.graph
        own = self.intake & (ports.source == tank)
        in_line = np.isin(self.part, self.part[ports.link[own & ~self.floats]])
        into_area = np.isin(self.area[graph.end], self.area[ports.other[own & self.floats]])
        in_line[ports.link[own]] = True
        return np.flatnonzero(self.pumps & (in_line | into_area))

    def _portions(self, flow: Floats) -> Floats:
        """How each area's need is divided among its feeds: as their flows are."""
        weight = np.maximum(flow * self.way * self.day_share, 0)[self.feeds] + _TRICKLE
        return np.asarray(weight / np.bincount(self.taker, weight)[self.taker])

    def _passed_up(self, own: Floats, giver: Ints, taker: Ints, portion: Floats) -> Floats:
        """Each area's own load, with its portions of the loads of all that it feeds."""
        total = own
        for _ in range(len(giver)):
            # A circle of feeds must not multiply the demand.
            wider = np.minimum(own + np.bincount(giver, portion * total[taker], len(own)), own.sum())
            if np.array_equal(wider, total):
                break
            total = wider
        return total

    def _loads(self, demand: Floats) -> Floats:
        return np.bincount(
            self.area, demand.clip(min=0) * (self.hydraulics.is_tank | ~self.network.is_source)
        )

    def needs(self, demand: Floats, flow: Floats) -> Floats:
        """For each node, what its area must receive to meet this demand and that of all areas beyond.

        `flow` is that of the peak hour, which shows how sources that work together share the demand.
        """
        return self._passed_up(self._loads(demand), self.giver, self.taker, self._portions(flow))[self.area]

    def shares(self, demand: Floats, flow: Floats, volumes: Floats) -> Floats:
        """For each source, the demand for which it is the last store before the customers.

        Tanks that float on one area take over what pumps and reservoirs feed it, in the ratio of their
        `volumes`.
        """
        ports, size = self.ports, self.area.max() + 1
        tank, area = np.unique(
            np.column_stack([ports.source, self.area[ports.other]])[self._balances], axis=0
        ).T
        unknown = np.bincount(area, ~(volumes[tank] > 0), size)[area] > 0
        weight = np.where(unknown, 1, volumes[tank])
        is_store, is_tank = (
            np.bincount(self.area, kind) > 0 for kind in (self.network.is_source, self.hydraulics.is_tank)
        )
        portion = self._portions(flow) * ~is_store[self.taker]
        relieved = np.isin(self.taker, area) & (self.pumps[self.feeds] | ~is_tank[self.giver])
        kept = np.bincount(self.taker, portion * ~relieved, size)
        totals = self._passed_up(
            self._loads(demand),
            np.append(self.giver, self.area[tank]),
            np.append(self.taker, area),
            np.append(portion * ~relieved, (1 - kept[area]) * weight / np.bincount(area, weight, size)[area]),
        )
        return np.where(self.network.is_source, totals[self.area], 0)

    def can_be_filled(self) -> Bools:
        """The sources whose highest level the water from others reaches, with all the pumps running."""
        system, ports = self.hydraulics.system, self.ports
        roots = np.where(system.is_source & ~self.sources_of(self.floats), self.top, -np.inf)
        head = spread_heads(system, np.where(self.injects, np.inf, roots), self.usable, self._setting)
        return self.sources_of(
            self.intake & (self.pumps[ports.link] | (head[ports.other] > self.top[ports.source]))
        )
