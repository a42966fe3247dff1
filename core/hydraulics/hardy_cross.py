"""The Hardy Cross method (§1.3.2.5.1.2), with pseudo-loops between sources."""

from __future__ import annotations

from dataclasses import dataclass, field
from itertools import pairwise

import networkx as nx
import numpy as np
from scipy import sparse

from ..base.arrays import Bools, Floats, Ints
from ..base.messages import Message, SebekeError
from ..base.messages import translatable as _
from ..base.progress import Progress
from ..network.graph import Forest
from ..tables.schema import Field, Schema
from .devices import Devices
from .newton import cut_off_nodes, usable_links
from .system import CLOSED, OPEN, Loading, Solution, System

ITERATIONS = Schema(
    "iterations",
    [],
    [
        Field("iteration", _("Iteration"), "integer"),
        Field("loop", _("Loop"), "integer"),
        Field("pipes", _("Pipes, with − against the loop's direction"), "text"),
        Field("sum_h_m", _("Σh (m)")),
        Field("sum_h_q", _("Σ|h/Q| (m per L/s)")),
        Field("dq_ls", _("Correction ΔQ (L/s)")),
    ],
)
_CLOSURE_M = 1e-7
_MAX_ITERATIONS = 50_000
_MAX_ROWS = 50_000
_MAX_SWITCHES = 20

Loop = list[tuple[int, int]]
"""Links, each with +1 where it runs the way of the loop and −1 where it does not."""


@dataclass
class Working:
    """The iteration table. A long run keeps its first iterations and its last."""

    loops: list[Loop] = field(default_factory=list)
    rows: list[tuple[int, Floats]] = field(default_factory=list)
    """The iteration, and for each loop Σh, Σ|h/Q| and ΔQ."""


def solve(system: System, loading: Loading, working: Working, progress: Progress) -> Solution:
    """Solve one case. Pumps and one-way pipes are switched between runs."""
    regulating = np.concatenate([system.rows(kind) for kind in ("prv", "psv", "fcv", "pbv")])
    if (
        system.emitter is not None
        or loading.pressure_demand
        or (~np.isnan(loading.setting[regulating]) & ~loading.closed[regulating, 0]).any()
    ):
        raise SebekeError(
            Message(
                "METHOD_UNFIT",
                "Hardy Cross cannot solve regulating valves, emitters or pressure-driven demand. Choose "
                "Newton gradient or linear theory.",
            )
        )
    cut_off, usable = cut_off_nodes(system, loading), usable_links(system, loading)
    demand = loading.demand * ~(cut_off | system.is_source[:, None])
    status = np.full(usable.shape, OPEN, dtype=np.int8)
    devices = Devices(system, loading, system.friction, usable, status)
    for _attempt in range(_MAX_SWITCHES):
        # A shut link stays available to the tree, at a price, so that every node keeps a head.
        weight = np.where(status[:, 0] == CLOSED, 1e18, system.friction.r[:, 0] + 1e-6)
        weight[devices.powered] = 1e15
        forest = system.graph.shortest_forest(system.is_source, weight, usable[:, 0])
        working.loops, working.rows = find_loops(system, forest, usable[:, 0] & (status[:, 0] == OPEN)), []
        flow = _tree_flows(system, forest, demand[:, 0])
        iterations, step = _balance(system, devices, flow, loading.level, working, progress)
        head = _heads(system, forest, _losses(system, devices, flow)[0], loading.level)
        switched = bool(devices.review_others(head, flow, np.array([True]))[0])
        if not switched:
            break
    converged = np.array([iterations < _MAX_ITERATIONS and not switched])
    return Solution(
        head, flow, demand, None, np.where(usable, status, CLOSED), cut_off, converged, iterations, step
    )


def _losses(system: System, devices: Devices, flow: Floats) -> tuple[Floats, Floats]:
    loss, gradient = system.friction(flow)
    gradient = np.where(
        np.abs(flow) > 1e-9,
        system.friction.exponent * np.abs(loss) / np.maximum(np.abs(flow), 1e-9),
        gradient,
    )
    devices.apply_laws(flow, loss, gradient)
    return loss, gradient


def _tree_flows(system: System, forest: Forest, demand: Floats) -> Floats:
    flow = np.zeros((len(system.kind), 1))
    children = np.flatnonzero(forest.link >= 0)
    links = forest.link[children]
    flow[links, 0] = forest.totals(demand)[children] * np.where(system.graph.end[links] == children, 1, -1)
    return flow


