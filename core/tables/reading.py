"""Reading a table's columns into features: finding each field, and telling ours from the user's."""

from __future__ import annotations

from collections.abc import Container
from dataclasses import dataclass, field

import numpy as np

from ..base.arrays import Bools, Floats, Ints, Objects, or_none
from ..base.messages import Message
from ..base.text import as_text, compact, fold, number_readings
from .cells import Complain, Numbers, check_range, read_numbers, read_words
from .features import ALIASED, ASSIGNED, DERIVED, GIVEN, Features, empty_values, is_filled, stamp
from .field_map import FieldMap
from .outcome import Log
from .schema import Field, Schema
from .table import Table, collector_paused, objects

DIAMETER_UNITS = {"auto": 1.0, "mm": 1.0, "m": 1000.0, "in": 25.4, "cm": 10.0}
_SHAPEFILE_NAME_LENGTH = 10
_SMALLEST_PIPE_MM = 8.0
_LARGEST_PIPE_MM = 6000.0
_NO_RECORD = (np.zeros(0, dtype=int), objects([]))


@dataclass
class ReadOptions:
    field_map: FieldMap = field(default_factory=FieldMap)
    diameter_unit: str = "auto"
    """`auto` reads millimetres, and asks when the values look like something else."""
    any_bore: bool = False


def find_column(table: Table, name: str) -> str | None:
    """The column with this name, whatever its case and accents, or with it cut to ten characters."""
    cut = fold(name[:_SHAPEFILE_NAME_LENGTH])
    return table.find(name) or next(
        (
            key
            for key in table.columns
            if fold(key) == fold(name) or (fold(key) == cut and len(key.encode()) >= _SHAPEFILE_NAME_LENGTH)
        ),
        None,
    )


def columns_for(table: Table, item: Field) -> list[str]:
    """The columns that may hold a field, the best first."""
    found = (find_column(table, name) for name in (item.name, *item.aliases.split()))
    return list(dict.fromkeys(name for name in found if name))


@collector_paused()
def read_features(
    table: Table, schema: Schema, log: Log, options: ReadOptions | None = None, role: str = ""
) -> Features:
    """Read every field of the schema. Problems go to the log, to be reported together."""
    return _Reader(table, schema, log, options or ReadOptions(), role or schema.layer).read()


def cell_problem(layer: str, feature: object, column: str, problem: Message) -> Message:
    return Message(
        problem.code,
        "{layer}, feature {feature}, field {field}: {problem}",
        layer=layer,
        feature=feature,
        field=column,
        problem=problem,
    )


