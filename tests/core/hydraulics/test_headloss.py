import numpy as np
import pytest

from sebeke.core.hydraulics.headloss import Friction, friction_factor


def test_friction_is_laminar_at_low_flow_and_its_gradient_is_its_derivative():
    assert friction_factor(np.array([500.0]), np.array([1e-3]), True)[0] == pytest.approx(64 / 500)
    flow = np.geomspace(1e-5, 0.5, 200)
    for formula, roughness in (
        ("swamee_jain", 0.3),
        ("colebrook", 0.3),
        ("hazen_williams", 130),
        ("kutter", 0.2),
    ):
        law = Friction.of(formula, *(np.full(200, value) for value in (100.0, 0.15, roughness, 2.0)))
        assert law(flow)[1] == pytest.approx(
            (law(flow * (1 + 1e-7))[0] - law(flow)[0]) / (flow * 1e-7), rel=2e-3
        )
