"""From the user's tables to a `Network`. Every job starts here."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field, replace

import numpy as np
import shapely

from ..arrays import Bools, Ints
from ..compliance.rules import Rules
from ..features import DERIVED, Features
from ..hydraulics.headloss import ROUGHNESS_FIELD, resolve_formula
from ..messages import Message, SebekeError, listed
from ..outcome import Log
from ..reading import ReadOptions, columns_for, read_features
from ..table import Table, collector_paused
from ..text import as_text, fold
from . import cleaning
from .catalogue import read_catalogue
from .cleaning import report
from .devices import face_downstream, insert_devices
from .elevations import crests_and_hollows, derive_levels
from .fields import FITTING_KINDS, NODES, PIPES, RETIRED_STATES, SOURCE_KINDS
from .lines import Vertices, straight_lines, xy_of
from .model import read_model
from .network import Network
from .roles import derive_roles
from .sizes import derive_sizes
from .snapping import NodeTraits
from .terrain import Terrain
from .topology import FITTING_REACH_M, Topology

MOST_PIPES = 1_000_000
DEFAULT_TOLERANCE_M = 0.5
CROSSINGS = ("auto", "join", "separate")
_LEAST_LENGTH_M = 0.01
_DEEPEST_PIPE_M = 15.0
_SMOOTHEST_C = 200


@dataclass
class Inputs:
    """The layers of a water network, and how to read them."""

    pipes: Table
    nodes: Table | None = None
    model: Table | None = None
    catalogue: Table | None = None
    terrain: Terrain | None = None
    extras: dict[str, Table] = field(default_factory=dict)
    """Separate layers of `tanks`, `pumps`, `valves` and `hydrants`."""
    options: ReadOptions = field(default_factory=ReadOptions)
    tolerance: float = DEFAULT_TOLERANCE_M
    crossings: str = "auto"
    """Whether lines that cross are joined. `auto` joins those without a diameter, which are streets."""
    headloss: str = "model"
    crest_nodes: bool = False
    """Whether building gives a street a node at a crest or a hollow between its junctions."""


def check_count(name: str, count: int) -> None:
    if count > MOST_PIPES:
        raise SebekeError(
            Message(
                "TOO_LARGE",
                "{layer} has more than {limit} features. Work on one part at a time.",
                layer=name,
                limit=MOST_PIPES,
            )
        )


@collector_paused()
def assemble(
    inputs: Inputs, rules: Rules, log: Log, building: bool = False, uses_roles: bool = True
) -> Network:
    """Read, join and complete the layers. Only `building` moves ends, joins streets and adds trunks."""
    check_count(inputs.pipes.name, inputs.pipes.size)
    model = read_model(inputs.model, log)
    catalogue = read_catalogue(inputs.catalogue, log) if inputs.catalogue is not None else ()
    pipes, nodes, devices = _read_layers(inputs, log)
    log.progress(0.2)
    _settle_ids(pipes, nodes, log)
    pipes, nodes, idle_pipes, idle_nodes = _set_aside_idle(pipes, nodes, log)
    pipes = cleaning.single_lines(pipes, log)
    placed = set()
    if len(devices):
        cleaning.settle_ids(devices, "D", log, pipes["id"])
        devices["id"][:] = [
            name if name not in set(pipes["id"]) else f"{kind}_{name}"
            for name, kind in zip(devices["id"], devices["kind"], strict=True)
        ]
        placed = set(devices["id"][~devices.is_own("from_node")])
        pipes = insert_devices(pipes, devices, inputs.tolerance, log)
    _require_metres(pipes, building, log)
    log.progress(0.3)

    topology, collapsed = _join(pipes, nodes, inputs, building, log)
    log.progress(0.7)
    pipes, nodes, graph = topology.finish("J", idle_nodes["id"].tolist())
    nodes.put("kind", "junction", ~nodes.has("kind"))
    formula = resolve_formula(inputs.headloss, model.word("headloss"))
    network = Network(
        pipes,
        nodes,
        graph,
        model,
        formula,
        idle_pipes.followed_by(collapsed),
        idle_nodes,
        catalogue,
        inputs.terrain,
    )
    if not len(pipes):
        raise SebekeError(Message("NO_PIPES", "{layer} holds no line in service.", layer=inputs.pipes.name))
    face_downstream(pipes, graph, network.is_source, placed)
    pipes.derive("length_m", np.maximum(shapely.length(pipes.geometry), _LEAST_LENGTH_M).round(3))
    if inputs.model is None:
        _question_values(pipes, log)
    derive_levels(pipes, nodes, graph, network.is_source, inputs.terrain, rules, log)
    log.progress(0.8)
    if uses_roles or not pipes.has("role").all():
        derive_roles(pipes, graph, network.is_source, nodes.filled("demand_ls", 0) != 0, rules)
    refresh_sizes(network, rules)
    log.progress(1)
    return network


def refresh_sizes(network: Network, rules: Rules) -> None:
    roughness = ROUGHNESS_FIELD[network.formula]
    network.prices = derive_sizes(network.pipes, roughness, rules.has("classic_roughness"), network.catalogue)


def _read_layers(inputs: Inputs, log: Log) -> tuple[Features, Features, Features]:
    """The links drawn as lines, the nodes, and the pumps and control valves drawn as points."""
    # A model's diameters were converted by its import, and may be dummies of any size.
    imported = (
        inputs.model is not None and inputs.options.diameter_unit == "auto" and inputs.pipes.find("inner_mm")
    )
    pipes = read_features(inputs.pipes, PIPES, log, replace(inputs.options, any_bore=bool(imported)))
    pipes.put("kind", "pipe", ~pipes.has("kind"))
    nothing = np.empty(0, dtype=object)
    nodes, devices = Features.at(NODES, nothing), Features.at(PIPES, nothing)
    layers = ({"nodes": inputs.nodes} if inputs.nodes is not None else {}) | inputs.extras
    for role, table in layers.items():
        is_link = np.ones(table.size, dtype=bool) if role == "pumps" else _names_a_link(table, inputs, role)
        if role != "pumps":
            points = read_features(table.take(~is_link), NODES, log, inputs.options, role)
            if role != "nodes":
                points.put("kind", role[:-1], ~points.has("kind"))
            points.put("kind", "reservoir", ~points.has("kind") & (points.filled("level_m", 0) != 0))
            _check_points(points, log)
            _prefix_clashing_ids(points, nodes, role)
            nodes = points if role == "nodes" else nodes.followed_by(points)
        if is_link.any():
            links = read_features(table.take(is_link), PIPES, log, inputs.options, role)
            links.put("kind", "pump", ~links.has("kind"))
            _prefix_clashing_ids(links, pipes.followed_by(devices), role)
            is_line = shapely.get_dimensions(links.geometry) != 0
            pipes, devices = pipes.followed_by(links.take(is_line)), devices.followed_by(links.take(~is_line))
            devices.table.name = table.name
    log.problems += inputs.options.field_map.unused()
    log.stop_on_problems()
    return pipes, nodes, devices


def _check_points(points: Features, log: Log) -> None:
    # Zero is how a Shapefile or a CAD export leaves a number empty.
    points.put("elev_m", np.nan, (points["elev_m"] == 0) & (np.abs(points["ground_m"]) > _DEEPEST_PIPE_M))
    if (is_check := points["status"] == "cv").any():
        log.problems.append(
            Message(
                "CHECK_VALVE_POINT",
                "{layer}, features {features}, field status: a point has no direction, so it cannot be a "
                "check valve. Give its pipe the status “cv”, drawn the way the water flows.",
                layer=points.table.name,
                features=listed(points["id"][is_check]),
            )
        )


def _question_values(pipes: Features, log: Log) -> None:
    """Values that are possible, but far more likely slips. An imported model's are its own affair."""
    drawn = shapely.length(pipes.geometry)
    for row in np.flatnonzero((pipes["kind"] == "pipe") & (pipes["length_m"] < drawn / 10)):
        message = Message(
            "LENGTH_ODD",
            "length_m is {value:g} m, but the line is {drawn:.0f} m long. Check the unit and the thousands "
            "mark.",
            value=pipes["length_m"][row],
            drawn=drawn[row],
        )
        report(log, pipes, row, message, severity="unchecked", value=pipes["length_m"][row])
    if (too_smooth := pipes["hw_c"] > _SMOOTHEST_C).any():
        log.problems.append(
            Message(
                "OUT_OF_RANGE",
                "{layer}, features {features}, field hw_c: no pipe has a C over {limit}. Correct it, or "
                "leave it empty.",
                layer=pipes.table.name,
                features=listed(pipes["id"][too_smooth]),
                limit=_SMOOTHEST_C,
            )
        )
    log.stop_on_problems()


