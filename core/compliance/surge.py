"""The surge when a pump trips, by the regulation's formula H ± aV/g (§1.3.2.5.4)."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Bools, Floats
from ..base.messages import Message, listed
from ..base.messages import translatable as _
from ..hydraulics.surge import joukowsky
from ..hydraulics.system import Solution
from ..network.network import Network
from ..network.pipe_profile import Profile, with_ends
from ..standards.overrides import Figures
from ..standards.rules import Rules
from ..standards.supply import planning_figures
from ..tables.outcome import Finding, Log
from ..tables.reading import read_features
from ..tables.schema import Field, Schema
from .flags import flag_along
from .high_pressure import Extremes, class_limit, straight_pipes
from .limits import PRESSURE_ROUNDING_M, Limit
from .rising_mains import RIGID_WAVE_MS, RisingMains, wave_speed
from .supply_lines import SupplyLines

WALL = Field(
    "wall_mm",
    _("Wall thickness (mm)"),
    low=0.1,
    high=500,
    aliases="et_kalinligi wall_thickness",
    zero_is_null=True,
    units={"mm": 1.0},
)
CUSHIONED = 0.5
"""Protection that is asked for at least halves the surge; with less, the wave keeps its steep front."""


def given_walls(network: Network, log: Log) -> Floats:
    walls = read_features(network.pipes.table, Schema("pipes", [WALL]), log)["wall_mm"]
    log.stop_on_problems()
    return walls


def wave_speeds(network: Network, rows: Bools, walls: Floats, figures: Figures) -> Floats:
    """NaN outside the `rows`, and where the wall or the material is unknown."""
    pipes, speeds = network.pipes, np.full(len(rows), np.nan)
    for row in np.flatnonzero(rows).tolist():
        size = pipes["material"][row], pipes["dn_mm"][row], pipes["inner_mm"][row]
        speeds[row] = wave_speed(*size, walls[row], figures)
    return speeds


@dataclass
class Working:
    """The rising mains before the trip: a row for each point or link, and a column for each load case."""

    points: Profile
    pressure: Floats
    flow: Floats
    taper: Floats
    mains: RisingMains

    @classmethod
    def of(cls, mains: RisingMains, profile: Profile, states: Sequence[Solution]) -> Working:
        graph, points = mains.network.graph, with_ends(mains.network, profile)
        points = points.where(mains.pipes[points.line])
        heads = [state.head[:, 0] for state in states]
        pressure = np.column_stack([points.pressures(head[graph.start], head[graph.end]) for head in heads])
        flow = np.column_stack([np.abs(state.flow[:, 0]) for state in states])
        return cls(points, pressure, flow, mains.taper(points)[:, None], mains)

    def unprotected(self, speed: Floats, inner_mm: Floats) -> Floats:
        """aV/g in each link. An unknown wave is taken as the fastest that there is."""
        velocity = self.flow / (math.pi / 4e6 * inner_mm[:, None] ** 2)
        return joukowsky(np.nan_to_num(speed, nan=RIGID_WAVE_MS)[:, None], velocity)

    def greatest_on_main(self, surge: Floats) -> Floats:
        greatest, mains = np.zeros(self.mains.main.max() + 1), self.mains
        np.maximum.at(greatest, mains.main[mains.pipes], surge[mains.pipes].max(axis=1))
        return np.asarray(greatest[mains.main])

    def protected(self, surge: Floats) -> Floats:
        """At each point, what the stated protection leaves of this `surge`. Infinite without any, and where
        it allows as much as would come anyway.
        """
        stated = self.mains.protection[self.points.line, None]
        acts = stated < self.greatest_on_main(surge)[self.points.line, None]
        return np.multiply(stated, self.taper, out=np.full(self.taper.shape, np.inf), where=acts)

    def most(self, values: Floats) -> Extremes:
        """In each pipe, over its points and the load cases."""
        return Extremes.highest(self.points, values.max(axis=1))

    def envelope(self, surge: Floats) -> tuple[Extremes, Extremes]:
        """Each pipe's highest and lowest pressure. Both the full and the protected surge are bounds."""
        found = []
        for sign in (1, -1):
            full, kept = (
                self.most(sign * self.pressure + rise)
                for rise in (surge[self.points.line], self.protected(surge))
            )
            share = np.where(kept.value < full.value, kept.share, full.share)
            found.append(Extremes(sign * np.minimum(full.value, kept.value), share))
        return found[0], found[1]


