"""A transmission main in one size: its heads, surge and pressure classes (§1.3.2.4.1). SI units.

Arrays over stations have one entry more than those over spans, which lie between them.
"""

from __future__ import annotations

import math
from bisect import bisect_left
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import pairwise

import numpy as np

from ...base.arrays import Floats, Ints
from ...base.units import METRES_PER_BAR
from ...compliance.limits import PRESSURE_ROUNDING_M
from ...hydraulics.headloss import Friction
from ...hydraulics.surge import elastic_wave_speed, joukowsky, regulation_wave_speed
from ...network.catalogue import Product
from ...standards.materials import default_material, find_material
from ...standards.overrides import Figures
from . import surge
from .pumps import Station, crossing
from .route import Route

LONGEST_CLOSURE_S = 100_000
_SHORTEST_SECTION_M = 100.0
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
    """The main in one size. Heads have a row for the spans' starts and one for their ends."""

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
        ratings = np.nan_to_num(size.column("pn_bar"), nan=np.inf) * METRES_PER_BAR
        self.classes: Ints = np.zeros(len(self.lengths), dtype=int)
        # A stronger class has a smaller bore and a faster wave, so the classes rise until they hold.
        while True:
            self._calculate()
            needed = np.searchsorted(ratings + PRESSURE_ROUNDING_M, self.highest_pressure).clip(
                max=len(ratings) - 1
            )
            needed = self._without_short_sections(np.maximum(needed, self.classes))
            if (needed == self.classes).all():
                break
            self.classes = needed
        self.rating = ratings[self.classes]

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
        full = joukowsky(self.wave_speeds, self.velocity[:, None])
        echoes = [2 * self.lengths[reach] @ (1 / self.wave_speeds[reach]) for reach in main.reaches]
        self.reflection_s = float(np.fmax.reduce(np.ravel(echoes)))
        lost, along = np.stack([losses[:-1], losses[1:]]), np.stack([chainage[:-1], chainage[1:]])
        self.head, self.static, self.surge, self.from_surface = np.empty((4, *lost.shape))
        for reach, echo in zip(main.reaches, echoes, strict=True):
            top = main.level_above(reach) + (self.system_head(self.flow) if station else 0)
            self.head[:, reach] = top - lost[:, reach] + losses[reach.start]
            self.static[:, reach] = main.end_level if station else top
            self.from_surface[:, reach] = np.abs(
                along[:, reach] - chainage[reach.stop if station else reach.start]
            )
            fastest, distance = self.velocity[reach].max(), self.from_surface[:, reach]
            self.surge[:, reach] = np.fmax.reduce(
                [
                    surge.envelope(height, fastest, distance, main.closure_s, seconds)
                    for height, seconds in zip(full[reach].max(axis=0), echo, strict=True)
                ]
            )
        self.full_surge = float(np.fmax(*full.T).max())
        # Behind a closing valve friction dies away, so the surge stands on the static head.
        self.highest = np.maximum(self.head, self.static) + self.surge
        self.lowest = self.head - self.surge
        pressure = np.fmax(self.highest, np.maximum(self.head, self.static)) - self.axis
        self.highest_pressure = pressure.max(axis=0)

    @property
    def lowest_pressure(self) -> Floats:
        """Infinite at a free surface, which no surge moves."""
        return np.where(self.from_surface > 0, self.lowest - self.axis, np.inf)

    @property
    def stays_full(self) -> bool:
        return bool(self.lowest_pressure.min() >= -PRESSURE_ROUNDING_M)

    def safe_closure_s(self) -> float:
        """The least whole seconds that keep the pressure above zero; infinite if none do.

        The main is laid again for each, since a slower stop allows weaker classes, whose waves are slower.
        """

        def is_safe(seconds: int) -> bool:
            return Laid(replace(self.main, closure_s=seconds), self.size).stays_full

        if not is_safe(LONGEST_CLOSURE_S):
            return math.inf
        return bisect_left(range(LONGEST_CLOSURE_S), True, key=is_safe)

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