def _names_a_link(table: Table, inputs: Inputs, role: str) -> Bools:
    mapped = inputs.options.field_map.terms(table, NODES, role).get("kind")
    columns = columns_for(table, NODES.inputs["kind"]) if mapped is None else [name for name, _ in mapped]
    if not columns:
        return np.zeros(table.size, dtype=bool)
    meanings = PIPES.inputs["kind"].meanings
    return np.array(
        [meanings.get(fold(as_text(cell)), "pipe") != "pipe" for cell in table.columns[columns[0]].tolist()],
        dtype=bool,
    )


def _prefix_clashing_ids(added: Features, existing: Features, role: str) -> None:
    """Separate layers often each count from 1."""
    if (set(added["id"]) - {""}) & set(existing["id"]):
        added.put("id", f"{role[:-1]}_" + added["id"], added.has("id"))


def _settle_ids(pipes: Features, nodes: Features, log: Log) -> None:
    named = {*pipes.own("from_node").tolist(), *pipes.own("to_node").tolist()}
    for name, count in Counter(nodes["id"].tolist()).items():
        if count > 1 and name and name in named:
            log.problems.append(
                Message(
                    "AMBIGUOUS_NODE",
                    "{layer}, feature {feature}, field id: several nodes have this id, and pipes refer to "
                    "it. Give each its own.",
                    layer=nodes.table.name,
                    feature=name,
                )
            )
    log.stop_on_problems()
    cleaning.settle_ids(pipes, "P", log)
    cleaning.settle_ids(nodes, "N", log, named)


