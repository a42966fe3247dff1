"""The cover over a water pipe, and its distance from sewers and other utilities (§1.3.5, §2.3.4)."""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import chain

import numpy as np
import shapely
from scipy.spatial import cKDTree

from ..base.arrays import Bools, Floats, Ints
from ..base.messages import Message, phrase
from ..base.messages import translatable as _
from ..network.elevations import required_cover
from ..network.lines import points_at
from ..standards.rules import Rules
from ..tables.outcome import Severity
from .chainage import Near, Spans
from .utilities import NAMES, Conduits, first_known
from .violations import ROUNDING_M, Violations, Wording, fixed, remedy_of

FOUL = ("sanitary", "combined")
_CROSSING_DEG = 20.0
"""At a smaller angle two lines run together, even if they cross."""
_TOUCH_M = 0.002
_JOINED_M, _JOINT_REACH_M = 0.5, 8.0
_UNKNOWN_RADIUS_M = 0.5
"""How far a pipe of unknown size may reach."""
_STEP_M = 0.25
_COVER_SLACK_M = 0.15


@dataclass
class Crossings:
    """Where water pipes cross, or end on, other lines."""

    place: Floats
    other_place: Floats
    other_line: Ints
    xy: Floats

    @classmethod
    def of(cls, water: Conduits, others: Conduits, among: Bools) -> Crossings:
        near = water.courses.near(others.courses, np.full(len(water), _TOUCH_M), np.zeros(len(others)))
        near = near[among[near.other_line] & (near.angle > 0.5)]
        place = near.closest()[0]
        # A crossing at a vertex is found by the segments on both sides of it.
        order = np.lexsort((place, near.other_line))
        repeated = np.zeros(len(order), dtype=bool)
        repeated[1:] = (np.diff(place[order]) < 0.05) & (np.diff(near.other_line[order]) == 0)
        near, place = near[order[~repeated]], place[order[~repeated]]
        return cls(place, near.opposite(place)[0], near.other_line, water.courses.xy_at(place))

    def approaches(self, water: Conduits, reach: float) -> tuple[Ints, Spans]:
        """The pipe within reach of each crossing, on through its joints, with the crossings."""
        crossing, spans = water.courses.around(self.xy, np.full(len(self.xy), reach))
        lines = water.courses.lines
        own = water.courses.line_at(self.place)[crossing]
        joined = shapely.distance(lines[own], lines[water.courses.line_at(spans.middle)]) <= _JOINED_M
        return crossing[joined], spans[joined]


def _is_foul(others: Conduits) -> Bools:
    return np.asarray(np.isin(others.kind, FOUL))


def _about(others: Conduits, line: int) -> Message:
    return Message(
        "PHRASE", "{kind} {name}", kind=phrase(NAMES[others.kind[line]]), name=others.features["id"][line]
    )


def _with_vertices(water: Conduits, spans: Spans, step: float) -> tuple[Ints, Floats]:
    """Stations along whole lines, with every vertex among them, in order."""
    places = np.sort(np.concatenate([spans.stations(step)[1], water.courses.knots]))
    return water.courses.line_at(places), places