def _heads(system: System, forest: Forest, loss: Floats, level: Floats) -> Floats:
    falls = np.where(system.graph.end[forest.link] == np.arange(len(level)), -1, 1) * loss[forest.link, 0]
    heads = forest.from_root(np.where(forest.link >= 0, falls, level[:, 0]))
    return np.where(forest.root >= 0, heads, np.nan)[:, None]


def find_loops(system: System, forest: Forest, usable: Bools) -> list[Loop]:
    """Close each link outside the tree by the fewest links taken so far, which gives the loops one would
    draw.
    """
    graph = system.graph
    place = np.where(system.is_source, -1, np.arange(graph.size))
    start, end = place[graph.start].tolist(), place[graph.end].tolist()
    taken = nx.Graph()

    def take(link: int) -> None:
        if not taken.has_edge(start[link], end[link]):
            taken.add_edge(start[link], end[link], link=link)

    in_tree = forest.link[forest.link >= 0]
    for link in in_tree.tolist():
        take(link)
    chords = np.setdiff1d(np.flatnonzero(usable), in_tree)
    loops = []
    for chord in chords[
        np.argsort((forest.distance[graph.start] + forest.distance[graph.end])[chords], kind="stable")
    ].tolist():
        # A search from one end only, so that of equally short loops the first in link order is chosen.
        came: dict[int, int] = {}
        search = nx.bfs_predecessors(taken, end[chord])
        while start[chord] != end[chord] and start[chord] not in came:
            came.update([next(search)])
        path, node = [], start[chord]
        while node != end[chord]:
            link = taken.edges[came[node], node]["link"]
            path.append((link, 1 if end[link] == node else -1))
            node = came[node]
        loops.append([(chord, 1), *reversed(path)])
        take(chord)
    return loops


def _independent_sets(loops: list[Loop]) -> list[Ints]:
    """Loops that share no pipe are corrected together, which equals correcting them one by one."""
    used: dict[int, set[int]] = {}
    colours = []
    for loop in loops:
        taken = set().union(*(used.get(link, ()) for link, _sign in loop))
        colours.append(next(colour for colour in range(len(taken) + 1) if colour not in taken))
        for link, _sign in loop:
            used.setdefault(link, set()).add(colours[-1])
    return [np.flatnonzero(np.array(colours) == colour) for colour in sorted(set(colours))]


def _balance(
    system: System, devices: Devices, flow: Floats, level: Floats, working: Working, progress: Progress
) -> tuple[int, Floats]:
    if not working.loops:
        return 0, np.zeros_like(flow)
    sets = _independent_sets(working.loops)
    working.loops = [working.loops[i] for i in np.concatenate(sets)]
    rows, links, signs = np.array(
        [(i, link, sign) for i, loop in enumerate(working.loops) for link, sign in loop]
    ).T
    matrix = sparse.csr_matrix((signs.astype(float), (rows, links)), shape=(len(working.loops), len(flow)))
    fall = matrix @ (level[system.graph.start] - level[system.graph.end])
    bounds = np.cumsum([0, *map(len, sets)])
    parts = [(slice(a, b), matrix[a:b], abs(matrix[a:b]), matrix[a:b].T.tocsr()) for a, b in pairwise(bounds)]
    for i, loop in enumerate(working.loops):
        if loop[0][0] in devices.pumps:
            flow += matrix[i].T.toarray() * devices.design_flow[np.searchsorted(devices.pumps, loop[0][0])]
    # Between sources in still water Σ|h/Q| is zero, so no correction may exceed 2 m/s in the loop's closing
    # pipe.
    closing = [loop[0][0] for loop in working.loops]
    most = np.where(system.kind[closing, None] == "pipe", 2 * system.friction.area[closing], np.inf)
    for iteration in range(1, _MAX_ITERATIONS + 1):
        progress(1 - 0.995**iteration)
        table, before = np.empty((len(closing), 3)), flow.copy()
        for rows, signed, unsigned, spread in parts:
            loss, gradient = _losses(system, devices, flow)
            misclosure, stiffness = signed @ loss - fall[rows], unsigned @ gradient
            correction = np.clip(-misclosure / stiffness, -most[rows], most[rows])
            step = spread @ correction
            overshoot = (-step[devices.powered] / np.maximum(flow[devices.powered], 1e-12)).max(initial=0)
            flow += step / max(1.0, 1.5 * overshoot)
            table[rows] = np.hstack([misclosure, stiffness / system.friction.exponent, correction])
        done = np.abs(table[:, 0]).max() < _CLOSURE_M and np.abs(table[:, 2]).max() < 1e-8
        if done or iteration * len(closing) <= max(_MAX_ROWS, len(closing)):
            working.rows.append((iteration, table))
        if done:
            break
    return iteration, flow - before