def _set_aside_idle(
    pipes: Features, nodes: Features, log: Log
) -> tuple[Features, Features, Features, Features]:
    def retired(features: Features) -> Bools:
        return features.among("state", RETIRED_STATES) | (features["status"] == "disused")

    pipes, nodes = borrow_missing_shapes(pipes, nodes)
    named = {
        *pipes.own("from_node")[~retired(pipes)].tolist(),
        *pipes.own("to_node")[~retired(pipes)].tolist(),
    }
    in_use = np.array([name in named for name in nodes["id"].tolist()], dtype=bool)
    for row in np.flatnonzero(retired(nodes) & in_use & nodes.among("kind", SOURCE_KINDS)):
        log.problems.append(
            Message(
                "RETIRED_SOURCE",
                "{layer}, feature {feature}: the source is out of use, but pipes in use name it. Make it a "
                "junction, or retire them too.",
                layer=nodes.table.name,
                feature=nodes["id"][row],
            )
        )
    idle = []
    for features, out_of_use in ((pipes, retired(pipes)), (nodes, retired(nodes) & ~in_use)):
        empty = cleaning.has_no_shape(features)
        for row in np.flatnonzero(empty):
            report(
                log,
                features,
                row,
                Message("NO_GEOMETRY", "It has no geometry, and is left out of the calculation."),
            )
        for row in np.flatnonzero(out_of_use & ~empty):
            report(
                log,
                features,
                row,
                Message("OUT_OF_USE", "It is out of use, and is left out of the calculation."),
            )
        idle.append(empty | out_of_use)
    lost = cleaning.has_no_shape(nodes) & ~retired(nodes)
    lost &= nodes.among("kind", SOURCE_KINDS) | (
        nodes.filled("demand_ls", 0) + nodes.filled("alloc_ls", 0) != 0
    )
    if lost.any():
        log.problems.append(
            Message(
                "NO_GEOMETRY",
                "{layer}, features {features}: a source or a draw has no geometry. Draw it, or delete it.",
                layer=nodes.table.name,
                features=listed(nodes["id"][lost]),
            )
        )
    log.stop_on_problems()
    return pipes.take(~idle[0]), nodes.take(~idle[1]), pipes.take(idle[0]), nodes.take(idle[1])


