"""What a verdict needs beyond the network: the whole demand, the street, and the user's statements."""

from __future__ import annotations

from collections.abc import Callable

from ...base.messages import translatable as _
from ...compliance.full_check import Review
from ...demand.allowances import Allowances
from ...demand.water_demand import USES as USE_FIELDS
from ...network.inputs import Inputs
from ...project.whole_check import Town, WholeCheck
from ...standards.rules import Rules
from ...tables.outcome import Log, Outcome
from ..arguments import Arguments
from ..parameters import Layer, Number, Parameter, Switch, advanced
from . import limits, network, roads

USES = Layer("USES", _("Special uses (use, count)"), shape="table", optional=True, sheet_of=USE_FIELDS)
INDUSTRY_AREA = Number("INDUSTRY_AREA", _("Industrial zones (ha)"), default=0, maximum=1e6)
LOSSES = Number("LOSSES", _("Losses (% of the water supplied)"), default=0, maximum=90)
NO_SPECIAL_USES = Switch("NO_SPECIAL_USES", _("The town has no special uses"))
GROSS_DEMAND = Switch(
    "GROSS_DEMAND",
    _("The demand includes losses and special uses"),
    help=_("Your statement about the water use per person, or about the demands at the nodes."),
)
NO_LOOPS = Switch(
    "TERRAIN_PREVENTS_LOOPS",
    _("The terrain prevents better loops"),
    help=_("Without this statement, a main outside any loop or a loop that is too large is no pass."),
)
ALLOWANCES = advanced(LOSSES, USES, INDUSTRY_AREA)
ALL: list[Parameter] = [
    *ALLOWANCES,
    *advanced(NO_SPECIAL_USES, GROSS_DEMAND, NO_LOOPS, roads.RISK),
    *advanced(roads.OPTIONAL_ROADS, *roads.SECTIONS, *roads.UTILITIES, roads.CONNECTIONS),
    *advanced(*roads.ABSENT.values()),
]


def all_but(*declared: Parameter) -> list[Parameter]:
    return [item for item in ALL if item.name not in {other.name for other in declared}]


def gross_rules(
    given: Arguments, log: Log, population: float | None = None, losses: float | None = None
) -> tuple[Rules, Allowances]:
    """The rules, with the losses and special uses in their use per person."""
    rules = limits.rules(given, population)
    losses = given["LOSSES"] if losses is None else losses
    allowances = Allowances(losses, 0, given.get(NO_SPECIAL_USES), given.get(GROSS_DEMAND))
    allowances = allowances.with_uses(given.optional_table("USES"), given["INDUSTRY_AREA"], rules, log)
    return allowances.added_to(rules), allowances


def rules_and_town(
    given: Arguments, log: Log, population: float | None = None, losses: float | None = None
) -> tuple[Rules, Town]:
    rules, allowances = gross_rules(given, log, population, losses)
    return rules, Town(roads.surroundings(given), allowances, given["RISK"], given.get(NO_LOOPS))


def checked(given: Arguments, log: Log, calculate: Callable[[Inputs, Rules], Review]) -> Outcome:
    """A calculation of the network, completed with the rest of the register."""
    inputs = network.inputs(given)
    rules, town = rules_and_town(given, log)
    whole = WholeCheck.read(town, inputs, rules, log)
    return whole.outcome(calculate(inputs, rules), log)
