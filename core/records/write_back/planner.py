"""Working out, before anything is written, what writing results back would change."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import shapely

from ...base.messages import Message, SebekeError, listed
from ...base.text import as_text, lower
from ...network.fields import ID, INNER, NODES, PIPES
from ...sewer.fields import MANHOLES, SEWERS
from ...tables.field_map import FieldMap
from ...tables.outcome import Log
from ...tables.reading import cell_problem, columns_for, find_column, read_features
from ...tables.schema import Field, Schema
from ...tables.table import Table
from .change_set import Edit, Plan, Target
from .column_types import Storage, same_value
from .pairing import PIECE_ID, pair_by_id, texts_of
from .pieces import DISAGREE, combined, in_order, joined

SPLIT_CHOICES = ("combine", "split")
_OF_EACH_PIECE = ("from_node", "to_node", "length_m", "minor_k", "inv_from_m", "inv_to_m")
_SAME_PLACE_M, _SAME_SIZE_MM = 1e-5, 0.5


@dataclass
class UpdateOptions:
    fields: Sequence[str] = ()
    """By default, the results of Şebeke's calculations."""
    result_id: str = ""
    target_id: str = ""
    field_map: FieldMap = field(default_factory=FieldMap)
    split: str = "combine"
    geometry: bool = False
    add_fields: bool = True
    add_features: bool = False


def plan_update(results: Table, target: Target, log: Log, options: UpdateOptions) -> Plan:
    return _Planner(results, target, log, options).run()


def _no_field(table: Table, name: str) -> Message:
    return Message("NO_FIELD", "{layer} has no field called {field}.", layer=table.name, field=name)


def _id_column(table: Table, chosen: str) -> str:
    if chosen:
        if column := find_column(table, chosen):
            return column
        raise SebekeError(_no_field(table, chosen))
    columns = columns_for(table, ID)
    for column in columns:
        names = set(map(as_text, table.columns[column].tolist()))
        if lower(column) == "id" or (len(names) == table.size and "" not in names):
            return column
    if columns:
        return columns[0]
    raise SebekeError(
        Message("NO_ID", "{layer} has no id field. Choose the field to match by.", layer=table.name)
    )


def _plain(cell: Any) -> Any:
    cell = cell.item() if isinstance(cell, np.generic) else cell
    return None if isinstance(cell, float) and not math.isfinite(cell) else cell


def _read(table: Table, column: str, known: Field, log: Log) -> list[Any]:
    alone = Table(table.name, table.size, {known.name: table.columns[column]})
    return list(read_features(alone, Schema("", [known]), log)[known.name].tolist())


