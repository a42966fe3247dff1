"""The losses and special uses in a design's demand, and the check that it has them (§1.3.2.2)."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

from ..base.messages import Message, SebekeError
from ..standards.rules import Figure, Rules
from ..standards.supply import planning_figures
from ..tables.outcome import Log
from ..tables.table import Table
from .allocation import ENOUGH_DEMAND, design_flow_ls
from .water_demand import other_uses


@dataclass(frozen=True)
class Allowances:
    losses: float = 0
    """The percentage of the water supplied that is lost."""
    special_lpd: float = 0
    """The special and industrial uses of the whole town."""
    no_special_uses: bool = False
    """The user's statement."""
    included: bool = False
    """The user's statement that the use per person, or the nodes' demands, have both already."""

    def with_uses(self, uses: Table | None, industry_ha: float, rules: Rules, log: Log) -> Allowances:
        if uses is None and not industry_ha:
            return self
        items = other_uses(uses, industry_ha, planning_figures(rules), log)
        log.stop_on_problems()
        return replace(self, special_lpd=sum(item.litres for item in items))

    def added_to(self, rules: Rules) -> Rules:
        """The rules with the gross use per person, which every later step then takes."""
        if not (self.losses or self.special_lpd):
            return rules
        design_flow_ls(rules)  # Says what is missing.
        if self.included:
            raise SebekeError(
                Message(
                    "BAD_VALUE",
                    "The demand is stated to include losses and special uses, but they are also entered, and "
                    "would count twice. Remove one or the other.",
                )
            )
        domestic, special = rules["per_capita_lpd"], self.special_lpd / (rules.population or 1)
        basis = Message(
            "CLAUSE",
            "{domestic:g} domestic and {special:.1f} for special uses, with losses of {losses:g}%",
            domestic=domestic,
            special=special,
            losses=self.losses,
        )
        gross = Figure((domestic + special) / (1 - self.losses / 100), basis)
        return replace(rules, figures=rules.figures | {"per_capita_lpd": gross})

    def domestic_lpd(self, rules: Rules) -> float:
        """The use per person that `added_to` started from."""
        return rules["per_capita_lpd"] * (1 - self.losses / 100) - self.special_lpd / (rules.population or 1)


def check_demand(demand_ls: float, allowances: Allowances, rules: Rules, log: Log) -> None:
    """`rules` has the allowances added."""
    if missing := _missing(demand_ls, allowances, rules):
        for message in missing:
            log.checks.lacks("demand", message)
        return
    said = [
        Message(
            "DEMAND",
            "The nodes take {flow:.2f} L/s at the peak hour; {people:.0f} {people:person|people} at "
            "{use:.1f} L/day {people:needs|need} {wanted:.2f} L/s.",
            flow=demand_ls,
            people=rules.population,
            use=rules["per_capita_lpd"],
            wanted=design_flow_ls(rules),
        )
    ]
    if allowances.included:
        said.append(Message("STATEMENT", "The user states that this includes losses and special uses."))
    else:
        said.append(Message("DEMAND", "This includes losses of {losses:g}%.", losses=allowances.losses))
        said.append(
            Message(
                "DEMAND", "Special uses take {volume:.1f} m³ a day.", volume=allowances.special_lpd / 1000
            )
            if allowances.special_lpd
            else Message("STATEMENT", "The user states that there are no special uses.")
        )
    for message in said:
        log.checks.examined("demand", message)


def _missing(demand_ls: float, allowances: Allowances, rules: Rules) -> list[Message]:
    if rules.population is None or math.isnan(rules["per_capita_lpd"]):
        return [Message("MISSING", "Needs the population and its water use per person.")]
    missing, wanted = [], design_flow_ls(rules)
    if demand_ls < ENOUGH_DEMAND * wanted:
        missing.append(
            Message(
                "MISSING",
                "The nodes take {flow:.2f} L/s at the peak hour, but this population needs {wanted:.2f} L/s. "
                "Run Allocate demand.",
                flow=demand_ls,
                wanted=wanted,
            )
        )
    if (use := round(allowances.domestic_lpd(rules), 6)) < rules["min_per_capita_lpd"]:
        missing.append(
            Message(
                "MISSING",
                "{use:g} L per person per day is below the rule set's minimum of {limit:g}.",
                use=use,
                limit=rules["min_per_capita_lpd"],
            )
        )
    if not (allowances.included or allowances.losses):
        missing.append(Message("MISSING", "Enter the losses, or state that the demand includes them."))
    if not (allowances.included or allowances.special_lpd or allowances.no_special_uses):
        missing.append(Message("MISSING", "Give the special uses, or state that there are none."))
    return missing
