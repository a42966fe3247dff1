"""Transmission mains, pumps and surge, worked by hand."""

import math
from pathlib import Path

import geopandas as gpd
import numpy as np
import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st

from sebeke import api
from support.layers import CRS, X, Y, line, refusal, rows, run, write_dem
from support.networks import AREA, BORE


def loss(flow, length, bore=BORE):
    return 10.667 * length * flow**1.852 / (150**1.852 * bore**4.871)


def route(*points):
    return [{"wkt": line(*((x, 0, z) for x, z in points))}]


FALLING = {"ROUTE": route((0, 195), (2000, 170)), "START_LEVEL": 200, "END_LEVEL": 180, "FLOW": 30}
RISING = {"ROUTE": route((0, 99), (2000, 135)), "START_LEVEL": 100, "END_LEVEL": 140, "FLOW": 25}


def test_a_gravity_main_by_hand():
    result = run("transmissionmain", **FALLING)
    assert loss(0.03, 2000, 0.1586) > 20 > loss(0.03, 2000)
    assert (result["PUMPED"], result["CHOSEN_DIAMETER"]) == (False, 200)
    assert result["CAPACITY"] == pytest.approx(30 * (20 / loss(0.03, 2000)) ** (1 / 1.852), rel=1e-3)
    assert run("solvenetwork", **result.network).pipes["T1"]["flow_ls"] == pytest.approx(
        result["CAPACITY"], rel=1e-4
    )
    small = run("transmissionmain", **FALLING, DIAMETER=180)
    assert small.findings("Q_LOW", "violation") and small.pipes["T1"]["ok"] == 0


def test_a_summit_limits_the_capacity():
    result = run(
        "transmissionmain",
        **FALLING | {"ROUTE": route((0, 195), (500, 170), (1000, 196), (2000, 170))},
        DIAMETER=200,
    )
    assert loss(result["CAPACITY"] / 1000, 1000) == pytest.approx(4, rel=1e-3)
    assert "1+000.00" in result.findings("SUMMIT")[0]["message"]


def test_a_long_fall_gets_tanks_classes_and_a_valve():
    fall = {"ROUTE": route((0, 599), (3000, 199)), "START_LEVEL": 600, "END_LEVEL": 200, "FLOW": 30}
    result = run("transmissionmain", **fall, CLOSURE_TIME=120)
    profile = rows(result["OUTPUT_PROFILE"])
    assert result["BREAK_COUNT"] == 2
    assert max(row["static_m"] for row in profile) == pytest.approx(163.2 - 2, abs=2)
    assert {pipe["pn_bar"] for pipe in result.pipes.values()} >= {10, 16}
    assert all(pipe["p_high_m"] <= pipe["pn_bar"] * 10.2 for pipe in result.pipes.values())
    assert result.findings("FLOW_CONTROL", "advice")


def test_an_inverted_siphon_gets_a_class_and_no_tank():
    siphon = FALLING | {"ROUTE": route((0, 195), (1000, 20), (2000, 170))}
    result = run("transmissionmain", **siphon, CLOSURE_TIME=60)
    assert result["BREAK_COUNT"] == 0
    assert [pipe["pn_bar"] for pipe in result.pipes.values()] == [10, 16, 20, 16, 10]
    assert run("transmissionmain", **siphon, MATERIAL=1).findings("PN_LOW", "violation")


