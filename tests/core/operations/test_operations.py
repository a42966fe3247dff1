"""Commissioning, calibration, the water balance and renewal, on one or two pipes."""

import pytest

from sebeke.core.operations.calibration.calibrate import CalibrationOptions, calibrate
from sebeke.core.operations.commissioning.disinfection import DisinfectionOptions, disinfection
from sebeke.core.operations.commissioning.pressure_test import GaugeReadings, PressureOptions, pressure_test
from sebeke.core.operations.measurements.scada import Export
from sebeke.core.operations.renewal.ranking import RenewalOptions, renewal
from sebeke.core.operations.water_balance.balance import BalanceOptions, water_balance
from support.networks import single_pipe
from support.places import line, point
from support.tables import (
    OPERATING,
    bore_m2,
    custom,
    do,
    hazen_williams,
    national,
    pick,
    refused,
    table,
    water,
)

LITRES = bore_m2(141) * 1000 * 1000
LEVEL = single_pipe(source={"elev_m": 100.0})


def under_test(readings=None, **options):
    readings = GaugeReadings(**readings or {})
    return do(
        pressure_test, water(LEVEL), national(), ..., OPERATING, PressureOptions(**options), readings, None
    )


@pytest.mark.parametrize(
    ("design", "calculated", "test"), [(600, False, 900), (1100, False, 1600), (600, True, 700)]
)
def test_the_test_pressure(design, calculated, test):
    assert under_test(design_pressure=design, surge_calculated=calculated)["test_kpa"] == pytest.approx(test)


@pytest.mark.parametrize(("share", "codes"), [(0.99, set()), (1.01, {"TEST_LOSS"})])
def test_the_allowed_loss_of_water(share, codes):
    allowed = 1.2 * LITRES * 20 * (1 / 2.1e6 + 141 / (9.5 * 1e6))
    done = under_test({"start_pressure": 900, "measured_loss": share * allowed}, design_pressure=600)
    assert (done["loss_l"], done.codes(), done["passed"]) == (
        pytest.approx(allowed, rel=1e-4),
        codes,
        not codes,
    )


def test_the_dose_is_the_concentration_times_the_volume_over_the_strength():
    options = DisinfectionOptions(product="calcium_hypochlorite", concentration=40, strength=65)
    done = do(disinfection, water(LEVEL), national(), ..., OPERATING, options)
    assert done["product_kg"] == pytest.approx(40e-6 * LITRES / 0.65, rel=1e-3)
    too_strong = DisinfectionOptions(concentration=51)
    assert refused(disinfection, water(LEVEL), national(), ..., OPERATING, too_strong) == ["DOSE_HIGH"]


@pytest.mark.parametrize("true_c", [105, 135])
def test_a_gauge_gives_the_roughness_back(true_c):
    layers = single_pipe({"hw_c": 120.0}, {"demand_ls": 25.0})
    readings = table([{"id": "J", "pressure_m": 50 - hazen_williams(25, 1000, 141, true_c)}])
    done = do(calibrate, water(layers), custom(), ..., OPERATING, Export(readings), CalibrationOptions("all"))
    assert done.pipes["P"]["hw_c"] == pytest.approx(true_c, abs=0.5)


def two_pipes(first=None, second=None, middle=None):
    layers = single_pipe({"wkt": line((0, 0), (400, 0))} | (first or {}))
    layers["PIPES"].append({"id": "Q", "dn_mm": 160.0, "wkt": line((400, 0), (1000, 0))} | (second or {}))
    layers["NODES"].append({"id": "M", "elev_m": 100.0, "wkt": point(400, 0)} | (middle or {}))
    return water(layers)


def test_the_water_balance_of_one_district():
    flows = table([{"id": "M", "hour": hour, "flow_ls": 5.0} for hour in range(25)])
    billed = table([{"id": "J", "billed_m3": 3000.0, "conns": 200}])
    inputs, options = (
        two_pipes({"role": "trunk"}, middle={"kind": "meter"}),
        BalanceOptions(billed, 10, None, 40),
    )
    done = do(water_balance, inputs, national(), ..., OPERATING, Export(flows), options)
    (district,) = (row for row in done.rows("districts") if row["inlets"] == "M")
    unavoidable = (18 * 0.6 + 0.8 * 200) * 40 * 10 / 1000
    assert pick(district, "input_m3", "nrw_m3", "uarl_m3") == pytest.approx(
        [4320, 1320, unavoidable], rel=1e-3
    )
    assert district["real_m3"] + district["appar_m3"] == pytest.approx(1320)
    assert district["ili"] == pytest.approx(district["real_m3"] / unavoidable, rel=1e-3)


def test_the_old_pipe_that_breaks_is_renewed_first_and_within_the_budget():
    inputs = two_pipes({"year": 1970}, {"year": 2015})
    breaks = table([{"wkt": point(x, 2), "date": "2022-05-01"} for x in (100, 300)])
    options = RenewalOptions(breaks, budget=70_000, year=2025, record_years=5, cost_per_m=100)
    done = do(renewal, inputs, national(), ..., OPERATING, options)
    fields = ("age_y", "break_rate", "rank", "renew")
    assert pick(done.pipes["P"], *fields) == pytest.approx([55, 2 / 0.4 / 5, 1, 1])
    assert pick(done.pipes["Q"], *fields) == pytest.approx([10, 0, 2, 0])
    assert done["cost"] == 40_000
