"""The maximum pressure, and the pressure class of the pipes, at the nodes and between them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Bools, Floats
from ..base.messages import Message, listed
from ..base.units import METRES_PER_BAR
from ..network.network import Network
from ..network.pipe_profile import Profile, with_ends
from ..standards.materials import default_class_bar
from ..standards.rules import Rules
from ..tables.outcome import Log
from .flags import flag, flag_along, flag_unknown_limit
from .limits import PRESSURE_ROUNDING_M, Limit, Limits, max_pressure_along


@dataclass
class Extremes:
    """For each link, a value at its worst point, and that point's share of its length. NaN without one."""

    value: Floats
    share: Floats

    @classmethod
    def highest(cls, profile: Profile, values: Floats) -> Extremes:
        found = cls(*np.full((2, len(profile.is_known)), np.nan))
        worst = profile.least(-values)
        found.value[profile.line[worst]] = values[worst]
        found.share[profile.line[worst]] = profile.share[worst]
        return found


def _highest_along(network: Network, profile: Profile, still: Floats, running: Floats | None) -> Extremes:
    """`still` is each link's static head, and `running` each node's highest head in any load case."""
    pressure = still[profile.line] - profile.axis
    if running is not None:
        graph = network.graph
        start = np.where(network.is_closed, np.nan, running[graph.start])
        pressure = np.fmax(pressure, profile.pressures(start, running[graph.end]))
    return Extremes.highest(profile, pressure)


def _wet_ends(network: Network, head: Floats) -> tuple[Floats, Floats]:
    """A closed valve has no head of its own: each pipe holds that of its other end."""
    shut = (network.nodes["kind"] == "valve") & (network.nodes["status"] == "closed")
    head = np.where(shut, np.nan, head)
    return head[network.graph.start], head[network.graph.end]


def pipe_pressures(
    network: Network, profile: Profile, static: Floats, running: Floats | None = None
) -> Extremes:
    """The highest pressure in each pipe: NaN if an end that is no source lacks its level.

    The pipe into a full tank stands under the head of its other end. A closed pipe or a check valve may be
    shut anywhere, so the higher side counts for all of it.
    """
    graph, nodes = network.graph, network.nodes
    # A pipe that does not flow has no slope of head.
    ends = static if running is None else np.fmax(static, running)
    stands = network.is_closed | (network.pipes["status"] == "cv")
    still = np.where(stands, np.fmax(*_wet_ends(network, ends)), np.fmax(*_wet_ends(network, static)))
    found = _highest_along(network, with_ends(network, profile), still, running)
    no_level = ~network.is_source & ~nodes.has("elev_m")
    found.value[no_level[graph.start] | no_level[graph.end]] = np.nan
    return found


def street_pressures(
    network: Network, profile: Profile, static: Floats, running: Floats | None = None
) -> Extremes:
    """The highest pressure between the nodes of each pipe. A closed pipe is fed from its lower side."""
    start, end = _wet_ends(network, static)
    still = np.where(network.pipes["status"] == "cv", start, np.fmax(start, end))
    still = np.where(network.pipes["status"] == "closed", np.fmin(start, end), still)
    return _highest_along(network, profile, still, running)


