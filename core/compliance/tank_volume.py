"""Each tank's volume against its own share of the demand (§1.3.2.5.3)."""

from __future__ import annotations

import math

import numpy as np

from ..base.arrays import Floats
from ..base.messages import Message, SebekeError, listed, phrase
from ..base.messages import translatable as _
from ..demand.allocation import design_flow_ls
from ..demand.patterns import daily_pattern
from ..demand.water_demand import Fire
from ..hydraulics.controls import datum
from ..hydraulics.curves import curve_points
from ..hydraulics.timetable import PUMP_START
from ..network.network import Network
from ..standards.rules import Rules
from ..standards.supply import planning_figures
from ..tables.outcome import Finding, Log
from .limits import is_low_rise
from .maximum_day import day_demand, other_outflows
from .supply_lines import SupplyLines
from .tank_duty import PROOF_HOURS, TankDuty

CLAUSE = Message("CLAUSE", "National principles {clause}", clause="§1.3.2.5.3")
SCENARIO_TITLES = {"full": _("Full, minimum demand"), "fire": _("Critical level, maximum demand and fire")}
_ROUNDING_M3 = 0.05
_FEW_TANKS = 4


def stored_volumes(network: Network) -> Floats:
    """Between each tank's lowest and highest level. NaN where its shape is not given."""
    nodes = network.nodes
    low, high = nodes["min_lvl_m"], nodes["max_lvl_m"]
    volumes = np.where(nodes["area_m2"] > 0, nodes["area_m2"] * (high - low), np.nan)
    for row in np.flatnonzero(nodes.has("vol_curve")).tolist():
        try:
            depth, volume = np.array(curve_points(nodes["vol_curve"][row], network.model)).T
        except SebekeError:
            volumes[row] = np.nan
            continue
        volumes[row] = np.diff(np.interp([low[row], high[row]], depth + datum(network)[row], volume))[0]
    return np.where(nodes["kind"] == "tank", volumes, np.nan)


def served_flows_ls(supply: SupplyLines, rules: Rules, demand: Floats, flow: Floats) -> Floats:
    """The maximum day that each source stores for. The nodes' demand is raised to the population's."""
    daily = day_demand(supply, rules, demand)
    total = 1000 * daily[~supply.network.is_source].clip(min=0).sum()
    raised = max(1, design_flow_ls(rules) / rules["hour_factor"] / total) if total else 1
    outflow = daily.clip(min=0) * raised + other_outflows(supply, rules, daily)
    return 1000 * supply.shares(outflow, flow, stored_volumes(supply.network))


def pumping(supply: SupplyLines, tank: int) -> tuple[float, float]:
    """The hours and the starting hour of the tank's pump that runs the shortest."""
    pumps = supply.pumps_of(tank)
    if not len(pumps):
        return 24, PUMP_START
    pump = pumps[supply.day_share[pumps].argmin()]
    return round(24 * float(supply.day_share[pump]), 9), float(
        np.nan_to_num(supply.pump_start[pump], nan=PUMP_START)
    )


def storeys_served(network: Network, storeys: int | None) -> int | None:
    """The lighter fires of low buildings count only if every street has such."""
    streets = network.serves
    return 1 if streets.any() and is_low_rise(network, storeys)[streets].all() else None


def volume_faults(duty: TankDuty, volume: float, hours: float) -> list[tuple[Message, float]]:
    """What this volume is too small for, each with the volume that would do."""
    faults = []
    if volume < duty.min_volume - _ROUNDING_M3:
        message = Message(
            "TANK_SMALL",
            "The tank's {value:g} m³ is less than the {limit:.1f} m³ of fire, emergency and balancing "
            "volume.",
            value=round(volume, 1),
            limit=duty.min_volume,
        )
        faults.append((message, duty.min_volume))
    for title, lacking in zip(SCENARIO_TITLES.values(), duty.shortfalls(volume, hours), strict=True):
        if lacking > _ROUNDING_M3:
            message = Message(
                "TANK_RANGE",
                "In the scenario “{scenario}” the tank is {lacking:.1f} m³ too small to keep the level in "
                "its range. Enlarge its area.",
                scenario=phrase(title),
                lacking=lacking,
            )
            faults.append((message, volume + lacking))
    return faults


