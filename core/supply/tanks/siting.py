"""Proposing a service tank's site and levels from the terrain (§1.3.2.5.3)."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
import shapely
from scipy.spatial import cKDTree

from ...base.arrays import Bools, Floats, Ints
from ...base.messages import Message, SebekeError, Translate
from ...base.messages import translatable as _
from ...compliance.tank_duty import PROOF_HOURS
from ...costing.structures import MIN_TOWER_M, motor_kw, station_cost, tank_cost
from ...demand.allocation import design_flow_ls
from ...network.catalogue import built_in
from ...network.lines import points_along, points_at, stations
from ...network.network import Network
from ...network.pipe_profile import pipe_profile, with_ends
from ...standards.materials import default_material
from ...standards.overrides import Figures
from ...standards.rules import Rules
from ...tables.outcome import Log
from ...tables.schema import Field, Schema
from ...tables.table import Table
from ..extend import new_nodes, unused_id, with_nodes
from ..routes import Land
from ..transmission.pumps import present_worth
from ..trunks import GRADIENT, Inlets, grade_line, router_for, with_trunk
from .duties import best_start, duty_of

TANK_SITES = Schema(
    "tank_sites",
    [],
    [
        Field("rank", _("Rank"), "integer"),
        Field("elevated", _("Elevated (1 yes, 0 no)"), "integer"),
        Field("ground_m", _("Ground level (m)")),
        Field("min_lvl_m", _("Lowest water level (m)")),
        Field("max_lvl_m", _("Highest water level (m)")),
        Field("slope_pct", _("Slope of the ground (%)")),
        Field("trunk_m", _("Length of the trunk main (m)")),
        Field("cost", _("Cost")),
        Field("reason", _("Reason"), "text"),
    ],
)
_SHOWN, _TRIED, _APART_M = 5, 12, 200.0
_CLEAR_M = 10.0
"""Between a tank's wall and a building or a street's pipe."""
_TRENCH = 1.5
"""A main with its earthworks, over its pipe alone."""
_DEARER_PER_M = 0.003
"""How much more the streets' pipes cost for each metre less of head to lose in them."""
_USUAL_VELOCITY_MS = 1.0
_TOP_ZONE_SPARE_M = 15.0
"""With several zones, a tank may stand this much higher than the top zone needs."""


@dataclass
class Band:
    """The levels between which a tank's water must stay, to serve the streets."""

    floor: float
    """With no trunk."""
    tight_floor: float
    """What does with wider mains."""
    top: float
    needs_zones: bool

    @classmethod
    def of(cls, network: Network, rules: Rules, figures: Figures, among: Bools | bool = True) -> Band:
        points = with_ends(network, pipe_profile(network, rules))
        axis = points.axis[(network.serves & among)[points.line] & np.isfinite(points.axis)]
        if not len(axis):
            raise SebekeError(_no_terrain())
        depth, loss = figures["tank_depth_m"], figures["zone_loss_m"]
        still = axis.max() + rules.get("min_pressure_m", rules["service_pressure_m"])
        top = axis.min() + rules.get("max_pressure_m", math.inf) - figures["zone_margin_m"]
        # Wider mains cost less than a second zone, so one zone is kept with as little as half the losses.
        if still + loss / 2 + depth <= top:
            return cls(still + min(loss, (top - depth - still + loss / 2) / 2), still + loss / 2, top, False)
        return cls(still + loss, still + loss / 2, still + loss + depth + _TOP_ZONE_SPARE_M, True)


@dataclass
class Site:
    xy: Floats
    ground: float
    floor: float
    slope: float
    trunk: shapely.LineString
    inlet: int
    costs: Floats
    """Of the tank, of the trunk with the mains that it widens, of the supply, and of a lack of head."""

    @property
    def is_elevated(self) -> bool:
        return self.floor - self.ground >= MIN_TOWER_M


