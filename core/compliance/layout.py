"""The loops of the mains (§1.3.2.5)."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Bools
from ..base.messages import Message, listed, phrase
from ..network.graph import first_of_each
from ..network.loops import LOOP_LIMITS, Loops, Streets
from ..network.network import Network
from ..standards.register import CHECKS
from ..standards.rules import Rules
from ..tables.outcome import Finding, Log
from .flags import flag
from .limits import Limit


def check_layout(network: Network, rules: Rules, log: Log) -> None:
    """The findings are advice, since the terrain may be the reason. Only the user can say that it is."""
    known = len(log.findings)
    _advise_on_loops(network, rules, log)
    advice, pipes = log.findings[known:], network.pipes
    streets = network.serves & (pipes["role"] != "service")
    if not rules.has("check_loops"):
        log.checks.lacks("loops", phrase(CHECKS["loops"].needs))
        return
    if advice:
        reason = Message(
            "AT", "{feature}: {message}", feature=advice[0].feature_id, message=advice[0].message
        )
    elif _has_a_system_without_loops(network, streets):
        reason = Message("MISSING", "The network, or a separate part of it, has no open loop.")
    elif not (pipes["role"][streets] == "main").any():
        reason = Message("MISSING", "No pipe has the role “main”, so there is no loop of mains.")
    else:
        log.checks.examined("loops")
        return
    log.checks.lacks("loops", reason, len({finding.feature_id for finding in advice}))
    log.checks.lacks("loops", Message("MISSING", "Change the layout, or state that the terrain prevents it."))


def _has_a_system_without_loops(network: Network, streets: Bools) -> bool:
    graph = network.graph
    looped = streets & ~network.is_closed & ~graph.bridges(~network.is_closed, network.is_source)
    system = graph.components()[graph.start]
    return not looped.any() or not np.isin(system[streets], system[looped]).all()


def _advise_on_loops(network: Network, rules: Rules, log: Log) -> None:
    """Mains outside any loop, loops of mains that are too large, and streets too far from a main."""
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
    if not is_main.any() or not any(map(rules.has, ("check_loops", *LOOP_LIMITS))):
        return
    loops = Loops(Streets(network, rules), pipes["role"] == "main")
    _advise_on_sizes(network, loops, rules, log)
    if rules.has("check_loops"):
        reach = Limit.of(count, rules, "main_reach_m", np.inf)

        def far(row: int) -> Message:
            return Message(
                "MAIN_FAR",
                "Its farthest customer is {value:.0f} m from a main, along the pipes. The maximum is "
                "{limit:g} m.",
                value=loops.farthest_m[row],
                limit=reach.value[row],
            )

        flag(log, pipes, loops.too_far, "advice", loops.farthest_m, reach, far)


def _advise_on_sizes(network: Network, loops: Loops, rules: Rules, log: Log) -> None:
    pipes, sizes, side, rim = network.pipes, loops.sizes, loops.loop, loops.link
    too_big = {key: loops.too_big(key, rules[key]) for key in LOOP_LIMITS if rules.has(key)}
    longest = first_of_each(side, -pipes["length_m"][rim])
    for loop, row in zip(side[longest].tolist(), rim[longest].tolist(), strict=True):
        for key, exceeds in too_big.items():
            if exceeds[loop]:
                size = sizes[key]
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
