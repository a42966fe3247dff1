"""The job that sizes a service tank, sets its levels and proves them."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from ...base.messages import Message, SebekeError, Translate, listed, phrase
from ...base.messages import translatable as _
from ...compliance.envelope import Survey
from ...compliance.full_check import load_for_check, review
from ...compliance.high_pressure import street_pressures
from ...compliance.limits import PRESSURE_ROUNDING_M, find_limits, max_pressure_along
from ...compliance.load_cases import CaseOptions, LoadCases
from ...compliance.tank_duty import PROOF_HOURS, StorageSeries, TankDuty
from ...compliance.tank_volume import (
    CLAUSE,
    SCENARIO_TITLES,
    describe_duty,
    pumping,
    served_flows_ls,
    storeys_served,
    volume_faults,
)
from ...demand.allocation import design_flow_ls
from ...demand.patterns import daily_pattern
from ...demand.water_demand import Fire
from ...hydraulics.prepare import Hydraulics, prepare
from ...hydraulics.timetable import PUMP_START
from ...network.inputs import Inputs
from ...network.network import Network
from ...network.results import summarise_findings
from ...render import job_report as report
from ...render.document import Notice, Part, Plot
from ...render.plots import BLUE, GREY, ORANGE, RED
from ...standards.overrides import Figures
from ...standards.register import CHECKS
from ...standards.rules import Rules
from ...standards.verdict import give_verdict
from ...tables.outcome import Finding, Log, Outcome, Severity
from ...tables.schema import Field, Schema
from ...tables.table import Table
from .levels import drop_for, put_range

SCENARIOS = Schema(
    "scenarios",
    [],
    [
        Field("scenario", _("Scenario"), "text"),
        Field("hour", _("Hours from the start")),
        Field("volume_m3", _("Water stored (m³)")),
        Field("depth_m", _("Water above the lowest level (m)")),
        Field("level_m", _("Water level (m)")),
    ],
)
RESULTS = {
    "FIRE_VOLUME": _("Fire volume (m³)"),
    "EMERGENCY_VOLUME": _("Emergency volume (m³)"),
    "BALANCING_VOLUME": _("Balancing volume (m³)"),
    "REQUIRED_VOLUME": _("Minimum required volume (m³)"),
    "TANK_VOLUME": _("Tank volume (m³)"),
    "AREA": _("Tank area (m²)"),
    "INFLOW_RATE": _("Inflow (L/s)"),
    "CRITICAL_DEPTH": _("Critical depth (m)"),
    "LOWEST_DEPTH": _("Lowest depth in the fire scenario (m)"),
    "MIN_LEVEL": _("Lowest water level (m)"),
    "MAX_LEVEL": _("Highest water level (m)"),
    "ALLOWED_MIN_LEVEL": _("Lowest water level allowed (m)"),
    "ALLOWED_MAX_LEVEL": _("Highest water level allowed (m)"),
}
_CHECKS = dict.fromkeys(CHECKS["tank_level"].codes, "tank_level")


@dataclass
class TankOptions:
    pump_hours: float = 24
    pump_start: float = PUMP_START
    inflow: float | None = None
    depth: float | None = None
    hours: float = PROOF_HOURS
    volume: float | None = None
    """An existing or chosen volume, to be checked instead of sized."""
    floor: float | None = None
    lowest_ground: float | None = None
    highest_ground: float | None = None
    tank: str = ""
    pattern: str = ""
    storeys: int | None = None


def size_tank(
    inputs: Inputs | None, rules: Rules, figures: Figures, log: Log, options: TankOptions
) -> Outcome:
    max_day_ls = design_flow_ls(rules) / rules["hour_factor"]
    log.stop_on_problems()
    hydraulics = None if inputs is None else load_for_check(inputs, rules, log.part(0, 0.2))
    row, name, fire = -1, "", Fire.of(rules, options.storeys)
    if hydraulics is not None:
        row = _find_tank(hydraulics, options.tank)
        name = hydraulics.network.nodes["id"][row]
        fire = Fire.of(rules, storeys_served(hydraulics.network, options.storeys))
        max_day_ls, options = _as_in_network(hydraulics.network, row, rules, max_day_ls, options, log)
    duty, depth = _duty(max_day_ls, fire, rules, figures, options), options.depth or figures["tank_depth_m"]
    if hydraulics is not None:
        floor, depth = _range_in(hydraulics.network, row, depth, rules, options)
    volume = options.volume or duty.proved_volume(options.hours)
    scenarios = {
        "full": duty.quiet_days(volume, options.hours),
        "fire": duty.fire_at_the_peak(volume, options.hours),
    }
    holds = _judge_volume(duty, volume, options.hours, name, log)
    area = volume / depth
    if hydraulics is None:
        outcome, (floor, allowed) = Outcome(), _levels_from_ground(rules, figures, depth, options, log)
        summarise_findings(log, outcome)
        give_verdict(outcome, [CHECKS["tank_volume"], CHECKS["tank_level"]], log, rules)
    else:
        _put_tank(hydraulics.network, row, floor, depth, area)
        outcome, allowed = _check_network(hydraulics.network, row, rules, options, log.part(0.2, 1))

    least = duty.min_volume
    numbers = {
        "fire_volume": duty.fire.volume_m3,
        "emergency_volume": duty.emergency_volume,
        "balancing_volume": duty.balancing_volume,
        "required_volume": least + max(0, *duty.shortfalls(least, options.hours)),
        "tank_volume": volume,
        "area": area,
        "inflow_rate": duty.inflow / 3.6,
        "critical_depth": scenarios["fire"].stored[0] / area,
        "lowest_depth": scenarios["fire"].stored.min() / area,
        "min_level": floor,
        "max_level": floor + depth,
        "allowed_min_level": allowed[0],
        "allowed_max_level": allowed[1],
    }
    outcome.values |= {key: float(value) if math.isfinite(value) else None for key, value in numbers.items()}
    outcome.values |= {"proved": holds, "feasible": log.all_passed}
    rows = [
        (key, hour, stored, stored / area, floor + stored / area)
        for key, series in scenarios.items()
        for hour, stored in dict(zip(series.hours.tolist(), series.stored.tolist(), strict=True)).items()
    ]
    outcome.tables["scenarios"] = Table.of_rows("scenarios", list(SCENARIOS.results), rows, schema=SCENARIOS)
    _add_report(outcome, duty, scenarios, depth, options, log)
    return outcome


def _as_in_network(
    network: Network, row: int, rules: Rules, town_ls: float, options: TankOptions, log: Log
) -> tuple[float, TankOptions]:
    """The maximum day that this tank serves, and the options with its pumps' hours. Hours that were entered
    are written to the pumps, so that a later check agrees.
    """
    network.nodes.put("kind", "tank", np.array([row]))
    cases = LoadCases(prepare(network, Log()), rules)
    pumps, (hours, start) = cases.supply.pumps_of(row), pumping(cases.supply, row)
    if (options.pump_hours, options.pump_start) == (24, PUMP_START):
        options = replace(options, pump_hours=hours, pump_start=start)
    elif len(pumps):
        network.pipes.put("pump_hours", options.pump_hours, pumps)
        network.pipes.put("pump_start", options.pump_start, pumps)
    served = served_flows_ls(cases.supply, rules, cases.peak.demand[:, 0], cases.peak_solution.flow[:, 0])[
        row
    ]
    values = {"served": served, "town": town_ls}
    if served > 1.01 * town_ls:
        log.warnings.append(
            Message(
                "DEMAND_MORE",
                "The tank is sized for its nodes' maximum day of {served:.2f} L/s, which is more than the "
                "population's {town:.2f} L/s.",
                **values,
            )
        )
    elif 0 < served < 0.99 * town_ls:
        log.notes.append(
            Message(
                "TANK",
                "The tank is sized for its own share of the maximum day: {served:.2f} of {town:.2f} L/s.",
                **values,
            )
        )
    return float(served) or town_ls, options


def _duty(max_day_ls: float, fire: Fire, rules: Rules, figures: Figures, options: TankOptions) -> TankDuty:
    needed = max_day_ls * 24 / options.pump_hours
    if options.inflow is not None and options.inflow < needed - 0.005:
        raise SebekeError(
            Message(
                "INFLOW_LOW",
                "{inflow:g} L/s for {hours:g} h per day cannot meet the maximum-day demand, so any tank "
                "would run dry. Supply {needed:.2f} L/s, or pump for longer.",
                inflow=options.inflow,
                hours=options.pump_hours,
                needed=needed,
            )
        )
    pattern = daily_pattern(rules, figures, options.pattern)
    return TankDuty.of(
        max_day_ls, rules, pattern, fire, figures, options.pump_hours, options.pump_start, options.inflow
    )


def _say(
    log: Log,
    name: str,
    severity: Severity,
    message: Message,
    value: float = math.nan,
    limit: float = math.nan,
) -> None:
    check = _CHECKS.get(message.code, "tank_volume")
    log.findings.append(
        Finding("nodes" if name else "", name, severity, message, value, limit, CLAUSE, check=check)
    )
    log.warnings.append(message)


def _judge_volume(duty: TankDuty, volume: float, hours: float, name: str, log: Log) -> bool:
    faults = volume_faults(duty, volume, hours)
    log.checks.examined("tank_volume", describe_duty(name, duty, volume) if name else None)
    for message, needed in faults:
        _say(log, name, "violation", message, volume, needed)
    if duty.swing < duty.figures["least_level_swing"] * volume and volume > duty.proved_volume(hours):
        message = Message(
            "TANK_LARGE",
            "The level hardly moves, so the water will age. {volume:g} m³ would be enough.",
            volume=duty.proved_volume(hours),
        )
        _say(log, name, "advice", message, volume)
    if math.isnan(duty.fire.volume_m3):
        _say(
            log,
            name,
            "unchecked",
            Message(
                "NO_FIRE",
                "The rule set has no fire case, so no fire volume is stored and no fire flow is applied.",
            ),
        )
    return not faults


def _judge_levels(floor: float, depth: float, allowed: tuple[float, float], name: str, log: Log) -> None:
    low, high = allowed
    log.checks.examined("tank_level")
    if high - low < depth - PRESSURE_ROUNDING_M:
        message = Message(
            "ZONES_REQUIRED",
            "No level suits this tank: the water must stay above {low:.2f} m for the highest customers and "
            "below {high:.2f} m for the lowest, and is {depth:g} m deep. Run Pressure zones.",
            low=low,
            high=high,
            depth=depth,
        )
    elif floor < low - PRESSURE_ROUNDING_M or floor + depth > high + PRESSURE_ROUNDING_M:
        message = Message(
            "TANK_LEVEL",
            "The lowest water level is {floor:.2f} m, and the pressure limits need it between {low:.2f} and "
            "{high:.2f} m.",
            floor=floor,
            low=low,
            high=high - depth,
        )
    else:
        return
    _say(log, name, "violation", message, floor)


def _levels_from_ground(
    rules: Rules, figures: Figures, depth: float, options: TankOptions, log: Log
) -> tuple[float, tuple[float, float]]:
    top, bottom, floor = (
        math.nan if value is None else value
        for value in (options.highest_ground, options.lowest_ground, options.floor)
    )
    if bottom > top:
        raise SebekeError(
            Message("BAD_VALUE", "The lowest ground level is above the highest. Swap the two values.")
        )
    allowed = (
        top - rules["cover_m"] + rules["min_pressure_m"] + figures["zone_loss_m"],
        bottom - rules["cover_m"] + rules["max_pressure_m"],
    )
    floor = allowed[0] if math.isnan(floor) else floor
    _judge_levels(floor, depth, allowed, "", log)
    if math.isnan(sum(allowed)):
        message = Message(
            "TANK_LEVEL",
            "The levels are not checked. Give the network, or the town's lowest and highest ground.",
        )
        _say(log, "", "unchecked", message)
    return floor, allowed


def _find_tank(hydraulics: Hydraulics, name: str) -> int:
    network = hydraulics.network
    ids, tanks = network.nodes["id"], hydraulics.is_tank
    found = np.flatnonzero(
        network.is_source & (ids == name) if name else tanks if tanks.any() else network.is_source
    )
    if len(found) != 1:
        raise SebekeError(
            Message(
                "WHICH_TANK",
                "Enter the id of the tank: one of {features}.",
                features=listed(ids[network.is_source]),
            )
        )
    return int(found[0])


def _range_in(
    network: Network, row: int, depth: float, rules: Rules, options: TankOptions
) -> tuple[float, float]:
    """The lowest level and the depth. The network was designed for its tank's levels, so those that it has
    stay unless others are entered.
    """
    level, low, high = (float(network.nodes[name][row]) for name in ("level_m", "min_lvl_m", "max_lvl_m"))
    if options.depth is None and high > low:
        depth = high - low
    if options.floor is not None:
        return options.floor, depth
    if not math.isnan(low):
        return min(low, level), depth
    if high >= level:
        return min(high - depth, level), max(depth, high - level)
    return level - drop_for(network, row, depth, rules), depth


def _put_tank(network: Network, row: int, floor: float, depth: float, area: float) -> None:
    nodes, rows = network.nodes, np.array([row])
    keeps_range = np.allclose([nodes["min_lvl_m"][row], nodes["max_lvl_m"][row]], [floor, floor + depth], 0)
    nodes.put("vol_curve", "", rows)
    if not abs(nodes["area_m2"][row] - area) < 1e-3:
        nodes.put("area_m2", area, rows)
    if not keeps_range:
        put_range(network, row, floor, floor + depth)
        nodes.put("level_m", nodes["max_lvl_m"][row], rows)


def _check_network(
    network: Network, row: int, rules: Rules, options: TankOptions, log: Log
) -> tuple[Outcome, tuple[float, float]]:
    """Check every load case with the new levels. Where heads follow the tank alone, they give its range."""
    hydraulics, wanted = prepare(network, Log()), CaseOptions(storeys=options.storeys)
    cases, limits = LoadCases(hydraulics, rules), find_limits(hydraulics, rules, options.storeys)
    cases.add_all(wanted)
    survey = Survey(cases, limits).run(log.progress)
    checked, nodes = review(survey, log, wanted, row), network.nodes
    floor, top = nodes["min_lvl_m"][row], nodes["max_lvl_m"][row]
    allowed = (math.nan, math.nan)
    if network.is_source.sum() == 1 and network.is_pipe.all() and not survey.unsolved.any():
        with np.errstate(invalid="ignore"):
            spare = survey.pressure.value - limits.min_pressure.value
        inside = street_pressures(network, cases.profile, checked.nodes["static_m"] + nodes["elev_m"])
        room = np.append(
            limits.max_pressure.value - checked.nodes["static_m"],
            max_pressure_along(network, limits).value - inside.value,
        )
        allowed = (floor - np.nanmin(spare, initial=np.inf), top + np.nanmin(room, initial=np.inf))
        _judge_levels(floor, top - floor, allowed, nodes["id"][row], log)
    return checked.outcome(log), allowed


def _add_report(
    outcome: Outcome,
    duty: TankDuty,
    scenarios: dict[str, StorageSeries],
    depth: float,
    options: TankOptions,
    log: Log,
) -> None:
    values = outcome.values
    area = float(values["area"] or 0)
    answer = Message(
        "TANK",
        "A tank of {volume:g} m³, {area:.1f} m² by {depth:g} m, fed with {inflow:.2f} L/s for {hours:g} h "
        "per day.",
        volume=values["tank_volume"],
        area=area,
        depth=depth,
        inflow=values["inflow_rate"],
        hours=options.pump_hours,
    )
    method = Message(
        "TANK",
        "Each scenario runs {hours:g} h (§1.3.2.5.3). Starting full with {share:g} × the average day, the "
        "tank must keep its reserves; {stopped:.0f} m³ of inflow must be stopped by a float valve or the "
        "pump's control. Starting at the critical level, the lowest of an ordinary maximum day, with the "
        "peak hour and all the fires, it must not empty.",
        hours=options.hours,
        share=duty.figures["least_day_factor"],
        stopped=scenarios["full"].turned_away,
    )
    log.notes.append(answer)
    draw = partial(draw_scenarios, scenarios, area, depth, duty.fire_volume + duty.emergency_volume)
    parts: list[Part] = [
        answer,
        report.values_part(RESULTS, values),
        method,
        Plot(phrase(_("The two scenarios")), draw),
    ]
    if values["proved"]:
        verdict = phrase(_("The volume is sufficient in both scenarios."))
        log.notes.append(verdict)
        parts.append(Notice(verdict, "pass"))
    report.add_report(outcome, _("Service tank"), parts, log, draw)


def draw_scenarios(
    scenarios: dict[str, StorageSeries], area: float, depth: float, reserves: float, translate: Translate
) -> Any:
    axes = report.new_axes(translate, _("Hours from the start"), _("Water above the lowest level (m)"))
    for (key, series), colour in zip(scenarios.items(), (BLUE, ORANGE), strict=True):
        axes.plot(
            series.hours, series.stored / area, color=colour, zorder=3, label=translate(SCENARIO_TITLES[key])
        )
    axes.axhspan(
        0, reserves / area, color=GREY, alpha=0.15, lw=0, label=translate(_("Fire and emergency reserves"))
    )
    axes.axhline(depth, color=GREY, linestyle=":")
    axes.axhline(0, color=RED, linewidth=1)
    report.mark_hours(axes, float(scenarios["full"].hours[-1]))
    return report.with_legend(axes)