def test_a_pumped_main_by_hand(tmp_path):
    files = {f"OUTPUT_{name}": tmp_path / f"{name}.svg" for name in ("PLOT", "COST_PLOT", "PUMP_PLOT")}
    result = run("transmissionmain", **RISING, DIAMETER=200, PUMP_HOURS=20, NPSH_REQUIRED=3, **files)
    head, velocity, ratio = 40 + loss(0.03, 2000), 0.03 / AREA, 176.2 / 11.9
    elastic = 1449.14 / math.sqrt(1 + 2.1 * ratio)
    surge, energy = elastic * velocity / 9.81, 9.81 * 0.02 * (40 + loss(0.02, 2000)) / 0.75 * 20 * 365
    suction = 0.03 / (math.pi / 4 * 0.2**2)
    suction_loss = loss(0.03, 10, 0.2) * (150 / 135) ** 1.852 + 3 * suction**2 / 19.62
    expected = {
        "DESIGN_FLOW": 30,
        "PUMP_HEAD": head,
        "POWER": 9.81 * 0.03 * head / 0.75,
        "ENERGY": energy,
        "TOTAL_COST": result["COST"] + energy * 4 * 13.7648,
        "SPECIFIC_SPEED": 1450 * 0.03**0.5 / head**0.75,
        "SUCTION_SIZE": 200,
        "SUCTION_VELOCITY": suction,
        "NPSH_AVAILABLE": 10.208 - 0.24 + 1 - suction_loss,
        "WAVE_SPEED": 9900 / math.sqrt(48 + 377 * ratio),
        "ELASTIC_WAVE_SPEED": elastic,
        "REFLECTION_TIME": 4000 * math.sqrt(48 + 377 * ratio) / 9900,
        "SURGE": 0.8 * surge,
        "HIGHEST_PRESSURE": 1 + head + surge,
    }
    assert {name: result[name] for name in expected} == pytest.approx(expected, rel=2e-4)
    # Behind the check valve the friction head is lost too.
    assert 41 - surge < rows(result["OUTPUT_PROFILE"])[0]["p_low_m"] < 1 + head - surge
    assert run("solvenetwork", **result.network).nodes["START"]["head_m"] == pytest.approx(
        100 + head, abs=0.01
    )
    assert all(path.stat().st_size for path in files.values())


def test_the_economic_diameter_from_a_catalogue():
    prices = {150: 100, 200: 150, 250: 260}
    catalogue = [
        {"material": "Ductile", "dn_mm": dn, "pn_bar": 40, "cost_per_m": price}
        for dn, price in prices.items()
    ]
    for tariff, best in ((0.05, 150), (1, 200), (10, 250)):
        result = run(
            "transmissionmain", **RISING, CATALOGUE=catalogue, ENERGY_PRICE=tariff, DISCOUNT_RATE=0, YEARS=20
        )
        lift = {dn: 40 + loss(0.025 / 1.5, 2000, dn / 1000) * (150 / 130) ** 1.852 for dn in prices}
        totals = [
            2000 * prices[dn] + 9.81 * 0.025 / 1.5 * lift[dn] / 0.75 * 8760 * 20 * tariff for dn in prices
        ]
        assert [row["total_cost"] for row in rows(result["OUTPUT_COSTS"])] == pytest.approx(totals, rel=1e-4)
        assert result["CHOSEN_DIAMETER"] == best


def test_duty_points_alone_in_series_and_in_parallel():
    result = run(
        "transmissionmain",
        **RISING,
        DIAMETER=200,
        HEADLOSS=4,
        PUMP_CURVE="quadratic 60 0 -0.02",
        PUMP_COUNT=2,
    )
    r = 0.02 * 2000 / BORE / 19.62 / AREA**2 / 1e6
    expected = {
        "alone": (20 / (0.02 + r)) ** 0.5,
        "parallel": (20 / (0.005 + r)) ** 0.5,
        "series": (80 / (0.04 + r)) ** 0.5,
    }
    assert {row["layout"]: row["flow_ls"] for row in rows(result["OUTPUT_DUTY"])} == pytest.approx(expected)
    assert result["CAPACITY"] == pytest.approx(expected["parallel"])
    assert result["SPECIFIC_SPEED"] == pytest.approx(
        1450 * (result["CAPACITY"] / 2000) ** 0.5 / result["PUMP_HEAD"] ** 0.75
    )


def test_a_pump_that_cannot_lift_or_is_too_small():
    weak = {"PUMP_CURVE": "0 35; 20 30; 40 15"}
    assert "at most 35.0 m, and the static lift is 40.0 m" in refusal("transmissionmain", **RISING, **weak)
    assert not run("transmissionmain", **RISING, **weak, PUMP_COUNT=2, ARRANGEMENT=1).findings("Q_LOW")
    assert run("transmissionmain", **RISING, PUMP_CURVE="10 42").findings("Q_LOW", "violation")


def test_suction_is_checked_or_said_not_to_be():
    assert run("transmissionmain", **RISING).findings("NPSH_LOW", "unchecked")
    result = run("transmissionmain", **RISING, SUCTION_LIFT=7, NPSH_REQUIRED=3, SUCTION_DIAMETER=150)
    assert result.findings("NPSH_LOW", "violation") and result.findings("SUCTION_V", "violation")


