import pytest

from sebeke.core.base.messages import phrase
from sebeke.core.standards.supply import load_figures
from sebeke.core.supply.transmission.pumps import impeller, present_worth


def test_tables_of_the_handbooks():
    assert present_worth(10, 20) == pytest.approx(8.5136, abs=1e-4)
    kinds = [str(phrase(impeller(speed, load_figures()))) for speed in (80, 81, 150, 151)]
    assert kinds == ["radial", "mixed-flow", "mixed-flow", "axial"]
