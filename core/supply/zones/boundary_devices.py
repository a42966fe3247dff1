"""Building a zone boundary into a network: shut and reducing valves, boosters and mains across a valley."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from itertools import count
from typing import Any

import numpy as np
import shapely

from ...base.arrays import Bools, Floats, Ints
from ...base.units import METRES_PER_BAR
from ...compliance.limits import max_pressure_along
from ...demand.allocation import serving_pipes
from ...network.assemble import refresh_sizes
from ...network.cleaning import name_pieces
from ...network.elevations import required_cover
from ...network.fields import NODES, PIPES, SOURCE_KINDS
from ...network.graph import Graph
from ...network.lines import cut_line, points_along, points_at, stations, xy_of
from ...network.network import Network
from ...network.pipe_profile import Profile, pipe_profile
from ...network.topology import replaced
from ...standards.materials import default_material
from ...standards.rules import Rules
from ...tables.features import DERIVED, Features
from ...tables.outcome import Log
from ...tables.reading import read_features
from ...tables.schema import Field, Schema
from ...tables.table import objects
from .existing import Standing

_DEVICE_LENGTH_M = 1.0
_CLEAR_OF_NODE_M = 5.0
_SITE_SPACING_M = 5.0
_HILL_M = 2.0
_EXCESS_PENALTY_M = 1000.0
_UNDER_M, _RAMP_M = 0.7, 0.8
_ROOM = Field("room_mm", "")


@dataclass
class Site:
    """A place on a pipe."""

    link: int
    along: float
    elevation: float
    ground: float
    slack: float
    """How far both sides' pressures are within their limits."""
    room: float = 0.0
    """The head that the lower zone's side can lose."""


def from_start(network: Network, link: int) -> shapely.LineString:
    """The link's line, leading from its start node."""
    line, node = network.pipes.geometry[link], network.nodes.geometry[network.graph.start[link]]
    first, last = shapely.distance(shapely.get_point(line, [0, -1]), node)
    return line if first <= last else shapely.reverse(line)


def best_site(
    network: Network,
    profile: Profile,
    link: int,
    start_is_upper: bool,
    lowest: float,
    highest: float,
    enough: tuple[float, float] | None = None,
) -> Site:
    """The place that best keeps all the pipe on the upper zone's side above `lowest`, and all on the lower
    zone's side below `highest`. Of those that leave each `enough` to spare, it is the nearest to the middle,
    where the longer of a shut valve's two dead legs is shortest.
    """
    nodes, line = network.nodes, from_start(network, link)
    ends = [network.graph.start[link], network.graph.end[link]]
    along = stations(objects([line]), min(_SITE_SPACING_M, max(line.length, 1e-3) / 4))[1]
    clear = min(_CLEAR_OF_NODE_M, line.length / 3)
    along = along.clip(clear, line.length - clear)
    levels = np.where(nodes.has("elev_m"), nodes["elev_m"], nodes["level_m"])[ends]
    levels = np.where(np.isnan(levels), levels[::-1], levels)
    points = slice(*profile.bounds[link : link + 2])
    at = np.concatenate([[0], profile.share[points], [1]]) * line.length
    axis = np.concatenate([levels[:1], profile.axis[points], levels[1:]])
    elevation = np.interp(along, at, axis)
    upper_side = (at < along[:, None]) == start_is_upper
    low = np.minimum(np.where(upper_side, axis, np.inf).min(axis=1), elevation)
    high = np.maximum(np.where(upper_side, -np.inf, axis).max(axis=1), elevation)
    ground = np.interp(along, [0, line.length], nodes["ground_m"][ends])
    if network.terrain is not None:
        surface = network.terrain.levels(points_along(objects([line]), along))
        ground = np.where(np.isnan(surface), ground, surface)
    # If no place along the pipe will do, the chamber stands at a junction and has its level.
    inner, beside = len(along), min(2 * _DEVICE_LENGTH_M, line.length / 4)
    along, elevation = np.append(along, [beside, line.length - beside]), np.append(elevation, levels)
    ground = np.append(ground, nodes["ground_m"][ends])
    whole_is_upper = np.array([not start_is_upper, start_is_upper])
    low = np.append(low, np.where(whole_is_upper, axis.min(), levels))
    high = np.append(high, np.where(whole_is_upper, levels, axis.max()))
    slack = np.nan_to_num(np.minimum(low - lowest, highest - high), nan=-np.inf)
    # A larger pipe can make up for a little lack of pressure, and nothing for an excess.
    merit = slack - _EXCESS_PENALTY_M * (low < lowest)
    if enough:
        share = np.minimum((low - lowest) / max(enough[0], 0.01), (highest - high) / max(enough[1], 0.01))
        off_centre = np.abs(along / max(line.length, 1e-3) - 0.5)
        merit = np.where(slack >= 0, 1 + np.minimum(share, 1) - 1e-3 * off_centre, merit)
    best = int((merit[:inner] if slack[:inner].max() >= 0 else merit).argmax())
    level, top, room = round(elevation[best], 3), round(ground[best], 3), float((highest - high)[best])
    return Site(link, float(along[best]), level, top, float(slack[best]), room)


