"""Routes for mains without customers: along the streets, or across open ground under the grade line."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import shapely
from scipy import ndimage, sparse
from scipy.sparse import csgraph
from scipy.spatial import cKDTree

from ..base.arrays import Floats, Ints, Objects
from ..network.lines import Vertices, cut_line, points_at
from ..network.network import Network
from ..network.terrain import Terrain
from ..tables.table import objects

_CELLS, _FINEST_M = 40_000, 8.0
_OPEN_GROUND, _IN_A_BLOCK, _NO_DATA, _BUILDING = 1.3, 4.0, 30.0, 200.0
"""What a metre counts for, against one along a street. Land must be acquired for all of them."""
_ABOVE_GRADE, _PER_METRE_ABOVE = 50.0, 50.0
_LARGEST_BLOCK_M2 = 150_000
"""Streets that enclose more than this enclose fields."""
_JUNCTION_M, _VERGE_M = 30.0, 15.0
_CORNER_M = 20.0
_MIN_ENTRY_ANGLE = math.radians(35)
_BESIDE_M, _SHORT_OF_NODE_M = 1.5, 3.0

Ceiling = Callable[[Floats], Floats]
"""The highest ground that the water can pass at each point."""


@dataclass
class Land:
    """What a main must find its way through."""

    lanes: Objects
    """Lines along the streets in which there is room for it."""
    buildings: Objects
    terrain: Terrain | None

    @classmethod
    def of(cls, network: Network, lanes: Objects | None = None, buildings: Objects | None = None) -> Land:
        if lanes is None:
            streets = shapely.force_2d(network.pipes.geometry[network.is_pipe])
            beside = shapely.offset_curve(streets, _BESIDE_M, join_style="mitre", mitre_limit=2)
            lanes = shapely.get_parts(beside)
        shapes = objects([]) if buildings is None else shapely.make_valid(buildings)
        return cls(_shortened(lanes), shapes[shapely.get_num_coordinates(shapes) > 0], network.terrain)


def _shortened(lanes: Objects) -> Objects:
    """Lanes stop short of the junctions, so that a route does not double back at a corner."""
    lanes = lanes[shapely.length(lanes) > 3 * _SHORT_OF_NODE_M]
    return objects(
        cut_line(lane, np.array([_SHORT_OF_NODE_M, lane.length - _SHORT_OF_NODE_M]))[1] for lane in lanes
    )


class Router:
    """A graph of the `places`, then a grid over the land, then the vertices of the lanes."""

    def __init__(self, land: Land, streets: Objects, places: Floats, margin: float) -> None:
        self.land = land
        self._buildings = shapely.STRtree(land.buildings)
        self._lay_grid(np.vstack([places, shapely.total_bounds(streets).reshape(2, 2)]), margin)
        self._lanes = lanes = Vertices.of(shapely.segmentize(land.lanes, self.spacing))
        self.cells = slice(len(places), len(places) + self.shape[0] * self.shape[1])
        self.xy = np.vstack([places, self._centres(), lanes.xyz[:, :2]])
        self.ground = np.zeros(len(self.xy)) if land.terrain is None else land.terrain.levels(self.xy)
        self._factor = np.ones(len(self.xy))
        self._factor[self.cells] = self._land_factors(streets)
        self._tail, self._head = self._links(lanes)
        self._length = np.hypot(*(self.xy[self._tail] - self.xy[self._head]).T) + 1e-6
        self._favour_lanes()

    def _favour_lanes(self) -> None:
        """The links that leave a lane at a junction must not be short cuts, and a corner has its price."""
        lanes, tail, head = self._lanes, self._tail - self.cells.stop, self._head - self.cells.stop
        self._length[(self._tail < self.cells.start) & (head >= 0)] *= _IN_A_BLOCK
        rows = np.flatnonzero(tail >= 0)
        rows = rows[lanes.line[tail[rows]] != lanes.line[head[rows]]]
        outward = np.zeros((len(lanes.line), 2))
        for end, inner in ((lanes.first, lanes.first + 1), (lanes.last, lanes.last - 1)):
            step = lanes.xyz[end, :2] - lanes.xyz[inner, :2]
            outward[end] = step / np.maximum(np.hypot(*step.T), 1e-9)[:, None]
        turn = 1 + (outward[tail[rows]] * outward[head[rows]]).sum(axis=1)
        self._length[rows] += self._length[rows] ** 2 / _VERGE_M + _CORNER_M * turn

    def _lay_grid(self, xy: Floats, margin: float) -> None:
        low, high = xy.min(axis=0) - margin, xy.max(axis=0) + margin
        if self.land.terrain is not None:
            trial = np.stack(np.meshgrid(*np.linspace(low, high, 60).T), axis=-1).reshape(-1, 2)
            known, step = np.vstack([xy, trial[np.isfinite(self.land.terrain.levels(trial))]]), high - low
            low, high = np.maximum(low, known.min(0) - step / 59), np.minimum(high, known.max(0) + step / 59)
        self.spacing = max(math.sqrt(np.prod(high - low) / _CELLS), _FINEST_M)
        self._origin, self.shape = low, tuple(((high - low) // self.spacing).astype(int) + 2)

    def _centres(self) -> Floats:
        return np.asarray(self._origin + self.spacing * np.indices(self.shape).reshape(2, -1).T)

    def _land_factors(self, streets: Objects) -> Floats:
        xy = self.xy[self.cells]
        factor, points = np.full(len(xy), _OPEN_GROUND), points_at(xy)
        blocks = shapely.get_parts(shapely.polygonize([shapely.union_all(shapely.force_2d(streets))]))
        blocks = blocks[shapely.area(blocks) <= _LARGEST_BLOCK_M2]
        tree = shapely.STRtree(points)
        factor[tree.query(blocks, predicate="contains")[1]] = _IN_A_BLOCK
        # Beside a lane is the rest of its road, which a main may cross but not follow.
        verges = shapely.buffer(self.land.lanes, _VERGE_M, quad_segs=2)
        factor[tree.query(verges, predicate="contains")[1]] = _IN_A_BLOCK
        factor[np.isnan(self.ground[self.cells])] = _NO_DATA
        # No step between two cells that are this clear of a building can touch it.
        near = shapely.buffer(self.land.buildings, 0.71 * self.spacing, quad_segs=2)
        factor[tree.query(near, predicate="contains")[1]] = _BUILDING
        return factor

    def _links(self, lanes: Vertices) -> tuple[Ints, Ints]:
        first_cell, first_lane = self.cells.start, self.cells.stop
        cell = np.arange(first_cell, first_lane).reshape(self.shape)
        pairs = [
            np.stack([here.ravel(), there.ravel()])
            for here, there in (
                (cell[1:], cell[:-1]),
                (cell[:, 1:], cell[:, :-1]),
                (cell[1:, 1:], cell[:-1, :-1]),
                (cell[1:, :-1], cell[:-1, 1:]),
            )
        ]
        along = first_lane + np.flatnonzero(np.diff(lanes.line) == 0)
        pairs.append(np.stack([along, along + 1]))
        others = np.append(np.arange(first_cell), np.arange(first_lane, len(self.xy)))
        corner = ((self.xy[others] - self._origin) // self.spacing).astype(int)
        corner = corner.clip(0, np.array(self.shape) - 2)
        pairs += [np.stack([others, cell[tuple((corner + step).T)]]) for step in np.ndindex(2, 2)]
        ends = first_lane + np.append(lanes.first, lanes.last)
        if len(ends):
            pairs.append(ends[cKDTree(self.xy[ends]).query_pairs(_JUNCTION_M, output_type="ndarray").T])
            gap, nearest = cKDTree(self.xy[first_lane:]).query(self.xy[:first_cell], 8)
            place, rank = np.nonzero(gap <= _JUNCTION_M)
            pairs.append(np.stack([place, first_lane + nearest[place, rank]]))
        low, high = np.sort(np.hstack(pairs), axis=0)
        tail, head = np.divmod(np.unique(low * len(self.xy) + high), len(self.xy))
        return tail, head

    def costs(self, starts: Ints, handicaps: Floats | float = 0, ceiling: Ceiling | None = None) -> Floats:
        """From the best of these places to each vertex, in metres of main along a street."""
        return self._search(starts, handicaps, self._factors(ceiling))[0]

    def route(
        self, start: int, ends: Ints, handicaps: Floats | float = 0, ceiling: Ceiling | None = None
    ) -> tuple[shapely.LineString, int]:
        """The line from this vertex to the best of the `ends`, and which that is."""
        factor = self._factors(ceiling)
        parent, path = self._search(ends, handicaps, factor)[1], [start]
        while parent[path[-1]] < len(self.xy):
            path.append(int(parent[path[-1]]))
        kept = self._straightened(np.array(path), factor)
        xy = [self.xy[start]]
        for here, there in pairwise(kept if len(kept) > 1 else kept * 2):
            xy += [*self._elbow(here, there), *self._elbow(there, here), self.xy[there]]
        return shapely.simplify(shapely.LineString(xy), 0.02), path[-1]

    def _elbow(self, on_lane: int, outside: int) -> list[Floats]:
        """A corner off the road, where a route would otherwise leave it at a slant."""
        way, row = self.xy[outside] - self.xy[on_lane], on_lane - self.cells.stop
        if row < 0 or outside >= self.cells.stop or math.hypot(*way) < 2 * _VERGE_M:
            return []
        first, last = (ends[self._lanes.line[row]] for ends in (self._lanes.first, self._lanes.last))
        along = self._lanes.xyz[min(row + 1, last), :2] - self._lanes.xyz[max(row - 1, first), :2]
        along /= math.hypot(*along)
        ahead, across = way @ along, np.array([-along[1], along[0]])
        if row == (last if ahead > 0 else first) or abs(way @ across) > abs(ahead) * math.tan(
            _MIN_ENTRY_ANGLE
        ):
            return []
        return [
            self.xy[on_lane] + _VERGE_M * (np.copysign(1, way @ across) * across + np.sign(ahead) * along)
        ]

    def _factors(self, ceiling: Ceiling | None) -> Floats:
        if ceiling is None or self.land.terrain is None:
            return self._factor
        excess = np.nan_to_num(self.ground - ceiling(self.xy))
        return np.asarray(self._factor + (excess > 0) * (_ABOVE_GRADE + _PER_METRE_ABOVE * excess))

    def _search(self, starts: Ints, handicaps: Floats | float, factor: Floats) -> tuple[Floats, Ints]:
        size, weight = len(self.xy), self._length * (factor[self._tail] + factor[self._head]) / 2
        matrix = sparse.csr_matrix(
            (
                np.concatenate([weight, weight, np.broadcast_to(handicaps, len(starts)) + 1e-6]),
                (
                    np.concatenate([self._tail, self._head, np.full(len(starts), size)]),
                    np.concatenate([self._head, self._tail, starts]),
                ),
            ),
            shape=(size + 1, size + 1),
        )
        distance, parent = csgraph.dijkstra(matrix, indices=size, return_predecessors=True)
        return distance[:size], parent

    def _straightened(self, path: Ints, factor: Floats) -> list[int]:
        """The grid's zigzags are cut wherever the straight line costs no more. The lanes stay as they are."""
        xy, grid = self.xy[path], factor[self.cells].reshape(self.shape)

        def cost(first: int, last: int) -> float:
            length = math.dist(xy[first], xy[last])
            points = np.linspace(xy[first], xy[last], 2 + int(3 * length / self.spacing))
            found = ndimage.map_coordinates(
                grid, ((points - self._origin) / self.spacing).T, order=1, mode="nearest"
            )
            return length * float(np.mean((found[1:] + found[:-1]) / 2))

        so_far = np.append(0, np.cumsum([cost(i, i + 1) for i in range(len(path) - 1)]))

        def corners(first: int, last: int) -> list[int]:
            if last - first < 2:
                return [last]
            chord = shapely.LineString(xy[[first, last]])
            clear = not len(self._buildings.query(chord, predicate="intersects"))
            if clear and cost(first, last) <= so_far[last] - so_far[first] + 1e-6:
                return [last]
            turn = first + 1 + int(shapely.distance(points_at(xy[first + 1 : last]), chord).argmax())
            return corners(first, turn) + corners(turn, last)

        fixed = np.flatnonzero((path >= self.cells.stop) | (path == path[0]) | (path == path[-1])).tolist()
        kept = [0]
        for last in fixed[1:]:
            kept += corners(kept[-1], last)
        return list(path[kept].tolist())

    def slopes(self) -> Floats:
        """Of each cell. NaN beside one without data."""
        levels = self.ground[self.cells].reshape(self.shape)
        return np.asarray(np.hypot(*np.gradient(levels, self.spacing)).ravel())
