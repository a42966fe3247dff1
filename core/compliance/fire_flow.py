"""The fire case at each hydrant, and the flow that each can give."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Floats, Ints
from ..base.messages import Message, SebekeError, listed
from ..base.progress import Progress
from ..network.inputs import Inputs
from ..standards.rules import Rules
from ..tables.outcome import Log, Outcome
from ..tables.table import blanks
from .case_solving import in_batches, solve_cases
from .envelope import Survey
from .full_check import load_for_check, review
from .limits import find_limits, fire_flows_ls
from .load_cases import CaseOptions, LoadCases

_AVAILABLE_TOLERANCE_M = 0.003
_MAX_TRIES = 30
_MAX_FLOW = 10.0
"""m³/s: a hydrant that gives this much is limited by nothing in the model."""


@dataclass
class FireOptions:
    flow_ls: float | None = None
    other_fires: bool = True
    together: Sequence[str] = ()
    """Nodes that burn at once, in place of one fire at a time."""
    available: bool = True
    storeys: int | None = None


def fire_flow(inputs: Inputs, rules: Rules, log: Log, options: FireOptions) -> Outcome:
    hydraulics = load_for_check(inputs, rules, log.part(0, 0.1))
    network, cases = hydraulics.network, LoadCases(hydraulics, rules)
    flows = (
        fire_flows_ls(network, rules, options.storeys)
        if options.flow_ls is None
        else np.full(len(network.pipes), options.flow_ls)
    )
    if not (flows > 0).all():
        raise SebekeError(
            Message(
                "NO_FIRE_FLOW", "Enter the fire flow, or the population from which the rule set gives it."
            )
        )
    cases.add_regulation_cases()
    if options.together:
        _add_fires_together(cases, flows, options.together)
    else:
        cases.add_fires(flows, options.other_fires)
    limits = find_limits(hydraulics, rules, options.storeys)
    wants_available = (
        options.available
        and limits.has_min_pressure
        and np.isfinite(limits.min_pressure.value[limits.is_served]).any()
    )
    survey = Survey(cases, limits).run(log.progress.part(0.1, 0.3 if wants_available else 0.95))
    result = review(survey, log, CaseOptions(fire=False, storeys=options.storeys))

    at, numbers = survey.node_fires()

    def column(values: Floats) -> Floats:
        spread = np.full(len(network.nodes), np.nan)
        spread[at] = np.where(np.isfinite(values), values, np.nan)
        return spread

    worst_at, found = blanks(len(network.nodes)), np.isfinite(survey.elsewhere[numbers])
    worst_at[at[found]] = network.nodes["id"][survey.elsewhere_at[numbers[found]]]
    available = (
        available_flows(survey, numbers, log.progress.part(0.3, 0.95))
        if wants_available
        else np.full(len(at), np.nan)
    )
    if options.available and not wants_available:
        log.warnings.append(
            Message("NO_LIMITS", "The available flow needs a minimum pressure. Enter it, or the population.")
        )
    result.nodes |= {
        "fire_ls": column(np.array([cases.cases[number].fires[0].flow * 1000 for number in numbers])),
        "worst_p_m": column(survey.elsewhere[numbers]),
        "worst_at": worst_at,
        "fire_v_ms": column(survey.fastest[numbers]),
        "avail_ls": column(available * 1000),
    }
    return result.outcome(log)


def _add_fires_together(cases: LoadCases, flows: Floats, names: Sequence[str]) -> None:
    index, names = cases.network.node_index, list(dict.fromkeys(names))
    if wrong := [
        name
        for name in names
        if name not in index or cases.cut_off[index[name]] or cases.system.is_source[index[name]]
    ]:
        raise SebekeError(
            Message(
                "UNKNOWN_NODE",
                "No junction or hydrant that gets water has the {features:id|ids} {features}. Check the ids.",
                features=listed(wrong),
            )
        )
    cases.add_fires_at(np.array([index[name] for name in names]), flows, together=True)


def available_flows(survey: Survey, numbers: Ints, progress: Progress) -> Floats:
    """The flow at which the hydrant, or any place that has enough without the fire, comes down to its minimum
    pressure.
    """
    return np.concatenate(
        [np.zeros(0), *(_available(survey, batch) for batch in in_batches(numbers, survey.system, progress))]
    )


def _available(survey: Survey, numbers: Ints) -> Floats:
    cases, count = survey.cases, len(numbers)
    fires = [cases.cases[number].fires[0] for number in numbers]
    at, tested = np.array([fire.node for fire in fires]), np.array([fire.flow for fire in fires])
    own_minimum = survey.limits.min_pressure.value[at]
    spare_at_peak = survey.pressures(survey.peak)[at, 0] - own_minimum
    answer = np.where(spare_at_peak <= 0, 0, np.nan)
    low, high, flow = np.zeros(count), np.full(count, np.inf), tested.copy()
    open_cases = np.flatnonzero(np.isnan(answer) & np.isfinite(spare_at_peak))
    start, last_flow = survey.peak, np.zeros(count)
    last_margins = np.repeat(survey.peak_margins[:, None], len(open_cases), axis=1)
    for _ in range(_MAX_TRIES):
        if not len(open_cases):
            break
        columns, now = np.arange(len(open_cases)), flow[open_cases]
        loading = cases.loading(numbers[open_cases])
        loading.demand[at[open_cases], columns] += now - tested[open_cases]
        solution = solve_cases(cases, loading, survey.friction, start)
        margins = survey.margins(solution, loading.taps)
        least = np.where(solution.converged, margins.min(axis=0), -np.inf)
        low[open_cases] = np.where(least >= 0, now, low[open_cases])
        high[open_cases] = np.where(least < 0, now, high[open_cases])
        narrow = high[open_cases] - low[open_cases] < 1e-5
        done = (np.abs(least) <= _AVAILABLE_TOLERANCE_M) | narrow
        answer[open_cases[done]] = np.where(narrow, low[open_cases], now)[done]
        # Each node's margin is nearly a straight line in Q^1.85; the first to reach zero gives the next try.
        with np.errstate(all="ignore"):
            power, before = now**1.85, last_flow[open_cases] ** 1.85
            slope = (margins - last_margins) / (power - before)
            guess = np.maximum(np.where(slope < 0, power - margins / slope, np.inf).min(axis=0), 0) ** (
                1 / 1.85
            )
        inside = (guess > low[open_cases]) & (guess < np.minimum(high[open_cases], 20 * now))
        last_flow[open_cases] = now
        flow[open_cases] = np.where(
            inside, guess, np.where(np.isinf(high[open_cases]), 5 * now, (low + high)[open_cases] / 2)
        )
        going = np.flatnonzero(~done & (low[open_cases] < _MAX_FLOW))
        open_cases, last_margins = open_cases[going], margins[:, going]
        start = solution.of_cases(going) if solution.converged.all() else survey.peak
    return answer