class _Reader:
    def __init__(self, table: Table, schema: Schema, log: Log, options: ReadOptions, role: str) -> None:
        self.table = table
        self.log = log
        self.options = options
        self.features = Features.blank(schema, table)
        self.mapped = options.field_map.terms(table, schema, role)
        self.records = _parse_records(table, schema.inputs)

    def read(self) -> Features:
        # The bore comes first: where it is known, a nominal size in doubt does not matter.
        order = sorted(
            self.features.schema.inputs.values(), key=lambda f: (f.name != "id", f.name != "inner_mm")
        )
        for item in order:
            if item.hidden:
                self._read_hidden(item)
            elif item.name in self.mapped:
                self._read_mapped(item, self.mapped[item.name])
            else:
                self._read_named(item)
        if "unit" in self.features.values and DIAMETER_UNITS[self.options.diameter_unit] != 1:
            self.features.put("unit", DIAMETER_UNITS[self.options.diameter_unit], origin=DERIVED)
        return self.features

    def _read_hidden(self, item: Field) -> None:
        rows, texts = self.records.get(item.name, _NO_RECORD)
        self.features[item.name][rows] = texts if item.is_text else _floats(texts)
        self.features.origin[item.name][rows] = DERIVED

    def _read_mapped(self, item: Field, terms: list[tuple[str, float]]) -> None:
        everywhere = np.ones(self.table.size, dtype=bool)
        if not terms:
            self._set_aside(item.name)
            return
        if item.is_text or terms == [(terms[0][0], 1.0)]:
            values = self._values(item, terms[0][0], everywhere)
        else:
            total = sum(
                factor * read_numbers(self.table.columns[name], item, self._complainer(name)).values
                for name, factor in terms
            )
            values = check_range(np.asarray(total), item, self._complainer(terms[0][0]))
        if self.table.find(item.name) not in [name for name, _ in terms]:
            self._read_own_column(item)
        self.features.put(item.name, values, is_filled(values), ASSIGNED)

    def _set_aside(self, name: str) -> None:
        """Keep an ignored column that has one of our names under another, so nothing is lost."""
        column, table = self.table.find(name), self.features.table
        if column:
            spare = f"{name[:6]}_src"
            while table.find(spare):
                spare += "_"
            self.features.table = table.with_columns({spare: table.columns[column]})

    def _read_own_column(self, item: Field) -> str | None:
        column = self.table.find(item.name)
        if column:
            values = self._values(item, column, np.ones(self.table.size, dtype=bool))
            self.features.put(item.name, values, origin=GIVEN)
            self.features.origin[item.name][self._still_ours(item, values)] = DERIVED
        return column

    def _read_named(self, item: Field) -> None:
        own_column = self._read_own_column(item)
        claimed = {name for terms in self.mapped.values() for name, _ in terms}
        others = [
            name for name in columns_for(self.table, item) if name != own_column and name not in claimed
        ]
        if item.name == "id":
            others = [] if own_column else [name for name in others if self._identifies(name)][:1]
        for column in others:
            wanted = ~self.features.is_own(item.name)
            if item.name in ("from_node", "to_node") and (parents := self.table.find("parent_id")):
                wanted &= np.array(
                    [not as_text(cell) for cell in self.table.columns[parents].tolist()], dtype=bool
                )  # The column names the ends of the whole, not of a piece.
            values = self._values(item, column, wanted, aliased=True)
            taken = wanted & is_filled(values)
            if taken.any():
                self.features.put(item.name, values, taken, ASSIGNED if item.name == "id" else ALIASED)
                self.log.notes.append(
                    Message(
                        "READ_AS",
                        "{layer}: field {column} is read as {field}.",
                        layer=self.table.name,
                        column=column,
                        field=item.name,
                    )
                )
        if not self.features.has(item.name).any():
            self._point_out_lookalikes(item, claimed)

    def _point_out_lookalikes(self, item: Field, claimed: set[str]) -> None:
        for column in filter(None, (find_column(self.table, name) for name in item.lookalikes.split())):
            if column not in claimed:
                self.log.warnings.append(
                    Message(
                        "FIELD_NOT_READ",
                        "{layer}: field {column} is not read, because its unit is unknown. If it is {field}, "
                        "put “{field}={column}” in the field mapping, with a factor such as *1000 if needed.",
                        layer=self.table.name,
                        column=column,
                        field=item.name,
                    )
                )

    def _identifies(self, column: str) -> bool:
        names = set(map(as_text, self.table.columns[column].tolist()))
        return len(names) == self.table.size and "" not in names

    def _values(self, item: Field, column: str, wanted: Bools, aliased: bool = False) -> Objects:
        if not wanted.any():
            return empty_values(item, self.table.size)
        cells = self.table.columns[column]
        cells = cells if wanted.all() else or_none(cells, wanted)
        # A column that only may mean this field cannot stop a run with a word we do not know.
        lenient = item.lenient or (aliased and item.is_text and item.name != "status")
        complain = self._complainer(column, lenient)
        if item.is_text:
            return read_words(cells, item, complain)
        numbers = read_numbers(cells, item, complain)
        values = self._in_millimetres(numbers, item, column) if item.kind == "diameter" else numbers.values
        return check_range(values, item, complain)

    def _in_millimetres(self, numbers: Numbers, item: Field, column: str) -> Floats:
        values, bare = numbers.values, ~numbers.unit_stated & (numbers.values > 0)
        factor = self._unit_factors(column == self.table.find(item.name))
        values, bare = np.where(bare & ~np.isnan(factor), values * factor, values), bare & np.isnan(factor)
        if self.options.any_bore and item.name == "inner_mm":
            return values
        # 13 mm is the smallest service pipe, and 12 inches a large main.
        doubtful = bare & ((values < _SMALLEST_PIPE_MM) | (values > _LARGEST_PIPE_MM))
        whole_column = bare.any() and np.median(values[bare]) <= 12 and values[bare].max() <= 100
        if whole_column:
            doubtful = bare
        asked = doubtful.copy()
        if item.name != "inner_mm" and "inner_mm" in self.features.values:
            asked &= ~self.features.is_own("inner_mm")
        for row in np.flatnonzero(asked)[: 1 if whole_column else None]:
            self._complainer(column)(
                row,
                Message(
                    "DIAMETER_UNIT",
                    "{value} does not look like a diameter in millimetres. Correct it, or set the diameter "
                    "unit (metres, inches) in the advanced parameters.",
                    value=compact(values[row]),
                ),
            )
        return np.where(doubtful, np.nan, values)

    def _unit_factors(self, is_own_column: bool) -> Floats:
        """Each row's millimetres to a bare number, or NaN where nobody has said.

        A converted row records its unit: from then on our own columns hold millimetres, and the user's others
        that unit.
        """
        factor = np.full(self.table.size, DIAMETER_UNITS[self.options.diameter_unit])
        rows, texts = self.records.get("unit", _NO_RECORD)
        if self.options.diameter_unit == "auto":
            factor[:] = np.nan
            factor[rows] = np.nan if is_own_column else _floats(texts)
        elif is_own_column:
            for written, _ in self.records.values():
                factor[written] = 1
        return factor

    def _still_ours(self, item: Field, values: Objects) -> Bools:
        ours = np.zeros(self.table.size, dtype=bool)
        record = self.records.get(item.name)
        if record:
            rows, texts = record
            if item.is_text:
                ours[rows] = same = values[rows] == texts
                ours[rows[~same]] = objects(map(stamp, values[rows[~same]])) == texts[~same]
            else:
                ours[rows] = np.isclose(values[rows], _floats(texts), rtol=2e-7, atol=1e-9)
        return ours

    def _complainer(self, column: str, lenient: bool = False) -> Complain:
        def complain(row: int, problem: Message) -> None:
            ids = self.features.values.get("id")
            feature = ids[row] if ids is not None and ids[row] else f"#{row + 1}"
            where = self.log.warnings if lenient else self.log.problems
            where.append(cell_problem(self.table.name, feature, column, problem))

        return complain


