"""Why each pipe has its size, and why no design meets a limit."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Objects
from ..base.messages import Message, listed
from ..compliance.limits import Limits
from ..tables.outcome import Finding, Log
from ..tables.table import blanks
from .problem import Audit, Problem
from .search import Found
from .size_options import sizable


def governing_limits(problem: Problem, found: Found, limits: Limits) -> dict[str, Objects]:
    network = problem.cases.network
    case, limit, place = (blanks(problem.links) for _ in range(3))
    smallest = sizable(network) & (found.design == 0)
    limit[smallest] = np.where(limits.min_diameter.value[smallest] > 0, "D_MIN", "CATALOGUE")
    limit[network.is_pipe & ~sizable(network)] = "FIXED"
    if found.reasons:
        limit[np.broadcast_to(found.reasons.evened, problem.links)] = "EVEN"
        for link in np.flatnonzero(found.reasons.case >= 0).tolist():
            case[link] = problem.cases.code(found.reasons.case[link])
            limit[link], place[link] = problem.describe_row(found.reasons.row[link])
    return {"gov_case": case, "gov_limit": limit, "gov_at": place}


def explain_shortfalls(problem: Problem, found: Found, log: Log) -> None:
    if found.cancelled:
        log.warnings.append(Message("CANCELLED", "Cancelled. The result is the best design found so far."))
    elif found.reasons and (
        unproved := int(
            ((found.design > 0) & (found.reasons.case < 0) & np.logical_not(found.reasons.evened)).sum()
        )
    ):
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
                "pipes" if problem.is_of_pipe(row) else "nodes",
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
    if problem.describe_row(row)[0] == "TANK_DRAINS":
        return Message("CAUSE", "a higher tank drains into it through the streets.")
    if problem.first_tank <= row < problem.first_pipe:
        return Message(
            "CAUSE", "the source is too low, or its main too small, to fill the tank on the maximum day."
        )
    if problem.first_capped <= row < problem.first_tank:
        return Message("CAUSE", "a pump raises the pressure above the maximum.")
    top = np.nanmax(np.where(problem.system.is_source, cases.peak.level[:, 0], np.nan))
    solution = audit.survey.solve(np.array([number]))
    head, graph = np.nan_to_num(solution.head[:, 0], nan=-np.inf), problem.system.graph
    path: list[int] = []
    if row < problem.nodes:
        node, needed = row, problem.min_head[row]
    else:
        along, inside = problem.along, row - problem.first_pipe
        share = along.spare(solution, audit.survey.friction, cases.taps([number])).share[inside]
        path, needed = [int(along.links[inside])], along.needed_at(along.links[[inside]], share)[0]
        node = int(max(along.start[inside], along.end[inside], key=lambda end: head[end]))
    # Follow the strongest inflow back to a source.
    flow, lowest = solution.flow[:, 0], needed + audit.worst.value[row]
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
    loss[~np.isfinite(loss)] = 0
    if row >= problem.first_pipe:
        loss[0] = max(head[graph.start[links[0]]], head[graph.end[links[0]]]) - lowest
    lifted = (problem.system.kind[links] == "pump").any()
    if needed > (lowest + loss.sum() if lifted else top):
        return Message(
            "CAUSE",
            "the ground is too high for the source: it needs a head of {head:.1f} m. Raise the source or "
            "add a pump.",
            head=needed,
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
