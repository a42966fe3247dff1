"""Giving each of several tanks its own streets, so that none drains into another (§1.3.2.5.3)."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

import numpy as np

from ...base.arrays import Bools, Floats, Ints
from ...base.messages import Message, listed
from ...compliance.supply_lines import SupplyLines
from ...hydraulics import newton
from ...network.network import Network
from ...network.pipe_profile import pipe_profile
from ...standards.overrides import Figures
from ...standards.rules import Rules
from ...standards.supply import planning_figures
from ...tables.outcome import Finding, Log
from .boundary import UNCUTTABLE, Hillside, beyond, cutting_prices, zone_head
from .boundary_devices import best_site, with_shut_valve
from .existing import Standing
from .mains import lead_mains
from .relief import Relief

_CLEARLY_NEARER = 0.8
"""A node that two tanks suit goes to one whose way to it is this share of the other's or less. Between such
nodes the boundary takes the cheapest line."""
_NEEDS_VALVE, _TIGHT, _NEEDS_BOOSTER = 1, 2, 3
_DETOUR = 20.0
"""A way through ground that a tank does not suit counts as this much longer."""
_SAME_LEVEL_DECIMALS = 1


@dataclass
class _Feed:
    """A tank, or twins that have one level and enter the streets at one node."""

    sources: Bools
    lowest: float
    full: float
    misfit: Ints
    """For each node, 0 if the tank keeps both limits there, or else what it would take."""


def divide_service_areas(network: Network, rules: Rules, log: Log, figures: Figures | None = None) -> Network:
    """The network with shut valves between tanks that feed the same streets, and each pipe's tank in
    `serv_area`. With one tank it is unchanged.

    Streets that are already laid, and those through which a tank is filled, are left as they are.
    """
    if network.is_source.sum() < 2:
        return network
    figures, known = figures or planning_figures(rules), len(network.nodes)
    standing = Standing.of(network, rules, Relief(rules))
    supply, divided = _supply_lines(standing), network
    ports = supply.ports
    streets = ~supply.dedicated[ports.link] & ~network.is_source[ports.other]
    outlet = streets & (supply.way[ports.link] == -ports.inward) & ~supply.pumps[ports.link]
    for area in np.unique(supply.area[ports.other[outlet]]).tolist():
        here, nodes = streets & (supply.area[ports.other] == area), supply.area == area
        sources = supply.sources_of(here)
        if sources.sum() < 2 or (here & ~outlet).any():
            continue
        links = supply.usable & ~supply.pumps & (nodes[network.graph.start] | nodes[network.graph.end])
        if (links & ((network.pipes["fixed"] == 1) | (network.pipes["state"] == "functional"))).any():
            message = Message(
                "AREAS_KEPT",
                "{features} feed streets with existing pipes, so no service areas were made. To separate "
                "them, set the status of valves to “closed”.",
                features=listed(network.nodes["id"][sources]),
            )
            log.warnings.append(message)
            continue
        feeds = _feeds(standing, supply, sources, links, figures["zone_loss_m"])
        owner = _owners(network, feeds, links, nodes | sources)
        divided = _separated(divided, standing, rules, figures, feeds, owner, links, log)
    if len(divided.nodes) > known:
        lead_mains(divided)
        added = Message("BOUNDARY_CLOSED", "This valve was added between two service areas. Keep it shut.")
        log.findings.extend(Finding("nodes", name, "repair", added) for name in divided.nodes["id"][known:])
    _write_areas(divided, supply.sources_of(outlet), log)
    return divided


def _supply_lines(standing: Standing) -> SupplyLines:
    hydraulics = standing.hydraulics
    peak = hydraulics.loading(standing.peak_demand, hydraulics.levels(0), hydraulics.first_states(), False)
    return SupplyLines(hydraulics, peak, newton.usable_links(hydraulics.system, peak)[:, 0])


def _feeds(standing: Standing, supply: SupplyLines, sources: Bools, links: Bools, loss: float) -> list[_Feed]:
    """The highest first."""
    network, twins = supply.network, dict[tuple[int, float, float], list[int]]()
    graph = network.graph
    entry = graph.shortest_forest(standing.served, network.pipes["length_m"], links).root
    for source in np.flatnonzero(sources).tolist():
        lowest, full = (round(level[source], _SAME_LEVEL_DECIMALS) for level in (supply.lowest, supply.top))
        twins.setdefault((entry[source], lowest, full), []).append(source)
    feeds = []
    for rows in twins.values():
        lowest, full = float(supply.lowest[rows].min()), float(supply.top[rows].max())
        misfit = np.select(
            [standing.need > lowest, standing.served & (standing.need + loss > lowest), standing.top < full],
            [_NEEDS_BOOSTER, _TIGHT, _NEEDS_VALVE],
        )
        feeds.append(_Feed(np.isin(np.arange(graph.size), rows), lowest, full, misfit))
    return sorted(feeds, key=lambda feed: -feed.lowest)


def _owners(network: Network, feeds: list[_Feed], links: Bools, nodes: Bools) -> Ints:
    """From the highest tank down, each takes its area out of what is left. -1 outside these nodes."""
    graph, length = network.graph, network.pipes["length_m"]
    owner = np.full(graph.size, -1)
    for number, feed in enumerate(feeds):
        left, lower = nodes & (owner < 0), feeds[number + 1 :]
        within = links & left[graph.start] & left[graph.end]
        if not lower:
            owner[left] = number
            break
        others = np.any([other.sources for other in lower], axis=0)
        own_misfit, own_way = _reach(network, feed, within, others)
        reaches = [
            _reach(network, other, within, (others | feed.sources) & ~other.sources) for other in lower
        ]
        misfits, ways = (np.array(columns) for columns in zip(*reaches, strict=True))
        misfit = misfits.min(axis=0)
        way = np.where(misfits == misfit, ways, np.inf).min(axis=0)
        must_stay = feed.sources | (left & ~others & (own_misfit < misfit))
        must_leave = others | (left & ~feed.sources & (own_misfit > misfit))
        stays = _with_ways(network, feed.sources, must_stay, must_leave, within, others)
        leaves = _with_ways(network, others, must_leave & ~stays, stays, within, stays)
        free = left & ~stays & ~leaves
        stays |= free & (own_way <= _CLEARLY_NEARER * way)
        leaves |= free & ~stays & (way <= _CLEARLY_NEARER * own_way)
        side = Hillside(
            graph, left, within, length, cutting_prices(network), feed.sources, feed.full, way, way
        )
        far = beyond(side, feed.sources, stays, leaves)
        # What no other tank can reach is this one's, whatever its level.
        far &= graph.reached(others, within & far[graph.start] & far[graph.end])
        owner[left & ~far] = number
    return owner


def _reach(network: Network, feed: _Feed, links: Bools, barred: Bools) -> tuple[Floats, Floats]:
    """How ill the tank suits each node, counting ground too high on the way; and the length of the way."""
    graph = network.graph
    links = links & ~barred[graph.start] & ~barred[graph.end]
    blocked = np.where(feed.misfit == _NEEDS_BOOSTER, _NEEDS_BOOSTER, 0.0)
    misfit = np.maximum(feed.misfit, graph.lowest_passes(feed.sources, blocked, links))
    return misfit, graph.shortest_forest(
        feed.sources, network.pipes["length_m"], links, network.is_one_way
    ).distance


def _with_ways(
    network: Network, roots: Bools, wanted: Bools, avoided: Bools, links: Bools, barred: Bools
) -> Bools:
    """The wanted nodes that the roots can reach, and the nodes on the ways to them."""
    graph = network.graph
    weight = network.pipes["length_m"] * np.where(avoided[graph.start] | avoided[graph.end], _DETOUR, 1)
    links = links & ~barred[graph.start] & ~barred[graph.end]
    forest = graph.shortest_forest(roots, weight, links, network.is_one_way)
    return np.asarray((forest.totals(wanted.astype(float)) > 0) & (forest.root >= 0))


def _separated(
    divided: Network,
    standing: Standing,
    rules: Rules,
    figures: Figures,
    feeds: list[_Feed],
    owner: Ints,
    links: Bools,
    log: Log,
) -> Network:
    network = standing.hydraulics.network
    graph, ids = network.graph, network.nodes["id"]
    boundary = links & (owner[graph.start] != owner[graph.end])
    if (uncuttable := boundary & (cutting_prices(network) == UNCUTTABLE)).any():
        message = Message(
            "AREAS_KEPT",
            "No service areas were made: their boundary would pass through {features}, which cannot take a "
            "shut valve.",
            features=listed(network.pipes["id"][uncuttable]),
        )
        log.warnings.append(message)
        return divided
    profile, enough = (
        pipe_profile(network, rules, boundary),
        (figures["zone_margin_m"], figures["zone_loss_m"]),
    )
    for link in np.flatnonzero(boundary).tolist():
        above, below = sorted((graph.start[link], graph.end[link]), key=owner.__getitem__)
        upper, lower = feeds[owner[above]], feeds[owner[below]]
        # An end that its tank does not suit will have another head, once the zones are made.
        lowest, supply = upper.full - rules.get("max_pressure_m", np.inf), lower.lowest
        if standing.top[below] < lower.full:
            tops = standing.top[owner == owner[below]]
            supply = min(supply, zone_head(lower.full, standing.top[below], tops.min(), rules, figures))
        highest = supply - rules.get("min_pressure_m", 0) if standing.need[below] <= lower.lowest else np.inf
        place = partial(best_site, network, profile, link, above == graph.start[link])
        site = place(lowest, highest, enough)
        if site.slack < 0 or standing.top[above] < upper.full:
            site = place(-np.inf, highest, enough)  # The zones can reduce the upper side's pressure.
        divided = with_shut_valve(divided, rules, site)
    for number, feed in enumerate(feeds):
        if not (standing.served & (owner == number)).any():
            message = Message(
                "TANK_IDLE",
                "{features} serves no street: at its level, or from its place, another tank suits them all "
                "better. Its outlet was shut. Move it, change its levels, or leave it out.",
                features=listed(ids[feed.sources]),
            )
            log.warnings.append(message)
            log.findings.extend(Finding("nodes", name, "advice", message) for name in ids[feed.sources])
    return divided


def _write_areas(network: Network, feeding: Bools, log: Log) -> None:
    graph, pipes, ids = network.graph, network.pipes, network.nodes["id"]
    tanks = np.flatnonzero(feeding)
    if len(tanks) < 2:
        return
    part = graph.parts_between(network.is_source | network.is_shut_valve, pipes["status"] != "closed")
    names: dict[int, list[str]] = {}
    for tank in tanks.tolist():
        for label in np.unique(part[(graph.start == tank) | (graph.end == tank)]).tolist():
            if network.serves[part == label].any():
                names.setdefault(label, []).append(ids[tank])
    for label, members in names.items():
        pipes.put("serv_area", ", ".join(members), part == label)
    allocated = network.nodes.filled("alloc_ls", 0)
    for name in sorted({", ".join(members) for members in names.values()}):
        inside = pipes["serv_area"] == name
        log.notes.append(
            Message(
                "SERVICE_AREA",
                "Service area of {name}: {length:.2f} km of pipe, and {flow:.2f} L/s at the maximum hour.",
                name=name,
                length=pipes["length_m"][inside].sum() / 1000,
                flow=allocated[graph.touched(inside)].sum(),
            )
        )