class Siting:
    """Rates every cell of a grid over the terrain. The `feeders` are the sources that will fill the tank."""

    def __init__(
        self,
        network: Network,
        feeders: Ints,
        land: Land,
        rules: Rules,
        figures: Figures,
        storeys: int | None,
        pump_hours: float,
    ) -> None:
        if network.terrain is None:
            raise SebekeError(_no_terrain())
        self.network, self.land, self.rules, self.figures = network, land, rules, figures
        self.band, self.inlets = Band.of(network, rules, figures), Inlets.of(network, 1)
        self.router = router_for(network, land, figures["tank_reach_m"])
        self._feeders, self._hours = feeders, pump_hours
        self._max_day_ls = design_flow_ls(rules) / rules["hour_factor"]
        hours = pump_hours if len(feeders) else 24
        pumping = hours, best_start(rules, figures, hours)
        duty = duty_of(self._max_day_ls, network, rules, figures, storeys, pumping)
        self.volume = duty.proved_volume(PROOF_HOURS)
        self._trunk_price = self._price(design_flow_ls(rules), rules.get("min_main_mm", 0))

    def _price(self, flow_ls: float, min_mm: float = 0) -> float:
        """Of a metre of main for this flow. Built-in prices keep it in proportion with the tank's."""
        bore = 1000 * math.sqrt(flow_ls / 1000 / _USUAL_VELOCITY_MS * 4 / math.pi)
        products = built_in(default_material().name)
        fitting = [item.price for item in products if item.inner_mm >= bore and item.size_mm >= min_mm]
        return _TRENCH * min(fitting, default=max(item.price for item in products))

    def best_sites(self) -> list[Site]:
        router, cells, band = self.router, self.router.cells, self.band
        xy, ground, slope = router.xy[cells], router.ground[cells], router.slopes()
        clear, away = self._clear_of_works(xy)
        needed = np.ceil(10 * (band.floor + GRADIENT * away)) / 10
        floor = np.where(
            ground >= needed - (band.floor - band.tight_floor),
            ground.round(1),
            np.maximum(needed, ground.round(1) + MIN_TOWER_M + 0.2),
        )
        fits = (floor + self.figures["tank_depth_m"] <= band.top) & (
            floor - ground <= self.figures["tower_max_m"]
        )
        level = slope <= self.figures["tank_max_slope_percent"] / 100
        usable = fits & level & clear
        if not usable.any():
            raise SebekeError(self._why_none(fits, level))
        trunk = router.costs(self.inlets.nodes, self.inlets.handicaps)[cells] * self._trunk_price
        streets = self.network.pipes["length_m"][self.network.serves].sum() * self._trunk_price
        wider = _DEARER_PER_M * streets * (needed - floor).clip(min=0)
        costs = np.column_stack(
            [tank_cost(self.volume, floor - ground, self.figures), trunk, self._supply_costs(floor), wider]
        )
        total, sites, hidden = np.where(usable, costs.sum(axis=1), np.inf), list[Site](), list[Site]()
        for _attempt in range(_TRIED):
            cell = int(total.argmin())
            if np.isinf(total[cell]) or len(sites) == _SHOWN:
                break
            total[np.hypot(*(xy - xy[cell]).T) < _APART_M] = np.inf
            ceiling, start = grade_line(xy[cell], floor[cell]), cells.start + cell
            line, inlet = router.route(start, self.inlets.nodes, self.inlets.handicaps, ceiling)
            # A way round high ground is longer than the one that was rated.
            straight = self._trunk_price * (
                line.length + self.inlets.handicaps[self.inlets.nodes == inlet][0]
            )
            costs[cell, 1] = max(costs[cell, 1], straight)
            site = Site(xy[cell], ground[cell], floor[cell], slope[cell], line, inlet, costs[cell])
            (sites if self._stays_full(site) else hidden).append(site)
        return sorted(sites or hidden[:1], key=lambda site: site.costs.sum())

    def _clear_of_works(self, xy: Floats) -> tuple[Bools, Floats]:
        """Whether each cell has room for the tank, and how far it is from the streets."""
        room = math.sqrt(self.volume / self.figures["tank_depth_m"] / math.pi) + _CLEAR_M
        lines = np.concatenate(
            [self.network.pipes.geometry, self.land.lanes, self.network.nodes.geometry[self._feeders]]
        )
        works, tree = np.append(lines, self.land.buildings), shapely.STRtree(points_at(xy))
        clear = np.ones(len(xy), dtype=bool)
        clear[tree.query(shapely.buffer(works, 1.02 * room, quad_segs=4), predicate="intersects")[1]] = False
        return clear, cKDTree(self.router.xy[self.inlets.nodes]).query(xy)[0]

    def _supply_costs(self, floor: Floats) -> Floats:
        """The mains from the feeders, their pumps, and their energy over the years of service."""
        figures, costs = self.figures, np.zeros(len(floor))
        worth = figures["energy_price"] * present_worth(figures["discount_percent"], figures["service_years"])
        for feeder in self._feeders.tolist():
            flow_ls = self._max_day_ls / len(self._feeders) * 24 / self._hours
            way = self.router.costs(np.array([feeder]))[self.router.cells]
            away = np.hypot(*(self.router.xy[self.router.cells] - self.router.xy[feeder]).T)
            lift = floor + figures["tank_depth_m"] + GRADIENT * away - self.network.nodes["level_m"][feeder]
            power = motor_kw(flow_ls / 1000, lift, figures)
            energy = power * self._hours * 365 / self.rules["day_factor"] * worth
            costs += way * self._price(flow_ls) + station_cost(power, figures) + energy
        return costs

    def _stays_full(self, site: Site) -> bool:
        assert self.network.terrain is not None  # nosec B101
        lines = np.array([site.trunk])
        along = stations(lines, 5.0)[1]
        axis = self.network.terrain.levels(points_along(lines, along)) - self.rules["cover_m"]
        return bool((axis <= site.floor - GRADIENT * along).all())

    def _why_none(self, fits: Bools, level: Bools) -> Message:
        reason = (
            Message("NO_SITE", "No ground is at a level for that, even with a tower.")
            if not fits.any()
            else Message("NO_SITE", "All the ground at such a level is too steep.")
            if not (fits & level).any()
            else Message("NO_SITE", "Streets and buildings take all the ground that suits it.")
        )
        return Message(
            "NO_SITE",
            "No site for a tank was found within {reach:g} m of the town. Its water must stay between "
            "{low:.1f} and {high:.1f} m. {reason} Give a wider terrain model, or a point of kind “tank”.",
            reach=self.figures["tank_reach_m"],
            low=self.band.floor,
            high=self.band.top,
            reason=reason,
        )

    def with_tank(self, network: Network, sites: list[Site], log: Log) -> Network:
        """The network with a tank on the first site, and its trunk."""
        site, name = sites[0], unused_id(self.network, "TANK")
        top = site.floor + self.figures["tank_depth_m"]
        tank = new_nodes(
            site.xy[None],
            id=name,
            kind="tank",
            level_m=(site.floor + top) / 2,
            min_lvl_m=site.floor,
            max_lvl_m=top,
        )
        form = (
            Message(
                "TANK_SITED", "a tower, with its floor {height:.1f} m up", height=site.floor - site.ground
            )
            if site.is_elevated
            else Message("TANK_SITED", "a tank on the ground")
        )
        log.notes.append(
            Message(
                "TANK_SITED",
                "{feature} is proposed as {form}, with water between {low:.2f} and {high:.2f} m and a trunk "
                "main of {length:.0f} m. Check the land's ownership, access and soil.",
                feature=name,
                form=form,
                low=site.floor,
                high=top,
                length=site.trunk.length,
            )
        )
        if self.band.needs_zones:
            log.notes.append(
                Message("TANK_SITED", "The relief is too much for one zone, so the tank serves the top one.")
            )
        grown = with_nodes(network, tank, log)
        return with_trunk(grown, len(network.nodes), site.inlet, site.trunk, self.rules, log)


