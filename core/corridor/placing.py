"""The job that turns road centrelines into pipes in their slots."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import shapely
from scipy.spatial import cKDTree

from ..base.arrays import Bools, Floats, Ints, Objects, or_none
from ..base.messages import Message
from ..network.build import build
from ..network.cleaning import name_blanks, name_pieces, report
from ..network.fields import CARRIER_ROLES, NODES, PIPES, RETIRED_STATES, SOURCE_KINDS
from ..network.inputs import Inputs
from ..network.lines import points_at, xy_of
from ..network.results import network_outcome
from ..standards.rules import Rules
from ..standards.verdict import give_partial_verdict
from ..tables.features import ASSIGNED, DERIVED, Features
from ..tables.outcome import Log, Outcome
from ..tables.reading import columns_for, read_features
from ..tables.table import Table, blanks, objects
from . import vertical_alignment as laying
from .chainage import Courses
from .clearances import FOUL, trench_gap
from .horizontal_alignment import Lane, choose_hands, join_lanes, through_pairs
from .junctions import Pieces
from .network_check import check_street, read_street
from .road_checks import tap_limit_mm
from .roads import ROADS, Roads, offset_lines, read_roads
from .typical_sections import DISTRIBUTION, MAIN, SECTION, WIDTH, read_templates
from .utilities import ROOM, SLOT, Conduits, Surroundings, first_known, outer_mm, water_conduits

_FROM_PIPES = ("role", "material", "dn_mm", "inner_mm", "density_k", "cover_m", "parent_id")
_STREETS = ROADS.extended([*(PIPES.inputs[name] for name in _FROM_PIPES), ROOM, replace(SLOT, hidden=True)])
PLACED_PIPES = PIPES.extended([WIDTH, SECTION, ROOM, SLOT])
_LEAD, _LINK = "lead", "link"
_MIN_TOLERANCE_M, _MAX_TOLERANCE_M = 0.05, 0.5
_STEP_M, _SPARE_M = 0.3, 0.02
_MAX_ROUNDS = 12


def place_pipes(inputs: Inputs, rules: Rules, log: Log, given: Surroundings) -> Outcome:
    """`inputs.pipes` are the roads. A Z on them is the road's surface."""
    network = build(_placed(inputs, rules, log.part(0, 0.8), given, z_is_axis=False), rules, log.part(0.8, 1))
    if not shapely.has_z(network.pipes.geometry).all():
        log.warnings.append(
            Message(
                "NO_GROUND",
                "Where the ground level is unknown, the pipes have no Z, and their depth is in cover_m "
                "alone.",
            )
        )
    check_street(network, read_street(given, inputs, rules, log), rules, log.part(1, 1))
    outcome = network_outcome(network, log, redesigned=True)
    outcome.tables["pipes"].schema = PLACED_PIPES
    return give_partial_verdict(outcome, log, rules)


def are_streets(inputs: Inputs) -> bool:
    """Lines that are not yet pipes: without sizes, named ends or devices, and not already placed."""
    seen = read_features(inputs.pipes, PLACED_PIPES, Log(), inputs.options)
    sized, named = seen.has("dn_mm") | seen.has("inner_mm"), seen.is_own("from_node") | seen.is_own("to_node")
    drawn = sized | named | ~seen.among("kind", ("", "pipe")) | seen.has("room_mm")
    return not drawn.any() and inputs.crossings != "separate"


def placed_inputs(inputs: Inputs, rules: Rules, log: Log, given: Surroundings | None = None) -> Inputs:
    """For a design: streets that have widths become pipes in their slots. Anything else is left as it is."""
    seen = read_features(inputs.pipes, PLACED_PIPES, Log(), inputs.options)
    if not (seen.has("width_m") | seen.has("section")).any() or seen.has("room_mm").any():
        return inputs
    if not are_streets(inputs):
        log.notes.append(
            Message(
                "NOT_PLACED",
                "{layer} has road widths, but is taken as pipes already drawn, so they stay where they are. "
                "Run Place pipes to move them into their slots.",
                layer=inputs.pipes.name,
            )
        )
        return inputs
    return in_their_slots(inputs, rules, log, given or Surroundings())


