"""From streets or drawn sewers to trees of straight sewers, with a manhole at each end."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
import shapely

from ..base.arrays import Bools, Floats, Ints
from ..base.messages import Message, SebekeError, listed
from ..network.cleaning import name_blanks, report
from ..network.elevations import high_and_low_points
from ..network.graph import Forest, Graph, first_of_each
from ..network.joining import handle_duplicates
from ..network.lines import Vertices, as_line, cut_line, points_along, points_at, with_ends, xy_of
from ..network.snapping import SAME_POINT_M, NodeTraits
from ..network.topology import Topology
from ..tables.features import ASSIGNED, DERIVED, Features
from ..tables.outcome import Finding, Log
from ..tables.table import blanks, objects
from .cover import required_cover
from .criteria import Criteria
from .directions import Sizes, Streets, drainage_forest
from .fields import MANHOLES
from .network import SewerInputs, SewerNetwork, finished, join_layers

DIRECTIONS = ("choose", "drawn")
_CLOSEST_MANHOLES_M = 2.0
_ON_A_LINE_M = 0.02


def lay_out(
    inputs: SewerInputs,
    criteria: Criteria,
    kind: str,
    directions: str,
    rough_flow: Callable[[SewerNetwork], float],
    log: Log,
) -> SewerNetwork:
    """Afterwards exactly one sewer leaves each manhole, except where its tree ends.

    `rough_flow` estimates the L/s that the streets gather, to compare layouts by.
    """
    network = _joined(inputs, log)
    log.progress(0.3)
    sewers = network.sewers
    if (other := sewers.has("kind") & ~sewers.among("kind", (kind, "combined"))).any():
        log.warnings.append(
            Message(
                "KIND_CHANGED",
                "{layer}, {features:feature|features} {features}: the kind was changed to “{kind}” to match "
                "this design.",
                layer=sewers.table.name,
                features=listed(sewers["id"][other]),
                kind=kind,
            )
        )
    sewers.put("kind", kind, sewers["kind"] != "combined")
    named = sewers.is_own("from_node") & sewers.is_own("to_node")
    parent = _place_manholes(network, criteria, log)
    log.progress(0.6)
    _direct(network, criteria, named[parent] | (directions == "drawn"), rough_flow(network), log.part(0.6, 1))
    if named.any():  # Or the columns that named the old ends would win when the output is read.
        for name in ("from_node", "to_node"):
            network.sewers.origin[name][:] = ASSIGNED
    return network


def flag_overlaps(sewers: Features, log: Log) -> None:
    """Point out the sewers that lie on another, as where a street is drawn twice."""
    lines, overlapping = sewers.geometry, np.ones(len(sewers), dtype=bool)
    tree, lengths = shapely.STRtree(lines), shapely.length(lines)
    for share in (0.4, 0.6):
        xy = points_along(lines, share * lengths)
        row, other = tree.query(shapely.box(*(xy - _ON_A_LINE_M).T, *(xy + _ON_A_LINE_M).T), "intersects")
        overlapping &= np.bincount(row[row != other], minlength=len(lines)) > 0
    overlapping &= lengths > 10 * _ON_A_LINE_M
    message = Message("OVERLAP", "It lies on another sewer. If the street is drawn twice, delete one line.")
    log.findings += [Finding("sewers", name, "advice", message) for name in sewers["id"][overlapping]]
    # Held to their manholes, or a later job would take one's head for a tee on the other.
    for name in ("from_node", "to_node"):
        sewers.origin[name][overlapping] = ASSIGNED


def _joined(inputs: SewerInputs, log: Log) -> SewerNetwork:
    topology, idle_sewers, idle_manholes = join_layers(inputs, log, building=True)
    handle_duplicates(topology, building=True)
    given = topology.nodes
    is_outfall = given["kind"] == "outfall"
    if not is_outfall.any():
        raise SebekeError(no_outfall())
    alone = topology.graph.degree()[: len(given)] == 0
    draining = (given.filled("inflow_ls", 0) > 0) | (given.filled("area_ha", 0) > 0)
    rows, _joined_rows = topology.tether(np.flatnonzero(alone & (is_outfall | draining)), np.inf, "link")
    topology.lines.put("density_k", 0.0, rows)
    for row in rows:
        length = float(topology.lines.geometry[row].length)
        message = Message(
            "PIPE_ADDED",
            "This pipe of {length:.1f} m was added to join {node} to the network. Check its route and size.",
            length=length,
            node=topology.joints.names[topology.ends[0, row]],
        )
        report(log, topology.lines, row, message, value=length)
    network = finished(topology, idle_sewers, idle_manholes, inputs.terrain, log)
    lacking = np.flatnonzero(~network.manholes.has("ground_m") & (network.graph.degree() > 0))
    if len(lacking):
        graph = network.graph
        ending = np.isin(graph.start, lacking) | np.isin(graph.end, lacking)
        message = Message(
            "NO_GROUND",
            "{features:Manhole|Manholes} {features}, at the ends of {sewers} in {layer}, "
            "{features:has|have} no ground level. Give a terrain model that covers {features:it|them}, or "
            "points there with ground_m.",
            features=listed(network.manholes["id"][lacking]),
            sewers=listed(network.sewers["id"][ending]),
            layer=inputs.sewers.name,
        )
        raise SebekeError(message)
    return network


def no_outfall() -> Message:
    return Message(
        "NO_OUTFALL", "The sewers have no outfall. Give a point with kind “outfall” in the manhole layer."
    )


def smallest_sizes(network: SewerNetwork, criteria: Criteria) -> Floats:
    sewers = network.sewers
    least = np.where(sewers["role"] == "service", criteria["min_service_mm"], criteria["min_street_mm"])
    return np.where(is_kept(sewers), sewers["dn_mm"], least)


def is_kept(sewers: Features) -> Bools:
    return np.asarray((sewers["fixed"] == 1) & sewers.has("dn_mm"))


def _place_manholes(network: SewerNetwork, criteria: Criteria, log: Log) -> Ints:
    """At bends, high and low points, and evenly between them. Returns each new sewer's old row."""
    sewers, graph = network.sewers, network.graph
    xy = xy_of(network.manholes.geometry)
    lines = with_ends(network.courses, xy[graph.start], xy[graph.end])
    network.sewers = sewers = sewers.with_geometry(lines, ~shapely.equals_exact(lines, sewers.geometry, 0))
    lengths = shapely.length(lines)
    line, along = [np.arange(len(lines))] * 2, [np.zeros(len(lines)), lengths]
    straightened = not np.isnan(criteria["straight_m"])
    if straightened:
        corners, of_line = shapely.get_coordinates(
            shapely.simplify(lines, criteria["straight_m"]), return_index=True
        )
        line.append(of_line)
        along.append(shapely.line_locate_point(lines[of_line], points_at(corners)))
    if network.terrain is not None:
        of_line, at, _excess = high_and_low_points(lines, network.terrain)
        line.append(of_line)
        along.append(at)
    spacing = criteria.banded(criteria.spacing_key, smallest_sizes(network, criteria))
    # A length that the user gives may differ from the one drawn.
    spacing = np.nan_to_num(spacing, nan=np.inf) * lengths / sewers["length_m"]
    cuts = _spread(np.concatenate(line), np.concatenate(along), lengths, spacing)
    parent = cut_sewers(network, *cuts, log)
    if straightened:
        shapes = network.sewers.geometry.copy()
        bent = shapely.get_num_coordinates(shapes) > 2
        ends = Vertices.of(shapes[bent]).ends.reshape(2, -1, 3) if bent.any() else np.empty((2, 0, 3))
        shapes[bent] = objects(as_line(pair) for pair in ends.transpose(1, 0, 2))
        network.sewers = network.sewers.with_geometry(shapes, bent)
        network.measure_lengths()
    return parent


