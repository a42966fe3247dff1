"""Splitting an input file into sections of numbered lines, and reporting a line that is wrong."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from ...base.messages import Message
from ...base.text import lower, number_readings
from ...network.model import split_words
from .ids import is_id_comment
from .shut_valves import is_shut_valve_comment

USED = (
    "JUNCTIONS",
    "RESERVOIRS",
    "TANKS",
    "PIPES",
    "PUMPS",
    "VALVES",
    "DEMANDS",
    "STATUS",
    "PATTERNS",
    "CURVES",
    "CONTROLS",
    "RULES",
    "EMITTERS",
    "TIMES",
    "OPTIONS",
    "COORDINATES",
    "VERTICES",
)
CARRIED = (
    "TITLE",
    "TAGS",
    "ENERGY",
    "QUALITY",
    "SOURCES",
    "REACTIONS",
    "MIXING",
    "REPORT",
    "LABELS",
    "BACKDROP",
    "LEAKAGE",
    "ROUGHNESS",
)


class LineError(Exception):
    def __init__(self, message: Message) -> None:
        super().__init__(message)
        self.message = message


@dataclass(slots=True)
class Line:
    number: int
    text: str
    words: list[str]
    comment: str

    def word(self, index: int, default: str = "") -> str:
        return self.words[index] if index < len(self.words) else default

    def value(self, index: int, default: float | None = None, least: float = -math.inf) -> float:
        if index >= len(self.words) and default is not None:
            return default
        word = self.words[index]
        try:
            value = math.nan if "_" in word else float(word)
        except ValueError:
            readings = set(number_readings(word).values())
            value = readings.pop() if len(readings) == 1 else math.nan
        if not abs(value) < 1e30:
            raise LineError(
                Message(
                    "NOT_A_NUMBER",
                    "“{value}” is not a number. Write it with a decimal point and no thousands mark.",
                    value=word,
                )
            )
        if value < least:
            raise LineError(Message("OUT_OF_RANGE", "{value} is too small for this field.", value=word))
        return value


class Sections:
    def __init__(self, name: str, text: str) -> None:
        self.name = name
        self.problems: list[tuple[int, Message]] = []
        self.lines: dict[str, list[Line]] = {section: [] for section in USED + CARRIED}
        current: list[Line] = []
        for number, raw in enumerate(text.split("\n"), 1):
            raw = raw.strip()
            if not raw or is_id_comment(raw) or is_shut_valve_comment(raw):
                continue
            body, _, comment = raw.partition(";")
            if raw.startswith("[") and (
                current is not self.lines["TITLE"] or self._section(body) or body.rstrip().endswith("]")
            ):
                section = self._section(body)
                if section == "END":
                    break
                if section is None:
                    self.report(
                        number,
                        Message("BAD_INP", "{value} is not a section of an EPANET file.", value=body[:40]),
                    )
                current = self.lines.get(section or "", [])
            elif body.strip():
                current.append(
                    Line(number, raw, split_words(body) if '"' in body else body.split(), comment.strip())
                )

    @staticmethod
    def _section(heading: str) -> str | None:
        name = lower(heading[1:].partition("]")[0]).strip().upper()
        return next(
            (s for s in (*USED, *CARRIED, "END") if len(name) >= min(4, len(s)) and s.startswith(name)), None
        )

    def report(self, number: int, problem: Message) -> None:
        message = Message(
            problem.code, "{file}, line {line}: {problem}", file=self.name, line=number, problem=problem
        )
        self.problems.append((number, message))

    def texts(self, section: str) -> Iterator[str]:
        return (line.text for line in self.lines[section])

    def each(self, section: str, read: Callable[[Line], object]) -> None:
        """Read every line of a section, noting those that fail."""
        for line in self.lines[section]:
            try:
                read(line)
            except LineError as error:
                self.report(line.number, error.message)
            except KeyError as error:
                self.report(
                    line.number,
                    Message("BAD_INP", "“{value}” is not defined in the file.", value=error.args[0]),
                )
            except IndexError:
                self.report(
                    line.number,
                    Message("BAD_INP", "a value is missing from this line of [{section}].", section=section),
                )
            except (ValueError, OverflowError):
                self.report(
                    line.number,
                    Message(
                        "BAD_INP",
                        "“{value}” is not valid in [{section}].",
                        value=line.text[:80],
                        section=section,
                    ),
                )
