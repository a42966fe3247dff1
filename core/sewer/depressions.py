"""The depressions of a design, which no sewer within the depth limit drains by gravity."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Bools, Floats
from ..base.messages import Message
from ..network.graph import Graph, first_of_each
from ..tables.outcome import Log
from .checks import Flagger
from .cover import required_cover
from .criteria import Criteria
from .network import SewerNetwork


def flag_low_points(network: SewerNetwork, criteria: Criteria, pumped: Bools, log: Log) -> None:
    """Mark the low point of each depression whose way out climbs more than a sewer may be sunk.

    A large one may hold others that cannot drain to its low point either. All are marked at once, so that
    one more run is usually enough.
    """
    graph, manholes = network.graph, network.manholes
    ground = manholes["ground_m"]
    spare = criteria["max_depth_m"] - graph.greatest_around(
        required_cover(network, criteria) + network.bore_m, np.nan
    )
    is_outlet = np.bincount(graph.start, minlength=graph.size) == 0
    climbs, in_depression = np.full(graph.size, np.nan), np.zeros(graph.size, dtype=bool)
    while (stuck := ((climb := _rims(graph, ground, is_outlet) - ground) > spare) & (spare > 0)).any():
        bottoms = first_of_each(graph.components(stuck[graph.start] & stuck[graph.end]), ground)
        bottoms = bottoms[stuck[bottoms]]
        climbs[bottoms], is_outlet[bottoms] = climb[bottoms], True
        in_depression |= stuck
    flagged = ~np.isnan(climbs) & (manholes.own("pump") != 1)
    if not flagged.any():
        return
    message = Message(
        "HOLLOW",
        "This low point cannot drain by gravity: the ground rises {value:.1f} m on the way out, and the "
        "maximum depth allows {limit:.1f} m. Draw another route, or make it an outfall with a pump station "
        "and a rising main.",
        value=climbs,
        limit=spare,
    )
    Flagger(manholes, criteria, log)(flagged, "violation", message, key="max_depth_m")
    log.warnings.append(
        Message(
            "HOLLOWS",
            "Low points that cannot drain by gravity: {count}. The design lifts their flow in stages, with "
            "{steps} of its {pumps} pump {pumps:station|stations}, and the cost includes them. Set the kind "
            "of the manholes flagged HOLLOW to “outfall”, and run again. If the flow is pumped on from "
            "there, enter it as inflow_ls at the end of the rising main.",
            count=int(flagged.sum()),
            steps=int((pumped & graph.touched(in_depression[graph.start])).sum()),
            pumps=int(pumped.sum()),
        )
    )


def _rims(graph: Graph, ground: Floats, is_outlet: Bools) -> Floats:
    """For each manhole, the highest ground on its lowest way to an outlet, with or against the flow."""
    unknown = is_outlet & np.isnan(ground)
    rims = graph.lowest_passes(is_outlet & ~unknown, ground, ~unknown[graph.start] & ~unknown[graph.end])
    return np.where(np.isinf(rims), np.nan, rims)