def _spread(line: Ints, along: Floats, lengths: Floats, spacing: Floats) -> tuple[Ints, Floats]:
    """The cuts at the places given, less those that crowd another, and as many between as are needed."""
    order = np.lexsort((along, line))
    cuts: list[tuple[int, float]] = []
    done, current = 0.0, -1
    for row, at in zip(line[order].tolist(), along[order].tolist(), strict=True):
        if row != current:
            done, current = 0.0, row
        is_end = at >= lengths[row] > done
        if is_end or min(at - done, lengths[row] - at) >= _CLOSEST_MANHOLES_M:
            pieces = max(int(np.ceil((at - done) / spacing[row] - 1e-6)), 1)
            cuts += [(row, done + (at - done) * k / pieces) for k in range(1, pieces + (not is_end))]
            done = at
    return np.array([row for row, _at in cuts], dtype=int), np.array([at for _row, at in cuts])


def cut_evenly(network: SewerNetwork, pieces: Ints, log: Log) -> Ints | None:
    """Put manholes into sewers, so that each has so many equal pieces.

    Returns each new sewer's old row, or None if none was cut.
    """
    lengths = shapely.length(network.sewers.geometry)
    extra = np.maximum(np.minimum(pieces, lengths // _CLOSEST_MANHOLES_M).astype(int), 1) - 1
    line = np.repeat(np.arange(len(extra)), extra)
    step = np.arange(len(line)) - (np.cumsum(extra) - extra)[line] + 1
    parent = cut_sewers(network, line, lengths[line] * step / (extra[line] + 1), log)
    return parent if len(line) else None


def cut_sewers(network: SewerNetwork, line: Ints, along: Floats, log: Log) -> Ints:
    """Put in manholes, listed in order along each sewer. Returns each new sewer's old row."""
    sewers, manholes, graph = network.sewers, network.manholes, network.graph
    parent = np.repeat(np.arange(len(sewers)), np.bincount(line, minlength=len(sewers)) + 1)
    if not len(line):
        return parent
    ground = manholes["ground_m"]
    share = along / shapely.length(sewers.geometry[line])
    between = ground[graph.start[line]] * (1 - share) + ground[graph.end[line]] * share
    origins = {name: sewers.origin[name][parent] for name in ("from_node", "to_node")}
    for name in origins:
        sewers.origin[name][:] = ASSIGNED  # Holds every end to its manhole, however near another is.
    never, every = np.zeros(len(manholes), dtype=bool), np.ones(len(sewers), dtype=bool)
    traits = NodeTraits(np.zeros(len(manholes)), never, never, blanks(len(manholes)))
    topology = Topology(sewers, manholes, traits, every, ~every, SAME_POINT_M, log)
    topology.cut(line, along)
    network.sewers, network.manholes, network.graph = topology.finish(
        "M", network.idle_manholes["id"].tolist()
    )
    network.sewers.origin.update(origins)
    network.measure_lengths()
    _complete_manholes(network, between, log)
    return parent


def _complete_manholes(network: SewerNetwork, between: Floats, log: Log) -> None:
    """Give the manholes just added their ground: the terrain's, else that between their neighbours."""
    manholes = network.manholes
    rows = np.arange(len(manholes) - len(between), len(manholes))
    manholes.put("kind", "manhole", rows)
    ground = np.full(len(manholes), np.nan)
    if network.terrain is not None:
        ground[rows] = network.terrain.levels(xy_of(manholes.geometry[rows]))
    guessed = rows[np.isnan(ground[rows])]
    ground[guessed] = between[guessed - rows[0]]
    manholes.put("ground_m", ground.round(3), rows, DERIVED)
    if network.terrain is not None:
        manholes.origin["ground_m"][guessed] = ASSIGNED
        message = Message(
            "GROUND_GUESSED",
            "The terrain model has no data here, so the ground level was interpolated. Survey it.",
        )
        log.findings += [Finding("manholes", name, "unchecked", message) for name in manholes["id"][guessed]]


def _direct(network: SewerNetwork, criteria: Criteria, one_way: Bools, spread_ls: float, log: Log) -> None:
    sewers, graph = network.sewers, network.graph
    ground = np.nan_to_num(network.manholes["ground_m"])
    # A part without an outfall is led to its lowest manhole; the check then flags it.
    part, is_outlet = graph.components(), network.is_outfall
    leaves = np.bincount(graph.start, one_way, graph.size) > 0
    lowest = first_of_each(part, leaves, ground)
    is_outlet[lowest[~graph.reached(is_outlet)[lowest]]] = True
    length = sewers["length_m"]
    spread = np.bincount(np.append(graph.start, graph.end), np.tile(length, 2), graph.size) / (
        2 * length.sum()
    )
    flow_ls = network.manholes.filled("inflow_ls", 0) + spread * spread_ls
    sizes = Sizes.of(criteria, sewers["kind"][0], float(np.median(required_cover(network, criteria))))
    streets = Streets(graph, length, ground, is_outlet, one_way, flow_ls, sizes)
    forest = drainage_forest(streets, log.progress)

    drains = np.flatnonzero(forest.link >= 0)
    turned = ~one_way & (ground[graph.start] < ground[graph.end])
    turned[forest.link[drains]] = graph.start[forest.link[drains]] != drains
    for row in np.flatnonzero(turned & one_way):
        report(
            log, sewers, row, Message("REVERSED", "Its direction was reversed so that it reaches an outfall.")
        )
    shapes = sewers.geometry.copy()
    shapes[turned] = shapely.reverse(shapes[turned])
    network.sewers = sewers.with_geometry(shapes, turned)
    start, end = np.where(turned, [graph.end, graph.start], [graph.start, graph.end])
    network.graph = Graph(graph.size, start, end)
    _begin_apart(network, np.setdiff1d(np.arange(len(sewers)), forest.link), criteria["head_gap_m"], log)
    for name, ends in (("from_node", network.graph.start), ("to_node", network.graph.end)):
        network.sewers.put(name, network.manholes["id"][ends], origin=DERIVED)


def _begin_apart(network: SewerNetwork, rows: Ints, gap: float, log: Log) -> None:
    """Each of these sewers would close a loop, so it begins at a head manhole of its own."""
    if not len(rows):
        return
    sewers, graph, ground = network.sewers, network.graph, network.manholes["ground_m"]
    shapes = sewers.geometry.copy()
    lengths = shapely.length(shapes[rows])
    along = np.minimum(gap, lengths / 2)
    heads = Features.at(MANHOLES, points_at(points_along(shapes[rows], along)))
    shapes[rows] = objects(cut_line(shapes[row], along[i : i + 1])[1] for i, row in enumerate(rows))
    network.sewers = sewers.with_geometry(shapes, np.isin(np.arange(len(sewers)), rows))
    share = along / lengths
    shortened = sewers["length_m"].copy()
    shortened[rows] *= 1 - share
    network.sewers.put("length_m", shortened, rows[sewers.is_own("length_m")[rows]])
    network.measure_lengths()
    network.manholes = network.manholes.followed_by(heads)
    name_blanks(network.manholes, "M", network.idle_manholes["id"])
    _complete_manholes(
        network, ground[graph.start[rows]] * (1 - share) + ground[graph.end[rows]] * share, log
    )
    start = graph.start.copy()
    start[rows] = graph.size + np.arange(len(rows))
    network.graph = Graph(len(network.manholes), start, graph.end)


def forest_of(graph: Graph) -> Forest:
    """The trees of a network that has been laid out: a manhole's parent is the next one downstream."""
    is_end = np.bincount(graph.start, minlength=graph.size) == 0
    return graph.shortest_forest(is_end, np.ones(len(graph.start)))


def flow_order(graph: Graph) -> tuple[Ints, Ints]:
    """The sewers of such a network from the heads down, and the sewer that each flows into, or -1."""
    forest = forest_of(graph)
    order = forest.link[forest.order()[::-1]]
    return order[order >= 0], forest.link[graph.end]
