"""The MODEL table: what belongs to no one feature. Flows are in L/s, heads in m, times in seconds."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from ..base.messages import Message
from ..base.messages import translatable as _
from ..base.text import as_text, compact, number_readings
from ..tables.outcome import Log
from ..tables.schema import Field, Schema
from ..tables.table import Table

FORMAT_VERSION = 1
MODEL = Schema(
    "model",
    [],
    [
        Field("section", _("Section"), "text"),
        Field("name", _("Name"), "text"),
        Field("value", _("Value"), "text"),
    ],
)

NUMBER_OPTIONS = {
    "demand_multiplier": 1.0,
    "specific_gravity": 1.0,
    "viscosity": 1.0,
    "emitter_exponent": 0.5,
    "minimum_pressure": 0.0,
    "required_pressure": 0.1,
    "pressure_exponent": 0.5,
}
WORD_OPTIONS = {
    "headloss": ("H-W", "D-W", "C-M"),
    "demand_model": ("DDA", "PDA"),
    "backflow_allowed": ("YES", "NO"),
}
TIMES = {
    "duration": 0,
    "hydraulic_timestep": 3600,
    "quality_timestep": 0,
    "rule_timestep": 0,
    "pattern_timestep": 3600,
    "pattern_start": 0,
    "report_timestep": 3600,
    "report_start": 0,
    "start_clocktime": 0,
}
CARRIED_PREFIX = "inp:"
_VALUES_A_ROW = 12  # Keeps a row within a dBase text field.
_WORD = re.compile(r'"((?:[^"]|"")*)"|(\S+)')


def split_words(text: str) -> list[str]:
    """Words separated by spaces; double quotes hold a word together."""
    return [plain or quoted.replace('""', '"') for quoted, plain in _WORD.findall(text)]


def join_words(words: Iterable[str]) -> str:
    return " ".join(
        word if re.fullmatch(r'[^\s"]\S*', word) else '"' + word.replace('"', '""') + '"' for word in words
    )


@dataclass
class Demand:
    """A demand at a node beyond its `demand_ls`."""

    node: str
    flow_ls: float
    pattern: str = ""
    category: str = ""


@dataclass
class Model:
    options: dict[str, str] = field(default_factory=dict)
    times: dict[str, int] = field(default_factory=dict)
    patterns: dict[str, list[float]] = field(default_factory=dict)
    curves: dict[str, list[tuple[float, float]]] = field(default_factory=dict)
    demands: list[Demand] = field(default_factory=list)
    categories: dict[str, str] = field(default_factory=dict)
    """The name of each node's `demand_ls`."""
    controls: list[list[str]] = field(default_factory=list)
    rules: dict[str, list[list[str]]] = field(default_factory=dict)
    carried: dict[str, list[str]] = field(default_factory=dict)
    """Lines of the EPANET sections that we do not use, by section."""

    def number(self, option: str) -> float:
        return float(self.options.get(option, NUMBER_OPTIONS[option]))

    def word(self, option: str) -> str:
        return self.options.get(option, WORD_OPTIONS[option][0])

    def time(self, name: str) -> int:
        return self.times.get(name, TIMES[name])

    @property
    def pattern_step(self) -> int:
        return self.time("pattern_timestep") or TIMES["pattern_timestep"]

    @property
    def default_pattern(self) -> str:
        name = self.options.get("pattern", "")
        return name if name in self.patterns else ""

    def factor(self, pattern: str, seconds: float) -> float:
        values = self.patterns.get(pattern) or [1.0]
        return values[int((seconds + self.time("pattern_start")) // self.pattern_step) % len(values)]

    def to_table(self) -> Table:
        return Table.of_rows("model", list(MODEL.results), list(self._rows()), schema=MODEL)

    def _rows(self) -> Iterator[tuple[str, str, str]]:
        yield "format", "version", str(FORMAT_VERSION)
        yield from (("option", name, value) for name, value in self.options.items())
        yield from (("time", name, str(value)) for name, value in self.times.items())
        for name, values in self.patterns.items():
            for first in range(0, len(values), _VALUES_A_ROW):
                yield "pattern", name, " ".join(map(compact, values[first : first + _VALUES_A_ROW]))
        for name, points in self.curves.items():
            yield from (("curve", name, f"{compact(x)} {compact(y)}") for x, y in points)
        for demand in self.demands:
            yield (
                "demand",
                demand.node,
                join_words([compact(demand.flow_ls), demand.pattern, demand.category]),
            )
        yield from (("category", node, name) for node, name in self.categories.items())
        yield from (("control", str(i), join_words(words)) for i, words in enumerate(self.controls, 1))
        for name, lines in self.rules.items():
            yield from (("rule", name, join_words(words)) for words in lines)
        for section, texts in self.carried.items():
            yield from ((CARRIED_PREFIX + section, str(i), text) for i, text in enumerate(texts, 1))


def read_model(table: Table | None, log: Log) -> Model:
    model = Model()
    if table is None:
        return model
    columns = [table.find(name) for name in MODEL.results]
    if None in columns:
        log.problems.append(
            Message(
                "BAD_MODEL",
                "{layer}: a model table needs the fields section, name and value.",
                layer=table.name,
            )
        )
        return model
    cells = [map(as_text, table.columns[name or ""].tolist()) for name in columns]
    for row, (section, name, value) in enumerate(zip(*cells, strict=True), 1):
        if section.lower() == "format" and _first_number(value) != FORMAT_VERSION:
            log.problems.append(
                Message(
                    "BAD_MODEL",
                    "{layer} has format version {version}, which needs a newer Şebeke.",
                    layer=table.name,
                    version=value,
                )
            )
            return Model()
        try:
            _read_row(model, section.lower(), name, value)
        except (ValueError, IndexError, KeyError):
            log.problems.append(
                Message(
                    "BAD_MODEL",
                    "{layer}, row {row}: “{value}” is not valid for {section} “{name}”. The manual lists "
                    "the model table's rows.",
                    layer=table.name,
                    row=row,
                    value=value,
                    section=section,
                    name=name,
                )
            )
    return model


def _first_number(text: str) -> float | None:
    return min(number_readings(text).values(), key=abs, default=None)


def to_number(text: str) -> float:
    """A number with a decimal point or comma, and no thousands mark."""
    number = _first_number(text)
    if number is None:
        raise ValueError(text)
    return number


def _read_row(model: Model, section: str, name: str, value: str) -> None:
    if section == "option":
        model.options[name.lower()] = checked_option(name.lower(), value)
    elif section == "time":
        if name.lower() not in TIMES or to_number(value) < 0:
            raise ValueError(value)
        model.times[name.lower()] = round(to_number(value))
    elif section == "pattern":
        model.patterns.setdefault(name, []).extend(map(to_number, value.split()))
    elif section == "curve":
        model.curves.setdefault(name, []).extend(read_points(value))
    elif section == "demand":
        flow, *rest = split_words(value)
        model.demands.append(Demand(name, to_number(flow), *rest[:2]))
    elif section == "category":
        model.categories[name] = value
    elif section == "control":
        model.controls.append(split_words(value))
    elif section == "rule":
        model.rules.setdefault(name, []).append(split_words(value))
    elif section.startswith(CARRIED_PREFIX) and section.removeprefix(CARRIED_PREFIX).isalpha():
        model.carried.setdefault(section.removeprefix(CARRIED_PREFIX).upper(), []).append(value)
    elif section != "format" and (section or name or value):
        raise KeyError(section)


def read_points(text: str) -> list[tuple[float, float]]:
    """Pairs such as `0 60; 20 50; 40 20`."""
    numbers = [to_number(word) for word in text.replace(";", " ").split()]
    return list(zip(numbers[::2], numbers[1::2], strict=True))


def checked_option(name: str, value: str) -> str:
    if name in NUMBER_OPTIONS:
        number = to_number(value)
        if number < 0 or (
            number == 0 and name not in ("minimum_pressure", "required_pressure", "demand_multiplier")
        ):
            raise ValueError(value)
        return compact(number)
    if name in WORD_OPTIONS:
        return WORD_OPTIONS[name][WORD_OPTIONS[name].index(value.upper())]
    if name not in ("pattern", "flow_units", "pressure_units"):
        raise KeyError(name)
    return value
