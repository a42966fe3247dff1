"""The bill of quantities of sewers and their manholes."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Floats
from ..base.messages import Message
from ..costing.bill import Bill, Item, Runs, TrenchOptions, summed, take_off
from ..standards.rules import Rules
from ..tables.table import Table
from .cover import ground_along
from .criteria import Criteria
from .network import SewerNetwork, lowest_inverts


def sewer_bill(
    network: SewerNetwork,
    criteria: Criteria,
    drops: Floats,
    rules: Rules,
    trench: TrenchOptions | None = None,
    inlets: Table | None = None,
) -> Bill:
    sewers, ground = network.sewers, ground_along(network)
    wall = network.bore_m * criteria["wall_allowance"]
    invert: Floats = (
        sewers["inv_from_m"][ground.sewer] - (network.slope * sewers["length_m"])[ground.sewer] * ground.share
    )
    depth = ground.level - invert + wall[ground.sewer]
    step = np.flatnonzero((np.diff(ground.sewer) == 0) & (sewers["regime"] != "virtual")[ground.sewer[:-1]])
    row = ground.sewer[step]
    runs = Runs(
        np.diff(ground.share)[step] * sewers["length_m"][row],
        (network.bore_m + 2 * wall)[row] * 1000,
        (depth[step] + depth[step + 1]) / 2,
        sewers["material"][row],
        np.where(sewers.has("dn_mm"), sewers["dn_mm"], sewers["inner_mm"])[row],
        work="sewer",
    )
    remark = Message(
        "SEWER_TRENCH",
        "Sewers are measured between the centres of manholes, with a wall of {share:.0%} of the inside "
        "diameter. Manholes are listed by inside diameter and depth; their own pits are not measured.",
        share=criteria["wall_allowance"],
    )
    return take_off(runs, rules, trench) + Bill(
        summed(_structures(network, criteria, drops, inlets)), [remark]
    )


def _structures(network: SewerNetwork, criteria: Criteria, drops: Floats, inlets: Table | None) -> list[Item]:
    sewers, manholes, graph = network.sewers, network.manholes, network.graph
    widest = graph.greatest_around(np.fmax(sewers["dn_mm"], sewers["inner_mm"]), np.nan)
    size = criteria.banded("manhole_mm", widest)
    depth = np.ceil((manholes["ground_m"] - lowest_inverts(network)).round(2))
    items = [
        Item(
            "manhole",
            1,
            dn_mm=size[row],
            detail=f"{depth[row] - 1:g}–{depth[row]:g} m" if depth[row] > 0 else "",
        )
        for row in np.flatnonzero(~network.is_outfall & (graph.degree() > 0))
    ]
    items += [
        Item("drop", float((drops > 0).sum())),
        Item("pump_station", float((manholes["pump"] == 1).sum())),
        Item("outfall", float(network.is_outfall.sum())),
    ]
    if inlets is not None:
        items.append(Item("inlet", inlets.size))
        items.append(
            Item("inlet_pipe", float(inlets.columns["length_m"].sum()), dn_mm=criteria["inlet_pipe_mm"])
        )
    return items
