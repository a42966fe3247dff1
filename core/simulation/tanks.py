"""The tanks whose level moves: volume against level, between empty and full."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Floats
from ..base.messages import Message, SebekeError
from ..hydraulics.controls import datum
from ..hydraulics.curves import curve_points
from ..network.network import Network
from ..tables.outcome import Log
from ..tables.reading import cell_problem

STILL_FLOW = 3e-8
"""Under this, in m³/s, a tank neither fills nor drains."""


class Storage:
    """Arrays have an entry for each moving tank. Volumes count from its lowest level."""

    def __init__(self, network: Network, log: Log) -> None:
        nodes = network.nodes
        is_tank = nodes["kind"] == "tank"
        shaped = (nodes["area_m2"] > 0) | nodes.has("vol_curve")
        moves = is_tank & shaped & nodes.has("min_lvl_m") & nodes.has("max_lvl_m")
        self.rows = rows = np.flatnonzero(moves)
        self.unshaped = np.flatnonzero(is_tank & ~moves & (nodes["area_m2"] != 0))
        """Tanks that keep their level for lack of data. An area of 0 asks for that."""
        self.low, self.high = nodes["min_lvl_m"][rows], nodes["max_lvl_m"][rows]
        self.overflows = nodes["overflow"][rows] == 1
        self._area = np.where(nodes.has("vol_curve"), 1, nodes["area_m2"])[rows]
        self._curves: dict[int, tuple[Floats, Floats]] = {}
        floors = datum(network)
        for tank, row in enumerate(rows.tolist()):
            if nodes["vol_curve"][row]:
                try:
                    self._read_curve(tank, nodes["vol_curve"][row], network, floors[row])
                except SebekeError as error:
                    log.problems.append(
                        cell_problem(nodes.table.name, nodes["id"][row], "vol_curve", error.messages[0])
                    )
        self.capacity = self.volumes(self.high)

    def _read_curve(self, tank: int, text: str, network: Network, floor: float) -> None:
        depth, volume = np.array(curve_points(text, network.model)).T
        level = depth + floor
        short = level[0] > self.low[tank] + 1e-3 or level[-1] < self.high[tank] - 1e-3
        if short or len(level) < 2 or (np.diff(volume) <= 0).any():
            raise SebekeError(
                Message(
                    "BAD_CURVE",
                    "a volume curve gives rising volumes (m³) against the depth above elev_m, and must cover "
                    "the depths {low:.2f} to {high:.2f} m.",
                    low=self.low[tank] - floor,
                    high=self.high[tank] - floor,
                )
            )
        self._curves[tank] = level, volume - np.interp(self.low[tank], level, volume)

    def volume_at(self, tank: int, level: float) -> float:
        if tank in self._curves:
            return float(np.interp(level, *self._curves[tank]))
        return float((level - self.low[tank]) * self._area[tank])

    def volumes(self, levels: Floats) -> Floats:
        return np.array([self.volume_at(tank, level) for tank, level in enumerate(levels.tolist())])

    def levels(self, volumes: Floats) -> Floats:
        levels = self.low + volumes / self._area
        for tank, (level, volume) in self._curves.items():
            levels[tank] = np.interp(volumes[tank], volume, level)
        return np.asarray(levels)

    def after(self, volumes: Floats, inflow: Floats, seconds: int) -> Floats:
        """Time counts in whole seconds, so a tank within a second of a limit is at it."""
        volumes = volumes + inflow * seconds
        ahead = volumes + inflow
        return np.where(ahead >= self.capacity, self.capacity, np.where(ahead <= 0, 0.0, volumes))

    def seconds_to_limit(self, volumes: Floats, inflow: Floats) -> float:
        """Until the first tank is full or empty."""
        moving = np.abs(inflow) > STILL_FLOW
        times = np.round((np.where(inflow > 0, self.capacity, 0) - volumes)[moving] / inflow[moving])
        return float(times[times > 0].min(initial=np.inf))
