"""Meters, gauges and sensors (§1.3.4)."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Objects
from ..base.messages import Message
from .site import Site

_SAME_METER_M = 15.0


def place_meters(site: Site, district: Objects) -> None:
    network = site.network
    legs = [
        (link, source, Message("PHRASE", "At a source or a tank."))
        for source in np.flatnonzero(network.is_source).tolist()
        for link in site.links_at[source]
    ]
    legs += [
        (link, outlet, Message("PHRASE", "At a pump's outlet."))
        for outlet in set(network.graph.end[network.pipes["kind"] == "pump"].tolist())
        for link in site.links_at[outlet]
    ]
    for node, feeder in enumerate(site.from_sources.link.tolist()):
        entered = [
            link
            for link in site.links_at[node]
            if feeder >= 0 and district[link] not in ("", district[feeder])
        ]
        legs += [
            (link, node, Message("PHRASE", "At an inlet of district {name}.", name=district[link]))
            for link in entered
        ]
    legs = list(
        {(link, node): (link, node, reason) for link, node, reason in legs if site.is_main[link]}.values()
    )
    present = site.already_has(
        "meter", np.array([site.place_of(link, node) for link, node, _ in legs]), _SAME_METER_M
    )
    for (link, node, reason), has in zip(legs, present, strict=True):
        if not has:
            site.insert_from("meter", link, node, reason)


def place_sensors(site: Site, district: Objects) -> None:
    """Without named districts, each part between pumps and control valves is one."""
    network, graph, nodes = site.network, site.network.graph, site.network.nodes
    for tank in np.flatnonzero((nodes["kind"] == "tank") & (graph.degree() > 0)).tolist():
        site.mark("level_sensor", tank, Message("PHRASE", "In a tank."))
        site.mark("chlorine_sensor", tank, Message("PHRASE", "At a tank's outlet."))
    zone = graph.components(network.is_pipe)
    supplied = (
        graph.reached(network.is_source) if network.is_source.any() else np.ones(graph.size, dtype=bool)
    )
    members: dict[object, list[int]] = {}
    for link in np.flatnonzero(site.is_main & ~site.is_carrier & supplied[graph.start]).tolist():
        ends = [node for node in (graph.start[link], graph.end[link]) if not network.is_source[node]]
        members.setdefault(district[link] or zone[graph.start[link]], []).extend(ends)
    for found in map(np.array, filter(None, members.values())):
        for values, reason in (
            (site.results["pressure_m"][found], Message("PHRASE", "At the district's lowest pressure.")),
            (-nodes["elev_m"][found], Message("PHRASE", "At the district's highest point.")),
        ):
            if np.isfinite(values).any():
                site.mark("gauge", int(found[np.nanargmin(values)]), reason)
                break
        farthest = int(found[site.from_sources.distance[found].argmax()])
        site.mark("chlorine_sensor", farthest, Message("PHRASE", "At the district's farthest point."))
