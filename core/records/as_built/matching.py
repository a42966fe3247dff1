"""Finding the node or pipe of the design that each surveyed point and line is of."""

from __future__ import annotations

import math
from collections import defaultdict
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import shapely

from ...base.arrays import Floats, Objects
from ...base.messages import Message
from ...network.fields import FITTING_KINDS
from ...network.lines import cut_line, middles, xy_of
from ...network.network import Network
from ...tables.features import Features
from ...tables.outcome import Log
from ...tables.reading import cell_problem
from .survey import Shot, shots_of

_SAMPLES = np.linspace(0, 1, 9)
_MIN_PARALLEL = 0.6
"""A surveyed stretch runs along a pipe if each covers this share of the other's length."""
_MIN_BEND = math.radians(10)
_CORNER_REACH = 1.5
"""A corner moved both ways is √2 times as far from its design as the lines beside it are."""


@dataclass
class Stretch:
    """What one surveyed point or line says of one pipe."""

    survey: Features
    row: int
    shots: list[Shot]
    """In the pipe's direction."""


@dataclass
class Matches:
    nodes: dict[int, list[Shot]] = field(default_factory=dict)
    pipes: dict[int, list[Stretch]] = field(default_factory=lambda: defaultdict(list))
    strays: list[tuple[str, float, float]] = field(default_factory=list)
    """The id and place of what was surveyed but is not in the design."""


@dataclass
class _Candidate:
    rank: tuple[bool, float]
    line: int
    pipe: int
    on_line: tuple[float, float]
    """At the pipe's start, then at its end."""
    on_pipe: tuple[float, float]


def _between(line: Any, first: float, second: float) -> Any:
    piece = cut_line(line, np.array(sorted((first, second))))[1]
    return piece if first <= second else shapely.reverse(piece)


def _overlap(span: tuple[float, float], taken: list[tuple[float, float]]) -> float:
    """The share of a span that is taken."""
    low, high = sorted(span)
    return sum(max(min(high, max(other)) - max(low, min(other)), 0) for other in taken) / (high - low)


