import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from sebeke.core.sewer.hydraulics import Conduits


def pipe(formula="kutter", roughness=0.35, bore=0.3):
    return Conduits(formula, np.array([roughness]), np.array([bore]))


def test_the_full_300_mm_concrete_pipe_of_the_criteria():
    flow, velocity = pipe().full(np.array([1 / 300]))
    assert velocity[0] == pytest.approx(0.694, abs=5e-4)
    assert 1000 * flow[0] == pytest.approx(49.1, abs=0.05)


# The area and the hydraulic radius over D² and D, from the table of circular sections.
@pytest.mark.parametrize(
    ("fill", "area", "radius"),
    [(0.1, 0.0409, 0.0635), (0.25, 0.1535, 0.1466), (0.5, 0.3927, 0.25), (0.6, 0.492, 0.2776)],
)
@pytest.mark.parametrize("b", [0.35, 0.2])
def test_part_full_flow_by_hand(fill, area, radius, b):
    r, slope = radius * 0.4, 1 / 200
    velocity = 100 * r * math.sqrt(slope) / (b + math.sqrt(r))
    found = pipe(roughness=b, bore=0.4).part_full(np.array([velocity * area * 0.16]), np.array([slope]))
    assert np.ravel(found) == pytest.approx([fill, velocity], rel=1e-3)


def test_manning_at_its_full_flow_runs_82_per_cent_deep_and_beyond_it_full():
    conduits, slope = pipe("manning", 0.013), np.array([0.004])
    flow = conduits.full(slope)[0]
    assert flow[0] == pytest.approx(0.3117 / 0.013 * 0.3 ** (8 / 3) * 0.004**0.5, rel=1e-3)
    assert conduits.part_full(flow, slope)[0][0] == pytest.approx(0.82, abs=0.002)
    assert conduits.part_full(1.03 * flow, slope)[0][0] == 1


@given(
    st.sampled_from([("kutter", 0.2), ("manning", 0.014)]),
    st.floats(0.15, 3),
    st.floats(0.02, 0.8),
    st.floats(1e-4, 0.1),
)
def test_the_slopes_for_a_fill_and_for_a_velocity_invert_the_flow(friction, bore, fill, slope):
    conduits = pipe(*friction, bore)
    flow = conduits.conveyance(fill) * math.sqrt(slope)
    found, velocity = conduits.part_full(flow, np.array([slope]))
    assert found[0] == pytest.approx(fill, rel=1e-6)
    assert conduits.slope_for_fill(flow, fill)[0] == pytest.approx(slope, rel=1e-6)
    assert conduits.slope_for_velocity(flow, velocity)[0] == pytest.approx(slope, rel=1e-5)
