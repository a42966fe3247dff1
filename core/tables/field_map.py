"""The user's word on which column means what: `dn_mm=CAP; tanks.level_m=base+depth; demand_ls=q*1000`."""

from __future__ import annotations

import re
from dataclasses import dataclass, field

from ..base.messages import Message, SebekeError
from ..base.text import fold, lower, number_readings
from .schema import Schema
from .table import Table


@dataclass
class Rule:
    text: str
    layer: str
    target: str
    source: str
    used: bool = False

    def terms(self, table: Table) -> list[tuple[str, float]] | None:
        """The columns to add up, each with its factor; None if the table lacks one."""
        if not self.source:
            return []
        by_name = {fold(name): name for name in table.columns}
        if fold(self.source) in by_name and (table.find(self.source) or "*" not in self.source):
            return [(table.find(self.source) or by_name[fold(self.source)], 1.0)]
        terms = []
        for term in self.source.split("+"):
            name, star, factor = term.partition("*")
            readings = number_readings(factor) if star else {".": 1.0}
            if fold(name) not in by_name or not readings:
                return None
            terms.append((by_name[fold(name)], min(readings.values(), key=abs)))
        return terms


@dataclass
class FieldMap:
    rules: list[Rule] = field(default_factory=list)

    @classmethod
    def parse(cls, text: str) -> FieldMap:
        rules = []
        for entry in filter(None, map(str.strip, re.split(r"[;\n]", text))):
            target, equals, source = entry.partition("=")
            if not equals:
                raise SebekeError(
                    Message(
                        "BAD_FIELD_MAP",
                        "Field mapping “{entry}” has no “=”. Write it like dn_mm=SIZE.",
                        entry=entry,
                    )
                )
            layer, _, name = lower(target.strip()).rpartition(".")
            rules.append(Rule(entry, layer, name, source.strip()))
        return cls(rules)

    def terms(self, table: Table, schema: Schema, role: str) -> dict[str, list[tuple[str, float]]]:
        """The mappings that fit this table, by field. An empty list means that the field is ignored."""
        found = {}
        for rule in sorted(self.rules, key=lambda rule: bool(rule.layer)):
            if rule.layer in ("", role) and rule.target in schema.inputs:
                terms = rule.terms(table)
                if terms is not None:
                    found[rule.target] = terms
                    rule.used = True
        return found

    def unused(self) -> list[Message]:
        return [
            Message(
                "BAD_FIELD_MAP",
                "Field mapping “{entry}” fits no input layer. Check both names.",
                entry=rule.text,
            )
            for rule in self.rules
            if not rule.used
        ]
