"""What it costs to make each street a main, in metres of an ordinary one.

That is the step from a secondary's minimum size to a main's, which decides most pipes of a town. The
constants were fitted to networks sized for all load cases.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Bools, Floats
from ..compliance.limits import fire_flows_ls, min_diameters
from ..compliance.load_cases import CaseOptions
from ..corridor.typical_sections import WIDTH
from ..network.network import Network
from ..standards.rules import Rules
from ..tables.outcome import Log
from ..tables.reading import read_features
from ..tables.schema import Schema
from .flows import EvenNetwork

_WIDTH_POWER, _DEMAND_POWER, _MAX_PREFERENCE = 0.5, 0.2, 1.6
_USUAL_MAIN_MM, _USUAL_SECONDARY_MM, _USUAL_VELOCITY_MS = 100.0, 80.0, 2.0
_STEP_BY_LOAD = (0.5, 1.0), (1.0, 0.3)
"""A secondary near its maximum velocity is enlarged anyway, so less of the step to a main is left to pay."""
_LAID_STEP = 0.2
_TRANSIT_WORTH, _MAX_TRANSIT_WORTH = 0.5, 0.25


@dataclass
class Prices:
    main: Floats
    too_small: Bools
    """Pipes that keep their diameter, which is below a main's minimum."""
    ringed_worth: Floats
    """What it saves to have the street within the loops. The mains alone must carry what the streets would,
    and where that is much, mains that go round the area have to be larger."""


def find_prices(network: Network, rules: Rules, streets: Bools, cases: CaseOptions) -> Prices:
    pipes, nodes = network.pipes, network.nodes
    main_mm, secondary_mm = (
        np.nan_to_num(min_diameters(network, rules, cases.storeys, np.full(len(pipes), secondary)).value)
        for secondary in (False, True)
    )
    demand = (nodes.filled("alloc_ls", 0) + nodes.filled("demand_ls", 0)).clip(min=0)
    even = EvenNetwork(network)
    peak, fire = even.flows(demand), np.nan_to_num(fire_flows_ls(network, rules, cases.storeys))
    fires = rules.get("fires", 1) if cases.fire and fire.any() else 0
    along, against = even.fire_shares(fires, rules["fire_separation_m"])
    worst = np.maximum(fire[streets].min() * along + peak, fire[streets].min() * against - peak)

    velocity = rules.get("max_velocity_ms", _USUAL_VELOCITY_MS)
    load = worst / (velocity * _section(secondary_mm, _USUAL_SECONDARY_MM))
    kept = network.is_pipe & (pipes["fixed"] == 1)
    step = np.where(kept, _LAID_STEP, np.interp(load, *_STEP_BY_LOAD))
    transit = _TRANSIT_WORTH * np.abs(peak) / _section(main_mm, _USUAL_MAIN_MM)
    return Prices(
        pipes["length_m"] * step / _preference(network, streets, demand),
        kept & (np.where(pipes.has("dn_mm"), pipes["dn_mm"], pipes["inner_mm"]) < main_mm),
        pipes["length_m"] * np.minimum(transit, _MAX_TRANSIT_WORTH),
    )


def _section(size_mm: Floats, otherwise_mm: float) -> Floats:
    """In L/s for each m/s."""
    return np.pi / 4000 * np.where(size_mm > 0, size_mm, otherwise_mm) ** 2


def _preference(network: Network, streets: Bools, demand: Floats) -> Floats:
    """Above 1 for a street that is wider or more populous than the town's usual one (§1.3.2.5.1.1)."""
    pipes, graph = network.pipes, network.graph
    width = read_features(pipes.table, Schema("pipes", [WIDTH]), Log())["width_m"]
    ends = np.append(graph.start, graph.end)
    frontage = np.bincount(ends, np.tile(pipes["length_m"] * streets, 2), graph.size)
    per_metre = (demand / np.maximum(frontage, 1e-9))[ends].reshape(2, -1).mean(axis=0)

    def relative(values: Floats) -> Floats:
        known = streets & (values > 0)
        return (
            np.nan_to_num(values / np.median(values[known]), nan=1) if known.any() else np.ones(len(values))
        )

    liking = relative(width) ** _WIDTH_POWER * relative(per_metre) ** _DEMAND_POWER
    return np.asarray(liking.clip(1 / _MAX_PREFERENCE, _MAX_PREFERENCE))
