"""Deriving each pipe's role from the layout alone, so that sizing never changes it. Chosen roles stay."""

from __future__ import annotations

import heapq

import numpy as np

from ..base.arrays import Bools, Floats, Objects
from ..standards.rules import Rules
from ..tables.features import DERIVED, Features
from .faces import find_faces
from .graph import Forest, Graph, Groups


def derive_roles(pipes: Features, graph: Graph, is_source: Bools, has_demand: Bools, rules: Rules) -> None:
    """Trunks lead from the sources; mains ring cells of the regulation's size and join them; the rest is
    secondary. Where the mains were chosen they stay, and a street added since gets no ring of its own.
    """
    chosen = pipes["chosen"] == 1
    role = np.where(chosen, pipes["role"], pipes.own("role"))
    if (role != "").all():
        return
    lengths = pipes["length_m"].round(2)
    _mark_supply_lines(role, graph, is_source, has_demand, pipes["kind"])
    _mark_source_lines(role, graph, is_source, has_demand)
    street = (role == "") | (role == "main") | (role == "secondary")
    main = role == "main" if chosen.any() else _cell_boundaries(pipes.geometry, graph, street, lengths, rules)
    _join_to_sources(main, graph, is_source, role != "service", lengths, rules["layout_branch_m"])
    pipes.derive("role", np.where(role != "", role, np.where(main, "main", "secondary").astype(object)))


def store_choice(pipes: Features, role: Objects) -> None:
    """The roles stay ours, so the user's edits can be told from them, but are no longer derived again."""
    pipes.derive("role", role)
    pipes.put("chosen", np.where(pipes.is_own("role"), np.nan, 1), origin=DERIVED)


def _mark_supply_lines(
    role: Objects, graph: Graph, is_source: Bools, has_demand: Bools, kind: Objects
) -> None:
    """Lines that only join sources fill a tank, if some of those sources also feed other pipes and some do
    not, or if a pump lifts the water between them. They may branch, but a mesh of them is a town.
    """
    part = graph.parts_between(is_source)
    ends, of_end = np.append(graph.start, graph.end), np.tile(part, 2)

    def count(where: Bools) -> Floats:
        return np.bincount(of_end, where)

    ports = np.unique(np.column_stack([ends, of_end])[is_source[ends]], axis=0)
    feeds_others = np.bincount(ports[:, 0], minlength=graph.size)[ports[:, 0]] > 1
    sources, passing = (np.bincount(ports[:, 1], weights, part.max() + 1) for weights in (None, feeds_others))
    # Neither pumps side by side nor twin mains from a source make a mesh.
    inner = (kind != "pump") & ~is_source[graph.start] & ~is_source[graph.end]
    meshed = inner & ~graph.bridges(inner)
    is_street = np.tile(meshed | np.isin(role, ("main", "secondary", "service")), 2)
    is_street |= ~is_source[ends] & (has_demand | (graph.degree() == 1))[ends]
    pumped = count(np.tile(kind == "pump", 2)) > 0
    fills = (sources > 1) & (passing > 0) & ((passing < sources) | pumped) & (count(is_street) == 0)
    role[fills[part] & (role == "")] = "transmission"


def _mark_source_lines(role: Objects, graph: Graph, is_source: Bools, has_demand: Bools) -> None:
    """Follow each line from a source for as long as it neither branches nor serves a demand."""
    degree = graph.degree()
    ends = np.concatenate([graph.start, graph.end])
    by_node = np.argsort(ends, kind="stable")
    first = np.cumsum(degree) - degree
    count = len(role)

    def links_at(node: int) -> list[int]:
        return [int(end) % count for end in by_node[first[node] : first[node] + degree[node]]]

    for source in np.flatnonzero(is_source).tolist():
        chains = []
        for link in links_at(source):
            chain, node = [link], int(graph.start[link] + graph.end[link]) - source
            while degree[node] == 2 and not is_source[node] and not has_demand[node]:
                chain.append(sum(links_at(node)) - chain[-1])
                node = int(graph.start[chain[-1]] + graph.end[chain[-1]]) - node
            chains.append((chain, node))
        outlets = []
        for chain, node in chains:
            if (role[chain] != "transmission").any():
                outlets.append((chain, node))
        # A source with several outlets stands within the streets, and has no trunk.
        if len(outlets) == 1:
            chain, node = outlets[0]
            branches = degree[node] > 1 and not is_source[node]
            trunk = chain if branches else chain[: min(1, len(chain) - 1 - is_source[node])]
            if (role[chain] == "").all() or (branches and (role[chain[0]] == "")):
                role[[link for link in trunk if role[link] == ""]] = "trunk"


