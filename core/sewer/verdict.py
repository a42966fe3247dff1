"""The sewers' rows of the register: from a job's own check, or as the layers record them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Floats
from ..base.messages import Message, phrase
from ..standards.register import CHECKS, SEWER
from ..standards.verdict import judge
from ..tables.ledger import CheckResult
from ..tables.outcome import Log
from .criteria import Criteria
from .network import SewerNetwork


@dataclass
class SewerClauses:
    criteria: Criteria
    kind: str

    def clause(self, key: str) -> Message | str:
        return self.criteria.clause(key.format(kind=self.kind, manhole=self.criteria.manhole_type))


def note_examined(network: SewerNetwork, criteria: Criteria, dn: Floats, flow_ls: Floats, log: Log) -> None:
    """A limit that a rules file has lifted leaves nothing to compare with."""
    sized = np.nan_to_num(dn)
    flows = not (flow_ls == 0).all()
    can_be_made = {
        "sewer_flow": flows,
        "sewer_fill": flows,
        "sewer_velocity": flows
        and not np.isnan(criteria.of_kind("max_velocity_ms", network.sewers["kind"], sized)).any(),
        "sewer_slope": not np.isnan(criteria.banded("min_slope_a", sized)).all(),
        "manhole_spacing": not np.isnan(criteria.banded(criteria.spacing_key, sized)).all(),
    }
    for check in SEWER:
        if can_be_made.get(check.name, True):
            log.checks.examined(check.name)
        else:
            log.checks.lacks(check.name, phrase(CHECKS[check.name].needs))


def judge_sewers(network: SewerNetwork, criteria: Criteria, log: Log) -> list[CheckResult]:
    """The clauses are those of the commonest kind of sewer."""
    kinds = network.sewers["kind"].tolist()
    return judge(SEWER, log, SewerClauses(criteria, max(sorted(set(kinds)), key=kinds.count)))
