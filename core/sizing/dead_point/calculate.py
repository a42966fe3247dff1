"""The job that runs the dead-point method, sizes the pipes by it if asked, and checks the result."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats, Ints
from ...base.messages import Message, phrase
from ...base.units import METRES_PER_BAR
from ...compliance.flags import flag, flag_unknown_limit
from ...compliance.full_check import Review, has_limits
from ...compliance.high_pressure import check_classes, check_high_pressure, pipe_pressures
from ...compliance.layout import check_layout
from ...compliance.limits import PRESSURE_ROUNDING_M, Limit, Limits, find_limits
from ...compliance.low_pressure import check_low_pressure
from ...compliance.maximum_day import maximum_day
from ...compliance.pipe_checks import check_diameters, check_velocity, check_velocity_band
from ...compliance.roles import check_roles
from ...compliance.systems import check_systems
from ...corridor.vertical_alignment import keep_cover
from ...demand.allocation import Consumers, design_flow_ls, loads_on_pipes
from ...hydraulics.headloss import Friction
from ...hydraulics.prepare import link_friction, prepare
from ...hydraulics.steady import static_heads
from ...network.assemble import assemble
from ...network.build import flag_cut_off, note_at_sources
from ...network.inputs import Inputs
from ...network.network import Network
from ...network.pipe_profile import pipe_profile
from ...standards.register import CHECKS
from ...standards.rules import Rules
from ...tables.features import DERIVED
from ...tables.outcome import Log
from ..size_options import apply_design, build_size_options
from ..size_pipes import prepare_for_sizing
from .balancing import balanced_design
from .method import Calculation, DeadPointMethod, at_nodes

_MAX_RECUTS = 4
_FEW_PIPES = 60
"""A larger network is not cut again once it passes."""
_UNLIKE_SHARE = 0.3


@dataclass
class DeadPointOptions:
    size: bool = False
    material: str = "own"
    storeys: int | None = None
    only_enlarge: bool = False
    """No pipe gets a smaller size or a lower class than it has."""
    max_served_mm: float = np.inf
    as_allocated: bool = False
    """Distribute the total that the nodes were allocated, as a full check does, whatever the population."""


def dead_point(inputs: Inputs, rules: Rules, log: Log, options: DeadPointOptions) -> Review:
    network = assemble(inputs, rules, log.part(0, 0.2))
    return calculate_network(network, rules, log.part(0.2, 1), options, Consumers("length"))


def calculate_network(
    network: Network, rules: Rules, log: Log, options: DeadPointOptions, consumers: Consumers
) -> Review:
    if options.size:
        rules.require_population()
        hydraulics, limits = prepare_for_sizing(network, rules, log, options.storeys)
    else:
        hydraulics = prepare(network, log)
        limits = find_limits(hydraulics, rules, options.storeys)
    method = DeadPointMethod(
        hydraulics,
        rules,
        _distributed(network, rules, consumers, options.as_allocated, log),
        options.storeys,
        not options.size,
    )
    own_cuts = method.cut_nodes(network.pipes.own("dead_at"))
    loading = hydraulics.loading(method.point_demands, method.level, hydraulics.first_states())
    static = static_heads(hydraulics, loading)
    if options.size:
        calculation = _size(method, own_cuts, limits, static, options, log)
        keep_cover(network, log)
    else:
        calculation = _choose_cuts(method, own_cuts)
    network.pipes.put(
        "dead_at",
        np.where(calculation.is_cut, network.nodes["id"][calculation.lower], ""),
        ~network.pipes.is_own("dead_at"),
        DERIVED,
    )
    result = _review(method, calculation, limits, static, options.storeys, log)
    result.redesigned = options.size
    return result


def _distributed(
    network: Network, rules: Rules, consumers: Consumers, as_allocated: bool, log: Log
) -> Floats:
    """Without a population, what was allocated is spread again, along the pipes."""
    given = float(np.nansum(network.nodes["alloc_ls"]))
    total = given if rules.population is None or (as_allocated and given) else design_flow_ls(rules)
    if given > 1.01 * total:
        message = Message(
            "ALLOCATION_UNUSED",
            "The method distributes this population's {flow:.2f} L/s, but {allocated:.2f} L/s is allocated "
            "to the nodes. Enter the losses and special uses with which the network was designed.",
            flow=total,
            allocated=given,
        )
        note_at_sources(network, message, log)
    if total == 0:
        if not np.nansum(np.abs(network.nodes["demand_ls"])):
            design_flow_ls(rules)
        return np.zeros(len(network.pipes))
    pipe, _, weight = loads_on_pipes(network, consumers, log)
    log.notes.append(Message("DISTRIBUTED", "{flow:.3f} L/s is distributed along the pipes.", flow=total))
    distributed = np.bincount(pipe, weight, len(network.pipes)) * total / weight.sum()
    allocated = network.nodes.filled("alloc_ls", 0)
    halves = at_nodes(network, distributed)
    if (
        consumers.table is None
        and allocated.any()
        and np.abs(allocated / allocated.sum() - halves / total)[~network.is_source].sum() > _UNLIKE_SHARE
    ):
        message = Message(
            "ALLOCATION_UNUSED",
            "The method spreads the flow by weighted length, which differs from the allocation in alloc_ls. "
            "Set density_k to match, or use Check compliance.",
        )
        note_at_sources(network, message, log)
    return np.asarray(distributed / 1000)


def present_sizes(network: Network) -> Floats:
    return np.where(network.pipes.has("dn_mm"), network.pipes["dn_mm"], network.pipes["inner_mm"])


def _losses(calculation: Calculation, friction: Friction) -> Floats:
    return np.where(
        calculation.upper >= 0, friction(np.nan_to_num(calculation.design_flow)[:, None])[0][:, 0], np.nan
    )


def _worst_imbalance(method: DeadPointMethod, calculation: Calculation, friction: Friction) -> float:
    return float(
        calculation.imbalance(method.level, _losses(calculation, friction))[calculation.between_mains].max(
            initial=0
        )
    )


def _choose_cuts(method: DeadPointMethod, own_cuts: Ints) -> Calculation:
    """Earlier dead points stay while they balance, since the sizes were chosen for them.

    Otherwise they are found afresh.
    """
    friction, pipes = method.hydraulics.system.friction, method.network.pipes
    earlier = method.cut_nodes(pipes["dead_at"], strict=False)
    whole = np.array_equal(method.reached(method.usable & (earlier < 0)), method.reached(method.usable))
    if whole and (earlier != own_cuts).any():
        kept = method.calculate(earlier, friction)
        if (
            _worst_imbalance(method, kept, friction)
            <= method.rules["dead_point_limit_m"] + PRESSURE_ROUNDING_M
        ):
            return kept
    return method.calculate(own_cuts, friction)


def _size(
    method: DeadPointMethod,
    own_cuts: Ints,
    limits: Limits,
    static: Floats,
    options: DeadPointOptions,
    log: Log,
) -> Calculation:
    """Cut, size, and cut again where the new sizes make the flows meet; keep the best round."""
    network, rules, hydraulics = method.network, method.rules, method.hydraulics
    pressure = pipe_pressures(network, pipe_profile(network, rules), static).value
    min_mm = limits.min_diameter.value
    if options.only_enlarge:
        min_mm = np.fmax(min_mm, present_sizes(network))
        pressure = np.fmax(pressure, network.pipes["pn_bar"] * METRES_PER_BAR)
    size_options = build_size_options(network, rules, options.material, min_mm, pressure, log)
    size_options.limit_to(options.max_served_mm, network.serves & (network.pipes.filled("density_k", 1) > 0))
    design = np.minimum(np.where(method.is_main & (not options.only_enlarge), 4, 0), size_options.count - 1)
    # The dead points of an earlier round may need no change at all.
    cuts = method.cut_nodes(network.pipes["dead_at"], strict=False) if options.only_enlarge else own_cuts
    allowed, elevation = rules.get("dead_point_limit_m", np.inf), hydraulics.system.elevation
    rounds: list[tuple[float, float, Ints, Calculation]] = []
    for attempt in range(_MAX_RECUTS):
        log.progress(attempt / _MAX_RECUTS)
        calculation = method.calculate(
            own_cuts if attempt else cuts, size_options.friction_of(design[:, None])
        )
        if rounds and rounds[-1][0] == 0 and len(design) > _FEW_PIPES:
            break
        if any(
            np.array_equal(calculation.forest.link, seen.forest.link)
            and np.array_equal(calculation.lower, seen.lower)
            for *_, seen in rounds
        ):
            break
        design = balanced_design(calculation, size_options, limits, method.level, elevation, allowed)
        friction = size_options.friction_of(design[:, None])
        end_head = calculation.heads(method.level, _losses(calculation, friction))[1]
        short: float = np.nanmax(
            (elevation + limits.min_pressure.value)[calculation.lower] - end_head, initial=0
        )
        rounds.append(
            (
                round(short + max(_worst_imbalance(method, calculation, friction) - allowed, 0), 2),
                size_options.cost_of(design),
                design,
                calculation,
            )
        )
    *_, design, calculation = min(rounds, key=lambda entry: entry[:2])
    apply_design(network, rules, size_options, design)
    hydraulics.system.friction = link_friction(network)
    return calculation


def _review(
    method: DeadPointMethod,
    calculation: Calculation,
    limits: Limits,
    static: Floats,
    storeys: int | None,
    log: Log,
) -> Review:
    network, rules, system = method.network, method.rules, method.hydraulics.system
    loss = _losses(calculation, system.friction)
    head, end_head = calculation.heads(method.level, loss)
    supplied, wet = calculation.forest.root >= 0, np.flatnonzero(calculation.upper >= 0)
    flag_cut_off(network, ~supplied, log)
    log.checks.examined("supply")
    # Both sides of a dead point, or of a closed valve, must have their pressure.
    lowest = head.copy()
    np.fmin.at(lowest, calculation.lower[wet], end_head[wet])
    velocity = np.abs(calculation.design_flow) / system.friction.area[:, 0]
    velocity[system.rows("pump")] = np.nan
    imbalance = calculation.imbalance(method.level, loss)
    case = Message("CASE", "the dead-point calculation")
    check_low_pressure(network, limits, lowest - system.elevation, lambda _: case, supplied, log)
    profile = pipe_profile(network, rules)
    check_high_pressure(network, limits, profile, static, head, supplied, log)
    check_classes(network, rules, profile, pipe_pressures(network, profile, static), supplied, log)
    check_roles(network, log)
    day = maximum_day(method.supply, rules, method.demand)
    states = method.solve(method.demand, method.level), method.solve(day.demand, day.level) if day else None
    check_systems(method.supply, rules, method.demand, *states, profile, storeys, log)
    check_velocity(network, limits, velocity, lambda _: case, log)
    check_velocity_band(network, rules, limits, velocity, log)
    check_diameters(network, limits, log)
    check_layout(network, rules, log)
    inlet = Limit(calculation.tank_level, np.full(len(loss), rules.clause("check_tank_inflow"), dtype=object))
    flag(
        log,
        network.pipes,
        end_head < inlet.value - PRESSURE_ROUNDING_M,
        "violation",
        end_head,
        inlet,
        lambda row: Message(
            "Q_LOW",
            "At the maximum-day flow, the head at its end is {value:.2f} m, below the tank's level of "
            "{limit:.2f} m.",
            value=end_head[row],
            limit=inlet.value[row],
        ),
    )
    limit = Limit.of(len(network.pipes), rules, "dead_point_limit_m", np.inf)
    flag(
        log,
        network.pipes,
        calculation.between_mains & (imbalance > limit.value + PRESSURE_ROUNDING_M),
        "violation",
        imbalance,
        limit,
        lambda row: Message(
            "DEAD_DH",
            "The two heads at dead point {node} differ by {value:.2f} m, above the limit of {limit:g} m.",
            node=network.nodes["id"][calculation.lower[row]],
            value=imbalance[row],
            limit=limit.value[row],
        ),
    )
    flag_unknown_limit(log, network.pipes, "DEAD_DH", imbalance, limit, calculation.between_mains)
    if not calculation.between_mains.any():
        log.checks.not_applicable("dead_point", Message("REASON", "No dead point lies between two mains."))
    elif np.isinf(limit.value).all():
        log.checks.lacks("dead_point", phrase(CHECKS["dead_point"].needs))
    else:
        log.checks.examined("dead_point")
    fire_known = not np.isnan(rules.get("fire_ls", 0))
    flag_unknown_limit(
        log, network.pipes, "FIRE_LOW", velocity, Limit.of(len(network.pipes), rules, "fire_ls", 0)
    )
    pipes = {
        "flow_ls": calculation.design_flow * 1000 * np.where(calculation.upper == network.graph.start, 1, -1),
        "vel_ms": velocity,
        "loss_m": np.where(network.is_pipe, np.abs(loss), head[calculation.upper] - end_head),
        "cost": network.costs,
        "dist_ls": calculation.distributed * 1000,
        "end_ls": calculation.end_flow * 1000,
        "fire_ls": calculation.fire * (1000 if fire_known else np.nan),
        "design_ls": calculation.design_flow * 1000,
        "dead_dh_m": imbalance,
    }
    beside = network.graph.greatest_beside(static)
    static = np.where(network.is_shut_valve & np.isfinite(beside), beside, static)
    nodes = {"head_m": head, "pressure_m": head - system.elevation, "static_m": static - system.elevation}
    demand_ls = 1000 * float(method.distributed.sum() + method.point_demands.clip(min=0).sum())
    return Review(network, pipes, nodes, has_limits(limits), rules, demand_ls)
