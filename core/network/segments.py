"""Valve segments: the parts that can be shut off alone, and who loses water when one is."""

from __future__ import annotations

import networkx as nx
import numpy as np
import shapely

from ..arrays import Bools, Floats, Ints
from ..compliance.rules import Rules
from ..demand.allocation import allocate_if_missing
from ..messages import Message, SebekeError
from ..messages import translatable as _
from ..outcome import Finding, Log, Outcome
from ..schema import Field, Schema
from ..table import Table, objects
from .assemble import Inputs, assemble
from .build import flag_cut_off, no_source
from .graph import Forest, components
from .network import Network
from .results import network_outcome

SEGMENTS = Schema(
    "segments",
    [],
    [
        Field("segment", _("Valve segment"), "integer"),
        Field("pipes", _("Pipes"), "integer"),
        Field("length_m", _("Length (m)")),
        Field("n_valves", _("Number of valves to close"), "integer"),
        Field("valves", _("Valves to close"), "text"),
        Field("demand_ls", _("Demand in the segment (L/s)")),
        Field("lost_ls", _("Demand lost in a shut-off (L/s)")),
        Field("people", _("People without water"), "integer"),
        Field("also_dry", _("Segments downstream that lose water too"), "text"),
    ],
)
_MOST_LISTED = 500


def valve_segments(inputs: Inputs, rules: Rules, log: Log) -> Outcome:
    """A source is taken to have a valve on each outlet."""
    network = assemble(inputs, rules, log.part(0, 0.6))
    if not network.is_source.any():
        raise SebekeError(no_source())
    allocate_if_missing(network, rules, log)
    graph, nodes, pipes = network.graph, network.nodes, network.pipes
    is_barrier = (nodes["kind"] == "valve") | network.is_source
    if not (nodes["kind"] == "valve").any():
        log.warnings.append(
            Message("NO_VALVES", "No node has the kind “valve”, so each network is one segment.")
        )
    flag_cut_off(network, ~graph.reached(network.is_source, ~network.is_closed), log)

    # Links and nodes are both vertices here: link i is vertex i, and node j is vertex `links` + j.
    links = len(pipes)
    link, node = np.tile(np.arange(links), 2), np.concatenate([graph.start, graph.end])
    inner = ~is_barrier[node]
    label = components(links + graph.size, link[inner], links + node[inner])
    segment = np.unique(label[:links], return_inverse=True)[1]
    count = int(segment.max()) + 1
    of_node = np.full(graph.size, -1)
    of_node[node[inner]] = segment[link[inner]]

    demand = (nodes.filled("demand_ls", 0) + nodes.filled("alloc_ls", 0)).clip(min=0) * ~network.is_source
    for extra in network.model.demands:
        if extra.node in network.node_index:
            demand[network.node_index[extra.node]] += max(extra.flow_ls, 0)
    dominators, vertex = _dominator_tree(network, segment, is_barrier, count)
    supplied = dominators.root[vertex] >= 0
    # A draw at a valve is lost only with all the segments that can feed it.
    lost, lost_allocated = (
        dominators.totals(np.bincount(vertex[supplied], values[supplied], len(dominators.root)))[:count]
        for values in (demand, nodes.filled("alloc_ls", 0))
    )
    valves = _valves_to_close(network, segment, is_barrier, count)
    rows = np.argsort(segment, kind="stable")
    parts, part_of = shapely.get_parts(pipes.geometry[rows], return_index=True)
    allocated = np.nansum(nodes["alloc_ls"])
    table = Table(
        "segments",
        count,
        {
            "segment": np.arange(1.0, count + 1),
            "pipes": np.bincount(segment).astype(float),
            "length_m": np.bincount(segment, pipes["length_m"]),
            "n_valves": np.array([len(names) for names in valves], dtype=float),
            "valves": objects(", ".join(names) or None for names in valves),
            "demand_ls": np.bincount(of_node[of_node >= 0], demand[of_node >= 0], count).astype(float),
            "lost_ls": lost,
            "people": (lost_allocated / allocated * rules.population).round()
            if rules.population and allocated
            else np.full(count, np.nan),
            "also_dry": _downstream(dominators, count),
        },
        shapely.multilinestrings(parts, indices=segment[rows][part_of]),
        schema=SEGMENTS,
    )
    for source in np.flatnonzero(network.is_source & (graph.degree() > 0)):
        log.findings.append(
            Finding(
                "nodes",
                nodes["id"][source],
                "advice",
                Message(
                    "OUTLET_VALVE", "Its outlets are taken to have valves, which are listed under its id."
                ),
            )
        )
    outcome = network_outcome(
        network,
        log,
        {"segment": segment + 1.0, "valves": table.columns["valves"][segment], "lost_ls": lost[segment]},
        {"segment": np.where(of_node >= 0, of_node + 1.0, np.nan)},
    )
    outcome.tables["segments"] = table
    return outcome