def _no_terrain() -> Message:
    return Message(
        "NO_SITE",
        "A tank's site can only be proposed on a terrain model that covers the streets. Give one.",
    )


def sites_table(sites: list[Site], figures: Figures, translate: Translate = str) -> Table:
    rows = [
        (
            rank,
            int(site.is_elevated),
            round(site.ground, 2),
            round(site.floor, 2),
            round(site.floor + figures["tank_depth_m"], 2),
            round(100 * site.slope, 1),
            round(site.trunk.length, 1),
            round(site.costs.sum(), -3),
            _reason(site, sites[0]).render(translate),
        )
        for rank, site in enumerate(sites, 1)
    ]
    points = points_at(np.array([site.xy for site in sites]))
    return Table.of_rows("tank_sites", list(TANK_SITES.results), rows, points, TANK_SITES)


def _reason(site: Site, best: Site) -> Message:
    if site is best:
        return Message("TANK_SITED", "Chosen: the lowest cost of tank, trunk main and supply.")
    cause = (
        Message("TANK_SITED", "it needs a higher tower")
        if best.is_elevated
        else Message("TANK_SITED", "it needs a tower"),
        Message("TANK_SITED", "it is further from the centre of the demand"),
        Message("TANK_SITED", "it takes more to bring the water to it"),
        Message("TANK_SITED", "it stands lower, and needs wider pipes"),
    )[int((site.costs - best.costs).argmax())]
    percent = 100 * (site.costs.sum() / best.costs.sum() - 1)
    return Message(
        "TANK_SITED", "It costs {percent:.1f}% more, mainly because {cause}.", percent=percent, cause=cause
    )
