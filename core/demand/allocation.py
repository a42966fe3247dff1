"""Spreading the design flow over the nodes."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
import shapely

from ..base.arrays import Bools, Floats, Ints, Objects
from ..base.messages import Message, SebekeError, listed
from ..base.messages import translatable as _
from ..network.assemble import assemble
from ..network.build import note_at_sources
from ..network.cleaning import has_no_shape
from ..network.fields import CARRIER_ROLES
from ..network.inputs import Inputs
from ..network.network import Network
from ..network.results import network_outcome
from ..standards.rules import Rules
from ..tables.features import Features
from ..tables.outcome import Log, Outcome
from ..tables.reading import find_column, read_features
from ..tables.schema import Field, Schema
from ..tables.table import Table

ALLOCATION_METHODS = ("length", "buildings", "meters", "zones")
ENOUGH_DEMAND = 0.99
"""The share of the design flow that the nodes must take, which leaves room for rounding."""
_FAR_M = 200.0
_STOREYS = Field(
    "storeys",
    _("Storeys"),
    low=0,
    high=200,
    aliases="kat kat_adedi kat_sayisi levels floors",
    zero_is_null=True,
)
_USUAL_WEIGHTS = {
    "buildings": "population nufus residents",
    "meters": "consumption tuketim sarfiyat",
    "zones": "density yogunluk",
}


@dataclass
class Consumers:
    """Where the people are. `auto` takes buildings if there is a layer, else weighted length."""

    method: str = "auto"
    table: Table | None = None
    weight_field: str = ""


def design_flow_ls(rules: Rules) -> float:
    """The flow of the peak hour (§1.3.2.2)."""
    if rules.population is None:
        raise SebekeError(Message("NO_POPULATION", "Enter the population: the design flow follows from it."))
    if math.isnan(rules["per_capita_lpd"]):
        raise SebekeError(
            Message("NO_PER_CAPITA", "Enter the water use per person: this rule set gives none.")
        )
    return rules.population * rules["per_capita_lpd"] * rules["day_factor"] * rules["hour_factor"] / 86_400


def allocate_demand(inputs: Inputs, rules: Rules, log: Log, consumers: Consumers) -> Outcome:
    total = design_flow_ls(rules)
    network = assemble(inputs, rules, log.part(0, 0.7))
    allocate(network, rules, consumers, log)
    outcome = network_outcome(network, log, redesigned=True)
    outcome.values["design_flow"] = total
    return outcome


def allocate_if_missing(network: Network, rules: Rules, log: Log) -> None:
    """A check with no demand would pass anything, so a population is put to use, or the shortfall said."""
    nodes = network.nodes
    # Transmission mains alone have no customers to spread it over.
    if rules.population is None or network.pipes.among("role", ("transmission",))[network.is_pipe].all():
        return
    if not (nodes.has("alloc_ls").any() or nodes.has("demand_ls").any() or network.model.demands):
        allocate(network, rules, Consumers("length"), log)
    elif not math.isnan(rules["per_capita_lpd"]) and not network.model.patterns:
        drawn, wanted = np.nansum(nodes["alloc_ls"]) + np.nansum(nodes["demand_ls"]), design_flow_ls(rules)
        if drawn < ENOUGH_DEMAND * wanted:
            message = Message(
                "DEMAND_SHORT",
                "The nodes have a total demand of {drawn:.2f} L/s, but this population needs {wanted:.2f} "
                "L/s. The results use the nodes' demand; run Allocate demand to change it.",
                drawn=drawn,
                wanted=wanted,
            )
            note_at_sources(network, message, log)


def allocate(network: Network, rules: Rules, consumers: Consumers, log: Log) -> None:
    """Write `alloc_ls`, whose sum is the design flow."""
    total, graph = design_flow_ls(rules), network.graph
    pipe, position, weight = loads_on_pipes(network, consumers, log)
    # A source's demand passes through no pipe, and a closed valve through none that is open.
    barred = network.is_source | network.is_shut_valve
    start, end = graph.start[pipe], graph.end[pipe]
    position = np.select([barred[start], barred[end]], [1.0, 0.0], position)
    shares = np.bincount(start, weight * (1 - position), graph.size) + np.bincount(
        end, weight * position, graph.size
    )
    guessed = (network.pipes["role"] == "trunk") & ~network.pipes.is_own("role")
    if guessed.any():
        log.warnings.append(
            Message(
                "TRUNK_DERIVED",
                "{features} ({length:.0f} m) {features:leads|lead} from a source and {features:is|are} "
                "treated as a trunk main, which takes no demand. If there are houses along the route, set "
                "the role to “main”.",
                features=listed(network.pipes["id"][guessed]),
                length=network.pipes["length_m"][guessed].sum(),
            )
        )
    network.nodes.put("alloc_ls", shares * total / shares.sum())
    log.notes.append(
        Message(
            "ALLOCATED",
            "Design flow: {people:.0f} {people:person|people} × {use:g} L/day × {day:g} × {hour:g} / 86,400 "
            "s = {flow:.3f} L/s.",
            people=rules.population,
            use=rules["per_capita_lpd"],
            day=rules["day_factor"],
            hour=rules["hour_factor"],
            flow=total,
        )
    )


def serving_pipes(network: Network) -> Bools:
    at_sources = network.is_source[network.graph.start].astype(int) + network.is_source[network.graph.end]
    # Such a pipe has no node that could take its share.
    between_sources = at_sources + network.is_dead_leg == 2
    # By the field alone, or an earlier allocation would keep a pipe serving whose role has since changed.
    streets = network.is_pipe & ~network.pipes.among("role", CARRIER_ROLES)
    return np.asarray(streets & ~between_sources & (network.pipes.filled("density_k", 1) > 0))


def loads_on_pipes(network: Network, consumers: Consumers, log: Log) -> tuple[Ints, Floats, Floats]:
    """Each load's pipe, its position from 0 to 1 along it, and its weight."""
    serving = np.flatnonzero(serving_pipes(network))
    if not len(serving):
        raise SebekeError(
            Message(
                "NOTHING_SERVES",
                "No pipe can take demand: all are trunks or transmission mains, or have density_k 0. Set "
                "the role of some to “main”.",
            )
        )
    weighted = (network.pipes["length_m"] * network.pipes.filled("density_k", 1))[serving]
    line, position, weight = loads_on_lines(network.pipes.geometry[serving], weighted, consumers, log)
    return serving[line], position, weight


