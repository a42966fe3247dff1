"""Fixing each tank's range of levels, and then its area alone (§1.3.2.5.3)."""

from __future__ import annotations

import math

import numpy as np

from ...base.arrays import Floats
from ...base.messages import Message
from ...compliance.high_pressure import street_pressures
from ...compliance.limits import PRESSURE_ROUNDING_M, find_limits, max_pressure_along
from ...compliance.tank_duty import PROOF_HOURS
from ...compliance.tank_volume import pumping, served_flows_ls, stored_volumes
from ...costing.structures import MIN_TOWER_M
from ...hydraulics.steady import static_heads
from ...network.network import Network
from ...standards.overrides import Figures
from ...standards.rules import Rules
from ...standards.supply import planning_figures
from ...tables.features import DERIVED
from ...tables.outcome import Log
from ..trunks import node_demands
from .duties import duty_of, is_new_tank, peak_case
from .siting import Band


def fix_levels(network: Network, rules: Rules, storeys: int | None, log: Log) -> None:
    """Give each tank a lowest and a highest level. Those that the user gave stay."""
    nodes, figures = network.nodes, planning_figures(rules)
    is_tank = nodes["kind"] == "tank"
    unbuilt = is_tank & ~nodes.has("state") & ~(nodes["area_m2"] > 0) & ~nodes.has("vol_curve")
    nodes.put("state", "projected", unbuilt)
    open_range = is_tank & ~(nodes.has("min_lvl_m") & nodes.has("max_lvl_m"))
    depth = _depths(network, rules, figures, storeys)
    nodes.put("level_m", np.fmin(nodes["min_lvl_m"], nodes["max_lvl_m"]), is_tank & ~nodes.has("level_m"))
    for tank in np.flatnonzero(is_tank & ~nodes.has("level_m") & nodes.has("ground_m")).tolist():
        floor = _level_for_site(network, tank, rules, figures)
        for name in ("level_m", "min_lvl_m"):
            nodes.put(name, floor, np.array([tank]))
    for tank in np.flatnonzero(open_range & nodes.has("level_m")).tolist():
        level, low, high = (float(nodes[name][tank]) for name in ("level_m", "min_lvl_m", "max_lvl_m"))
        if not math.isnan(high):
            low = min(high - depth[tank], level)
        elif math.isnan(low):
            low = level - drop_for(network, tank, depth[tank], rules)
        put_range(network, tank, low, max(low + depth[tank], level) if math.isnan(high) else high)
        # A model would take a tank at either end of its range as empty or as full, and shut its pipes.
        low, high = nodes["min_lvl_m"][tank], nodes["max_lvl_m"][tank]
        if not low < level < high:
            nodes.put("level_m", round((low + high) / 2, 3), np.array([tank]))
        log.notes.append(
            Message(
                "TANK_LEVELS",
                "The water in {feature} is set to move between {low:.2f} and {high:.2f} m. For other levels, "
                "fill in min_lvl_m and max_lvl_m.",
                feature=nodes["id"][tank],
                low=low,
                high=high,
            )
        )


def put_range(network: Network, tank: int, low: float, high: float) -> None:
    nodes, rows = network.nodes, np.array([tank])
    for name, level in (("min_lvl_m", low), ("max_lvl_m", high)):
        if nodes[name][tank] != level:
            nodes.put(name, round(level, 6), rows)
    if nodes["elev_m"][tank] > low:
        nodes.put("elev_m", round(low, 6), rows, int(nodes.origin["elev_m"][tank]))


def _level_for_site(network: Network, tank: int, rules: Rules, figures: Figures) -> float:
    """For a tank that was given only its place: on the ground if that is high enough, else on a tower."""
    ground = float(network.nodes["ground_m"][tank])
    part = network.graph.components()
    own = part[network.graph.start] == part[tank]
    band = Band.of(network, rules, figures, own if (own & network.serves).any() else True)
    height = band.floor - ground
    if ground >= band.tight_floor:
        return round(ground, 1)
    return round(ground + min(max(height, MIN_TOWER_M + 0.1), figures["tower_max_m"]), 1)


