"""Joining lines and nodes into a graph: tees, crossings, rings and connecting lines."""

from __future__ import annotations

import numpy as np
import shapely
from scipy.spatial import cKDTree

from ..base.arrays import Bools, Floats, Ints, Objects
from ..base.messages import Message
from ..tables.features import Features
from ..tables.outcome import Finding, Log
from ..tables.table import objects
from . import lines as geometry_of
from .cleaning import in_pieces, name_blanks, name_pieces, report
from .graph import Graph, Groups, first_of_each
from .lines import Vertices, cut_line, points_along, points_at, xy_of
from .snapping import FREE, NAMED, SAME_POINT_M, NodeTraits, find_joints

FITTING_REACH_M = 5.0
_ON_LINE_M = 0.01
_SHORTEST_PIECE_M = 0.02
_JOINT_REACH_M = 0.5
"""How far from a line a joint of several lines may be and still be a tee, whatever the tolerance."""
_MIN_TEE_ANGLE = np.radians(20)
_TETHER_TO_JOINT_M = 5.0


def untangled(lines: Features, cuttable: Bools, crossing: Bools, tolerance: float) -> tuple[Features, Ints]:
    """Halve the lines that touch or cross themselves until none does; also give each piece's first row."""
    rows = np.arange(len(lines))
    for _ in range(8):
        shapes = lines.geometry
        winding = np.flatnonzero(cuttable[rows] & (shapely.get_num_coordinates(shapes) > 3))
        tangled = winding[
            _touches_itself(shapes[winding], tolerance)
            | (crossing[rows[winding]] & ~shapely.is_simple(shapes[winding]))
        ]
        if not len(tangled):
            break
        halves = {row: cut_line(shapes[row], np.array([shapes[row].length / 2])) for row in tangled.tolist()}
        lines, parent = replaced(lines, halves)
        rows = rows[parent]
    return lines, rows


def replaced(lines: Features, pieces: dict[int, list[shapely.LineString]]) -> tuple[Features, Ints]:
    """The lines with some replaced by their pieces, and each new row's old row."""
    counts = np.ones(len(lines), dtype=int)
    counts[list(pieces)] = [len(parts) for parts in pieces.values()]
    parent = np.repeat(np.arange(len(lines)), counts)
    changed = np.isin(parent, list(pieces))
    shapes = lines.geometry[parent]
    shapes[changed] = objects(part for row in sorted(pieces) for part in pieces[row])
    return in_pieces(lines, parent, shapes, changed), parent


def _touches_itself(shapes: Objects, tolerance: float) -> Bools:
    touching = np.zeros(len(shapes), dtype=bool)
    if not len(shapes):
        return touching
    vertices = Vertices.of(shapes)
    tail = np.flatnonzero(np.diff(vertices.line) == 0)
    line, xy = vertices.line[tail], vertices.xyz[:, :2]
    span = xy[tail + 1] - xy[tail]
    length = np.maximum(np.hypot(*span.T), 1e-9)
    for end in (vertices.first[line], vertices.last[line]):
        into = np.clip(((xy[end] - xy[tail]) * span).sum(axis=1) / length, 0, length)
        gap = np.hypot(*(xy[tail] + span * (into / length)[:, None] - xy[end]).T)
        around = np.abs(vertices.chainage[tail] + into - vertices.chainage[end])
        touching[line[(gap <= tolerance + SAME_POINT_M) & (around > 4 * tolerance + 1)]] = True
    return touching


