import pytest
from scipy.integrate import solve_ivp

from sebeke.core.base.messages import phrase
from sebeke.core.standards.supply import load_figures
from sebeke.core.supply.transmission.pumps import impeller, present_worth
from sebeke.core.supply.transmission.surge import air_vessel_m3
from support.networks import AREA


def test_the_air_vessel_against_the_equation_of_motion():
    largest = air_vessel_m3(2000, AREA * 1.2, 1.2, 50, 20)
    air = largest * (20 / 50) ** (1 / 1.2)

    def motion(_time, state):
        return AREA * state[1], 9.81 / 2000 * (50 * (air / state[0]) ** 1.2 - 50)

    volumes = solve_ivp(motion, (0, 30), (air, 1.2), max_step=0.05).y[0]
    assert volumes.max() == pytest.approx(largest, rel=1e-4)


def test_tables_of_the_handbooks():
    assert present_worth(10, 20) == pytest.approx(8.5136, abs=1e-4)
    kinds = [str(phrase(impeller(speed, load_figures()))) for speed in (80, 81, 150, 151)]
    assert kinds == ["radial", "mixed-flow", "mixed-flow", "axial"]
