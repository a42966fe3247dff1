"""Where a solved fire or failure leaves the least pressure to spare."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.messages import Message
from ..tables.outcome import Finding
from .envelope import Survey
from .limits import PRESSURE_ROUNDING_M


@dataclass
class LowPoint:
    place: Message | str
    pressure: float
    limit: float
    clause: Message | str
    node: int
    link: int = -1
    """The pipe that it lies in, if it is no node."""


def low_point(survey: Survey, number: int) -> LowPoint:
    cases, along, row = survey.cases, survey.along, int(survey.margin_at[number])
    nodes, clauses = cases.network.nodes, survey.limits.min_pressure.clause
    if row < len(nodes):
        limit = survey.watched_minimum[row]
        return LowPoint(nodes["id"][row], survey.margin[number] + limit, limit, clauses[row], row)
    row, share = row - len(nodes), survey.margin_share[number]
    limit = round(float(along.limit_at(along.links[[row]], np.array([share]))[0] - survey.excused[row]), 2)
    return LowPoint(
        cases.point_of(int(along.links[row]), share),
        survey.margin[number] + limit,
        limit,
        along.clause_of(int(along.links[row])),
        -1,
        int(along.links[row]),
    )


def shortfall(survey: Survey, number: int) -> LowPoint | None:
    """The place furthest under its limit, if any is. The node on fire is never let off its minimum."""
    case, limit, own = survey.cases.cases[number], survey.limits.min_pressure, survey.own_pressure[number]
    node, is_low = case.subject, survey.margin[number] < -PRESSURE_ROUNDING_M
    if case.kind == "fire" and node >= 0:
        margin = own - limit.value[node]
        if margin < -PRESSURE_ROUNDING_M and margin <= survey.margin[number] + PRESSURE_ROUNDING_M:
            name = survey.cases.network.nodes["id"][node]
            return LowPoint(name, own, limit.value[node], limit.clause[node], node)
    return low_point(survey, number) if is_low else None


def starved_finding(survey: Survey, number: int, code: str, layer: str, name: str) -> Finding:
    cases = survey.cases
    message = Message(
        code,
        "Flow control valve {valve} does not pass the required flow in {case}.",
        valve=cases.network.pipes["id"][survey.starving_valve[number]],
        case=cases.describe(number),
    )
    return Finding(layer, name, "violation", message, clause=cases.rules.clause("min_pressure_m"))
