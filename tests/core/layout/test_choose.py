"""The choice of the mains."""

import networkx as nx
import numpy as np
import pytest

from sebeke.core.compliance.layout import check_layout
from sebeke.core.demand.allocation import Consumers, allocate
from sebeke.core.layout import choose
from sebeke.core.layout.flows import EvenNetwork
from sebeke.core.network.assemble import assemble
from sebeke.core.network.loops import Loops, Streets
from sebeke.core.tables.outcome import Log
from support.networks import changed, grid, single_pipe
from support.places import line, point
from support.tables import classic, custom, national, water

RULES = national(9000)


def chosen(layers, rules=RULES, effort="quick", seed=0):
    log = Log()
    network = assemble(water(layers), rules, log)
    if rules.population:
        allocate(network, rules, Consumers(), log)
    choose.choose_mains(network, rules, log, effort, seed)
    return network


def mains(network):
    return set(network.pipes["id"][network.pipes["role"] == "main"])


def advice(network, rules=RULES):
    log = Log()
    check_layout(network, rules, log)
    return {finding.code for finding in log.findings}


def carrying(network):
    graph = network.graph.to_networkx(network.pipes.among("role", ("main", "trunk")))
    return graph.subgraph([node for node, degree in graph.degree if degree])


def random_streets(seed, overpasses=0):
    """An uneven grid with gaps and dead ends, fed by one to three tanks."""
    rng = np.random.default_rng(seed)
    shape, block = rng.integers(3, 11, 2), rng.uniform(60, 170)
    at = {cell: (np.array(cell) + rng.uniform(-0.3, 0.3, 2)) * block for cell in np.ndindex(*shape)}
    lattice = nx.grid_2d_graph(*shape)
    nx.set_edge_attributes(lattice, {edge: rng.random() for edge in lattice.edges}, "weight")
    tree, share = nx.minimum_spanning_tree(lattice), rng.uniform(0.5, 1)
    pairs = [edge for edge in lattice.edges if tree.has_edge(*edge) or rng.random() < share]
    for _ in range(overpasses):
        i, j = rng.integers(shape - (2, 1))
        pairs.append(((i, j), (i + 2, j + 1)))
    pipes = [{"wkt": line(at[a], at[b]), "width_m": rng.choice([8.0, 10, 15])} for a, b in pairs]
    nodes = []
    for j in rng.choice(shape[1], rng.integers(1, 4), replace=False):
        site = at[0, j] - (300, 0)
        nodes.append({"wkt": point(*site), "kind": "tank", "level_m": 150.0})
        pipes.append({"wkt": line(site, at[0, j])})
    return {"PIPES": pipes, "NODES": nodes}


@pytest.mark.parametrize("seed", range(18))
def test_chosen_mains_keep_the_limits_and_join_every_source(seed):
    rules = classic(9000, per_capita_lpd=150) if seed % 4 == 3 else RULES
    network = chosen(random_streets(seed, overpasses=4 * (seed % 3 == 2)), rules, seed=seed)
    graph = carrying(network)
    assert advice(network, rules) <= {"BRANCH"}
    assert graph.number_of_edges() > graph.number_of_nodes() - nx.number_connected_components(graph)
    sources = set(np.flatnonzero(network.is_source))
    assert sources <= set(graph)
    assert all(part & sources and len(part) > 2 for part in nx.connected_components(graph))


@pytest.mark.parametrize("seed", [0, 1, 3, 4, 9, 12])
def test_the_search_keeps_count_of_what_the_check_measures(seed, monkeypatch):
    found, arrange = [], choose.arrange
    monkeypatch.setattr(choose, "arrange", lambda *given: found.append(arrange(*given)) or found[-1])
    network = chosen(random_streets(seed))
    (state,) = found
    rings = np.zeros(len(network.pipes), dtype=bool)
    rings[state.district.links] = state.is_main()
    sizes = Loops(Streets(network, RULES), rings).sizes
    loops = set(state.loop_of) - {0}
    for key, ours in {
        "loop_main_m": [state.rim[loop] for loop in loops],
        "loop_secondary_m": [state.inside[loop] + state.fed[loop] for loop in loops],
        "loop_area_ha": [state.area[loop] / 1e4 for loop in loops],
    }.items():
        assert sorted(ours) == pytest.approx(sorted(sizes[key][sizes["loop_main_m"] > 0]), abs=0.1)


