"""The job that sizes pipes: sets up the problem, calls the search, and checks what it returns."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..base.arrays import Floats, Objects
from ..base.messages import Message, SebekeError, listed
from ..base.progress import SILENT
from ..compliance.envelope import Survey
from ..compliance.full_check import review
from ..compliance.high_pressure import pipe_pressures
from ..compliance.limits import Limits, find_limits
from ..compliance.load_cases import CaseOptions, LoadCases
from ..corridor.vertical_alignment import keep_cover
from ..demand.allocation import allocate_if_missing
from ..hydraulics.prepare import Hydraulics, link_friction, prepare
from ..hydraulics.steady import static_heads
from ..network.assemble import assemble
from ..network.inputs import Inputs
from ..network.network import Network
from ..standards.rules import Rules
from ..tables.outcome import Finding, Log, Outcome
from ..tables.table import blanks
from .problem import Audit, Problem
from .search import Found, least_cost_design
from .size_options import SizeOptions, apply_design, build_size_options, sizable

_MAX_ROUNDS = 4


@dataclass
class SizingOptions:
    cases: CaseOptions = field(default_factory=CaseOptions)
    material: str = "own"
    effort: str = "normal"
    seed: int = 0


def size_pipes(inputs: Inputs, rules: Rules, log: Log, options: SizingOptions) -> Outcome:
    rules.require_population()
    network = assemble(inputs, rules, log.part(0, 0.05))
    allocate_if_missing(network, rules, log)
    return size_network(network, rules, log.part(0.05, 1), options)


def prepare_for_sizing(
    network: Network, rules: Rules, log: Log, storeys: int | None
) -> tuple[Hydraulics, Limits]:
    hydraulics = prepare(network, log, sizable(network))
    limits = find_limits(hydraulics, rules, storeys)
    if (
        np.isfinite(limits.min_pressure.value).any()
        and not (network.nodes.has("elev_m") & ~network.is_source).any()
    ):
        raise SebekeError(
            Message(
                "NO_ELEVATION",
                "No node has an elevation, so no pressure limit can be checked. Give a terrain model, Z "
                "values, or the field elev_m or ground_m.",
            )
        )
    return hydraulics, limits


def size_network(network: Network, rules: Rules, log: Log, options: SizingOptions) -> Outcome:
    hydraulics, limits = prepare_for_sizing(network, rules, log, options.cases.storeys)
    system, min_mm = hydraulics.system, limits.min_diameter.value
    pressure = np.zeros(len(network.pipes))
    size_options = build_size_options(network, rules, options.material, min_mm, pressure, log)
    typical = size_options.friction_of(typical_design(size_options)[:, None])
    cases = LoadCases(hydraulics, rules, typical)
    cases.add_all(options.cases)
    head = np.fmax(static_heads(hydraulics, cases.peak, typical), cases.peak_solution.head[:, 0])
    # With pumps or several sources, the design moves the pressures that set the classes, and it
    # decides which pipes close the loops. The search runs again if either has changed.
    searched_cases = 0
    for attempt in range(_MAX_ROUNDS):
        pressure = np.fmax(pressure, pipe_pressures(network, head))
        needed = build_size_options(network, rules, options.material, min_mm, pressure, log)
        if len(cases) == searched_cases and np.array_equal(needed.cost, size_options.cost):
            break
        size_options, searched_cases = needed, len(cases)
        static = static_heads(hydraulics, cases.peak, typical) - system.elevation
        problem = Problem(cases, limits, size_options, static, log.progress.part(0, 0.98))
        found = least_cost_design(problem, options.effort, options.seed)
        typical = size_options.friction_of(found.design[:, None])
        survey = found.audit.survey if found.audit else Survey(cases, limits, typical)
        if found.cancelled or attempt == _MAX_ROUNDS - 1:
            break
        head = np.fmax(static_heads(hydraulics, cases.peak, typical), survey.highest_head)
        cases.add_failures(cases.failure_set(options.cases.failures, survey.peak))

    apply_design(network, rules, size_options, found.design)
    system.friction = link_friction(network)
    if keep_cover(network, log) or found.audit is None or not _same_law(system.friction.r, typical.r):
        survey = Survey(cases, limits)
        if found.cancelled:
            survey.record(np.zeros(1, dtype=int), survey.peak)
        else:
            survey.run(SILENT)
    result = review(survey, log, options.cases)
    result.pipes |= _reasons(problem, found, limits)
    _explain(problem, found, log)
    outcome = result.outcome(log, redesigned=True)
    outcome.values["feasible"] = log.all_passed and result.has_limits
    log.notes.append(Message("COST", "Cost of the pipes: {cost:.0f}.", cost=outcome.values["cost"] or 0))
    if not network.catalogue:
        log.notes.append(
            Message(
                "PRICES",
                "The built-in prices are indicative, in TRY. Give your own catalogue for an estimate.",
            )
        )
    return outcome


def typical_design(size_options: SizeOptions) -> Floats:
    """Wide pipes, though not so wide that sources at different levels pour into each other absurdly."""
    return np.asarray(np.minimum((size_options.size_mm < 400).sum(axis=1), size_options.count - 1))


def _same_law(first: Floats, second: Floats) -> bool:
    return bool(np.allclose(first, second, rtol=1e-9, atol=0))


def _reasons(problem: Problem, found: Found, limits: Limits) -> dict[str, Objects]:
    network = problem.cases.network
    case, limit, place = (blanks(problem.links) for _ in range(3))
    smallest = sizable(network) & (found.design == 0)
    limit[smallest] = np.where(limits.min_diameter.value[smallest] > 0, "D_MIN", "CATALOGUE")
    limit[network.is_pipe & ~sizable(network)] = "FIXED"
    if found.reasons:
        for link in np.flatnonzero(found.reasons.case >= 0).tolist():
            case[link] = problem.cases.code(found.reasons.case[link])
            limit[link], place[link] = problem.describe_row(found.reasons.row[link])
    return {"gov_case": case, "gov_limit": limit, "gov_at": place}


def _explain(problem: Problem, found: Found, log: Log) -> None:
    if found.cancelled:
        log.warnings.append(Message("CANCELLED", "Cancelled. The result is the best design found so far."))
    elif found.reasons and (unproved := int(((found.design > 0) & (found.reasons.case < 0)).sum())):
        log.notes.append(
            Message(
                "UNPROVED",
                "{count} {count:pipe|pipes} might be one size smaller. Run with a higher effort to find out.",
                count=unproved,
            )
        )
    network = problem.cases.network
    narrow = (
        network.is_pipe
        & ~sizable(network)
        & (
            np.where(network.pipes.has("dn_mm"), network.pipes["dn_mm"], network.pipes["inner_mm"])
            < problem.limits.min_diameter.value
        )
    )
    if narrow.any():
        log.warnings.append(
            Message(
                "INFEASIBLE",
                "No feasible design: {features} {features:is|are} fixed, and below the minimum diameter.",
                features=listed(network.pipes["id"][narrow]),
            )
        )
    if found.audit is None:
        return
    worst = found.audit.worst
    blocked = np.flatnonzero((problem.allowance > 0) & (worst.value < -5e-3))
    causes: dict[str, tuple[Message, list[str]]] = {}
    for row in blocked[np.argsort(worst.value[blocked], kind="stable")].tolist():
        code, name = problem.describe_row(row)
        cause = _cause(problem, found.audit, row)
        causes.setdefault(code + cause.template, (cause, []))[1].append(name)
        log.findings.append(
            Finding(
                "pipes" if code == "V_HIGH" else "nodes",
                name,
                "advice",
                Message("INFEASIBLE", "No design meets its limit: {cause}", cause=cause),
            )
        )
    for cause, names in causes.values():
        log.warnings.append(
            Message(
                "INFEASIBLE",
                "No feasible design: the limit cannot be met at {features}. At the first of them, {cause} "
                "The best design found is returned, with its violations flagged.",
                features=listed(names),
                cause=cause,
            )
        )


def _cause(problem: Problem, audit: Audit, row: int) -> Message:
    cases, network = problem.cases, problem.cases.network
    number = int(audit.worst.case[row])
    case, fixed = cases.describe(number), network.is_pipe & ~sizable(network)
    if problem.nodes <= row < problem.first_capped:
        if fixed[row - problem.nodes]:
            return Message("CAUSE", "the pipe is fixed, and too small for {case}.", case=case)
        return Message(
            "CAUSE", "no size in the catalogue keeps the velocity within the limit in {case}.", case=case
        )
    if row >= problem.first_tank:
        return Message(
            "CAUSE", "the source is too low, or its main too small, to fill the tank on the maximum day."
        )
    if row >= problem.first_capped:
        return Message("CAUSE", "a pump raises the pressure above the maximum.")
    top = np.nanmax(np.where(problem.system.is_source, cases.peak.level[:, 0], np.nan))
    solution = audit.survey.solve(np.array([number]))
    head, graph = np.nan_to_num(solution.head[:, 0], nan=-np.inf), problem.system.graph
    # Follow the strongest inflow back to a source.
    path: list[int] = []
    node, flow = row, solution.flow[:, 0]
    while not problem.system.is_source[node] and len(path) < problem.links:
        inflow = np.where(graph.end == node, flow, 0) - np.where(graph.start == node, flow, 0)
        if inflow.max() <= 0:
            inflow = np.where(
                graph.end == node, head[graph.start], np.where(graph.start == node, head[graph.end], -np.inf)
            )
            inflow[path] = -np.inf
        path.append(int(inflow.argmax()))
        node = graph.start[path[-1]] + graph.end[path[-1]] - node
        if not 0 <= node < problem.nodes:
            break
    links = np.array(path)
    loss = np.abs(head[graph.start[links]] - head[graph.end[links]]) * (problem.system.kind[links] != "pump")
    lifted = (problem.system.kind[links] == "pump").any()
    if problem.min_head[row] > (head[row] + loss.sum() if lifted else top):
        return Message(
            "CAUSE",
            "the ground is too high for the source: it needs a head of {head:.1f} m. Raise the source or "
            "add a pump.",
            head=problem.min_head[row],
        )
    link = links[loss.argmax()]
    values = {"pipe": network.pipes["id"][link], "loss": loss.max(), "case": case}
    if fixed[link] or not network.is_pipe[link]:
        return Message("CAUSE", "{pipe}, which is not sized, loses {loss:.1f} m in {case}.", **values)
    return Message(
        "CAUSE",
        "the catalogue's sizes lose too much head in {case}, most of all in {pipe} ({loss:.1f} m).",
        **values,
    )
