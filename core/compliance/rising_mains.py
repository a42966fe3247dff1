"""Finding the rising mains of a network, and how fast a wave runs in their pipes (§1.3.2.5.4)."""

from __future__ import annotations

import math

import numpy as np

from ..base.arrays import Bools, Floats
from ..hydraulics.surge import elastic_wave_speed, regulation_wave_speed
from ..network.pipe_profile import Profile
from ..standards.materials import default_material, find_material
from ..standards.overrides import Figures
from .supply_lines import SupplyLines

RIGID_WAVE_MS = 9900 / math.sqrt(48)
"""The regulation's formula for a wall that does not yield: no pipe has a faster wave."""


def wave_speed(name: str, dn_mm: float, inner_mm: float, wall_mm: float, figures: Figures) -> float:
    """The faster of the regulation's wave and that by the wall's modulus. NaN if the wall is unknown."""
    material = find_material(name) if name else default_material()
    if material is None:
        return math.nan
    if material.named_by_outside and dn_mm > inner_mm:
        wall_mm = (dn_mm - inner_mm) / 2
    elif material.name == "Ductile" and math.isnan(wall_mm):
        wall_mm = float(np.interp(inner_mm, *np.transpose(figures["iron_walls_mm"])))
    wall = material.name, inner_mm / wall_mm, figures
    return float(np.fmax(regulation_wave_speed(*wall), elastic_wave_speed(*wall)))


class RisingMains:
    """The pipes that carry a running pump's water: to the tanks, or until the streets branch."""

    def __init__(self, supply: SupplyLines) -> None:
        network, graph = supply.network, supply.network.graph
        self.network, self.pumps = network, supply.pumps
        self._deliveries = np.bincount(graph.end, supply.pumps, graph.size).astype(bool) & ~network.is_source
        self.links = self._find(supply) if self._deliveries.any() else np.zeros_like(supply.pumps)
        self.pipes = self.links & network.is_pipe
        self.main = graph.parts_between(network.is_source, self.links)
        """A label for each link, the same throughout one main."""
        at_node = graph.greatest_around(np.where(self.links, self.main, -1), -1).astype(int)
        self.main_of_pump = np.where(supply.pumps & ~network.is_source[graph.end], at_node[graph.end], -1)
        feeding = self.main_of_pump >= 0
        stated = np.zeros(self.main.max() + 1)
        np.maximum.at(stated, self.main_of_pump[feeding], network.pipes.filled("surge_m", np.inf)[feeding])
        self.protection = np.where(self.links, stated[self.main], np.inf)
        """The surge at the pumps that protection is stated to keep to. Infinite unless all have it."""

    def _find(self, supply: SupplyLines) -> Bools:
        network, graph, ports = self.network, self.network.graph, supply.ports
        passable = supply.usable & ~supply.pumps
        pumped = np.isin(supply.area, supply.area[self._deliveries])
        passable &= pumped[graph.start] | pumped[graph.end]
        found = passable & supply.dedicated
        # Through a branched network, the line to a tank is still a rising main. A loop shares its wave out.
        forest = graph.shortest_forest(
            self._deliveries, network.pipes["length_m"], passable, network.is_one_way
        )
        to_tank = (forest.totals(supply.sources_of(supply.intake).astype(float)) > 0) & (forest.link >= 0)
        line = np.isin(np.arange(len(found)), forest.link[to_tank]) & graph.bridges(passable)
        line[ports.link[~supply.intake]] = False
        streets, taps = network.serves, network.taps
        conveys = ~graph.touched(streets) & ~taps
        while True:
            reached = (graph.touched(found) | self._deliveries) & ~network.is_source
            onward = reached & (conveys | self._deliveries | (graph.degree(passable & ~found) == 1))
            more = passable & ~found & (onward[graph.start] | onward[graph.end])
            more |= line & ~found & (reached[graph.start] | reached[graph.end])
            if not more.any():
                return np.asarray(found)
            found |= more

    def taper(self, points: Profile) -> Floats:
        """The share of a protected surge that each point sees. The column moves as one body, so it falls
        evenly from the pumps to a tank; without a tank it does not fall.
        """
        graph, lengths = self.network.graph, self.network.pipes["length_m"]
        ahead, behind = lengths[points.line] * points.share, lengths[points.line] * (1 - points.share)

        def distance(roots: Bools) -> Floats:
            to = graph.shortest_forest(roots, lengths, self.links).distance
            return np.minimum(to[graph.start[points.line]] + ahead, to[graph.end[points.line]] + behind)

        from_pump = distance(self._deliveries)
        return np.asarray(1 - from_pump / np.maximum(from_pump + distance(self.network.is_source), 1e-9))