class _Planner:
    def __init__(self, results: Table, target: Target, log: Log, options: UpdateOptions) -> None:
        self.results, self.target, self.log, self.options = results, target, log, options
        self.table, self.plan = target.table, Plan(target)
        self.result_id = _id_column(results, options.result_id)
        self.target_id = _id_column(self.table, options.target_id)
        self.names = [as_text(cell) for cell in results.columns[self.result_id].tolist()]
        are_lines = bool((shapely.get_dimensions(results.shapes) == 1).any())
        self.schemas = (PIPES, SEWERS, NODES, MANHOLES) if are_lines else (NODES, MANHOLES, PIPES, SEWERS)
        self.meant: dict[str, list[Any]] = {}
        """What the user's own words and typed numbers mean, by column."""
        self.blanked: dict[str, list[str]] = {}
        ids = self.table.columns[self.target_id].tolist()
        self.last_number = int(max((cell for cell in ids if isinstance(cell, int | float)), default=0))

    def run(self) -> Plan:
        columns = self._columns()
        groups, strays = pair_by_id(self.results, self.result_id, self.table, self.target_id, self.log)
        self.log.stop_on_problems()
        if not groups and not (strays and self.options.add_features):
            raise SebekeError(
                Message(
                    "NO_MATCH",
                    "No value of {result_id} in {results} is found in the field {target_id} of {layer}. "
                    "Choose the fields to match by.",
                    result_id=self.result_id,
                    results=self.results.name,
                    target_id=self.target_id,
                    layer=self.table.name,
                )
            )
        splitting = self.options.split == "split" and any(len(rows) > 1 for rows in groups.values())
        per_piece = self._piece_columns() | columns if splitting or self.options.add_features else columns
        for done, (row, rows) in enumerate(groups.items()):
            if done % 2000 == 0:
                self.log.progress(done / len(groups))
            rows = in_order(self.results, rows)
            if splitting and len(rows) > 1:
                for piece in rows:
                    self._edit(row, [piece], per_piece, is_piece=True, is_new=piece != rows[0])
            else:
                self._edit(row, rows, columns)
        for stray in strays:
            if self.options.add_features and self.names[stray]:
                self._edit(None, [stray], per_piece, is_new=True)
            else:
                self.plan.unmatched.append(self.names[stray] or f"#{stray + 1}")
        self.log.stop_on_problems()
        self.plan.matched = len(groups)
        self._warn(columns)
        self._warn_of_other_sizes(columns, groups)
        return self.plan

    def _known(self, name: str) -> Field | None:
        return next(filter(None, (schema.get(lower(name)) for schema in self.schemas)), None)

    def _is_result(self, name: str) -> bool:
        given = lower(name) in self.schemas[0].inputs or lower(name) == "derived"
        return not given and any(lower(name) in schema.results for schema in self.schemas)

    def _columns(self) -> dict[str, str]:
        """The target's column for each chosen column of the results."""
        renamed = {rule.target: rule.source for rule in self.options.field_map.rules}
        chosen = list(self.options.fields) or [name for name in self.results.columns if self._is_result(name)]
        columns: dict[str, str] = {}
        for name in [*chosen, *renamed]:
            source = find_column(self.results, name)
            if source is None:
                self.log.problems.append(_no_field(self.results, name))
            elif source not in columns and renamed.get(lower(source)) != "":
                mapped = renamed.get(lower(source))
                found = find_column(self.table, mapped) if mapped else self._counterpart(source)
                if found != self.target_id and (found not in self.target.keys or mapped):
                    columns[source] = self._writable(found, mapped or source, self._storage_for(source))
                    self._learn_wording(source, columns[source])
        for column, count in Counter(columns.values()).items():
            if count > 1:
                self.log.problems.append(
                    Message(
                        "SAME_FIELD", "Several fields would be written to {field}. Choose one.", field=column
                    )
                )
        if (
            not columns
            and not self.options.geometry
            and self.options.split == "combine"
            and not self.log.problems
        ):
            self.log.problems.append(Message("NO_FIELDS", "There is nothing to write. Choose the fields."))
        return columns

    def _counterpart(self, source: str) -> str | None:
        known = self._known(source)
        return find_column(self.table, source) or next(
            iter(columns_for(self.table, known) if known else ()), None
        )

    def _piece_columns(self) -> dict[str, str]:
        """The columns that cannot be copied from the whole pipe to a piece."""
        sources = filter(None, map(self.results.find, _OF_EACH_PIECE))
        found = {source: self._counterpart(source) for source in sources}
        return {
            source: column for source, column in found.items() if column and column in self.target.storage
        }

    def _storage_for(self, source: str) -> Storage:
        known, cells = self._known(source), self.results.columns[source].tolist()
        kinds = {type(_plain(cell)) for cell in cells} - {type(None)}
        if not kinds <= {int, float, bool} or (known and known.is_text):
            return self.target.new_text
        whole = all(_plain(cell) is None or cell % 1 == 0 for cell in cells)
        return Storage(
            "integer" if whole and (known.kind == "integer" if known else kinds == {int}) else "number"
        )

    def _writable(self, found: str | None, name: str, storage: Storage) -> str:
        if found is None:
            name = name.encode()[: self.target.longest_name].decode(errors="ignore")
            if not self.options.add_fields and name not in self.plan.new_fields:
                self.log.problems.append(_no_field(self.table, name))
            self.plan.new_fields[name] = storage
        elif found not in self.target.storage or found in self.target.keys:
            self.log.problems.append(
                Message(
                    "READ_ONLY",
                    "{layer}: field {field} is a key, joined or calculated, and cannot be written.",
                    layer=self.table.name,
                    field=found,
                )
            )
        return found or name

    def _learn_wording(self, source: str, column: str) -> None:
        """`Ø110` and `açık` stay where they already say the same, and millimetres never go among metres."""
        known = self._known(source)
        if known is None or column not in self.table.columns or (known.is_text and not known.choices):
            return
        heard = Log()
        self.meant[column] = _read(self.table, column, known, heard)
        unread = not any(isinstance(value, float) and value > 12 for value in self.meant[column])
        if unread and any(problem.code == "DIAMETER_UNIT" for problem in heard.problems):
            self.log.problems.append(
                Message(
                    "DIAMETER_UNIT",
                    "{layer}: field {field} is not in millimetres. Name another in the field mapping, such "
                    "as “{ours}={ours}”.",
                    layer=self.table.name,
                    field=column,
                    ours=known.name,
                )
            )

    def _identity(self, result: int, is_piece: bool, is_new: bool) -> dict[str, Any]:
        """The id of a piece or of a new feature, by which the next update finds it."""
        storage, name = self.target.storage.get(self.target_id), self.names[result]
        is_key = storage is None or self.target_id in self.target.keys
        is_text = storage is not None and storage.kind == "text"
        values: dict[str, Any] = {}
        if is_text and (not is_piece or lower(self.result_id) == "id"):
            values[self.target_id] = name
        else:
            column = self._writable(self.table.find(PIECE_ID), PIECE_ID, self.target.new_text)
            values[column] = texts_of(self.results, "id", [result])[0] or name
            if is_new and not is_key and not is_text:
                self.last_number += 1
                values[self.target_id] = self.last_number
        parent, found = texts_of(self.results, "parent_id", [result])[0], self.table.find("parent_id")
        if parent and (found or self.options.add_fields):
            values[self._writable(found, "parent_id", self.target.new_text)] = parent
        return values

    def _edit(
        self,
        row: int | None,
        rows: list[int],
        columns: dict[str, str],
        is_piece: bool = False,
        is_new: bool = False,
    ) -> None:
        name = self.names[rows[0]] if is_new else as_text(self.table.columns[self.target_id][row])
        wanted = self._identity(rows[0], is_piece, is_new) if is_piece or is_new else {}
        for source, column in columns.items():
            value = combined(lower(source), [_plain(self.results.columns[source][piece]) for piece in rows])
            if value is DISAGREE:
                self._note_disagreement(name, source)
                value = None
            if (
                is_new
                or row is None
                or column not in self.meant
                or not same_value(self.meant[column][row], value)
                or value is None
            ):
                wanted[column] = value
        values = {}
        for column, value in wanted.items():
            stored = (self.plan.new_fields.get(column) or self.target.storage[column]).fitted(value)
            old = self.table.columns[column][row] if column in self.table.columns and not is_new else None
            if isinstance(stored, Message):
                self.log.problems.append(cell_problem(self.table.name, name, column, stored))
            elif not same_value(old, stored) or (is_new and row is not None):
                values[column] = stored
        shape = None
        if self.table.geometry is not None and (self.options.geometry or is_piece or is_new):
            shape = self._new_shape(joined(self.results.shapes[rows].tolist()), None if is_new else row, name)
        if values or shape is not None or is_new:
            self.plan.edits.append(Edit(name, row, values, shape, is_new))

    def _note_disagreement(self, name: str, source: str) -> None:
        if self._is_result(source) or lower(source) == "derived":
            self.blanked.setdefault(source, []).append(name)
            return
        problem = Message(
            "PIECES_DIFFER",
            "the pipe was split, and its pieces differ. Choose to split the features too, or leave the "
            "field out.",
        )
        self.log.problems.append(cell_problem(self.results.name, name, source, problem))

    def _new_shape(self, shape: Any, row: int | None, name: str) -> Any:
        if shape is None or shape.is_empty:
            return None
        old = None if row is None else self.table.shapes[row]
        if old is None or old.is_empty:
            return shape
        if shapely.get_dimensions(old) != shapely.get_dimensions(shape):
            problem = Message(
                "WRONG_GEOMETRY", "the result has another kind of geometry. Write the fields only."
            )
            self.log.problems.append(cell_problem(self.table.name, name, "geometry", problem))
            return None
        before, after = (shapely.get_coordinates(item, include_z=old.has_z) for item in (old, shape))
        # A result without levels is no reason to drop the layer's.
        unmoved = before.shape == after.shape and not (np.abs(before - after) > _SAME_PLACE_M).any()
        return None if unmoved else shape

    def _warn(self, columns: dict[str, str]) -> None:
        for source, names in self.blanked.items():
            self.log.warnings.append(
                Message(
                    "PIECES_DIFFER",
                    "{features:Feature|Features} {features} {features:was|were} split, and "
                    "{features:its|their} pieces differ in {field}, so it is left empty.",
                    features=listed(names),
                    field=source,
                )
            )
        size = columns.get(self.results.find("dn_mm") or "")
        bores = [name for name in columns_for(self.table, INNER) if name not in columns.values()]
        if bores and not self.table.find("derived") and any(size in edit.values for edit in self.plan.edits):
            self.log.warnings.append(
                Message(
                    "STALE_BORE",
                    "{layer}: diameters changed but {field} did not, and calculations use it. Write "
                    "inner_mm too.",
                    layer=self.table.name,
                    field=bores[0],
                )
            )

    def _warn_of_other_sizes(self, columns: dict[str, str], groups: dict[int, list[int]]) -> None:
        """Flows and verdicts would otherwise seem to hold for the diameters that the layer keeps."""
        source = self.results.find("dn_mm")
        if not source or source in columns or not any(map(self._is_result, columns)):
            return
        if not (column := self._counterpart(source)):
            return
        known = PIPES.inputs["dn_mm"]
        sized, kept = _read(self.results, source, known, Log()), _read(self.table, column, known, Log())
        names = [
            as_text(self.table.columns[self.target_id][row])
            for row, rows in groups.items()
            if any(abs(sized[piece] - kept[row]) > _SAME_SIZE_MM for piece in rows)
        ]
        if names:
            self.log.warnings.append(
                Message(
                    "OTHER_SIZES",
                    "{layer}: the results of {features} were calculated with diameters other than those in "
                    "{field}. Write dn_mm too.",
                    layer=self.table.name,
                    features=listed(names),
                    field=column,
                )
            )
