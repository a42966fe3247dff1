"""Levels that serve the pressures, but are no depth to build to."""

from __future__ import annotations

import numpy as np

from ..base.messages import Message, listed
from ..standards.rules import Rules
from .elevations import required_cover
from .network import Network

_ROUNDING_M = 0.002


def nominal_depth_warnings(network: Network, rules: Rules) -> list[Message]:
    """A design that was not placed in the road has its axis, not its crown, at the minimum cover."""
    nodes = network.nodes
    depth, least = nodes["ground_m"] - nodes["elev_m"], required_cover(nodes["ground_m"], rules)
    nominal = (np.abs(depth - least) < _ROUNDING_M) & ~nodes.is_own("elev_m") & ~network.is_source
    if not nominal.any():
        return []
    return [
        Message(
            "NOMINAL_DEPTH",
            "The designed axis at {features} is the ground level minus the minimum cover, so a pipe laid on "
            "it has too little cover over its crown. It must lie at least half its outside diameter deeper. "
            "“Place pipes in the roads” gives levels to build to.",
            features=listed(nodes["id"][nominal], 3),
        )
    ]
