"""Positions for the nodes of a file that gives none."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph
from scipy.sparse.linalg import spsolve

from ...base.arrays import Floats
from ...network.graph import Graph

_PIVOTS = 40
_REFINED_NODES = 500
_STEP_M = 100.0


def complete_layout(graph: Graph, xy: Floats) -> Floats:
    """Fill the NaN rows: between the neighbours that have a place, or by a schematic of the whole graph."""
    missing = np.isnan(xy).any(axis=1)
    links = sparse.csr_matrix((np.ones(len(graph.start)), (graph.start, graph.end)), shape=(graph.size,) * 2)
    links = ((links + links.T) > 0).astype(float)
    scatter = np.random.default_rng(0).uniform(-1, 1, xy.shape)
    if missing.all():
        schematic = _schematic(links, scatter) * _STEP_M
        return np.asarray((schematic - schematic.min(axis=0)).round(1) + 1000)
    known = xy[~missing]
    spacing = max(float(np.ptp(known, axis=0).max()), 1e-3) / np.sqrt(graph.size) / 4
    laplacian = csgraph.laplacian(links).tocsr()[missing]
    anchor = 1e-6  # Holds parts that touch no placed node.
    matrix = laplacian[:, missing] + anchor * sparse.identity(int(missing.sum()))
    pull = anchor * known.mean(axis=0) - laplacian[:, ~missing] @ known
    xy = xy.copy()
    xy[missing] = spsolve(matrix.tocsc(), pull).reshape(-1, 2) + scatter[missing] * spacing
    return xy


def _schematic(links: sparse.csr_matrix, scatter: Floats) -> Floats:
    """Classical scaling of the distances to a few nodes, then stress majorisation if the graph is small."""
    size = links.shape[0]
    small = size <= _REFINED_NODES
    pivots = np.arange(size) if small else np.linspace(0, size - 1, _PIVOTS).astype(int)
    distance = csgraph.dijkstra(links, indices=pivots, unweighted=True).T
    distance[np.isinf(distance)] = distance[np.isfinite(distance)].max() + 2
    squared = distance**2
    centred = squared - squared.mean(axis=0) - squared.mean(axis=1, keepdims=True) + squared.mean()
    axes = np.linalg.eigh(centred.T @ centred)[1][:, -2:]
    xy = np.zeros((size, 2))
    xy[:, : axes.shape[1]] = centred @ axes
    xy = xy / max(float(np.ptp(xy)), 1e-9) * distance.max() + scatter * 0.3
    weight = np.divide(1, squared, out=np.zeros_like(squared), where=squared > 0)
    for _ in range(100 if small and size > 1 else 0):
        apart = xy[:, None] - xy[None]
        wanted = (
            xy[None]
            + apart * (distance / np.maximum(np.hypot(apart[..., 0], apart[..., 1]), 1e-9))[..., None]
        )
        xy = (xy + (weight[..., None] * wanted).sum(axis=1) / weight.sum(axis=1, keepdims=True)) / 2
    return xy
