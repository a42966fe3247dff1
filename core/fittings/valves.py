"""Isolation valves, so that any part can be shut off without the rest (§1.3.1, §1.3.4.1)."""

from __future__ import annotations

import math
from itertools import pairwise

import numpy as np

from ..base.arrays import Floats
from ..base.messages import Message
from ..corridor.chainage import Spans
from ..network.graph import Groups, components
from .site import ROOM_M, Fitting, Site

_RANK = {"transmission": 0, "trunk": 1, "main": 2, "secondary": 3}
_AT_THE_JUNCTION_M = 15.0
_SPARE_M = 10 * ROOM_M
"""A valve stands a little way from its junction, and that pipe belongs to the junction's section."""


def _limits(site: Site) -> Floats:
    return np.where(site.is_carrier, site.rules["main_valve_spacing_m"], site.rules["valve_spacing_m"])


def _existing_sections(site: Site) -> tuple[Floats, Floats]:
    """For each link, its section between existing valves: the share of the pipe that it may hold, and the
    valves that shut it off.
    """
    graph, links = site.network.graph, len(site.lengths)
    link, node = np.tile(np.arange(links), 2), np.concatenate([graph.start, graph.end])
    inner = ~((site.network.nodes["kind"] == "valve") | site.network.is_source)[node]
    section = components(links + graph.size, link[inner], links + node[inner])[:links]
    load = np.bincount(section, site.lengths * site.is_main / _limits(site))
    return load[section], np.bincount(section[link], ~inner)[section]


def too_long(site: Site) -> Spans:
    """The pipes of each section between existing valves that holds more pipe than it should."""
    return site.water.courses.whole[(_existing_sections(site)[0] > 1 + 1e-6) & site.is_main]


def _has_valve(site: Site, link: int, node: int) -> bool:
    """Whether a valve stands on this leg close to the node."""
    distance = 0.0
    while (distance := distance + site.lengths[link]) <= _AT_THE_JUNCTION_M:
        node = site.beyond(link, node)
        if site.network.nodes["kind"][node] == "valve":
            return True
        if len(site.links_at[node]) != 2:
            break
        link = sum(site.links_at[node]) - link
    return False


def place_at_plant(site: Site) -> None:
    """On each pipe of a source, and with a strainer before each pressure-reducing valve."""
    network = site.network
    for source in np.flatnonzero(network.is_source).tolist():
        for link in site.links_at[source]:
            if network.is_pipe[link] and not _has_valve(site, link, source):
                site.insert_from("valve", link, source, Message("PHRASE", "At a source or a tank."))
    reason = Message("PHRASE", "Before a pressure-reducing valve.")
    for prv in np.flatnonzero(network.pipes["kind"] == "prv").tolist():
        inlet = int(network.graph.start[prv])
        site.fittings.append(Fitting("strainer", site.place_of(prv, inlet), reason))
        for link in site.links_at[inlet]:
            if (
                network.is_pipe[link]
                and network.nodes["kind"][inlet] != "valve"
                and not _has_valve(site, link, inlet)
            ):
                site.insert_from("valve", link, inlet, reason)


def place_sections(site: Site) -> None:
    """Start with a valve on every leg of every node, and leave out each that the sections can do without.

    A branch keeps its valve if it leaves a pipe of a higher role, or if it is a main that leaves a main,
    unless its junction has valves already.
    """
    network, limit = site.network, _limits(site)
    graph, links = network.graph, len(site.lengths)
    spacing = Message("PHRASE", "Limits the length of pipe that one shut-off drains.")
    # The two ends of a link are numbered `link` and `links + link`, and are one unless a valve parts them.
    sections, load = Groups(2 * links), np.zeros(2 * links)
    valves: dict[int, list[float]] = {}
    for fitting in site.fittings:
        if fitting.kind == "valve":
            valves.setdefault(int(site.pipe_at(np.array([fitting.place]))[0]), []).append(fitting.place)
    whole, room = site.water.courses.whole, np.maximum(limit - _SPARE_M, limit / 2)
    for link in range(links):
        cuts = [whole.start[link], *sorted(valves.get(link, ())), whole.end[link]]
        for start, end in pairwise(cuts[:]) if site.is_main[link] else ():
            parts = math.ceil((end - start) / room[link]) if end - start > limit[link] else 1
            cuts += [
                site.insert("valve", start + (end - start) * i / parts, spacing) for i in range(1, parts)
            ]
        lengths = np.diff(sorted(cut for cut in cuts if not math.isnan(cut))) * site.is_main[link]
        load[[link, links + link]] = lengths[[0, -1]] / limit[link]
        if len(lengths) == 1:
            sections.absorb(link, links + link)

    def end_of(link: int, node: int) -> int:
        return sections.find(link if graph.start[link] == node else links + link)

    rank = np.array([_RANK.get(role, 4) for role in network.pipes["role"].tolist()])
    size = np.nan_to_num(site.water.outer_m)
    may_hold = site.is_main & (site.lengths >= 4 * ROOM_M)
    open_nodes = np.flatnonzero((network.nodes["kind"] != "valve") & ~network.is_source)
    order = np.lexsort((site.from_sources.distance[open_nodes], graph.degree()[open_nodes] > 2))
    legs, forks = [], np.zeros(2 * links)
    for node in open_nodes[order].tolist():
        ranked = sorted(site.links_at[node], key=lambda link: (may_hold[link], rank[link], -size[link]))
        mains = [link for link in site.links_at[node] if site.is_main[link]]
        if ranked:
            forks[end_of(ranked[0], node)] += max(len(mains) - 2, 0)
        unvalved = len(mains) > 2 and not any(_has_valve(site, link, node) for link in mains)
        for number, link in enumerate(ranked[1:], 1):
            branches = unvalved and (rank[link] > rank[mains].min() or (number > 1 and rank[link] <= 2))
            legs.append(
                (bool(may_hold[link] and not _has_valve(site, link, node)), node, ranked[0], link, branches)
            )
    kept, (held, closing) = [], _existing_sections(site)
    is_sound = (held <= 1 + 1e-6) & (closing <= site.rules["valves_to_close"])
    is_sound &= (network.nodes["kind"] == "valve").any()
    for optional, node, host, link, branches in sorted(legs, key=lambda leg: leg[0]):
        first, second = end_of(host, node), end_of(link, node)
        too_much = (
            load[first] + load[second] > room[link] / limit[link]
            and min(load[[first, second]] * limit[link]) > _SPARE_M / 2
        )
        # A section has two valves, and one more for each fork in it.
        too_many = 2 + forks[first] + forks[second] > site.rules["valves_to_close"] and forks[second] > 0
        if first != second and optional and (branches or ((too_much or too_many) and not is_sound[link])):
            kept.append((link, node, Message("PHRASE", "Shuts off a branch.") if branches else spacing))
        elif first != second:
            sections.absorb(first, second)
            load[first] += load[second]
            forks[first] += forks[second]
    for link, node, reason in kept:
        site.insert_from("valve", link, node, reason)
