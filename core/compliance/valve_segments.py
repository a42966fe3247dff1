"""Valve segments: the parts that can be shut off alone, and who loses water when one is."""

from __future__ import annotations

import networkx as nx
import numpy as np
import shapely

from ..base.arrays import Bools, Floats, Ints, Objects
from ..base.messages import Message, SebekeError, listed
from ..base.messages import translatable as _
from ..demand.allocation import allocate_if_missing
from ..network.assemble import assemble
from ..network.build import flag_cut_off, no_source
from ..network.graph import Forest, components
from ..network.inputs import Inputs
from ..network.network import Network
from ..network.results import network_outcome
from ..standards.rules import Rules
from ..tables.outcome import Finding, Log, Outcome
from ..tables.schema import Field, Schema
from ..tables.table import Table, blanks, objects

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
_MAX_LISTED = 500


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

    demand = _max_demands(network)
    lost, lost_allocated, also_dry = _shut_offs(
        network, segment, is_barrier, np.stack([demand, nodes.filled("alloc_ls", 0)]), log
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
            "also_dry": also_dry,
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
                    "OUTLET_VALVE", "Its outlets are assumed to have valves, which are listed under its id."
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


def _max_demands(network: Network) -> Floats:
    """Each node's demand in L/s, with each pattern at its peak."""
    nodes, model = network.nodes, network.model

    def peak(pattern: str) -> float:
        return max(model.patterns.get(pattern or model.default_pattern) or [1.0]) * model.number(
            "demand_multiplier"
        )

    demand = nodes.filled("demand_ls", 0).clip(min=0) * np.array(
        [peak(name) for name in nodes["pattern"].tolist()]
    )
    for extra in model.demands:
        if extra.node in network.node_index:
            demand[network.node_index[extra.node]] += max(extra.flow_ls, 0) * peak(extra.pattern)
    return np.asarray((demand + nodes.filled("alloc_ls", 0)) * ~network.is_source)


def _shut_offs(
    network: Network, segment: Ints, is_barrier: Bools, demands: Floats, log: Log
) -> tuple[Floats, Floats, Objects]:
    """For each segment: the two rows of `demands` that lose their water with it, and the other segments that
    do.

    Water moves freely within a piece, which is a segment or a part of one between closed or one-way links.
    """
    graph, links, count = network.graph, len(segment), int(segment.max()) + 1
    link, node = np.tile(np.arange(links), 2), np.concatenate([graph.start, graph.end])
    passable = np.tile(network.pipes["status"] != "closed", 2)
    free = passable & ~np.tile(network.is_one_way, 2) & ~is_barrier[node]
    piece = components(links + graph.size, link[free], links + node[free])
    root = int(piece.max()) + 1
    owner = np.full(root + 1, -1)
    owner[piece[:links]], owner[piece[links + node[~is_barrier[node]]]] = (
        segment,
        segment[link[~is_barrier[node]]],
    )
    shut = (network.nodes["kind"] == "valve") & (network.nodes["status"] == "closed")
    one_way, at_end = np.tile(network.is_one_way, 2), np.arange(2 * links) >= links
    into, out_of = passable & ~shut[node] & ~(one_way & at_end), passable & ~(one_way & ~at_end)
    flows = nx.DiGraph()
    flows.add_edges_from(
        (root, source) for source in piece[links + np.flatnonzero(network.is_source)].tolist()
    )
    flows.add_edges_from(zip(piece[links + node[into]].tolist(), piece[link[into]].tolist(), strict=True))
    flows.add_edges_from(zip(piece[link[out_of]].tolist(), piece[links + node[out_of]].tolist(), strict=True))

    # All that lies beyond a piece in the dominator tree gets its water only through it.
    parent, reached = np.full(root + 1, -1), np.full(root + 1, -1)
    for this, above in nx.immediate_dominators(flows, root).items():
        parent[this], reached[this] = above, root
    parent[root], reached[root] = -1, root
    tree = Forest(parent, parent, reached, np.zeros(root + 1))
    order, sizes = tree.depth_first_order(), tree.totals(np.ones(root + 1)).astype(int)
    places: list[list[int]] = [[] for _part in range(count)]
    for place in np.flatnonzero(owner[order] >= 0).tolist():
        places[owner[order[place]]].append(place)
    held = np.stack([np.bincount(piece[links:], row, root + 1) for row in demands])
    lost, also_dry = np.zeros((2, count)), blanks(count)
    for part, own in enumerate(places):
        log.progress(0.6 + 0.4 * part / count)
        if len(own) > 1:
            left = nx.descendants(nx.restricted_view(flows, order[own].tolist(), []), root)
            dry = np.setdiff1d(order[1:], list(left))
        else:
            dry = order[own[0] : own[0] + sizes[order[own[0]]]] if own else order[:0]
        lost[:, part] = held[:, dry].sum(axis=1)
        others = np.setdiff1d(owner[dry], [-1, part]) + 1
        also_dry[part] = listed(others, _MAX_LISTED) or None
    return lost[0], lost[1], also_dry
