"""From the user's sewer and manhole tables to a `SewerNetwork`. Every sewer job starts here."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field

import numpy as np
import shapely

from ..base.arrays import Bools, Floats, Objects
from ..base.messages import Message, SebekeError, listed
from ..network import cleaning
from ..network.cleaning import report
from ..network.fields import RETIRED_STATES
from ..network.graph import Graph
from ..network.inputs import DEFAULT_TOLERANCE_M, check_count
from ..network.joining import drop_collapsed
from ..network.layers import borrow_missing_shapes
from ..network.lines import Vertices, xy_of
from ..network.results import Columns, result_table, summarise_findings
from ..network.snapping import NodeTraits
from ..network.terrain import Terrain
from ..network.topology import Topology
from ..tables.features import Features
from ..tables.outcome import Log, Outcome
from ..tables.reading import ReadOptions, read_features
from ..tables.table import Table
from .fields import MANHOLES, SEWERS

_MIN_LENGTH_M = 0.01
_SEWER_FIELDS = (
    "id",
    "from_node",
    "to_node",
    "kind",
    "material",
    "dn_mm",
    "inv_from_m",
    "inv_to_m",
    "length_m",
)
_MANHOLE_FIELDS = ("id", "kind", "ground_m", "invert_m", "inflow_ls")


@dataclass
class SewerInputs:
    """The layers of a sewer network, and how to read them."""

    sewers: Table
    manholes: Table | None = None
    terrain: Terrain | None = None
    options: ReadOptions = field(default_factory=ReadOptions)
    tolerance: float = DEFAULT_TOLERANCE_M
    crossings: str = "auto"
    """In a design, whether lines that cross are joined. `auto` joins those without a diameter."""


@dataclass
class SewerNetwork:
    """Single lines with a manhole at each end. Sewer `i` flows from `graph.start[i]` to `graph.end[i]`."""

    sewers: Features
    manholes: Features
    graph: Graph
    idle_sewers: Features
    """Out of use or without geometry: kept in the output, but not calculated."""
    idle_manholes: Features
    terrain: Terrain | None = None

    @property
    def is_outfall(self) -> Bools:
        return np.asarray(self.manholes["kind"] == "outfall")

    @property
    def by_gravity(self) -> Bools:
        return self.sewers.among("regime", ("", "gravity"))

    @property
    def bore_m(self) -> Floats:
        """`inner_mm` where it is given, else the nominal size."""
        return np.where(self.sewers.has("inner_mm"), self.sewers["inner_mm"], self.sewers["dn_mm"]) / 1000

    @property
    def slope(self) -> Floats:
        return np.asarray((self.sewers["inv_from_m"] - self.sewers["inv_to_m"]) / self.sewers["length_m"])

    @property
    def courses(self) -> Objects:
        """The lines in the direction of flow, which their ends' ids may set against the drawing."""
        lines, xy = self.sewers.geometry, xy_of(self.manholes.geometry)
        ends = Vertices.of(lines).ends[:, :2].reshape(2, -1, 2)
        named = xy[np.stack([self.graph.start, self.graph.end])]
        as_drawn, turned = (np.linalg.norm(pair - named, axis=2).sum(axis=0) for pair in (ends, ends[::-1]))
        return np.where(turned < as_drawn, shapely.reverse(lines), lines)

    def measure_lengths(self) -> None:
        lengths = np.maximum(shapely.length(self.sewers.geometry), _MIN_LENGTH_M)
        self.sewers.derive("length_m", lengths.round(3))


def read_sewers(inputs: SewerInputs, log: Log) -> SewerNetwork:
    """Read and join an existing network. Nothing is moved, and an unknown size or level stays NaN."""
    topology, idle_sewers, idle_manholes = join_layers(inputs, log, building=False)
    network = finished(topology, idle_sewers, idle_manholes, inputs.terrain, log)
    sewers, manholes, graph = network.sewers, network.manholes, network.graph
    sewers.put("kind", "sanitary", ~sewers.has("kind"))
    for name, ends in (("inv_from_m", graph.start), ("inv_to_m", graph.end)):
        sewers.derive(name, manholes.own("invert_m")[ends], manholes.is_own("invert_m")[ends])
    manholes.derive("invert_m", lowest_inverts(network))
    if inputs.manholes is not None:
        for row in range(len(topology.nodes), len(manholes)):
            message = Message("MANHOLE_ADDED", "A sewer ends here without a manhole, so one was assumed.")
            report(log, manholes, row, message)
    return network


def lowest_inverts(network: SewerNetwork) -> Floats:
    lowest = np.full(network.graph.size, np.nan)
    np.fmin.at(lowest, network.graph.start, network.sewers["inv_from_m"])
    np.fmin.at(lowest, network.graph.end, network.sewers["inv_to_m"])
    return lowest


def sewer_outcome(
    network: SewerNetwork, log: Log, sewer_results: Columns, manhole_results: Columns, checked: bool = True
) -> Outcome:
    """The tables `sewers` and `manholes`, with their results and the flags of the log's findings."""
    outcome = Outcome()
    for active, idle, results, always in (
        (network.sewers, network.idle_sewers, sewer_results, _SEWER_FIELDS),
        (network.manholes, network.idle_manholes, manhole_results, _MANHOLE_FIELDS),
    ):
        outcome.tables[active.schema.layer] = result_table(active, idle, results, log, checked, always)
    summarise_findings(log, outcome)
    return outcome


