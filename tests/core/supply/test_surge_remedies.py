"""A main's surge: what is said of it, and that every remedy works when it is entered."""

from collections import Counter

import numpy as np
import pytest

from sebeke.core.supply.transmission.design import MainOptions, transmission_main
from support.places import line
from support.tables import SUPPLY, do, national, table

SURGE_FAULTS = {"SURGE_LOW", "PN_LOW", "VESSEL_EMPTY"}
OUTPUTS = {"safe_closure": "closure_time", "air_vessel": "vessel_volume"}
VALLEY = [(0, 190), (1000, 120), (4000, 110), (5000, 150)], {"start_level": 200, "end_level": 160, "flow": 56}
RISING = [(0, 99), (2000, 135)], {"start_level": 100, "end_level": 140, "flow": 25, "npsh_required": 3}


def design(profile, options, **entered):
    route = table([{"wkt": line(*((x, 0, z) for x, z in profile))}])
    return do(transmission_main, route, None, national(), SUPPLY, ..., MainOptions(**options | entered))


def report(done):
    return done.outcome.files["report"](".html", str)


def entries(message):
    """All that a remedy prints, as options. A number that is no option makes the job refuse it."""
    values = {name: value for name, value in message.values.items() if name != "pipe"}
    return (entries(values.pop("remedy")) if "remedy" in values else {}) | values


def remedies(done):
    return [message for message in done.log.notes if message.code == "REMEDY"]


def random_main(seed):
    rng = np.random.default_rng(seed)
    pumped, count = seed % 2, rng.integers(3, 7)
    chainage = np.append(0, np.cumsum(rng.uniform(100, 1200, count)))
    height = rng.uniform(15, 220)
    levels = 600 + height * chainage / chainage[-1] * (1 if pumped else -1)
    levels[1:-1] -= rng.uniform(0, rng.choice([10, 120]), count - 1)
    options = {
        "start_level": levels[0] + rng.uniform(1, 6),
        "end_level": levels[-1] + rng.choice([2, 5, 25 if pumped else 8]),
        "flow": 10 ** rng.uniform(0.5, 2.3),
        "material": rng.choice(["PE100", "PVC", "Ductile"]).item(),
        "closure_time": rng.choice([0, 0, 5]).item(),
    }
    if pumped and rng.random() < 0.3:
        options["pump_curve"] = f"{options['flow']} {1.3 * height + 40}"
    if pumped and rng.random() < 0.2:
        options["vessel_volume"] = 0.05
    return list(zip(chainage, levels, strict=True)), options


def enter_each_remedy(profile, options):
    first, entered = design(profile, options), Counter()
    printed = [entries(message) for message in remedies(first)]
    for output, name in OUTPUTS.items():
        assert first[output] is None or {name: first[output]} in printed
    for message, values in zip(remedies(first), printed, strict=True):
        if not values:
            assert not any(character.isdigit() for character in str(message))
            continue
        assert all(f" {value:g} " in str(message) for value in values.values() if not isinstance(value, str))
        again = design(profile, options, **values)
        assert again.codes() <= first.codes() - SURGE_FAULTS, (options, values)
        assert "VAPOUR" not in again.codes("unchecked")
        assert min(row["p_low_m"] for row in again.rows("profile")) > -0.005
        assert all(pipe["p_high_m"] < pipe["pn_bar"] * 10.1972 + 0.01 for pipe in again.rows("pipes"))
        entered.update(values.keys())
    return entered


def test_every_remedy_works_when_it_is_entered():
    entered = sum((enter_each_remedy(*random_main(seed)) for seed in range(16)), Counter())
    assert set(entered) == {"closure_time", "vessel_volume", "diameter", "material"}


def test_a_larger_diameter_is_offered_where_it_is_enough():
    profile, options = [(0, 99), (1000, 100)], RISING[1] | {"end_level": 115}
    offered = [entries(message) for message in remedies(design(profile, options))]
    assert set(offered[0]) == {"diameter"}
    assert design(profile, options, **offered[0])["feasible"]


def test_the_safe_closure_brings_back_the_flow_that_thick_walls_cost():
    sudden = design(*VALLEY, diameter=250)
    assert "Q_LOW" in sudden.codes()
    assert design(*VALLEY, diameter=250, closure_time=sudden["safe_closure"])["feasible"]


def test_a_valve_throttles_late_so_its_surge_exceeds_that_of_an_even_stop():
    done = design(*VALLEY, diameter=250, end_level=175, closure_time=120)
    michaud = 2 * 5000 * done["velocity"] / (9.81 * 120)
    assert done.rows("profile")[-1]["p_high_m"] > 200 - 150 + 1.2 * michaud
    assert "to zero in 120 s" in report(done) and "The stop is sudden" not in report(done)


def test_vapour_pressure_is_said_to_void_the_results():
    sudden, mild = design(*RISING), design(*RISING, vessel_volume=0.3)
    assert sudden["lowest_pressure"] < -10 < mild["lowest_pressure"] < 0
    assert "VAPOUR" in sudden.codes("unchecked") and "results are not valid" in report(sudden)
    assert "VAPOUR" not in mild.codes("unchecked") and "SURGE_LOW" in mild.codes()


def test_a_vessel_with_too_little_water_fails():
    assert design(*RISING, vessel_volume=1)["feasible"]
    assert design(*RISING, vessel_volume=1, vessel_air=80).codes() == {"VESSEL_EMPTY"}


def test_a_slow_run_down_is_no_protection_in_a_power_cut():
    assert "POWER_CUT" in design(*RISING, closure_time=60).codes("advice")


def test_a_main_that_drains_over_a_high_point_gets_no_number():
    done = design([(0, 99), (1000, 150), (2000, 135)], RISING[1])
    assert not any(map(entries, remedies(done))) and "drains whenever the pumps stop" in report(done)


@pytest.mark.parametrize("end_level", [100.001, 100, 90])
def test_a_pump_with_no_lift_comes_to_rest(end_level):
    done = design([(0, 80), (2000, 70)], RISING[1], end_level=end_level, mode="pumped", closure_time=40)
    assert 10 < done["lowest_pressure"] < 21
