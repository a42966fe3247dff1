"""What it costs to make each street a main."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Bools, Floats
from ..corridor.typical_sections import WIDTH
from ..network.network import Network
from ..tables.outcome import Log
from ..tables.reading import read_features
from ..tables.schema import Schema

_WIDTH_POWER, _DEMAND_POWER = 0.7, 0.2
_MAX_PREFERENCE = 1.6


def preference(network: Network, streets: Bools) -> Floats:
    """Above 1 for a street that is wider or more populous than the town's usual one (§1.3.2.5.1.1)."""
    pipes, nodes, graph = network.pipes, network.nodes, network.graph
    width = read_features(pipes.table, Schema("pipes", [WIDTH]), Log())["width_m"]
    demand = (nodes.filled("alloc_ls", 0) + nodes.filled("demand_ls", 0)).clip(min=0)
    ends = np.append(graph.start, graph.end)
    frontage = np.bincount(ends, np.tile(pipes["length_m"] * streets, 2), graph.size)
    per_metre = (demand / np.maximum(frontage, 1e-9))[ends].reshape(2, -1).mean(axis=0)

    def relative(values: Floats) -> Floats:
        known = streets & (values > 0)
        return np.nan_to_num(values / np.median(values[known]), nan=1) if known.any() else np.ones(len(values))

    liking = relative(width) ** _WIDTH_POWER * relative(per_metre) ** _DEMAND_POWER
    return np.asarray(liking.clip(1 / _MAX_PREFERENCE, _MAX_PREFERENCE))
