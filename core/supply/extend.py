"""Adding sources and their mains to a network that is already built. Rows keep their places."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
import shapely

from ..base.arrays import Floats, Objects
from ..network.assemble import refresh_sizes
from ..network.cleaning import fresh_ids, settle_ids
from ..network.elevations import derive_levels
from ..network.fields import NODES, PIPES
from ..network.graph import Graph
from ..network.lines import Vertices, as_line, points_at
from ..network.network import Network
from ..standards.rules import Rules
from ..tables.features import DERIVED, Features
from ..tables.outcome import Log
from ..tables.table import objects

Link = tuple[shapely.LineString, int, int, dict[str, Any]]
"""Its line, its start and end nodes, and its fields."""
_UNDER_M = 0.65
"""How much deeper a main lies than the pipes that it crosses or accompanies."""
_CLEAR_M, _AT_JOINT_M = 1.0, 2.0


def new_nodes(xy: Floats, **fields: Any) -> Features:
    nodes = Features.at(NODES, points_at(xy))
    for name, value in fields.items():
        nodes.put(name, value)
    return nodes


def unused_id(network: Network, prefix: str) -> str:
    layers = (network.pipes, network.idle_pipes, network.nodes, network.idle_nodes)
    return next(fresh_ids(prefix, (name.split("_")[0] for layer in layers for name in layer["id"].tolist())))


def with_nodes(network: Network, nodes: Features, log: Log) -> Network:
    joined, graph = network.nodes.followed_by(nodes), network.graph
    settle_ids(joined, "N", log, network.idle_nodes["id"])
    return replace(network, nodes=joined, graph=Graph(len(joined), graph.start, graph.end))


def with_links(network: Network, links: list[Link], rules: Rules) -> Network:
    """They name their nodes, so that no later job joins them to the pipes that they pass."""
    lines: Objects = objects(link[0] for link in links)
    added, ids = Features.at(PIPES, lines), network.nodes["id"]
    start, end = (np.array([link[side] for link in links], dtype=int) for side in (1, 2))
    for row, link in enumerate(links):
        for name, value in ({"kind": "pipe"} | link[3]).items():
            added.put(name, value, np.array([row]))
    added.put("from_node", ids[start])
    added.put("to_node", ids[end])
    added.put("length_m", np.maximum(shapely.length(lines), 0.01).round(3), origin=DERIVED)
    graph = Graph(len(ids), np.append(network.graph.start, start), np.append(network.graph.end, end))
    grown = replace(network, pipes=network.pipes.followed_by(added), graph=graph)
    derive_levels(grown.pipes, grown.nodes, graph, grown.is_source, grown.terrain, rules, Log())
    refresh_sizes(grown, rules)
    return grown


def sloping(line: shapely.LineString, first: float, last: float) -> shapely.LineString:
    """With an axis that runs evenly between these levels, for want of a terrain model."""
    vertices = Vertices.of(objects([line]))
    vertices.xyz[:, 2] = np.interp(vertices.chainage, [0, line.length], [first, last]).round(3)
    return as_line(vertices.xyz)


def cover_for(network: Network, line: shapely.LineString, rules: Rules) -> float:
    """Enough to pass under the pipes that it meets on its way."""
    pipes = network.pipes
    body = shapely.difference(line, shapely.buffer(shapely.boundary(line), _AT_JOINT_M))
    met = shapely.distance(pipes.geometry, body) <= _CLEAR_M
    highest = np.nanmax(network.nodes["ground_m"], initial=0)
    usual = rules["high_cover_m" if highest > rules["high_altitude_m"] else "cover_m"]
    return round(float(np.max(pipes.filled("cover_m", usual)[met] + _UNDER_M, initial=usual)), 2)
