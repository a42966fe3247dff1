"""The dead-point method (§1.3.2.5.1.1): cut the loops, then calculate the tree by hand rules."""

from __future__ import annotations

import heapq
from dataclasses import dataclass

import numpy as np

from ...base.arrays import Bools, Floats, Ints
from ...base.messages import Message, SebekeError, listed
from ...compliance.limits import fire_flows_ls
from ...compliance.supply_lines import SupplyLines
from ...hydraulics import newton
from ...hydraulics.headloss import Friction
from ...hydraulics.prepare import Hydraulics
from ...hydraulics.steady import level_range, require_convergence
from ...hydraulics.system import Solution
from ...network.fields import CARRIER_ROLES
from ...network.graph import Forest, first_of_each
from ...network.network import Network
from ...network.whole_streets import WholeStreets
from ...standards.rules import Rules

_TRICKLE = 1e-7


@dataclass
class Calculation:
    """A network cut into a tree, with its flows in m³/s. Links that carry nothing have `upper` -1."""

    forest: Forest
    upper: Ints
    """The node that each link takes its water from."""
    lower: Ints
    is_cut: Bools
    distributed: Floats
    end_flow: Floats
    fire: Floats
    design_flow: Floats
    between_mains: Bools
    """The cuts whose two heads must agree."""
    tank_level: Floats
    """For a pipe that fills a tank, the head that it must arrive with; else NaN."""
    lift: Floats
    """What each pump adds at its design flow; else 0."""
    held: Floats
    """The head that each reducing valve holds; else infinite."""

    def heads(self, level: Floats, loss: Floats) -> tuple[Floats, Floats]:
        """The head at each node, and at the lower end of each link. `loss` is that by friction."""
        forest, gain = self.forest, self.lift - loss
        heads, parents = level.tolist(), forest.parent.tolist()
        gains, most = gain[forest.link].tolist(), self.held[forest.link].tolist()
        for node in forest.order().tolist():
            if parents[node] >= 0:
                heads[node] = min(heads[parents[node]] + gains[node], most[node])
        head = np.where(forest.root >= 0, heads, np.nan)
        return head, np.where(self.upper >= 0, np.minimum(head[self.upper] + gain, self.held), np.nan)

    def imbalance(self, level: Floats, loss: Floats) -> Floats:
        head, end_head = self.heads(level, loss)
        return np.where(self.is_cut, np.abs(end_head - head[self.lower]), np.nan)


