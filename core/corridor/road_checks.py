"""Where a pipe lies across the road, and which pipes may carry connections (§1.3.5)."""

from __future__ import annotations

import numpy as np
import shapely

from ..base.arrays import Bools, Floats, Objects
from ..base.messages import Message
from ..base.messages import translatable as _
from ..network.fields import CARRIER_ROLES
from ..network.graph import first_of_each
from ..network.lines import points_at
from ..standards.materials import default_material, find_material
from ..standards.rules import Rules
from ..tables.features import Features
from .chainage import Courses, Spans, cross
from .roads import Roads, offset_lines
from .typical_sections import DISTRIBUTION, MAIN
from .utilities import Conduits, first_known
from .violations import ROUNDING_M, Violations, fixed, remedy_of

_BESIDE_ROAD_M = 10.0
"""A pipe that follows a road this far outside its edge was meant to be in it."""
_ACROSS_DEG, _ALONG_DEG = 60.0, 30.0
_OVERHANG_M = 1.0
_SLIVER_M = 0.05
_MIN_UNSERVED_M = 10.0
_INSIDE_BEND_M = 8.0
"""On the inside of a bend a pipe is shorter than its road by about this much."""
_SECOND_PIPE_M = 5.0
_TOUCHING_M = 0.5


def tap_limit_mm(pipes: Features, rules: Rules) -> Floats:
    def is_polyethylene(name: str) -> bool:
        material = find_material(name) if name else default_material()
        return material is not None and material.name.startswith("PE")

    kinds = {name: is_polyethylene(name) for name in set(pipes["material"].tolist())}
    of_pe = np.array([kinds[name] for name in pipes["material"].tolist()], dtype=bool)
    return np.where(of_pe, rules["tap_limit_pe_mm"], rules["tap_limit_mm"])


def _size_mm(pipes: Features) -> Floats:
    return first_known(pipes["dn_mm"], pipes["inner_mm"])


def _distributes(pipes: Features) -> Bools:
    return pipes.among("kind", ("", "pipe")) & ~pipes.among("role", (*CARRIER_ROLES, "service"))


