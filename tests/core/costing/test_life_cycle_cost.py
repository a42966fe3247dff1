import pytest

from sebeke.core.costing.life_cycle_cost import Economy, lifetime_cost


def test_lifetime_cost():
    assert lifetime_cost(1000, 2, Economy(20, 10, 0, 3)).total == pytest.approx(
        1000 + 2190 * 8.5136, rel=1e-5
    )
    assert lifetime_cost(1000, 0, Economy(20, 0, 1, 3)).total == 1200
    assert lifetime_cost(1000, None, Economy.usual()).total is None