def check_surge(
    supply: SupplyLines, rules: Rules, profile: Profile, states: Sequence[Solution], log: Log
) -> None:
    """`states` are the load cases in which a pump may trip."""
    network = supply.network
    if supply.injects.any():
        unknown = Message(
            "SURGE",
            "The inflow at {features} may be pumped, but no pump is given. Enter the pump, or check its main "
            "with “Transmission main”.",
            features=listed(network.nodes["id"][supply.injects]),
        )
        log.checks.lacks("surge", unknown, int(supply.injects.sum()))
    if not (network.pipes["kind"] == "pump").any():
        log.checks.not_applicable("surge", Message("SURGE", "The network has no pump."))
        return
    if not rules.has("check_surge"):
        log.checks.lacks("surge", Message("NOT_ASKED", "The rule set does not ask for this check."))
        return
    mains = RisingMains(supply)
    _say_what_is_left_out(supply, mains, log)
    if not mains.pipes.any():
        return
    pipes, working = network.pipes, Working.of(mains, profile, states)
    speed = wave_speeds(network, mains.pipes, given_walls(network, log), planning_figures(rules))
    surge = working.unprotected(speed, pipes["inner_mm"])
    highest, lowest = working.envelope(surge)
    rating = class_limit(network, rules, "check_surge")
    bursts = highest.value > rating.value + PRESSURE_ROUNDING_M
    empties = lowest.value < -PRESSURE_ROUNDING_M
    allowed = _allowed_surge(working, surge, rating.value)

    def remedy(row: int) -> Message:
        if not allowed[row] > 0:
            return Message(
                "REMEDY", "The working pressure alone is at this limit, so protection cannot help."
            )
        return Message(
            "REMEDY",
            "Provide protection, such as an air vessel, that keeps the surge at {features} within "
            "{surge:g} m, and enter that in surge_m there.",
            features=listed(pipes["id"][mains.main_of_pump == mains.main[row]]),
            surge=allowed[row],
        )

    def too_high(row: int) -> Message:
        return Message(
            "PN_LOW",
            "When the pump trips, the pressure reaches {value:.2f} m, above the {limit:.1f} m rating of its "
            "class. {remedy}",
            value=highest.value[row],
            limit=rating.value[row],
            remedy=remedy(row),
        )

    def too_low(row: int) -> Message:
        return Message(
            "SURGE_LOW",
            "When the pump trips, the pressure falls to {value:.2f} m, below zero. {remedy}",
            value=lowest.value[row],
            remedy=remedy(row),
        )

    known, zero = ~np.isnan(speed), Limit(np.zeros(len(pipes)), rating.clause)
    flag_along(log, network, bursts & known, highest.value, highest.share, rating, too_high, "surge")
    flag_along(log, network, empties & known, lowest.value, lowest.share, zero, too_low, "surge")
    no_level = np.bincount(working.points.line, np.isnan(working.pressure).any(axis=1), len(pipes)) > 0
    for row in np.flatnonzero(no_level | ((bursts | empties) & ~known)).tolist():
        message = (
            Message("PN_LOW", "Not checked: the pressure at one of its ends is unknown.")
            if no_level[row]
            else Message(
                "SURGE_LOW",
                "Not checked: the surge depends on the pipe's wall. Fill in its material, and dn_mm for a "
                "plastic or wall_mm for another. {remedy}",
                remedy=remedy(row),
            )
        )
        log.findings.append(
            Finding("pipes", pipes["id"][row], "unchecked", message, clause=rating.clause[row], check="surge")
        )
    _say_what_is_assumed(mains, working.greatest_on_main(surge), profile, log)


def _allowed_surge(working: Working, surge: Floats, rating: Floats) -> Floats:
    """For each link, the surge at the pumps that all of its main would stand, rounded down."""
    line, main, pressure = working.points.line, working.mains.main, working.pressure
    allowed = np.zeros(main.max() + 1)
    allowed[main] = CUSHIONED * working.greatest_on_main(surge)
    for room in (rating[line, None] - pressure, pressure):
        binds = working.most(surge[line] - room).value > PRESSURE_ROUNDING_M
        at_pump = (room + PRESSURE_ROUNDING_M / 2) / np.maximum(working.taper, 1e-12)
        np.fmin.at(allowed, main[binds], -working.most(-at_pump).value[binds])
    return np.asarray(np.floor(allowed[main] * 10) / 10)


def _say_what_is_left_out(supply: SupplyLines, mains: RisingMains, log: Log) -> None:
    network, graph = supply.network, supply.network.graph
    pipes, delivery = network.pipes, supply.area[graph.end]
    has_main = np.isin(mains.main_of_pump, mains.main[mains.pipes])
    # A standby pump shares the main of one that runs, and a pump in series that of the next.
    covered = np.isin(delivery, delivery[has_main])
    covered |= np.isin(graph.end, graph.start[has_main]) & ~network.is_source[graph.end]
    if (left_out := (pipes["kind"] == "pump") & ~covered).any():
        missing = Message(
            "SURGE",
            "{features} {features:is|are} stopped in the load cases, or {features:has|have} no rising main "
            "among the pipes.",
            features=listed(pipes["id"][left_out]),
        )
        log.checks.lacks("surge", missing, int(left_out.sum()))


def _say_what_is_assumed(mains: RisingMains, surge: Floats, profile: Profile, log: Log) -> None:
    pipes = mains.network.pipes
    method = Message(
        "ASSUMED",
        "H ± aV/g along {features}, with the faster of the regulation's wave and the elastic one, for a trip "
        "at the peak hour or on the maximum day.",
        features=listed(pipes["id"][mains.pipes]),
    )
    log.checks.examined("surge", method)
    if not profile.is_known[mains.pipes].all():
        log.checks.examined("surge", straight_pipes())
    for main in np.unique(mains.main[np.isfinite(mains.protection)]).tolist():
        link = int((mains.main == main).argmax())
        values = {
            "features": listed(pipes["id"][mains.main_of_pump == main]),
            "surge": mains.protection[link],
        }
        stated = Message(
            "ASSUMED",
            "Protection at {features} is stated to keep the surge within {surge:g} m, which is taken to fall "
            "evenly to a tank. The protection itself is not checked; “Transmission main” sizes it.",
            **values,
        )
        idle = Message(
            "ASSUMED",
            "The surge_m of {features}, {surge:g} m, is no less than the surge without protection, and does "
            "not count.",
            **values,
        )
        log.checks.examined("surge", stated if mains.protection[link] < surge[link] else idle)
