"""The water that each tank receives, and that one loses to another (§1.3.2.5.2, §1.3.2.5.3)."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Floats
from ..base.messages import Message, listed
from ..network.graph import Graph
from ..standards.rules import Rules
from ..tables.outcome import Finding, Log
from .maximum_day import TankDuties, day_outflow, tank_duties
from .supply_lines import SupplyLines
from .tank_volume import CLAUSE, stored_volumes

INFLOW_ROUNDING = 5e-6


def check_tank_flows(
    supply: SupplyLines, rules: Rules, demand: Floats, peak_flow: Floats, day_flow: Floats | None, log: Log
) -> None:
    """`demand` and `peak_flow` are the peak hour's, and `day_flow` the maximum day's if it was solved."""
    duties = tank_duties(supply, rules, demand, peak_flow)
    if not rules.has("check_tank_inflow"):
        off = Message("NOT_ASKED", "The rule set does not ask for this check.")
        log.checks.lacks("tank_inflow", off)
    else:
        outflow = demand if np.isnan(rules["hour_factor"]) else day_outflow(supply, rules, demand)
        _say_what_is_unfilled(supply, outflow, peak_flow, log)
        if day_flow is not None and (duties.case == "max_day").any():
            _check_inflow(supply, rules, duties, day_flow, log)
        elif supply.intake.any():
            unknown = Message(
                "Q_LOW", "The maximum day was not solved. “Check compliance” solves it, given the population."
            )
            log.checks.lacks("tank_inflow", unknown)
    if (throttled := supply.throttled_inflows()).any():
        uneven = Message(
            "Q_LOW",
            "A pattern or a timed control changes the flow through {features} during the day. Run an "
            "extended-period simulation to see how the tanks fill.",
            features=listed(supply.network.pipes["id"][throttled]),
        )
        for check in ("tank_inflow", "tank_volume"):
            log.checks.lacks(check, uneven)
    _check_drainage(supply, rules, duties, peak_flow, log)


def _say_what_is_unfilled(supply: SupplyLines, demand: Floats, flow: Floats, log: Log) -> None:
    network, is_tank = supply.network, supply.hydraulics.is_tank
    stores = supply.shares(demand, flow, stored_volumes(network)) > 0
    gives = is_tank & (supply.needs(demand, flow) > 0)
    # A tank with a single line that leads to other tanks is their source, such as a spring's chamber.
    is_origin = np.bincount(supply.ports.source, minlength=len(is_tank)) == 1
    unfilled = (stores | (gives & ~is_origin)) & ~supply.sources_of(supply.intake)
    if unfilled.any():
        missing = Message(
            "Q_LOW",
            "No main that fills {features} is given, or its pump is stopped. Add the main and its source.",
            features=listed(network.nodes["id"][unfilled]),
        )
        log.checks.lacks("tank_inflow", missing, int(unfilled.sum()))


def _check_inflow(supply: SupplyLines, rules: Rules, duties: TankDuties, flow: Floats, log: Log) -> None:
    ids, pipes = supply.network.nodes["id"], supply.network.pipes
    assumed = Message(
        "ASSUMED",
        "On the maximum day, with the tanks at their highest level, against each one's share of the demand "
        "at the peak hour.",
    )
    log.checks.examined("tank_inflow", assumed)
    if (all_day := supply.pumps & ~pipes.has("pump_hours") & (supply.day_share == 1)).any():
        assumed = Message(
            "ASSUMED",
            "{features} {features:has|have} no pump_hours, and {features:is|are} taken to run all day.",
            features=listed(pipes["id"][all_day]),
        )
        log.checks.examined("tank_inflow", assumed)
    margins, flagged = duties.margins(flow[:, None])[:, 0], set[int]()
    for row in np.flatnonzero(duties.case == "max_day").tolist():
        tanks, needed = duties.tanks[row], duties.required[row] * 1000
        if len(tanks) > 1:
            together = Message(
                "ASSUMED",
                "{features} are filled through the same streets, and are judged together. An "
                "extended-period simulation shows how each one fills.",
                features=listed(ids[tanks]),
            )
            log.checks.examined("tank_inflow", together)
        if margins[row] < -INFLOW_ROUNDING:
            inflow = needed + margins[row] * 1000
            message = Message(
                "Q_LOW",
                "On the maximum day the supply averages {value:.2f} L/s, and {limit:.2f} L/s is needed to "
                "keep the tank full.",
                value=inflow,
                limit=needed,
            )
            log.findings.extend(
                Finding(
                    "nodes",
                    ids[tank],
                    "violation",
                    message,
                    inflow,
                    needed,
                    rules.clause("check_tank_inflow"),
                )
                for tank in tanks.tolist()
                if tank not in flagged
            )
            flagged.update(tanks.tolist())


def _check_drainage(supply: SupplyLines, rules: Rules, duties: TankDuties, flow: Floats, log: Log) -> None:
    network, ports, graph = supply.network, supply.ports, supply.network.graph
    ids, streets = network.nodes["id"], ~supply.dedicated[ports.link]
    pairs = np.unique(np.column_stack([ports.source, supply.area[ports.other]])[streets], axis=0)
    if len(np.unique(pairs[:, 1])) == len(pairs):
        apart = Message("TANK_DRAINS", "No two tanks or reservoirs are joined through the streets.")
        log.checks.not_applicable("tank_drainage", apart)
        return
    if not rules.has("check_tank_inflow"):
        log.checks.lacks("tank_drainage", Message("NOT_ASKED", "The rule set does not ask for this check."))
        return
    log.checks.examined(
        "tank_drainage", Message("ASSUMED", "At the peak hour, with every tank at its lowest level.")
    )
    margins = duties.margins(flow[:, None])[:, 0]
    refusing = {
        int(duties.tanks[row][0])
        for row in np.flatnonzero((duties.case == "peak") & (margins < -INFLOW_ROUNDING))
    }
    taken = np.bincount(ports.source, ports.inward * flow[ports.link] * streets, graph.size)
    for row in np.flatnonzero(duties.case == "peak").tolist():
        taken[duties.tanks[row]] = np.maximum(taken[duties.tanks[row]], -margins[row])
    running = supply.usable & ~supply.pumps & ~supply.dedicated & (np.abs(flow) > INFLOW_ROUNDING / 10)
    upstream = Graph(
        graph.size, np.where(flow > 0, graph.end, graph.start), np.where(flow > 0, graph.start, graph.end)
    )
    for source in np.flatnonzero(taken > INFLOW_ROUNDING).tolist():
        here = np.arange(graph.size) == source
        within = running & (here | ~network.is_source)[upstream.start]
        givers = upstream.shortest_forest(here, np.ones(len(flow)), within, within).link >= 0
        # A reservoir is meant to fill a tank.
        givers &= supply.hydraulics.is_tank if supply.hydraulics.is_tank[source] else network.is_source
        if givers.any():
            message = Message(
                "TANK_DRAINS",
                "At the peak hour it takes {value:.2f} L/s from the streets, with water from {features}. "
                "Unless it is meant to be filled that way, give its outlet a check valve (status “cv”, "
                "leading away from it).",
                value=taken[source] * 1000,
                features=listed(ids[givers]),
            )
            log.findings.append(
                Finding(
                    "nodes",
                    ids[source],
                    "violation" if source in refusing else "advice",
                    message,
                    taken[source] * 1000,
                    0,
                    CLAUSE,
                    check="tank_drainage",
                )
            )
            if source not in refusing:
                fed = Message(
                    "ASSUMED",
                    "{feature} takes water at that hour. Pumps or reservoirs feed the same streets, so this "
                    "is taken as intended.",
                    feature=ids[source],
                )
                log.checks.examined("tank_drainage", fed)