def check_slots(violations: Violations, roads: Roads, keep_sides: bool, rules: Rules) -> None:
    """A pipe may leave its slot to cross a road and at a junction. Mains may also leave the road."""
    pipes, courses = violations.water.features, violations.water.courses
    none = np.zeros(len(courses))
    carrier = pipes.among("role", CARRIER_ROLES)
    as_main = carrier | (_size_mm(pipes) > tap_limit_mm(pipes, rules))
    slots = [
        (road, hand * slot.offset, slot.tolerance, utility == MAIN)
        for utility in (DISTRIBUTION, MAIN)[: 1 + int(as_main.any())]
        for road, slot in roads.slots(utility)
        for hand in ((1,) if keep_sides else (1, -1))
    ]
    road, offset, tolerance, for_main = map(np.array, zip(*dict.fromkeys(slots), strict=True))
    slot_lines = offset_lines(roads.lines.geometry[road], offset)
    in_slot = courses.near(Courses(slot_lines), none, tolerance + ROUNDING_M)
    junctions = roads.junctions()
    beside = courses.near(roads.courses, none, roads.width / 2 + _BESIDE_ROAD_M, _OVERHANG_M)
    at_junctions = courses.around(roads.joints[junctions], roads.junction_reach[junctions] + _TOUCHING_M)[1]
    excused = (
        in_slot.spans[as_main[in_slot.line] | ~for_main[in_slot.other_line]]
        + at_junctions
        + beside.spans[beside.angle >= _ACROSS_DEG]
    )
    inside = courses.near(roads.courses, none, roads.width / 2, _OVERHANG_M)
    follows = (
        beside.spans[~carrier[beside.line]] + inside.spans[carrier[inside.line] & (inside.angle < _ALONG_DEG)]
    )
    in_streets = courses.whole[_distributes(pipes) | carrier]
    along = inside.angle < _ALONG_DEG
    known = roads.has_width[inside.other_line]
    unknown = in_streets.within(
        inside.spans[along & ~known].without(inside.spans[along & known] + at_junctions)[1].merged()
    )[1]
    astray = in_streets.without(excused + unknown)[1]
    off, outside = (
        astray.within(follows)[1],
        astray[~carrier[courses.line_at(astray.middle)]].without(follows)[1],
    )
    off, clause = off[off.length > _SLIVER_M], rules.clause("two_sided_width_m")

    # The farthest point from a slot is looked for at each vertex, and at a stretch's ends and middle.
    inner = courses.knots[Spans(courses.knots - 1e-6, courses.knots + 1e-6).within(off)[0]]
    places = np.concatenate([off.middle, off.start, off.end, inner])
    source = np.searchsorted(off.start, places + 2e-6) - 1
    slot, distance = np.zeros(len(places), dtype=int), np.zeros(len(places))
    for main in (False, True):
        rows, offered = as_main[courses.line_at(places)] == main, np.flatnonzero(main | ~for_main)
        if rows.any():
            points = points_at(courses.xy_at(places[rows]))
            slot[rows] = offered[shapely.STRtree(slot_lines[offered]).nearest(points)]
            distance[rows] = shapely.distance(points, slot_lines[slot[rows]])
    worst = first_of_each(source, -distance.round(3))
    slot = slot[worst]

    def wording(row: int, value: float, limit: float) -> tuple[Message, Message]:
        return Message(
            "OFF_SLOT",
            "It lies up to {value:.2f} m from its slot in road {road}; {limit:.2f} m is allowed.",
            value=value,
            limit=limit,
            road=roads.lines["id"][road[slot[row]]],
        ), Message(
            "REMEDY",
            "Move it to {offset:.2f} m from the centreline, as in section {name}, or give the road's own "
            "section.",
            offset=abs(offset[slot[row]]),
            name=roads.templates[road[slot[row]]].name,
        )

    names = roads.lines["id"][road[slot]]
    violations.add("violation", off, wording, clause, distance[worst], tolerance[slot], names, places[worst])
    no_road = fixed(
        Message("OFF_SLOT", "It lies in none of the roads, so its slot is unknown."),
        remedy_of(_("Draw the road, or move the pipe into one.")),
    )
    violations.add("unchecked", outside[outside.length > _OVERHANG_M], no_road, clause)
    no_width = fixed(
        Message("NO_WIDTH", "Its road has no width, so its slot is unknown."),
        remedy_of(_("Fill in width_m.")),
    )
    violations.add("unchecked", unknown[unknown.length > _SLIVER_M], no_width, clause)


def check_sides(violations: Violations, roads: Roads, rules: Rules) -> None:
    courses, minimum = violations.water.courses, rules["two_sided_width_m"]
    wide = np.flatnonzero(roads.width >= minimum - ROUNDING_M)
    centrelines = Courses(roads.lines.geometry[wide])
    near = centrelines.near(
        courses, roads.width[wide] / 2 + _OVERHANG_M, np.zeros(len(courses)), _INSIDE_BEND_M
    )
    near = near[(near.angle < _ALONG_DEG) & _distributes(violations.water.features)[near.other_line]]
    towards = courses.xy_at(near.opposite(near.spans.middle)[0]) - centrelines.xy_at(near.spans.middle)
    on_left = cross(centrelines.directions[near.mine], towards) > 0
    junctions = roads.junctions()
    crossroads = centrelines.around(roads.joints[junctions], roads.junction_reach[junctions])[1]
    for side in (on_left, ~on_left):
        alone = near.spans[side].merged().without(near.spans[~side] + crossroads)[1]
        source, spans = near.spans[side].within(alone[alone.length > _MIN_UNSERVED_M])
        pairs = near[side][source]
        ends = np.sort([pairs.opposite(spans.start)[0], pairs.opposite(spans.end)[0]], axis=0)
        kept = ends[1] - ends[0] > _OVERHANG_M
        road = wide[pairs.line[kept]]

        def wording(row: int, value: float, limit: float, road: Objects = road) -> tuple[Message, Message]:
            return Message(
                "ONE_SIDE",
                "Road {road} is {value:g} m wide and has a pipe on one side only; a road of {limit:g} m or "
                "wider needs one on each side.",
                road=roads.lines["id"][road[row]],
                value=value,
                limit=limit,
            ), remedy_of(_("Lay a second distribution pipe on the other side."))

        clause, names = rules.clause("two_sided_width_m"), roads.lines["id"][road]
        violations.add("violation", Spans(*ends[:, kept]), wording, clause, roads.width[road], minimum, names)


