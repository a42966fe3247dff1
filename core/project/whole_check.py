"""Completing a hydraulic check with all else that the register holds, so that it can pass."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

from ..base.messages import Message
from ..base.progress import SILENT
from ..compliance.full_check import Review
from ..corridor.check import Street
from ..corridor.network_check import check_street, read_street
from ..corridor.utilities import Surroundings
from ..demand.allowances import Allowances, check_demand
from ..fittings.hydrant_check import check_hydrants, note_risk_field
from ..network.inputs import Inputs
from ..standards.rules import Rules
from ..tables.outcome import Log, Outcome
from ..tables.reading import ReadOptions


@dataclass(frozen=True)
class Town:
    """What the user gives or states beyond the network and its limits."""

    surroundings: Surroundings = field(default_factory=Surroundings)
    allowances: Allowances = field(default_factory=Allowances)
    fire_risk: str = "medium"
    terrain_prevents_loops: bool = False


@dataclass
class WholeCheck:
    town: Town
    street: Street
    options: ReadOptions

    @classmethod
    def read(cls, town: Town, inputs: Inputs, rules: Rules, log: Log) -> WholeCheck:
        """Comes first, so that a bad layer is refused before a long calculation."""
        note_risk_field(inputs.pipes, inputs.options)
        return cls(town, read_street(town.surroundings, inputs, rules, log), inputs.options)

    def outcome(self, review: Review, log: Log) -> Outcome:
        town, network, rules = self.town, review.network, review.rules
        # A cancelled search still returns its best design, so these steps take no notice of the cancel.
        finishing = replace(log, progress=SILENT)
        check_demand(review.demand_ls, town.allowances, rules, finishing)
        check_hydrants(network, town.fire_risk, self.options, rules, finishing)
        check_street(network, self.street, rules, finishing)
        if town.terrain_prevents_loops:
            statement = Message("STATEMENT", "The user states that the terrain prevents better loops.")
            log.checks.waived("loops", statement)
        return review.outcome(log)
