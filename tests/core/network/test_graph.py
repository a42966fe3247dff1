import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from sebeke.core.network.graph import Graph


@given(st.integers(0, 10**6))
def test_bridges_are_those_of_networkx(seed):
    import networkx as nx

    start, end = np.random.default_rng(seed).integers(20, size=(2, 24))
    graph = Graph(20, start[start != end], end[start != end])
    parts = nx.number_connected_components(graph.to_networkx())
    expected = [
        nx.number_connected_components(graph.to_networkx(np.arange(len(graph.start)) != i)) > parts
        for i in range(len(graph.start))
    ]
    assert graph.bridges().tolist() == expected
