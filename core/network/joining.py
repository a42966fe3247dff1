"""The steps that join the pipes and nodes of a water network, in their order."""

from __future__ import annotations

import numpy as np
import shapely

from ..base.arrays import Ints
from ..base.messages import Message, listed
from ..tables.features import DERIVED, Features
from ..tables.outcome import Log
from . import cleaning
from .cleaning import report
from .elevations import high_and_low_points
from .fields import FITTING_KINDS, SOURCE_KINDS
from .inputs import Inputs
from .lines import Vertices, xy_of
from .snapping import NodeTraits
from .topology import FITTING_REACH_M, Topology

MIN_LENGTH_M = 0.01


def join(
    pipes: Features, nodes: Features, inputs: Inputs, building: bool, log: Log
) -> tuple[Topology, Features]:
    nodes, outlines = cleaning.single_points(nodes, log)
    nodes.derive(
        "area_m2", shapely.area(outlines).round(2), ~shapely.is_missing(outlines) & (nodes["kind"] == "tank")
    )
    is_source, is_fitting = nodes.among("kind", SOURCE_KINDS), nodes.among("kind", FITTING_KINDS)
    has_demand = (
        (nodes.filled("demand_ls", 0) != 0)
        | (nodes.filled("alloc_ls", 0) != 0)
        | (nodes.filled("emit_ls", 0) != 0)
    )
    is_valve = nodes["kind"] == "valve"
    rank = np.select(
        [is_source, is_valve & (nodes["status"] == "closed"), has_demand, is_fitting], [4, 3, 2, 1], 0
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
        line, along, _ = high_and_low_points(topology.lines.geometry[streets], inputs.terrain)
        topology.cut(streets[line], along)

    alone = topology.graph.degree()[: len(nodes)] == 0
    if building:
        _tether(topology, np.flatnonzero(alone & is_source), np.inf, "trunk")
    else:
        _tether(topology, np.flatnonzero(alone & is_source), inputs.tolerance + MIN_LENGTH_M, "trunk")
    _tether(
        topology, np.flatnonzero(alone & ~is_source & has_demand), inputs.tolerance + MIN_LENGTH_M, "service"
    )
    _tether(
        topology,
        np.flatnonzero(alone & ~has_demand & (nodes["kind"] == "hydrant")),
        FITTING_REACH_M,
        "service",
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
                Message("DUPLICATE", "It duplicated {other}, and was removed.", other=lines["id"][first]),
            )
        else:
            message = Message(
                "DUPLICATE",
                "It duplicates {other}, and both carry water. If it is a drawing error, run Build network "
                "to remove it.",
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
            and np.hypot(*np.subtract(*topology.joints.xy[[first, second]])) < MIN_LENGTH_M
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