def _fresh(prefix: str, network: Network) -> str:
    layers = (network.pipes, network.idle_pipes, network.nodes, network.idle_nodes)
    used = {re.split("[_-]", name)[0] for layer in layers for name in layer["id"].tolist()}
    return next(name for number in count(1) if (name := f"{prefix}{number}") not in used)


def _rebuilt(
    network: Network, rules: Rules, pipes: Features, nodes: Features, start: Ints, end: Ints
) -> Network:
    changed = replace(network, pipes=pipes, nodes=nodes, graph=Graph(len(nodes), start, end))
    refresh_sizes(changed, rules)
    return changed


def _give_levels(network: Network, rules: Rules, site: Site, joints: Features) -> None:
    """On a terrain they are derived like any node's, so that they follow the pipe when it is laid deeper."""
    joints.put("elev_m", site.elevation)
    joints.put("ground_m", site.ground)
    ends = [network.graph.start[site.link], network.graph.end[site.link]]
    old, line = network.nodes.take(np.array(ends)), network.pipes.geometry[site.link]
    alike = np.isclose(old["ground_m"] - old["elev_m"], site.ground - site.elevation, rtol=0, atol=0.002)
    if (alike & ~old.is_own("elev_m")).all() and not line.has_z:
        joints.put("elev_m", site.elevation, origin=DERIVED)  # An assumed depth, as at the pipe's ends.
    if network.terrain is None or (old.is_own("elev_m") & ~network.is_source[ends]).any():
        return
    ground = network.terrain.levels(xy_of(joints.geometry))
    on_line = shapely.line_interpolate_point(line, shapely.line_locate_point(line, joints.geometry))
    drawn, cover = np.nan_to_num(shapely.get_z(on_line)), network.pipes["cover_m"][site.link]
    axis = np.where(drawn != 0, drawn, ground - (required_cover(ground, rules) if np.isnan(cover) else cover))
    for field, values in (("elev_m", axis), ("ground_m", ground)):
        joints.put(field, values.round(3), ~np.isnan(ground), DERIVED)


