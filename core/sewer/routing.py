"""Adding up steady flows along the sewers, through splits and loops too."""

from __future__ import annotations

import networkx as nx
import numpy as np
from scipy import sparse
from scipy.optimize import brentq
from scipy.sparse import csgraph

from ..base.arrays import Bools, Floats, Ints
from ..network.graph import Graph
from .hydraulics import Conduits
from .network import SewerNetwork


def circuits(graph: Graph) -> tuple[Ints, Bools]:
    """A label for each manhole, shared by those that flow round into each other; and the sewers that do."""
    matrix = sparse.csr_matrix((np.ones(len(graph.start)), (graph.start, graph.end)), (graph.size,) * 2)
    label = csgraph.connected_components(matrix, connection="strong")[1]
    return label, label[graph.start] == label[graph.end]


def own_flows(network: SewerNetwork) -> Floats:
    """What enters at each manhole, in L/s; NaN where nothing is said."""
    manholes = network.manholes
    said = manholes.has("inflow_ls") | manholes.has("alloc_ls")
    return np.where(said, manholes.filled("inflow_ls", 0) + manholes.filled("alloc_ls", 0), np.nan)


def route(network: SewerNetwork, entering: Floats, conduits: Conduits | None = None) -> Floats:
    """Each sewer's flow in L/s. It is unknown if nothing at all is said of what enters above it, on a
    circuit, and below a split whose sewers lack sizes or levels. `conduits` is needed only for splits.
    """
    graph, given = network.graph, network.sewers["given_ls"].tolist()
    label, circling = circuits(graph)
    start, end = label[graph.start].tolist(), label[graph.end].tolist()
    total = np.bincount(label, np.nan_to_num(entering)).tolist()
    said = (np.bincount(label, ~np.isnan(entering)) > 0).tolist()
    leaving: dict[int, list[int]] = {}
    for row in np.flatnonzero(~circling).tolist():
        leaving.setdefault(start[row], []).append(row)
    flows = np.full(len(start), np.nan)
    links = nx.DiGraph((start[row], end[row]) for rows in leaving.values() for row in rows)
    for place in nx.topological_sort(links):
        rows = leaving.get(place, [])
        free = [row for row in rows if np.isnan(given[row])]
        left = total[place] - sum(given[row] for row in rows if row not in free)
        left = 0.0 if left < 0 else left
        shares = dict(zip(free, _shared(network, conduits, free, left), strict=True))
        for row in rows:
            flow = shares.get(row, given[row])
            if said[place] or row not in free:
                flows[row] = flow
                total[end[row]] += flow
                said[end[row]] = True
    return flows


def _shared(network: SewerNetwork, conduits: Conduits | None, rows: list[int], flow: float) -> list[float]:
    """Sewers that leave one manhole share its water level, each in uniform flow."""
    if len(rows) < 2 or flow == 0:
        return [flow] * len(rows)
    unknown = [np.nan] * len(rows)
    if conduits is None or not network.by_gravity[rows].all():
        return unknown
    these = Conduits(conduits.formula, conduits.roughness[rows], conduits.bore[rows])
    inverts, slope = network.sewers["inv_from_m"][rows], network.slope[rows]
    capacity = 1000 * these.full(slope)[0]
    if not capacity.sum() > 0 or np.isnan(flow):
        return unknown
    if flow >= capacity.sum() * (1 - 1e-9):
        return list(flow * capacity / capacity.sum())

    def carried(level: float) -> Floats:
        fill = (level - inverts) / these.bore
        return np.asarray(1000 * these.usable_conveyance(fill) * np.sqrt(np.maximum(slope, 0)) * (fill > 0))

    level = brentq(lambda level: carried(level).sum() - flow, inverts.min(), (inverts + these.bore).max())
    return list(carried(level))


def added_flows(graph: Graph, flows: Floats) -> Floats:
    """What must enter at each manhole for the sewers to carry these flows; 0 where none leaves."""
    leaving = np.bincount(graph.start, flows, graph.size)
    has_outlet = np.bincount(graph.start, minlength=graph.size) > 0
    return np.where(has_outlet, leaving - np.bincount(graph.end, flows, graph.size), 0.0)