def _valves_to_close(network: Network, segment: Ints, is_barrier: Bools, count: int) -> list[list[str]]:
    """A valve with the same segment all round, or one that is closed already, need not be turned."""
    graph, nodes = network.graph, network.nodes
    beside: dict[int, set[int]] = {}
    for node, part in zip(
        np.concatenate([graph.start, graph.end]).tolist(), np.tile(segment, 2).tolist(), strict=True
    ):
        if is_barrier[node] and nodes["status"][node] != "closed":
            beside.setdefault(node, set()).add(part)
    valves: list[list[str]] = [[] for _part in range(count)]
    for node, parts in sorted(beside.items()):
        for part in parts if len(parts) > 1 or network.is_source[node] else ():
            valves[part].append(nodes["id"][node])
    return valves


def _dominator_tree(network: Network, segment: Ints, is_barrier: Bools, count: int) -> tuple[Forest, Ints]:
    """The tree in which all that lies beyond a segment loses its water with it; and each node's vertex in it.

    Vertices are the segments, then the nodes, then one root over the sources.
    """
    graph = network.graph
    root, open_links = count + graph.size, network.pipes["status"] != "closed"
    vertex = count + np.arange(graph.size)
    for ends in (graph.start, graph.end):
        vertex[ends[~is_barrier[ends]]] = segment[~is_barrier[ends]]
    # Within a segment, closed pipes and one-way links decide which valves the water can pass between.
    flows = nx.DiGraph()
    flows.add_edges_from((root, count + source) for source in np.flatnonzero(network.is_source).tolist())
    shut = (network.nodes["kind"] == "valve") & (network.nodes["status"] == "closed")
    awkward = np.bincount(segment, ~open_links | network.is_one_way, count) > 0
    for part, start, end in zip(segment.tolist(), graph.start.tolist(), graph.end.tolist(), strict=True):
        for node in (start, end):
            if is_barrier[node] and not awkward[part]:
                flows.add_edges_from(
                    [(part, count + node)] if shut[node] else [(part, count + node), (count + node, part)]
                )
    for part in np.flatnonzero(awkward).tolist():
        _add_passages(
            flows, network, np.flatnonzero((segment == part) & open_links), part, is_barrier & ~shut, count
        )
    parent, reached = np.full(root + 1, -1), np.full(root + 1, -1)
    for this, above in nx.immediate_dominators(flows, root).items():
        parent[this], reached[this] = (above if this != root else -1), root
    reached[root] = root
    return Forest(parent, parent, reached, np.zeros(root + 1)), vertex


def _add_passages(
    flows: nx.DiGraph, network: Network, links: Ints, part: int, is_gate: Bools, count: int
) -> None:
    """Water enters a segment at the valves that its links lead away from, and leaves at those that others can
    reach.
    """
    inside = nx.DiGraph()
    for link in links.tolist():
        start, end = int(network.graph.start[link]), int(network.graph.end[link])
        inside.add_edges_from([(start, end)] if network.is_one_way[link] else [(start, end), (end, start)])
    gates = [node for node in inside if is_gate[node]]
    for gate in gates:
        onward = [other for other in nx.descendants(inside, gate) if is_gate[other]]
        if onward or len(gates) == 1:
            flows.add_edge(count + gate, part)
        flows.add_edges_from((part, count + other) for other in onward)


def _downstream(dominators: Forest, count: int) -> Floats:
    order = dominators.depth_first_order()
    order = order[order < count]
    sizes = dominators.totals((np.arange(len(dominators.root)) < count).astype(float)).astype(int)
    lists = np.full(count, None, dtype=object)
    for place, part in enumerate(order.tolist()):
        beyond = np.sort(order[place + 1 : place + sizes[part]]) + 1
        lists[part] = (
            ", ".join(map(str, beyond[:_MOST_LISTED])) + (", …" if len(beyond) > _MOST_LISTED else "") or None
        )
    return lists
