"""Judges a design by the regulation with EPANET, sharing no code with the product.

From the product's layers it takes the layout, sizes, classes, roles and the spread of the demand. Limits,
bores, lengths, roughness, heights from the terrain and the total demand are its own.
"""

from dataclasses import dataclass
from itertools import combinations

import networkx as nx
import numpy as np

from . import regulation
from .cut_network import CutNetwork

CLAIMS = (
    "supply",
    "min_pressure",
    "max_pressure",
    "between_nodes",
    "pipe_class",
    "max_velocity",
    "min_diameter",
    "fire",
    "simultaneous_fires",
    "tank_volume",
    "tank_inflow",
    "tank_drainage",
    "surge",
)
# What two solvers, or two samplings of one terrain, may differ by.
HEAD_M, VELOCITY_MS, FLOW_LS, REACH_M, SHARE = 0.1, 0.01, 0.1, 1.0, 0.01
COARSE_SPOTS, WORST_SPOTS, CLIMBS = 24, 5, 6


@dataclass(frozen=True)
class Breach:
    claim: str
    place: str
    case: str
    value: float
    limit: float
    unit: str
    also: tuple = ()
    """Other checks under which a register may fairly report it."""

    def __str__(self):
        numbers = f"{self.value:.2f} {self.unit} against {self.limit:.2f}"
        return f"{self.claim} at {self.place}, {self.case}: {numbers}"


def breaches(pipes, nodes, terrain, population, storeys=3):
    """The worst breach of each kind; none if the design holds."""
    return list(Checker(CutNetwork(pipes, nodes, terrain), regulation.limits(population, storeys)).run())