def _cut(
    network: Network,
    rules: Rules,
    site: Site,
    pieces: list[shapely.LineString],
    joints: Features,
    device: Features | None,
) -> tuple[Features, Features, Ints, Ints]:
    """The pipes, nodes and pipe ends once the joints, in the pipe's direction, lie between its two pieces.

    The first piece keeps its row; the second, then any device, and the joints are added last.
    """
    link, graph, first = site.link, network.graph, len(network.nodes)
    joints.put("kind", "junction", ~joints.has("kind"))
    _give_levels(network, rules, site, joints)
    nodes = network.nodes.followed_by(joints)
    split = replaced(network.pipes, {link: pieces})[0]
    name_pieces(split)
    pipes = split.take(np.append(np.delete(np.arange(len(split)), link + 1), link + 1))
    start, end = np.append(graph.start, len(nodes) - 1), np.append(graph.end, graph.end[link])
    end[link] = first
    rows = np.array([link, len(pipes) - 1])
    pipes.put("from_node", nodes["id"][start], rows)
    pipes.put("to_node", nodes["id"][end], rows)
    pipes.put("dead_at", "", rows[(pipes["dead_at"][rows] != nodes["id"][[start[link], end[-1]]])])
    _share_demand(network, link, nodes, np.stack([start[rows], end[rows]]), shapely.length(pieces))
    if device is not None:
        pipes = pipes.followed_by(device)
        inlet = first + joints["id"].tolist().index(device["from_node"][0])
        start, end = np.append(start, inlet), np.append(end, 2 * first + 1 - inlet)
    changed = (np.arange(len(pipes)) == link) | (np.arange(len(pipes)) >= rows[1])
    pipes.derive("length_m", shapely.length(pipes.geometry).round(3), changed)
    return pipes, nodes, start, end


def _share_demand(network: Network, link: int, nodes: Features, ends: Ints, lengths: Floats) -> None:
    """Move the cut pipe's allocated demand to the `ends` of its pieces, as an allocation by length would."""
    graph, pipes, allocated = network.graph, network.pipes, nodes.filled("alloc_ls", 0)
    weight = pipes["length_m"] * pipes.filled("density_k", 1) * serving_pipes(network)
    if not (weight[link] and allocated.any()):
        return
    takes = ~nodes.among("kind", SOURCE_KINDS) & ~((nodes["kind"] == "valve") & (nodes["status"] == "closed"))

    def parts(pairs: Ints) -> Floats:
        return np.asarray(takes[pairs] / np.maximum(takes[pairs].sum(axis=0), 1))

    all_ends = np.stack([graph.start, graph.end])
    given, old = parts(all_ends) * weight, all_ends[:, link]
    held = np.bincount(all_ends.ravel(), given.ravel(), graph.size)
    load = allocated[old] * given[:, link] / np.maximum(held[old], 1e-12)
    shares = parts(ends) * lengths
    if shares.any():
        np.subtract.at(allocated, old, load)
        np.add.at(allocated, ends, load.sum() * shares / shares.sum())
        nodes.put("alloc_ls", allocated.clip(min=0), np.unique(ends))


def _with_node(network: Network, rules: Rules, site: Site, fields: dict[str, Any]) -> Network:
    line, along = from_start(network, site.link), np.array([site.along])
    joint = Features.at(NODES, points_at(points_along(objects([line]), along)))
    for field, value in fields.items():
        joint.put(field, value)
    return _rebuilt(network, rules, *_cut(network, rules, site, cut_line(line, along), joint, None))


def with_shut_valve(network: Network, rules: Rules, site: Site) -> Network:
    """Cut the pipe at a closed valve, which is the last node."""
    fields = {"id": _fresh("SV", network), "kind": "valve", "status": "closed", "state": "projected"}
    network = _with_node(network, rules, site, fields)
    network.pipes.put("status", "open", np.array([site.link, len(network.pipes) - 1]))
    return network


def with_device(network: Network, rules: Rules, site: Site, upstream: int, fields: dict[str, Any]) -> Network:
    """Cut the pipe for a valve or a pump with these fields, which takes water from the node `upstream`."""
    line, name = from_start(network, site.link), _fresh(fields["kind"].upper(), network)
    half = min(_DEVICE_LENGTH_M, line.length / 4) / 2
    before, body, after = cut_line(line, np.array([site.along - half, site.along + half]))
    forward, sides = network.graph.start[site.link] == upstream, [f"{name}_in", f"{name}_out"]
    joints = Features.at(NODES, points_at(shapely.get_coordinates(body)[[0, -1]]))
    joints.put("id", objects(sides if forward else sides[::-1]))
    device = Features.at(PIPES, objects([body if forward else shapely.reverse(body)]))
    inherited = {field: network.pipes[field][site.link] for field in ("role", "stage", "serv_area")}
    for field, value in (
        inherited | fields | {"id": name, "from_node": sides[0], "to_node": sides[1]}
    ).items():
        device.put(field, value)
    return _rebuilt(network, rules, *_cut(network, rules, site, [before, after], joints, device))