def in_their_slots(
    inputs: Inputs, rules: Rules, log: Log, given: Surroundings, doubled: frozenset[str] = frozenset()
) -> Inputs:
    """A Z on the streets stays the pipes' axis. The `doubled` streets get a main and a pipe beside it."""
    return _placed(inputs, rules, log, given, z_is_axis=True, doubled=doubled)


@dataclass
class _Plan:
    lines: Objects
    lanes: list[Lane]
    """The lane that each line came from."""


def _placed(
    inputs: Inputs,
    rules: Rules,
    log: Log,
    given: Surroundings,
    z_is_axis: bool,
    doubled: frozenset[str] = frozenset(),
) -> Inputs:
    others = replace(given, cables={}).conduits(inputs.terrain, inputs.options, log)
    sewers = others[0] if others else None
    templates = read_templates(given.templates, log)
    roads = read_roads(inputs.pipes, templates, rules, inputs.options, inputs.tolerance, log, _STREETS)
    roads.doubled = roads.lines.among("id", doubled) | roads.lines.among("parent_id", doubled)
    log.progress(0.1)
    tolerance = float(np.clip(inputs.tolerance, _MIN_TOLERANCE_M, _MAX_TOLERANCE_M))
    layers = ({"nodes": inputs.nodes} if inputs.nodes is not None else {}) | inputs.extras
    # Their problems are reported when the network is built.
    points = {
        role: read_features(table, NODES, Log(), inputs.options, role) for role, table in layers.items()
    }
    sources = {role: _is_source(nodes, role) for role, nodes in points.items()}
    sites = np.vstack([np.zeros((0, 2)), *(_xy(points[role])[sources[role]] for role in points)])
    plan = _plan(roads, sites, sewers, given.keep_sides, tolerance, rules, log.part(0.1, 0.7))
    pipes = _features(roads, plan, rules, log)
    pipes = _with_levels(pipes, plan, roads, inputs, sewers, points.get("nodes"), z_is_axis, rules)
    moved = {
        role: _moved_onto_pipes(layers[role], ~sources[role], roads, plan.lines, inputs.tolerance, log)
        for role in layers
    }
    log.progress(1)
    table = _as_table(pipes, plan)
    return replace(inputs, pipes=table, nodes=moved.pop("nodes", None), extras=moved, tolerance=tolerance)


def _xy(nodes: Features) -> Floats:
    return xy_of(shapely.centroid(nodes.geometry))


def _is_source(nodes: Features, role: str) -> Bools:
    unnamed = ~nodes.has("kind") & (nodes.has("level_m") | (role == "tanks"))
    retired = nodes.among("state", RETIRED_STATES) | (nodes["status"] == "disused")
    return np.asarray(
        (nodes.among("kind", SOURCE_KINDS) | unnamed) & ~retired & np.isfinite(_xy(nodes)[:, 0])
    )


def _too_large_to_tap(roads: Roads, rules: Rules) -> Bools:
    lines = roads.lines
    return (
        np.asarray(first_known(lines["dn_mm"], lines["inner_mm"]) > tap_limit_mm(lines, rules))
        | roads.doubled
    )


def _lanes(roads: Roads, hands: Floats, rules: Rules) -> list[Lane]:
    """A main without connections takes its own slot. One too large for them gets distribution pipes too."""
    carrier, large = roads.lines.among("role", CARRIER_ROLES), _too_large_to_tap(roads, rules)
    chosen = []
    for road, template in enumerate(roads.templates):
        main, served = template.of(MAIN)[:1], template.of(DISTRIBUTION)
        slots = (main or served[:1]) if carrier[road] else served + main * int(large[road])
        chosen += [(road, slot, hands[road] * slot.offset) for slot in slots]
    rows, offsets = [road for road, _slot, _offset in chosen], np.array([item[2] for item in chosen])
    return [
        Lane(road, slot.utility, offset, slot.cover, shapely.get_coordinates(line))
        for (road, slot, offset), line in zip(
            chosen, offset_lines(roads.lines.geometry[rows], offsets), strict=True
        )
    ]


