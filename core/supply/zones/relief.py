"""How low and how high each pipe goes between its nodes."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Floats
from ...network.network import Network
from ...network.pipe_profile import pipe_profile
from ...standards.rules import Rules


class Relief:
    """Zoning changes a few pipes at a time, so only those are looked up in the terrain again."""

    def __init__(self, rules: Rules) -> None:
        self._rules, self._shapes = rules, np.zeros(0, dtype=object)
        self._lowest, self._highest = np.zeros(0), np.zeros(0)

    def of(self, network: Network) -> tuple[Floats, Floats]:
        """The lowest and the highest level of each link's axis; NaN where only its nodes are known."""
        shapes, known = network.pipes.geometry, len(self._shapes)
        changed = np.ones(len(shapes), dtype=bool)
        changed[:known] = [new is not old for new, old in zip(shapes, self._shapes, strict=False)]
        profile = pipe_profile(network, self._rules, changed)
        lowest, highest = np.full((2, len(shapes)), np.nan)
        lowest[:known], highest[:known] = self._lowest, self._highest
        lowest[changed] = highest[changed] = np.nan
        np.fmin.at(lowest, profile.line, profile.axis)
        np.fmax.at(highest, profile.line, profile.axis)
        self._shapes, self._lowest, self._highest = shapes.copy(), lowest, highest
        return lowest, highest