def _cell_boundaries(shapes: Objects, graph: Graph, street: Bools, lengths: Floats, rules: Rules) -> Bools:
    """Merge neighbouring blocks, the most compact union first, while the cell stays within the limits."""
    faces = find_faces(graph, shapes, street)
    count = len(faces.area_m2)
    inner = (faces.area_m2 > 1e-6).tolist()
    rim, inside = [0.0] * count, [0.0] * count
    shared: list[dict[int, float]] = [{} for _ in range(count)]
    centimetres = (100 * lengths[street]).round().tolist()  # Whole numbers add up alike in any order.
    for left, right, length in zip(
        faces.left[street].tolist(), faces.right[street].tolist(), centimetres, strict=True
    ):
        if left == right:
            inside[left] += length
            continue
        for this, other in ((left, right), (right, left)):
            rim[this] += length
            if inner[this] and inner[other]:
                shared[this][other] = shared[this].get(other, 0.0) + length

    def union(a: int, b: int) -> tuple[float, int, int]:
        joint_rim = rim[a] + rim[b] - 2 * shared[a][b]
        return (joint_rim, a, b) if a < b else (joint_rim, b, a)

    longest_rim, most_inside = 100 * rules["layout_loop_m"], 100 * rules["layout_secondary_m"]
    unions = (union(a, b) for a in range(count) for b in shared[a] if a < b)
    queue = sorted(entry for entry in unions if entry[0] <= longest_rim)
    cells = Groups(count)
    while queue:
        entry = new_rim, a, b = heapq.heappop(queue)
        if b not in shared[a] or entry != union(a, b) or inside[a] + inside[b] + shared[a][b] > most_inside:
            continue
        rim[a], inside[a] = new_rim, inside[a] + inside[b] + shared[a].pop(b)
        cells.absorb(a, b)
        for other, length in shared[b].items():
            if other != a:
                del shared[other][b]
                shared[a][other] = shared[other][a] = shared[a].get(other, 0.0) + length
        shared[b] = {}
        for other in shared[a]:
            if (entry := union(a, other))[0] <= longest_rim:
                heapq.heappush(queue, entry)
    cell = np.append(cells.leaders(), -1)
    return np.asarray(cell[faces.left] != cell[faces.right])


def _join_to_sources(
    main: Bools, graph: Graph, is_source: Bools, usable: Bools, lengths: Floats, long_branch: float
) -> None:
    """Add the paths that join each ring of mains to a source, and the branches that feed much pipe."""
    on_ring = graph.touched(main)
    weight = np.where(main, 0.0, lengths) + 1e-3
    forest = graph.shortest_forest(is_source, weight, usable)
    children = np.flatnonzero(forest.link >= 0)
    main[forest.link[children[forest.totals(on_ring.astype(float))[children] > 0]]] = True

    feeds_much = long_branches(graph, forest, usable, lengths, long_branch)
    main[forest.link[children[forest.totals(feeds_much)[children] > 0]]] = True

    # A source that no ring chose still needs a main to the nearest one.
    from_rings = graph.shortest_forest(on_ring, lengths, usable)
    for source in np.flatnonzero(is_source & (from_rings.root >= 0)).tolist():
        main[from_rings.link[from_rings.path_to_root(source)[:-1]]] = True


def long_branches(graph: Graph, forest: Forest, usable: Bools, lengths: Floats, long_branch: float) -> Floats:
    """1 at each node whose link in the forest is the only feed of more than this length of pipe."""
    children = np.flatnonzero(forest.link >= 0)
    bridge = graph.bridges(usable)
    pipe_beyond = forest.totals(
        np.bincount(graph.end[usable], lengths[usable] / 2, graph.size)
        + np.bincount(graph.start[usable], lengths[usable] / 2, graph.size)
    )
    feeds_much = np.zeros(graph.size)
    link = forest.link[children]
    feeds_much[children] = bridge[link] & (pipe_beyond[children] - lengths[link] / 2 > long_branch)
    return feeds_much