def _mirroring_costs(roads: Roads, sewers: Conduits | None, rules: Rules) -> Floats:
    """What is lost by mirroring each road: a little for its length, and much for nearness to a sewer."""
    costs = 1e-3 * roads.courses.whole.length
    if sewers is None:
        return costs
    for hand in (1, -1):
        lanes = _lanes(roads, np.full(len(costs), hand), rules)
        courses = Courses(objects(shapely.LineString(lane.xy) for lane in lanes))
        of_lane = np.array([lane.road for lane in lanes])
        for reach in (np.isin(sewers.kind, FOUL) * rules["sewer_distance_m"], rules["trench_gap_m"]):
            near = courses.near(
                sewers.courses, np.full(len(lanes), rules["room_mm"] / 2000), sewers.radius + reach
            )
            costs = costs - hand * np.bincount(of_lane[near.line], near.spans.length, len(costs))
    return costs


def _plan(
    roads: Roads,
    sites: Floats,
    sewers: Conduits | None,
    keep_sides: bool,
    tolerance: float,
    rules: Rules,
    log: Log,
) -> _Plan:
    pairs = through_pairs(roads)
    hands = np.ones(len(roads.width))
    if not keep_sides:
        hands = choose_hands(roads, pairs, _mirroring_costs(roads, sewers, rules))
    lanes = _lanes(roads, hands, rules)
    links = join_lanes(roads, lanes, pairs, log.progress.part(0, 0.7))
    dead_end = roads.graph.degree() == 1
    true_ends = [
        lane.towards(side)[-1]
        for lane in lanes
        for side, joints in enumerate((roads.graph.start, roads.graph.end))
        if dead_end[joints[lane.road]]
    ]
    lanes += [replace(link, utility=_LINK) for link in links]
    road = np.array([lane.road for lane in lanes])
    reach = np.maximum(*roads.junction_reach[[roads.graph.start, roads.graph.end]])[road]
    ends = np.array(true_ends).reshape(-1, 2)
    pieces = Pieces.of(objects(shapely.LineString(lane.xy) for lane in lanes), tolerance)
    pieces = pieces.without_stubs(ends, 2 * reach)
    room = np.array(rules["room_mm"] / 1000)
    unsized = np.isnan(outer_mm(roads.lines))[road]
    apart = float(room + trench_gap(room, room, 0 * room, rules)) + _SPARE_M
    kinds: dict[tuple[str, str], int] = {}
    ids = roads.lines["id"]
    kind = np.array([kinds.setdefault((ids[lane.road], lane.utility), len(kinds)) for lane in lanes])
    is_long = (roads.courses.whole.length[road] > 2 * reach) & [lane.utility != _LINK for lane in lanes]
    # Each fix may call for another, so they are repeated until one round changes nothing.
    for done in range(_MAX_ROUNDS):
        log.progress(0.7 + 0.3 * done / _MAX_ROUNDS)
        before = shapely.length(pieces.lines)
        pieces = pieces.without_doubles(apart, unsized).without_slivers().without_stubs(ends, reach)
        pieces = pieces.merged(kind, reach * is_long)
        if len(before) == len(pieces.lines) and abs(before.sum() - shapely.length(pieces.lines).sum()) < 0.01:
            break
    return _with_leads(_Plan(pieces.lines, [lanes[number] for number in pieces.lane]), sites, tolerance)


def _with_leads(plan: _Plan, sites: Floats, tolerance: float) -> _Plan:
    """Add a pipe from each source to the nearest one, or to its end if that is close by."""
    if not len(sites):
        return plan
    points = points_at(sites)
    hosts = plan.lines[shapely.STRtree(plan.lines).nearest(points)]
    along, lengths = shapely.line_locate_point(hosts, points), shapely.length(hosts)
    along = np.where(np.minimum(along, lengths - along) < 2, lengths * (along > lengths / 2), along)
    feet = xy_of(shapely.line_interpolate_point(hosts, along))
    apart = shapely.distance(points, hosts) > tolerance
    leads = [
        Lane(-1, _LEAD, 0.0, np.nan, np.array(ends)) for ends in zip(sites[apart], feet[apart], strict=True)
    ]
    lanes = plan.lanes + leads
    pieces = Pieces.of(objects([*plan.lines, *(shapely.LineString(lead.xy) for lead in leads)]), tolerance)
    return _Plan(pieces.lines, [lanes[number] for number in pieces.lane])