def check_high_pressure(
    network: Network,
    limits: Limits,
    profile: Profile,
    static: Floats,
    running: Floats,
    supplied: Bools,
    log: Log,
) -> None:
    """`running` is the highest head in use, which a pump can put above the static one."""
    nodes, limit = network.nodes, limits.max_pressure
    pressure = np.fmax(static, running) - nodes["elev_m"]
    if not np.isinf(limit.value).all():
        log.checks.examined(
            "max_pressure",
            Message(
                "ASSUMED",
                "The higher of the static pressure and that of each load case. Static is with no demand, "
                "tanks full and taking no water, and pumps off unless they are the only feed.",
            ),
        )
        if not profile.is_known[network.serves].all():
            log.checks.examined("max_pressure", straight_pipes())
        step = np.abs(static[network.graph.start] - static[network.graph.end]) > PRESSURE_ROUNDING_M
        if (boundary := network.serves & (network.pipes["status"] == "closed") & step).any():
            assumed = Message(
                "ASSUMED",
                "{features} {features:is|are} closed between two zones, and taken as fed from the lower. "
                "Place the closed valve as a node to check both sides.",
                features=listed(network.pipes["id"][boundary]),
            )
            log.checks.examined("max_pressure", assumed)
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
    inside = street_pressures(network, profile, static, running)
    low_points = flag_low_points(network, limits, inside, np.where(too_high, pressure, np.nan), log)
    at_nodes, along = static - nodes["elev_m"], street_pressures(network, profile, static).value
    excessive = np.append(
        at_nodes[at_nodes > limit.value + PRESSURE_ROUNDING_M],
        along[low_points & (along > max_pressure_along(network, limits).value + PRESSURE_ROUNDING_M)],
    )
    if len(excessive):
        log.warnings.append(
            Message(
                "ZONES_REQUIRED",
                "Pressure zones are required: the static pressure is above the maximum at {count} low-lying "
                "{count:point|points}, reaching {value:.1f} m, and no change of diameter can fix that. Add "
                "pressure-reducing valves or a lower tank. “Pressure zones” proposes the valves, as does "
                "“Split into pressure zones where needed” in “Design network”.",
                count=len(excessive),
                value=excessive.max(),
            )
        )


def flag_low_points(network: Network, limits: Limits, inside: Extremes, flagged: Floats, log: Log) -> Bools:
    """Flags the pipes that exceed the maximum between their nodes, unless an end that is `flagged` with a
    pressure of its own says worse.
    """
    graph, limit = network.graph, max_pressure_along(network, limits)
    said = np.fmax(flagged[graph.start], flagged[graph.end])
    too_high = (inside.value > limit.value + PRESSURE_ROUNDING_M) & ~(inside.value <= said)
    flag_along(
        log,
        network,
        too_high,
        inside.value,
        inside.share,
        limit,
        lambda row: Message(
            "P_HIGH",
            "At this low point, between its nodes, the pressure reaches {value:.2f} m, above the maximum of "
            "{limit:g} m.",
            value=inside.value[row],
            limit=limit.value[row],
        ),
    )
    if count := int(too_high.sum()):
        reason = Message(
            "P_HIGH",
            "{count} {count:pipe exceeds|pipes exceed} the maximum pressure at a low point.",
            count=count,
        )
        log.checks.failed("between_nodes", reason, count)
    return np.asarray(too_high)


def class_limit(network: Network, rules: Rules, rule: str = "check_class") -> Limit:
    """The pressure that each pipe's class bears."""
    rating = network.pipes.filled("pn_bar", default_class_bar()) * METRES_PER_BAR
    return Limit(rating, np.full(len(rating), rules.clause(rule), dtype=object))


def check_classes(
    network: Network, rules: Rules, profile: Profile, highest: Extremes, supplied: Bools, log: Log
) -> None:
    pipes, pressure, limit = network.pipes, highest.value, class_limit(network, rules)
    classes = pipes.filled("pn_bar", default_class_bar())
    stated = pipes.is_own("pn_bar") | (classes != default_class_bar())
    judged = network.is_pipe & (stated | rules.has("check_class"))
    flag_along(
        log,
        network,
        judged & (pressure > limit.value + PRESSURE_ROUNDING_M),
        pressure,
        highest.share,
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
    if judged.any():
        log.checks.examined("pipe_class")
        if not profile.is_known[judged].all():
            log.checks.examined("pipe_class", straight_pipes())
    if count := int((network.is_pipe & ~stated).sum()):
        if rules.has("check_class"):
            assumed = Message(
                "ASSUMED",
                "{count} {count:pipe has|pipes have} no class entered, and {count:is|are} taken as PN{pn:g}.",
                count=count,
                pn=default_class_bar(),
            )
            log.checks.examined("pipe_class", assumed)
        else:
            missing = Message(
                "PN_LOW", "{count} {count:pipe has|pipes have} no class. Fill in pn_bar.", count=count
            )
            log.checks.lacks("pipe_class", missing, count)


def straight_pipes() -> Message:
    return Message("ASSUMED", "Pipes without terrain or Z values are taken as straight between their nodes.")
