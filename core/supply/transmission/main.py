"""A transmission main in one size: its heads, surge and pressure classes (§1.3.2.4.1). SI units.

Arrays over stations have one entry more than those over spans, which lie between them.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import pairwise

import numpy as np

from ...base.arrays import Floats, Ints
from ...base.progress import Progress
from ...base.units import METRES_PER_BAR
from ...compliance.limits import PRESSURE_ROUNDING_M
from ...hydraulics.headloss import Friction
from ...hydraulics.surge import elastic_wave_speed, joukowsky, regulation_wave_speed
from ...network.catalogue import Product
from ...standards.materials import default_material, find_material
from ...standards.overrides import Figures
from .characteristics import Envelope, Event, Pipeline, PumpTrip, ValveClosure, VesselTrip
from .pumps import Station, atmosphere_m, crossing
from .route import Route
from .surge import MAX_AIR_SHARE, Stop, Vessel, extremes

LONGEST_CLOSURE_S = 100_000
_SHORTEST_SECTION_M = 100.0
_USUAL_SHUTOFF = 4 / 3
"""Of the duty head, for pumps without a curve, as in EPANET."""
_MIN_BREAK_SHARE = 0.25
"""A break-pressure tank is worth building if it sheds this share of the maximum static pressure."""


@dataclass
class Size:
    """One diameter of one material, in its classes from the weakest."""

    products: list[Product]
    roughness: list[float]

    def column(self, name: str) -> Floats:
        return np.array([getattr(product, name) for product in self.products])

    def wave_speeds(self, figures: Figures) -> Floats:
        """For each class: by the regulation, and by the wall's modulus. NaN where the wall is unknown."""
        speeds = []
        for product in self.products:
            material = find_material(product.material) if product.material else default_material()
            name = material.name if material else product.material
            wall = (product.dn_mm - product.inner_mm) / 2
            if name == "Ductile":
                sizes, walls = np.transpose(figures["iron_walls_mm"])
                wall = float(np.interp(product.size_mm, sizes, walls))
            ratio = product.inner_mm / wall if wall > 0 else math.nan
            speeds.append(
                [
                    regulation_wave_speed(name, ratio, figures),
                    elastic_wave_speed(name, ratio, figures),
                ]
            )
        return np.array(speeds)


@dataclass
class Main:
    """What is asked of the line, whatever its size."""

    route: Route
    start_level: float
    end_level: float
    flow: float
    """While it runs on the maximum day."""
    min_pressure: float
    formula: str
    minor_k: float
    closure_s: float
    figures: Figures
    station: Station | None = None
    """None by gravity."""
    breaks: list[int] = field(default_factory=list)
    """The stations with a break-pressure tank, whose water stands at ground level."""
    vessel: Vessel | None = None

    @property
    def min_heads(self) -> Floats:
        least = self.route.axis + self.min_pressure
        least[self.breaks] = self.route.ground[self.breaks]
        least[0], least[-1] = -np.inf, self.end_level
        return np.asarray(least)

    @property
    def reaches(self) -> list[slice]:
        """The spans between one free surface and the next."""
        return [slice(a, b) for a, b in pairwise([0, *self.breaks, len(self.route.chainage) - 1])]

    def level_above(self, reach: slice) -> float:
        return float(self.route.ground[reach.start]) if reach.start else self.start_level

    def place_breaks(self) -> None:
        """As low as the maximum static pressure allows, where that costs no gradient and no summit."""
        route, most = self.route, self.figures["gravity_class_bar"] * METRES_PER_BAR
        self.breaks, first, level = [], 0, self.start_level
        least = self.min_heads
        gradient = ((level - least[1:]) / route.chainage[1:]).min()
        # The head that each station needs to pass all those beyond it at that gradient.
        onward = np.maximum.accumulate((least + gradient * route.chainage)[:0:-1])[::-1]
        needed = np.append(onward, np.inf) - gradient * route.chainage
        while (over := np.flatnonzero((level - route.axis > most)[first + 1 :]) + first + 1).size:
            fits = (route.ground >= needed) & (route.ground <= level - _MIN_BREAK_SHARE * most)
            fits &= route.ground <= level - gradient * (route.chainage - route.chainage[first]) + 1e-9
            places = np.flatnonzero(fits[first + 1 :]) + first + 1
            before = places[places < over[0]]
            if not len(before) and not (places < over[-1]).any():
                return
            # An inverted siphon must bear its pressure; the tank then comes on its far side.
            first = int(before[-1] if len(before) else places[0])
            level = float(route.ground[first])
            self.breaks.append(first)