def borrow_missing_shapes(pipes: Features, nodes: Features) -> tuple[Features, Features]:
    """Draw a shapeless pipe between the nodes it names, and a shapeless node at a pipe that names it."""
    no_line, no_point = cleaning.has_no_shape(pipes), cleaning.has_no_shape(nodes)
    if not no_line.any() and not no_point.any():
        return pipes, nodes
    index = {name: row for row, name in enumerate(nodes["id"].tolist())}
    ends = np.array(
        [[index.get(name, -1) for name in pipes.own(side)] for side in ("from_node", "to_node")], dtype=int
    )
    points, lines = nodes.geometry.copy(), pipes.geometry.copy()
    for side, row in zip(*np.nonzero((ends >= 0) & ~no_line & np.append(no_point, False)[ends]), strict=True):
        points[ends[side, row]] = shapely.Point(shapely.get_coordinates(lines[row])[-side])
    xy = np.vstack([xy_of(shapely.centroid(points)), [np.nan, np.nan]])
    drawn = no_line & np.isfinite(xy[ends]).all(axis=(0, 2))
    lines[drawn] = straight_lines(xy[ends[0, drawn]], xy[ends[1, drawn]])
    return pipes.with_geometry(lines, drawn), nodes.with_geometry(points, no_point)


def _require_metres(pipes: Features, building: bool, log: Log) -> None:
    by_ids = (
        pipes.is_own("from_node")
        & pipes.is_own("to_node")
        & (pipes.is_own("length_m") | (pipes["kind"] != "pipe"))
    )
    if not pipes.table.in_metres and (building or not by_ids.all()):
        log.problems.append(
            Message(
                "NO_CRS",
                "{layer} has no CRS that fits its coordinates, so lengths cannot be measured. Assign its "
                "CRS.",
                layer=pipes.table.name,
            )
        )
        log.stop_on_problems()


def _join(
    pipes: Features, nodes: Features, inputs: Inputs, building: bool, log: Log
) -> tuple[Topology, Features]:
    nodes, outlines = cleaning.single_points(nodes, log)
    nodes.derive(
        "area_m2", shapely.area(outlines).round(2), ~shapely.is_missing(outlines) & (nodes["kind"] == "tank")
    )
    is_source, is_fitting = nodes.among("kind", SOURCE_KINDS), nodes.among("kind", FITTING_KINDS)
    draws = (
        (nodes.filled("demand_ls", 0) != 0)
        | (nodes.filled("alloc_ls", 0) != 0)
        | (nodes.filled("emit_ls", 0) != 0)
    )
    is_valve = nodes["kind"] == "valve"
    rank = np.select(
        [is_source, is_valve & (nodes["status"] == "closed"), draws, is_fitting], [4, 3, 2, 1], 0
    )
    named = pipes.is_own("from_node") & pipes.is_own("to_node")
    unsized = ~pipes.has("dn_mm") & ~pipes.has("inner_mm")
    crossing = {
        "auto": unsized & ~named,
        "join": np.ones(len(pipes), dtype=bool),
        "separate": named & ~named,
    }[inputs.crossings]
    traits = NodeTraits(rank, is_fitting, is_valve, outlines)
    topology = Topology(
        pipes, nodes, traits, pipes["kind"] == "pipe", crossing & building, inputs.tolerance, log
    )
    log.stop_on_problems()
    log.progress(0.4)
    topology.split_tees(building)
    topology.close_gaps(move=building)
    log.progress(0.5)
    if building:
        topology.node_crossings()
    collapsed = drop_collapsed(topology)
    handle_duplicates(topology, building)
    streets = np.flatnonzero(topology.crossing)
    if inputs.crest_nodes and inputs.terrain is not None and len(streets):
        line, along, _ = crests_and_hollows(topology.lines.geometry[streets], inputs.terrain)
        topology.cut(streets[line], along)

    alone = topology.graph.degree()[: len(nodes)] == 0
    if building:
        _tether(topology, np.flatnonzero(alone & is_source), np.inf, "trunk")
    else:
        _tether(topology, np.flatnonzero(alone & is_source), inputs.tolerance + _LEAST_LENGTH_M, "trunk")
    _tether(
        topology, np.flatnonzero(alone & ~is_source & draws), inputs.tolerance + _LEAST_LENGTH_M, "service"
    )
    _tether(
        topology, np.flatnonzero(alone & ~draws & (nodes["kind"] == "hydrant")), FITTING_REACH_M, "service"
    )
    return topology, collapsed


