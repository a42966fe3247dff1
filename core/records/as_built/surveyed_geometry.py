"""Where each node and pipe really lies, and how far that is from the design."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

import numpy as np
import shapely

from ...base.arrays import Floats
from ...network.elevations import required_cover
from ...network.lines import xy_of
from ...network.network import Network
from ...network.terrain import Terrain
from ...standards.rules import Rules
from .matching import Matches, Stretch
from .survey import Shot, known_levels

_RADII_TO_AXIS = {"axis": 0, "crown": -1, "bottom": 1, "ground": 0}
_SAME_PLACE_M = 0.02


@dataclass(slots=True)
class Place:
    """A node, or a vertex of a pipe, as built. What is not known is NaN."""

    x: float
    y: float
    axis: float = math.nan
    ground: float = math.nan
    cover: float = math.nan
    """Over the crown, where the level or the cover was measured."""
    shift: float = math.nan
    rise: float = math.nan
    """How far above its designed level it lies."""
    is_surveyed: bool = False
    is_levelled: bool = False


@dataclass
class Alignment:
    places: list[Place]
    """From the start node to the end node."""
    evidence: list[Place] = field(default_factory=list)
    """Every place at which the pipe was compared with its design."""
    is_traced: bool = False
    """Whether surveyed lines run along all of it."""

    @property
    def xyz(self) -> Floats:
        return np.array([(place.x, place.y, place.axis) for place in self.places])


def _mean(values: list[float]) -> float:
    known = [value for value in values if not math.isnan(value)]
    return sum(known) / len(known) if known else math.nan


def _first_known(*values: float) -> float:
    return next((float(value) for value in values if not math.isnan(value)), math.nan)


class Layout:
    """Lays the survey over the design. It reads the network, and changes nothing in it."""

    def __init__(
        self,
        network: Network,
        radii: Floats,
        terrain: Terrain | None,
        rules: Rules,
        level_of: str,
        reach: float,
    ) -> None:
        self.network, self.radii, self.terrain, self.rules, self.reach = network, radii, terrain, rules, reach
        self.to_axis = _RADII_TO_AXIS[level_of]
        self.node_xy = xy_of(network.nodes.geometry)

    def _terrain_at(self, xy: Floats) -> Floats:
        return np.full(len(xy), np.nan) if self.terrain is None else self.terrain.levels(xy)

    def _measured(
        self, shot: Shot, radius: float, ground: float, planned_axis: float, planned_cover: float
    ) -> Place:
        place = Place(
            shot.x, shot.y, planned_axis, _first_known(shot.ground, ground), shot.cover, is_surveyed=True
        )
        axis = shot.level + (self.to_axis * radius if self.to_axis else 0)
        if not math.isnan(axis):
            place.rise = axis - planned_axis
            place.cover = _first_known(shot.cover, place.ground - axis - radius)
        elif not math.isnan(shot.cover):
            if math.isnan(planned_cover):
                planned_cover = float(required_cover(np.array(place.ground), self.rules))
            axis, place.rise = place.ground - shot.cover - radius, planned_cover - shot.cover
        if not math.isnan(axis):
            place.axis, place.is_levelled = axis, True
        return place

    def nodes(self, matches: Matches) -> list[Place]:
        nodes, graph = self.network.nodes, self.network.graph
        radii = graph.greatest_around(self.radii, np.nan)
        covers = graph.greatest_around(self.network.pipes["cover_m"], np.nan)
        covers = np.where(nodes.is_own("elev_m"), nodes["ground_m"] - nodes["elev_m"] - radii, covers)
        levels = zip(self.node_xy.tolist(), nodes["elev_m"].tolist(), nodes["ground_m"].tolist(), strict=True)
        places = [Place(x, y, axis, ground) for (x, y), axis, ground in levels]
        shots = {
            row: Shot(
                *(
                    _mean([getattr(shot, name) for shot in found])
                    for name in ("x", "y", "level", "ground", "cover")
                )
            )
            for row, found in matches.nodes.items()
        }
        grounds = self._terrain_at(np.array([(shot.x, shot.y) for shot in shots.values()]).reshape(-1, 2))
        is_given = nodes.is_own("ground_m")
        for (row, shot), ground in zip(shots.items(), grounds.tolist(), strict=True):
            design = places[row]
            ground = design.ground if is_given[row] else _first_known(ground, design.ground)
            places[row] = self._measured(shot, radii[row], ground, design.axis, covers[row])
            places[row].shift = math.hypot(shot.x - design.x, shot.y - design.y)
        return places

    def _planned_axis(self, pipe: int, along: Floats, ground: Floats) -> Floats:
        """The design's Z; else its depth under the ground there; else a straight grade between its ends."""
        network, line = self.network, self.network.pipes.geometry[pipe]
        xyz = shapely.get_coordinates(line, include_z=True)
        if not np.isnan(known_levels(xyz[:, 2])).any():
            return np.interp(along, _chainages(xyz), xyz[:, 2])
        ends = [network.graph.start[pipe], network.graph.end[pipe]]
        levels = network.nodes["elev_m"][ends]
        depths = network.nodes["ground_m"][ends] - levels
        # A source's level says nothing of how deep its pipe lies.
        depths = np.where(np.isnan(depths) | network.is_source[ends], depths[::-1], depths)
        buried = ground - np.interp(along, [0, line.length], depths)
        return np.where(np.isnan(buried), np.interp(along, [0, line.length], levels), buried)

    def alignment(self, pipe: int, stretches: list[Stretch], nodes: list[Place]) -> Alignment:
        """The surveyed vertices, and the designed ones that no survey replaces."""
        graph, line = self.network.graph, self.network.pipes.geometry[pipe]
        ends = [nodes[graph.start[pipe]], nodes[graph.end[pipe]]]
        xy = shapely.get_coordinates(line)
        chainages = _chainages(xy)
        low, high = (
            line.project(shapely.Point(end.x, end.y)) if end.is_surveyed else chainage
            for end, chainage in zip(ends, (0, line.length), strict=True)
        )
        shots = [shot for stretch in stretches for shot in stretch.shots]
        kept = np.flatnonzero((chainages > low + _SAME_PLACE_M) & (chainages < high - _SAME_PLACE_M)).tolist()
        alignment, spans = Alignment([]), []
        for stretch in stretches:
            first, last = stretch.shots[0], stretch.shots[-1]
            if first is not last:
                spans.append((first.along, last.along))
                replaced = [
                    i
                    for i in kept
                    if first.along - _SAME_PLACE_M <= chainages[i] <= last.along + _SAME_PLACE_M
                ]
                traced = shapely.LineString([(shot.x, shot.y) for shot in stretch.shots])
                alignment.evidence += [
                    Place(xy[i, 0], xy[i, 1], shift=traced.distance(shapely.Point(xy[i]))) for i in replaced
                ]
            else:
                away = {i: math.hypot(xy[i, 0] - first.x, xy[i, 1] - first.y) for i in kept}
                replaced = [i for i in sorted(away, key=away.__getitem__)[:1] if away[i] <= self.reach]
            kept = [i for i in kept if i not in replaced]
        reached = low
        for start, stop in spans:
            reached = max(reached, stop) if start <= reached + self.reach else reached
        alignment.is_traced = bool(spans) and reached >= high - self.reach

        along = np.array([shot.along for shot in shots] + chainages[kept].tolist())
        at = np.array([(shot.x, shot.y) for shot in shots] + xy[kept].tolist()).reshape(-1, 2)
        ground = self._terrain_at(at)
        ground[: len(shots)] = [
            _first_known(shot.ground, level) for shot, level in zip(shots, ground, strict=False)
        ]
        planned = self._planned_axis(pipe, along, ground) if len(along) else along
        radius, cover = self.radii[pipe], self.network.pipes["cover_m"][pipe]
        inner = [Place(at[i, 0], at[i, 1], planned[i], ground[i]) for i in range(len(along))]
        for i, shot in enumerate(shots):
            planned_cover = _first_known(ground[i] - planned[i] - radius, cover) if line.has_z else cover
            inner[i] = self._measured(shot, radius, ground[i], planned[i], planned_cover)
            inner[i].shift = line.distance(shot.point)
        # A line that goes to and fro keeps its own order.
        order = along.copy()
        done = 0
        for stretch in stretches:
            span = slice(done, done := done + len(stretch.shots))
            order[span] = np.maximum.accumulate(order[span])
        is_cut = np.zeros(len(along), dtype=bool)
        is_cut[: len(shots)] = [
            len(stretch.shots) > 1 and shot in (stretch.shots[0], stretch.shots[-1])
            for stretch in stretches
            for shot in stretch.shots
        ]
        alignment.evidence += inner[: len(shots)]
        alignment.places = [ends[0]]
        near = min(self.reach, line.length / 3)
        for i in np.argsort(order, kind="stable").tolist():
            to_end = min(along[i] - low, high - along[i])
            is_node = to_end <= (near if is_cut[i] else _SAME_PLACE_M)
            if not is_node and _gap(inner[i], alignment.places[-1]) > _SAME_PLACE_M:
                alignment.places.append(inner[i])
        alignment.places.append(ends[1])
        _level_the_rest(alignment)
        return alignment


def _gap(first: Place, second: Place) -> float:
    return math.hypot(first.x - second.x, first.y - second.y)


def _chainages(xy: Floats) -> Floats:
    return np.append(0.0, np.cumsum(np.hypot(*np.diff(xy[:, :2], axis=0).T)))


def _level_the_rest(alignment: Alignment) -> None:
    """A vertex without any level lies on the grade between those that have one."""
    xyz = alignment.xyz
    known = ~np.isnan(xyz[:, 2])
    if known[0] and known[-1] and not known.all():
        along = _chainages(xyz)
        for place, level in zip(
            alignment.places[1:-1], np.interp(along, along[known], xyz[known, 2])[1:-1], strict=True
        ):
            place.axis = float(level)
