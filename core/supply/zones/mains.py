"""Keeping the mains joined to their feeds once boundaries have cut them."""

from __future__ import annotations

import numpy as np

from ...network.network import Network
from ...tables.features import ALIASED, GIVEN

_MAIN_WEIGHT, _TYPED_WEIGHT = 0.01, 100.0


def lead_mains(network: Network) -> None:
    """Make mains of the secondaries that now feed a valve, a pump or other mains, and secondaries of the
    stubs of mains that a boundary left among them. A role that the user typed stays.
    """
    graph, pipes, usable = network.graph, network.pipes, ~network.is_closed
    minor = network.is_pipe & pipes.among("role", ("secondary", "service"))
    typed = np.isin(pipes.origin["role"], (GIVEN, ALIASED))
    weight = pipes["length_m"] * np.select([~minor, typed], [_MAIN_WEIGHT, _TYPED_WEIGHT], 1)
    forest = graph.shortest_forest(network.is_source, weight, usable, network.is_one_way)
    stub = network.is_dead_leg & (pipes["role"] == "main")
    on_main = graph.touched(~minor & (usable | (stub & typed)))
    leads = (forest.totals(on_main.astype(float)) > 0) & (forest.link >= 0)
    links = forest.link[leads]
    pipes.put("role", "main", links[minor[links] & ~typed[links]])
    joined = leads | network.is_source
    pipes.put("role", "secondary", stub & ~typed & ~joined[graph.start] & ~joined[graph.end])
    # Roles derived afresh would not see the boundaries.
    pipes.put("role", pipes["role"].copy(), ~typed)
