"""What lies across a road at a chosen point."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

import numpy as np
import shapely

from ..base.arrays import Floats
from ..base.messages import Message, SebekeError, listed
from ..network.fields import ID
from ..network.graph import first_of_each
from ..tables.outcome import Log, Severity
from ..tables.reading import read_features
from ..tables.schema import Schema
from ..tables.table import Table
from .chainage import Courses, dot
from .check import Corridor
from .roads import Roads
from .typical_sections import DISTRIBUTION, Template
from .utilities import Conduits
from .violations import Violations

MAX_CUTS = 50
_BEYOND_EDGE_M = 2.0
_FARTHEST_POINT_M = 25.0
_ALONG_DEG = 30.0
"""A line that meets the section at a smaller angle crosses the road, and is not part of its section."""


@dataclass
class Found:
    kind: str
    name: str
    dn_mm: float
    material: str
    offset: float
    radius: float
    cover: float
    axis: float
    remarks: list[tuple[Severity, Message]] = field(default_factory=list)


@dataclass
class Cut:
    name: str
    road: str
    width: float
    template: Template
    hand: int
    """-1 where the pipes follow the section mirrored."""
    bearing: float
    ground: float
    line: shapely.LineString
    found: list[Found]


def chosen_places(roads: Roads, points: Table | None, log: Log) -> tuple[list[str], Floats]:
    """Names and places on the roads. Without points, the middle of the longest road of each section."""
    courses = roads.courses
    if points is None:
        section = np.unique([template.name for template in roads.templates], return_inverse=True)[1]
        rows = first_of_each(section, -courses.whole.length)
        return [str(number + 1) for number in range(len(rows))], courses.whole.middle[rows]
    ids = read_features(points, Schema("points", [ID]), log)["id"]
    shapes, row = shapely.get_parts(points.shapes, return_index=True)
    drawn = ~shapely.is_empty(shapes)
    shapes, names = (
        shapely.centroid(shapes[drawn]),
        np.array([ids[i] or str(i + 1) for i in row[drawn]], dtype=object),
    )
    if not 0 < len(shapes) <= MAX_CUTS:
        raise SebekeError(
            Message(
                "BAD_POINTS",
                "{layer} must have between 1 and {most} {most:point|points}. Select the ones to use.",
                layer=points.name,
                most=MAX_CUTS,
            )
        )
    road = shapely.STRtree(courses.lines).nearest(shapes)
    far = shapely.distance(shapes, courses.lines[road]) > roads.width[road] / 2 + _FARTHEST_POINT_M
    if far.any():
        raise SebekeError(
            Message(
                "BAD_POINTS",
                "{layer}, {features:feature|features} {features}: there is no road near. Move them onto a "
                "road.",
                layer=points.name,
                features=listed(names[far]),
            )
        )
    return names.tolist(), courses.whole.start[road] + shapely.line_locate_point(courses.lines[road], shapes)


def cut_at(name: str, place: float, roads: Roads, corridor: Corridor, violations: Violations) -> Cut:
    courses, at = roads.courses, np.array([place])
    road, centre = int(courses.line_at(at)[0]), courses.xy_at(at)[0]
    own = np.flatnonzero(courses.segment_line == road)
    ahead = courses.directions[own[min(int(np.searchsorted(courses.segments.end[own], place)), len(own) - 1)]]
    left = np.array([-ahead[1], ahead[0]])
    reach = roads.width[road] / 2 + _BEYOND_EDGE_M
    line = shapely.LineString([centre + left * reach, centre - left * reach])
    found = [
        item
        for conduits in (corridor.water, *corridor.street.others.values())
        for item in _met(conduits, line, centre, left, violations if conduits is corridor.water else None)
    ]
    template, terrain = roads.templates[road], corridor.water.terrain

    def misfit(hand: int) -> float:
        slots = [hand * slot.offset for slot in template.of(DISTRIBUTION)]
        return sum(min(abs(item.offset - slot) for slot in slots) for item in found if item.kind == "water")

    return Cut(
        name,
        roads.lines["id"][road],
        roads.width[road],
        template,
        1 if corridor.street.given.keep_sides else min((1, -1), key=misfit),
        math.degrees(math.atan2(*ahead)) % 360,
        math.nan if terrain is None else terrain.levels(centre[None])[0],
        line,
        found,
    )


def _met(
    conduits: Conduits, line: shapely.LineString, centre: Floats, left: Floats, violations: Violations | None
) -> list[Found]:
    near = conduits.courses.near(
        Courses(np.array([line], dtype=object)), np.zeros(len(conduits)), np.array([1e-3])
    )
    near = near[near.angle > _ALONG_DEG]
    places = near.closest()[0]
    offsets = dot(conduits.courses.xy_at(places) - centre, left)
    levels, lines = conduits.levels(places), conduits.features
    # At a joint, two pieces of one pipe meet the section at the same point.
    found: dict[tuple[float, str], Found] = {}
    for i, row in enumerate(near.line.tolist()):
        item = Found(
            conduits.kind[row],
            lines["id"][row],
            lines["dn_mm"][row],
            lines["material"][row] if "material" in lines.values else "",
            offsets[i],
            conduits.radius[row],
            levels.cover[i],
            levels.axis[i],
        )
        item = found.setdefault((round(offsets[i], 2), f"{item.kind} {item.axis:.1f}"), item)
        for violation in violations.found if violations else ():
            remark = violation.severity, violation.problem
            if violation.start - 0.01 <= places[i] <= violation.end + 0.01 and remark not in item.remarks:
                item.remarks.append(remark)
    return list(found.values())
