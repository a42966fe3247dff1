"""What the failure of each pipe costs in demand and pressure."""

from __future__ import annotations

import numpy as np

from ..base.messages import Message
from ..hydraulics.system import PressureDemand
from ..network.inputs import Inputs
from ..standards.rules import Rules
from ..tables.outcome import Log, Outcome
from .case_solving import in_batches, solve_cases
from .envelope import Survey
from .full_check import load_for_check, review
from .limits import find_limits
from .load_cases import CaseOptions, LoadCases


def pipe_failures(inputs: Inputs, rules: Rules, log: Log) -> Outcome:
    """The limits are judged at full demand.

    The shortfall and `fail_p_m` are with demand that follows the pressure.
    """
    hydraulics = load_for_check(inputs, rules, log.part(0, 0.1))
    network, system = hydraulics.network, hydraulics.system
    cases, limits = LoadCases(hydraulics, rules), find_limits(hydraulics, rules)
    cases.add_regulation_cases()
    cases.add_failures(np.flatnonzero(cases.usable), cases.sole_feeds(pipes_only=False))
    survey = Survey(cases, limits)

    least, model = limits.min_pressure.value, network.model
    full_at = np.where(np.isfinite(least) & (least > 0), least, rules["service_pressure_m"])
    law = PressureDemand(np.zeros(len(least)), full_at)
    if model.word("demand_model") == "PDA":
        law = hydraulics.pressure_demand()
    wanted = np.maximum(cases.peak.demand, 0) * ~(cases.cut_off | system.is_source)[:, None]
    short, lowest = np.full(len(network.pipes), np.nan), np.full(len(network.pipes), np.nan)
    for numbers in in_batches(cases.planned, system, log.progress.part(0.1, 0.95)):
        solution = survey.solve(numbers)
        survey.record(numbers, solution)
        failed = np.array([cases.cases[number].kind == "failure" for number in numbers])
        pressure = survey.pressures(solution)
        met, converged = (solution.draw.clip(min=0)).sum(axis=0), solution.converged.copy()
        starved = np.flatnonzero(
            failed & (((pressure < law.full_at[:, None]) & (wanted > 0)).any(axis=0) | ~converged)
        )
        if len(starved):
            again = solve_cases(
                cases, cases.loading(numbers[starved]).changed(pressure_demand=law), None, survey.peak
            )
            pressure[:, starved], met[starved], converged[starved] = (
                survey.pressures(again),
                again.draw.clip(min=0).sum(axis=0),
                again.converged,
            )
        pressure[~limits.is_served] = np.inf
        columns = np.flatnonzero(failed & converged)
        links = [cases.cases[number].subject for number in numbers[columns]]
        short[links], lowest[links] = (
            (wanted.sum() - met[columns]).round(9).clip(min=0) * 1000,
            pressure[:, columns].min(axis=0),
        )

    result = review(survey, log, CaseOptions(fire=False, failures="all"))
    if (wanted[:, 0] > 0)[np.isnan(system.elevation)].any():
        log.warnings.append(
            Message(
                "NO_ELEVATION",
                "Nodes without an elevation are assumed to receive their full demand while they are "
                "connected.",
            )
        )
    result.pipes |= {"short_ls": short, "fail_p_m": np.where(np.isinf(lowest), np.nan, lowest)}
    return result.outcome(log)
