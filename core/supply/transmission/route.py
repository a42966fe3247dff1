"""A transmission main's route as one line, with its levels."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import shapely

from ...base.arrays import Floats
from ...base.messages import Message, SebekeError
from ...network.elevations import required_cover
from ...network.lines import Vertices, points_along
from ...network.terrain import Terrain
from ...render.longitudinal_profile import chainage_figure
from ...standards.rules import Rules
from ...tables.outcome import Log
from ...tables.table import Table, objects

_MAX_STATIONS = 20_000
_CLOSEST_M = 5.0
_SPACING_WITHOUT_TERRAIN_M = 25.0
_LONGEST_GAP_M = 100.0
_JOINING_M = 0.5


@dataclass
class Route:
    line: shapely.LineString
    chainage: Floats
    ground: Floats
    axis: Floats
    cover: Floats | None = None
    """Over the crown, if no levels were given."""

    def for_pipe(self, outside_m: float) -> Route:
        if self.cover is None:
            return self
        return replace(self, axis=self.ground - self.cover - outside_m / 2)

    @property
    def length(self) -> float:
        return float(self.chainage[-1])

    def xy(self, stations: Floats) -> Floats:
        return points_along(objects([self.line]), self.chainage[stations])


def read_route(table: Table, terrain: Terrain | None, rules: Rules, reverse: bool, log: Log) -> Route:
    """Z values are the pipe's axis; without them its crown lies under the terrain by the minimum cover."""
    line = _one_line(table)
    line = shapely.reverse(line) if reverse else line
    vertices = Vertices.of(objects([line]))
    spacing = _SPACING_WITHOUT_TERRAIN_M if terrain is None else max(terrain.cell_size_m, _CLOSEST_M)
    even = np.linspace(0, line.length, int(np.clip(np.ceil(line.length / spacing), 2, _MAX_STATIONS)) + 1)
    chainage = np.unique(np.concatenate([even, vertices.chainage]).round(3))
    z = vertices.xyz[:, 2]
    has_z = bool((np.isfinite(z) & (z != 0)).all())
    if terrain is None and not has_z:
        raise SebekeError(
            Message(
                "NO_ELEVATION",
                "{layer} has no levels. Give a terrain model, or a Z value for the pipe's axis at each "
                "vertex.",
                layer=table.name,
            )
        )
    ground = np.full(len(chainage), np.nan)
    if terrain is not None:
        ground = terrain.levels(points_along(objects([line]), chainage))
    if has_z:
        axis = np.interp(chainage, vertices.chainage, z)
        ground = np.where(np.isnan(ground), axis + required_cover(axis, rules), ground)
        return Route(line, chainage, ground, axis)
    ground = _bridged(chainage, ground, max(_LONGEST_GAP_M, 3 * spacing), log)
    cover = required_cover(ground, rules)
    return Route(shapely.force_2d(line), chainage, ground, ground - cover, cover)


def _one_line(table: Table) -> shapely.LineString:
    """The pieces end to end, in the direction of the first."""
    parts = shapely.get_parts(table.shapes)
    parts = parts[(shapely.get_type_id(parts) == 1) & (shapely.length(parts) > 0)]
    if not table.in_metres:
        raise SebekeError(
            Message(
                "NO_CRS",
                "{layer} has no CRS, and its coordinates look like degrees. Assign its CRS.",
                layer=table.name,
            )
        )
    broken = SebekeError(
        Message(
            "BAD_ROUTE",
            "{layer} must contain one unbroken line without branches. Join its pieces, or select those of "
            "one main.",
            layer=table.name,
        )
    )
    if not len(parts):
        raise broken
    xyz, *rest = (shapely.get_coordinates(part, include_z=True) for part in parts)
    tips = np.reshape([piece[[0, -1], :2] for piece in rest], (-1, 2, 2))
    for _ in rest:
        gaps = np.linalg.norm(tips[None] - xyz[[0, -1], None, None, :2], axis=-1)
        our_end, piece, its_end = np.unravel_index(gaps.argmin(), gaps.shape)
        if gaps.min() > _JOINING_M or (gaps[our_end].min(axis=1) <= gaps.min() + 1e-3).sum() > 1:
            raise broken
        added = rest[piece][:: 1 if our_end != its_end else -1]
        xyz = np.vstack([xyz, added[1:]] if our_end else [added[:-1], xyz])
        tips[piece] = np.inf
    line = shapely.LineString(xyz[:, :2] if np.isnan(xyz[:, 2]).any() else xyz)
    if line.length < 1 or line.is_closed:
        raise broken
    return line


def _bridged(chainage: Floats, ground: Floats, longest: float, log: Log) -> Floats:
    known = ~np.isnan(ground)
    if known.all():
        return ground
    first = chainage_figure(chainage[~known][0])
    if not (known[0] and known[-1]) or np.diff(chainage[known]).max() > longest:
        raise SebekeError(
            Message(
                "DEM_MISSES",
                "The terrain model does not cover the route, first at {chainage}. Check its extent and its "
                "CRS.",
                chainage=first,
            )
        )
    log.warnings.append(
        Message(
            "DEM_GAPS",
            "Short gaps in the terrain model were bridged, the first at {chainage}.",
            chainage=first,
        )
    )
    return np.asarray(np.interp(chainage, chainage[known], ground[known]))