def check_taps(violations: Violations, connections: Objects | None, rules: Rules) -> None:
    """Without a layer of connections, a distribution pipe with no smaller one beside it carries them."""
    pipes, courses = violations.water.features, violations.water.courses
    size, limit = _size_mm(pipes), tap_limit_mm(pipes, rules)
    is_service = pipes["role"] == "service"
    large = (size > limit + 1e-6) & pipes.among("kind", ("", "pipe")) & ~is_service
    serves = _distributes(pipes) & (pipes.filled("density_k", 1) > 0)
    clause = rules.clause("tap_limit_mm")
    unsized = serves & np.isnan(size) & ~(pipes["room_mm"] <= limit)
    no_size = fixed(
        Message("BIG_TAP", "It has no diameter, so it may be too large for connections."),
        remedy_of(_("Fill in dn_mm.")),
    )
    violations.add("unchecked", courses.whole[unsized], no_size, clause, limit=limit[unsized])
    if not large.any():
        return
    places = _tapped_places(violations.water, is_service, connections)
    spans = Spans(places, places)[large[courses.line_at(places)]]
    if connections is None:
        near = courses.near(courses, large * _SECOND_PIPE_M, np.zeros(len(courses)), 0.0)
        second = near.spans[(serves & ~large)[near.other_line] & (near.angle < _ALONG_DEG)]
        whole = courses.whole[large & serves]
        source, alone = whole.without(second)
        spans += alone[alone.length > np.minimum(2 * _MIN_UNSERVED_M, whole.length[source] / 2)]
    line = courses.line_at(spans.middle)

    def wording(_row: int, value: float, limit: float) -> tuple[Message, Message]:
        return Message(
            "BIG_TAP",
            "It carries service connections, but at {value:g} mm it is over the limit of {limit:g} mm.",
            value=value,
            limit=limit,
        ), remedy_of(
            _("Lay a second pipe beside it for the connections, or, if it has none, set its role to “trunk”.")
        )

    violations.add("violation", spans, wording, clause, size[line], limit[line])


def _tapped_places(water: Conduits, is_service: Bools, connections: Objects | None) -> Floats:
    """Where a service pipe ends on a main, and the nearest main to each connection that has no such pipe."""
    courses, mains = water.courses, np.flatnonzero(~is_service)
    tree = shapely.STRtree(courses.lines[mains])
    points = points_at(courses.vertices.ends[np.tile(is_service, 2), :2])
    if len(points):
        points = points[shapely.distance(points, courses.lines[mains[tree.nearest(points)]]) <= _TOUCHING_M]
    line = mains[tree.nearest(points)] if len(points) else mains[:0]
    if connections is not None and len(connections):
        # A connection is not made to a trunk main that merely passes nearer than its own pipe.
        offered = np.flatnonzero(~water.features.among("role", CARRIER_ROLES))
        nearest = mains[tree.nearest(connections)]
        touches = shapely.distance(connections, courses.lines[nearest]) <= _TOUCHING_M
        if len(offered):
            nearest = np.where(
                touches, nearest, offered[shapely.STRtree(courses.lines[offered]).nearest(connections)]
            )
        points, line = np.concatenate([points, connections]), np.concatenate([line, nearest])
    return np.asarray(courses.whole.start[line] + shapely.line_locate_point(courses.lines[line], points))
