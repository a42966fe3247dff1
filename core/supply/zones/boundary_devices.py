"""Building a zone boundary into a network: reducing valves, boosters and mains across a valley."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from itertools import count
from typing import Any

import numpy as np
import shapely

from ...base.arrays import Ints
from ...base.units import METRES_PER_BAR
from ...compliance.limits import max_pressure_along
from ...network.assemble import refresh_sizes
from ...network.cleaning import name_pieces
from ...network.fields import NODES, PIPES
from ...network.graph import Graph
from ...network.lines import cut_line, points_along, points_at, stations
from ...network.network import Network
from ...network.pipe_profile import Profile, pipe_profile
from ...network.topology import replaced
from ...standards.materials import default_material
from ...standards.rules import Rules
from ...tables.features import DERIVED, Features
from ...tables.table import objects
from .existing import Standing

_DEVICE_LENGTH_M = 1.0
_CLEAR_OF_NODE_M = 5.0
_SITE_SPACING_M = 5.0
_HILL_M = 2.0
_EXCESS_PENALTY_M = 1000.0


@dataclass
class Site:
    """A place on a pipe."""

    link: int
    along: float
    elevation: float
    ground: float
    slack: float
    """How far both sides' pressures are within their limits."""


def from_start(network: Network, link: int) -> shapely.LineString:
    """The link's line, leading from its start node."""
    line, node = network.pipes.geometry[link], network.nodes.geometry[network.graph.start[link]]
    first, last = shapely.distance(shapely.get_point(line, [0, -1]), node)
    return line if first <= last else shapely.reverse(line)