def join_layers(inputs: SewerInputs, log: Log, building: bool) -> tuple[Topology, Features, Features]:
    """The joined lines, and the sewers and manholes left out.

    Only `building` moves ends and joins streets.
    """
    check_count(inputs.sewers.name, inputs.sewers.size)
    sewers = read_features(inputs.sewers, SEWERS, log, inputs.options)
    manholes = Features.at(MANHOLES, np.empty(0, dtype=object))
    if inputs.manholes is not None:
        manholes = read_features(inputs.manholes, MANHOLES, log, inputs.options)
    log.problems += inputs.options.field_map.unused()
    _settle_ids(sewers, manholes, log)
    sewers, manholes = borrow_missing_shapes(sewers, manholes)
    sewers, idle_sewers = _set_aside(sewers, set(), log)
    manholes, idle_manholes = _set_aside(manholes, _named_ends(sewers), log)
    if not len(sewers):
        raise _no_lines(inputs.sewers)
    sewers = cleaning.single_lines(sewers, log)
    named = sewers.is_own("from_node") & sewers.is_own("to_node")
    if not sewers.table.in_metres and (building or not (named & sewers.is_own("length_m")).all()):
        message = Message(
            "NO_CRS",
            "{layer} has no CRS, and its coordinates look like degrees. Assign its CRS.",
            layer=sewers.table.name,
        )
        raise SebekeError(message)

    manholes, outlines = cleaning.single_points(manholes, log)
    rank = 2.0 * (manholes["kind"] == "outfall") + (manholes.filled("inflow_ls", 0) > 0)
    never, every = np.zeros(len(manholes), dtype=bool), np.ones(len(sewers), dtype=bool)
    streets = ~sewers.has("dn_mm") & ~sewers.has("inner_mm") & ~named
    crossing = {"auto": streets, "join": every, "separate": ~every}[inputs.crossings] & building
    traits = NodeTraits(rank, never, never, outlines)
    topology = Topology(sewers, manholes, traits, every, crossing, inputs.tolerance, log)
    log.stop_on_problems()
    topology.split_tees(building)
    topology.close_gaps(move=building)
    if building:
        topology.node_crossings()
    idle_sewers = idle_sewers.followed_by(drop_collapsed(topology))
    if not len(topology.lines):
        raise _no_lines(inputs.sewers)
    return topology, idle_sewers, idle_manholes


def finished(
    topology: Topology, idle_sewers: Features, idle_manholes: Features, terrain: Terrain | None, log: Log
) -> SewerNetwork:
    sewers, manholes, graph = topology.finish("M", idle_manholes["id"].tolist())
    manholes.put("kind", "manhole", ~manholes.has("kind"))
    network = SewerNetwork(sewers, manholes, graph, idle_sewers, idle_manholes, terrain)
    network.measure_lengths()
    if terrain is None:
        return network
    ground = terrain.levels(xy_of(manholes.geometry))
    manholes.derive("ground_m", ground.round(3))
    if np.isnan(ground).all():
        log.warnings.append(
            Message("DEM_MISSES", "The terrain model has no data at any node. Check its extent and its CRS.")
        )
    return network


def _no_lines(table: Table) -> SebekeError:
    return SebekeError(Message("NO_PIPES", "{layer} has no line in service.", layer=table.name))


def _named_ends(sewers: Features) -> set[str]:
    return {*sewers.own("from_node").tolist(), *sewers.own("to_node").tolist()} - {""}


def _settle_ids(sewers: Features, manholes: Features, log: Log) -> None:
    named = _named_ends(sewers)
    log.problems += [
        Message(
            "AMBIGUOUS_NODE",
            "{layer}, feature {feature}, field id: several manholes have this id, and sewers refer to it. "
            "Give each its own.",
            layer=manholes.table.name,
            feature=name,
        )
        for name, count in Counter(manholes["id"].tolist()).items()
        if count > 1 and name in named
    ]
    log.stop_on_problems()
    cleaning.settle_ids(sewers, "S", log)
    cleaning.settle_ids(manholes, "M", log, named)


def _set_aside(features: Features, in_use: set[str], log: Log) -> tuple[Features, Features]:
    """Those that are calculated, and those that are not."""
    empty = cleaning.has_no_shape(features)
    retired = features.among("state", RETIRED_STATES)
    retired &= np.array([name not in in_use for name in features["id"].tolist()], dtype=bool)
    if "inflow_ls" in features.values:
        matters = (features.filled("inflow_ls", 0) > 0) | (features["kind"] == "outfall")
        if (lost := empty & ~retired & (matters | features.has("area_ha"))).any():
            message = Message(
                "NO_GEOMETRY",
                "{layer}, {features:feature|features} {features}: an outfall or an inflow has no geometry. "
                "Draw it, or delete it.",
                layer=features.table.name,
                features=listed(features["id"][lost]),
            )
            raise SebekeError(message)
    for row in np.flatnonzero(empty | retired):
        message = (
            Message("NO_GEOMETRY", "It has no geometry, and is left out of the calculation.")
            if empty[row]
            else Message("OUT_OF_USE", "It is out of use, and is left out of the calculation.")
        )
        report(log, features, row, message)
    return features.take(~empty & ~retired), features.take(empty | retired)
