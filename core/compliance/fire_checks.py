"""The minimum pressure in one fire, and in simultaneous fires (§1.3.2.2.6, §1.3.2.5.2)."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Floats, Ints
from ..base.messages import Message
from ..tables.outcome import Finding, Log
from .causes import Causes
from .envelope import Survey
from .fire_sites import FireSites
from .flags import flag_unknown_limit
from .limits import PRESSURE_ROUNDING_M, Limit, fire_flows_ls
from .load_cases import CaseOptions
from .shortfalls import low_point, shortfall, starved_finding


def check_fires(survey: Survey, log: Log, options: CaseOptions, causes: Causes) -> dict[str, Floats]:
    cases, rules = survey.cases, survey.cases.rules
    nodes, residual = cases.network.nodes, np.full(cases.system.graph.size, np.nan)
    if not len(cases.of_kind("fire")):
        if options.fire and np.isnan(rules.get("fire_ls", 0)):
            no_flow = np.zeros(len(cases.network.pipes))
            sites = FireSites(cases.network, rules, cases.usable, cases.cut_off, no_flow)
            burns = np.isin(np.arange(len(nodes)), [fire.node for fire in sites.fires])
            flag_unknown_limit(
                log, nodes, "FIRE_LOW", residual, Limit.of(len(nodes), rules, "fire_ls", 0), burns
            )
        return {}
    numbers = np.union1d(
        survey.solved("fire"), [n for n in survey.starving_valve if cases.cases[n].fires]
    ).astype(int)
    at_once = np.array([len(cases.cases[number].fires) > 1 for number in numbers.tolist()], dtype=bool)
    lighter = cases.other_fires > 0 and not cases.burns_in_pairs
    failing = _flag_worst_at_each_place(survey, numbers, log, causes)
    _enter_single(survey, log, options.storeys)
    _enter_simultaneous(survey, log, bool(at_once.any()))
    _enter_outcome(survey, "fire", numbers[~at_once], failing, log)
    if at_once.any() or lighter:
        _enter_outcome(survey, "simultaneous_fires", numbers, failing, log)
    burning, worst = survey.node_fires()
    residual[burning] = survey.own_pressure[worst]
    return {"fire_p_m": np.where(np.isinf(residual), np.nan, residual)}


def _finding(survey: Survey, number: int) -> Finding | None:
    cases, network = survey.cases, survey.cases.network
    fire, *others = cases.cases[number].fires
    features, row = (network.nodes, fire.node) if fire.node >= 0 else (network.pipes, fire.link)
    layer, name = features.schema.layer, features["id"][row]
    if number in survey.starving_valve:
        finding = starved_finding(survey, number, "FIRE_LOW", layer, name)
    elif low := shortfall(survey, number):
        values = {"flow": fire.flow * 1000, "value": low.pressure, "node": low.place, "limit": low.limit}
        message = Message(
            "FIRE_LOW",
            "A fire of {flow:g} L/s here leaves {value:.2f} m at {node}, below the minimum of {limit:g} m.",
            **values,
        )
        if len(others) == 1:
            message = Message(
                "FIRE_LOW",
                "A fire of {flow:g} L/s here, with another at {other}, leaves {value:.2f} m at {node}, below "
                "the minimum of {limit:g} m.",
                other=cases.place_of(others[0]),
                **values,
            )
        finding = Finding(layer, name, "violation", message, low.pressure, low.limit, low.clause)
    else:
        return None
    finding.check = "simultaneous_fires" if others else "fire"
    if fire.node < 0 and cases.sites:
        finding.at = tuple(cases.sites.place(fire).tolist())
    return finding


def _flag_worst_at_each_place(survey: Survey, numbers: Ints, log: Log, causes: Causes) -> dict[int, Finding]:
    """One finding for each node or pipe where a fire breaks a limit. Returns that of every failing case."""
    failing = {number: found for number in numbers.tolist() if (found := _finding(survey, number))}
    worst: dict[tuple[str, str], int] = {}
    for number in sorted(
        failing, key=lambda n: np.nan_to_num(failing[n].value - failing[n].limit, nan=-np.inf)
    ):
        worst.setdefault((failing[number].layer, failing[number].feature_id), number)
    for number in worst.values():
        log.findings.append(failing[number])
        if low := shortfall(survey, number):
            causes.too_low(failing[number], number, low.node, low.link)
    return failing


def _enter_outcome(survey: Survey, check: str, numbers: Ints, failing: dict[int, Finding], log: Log) -> None:
    if not len(numbers):
        log.checks.lacks(check, Message("CASE_UNSOLVED", "No fire could be solved."))
        return
    worst = int(numbers[survey.margin[numbers].argmin()])
    found = [failing[number] for number in numbers.tolist() if number in failing]
    if np.isfinite(survey.margin[worst]):
        low = low_point(survey, worst)
        tightest = Message(
            "WORST",
            "The worst case is {case}, with {value:.2f} m at {node}.",
            case=survey.cases.describe(worst),
            value=low.pressure,
            node=low.place,
        )
        log.checks.examined(check, tightest)
    if found:
        count = len({(finding.layer, finding.feature_id) for finding in found})
        places = Message(
            "FIRE_LOW",
            "The minimum pressure is not kept in fires at {count} {count:place|places}.",
            count=count,
        )
        log.checks.failed(check, places, count)
    elif (survey.excused > 0).any() or (
        survey.watched_minimum < survey.limits.min_pressure.value - PRESSURE_ROUNDING_M
    ).any():
        log.checks.failed(check, Message("P_LOW", "The pressure is below the minimum even without a fire."))
    if not survey.limits.has_min_pressure:
        log.checks.lacks(check, Message("NO_LIMITS", "No minimum pressure was entered."))


def _enter_single(survey: Survey, log: Log, storeys: int | None) -> None:
    sites, rules = survey.cases.sites, survey.cases.rules
    if sites is None:
        for check in ("fire", "simultaneous_fires"):
            log.checks.lacks(check, Message("FIRES", "Only the fires at the chosen nodes were solved."))
        return
    where = Message(
        "FIRES",
        "Fires burn at {count} {count:hydrant|hydrants}, and along the streets more than {reach:g} m "
        "from one.",
        count=int(sites.is_hydrant.sum()),
        reach=sites.reach,
    )
    everywhere = Message("FIRES", "There are no hydrants, so fires burn along all served streets.")
    log.checks.examined("fire", where if sites.is_hydrant.any() else everywhere)
    if not survey.cases.profile.is_known[survey.cases.usable].all():
        log.checks.examined(
            "fire", Message("FIRES", "Pipes without levels between their nodes are taken as straight.")
        )
    if len(survey.cases.of_kind("stage")):
        log.checks.examined(
            "fire", Message("FIRES", "The fires are solved with every construction stage built.")
        )
    if shut := int(sites.shut_streets.sum()):
        message = Message(
            "FIRES",
            "{count} {count:street is|streets are} closed as a whole, so no fire inside {count:it|them} was "
            "solved. Put a closed valve at a point instead.",
            count=shut,
        )
        log.checks.lacks("fire", message, shut)
    asked = fire_flows_ls(survey.cases.network, rules, storeys) / 1000
    if not rules.has("fire_ls") or not (sites.pipe_flow >= asked - 1e-9)[survey.cases.network.serves].all():
        message = Message("FIRES", "The fire flow entered is not known to be what the rule set asks for.")
        for check in ("fire", "simultaneous_fires"):
            log.checks.lacks(check, message)


def _enter_simultaneous(survey: Survey, log: Log, has_pairs: bool) -> None:
    cases, count, check = survey.cases, survey.cases.rules.get("fires", np.nan), "simultaneous_fires"
    if cases.sites is None:
        return
    if count <= 1:
        log.checks.not_applicable(
            check, Message("FIRES", "The rule set has one fire at a time for this population.")
        )
    elif not cases.other_fires:
        log.checks.lacks(check, Message("FIRES", "The other simultaneous fires were left out."))
    elif not cases.burns_in_pairs:
        reading = Message(
            "FIRES",
            "By the rules file, the other fires are taken at the end of the trunk main. This is the lighter "
            "reading.",
        )
        log.checks.examined(check, reading)
    elif has_pairs:
        reading = Message(
            "FIRES",
            "Two fires burn at least {distance:g} m apart. The worst pair is searched for, and then solved.",
            distance=cases.sites.separation,
        )
        log.checks.examined(check, reading)
        if count > 2:
            log.checks.examined(check, Message("FIRES", "Any further fires burn where the second does."))
    else:
        log.checks.not_applicable(
            check,
            Message(
                "FIRES", "No two places of a fire are {distance:g} m apart.", distance=cases.sites.separation
            ),
        )
