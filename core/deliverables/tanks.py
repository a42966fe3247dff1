"""The report's section on the tanks: each one's volume, and its proof over time."""

from __future__ import annotations

import math
from functools import partial

import numpy as np

from ..base.messages import Message
from ..base.messages import translatable as _
from ..compliance.load_cases import LoadCases
from ..compliance.tank_duty import PROOF_HOURS, TankDuty
from ..compliance.tank_volume import pumping, served_flows_ls, stored_volumes, storeys_served
from ..demand.patterns import daily_pattern
from ..demand.water_demand import Fire
from ..hydraulics.prepare import Hydraulics
from ..render.document import Part, Plot, Section
from ..render.job_report import table_part
from ..render.tables import Values, table_of
from ..standards.supply import planning_figures
from ..supply.tanks.size_tank import draw_scenarios
from ..tables.table import Table
from .verified_results import Results

_MAX_PLOTS = 6
_OF_A_SITE = {
    "rank": 0,
    "ground_m": 2,
    "min_lvl_m": 2,
    "max_lvl_m": 2,
    "trunk_m": 0,
    "cost": 0,
    "reason": None,
}


def tank_sections(results: Results, hydraulics: Hydraulics, sites: Table | None = None) -> list[Section]:
    """None if no tank's volume is known. The table of checks judges them."""
    network, volumes = results.network, stored_volumes(results.network)
    duties = _duties(results, hydraulics) if (volumes > 0).any() else {}
    if not duties:
        return []
    nodes, rows, each = network.nodes, np.array(list(duties)), list(duties.values())
    depths = nodes["max_lvl_m"] - nodes["min_lvl_m"]
    columns: list[Values] = [
        (_("Node"), None, nodes["id"][rows]),
        (_("Lowest water level (m)"), 2, nodes["min_lvl_m"][rows]),
        (_("Highest water level (m)"), 2, nodes["max_lvl_m"][rows]),
        (_("Maximum day (L/s)"), 2, [duty.average_day * duty.day_factor / 86.4 for duty in each]),
        (_("Hours of inflow per day"), None, [duty.inflow_hours for duty in each]),
        (_("Fire volume (m³)"), 1, [duty.fire_volume for duty in each]),
        (_("Emergency volume (m³)"), 1, [duty.emergency_volume for duty in each]),
        (_("Balancing volume (m³)"), 1, [duty.balancing_volume for duty in each]),
        (_("Minimum required volume (m³)"), 1, [_required(duty) for duty in each]),
        (_("Tank volume (m³)"), 1, volumes[rows]),
    ]
    note = Message(
        "REPORT",
        "The required volume is the sum of the three volumes, or more if a scenario of {hours:g} h needs it "
        "(§1.3.2.5.3). Starting full with the minimum demand, a tank must keep its reserves. Starting at the "
        "critical level with the peak hour and all the fires, it must not empty.",
        hours=PROOF_HOURS,
    )
    parts: list[Part] = [table_of(Message("TITLE", "Tank volumes"), columns, np.arange(len(rows)), note)]
    if sites is not None:
        parts.insert(0, table_part(_("Tank sites"), sites, _OF_A_SITE))
    for row, duty in list(duties.items())[:_MAX_PLOTS]:
        volume, depth = float(volumes[row]), float(depths[row])
        scenarios = {
            "full": duty.quiet_days(volume, PROOF_HOURS),
            "fire": duty.fire_at_the_peak(volume, PROOF_HOURS),
        }
        reserves = duty.fire_volume + duty.emergency_volume
        title = Message("TITLE", "The two scenarios of {feature}", feature=nodes["id"][row])
        parts.append(Plot(title, partial(draw_scenarios, scenarios, volume / depth, depth, reserves)))
    return [Section(Message("TITLE", "Tanks"), parts)]


def _required(duty: TankDuty) -> float:
    return duty.min_volume + max(0, *duty.shortfalls(duty.min_volume, PROOF_HOURS))


def _duties(results: Results, hydraulics: Hydraulics) -> dict[int, TankDuty]:
    network, rules = results.network, results.rules
    fire = Fire.of(rules, storeys_served(network, results.options.storeys))
    if rules.population is None or math.isnan(fire.volume_m3 + rules["per_capita_lpd"]):
        return {}
    if not results.is_current or not network.pipes.has("inner_mm")[network.is_pipe].all():
        return {}
    cases, figures = LoadCases(hydraulics, rules), planning_figures(rules)
    served = served_flows_ls(cases.supply, rules, cases.peak.demand[:, 0], cases.peak_solution.flow[:, 0])
    pattern = daily_pattern(rules, figures)
    return {
        tank: TankDuty.of(served[tank], rules, pattern, fire, figures, *pumping(cases.supply, tank))
        for tank in np.flatnonzero((served > 0) & (stored_volumes(network) > 0)).tolist()
    }