def with_turning_points(
    standing: Standing, rules: Rules, transit_pressure: float, depth: float
) -> tuple[Network, list[str]]:
    """Put a node, without demand, on each high point that its pipe's ends do not keep under
    `transit_pressure`, and on each low point this `depth` under both ends that exceeds the maximum.
    """
    network = standing.hydraulics.network
    graph, elevation, serves = network.graph, network.nodes["elev_m"], network.serves
    profile = pipe_profile(network, rules, ~network.is_closed)
    line, axis, ends = profile.line, profile.axis, elevation[np.stack([graph.start, graph.end])]
    assured = profile.pressures(*ends) + rules.get("min_pressure_m", 0) * serves[line]
    hills = np.where(axis > ends.max(axis=0)[line] + _HILL_M, transit_pressure - assured, np.nan)
    head = np.fmax(standing.static[graph.start], standing.static[graph.end])
    excess = (head - max_pressure_along(network, standing.limits).value)[line] - axis
    valleys = np.where(axis < ends.min(axis=0)[line] - depth, excess, np.nan)
    tops, bottoms = (
        point[height[point] > 0] for height in (hills, valleys) for point in [profile.least(-height)]
    )
    # Customers keep their minimum pressure, except on the way down from a tank.
    in_transit = ~serves | network.is_source[graph.start] | network.is_source[graph.end]
    return _with_points(
        network, rules, profile, tops, bottoms, np.where(in_transit, transit_pressure, np.nan)
    )


def with_low_legs_marked(standing: Standing, rules: Rules, depth: float) -> tuple[Network, list[str]]:
    """Put a node near the shut valve of each dead leg that falls this `depth` to more than the maximum
    pressure, so that it can have a reducing valve and need not take its street into a lower zone.
    """
    network = standing.hydraulics.network
    graph, pipes = network.graph, network.pipes
    profile = pipe_profile(network, rules, network.is_dead_leg)
    line, from_valve = profile.line, np.where(network.is_shut_valve[graph.start], 0, 1)[profile.line]
    live = np.where(network.is_shut_valve[graph.start], graph.end, graph.start)[line]
    along = np.abs(profile.share - from_valve) * pipes["length_m"][line]
    excess = standing.static[live] - profile.axis - max_pressure_along(network, standing.limits).value[line]
    wanted = (
        (excess > 0) & (profile.axis < network.nodes["elev_m"][live] - depth) & (along >= _DEVICE_LENGTH_M)
    )
    points = profile.least(np.where(wanted, along, np.nan))
    return _with_points(network, rules, profile, points[:0], points[wanted[points]], np.zeros(0))


def with_rise_marked(
    network: Network, rules: Rules, profile: Profile, links: Ints, start_is_upper: Bools
) -> tuple[Network, list[str]]:
    """Put nodes at both ends of each link's greatest rise on its way from the upper zone to the lower."""
    tops, bottoms, lengths = [], [], shapely.length(network.pipes.geometry)
    for link in links.tolist():
        points = np.arange(*profile.bounds[link : link + 2])[:: 1 if start_is_upper[link] else -1]
        points = points[(0.5 - np.abs(profile.share[points] - 0.5)) * lengths[link] > _CLEAR_OF_NODE_M]
        axis = profile.axis[points]
        rise = axis - np.minimum.accumulate(axis)
        if rise.max(initial=0) > _HILL_M:
            tops.append(points[rise.argmax()])
            bottoms.append(points[axis[: rise.argmax()].argmin()])
    return _with_points(network, rules, profile, np.array(tops), np.array(bottoms), lengths * np.nan)


