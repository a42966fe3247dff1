import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import sparse
from scipy.sparse.linalg import spsolve

from sebeke.core.hydraulics.elimination import Elimination
from sebeke.core.network.graph import Graph
from support.networks import SEEDS


@given(SEEDS, st.sampled_from([3, 40, 400, 2500]), st.integers(1, 3))
def test_elimination_agrees_with_a_direct_solve(seed, size, cases):
    rng = np.random.default_rng(seed)
    start = np.concatenate(
        [
            np.maximum(np.arange(1, size) - rng.integers(1, 30, size - 1), 0),
            rng.integers(size, size=size // 5),
        ]
    )
    end = np.concatenate([np.arange(1, size), rng.integers(size, size=size // 5)])
    start, end = start[start != end], end[start != end]
    free = np.append(False, rng.random(size - 1) > 0.01)
    weights, inflow = 10 ** rng.uniform(-3, 2, (len(start), cases)), rng.normal(size=(size, cases))
    heads = Elimination(Graph(size, start, end), free).factorise(weights).solve(inflow)
    links = sparse.csr_matrix((weights[:, -1], (start, end)), shape=(size, size))
    matrix = sparse.csgraph.laplacian(links + links.T).tocsr()[free][:, free]
    assert heads[free, -1] == pytest.approx(spsolve(matrix, inflow[free, -1]), rel=1e-5, abs=1e-5)