class DeadPointMethod:
    def __init__(
        self,
        hydraulics: Hydraulics,
        rules: Rules,
        distributed: Floats,
        storeys: int | None,
        keeps_sizes: bool = True,
    ) -> None:
        self.keeps_sizes = keeps_sizes
        self.hydraulics, self.rules, self.distributed = hydraulics, rules, distributed
        self.network = network = hydraulics.network
        seconds = hydraulics.peak_time()
        self.point_demands = hydraulics.own_demand(seconds) * ~network.is_source
        self.level = level_range(hydraulics)[0]
        self.role = role = network.role
        self.is_main = np.isin(role, ("main", *CARRIER_ROLES)) | ~network.is_pipe
        self.fires = np.select(
            [role == "trunk", np.isin(role, ("transmission", "service"))],
            [rules.get("fires", 1), 0],
            1,
        )
        self.one_fire = np.nan_to_num(fire_flows_ls(network, rules, storeys)) * (self.fires > 0) / 1000
        graph, states = network.graph, hydraulics.first_states()
        self.usable = ~states.closed
        self.demand = self.point_demands + at_nodes(network, distributed)
        """That of the looped network, in which each pipe's ends share what it distributes."""
        self.loading = hydraulics.loading(self.demand, self.level, states, tank_limits=False).changed(
            pressure_demand=None
        )
        usable = newton.usable_links(hydraulics.system, self.loading)[:, 0]
        self.supply = SupplyLines(hydraulics, self.loading, usable)
        _require_known_laws(network, self.supply.dedicated)
        holds = self.usable & (network.pipes["kind"] == "prv") & ~np.isnan(states.setting)
        self.held = np.where(holds, hydraulics.system.elevation[graph.end] + states.setting, np.inf)
        ports, filled = self.supply.ports, self.supply.intake & ~self.supply.floats
        self.tank_at = np.full(len(role), -1)
        """For each pipe that ends a line which fills a tank, that tank; else -1."""
        self.tank_at[ports.link[filled]] = ports.source[filled]

    def cut_nodes(self, names: Floats, strict: bool = True) -> Ints:
        """The node that each pipe's `dead_at` names, or -1."""
        pipes, graph = self.network.pipes, self.network.graph
        node = np.array([self.network.node_index.get(name, -1) for name in names.tolist()], dtype=int)
        wrong = (names != "") & (node != graph.start) & (node != graph.end)
        # The pieces of a split pipe all inherit its dead point, which is the end of only one.
        if strict and (wrong & ~pipes.has("parent_id")).any():
            raise SebekeError(
                Message(
                    "BAD_DEAD_POINT",
                    "{layer}, {features:feature|features} {features}, field dead_at: it must name one of "
                    "the pipe's own two nodes.",
                    layer=pipes.table.name,
                    features=listed(pipes["id"][wrong & ~pipes.has("parent_id")]),
                )
            )
        return np.where(wrong, -1, node)

    def calculate(self, cut_at: Ints, friction: Friction) -> Calculation:
        """Keep the given cuts, and put the others where the flows of the looped network meet."""
        network, graph = self.network, self.network.graph
        head, flow = self._looped_state(friction)
        cut_at = np.where(self.tank_at >= 0, self.tank_at, cut_at)
        streets = _whole_streets(network, cut_at[cut_at >= 0], self.keeps_sizes)
        forest = self._grow(head, np.abs(flow), self.usable & (cut_at < 0))
        if streets.inner.any():
            cut_at = self._at_street_ends(streets, forest, cut_at, head)
            forest = self._grow(head, np.abs(flow), self.usable & (cut_at < 0))
        reached = forest.root >= 0
        stranded = ~reached & self.reached(self.usable)
        if stranded.any():
            raise SebekeError(
                Message(
                    "BAD_DEAD_POINT",
                    "The dead points cut {features} off from every source. Empty dead_at on a pipe that "
                    "leads there.",
                    features=listed(network.nodes["id"][stranded]),
                )
            )
        children = np.flatnonzero(forest.link >= 0)
        wet = self.usable & reached[graph.start]
        is_cut = wet.copy()
        is_cut[forest.link[children]] = False
        lower = np.where(
            cut_at >= 0, cut_at, np.where(head[graph.start] >= head[graph.end], graph.end, graph.start)
        )
        lower = np.where(network.is_one_way, graph.end, lower)
        lower[forest.link[children]] = children
        # A closed pipe still serves its street, from the side that has water.
        shut = ~self.usable & (reached[graph.start] | reached[graph.end])
        shut &= (self.distributed > 0) | network.is_dead_leg
        lower = np.where(shut, np.where(reached[graph.start], graph.end, graph.start), lower)
        upper = np.where(wet | shut, graph.start + graph.end - lower, -1)

        distributed = np.where(upper >= 0, self.distributed, np.nan)
        drawn = self.point_demands + np.bincount(upper[upper >= 0], distributed[upper >= 0], graph.size)
        # A transmission main brings a tank what it gives on the maximum day.
        fills = is_cut & (self.tank_at >= 0)
        inlets = np.maximum(np.bincount(lower[fills], minlength=graph.size), 1)
        needs = self.supply.needs(self.demand, flow) / np.nan_to_num(self.rules["hour_factor"], nan=1)
        # Pumps that run for part of the day bring it in those hours.
        hours = np.ones(self.supply.part.max() + 1)
        np.minimum.at(hours, self.supply.part, self.supply.day_share)
        delivered = fills * (needs / inlets)[lower] / hours[self.supply.part]
        beyond = forest.totals(drawn + np.bincount(upper[fills], delivered[fills], graph.size))
        end_flow = np.where(upper < 0, np.nan, np.where(is_cut | shut, delivered, beyond[lower]))
        # Fittings change nothing: all the pieces of a street have the design flow of the whole.
        passed_on = streets.greatest(np.where(streets.inner[lower], np.nan, end_flow))
        factor = np.where(
            np.abs(passed_on) < 1e-12, self.rules["dead_end_factor"], self.rules["through_factor"]
        )
        # A fire's water comes through every pipe before it.
        greatest = np.zeros(graph.size)
        np.maximum.at(greatest, upper[upper >= 0], self.one_fire[upper >= 0])
        onward = np.where(is_cut | shut, 0, forest.greatest(greatest)[lower])
        fire = np.where(upper >= 0, np.maximum(self.one_fire, onward) * self.fires, np.nan)
        fed_by_main = network.is_source | ((forest.link >= 0) & self.is_main[forest.link])
        between_mains = is_cut & self.is_main & fed_by_main[lower] & (self.role != "transmission") & ~fills
        design_flow = factor * streets.total(distributed) + passed_on + fire
        return Calculation(
            forest,
            upper,
            lower,
            is_cut,
            distributed,
            end_flow,
            fire,
            design_flow,
            between_mains & network.is_pipe,
            np.where(fills, self.supply.top[lower], np.nan),
            self._lifts(np.nan_to_num(design_flow), flow),
            self.held,
        )

    def reached(self, usable: Bools) -> Bools:
        network = self.network
        forest = network.graph.shortest_forest(
            network.is_source, np.ones(len(usable)), usable, network.is_one_way
        )
        return np.asarray(forest.root >= 0)

    def _at_street_ends(self, streets: WholeStreets, forest: Forest, cut_at: Ints, head: Floats) -> Ints:
        """The cuts, with those in a street of several pieces moved to its end with the lower head."""
        graph = self.network.graph
        loose = self.usable & (cut_at < 0) & (forest.root[graph.start] >= 0)
        loose[forest.link[forest.link >= 0]] = False
        link, node = np.tile(np.arange(len(loose)), 2), np.append(graph.end, graph.start)
        at_end = np.flatnonzero((streets.total(loose.astype(float)) > 0)[link] & ~streets.inner[node])
        forwards = self.network.is_one_way[link] & (node == graph.end[link])
        chosen = at_end[
            first_of_each(streets.number[link[at_end]], -1.0 * forwards[at_end], head[node[at_end]])
        ]
        moved = cut_at.copy()
        moved[link[chosen]] = node[chosen]
        return moved

    def _lifts(self, design_flow: Floats, looped_flow: Floats) -> Floats:
        """Pumps side by side share the design flow as they share that of the looped network."""
        graph, area, lift = self.network.graph, self.supply.area, np.zeros(len(design_flow))
        pumps = np.flatnonzero(self.supply.pumps)
        station = np.unique(
            area[graph.start[pumps]] * graph.size + area[graph.end[pumps]], return_inverse=True
        )[1]
        running = looped_flow[pumps].clip(min=0) + 1e-9
        flows = running * (np.bincount(station, design_flow[pumps]) / np.bincount(station, running))[station]
        for pump, flow in zip(pumps.tolist(), flows, strict=True):
            speed, curve = self.loading.setting[pump], self.hydraulics.system.pump_curves[pump]
            lift[pump] = speed**2 * curve.lift(np.array([max(flow, _TRICKLE) / speed]))[0][0]
        return lift

    def _looped_state(self, friction: Friction) -> tuple[Floats, Floats]:
        # A trickle everywhere gives the flows a direction even where nothing is drawn.
        solution = self.solve(self.demand + _TRICKLE, self.level, friction)
        return np.nan_to_num(solution.head[:, 0], nan=-1e9), solution.flow[:, 0]

    def solve(self, demand: Floats, level: Floats, friction: Friction | None = None) -> Solution:
        """The network with its loops."""
        loading = self.loading.changed(demand=demand[:, None], level=level[:, None])
        solution = newton.solve(self.hydraulics.system, loading, friction)
        require_convergence(self.hydraulics, solution)
        return solution

    def _grow(self, head: Floats, flow: Floats, usable: Bools) -> Forest:
        """Mains first, from high head to low; each node is fed by the pipe that brings it the most."""
        graph, is_source = self.network.graph, self.network.is_source
        around = graph.to_networkx(usable).adj
        rank = np.where(self.is_main, 0, 1).tolist()
        barred = np.where(self.network.is_one_way, graph.start, -1).tolist()
        heads, flows = head.round(9).tolist(), flow.round(10).tolist()
        parent, link, root = (np.full(graph.size, -1) for _ in range(3))
        queue: list[tuple[int, float, float, int, int, int]] = [
            (-1, 0.0, 0.0, -1, source, -1) for source in np.flatnonzero(is_source).tolist()
        ]
        while queue:
            *_, via, node, above = heapq.heappop(queue)
            if root[node] >= 0:
                continue
            parent[node], link[node], root[node] = above, via, root[above] if above >= 0 else node
            for other, links in around[node].items():
                for onward in links if root[other] < 0 else ():
                    if barred[onward] != other:
                        heapq.heappush(
                            queue, (rank[onward], -heads[other], -flows[onward], onward, other, node)
                        )
        return Forest(parent, link, root, np.zeros(graph.size))


