"""Ground levels from a raster, whoever reads its cells."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Floats
from ..tables.projection import Transform

_TILE = 512
_LOWEST_M, _HIGHEST_M = -500.0, 9000.0
_SHORE_M = 20.0


@dataclass
class Terrain:
    columns: int
    rows: int
    cell_size_m: float
    to_cells: Transform
    """From the working plane to column and row, measured from the raster's top left corner."""
    read: Callable[[int, int, int, int], Floats]
    """Takes the first column and row and the width and height; gives NaN for declared nodata."""

    def levels(self, xy: Floats) -> Floats:
        """Bilinear levels; NaN outside the raster and in a cell without data."""
        levels = np.full(len(xy), np.nan)
        if not len(xy):
            return levels
        cells, size = self.to_cells(xy), np.array([self.columns, self.rows])
        inside = np.flatnonzero(((cells >= -1e-4) & (cells <= size + 1e-4)).all(axis=1))
        centred = np.clip(cells[inside] - 0.5, 0, size - 1)
        corner = np.floor(centred).astype(int)
        across, down = (centred - corner).T
        weights = np.stack(
            [(1 - across) * (1 - down), across * (1 - down), (1 - across) * down, across * down]
        )
        heights = np.empty_like(weights)
        tiles, tile_of = np.unique(corner // _TILE, axis=0, return_inverse=True)
        for number, tile in enumerate(tiles):
            here = tile_of.ravel() == number
            first = tile * _TILE
            width, height = np.minimum(_TILE + 1, size - first)
            block = _without_fill(self.read(int(first[0]), int(first[1]), int(width), int(height)))
            column, row = (corner[here] - first).T
            for i, (right, below) in enumerate(((0, 0), (1, 0), (0, 1), (1, 1))):
                heights[i, here] = block[
                    np.minimum(row + below, height - 1), np.minimum(column + right, width - 1)
                ]
        known = np.isfinite(heights)
        own_cell_known = (known & (weights >= weights.max(axis=0, initial=0) - 1e-9)).any(axis=0)
        total = np.where(known, heights * weights, 0).sum(axis=0) / np.maximum(
            (weights * known).sum(axis=0), 1e-12
        )
        levels[inside] = np.where(own_cell_known, total, np.nan)
        return levels


def _without_fill(block: Floats) -> Floats:
    """Blank the undeclared nodata: impossible heights, and zeros with no shore near sea level."""
    block = np.where((block >= _LOWEST_M) & (block <= _HIGHEST_M), block, np.nan)
    land = np.abs(block[np.isfinite(block) & (block != 0)])
    if len(land) and land.min() > _SHORE_M:
        block[block == 0] = np.nan
    return block
