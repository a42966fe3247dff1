"""The changes that an update makes to a layer, and their summary."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ...base.messages import Message, listed
from ...base.messages import translatable as _
from ...base.text import as_text
from ...tables.outcome import Log, Outcome
from ...tables.schema import Field, Schema
from ...tables.table import Table
from .column_types import Storage

CHANGES = Schema(
    "changes",
    [],
    [
        Field("id", _("Id"), "text"),
        Field("action", _("Action"), "text"),
        Field("field", _("Field"), "text"),
        Field("old", _("Old value"), "text"),
        Field("new", _("New value"), "text"),
    ],
)


@dataclass
class Target:
    table: Table
    storage: Mapping[str, Storage]
    """Of each column that can be written."""
    keys: Sequence[str] = ()
    """Columns that the data source numbers itself."""
    longest_name: int = 255
    new_text: Storage = field(default_factory=lambda: Storage("text"))


@dataclass
class Edit:
    name: str
    row: int | None
    """The target's feature that is changed or, for a new one, copied."""
    values: dict[str, Any]
    shape: Any = None
    """A new geometry, in the working plane."""
    is_new: bool = False


@dataclass
class Plan:
    target: Target
    new_fields: dict[str, Storage] = field(default_factory=dict)
    edits: list[Edit] = field(default_factory=list)
    unmatched: list[str] = field(default_factory=list)
    matched: int = 0

    def outcome(self, log: Log) -> Outcome:
        """The summary, to be given once the plan has been carried out."""
        rows: list[tuple[Any, ...]] = []
        for edit in self.edits:
            action = "added" if edit.is_new else "changed"
            for name, value in edit.values.items():
                column = None if edit.is_new else self.target.table.columns.get(name)
                old = None if column is None else column[edit.row]
                rows.append((edit.name, action, name, as_text(old) or None, as_text(value) or None))
            if edit.shape is not None:
                rows.append((edit.name, action, "geometry", None, None))
        counts = Counter(row[2] for row in rows if row[1] == "changed")
        rows += [(name, "unmatched", None, None, None) for name in self.unmatched]
        added = sum(edit.is_new for edit in self.edits)
        layer, changed = self.target.table.name, len(self.edits) - added
        log.notes.append(
            Message(
                "UPDATED",
                "{layer}: {matched} of {count} {count:feature|features} {matched:has|have} results; "
                "{changed} {changed:was|were} changed and {added} added.",
                layer=layer,
                matched=self.matched,
                count=self.target.table.size,
                changed=changed,
                added=added,
            )
        )
        if counts:
            by_field = listed((f"{name} × {count}" for name, count in counts.items()), 50)
            log.notes.append(Message("CHANGED_FIELDS", "Values changed: {fields}.", fields=by_field))
        if self.new_fields:
            log.notes.append(
                Message("NEW_FIELDS", "Fields added: {fields}.", fields=listed(self.new_fields, 50))
            )
        if self.unmatched:
            message = Message(
                "UNMATCHED",
                "{features:Result|Results} {features} {features:has|have} no matching feature in {layer}, "
                "and {features:was|were} not written.",
                features=listed(self.unmatched),
                layer=layer,
            )
            log.warnings.append(message)
        table = Table.of_rows("changes", list(CHANGES.results), rows, schema=CHANGES)
        return Outcome(
            {"changes": table}, {"changed": changed, "added": added, "unmatched": len(self.unmatched)}
        )
