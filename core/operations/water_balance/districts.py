"""Metered districts: the parts of a network that water enters and leaves only through meters."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
import shapely

from ...base.arrays import Bools, Ints, Objects
from ...base.messages import Message, SebekeError, listed
from ...network.graph import Forest, components
from ...network.network import Network
from ...tables.outcome import Finding, Log
from ...tables.table import objects
from ..measurements.sensors import Sensor

OUTSIDE = -1
_OUTLINE_M = 18.0


@dataclass
class Meter:
    """Positive readings pass from `upstream` to `downstream`, each a district or OUTSIDE."""

    name: str
    sensor: Sensor | None
    upstream: int = OUTSIDE
    downstream: int = OUTSIDE


@dataclass
class Districts:
    count: int
    of_pipe: Ints
    of_node: Ints
    meters: list[Meter]
    unmetered: dict[int, list[str]] = field(default_factory=dict)
    """For each district, the sources that feed it through no meter."""

    def inlets(self, district: int) -> list[str]:
        return [m.name for m in self.meters if m.downstream == district != m.upstream]

    def outlets(self, district: int) -> list[str]:
        return [m.name for m in self.meters if m.upstream == district != m.downstream]

    def outlines(self, network: Network) -> Objects:
        """The ground along each district's pipes, with the blocks between them filled in."""
        shapes = []
        for district in range(self.count):
            lines = shapely.force_2d(network.pipes.geometry[self.of_pipe == district])
            band = shapely.union_all(shapely.buffer(lines, _OUTLINE_M, quad_segs=2))
            outer = shapely.polygons(shapely.get_exterior_ring(shapely.get_parts(band)))
            others = network.pipes.geometry[(self.of_pipe != district) & (self.of_pipe != OUTSIDE)]
            holes = shapely.get_parts(shapely.difference(shapely.union_all(outer), band))
            taken = shapely.STRtree(others).query(holes, predicate="intersects")[0]
            filled = shapely.union_all([band, *np.delete(holes, taken)])
            shapes.append(shapely.multipolygons(shapely.get_parts(filled)) if not filled.is_empty else None)
        return objects(shapes)


def find_districts(network: Network, flows: list[Sensor] | None, log: Log) -> Districts:
    """`flows` is None when no readings are given. With readings, a meter that has none divides nothing."""
    graph, nodes, links = network.graph, network.nodes, len(network.pipes)
    # An arm joins a link to one of its nodes: arm i to its start, and arm `links` + i to its end.
    link, node = np.tile(np.arange(links), 2), np.concatenate([graph.start, graph.end])
    at_node = {sensor.row: sensor for sensor in flows or () if not sensor.on_link}
    supplies = _supplies(network, at_node)
    shut = (nodes["kind"] == "valve") & (nodes["status"] == "closed")
    forest = graph.shortest_forest(
        supplies if supplies.any() else network.is_source,
        network.pipes["length_m"],
        ~network.is_closed,
        network.is_one_way,
    )
    closed = network.pipes["status"] == "closed"
    cut = shut[node] | supplies[node]
    # A closed pipe stays with the district at its start.
    cut[links:] |= closed & ~cut[:links]
    live = ~shut[node] & ~closed[link]

    crossings: list[tuple[Meter, int, bool]] = []  # With its arm, and whether it counts from node to link.
    for row in np.flatnonzero(nodes["kind"] == "meter").tolist():
        arms = np.flatnonzero(node == row)
        if len(arms) and (flows is None or row in at_node):
            inlet = next((arm for arm in arms.tolist() if link[arm] == forest.link[row]), int(arms[0]))
            crossings.append((Meter(nodes["id"][row], at_node.get(row)), inlet, False))
        elif len(arms) > 1:
            message = Message(
                "METER_UNREAD",
                "Meter {feature} has no readings, so the districts on its two sides are merged.",
                feature=nodes["id"][row],
            )
            log.findings.append(Finding("nodes", nodes["id"][row], "advice", message))
            log.warnings.append(message)
    crossings += _pipe_meters(network, [sensor for sensor in flows or () if sensor.on_link], forest, log)
    crossings = _one_an_arm(crossings, log)
    metered = [arm for _meter, arm, _outward in crossings]
    cut[metered], live[metered] = True, False

    label = components(links + graph.size, link[~cut], links + node[~cut])
    of_vertex = _numbered(
        label,
        links,
        np.concatenate(
            [np.minimum(forest.distance[graph.start], forest.distance[graph.end]), forest.distance]
        ),
        network,
        supplies,
    )
    districts = Districts(int(of_vertex.max()) + 1, of_vertex[:links], of_vertex[links:], [])
    for meter, arm, outward in crossings:
        sides = int(districts.of_node[node[arm]]), int(districts.of_pipe[link[arm]])
        meter.upstream, meter.downstream = sides if outward else sides[::-1]
        districts.meters.append(meter)
    for row in np.flatnonzero(supplies).tolist():
        fed = sorted(set(districts.of_pipe[link[(node == row) & live]].tolist()))
        # A source's reading is its whole outflow, so it cannot stand beside a meter on one outlet.
        if row in at_node and len(fed) == 1 and not (node[metered] == row).any():
            districts.meters.append(Meter(nodes["id"][row], at_node[row], OUTSIDE, fed[0]))
        else:
            for district in fed:
                districts.unmetered.setdefault(district, []).append(nodes["id"][row])
    _wells(network, districts, at_node)
    for meter in districts.meters:
        if meter.upstream == meter.downstream != OUTSIDE:
            message = Message(
                "METER_BYPASSED",
                "Water can bypass meter {feature}, so it is not a district boundary. Close or meter the "
                "other routes.",
                feature=meter.name,
            )
            layer = "pipes" if meter.sensor and meter.sensor.on_link else "nodes"
            log.findings.append(Finding(layer, meter.name, "advice", message))
            log.warnings.append(message)
    return districts


