"""What the jobs that plan the supply share."""

from __future__ import annotations

from ...base.messages import Message, inputs_named
from ...base.messages import translatable as _
from ...standards.overrides import Figures
from ...standards.parameters import parameters
from ...standards.supply import load_figures
from ..arguments import Arguments
from ..parameters import File, Multipliers, Number, OutputFile, Parameter, advanced
from . import outputs

_OVERRIDES = {
    "ZONE_LOSS": "zone_loss_m",
    "EFFICIENCY": "pump_efficiency_percent",
    "RPM": "pump_rpm",
    "ENERGY_PRICE": "energy_price",
    "DISCOUNT_RATE": "discount_percent",
    "YEARS": "service_years",
    "BREAK_CLASS": "gravity_class_bar",
}
_BUILT_IN = load_figures()

FIGURES_FILE = File(
    "FIGURES_FILE",
    _("Further rules file"),
    file_filter="JSON (*.json)",
    placement="advanced",
    help=_("Has the format of the rules file, and overrides it."),
)
PATTERN = Multipliers(
    "PATTERN",
    _("Your own hourly pattern"),
    help=_("24 multipliers of the maximum day with a mean of 1, or 7 for the regulation's periods."),
)
PUMP_HOURS = Number("PUMP_HOURS", _("Pumping hours per day"), default=24, minimum=1, maximum=24)


def built_in_default(key: str) -> Message:
    return Message("DEFAULT", "By default {value:g}.", value=_BUILT_IN[key])


def override(name: str, label: str, maximum: float = 1e9) -> Number:
    """A number that may be left to the planning parameters."""
    key = _OVERRIDES[name]
    known = parameters("planning")[key]
    return Number(
        name,
        label,
        maximum=maximum,
        plausible=(known.minimum, min(known.maximum, maximum)),
        zero="refused" if known.positive else "value",
        help=built_in_default(key),
    )


def level(name: str, label: str, help: str = "") -> Number:
    return Number(name, label, minimum=-500, maximum=9000, help=help)


def documents(*drawings: OutputFile) -> list[Parameter]:
    return [FIGURES_FILE, *advanced(outputs.LANGUAGE), outputs.PLOT, *drawings, outputs.REPORT]


def figures(given: Arguments) -> Figures:
    entered = {key: given[name] for name, key in _OVERRIDES.items() if given.has(name)}
    with inputs_named({key: name for name, key in _OVERRIDES.items()}):
        return load_figures(given["FIGURES_FILE"], rules_file=given["RULES_FILE"], **entered)
