"""The population, the rule set and its overrides, and the load cases."""

from __future__ import annotations

from ...base.messages import inputs_named
from ...base.messages import translatable as _
from ...compliance.load_cases import FAILURE_SETS, CaseOptions
from ...standards.rules import RULE_SETS, Rules, load_rules
from ..arguments import Arguments
from ..parameters import Choice, File, Integer, Number, Parameter, Switch, advanced, labelled

POPULATION = Number(
    "POPULATION",
    _("Future population"),
    zero="unset",
    help=_(
        "Gives the design flow, and selects the rule set's limits. Without it, those limits are not checked."
    ),
)
RULES = Choice(
    "RULES",
    _("Rule set"),
    options=labelled(
        RULE_SETS, _("National principles (2017)"), _("İller Bankası classic"), _("Only the limits entered")
    ),
)
RULES_FILE = File(
    "RULES_FILE",
    _("Rules file"),
    file_filter=_("Rule files (*.json)"),
    help=_("Overrides any built-in limit or design parameter."),
)
PER_CAPITA = Number(
    "PER_CAPITA",
    _("Water use (L per person per day)"),
    maximum=10_000,
    zero="refused",
    help=_("By default the rule set's. The İller Bankası criteria give none."),
)
DAY_FACTOR = Number(
    "DAY_FACTOR",
    _("Day factor"),
    maximum=100,
    zero="refused",
    placement="advanced",
    help=_("The maximum day's demand over the average day's. By default the rule set's."),
)
HOUR_FACTOR = Number(
    "HOUR_FACTOR",
    _("Hour factor"),
    maximum=100,
    zero="refused",
    placement="advanced",
    help=_("The peak hour's demand over the maximum day's. By default the rule set's."),
)
MIN_PRESSURE = Number("MIN_PRESSURE", _("Minimum pressure (m)"), maximum=1000, plausible=(-10, 1000))
MAX_PRESSURE = Number("MAX_PRESSURE", _("Maximum static pressure (m)"), maximum=5000, zero="refused")
MIN_VELOCITY = Number("MIN_VELOCITY", _("Minimum velocity, as advice (m/s)"), maximum=100)
MAX_VELOCITY = Number("MAX_VELOCITY", _("Maximum velocity (m/s)"), maximum=1000, zero="refused")
STOREYS = Integer(
    "STOREYS",
    _("Storeys, where a pipe gives none"),
    maximum=200,
    rounds_up=True,
    zero="unset",
    help=_(
        "Up to two storeys, the national fire flows and minimum diameters are lower. By default three or "
        "more."
    ),
)
FIRE = Switch(
    "FIRE",
    _("Include a fire at each hydrant"),
    default=True,
    help=_("Without hydrants, at each junction. It needs a rule set that has a fire flow."),
)
FAILURES = Choice(
    "FAILURES",
    _("Pipes that may fail, one at a time"),
    options=labelled(FAILURE_SETS, _("None"), _("Loop-closing pipes"), _("Every pipe in a loop")),
)

PEAK_FACTORS = [DAY_FACTOR, HOUR_FACTOR]
DESIGN_FLOW = [POPULATION, PER_CAPITA, *PEAK_FACTORS]
LOAD_CASES = [FIRE, FAILURES]
ALL: list[Parameter] = [
    POPULATION,
    RULES,
    PER_CAPITA,
    *PEAK_FACTORS,
    *advanced(RULES_FILE, MIN_PRESSURE, MAX_PRESSURE, MIN_VELOCITY, MAX_VELOCITY, STOREYS),
]
_OVERRIDES = {
    "per_capita_lpd": PER_CAPITA,
    "day_factor": DAY_FACTOR,
    "hour_factor": HOUR_FACTOR,
    "min_pressure_m": MIN_PRESSURE,
    "max_pressure_m": MAX_PRESSURE,
    "min_velocity_ms": MIN_VELOCITY,
    "max_velocity_ms": MAX_VELOCITY,
}


def all_but(*unused: Parameter) -> list[Parameter]:
    return [item for item in ALL if item.name not in {other.name for other in unused}]


def rules(given: Arguments, population: float | None = None) -> Rules:
    entered = {key: given[item.name] for key, item in _OVERRIDES.items() if given.has(item.name)}
    further = given["FIGURES_FILE"] if given.has("FIGURES_FILE") else None
    with inputs_named({key: _OVERRIDES[key].name for key in entered}):
        return load_rules(
            given.get(RULES), population or given.get(POPULATION), given["RULES_FILE"], further, **entered
        )


def load_cases(given: Arguments) -> CaseOptions:
    return CaseOptions(given["FIRE"], given["FAILURES"], given["STOREYS"])