def check_cover(violations: Violations, sewers: Conduits | None, rules: Rules) -> None:
    water = violations.water
    pipes, clause = water.features, rules.clause("cover_m")
    line, places = _with_vertices(water, water.courses.whole, water.step_m)
    levels = water.levels(places)
    cover = np.fmin(levels.cover, pipes.own("cover_m")[line])
    minimum = required_cover(first_known(levels.ground, levels.axis + cover), rules)
    margin = cover - minimum + ROUNDING_M
    is_pipe = pipes.among("kind", ("", "pipe"))[line]
    tail = np.flatnonzero((np.diff(line) == 0) & is_pipe[1:])
    head = tail + 1
    steps = Spans(places[tail], places[head])

    doubtful = np.isnan(margin) | (~water.sized[line] & ~pipes.has("cover_m")[line] & (margin >= 0))
    unknown = fixed(
        Message("COVER", "Its cover is unknown."),
        remedy_of(_("Fill in cover_m, or give it a diameter, levels and a terrain model.")),
    )
    violations.add("unchecked", steps[doubtful[tail] | doubtful[head]].merged(), unknown, clause)

    # A shallow stretch ends where the cover passes its limit, between two stations.
    short = (margin[tail] < 0) | (margin[head] < 0)
    tail, head, steps = tail[short], head[short], steps[short]
    with np.errstate(divide="ignore", invalid="ignore"):
        turn = steps.start + steps.length * np.nan_to_num(
            margin[tail] / (margin[tail] - margin[head]), nan=0.5
        ).clip(0, 1)
    shallow = Spans(
        np.where(margin[tail] < 0, steps.start, turn), np.where(margin[head] < 0, steps.end, turn)
    )
    worst = np.where(np.nan_to_num(margin[head]) < np.nan_to_num(margin[tail]), head, tail)
    needed, perhaps = _raised_over_sewers(water, sewers, rules)
    buried = cover[worst] > 0

    def add(severity: Severity, parts: tuple[Ints, Spans], remedy: str) -> None:
        def wording(_row: int, value: float, limit: float) -> tuple[Message, Message]:
            return Message(
                "COVER", "Its cover is {value:.2f} m; {limit:.2f} m is required.", value=value, limit=limit
            ), remedy_of(remedy)

        at, spans = worst[parts[0]], parts[1]
        where = np.clip(places[at], spans.start, spans.end)
        violations.add(severity, spans, wording, clause, cover[at], minimum[at], worst_at=where)

    deeper = _("Lay it deeper.")
    exposed, kept = np.flatnonzero(~buried), np.flatnonzero(buried)
    add("violation", (exposed, shallow[exposed]), deeper)
    source, spans = shallow[kept].without(needed + perhaps)
    add("violation", (kept[source], spans), deeper)
    source, spans = shallow[kept].within(needed)
    add(
        "advice",
        (kept[source], spans),
        _("That is allowed in order to clear the sewer; protect it from traffic."),
    )
    source, spans = shallow[kept].within(perhaps.without(needed)[1])
    add(
        "unchecked",
        (kept[source], spans),
        _("That is allowed only to clear the sewer; give the levels of both."),
    )


def _raised_over_sewers(water: Conduits, sewers: Conduits | None, rules: Rules) -> tuple[Spans, Spans]:
    """Where full cover would not clear a sewer, and where that cannot be told."""
    if sewers is None:
        return (Spans(np.zeros(0), np.zeros(0)),) * 2
    crossings = Crossings.of(water, sewers, _is_foul(sewers))
    crossing, spans = crossings.approaches(water, rules["sewer_crossing_reach_m"] + rules["cover_ramp_m"])
    span, places = spans.stations(1.0)
    ground = np.full(len(crossings.place), np.nan)
    np.fmin.at(ground, crossing[span], water.levels(places).ground)
    depth = np.fmax(water.outer_m, water.features["room_mm"] / 1000)[water.courses.line_at(crossings.place)]
    crown = sewers.levels(crossings.other_place).axis + sewers.radius[crossings.other_line]
    spare = ground - required_cover(ground, rules) - np.nan_to_num(depth) - crown - rules["sewer_above_m"]
    needed = spare < _COVER_SLACK_M
    unknown = ~needed & (np.isnan(spare + depth) | ~sewers.sized[crossings.other_line])
    return spans[needed[crossing]], spans[unknown[crossing]]


def check_sewer_crossings(violations: Violations, sewers: Conduits, rules: Rules) -> None:
    water, minimum, clause = violations.water, rules["sewer_above_m"], rules.clause("sewer_above_m")
    crossings = Crossings.of(water, sewers, _is_foul(sewers))
    crossing, spans = crossings.approaches(water, rules["sewer_crossing_reach_m"])
    span, places = spans.stations(_STEP_M)
    crown = sewers.levels(crossings.other_place).axis + sewers.radius[crossings.other_line]
    gaps = water.levels(places).axis - water.radius[water.courses.line_at(places)] - crown[crossing[span]]
    gap, missing = np.full(len(spans), np.nan), np.bincount(span, np.isnan(gaps), len(spans)) > 0
    np.fmin.at(gap, span, gaps)
    line, sewer = water.courses.line_at(spans.middle), crossings.other_line[crossing]
    too_low = gap < minimum - ROUNDING_M
    unknown = ~too_low & (missing | ~water.sized[line] | ~sewers.sized[sewer])
    unknown &= ~np.isin(crossing * len(water) + line, (crossing * len(water) + line)[too_low])
    at = np.clip(crossings.place[crossing], spans.start, spans.end)
    # A pipe that runs on past a joint is marked at its own end nearest the crossing.
    ends = np.hypot(*(water.courses.xy_at(spans.start) - crossings.xy[crossing]).T) < np.hypot(
        *(water.courses.xy_at(spans.end) - crossings.xy[crossing]).T
    )
    at = np.where(
        line == water.courses.line_at(crossings.place)[crossing], at, np.where(ends, spans.start, spans.end)
    )

    def low(row: int, value: float, limit: float) -> tuple[Message, Message]:
        return Message(
            "SEWER_V",
            "Where it crosses {other}, its underside is {value:.2f} m above the sewer's crown; {limit:.2f} m "
            "is required.",
            other=_about(sewers, sewer[too_low][row]),
            value=value,
            limit=limit,
        ), Message(
            "REMEDY",
            "Raise it by {rise:.2f} m for {reach:g} m each way, or make both pipes watertight, as with a "
            "concrete casing.",
            rise=limit - value,
            reach=rules["sewer_crossing_reach_m"],
        )

    names = sewers.features["id"][sewer]
    violations.add(
        "violation", spans[too_low], low, clause, gap[too_low], minimum, names[too_low], at[too_low]
    )
    wording = _unknown("SEWER_V", sewers, sewer[unknown])
    violations.add("unchecked", spans[unknown], wording, clause, np.nan, minimum, names[unknown], at[unknown])


