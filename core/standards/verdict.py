"""The status of each check in one run, and the verdict that follows."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import reduce
from typing import Literal, Protocol

import numpy as np

from ..base.messages import Message, Translate, phrase
from ..base.messages import translatable as _
from ..tables.ledger import CheckResult, Entry, Status
from ..tables.outcome import Finding, Log, Outcome
from ..tables.schema import Field, Schema
from ..tables.table import Table, objects
from .register import CHECKS, OTHER, WATER, Check

Verdict = Literal["pass", "incomplete", "fail"]


class Clauses(Protocol):
    def clause(self, key: str) -> Message | str: ...


CHECK_FIELDS = Schema(
    "checks",
    [],
    [
        Field("check", _("Check"), "text"),
        Field("title", _("Title"), "text"),
        Field("clause", _("Clause"), "text"),
        Field("status", _("Status"), "text"),
        Field("features", _("Features that fail or lack data"), "integer"),
        Field("message", _("Message"), "text"),
    ],
)


def give_verdict(outcome: Outcome, scope: Sequence[Check], log: Log, rules: Clauses | None = None) -> None:
    """Gives the outcome a row for each check of the scope, and for any other that the run touched."""
    outcome.checks = judge(scope, log, rules)
    outcome.values["verdict"] = verdict_of(outcome.checks)


def leave_out(checks: Iterable[Check], log: Log) -> None:
    """Those that the job has not touched are not its part, so it cannot look like a pass of the whole."""
    message = Message("MISSING", "This calculation does not cover it. Run Check compliance.")
    for check in checks:
        if check.name not in log.checks.entries:
            log.checks.lacks(check.name, message)


def give_partial_verdict(outcome: Outcome, log: Log, rules: Clauses) -> Outcome:
    """For a job that makes only some of the checks of a water network."""
    leave_out(WATER, log)
    give_verdict(outcome, WATER, log, rules)
    return outcome


def verdict_of(results: Iterable[CheckResult]) -> Verdict:
    statuses = {result.status for result in results}
    if "failed" in statuses:
        return "fail"
    return "incomplete" if "unchecked" in statuses or not statuses else "pass"


def judge(scope: Sequence[Check], log: Log, rules: Clauses | None = None) -> list[CheckResult]:
    rows = {check.name: check for check in scope}
    rows |= {name: CHECKS[name] for name in log.checks.entries if name not in rows}
    found: dict[str, list[Finding]] = {}
    owners: dict[tuple[str, str], list[Check]] = {}
    for finding in log.findings:
        if finding.severity in ("violation", "unchecked"):
            key = finding.check, finding.code
            if key not in owners:
                owners[key] = _owners(finding, rows.values())
            for check in owners[key]:
                found.setdefault(check.name, []).append(finding)
    rows |= {name: CHECKS[name] for name in found if name not in rows}
    return [
        _result(check, log.checks.entries.get(name, []), found.get(name, []), rules)
        for name, check in rows.items()
    ]


def _owners(finding: Finding, rows: Iterable[Check]) -> list[Check]:
    if finding.check:
        return [CHECKS[finding.check]]
    listed = [check for check in rows if finding.code in check.codes]
    return listed or [check for check in CHECKS.values() if finding.code in check.codes][:1] or [OTHER]


def _result(
    check: Check, entries: list[Entry], findings: list[Finding], rules: Clauses | None
) -> CheckResult:
    def entered(*states: str) -> list[Entry]:
        return [entry for entry in entries if entry.state in states]

    violations = [finding for finding in findings if finding.severity == "violation"]
    lacking = [] if entered("waived") else entered("lacking")
    status: Status
    if violations or entered("failed"):
        status, findings, said = "failed", violations, entered("failed") + lacking + entered("examined")
    elif findings or lacking:
        status, said = "unchecked", lacking + entered("examined")
    elif entered("examined"):
        status, said = "passed", entered("examined", "waived")
    elif entries:
        status, said = "not_applicable", entered("not_applicable", "waived")
    else:
        status, said = "unchecked", [Entry("lacking", phrase(check.needs))]
    count = len({(finding.layer, finding.feature_id) for finding in findings})
    sentences = ([_worst(findings)] if findings else []) + [entry.message for entry in said if entry.message]
    return CheckResult(
        check.name,
        phrase(check.title),
        _clause(check, rules),
        status,
        max([count, *(entry.features for entry in said)]),
        _paragraph(sentences),
    )


def _worst(findings: list[Finding]) -> Message:
    beyond = np.nan_to_num([abs(finding.value - finding.limit) for finding in findings])
    worst = findings[int(beyond.argmax())]
    if not worst.feature_id:
        return worst.message
    return Message("AT", "{feature}: {message}", feature=worst.feature_id, message=worst.message)


def _paragraph(sentences: list[Message]) -> Message | str:
    distinct = list({str(sentence): sentence for sentence in sentences}.values())
    if not distinct:
        return ""
    return reduce(lambda a, b: Message("SENTENCES", "{first} {second}", first=a, second=b), distinct)


def _clause(check: Check, rules: Clauses | None) -> Message | str:
    if rules and check.rule:
        return rules.clause(check.rule)
    if check.clause:
        return Message("CLAUSE", "National principles {clause}", clause=check.clause)
    return Message("CLAUSE", "Project default")


def checks_table(results: Sequence[CheckResult], translate: Translate = str) -> Table:
    def text(value: Message | str) -> str | None:
        return (value if isinstance(value, str) else value.render(translate)) or None

    columns = {
        "check": objects(result.check for result in results),
        "title": objects(text(result.title) for result in results),
        "clause": objects(text(result.clause) for result in results),
        "status": objects(result.status for result in results),
        "features": np.array([result.features for result in results], dtype=float),
        "message": objects(text(result.message) for result in results),
    }
    return Table("checks", len(results), columns, schema=CHECK_FIELDS)
