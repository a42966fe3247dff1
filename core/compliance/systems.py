"""The checks of the works that supply a network: its tanks and its rising mains."""

from __future__ import annotations

from ..base.arrays import Floats
from ..hydraulics.system import Solution
from ..network.pipe_profile import Profile
from ..standards.rules import Rules
from ..tables.outcome import Log
from .supply_lines import SupplyLines
from .surge import check_surge
from .tank_volume import check_tank_volumes
from .tanks import check_tank_flows


def check_systems(
    supply: SupplyLines,
    rules: Rules,
    demand: Floats,
    peak: Solution,
    max_day: Solution | None,
    profile: Profile,
    storeys: int | None,
    log: Log,
    sized_tank: int = -1,
) -> None:
    """`demand` is that of the peak hour. The volume of the `sized_tank` is left to the caller."""
    flow = peak.flow[:, 0]
    check_tank_flows(supply, rules, demand, flow, max_day.flow[:, 0] if max_day else None, log)
    check_tank_volumes(supply, rules, demand, flow, storeys, log, sized_tank)
    check_surge(supply, rules, profile, [peak, max_day] if max_day else [peak], log)