def best_site(
    network: Network, profile: Profile, link: int, start_is_upper: bool, lowest: float, highest: float
) -> Site:
    """The place that best keeps all the pipe on the upper zone's side above `lowest`, and all on the lower
    zone's side below `highest`.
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
    best = int((merit[:inner] if slack[:inner].max() >= 0 else merit).argmax())
    return Site(
        link, float(along[best]), round(elevation[best], 3), round(ground[best], 3), float(slack[best])
    )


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


def _cut(
    network: Network, site: Site, pieces: list[shapely.LineString], joints: Features, device: Features | None
) -> tuple[Features, Features, Ints, Ints]:
    """The pipes, nodes and pipe ends once the joints, in the pipe's direction, lie between its two pieces.

    The first piece keeps its row; the second, then any device, and the joints are added last.
    """
    link, graph, first = site.link, network.graph, len(network.nodes)
    for field, value in (("kind", "junction"), ("elev_m", site.elevation), ("ground_m", site.ground)):
        joints.put(field, value)
    old = network.nodes.take(np.array([graph.start[link], graph.end[link]]))
    alike = np.isclose(old["ground_m"] - old["elev_m"], site.ground - site.elevation, rtol=0, atol=0.002)
    if (alike & ~old.is_own("elev_m")).all() and not pieces[0].has_z:
        joints.put("elev_m", site.elevation, origin=DERIVED)  # An assumed depth, as at the pipe's ends.
    nodes = network.nodes.followed_by(joints)
    split = replaced(network.pipes, {link: pieces})[0]
    name_pieces(split)
    pipes = split.take(np.append(np.delete(np.arange(len(split)), link + 1), link + 1))
    start, end = np.append(graph.start, len(nodes) - 1), np.append(graph.end, graph.end[link])
    end[link] = first
    rows = np.array([link, len(pipes) - 1])
    pipes.put("from_node", nodes["id"][start], rows)
    pipes.put("to_node", nodes["id"][end], rows)
    if device is not None:
        pipes = pipes.followed_by(device)
        inlet = first + joints["id"].tolist().index(device["from_node"][0])
        start, end = np.append(start, inlet), np.append(end, 2 * first + 1 - inlet)
    changed = (np.arange(len(pipes)) == link) | (np.arange(len(pipes)) >= rows[1])
    pipes.derive("length_m", shapely.length(pipes.geometry).round(3), changed)
    return pipes, nodes, start, end


def with_device(network: Network, rules: Rules, site: Site, upstream: int, fields: dict[str, Any]) -> Network:
    """Cut the pipe for a valve or a pump with these fields, which takes water from the node `upstream`."""
    line, name = from_start(network, site.link), _fresh(fields["kind"].upper(), network)
    half = min(_DEVICE_LENGTH_M, line.length / 4) / 2
    before, body, after = cut_line(line, np.array([site.along - half, site.along + half]))
    forward, sides = network.graph.start[site.link] == upstream, [f"{name}_in", f"{name}_out"]
    joints = Features.at(NODES, points_at(shapely.get_coordinates(body)[[0, -1]]))
    joints.put("id", objects(sides if forward else sides[::-1]))
    device = Features.at(PIPES, objects([body if forward else shapely.reverse(body)]))
    inherited = {field: network.pipes[field][site.link] for field in ("role", "stage")}
    for field, value in (
        inherited | fields | {"id": name, "from_node": sides[0], "to_node": sides[1]}
    ).items():
        device.put(field, value)
    return _rebuilt(network, rules, *_cut(network, site, [before, after], joints, device))


def with_turning_points(
    standing: Standing, rules: Rules, transit_pressure: float, depth: float
) -> tuple[Network, list[str]]:
    """Put a node, without demand, on each high point that its pipe's ends do not keep under
    `transit_pressure`, and on each low point this `depth` under both ends that exceeds the maximum.
    """
    network = standing.hydraulics.network
    graph, elevation, serves = network.graph, network.nodes["elev_m"], network.serves
    profile = pipe_profile(network, rules, network.pipes["status"] != "closed")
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
    lengths, names = shapely.length(network.pipes.geometry), []
    # A pipe's first piece keeps its row, so its points are taken from its far end.
    for point in sorted([*tops, *bottoms], key=lambda point: (line[point], -point)):
        link, is_top = int(line[point]), point in tops
        shape, along = from_start(network, link), profile.share[[point]] * lengths[link]
        xy = points_along(objects([shape]), along)
        ground = network.terrain.levels(xy)[0] if network.terrain else np.nan
        joint = Features.at(NODES, points_at(xy))
        names.append(_fresh("TOP" if is_top else "LOW", network))
        joint.put("id", names[-1])
        if is_top and in_transit[link]:
            joint.put("p_min_m", transit_pressure)
        site = Site(link, float(along[0]), round(axis[point], 3), round(ground, 3), 0)
        network = _rebuilt(network, rules, *_cut(network, site, cut_line(shape, along), joint, None))
    return network, names


def with_express_main(network: Network, rules: Rules, path: list[int], links: Ints, head: float) -> Network:
    """A trunk without connections beside these links, from the path's first node to its last."""
    graph, nodes = network.graph, network.nodes
    xy = [
        shapely.get_coordinates(from_start(network, link))[:: 1 if graph.start[link] == node else -1]
        for node, link in zip(path, links.tolist(), strict=False)
    ]
    line = shapely.LineString(np.vstack([xy[0][:1], *(part[1:] for part in xy)]))
    main = Features.at(PIPES, objects([line]))
    # Its deepest point has no node, so its class is set here.
    bar = (head - np.nanmin(nodes["elev_m"][path])) / METRES_PER_BAR
    rating = next((pn for pn in default_material().data["classes_bar"] if pn >= bar), np.ceil(bar))
    for field, value in (
        ("id", _fresh("EXP", network)),
        ("from_node", nodes["id"][path[0]]),
        ("to_node", nodes["id"][path[-1]]),
        ("kind", "pipe"),
        ("role", "trunk"),
        ("pn_bar", rating),
    ):
        main.put(field, value)
    main.put("length_m", round(line.length, 3), origin=DERIVED)
    start, end = np.append(graph.start, path[0]), np.append(graph.end, path[-1])
    return _rebuilt(network, rules, network.pipes.followed_by(main), nodes, start, end)