def _features(roads: Roads, plan: _Plan, rules: Rules, log: Log) -> Features:
    """The pipes with their roads' attributes. The leads come last."""
    utility = objects(lane.utility for lane in plan.lanes)
    is_lead = utility == _LEAD
    road = np.array([lane.road for lane in plan.lanes])
    pipes = roads.lines.take(road[~is_lead]).with_geometry(plan.lines[~is_lead], ~is_lead[~is_lead])
    pipes.put("parent_id", pipes["id"].copy(), ~pipes.has("parent_id"))
    name_pieces(pipes)
    leads = Features.at(_STREETS, plan.lines[is_lead])
    name_blanks(leads, "T", pipes["id"])
    pipes = pipes.followed_by(leads)
    for row in np.flatnonzero(is_lead):
        length = float(plan.lines[row].length)
        message = Message(
            "PIPE_ADDED",
            "This pipe of {length:.1f} m was added to join a source to the network. Check its route.",
            length=length,
        )
        report(log, replace(pipes, schema=PIPES), row, message, value=length)

    carrier = pipes.among("role", CARRIER_ROLES)
    has_main = np.array([bool(template.of(MAIN)) for template in roads.templates])
    beside_main = (_too_large_to_tap(roads, rules) & has_main)[road] & ~carrier & ~is_lead & (utility != MAIN)
    for name in ("dn_mm", "inner_mm"):
        for column in columns_for(pipes.table, PIPES.inputs[name]) if beside_main.any() else ():
            pipes.table.columns[column] = or_none(pipes.table.columns[column], ~beside_main)
        pipes.put(name, np.nan, beside_main)
    crosses = _crosses_to_a_main(roads, plan, utility)
    pipes.put("role", "trunk", is_lead | crosses | ((utility == MAIN) & ~carrier))
    # The pipes of one road share its customers, and a link has none.
    sides = np.array([len(template.of(DISTRIBUTION)) for template in roads.templates])[road]
    share = np.select(
        [(utility == _LINK) | crosses, (utility == DISTRIBUTION) & ~carrier],
        [0.0, 1 / sides],
        1.0,
    )
    pipes.put("density_k", pipes.filled("density_k", 1) * share, share != 1)
    pipes.put("room_mm", first_known(outer_mm(pipes), np.full(len(pipes), rules["room_mm"])))
    pipes.put("cover_m", np.fmax(pipes.own("cover_m"), [lane.cover for lane in plan.lanes]))
    return pipes


def _crosses_to_a_main(roads: Roads, plan: _Plan, utility: Objects) -> Bools:
    """The short pieces in a junction through which a main without connections feeds the streets' pipes."""
    road = np.array([lane.road for lane in plan.lanes])
    reach = np.maximum(*roads.junction_reach[[roads.graph.start, roads.graph.end]])[road]
    short = np.flatnonzero((utility == DISTRIBUTION) & (shapely.length(plan.lines) <= 2 * reach))
    mains = shapely.STRtree(
        plan.lines[(utility == MAIN) & np.broadcast_to(roads.doubled, len(roads.width))[road]]
    )
    touching = mains.query(shapely.buffer(plan.lines[short], _MIN_TOLERANCE_M), "intersects")[0]
    return np.isin(np.arange(len(road)), short[touching])


