"""Deciding which line ends meet, and at which node."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import repeat

import numpy as np
import shapely
from scipy.spatial import cKDTree

from ..base.arrays import Bools, Floats, Ints, Objects
from ..base.messages import Message
from ..tables.features import Features
from ..tables.outcome import Log
from ..tables.reading import cell_problem
from .graph import Groups, components
from .lines import Vertices, points_at, xy_of

SAME_POINT_M = 1e-3
_NODES_TRIED = 4
_VALVE_ON_JOINT_M = 0.05
FREE, KEPT, NAMED = range(3)
"""An end found its joint by position, kept the one we gave it earlier, or names it by the user's id."""


@dataclass
class NodeTraits:
    """What the joining needs to know of each node."""

    rank: Floats
    """Among nodes in one place, the pipes join the one of highest rank."""
    is_fitting: Bools
    """Fittings lie on a pipe, and are moved onto one that is near."""
    is_valve: Bools
    outline: Objects


@dataclass
class Joints:
    """Where ends meet. The first joints are the given nodes, in their order."""

    xy: Floats
    names: list[str]
    of_end: Ints
    """For all starts, then all ends."""
    how: Ints

    def add(self, xy: Floats) -> Ints:
        self.xy = np.concatenate([self.xy, xy])
        self.names += [""] * len(xy)
        return np.arange(len(self.xy) - len(xy), len(self.xy))


def find_joints(lines: Features, nodes: Features, traits: NodeTraits, tolerance: float, log: Log) -> Joints:
    ends = Vertices.of(lines.geometry).ends[:, :2]
    joints = Joints(
        xy_of(nodes.geometry), nodes["id"].tolist(), np.full(len(ends), -1), np.zeros(len(ends), dtype=int)
    )
    _join_by_id(joints, ends, lines, nodes, tolerance, log)
    free = np.flatnonzero(joints.of_end < 0)
    if not len(free):
        return joints
    spot = _coincident(ends[free])
    spots = _Spots(ends[free][np.unique(spot, return_index=True)[1]], np.bincount(spot))
    # Snapping must not shrink a short line to nothing, so the two ends of one stay apart.
    place = np.full(len(ends), -1)
    place[free] = spot
    short = np.flatnonzero(shapely.length(lines.geometry) < 3 * tolerance)
    for start, end in zip(short.tolist(), (short + len(lines)).tolist(), strict=True):
        for this, other in ((start, end), (end, start)):
            if place[this] >= 0 and place[this] != place[other]:
                apart = int(place[other]) if place[other] >= 0 else ~int(joints.of_end[other])
                spots.apart.setdefault(int(place[this]), set()).add(apart)
    joint = _join_to_nodes(spots, joints, traits, tolerance)
    _join_to_each_other(spots, joint, joints, tolerance)
    joints.of_end[free] = joint[spot]
    return joints


class _Spots:
    """Places where free ends coincide."""

    def __init__(self, xy: Floats, ends: Ints) -> None:
        self.xy = xy
        self.ends = ends
        self.apart: dict[int, set[int]] = {}
        """The spots, or the joints as complements, that a spot must not be merged with."""


def _coincident(xy: Floats) -> Ints:
    exact, inverse = np.unique(xy[:, 0] + 1j * xy[:, 1], return_inverse=True)
    pairs = cKDTree(np.column_stack([exact.real, exact.imag])).query_pairs(
        SAME_POINT_M, output_type="ndarray"
    )
    labels = components(len(exact), pairs[:, 0], pairs[:, 1])[inverse]
    # Numbered in the order of the ends, so that node ids do not depend on the CRS.
    first = np.unique(labels, return_index=True)[1]
    return np.asarray(np.argsort(np.argsort(first))[labels])


