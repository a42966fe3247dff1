import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from sebeke.core.costing.trench import PAVINGS, bottom_width, dig
from sebeke.core.standards.rules import load_rules

RULES = load_rules()


@pytest.mark.parametrize(
    ("outer", "added"),
    [(0.4, (40, 40, 50)), (0.401, (40, 70, 80)), (0.7, (40, 70, 80)), (0.701, (90, 120, 130))],
)
def test_trench_width_by_the_regulations_table(outer, added):
    widths = [
        bottom_width(np.array([outer]), np.array([2.0]), np.array([shored]), angle, RULES)[0]
        for angle, shored in ((60, False), (61, False), (90, True))
    ]
    assert widths == pytest.approx(outer + np.array(added) / 100)


@pytest.mark.parametrize(
    ("depth", "width", "shored"), [(1.5, 0.6, 0), (1.51, 0.6, 1), (1.75, 0.6, 1), (1.76, 0.7, 1)]
)
def test_least_width_and_shoring(depth, width, shored):
    trench = dig(np.array([0.09]), np.array([depth - 0.15]), PAVINGS["asphalt"], 90, RULES)
    assert (trench.width_m[0], trench.shoring_m2[0]) == pytest.approx((width, 2 * depth * shored))


@pytest.mark.parametrize(
    ("paving", "lift"),
    [("asphalt", 15), ("setts", 15), ("asphalt_concrete", 10), ("screed", 10), ("slabs", 20)],
)
def test_paving_is_lifted_beyond_each_edge(paving, lift):
    assert dig(np.array([0.11]), np.array([1.11]), PAVINGS[paving], 90, RULES).paving_m2 == pytest.approx(
        0.6 + lift / 50
    )


@given(st.floats(0.02, 2), st.floats(0, 6), st.floats(30, 90))
def test_what_goes_back_fills_an_unpaved_trench(outer, cover, angle):
    trench = dig(np.array([outer]), np.array([outer + cover]), PAVINGS["none"], angle, RULES)
    top = trench.width_m + 2 * trench.depth_m / math.tan(math.radians(angle))
    assert trench.excavation_m3 == pytest.approx((trench.width_m + top) / 2 * trench.depth_m)
    assert trench.bedding_m3 + trench.backfill_m3 + math.pi * outer**2 / 4 == pytest.approx(
        trench.excavation_m3
    )
    assert min(trench.bedding_m3, trench.backfill_m3) >= 0