def _floats(texts: Objects) -> Floats:
    try:
        return texts.astype(float)
    except ValueError:
        return np.array([number_readings(text).get(".", np.nan) for text in texts])


def _parse_records(table: Table, known: Container[str]) -> dict[str, tuple[Ints, Objects]]:
    """The `derived` column: for each field, its rows and their recorded values."""
    column = table.find("derived")
    cells = table.columns[column].tolist() if column else []
    rows = [row for row, cell in enumerate(cells) if cell and isinstance(cell, str)]
    if not rows:
        return {}
    texts = [cells[row].replace("=", ";") for row in rows]
    marks = [text.count(";") for text in texts]
    # A record that a narrow field has cut short may end on a name. It gets an empty value.
    parts = ";".join(
        text if count % 2 else text + ";" for text, count in zip(texts, marks, strict=True)
    ).split(";")
    names, values = parts[::2], objects(parts[1::2])
    numbers = {name: number for number, name in enumerate(dict.fromkeys(names))}
    of_part = np.fromiter(map(numbers.__getitem__, names), dtype=int)
    of_part[~is_filled(values)] = -1
    owner = np.repeat(rows, np.array(marks) // 2 + 1)
    wanted = {name: of_part == number for name, number in numbers.items() if name in known}
    return {name: (owner[these], values[these]) for name, these in wanted.items() if these.any()}
