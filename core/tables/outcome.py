"""What a job says on its way, and what it returns."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import Any, Literal

from ..base.messages import Message, SebekeError, Translate
from ..base.progress import SILENT, Progress
from .ledger import CheckResult, Ledger
from .table import Table

Severity = Literal["violation", "advice", "unchecked", "repair"]
FileMaker = Callable[[str, Translate], str | bytes]
"""Takes the suffix of the file wanted and the translation to use, and gives the file's content."""


@dataclass(slots=True)
class Finding:
    """One thing to know about one feature. Its code is its message's."""

    layer: str
    feature_id: str
    severity: Severity
    message: Message
    value: float = math.nan
    limit: float = math.nan
    clause: Message | str = ""
    at: tuple[float, float] | None = None
    """Where to mark it, when not at the feature's middle."""
    check: str = ""
    """Its check in the register, when its code does not tell."""
    cause: Message | str = ""
    """What lies behind it, in the same words for all that share it."""

    @property
    def code(self) -> str:
        return self.message.code


@dataclass
class Log:
    """Collects input problems, so that they are reported together, and all else a job says."""

    progress: Progress = SILENT
    problems: list[Message] = field(default_factory=list)
    warnings: list[Message] = field(default_factory=list)
    notes: list[Message] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    checks: Ledger = field(default_factory=Ledger)

    def stop_on_problems(self) -> None:
        if self.problems:
            raise SebekeError(*self.problems)

    @property
    def all_passed(self) -> bool:
        return not any(finding.severity in ("violation", "unchecked") for finding in self.findings)

    def take_over(self, other: Log) -> None:
        """Keeps what was said in an attempt that had a log of its own."""
        self.warnings += other.warnings
        self.notes += other.notes
        self.findings += other.findings
        for check, entries in other.checks.entries.items():
            self.checks.entries.setdefault(check, []).extend(entries)

    def part(self, low: float, high: float) -> Log:
        """The same log, reporting progress within a part of this one's range."""
        progress = self.progress.part(low, high)
        return Log(progress, self.problems, self.warnings, self.notes, self.findings, self.checks)


@dataclass
class Folder:
    """The contents of files, by their names."""

    files: dict[str, str | bytes]
    printed: dict[str, Any] = field(default_factory=dict)
    """Drawings that become PDF files where there are print layouts, which is in QGIS."""


FolderMaker = Callable[[Translate, Log], Folder]


@dataclass
class Outcome:
    """A job's tables and single values, by the lower-case names of their outputs."""

    tables: dict[str, Table] = field(default_factory=dict)
    values: dict[str, float | int | bool | str | None] = field(default_factory=dict)
    files: dict[str, FileMaker] = field(default_factory=dict)
    """Made only if asked for. `report` goes to OUTPUT_REPORT, and `output` to OUTPUT."""
    checks: list[CheckResult] = field(default_factory=list)
    """Becomes the table `checks`, in the user's language."""
    folders: dict[str, FolderMaker] = field(default_factory=dict)
    """Made only if asked for. `folder` goes to OUTPUT_FOLDER."""


def by_cause(findings: Iterable[Finding]) -> list[list[Finding]]:
    """The findings that have a cause, the largest group first, and in each the worst first."""
    groups: dict[str, list[Finding]] = {}
    for finding in findings:
        if finding.cause:
            groups.setdefault(str(finding.cause), []).append(finding)

    def excess(finding: Finding) -> float:
        share = abs(finding.value - finding.limit) / max(abs(finding.limit), 1)
        return 0 if math.isnan(share) else share

    return [
        sorted(group, key=excess, reverse=True) for group in sorted(groups.values(), key=len, reverse=True)
    ]
