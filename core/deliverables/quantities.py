"""The quantities of a water network and of a sewer network, from their layers."""

from __future__ import annotations

import math

import numpy as np

from ..base.arrays import Bools
from ..base.messages import Message, SebekeError, Translate
from ..base.messages import translatable as _
from ..corridor.chainage import Spans
from ..corridor.utilities import Conduits, first_known, network_conduits
from ..costing.bill import Bill, Item, Runs, TrenchOptions, summed, take_off
from ..costing.indicative import PipeKind
from ..costing.prices import priced
from ..fittings.bends_tees import find_joints
from ..network.assemble import assemble
from ..network.fields import FITTING_KINDS
from ..network.inputs import Inputs
from ..network.network import Network
from ..network.terrain import Terrain
from ..render.html import report_file
from ..sewer.criteria import criteria_with
from ..sewer.network import SewerInputs, SewerNetwork, read_sewers
from ..sewer.quantities import sewer_bill
from ..standards.materials import find_material
from ..standards.rules import Rules
from ..supply.works import supply_items
from ..tables.features import Features
from ..tables.outcome import Log, Outcome
from ..tables.reading import read_features
from ..tables.schema import Field, Schema
from ..tables.table import Table

_PAVING = Field(
    "paving",
    _("Paving"),
    "text",
    aliases="kaplama kaplama_cinsi",
    choices={
        "asphalt": "asfalt",
        "asphalt_concrete": "betonasfalt topeka",
        "setts": "cobbles pavers parke kilitparke adikaldirim",
        "screed": "mosaic mastic sap mozaik mastik",
        "slabs": "concrete beton betonplak karosimon",
        "none": "unpaved earth gravel toprak stabilize yok",
    },
)
_RUN_M = 2.0


def quantities(
    water: Inputs | None,
    sewers: SewerInputs | None,
    rules: Rules,
    log: Log,
    options: TrenchOptions,
    prices: Table | None = None,
    translate: Translate = str,
) -> Outcome:
    return bill_outcome(whole_bill(water, sewers, rules, log, options, prices), log, translate)


def whole_bill(
    water: Inputs | None,
    sewers: SewerInputs | None,
    rules: Rules,
    log: Log,
    options: TrenchOptions,
    prices: Table | None,
) -> Bill:
    if water is None and sewers is None:
        raise SebekeError(nothing_given())
    bill = Bill([], [])
    # The sewers are read first, since building the water network refuses a field mapping not yet used.
    if sewers is not None:
        bill += _sewer_bill(read_sewers(sewers, log.part(0, 0.4)), rules, log, options)
    if water is not None:
        network = assemble(water, rules, log.part(0.4, 0.8), uses_roles=False)
        bill = priced_bill(network, water.terrain, rules, log, options, prices, bill)
    elif prices is not None:
        bill = priced(bill, prices, log)
    return bill


def bill_outcome(bill: Bill, log: Log, translate: Translate) -> Outcome:
    for remark in bill.remarks:
        (log.warnings if remark.code in ("NO_PRICE", "NO_TRENCH", "USUAL_DEPTH") else log.notes).append(
            remark
        )
    return Outcome(
        {"quantities": bill.table(translate)},
        {"cost": None if math.isnan(bill.cost) else bill.cost, "unpriced": bill.unpriced},
        {"report": report_file(Message("PHRASE", "Bill of quantities"), [bill.section()])},
    )


def nothing_given() -> Message:
    return Message("NO_LAYER", "Choose a layer of water pipes or one of sewers.")


def priced_bill(
    network: Network,
    terrain: Terrain | None,
    rules: Rules,
    log: Log,
    options: TrenchOptions,
    prices: Table | None,
    further: Bill | None = None,
) -> Bill:
    bill = (further or Bill([], [])) + water_bill(network, terrain, rules, log, options)
    return priced(bill, prices, log, catalogue_prices(network))


