"""What construction stages, fires and pipe failures do to the supply."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Floats
from ..base.messages import Message
from ..tables.outcome import Finding, Log
from .envelope import Survey
from .flags import flag_unknown_limit
from .limits import PRESSURE_ROUNDING_M, Limit
from .load_cases import CaseOptions


def check_stages(survey: Survey, log: Log) -> None:
    cases, told = survey.cases, survey.cases.cut_off.copy()
    for number, dry in survey.dry_in_stage.items():
        built = cases.usable.copy()
        built[cases.cases[number].closed] = False
        stranded = dry & cases.system.graph.touched(built) & ~told
        message = Message(
            "NO_SUPPLY",
            "Its pipes are built in {case}, but water reaches them only through a later stage.",
            case=cases.describe(number),
        )
        log.findings.extend(
            Finding("nodes", name, "violation", message, clause=cases.rules.clause("check_stages"))
            for name in cases.network.nodes["id"][stranded]
        )
        told |= stranded


def _low_case(survey: Survey, number: int) -> tuple[int, float, float] | None:
    """The node that a fire or failure leaves furthest under its limit, its pressure, and that limit."""
    case, least = survey.cases.cases[number], survey.limits.min_pressure.value
    own = survey.own_pressure[number]
    if case.kind == "fire" and own < least[case.subject] - PRESSURE_ROUNDING_M:
        return case.subject, own, least[case.subject]
    node = int(survey.margin_at[number])
    if survey.margin[number] < -PRESSURE_ROUNDING_M:
        return node, survey.margin[number] + survey.watched_minimum[node], survey.watched_minimum[node]
    return None


def check_starved(survey: Survey, log: Log) -> None:
    cases = survey.cases
    for number, valve in survey.starving_valve.items():
        case, values = (
            cases.cases[number],
            {"valve": cases.network.pipes["id"][valve], "case": cases.describe(number)},
        )
        features, code = (
            (cases.network.nodes, "FIRE_LOW") if case.kind == "fire" else (cases.network.pipes, "FAIL_LOW")
        )
        message = Message(
            code, "Flow control valve {valve} does not pass the required flow in {case}.", **values
        )
        log.findings.append(
            Finding(
                features.schema.layer,
                features["id"][case.subject],
                "violation",
                message,
                clause=cases.rules.clause("min_pressure_m"),
            )
        )


def check_fires(survey: Survey, log: Log, options: CaseOptions) -> dict[str, Floats]:
    cases, limit = survey.cases, survey.limits.min_pressure
    nodes, residual = cases.network.nodes, np.full(cases.system.graph.size, np.nan)
    numbers = cases.of_kind("fire")
    if options.fire and not len(numbers) and cases.rules.has("fire_ls"):
        unknown = Limit(
            np.where(np.isin(np.arange(len(nodes)), cases.fire_nodes()), np.nan, 0),
            np.full(len(nodes), cases.rules.clause("fire_ls"), dtype=object),
        )
        flag_unknown_limit(log, nodes, "FIRE_LOW", residual, unknown)
    for number in numbers.tolist():
        fire, flow = cases.cases[number].fire_demands[0]
        residual[fire] = survey.own_pressure[number]
        if low := _low_case(survey, number):
            node, pressure, least = low
            message = Message(
                "FIRE_LOW",
                "A fire of {flow:g} L/s here leaves {value:.2f} m at {node}, below the minimum of {limit:g} "
                "m.",
                flow=flow * 1000,
                value=pressure,
                node=nodes["id"][node],
                limit=least,
            )
            log.findings.append(
                Finding(
                    "nodes",
                    nodes["id"][fire],
                    "violation",
                    message,
                    pressure,
                    least,
                    limit.clause[node],
                )
            )
    return {"fire_p_m": np.where(np.isinf(residual), np.nan, residual)} if len(numbers) else {}


def check_failures(survey: Survey, log: Log, options: CaseOptions) -> None:
    cases, limit = survey.cases, survey.limits.min_pressure
    pipes, nodes = cases.network.pipes, cases.network.nodes
    for number in cases.of_kind("failure").tolist():
        if low := _low_case(survey, number):
            node, pressure, least = low
            message = Message(
                "FAIL_LOW",
                "With this pipe out of service, the pressure at {node} is {value:.2f} m, below the minimum "
                "of {limit:g} m.",
                value=pressure,
                node=nodes["id"][node],
                limit=least,
            )
            log.findings.append(
                Finding(
                    "pipes",
                    pipes["id"][cases.cases[number].subject],
                    "violation",
                    message,
                    pressure,
                    least,
                    limit.clause[node],
                )
            )
    if options.failures != "none":
        for link, lost in cases.sole_feeds().items():
            flow = float(cases.peak.demand[lost, 0].clip(min=0).sum() * 1000)
            message = Message(
                "SOLE_FEED",
                "This pipe is the only supply to {count} {count:node|nodes} with a demand of {flow:.2f} "
                "L/s. No change of diameter can make its failure safe.",
                count=len(lost),
                flow=flow,
            )
            log.findings.append(Finding("pipes", pipes["id"][link], "advice", message, flow))


def flag_unsolved(survey: Survey, log: Log) -> None:
    """A case without an answer could have broken any limit, so nothing passes."""
    numbers = np.flatnonzero(survey.unsolved)
    if not len(numbers):
        return
    cases = survey.cases
    message = Message(
        "CASE_UNSOLVED",
        "Not checked in {count} load {count:case|cases}, which {count:was|were} cancelled or "
        "{count:has|have} no steady state. The first is {case}.",
        count=len(numbers),
        case=cases.describe(int(numbers[0])),
    )
    log.warnings.append(message)
    for features in (cases.network.pipes, cases.network.nodes):
        log.findings.extend(
            Finding(features.schema.layer, name, "unchecked", message) for name in features["id"]
        )
