"""The verdict and the table of checks, with which a report opens."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence

from ..base.messages import Message
from ..standards.verdict import verdict_of
from ..tables.ledger import CheckResult
from .document import Cell, Column, DataTable, Notice, Part, Tone

STATUS_WORDS = {
    "passed": Message("STATUS", "Passed"),
    "failed": Message("STATUS", "Failed"),
    "unchecked": Message("STATUS", "Not checked"),
    "not_applicable": Message("STATUS", "Not applicable"),
}
_TONES: dict[str, Tone] = {
    "passed": "pass",
    "pass": "pass",  # nosec B105
    "failed": "violation",
    "fail": "violation",
    "unchecked": "unchecked",
    "incomplete": "unchecked",
    "not_applicable": "",
}


def verdict_sentence(statuses: Iterable[str]) -> Message:
    counts = Counter(statuses)
    failed, unchecked = counts["failed"], counts["unchecked"]
    if not counts:
        return Message("VERDICT", "No verdict: the network has no current check.")
    if failed:
        return Message(
            "VERDICT", "Verdict: fail. {count} {count:check has|checks have} failed.", count=failed
        )
    if unchecked:
        return Message(
            "VERDICT",
            "Verdict: incomplete. No check failed, but {count} could not be made.",
            count=unchecked,
        )
    return Message("VERDICT", "Verdict: pass. Every check that applies was made and passed.")


def checks_parts(results: Sequence[CheckResult], limits: Mapping[str, Cell] | None = None) -> list[Part]:
    """`limits` adds a column, by the names of the checks."""
    table = DataTable(
        Message("TITLE", "Checks"),
        [
            Column(Message("HEADING", "Check")),
            Column(Message("HEADING", "Clause")),
            *([Column(Message("HEADING", "Limit"))] if limits else []),
            Column(Message("HEADING", "Status")),
            Column(Message("HEADING", "Features"), 0),
            Column(Message("HEADING", "Remarks")),
        ],
        [
            [
                row.title,
                row.clause,
                *([limits.get(row.check)] if limits else []),
                STATUS_WORDS[row.status],
                row.features or None,
                row.message,
            ]
            for row in results
        ],
        tones=[_TONES[row.status] for row in results],
    )
    return [Notice(verdict_sentence(row.status for row in results), _TONES[verdict_of(results)]), table]
