"""Design flows, and the fire reserves of §1.3.2.2.6."""

import pytest

from sebeke.core.demand.water_demand import DemandOptions, water_demand
from support.tables import SUPPLY, do, national, pick


@pytest.mark.parametrize(
    ("people", "use", "hour_factor", "fire_ls", "fire_m3"),
    [
        (5_000, 100, 1.75, 10, 72),
        (20_000, 100, 1.61, 30, 216),
        (80_000, 120, 1.47, 40, 432),
        (200_000, 140, 1.40, 50, 900),
    ],
)
def test_flows_and_reserves(people, use, hour_factor, fire_ls, fire_m3):
    done, average = do(water_demand, national(people), SUPPLY, ..., DemandOptions()), people * use / 86_400
    assert pick(done, "average_day", "max_day", "max_hour") == pytest.approx(
        [average, 1.5 * average, 1.5 * hour_factor * average], rel=1e-3
    )
    assert pick(done, "fire_flow", "fire_volume", "emergency_volume") == pytest.approx(
        [fire_ls, fire_m3, people * use / 10_000]
    )


def test_industry_is_added_and_losses_are_a_share_of_the_water_supplied():
    done = do(water_demand, national(8640), SUPPLY, ..., DemandOptions(industry_ha=5, losses=20))
    assert done["average_day"] == pytest.approx((10 + 5 * 0.4) / 0.8)
