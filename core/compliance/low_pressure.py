"""The minimum pressure in normal use, at the nodes and between them."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Bools, Floats
from ..base.messages import Message, listed
from ..network.build import no_elevation
from ..network.network import Network
from ..network.pipe_profile import places_along
from ..tables.outcome import Finding, Log
from .flags import Describe, flag, flag_unknown_limit
from .limits import PRESSURE_ROUNDING_M, Limits
from .pipe_margins import PipeMargins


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


def check_between_nodes(
    along: PipeMargins, margin: Floats, share: Floats, node_pressure: Floats, describe: Describe, log: Log
) -> None:
    """`margin` and `share` are those of the worst point inside each watched pipe."""
    network = along.cases.network
    pipes, graph, links = network.pipes, network.graph, along.links
    ends = np.stack([graph.start, graph.end])
    at_ends = np.where(network.is_source[ends], np.nan, node_pressure[ends] - along.end_limits)
    at_ends = np.fmin(np.fmin(*at_ends), 0)
    # A pipe that is only as low as its node is flagged at that node.
    low = np.flatnonzero(
        margin < np.where(at_ends < -PRESSURE_ROUNDING_M, at_ends, 0)[links] - PRESSURE_ROUNDING_M
    )
    limits = along.limit_at(links[low], share[low])
    for row, limit, at in zip(
        low.tolist(), limits, places_along(network, links[low], share[low]), strict=True
    ):
        pressure, link = margin[row] + limit, int(links[row])
        message = Message(
            "P_NEGATIVE" if pressure < 0 else "P_LOW",
            "Between its nodes, the pressure falls to {value:.2f} m in {case}, below the minimum of "
            "{limit:g} m.",
            value=pressure,
            case=describe(row),
            limit=round(limit, 2),
        )
        log.findings.append(
            Finding(
                "pipes",
                pipes["id"][link],
                "violation",
                message,
                pressure,
                limit,
                along.clause_of(link),
                tuple(at),
            )
        )
    failing = network.is_pipe & (at_ends < -PRESSURE_ROUNDING_M)
    failing[links[low]] = True
    if count := int(failing.sum()):
        reason = Message(
            "P_LOW", "The pressure is below the minimum along {count} {count:pipe|pipes}.", count=count
        )
        log.checks.failed("between_nodes", reason, count)
    _enter_profiles(along, log)


def _enter_profiles(along: PipeMargins, log: Log) -> None:
    cases, network = along.cases, along.cases.network
    wet = network.is_pipe & ~(cases.cut_off[network.graph.start] & cases.cut_off[network.graph.end])
    unknown = wet & ~cases.profile.is_known
    log.checks.examined("between_nodes")
    if len(carriers := network.pipes["id"][wet & ~network.serves]):
        message = Message(
            "ASSUMED",
            "{pipes} {pipes:is|are} taken to have no customers, and {pipes:needs|need} only 0 m.",
            pipes=listed(carriers, 4),
        )
        log.checks.examined("between_nodes", message)
    if len(eased := network.nodes["id"][network.nodes["p_min_m"] < cases.rules["min_pressure_m"]]):
        message = Message(
            "ASSUMED",
            "The minimum is lowered by p_min_m at {nodes}, and in part along the pipes that end there.",
            nodes=listed(eased, 4),
        )
        for check in ("min_pressure", "between_nodes"):
            log.checks.examined(check, message)
    if np.isnan(cases.rules["min_pressure_m"]) and not network.nodes.has("p_min_m").any():
        log.checks.lacks("between_nodes", Message("NO_LIMITS", "No minimum pressure was entered."))
    if network.terrain is not None:
        message = Message(
            "NO_PROFILE", "Not checked: the terrain model has no data under a part of this pipe."
        )
        log.findings.extend(
            Finding("pipes", name, "unchecked", message) for name in network.pipes["id"][unknown]
        )
    elif count := int(unknown.sum()):
        message = Message(
            "NO_PROFILE",
            "{count} {count:pipe has|pipes have} no Z values, and no terrain model was given. "
            "{count:It is|They are} taken as straight between the nodes.",
            count=count,
        )
        log.checks.lacks("between_nodes", message, count)
