"""Splitting a network into pressure zones: boosters for what is too high, then valves from the top down."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ...base.arrays import Bools, Floats, Ints
from ...base.messages import Message, SebekeError
from ...compliance.limits import PRESSURE_ROUNDING_M, fire_flows_ls
from ...hydraulics.prepare import prepare
from ...hydraulics.steady import level_range
from ...network.assemble import refresh_sizes
from ...network.network import Network
from ...network.pipe_profile import pipe_profile
from ...standards.materials import materials
from ...standards.overrides import Figures
from ...standards.rules import Rules
from ...standards.supply import planning_figures
from ...tables.outcome import Finding, Log
from .boundary import (
    UNCUTTABLE,
    Hillside,
    Split,
    cutting_prices,
    even_head,
    high_ground,
    max_drop,
    split,
    zone_head,
)
from .boundary_devices import (
    Site,
    best_site,
    with_device,
    with_express_main,
    with_low_legs_marked,
    with_rise_marked,
    with_shut_valve,
    with_turning_points,
)
from .existing import Standing
from .mains import lead_mains
from .relief import Relief

_MAX_SPLITS = 500
_SECONDARY_DETOUR = 3.0
"""A path of secondaries, which would have to become mains, counts as this much longer."""
_VALVE_VELOCITY_MS = 2.0
_MIN_BOOSTER_LS = 0.5
_DEPTH_ALLOWANCE_M = 0.5
"""On a terrain, a pipe may lie deeper once it is sized, and a chamber lies lower than its junction."""


@dataclass
class Zoner:
    """Changes `network` in place where it can, and replaces it where it adds features.

    Rows keep their places.
    """

    network: Network
    rules: Rules
    figures: Figures
    inlets: int = 1
    storeys: int | None = None
    may_boost: bool = True
    closures: list[int] = field(default_factory=list)
    """The nodes that are the shut valves."""
    valves: list[int] = field(default_factory=list)
    boosters: dict[int, tuple[float, float]] = field(default_factory=dict)
    """Each with its duty: L/s and metres."""
    express_mains: list[int] = field(default_factory=list)
    _turning_points: list[str] = field(default_factory=list)
    _suction_heads: dict[int, float] = field(default_factory=dict)
    _running_heads: dict[int, float] = field(default_factory=dict)

    def run(self, log: Log) -> Standing:
        self._check(log)
        relief = Relief(self.rules)
        standing = Standing.of(self.network, self.rules, relief)
        if not self.is_wanted(standing):
            return standing
        # A hill or a valley within one pipe gets a node, so that it can be in another zone than the ends.
        self.network, self._turning_points = with_turning_points(
            standing, self.rules, self.figures["transit_pressure_m"], self.figures["zone_loss_m"]
        )
        standing = Standing.of(self.network, self.rules, relief)
        if self.network.is_dead_leg.any():
            self.network, names = with_low_legs_marked(standing, self.rules, self.figures["zone_loss_m"])
            self._turning_points += names
            standing = Standing.of(self.network, self.rules, relief)
        stages = [(self._too_high, self._boost)] * self.may_boost + [(self._too_low, self._reduce)]
        for find, fix in stages:
            settled: set[int] = set()
            for _ in range(_MAX_SPLITS):
                log.progress(1 - 0.9 ** (len(self.valves) + len(self.boosters)))
                wanting = find(standing) & ~standing.inlets & (standing.zone > 0)
                wanting[list(settled)] = False
                if not wanting.any():
                    break
                zone = standing.zone == standing.zone[wanting].min()
                if not fix(standing, zone, settled):
                    settled.update(np.flatnonzero(zone).tolist())
                standing = Standing.of(self.network, self.rules, relief)
        self._report_turning_points(log)
        if self.valves or self.closures or self.boosters:
            lead_mains(self.network)
            self._size_valves(standing)
            self._report(log)
        return standing

    def is_wanted(self, standing: Standing) -> bool:
        wanting = self._too_low(standing) | (self._too_high(standing) & self.may_boost)
        return bool((wanting & ~standing.inlets & (standing.zone > 0)).any())

    def _report_turning_points(self, log: Log) -> None:
        least = self.figures["transit_pressure_m"]
        in_transit = Message(
            "NODE_ADDED",
            "This node was added at a high point, so that the water passes it with a pressure of {least:g} "
            "m. That is too little for customers: if there are any here, empty its p_min_m.",
            least=least,
        )
        added = Message("NODE_ADDED", "This node was added at a high or a low point of its pipe.")
        has_own_limit, index = self.network.nodes.has("p_min_m"), self.network.node_index
        log.findings.extend(
            Finding("nodes", name, "repair", in_transit if has_own_limit[index[name]] else added)
            for name in self._turning_points
        )

    def _check(self, log: Log) -> None:
        self.rules.require_population()
        prepare(self.network, log, np.ones(len(self.network.pipes), dtype=bool))
        if not (self.network.nodes.has("elev_m") & ~self.network.is_source).any():
            raise SebekeError(
                Message(
                    "NO_ELEVATION",
                    "No node has an elevation, so no pressure limit can be checked. Give a terrain model, Z "
                    "values, or the field elev_m or ground_m.",
                )
            )
        if not self._max_drop >= 1:
            raise SebekeError(
                Message(
                    "NO_RANGE",
                    "Pressure zones need a maximum pressure that is more than {gap:g} m above the minimum. "
                    "Enter both limits, or allow less loss in a zone.",
                    gap=self.figures["zone_loss_m"] + self.figures["zone_margin_m"] + 1,
                )
            )

    @property
    def _min_pressure(self) -> float:
        return self.rules.get("min_pressure_m", 0)

    @property
    def _max_drop(self) -> float:
        return max_drop(self.rules, self.figures)

    def _hillside(self, standing: Standing, zone: Bools, settled: set[int]) -> Hillside:
        graph, pipes = self.network.graph, self.network.pipes
        need, top = standing.need.copy(), standing.top + PRESSURE_ROUNDING_M
        top -= _DEPTH_ALLOWANCE_M * (self.network.terrain is not None)
        need[list(self._suction_heads)], top[list(settled)] = list(self._suction_heads.values()), np.inf
        price = cutting_prices(self.network)
        links, head = standing.within & zone[graph.start], float(standing.static[zone].max())
        return Hillside(graph, zone, links, pipes["length_m"], price, zone & standing.inlets, head, need, top)

    def _lowest_heads(self, standing: Standing) -> Floats:
        """The best that each node's zone is fed with when tanks are low and boosters are at their duty."""
        supply = np.where(self.network.is_source, level_range(standing.hydraulics)[0], standing.static)
        supply[list(self._running_heads)] = list(self._running_heads.values())
        heads = np.full(standing.zone.max() + 1, np.nan)
        np.fmax.at(heads, standing.zone[standing.inlets], supply[standing.inlets])
        return np.asarray(heads[standing.zone])

    def _too_high(self, standing: Standing) -> Bools:
        short = standing.need + self.figures["zone_margin_m"] > self._lowest_heads(standing)
        short[list(self._suction_heads)] = False
        return np.asarray(short & standing.served)

    def _too_low(self, standing: Standing) -> Bools:
        """Against the zone's highest source, which rules once the lower tanks are full and shut."""
        heads = np.full(standing.zone.max() + 1, np.nan)
        np.fmax.at(heads, standing.zone, standing.static)
        return np.asarray(heads[standing.zone] > standing.top + PRESSURE_ROUNDING_M)

    def _boost(self, standing: Standing, zone: Bools, settled: set[int]) -> bool:
        """Give the high ground of a zone its own pumps. False if there is no place for a boundary."""
        side, loss = self._hillside(standing, zone, settled), self.figures["zone_loss_m"]
        graph, supply = side.graph, float(self._lowest_heads(standing)[zone][0])
        tight = zone & ~side.inlets & standing.served & (standing.need + loss / 2 > supply)
        too_high = zone & ~side.inlets & self._too_high(standing)
        too_high = graph.reached(too_high, side.links & tight[graph.start] & tight[graph.end])
        rise = self.figures["booster_shutoff_ratio"]

        def lift_for(members: Bools) -> float:
            # Half a zone's losses are allowed for on the way to the pump.
            return float(min(standing.need[members].max() + 1.5 * loss - supply, self._max_drop / rise))

        far = high_ground(side, too_high, side.head + rise * lift_for(too_high))
        parts = _parts_beyond(side, far)
        demand, fires = standing.peak_demand.clip(min=0), self._fire_flow() * self.rules.get("fires", 1)
        feeds, shut = [], []
        for members, rim in parts:
            # What its valves and pumps pass on is drawn through it too.
            onward = ~self.network.is_closed & ~(side.links & (far[graph.start] != far[graph.end]))
            reach = graph.shortest_forest(members, side.length, onward, self.network.is_one_way).root >= 0
            flow, lift = max(1000 * (demand[reach].sum() + fires), _MIN_BOOSTER_LS), lift_for(members)
            bounds = side.head + rise * lift - self.rules["max_pressure_m"], supply - self._min_pressure
            chosen, others = self._choose_inlets(side, far, members, rim, bounds, 1, lifts=True)
            feeds += [(*feed, flow, lift) for feed in chosen]
            shut += others
        if self._mark_rises([*shut, *(feed[0] for feed in feeds)], far[graph.start]):
            return True
        self._shut(shut)
        for site, upstream, flow, lift in feeds:
            beyond = rise - (rise - 1) * 1.5**2
            curve = f"0 {rise * lift:.2f}; {flow:.2f} {lift:.2f}; {1.5 * flow:.2f} {beyond * lift:.2f}"
            link = self._insert(site, upstream, {"kind": "pump", "curve": curve})
            self.boosters[link] = flow, lift
            suction = self.network.graph.start[[link]]
            # Without a limit of its own, sizing would let the pump draw its inlet under vacuum.
            self.network.nodes.put("p_min_m", self.figures["transit_pressure_m"], suction)
            self._suction_heads[int(suction[0])] = side.head
            self._running_heads[int(self.network.graph.end[link])] = supply - loss / 2 + lift
        return bool(parts)

    def _reduce(self, standing: Standing, zone: Bools, settled: set[int]) -> bool:
        """Take the low ground out of a zone. False if there is no place for a boundary."""
        side, margin = self._hillside(standing, zone, settled), self.figures["zone_margin_m"]
        is_source, lowest = self.network.is_source, level_range(standing.hydraulics)[0]

        def head_for(members: Bools) -> float:
            return even_head(
                side.head, side.top[members].min() - margin - PRESSURE_ROUNDING_M, self._max_drop
            )

        lower_head = head_for(zone & ~side.inlets)
        # A tank that stands low enough for the low ground belongs to it.
        low_sources = (
            side.inlets & is_source & (standing.static <= min(lower_head + margin, side.head - margin))
        )
        if low_sources.any():
            lower_head = max(float(lowest[low_sources].max()), side.head - self._max_drop)
            side.top[low_sources] = standing.static[low_sources] + margin + PRESSURE_ROUNDING_M
            side.inlets = side.inlets & ~low_sources
        found = split(side, lower_head, self.figures["zone_loss_m"], margin)
        parts, feeds, shut = _parts_beyond(side, found.lower), [], []
        for members, rim in parts:
            head = max(found.lower_head, head_for(members))
            own_supply = float(lowest[members & is_source].max(initial=-np.inf))
            count = 0 if own_supply >= side.need[members].max() else self.inlets
            supply = head if count else own_supply
            bounds = side.head - self.rules["max_pressure_m"], supply - self._min_pressure
            chosen, others = self._choose_inlets(side, found.lower, members, rim, bounds, count)
            feeds += [(*feed, head) for feed in chosen]
            shut += others
        if self._mark_rises([*shut, *(feed[0] for feed in feeds)], ~found.lower[side.graph.start]):
            return True
        if parts:
            self._add_express_mains(side, found)
        self._shut(shut)
        for site, upstream, head in feeds:
            self.valves.append(self._insert(site, upstream, {"kind": "prv"}))
            outlet = self.network.nodes["elev_m"][self.network.graph.end[-1]]
            # Rounded down, so that it cannot break the limit.
            setting = math.floor((head - outlet) * 100 + 1e-6) / 100
            self.network.pipes.put("setting", setting, np.array(self.valves[-1:]))
            settled.add(int(self.network.graph.start[-1]))
        return bool(parts)

    def _mark_rises(self, sites: list[Site], start_is_upper: Bools) -> bool:
        """A pipe that falls, rises and falls again may have no place for a boundary. Whether such pipes were
        given nodes, so that the boundary must be found anew.
        """
        links = np.array([site.link for site in sites if site.slack < 0], dtype=int)
        if not len(links):
            return False
        profile = pipe_profile(self.network, self.rules, np.isin(np.arange(len(self.network.pipes)), links))
        self.network, names = with_rise_marked(self.network, self.rules, profile, links, start_is_upper)
        self._turning_points += names
        return bool(names)

    def _shut(self, sites: list[Site]) -> None:
        for site in sites:
            self.network = with_shut_valve(self.network, self.rules, site)
            self.closures.append(len(self.network.nodes) - 1)

    def _insert(self, site: Site, upstream: int, fields: dict[str, Any]) -> int:
        self.network = with_device(self.network, self.rules, site, upstream, fields)
        return len(self.network.pipes) - 1

    def _choose_inlets(
        self,
        side: Hillside,
        far: Bools,
        members: Bools,
        rim: Ints,
        bounds: tuple[float, float],
        count: int,
        lifts: bool = False,
    ) -> tuple[list[tuple[Site, int]], list[Site]]:
        """On a part's rim: the inlets, which have the shortest way to its nodes, and the shut valves."""
        network, graph = self.network, side.graph
        inner = side.links & (far[graph.start] == far[graph.end])
        weight = side.length * np.where(network.pipes["role"] == "secondary", _SECONDARY_DETOUR, 1)
        from_inlets = graph.shortest_forest(side.inlets, weight, inner).distance
        # Ground beyond a valley is reached by a main of its own, and is the last choice.
        around = graph.shortest_forest(side.inlets, weight, side.links).distance
        from_inlets = np.where(np.isinf(from_inlets), around + weight.sum(), from_inlets)
        near_end = np.where(far[graph.start], graph.end, graph.start)
        sites, ranks, feeds, shut = {}, {}, [], []
        profile = pipe_profile(network, self.rules, np.isin(np.arange(len(network.pipes)), rim))
        for link in rim.tolist():
            sites[link] = best_site(network, profile, link, far[graph.start[link]] == lifts, *bounds)
            entry = np.arange(graph.size) == graph.start[link] + graph.end[link] - near_end[link]
            onward = graph.shortest_forest(entry, weight, inner).distance[members].mean()
            ranks[link] = (-min(sites[link].slack, 0), from_inlets[near_end[link]] + weight[link] + onward)
        enough = self.figures["zone_margin_m"], self.figures["zone_loss_m"]
        for place, link in enumerate(sorted(ranks, key=ranks.__getitem__)):
            supply = bounds[1] + self._min_pressure
            inside = graph.start[link] + graph.end[link] - near_end[link]
            # A dead leg hangs on its node, which may end in a still lower zone.
            final = zone_head(supply, side.top[inside], side.top[members].min(), self.rules, self.figures)
            fall = 0.0 if lifts else supply - final
            start_is_upper = far[graph.start[link]] == lifts
            closure = best_site(network, profile, link, start_is_upper, bounds[0], bounds[1] - fall, enough)
            too_steep = fall > 0 and closure.room < enough[1] / 2
            if too_steep or (place < count and (place == 0 or sites[link].slack >= 0)):
                feeds.append((sites[link], int(near_end[link])))
            else:
                shut.append(closure)
        return feeds, shut

    def _fire_flow(self) -> float:
        return float(np.nan_to_num(fire_flows_ls(self.network, self.rules, self.storeys)).max()) / 1000

    def _add_express_mains(self, side: Hillside, found: Split) -> None:
        graph = side.graph
        upper_links = side.links & ~found.lower[graph.start] & ~found.lower[graph.end]
        fed, part = graph.reached(side.inlets, upper_links), graph.components(upper_links)
        for outpost in found.outposts.tolist():
            if fed[outpost]:
                continue
            forest = graph.shortest_forest(fed, side.length, side.links)
            island = np.flatnonzero(part == part[outpost])
            path = forest.path_to_root(int(island[forest.distance[island].argmin()]))[::-1]
            self.network = with_express_main(self.network, self.rules, path, forest.link[path[1:]], side.head)
            self.express_mains.append(len(self.network.pipes) - 1)
            fed[island] = True

    def _size_valves(self, standing: Standing) -> None:
        network = self.network
        graph, pipes = network.graph, network.pipes
        forest = graph.shortest_forest(
            network.is_source, pipes["length_m"], ~network.is_closed, network.is_one_way
        )
        beyond, sizes = (
            forest.totals(standing.peak_demand.clip(min=0)),
            materials()["Ductile"].data["sizes_mm"],
        )
        fire = self._fire_flow()
        for link in self.valves:
            # Any one inlet of a zone may have to feed it all.
            peers = [
                other
                for other in self.valves
                if standing.zone[graph.end[other]] == standing.zone[graph.end[link]]
            ]
            flow = beyond[graph.end[peers]].sum() + fire
            bore = 1000 * math.sqrt(4 * flow / (math.pi * _VALVE_VELOCITY_MS))
            pipes.put("dn_mm", next((size for size in sizes if size >= bore), sizes[-1]), np.array([link]))
        refresh_sizes(network, self.rules)

    def _report(self, log: Log) -> None:
        pipes = self.network.pipes
        for link in self.valves:
            setting = pipes["setting"][link]
            message = Message(
                "VALVE_ADDED", "A pressure-reducing valve was added, set to {value:.2f} m.", value=setting
            )
            log.findings.append(Finding("pipes", pipes["id"][link], "repair", message, setting))
        for link, (flow, lift) in self.boosters.items():
            message = Message(
                "BOOSTER_ADDED",
                "Booster {pump} was added for ground that is too high for the supply: {flow:.1f} L/s, fires "
                "included, at {lift:.1f} m. Its curve is assumed; replace it with a manufacturer's, or "
                "raise the source.",
                pump=pipes["id"][link],
                flow=flow,
                lift=lift,
            )
            log.findings.append(Finding("pipes", pipes["id"][link], "repair", message, lift))
            log.warnings.append(message)
        closed = Message("BOUNDARY_CLOSED", "This valve was added between two pressure zones. Keep it shut.")
        names = self.network.nodes["id"][self.closures]
        log.findings.extend(Finding("nodes", name, "repair", closed) for name in names)
        added = Message(
            "EXPRESS_ADDED",
            "This trunk main was added to carry the upper zone's pressure across low ground. It takes no "
            "connections; check its route.",
        )
        log.findings.extend(
            Finding("pipes", pipes["id"][link], "repair", added) for link in self.express_mains
        )
        log.notes.append(
            Message(
                "ZONED",
                "Added for the pressure zones, and not in the cost unless they are pipes: {valves} "
                "pressure-reducing {valves:valve|valves}, {closures} {closures:shut valve|shut valves}, "
                "{pumps} {pumps:booster|boosters} and {mains} trunk {mains:main|mains}.",
                pumps=len(self.boosters),
                valves=len(self.valves),
                closures=len(self.closures),
                mains=len(self.express_mains),
            )
        )


