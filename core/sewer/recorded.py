"""The findings and the verdict that sewer layers record."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..base.messages import Message
from ..network.fields import ID, VERDICT
from ..render.findings import recorded_findings
from ..standards.register import SEWER
from ..standards.rules import Rules
from ..tables.ledger import CheckResult
from ..tables.outcome import Finding, Log
from ..tables.reading import read_features
from ..tables.schema import Schema
from ..tables.table import Table
from .criteria import criteria_with
from .network import SewerInputs, read_sewers
from .staleness import results_are_current, stored_results
from .verdict import judge_sewers, note_examined


def sewer_findings(sewers: SewerInputs, further: Sequence[Finding] = ()) -> list[Finding]:
    lines, points = (
        read_features(table or Table(layer, 0), Schema(layer, [ID, *VERDICT]), Log())
        for layer, table in (("sewers", sewers.sewers), ("manholes", sewers.manholes))
    )
    # Flushing and the like concern most sewers, and stand in the tables' flags.
    return [item for item in recorded_findings(lines, points, [], further) if item.severity != "advice"]


def recorded_checks(
    inputs: SewerInputs, rules: Rules, findings: list[Finding], alone: bool
) -> list[CheckResult]:
    """Beside a water network, sewers that were never checked are only its surroundings, and get no rows."""
    network, criteria = read_sewers(inputs, Log()), criteria_with(rules.overrides)
    sewers, manholes = stored_results(network.sewers), stored_results(network.manholes)
    ok, flags = (np.concatenate([sewers[name], manholes[name]]) for name in ("ok", "flags"))
    if not (alone or findings or (flags != "").any() or not np.isnan(ok).all()):
        return []
    log = Log(findings=findings)
    doubtful = np.isnan(ok) | np.array(["UNCHECKED" in codes for codes in flags])
    if doubtful.any() or not results_are_current(network, sewers, manholes):
        message = Message("MISSING", "The layers record no full and current check. Run Check sewers.")
        for check in SEWER:
            log.checks.lacks(check.name, message)
    else:
        size = np.fmax(network.sewers["dn_mm"], network.sewers["inner_mm"])
        note_examined(network, criteria, size, sewers["design_ls"], log)
        for check in SEWER:
            log.checks.examined(check.name, Message("RECORDED", "As recorded in the layers."))
    if (ok == 0).any() and not any(finding.severity == "violation" for finding in findings):
        log.checks.failed(
            "other", Message("RECORDED", "The layers record a violation."), int((ok == 0).sum())
        )
    return judge_sewers(network, criteria, log)