def _join_by_id(
    joints: Joints, ends: Floats, lines: Features, nodes: Features, tolerance: float, log: Log
) -> None:
    index = {name: row for row, name in enumerate(joints.names)}
    names = np.concatenate([lines["from_node"], lines["to_node"]])
    own = np.concatenate([lines.is_own("from_node"), lines.is_own("to_node")])
    found = np.fromiter(map(index.get, names.tolist(), repeat(-1)), dtype=int)
    ours = np.flatnonzero(~own & (found >= 0))
    away = np.hypot(*(ends[ours] - joints.xy[found[ours]]).T)
    unsettled = np.concatenate([np.flatnonzero(own & (found < 0)), ours[away > SAME_POINT_M]])
    gap, nearest = np.full(len(ends), np.inf), np.zeros(len(ends), dtype=int)
    if len(nodes) and len(unsettled):
        gap[unsettled], nearest[unsettled] = cKDTree(joints.xy).query(ends[unsettled])
    kept = ours[away <= np.minimum(gap[ours], tolerance) + SAME_POINT_M]
    joints.of_end[kept], joints.how[kept] = found[kept], KEPT

    added = []
    for end in np.flatnonzero(own & (found < 0)).tolist():
        name = names[end]
        if gap[end] <= tolerance and name not in index:
            problem = Message(
                "UNKNOWN_NODE",
                "there is no node “{value}”, and the node at this end is “{node}”. Correct the id, or empty "
                "the field.",
                value=name,
                node=joints.names[nearest[end]],
            )
            column = "from_node" if end < len(lines) else "to_node"
            log.problems.append(
                cell_problem(lines.table.name, lines["id"][end % len(lines)], column, problem)
            )
        if name not in index:
            index[name] = len(joints.names)
            joints.names.append(name)
            added.append(end)
        found[end] = index[name]
    joints.xy = np.concatenate([joints.xy, ends[added]])
    joints.of_end[own], joints.how[own] = found[own], NAMED


def _join_to_nodes(spots: _Spots, joints: Joints, traits: NodeTraits, tolerance: float) -> Ints:
    joint = np.full(len(spots.xy), -1)
    if not len(joints.xy):
        return joint
    extra = len(joints.xy) + 1 - len(traits.rank)
    rank, is_valve = np.pad(traits.rank, (0, extra)), np.pad(traits.is_valve, (0, extra))
    gap, near = cKDTree(joints.xy).query(
        spots.xy, k=_NODES_TRIED, distance_upper_bound=tolerance + SAME_POINT_M
    )
    # A valve beside a tee is on one of its pipes; as the tee itself it would shut all three.
    gap[is_valve[near] & (gap > _VALVE_ON_JOINT_M) & (spots.ends[:, None] > 2)] = np.inf
    order = np.argsort(gap - rank[near] * SAME_POINT_M, axis=1, kind="stable")
    gap, near = np.take_along_axis(gap, order, axis=1), np.take_along_axis(near, order, axis=1)
    joint = np.where(np.isfinite(gap[:, 0]), near[:, 0], -1)
    contested = sorted(spots.apart, key=lambda spot: (gap[spot, 0], spot))
    joint[contested] = -1
    for spot in contested:
        taken = {joint[other] if other >= 0 else ~other for other in spots.apart[spot]}
        choices = near[spot][np.isfinite(gap[spot])]
        joint[spot] = next((node for node in choices if node not in taken), -1)

    areas = np.flatnonzero(~shapely.is_missing(traits.outline))
    loose = np.flatnonzero((joint < 0) & (spots.ends == 1))
    if len(areas) and len(loose):
        spot_hit, area_hit = shapely.STRtree(traits.outline[areas]).query_nearest(
            points_at(spots.xy[loose]), max_distance=tolerance + SAME_POINT_M, all_matches=False
        )
        joint[loose[spot_hit]] = areas[area_hit]
    return joint


def _join_to_each_other(spots: _Spots, joint: Ints, joints: Joints, tolerance: float) -> None:
    left = np.flatnonzero(joint < 0)
    if not len(left):
        return
    xy = spots.xy
    pairs = left[cKDTree(xy[left]).query_pairs(tolerance + 1e-9, output_type="ndarray")]
    gaps = np.hypot(*(xy[pairs[:, 0]] - xy[pairs[:, 1]]).T).round(4)
    groups = Groups(len(xy))
    members: dict[int, list[int]] = {}
    for pair in pairs[np.lexsort((pairs[:, 1], pairs[:, 0], gaps))].tolist():
        leader, follower = sorted(map(groups.find, pair), key=lambda spot: (-spots.ends[spot], spot))
        staying, moving = members.get(leader, [leader]), members.get(follower, [follower])
        if leader == follower or any(spots.apart.get(spot, set()).intersection(staying) for spot in moving):
            continue
        # Ends scattered around one point may each be within the tolerance of it, and twice that apart.
        if np.hypot(*(xy[moving] - xy[leader]).T).max() <= 2 * tolerance:
            groups.absorb(leader, follower)
            members[leader] = staying + moving
    leaders, number = np.unique(groups.leaders()[left], return_inverse=True)
    joint[left] = joints.add(xy[leaders])[number]
