import itertools

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from sebeke.core.operations.renewal.ranking import choose


@settings(max_examples=20)
@given(
    st.lists(st.tuples(st.integers(1, 99), st.integers(1, 99)), min_size=1, max_size=8), st.integers(0, 300)
)
def test_the_best_value_programme_is_the_best_of_all(items, budget):
    benefit, cost = np.array(items, dtype=float).T
    every = np.array(list(itertools.product([0, 1], repeat=len(items))))
    chosen = choose(np.arange(len(items)), benefit, cost, budget, "value")
    assert cost[chosen].sum() <= budget
    assert benefit[chosen].sum() == (every @ benefit)[every @ cost <= budget].max()