def check_tank_volumes(
    supply: SupplyLines,
    rules: Rules,
    demand: Floats,
    flow: Floats,
    storeys: int | None,
    log: Log,
    judged: int = -1,
) -> None:
    """`demand` and `flow` are the peak hour's. The caller sees to the tank that is `judged`."""
    network, ids = supply.network, supply.network.nodes["id"]
    fire = Fire.of(rules, storeys_served(network, storeys))
    if rules.population is None or math.isnan(fire.volume_m3 + rules["per_capita_lpd"]):
        missing = Message(
            "TANK_SMALL", "Needs the population, the water use per person and a rule set with a fire volume."
        )
        log.checks.lacks("tank_volume", missing)
        return
    served, volumes = served_flows_ls(supply, rules, demand, flow), stored_volumes(network)
    stores = (served > 0) & (np.arange(len(ids)) != judged)
    if (unknown := stores & np.isnan(volumes)).any():
        missing = Message(
            "TANK_SMALL",
            "The volume of {features} is not given. A tank needs the kind “tank”, min_lvl_m, max_lvl_m and "
            "area_m2 or vol_curve; “Size tank” fills them in.",
            features=listed(ids[unknown]),
        )
        log.checks.lacks("tank_volume", missing, int(unknown.sum()))
    if (stores & ~unknown).any() and (served > 0).sum() > 1:
        assumed = Message(
            "ASSUMED", "Each tank holds the whole fire volume, and its own share of the other volumes."
        )
        log.checks.examined("tank_volume", assumed)
    figures = planning_figures(rules)
    for tank in np.flatnonzero(stores & ~unknown).tolist():
        pumps = supply.pumps_of(tank)
        if len(uneven := pumps[np.isnan(supply.pump_start[pumps])]):
            missing = Message(
                "TANK_SMALL",
                "{feature} is filled by {features}, which {features:does|do} not run once each day. Run an "
                "extended-period simulation to see whether its volume is enough.",
                feature=ids[tank],
                features=listed(network.pipes["id"][uneven]),
            )
            log.checks.lacks("tank_volume", missing, 1)
            # No timetable needs less than the fire, the emergency and the minimum balancing volume.
            duty = TankDuty.of(served[tank], rules, np.ones(24), fire, figures, 24, 0)
            log.findings.extend(_too_small(ids[tank], duty, volumes[tank]))
            continue
        hours, start = pumping(supply, tank)
        duty = TankDuty.of(served[tank], rules, daily_pattern(rules, figures), fire, figures, hours, start)
        said = describe_duty(ids[tank], duty, volumes[tank]) if stores.sum() <= _FEW_TANKS else None
        log.checks.examined("tank_volume", said)
        log.findings.extend(_too_small(ids[tank], duty, volumes[tank]))


def _too_small(name: str, duty: TankDuty, volume: float) -> list[Finding]:
    return [
        Finding("nodes", name, "violation", message, volume, needed, CLAUSE, check="tank_volume")
        for message, needed in volume_faults(duty, volume, PROOF_HOURS)
    ]


def describe_duty(name: str, duty: TankDuty, volume: float) -> Message:
    return Message(
        "ASSUMED",
        "{feature} holds {volume:.0f} m³. With inflow for {hours:g} h per day, its {flow:.2f} L/s on the "
        "maximum day needs {fire:.0f} m³ for fires, {emergency:.0f} m³ for emergencies and {balancing:.0f} "
        "m³ for balancing.",
        feature=name,
        volume=volume,
        hours=duty.inflow_hours,
        flow=duty.average_day * duty.day_factor / 86.4,
        fire=duty.fire_volume,
        emergency=duty.emergency_volume,
        balancing=duty.balancing_volume,
    )
