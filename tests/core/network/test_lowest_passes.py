import numpy as np
import pytest

from sebeke.core.network.graph import Graph


@pytest.mark.parametrize("seed", range(30))
def test_a_pass_is_the_water_level_at_which_a_flood_from_the_roots_arrives(seed):
    random = np.random.default_rng(seed)
    graph = Graph(20, *random.integers(20, size=(2, 30)))
    levels = random.integers(-4, 5, 20).astype(float)
    roots, usable = random.random(20) < 0.15, random.random(30) < 0.9
    expected = np.full(20, np.inf)
    for water in np.unique(levels)[::-1]:
        wet = levels <= water
        expected[graph.reached(roots & wet, usable & wet[graph.start] & wet[graph.end])] = water
    assert graph.lowest_passes(roots, levels, usable).tolist() == expected.tolist()


def test_an_unknown_level_is_no_obstacle():
    graph, levels = Graph(3, np.array([0, 1]), np.array([1, 2])), np.array([5, np.nan, 1])
    assert graph.lowest_passes(np.array([True, False, False]), levels).tolist() == [5, 5, 5]
