"""The minimum pressure in normal use, at the nodes and between them."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Bools, Floats
from ..base.messages import Message
from ..network.build import no_elevation
from ..network.elevations import high_points
from ..network.graph import first_of_each
from ..network.lines import points_along
from ..network.network import Network
from ..standards.rules import Rules
from ..tables.outcome import Finding, Log
from .flags import Describe, flag, flag_unknown_limit
from .limits import PRESSURE_ROUNDING_M, Limits


def check_low_pressure(
    network: Network, limits: Limits, pressure: Floats, describe: Describe, supplied: Bools, log: Log
) -> None:
    nodes, limit = network.nodes, limits.min_pressure
    if limits.has_min_pressure:
        log.checks.examined("min_pressure")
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
