"""Which products a rising main may be made of, so that it stands a pump trip (§1.3.2.5.4)."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..base.arrays import Floats, Objects
from ..base.units import GRAVITY, METRES_PER_BAR
from ..compliance.envelope import Survey
from ..compliance.high_pressure import class_limit
from ..compliance.limits import PRESSURE_ROUNDING_M
from ..compliance.load_cases import LoadCases
from ..compliance.rising_mains import RIGID_WAVE_MS, RisingMains, wave_speed
from ..compliance.surge import Working, given_walls, wave_speeds
from ..network.catalogue import Product
from ..network.pipe_profile import Profile
from ..standards.supply import planning_figures
from ..tables.outcome import Log

_SLOWEST_MS = 0.3
"""No main is widened against surge until its water is slower than this, unless the rule set says."""


class SurgeLimits:
    """Learns from each design that fails. The flows and pressures move with the sizes, so it keeps the worst
    of each, and the designs settle.
    """

    def __init__(self, cases: LoadCases, profile: Profile, log: Log) -> None:
        self._network, self._rules, self._profile = cases.network, cases.rules, profile
        self._mains, self._figures = RisingMains(cases.supply), planning_figures(cases.rules)
        self._applies = bool(self._mains.pipes.any()) and cases.rules.has("check_surge")
        count = len(self._network.pipes)
        self._walls = given_walls(self._network, log) if self._applies else np.full(count, np.nan)
        self.flow = np.zeros(count)
        """Zero for a pipe of which nothing is asked."""
        self._working, self._protected = np.zeros(count), np.zeros(count)
        """The highest working pressure, and the highest with the surge that protection leaves."""
        self._room = np.full(count, np.inf)
        """The largest unprotected surge that keeps the pipe above zero."""

    def learn(self, survey: Survey, chosen: Objects) -> None:
        """`chosen` is each link's product in this survey, or None for one that is kept."""
        if not self._applies:
            return
        mains, states = self._mains, [survey.peak, survey.max_day] if survey.max_day else [survey.peak]
        speed, inner, rating = self._as_chosen(chosen)
        working = Working.of(mains, self._profile, states)
        surge, pressure = working.unprotected(speed, inner), working.pressure
        (highest, lowest), protected = working.envelope(surge), working.protected(surge)

        def on_main(links: Floats) -> Floats:
            return np.asarray(mains.pipes & (np.bincount(mains.main, links)[mains.main] > 0))

        exposed = working.most(protected - pressure).value > PRESSURE_ROUNDING_M
        room = np.where(exposed, -working.most(-pressure).value, np.inf)
        empties, kept = lowest.value < -PRESSURE_ROUNDING_M, np.array([item is None for item in chosen])
        slowest = self._rules.get("transmission_min_velocity_ms", _SLOWEST_MS)
        hopeless = on_main(empties & (kept | ~(room * GRAVITY / speed >= slowest)))
        asked = on_main((highest.value > rating + PRESSURE_ROUNDING_M) | (empties & ~hopeless))
        self.flow[asked] = np.maximum(self.flow, working.flow.max(axis=1))[asked]
        self._working[asked] = np.fmax(self._working, working.most(pressure).value)[asked]
        self._protected[asked] = np.fmax(self._protected, working.most(pressure + protected).value)[asked]
        self._room[asked] = np.fmin(self._room, room)[asked]
        self._room[hopeless] = np.inf

    def _as_chosen(self, chosen: Objects) -> tuple[Floats, Floats, Floats]:
        network, rows = self._network, self._mains.pipes
        speed = wave_speeds(network, rows, self._walls, self._figures)
        inner, rating = network.pipes["inner_mm"].copy(), class_limit(network, self._rules).value
        for row in np.flatnonzero(rows).tolist():
            if product := chosen[row]:
                speed[row], inner[row] = self._wave_in(row, product), product.inner_mm
                rating[row] = rating[row] if math.isnan(product.pn_bar) else product.pn_bar * METRES_PER_BAR
        return speed, inner, rating

    def _wave_in(self, row: int, product: Product) -> float:
        name = product.material or self._network.pipes["material"][row]
        return wave_speed(name, product.dn_mm, product.inner_mm, self._walls[row], self._figures)

    def standing(self, row: int, products: Sequence[Product]) -> list[Product]:
        """Those that bear the upsurge and, of them, those that stay above zero; each only if any do."""
        speed = np.nan_to_num([self._wave_in(row, product) for product in products], nan=RIGID_WAVE_MS)
        inner, classes = np.array([(product.inner_mm, product.pn_bar) for product in products]).T
        surge = speed * self.flow[row] / (math.pi / 4e6 * inner**2) / GRAVITY
        rating = np.nan_to_num(
            classes * METRES_PER_BAR, nan=class_limit(self._network, self._rules).value[row]
        )
        kept = np.ones(len(products), dtype=bool)
        for stands in (
            np.minimum(self._working[row] + surge, self._protected[row]) <= rating,
            surge <= self._room[row],
        ):
            kept = kept & stands if (kept & stands).any() else kept
        return [product for product, keep in zip(products, kept, strict=True) if keep]
