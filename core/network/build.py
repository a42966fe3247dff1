"""The job that builds a network, and what it says of the connections it finds."""

from __future__ import annotations

import numpy as np
import shapely

from ..base.arrays import Bools
from ..base.messages import Message, listed
from ..standards.rules import Rules
from ..tables.outcome import Finding, Log, Outcome
from .assemble import assemble
from .cleaning import report
from .elevations import high_and_low_points
from .graph import first_of_each
from .inputs import Inputs
from .lines import points_along
from .network import Network
from .results import network_outcome
from .terrain import Terrain

_NEAR_MISS_M = 3.0


def build_network(inputs: Inputs, rules: Rules, log: Log) -> Outcome:
    network = build(inputs, rules, log.part(0, 0.9))
    if network.is_source.any():
        flag_cut_off(network, ~network.graph.reached(network.is_source), log)
    else:
        log.warnings.append(no_source())
    if no_level := sources_without_level(network):
        log.warnings.append(no_level)
    missing = ~network.nodes.has("elev_m") & ~network.is_source
    for name in network.nodes["id"][missing]:
        log.findings.append(Finding("nodes", name, "unchecked", no_elevation()))
    return network_outcome(network, log, redesigned=True)


def build(inputs: Inputs, rules: Rules, log: Log) -> Network:
    network = assemble(inputs, rules, log, building=True)
    _report_islands(network, log)
    _report_near_misses(network, max(_NEAR_MISS_M, 2 * inputs.tolerance), log)
    if inputs.terrain is not None:
        _report_high_points(network, inputs.terrain, log)
    log.notes.append(
        Message(
            "BUILT",
            "{pipes} {pipes:pipe|pipes}, {length:.2f} km in total, and {nodes} {nodes:node|nodes}.",
            pipes=len(network.pipes),
            length=network.pipes["length_m"].sum() / 1000,
            nodes=len(network.nodes),
        )
    )
    return network


def no_source() -> Message:
    return Message(
        "NO_SOURCE",
        "The network has no source. Give a point with kind “reservoir” or “tank” and its water level in "
        "level_m.",
    )


def no_elevation() -> Message:
    return Message(
        "NO_ELEVATION",
        "It has no elevation, so its pressure is unknown. Fill in elev_m or ground_m, or give a terrain "
        "model that covers it.",
    )


def sources_without_level(network: Network) -> Message | None:
    lacking = network.is_source & ~network.nodes.has("level_m")
    if not lacking.any():
        return None
    return Message(
        "NO_LEVEL",
        "{layer}, {features:feature|features} {features}, field level_m: a source needs its water level "
        "above datum.",
        layer=network.nodes.table.name,
        features=listed(network.nodes["id"][lacking]),
    )


def note_at_sources(network: Network, message: Message, log: Log) -> None:
    """A warning about the whole network that must also stay with the layers."""
    log.warnings.append(message)
    log.findings.extend(
        Finding("nodes", name, "advice", message) for name in network.nodes["id"][network.is_source]
    )


def flag_cut_off(network: Network, cut_off: Bools, log: Log) -> None:
    """Flag the nodes that no source reaches, and the pipes between them."""
    graph, nodes = network.graph, network.nodes
    has_demand = nodes.filled("demand_ls", 0) + nodes.filled("alloc_ls", 0) != 0
    shut = (nodes["kind"] == "valve") & (nodes["status"] == "closed")
    beside_supply = graph.touched(~cut_off[graph.start] | ~cut_off[graph.end])
    stray = (graph.degree() == 0) & ~has_demand & (nodes["kind"] != "hydrant")
    message = Message("NO_SUPPLY", "It is cut off from every source.")
    for name in nodes["id"][cut_off & ~stray & ~(shut & beside_supply & ~has_demand)]:
        log.findings.append(Finding("nodes", name, "violation", message))
    for name in network.pipes["id"][cut_off[graph.start] & cut_off[graph.end]]:
        log.findings.append(Finding("pipes", name, "violation", message))
    for name in nodes["id"][stray]:
        log.findings.append(
            Finding("nodes", name, "unchecked", Message("NOT_CONNECTED", "It is not on any pipe."))
        )


def _report_islands(network: Network, log: Log) -> None:
    graph, lengths = network.graph, network.pipes["length_m"]
    part = graph.components()
    part_of_pipe = part[graph.start]
    total = np.bincount(part_of_pipe, lengths, graph.size)
    fed = np.bincount(part, network.is_source, graph.size) > 0
    if not fed.any():
        fed[total.argmax()] = True
    counts = np.bincount(part_of_pipe)
    longest = first_of_each(part_of_pipe, -lengths)
    for row in longest[~fed[part_of_pipe[longest]]]:
        island = part_of_pipe[row]
        message = Message(
            "ISLAND",
            "{count} {count:pipe|pipes}, {length:.0f} m in total, {count:is|are} not connected to the rest "
            "of the network. Draw the missing link, raise the tolerance or add a source.",
            count=counts[island],
            length=total[island],
        )
        report(log, network.pipes, row, message, severity="advice", value=total[island])


def _report_high_points(network: Network, terrain: Terrain, log: Log) -> None:
    shapes = network.pipes.geometry
    line, along, excess = high_and_low_points(shapes, terrain)
    for row, at, height in zip(line, points_along(shapes[line], along), excess, strict=True):
        message = Message(
            "CREST",
            "The ground here differs by {height:+.1f} m from the nearer of the pipe's two end levels. "
            "Give the terrain model to the later steps too, so that they check the pressure here.",
            height=height,
        )
        report(log, network.pipes, row, message, at, "advice", height)


def _report_near_misses(network: Network, reach: float, log: Log) -> None:
    graph, shapes = network.graph, network.pipes.geometry
    loose = np.flatnonzero((graph.degree() == 1) & ~network.is_source)
    if not len(loose):
        return
    points = network.nodes.geometry[loose]
    hit, line = shapely.STRtree(shapes).query(shapely.buffer(points, reach, quad_segs=1, cap_style="square"))
    own = np.zeros(graph.size, dtype=int)
    own[graph.start], own[graph.end] = graph.end, graph.start
    node = loose[hit]
    gap = shapely.distance(points[hit], shapes[line])
    near = (gap <= reach) & (graph.start[line] != own[node]) & (graph.end[line] != own[node])
    node, line, gap = node[near], line[near], gap[near]
    for i in first_of_each(node, gap):
        message = Message(
            "LOOSE_END",
            "This end stops {gap:.2f} m from {pipe}. If they should be connected, raise the tolerance or "
            "fix the drawing.",
            gap=gap[i],
            pipe=network.pipes["id"][line[i]],
        )
        log.findings.append(Finding("nodes", network.nodes["id"][node[i]], "advice", message, gap[i]))