def drop_collapsed(topology: Topology) -> Features:
    collapsed = topology.open_rings()
    for row in np.flatnonzero(collapsed):
        report(
            topology.log,
            topology.lines,
            row,
            Message("ZERO_LENGTH", "It has no length, and is left out of the calculation."),
            Vertices.of(topology.lines.geometry[[row]]).ends[0],
        )
    dropped = topology.lines.take(collapsed)
    if collapsed.any():
        topology.keep(~collapsed)
    return dropped


def handle_duplicates(topology: Topology, building: bool) -> None:
    """Pipes that name their nodes are a model's, in which two alike are two pipes."""
    lines = topology.lines
    drawn = topology.cuttable & ~(lines.is_own("from_node") & lines.is_own("to_node"))
    repeats = cleaning.duplicates(lines, topology.ends[0], topology.ends[1], drawn)
    for row, first in repeats.items():
        if building:
            report(
                topology.log,
                lines,
                row,
                Message("DUPLICATE", "It repeated {other}, and was dropped.", other=lines["id"][first]),
            )
        else:
            message = Message(
                "DUPLICATE",
                "It repeats {other}, and both carry water. If it is a drawing error, run Build network to "
                "drop it.",
                other=lines["id"][first],
            )
            report(topology.log, lines, row, message, severity="advice")
    if repeats and building:
        topology.keep(~np.isin(np.arange(len(lines)), list(repeats)))


def _tether(topology: Topology, orphans: Ints, reach: float, role: str) -> None:
    rows, joined = topology.tether(orphans, reach, role[0].upper())
    lines = topology.lines
    for first, second in topology.ends[:, rows].T.tolist() if role == "trunk" else ():
        if (
            second < len(topology.nodes)
            and topology.nodes["kind"][second] in SOURCE_KINDS
            and np.hypot(*np.subtract(*topology.joints.xy[[first, second]])) < _LEAST_LENGTH_M
        ):
            topology.log.problems.append(
                Message(
                    "TWIN_SOURCES",
                    "Sources {features} are at one point. Keep one, or give each a pipe of its own.",
                    features=listed(topology.nodes["id"][[first, second]]),
                )
            )
    topology.log.stop_on_problems()
    lines.put("kind", "pipe", rows)
    lines.put("role", role, rows)
    for name in ("material", "dn_mm", "inner_mm", "pn_bar"):
        copied = lines[name].copy()
        copied[rows] = lines[name][joined]
        lines.put(name, copied, rows, DERIVED)
    for row in rows:
        length = float(lines.geometry[row].length)
        message = Message(
            "PIPE_ADDED",
            "This pipe of {length:.1f} m was added to join {node} to the network. Check its route and size.",
            length=length,
            node=topology.joints.names[topology.ends[0, row]],
        )
        report(
            topology.log, lines, row, message, xy_of(shapely.centroid(lines.geometry[[row]]))[0], value=length
        )
