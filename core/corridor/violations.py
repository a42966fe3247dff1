"""The stretches of pipe that break a rule, as findings and as lines on the map."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field, replace

import numpy as np

from ..base.arrays import Floats, Ints
from ..base.messages import Message, Translate
from ..base.messages import translatable as _
from ..network.fields import FINDINGS
from ..network.graph import first_of_each
from ..tables.outcome import Finding, Severity
from ..tables.schema import Field, Schema
from ..tables.table import Table, objects
from .chainage import Spans
from .utilities import Conduits

ROUNDING_M = 0.0006
"""Levels are kept to the millimetre, so a value this near its limit is on it."""
STRETCHES = Schema(
    "stretches",
    [],
    [
        *(item for name, item in FINDINGS.results.items() if name != "layer"),
        Field("other_id", _("Other feature"), "text"),
        Field("from_m", _("From, along the pipe (m)")),
        Field("to_m", _("To, along the pipe (m)")),
        Field("remedy", _("Remedy"), "text"),
    ],
)
_SHORTEST_SHOWN_M = 0.2
_SAME_STRETCH_M = 0.1


@dataclass
class Violation:
    line: int
    start: float
    end: float
    place: float
    """Where it is worst."""
    severity: Severity
    problem: Message
    remedy: Message
    value: float
    limit: float
    clause: Message | str
    other_id: str
    check: str


Wording = Callable[[int, float, float], tuple[Message, Message]]
"""Takes the row of the worst span, its value and its limit; gives the problem and the remedy."""


@dataclass
class Violations:
    water: Conduits
    found: list[Violation] = field(default_factory=list)
    check: str = ""
    """In the register."""

    def under(self, check: str) -> Violations:
        """The same list. What is added through the result counts for this check."""
        return replace(self, check=check)

    def add(
        self,
        severity: Severity,
        spans: Spans,
        wording: Wording,
        clause: Message | str,
        value: Floats | float = np.nan,
        limit: Floats | float = np.nan,
        other_ids: Ints | None = None,
        worst_at: Floats | None = None,
    ) -> None:
        """Spans of one pipe that touch, and concern the same other feature, become one violation."""
        if not len(spans):
            return
        values, limits = (np.broadcast_to(np.asarray(v, dtype=float), len(spans)) for v in (value, limit))
        names = np.full(len(spans), "", dtype=object) if other_ids is None else other_ids
        numbers: dict[str, int] = {}
        other = np.array([numbers.setdefault(name, len(numbers)) for name in names.tolist()])
        # Each other feature gets a copy of the axis, so that only its own spans merge.
        shift = other * (self.water.courses.whole.end[-1] + 10)
        runs = Spans(spans.start + shift, spans.end + shift + _SAME_STRETCH_M).merged()
        run = np.searchsorted(runs.start, spans.start + shift, side="right") - 1
        starts = spans.start[first_of_each(run, spans.start)]
        ends = spans.end[first_of_each(run, -spans.end)]
        worst = first_of_each(run, -np.nan_to_num(np.abs(values - limits)).round(4), -spans.length)
        places = (spans.middle if worst_at is None else worst_at)[worst]
        lines = self.water.courses.line_at(places)
        for row, line, start, end, place in zip(
            worst.tolist(), lines.tolist(), starts.tolist(), ends.tolist(), places.tolist(), strict=True
        ):
            found, minimum = round(float(values[row]), 3), round(float(limits[row]), 3)
            problem, remedy = wording(row, found, minimum)
            self.found.append(
                Violation(
                    line,
                    start,
                    end,
                    place,
                    severity,
                    problem,
                    remedy,
                    found,
                    minimum,
                    clause,
                    names[row],
                    self.check,
                )
            )

    def findings(self) -> list[Finding]:
        ids = self.water.features["id"]
        points = self.water.courses.xy_at(np.array([item.place for item in self.found])).tolist()
        return [
            Finding(
                "pipes",
                ids[item.line],
                item.severity,
                Message(item.problem.code, "{problem} {remedy}", problem=item.problem, remedy=item.remedy),
                item.value,
                item.limit,
                item.clause,
                (x, y),
                item.check,
            )
            for item, (x, y) in zip(self.found, points, strict=True)
        ]

    def table(self, translate: Translate) -> Table:
        found, courses = self.found, self.water.courses
        line = np.array([item.line for item in found], dtype=int)
        spans = Spans(np.array([item.start for item in found]), np.array([item.end for item in found]))
        whole = courses.whole[line]
        grown = np.maximum(_SHORTEST_SHOWN_M - spans.length, 0) / 2
        shown = Spans(np.maximum(spans.start - grown, whole.start), np.minimum(spans.end + grown, whole.end))
        columns = {
            "feature_id": self.water.features["id"][line],
            "code": objects(item.problem.code for item in found),
            "severity": objects(item.severity for item in found),
            "value": np.array([item.value for item in found], dtype=float),
            "limit": np.array([item.limit for item in found], dtype=float),
            "other_id": objects(item.other_id or None for item in found),
            "from_m": (spans.start - whole.start).round(2),
            "to_m": (spans.end - whole.start).round(2),
            "clause": objects(
                item.clause if isinstance(item.clause, str) else item.clause.render(translate)
                for item in found
            ),
            "message": objects(item.problem.render(translate) for item in found),
            "remedy": objects(item.remedy.render(translate) for item in found),
        }
        return Table("stretches", len(found), columns, courses.pieces(shown), schema=STRETCHES)


def fixed(problem: Message, remedy: Message) -> Wording:
    return lambda _row, _value, _limit: (problem, remedy)


def remedy_of(template: str) -> Message:
    return Message("REMEDY", template)