def at_nodes(network: Network, distributed: Floats) -> Floats:
    """Half of what each pipe distributes at either end, or all at one if the other can take none."""
    graph = network.graph
    ends = np.stack([graph.start, graph.end])
    ends = np.where((network.is_source | network.is_shut_valve)[ends], ends[::-1], ends).ravel()
    return np.bincount(ends, np.tile(distributed / 2, 2), graph.size)


def _whole_streets(network: Network, dead_points: Ints, by_size: bool) -> WholeStreets:
    """The rows of the calculation. A street ends at a dead point, and where its pieces differ."""
    names = ("storeys", "inner_mm") if by_size else ("storeys",)
    alike = tuple(network.pipes.filled(name, -1) for name in names)
    return WholeStreets.of(network, np.isin(np.arange(network.graph.size), dead_points), alike)


def _require_known_laws(network: Network, fills_a_tank: Bools) -> None:
    """A flow control valve before a tank only takes up the head that is left over."""
    pipes, has_emitter = network.pipes, network.nodes["emit_ls"] > 0
    fit = pipes.among("kind", ("pipe", "pump", "prv")) | (pipes["status"] == "fully_open") | network.is_closed
    fit |= (pipes["kind"] == "fcv") & fills_a_tank
    if not fit.all() or has_emitter.any():
        raise SebekeError(
            Message(
                "METHOD_UNFIT",
                "The dead-point method is for pipes, pumps and pressure-reducing valves, and cannot handle "
                "{features}. Use Check compliance or Size pipes.",
                features=listed([*pipes["id"][~fit], *network.nodes["id"][has_emitter]]),
            )
        )
