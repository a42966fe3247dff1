"""The checks in the hours when pumps rest, or timed controls have changed a link."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import replace

import numpy as np

from ..base.arrays import Floats
from ..base.messages import Message, SebekeError, listed
from ..hydraulics.timetable import TimedState
from ..tables.outcome import Finding, Log
from .load_cases import LoadCases

MAX_STATES = 8
_PRESSURES = ("min_pressure", "between_nodes", "fire", "simultaneous_fires", "pipe_failure")
_HYDRAULICS = ("supply", *_PRESSURES, "max_pressure", "pipe_class", "max_velocity")
_WORKS = ("tank_volume", "tank_inflow", "tank_drainage", "surge")
_CODES = ("P_LOW", "P_NEGATIVE", "P_HIGH", "PN_LOW", "V_HIGH", "FIRE_LOW", "FAIL_LOW", "CASE_UNSOLVED")

Reviewer = Callable[[LoadCases, Log], dict[str, Floats]]
"""Solves and checks these cases, and gives the nodes' results."""


def check_timed_states(cases: LoadCases, review: Reviewer, nodes: dict[str, Floats], log: Log) -> None:
    """Adds what the other states break to the log, and their extremes to the `nodes`' results."""
    if cases.network.model.rules:
        idle = Message(
            "RULES_IDLE",
            "The model's rule-based controls do not act in these load cases. Run an extended-period "
            "simulation to see their effect.",
        )
        _leave_unchecked(cases, _HYDRAULICS + _WORKS, idle, log)
    if len(cases.other_states) > MAX_STATES:
        many = Message(
            "STATE_UNSOLVED",
            "Patterns and timed controls give the pumps and valves too many states: {count} "
            "{count:was|were} not checked. Run an extended-period simulation.",
            count=len(cases.other_states) - MAX_STATES,
        )
        _leave_unchecked(cases, (*_HYDRAULICS, "surge"), many, log)
    for state in cases.other_states[:MAX_STATES]:
        own = Log()
        try:
            other = cases.under(state)
            results = review(other, own)
        except SebekeError as error:
            said = _during(cases, state, error.messages[0])
            _leave_unchecked(cases, _HYDRAULICS, Message("STATE_UNSOLVED", said.template, **said.values), log)
            continue
        _take_over(cases, state, own, log)
        _flag_dry_customers(cases, state, other, log)
        _say_what_surge_omits(cases, state, log)
        for name, worse in (("fire_p_m", np.fmin), ("static_m", np.fmax)):
            if name in nodes and name in results:
                nodes[name] = worse(nodes[name], results[name])


def _lack(checks: Iterable[str], message: Message, log: Log) -> None:
    for check in checks:
        if any(entry.state == "examined" for entry in log.checks.entries.get(check, [])):
            log.checks.lacks(check, message)


def _leave_unchecked(cases: LoadCases, checks: Iterable[str], message: Message, log: Log) -> None:
    _lack(checks, message, log)
    log.warnings.append(message)
    sources = cases.network.nodes["id"][cases.network.is_source]
    log.findings.extend(Finding("nodes", name, "unchecked", message, check="supply") for name in sources)


def _during(cases: LoadCases, state: TimedState, message: Message) -> Message:
    changed, ids = cases.changed_in(state), cases.network.pipes["id"]
    if state.states.closed[changed].all():
        return Message(
            message.code,
            "With {features} stopped or closed: {message}",
            features=listed(ids[changed]),
            message=message,
        )
    return Message(
        message.code,
        "With {features} as set at {hours:g} h: {message}",
        features=listed(ids[changed]),
        hours=round(state.seconds / 3600, 2),
        message=message,
    )


def _take_over(cases: LoadCases, state: TimedState, own: Log, log: Log) -> None:
    """A feature that breaks a limit anyway keeps its one finding."""
    known = {(f.layer, f.feature_id, f.code, f.severity, f.check) for f in log.findings}
    for found in own.findings:
        is_new = (found.layer, found.feature_id, found.code, found.severity, found.check) not in known
        if is_new and found.code in _CODES and found.severity != "advice" and found.check not in _WORKS:
            log.findings.append(replace(found, message=_during(cases, state, found.message)))
    for check in _HYDRAULICS:
        before = list(log.checks.entries.get(check, []))
        for entry in own.checks.entries.get(check, []) if before else []:
            said = any(str(entry.message) == str(old.message) for old in before)
            if entry.message and not said and entry.state in ("examined", "failed", "lacking"):
                log.checks.entries[check].append(replace(entry, message=_during(cases, state, entry.message)))


def _flag_dry_customers(cases: LoadCases, state: TimedState, other: LoadCases, log: Log) -> None:
    network = cases.network
    customers = network.taps | (cases.peak.demand[:, 0] > 0) | network.graph.touched(network.serves)
    dry = customers & other.cut_off & ~cases.cut_off
    if not dry.any():
        return
    cut = Message("NO_SUPPLY", "No source reaches it. It needs a tank, or a supply that runs all day.")
    told = {f.feature_id for f in log.findings if (f.layer, f.code) == ("nodes", "NO_SUPPLY")}
    names = network.nodes["id"][dry]
    log.findings.extend(
        Finding("nodes", name, "violation", _during(cases, state, cut)) for name in names if name not in told
    )
    without = Message("NO_SUPPLY", "There is no water at {features}.", features=listed(names))
    _lack(_PRESSURES, _during(cases, state, without), log)


def _say_what_surge_omits(cases: LoadCases, state: TimedState, log: Log) -> None:
    faster = cases.peak.closed[:, 0] | (state.states.setting > cases.peak.setting)
    pumps = (cases.system.kind == "pump") & ~state.states.closed & faster
    if pumps.any():
        message = Message(
            "SURGE",
            "At other hours {features} {features:delivers|deliver} more than at the peak hour. Check that "
            "trip with “Transmission main”.",
            features=listed(cases.network.pipes["id"][pumps]),
        )
        _lack(["surge"], message, log)
