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
from ...network.graph import Forest
from ...network.network import Network
from ...standards.rules import Rules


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

    def heads(self, level: Floats, loss: Floats) -> tuple[Floats, Floats]:
        """The head at each node, and at the lower end of each link."""
        forest = self.forest
        head = forest.from_root(np.where(forest.link >= 0, -loss[forest.link], level))
        head[forest.root < 0] = np.nan
        return head, np.where(self.upper >= 0, head[self.upper] - loss, np.nan)

    def imbalance(self, level: Floats, loss: Floats) -> Floats:
        head, end_head = self.heads(level, loss)
        return np.where(self.is_cut, np.abs(end_head - head[self.lower]), np.nan)


class DeadPointMethod:
    def __init__(
        self, hydraulics: Hydraulics, rules: Rules, distributed: Floats, storeys: int | None
    ) -> None:
        self.hydraulics, self.rules, self.distributed = hydraulics, rules, distributed
        self.network = network = hydraulics.network
        _require_plain_pipes(network)
        seconds = hydraulics.peak_time()
        self.point_demands = hydraulics.own_demand(seconds) * ~network.is_source
        self.level = level_range(hydraulics)[0]
        self.usable = ~network.is_closed
        self.role = role = network.role
        self.is_main = np.isin(role, ("main", *CARRIER_ROLES))
        self.fires = np.select(
            [role == "trunk", np.isin(role, ("transmission", "service"))],
            [rules.get("fires", 1), 0],
            1,
        )
        self.one_fire = np.nan_to_num(fire_flows_ls(network, rules, storeys)) * (self.fires > 0) / 1000
        graph, states = network.graph, hydraulics.first_states()
        ends = np.stack([graph.start, graph.end])
        ends = np.where(network.is_source[ends], ends[::-1], ends).ravel()
        self.demand = self.point_demands + np.bincount(ends, np.tile(distributed / 2, 2), graph.size)
        """That of the looped network, in which each pipe's ends share what it distributes."""
        self.loading = hydraulics.loading(self.demand, self.level, states, tank_limits=False).changed(
            pressure_demand=None
        )
        usable = newton.usable_links(hydraulics.system, self.loading)[:, 0]
        self.supply = SupplyLines(hydraulics, self.loading, usable)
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
        forest = self._grow(head, np.abs(flow), self.usable & (cut_at < 0))
        reached = forest.root >= 0
        stranded = ~reached & graph.reached(network.is_source, self.usable)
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
        lower[forest.link[children]] = children
        # A closed pipe still serves its street, from the side that has water.
        shut = ~self.usable & (reached[graph.start] | reached[graph.end]) & (self.distributed > 0)
        lower = np.where(shut, np.where(reached[graph.start], graph.end, graph.start), lower)
        upper = np.where(wet | shut, graph.start + graph.end - lower, -1)

        distributed = np.where(upper >= 0, self.distributed, np.nan)
        drawn = self.point_demands + np.bincount(upper[upper >= 0], distributed[upper >= 0], graph.size)
        # A transmission main brings a tank what it gives on the maximum day.
        fills = is_cut & (self.tank_at >= 0)
        inlets = np.maximum(np.bincount(lower[fills], minlength=graph.size), 1)
        needs = self.supply.needs(self.demand, flow) / np.nan_to_num(self.rules["hour_factor"], nan=1)
        delivered = fills * (needs / inlets)[lower]
        beyond = forest.totals(drawn + np.bincount(upper[fills], delivered[fills], graph.size))
        end_flow = np.where(upper < 0, np.nan, np.where(is_cut | shut, delivered, beyond[lower]))
        factor = np.where(
            np.abs(end_flow) < 1e-12, self.rules["dead_end_factor"], self.rules["through_factor"]
        )
        # A fire's water comes through every pipe before it.
        greatest = np.zeros(graph.size)
        np.maximum.at(greatest, upper[upper >= 0], self.one_fire[upper >= 0])
        onward = np.where(is_cut | shut, 0, forest.greatest(greatest)[lower])
        fire = np.where(upper >= 0, np.maximum(self.one_fire, onward) * self.fires, np.nan)
        fed_by_main = network.is_source | ((forest.link >= 0) & self.is_main[forest.link])
        between_mains = is_cut & self.is_main & fed_by_main[lower] & (self.role != "transmission") & ~fills
        return Calculation(
            forest,
            upper,
            lower,
            is_cut,
            distributed,
            end_flow,
            fire,
            factor * distributed + end_flow + fire,
            between_mains,
            np.where(fills, self.supply.top[lower], np.nan),
        )

    def _looped_state(self, friction: Friction) -> tuple[Floats, Floats]:
        # A trickle everywhere gives the flows a direction even where nothing is drawn.
        solution = self.solve(self.demand + 1e-7, self.level, friction)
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
                    heapq.heappush(queue, (rank[onward], -heads[other], -flows[onward], onward, other, node))
        return Forest(parent, link, root, np.zeros(graph.size))


def _require_plain_pipes(network: Network) -> None:
    unfit = (~network.is_pipe | (network.pipes["status"] == "cv")) & ~network.is_closed
    if unfit.any() or (network.nodes["emit_ls"] > 0).any():
        raise SebekeError(
            Message(
                "METHOD_UNFIT",
                "The dead-point method is for gravity networks of plain pipes, and cannot handle "
                "{features}. Use Check compliance or Size pipes.",
                features=listed(
                    [*network.pipes["id"][unfit], *network.nodes["id"][network.nodes["emit_ls"] > 0]]
                ),
            )
        )
