"""Tanks, pressure zones and transmission mains, by hand."""

import math

import numpy as np
import pytest

from sebeke.core.compliance.tank_duty import TankDuty
from sebeke.core.demand.water_demand import Fire
from sebeke.core.hydraulics.steady import solve_network
from sebeke.core.hydraulics.surge import regulation_wave_speed
from sebeke.core.supply.transmission.design import MainOptions, transmission_main
from sebeke.core.supply.zones.propose import pressure_zones
from support.places import line, point
from support.tables import SUPPLY, do, hazen_williams, national, table, water


def duty(pump_hours):
    """A steady 100 m³/h on the average day and 150 m³/h on the maximum day, with a fire of 10 L/s."""
    return TankDuty(2400, 1.5, np.ones(24), 3600 / pump_hours, 22, pump_hours, Fire(10, 2, 72), SUPPLY)


@pytest.mark.parametrize(("pump_hours", "balancing"), [(24, 2400 / 3), (20, 2400 / 3), (8, 16 * 150)])
def test_a_tank_holds_the_fire_the_emergency_and_the_larger_balancing_volume(pump_hours, balancing):
    assert duty(pump_hours).min_volume == pytest.approx(72 + 240 + balancing)


def test_a_fire_takes_its_volume_from_the_tank():
    course = duty(24).fire_at_the_peak(1000, 24)
    assert np.interp([0, 1, 2, 24], course.hours, course.stored) == pytest.approx([1000, 964, 928, 928])


def main(profile, **options):
    route = table([{"wkt": line(*((x, 0, z) for x, z in profile))}])
    return do(transmission_main, route, None, national(), SUPPLY, ..., MainOptions(**options))


def test_a_gravity_main_is_the_smallest_that_carries_the_flow():
    given = {"flow": 20, "start_level": 300, "end_level": 275}
    done = main([(0, 295), (3000, 260)], **given)
    assert hazen_williams(20, 3000, 141) > 25 > hazen_williams(20, 3000, 158.6)
    assert (done["pumped"], done["chosen_diameter"]) == (False, 180)
    assert hazen_williams(done["capacity"], 3000, 158.6) == pytest.approx(25, rel=2e-3)
    assert "Q_LOW" in main([(0, 295), (3000, 260)], **given, diameter=160).codes()


def test_a_pump_lifts_the_days_water_in_its_hours():
    done = main([(0, 99), (1500, 125)], flow=15, start_level=100, end_level=130, diameter=200, pump_hours=12)
    head = 30 + hazen_williams(30, 1500, 176.2)
    assert [done["design_flow"], done["pump_head"], done["power"]] == pytest.approx(
        [30, head, 9.81 * 0.03 * head / 0.75], rel=2e-3
    )


@pytest.mark.parametrize(("material", "k"), [("Steel", 0.5), ("PVC", 33.3), ("PE100", 377)])
def test_the_regulations_wave_speed(material, k):
    assert regulation_wave_speed(material, 15, SUPPLY) == pytest.approx(9900 / math.sqrt(48 + 15 * k))


@pytest.mark.parametrize(("foot", "valves"), [(160, 0), (125, 1), (80, 2)])
def test_a_slope_gets_the_valves_that_keep_its_static_pressure_within_the_limits(foot, valves):
    ends = [(200 * i, 0, level) for i, level in enumerate(np.linspace(200, foot, 5))]
    layers = {
        "PIPES": [
            {"id": f"S{i}", "role": "main", "dn_mm": 160.0, "wkt": line(*ends[i : i + 2])} for i in range(4)
        ],
        "NODES": [{"id": "T", "kind": "tank", "level_m": 230.0, "wkt": point(0, 0)}],
    }
    zoned = do(pressure_zones, water(layers), national(3000), SUPPLY, ..., 1, None, True)
    assert (zoned["valve_count"], zoned["zone_count"]) == (valves, valves + 1)
    nodes = do(solve_network, water(zoned.layers), national(3000), ..., "newton").nodes
    assert all(20 <= row["static_m"] <= 80 for name, row in nodes.items() if name != "T")
