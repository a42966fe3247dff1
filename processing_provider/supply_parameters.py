"""The parameters that the planning algorithms share."""

from __future__ import annotations

from ..core.standards.overrides import Figures
from ..core.standards.supply import load_figures
from . import parameters as p
from .compat import tr
from .given import Given

_ENTERED_FIGURES = {
    "ZONE_LOSS": "zone_loss_m",
    "EFFICIENCY": "pump_efficiency_percent",
    "RPM": "pump_rpm",
    "ENERGY_PRICE": "energy_price",
    "DISCOUNT_RATE": "discount_percent",
    "YEARS": "service_years",
    "BREAK_CLASS": "gravity_class_bar",
}


def figures(given: Given) -> Figures:
    entered = {key: given.optional_number(name) for name, key in _ENTERED_FIGURES.items()}
    return load_figures(given.file("FIGURES_FILE"), **entered)


def figure(name: str, label: str, most: float = 1e9) -> p.Parameter:
    """A number that may be left to the planning figures."""
    usual = load_figures()[_ENTERED_FIGURES[name]]
    return p.explained(p.number(name, label, most=most), tr("By default {value:g}.").format(value=usual))


def level(name: str, label: str) -> p.Parameter:
    return p.number(name, label, least=-500, most=9000)


def rules_without(*names: str) -> list[p.Parameter]:
    """The population and the rule set, less the limits that the job does not use."""
    return [item for item in p.rules() if item.name() not in names]


def pattern() -> p.Parameter:
    return p.explained(
        p.text("PATTERN", tr("Your own hourly pattern")),
        tr("24 multipliers of the maximum day with a mean of 1, or 7 for the regulation's periods."),
    )


def pump_hours() -> p.Parameter:
    return p.number("PUMP_HOURS", tr("Pumping hours a day"), 24, 1, 24)


def documents(*more: p.Parameter) -> list[p.Parameter]:
    """The file of figures, and the files written."""
    overrides = p.file("FIGURES_FILE", tr("File that overrides the planning figures"), "JSON (*.json)", True)
    return [*p.advanced(overrides, p.language()), p.plot_output(), *more, p.report_output()]