class Laid:
    """The main in one size. Heads have a row for the spans' starts and one for their ends.

    It is made in the weakest classes and without its surge, which `lay` adds.
    """

    def __init__(self, main: Main, size: Size) -> None:
        self.main, self.size = main, size
        route = main.route
        self.lengths = np.diff(route.chainage)
        self.axis = np.stack([route.axis[:-1], route.axis[1:]])
        self._least, self._speeds = main.min_heads, size.wave_speeds(main.figures)
        bore = size.column("inner_mm") / 1000
        self._metre = Friction.of(
            main.formula,
            np.ones(len(bore)),
            bore,
            np.array(size.roughness),
            np.full(len(bore), main.minor_k / route.length),
        )
        self._ratings = np.nan_to_num(size.column("pn_bar"), nan=np.inf) * METRES_PER_BAR
        self.classes: Ints = np.zeros(len(self.lengths), dtype=int)
        self._calculate()

    @property
    def size_mm(self) -> float:
        return self.size.products[0].size_mm

    @property
    def rating(self) -> Floats:
        return self._ratings[self.classes]

    def strengthen(self, at_least: Floats | float = -np.inf) -> bool:
        """Raises the classes to the pressures known so far. If any rose, the surge is to be found again."""
        needed = np.searchsorted(
            self._ratings + PRESSURE_ROUNDING_M, np.fmax(self.highest_pressure, at_least)
        )
        needed = self._without_short_sections(np.clip(needed, self.classes, len(self._ratings) - 1))
        if (needed == self.classes).all():
            return False
        self.classes = needed
        self._calculate()
        return True

    def _without_short_sections(self, classes: Ints) -> Ints:
        edges = [0, *(np.flatnonzero(np.diff(classes)) + 1).tolist(), len(classes)]
        for first, last in pairwise(edges[1:-1]):
            if self.lengths[first:last].sum() < _SHORTEST_SECTION_M:
                classes[first:last] = max(classes[first], min(classes[first - 1], classes[last]))
        return classes

    def losses(self, flow: float) -> Floats:
        """From the start to each station."""
        gradient = self._metre(np.full(len(self.size.products), float(flow)))[0]
        return np.append(0, np.cumsum(gradient[self.classes] * self.lengths))

    def system_head(self, flow: float) -> float:
        """The lift that brings this flow over every summit to the end."""
        return float((self._least + self.losses(flow)).max() - self.main.start_level)

    def spare_head(self, reach: slice, flow: float) -> float:
        losses, ends = self.losses(flow), slice(reach.start + 1, reach.stop + 1)
        return float(self.main.level_above(reach) + losses[reach.start] - (self._least + losses)[ends].max())

    def free_flows(self) -> list[float]:
        """What each reach of a gravity main carries, full, without a valve."""
        return [crossing(partial(self.spare_head, reach)) for reach in self.main.reaches]

    def velocities(self, flow: float) -> Floats:
        return np.asarray(flow / self._metre.area[self.classes])

    def _calculate(self) -> None:
        main, chainage = self.main, self.main.route.chainage
        station = main.station
        self.flow = station.duty_flow(self.system_head) if station and station.curve else main.flow
        self.velocity, losses = self.velocities(self.flow), self.losses(self.flow)
        self.wave_speeds = self._speeds[self.classes]
        self.full_surge = float(np.fmax(*joukowsky(self.wave_speeds, self.velocity[:, None]).T).max())
        lost, along = _by_span(losses), _by_span(chainage)
        self.head, self.static, self.from_surface = np.empty((3, *lost.shape))
        self.stops: list[Stop] = []
        for reach in main.reaches:
            top = main.level_above(reach) + (self.system_head(self.flow) if station else 0)
            self.head[:, reach] = top - lost[:, reach] + losses[reach.start]
            self.static[:, reach] = main.end_level if station else top
            self.from_surface[:, reach] = np.abs(
                along[:, reach] - chainage[reach.stop if station else reach.start]
            )
            if self.flow > 0 and not math.isnan(self.full_surge):
                self.stops += self._stops(reach)
        self.reflection_s = max((stop.line.reflection_s for stop in self.stops), default=math.nan)
        self.highest, self.lowest = np.full((2, *lost.shape), np.nan)
        self.max_air = 0.0

    def _stops(self, reach: slice) -> list[Stop]:
        head, known = self.head[:, reach], self.wave_speeds[reach]
        # Where a class has only one of the two wave speeds, that one stands for both.
        speeds = np.unique(np.where(np.isnan(known), known[:, ::-1], known).T, axis=0)
        areas, losses = self._metre.area[self.classes[reach]], head[0] - head[1]
        # A bore that is too small cannot keep the level at its end.
        end = min(self._least[reach.stop], head[1, -1])
        return [
            Stop(
                reach,
                Pipeline(self.lengths[reach], row, areas, losses, self.flow, head[0, 0], end),
                self._event(),
            )
            for row in speeds
        ]

    def _event(self) -> Event:
        main = self.main
        if main.vessel:
            start = main.route.axis[0]
            return VesselTrip(main.vessel.volume * main.vessel.air_share, start - atmosphere_m(start))
        if main.station:
            return PumpTrip(main.closure_s, main.start_level, self.shutoff)
        return ValveClosure(main.closure_s)

    @property
    def shutoff(self) -> float:
        station = self.main.station
        if station and station.curve:
            return station.curve.shutoff * station.stages
        return _USUAL_SHUTOFF * max(float(self.head[0, 0]) - self.main.start_level, 0)

    def add_surge(self, spans: slice, envelope: Envelope) -> None:
        self.highest[:, spans] = np.fmax(self.highest[:, spans], _by_span(envelope.highest))
        self.lowest[:, spans] = np.fmin(self.lowest[:, spans], _by_span(envelope.lowest))
        self.max_air = max(self.max_air, envelope.max_air)

    @property
    def highest_pressure(self) -> Floats:
        return np.asarray((np.fmax(self.highest, np.maximum(self.head, self.static)) - self.axis).max(axis=0))

    @property
    def lowest_pressure(self) -> Floats:
        """Infinite at a free surface, which no surge moves."""
        return np.where(self.from_surface > 0, self.lowest - self.axis, np.inf)

    @property
    def stays_full(self) -> bool:
        return bool(self.lowest_pressure.min() >= -PRESSURE_ROUNDING_M)

    @property
    def vaporises(self) -> Floats:
        """Whether each span's minimum pressure is below the vapour pressure."""
        vapour = self.main.figures["vapour_head_m"] - atmosphere_m(float(self.axis.max()))
        return np.asarray(self.lowest_pressure.min(axis=0) <= vapour)

    @property
    def vessel_empties(self) -> bool:
        return self.main.vessel is not None and self.max_air > MAX_AIR_SHARE * self.main.vessel.volume

    @property
    def bears_surge(self) -> bool:
        return self.stays_full and self.is_strong_enough and not self.vessel_empties

    @property
    def is_strong_enough(self) -> bool:
        return bool((self.highest_pressure <= self.rating + PRESSURE_ROUNDING_M).all())

    @property
    def carries(self) -> bool:
        if self.main.station:
            return self.flow >= self.main.flow * (1 - 1e-6)
        return all(self.spare_head(reach, self.flow) >= -1e-9 for reach in self.main.reaches)

    @property
    def cost(self) -> float:
        return float(self.size.column("price")[self.classes] @ self.lengths)

    @property
    def section_edges(self) -> Ints:
        """The stations at which a pipe of one class begins or ends."""
        changes = np.flatnonzero(np.diff(self.classes)) + 1
        return np.unique([0, *changes, *self.main.breaks, len(self.classes)]).astype(int)


def _by_span(at_stations: Floats) -> Floats:
    return np.stack([at_stations[:-1], at_stations[1:]])


def lay(mains: Sequence[tuple[Main, Size]], progress: Progress) -> list[Laid]:
    """Each with its surge. A stronger class changes the bore and the wave, so they rise until they hold."""
    laid = [Laid(main, size) for main, size in mains]
    for item in laid:
        while item.strengthen():
            pass
    find_surges(laid, progress)
    return laid


def find_surges(pending: list[Laid], progress: Progress) -> None:
    while pending:
        stops = [(item, stop) for item in pending for stop in item.stops]
        for (item, stop), envelope in zip(
            stops, extremes([stop for _, stop in stops], progress), strict=True
        ):
            item.add_surge(stop.spans, envelope)
        pending = [item for item in pending if item.strengthen()]
