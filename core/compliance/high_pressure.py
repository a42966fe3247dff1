"""The maximum pressure, and the pressure class of the pipes."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Bools, Floats
from ..base.messages import Message
from ..base.units import METRES_PER_BAR
from ..network.network import Network
from ..standards.materials import default_class_bar
from ..standards.rules import Rules
from ..tables.outcome import Log
from .flags import flag, flag_unknown_limit
from .limits import PRESSURE_ROUNDING_M, Limit, Limits


def check_high_pressure(
    network: Network, limits: Limits, static: Floats, running: Floats, supplied: Bools, log: Log
) -> None:
    """`running` is the highest pressure in use, which a pump can put above the static one."""
    nodes, limit, pressure = network.nodes, limits.max_pressure, np.fmax(static, running)
    if not np.isinf(limit.value).all():
        log.checks.examined("max_pressure")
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
