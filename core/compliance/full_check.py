"""The full check of a network in every load case, and the job that runs it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Floats
from ..base.messages import Message
from ..demand.allocation import allocate_if_missing
from ..hydraulics.prepare import Hydraulics, prepare
from ..hydraulics.steady import report_state, state_columns, static_heads
from ..network.assemble import assemble
from ..network.build import note_at_sources
from ..network.inputs import Inputs
from ..network.network import Network
from ..network.results import network_outcome
from ..standards.rules import Rules
from ..tables.outcome import Finding, Log, Outcome
from . import checks
from .envelope import Survey
from .limits import PRESSURE_ROUNDING_M, Limit, Limits, find_limits
from .load_cases import CaseOptions, LoadCases

INFLOW_ROUNDING = 5e-6


@dataclass
class Review:
    """The result columns of a check, to which a job may add its own."""

    network: Network
    pipes: dict[str, Floats]
    nodes: dict[str, Floats]
    has_limits: bool

    def outcome(self, log: Log, redesigned: bool = False) -> Outcome:
        if not self.has_limits:
            log.warnings.append(
                Message("NO_LIMITS", "No limit was entered, so nothing is marked as complying.")
            )
        outcome = network_outcome(self.network, log, self.pipes, self.nodes, self.has_limits, redesigned)
        priced = ~np.isnan(self.network.prices)
        outcome.values["cost"] = float(np.nansum(self.network.costs)) if priced.any() else None
        if priced.any() and (unpriced := int((self.network.is_pipe & ~priced).sum())):
            log.notes.append(
                Message(
                    "PRICES",
                    "{count} {count:pipe has|pipes have} no price and {count:is|are} not included in the "
                    "cost.",
                    count=unpriced,
                )
            )
        return outcome


def has_limits(limits: Limits) -> bool:
    most = (limits.max_pressure, limits.max_velocity)
    return (
        limits.has_min_pressure
        or any(not np.isinf(limit.value).all() for limit in most)
        or bool(limits.min_diameter.value.any())
    )


def load_for_check(inputs: Inputs, rules: Rules, log: Log) -> Hydraulics:
    network = assemble(inputs, rules, log)
    allocate_if_missing(network, rules, log)
    return prepare(network, log)


def check_compliance(inputs: Inputs, rules: Rules, log: Log, options: CaseOptions) -> Outcome:
    hydraulics = load_for_check(inputs, rules, log.part(0, 0.2))
    cases = LoadCases(hydraulics, rules)
    cases.add_all(options)
    survey = Survey(cases, find_limits(hydraulics, rules, options.storeys)).run(log.progress.part(0.2, 0.95))
    return review(survey, log, options).outcome(log)


def review(survey: Survey, log: Log, options: CaseOptions) -> Review:
    cases, limits = survey.cases, survey.limits
    hydraulics, network, rules = cases.hydraulics, cases.network, cases.rules
    report_state(hydraulics, cases.peak, survey.peak, log)
    pipes, nodes = state_columns(hydraulics, survey.peak)
    supplied, elevation = ~cases.cut_off, cases.system.elevation
    static = static_heads(hydraulics, cases.peak, survey.friction)
    # A closed valve stands under the higher of the heads on its two sides.
    shut = cases.cut_off & (network.nodes["kind"] == "valve") & (network.nodes["status"] == "closed")
    beside = network.graph.greatest_beside(static)
    static = np.where(shut & np.isfinite(beside), beside, static)
    nodes["static_m"], pipes["cost"] = static - elevation, network.costs

    lowest = np.where(np.isinf(survey.regular_pressure.value), np.nan, survey.regular_pressure.value)
    checks.check_low_pressure(
        network, limits, lowest, lambda row: cases.describe(survey.regular_pressure.case[row]), supplied, log
    )
    checks.check_high_points(network, limits, np.fmin(lowest + elevation, nodes["head_m"]), rules, log)
    checks.check_high_pressure(
        network, limits, nodes["static_m"], survey.highest_head - elevation, supplied, log
    )
    checks.check_classes(network, rules, np.fmax(static, survey.highest_head), supplied, log)
    checks.check_velocity(
        network, limits, -survey.speed.value, lambda row: cases.describe(survey.speed.case[row]), log
    )
    usual = pipes["vel_ms"]
    if survey.max_day is not None:
        usual = np.where(
            network.pipes["role"] == "transmission",
            state_columns(hydraulics, survey.max_day)[0]["vel_ms"],
            usual,
        )
        _check_tank_inflow(survey, log)
    checks.check_velocity_band(network, rules, usual, log)
    checks.check_diameters(network, limits, log)
    checks.check_layout(network, rules, log)
    nodes |= _check_fires(survey, log, options)
    _check_failures(survey, log, options)
    _check_starved(survey, log)
    _check_stages(survey, log)
    for caveat in cases.caveats:
        note_at_sources(network, caveat, log)
    _flag_unsolved(survey, log)
    log.notes.append(
        Message(
            "CASES",
            "Load cases solved: {count}, including {fires} {fires:fire|fires} and {failures} pipe "
            "{failures:failure|failures}.",
            count=int((~survey.unsolved).sum()),
            fires=len(cases.of_kind("fire")),
            failures=len(cases.of_kind("failure")),
        )
    )
    return Review(network, pipes, nodes, has_limits(limits))


def _check_tank_inflow(survey: Survey, log: Log) -> None:
    cases = survey.cases
    if survey.max_day is None:
        return
    gain = cases.system.incidence @ survey.max_day.flow[:, 0]
    for tank in cases.filled_tanks[gain[cases.filled_tanks] < -INFLOW_ROUNDING]:
        message = Message(
            "Q_LOW",
            "On the maximum day the tank's inflow is {short:.2f} L/s less than its outflow.",
            short=-gain[tank] * 1000,
        )
        log.findings.append(
            Finding(
                "nodes",
                cases.network.nodes["id"][tank],
                "violation",
                message,
                gain[tank] * 1000,
                0,
                cases.rules.clause("check_tank_inflow"),
            )
        )


def _check_stages(survey: Survey, log: Log) -> None:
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


def _check_starved(survey: Survey, log: Log) -> None:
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


def _check_fires(survey: Survey, log: Log, options: CaseOptions) -> dict[str, Floats]:
    cases, limit = survey.cases, survey.limits.min_pressure
    nodes, residual = cases.network.nodes, np.full(cases.system.graph.size, np.nan)
    numbers = cases.of_kind("fire")
    if options.fire and not len(numbers) and cases.rules.has("fire_ls"):
        unknown = Limit(
            np.where(np.isin(np.arange(len(nodes)), cases.fire_nodes()), np.nan, 0),
            np.full(len(nodes), cases.rules.clause("fire_ls"), dtype=object),
        )
        checks.flag_unknown_limit(log, nodes, "FIRE_LOW", residual, unknown)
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


def _check_failures(survey: Survey, log: Log, options: CaseOptions) -> None:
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


def _flag_unsolved(survey: Survey, log: Log) -> None:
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
