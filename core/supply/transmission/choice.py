"""Pricing a transmission main in each size, and choosing one (§1.3.2.4.1)."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ...compliance.limits import VELOCITY_ROUNDING_MS
from ...standards.rules import Rules
from .main import Laid
from .pumps import power_kw, present_worth


def velocity_rule(rules: Rules) -> str:
    return "transmission_max_velocity_ms" if rules.has("transmission_max_velocity_ms") else "max_velocity_ms"


def max_velocity(rules: Rules) -> float:
    return rules.get(velocity_rule(rules), math.inf)


def min_velocity(rules: Rules) -> float:
    return rules.get("transmission_min_velocity_ms", rules.get("min_velocity_ms", 0))


@dataclass
class Candidate:
    laid: Laid
    kwh_a_year: float
    energy_cost: float
    faults: list[str]

    @property
    def total(self) -> float:
        return self.laid.cost + self.energy_cost


def priced(laid: Laid, rules: Rules, pump_hours: float) -> Candidate:
    """Energy is that of the average day, delivered in the pumping hours."""
    main, figures, energy = laid.main, laid.main.figures, 0.0
    if main.station:
        flow = main.flow / rules["day_factor"]
        # Pumps with a curve run at their duty point, and for fewer hours on the average day.
        head = laid.system_head(max(laid.flow, flow) if main.station.curve else flow)
        energy = power_kw(flow, head, figures["pump_efficiency_percent"]) * pump_hours * 365
    worth = figures["energy_price"] * present_worth(figures["discount_percent"], figures["service_years"])
    too_fast = laid.velocities(max(laid.flow, main.flow)).max() > max_velocity(rules) + VELOCITY_ROUNDING_MS
    faults = {"Q_LOW": not laid.carries, "V_HIGH": too_fast, "PN_LOW": not laid.is_strong_enough}
    return Candidate(laid, energy, energy * worth, [code for code, found in faults.items() if found])


def choose(candidates: list[Candidate], diameter: float | None) -> Candidate:
    """The cheapest of those with the fewest faults; the widest if no size lets gravity bring the flow."""
    offered = [item for item in candidates if diameter in (None, item.laid.size_mm)]
    if not any(item.laid.carries or item.laid.main.station for item in offered):
        return offered[-1]
    return min(offered, key=lambda item: (len(item.faults), item.total))
