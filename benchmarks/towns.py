"""Synthetic towns and street grids, from a seed."""

from __future__ import annotations

import math
from dataclasses import dataclass

import geopandas as gpd
import numpy as np
import shapely
from scipy import sparse
from scipy.sparse import csgraph

from ..core.base.arrays import Floats, Ints

CRS = "EPSG:5255"
ORIGIN = np.array([486_000.0, 4_312_000.0])
_BLOCK_M = 100.0


def _lattice(side: int) -> tuple[Ints, Ints]:
    """The cells of a square lattice, and the pairs of neighbours."""
    number = np.arange(side * side).reshape(side, side)
    pairs = np.hstack(
        [[number[:, :-1].ravel(), number[:, 1:].ravel()], [number[:-1].ravel(), number[1:].ravel()]]
    )
    return np.column_stack(np.divmod(number.ravel(), side)), pairs.T


def _tree_and_some(pairs: Ints, size: int, share: float, rng: np.random.Generator) -> Ints:
    """A random spanning tree, and that share of the other pairs."""
    weights = rng.permutation(len(pairs)) + 1
    tree = csgraph.minimum_spanning_tree(sparse.csr_matrix((weights, pairs.T), shape=(size, size)))
    return pairs[np.isin(weights, tree.data) | (rng.random(len(pairs)) < share)]


def street_grid(
    pipes: int, seed: int = 0, nodes_per_source: int = 1000
) -> tuple[gpd.GeoDataFrame, gpd.GeoDataFrame]:
    """About this many sized pipes: a random spanning tree plus 30% of the other streets."""
    rng = np.random.default_rng(seed)
    side = round(math.sqrt(pipes / 1.3))
    cells, pairs = _lattice(side)
    pairs, xy = _tree_and_some(pairs, len(cells), 0.3, rng), ORIGIN + cells * _BLOCK_M
    is_source = np.isin(
        np.arange(len(xy)), rng.choice(len(xy), max(round(len(xy) / nodes_per_source), 1), replace=False)
    )
    nodes = {
        "id": [f"N{i}" for i in range(len(xy))],
        "kind": np.where(is_source, "reservoir", "junction"),
        "elev_m": (100 + 8 * np.sin(cells[:, 0] / 17) + 8 * np.cos(cells[:, 1] / 23)).round(2),
        "level_m": np.where(is_source, 160.0, np.nan),
        "demand_ls": np.where(is_source, 0, rng.uniform(0.02, 0.1, len(xy)).round(3)),
    }
    lines = {
        "id": [f"P{i}" for i in range(len(pairs))],
        "material": "PE100",
        "dn_mm": rng.choice([110.0, 160.0, 225.0], len(pairs)),
    }
    return (
        gpd.GeoDataFrame(lines, geometry=shapely.linestrings(xy[pairs]), crs=CRS),
        gpd.GeoDataFrame(nodes, geometry=shapely.points(xy), crs=CRS),
    )


@dataclass
class Town:
    """A town on a hillside that falls to the south-east, with its tank above it."""

    radius: float
    seed: int = 0
    hill_m: float = 19.0

    def ground(self, xy: Floats) -> Floats:
        x, y = np.moveaxis((xy - ORIGIN) / self.radius, -1, 0)
        hill = self.hill_m * np.exp(-((x + 1.12) ** 2 + (y - 0.98) ** 2) / 0.07)
        return np.asarray(940 - 9 * x + 10 * y + 3.5 * np.sin(3.1 * x + 1) * np.cos(2.3 * y) + hill)

    def _bend(self, cells: Floats) -> Floats:
        u, v = np.moveaxis(cells, -1, 0)
        u, v = u + 0.2 * np.sin(1.7 * u + 0.6 * v), v + 0.18 * np.sin(2.1 * v - 0.8 * u + 1)
        x, y = u + 0.9 * np.sin(v / 3.1 + 0.4) + 0.12 * v, v + 0.75 * np.sin(u / 2.7) - 0.1 * u
        return np.asarray(ORIGIN + np.stack([x * 1.1, y * 0.88], axis=-1) * _BLOCK_M)

    def streets(self) -> gpd.GeoDataFrame:
        """Whole streets as a map has them: not split where they meet."""
        rng, reach = np.random.default_rng(self.seed), self.radius / _BLOCK_M
        half = math.ceil(1.25 * reach)
        cells, pairs = _lattice(2 * half + 1)
        cells = cells - half
        bearing = np.arctan2(cells[:, 1], cells[:, 0])
        inside = np.hypot(*cells.T) <= reach * (
            1 + 0.13 * np.sin(3 * bearing + 1) + 0.07 * np.sin(5 * bearing)
        )
        pairs = pairs[inside[pairs].all(axis=1)]
        avenue = ((cells[pairs[:, 0]] == cells[pairs[:, 1]]) & (cells[pairs[:, 0]] % 8 == 0)).any(axis=1)
        pairs = np.unique(np.vstack([_tree_and_some(pairs, len(cells), 0.62, rng), pairs[avenue]]), axis=0)
        rows = []
        for axis in (0, 1):
            starts = {tuple(cells[a]) for a, b in pairs if cells[a, axis] != cells[b, axis]}
            step = np.eye(2, dtype=int)[axis]
            for first in sorted(start for start in starts if tuple(start - step) not in starts):
                blocks = next(n for n in range(1, 4 * half) if tuple(first + n * step) not in starts)
                along = np.linspace(0, blocks, 3 * blocks + 1)[:, None]
                offset = first[1 - axis]
                width = 15.0 if offset % 8 == 0 else 12.0 if offset % 4 == 0 else 10.0
                rows.append((width, shapely.LineString(self._bend(first + along * step).round(2))))
        widths, lines = zip(*rows, strict=True)
        return gpd.GeoDataFrame(
            {"id": [f"S{i + 1}" for i in range(len(rows))], "width_m": widths}, geometry=list(lines), crs=CRS
        )

    def sources(self) -> gpd.GeoDataFrame:
        site = (ORIGIN + self.radius * np.array([-1.1, 0.96])).round()
        level = float(np.floor(self.ground(site))) + 2
        return gpd.GeoDataFrame(
            {"id": ["Depo"], "kind": "tank", "level_m": level}, geometry=[shapely.Point(site)], crs=CRS
        )

    def draped_streets(self) -> gpd.GeoDataFrame:
        """Lines along the streets with the pipe axis as Z, for use without a terrain model."""
        streets = self.streets().drop(columns="width_m")
        xy, line = shapely.get_coordinates(streets.geometry.values, return_index=True)
        return streets.set_geometry(
            shapely.linestrings(np.column_stack([xy, self.ground(xy) - 1]), indices=line), crs=CRS
        )


def town_of(pipes: int, seed: int = 0) -> Town:
    return Town(_BLOCK_M * math.sqrt(pipes / 1.6 / math.pi), seed, hill_m=32)
