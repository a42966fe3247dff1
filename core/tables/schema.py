"""How a field is declared: once, with its unit, its range and the names it goes by."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from ..base.text import fold


@dataclass(frozen=True, eq=False)
class Field:
    name: str
    label: str
    """Shown as the field's alias; holds the unit."""
    kind: Literal["number", "integer", "text", "diameter", "time"] = "number"
    low: float = -math.inf
    high: float = math.inf
    aliases: str = ""
    """Other column names that mean the same, separated by spaces."""
    lookalikes: str = ""
    """Column names that may mean the same but in an unknown unit, so are only pointed out."""
    choices: Mapping[str, str] = field(default_factory=dict)
    """Each allowed value, with the other words for it."""
    lenient: bool = False
    """Whether an unknown word is a warning rather than an error."""
    zero_is_null: bool = False
    """For quantities that cannot be zero: Shapefiles and CAD exports write 0 for unknown."""
    units: Mapping[str, float] = field(default_factory=dict)
    """Words that may stand beside a typed number, with their factors."""
    hidden: bool = False
    """Kept inside `derived` instead of in a column."""

    @property
    def is_text(self) -> bool:
        return self.kind == "text"

    @cached_property
    def meanings(self) -> dict[str, str]:
        return {
            fold(word): choice for choice, words in self.choices.items() for word in (choice, *words.split())
        }


class Schema:
    """The fields of one kind of layer: those that are read, and those that are only written."""

    def __init__(self, layer: str, inputs: list[Field], results: list[Field] | None = None) -> None:
        self.layer = layer
        self.inputs = {item.name: item for item in inputs}
        self.results = {item.name: item for item in results or []}
        self.perishable: set[str] = set()
        """The results of other jobs that also hold only while the network is unchanged."""

    def extended(
        self, inputs: list[Field] | None = None, results: list[Field] | None = None, perishable: bool = False
    ) -> Schema:
        """The same layer with the further fields of one job."""
        self.perishable.update(item.name for item in results or [] if perishable)
        return Schema(
            self.layer, [*self.inputs.values(), *(inputs or [])], [*self.results.values(), *(results or [])]
        )

    def get(self, name: str) -> Field | None:
        return self.inputs.get(name) or self.results.get(name)
