"""The hollows of a design, which no sewer within the depth limit drains by gravity."""

from __future__ import annotations

import heapq

import numpy as np

from ..base.arrays import Bools, Floats
from ..base.messages import Message
from ..network.graph import Graph, first_of_each
from ..tables.outcome import Log
from .checks import Flagger
from .cover import required_cover
from .criteria import Criteria
from .network import SewerNetwork


def flag_hollows(network: SewerNetwork, criteria: Criteria, pumped: Bools, log: Log) -> None:
    """Mark the bottom of each hollow whose way out climbs more than a sewer may be sunk.

    A large hollow may hold others that cannot drain to its bottom either. All are marked at once, so that
    one more run is usually enough.
    """
    graph, manholes = network.graph, network.manholes
    ground = manholes["ground_m"]
    spare = criteria["max_depth_m"] - graph.greatest_around(
        required_cover(network, criteria) + network.bore_m, np.nan
    )
    is_outlet = np.bincount(graph.start, minlength=graph.size) == 0
    climbs, in_hollow = np.full(graph.size, np.nan), np.zeros(graph.size, dtype=bool)
    while (stuck := ((climb := _rims(graph, ground, is_outlet) - ground) > spare) & (spare > 0)).any():
        bottoms = first_of_each(graph.components(stuck[graph.start] & stuck[graph.end]), ground)
        bottoms = bottoms[stuck[bottoms]]
        climbs[bottoms], is_outlet[bottoms] = climb[bottoms], True
        in_hollow |= stuck
    flagged = ~np.isnan(climbs) & (manholes.own("pump") != 1)
    if not flagged.any():
        return
    message = Message(
        "HOLLOW",
        "This hollow cannot drain by gravity: its way out climbs {value:.1f} m, and the depth limit allows "
        "{limit:.1f} m. Draw another way out, or make it an outfall with a pump station and a rising main.",
        value=climbs,
        limit=spare,
    )
    Flagger(manholes, criteria, log)(flagged, "violation", message, key="max_depth_m")
    log.warnings.append(
        Message(
            "HOLLOWS",
            "Hollows that cannot drain by gravity: {count}. The design climbs out of them in steps, with "
            "{steps} of its {pumps} pump stations, and its cost includes those. Give the manholes flagged "
            "HOLLOW the kind “outfall”, and run again. Where one is then pumped on, enter its flow as "
            "inflow_ls at the end of its rising main.",
            count=int(flagged.sum()),
            steps=int((pumped & graph.touched(in_hollow[graph.start])).sum()),
            pumps=int(pumped.sum()),
        )
    )


def _rims(graph: Graph, ground: Floats, is_outlet: Bools) -> Floats:
    """For each manhole, the highest ground on its lowest way to an outlet, with or against the flow."""
    beside: list[list[int]] = [[] for _ in range(graph.size)]
    for start, end in zip(graph.start.tolist(), graph.end.tolist(), strict=True):
        beside[start].append(end)
        beside[end].append(start)
    levels, rims = ground.tolist(), np.full(graph.size, np.nan)
    waiting = sorted((levels[node], node) for node in np.flatnonzero(is_outlet & ~np.isnan(ground)).tolist())
    reached = is_outlet.tolist()
    while waiting:
        rim, node = heapq.heappop(waiting)
        rims[node] = rim
        for other in beside[node]:
            if not reached[other]:
                reached[other] = True
                heapq.heappush(waiting, (max(rim, levels[other]), other))
    return rims
