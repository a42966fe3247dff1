"""Readings from a SCADA export: a row for each reading, or a column for each sensor."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ...base.arrays import Bools, Floats, Ints, Objects
from ...base.dates import DAY, HOUR, plain_time
from ...base.messages import Message, SebekeError, listed
from ...base.messages import translatable as _
from ...base.text import as_text, fold, is_null, number_readings
from ...base.units import BAR_PER_PSI, KPA_PER_BAR, KPA_PER_METRE
from ...tables.cells import Complain, read_numbers
from ...tables.field_map import FieldMap
from ...tables.outcome import Log
from ...tables.reading import cell_problem, columns_for
from ...tables.schema import Field, Schema
from ...tables.table import Table, objects
from .timestamps import clock_seconds, not_a_time, read_timestamps

_BAR = KPA_PER_BAR / KPA_PER_METRE
_METRES = {"m": 1.0, "mss": 1.0, "mh2o": 1.0, "metre": 1.0}
_HEIGHTS = _METRES | {"cm": 0.01}
UNITS = {
    "pressure": _METRES
    | {"bar": _BAR, "kpa": _BAR / KPA_PER_BAR, "mpa": _BAR * 10, "psi": _BAR * BAR_PER_PSI, "atü": 10.0},
    "flow": dict.fromkeys(("l/s", "lt/sn", "l/sn", "lt/s", "lps"), 1.0)
    | dict.fromkeys(("m3/h", "m³/h", "m3/sa", "m³/sa", "m3/saat", "m³/saat"), 1 / 3.6)
    | dict.fromkeys(("m3/d", "m3/gün"), 1 / 86.4)
    | dict.fromkeys(("m3/s", "m3/sn"), 1000.0),
    "level": _HEIGHTS,
    "depth": _HEIGHTS,
}
"""Each unit in metres or L/s."""
PRESSURE_UNITS = ("auto", "m", "bar", "kpa")
FLOW_UNITS = ("auto", "l/s", "m3/h")
_WORDS = {
    "pressure": "pressure basinc",
    "flow": "flow debi",
    "level": "level seviye su_kotu su_seviyesi depo_seviyesi",
    "depth": "depth derinlik su_yuksekligi su_derinligi",
    "": "value deger olcum reading",
}
_POSSIBLE = {"pressure": (-10.5, 1000), "flow": (-20_000, 20_000), "level": (-500, 9000), "depth": (-1, 200)}
_FAULT_CODES = (-999, -999.9, -9999, 9999, -99999, 99999, 32767, -32767, -32768, 65535)
_BAD_QUALITY = {"bad", "kotu", "hata", "hatali", "ariza", "gecersiz", "invalid", "error", "fault"}
_SUMMARIES = {"toplam", "geneltoplam", "ortalama", "total", "average", "mean", "min", "max", "maks"}
_FOLDED_UNITS = {
    quantity: {fold(unit): size for unit, size in units.items()} for quantity, units in UNITS.items()
}
_ANY_UNIT = {unit for units in _FOLDED_UNITS.values() for unit in units}
_HEADINGS = {
    fold(word) + unit: (quantity, unit)
    for quantity, words in _WORDS.items()
    for word in words.split()
    for unit in ("", *sorted(_FOLDED_UNITS.get(quantity, _ANY_UNIT)))
} | {"pressureb": ("pressure", "bar"), "pressurek": ("pressure", "kpa")}
_NEGATIVE = re.compile(r"([\d.,]+)-|\(([\d.,]+)\)")
_SEPARATOR = re.compile(r"[\s_.:(\[-]+")

_ID = Field(
    "id",
    _("Id"),
    "text",
    aliases="sensor sensor_id tag etiket nokta olcum_noktasi istasyon node "
    "node_id dugum dugum_no pipe_id boru_no sayac sayac_no ad name",
)
_TIME = Field(
    "time",
    _("Time"),
    "text",
    aliases="timestamp datetime date_time zaman tarih_saat tarih_ve_saat olcum_zamani",
)
_DATE = Field("date", _("Date"), "text", aliases="tarih")
_HOUR = Field("hour", _("Hour"), low=0, high=24 * 400, aliases="hours time_h saat")
_MINUTE = Field("minute", _("Minute"), low=0, high=1e6, aliases="minutes time_min dakika sure_dk")
_UNIT = Field("unit", _("Unit"), "text", aliases="birim")
_QUALITY = Field("quality", _("Quality"), "text", aliases="kalite status durum")
_KEYS = [_ID, _TIME, _DATE, _HOUR, _MINUTE, _UNIT, _QUALITY]
MEASUREMENTS = Schema(
    "measurements",
    _KEYS
    + [
        Field(name, label, aliases=" ".join(key for key, (of, _unit) in _HEADINGS.items() if of in kinds))
        for name, label, kinds in (
            ("pressure_m", _("Pressure (m)"), ("pressure", "")),
            ("level_m", _("Water level (m)"), ("level", "depth")),
            ("flow_ls", _("Flow (L/s)"), ("flow",)),
        )
    ],
)


@dataclass
class Export:
    """A table of measurements, and the units of the columns that state none."""

    table: Table
    pressure_unit: str = "auto"
    flow_unit: str = "auto"


@dataclass
class Readings:
    """One entry for each reading, in metres or L/s."""

    layer: str
    sensor: Objects
    quantity: Objects
    value: Floats
    seconds: Floats | None
    on_clock: bool
    """Whether `seconds` count from the first day's midnight, rather than from the model's start."""

    def take(self, rows: Bools | Ints) -> Readings:
        seconds = None if self.seconds is None else self.seconds[rows]
        return replace(
            self,
            sensor=self.sensor[rows],
            quantity=self.quantity[rows],
            value=self.value[rows],
            seconds=seconds,
        )

    def series(self) -> dict[tuple[str, str], Ints]:
        """The rows of each sensor and quantity, in order of time."""
        order = (
            np.arange(len(self.value)) if self.seconds is None else np.argsort(self.seconds, kind="stable")
        )
        found: dict[tuple[str, str], list[int]] = {}
        for row, sensor, quantity in zip(
            order.tolist(), self.sensor[order], self.quantity[order], strict=True
        ):
            found.setdefault((sensor, quantity), []).append(row)
        return {key: np.array(rows) for key, rows in found.items()}


@dataclass
class _Column:
    name: str
    sensor: str
    quantity: str
    unit: str


def read_measurements(
    export: Export,
    usual_quantity: Callable[[str], str],
    log: Log,
    field_map: FieldMap | None = None,
    lone_sensor: str = "",
) -> Readings:
    """`usual_quantity` tells what is measured at an id when the table does not say, or nothing for an
    unknown id. With `lone_sensor`, the table needs no ids.
    """
    return _Reader(export, usual_quantity, log, field_map or FieldMap(), lone_sensor).read()


def _with_leading_minus(cell: object) -> object:
    """Accounting formats write a reverse flow as 12,5- or (12,5)."""
    found = isinstance(cell, str) and cell.rstrip().endswith(("-", ")")) and _NEGATIVE.fullmatch(cell.strip())
    return f"-{found[1] or found[2]}" if found else cell


def _sensor_column(name: str) -> _Column:
    """`N12 Basınç (bar)` is the pressure at N12, in bar."""
    for gap in _SEPARATOR.finditer(name):
        rest = fold(name[gap.end() :])
        if gap.start() and (rest in _HEADINGS or rest in _ANY_UNIT):
            return _Column(name, name[: gap.start()], *_HEADINGS.get(rest, ("", rest)))
    return _Column(name, name, "", "")


class _Reader:
    def __init__(
        self, export: Export, usual: Callable[[str], str], log: Log, field_map: FieldMap, lone: str
    ) -> None:
        self.export, self.usual, self.log, self.lone = export, usual, log, lone
        table = export.table
        self.mapped = field_map.terms(table, MEASUREMENTS, MEASUREMENTS.layer)
        self.keys = {item.name: self._key_column(item) for item in _KEYS}
        labels = [table.columns[name] for name in (self.keys[item.name] for item in _KEYS[:5]) if name]
        summary = np.zeros(table.size, dtype=bool)
        for cells in labels:
            summary |= np.array(
                [
                    isinstance(cell, str) and fold(cell) in _SUMMARIES and not usual(cell)
                    for cell in cells.tolist()
                ],
                dtype=bool,
            )
        self.table, self.row_numbers = table.take(~summary), np.flatnonzero(~summary) + 1
        self.gaps: list[str] = []

    def _key_column(self, item: Field) -> str | None:
        if item.name in self.mapped:
            return next((name for name, _factor in self.mapped[item.name]), None)
        return next(iter(columns_for(self.export.table, item)), None)

    def _complainer(self, column: str, into: list[Message] | None = None) -> Complain:
        where = self.log.problems if into is None else into
        return lambda row, problem: where.append(
            cell_problem(self.table.name, f"#{self.row_numbers[row]}", column, problem)
        )

    def _words(self, key: str, otherwise: str = "") -> Objects:
        column = self.keys[key]
        if not column:
            return np.full(self.table.size, otherwise, dtype=object)
        return objects(map(as_text, self.table.columns[column].tolist()))

    def read(self) -> Readings:
        table, columns = self.table, self._value_columns()
        if not columns or not table.size:
            raise SebekeError(
                Message(
                    "NO_READINGS",
                    "{layer} has no readings. It needs a column id, and one of pressure_m, level_m and "
                    "flow_ls; or a time and a column for each sensor, such as “N12 (bar)”.",
                    layer=table.name,
                )
            )
        seconds, on_clock = self._times()
        ids, example = self._words("id", self.lone), self._decimal_example(columns)
        usable = np.array([fold(word) not in _BAD_QUALITY for word in self._words("quality")], dtype=bool)
        self.gaps += self._words("quality")[~usable].tolist()
        parts = [part for column in columns for part in self._read_column(column, ids, usable, example)]
        rows = np.concatenate([np.zeros(0, dtype=int), *(part[0] for part in parts)])
        if seconds is not None and not self.log.problems:
            for row in np.unique(rows[np.isnan(seconds[rows])]):
                column = next(self.keys[key] for key in ("time", "date", "hour", "minute") if self.keys[key])
                self._complainer(column or "")(
                    row, Message("NO_TIME", "the reading has no time, though others have. Give it one.")
                )
        self.log.stop_on_problems()
        if self.gaps:
            self.log.warnings.append(
                Message(
                    "GAPS",
                    "{layer}: {count} {count:entry is|entries are} faulty or impossible, and {count:is|are} "
                    "treated as missing: {values}.",
                    layer=table.name,
                    count=len(self.gaps),
                    values=listed(sorted(set(self.gaps))),
                )
            )
        if not len(rows):
            raise SebekeError(
                Message("NO_READINGS", "{layer}: every reading is empty or faulty.", layer=table.name)
            )
        sensor, quantity, value = (np.concatenate([part[i] for part in parts]) for i in (1, 2, 3))
        readings = Readings(
            table.name, sensor, quantity, value, None if seconds is None else seconds[rows], on_clock
        )
        if on_clock and readings.seconds is not None:
            _count_from_first_midnight(readings, readings.seconds, rows)
        return readings

    def _value_columns(self) -> list[_Column]:
        table, columns = self.table, []
        taken = set(self.keys.values())
        for target in ("pressure_m", "level_m", "flow_ls"):
            if target in self.mapped:
                taken |= {table.find(target), *(name for name, _factor in self.mapped[target])}
                columns += [
                    _Column(name, "", *_HEADINGS[fold(target)]) for name, _factor in self.mapped[target][:1]
                ]
        others = [name for name in table.columns if name and name not in taken]
        if self.keys["id"] or self.lone:
            columns += [
                _Column(name, "", *_HEADINGS[fold(name)]) for name in others if fold(name) in _HEADINGS
            ]
            unread = [
                name
                for name in others
                if fold(name) not in _HEADINGS
                and fold(name).startswith(("pressure", "basinc", "flow", "debi", "level", "seviye"))
            ]
        else:
            named = [
                _Column(name, name, "", "") if self.usual(name) else _sensor_column(name)
                for name in others
                if fold(name) not in _HEADINGS
            ]
            columns = [
                column for column in named if column.quantity or column.unit or self.usual(column.sensor)
            ]
            unread = sorted(set(others) - {column.name for column in columns} - {"fid"})
        if unread:
            self.log.warnings.append(
                Message(
                    "FIELD_NOT_READ",
                    "{layer}: {columns:column|columns} {columns} {columns:is|are} not read, because the "
                    "sensor or unit is unknown.",
                    layer=table.name,
                    columns=listed(unread),
                )
            )
        return columns

    def _decimal_example(self, columns: list[_Column]) -> list[str]:
        """A cell that shows the file's decimal mark, to settle values such as 12,345 in any column."""
        marks = set()
        for column in columns:
            most = _POSSIBLE["pressure" if column.unit in ("bar", "atu") else column.quantity or "flow"][1]
            for cell in {cell for cell in self.table.columns[column.name].tolist() if isinstance(cell, str)}:
                possible = [mark for mark, value in number_readings(cell).items() if abs(value) <= most]
                marks |= set(possible) if len(possible) == 1 else set()
        return [f"0{mark}5" for mark in marks]

    def _read_column(
        self, column: _Column, ids: Objects, usable: Bools, example: list[str]
    ) -> list[tuple[Ints, Objects, Objects, Floats]]:
        cells = self.table.columns[column.name]
        sensors = np.full(len(cells), column.sensor, dtype=object) if column.sensor else ids
        units = self._words("unit") if not column.unit else np.full(len(cells), column.unit, dtype=object)
        kinds: dict[tuple[str, str], list[int]] = {}
        for row in np.flatnonzero(usable).tolist():
            if is_null(cells[row]):
                continue
            if not sensors[row]:
                self._complainer(self.keys["id"] or "id")(
                    row, Message("NO_SENSOR", "it is empty. Name the node or pipe.")
                )
                continue
            unit = fold(units[row])
            kinds.setdefault((column.quantity or self._quantity(sensors[row], unit), unit), []).append(row)
        parts = []
        for (quantity, unit), members in kinds.items():
            rows = np.array(members)
            values = self._values(column.name, rows, quantity, unit, example)
            rows = rows[np.isfinite(values)]
            parts.append(
                (rows, sensors[rows], np.full(len(rows), quantity, dtype=object), values[np.isfinite(values)])
            )
        return parts

    def _quantity(self, sensor: str, unit: str) -> str:
        fitting = [quantity for quantity, units in _FOLDED_UNITS.items() if unit in units]
        usual = self.usual(sensor) or "pressure"
        return usual if usual in fitting or not fitting else fitting[0]

    def _values(self, name: str, rows: Ints, quantity: str, unit: str, example: list[str]) -> Floats:
        entered = {"pressure": self.export.pressure_unit, "flow": self.export.flow_unit}.get(quantity, "m")
        size = _FOLDED_UNITS[quantity].get(unit or fold(entered))
        cells, complain = self.table.columns[name][rows].astype(object), self._complainer(name)
        low, high = _POSSIBLE[quantity]
        faults: list[tuple[int, Message]] = []
        field = Field(
            name,
            "",
            low=low / (size or 1),
            high=high / (size or 1),
            units={word: factor / (size or 1) for word, factor in UNITS[quantity].items()},
        )
        numbers = read_numbers(
            objects([*map(_with_leading_minus, cells), *example]),
            field,
            lambda row, problem: faults.append((row, problem)),
        )
        raw, stated = numbers.values[: len(rows)], numbers.unit_stated[: len(rows)]
        for row, problem in faults:
            if problem.code != "NOT_A_NUMBER":
                complain(rows[row], problem)
        if size is None and (np.isfinite(raw) & ~stated).any():
            complain(
                rows[0],
                Message(
                    "READING_UNIT",
                    "the unit is not known. Put one of {units} in the column's name, or set the unit in the "
                    "advanced parameters.",
                    units=listed(UNITS[quantity], 9),
                ),
            )
        factor = next((terms[0][1] for terms in self.mapped.values() if terms and terms[0][0] == name), 1.0)
        values = raw * (size or 1) * factor
        faulty = ~((values >= low) & (values <= high)) | np.isin(raw, _FAULT_CODES)
        self.gaps += map(as_text, cells[faulty])
        return np.where(faulty, np.nan, values)

    def _times(self) -> tuple[Floats | None, bool]:
        filled = {
            key: name
            for key in ("date", "time", "hour", "minute")
            if (name := self.keys[key])
            and not all(is_null(plain_time(cell)) for cell in self.table.columns[name].tolist())
        }
        stamps = [
            read_timestamps(
                self.table.columns[name], self._complainer(name), self._complainer(name, self.log.warnings)
            )
            for key, name in filled.items()
            if key in ("date", "time")
        ]
        if len(stamps) == 2:
            has_date = np.nanmax(stamps[1], initial=0) > 400 * DAY
            return (stamps[1] if has_date else stamps[0] // DAY * DAY + stamps[1]), True
        if stamps and (not {"hour", "minute"} & set(filled) or (np.nan_to_num(stamps[0]) % DAY).any()):
            return stamps[0], True
        if not filled:
            return None, False
        seconds, on_clock = (stamps[0], True) if stamps else (np.zeros(self.table.size), False)
        for item, size in ((_HOUR, HOUR), (_MINUTE, 60)):
            if item.name in filled:
                part, as_clock = self._counted(filled[item.name], item, size, bool(stamps))
                seconds, on_clock = seconds + part, on_clock or as_clock
        return seconds, on_clock

    def _counted(self, name: str, item: Field, size: int, beside_date: bool) -> tuple[Floats, bool]:
        """A column of hours or minutes, and whether it is written as times of day."""
        cells, complain = objects(map(plain_time, self.table.columns[name].tolist())), self._complainer(name)
        texts = [as_text(cell) for cell in cells.tolist()]
        if any(":" in text for text in texts):
            return read_timestamps(cells, complain, complain), fold(name) == "saat" or beside_date
        if beside_date and item is _HOUR and all(re.fullmatch(r"(\d\d\.[0-5]\d)?", text) for text in texts):
            return np.array([clock_seconds(text) for text in texts], dtype=float), True
        values = read_numbers(cells, item, complain).values
        for row in np.flatnonzero((values < 0) | (values > item.high)):
            complain(row, not_a_time(cells[row]))
        return values * size, False


def _count_from_first_midnight(readings: Readings, seconds: Floats, rows: Ints) -> None:
    """In a log of times without dates, a new day begins where the clock falls back."""
    if seconds.max() < DAY:
        for members in readings.series().values():
            members = members[np.argsort(rows[members])]
            steps = np.diff(seconds[members])
            way = 1 if (steps % DAY < DAY / 2).sum() * 2 >= len(steps) else -1  # The newest may come first.
            seconds[members[1:]] += way * DAY * np.cumsum(way * steps < -DAY / 2)
    seconds -= seconds.min() // DAY * DAY
