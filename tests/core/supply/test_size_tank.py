"""A tank's volume and levels from the population and the ground."""

import pytest

from sebeke.core.supply.tanks.size_tank import TankOptions, size_tank
from support.networks import single_pipe
from support.tables import SUPPLY, do, national, pick, water


def tank(inputs=None, **options):
    return do(size_tank, inputs, national(9000), SUPPLY, ..., TankOptions(depth=4, **options))


def test_the_volumes_of_a_gravity_tank_and_its_highest_level():
    done = tank(lowest_ground=100, highest_ground=120)
    assert pick(done, "fire_volume", "emergency_volume", "balancing_volume") == pytest.approx([144, 90, 300])
    assert done["tank_volume"] >= 534 and done["area"] == pytest.approx(done["tank_volume"] / 4)
    assert 120 + 20 <= done["min_level"] == pytest.approx(done["max_level"] - 4)
    assert done["max_level"] <= 100 + 80


def test_a_volume_under_the_sum_of_its_parts_fails():
    assert "TANK_SMALL" in tank(volume=533).codes()
    assert tank(volume=600).codes() == set()


@pytest.mark.parametrize(("floor", "codes"), [(175.9, set()), (176.1, {"P_HIGH", "TANK_LEVEL"})])
def test_the_static_pressure_is_that_of_the_full_tank(floor, codes):
    assert tank(water(single_pipe({"dn_mm": 250.0})), floor=floor).codes() == codes


@pytest.mark.parametrize(
    ("given", "levels"),
    [
        ({"level_m": 160.0}, [160, 164]),
        ({"level_m": 179.0}, [176, 180]),
        ({"level_m": 179.0, "min_lvl_m": 177.5, "max_lvl_m": 180.0}, [177.5, 180]),
    ],
)
def test_sizing_a_tank_does_not_raise_it_over_what_the_network_was_designed_for(given, levels):
    layers = single_pipe({"dn_mm": 250.0})
    layers["NODES"][0] |= given | {"kind": "tank"}
    done = do(size_tank, water(layers), national(9000), SUPPLY, ..., TankOptions())
    assert pick(done, "min_level", "max_level") == pytest.approx(levels) and done.codes() == set()
    assert done["area"] * (levels[1] - levels[0]) == pytest.approx(done["tank_volume"])