def test_a_grid_gets_few_mains_all_in_loops_and_the_same_for_the_same_seed():
    network = chosen(grid(10), effort="normal")
    ringed = assemble(water(grid(10)), RULES, Log())
    assert len(mains(network)) < 0.75 * len(mains(ringed))
    assert len(list(nx.bridges(nx.Graph(carrying(network))))) == 1  # The trunk.
    assert mains(chosen(grid(7), seed=5)) == mains(chosen(grid(7), seed=5))


@pytest.mark.parametrize(("name", "usual", "value"), [("width_m", 10.0, 25.0), ("density_k", 1.0, 20.0)])
def test_the_mains_follow_wide_and_populous_streets(name, usual, value):
    def with_an_avenue(along):
        layers = grid(5, 110, demand=None)
        for row in layers["PIPES"]:
            row[name] = value if row["id"] in along else usual
        return mains(chosen(layers, effort="normal"))

    east, north = {f"H{i}2" for i in range(4)}, {f"V2{j}" for j in range(4)}
    for avenue, other in ((east, north), (north, east)):
        found = with_an_avenue(avenue)
        assert len(found & avenue) > len(found & other)


def test_typed_roles_stay_and_a_typed_main_is_taken_into_a_loop():
    layers = changed(grid(7), "PIPES", "H56", role="main")
    barred = sorted(mains(chosen(layers)) - {"H56", "V65", "H00", "V00"})[::4]
    for name in barred:
        changed(layers, "PIPES", name, role="secondary")
    network = chosen(layers)
    row = network.pipe_index["H56"]
    assert "H56" in mains(network)
    assert not mains(network) & set(barred)
    assert not network.graph.bridges(network.pipes["role"] == "main")[row]
    assert nx.is_connected(carrying(network))
    assert not advice(network)


def test_nothing_is_added_to_typed_mains_that_keep_the_limits():
    layers, ring = grid(4), {"H00", "H01", "V00", "V10"}
    for name in ring:
        changed(layers, "PIPES", name, role="main")
    assert mains(chosen(layers)) == ring


@pytest.mark.parametrize("values", [{"status": "closed"}, {"fixed": 1}])
def test_a_closed_pipe_or_a_small_one_that_is_kept_is_no_main(values):
    layers = grid(6)
    barred = sorted(mains(chosen(layers)) - {"H00", "V00"})[::3]
    for name in barred:
        changed(layers, "PIPES", name, **values)
    network = chosen(layers)
    assert not mains(network) & set(barred)
    assert nx.is_connected(carrying(network))


def test_blocks_above_the_limits_are_still_ringed():
    network = chosen(grid(4, 600))
    assert advice(network) == {"LOOP_BIG"}
    assert Loops(Streets(network, RULES), network.pipes["role"] == "main").sizes["loop_main_m"].max() == 2400


def test_the_smallest_towns():
    assert mains(chosen(grid(2))) == {"H00", "H01", "V00", "V10"}
    assert mains(chosen(single_pipe({"role": None}))) == set()
    assert len(mains(chosen(grid(4), custom()))) >= 4


def test_a_tree_has_mains_on_its_long_branches():
    comb = grid(6)
    comb["PIPES"] = [row for row in comb["PIPES"] if row["id"][0] != "H" or row["id"][2] == "0"]
    assert mains(chosen(comb)) == {"H00", "H10", "H20", "H30"}


def test_the_shares_of_a_fire_round_one_block():
    network = assemble(water(grid(2)), RULES, Log())
    one, two = (np.max(EvenNetwork(network).fire_shares(fires, 100), axis=0) for fires in (1, 2))
    rows = [network.pipe_index[name] for name in ("T", "H00", "V10")]
    assert one[rows] == pytest.approx([1, 3 / 4, 1 / 2])
    assert two[rows] == pytest.approx([2, 3 / 4 + 1 / 2, 1 / 2 + 1 / 4])