def _with_points(
    network: Network, rules: Rules, profile: Profile, tops: Ints, bottoms: Ints, top_pressure: Floats
) -> tuple[Network, list[str]]:
    line, lengths, names = profile.line, shapely.length(network.pipes.geometry), []
    # A pipe's first piece keeps its row, so its points are taken from its far end.
    for point in sorted([*tops, *bottoms], key=lambda point: (line[point], -point)):
        link, is_top = int(line[point]), point in tops
        along = profile.share[[point]] * lengths[link]
        xy = points_along(objects([from_start(network, link)]), along)
        ground = network.terrain.levels(xy)[0] if network.terrain else np.nan
        names.append(_fresh("TOP" if is_top else "LOW", network))
        site = Site(link, float(along[0]), round(profile.axis[point], 3), round(ground, 3), 0)
        fields = {"id": names[-1], "p_min_m": top_pressure[link] if is_top else np.nan}
        network = _with_node(network, rules, site, fields)
    return network, names


def _express_mains_along(network: Network, line: shapely.LineString) -> int:
    earlier = network.pipes.geometry[[name.startswith("EXP") for name in network.pipes["id"].tolist()]]
    return int((shapely.length(shapely.intersection(earlier, line.buffer(0.1))) > 2 * _RAMP_M).sum())


def _lowered(line: shapely.LineString, depth: float) -> shapely.LineString:
    """Clear of the pipes above it, but for a short ramp at each end."""
    xyz = shapely.get_coordinates(line, include_z=True)
    chainage = np.append(0, np.cumsum(np.hypot(*np.diff(xyz[:, :2], axis=0).T)))
    ramp = min(_RAMP_M, chainage[-1] / 3)
    along = np.union1d(chainage, [ramp, chainage[-1] - ramp])
    xyz = np.column_stack([np.interp(along, chainage, values) for values in xyz.T])
    xyz[:, 2] -= depth * np.minimum(np.minimum(along, chainage[-1] - along) / ramp, 1)
    return shapely.LineString(xyz)


def with_express_main(network: Network, rules: Rules, path: list[int], links: Ints, head: float) -> Network:
    """A trunk without connections beside these links, from the path's first node to its last."""
    graph, nodes = network.graph, network.nodes
    has_z = bool(shapely.has_z(network.pipes.geometry[links]).all())
    xy = [
        shapely.get_coordinates(from_start(network, link), include_z=has_z)[
            :: 1 if graph.start[link] == node else -1
        ]
        for node, link in zip(path, links.tolist(), strict=False)
    ]
    line = shapely.LineString(np.vstack([xy[0][:1], *(part[1:] for part in xy)]))
    depth = _UNDER_M * (1 + _express_mains_along(network, line))
    main = Features.at(PIPES, objects([_lowered(line, depth) if has_z else line]))
    if has_z and (column := network.pipes.table.find(_ROOM.name)):
        # It lies under them, and is lowered like them if it turns out larger than they were laid for.
        room = read_features(network.pipes.table.take(links), Schema("pipes", [_ROOM]), Log())[_ROOM.name]
        main.table = main.table.with_columns({column: np.fmin.reduce(room, keepdims=True)})
    # Its deepest point has no node, so its class is set here.
    bar = (head + depth - np.nanmin(nodes["elev_m"][path])) / METRES_PER_BAR
    rating = next((pn for pn in default_material().data["classes_bar"] if pn >= bar), np.ceil(bar))
    for field, value in (
        ("id", _fresh("EXP", network)),
        ("from_node", nodes["id"][path[0]]),
        ("to_node", nodes["id"][path[-1]]),
        ("kind", "pipe"),
        ("role", "trunk"),
        ("pn_bar", rating),
        ("serv_area", network.pipes["serv_area"][links[0]]),
    ):
        main.put(field, value)
    main.put("length_m", round(line.length, 3), origin=DERIVED)
    start, end = np.append(graph.start, path[0]), np.append(graph.end, path[-1])
    return _rebuilt(network, rules, network.pipes.followed_by(main), nodes, start, end)
