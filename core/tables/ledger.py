"""What a job did about each check of the register, and what came of it."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Literal

from ..base.messages import Message

Status = Literal["passed", "failed", "unchecked", "not_applicable"]
State = Literal["examined", "failed", "lacking", "not_applicable", "waived"]


@dataclass(frozen=True)
class Entry:
    state: State
    message: Message | None = None
    features: int = 0


@dataclass
class Ledger:
    """A check that has no entry here is unchecked, so code that never ran cannot look like a pass."""

    entries: dict[str, list[Entry]] = field(default_factory=dict)

    def examined(self, check: str, assumed: Message | None = None) -> None:
        """The comparison was made. The log's findings say how it came out."""
        self._add(check, Entry("examined", assumed))

    def failed(self, check: str, reason: Message, features: int = 0) -> None:
        """For a failure whose findings stand under another check."""
        self._add(check, Entry("failed", reason, features))

    def lacks(self, check: str, missing: Message, features: int = 0) -> None:
        """An input was not given, for all of the network or a part."""
        self._add(check, Entry("lacking", missing, features))

    def not_applicable(self, check: str, reason: Message) -> None:
        """The data show that there is nothing to check. Never for a missing input."""
        self._add(check, Entry("not_applicable", reason))

    def waived(self, check: str, statement: Message) -> None:
        """The user states that the check does not apply. That excuses a missing input, but no finding."""
        self._add(check, Entry("waived", statement))

    def withdraw(self, check: str, reason: Message) -> None:
        """What was entered no longer holds."""
        self.entries[check] = [Entry("lacking", reason)]

    def _add(self, check: str, entry: Entry) -> None:
        self.entries.setdefault(check, []).append(entry)


@dataclass(frozen=True)
class CheckResult:
    """One row of the table of checks."""

    check: str
    title: Message | str
    clause: Message | str
    status: Status
    features: int
    message: Message | str
