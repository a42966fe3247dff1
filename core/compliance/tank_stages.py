"""Whether each tank is filled from the construction stage in which it serves (§1.3.2.5.2)."""

from __future__ import annotations

import numpy as np

from ..base.messages import Message, listed
from ..tables.outcome import Finding, Log
from .load_cases import LoadCases
from .supply_lines import SupplyLines


def check_filling_stages(cases: LoadCases, log: Log) -> None:
    final, network, graph = cases.supply, cases.network, cases.system.graph
    if not cases.rules.has("check_tank_inflow") or not final.intake.any():
        return
    told, clause = np.zeros(graph.size, dtype=bool), cases.rules.clause("check_tank_inflow")
    for number in cases.of_kind("stage").tolist():
        case, built, demand = cases.cases[number], cases.usable.copy(), cases.peak.demand[:, 0].copy()
        if case.fires or case.closed is None or case.cut_off is None:
            continue
        dry = np.isin(np.arange(graph.size), case.cut_off)
        built[case.closed], demand[dry] = False, 0
        built &= ~dry[graph.start] & ~dry[graph.end]
        supply = SupplyLines(cases.hydraulics, cases.peak, built)
        serves = supply.needs(demand, cases.peak_solution.flow[:, 0]) > 0
        for tank in np.flatnonzero(serves & final.sources_of(final.intake) & ~told).tolist():
            name, own = network.nodes["id"][tank], final.intake & (final.ports.source == tank)
            if not supply.sources_of(supply.intake)[tank]:
                message = Message(
                    "Q_LOW",
                    "It serves customers in {case}, but the main that fills it belongs to a later stage.",
                    case=cases.describe(number),
                )
                log.findings.append(Finding("nodes", name, "violation", message, clause=clause))
                told[tank] = True
                continue
            later = np.isin(final.part, final.part[final.ports.link[own]]) & cases.usable & ~built
            if later.any():
                message = Message(
                    "Q_LOW",
                    "The inflow of {feature} counts on {features}, not yet built in {case}. Run “Check "
                    "compliance” on that stage alone.",
                    feature=name,
                    features=listed(network.pipes["id"][later]),
                    case=cases.describe(number),
                )
                log.checks.lacks("tank_inflow", message, 1)