class Matcher:
    def __init__(self, network: Network, reach: float, level_of: str, log: Log) -> None:
        self.network, self.reach, self.level_of, self.log = network, reach, level_of, log
        self.node_tree = shapely.STRtree(network.nodes.geometry)
        self.pipe_tree = shapely.STRtree(network.pipes.geometry)
        self.named_pipes: dict[str, list[int]] = defaultdict(list)
        for name in ("id", "parent_id"):
            for row, text in enumerate(network.pipes[name].tolist()):
                self.named_pipes[text].append(row)
        self.named_pipes.pop("", None)
        self.matches = Matches()

    def run(self, points: Features, lines: Features) -> Matches:
        self._match_points(points)
        self._match_lines(lines)
        for stretches in self.matches.pipes.values():
            stretches.sort(key=lambda stretch: stretch.shots[0].along)
        return self.matches

    def _near(self, tree: Any, shapes: Objects) -> tuple[Any, Any, Floats]:
        bounds = shapely.bounds(shapes).reshape(-1, 4) + self.reach * np.array([-1, -1, 1, 1])
        mine, theirs = tree.query(shapely.box(*bounds.T))
        gaps = shapely.distance(shapes[mine], tree.geometries[theirs])
        near = gaps <= self.reach
        return mine[near], theirs[near], gaps[near]

    def _names(self, survey: Features, tree: Any, namesakes: dict[str, list[int]]) -> list[str]:
        """`design_id`, else `id`; but not if the ids are a surveyor's own numbers that happen to be ours."""
        agree = []
        for row in np.flatnonzero(~survey.has("design_id")):
            if rows := namesakes.get(survey["id"][row]):
                place = shapely.Point(middles(survey.geometry[[row]])[0])
                gap = shapely.distance(place, tree.geometries[rows]).min()
                agree.append(gap <= self.reach or tree.nearest(place) in rows)
        if 2 * sum(agree) >= len(agree):
            return list(np.where(survey.has("design_id"), survey["design_id"], survey["id"]))
        self.log.warnings.append(
            Message(
                "IDS_IGNORED",
                "{layer}: most features lie far from the design's features of the same id, so they are "
                "matched by position. To force a match by id, put it in design_id.",
                layer=survey.table.name,
            )
        )
        return list(survey["design_id"])

    def _unknown_name(self, survey: Features, row: int) -> None:
        problem = Message(
            "NOT_IN_DESIGN",
            "the design has no “{value}”. Correct it, or leave it empty.",
            value=survey["design_id"][row],
        )
        self.log.problems.append(cell_problem(survey.table.name, survey["id"][row], "design_id", problem))

    def _match_points(self, points: Features) -> None:
        index, nodes = self.network.node_index, self.network.nodes
        names = self._names(points, self.node_tree, {name: [row] for name, row in index.items()})
        shapes, node_of = points.geometry, {}
        on_pipe: dict[int, list[int]] = {}
        for row, name in enumerate(names):
            pipes = self.named_pipes.get(name, [])
            gap = shapely.distance(shapes[row], self.pipe_tree.geometries[pipes]).min(initial=np.inf)
            # A node and a pipe may share an id.
            if name in index and not gap + self.reach < shapes[row].distance(nodes.geometry[index[name]]):
                if index[name] in self.matches.nodes:
                    problem = Message(
                        "SURVEYED_TWICE", "node {node} is surveyed twice. Keep one point.", node=name
                    )
                    self.log.problems.append(
                        cell_problem(points.table.name, points["id"][row], "id", problem)
                    )
                node_of[row] = index[name]
                self.matches.nodes[index[name]] = shots_of(points, row, shapes[row], self.level_of)
            elif pipes and (points.has("design_id")[row] or gap <= self.reach):
                on_pipe[row] = pipes
            elif points["design_id"][row]:
                self._unknown_name(points, row)
        self.log.stop_on_problems()
        mine, theirs, gaps = self._near(self.node_tree, shapes)
        differs = points["kind"][mine] != nodes["kind"][theirs]
        for i in np.lexsort((gaps, differs & points.has("kind")[mine])).tolist():
            row, node = int(mine[i]), int(theirs[i])
            is_other_fitting = differs[i] and points["kind"][row] in FITTING_KINDS
            if not (row in node_of or row in on_pipe or node in self.matches.nodes or is_other_fitting):
                node_of[row] = node
                self.matches.nodes[node] = shots_of(points, row, shapes[row], self.level_of)
        for row in range(len(points)):
            if row % 500 == 0:
                self.log.progress(0.3 * row / len(points))
            if row not in node_of:
                self._put_on_pipe(points, row, on_pipe.get(row))

    def _put_on_pipe(self, points: Features, row: int, named: list[int] | None) -> None:
        shape, lines = points.geometry[row], self.pipe_tree.geometries
        (shot,) = shots_of(points, row, shape, self.level_of)
        pipe = (
            named[int(shapely.distance(shape, lines[named]).argmin())]
            if named
            else int(self.pipe_tree.nearest(shape))
        )
        if not named and (shape.distance(lines[pipe]) > self.reach or points["kind"][row] in FITTING_KINDS):
            self.matches.strays.append((points["id"][row], shot.x, shot.y))
            return
        shot.along = lines[pipe].project(shape)
        self.matches.pipes[pipe].append(Stretch(points, row, [shot]))

    def _match_lines(self, lines: Features) -> None:
        names = self._names(lines, self.pipe_tree, self.named_pipes)
        for row in np.flatnonzero(lines.has("design_id")):
            if names[row] not in self.named_pipes:
                self._unknown_name(lines, row)
        self.log.stop_on_problems()
        # A ring is halved, since a point at its closure would lie at both its ends.
        pieces = [
            (row, piece, not shape.is_closed)
            for row, shape in enumerate(lines.geometry)
            for piece in (cut_line(shape, np.array([shape.length / 2])) if shape.is_closed else [shape])
        ]
        shapes = np.array([piece for _row, piece, _has_ends in pieces], dtype=object)
        named = {
            (i, pipe) for i, piece in enumerate(pieces) for pipe in self.named_pipes.get(names[piece[0]], ())
        }
        pairs = sorted(
            named | set(zip(*(part.tolist() for part in self._near(self.pipe_tree, shapes)[:2]), strict=True))
        )
        candidates = []
        for done, (line, pipe) in enumerate(pairs):
            if done % 500 == 0:
                self.log.progress(0.3 + 0.6 * done / len(pairs))
            if found := self._candidate(line, shapes[line], pieces[line][2], pipe, (line, pipe) in named):
                candidates.append(found)
        used: dict[int, list[tuple[float, float]]] = defaultdict(list)
        covered: dict[int, list[tuple[float, float]]] = defaultdict(list)
        ends: dict[int, list[tuple[bool, Shot]]] = defaultdict(list)
        for item in sorted(candidates, key=lambda candidate: candidate.rank):
            if (
                _overlap(item.on_line, used[item.line]) > 0.5
                or _overlap(item.on_pipe, covered[item.pipe]) > 0.5
            ):
                continue
            used[item.line].append(item.on_line)
            covered[item.pipe].append(item.on_pipe)
            row, shape, has_ends = pieces[item.line]
            course = self.pipe_tree.geometries[item.pipe]
            shots = shots_of(lines, row, _between(shape, *item.on_line), self.level_of)
            for shot in shots:
                shot.along = course.project(shot.point)
            self.matches.pipes[item.pipe].append(Stretch(lines, row, shots))
            for side, node in (
                (0, self.network.graph.start[item.pipe]),
                (-1, self.network.graph.end[item.pipe]),
            ):
                if abs(shots[side].along + side * course.length) <= min(self.reach, course.length / 3):
                    ends[int(node)].append(
                        (has_ends and item.on_line[side] in (0, shape.length), shots[side])
                    )
        for node, found_ends in ends.items():
            # Where a line only passes a node, the place along it was not measured.
            true_ends = [shot for is_end, shot in found_ends if is_end]
            self.matches.nodes.setdefault(node, true_ends or [shot for _is_end, shot in found_ends])
        for line, (row, shape, _has_ends) in enumerate(pieces):
            self._note_unused(lines["id"][row], shape, used[line])

    def _candidate(
        self, line: int, shape: Any, has_ends: bool, pipe: int, is_named: bool
    ) -> _Candidate | None:
        course, graph = self.pipe_tree.geometries[pipe], self.network.graph
        first, second = (
            self._beside(shape, has_ends, int(node), is_named)
            for node in (graph.start[pipe], graph.end[pipe])
        )
        if abs(second - first) < 1e-3:
            return None
        samples = shapely.line_interpolate_point(shape, first + (second - first) * _SAMPLES)
        gaps, along = shapely.distance(samples, course), shapely.line_locate_point(course, samples[[0, -1]])
        span, length = along[1] - along[0], abs(second - first)
        if span <= 0 or (not is_named and span < min(course.length / 2, self.reach)):
            return None
        if not is_named and (np.median(gaps) > self.reach or span + self.reach < _MIN_PARALLEL * length):
            return None
        if not is_named and length < _MIN_PARALLEL * span:
            return None
        return _Candidate(
            (not is_named, float(gaps.mean())), line, pipe, (first, second), (along[0], along[1])
        )

    def _beside(self, line: Any, has_ends: bool, node: int, is_named: bool) -> float:
        """How far along a surveyed line a node of the design lies."""
        point = self.node_tree.geometries[node]
        along, xy = float(line.project(point)), shapely.get_coordinates(line)
        away = np.hypot(*(xy - xy_of(np.array([point]))).T)
        for end, chainage in ((0, 0.0), (-1, float(line.length))):
            in_reach = abs(chainage - along) <= self.reach or (
                is_named and abs(chainage - along) < line.length / 2
            )
            if has_ends and in_reach and self.node_tree.nearest(shapely.Point(xy[end])) == node:
                return chainage
        corner = int(away.argmin())
        if 0 < corner < len(xy) - 1 and away[corner] <= _CORNER_REACH * line.distance(point):
            before, after = (complex(*step) for step in np.diff(xy[corner - 1 : corner + 2], axis=0))
            if abs(np.angle(after * before.conjugate())) >= _MIN_BEND:
                return float(line.project(shapely.Point(xy[corner])))
        return along

    def _note_unused(self, name: str, line: Any, used: list[tuple[float, float]]) -> None:
        reached = 0.0
        for low, high in [*sorted((min(span), max(span)) for span in used), (line.length, line.length)]:
            if low - reached > 2 * self.reach or not used:
                middle = line.interpolate((low + reached) / 2)
                self.matches.strays.append((name, middle.x, middle.y))
            reached = max(reached, high)