class Topology:
    """Lines being joined at joints. The first joints are the given nodes."""

    def __init__(
        self,
        lines: Features,
        nodes: Features,
        traits: NodeTraits,
        cuttable: Bools,
        crossing: Bools,
        tolerance: float,
        log: Log,
    ) -> None:
        named = lines.is_own("from_node") & lines.is_own("to_node")
        self.lines, rows = untangled(lines, cuttable & ~named, crossing, tolerance)
        for row in np.flatnonzero(np.bincount(rows) > 1):
            report(log, lines, row, Message("RING", "It returns to itself, and was split."))
        self.nodes = nodes
        self.traits = traits
        self.cuttable = cuttable[rows]
        self.crossing = crossing[rows]
        self.tolerance = tolerance
        self.log = log
        self.joints = find_joints(self.lines, nodes, traits, tolerance, log)
        self.ends = self.joints.of_end.reshape(2, -1)
        """Each line's start joint, above its end joint."""
        self.how = self.joints.how.reshape(2, -1)
        self._joint_findings: list[tuple[int, Finding]] = []

    @property
    def graph(self) -> Graph:
        return Graph(len(self.joints.xy), self.ends[0], self.ends[1])

    def _of_joints(self, of_nodes: Bools) -> Bools:
        return np.pad(of_nodes, (0, len(self.joints.xy) - len(of_nodes)))

    @property
    def _is_given(self) -> Bools:
        return np.array([name != "" for name in self.joints.names], dtype=bool)

    def keep(self, rows: Bools | Ints, lines: Features | None = None) -> None:
        self.lines = self.lines.take(rows) if lines is None else lines
        self.ends, self.how = self.ends[:, rows], self.how[:, rows]
        self.cuttable, self.crossing = self.cuttable[rows], self.crossing[rows]

    def cut(self, line: Ints, along: Floats, joint: Ints | None = None) -> None:
        """Cut lines at distances along them, at the given joints or at new ones."""
        if not len(line):
            return
        if joint is None:
            joint = self.joints.add(points_along(self.lines.geometry[line], along))
        order = np.lexsort((along, line))
        line, along, joint = line[order], along[order], joint[order]
        shapes = self.lines.geometry
        pieces = {
            int(line[cuts[0]]): cut_line(shapes[line[cuts[0]]], along[cuts], self.joints.xy[joint[cuts]])
            for cuts in np.split(np.arange(len(line)), np.flatnonzero(np.diff(line)) + 1)
        }
        lines, parent = replaced(self.lines, pieces)
        self.keep(parent, lines)
        follows = np.flatnonzero(np.diff(parent) == 0) + 1
        self.ends[0, follows] = self.ends[1, follows - 1] = joint
        self.how[0, follows] = self.how[1, follows - 1] = FREE

    def close_gaps(self, move: bool) -> None:
        """Report the ends that miss their joint, and move them onto it if asked."""
        ends = Vertices.of(self.lines.geometry).ends[:, :2].reshape(2, -1, 2)
        target = np.where((self.how == NAMED)[:, :, None], ends, self.joints.xy[self.ends])
        gap = np.hypot(*np.moveaxis(target - ends, 2, 0))
        for side, row in zip(*np.nonzero((gap > SAME_POINT_M) & (move | (self.how == FREE))), strict=True):
            message = Message(
                "SNAPPED", "Its end missed the junction by {gap:.2f} m, and was joined.", gap=gap[side, row]
            )
            report(self.log, self.lines, row, message, target[side, row], value=gap[side, row])
        moved = (gap > 0).any(axis=0)
        if move and moved.any():
            shapes = self.lines.geometry.copy()
            shapes[moved] = geometry_of.with_ends(shapes[moved], target[0, moved], target[1, moved])
            self.lines = self.lines.with_geometry(shapes, moved)

    def split_tees(self, building: bool) -> None:
        """Cut each line where a loose end, a joint or an unconnected node lies on it."""
        joint, line, gap = self._tee_candidates(building)
        if not len(joint):
            return
        shapes, given = self.lines.geometry, self._is_given
        along = shapely.line_locate_point(shapes[line], points_at(self.joints.xy[joint]))
        lengths = shapely.length(shapes[line])
        foot = points_along(shapes[line], along)
        movable = ~given | self._of_joints(self.traits.is_fitting)
        groups = Groups(len(given))
        cuts: list[int] = []
        for i in np.lexsort((along, line)).tolist():
            this = int(joint[i])
            near = (
                _SHORTEST_PIECE_M
                if given[this]
                else min(max(self.tolerance, _SHORTEST_PIECE_M), _JOINT_REACH_M)
            )
            host = -1
            if min(along[i], lengths[i] - along[i]) < near:
                host = int(self.ends[int(along[i] > lengths[i] / 2), line[i]])
            elif cuts and line[cuts[-1]] == line[i] and along[i] - along[cuts[-1]] < near:
                host = int(joint[cuts[-1]])
            if host < 0:
                cuts.append(i)
                if movable[this] and (building or not given[this]):
                    self.joints.xy[this] = foot[i]
                message = Message("TEE_SPLIT", "It was split where a node or another line's end lies on it.")
                report(self.log, self.lines, line[i], message, foot[i], value=gap[i])
            elif not given[groups.find(this)]:
                groups.absorb(host, this)
            elif not given[groups.find(host)]:
                groups.absorb(this, host)
        leader = groups.leaders()
        self.ends = leader[self.ends]
        self.cut(line[cuts], along[cuts], leader[joint[cuts]])

    def _tee_candidates(self, building: bool) -> tuple[Ints, Ints, Floats]:
        graph, shapes = self.graph, self.lines.geometry
        degree = graph.degree()
        loosest = np.full(graph.size, NAMED)
        np.minimum.at(loosest, self.ends.ravel(), self.how.ravel())
        loosest[degree == 0] = FREE
        line_how = self.how.min(axis=0, initial=NAMED)
        reach = np.where(degree > 1, min(self.tolerance, _JOINT_REACH_M), self.tolerance) + SAME_POINT_M
        reach[(degree == 0) & self._of_joints(self.traits.is_fitting)] = max(self.tolerance, FITTING_REACH_M)
        # Where every line is as we left it or is named by its ids, only a dead end can have come to a line.
        all_settled = (line_how != FREE).all()
        seeking = (loosest == FREE) | (not all_settled) | ((degree == 1) & (loosest != NAMED))
        seekers = np.flatnonzero(seeking)
        if not len(seekers) or not len(shapes):
            return seekers[:0], seekers[:0], reach[:0]
        xy, radius = self.joints.xy[seekers], reach[seekers, None]
        hit, line = shapely.STRtree(shapes).query(shapely.box(*(xy - radius).T, *(xy + radius).T))
        joint = seekers[hit]
        apart = (self.ends[:, line] != joint).all(axis=0) & self.cuttable[line]
        joint, line = joint[apart], line[apart]
        gap = shapely.distance(points_at(self.joints.xy[joint]), shapes[line])

        settled = (loosest[joint] != FREE) & (line_how[line] != FREE)
        may_join = (degree[joint] == 1) & (loosest[joint] != NAMED) & (building | (gap <= _ON_LINE_M))
        wanted = (gap <= reach[joint]) & (~settled | may_join)
        short = shapely.length(shapes) < 3 * max(self.tolerance, _ON_LINE_M)
        neighbours = np.concatenate(
            [
                self.ends[0, short] * graph.size + self.ends[1, short],
                self.ends[1, short] * graph.size + self.ends[0, short],
            ]
        )
        wanted &= ~np.isin(self.ends[:, line] * graph.size + joint, neighbours).any(axis=0)
        beside = np.flatnonzero(wanted & (degree[joint] > 1) & (gap > _ON_LINE_M))
        wanted[beside] = self._meets_at_an_angle(joint[beside], line[beside])
        joint, line, gap = joint[wanted], line[wanted], gap[wanted]

        nearest = np.full(graph.size, np.inf)
        np.minimum.at(nearest, joint, gap)
        chosen = np.flatnonzero(gap <= nearest[joint] + SAME_POINT_M)
        # A fitting sits on one pipe; it must not join two that merely cross under it.
        once = np.isin(chosen, first_of_each(joint, gap, line))
        chosen = chosen[once | ~self._of_joints(self.traits.is_fitting)[joint[chosen]]]
        return joint[chosen], line[chosen], gap[chosen]

    def _meets_at_an_angle(self, joint: Ints, line: Ints) -> Bools:
        """Whether all of a joint's lines come from the side, unlike a pipe in the same trench."""
        if not len(joint):
            return np.zeros(0, dtype=bool)
        shapes = self.lines.geometry
        along = shapely.line_locate_point(shapes[line], points_at(self.joints.xy[joint]))
        bearing = geometry_of.directions(shapes[line], along)
        side, own = np.nonzero(np.isin(self.ends, joint))
        own_bearing = geometry_of.directions(shapes[own], side * shapely.length(shapes[own]))
        at: dict[int, list[float]] = {}
        for place, angle in zip(self.ends[side, own].tolist(), own_bearing.tolist(), strict=True):
            at.setdefault(place, []).append(angle)
        return np.array(
            [
                np.abs(np.sin(np.array(at[j]) - b)).min() > np.sin(_MIN_TEE_ANGLE)
                for j, b in zip(joint, bearing, strict=True)
            ]
        )

    def node_crossings(self) -> None:
        """Make a joint wherever two streets cross."""
        streets = np.flatnonzero(self.crossing & self.cuttable)
        shapes = self.lines.geometry
        first, second = streets[shapely.STRtree(shapes[streets]).query(shapes[streets])]
        straight = shapely.get_num_coordinates(shapes) == 2
        share_joint = (self.ends[:, None, first] == self.ends[None, :, second]).any(axis=(0, 1))
        tried = (first < second) & ~(share_joint & straight[first] & straight[second])
        first, second = first[tried], second[tried]
        parts, pair = shapely.get_parts(
            shapely.intersection(shapes[first], shapes[second]), return_index=True
        )
        is_point = (shapely.get_type_id(parts) == 0) & ~shapely.is_empty(parts)
        xy, lines = xy_of(parts[is_point]), np.stack([first[pair[is_point]], second[pair[is_point]]])
        near = min(max(self.tolerance, _SHORTEST_PIECE_M), _JOINT_REACH_M)
        own_ends = self.ends[:, lines].reshape(4, -1)
        gaps = np.hypot(*np.moveaxis(self.joints.xy[own_ends] - xy, 2, 0))
        joint = np.where(gaps.min(axis=0) <= near, own_ends[gaps.argmin(axis=0), np.arange(len(xy))], -1)
        new = np.flatnonzero(joint < 0)
        if len(new):
            close = cKDTree(xy[new]).query_pairs(near, output_type="ndarray")
            label = Graph(len(new), close[:, 0], close[:, 1]).components()
            joint[new] = self.joints.add(xy[new][np.unique(label, return_index=True)[1]])[label]
            for made in np.unique(joint[new]).tolist():
                self._note(made, Message("CROSSING", "Two streets cross here, and were joined."))
        line, joint = np.unique(np.stack([lines.ravel(), np.tile(joint, 2)]), axis=1)
        along = shapely.line_locate_point(shapes[line], points_at(self.joints.xy[joint]))
        inside = (self.ends[:, line] != joint).all(axis=0) & (along > SAME_POINT_M)
        inside &= along < shapely.length(shapes[line]) - SAME_POINT_M
        self.cut(line[inside], along[inside], joint[inside])

    def open_rings(self) -> Bools:
        """Halve the lines that end where they start; return those too short for it."""
        lengths = shapely.length(self.lines.geometry)
        rings = np.flatnonzero(
            (self.ends[0] == self.ends[1])
            & self.cuttable
            & (lengths > max(2 * self.tolerance, _SHORTEST_PIECE_M))
        )
        for row in rings:
            report(self.log, self.lines, row, Message("RING", "It returns to itself, and was split."))
        self.cut(rings, lengths[rings] / 2)
        return np.asarray(self.ends[0] == self.ends[1])

    def tether(self, orphans: Ints, reach: float, prefix: str) -> tuple[Ints, Ints]:
        """Join nodes to the nearest line within reach. Returns the new lines and those they join."""
        targets = np.flatnonzero(self.cuttable)
        if not len(orphans) or not len(targets):
            return orphans[:0], orphans[:0]
        points, shapes = points_at(self.joints.xy[orphans]), self.lines.geometry
        line = targets[shapely.STRtree(shapes[targets]).nearest(points)]
        close = shapely.distance(points, shapes[line]) <= reach
        orphans, points, line = orphans[close], points[close], line[close]
        along, lengths = shapely.line_locate_point(shapes[line], points), shapely.length(shapes[line])
        joint = self.ends[(along > lengths / 2).astype(int), line]
        cuts: list[int] = []
        for i in np.flatnonzero(np.minimum(along, lengths - along) > _TETHER_TO_JOINT_M).tolist():
            shared = [
                k for k in cuts if line[k] == line[i] and abs(along[k] - along[i]) <= _TETHER_TO_JOINT_M
            ]
            joint[i] = (
                joint[shared[0]]
                if shared
                else self.joints.add(points_along(shapes[line[[i]]], along[[i]]))[0]
            )
            cuts += [] if shared else [i]
        joined_ids = self.lines["id"][line]
        self.cut(line[cuts], along[cuts], joint[cuts])
        joined = np.array(
            [
                np.argmax((self.lines["id"] == name) & (self.ends == at).any(axis=0))
                for name, at in zip(joined_ids, joint, strict=True)
            ],
            dtype=int,
        )
        added = Features.at(
            self.lines.schema, geometry_of.straight_lines(self.joints.xy[orphans], self.joints.xy[joint])
        )
        name_blanks(added, prefix, self.lines["id"])
        rows = np.arange(len(added)) + len(self.lines)
        self.lines = self.lines.followed_by(added)
        self.ends = np.hstack([self.ends, np.stack([orphans, joint])])
        self.how = np.pad(self.how, ((0, 0), (0, len(rows))))
        self.cuttable, self.crossing = (
            np.pad(self.cuttable, (0, len(rows))),
            np.pad(self.crossing, (0, len(rows))),
        )
        return rows, joined

    def _note(self, joint: int, message: Message) -> None:
        x, y = self.joints.xy[joint]
        self._joint_findings.append(
            (joint, Finding(self.nodes.schema.layer, "", "repair", message, at=(x, y)))
        )

    def finish(self, prefix: str, reserved: list[str]) -> tuple[Features, Features, Graph]:
        """The lines, a node for every joint, and their graph."""
        given = len(self.nodes)
        used = self.graph.degree() > 0
        used[:given] = True
        number = np.cumsum(used) - 1
        shift = np.hypot(*(self.joints.xy[:given] - xy_of(self.nodes.geometry)).T)
        moved, shapes = shift > SAME_POINT_M, self.nodes.geometry.copy()
        for row in np.flatnonzero(moved):
            shapes[row] = shapely.Point(*self.joints.xy[row], *shapes[row].coords[0][2:])
            message = Message(
                "MOVED", "It lay {gap:.2f} m from its pipe, and was moved onto it.", gap=shift[row]
            )
            report(self.log, self.nodes, row, message, self.joints.xy[row], value=shift[row])
        added = Features.at(self.nodes.schema, points_at(self.joints.xy[given:][used[given:]]))
        added.put("id", objects(self.joints.names[given:])[used[given:]])
        nodes = self.nodes.with_geometry(shapes, moved).followed_by(added)
        name_blanks(nodes, prefix, reserved)
        for joint, finding in self._joint_findings:
            finding.feature_id = nodes["id"][number[joint]]
            self.log.findings.append(finding)
        name_pieces(self.lines)
        start, end = number[self.ends]
        self.lines.derive("from_node", nodes["id"][start])
        self.lines.derive("to_node", nodes["id"][end])
        return self.lines, nodes, Graph(len(nodes), start, end)
