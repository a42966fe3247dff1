"""The demand that each tank of a network must store for and pass on, whether or not its pipes are sized."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Bools
from ...compliance.load_cases import LoadCases
from ...compliance.tank_duty import TankDuty
from ...compliance.tank_volume import storeys_served
from ...demand.patterns import daily_pattern
from ...demand.water_demand import Fire
from ...hydraulics.prepare import link_friction, prepare
from ...hydraulics.timetable import PUMP_START
from ...network.formulas import ROUGHNESS_FIELD
from ...network.network import Network
from ...standards.materials import default_material
from ...standards.overrides import Figures
from ...standards.rules import Rules
from ...tables.outcome import Log

_USUAL_BORE_MM = 200.0


def peak_case(network: Network, rules: Rules) -> LoadCases:
    """Pipes without a size are given a usual one."""
    pipes, field = network.pipes, ROUGHNESS_FIELD[network.formula]
    hydraulics = prepare(network, Log(), ~pipes.has("inner_mm"))
    roughness = pipes.filled(field, default_material().roughness(field))
    friction = link_friction(network, pipes.filled("inner_mm", _USUAL_BORE_MM)[:, None], roughness[:, None])
    return LoadCases(hydraulics, rules, friction)


def duty_of(
    max_day_ls: float,
    network: Network,
    rules: Rules,
    figures: Figures,
    storeys: int | None,
    pumping: tuple[float, float] = (24, PUMP_START),
) -> TankDuty:
    """`pumping` is the hours of inflow, and the hour at which they start."""
    fire = Fire.of(rules, storeys_served(network, storeys))
    return TankDuty.of(max_day_ls, rules, daily_pattern(rules, figures), fire, figures, *pumping)


def best_start(rules: Rules, figures: Figures, pump_hours: float) -> int:
    """The hour at which to start pumping, for the smallest swing of the tank. The usual one wins a tie."""
    pattern, no_fire = daily_pattern(rules, figures), Fire(0, 0, 0)
    return min(
        ((PUMP_START + later) % 24 for later in range(24)),
        key=lambda hour: round(TankDuty.of(1, rules, pattern, no_fire, figures, pump_hours, hour).swing, 6),
    )


def is_new_tank(network: Network) -> Bools:
    nodes = network.nodes
    return np.asarray((nodes["kind"] == "tank") & nodes.among("state", ("projected", "underConstruction")))