def loads_on_lines(
    lines: Objects, weighted: Floats, consumers: Consumers, log: Log
) -> tuple[Ints, Floats, Floats]:
    """The same for any lines, given their weighted lengths."""
    method = consumers.method
    if method == "auto":
        method = "length" if consumers.table is None else "buildings"
    if method == "length":
        if consumers.table is not None:
            log.warnings.append(
                Message(
                    "LAYER_UNUSED",
                    "{layer} is not used: the demand is allocated by length.",
                    layer=consumers.table.name,
                )
            )
        return np.arange(len(lines)), np.full(len(lines), 0.5), weighted
    if consumers.table is None:
        raise SebekeError(
            Message("NO_CONSUMERS", "Choose the layer of buildings, meters or zones to allocate by.")
        )
    places, weight = _read_consumers(consumers.table, method, consumers.weight_field, log)
    if method == "zones":
        line, weight = _zone_loads(places, weight, lines, weighted, log)
        return line, np.full(len(line), 0.5), weight
    points = shapely.point_on_surface(shapely.make_valid(places.geometry))
    line = shapely.STRtree(lines).nearest(points)
    _warn_of_far(places, shapely.distance(points, lines[line]) > _FAR_M, log)
    return line, np.nan_to_num(shapely.line_locate_point(lines[line], points, normalized=True)), weight


