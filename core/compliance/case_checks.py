"""What construction stages and pipe failures do to the supply."""

from __future__ import annotations

import numpy as np

from ..base.messages import Message
from ..tables.outcome import Finding, Log
from .causes import Causes
from .envelope import Survey
from .load_cases import CaseOptions
from .shortfalls import shortfall, starved_finding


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


def check_failures(survey: Survey, log: Log, options: CaseOptions, causes: Causes) -> None:
    cases, pipes = survey.cases, survey.cases.network.pipes
    numbers = cases.of_kind("failure").tolist()
    if numbers and survey.limits.has_min_pressure:
        log.checks.examined("pipe_failure")
    elif numbers:
        log.checks.lacks("pipe_failure", Message("NO_LIMITS", "No minimum pressure was entered."))
    elif options.failures != "none":
        log.checks.not_applicable("pipe_failure", Message("BRANCH", "No pipe is part of a loop."))
    for number in numbers:
        if number in survey.starving_valve:
            log.findings.append(
                starved_finding(survey, number, "FAIL_LOW", "pipes", pipes["id"][cases.cases[number].subject])
            )
        elif low := shortfall(survey, number):
            message = Message(
                "FAIL_LOW",
                "With this pipe out of service, the pressure at {node} is {value:.2f} m, below the minimum "
                "of {limit:g} m.",
                value=low.pressure,
                node=low.place,
                limit=low.limit,
            )
            name = pipes["id"][cases.cases[number].subject]
            log.findings.append(
                Finding("pipes", name, "violation", message, low.pressure, low.limit, low.clause)
            )
            causes.too_low(log.findings[-1], number, low.node, low.link)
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
