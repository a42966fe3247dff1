"""Attribute profiles: a utility's own names for our fields."""

from __future__ import annotations

import json
from collections import Counter
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import numpy as np

from ...base.messages import Message, SebekeError, listed
from ...base.text import fold
from ...network.fields import NODES, PIPES
from ...sewer.fields import MANHOLES, SEWERS
from ...standards.outside_diameters import wall_of
from ...tables.features import Features
from ...tables.files import read_text, resource
from ...tables.reading import columns_for
from ...tables.schema import Schema
from ...tables.table import Table, blanks
from .vocabulary import SEWER, WATER

PROFILES = ("none", "turkish")
FORMAT_VERSION = 1
_FIELDS = {
    name
    for schema in (WATER.lines, WATER.points, SEWER.lines, SEWER.points)
    for name, item in schema.inputs.items()
    if not item.hidden
}


@dataclass(frozen=True)
class Profile:
    names: dict[str, str] = field(default_factory=dict)
    """The profile's name for each of our fields that it has."""

    def reading(self, schema: Schema) -> Schema:
        """The schema, with the profile's names as the first aliases of their fields."""
        return schema.extended(
            [
                replace(item, aliases=f"{self.names[name].replace(' ', '_')} {item.aliases}")
                for name, item in schema.inputs.items()
                if name in self.names
            ]
        )

    def complete(self, features: Features, lengths: Any = None) -> None:
        """Fill in what the profile asks for and follows from the rest."""
        if "insp_id" in self.names:
            features.put("insp_id", features["id"], ~features.has("insp_id"))
        if "length_m" in self.names and lengths is not None:
            features.derive("length_m", np.round(lengths, 3), lengths > 0)
        if "wall_mm" in self.names and "wall_mm" in features.values:
            sizes = zip(features["material"], features["dn_mm"], features["pn_bar"], strict=True)
            features.derive("wall_mm", [wall_of(*size) for size in sizes], features.is_own("pn_bar"))

    def renamed(self, table: Table, schema: Schema) -> Table:
        """The table with every field of the profile that suits it, under the profile's name."""
        mine = {ours: theirs for ours, theirs in self.names.items() if ours in schema.inputs}
        values = {
            theirs: table.columns[ours] if ours in table.columns else blanks(table.size)
            for ours, theirs in mine.items()
        }
        rest = replace(
            table, columns={key: column for key, column in table.columns.items() if key not in mine}
        )
        named = schema.extended([replace(schema.inputs[ours], name=theirs) for ours, theirs in mine.items()])
        return replace(rest.with_columns(values), schema=named)

    def unrecognised(self) -> str:
        """The field mapping that other algorithms need to read the profile's layers."""
        entries = {
            f"{ours}={theirs}": None
            for ours, theirs in self.names.items()
            for schema in (PIPES, NODES, SEWERS, MANHOLES)
            if ours in schema.inputs and not columns_for(Table.of_rows("", [theirs], []), schema.inputs[ours])
        }
        return "; ".join(entries)


def load_profile(name: str = "none", path: Path | None = None) -> Profile:
    """A file wins over a name."""
    if path is not None:
        return Profile(_read_names(path))
    fields = resource(f"inspire/{name}_profile.json")["fields"] if name != "none" else {}
    return Profile({ours: theirs for theirs, ours in fields.items()})


def _read_names(path: Path) -> dict[str, str]:
    def refuse(reason: object) -> SebekeError:
        return SebekeError(
            Message("BAD_PROFILE", "{file} cannot be read: {reason}", file=path.name, reason=reason)
        )

    def without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        refuse_repeats([fold(key) for key, _value in pairs])
        return dict(pairs)

    def refuse_repeats(names: list[str]) -> None:
        if repeated := [key for key, count in Counter(names).items() if count > 1]:
            raise refuse(Message("PHRASE", "it names {names} twice.", names=listed(repeated)))

    try:
        document = json.loads(read_text(path), object_pairs_hook=without_repeats)
    except (ValueError, RecursionError) as error:
        raise refuse(str(error)) from error
    fields = document.get("fields") if isinstance(document, dict) else None
    if not isinstance(fields, dict) or document.get("format_version") != FORMAT_VERSION:
        raise refuse(Message("PHRASE", "a profile needs “format_version”: 1 and a table of “fields”."))
    names = {theirs.strip(): str(ours).strip() for theirs, ours in fields.items()}
    if unknown := [ours for ours in names.values() if ours not in _FIELDS]:
        raise refuse(Message("PHRASE", "Şebeke has no field called {names}.", names=listed(unknown)))
    refuse_repeats(list(names.values()))
    taken = {fold(name): name for name in _FIELDS} | {"": "", "derived": ""}
    if clashing := [theirs for theirs, ours in names.items() if taken.get(fold(theirs), ours) != ours]:
        raise refuse(
            Message("PHRASE", "“{name}” cannot be the name of that field. Choose another.", name=clashing[0])
        )
    return {ours: theirs for theirs, ours in names.items()}
