"""What a network costs over its life, as a present value."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from ..standards.supply import load_figures

_DAYS_A_YEAR = 365


@dataclass(frozen=True)
class Economy:
    years: float
    discount_percent: float
    upkeep_percent: float
    energy_price: float

    @classmethod
    def usual(cls, rules_file: Path | None = None) -> Economy:
        figures = load_figures(rules_file=rules_file)
        names = ("service_years", "discount_percent", "upkeep_percent", "energy_price")
        return cls(*(float(figures[name]) for name in names))

    @property
    def present_worth(self) -> float:
        """Today's value of 1 paid at the end of every year."""
        rate = self.discount_percent / 100
        return float((1 - (1 + rate) ** -self.years) / rate) if rate else self.years


@dataclass(frozen=True)
class LifetimeCost:
    """None stands for unknown."""

    upkeep: float | None
    energy: float | None
    total: float | None


def lifetime_cost(capital: float | None, kwh_a_day: float | None, economy: Economy) -> LifetimeCost:
    worth = economy.present_worth
    upkeep = None if capital is None else capital * economy.upkeep_percent / 100 * worth
    energy = None if kwh_a_day is None else kwh_a_day * _DAYS_A_YEAR * economy.energy_price * worth
    total = None if capital is None or upkeep is None or energy is None else capital + upkeep + energy
    return LifetimeCost(upkeep, energy, total)