def _supplies(network: Network, read: dict[int, Sensor]) -> Bools:
    """Sources, but for the tanks that only store what a reservoir sends them."""
    is_tank = network.nodes["kind"] == "tank"
    fed = (
        network.graph.shortest_forest(
            network.is_source & ~is_tank, network.pipes["length_m"], ~network.is_closed, network.is_one_way
        ).root
        >= 0
    )
    stores = is_tank & fed & ~np.isin(np.arange(len(is_tank)), list(read))
    return np.asarray(network.is_source & ~stores)


def _pipe_meters(
    network: Network, sensors: list[Sensor], forest: Forest, log: Log
) -> list[tuple[Meter, int, bool]]:
    """A metered pipe belongs to the district that it feeds. Its readings count from its start to its end."""
    graph, links, found = network.graph, len(network.pipes), []
    bridges = graph.bridges(~network.is_closed, network.is_source) if sensors else np.zeros(0, dtype=bool)
    for sensor in sensors:
        start, end = graph.start[sensor.row], graph.end[sensor.row]
        backward = sensor.values.mean() < 0
        only_way_in = forest.link[start] == sensor.row and (
            bridges[sensor.row] or network.nodes["kind"][end] == "reservoir"
        )
        if backward:
            sensor.values = -sensor.values
        elif only_way_in and sensor.values.any():
            backward = True
            log.warnings.append(
                Message(
                    "METER_TURNED",
                    "The flows at {features} are positive against the direction of the pipe, and are read "
                    "that way.",
                    features=sensor.name,
                )
            )
        found.append((Meter(sensor.name, sensor), sensor.row + links * int(backward), True))
    return found


def _one_an_arm(crossings: list[tuple[Meter, int, bool]], log: Log) -> list[tuple[Meter, int, bool]]:
    """Two meters in one place would count the water twice."""
    kept: dict[int, tuple[Meter, int, bool]] = {}
    for crossing in crossings:
        first = kept.setdefault(crossing[1], crossing)
        if first is not crossing:
            log.warnings.append(
                Message(
                    "METER_TWICE",
                    "{feature} measures the same flow as {other}, and is not used.",
                    feature=crossing[0].name,
                    other=first[0].name,
                )
            )
    return list(kept.values())


def _numbered(label: Ints, links: int, distance: Ints, network: Network, supplies: Bools) -> Ints:
    """Districts count outward from the sources. A lone node is none, unless it is a tank that stores."""
    stores = network.is_source & ~supplies
    parts = np.unique(np.concatenate([label[:links], label[links:][stores]]))
    nearest = np.full(label.max() + 1, np.inf)
    np.minimum.at(nearest, label, distance)
    number = np.full(len(nearest), OUTSIDE)
    number[parts[np.argsort(nearest[parts], kind="stable")]] = np.arange(len(parts))
    return np.asarray(number[label])


def _wells(network: Network, districts: Districts, read: dict[int, Sensor]) -> None:
    """A node with a negative demand is a source too."""
    nodes = network.nodes
    is_well = (nodes["demand_ls"] < 0) & ~network.is_source & (nodes["kind"] != "meter")
    for row in np.flatnonzero(is_well & (districts.of_node != OUTSIDE)).tolist():
        district = int(districts.of_node[row])
        if row in read:
            districts.meters.append(Meter(nodes["id"][row], read[row], OUTSIDE, district))
        else:
            districts.unmetered.setdefault(district, []).append(nodes["id"][row])
    placeless = [
        sensor.name
        for row, sensor in read.items()
        if not (is_well[row] or network.is_source[row] or nodes["kind"][row] == "meter")
    ]
    if placeless:
        raise SebekeError(
            Message(
                "MISPLACED_SENSOR",
                "{features:Node|Nodes} {features} {features:has|have} flow readings, but "
                "{features:is neither a meter nor a source|are neither meters nor sources}. Set the kind to "
                "“meter”, or use the id of the pipe.",
                features=listed(placeless),
            )
        )
