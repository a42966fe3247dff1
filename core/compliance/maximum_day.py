"""The load case of the maximum day, in which the mains that fill tanks are judged (§1.3.2.5.2)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Bools, Floats, Ints
from ..hydraulics.prepare import Hydraulics
from ..hydraulics.system import Loading
from ..standards.rules import Rules


@dataclass
class MaximumDay:
    demand: Floats
    level: Floats
    filled_tanks: Ints
    """The tanks that transmission mains must keep full."""


def maximum_day(hydraulics: Hydraulics, rules: Rules, peak: Loading, usable: Bools) -> MaximumDay | None:
    network, graph, is_source = hydraulics.network, hydraulics.system.graph, hydraulics.system.is_source
    transmission = (network.role == "transmission") & usable
    if not transmission.any() or np.isnan(rules["hour_factor"]):
        return None
    line = graph.components(transmission | (~network.is_pipe & usable))
    serving = graph.touched(~transmission & usable)
    has_supplier = np.bincount(line, is_source & ~serving)[line] > 0
    filled = np.flatnonzero(hydraulics.is_tank & serving & has_supplier & rules.has("check_tank_inflow"))
    level = peak.level[:, 0].copy()
    level[filled] = np.fmax(network.nodes["level_m"], network.nodes["max_lvl_m"])[filled]
    return MaximumDay(peak.demand[:, 0] / rules["hour_factor"], level, filled)