class Checker:
    def __init__(self, network, limits):
        self.net, self.limits = network, limits
        self.peak = network.demand * max(1, limits.peak_ls / network.demand.sum())
        self.feeds = self.pipes_from([i for i in network.sources if i not in network.tanks])
        self.litres_per_ms = np.full(len(network.pieces), np.inf)
        self.max_velocity = np.full(len(network.pieces), regulation.MAX_VELOCITY_MS)
        for pipe in network.pipes:
            self.litres_per_ms[pipe.pieces] = np.pi * pipe.bore_mm**2 / 4000
            if pipe in self.feeds:
                self.max_velocity[pipe.pieces] = regulation.MAX_TRANSMISSION_MS

    def run(self):
        net, limits = self.net, self.limits
        yield from self.diameters()
        static = self.static_heads() - net.axis
        if (dry := np.flatnonzero(net.served & np.isinf(static))).size:
            yield Breach("supply", net.places[dry[0]], "cut off", 0, 1, "sources")
            return
        yield from self.pressure("max_pressure", "static", static, net.served, regulation.MAX_STATIC_M, -1)
        with net.solver() as self.solver:
            peak, day = (self.solver.solve(self.peak * k) for k in (1, limits.day_ls / limits.peak_ls))
            yield from self.pressure("min_pressure", "peak hour", peak[0], net.served, limits.min_pressure_m)
            yield from self.velocity("peak hour", peak[1])
            yield from self.velocity("maximum day", day[1])
            yield from self.classes(np.max([static, peak[0], day[0]], axis=0))
            yield from self.surge(*day)
            yield from self.tanks(peak[1], day[1])
            yield from self.fires()

    def pipes_from(self, starts):
        """What carries water on from these points, as far as a tank or the first customer."""
        found, todo = [], list(starts)
        while todo:
            point = todo.pop()
            for link in self.net.links:
                if point in (link.start, link.end) and not link.served and link not in found:
                    other = link.end if point == link.start else link.start
                    if link.one_way and other == link.start:
                        continue
                    found.append(link)
                    if other not in self.net.sources and not self.net.served[other]:
                        todo.append(other)
        return found

    def static_heads(self):
        """With no flow a point has the highest head that can reach it, since a full tank takes no water."""
        net = self.net
        head = np.full(len(net.axis), -np.inf)
        for point, node in net.sources.items():
            head[point] = node.get("max_lvl_m", node["level_m"])

        def spread(pumps):
            before = None
            while not np.array_equal(before, head):
                before = head.copy()
                for link in net.links:
                    reach = head[link.start] if link.one_way else head[[link.start, link.end]].max()
                    if link.kind == "prv":
                        reach = min(reach, net.axis[link.end] + link.row["setting"])
                    elif link.kind == "pump":
                        reach = reach + link.curve[0][1] if link in pumps else -np.inf
                    points = [point for point in link.points[link.one_way :] if point not in net.sources]
                    head[points] = np.maximum(head[points], reach)

        spread([])
        spread([link for link in net.links if link.kind == "pump" and np.isinf(head[link.end])])
        return head

    def pressure(self, claim, case, pressure, where, limit, sign=1, also=()):
        """A breach at a node, or else one between nodes. `sign` is -1 for an upper limit."""
        for at_nodes in (True, False):
            margin = np.where(where & (self.net.is_node == at_nodes), sign * (pressure - limit), np.inf)
            worst = margin.argmin()
            if margin[worst] < -HEAD_M:
                if not at_nodes and claim in ("min_pressure", "max_pressure"):
                    claim, also = "between_nodes", (claim,)
                elif not at_nodes:
                    also = (*also, "between_nodes")
                bound = np.broadcast_to(limit, pressure.shape)[worst]
                yield Breach(claim, self.net.places[worst], case, pressure[worst], bound, "m", also)
                return

    def velocity(self, case, flow, also=()):
        speed = np.abs(flow) / self.litres_per_ms
        worst = (speed - self.max_velocity).argmax()
        if speed[worst] > self.max_velocity[worst] + VELOCITY_MS:
            name = self.net.pieces[worst][0].name
            yield Breach("max_velocity", name, case, speed[worst], self.max_velocity[worst], "m/s", also)

    def diameters(self):
        for pipe in self.net.pipes:
            role = pipe.row.get("role")
            minimum = self.limits.secondary_mm if pipe.served else 0
            if role in ("main", "trunk") and pipe not in self.feeds:
                minimum = self.limits.main_mm
            if pipe.row["dn_mm"] < minimum:
                yield Breach("min_diameter", pipe.name, f"as {role}", pipe.row["dn_mm"], minimum, "mm")
                return

    def ratings(self, pipes):
        rating = np.full(len(self.net.axis), np.inf)
        for pipe in pipes:
            rating[pipe.points] = np.minimum(rating[pipe.points], pipe.pn_bar * regulation.METRES_PER_BAR)
        return rating

    def classes(self, highest):
        rating = self.ratings(self.net.pipes)
        yield from self.pressure("pipe_class", "static or working", highest, np.isfinite(rating), rating, -1)

    def surge(self, pressure, flow):
        """H ± aV/g on each rising main (§1.3.2.5.4)."""
        deliveries = [link.end for link in self.net.links if link.kind == "pump"]
        for pipe in self.pipes_from(deliveries):
            speed = abs(flow[pipe.pieces][0]) / self.litres_per_ms[pipe.pieces][0]
            rise = regulation.pe_wave_speed_ms(pipe.row["dn_mm"], pipe.bore_mm) * speed / regulation.G
            rise *= 1 - SHARE  # The wave speed depends on which diameter is taken.
            rating = self.ratings([pipe])
            along = np.isfinite(rating)
            along[list(self.net.sources)] = False
            yield from self.pressure("surge", "upsurge", pressure + rise, along, rating, -1, ("pipe_class",))
            yield from self.pressure("surge", "downsurge", pressure - rise, along, 0)

    def tanks(self, peak_flow, day_flow):
        net, limits = self.net, self.limits
        volumes = {}
        for tank in net.tanks:
            node, name = net.sources[tank], net.places[tank]
            inward = np.array([(end == tank) - (start == tank) for _, start, end in net.pieces])
            inlet = np.array([link in self.feeds for link, _, _ in net.pieces])
            peak_out, day_out = (-(inward * flow)[~inlet].sum() for flow in (peak_flow, day_flow))
            # Tanks on one network share it differently at each demand, so the smaller share is taken.
            share_ls = max(0, min(day_out, peak_out * limits.day_ls / limits.peak_ls))
            share_ls = min(share_ls, limits.day_ls)  # What drains into another tank is no demand.
            inflow = (inward * day_flow)[inlet].sum()
            if not inward[inlet].any() and self.feeds and len(net.tanks) == 1:
                # It floats on the network, whose own feed must then give the maximum day.
                inflow, share_ls = limits.day_ls - day_out, limits.day_ls
            if (inward[inlet].any() or inflow) and inflow < share_ls * (1 - SHARE) - FLOW_LS:
                yield Breach("tank_inflow", name, "maximum day", inflow, share_ls, "L/s")
            if len(net.tanks) > 1 and peak_out < -FLOW_LS:
                yield Breach("tank_drainage", name, "filled by another at the peak hour", -peak_out, 0, "L/s")
            if "area_m2" in node:
                volumes[name] = node["area_m2"] * (node["max_lvl_m"] - node["min_lvl_m"])
                own = limits.storage_m3 * share_ls / limits.day_ls
                if len(net.tanks) > 1 and volumes[name] < own * (1 - SHARE):
                    yield Breach("tank_volume", name, "its own share", volumes[name], own, "m³")
        total = sum(volumes.values())
        if volumes and len(volumes) == len(net.tanks) and total < limits.tank_m3 * (1 - SHARE):
            yield Breach("tank_volume", "+".join(volumes), "the whole town", total, limits.tank_m3, "m³")

    def fire_spots(self):
        net = self.net
        graph = nx.Graph()
        graph.add_weighted_edges_from((start, end, link.piece_m) for link, start, end in net.pieces)
        burns = net.street.copy()
        if net.hydrants:
            reach = regulation.HYDRANT_REACH_M + REACH_M
            burns[list(nx.multi_source_dijkstra_path_length(graph, net.hydrants, cutoff=reach))] = False
            burns[net.hydrants] = True
        burns[list(net.sources)] = False
        return np.flatnonzero(burns).tolist()

    def burn(self, spots):
        demand = self.peak.copy()
        demand[list(spots)] += self.limits.fire_ls
        return self.solver.solve(demand)

    def margins(self, spots):
        """To the minimum pressure, and to the maximum velocity."""
        pressure, flow = self.burn(spots)
        where = self.net.served.copy()
        where[list(spots)] = True
        return (
            pressure[where].min() - self.limits.min_pressure_m,
            (self.max_velocity - np.abs(flow) / self.litres_per_ms).min(),
        )

    def worst_of(self, claim, tried):
        def case(spots):
            return "fire at " + " and ".join(self.net.places[spot] for spot in spots)

        spots = min(tried, key=lambda spots: tried[spots][0])
        where = self.net.served.copy()
        where[list(spots)] = True
        # Where one fire already fails, a register need not say so again for two.
        also = ("fire",) if len(spots) > 1 else ()
        limit = self.limits.min_pressure_m
        yield from self.pressure(claim, case(spots), self.burn(spots)[0], where, limit, also=also)
        spots = min(tried, key=lambda spots: tried[spots][1])
        yield from self.velocity(case(spots), self.burn(spots)[1], (claim,))

    def fires(self):
        singles = {(spot,): self.margins([spot]) for spot in self.fire_spots()}
        yield from self.worst_of("fire", singles)
        if self.limits.fires > 1 and (pairs := self.pairs(singles)):
            yield from self.worst_of("simultaneous_fires", pairs)

    def apart(self, one, other):
        return np.hypot(*(self.net.xy[one] - self.net.xy[other]).T) >= regulation.FIRES_APART_M

    def pairs(self, singles):
        """All pairs of a coarse set with the worst single fires. Then the worst pairs' fires are moved."""
        xy, spots, tried = self.net.xy, np.array([spot for (spot,) in singles]), {}

        def solve(pairs):
            for pair in pairs:
                pair = tuple(sorted(map(int, pair)))
                if pair not in tried and self.apart(*pair):
                    tried[pair] = self.margins(pair)

        coarse = []
        for which in (0, 1):
            worst = []
            for spot in sorted(spots, key=lambda spot: singles[spot,][which]):
                if len(worst) < WORST_SPOTS and all(np.hypot(*(xy[spot] - xy[w])) > 100 for w in worst):
                    worst.append(spot)
            coarse += worst
        for _ in range(COARSE_SPOTS):
            coarse.append(spots[np.linalg.norm(xy[spots, None] - xy[coarse], axis=2).min(1).argmax()])
        solve(combinations(coarse, 2))
        for which in (0, 1) if tried else ():
            for start in sorted(tried, key=lambda pair: tried[pair][which])[:CLIMBS]:
                fixed, moved = start
                for _ in range(2):
                    # Every third spot, then every spot near the worst of them.
                    solve((fixed, spot) for spot in spots[self.net.is_node[spots] | (spots % 3 == 0)])
                    for _ in range(2):
                        partners = {sum(pair) - fixed: tried[pair][which] for pair in tried if fixed in pair}
                        moved = min(partners, key=partners.get)
                        solve((fixed, spot) for spot in spots[np.hypot(*(xy[spots] - xy[moved]).T) < 35])
                    fixed = moved
        return tried