def test_the_safe_stopping_time_is_just_enough():
    options = RISING | {"DIAMETER": 200, "NPSH_REQUIRED": 3}
    sudden = run("transmissionmain", **options)
    assert sudden.findings("SURGE_LOW", "violation") and sudden["AIR_VESSEL"] > 0
    assert run("transmissionmain", **options, CLOSURE_TIME=sudden["SAFE_CLOSURE"])["FEASIBLE"]
    assert not run("transmissionmain", **options, CLOSURE_TIME=sudden["SAFE_CLOSURE"] - 1)["FEASIBLE"]
    assert run("transmissionmain", **options, VESSEL_VOLUME=sudden["AIR_VESSEL"])["FEASIBLE"]


SOUND = RISING | {"DIAMETER": 200, "PUMP_CURVE": "26 52", "NPSH_REQUIRED": 3, "VESSEL_VOLUME": 2}


def not_passed(result):
    return {row["check"]: row["status"] for row in rows(result["OUTPUT_CHECKS"]) if row["status"] != "passed"}


def test_the_report_opens_with_the_verdict(tmp_path):
    result = run("transmissionmain", **SOUND, OUTPUT_REPORT=tmp_path / "main.html")
    assert (result["VERDICT"], not_passed(result), len(rows(result["OUTPUT_CHECKS"]))) == ("pass", {}, 6)
    clauses = {row["check"]: row["clause"] for row in rows(result["OUTPUT_CHECKS"])}
    assert clauses["max_velocity"].endswith("§1.3.2.4.1") and clauses["surge"].endswith("§1.3.2.5.4")
    text = (tmp_path / "main.html").read_text()
    assert text.index("Verdict: pass") < text.index("Cavitation in the pumps") < text.index("Pumped main")
    gravity = run("transmissionmain", **FALLING, CLOSURE_TIME=120)
    assert gravity["VERDICT"] == "pass"
    assert not_passed(gravity) == dict.fromkeys(["suction_velocity", "cavitation"], "not_applicable")


@pytest.mark.parametrize(
    ("change", "checks"),
    [
        ({"NPSH_REQUIRED": None}, ["cavitation"]),
        ({"PUMP_CURVE": ""}, ["tank_inflow"]),
        ({"RULES": 2}, ["max_velocity"]),
        ({"CATALOGUE": [{"material": "PE100", "dn_mm": 200, "cost_per_m": 1}]}, ["pipe_class"]),
        ({"CATALOGUE": [{"inner_mm": 200, "pn_bar": 10, "cost_per_m": 1}]}, ["pipe_class", "surge"]),
    ],
)
def test_a_missing_input_leaves_its_check_unchecked(change, checks):
    result = run("transmissionmain", **SOUND | change)
    assert (result["VERDICT"], not_passed(result)) == ("incomplete", dict.fromkeys(checks, "unchecked"))


@pytest.mark.parametrize(
    ("change", "statuses"),
    [
        ({"FLOW": 40}, {"tank_inflow": "failed"}),
        ({"RULES": 2, "MAX_VELOCITY": 0.5}, {"max_velocity": "failed"}),
        (
            {
                "CATALOGUE": [
                    {"material": "PE100", "dn_mm": 200, "inner_mm": 176, "pn_bar": 4, "cost_per_m": 1}
                ]
            },
            {"pipe_class": "failed"},
        ),
        ({"VESSEL_VOLUME": None}, {"surge": "failed", "pipe_class": "unchecked"}),
        ({"VESSEL_AIR": 80}, {"surge": "failed", "pipe_class": "unchecked"}),
        ({"SUCTION_DIAMETER": 150}, {"suction_velocity": "failed"}),
        ({"NPSH_REQUIRED": 12}, {"cavitation": "failed"}),
    ],
)
def test_each_check_can_fail(change, statuses):
    result = run("transmissionmain", **SOUND | change)
    assert (result["VERDICT"], not_passed(result)) == ("fail", statuses)


def test_a_closure_under_2l_over_a_gets_the_whole_surge():
    """20 s is slow for the wall's 256 m/s, but sudden for the regulation's 132 m/s."""
    result = run("transmissionmain", **RISING, DIAMETER=200, CLOSURE_TIME=20)
    speed, velocity = 9900 / math.sqrt(48 + 377 * 176.2 / 11.9), 0.025 / AREA
    first, *_, last, _tank = rows(result["OUTPUT_PROFILE"])
    assert first["pressure_m"] - first["p_low_m"] > speed * velocity / 9.81
    assert last["pressure_m"] - last["p_low_m"] == pytest.approx(speed * velocity / 9.81)
    assert result["SAFE_CLOSURE"] == math.ceil(4000 / speed)


