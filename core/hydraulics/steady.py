"""The steady state of a network, and the job that reports it."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

import numpy as np

from ..base.arrays import Bools, Floats
from ..base.messages import Message, SebekeError, listed
from ..network.assemble import assemble
from ..network.build import flag_cut_off, no_elevation, note_at_sources
from ..network.inputs import Inputs
from ..network.results import network_outcome
from ..standards.rules import Rules
from ..tables.outcome import Finding, Log, Outcome
from ..tables.table import Table
from . import hardy_cross, newton
from .controls import LinkStates
from .curves import ConstantPower
from .prepare import Hydraulics, prepare
from .still_water import spread_heads
from .system import CLOSED, OPEN, Loading, Solution, System

METHODS = ("newton", "hardy_cross", "linear_theory")
_MAX_CONTROL_ROUNDS = 20
_IMPOSSIBLE_LIFT_M = 5000.0


def solve_network(inputs: Inputs, rules: Rules, log: Log, method: str = "newton") -> Outcome:
    hydraulics = prepare(assemble(inputs, rules, log.part(0, 0.5), uses_roles=False), log)
    working, progress, system = hardy_cross.Working(), log.progress.part(0.5, 0.95), hydraulics.system
    if method == "hardy_cross":
        solver: Callable[[Loading], Solution] = partial(
            hardy_cross.solve, system, working=working, progress=progress
        )
    else:
        solver = partial(newton.solve, system, linear_theory=method == "linear_theory", progress=progress)
    loading, solution = solve_at_start(hydraulics, solver)
    report_state(hydraulics, loading, solution, log)
    pipe_results, node_results = state_columns(hydraulics, solution)
    for name in hydraulics.network.nodes["id"][
        np.isnan(system.elevation) & ~system.is_source & ~solution.cut_off[:, 0]
    ]:
        log.findings.append(Finding("nodes", name, "unchecked", no_elevation()))
    for row in np.flatnonzero((node_results["pressure_m"] < -1e-3) & ~system.is_source):
        pressure = node_results["pressure_m"][row]
        message = Message(
            "P_NEGATIVE",
            "The pressure is {value:.2f} m: the network cannot deliver these demands here.",
            value=pressure,
        )
        log.findings.append(
            Finding("nodes", hydraulics.network.nodes["id"][row], "violation", message, pressure, 0)
        )
    log.notes.append(
        Message(
            "SOLVED",
            "Solved in {count} {count:iteration|iterations}. No rule was checked.",
            count=solution.iterations,
        )
    )
    node_results["static_m"] = static_heads(hydraulics, loading) - system.elevation
    outcome = network_outcome(hydraulics.network, log, pipe_results, node_results)
    outcome.tables["iterations"] = _iteration_table(working, hydraulics)
    outcome.values["iteration_count"] = solution.iterations
    return outcome


def solve_at_start(
    hydraulics: Hydraulics, solver: Callable[[Loading], Solution] | None = None
) -> tuple[Loading, Solution]:
    """The state at time zero, with the patterns and controls then in force."""
    levels, states = hydraulics.levels(0), hydraulics.first_states()
    hydraulics.apply_schedules(states, 0, levels)
    demand = hydraulics.own_demand(0) + hydraulics.allocated
    return solve_with_controls(hydraulics, states, lambda: hydraulics.loading(demand, levels, states), solver)


def solve_with_controls(
    hydraulics: Hydraulics,
    states: LinkStates,
    load: Callable[[], Loading],
    solver: Callable[[Loading], Solution] | None = None,
) -> tuple[Loading, Solution]:
    """Solve, let the pressure controls act on `states`, and solve again until none does."""
    system = hydraulics.system
    on_pressure = [c for c in hydraulics.controls if c.node >= 0 and not system.is_source[c.node]]
    for _ in range(_MAX_CONTROL_ROUNDS):
        loading = load()
        solution = solver(loading) if solver else newton.solve(system, loading)
        stalled = stalled_pumps(system, solution)[:, 0]
        if stalled.any():
            closed = loading.closed.copy()
            closed[stalled] = True
            loading = loading.changed(closed=closed)
            solution = solver(loading) if solver else newton.solve(system, loading)
        require_convergence(hydraulics, solution)
        head = np.where(solution.cut_off[:, 0], -np.inf, solution.head[:, 0])
        acted = [c.action.link for c in on_pressure if c.is_met(head) and c.action.apply(states)]
        if not acted:
            return loading, solution
    raise SebekeError(
        Message(
            "NO_CONVERGENCE",
            "There is no steady state: the controls of {features} keep switching. Widen the gap between "
            "their pressures.",
            features=listed(hydraulics.network.pipes["id"][np.unique(acted)]),
        )
    )


def stalled_pumps(system: System, solution: Solution) -> Bools:
    """For each link and case: a constant-power pump with nowhere to send its water, whose lift would have no
    bound.
    """
    graph, stalled = system.graph, np.zeros(solution.flow.shape, dtype=bool)
    for row, curve in system.pump_curves.items():
        if isinstance(curve, ConstantPower):
            lift = solution.head[graph.end[row]] - solution.head[graph.start[row]]
            stalled[row] = (solution.status[row] == OPEN) & (
                (lift > _IMPOSSIBLE_LIFT_M) | (solution.flow[row] < 1e-6)
            )
    return stalled


def require_convergence(hydraulics: Hydraulics, solution: Solution) -> None:
    if solution.converged.all():
        return
    unrest = np.abs(solution.unrest[:, np.argmin(solution.converged)])
    ids = hydraulics.network.pipes["id"]
    overrun = np.isinf(unrest) & (hydraulics.system.kind == "fcv")
    if overrun.any():
        raise SebekeError(
            Message(
                "NO_CONVERGENCE",
                "There is no steady state: the demand behind flow control valve {features} is more than its "
                "setting. Raise the setting, or make the demand pressure-driven in the model table.",
                features=listed(ids[overrun]),
            )
        )
    raise SebekeError(
        Message(
            "NO_CONVERGENCE",
            "The flows did not converge in {count} {count:iteration|iterations}; the largest errors are in "
            "{features}. Check the valves, pumps and diameters there, or try another method.",
            count=solution.iterations,
            features=listed(ids[np.argsort(-np.nan_to_num(unrest, nan=np.inf), kind="stable")[:5]]),
        )
    )


def report_state(hydraulics: Hydraulics, loading: Loading, solution: Solution, log: Log) -> None:
    """Say what is cut off, and which pumps and valves do not do what they are set to."""
    network, system = hydraulics.network, hydraulics.system
    cut_off, graph, ids = solution.cut_off[:, 0], system.graph, network.pipes["id"]
    flag_cut_off(network, cut_off, log)
    lost = loading.demand[cut_off, 0].sum() * 1000
    if lost > 0:
        log.warnings.append(
            Message(
                "NO_SUPPLY",
                "{flow:.3g} L/s of demand is cut off from every source, and is not supplied.",
                flow=lost,
            )
        )
    if not loading.demand.any() and system.emitter is None:
        note_at_sources(
            network,
            Message("NO_DEMAND", "No node has a demand. Run Allocate demand, or fill in demand_ls."),
            log,
        )
    working = ~loading.closed[:, 0] & ~cut_off[graph.start]
    for row in system.rows("pump")[working[system.rows("pump")]]:
        if solution.status[row, 0] == CLOSED and not loading.no_forward[row]:
            log.findings.append(
                Finding(
                    "pipes",
                    ids[row],
                    "advice",
                    Message("PUMP_SHUT", "The pump cannot deliver the required head, so its flow is zero."),
                )
            )
        elif (
            solution.head[graph.start[row], 0] > solution.head[graph.end[row], 0] + 1e-3
            and solution.flow[row, 0] > 0
        ):
            log.findings.append(
                Finding(
                    "pipes",
                    ids[row],
                    "advice",
                    Message("PUMP_RUNOUT", "The flow is beyond the end of the pump's curve."),
                )
            )
    for row in np.concatenate([system.rows("prv"), system.rows("psv"), system.rows("fcv")]):
        if working[row] and not np.isnan(loading.setting[row]) and solution.status[row, 0] == OPEN:
            log.findings.append(
                Finding(
                    "pipes",
                    ids[row],
                    "advice",
                    Message("VALVE_OPEN", "The valve is wide open, and does not regulate."),
                )
            )


def state_columns(hydraulics: Hydraulics, solution: Solution) -> tuple[dict[str, Floats], dict[str, Floats]]:
    """The results of a single case.

    `loss_m` is never negative, except for a pump, where it is minus the lift.
    """
    system = hydraulics.system
    graph, head, cut_off = system.graph, solution.head[:, 0], solution.cut_off[:, 0]
    flow = np.where(cut_off[graph.start] & cut_off[graph.end], np.nan, solution.flow[:, 0])
    flow[np.abs(flow) < 1e-10] = 0
    velocity = np.abs(flow) / system.friction.area[:, 0]
    drop = head[graph.start] - head[graph.end]
    loss = np.where(
        solution.status[:, 0] == CLOSED, flow * 0, np.where(system.kind == "pump", drop, np.abs(drop))
    )
    velocity[system.rows("pump")] = np.nan
    draw = solution.draw[:, 0] + (0 if solution.emitted is None else solution.emitted[:, 0])
    draw = np.where(system.is_source, system.incidence @ solution.flow[:, 0], draw)
    return (
        {"flow_ls": flow * 1000, "vel_ms": velocity, "loss_m": loss},
        {"head_m": head, "pressure_m": head - system.elevation, "draw_ls": draw * 1000},
    )


def level_range(hydraulics: Hydraulics) -> tuple[Floats, Floats]:
    """The lowest and highest level of each source, by its limits or its pattern; zero at other nodes."""
    nodes, is_source = hydraulics.network.nodes, hydraulics.system.is_source
    low, high = np.fmin(nodes["level_m"], nodes["min_lvl_m"]), np.fmax(nodes["level_m"], nodes["max_lvl_m"])
    for row in np.flatnonzero((nodes["kind"] == "reservoir") & nodes.has("pattern")):
        levels = nodes["level_m"][row] * np.array(
            hydraulics.network.model.patterns[nodes["pattern"][row]] or [1.0]
        )
        low[row], high[row] = levels.min(), levels.max()
    return np.where(is_source, low, 0), np.where(is_source, high, 0)


def static_heads(hydraulics: Hydraulics, loading: Loading) -> Floats:
    """Heads with no demand, tanks full, and only those pumps on that are some node's only feed.

    NaN where no water comes, and behind a constant-power pump, which has no shut-off head.
    """
    system = hydraulics.system
    graph, usable = system.graph, ~loading.closed[:, 0]
    levels = np.where(system.is_source, level_range(hydraulics)[1], -np.inf)
    waiting = usable & (system.kind == "pump")
    while True:
        head = spread_heads(system, levels, usable & ~waiting, loading.setting)
        needed = waiting & (head[graph.start] > -np.inf) & (head[graph.end] == -np.inf)
        if not needed.any():
            return np.where(np.isfinite(head), head, np.nan)
        waiting &= ~needed


def _iteration_table(working: hardy_cross.Working, hydraulics: Hydraulics) -> Table:
    ids = hydraulics.network.pipes["id"]
    names = [
        ", ".join(("" if sign > 0 else "−") + ids[link] for link, sign in loop) for loop in working.loops
    ]
    rows = [
        (iteration, loop + 1, names[loop], misclosure, stiffness / 1000, correction * 1000)
        for iteration, table in working.rows
        for loop, (misclosure, stiffness, correction) in enumerate(table.tolist())
    ]
    return Table.of_rows(
        "iterations", list(hardy_cross.ITERATIONS.results), rows, schema=hardy_cross.ITERATIONS
    )
