"""The pipes' courses in plan: along their slots, and joined at the corners and junctions."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import combinations

import numpy as np
import shapely

from ..base.arrays import Floats
from ..base.progress import Progress
from ..network.graph import Groups
from .chainage import cross, dot
from .roads import Roads

_THROUGH_DEG, _CORNER_DEG = 40.0, 115.0
"""The maximum turn at which two roads are one: at a junction, and where no third one meets them."""
_SHORTEST_LANE_M = 0.6
_TOUCH_M = 1e-4
_LINK_PENALTY_M = 3.0

End = tuple[int, int]
"""A road or a lane, with 0 for its start or 1 for its end."""


@dataclass
class Lane:
    """A pipe along one stretch of road, or a link between two such."""

    road: int
    utility: str
    """Empty for a link."""
    offset: float
    cover: float
    xy: Floats

    def towards(self, side: int) -> Floats:
        """Its vertices, that end last."""
        return self.xy if side else self.xy[::-1]

    def set(self, side: int, xy: Floats) -> None:
        self.xy = xy if side else xy[::-1]

    def tip(self, side: int) -> tuple[Floats, Floats]:
        """That end, and the direction in which it points."""
        xy = self.towards(side)
        steps = xy[-1] - xy[:-1]
        lengths = np.hypot(*steps.T)
        last = np.flatnonzero(lengths > min(0.01, lengths.max() / 2))[-1]
        return xy[-1], steps[last] / lengths[last]


def through_pairs(roads: Roads) -> list[list[tuple[End, End]]]:
    """At each joint, the pairs of roads that continue each other, the widest and straightest first."""
    pairs: list[list[tuple[End, End]]] = []
    for ends in roads.ends_at:
        ranked = []
        for first, second in combinations(ends, 2):
            cosine = -dot(roads.leaving[first[::-1]], roads.leaving[second[::-1]])
            turn = np.degrees(np.arccos(np.clip(cosine, -1, 1)))
            if turn <= (_CORNER_DEG if len(ends) == 2 else _THROUGH_DEG):
                ranked.append((-min(roads.width[first[0]], roads.width[second[0]]), turn, first, second))
        pairs.append([])
        taken: set[End] = set()
        for *_rank, first, second in sorted(ranked):
            if not taken & {first, second}:
                taken |= {first, second}
                pairs[-1].append((first, second))
    return pairs


def choose_hands(roads: Roads, pairs: list[list[tuple[End, End]]], mirroring_costs: Floats) -> Floats:
    """1 for each road whose section is as drawn and -1 if mirrored, so that a pipe keeps to its side."""
    beside: list[list[tuple[int, int]]] = [[] for _ in roads.width]
    for (first, a), (second, b) in (pair for at_joint in pairs for pair in at_joint):
        beside[first].append((second, 1 if a != b else -1))
        beside[second].append((first, 1 if a != b else -1))
    hands = np.zeros(len(beside))
    for seed in range(len(beside)):
        if hands[seed]:
            continue
        hands[seed], street = 1, [seed]
        for road in street:
            for other, sign in beside[road]:
                if not hands[other]:
                    hands[other] = hands[road] * sign
                    street.append(other)
        if hands[street] @ mirroring_costs[street] < 0:
            hands[street] *= -1
    return hands


def join_lanes(
    roads: Roads, lanes: list[Lane], pairs: list[list[tuple[End, End]]], progress: Progress
) -> list[Lane]:
    """Bend and lengthen the lanes until all that reach a junction meet there; returns the links needed.

    A lane that runs past the one it meets is left so, for its loose end to be cut off later.
    """
    of_road: list[list[int]] = [[] for _ in roads.width]
    for number, lane in enumerate(lanes):
        of_road[lane.road].append(number)
    carried_on: set[End] = set()
    for joint, at_joint in enumerate(pairs):
        for (first, a), (second, b) in at_joint:
            for one, other in _matches(lanes, of_road[first], a, of_road[second], b):
                if _carry_on(
                    lanes[one], a, lanes[other], b, roads.joints[joint], roads.junction_reach[joint]
                ):
                    carried_on |= {(one, a), (other, b)}
    # The two sides of a ring road that meets no other would otherwise stay apart.
    part = roads.graph.components()
    degree = roads.graph.degree()
    is_ring = np.bincount(part, (degree != 2) & (degree > 0)) == 0
    ring_starts = set(np.unique(part, return_index=True)[1][is_ring].tolist())
    links = []
    for joint, ends in enumerate(roads.ends_at):
        progress(joint / len(roads.ends_at))
        tips = [(lane, side) for road, side in ends for lane in of_road[road]]
        if len(tips) > 1 and (len(ends) > 2 or not carried_on.issuperset(tips) or joint in ring_starts):
            junction = _Junction(lanes, tips, carried_on, roads.joints[joint], roads.junction_reach[joint])
            links += junction.connect(is_dead_end=len(ends) == 1)
    return links


def _matches(
    lanes: list[Lane], firsts: list[int], a: int, seconds: list[int], b: int
) -> list[tuple[int, int]]:
    """The lanes of two roads that are on the same side of the street, the nearest first."""
    sign = 1 if a != b else -1
    ranked = sorted(
        (abs(lanes[one].offset - sign * lanes[other].offset), one, other)
        for one in firsts
        for other in seconds
        if lanes[one].utility == lanes[other].utility and lanes[one].offset * sign * lanes[other].offset >= 0
    )
    found: list[tuple[int, int]] = []
    for _gap, one, other in ranked:
        if all(one != taken and other != also_taken for taken, also_taken in found):
            found.append((one, other))
    return found


def _meeting(first: tuple[Floats, Floats], second: tuple[Floats, Floats]) -> tuple[float, float] | None:
    """How far ahead of each of two tips their directions meet."""
    sine = float(cross(first[1], second[1]))
    if abs(sine) < 1e-3:
        return None
    between = second[0] - first[0]
    return float(cross(between, second[1])) / sine, float(cross(between, first[1])) / sine


def _carry_on(first: Lane, a: int, second: Lane, b: int, centre: Floats, reach: float) -> bool:
    """End two lanes at one point: a mitre, or a pair of 45° bends where the slots differ."""
    one, other = first.tip(a), second.tip(b)
    meeting, step = _meeting(one, other), abs(abs(first.offset) - abs(second.offset))
    mitre = one[0] + meeting[0] * one[1] if meeting else None
    if mitre is not None and np.hypot(*(mitre - centre)) <= reach:
        bends = [mitre, mitre]
    elif step < 0.05 and np.hypot(*(one[0] - other[0])) < 1:
        bends = [(one[0] + other[0]) / 2] * 2
    elif -dot(one[1], other[1]) > np.cos(np.radians(_THROUGH_DEG)):
        back = np.hypot(*(one[0] - other[0])) / 2
        bends = [one[0] - back * one[1], other[0] - back * other[1]]
    else:
        return False
    ended = [_ended_at(first.towards(a), bends[0], reach), _ended_at(second.towards(b), bends[1], reach)]
    if ended[0] is None or ended[1] is None:
        return False
    first.set(a, ended[0] if bends[0] is bends[1] else np.vstack([ended[0], bends[1]]))
    second.set(b, ended[1])
    return True


def _ended_at(xy: Floats, point: Floats, reach: float) -> Floats | None:
    """The line lengthened or shortened to end at a point; None if too little of it would be left."""
    to_end = np.append(np.cumsum(np.hypot(*np.diff(xy, axis=0).T)[::-1])[::-1], 0)
    tail = shapely.linestrings(xy[max(int((to_end > 2 * reach).sum()) - 1, 0) :])
    cut = tail.length - tail.project(shapely.points(point))
    if to_end[0] - cut < _SHORTEST_LANE_M:
        return None
    return np.vstack([xy[to_end > cut + 0.05], point])


class _Junction:
    def __init__(
        self, lanes: list[Lane], tips: list[End], carried_on: set[End], centre: Floats, reach: float
    ) -> None:
        self.lanes, self.tips, self.centre, self.reach = lanes, tips, centre, reach
        self.free = [number for number, tip in enumerate(tips) if tip not in carried_on]
        self.groups = Groups(len(tips))
        self.shapes = np.array([self._last_part(number) for number in range(len(tips))], dtype=object)

    def _last_part(self, number: int) -> shapely.LineString:
        lane, side = self.tips[number]
        xy = self.lanes[lane].towards(1 - side)
        along = np.append(0, np.cumsum(np.hypot(*(xy[1:] - xy[:-1]).T)))
        length = min(2 * self.reach, along[-1])
        end = [np.interp(length, along, xy[:, axis]) for axis in (0, 1)]
        return shapely.linestrings(np.vstack([xy[along < length], end]))

    def connect(self, is_dead_end: bool) -> list[Lane]:
        links: list[Lane] = []
        for _ in self.tips:
            for first, second in np.argwhere(
                shapely.distance(self.shapes[:, None].copy(), self.shapes) < _TOUCH_M
            ):
                self.groups.absorb(first, second)
            group = self.groups.leaders()
            if (group == group[0]).all():
                break
            gap, link, first, second = self._shortest_link(group, is_dead_end)
            length, reached = min(self._extensions(group), key=lambda way: way[0], default=(np.inf, {}))
            if length <= 2 * gap + _LINK_PENALTY_M:
                for number, point in reached.items():
                    lane, side = self.tips[number]
                    self.lanes[lane].set(side, np.vstack([self.lanes[lane].towards(side), point]))
                    self.shapes[number] = self._last_part(number)
            else:
                host = self.lanes[self.tips[first][0]]
                links.append(Lane(host.road, "", 0.0, host.cover, link))
                self.groups.absorb(first, second)
        return links

    def _shortest_link(self, group: Floats, at_tips: bool) -> tuple[float, Floats, int, int]:
        """From a lane's end, which is at the junction, to a lane that it is not yet joined to."""
        ends = shapely.points([self.lanes[lane].tip(side)[0] for lane, side in self.tips])
        targets = ends if at_tips else self.shapes
        gaps = np.where(group[:, None] != group, shapely.distance(ends[:, None].copy(), targets), np.inf)
        first, second = divmod(int(gaps.argmin()), len(group))
        link = shapely.get_coordinates(shapely.shortest_line(ends[first], targets[second]))
        return float(gaps[first, second]), link, first, second

    def _extensions(self, group: Floats) -> list[tuple[float, dict[int, Floats]]]:
        """The ways to join two groups by running free ends straight on: the length, and the new ends."""
        tips = {number: self.lanes[self.tips[number][0]].tip(self.tips[number][1]) for number in self.free}
        ways = []
        for number, (point, ahead) in tips.items():
            ray = shapely.LineString([point, point + 2 * self.reach * ahead])
            hits = shapely.get_coordinates(shapely.intersection(ray, self.shapes[group != group[number]]))
            ways += [(float(np.hypot(*(hit - point))), {number: hit}) for hit in hits]
        for first, second in combinations(tips, 2):
            meeting = _meeting(tips[first], tips[second])
            if group[first] != group[second] and meeting and min(meeting) > 0:
                corner = tips[first][0] + meeting[0] * tips[first][1]
                ways.append((sum(meeting), {first: corner, second: corner}))
        return [
            way for way in ways if all(np.hypot(*(xy - self.centre)) <= self.reach for xy in way[1].values())
        ]