def _parts_beyond(side: Hillside, far: Bools) -> list[tuple[Bools, Ints]]:
    """Each connected part beyond a boundary, with the links of its rim. None if one of them cannot be cut."""
    graph = side.graph
    boundary = side.links & (far[graph.start] != far[graph.end])
    if (side.price[boundary] == UNCUTTABLE).any():
        return []
    part = graph.components(side.links & ~boundary)
    entered = part[np.where(far[graph.start], graph.start, graph.end)]
    return [
        (part == label, np.flatnonzero(boundary & (entered == label)))
        for label in np.unique(entered[boundary])
    ]


def apply_pressure_zones(network: Network, rules: Rules, log: Log, storeys: int | None = None) -> Network:
    """The network with the valves and boosters that its pressure limits call for; itself if it needs none.

    Allocated demand follows the pieces of the pipes that are cut.
    """
    zoner = Zoner(network, rules, planning_figures(rules), storeys=storeys)
    zoner.run(log)
    return zoner.network


def zone_where_needed(network: Network, rules: Rules, log: Log, storeys: int | None = None) -> Network:
    """As `apply_pressure_zones`, but limits that leave no room for zones are refused only if one is due."""
    zoner = Zoner(network, rules, planning_figures(rules), storeys=storeys)
    if not zoner.is_wanted(Standing.of(network, rules, Relief(rules))):
        return network
    zoner.run(log)
    return zoner.network