def _unknown(code: str, others: Conduits, lines: Ints) -> Wording:
    def wording(row: int, _value: float, _limit: float) -> tuple[Message, Message]:
        return Message(
            code, "Its clearance from {other} is unknown.", other=_about(others, lines[row])
        ), remedy_of(_("Give the levels and the diameters of both."))

    return wording


def _running_beside(near: Near, crossings: Crossings, reach: Floats) -> Bools:
    """Which pairs are near for another reason than that the two cross there."""
    if not len(crossings.xy) or not len(near):
        return np.ones(len(near), dtype=bool)
    apart = cKDTree(crossings.xy).query(near.courses.xy_at(near.closest()[0]))[0]
    angle = np.maximum(near.angle, _CROSSING_DEG)
    return np.asarray((near.angle < _CROSSING_DEG) | (apart > reach / np.sin(np.radians(angle)) + _JOINED_M))


def _reach(conduits: Conduits) -> Floats:
    return np.where(conduits.sized, conduits.radius, _UNKNOWN_RADIUS_M)


def check_plan_distance(violations: Violations, others: Conduits, figure: str, rules: Rules) -> None:
    """Wall to wall in plan: advice beside a foul sewer, a violation beside gas, power and telecom."""
    water, minimum, is_sewer = violations.water, rules[figure], figure == "sewer_distance_m"
    among = _is_foul(others) if is_sewer else np.ones(len(others), dtype=bool)
    crossings, code = Crossings.of(water, others, among), "SEWER_H" if is_sewer else "CLEARANCE"

    def beside(own: Floats, theirs: Floats) -> Near:
        near = water.courses.near(others.courses, own + minimum - ROUNDING_M, theirs)
        near = near[among[near.other_line]]
        return near[_running_beside(near, crossings, own[near.line] + theirs[near.other_line] + minimum)]

    near = beside(water.radius, others.radius)
    place, distance = near.closest()
    other = near.other_line

    def wording(row: int, value: float, limit: float) -> tuple[Message, Message]:
        return Message(
            code,
            "It runs {value:.2f} m from {other}, wall to wall; the minimum distance is {limit:.2f} m.",
            value=value,
            limit=limit,
            other=_about(others, other[row]),
        ), remedy_of(
            _("Move it away if the road allows; otherwise make both pipes watertight.")
            if is_sewer
            else _("Move it away, or agree on a protection with the owner.")
        )

    gap = np.maximum(distance - water.radius[near.line] - others.radius[other], 0)
    names, clause = others.features["id"], rules.clause(figure)
    violations.add(
        "advice" if is_sewer else "violation", near.spans, wording, clause, gap, minimum, names[other], place
    )
    if not (water.sized.all() and others.sized.all()):
        maybe = beside(_reach(water), _reach(others))
        certain = np.isin(maybe.line * len(others) + maybe.other_line, near.line * len(others) + other)
        maybe = maybe[~certain]
        wording_of_unknown = _unknown(code, others, maybe.other_line)
        violations.add(
            "unchecked", maybe.spans, wording_of_unknown, clause, np.nan, minimum, names[maybe.other_line]
        )


def trench_gap(first_m: Floats, second_m: Floats, fill_m: Floats, rules: Rules) -> Floats:
    """The minimum gap between two pipes that share or cross a trench."""
    deep = fill_m > rules["deep_fill_m"] + ROUNDING_M
    divisor = np.where(deep, rules["deep_gap_divisor"], rules["trench_gap_divisor"])
    return np.asarray(np.maximum((first_m + second_m) / divisor, rules["trench_gap_m"]))


