"""Designing the mains that fill a network's tanks, with their pumps or valves (§1.3.2.4.1, §1.3.2.5.4)."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

import numpy as np
import shapely

from ..base.arrays import Floats, Ints
from ..base.messages import Message, SebekeError, listed
from ..base.progress import SILENT
from ..compliance.maximum_day import day_outflow
from ..compliance.surge import CUSHIONED
from ..compliance.tank_volume import served_flows_ls
from ..costing.structures import motor_kw, station_cost, vessel_cost
from ..network.catalogue import BUILT_IN, built_in
from ..network.cleaning import report
from ..network.formulas import ROUGHNESS_FIELD
from ..network.lines import Vertices, cut_line, points_along, xy_of
from ..network.network import Network
from ..network.pipe_profile import OUTLET_M
from ..standards.materials import default_material
from ..standards.rules import Rules
from ..standards.supply import planning_figures
from ..tables.features import Features
from ..tables.outcome import Log
from ..tables.table import objects
from .extend import Link, cover_for, new_nodes, sloping, unused_id, with_links, with_nodes
from .routes import Land
from .tanks.duties import best_start, peak_case
from .transmission.choice import Candidate, choose, max_velocity, priced
from .transmission.design import sizes_of
from .transmission.main import Laid, Main, Size, find_surges, lay
from .transmission.pumps import Station
from .transmission.route import Route
from .transmission.surge import Vessel
from .trunks import grade_line, router_for

_SPARE = 1.05
"""On the flow, since the tanks' shares move a little when the streets' pipes are sized."""
_DEVICE_M, _STEP_M, _SHORTEST_M = 1.0, 5.0, 3.0
_MAX_STATIONS = 1000
_MIN_FLOW_LS = 0.1
_LINE_PRESSURE_M, _CLASS_SPARE_M = 0.5, 2.0
_SLOWEST_MS, _MAX_SIZES_TRIED = 0.1, 3
_VESSELS_M3 = (0.1, 0.16, 0.25, 0.4, 0.63, 1, 1.6, 2.5, 4, 6.3, 10, 16, 25, 40, 63, 100)
_AIR_SHARE = 0.3


@dataclass
class Plan:
    """One main as it is to be built."""

    laid: Laid
    surge_m: float = math.nan
    """At the pumps, with the air vessel."""
    throttled: bool = False


def with_supply_mains(
    network: Network, feeders: Features, land: Land, rules: Rules, pump_hours: float, material: str, log: Log
) -> Network:
    """Each feeder fills its nearest tank, and each tank is filled; one with several shares out its need."""
    if not len(feeders):
        return network
    cases = peak_case(network, rules)
    demand, flow, supply = cases.peak.demand[:, 0], cases.peak_solution.flow[:, 0], cases.supply
    needs = np.maximum(
        1000 * supply.needs(day_outflow(supply, rules, demand), flow),
        served_flows_ls(supply, rules, demand, flow),
    )
    is_tank = network.nodes["kind"] == "tank"
    unfilled = is_tank & ~supply.sources_of(supply.intake)
    tanks, first = np.flatnonzero(unfilled if unfilled.any() else is_tank), len(network.nodes)
    network = with_nodes(network, feeders, log)
    sources = np.arange(first, len(network.nodes))
    if not len(tanks):
        return network
    router = router_for(network, land)
    way = np.array([router.costs(np.array([source]))[tanks] for source in sources.tolist()])
    joined = np.zeros(way.shape, dtype=bool)
    joined[np.arange(len(sources)), way.argmin(axis=1)] = True
    joined[way.argmin(axis=0), np.arange(len(tanks))] |= ~joined.any(axis=0)
    for source, column in zip(*np.nonzero(joined), strict=True):
        start, tank = int(sources[source]), int(tanks[column])
        level, top = network.nodes["level_m"][start], network.nodes["max_lvl_m"][tank]
        # A rising main that passed ground above the tank's floor would drain whenever the pumps stop.
        floor = network.nodes["min_lvl_m"][tank]
        ceiling = (
            grade_line(router.xy[start], level) if level > top else grade_line(router.xy[tank], floor, 0)
        )
        if math.dist(router.xy[start], router.xy[tank]) < _SHORTEST_M:
            raise SebekeError(
                Message(
                    "TWIN_SOURCES",
                    "{features} are less than {length:g} m apart, which leaves no room for a main. Move one.",
                    features=listed(network.nodes["id"][[start, tank]]),
                    length=_SHORTEST_M,
                )
            )
        line = router.route(start, np.array([tank]), ceiling=ceiling)[0]
        flow_ls = max(_SPARE * needs[tank] / joined[:, column].sum(), _MIN_FLOW_LS)
        network = _Designer(network, start, tank, line, flow_ls, rules, pump_hours, material, log).built()
    return network


def _surge_at_pumps(laid: Laid) -> float:
    head = laid.head[0, 0]
    return math.ceil(10 * max(laid.highest[0, 0] - head, head - laid.lowest[0, 0])) / 10


class _Designer:
    def __init__(
        self,
        network: Network,
        source: int,
        tank: int,
        line: shapely.LineString,
        max_day_ls: float,
        rules: Rules,
        pump_hours: float,
        material: str,
        log: Log,
    ) -> None:
        self.network, self.source, self.tank, self.line = network, source, tank, line
        self.rules, self.hours, self.log, self.figures = rules, pump_hours, log, planning_figures(rules)
        self.cover, nodes = cover_for(network, line, rules), network.nodes
        self.depth = float(nodes["max_lvl_m"][tank] - nodes["min_lvl_m"][tank])
        name = material if material in BUILT_IN else default_material().name
        field = ROUGHNESS_FIELD[network.formula]
        self.sizes = sizes_of(network.catalogue or built_in(name), field, rules, log)
        log.stop_on_problems()
        levels = float(nodes["level_m"][source]), float(nodes["max_lvl_m"][tank])
        self.main = Main(
            self._route(), *levels, max_day_ls / 1000, _LINE_PRESSURE_M, network.formula, 0, 0, self.figures
        )

    def _route(self) -> Route:
        """Without a terrain model, the ground is taken as straight between the ends."""
        lines, nodes, ends = objects([self.line]), self.network.nodes, [self.source, self.tank]
        even = np.linspace(0, self.line.length, int(np.clip(self.line.length / _STEP_M, 3, _MAX_STATIONS)))
        chainage = np.unique(np.append(even, Vertices.of(lines).chainage).round(3))
        ground = np.full(len(chainage), np.nan)
        if self.network.terrain is not None:
            ground = self.network.terrain.levels(points_along(lines, chainage))
        water = np.fmin(nodes["level_m"], nodes["min_lvl_m"])[ends]
        own = np.where(nodes.has("ground_m")[ends], nodes["ground_m"][ends], water)
        ground[[0, -1]] = np.where(np.isnan(ground[[0, -1]]), own, ground[[0, -1]])
        known = ~np.isnan(ground)
        ground = np.interp(chainage, chainage[known], ground[known])
        return Route(self.line, chainage, ground, ground - self.cover)

    def _plausible(self, main: Main) -> list[Size]:
        """From the size in which the water runs too fast, to that in which it all but stands."""
        speeds = np.array(
            [main.flow / (math.pi / 4e6 * size.products[0].inner_mm ** 2) for size in self.sizes]
        )
        fastest = min(max_velocity(self.rules), 5)
        rows = np.flatnonzero((speeds <= fastest) & (speeds >= _SLOWEST_MS)).tolist()
        return [self.sizes[row] for row in rows or [int(np.abs(np.log(speeds)).argmin())]]

    def _steady(self, main: Main, hours: float) -> list[Candidate]:
        found = [Laid(main, size) for size in self._plausible(main)]
        for laid in found:
            while laid.strengthen():
                pass
        return [priced(laid, self.rules, hours) for laid in found]

    def _by_gravity(self) -> Plan | None:
        """A flow-control valve at the tank holds the line full, and keeps it from running too fast."""
        if self.main.start_level <= self.main.end_level:
            return None
        chosen = choose(self._steady(self.main, 24), None)
        return Plan(chosen.laid, throttled=True) if chosen.laid.carries else None

    def _pumped(self) -> Plan:
        hours = self.hours
        main = replace(self.main, flow=self.main.flow * 24 / hours, station=Station(None))
        ranked = sorted(
            self._steady(main, hours),
            key=lambda item: (len(item.faults), item.total + self._station_cost(item.laid)),
        )
        economic = ranked[0].laid
        best, lowest = None, math.inf
        # A wider pipe has less surge, and may save more on the vessel than it costs.
        for item in [item for item in ranked if item.laid.size_mm >= economic.size_mm][:_MAX_SIZES_TRIED]:
            running = item.energy_cost + self._station_cost(item.laid)
            if running + item.laid.cost + vessel_cost(_VESSELS_M3[0], self.figures) < lowest:
                plan, cost = self._protected(main, item.laid.size)
                if running + cost < lowest:
                    best, lowest = plan, running + cost
        if best:
            return best
        if not economic.stops:
            self.log.warnings.append(
                Message(
                    "SURGE",
                    "No air vessel is sized, because the catalogue does not give the pipes' walls. Fill in "
                    "its material and dn_mm.",
                )
            )
            return Plan(economic)
        self.log.warnings.append(
            Message(
                "SURGE",
                "No air vessel keeps the surge in the main from {source} to {tank} within the limits. It "
                "passes ground near the tank's level, or needs a stronger pipe. Design it with “Transmission "
                "main”.",
                source=self.network.nodes["id"][self.source],
                tank=self.network.nodes["id"][self.tank],
            )
        )
        return Plan(economic)

    def _station_cost(self, laid: Laid) -> float:
        power = motor_kw(laid.flow, laid.system_head(laid.flow), self.figures)
        return float(station_cost(power, self.figures))

    def _protected(self, main: Main, size: Size) -> tuple[Plan | None, float]:
        """The cheapest pipe classes and air vessel that bear a trip, by the method of characteristics."""
        trials = [(replace(main, vessel=Vessel(volume, _AIR_SHARE)), size) for volume in _VESSELS_M3]
        tried = pending = lay(trials, SILENT)
        if not tried[0].stops:
            return None, math.inf
        while pending := [laid for laid in pending if self._strengthen_for_the_check(laid)]:
            find_surges(pending, SILENT)
        costs = [
            laid.cost + vessel_cost(volume, self.figures) if self._is_safe(laid) else math.inf
            for laid, volume in zip(tried, _VESSELS_M3, strict=True)
        ]
        best = tried[int(np.argmin(costs))]
        return Plan(best, _surge_at_pumps(best)), min(costs)

    def _swing(self, laid: Laid) -> Floats:
        """As the network's check has it: the surge at the pumps, falling evenly to the tank."""
        return _surge_at_pumps(laid) * laid.from_surface / self.line.length

    def _strengthen_for_the_check(self, laid: Laid) -> bool:
        return laid.strengthen((laid.head + self._swing(laid) - laid.axis).max(axis=0) + _CLASS_SPARE_M)

    def _is_safe(self, laid: Laid) -> bool:
        """With the tank at its lowest level too, both as calculated and as the network's check has it."""
        floor = laid.main.end_level - self.depth
        dip = min(floor - laid.axis[1, -1], 0) * np.maximum(1 - laid.from_surface / OUTLET_M, 0)
        lowest = np.minimum(laid.head - laid.axis - self._swing(laid), laid.lowest_pressure)
        # Part of the fall at the pumps is only the friction dying away, which no vessel can prevent.
        cushioned = min(CUSHIONED * laid.full_surge + laid.losses(laid.flow)[-1], 0.9 * laid.full_surge)
        stays_full = (lowest - self.depth - dip >= -1e-6).all()
        return bool(laid.bears_surge and stays_full and _surge_at_pumps(laid) <= cushioned)

    def built(self) -> Network:
        plan = self._by_gravity() or self._pumped()
        laid, first = plan.laid, len(self.network.nodes)
        name, length = unused_id(self.network, "SUP"), self.line.length
        device = min(_DEVICE_M, length / 3)
        edges: Ints = laid.section_edges
        inner = laid.main.route.chainage[edges[1:-1]]
        wanted = (inner > 2 * device) & (inner < length - 2 * device)
        classes = [laid.classes[edge] for edge in edges[:-1][np.append(True, wanted)]]
        cuts = np.sort(np.append(inner[wanted], length - device if plan.throttled else device))
        line = self.line
        if self.network.terrain is None:
            line = sloping(line, *laid.main.route.axis[[0, -1]])
        pieces = cut_line(line, cuts)
        xy = xy_of(shapely.get_point(objects(pieces[1:]), 0))
        joints = new_nodes(xy, id=objects(f"{name}_n{i + 1}" for i in range(len(xy))), kind="junction")
        joints.derive("ground_m", np.interp(cuts, laid.main.route.chainage, laid.main.route.ground).round(3))
        network = with_nodes(self.network, joints, self.log)
        stops = list(pairwise([self.source, *range(first, first + len(xy)), self.tank]))
        device_line, device_ends = (part.pop(-1 if plan.throttled else 0) for part in (pieces, stops))
        common = {"role": "transmission", "state": "projected"}
        links: list[Link] = [
            (line, *ends, common | self._pipe_fields(laid, int(kind)) | {"id": f"{name}_{number}"})
            for number, (line, ends, kind) in enumerate(zip(pieces, stops, classes, strict=True), 1)
        ]
        devices = self._valve(plan) if plan.throttled else self._pumps(plan)
        links += [(device_line, *device_ends, common | fields) for fields in devices]
        network = with_links(network, links, self.rules)
        self._say(network, plan, len(self.network.pipes))
        return network

    def _pipe_fields(self, laid: Laid, kind: int) -> dict[str, Any]:
        product = laid.size.products[kind]
        fields = {"material": product.material, "dn_mm": product.dn_mm, "pn_bar": product.pn_bar}
        if math.isnan(product.dn_mm):
            fields["inner_mm"] = product.inner_mm
        return fields | {"fixed": 1, "density_k": 0, "cover_m": self.cover}

    def _valve(self, plan: Plan) -> list[dict[str, Any]]:
        bore = plan.laid.size.products[plan.laid.classes[-1]].inner_mm
        setting = math.ceil(1e5 * plan.laid.flow) / 100
        return [
            {"id": unused_id(self.network, "FCV"), "kind": "fcv", "setting": setting, "dn_mm": round(bore)}
        ]

    def _pumps(self, plan: Plan) -> list[dict[str, Any]]:
        laid, name = plan.laid, unused_id(self.network, "PUMP")
        lift = max(laid.system_head(laid.flow), 1)
        pump = {
            "kind": "pump",
            "curve": f"{math.ceil(1e5 * laid.flow) / 100:g} {math.ceil(100 * lift) / 100:g}",
            "pump_hours": self.hours,
            "pump_start": best_start(self.rules, self.figures, self.hours),
            "surge_m": plan.surge_m,
        }
        vessel = laid.main.vessel.volume if laid.main.vessel else math.nan
        return [
            pump | {"id": name, "vessel_m3": vessel},
            pump | {"id": f"{name}_standby", "status": "closed"},
        ]

    def _say(self, network: Network, plan: Plan, row: int) -> None:
        laid, ids = plan.laid, network.nodes["id"]
        values = {
            "feature": ids[self.source],
            "tank": ids[self.tank],
            "length": self.line.length,
            "size": laid.size_mm,
            "flow": 1000 * laid.flow,
        }
        if plan.throttled:
            message = Message(
                "SUPPLY_MAIN",
                "{feature} fills {tank} by gravity, through {length:.0f} m of {size:g} mm pipe and a "
                "flow-control valve set to {flow:.2f} L/s. “Transmission main” gives the valve's closing "
                "time.",
                **values,
            )
        else:
            lift = laid.system_head(laid.flow)
            message = Message(
                "SUPPLY_MAIN",
                "{feature} fills {tank} through a rising main of {length:.0f} m and {size:g} mm. One pump "
                "and a standby each lift {flow:.2f} L/s by {lift:.1f} m with {power:.1f} kW, for {hours:g} h "
                "per day.",
                lift=lift,
                power=motor_kw(laid.flow, lift, self.figures),
                hours=self.hours,
                **values,
            )
        self.log.notes.append(message)
        report(self.log, network.pipes, row, message, value=self.line.length)
        if laid.main.vessel:
            self.log.notes.append(
                Message(
                    "SURGE",
                    "An air vessel of {volume:g} m³, {air:g}% of it air, keeps the surge at those pumps "
                    "within {surge:g} m.",
                    volume=laid.main.vessel.volume,
                    air=100 * _AIR_SHARE,
                    surge=plan.surge_m,
                )
            )
