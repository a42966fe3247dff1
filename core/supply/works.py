"""A network's new tanks, pumps, pumping stations and air vessels, as items of the bill."""

from __future__ import annotations

import math

import numpy as np

from ..base.arrays import Bools
from ..base.messages import SebekeError
from ..compliance.tank_volume import stored_volumes
from ..costing.bill import Item
from ..costing.structures import motor_kw, pump_item, station_item, tank_item, vessel_item
from ..hydraulics.curves import pump_curve
from ..network.network import Network
from ..standards.overrides import Figures
from ..standards.rules import Rules
from ..standards.supply import planning_figures
from .tanks.duties import is_new_tank


def supply_items(network: Network, new_links: Bools, rules: Rules) -> list[Item]:
    """A tank counts if its state says that it is yet to be built. Pumps with one inlet are one station."""
    nodes, pipes, figures = network.nodes, network.pipes, planning_figures(rules)
    volumes, heights = stored_volumes(network), nodes["min_lvl_m"] - nodes["ground_m"]
    tanks = np.flatnonzero(is_new_tank(network) & (volumes > 0))
    items = [tank_item(volumes[tank], heights[tank], figures) for tank in tanks.tolist()]
    pumps = np.flatnonzero(new_links & (pipes["kind"] == "pump"))
    power = np.array([_motor(network, pump, figures) for pump in pumps.tolist()])
    items += [pump_item(each, figures) for each in power.tolist()]
    installed = np.bincount(network.graph.start[pumps], np.nan_to_num(power))
    items += [station_item(each, figures) for each in installed[installed > 0].tolist()]
    vessels = pipes["vessel_m3"][pumps]
    return items + [vessel_item(volume, figures) for volume in vessels[vessels > 0].tolist()]


def _motor(network: Network, pump: int, figures: Figures) -> float:
    """In kW, at the curve's design point. NaN if the pump has neither a curve nor a power."""
    if not network.pipes.has("curve")[pump]:
        return float(network.pipes["power_kw"][pump] / (figures["pump_efficiency_percent"] / 100))
    try:
        curve = pump_curve(network.pipes["curve"][pump], network.model)
    except SebekeError:
        return math.nan
    return float(motor_kw(curve.design_flow, curve.lift(np.array([curve.design_flow]))[0][0], figures))