def check_gaps(violations: Violations, others: Conduits, rules: Rules, figure: str = "") -> None:
    """The gap in space to pipes in the same trench, or, with a `figure`, to the cables that it crosses."""
    water = violations.water
    share = 2 / min(rules["deep_gap_divisor"], rules["trench_gap_divisor"])
    widest = rules[figure] if figure else rules["trench_gap_m"]
    near = water.courses.near(
        others.courses, _reach(water) * (1 + share) + widest, _reach(others) * (1 + share)
    )
    if others is water:
        near = near[near.line != near.other_line]
        near = near[~at_a_joint(near)]
    else:
        crossings = Crossings.of(water, others, np.ones(len(others), dtype=bool))
        beside = _running_beside(near, crossings, np.full(len(near), 1 + widest))
        # A foul sewer's crossings have a rule of their own, and so has running beside a cable.
        near = near[
            ~beside | (near.closest()[1] <= _TOUCH_M)
            if figure
            else beside | ~_is_foul(others)[near.other_line]
        ]
    pair, places = near.spans.stations(2 * _STEP_M)
    pair, places = np.append(pair, np.arange(len(near))), np.append(places, near.closest()[0])
    pairs = near[pair]
    opposite, distance = pairs.opposite(places)
    mine, theirs = water.levels(places), others.levels(opposite)
    own, other = water.radius[pairs.line], others.radius[pairs.other_line]
    rise = first_known(mine.axis - theirs.axis, theirs.cover + other - mine.cover - own)
    fill = np.fmax(mine.cover, theirs.cover)
    minimum, maximum = (trench_gap(2 * own, 2 * other, np.nan_to_num(fill, nan=v), rules) for v in (0, 1e3))
    if figure:
        minimum = maximum = np.full(len(places), rules[figure])
    gap = np.hypot(distance, rise) - own - other
    too_near = gap < minimum - ROUNDING_M
    sized = water.sized[pairs.line] & others.sized[pairs.other_line]
    room = (
        np.hypot(distance, np.nan_to_num(rise) * sized)
        - _reach(water)[pairs.line]
        - _reach(others)[pairs.other_line]
    )
    unknown = room < maximum - ROUNDING_M
    if others is water:
        rows = np.flatnonzero(too_near | unknown)
        rows = rows[at_a_joint(replace(pairs, spans=Spans(places, places))[rows])]
        too_near[rows] = unknown[rows] = False
    key = pairs.line * len(others) + pairs.other_line
    unknown &= ~np.isin(key, key[too_near])
    spans = Spans(
        np.maximum(places - _STEP_M, pairs.spans.start), np.minimum(places + _STEP_M, pairs.spans.end)
    )
    clause, names = rules.clause(figure or "trench_gap_m"), others.features["id"][pairs.other_line]
    nearest = pairs.other_line[too_near]

    def wording(row: int, value: float, limit: float) -> tuple[Message, Message]:
        return Message(
            "CLEARANCE",
            "The gap to {other} is {value:.2f} m; {limit:.2f} m is required.",
            other=_about(others, nearest[row]),
            value=value,
            limit=limit,
        ), Message("REMEDY", "Move one of them {more:.2f} m further away.", more=limit - value)

    violations.add(
        "violation",
        spans[too_near],
        wording,
        clause,
        gap[too_near],
        minimum[too_near],
        names[too_near],
        places[too_near],
    )
    wording_of_unknown = _unknown("CLEARANCE", others, pairs.other_line[unknown])
    violations.add(
        "unchecked", spans[unknown], wording_of_unknown, clause, np.nan, maximum[unknown], names[unknown]
    )


def at_a_joint(near: Near) -> Bools:
    """Which pairs of water pipes are near only because they meet, directly or through a fitting."""
    if not len(near):
        return np.zeros(0, dtype=bool)
    courses = near.courses
    ends, owner = courses.vertices.ends[:, :2], np.tile(np.arange(len(courses)), 2)
    end, touching = courses.around(ends, np.full(len(ends), _JOINED_M))
    joints = np.unique(ends[end[courses.line_at(touching.middle) != owner[end]]], axis=0)
    excused = np.zeros(len(near), dtype=bool)
    if not len(joints):
        return excused
    lists = cKDTree(joints).query_ball_point(courses.xy_at(near.spans.middle), _JOINT_REACH_M)
    pair = np.repeat(np.arange(len(near)), [len(found) for found in lists])
    xy = joints[np.fromiter(chain.from_iterable(lists), dtype=int)]
    close = (
        np.hypot(*(courses.xy_at(near.spans.middle[pair]) - xy).T) + near.spans.length[pair] / 2
        <= _JOINT_REACH_M
    )
    points = points_at(xy)
    for lines in (near.line, near.other_line):
        close &= shapely.distance(points, courses.lines[lines[pair]]) <= 2 * _JOINED_M
    excused[pair[close]] = True
    return excused
