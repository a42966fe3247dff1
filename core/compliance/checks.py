"""Comparing values with their limits. Each function adds findings to the log."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..base.arrays import Bools, Floats
from ..base.messages import Message, listed
from ..base.units import METRES_PER_BAR
from ..network.build import no_elevation
from ..network.elevations import high_points
from ..network.faces import find_faces
from ..network.graph import components, first_of_each
from ..network.lines import points_along
from ..network.network import Network
from ..standards.materials import default_class_bar
from ..standards.rules import Rules
from ..tables.features import Features
from ..tables.outcome import Finding, Log, Severity
from .limits import PRESSURE_ROUNDING_M, VELOCITY_ROUNDING_MS, Limit, Limits

Describe = Callable[[int], Message]
"""Names the load case that is worst for a row."""


def flag(
    log: Log,
    features: Features,
    where: Bools,
    severity: Severity,
    value: Floats,
    limit: Limit,
    message: Callable[[int], Message],
) -> None:
    layer, ids = features.schema.layer, features["id"]
    log.findings.extend(
        Finding(
            layer,
            ids[row],
            severity,
            message(row),
            float(value[row]),
            float(limit.value[row]),
            limit.clause[row],
        )
        for row in np.flatnonzero(where).tolist()
    )


def flag_unknown_limit(
    log: Log, features: Features, code: str, value: Floats, limit: Limit, where: Bools | bool = True
) -> None:
    message = Message(code, "Not checked: the limit depends on the population, and none was entered.")
    flag(log, features, np.isnan(limit.value) & where, "unchecked", value, limit, lambda _: message)


def check_low_pressure(
    network: Network, limits: Limits, pressure: Floats, describe: Describe, supplied: Bools, log: Log
) -> None:
    nodes, limit = network.nodes, limits.min_pressure
    flag(
        log,
        nodes,
        pressure < limit.value - PRESSURE_ROUNDING_M,
        "violation",
        pressure,
        limit,
        lambda row: Message(
            "P_LOW",
            "The pressure is {value:.2f} m in {case}, below the minimum of {limit:g} m.",
            value=pressure[row],
            limit=limit.value[row],
            case=describe(row),
        ),
    )
    flag_unknown_limit(log, nodes, "P_LOW", pressure, limit, supplied)
    unknown = supplied & ~network.is_source & ~nodes.has("elev_m")
    flag(log, nodes, unknown, "unchecked", nodes["elev_m"], limit, lambda _: no_elevation())


def check_high_pressure(
    network: Network, limits: Limits, static: Floats, running: Floats, supplied: Bools, log: Log
) -> None:
    """`running` is the highest pressure in use, which a pump can put above the static one."""
    nodes, limit, pressure = network.nodes, limits.max_pressure, np.fmax(static, running)
    too_high = pressure > limit.value + PRESSURE_ROUNDING_M
    flag(
        log,
        nodes,
        too_high,
        "violation",
        pressure,
        limit,
        lambda row: Message(
            "P_HIGH",
            "The pressure reaches {value:.2f} m, above the maximum of {limit:g} m.",
            value=pressure[row],
            limit=limit.value[row],
        ),
    )
    flag_unknown_limit(log, nodes, "P_HIGH", pressure, limit, supplied)
    no_static = Message(
        "P_HIGH",
        "Not checked: the static pressure cannot be calculated here. Give the pumps a curve.",
    )
    flag(
        log,
        nodes,
        supplied & np.isnan(static) & nodes.has("elev_m") & np.isfinite(limit.value) & ~too_high,
        "unchecked",
        pressure,
        limit,
        lambda _: no_static,
    )
    too_high &= static > limit.value + PRESSURE_ROUNDING_M
    if too_high.any():
        log.warnings.append(
            Message(
                "ZONES_REQUIRED",
                "Pressure zones are required: the static pressure is above the maximum at {count} low-lying "
                "{count:node|nodes}, reaching {value:.1f} m, and no change of diameter can fix that. Add "
                "pressure-reducing valves or a lower tank. “Pressure zones” proposes the valves, as does "
                "“Split into pressure zones where needed” in “Design network”.",
                count=int(too_high.sum()),
                value=pressure[too_high].max(),
            )
        )


def pipe_pressures(network: Network, head: Floats) -> Floats:
    """The highest pressure in each pipe: NaN if an end that is no source lacks its level."""
    graph = network.graph
    pressure = head - network.nodes["elev_m"]
    pressure = np.where(network.is_source & np.isnan(pressure), 0, pressure)
    # At a closed valve or a dry end, the pipe holds the head of its other end.
    ends = [
        np.where(np.isnan(head[a]), head[b] - network.nodes["elev_m"][a], pressure[a])
        for a, b in ((graph.start, graph.end), (graph.end, graph.start))
    ]
    return np.asarray(np.maximum(*ends))


def check_classes(network: Network, rules: Rules, head: Floats, supplied: Bools, log: Log) -> None:
    pipes = network.pipes
    classes, pressure = pipes.filled("pn_bar", default_class_bar()), pipe_pressures(network, head)
    judged = network.is_pipe & (
        pipes.is_own("pn_bar") | (classes != default_class_bar()) | rules.has("check_class")
    )
    limit = Limit(classes * METRES_PER_BAR, np.full(len(pipes), rules.clause("check_class"), dtype=object))
    flag(
        log,
        pipes,
        judged & (pressure > limit.value + PRESSURE_ROUNDING_M),
        "violation",
        pressure,
        limit,
        lambda row: Message(
            "PN_LOW",
            "The pressure reaches {value:.2f} m, above the {limit:.1f} m rating of class PN{pn:g}.",
            value=pressure[row],
            limit=limit.value[row],
            pn=classes[row],
        ),
    )
    unknown = Message("PN_LOW", "Not checked: the pressure at one of its ends is unknown.")
    wet = supplied[network.graph.start] | supplied[network.graph.end]
    flag(log, pipes, judged & wet & np.isnan(pressure), "unchecked", pressure, limit, lambda _: unknown)


def check_high_points(network: Network, limits: Limits, lowest_head: Floats, rules: Rules, log: Log) -> None:
    """Between its nodes a pipe may rise to where it has too little pressure, or none."""
    pipes, graph = network.pipes, network.graph
    line, share, axis = high_points(pipes, network.terrain, rules)
    start, end = graph.start[line], graph.end[line]
    pressure = lowest_head[start] * (1 - share) + lowest_head[end] * share - axis
    minimum = np.where(
        network.serves[line], np.fmax(limits.min_pressure.value[start], limits.min_pressure.value[end]), 0
    )
    for i in first_of_each(line, pressure):
        if pressure[i] < np.fmax(minimum[i], 0) - PRESSURE_ROUNDING_M and network.is_pipe[line[i]]:
            dry = pressure[i] < 0
            message = Message(
                "P_NEGATIVE" if dry else "CREST",
                "At this high point, between its nodes, the pressure falls to {value:.2f} m.",
                value=pressure[i],
            )
            x, y = points_along(pipes.geometry[line[[i]]], share[[i]] * pipes.geometry[line[i]].length)[0]
            log.findings.append(
                Finding(
                    "pipes",
                    pipes["id"][line[i]],
                    "violation" if dry else "advice",
                    message,
                    pressure[i],
                    0 if dry else minimum[i],
                    limits.min_pressure.clause[end[i]],
                    (x, y),
                )
            )


def check_velocity(network: Network, limits: Limits, velocity: Floats, describe: Describe, log: Log) -> None:
    limit = limits.max_velocity
    flag(
        log,
        network.pipes,
        velocity > limit.value + VELOCITY_ROUNDING_MS,
        "violation",
        velocity,
        limit,
        lambda row: Message(
            "V_HIGH",
            "The velocity is {value:.3f} m/s in {case}, above the maximum of {limit:g} m/s.",
            value=velocity[row],
            limit=limit.value[row],
            case=describe(row),
        ),
    )
    flag_unknown_limit(log, network.pipes, "V_HIGH", velocity, limit)


def check_velocity_band(network: Network, rules: Rules, velocity: Floats, log: Log) -> None:
    pipes = network.pipes
    is_transmission, flowing = pipes["role"] == "transmission", network.is_pipe & ~network.is_closed
    low, high = (
        Limit.of(len(pipes), rules, "min_velocity_ms", 0),
        Limit.of(len(pipes), rules, "advised_max_velocity_ms", np.inf),
    )
    low.refine(is_transmission, rules, "transmission_min_velocity_ms")
    if rules.has("transmission_max_velocity_ms"):
        high.set(is_transmission, np.inf, "")
    slow = flowing & (velocity < low.value - VELOCITY_ROUNDING_MS)
    flag(
        log,
        pipes,
        slow,
        "advice",
        velocity,
        low,
        lambda row: Message(
            "V_BAND",
            "The velocity, {value:.2f} m/s, is below the recommended {limit:g} m/s.",
            value=velocity[row],
            limit=low.value[row],
        ),
    )
    flag(
        log,
        pipes,
        flowing & ~slow & (velocity > high.value + VELOCITY_ROUNDING_MS),
        "advice",
        velocity,
        high,
        lambda row: Message(
            "V_BAND",
            "The velocity, {value:.2f} m/s, is above the recommended {limit:g} m/s.",
            value=velocity[row],
            limit=high.value[row],
        ),
    )


def check_diameters(network: Network, limits: Limits, log: Log) -> None:
    pipes, limit = network.pipes, limits.min_diameter
    size = np.where(pipes.has("dn_mm"), pipes["dn_mm"], pipes["inner_mm"])
    flag(
        log,
        pipes,
        size < limit.value - 1e-6,
        "violation",
        size,
        limit,
        lambda row: Message(
            "D_MIN",
            "The diameter, {value:g} mm, is below the minimum of {limit:g} mm for its role.",
            value=size[row],
            limit=limit.value[row],
        ),
    )
    flag_unknown_limit(log, pipes, "D_MIN", size, limit)


def check_layout(network: Network, rules: Rules, log: Log) -> None:
    """Mains outside any loop, and loops of mains that are too large."""
    pipes, graph = network.pipes, network.graph
    count, is_main = len(pipes), (pipes["role"] == "main") & network.is_pipe
    if rules.has("check_loops"):
        nothing = np.full(count, np.nan)
        message = Message("BRANCH", "This main is not part of any loop.")
        limit = Limit(nothing, np.full(count, rules.clause("check_loops"), dtype=object))
        flag(
            log,
            pipes,
            is_main & graph.bridges(merged=network.is_source),
            "advice",
            nothing,
            limit,
            lambda _: message,
        )
    street = ~pipes.among("role", ("service", "transmission"))
    if not is_main.any() or not any(map(rules.has, ("loop_main_m", "loop_secondary_m", "loop_area_ha"))):
        return
    faces, lengths = find_faces(graph, pipes.geometry, street), pipes["length_m"]
    secondary = pipes["role"] == "secondary"
    cell = components(len(faces.area_m2), faces.left[secondary], faces.right[secondary])
    enclosed = np.bincount(cell, faces.area_m2 <= 1e-6) == 0
    rim = np.flatnonzero(street & ~secondary & (cell[faces.left] != cell[faces.right]))
    side, rim = np.concatenate([cell[faces.left[rim]], cell[faces.right[rim]]]), np.tile(rim, 2)
    longest = first_of_each(side, -lengths[rim])
    sizes = {
        "loop_main_m": np.bincount(side, lengths[rim], len(enclosed)),
        "loop_secondary_m": np.bincount(cell[faces.left[secondary]], lengths[secondary], len(enclosed)),
        "loop_area_ha": np.bincount(cell, faces.area_m2) / 1e4,
    }
    for loop, row in zip(side[longest].tolist(), rim[longest].tolist(), strict=True):
        for key, size in sizes.items():
            if enclosed[loop] and size[loop] > rules.get(key, np.inf) + 0.5 * (key != "loop_area_ha"):
                values = {
                    "value": size[loop],
                    "limit": rules[key],
                    "pipes": listed(pipes["id"][rim[side == loop]], 4),
                }
                message = {
                    "loop_main_m": Message(
                        "LOOP_BIG",
                        "The loop of {pipes} has {value:.0f} m of mains, above the maximum of {limit:g} m.",
                        **values,
                    ),
                    "loop_secondary_m": Message(
                        "LOOP_BIG",
                        "The loop of {pipes} feeds {value:.0f} m of secondaries, above the maximum of "
                        "{limit:g} m.",
                        **values,
                    ),
                    "loop_area_ha": Message(
                        "LOOP_BIG",
                        "The loop of {pipes} encloses {value:.1f} ha, above the maximum of {limit:g} ha.",
                        **values,
                    ),
                }[key]
                log.findings.append(
                    Finding(
                        "pipes",
                        pipes["id"][row],
                        "advice",
                        message,
                        size[loop],
                        rules[key],
                        rules.clause(key),
                    )
                )