def _read_consumers(table: Table, method: str, weight_field: str, log: Log) -> tuple[Features, Floats]:
    names = [weight_field] if weight_field else _USUAL_WEIGHTS[method].split()
    column = next(filter(None, (find_column(table, name) for name in names)), None)
    if column is None and (weight_field or method == "zones"):
        raise SebekeError(
            Message(
                "NO_WEIGHT",
                "{layer} has no field {field}. Choose the field that holds the weight or the density.",
                layer=table.name,
                field=names[0],
            )
        )
    fields = [Field("id", "", "text"), *([Field(column, "", low=0, high=1e12)] if column else [_STOREYS])]
    places = read_features(table, Schema("consumers", fields), log)
    log.stop_on_problems()
    places.put("id", np.array([f"#{row + 1}" for row in range(len(places))], dtype=object), ~places.has("id"))
    areas = np.nan_to_num(shapely.area(shapely.make_valid(places.geometry)))
    if column:
        weight = places[column] * (areas if method == "zones" else 1)
        log.notes.append(
            Message("WEIGHTS", "{layer}: weighted by field {field}.", layer=table.name, field=column)
        )
    elif method == "buildings":
        # A building without its storeys is taken as a typical one.
        usual = float(np.nanmedian(places["storeys"])) if places.has("storeys").any() else 1.0
        weight = places.filled("storeys", usual) * (areas if areas.any() else 1)
        log.notes.append(
            Message(
                "WEIGHTS",
                "{layer}: weighted by floor area, or by count where there is no outline.",
                layer=table.name,
            )
        )
    else:
        weight = np.ones(len(places))
    unusable = has_no_shape(places) | np.isnan(weight)
    if unusable.any():
        log.warnings.append(
            Message(
                "NO_WEIGHT",
                "{layer}, {features:feature|features} {features}: there is no geometry or no weight, so "
                "they take no share.",
                layer=table.name,
                features=listed(places["id"][unusable]),
            )
        )
    kept = ~unusable & (weight > 0)
    if not kept.any():
        raise SebekeError(
            Message(
                "NO_WEIGHT",
                "{layer} has no feature with a weight above zero. Zones must be polygons.",
                layer=table.name,
            )
        )
    return places.take(kept), weight[kept]


def _zone_loads(
    zones: Features, people: Floats, lines: Floats, weighted: Floats, log: Log
) -> tuple[Ints, Floats]:
    """Each zone's people go to the pipes within it by weighted length, or to the nearest if there is none."""
    outlines, tree = shapely.make_valid(zones.geometry), shapely.STRtree(lines)
    zone, line = tree.query(outlines, predicate="intersects")
    within = shapely.length(shapely.intersection(lines[line], outlines[zone])) / np.maximum(
        shapely.length(lines[line]), 1e-9
    )
    lengths = within * weighted[line]
    totals = np.bincount(zone, lengths, len(zones))
    unserved = np.flatnonzero(totals == 0)
    nearest = tree.nearest(outlines[unserved]) if len(unserved) else unserved
    far = np.zeros(len(zones), dtype=bool)
    far[unserved] = shapely.distance(outlines[unserved], lines[nearest]) > _FAR_M
    _warn_of_far(zones, far, log)
    return np.concatenate([line, nearest]), np.concatenate(
        [people[zone] * lengths / np.maximum(totals[zone], 1e-12), people[unserved]]
    )


def _warn_of_far(places: Features, far: Bools, log: Log) -> None:
    if far.any():
        log.warnings.append(
            Message(
                "FAR_CONSUMER",
                "{layer}, {features:feature|features} {features}: over {distance:g} m from any pipe. Their "
                "share goes to the nearest; check the layer's CRS and extent.",
                layer=places.table.name,
                features=listed(places["id"][far]),
                distance=_FAR_M,
            )
        )