def _with_levels(
    pipes: Features,
    plan: _Plan,
    roads: Roads,
    inputs: Inputs,
    sewers: Conduits | None,
    nodes: Features | None,
    z_is_axis: bool,
    rules: Rules,
) -> Features:
    water = water_conduits(pipes, None, None)
    courses, terrain = water.courses, inputs.terrain
    fine = terrain is not None and (sewers is not None or terrain.cell_size_m < 8 * _STEP_M)
    places = laying.stations(courses, _STEP_M if fine else 1.0 if terrain else 5.0)
    xy, road = courses.xy_at(places), np.array([lane.road for lane in plan.lanes])[courses.line_at(places)]
    drawn = _along_roads(roads, roads.courses.z, road, xy)
    ground = np.full(len(places), np.nan) if terrain is None else terrain.levels(xy)
    given_axis = drawn if z_is_axis else np.full(len(places), np.nan)
    if not z_is_axis:
        ground = first_known(ground, drawn)
    if terrain is None and nodes is not None and len(nodes):
        at_joint = cKDTree(np.nan_to_num(_xy(nodes), nan=1e15)).query(
            roads.joints, distance_upper_bound=inputs.tolerance + 1e-6
        )[1]
        ends = at_joint[np.stack([roads.graph.start, roads.graph.end])]
        surface, elevation = (
            _along_roads(roads, roads.courses.between_ends(*np.append(nodes[name], np.nan)[ends]), road, xy)
            for name in ("ground_m", "elev_m")
        )
        ground, given_axis = first_known(ground, surface), first_known(given_axis, elevation)
    axis, cover = laying.lay(water, places, ground, sewers, rules)
    # The cover over an axis that the user gave is not ours to state.
    ours = np.bincount(courses.line_at(places), np.isfinite(given_axis), len(courses)) == 0
    own = roads.lines.own("cover_m")[[lane.road for lane in plan.lanes]]
    pipes.put("cover_m", np.where(ours, cover, own), origin=DERIVED)
    pipes.origin["cover_m"][pipes["cover_m"] == own] = ASSIGNED
    lines = laying.with_levels(courses, places, first_known(given_axis, axis))
    return pipes.with_geometry(lines, np.ones(len(pipes), dtype=bool))


def _along_roads(roads: Roads, at_vertices: Floats, road: Ints, xy: Floats) -> Floats:
    """A level of the roads' centrelines, abreast of points that belong to them."""
    levels, rows = np.full(len(xy), np.nan), np.flatnonzero(road >= 0)
    if np.isfinite(at_vertices).any():
        along = shapely.line_locate_point(roads.lines.geometry[road[rows]], points_at(xy[rows]))
        levels[rows] = roads.courses.value_at(roads.courses.whole.start[road[rows]] + along, at_vertices)
    return levels


def _as_table(pipes: Features, plan: _Plan) -> Table:
    """Without what was true of the road but is not of its pipes: a length, and the nodes at its ends."""
    slots = objects(
        f"{lane.utility} {abs(lane.offset):.2f}" if lane.utility in (DISTRIBUTION, MAIN) else lane.utility
        for lane in plan.lanes
    )
    for name in ("from_node", "to_node"):
        pipes.put(name, "")
    table = pipes.to_table(["id"]).with_columns({SLOT.name: slots})
    for name in ("from_node", "to_node", "dead_at", "length_m"):
        if table.find(name):
            table = table.with_columns({name: blanks(table.size)})
    if set(columns_for(table, PIPES.inputs["length_m"])) - {table.find("length_m")}:
        table = table.with_columns({"length_m": shapely.length(table.shapes).round(3)})
    return table


def _moved_onto_pipes(
    table: Table, movable: Bools, roads: Roads, lines: Objects, reach: float, log: Log
) -> Table:
    """Points drawn on a centreline move with it: from a junction to the pipes' own, else straight across."""
    rows = np.flatnonzero(
        movable & (shapely.get_type_id(table.shapes) == 0) & ~shapely.is_empty(table.shapes)
    )
    points = table.shapes[rows]
    if len(rows):
        centrelines = roads.lines.geometry
        on_road = (
            shapely.distance(points, centrelines[shapely.STRtree(centrelines).nearest(points)])
            <= reach + 1e-6
        )
        rows, points = rows[on_road], points[on_road]
    if not len(rows):
        return table
    targets = shapely.get_coordinates(
        shapely.shortest_line(points, lines[shapely.STRtree(lines).nearest(points)])
    )[1::2]
    gap, joint = cKDTree(roads.joints).query(xy_of(points))
    ends = Courses(lines).vertices.ends[:, :2]
    to_end, end = cKDTree(ends).query(xy_of(points))
    at_junction = (gap <= reach + 1e-6) & (to_end <= roads.junction_reach[joint])
    targets[at_junction] = ends[end[at_junction]]
    shapes = table.shapes.copy()
    shapes[rows] = objects(
        shapely.Point(*xy, *old.coords[0][2:]) for xy, old in zip(targets, points, strict=True)
    )
    log.notes.append(
        Message(
            "MOVED",
            "{layer}: {count} {count:point|points} on the centrelines {count:was|were} moved onto the pipes.",
            layer=table.name,
            count=len(rows),
        )
    )
    return table.with_geometry(shapes, np.isin(np.arange(table.size), rows))