def _depths(network: Network, rules: Rules, figures: Figures, storeys: int | None) -> Floats:
    """The usual depth; but for a given area, that which holds the volume for the demand nearest to it."""
    nodes, graph = network.nodes, network.graph
    depth = np.full(graph.size, float(figures["tank_depth_m"]))
    root = graph.shortest_forest(network.is_source, network.pipes["length_m"], ~network.is_closed).root
    share_ls = (
        np.bincount(root[root >= 0], node_demands(network)[root >= 0], graph.size) / rules["hour_factor"]
    )
    unknown = ~(nodes.has("min_lvl_m") & nodes.has("max_lvl_m")) & (nodes["state"] != "functional")
    for tank in np.flatnonzero((nodes["kind"] == "tank") & unknown & (nodes["area_m2"] > 0)).tolist():
        volume = duty_of(share_ls[tank], network, rules, figures, storeys).proved_volume(PROOF_HOURS)
        depth[tank] = max(depth[tank], math.ceil(10 * volume / nodes["area_m2"][tank]) / 10)
    return depth


def drop_for(network: Network, tank: int, depth: float, rules: Rules) -> float:
    """How far under its one given level a tank's range must start, so that filling it takes no place over
    the maximum pressure. Zero if places that it feeds are over that already, and need zones anyway.
    """
    nodes, level = network.nodes, network.nodes["level_m"][tank]
    if not nodes.has("level_m")[network.is_source].all():
        return 0.0
    cases = peak_case(network, rules)
    limits, given = find_limits(cases.hydraulics, rules), nodes["max_lvl_m"][tank]

    def room(top: float) -> Floats:
        nodes["max_lvl_m"][tank] = top
        static = static_heads(cases.hydraulics, cases.peak)
        nodes["max_lvl_m"][tank] = given
        inside = (
            max_pressure_along(network, limits).value - street_pressures(network, cases.profile, static).value
        )
        return np.append(limits.max_pressure.value - (static - nodes["elev_m"]), inside)

    before, after = room(level), room(level + depth)
    follows = after < before - 1e-6
    if not follows.any() or before[follows].min() < -PRESSURE_ROUNDING_M:
        return 0.0
    return min(max(math.ceil(-100 * after[follows].min() - 1e-6) / 100, 0.0), depth)


def prove_tanks(network: Network, rules: Rules, storeys: int | None, log: Log) -> None:
    """Give each new tank the area that its share needs in both scenarios. No level changes."""
    nodes, figures = network.nodes, planning_figures(rules)
    depth = nodes["max_lvl_m"] - nodes["min_lvl_m"]
    new = is_new_tank(network) & (depth > 0) & ~nodes.has("vol_curve")
    if not new.any() or rules.population is None:
        return
    cases = peak_case(network, rules)
    served = served_flows_ls(cases.supply, rules, cases.peak.demand[:, 0], cases.peak_solution.flow[:, 0])
    given = np.where(nodes.is_own("area_m2"), stored_volumes(network), 0)
    for tank in np.flatnonzero(new).tolist():
        duty = duty_of(served[tank], network, rules, figures, storeys, pumping(cases.supply, tank))
        volume = duty.proved_volume(PROOF_HOURS)
        if volume > given[tank]:
            nodes.put(
                "area_m2", math.ceil(1e4 * volume / depth[tank] - 1e-6) / 1e4, np.array([tank]), DERIVED
            )
        log.notes.append(
            Message(
                "TANK",
                "{feature} holds {volume:.0f} m³ on {area:.1f} m², for {flow:.2f} L/s on the maximum day.",
                feature=nodes["id"][tank],
                volume=max(volume, given[tank]),
                area=nodes["area_m2"][tank],
                flow=served[tank],
            )
        )