def test_a_bore_in_which_the_water_stands_is_no_remedy():
    summit = FALLING | {"ROUTE": route((0, 195), (500, 170), (1000, 198), (2000, 170))}
    assert "A larger diameter alone does not" in run("transmissionmain", **summit).log


def test_pumps_with_a_curve_use_the_energy_of_their_duty_point():
    result = run("transmissionmain", **RISING, DIAMETER=200, PUMP_CURVE="quadratic 80 0 -0.01")
    hours = 8760 * 25 / 1.5 / result["DESIGN_FLOW"]
    assert result["DESIGN_FLOW"] > 1.4 * 25
    assert result["ENERGY"] == pytest.approx(result["POWER"] * hours)


def test_a_route_in_pieces_over_the_terrain(tmp_path):
    dem = write_dem(tmp_path / "dem.tif", lambda x, y: 300 - 0.05 * x)
    pieces = [
        {"wkt": line((300, 0), (600, 0))},
        {"wkt": line((1000, 0), (600.1, 0))},
        {"wkt": line((0, 0), (300, 0))},
    ]
    down = run("transmissionmain", ROUTE=pieces, DEM=dem, POPULATION=5760)
    assert (down["PUMPED"], down["DESIGN_FLOW"], down["LENGTH"]) == (
        False,
        pytest.approx(10),
        pytest.approx(1000),
    )
    assert down.nodes["END"]["elev_m"] == pytest.approx(249 - down["CHOSEN_DIAMETER"] / 2000)
    assert run("transmissionmain", ROUTE=pieces, DEM=dem, FLOW=10, REVERSE=True)["PUMPED"]
    assert "does not cover" in refusal(
        "transmissionmain", ROUTE=[{"wkt": line((0, 0), (5000, 0))}], DEM=dem, FLOW=5
    )
    branch = [*pieces, {"wkt": line((600, 0), (600, 200))}]
    assert "unbroken line" in refusal("transmissionmain", ROUTE=branch, DEM=dem, FLOW=5)


@pytest.mark.parametrize(
    ("parameters", "words"),
    [
        ({"MODE": 1}, "cannot flow by gravity"),
        ({"MODE": 1, "VESSEL_VOLUME": 2}, "Empty the air vessel"),
        ({"FLOW": None}, "Enter the maximum-day flow"),
        ({"DIAMETER": 170}, "no pipe of 170 mm"),
        ({"PUMP_CURVE": "0 50; 10 60"}, "must be positive and fall"),
        ({"ROUTE": [{"wkt": line((0, 0), (90, 0))}]}, "has no levels"),
    ],
)
def test_refusals(parameters, words):
    assert words in refusal("transmissionmain", **RISING | parameters)


@settings(max_examples=8)
@given(st.integers(0, 10**6), st.floats(2, 300), st.sampled_from(["PE100", "PVC", "Ductile"]))
def test_any_profile_is_carried_as_the_network_solver_sees_it(seed, flow, material):
    rng = np.random.default_rng(seed)
    levels = 800 + np.cumsum(rng.normal(rng.uniform(-45, 15), 25, 12))
    shape = shapely.LineString(np.column_stack([X + 400.0 * np.arange(12), np.full(12, Y), levels]))
    result = api.transmission_main(gpd.GeoDataFrame(geometry=[shape], crs=CRS), flow=flow, material=material)
    assert result.profile.pressure_m.min() > -1e-6
    solved = api.solve_network(result.pipes, result.nodes).pipes
    assert solved.flow_ls.min() > flow * 0.999
    too_weak = (result.pipes.p_high_m > result.pipes.pn_bar * 10.1972 + 0.01).any()
    assert too_weak == ("PN_LOW" in result.findings.code.tolist())


def test_a_main_has_its_cover_on_rolling_ground():
    town = Path(api.__file__).parent / "resources" / "sample_town"
    streets, dem = gpd.read_file(town / "streets.geojson"), town / "dem.tif"
    main = api.transmission_main(streets.iloc[[streets.length.argmax()]], dem=dem, flow=25)
    checks = api.check_compliance(main.pipes, main.nodes, dem=dem, population=3000).checks
    assert checks.set_index("check").status["cover"] == "passed"
