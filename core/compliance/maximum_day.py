"""The load case of the maximum day, and the flows that tanks must receive or refuse (§1.3.2.5.2)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..base.arrays import Floats, Ints, Objects
from ..hydraulics import newton
from ..hydraulics.headloss import Friction
from ..hydraulics.steady import require_convergence
from ..standards.rules import Rules
from .supply_lines import SupplyLines


@dataclass
class MaximumDay:
    demand: Floats
    level: Floats
    """The tanks that are filled are at their highest level, where filling them is hardest."""


def day_demand(supply: SupplyLines, rules: Rules, peak_demand: Floats) -> Floats:
    """The peak over the hour factor, but no less than the mean of a demand's own pattern."""
    demands, model = supply.hydraulics.demands, supply.network.model
    means = np.array([np.mean(model.patterns.get(name) or [0.0]) for name in demands.patterns])
    patterned = np.bincount(demands.node, demands.flow * means[demands.pattern], len(peak_demand))
    # An inflow does not follow the customers' hours.
    return np.where(peak_demand < 0, peak_demand, np.maximum(peak_demand / rules["hour_factor"], patterned))


def other_outflows(
    supply: SupplyLines, rules: Rules, day: Floats, friction: Friction | None = None
) -> Floats:
    """What leaves on the maximum `day` besides that demand: at the tanks themselves, and by emitters."""
    hydraulics, nodes, model = supply.hydraulics, supply.network.nodes, supply.network.model
    flows = np.where(hydraulics.is_tank, nodes.filled("demand_ls", 0).clip(min=0), 0) / 1000
    for tank in np.flatnonzero(flows).tolist():
        factors = model.patterns.get(nodes["pattern"][tank] or model.default_pattern) or []
        usual = max(max(factors, default=1) / rules["hour_factor"], sum(factors) / max(len(factors), 1))
        flows[tank] *= usual * model.number("demand_multiplier")
    if hydraulics.system.emitter is None:
        return flows
    # Emitters run all day, and most with the tanks full.
    loading = supply.peak.changed(demand=day[:, None], level=supply.top[:, None])
    solution = newton.solve(hydraulics.system, loading, friction)
    require_convergence(hydraulics, solution)
    emitted = 0 if solution.emitted is None else np.nan_to_num(solution.emitted[:, 0]).clip(min=0)
    # What a filling main loses shows in the tank's inflow.
    fills = supply.dedicated & np.isin(supply.part, supply.part[supply.ports.link[supply.intake]])
    return np.asarray(flows + emitted * ~supply.network.graph.touched(fills))


def day_outflow(
    supply: SupplyLines, rules: Rules, peak_demand: Floats, friction: Friction | None = None
) -> Floats:
    """All that the tanks must supply on the maximum day."""
    day = day_demand(supply, rules, peak_demand)
    return day.clip(min=0) + other_outflows(supply, rules, day, friction)


def maximum_day(supply: SupplyLines, rules: Rules, peak_demand: Floats) -> MaximumDay | None:
    conveys = supply.pumps | (supply.usable & (supply.network.role == "transmission"))
    # With less demand, more water passes from one tank to another.
    exchanges = supply.hydraulics.is_tank.any() and supply.network.is_source.sum() > 1
    if np.isnan(rules["hour_factor"]) or not (conveys.any() or supply.intake.any() or exchanges):
        return None
    level = np.where(supply.sources_of(supply.intake), supply.top, supply.lowest)
    return MaximumDay(day_demand(supply, rules, peak_demand), level)


@dataclass
class TankDuties:
    """Each duty is a weighted sum of the links' flows that must reach a value in one load case. In m³/s."""

    tanks: list[Ints]
    weights: sparse.csr_matrix
    required: Floats
    case: Objects
    """`max_day` for an inflow; `peak` for a source that must not take water from a tank."""

    def __len__(self) -> int:
        return len(self.tanks)

    def margins(self, flow: Floats) -> Floats:
        """A column for each column of flows."""
        return np.asarray(self.weights @ flow - self.required[:, None])

    def describe(self, row: int) -> tuple[str, int]:
        """The flag code and the node."""
        return "Q_LOW" if self.case[row] == "max_day" else "TANK_DRAINS", int(self.tanks[row][0])


_Duty = tuple[Ints, Ints, Floats, float, str]


def tank_duties(
    supply: SupplyLines,
    rules: Rules,
    peak_demand: Floats,
    peak_flow: Floats,
    friction: Friction | None = None,
) -> TankDuties:
    duties: list[_Duty] = []
    if rules.has("check_tank_inflow"):
        if not np.isnan(rules["hour_factor"]):
            duties += _inflows(
                supply, supply.needs(day_outflow(supply, rules, peak_demand, friction), peak_flow)
            )
        duties += _refusals(supply)
    weights = sparse.lil_matrix((len(duties), len(peak_flow)))
    for row, (_, links, values, *_rest) in enumerate(duties):
        weights[row, links] = values
    required, case = (
        np.array([duty[3] for duty in duties]),
        np.array([duty[4] for duty in duties], dtype=object),
    )
    return TankDuties([duty[0] for duty in duties], weights.tocsr(), required, case)


def _inflows(supply: SupplyLines, needs: Floats) -> list[_Duty]:
    ports, duties = supply.ports, []
    floating, reached = supply.sources_of(supply.floats), supply.can_be_filled()
    passes_on = np.isin(supply.area, supply.giver)
    for tank in np.flatnonzero(
        supply.sources_of(supply.intake) & (~floating | passes_on | ~reached)
    ).tolist():
        own = supply.intake & (ports.source == tank)
        links = ports.link[own]
        # A floating tank's pumping hours count in the duty of its area.
        hours = [supply.day_share[supply.part == part].min() for part in supply.part[links]]
        weights = ports.inward[own] * (1 if floating[tank] else np.array(hours))
        duties.append((np.array([tank]), links, weights, float(needs[tank]), "max_day"))
    for area in np.unique(supply.area[ports.other[supply.floats]]).tolist():
        on_it = supply.floats & (supply.area[ports.other] == area)
        links, nodes = supply.feeds[supply.taker == area], supply.area == area
        if len(links) and not supply.injects[nodes].any():
            weights = (supply.way * supply.day_share)[links]
            duties.append((np.unique(ports.source[on_it]), links, weights, float(needs[nodes][0]), "max_day"))
        else:  # What flows in at a node passes no link, but shows in what the tanks gain.
            tanks = np.unique(ports.source[on_it])
            duties.append(
                (tanks, ports.link[on_it], ports.inward[on_it], float(needs[tanks].sum()), "max_day")
            )
    return duties


def _refusals(supply: SupplyLines) -> list[_Duty]:
    """Where tanks alone feed an area, whatever another source takes from it comes out of them."""
    ports, is_tank, duties = supply.ports, supply.hydraulics.is_tank, []
    area, outlet = supply.area[ports.other], ~supply.intake & ~supply.dedicated[ports.link]
    lifted = np.append(supply.taker[supply.pumps[supply.feeds]], supply.area[supply.injects])
    at_risk = outlet & supply.may_enter & ~np.isin(area, lifted)
    for source, place in np.unique(np.column_stack([ports.source, area])[at_risk], axis=0).tolist():
        here = outlet & (area == place)
        own, others = here & (ports.source == source), ports.source[here & (ports.source != source)]
        if len(others) and is_tank[others].all():
            duties.append((np.array([source]), ports.link[own], -ports.inward[own], 0.0, "peak"))
    return duties