def water_bill(
    network: Network, terrain: Terrain | None, rules: Rules, log: Log, options: TrenchOptions
) -> Bill:
    pipes, nodes, graph = network.pipes, network.nodes, network.graph
    water, assumed = network_conduits(network, terrain, rules)
    new, remarks = _to_be_laid(pipes)
    bill = take_off(_runs(water, new & network.is_pipe, log), rules, options)
    size = first_known(pipes["dn_mm"], pipes["inner_mm"])
    items = [
        Item(kind, 1, pipes["material"][pipe], size[pipe], pipes["pn_bar"][pipe], detail)
        for joint in find_joints(network, water, rules)
        if new[joint.pipes].any()
        for kind, pipe, detail in joint.parts
    ]
    widest, highest_class = (
        graph.greatest_around(size, np.nan),
        graph.greatest_around(pipes["pn_bar"], np.nan),
    )
    wanted = (nodes["state"] != "functional") & (graph.touched(new) | (nodes["state"] == "projected"))
    for node in np.flatnonzero(nodes.among("kind", FITTING_KINDS) & wanted):
        items.append(Item(nodes["kind"][node], 1, "", widest[node], highest_class[node]))
    for link in np.flatnonzero(new & ~network.is_pipe & (pipes["kind"] != "pump")):
        items.append(Item("control_valve", 1, "", size[link], detail=pipes["kind"][link].upper()))
    items += supply_items(network, new, rules)
    remarks.append(
        Message(
            "FITTING_SIZES",
            "A hydrant, air valve or washout is listed by the size of its main, and includes its own tee. "
            "A turn of less than {angle:g}° needs no bend.",
            angle=rules["least_bend_deg"],
        )
    )
    if (guessed := assumed & new & network.is_pipe).any():
        remarks.append(
            Message(
                "USUAL_DEPTH",
                "The depth of {length:.1f} m of pipe is unknown, and the minimum cover is assumed.",
                length=pipes["length_m"][guessed].sum(),
            )
        )
    return bill + Bill(summed(items), remarks)


def catalogue_prices(network: Network) -> dict[PipeKind, float]:
    """The prices of the pipes that are not the built-in ones."""
    pipes = network.pipes
    kinds = zip(
        pipes["material"].tolist(),
        np.nan_to_num(first_known(pipes["dn_mm"], pipes["inner_mm"])).tolist(),
        np.nan_to_num(pipes["pn_bar"]).tolist(),
        strict=True,
    )
    prices = {kind: price for kind, price in zip(kinds, network.prices.tolist(), strict=True) if price >= 0}
    return {
        (name, dn, pn): price
        for (name, dn, pn), price in prices.items()
        if not (pn and (material := find_material(name)) and material.price(dn, pn) == price)
    }


def _sewer_bill(network: SewerNetwork, rules: Rules, log: Log, options: TrenchOptions) -> Bill:
    drops = read_features(network.manholes.table, Schema("manholes", [Field("drop_m", "")]), log)["drop_m"]
    log.stop_on_problems()
    return sewer_bill(network, criteria_with(rules.overrides), drops, rules, options)


def _to_be_laid(lines: Features) -> tuple[Bools, list[Message]]:
    laid = (lines["fixed"] == 1) & (lines["state"] == "functional")
    remark = Message(
        "ALREADY_LAID",
        "{length:.1f} m of pipe is fixed and functional, so it is treated as existing and left out.",
        length=lines["length_m"][laid].sum(),
    )
    return ~laid, [remark] if laid.any() else []


def _runs(conduits: Conduits, wanted: Bools, log: Log) -> Runs:
    """Short runs, so that shoring starts where the trench gets deep. They add up to each `length_m`."""
    lines, whole = conduits.features, conduits.courses.whole
    paving = read_features(lines.table, Schema("pipes", [lines.schema.inputs["id"], _PAVING]), log)["paving"]
    log.stop_on_problems()
    line, places = whole.stations(_RUN_M)
    tail = np.flatnonzero((np.diff(line) == 0) & wanted[line[1:]])
    line, middles = line[tail], Spans(places[tail], places[tail + 1]).middle
    return Runs(
        lines["length_m"][line] / np.bincount(line, minlength=len(lines))[line],
        conduits.outer_m[line] * 1000,
        conduits.levels(middles).cover + conduits.outer_m[line],
        lines["material"][line],
        first_known(lines["dn_mm"], lines["inner_mm"])[line],
        lines["pn_bar"][line],
        paving[line],
    )
