"""The full check of a network in every load case, and the job that runs it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Floats
from ..base.messages import Message
from ..base.progress import SILENT
from ..demand.allocation import allocate_if_missing
from ..hydraulics.prepare import Hydraulics, prepare
from ..hydraulics.steady import report_state, state_columns, static_heads
from ..network.assemble import assemble
from ..network.build import note_at_sources
from ..network.inputs import Inputs
from ..network.network import Network
from ..network.results import network_outcome
from ..standards.register import BEYOND_HYDRAULICS, WATER
from ..standards.rules import Rules
from ..standards.verdict import give_verdict, leave_out
from ..tables.outcome import Log, Outcome
from .case_checks import check_failures, check_stages, flag_unsolved
from .causes import Causes
from .envelope import Survey
from .fire_checks import check_fires
from .high_pressure import check_classes, check_high_pressure, pipe_pressures
from .layout import check_layout
from .limits import Limits, find_limits
from .load_cases import CaseOptions, LoadCases
from .low_pressure import check_between_nodes, check_low_pressure
from .pipe_checks import check_diameters, check_velocity, check_velocity_band
from .roles import check_roles
from .systems import check_systems
from .tank_stages import check_filling_stages
from .timed_states import check_timed_states


@dataclass
class Review:
    """The result columns of a check. A job may add its own columns and findings, then takes the outcome."""

    network: Network
    pipes: dict[str, Floats]
    nodes: dict[str, Floats]
    has_limits: bool
    rules: Rules
    demand_ls: float = 0.0
    """What all the nodes take at the peak hour."""
    redesigned: bool = False

    def outcome(self, log: Log) -> Outcome:
        if not self.has_limits:
            log.warnings.append(
                Message("NO_LIMITS", "No limit was entered, so nothing is marked as complying.")
            )
        outcome = network_outcome(self.network, log, self.pipes, self.nodes, self.has_limits, self.redesigned)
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
        leave_out(BEYOND_HYDRAULICS, log)
        give_verdict(outcome, WATER, log, self.rules)
        outcome.values["feasible"] = (
            log.all_passed and self.has_limits and outcome.values["verdict"] != "fail"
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


def check_compliance(inputs: Inputs, rules: Rules, log: Log, options: CaseOptions) -> Review:
    return _check(load_for_check(inputs, rules, log.part(0, 0.2)), rules, log, options)


def check_network(network: Network, rules: Rules, log: Log, options: CaseOptions) -> Review:
    return _check(prepare(network, log), rules, log, options)


def _check(hydraulics: Hydraulics, rules: Rules, log: Log, options: CaseOptions) -> Review:
    cases = LoadCases(hydraulics, rules)
    cases.add_all(options)
    survey = Survey(cases, find_limits(hydraulics, rules, options.storeys)).run(log.progress.part(0.2, 0.95))
    return review(survey, log, options)


def review(survey: Survey, log: Log, options: CaseOptions, sized_tank: int = -1) -> Review:
    cases, limits = survey.cases, survey.limits
    hydraulics, network, rules = cases.hydraulics, cases.network, cases.rules
    survey.solve_site_pairs()
    first_finding = len(log.findings)
    report_state(hydraulics, cases.peak, survey.peak, log)
    pipes, nodes = state_columns(hydraulics, survey.peak)
    supplied, elevation = ~cases.cut_off, cases.system.elevation
    static = static_heads(hydraulics, cases.peak)
    # A closed valve stands under the higher of the heads on its two sides.
    shut = cases.cut_off & (network.nodes["kind"] == "valve") & (network.nodes["status"] == "closed")
    beside = network.graph.greatest_beside(static)
    static = np.where(shut & np.isfinite(beside), beside, static)
    nodes["static_m"], pipes["cost"] = static - elevation, network.costs

    log.checks.examined("supply")
    lowest = np.where(np.isinf(survey.regular_pressure.value), np.nan, survey.regular_pressure.value)
    check_low_pressure(
        network, limits, lowest, lambda row: cases.describe(survey.regular_pressure.case[row]), supplied, log
    )
    in_pipes = survey.regular_in_pipes
    check_between_nodes(
        survey.along,
        in_pipes.value,
        survey.regular_share,
        lowest,
        lambda row: cases.describe(in_pipes.case[row]),
        log,
    )
    check_high_pressure(network, limits, cases.profile, static, survey.highest_head, supplied, log)
    highest = pipe_pressures(network, cases.profile, static, survey.highest_head)
    check_classes(network, rules, cases.profile, highest, supplied, log)
    check_roles(network, log)
    check_velocity(
        network, limits, -survey.speed.value, lambda row: cases.describe(survey.speed.case[row]), log
    )
    usual = pipes["vel_ms"]
    if survey.max_day is not None:
        usual = np.where(
            network.role == "transmission",
            state_columns(hydraulics, survey.max_day)[0]["vel_ms"],
            usual,
        )
    check_systems(
        cases.supply,
        rules,
        cases.peak.demand[:, 0],
        survey.peak,
        survey.max_day,
        cases.profile,
        options.storeys,
        log,
        sized_tank,
    )
    check_velocity_band(network, rules, limits, usual, log)
    check_diameters(network, limits, log)
    check_layout(network, rules, log)
    causes = Causes(survey)
    nodes |= check_fires(survey, log, options, causes)
    check_failures(survey, log, options, causes)
    check_stages(survey, log)
    check_filling_stages(cases, log)
    for caveat in cases.caveats:
        note_at_sources(network, caveat, log)
    flag_unsolved(survey, log)
    causes.assign(log.findings[first_finding:])
    if cases.state is None and survey.done[cases.planned].all():  # Otherwise it was cancelled.
        check_timed_states(
            cases,
            lambda other, own: review(Survey(other, limits).run(SILENT), own, options).nodes,
            nodes,
            log,
        )
    log.notes.append(
        Message(
            "CASES",
            "Load cases solved: {count}, including {fires} {fires:fire|fires} and {failures} pipe "
            "{failures:failure|failures}.",
            count=int((survey.done & survey.converged).sum()),
            fires=len(survey.solved("fire")),
            failures=len(cases.of_kind("failure")),
        )
    )
    demand_ls = 1000 * float(cases.peak.demand[~network.is_source].clip(min=0).sum())
    return Review(network, pipes, nodes, has_limits(limits), rules, demand_ls)
