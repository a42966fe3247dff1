"""Population, demand and tanks, worked by hand."""

import json
from datetime import date

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from sebeke import api
from sebeke.core.base.messages import SebekeError
from support.layers import TOWN, box, line, point, refusal, rows, run

CENSUS = [
    {"year": 2000, "population": 10_000},
    {"year": 2010, "population": 12_000},
    {"year": 2015, "population": 13_500},
]


def test_the_four_methods_by_hand(tmp_path):
    result = run(
        "projectpopulation",
        CENSUS=CENSUS,
        YEAR=2045,
        SATURATION=30_000,
        METHOD=2,
        OUTPUT_PLOT=tmp_path / "p.svg",
    )
    assert result["GROWTH_RATE"] == pytest.approx(2.0208, abs=1e-4)  # 1.35^(1/15)
    assert result["ILLER_BANK"] == 24_604  # 13,500 × 1.35²
    assert result["ARITHMETIC"] == 21_000  # k = (200 + 300)/2
    assert result["GEOMETRIC"] == pytest.approx(13_500 * 1.2**1.5 * 1.125**3, abs=0.5)
    assert result["DECLINING"] == pytest.approx(30_000 - 16_500 * 0.9**1.5 * (16.5 / 18) ** 3, abs=0.5)
    assert result["POPULATION"] == result["GEOMETRIC"]
    assert rows(result["OUTPUT_PROJECTION"])[10]["arithmetic"] == 16_000
    assert (tmp_path / "p.svg").stat().st_size


def test_the_default_is_iller_bank_in_35_years():
    result = run("projectpopulation", CENSUS=CENSUS)
    assert result["TARGET_YEAR"] == date.today().year + 35
    assert result["POPULATION"] == result["ILLER_BANK"]
    assert result["DECLINING"] is None


@pytest.mark.parametrize(("last", "rate", "shrinks"), [(9000, 1, True), (20_000, 3, False)])
def test_the_rate_is_held_with_a_warning(last, rate, shrinks):
    result = run("projectpopulation", CENSUS=[CENSUS[0], {"year": 2010, "population": last}], YEAR=2020)
    assert result["POPULATION"] == round(last * (1 + rate / 100) ** 10)
    assert f"limits it to {rate}%" in result.log
    assert ("shrinking" in result.log) == shrinks


def test_zoning_gives_a_population_and_the_saturation():
    zones = [
        {"Yoğunluk": 250, "wkt": box(0, 0, 1000, 1000)},
        {"Yoğunluk": 100, "wkt": box(1000, 0, 1500, 1000)},
    ]
    assert run("projectpopulation", ZONES=zones, METHOD=4)["POPULATION"] == pytest.approx(30_000, abs=2)
    result = run("projectpopulation", CENSUS=CENSUS, ZONES=zones, METHOD=3, YEAR=2045)
    assert result["POPULATION"] == pytest.approx(19_149, abs=2)
    assert "overlap by 50.0 ha" in run("projectpopulation", ZONES=[*zones, zones[1]], METHOD=4).log


def test_a_turkish_sheet_with_thousands_marks(tmp_path):
    path = tmp_path / "sayım.csv"
    path.write_bytes("Nüfus sayımları\r\n\r\nYıl;Nüfus\r\n2010;12.000\r\n2000;10.000\r\n".encode("cp1254"))
    assert run("projectpopulation", CENSUS=path, YEAR=2020, METHOD=1)["POPULATION"] == 14_000


@pytest.mark.parametrize(
    ("parameters", "words"),
    [
        ({"CENSUS": CENSUS[:1]}, "at least two"),
        ({"CENSUS": CENSUS, "SATURATION": 13_000}, "13000 is not above 13500"),
        ({"CENSUS": CENSUS, "METHOD": 3}, "needs the saturation"),
        ({"CENSUS": CENSUS, "YEAR": 2012}, "between 2015"),
        ({"CENSUS": [*CENSUS, {"year": 2010, "population": 5}]}, "2010 has more than one"),
        ({"CENSUS": [*CENSUS, {"year": 2020, "population": None}]}, "#4, field population"),
        ({"CENSUS": [CENSUS[0], {"year": 2010, "population": 4000}], "METHOD": 1}, "projects no population"),
        ({"CENSUS": [{"a": 1}]}, "fields year and population"),
        ({"METHOD": 4}, "needs polygons"),
        ({"METHOD": 4, "ZONES": [{"a": 1, "wkt": box(0, 0, 9, 9)}]}, "field density"),
    ],
)
def test_bad_censuses_are_refused(parameters, words):
    assert words in refusal("projectpopulation", **parameters)


@given(st.lists(st.integers(1990, 2025), min_size=2, max_size=6, unique=True), st.integers(1, 400))
def test_a_straight_line_is_continued_in_any_order(years, step):
    census = pd.DataFrame({"year": years, "population": [5000 + step * (year - 1990) for year in years]})
    assert api.project_population(census, year=2050, method="arithmetic").population == 5000 + 60 * step


def test_demand_by_hand(tmp_path):
    uses = [
        {"use": "Okul", "count": "1.000"},
        {"use": "hospital", "count": "50"},
        {"use": "Cami", "count": "2", "unit_lpd": 1100},
    ]
    result = run(
        "waterdemand",
        POPULATION=20_000,
        USES=uses,
        INDUSTRY_AREA=5,
        LOSSES=20,
        OUTPUT_REPORT=tmp_path / "r.html",
    )
    # 2000 + 95 + 30 + 2.2 + 172.8 = 2300 m³ is used, which is 80% of 2875 m³.
    expected = {
        "AVERAGE_VOLUME": 2875,
        "AVERAGE_DAY": 33.2755,
        "MAX_DAY": 49.9132,
        "MAX_HOUR": 80.3602,
        "GROSS_PER_CAPITA": 143.75,
        "FIRE_FLOW": 30,
        "FIRE_VOLUME": 216,
        "EMERGENCY_VOLUME": 287.5,
    }
    assert {name: result[name] for name in expected} == pytest.approx(expected, abs=1e-4)
    factors = [row["factor"] for row in rows(result["OUTPUT_PATTERN"])]
    assert factors[::3] == pytest.approx([0.48, 0.48, 1.58, 0.91, 1.55, 0.91, 1.61, 0.48])
    assert "School, per pupil" in (tmp_path / "r.html").read_text()


def test_classic_and_low_rise_demand():
    classic = api.water_demand(population=8640, rules="classic", per_capita=250)
    assert (classic.max_day, classic.max_hour, classic.fire_volume) == pytest.approx((25, 37.5, 36))
    assert api.water_demand(population=8640, storeys=2).fire_volume == 72
    assert api.water_demand(population=8640, rules="custom").fire_volume is None


@given(st.integers(100, 500_000), st.none() | st.floats(1, 5))
def test_every_pattern_has_a_mean_of_one_and_peaks_at_the_hour_factor(people, factor):
    result = api.water_demand(population=people, hour_factor=factor)
    assert result.pattern.factor.mean() == pytest.approx(1)
    assert result.pattern.factor.max() == pytest.approx(factor or result.peak_hour_factor)
    assert not result.warnings


@pytest.mark.parametrize(
    "typed", ["0,5 1,5", "0.5;1.5", "0.5, 1.5", "0.5,0.5,1.5,1.5", "0.5 0.5 0.5 1.5 1.5 1.5 1.5"]
)
def test_a_typed_pattern(typed):
    assert api.water_demand(population=1000, pattern=typed).pattern.factor.tolist() == [0.5] * 12 + [1.5] * 12


@pytest.mark.parametrize(
    ("parameters", "words"),
    [
        ({"PATTERN": "1 1.4"}, "mean over the day is 1.200"),
        ({"PATTERN": "1 1 1 1 1"}, "24 multipliers"),
        ({"RULES": 1}, "water use per person"),
        ({"POPULATION": None}, "Enter the population"),
        ({"USES": [{"use": "zoo", "count": 3}]}, "“zoo” is not one of"),
        ({"USES": [{"use": "school", "count": -3}]}, "field count"),
    ],
)
def test_bad_demand_is_refused(parameters, words):
    assert words in refusal("waterdemand", **{"POPULATION": 5000} | parameters)


def test_figures_can_be_overridden(tmp_path):
    path = tmp_path / "figures.json"
    path.write_text(
        json.dumps({"format_version": 1, "emergency_share": 0.2, "special_uses_lpd": {"mosque": 500}})
    )
    result = api.water_demand(
        population=1000, figures_file=path, uses=pd.DataFrame({"use": ["Mosque"], "count": [2]})
    )
    assert result.emergency_volume == pytest.approx(20.2)
    for content in (
        {"format_version": 3},
        {"format_version": 1, "depth": 3},
        {"format_version": 1, "tank_depth_m": -1},
    ):
        path.write_text(json.dumps(content))
        with pytest.raises(SebekeError, match=path.name):
            api.water_demand(population=1000, figures_file=path)
    path.write_text('{"format_version": 1,\n"tank_depth_m": 3,5}')
    with pytest.raises(SebekeError, match="line 2 is not valid JSON"):
        api.water_demand(population=1000, figures_file=path)


def test_a_gravity_tank_by_hand(tmp_path):
    result = run(
        "sizetank", POPULATION=9600, LOWEST_GROUND=900, HIGHEST_GROUND=940, OUTPUT_REPORT=tmp_path / "r.html"
    )
    # The maximum day is 60 m³/h. From 06 to 21 h the town draws 5.04 hours' worth more than flows in: 302.4
    # m³.
    # The evening peak then takes 3 × 0.68 × 60 = 122.4 m³, and the fires 144 m³.
    expected = {
        "FIRE_VOLUME": 144,
        "EMERGENCY_VOLUME": 96,
        "BALANCING_VOLUME": 320,
        "REQUIRED_VOLUME": 302.4 + 122.4 + 144,
        "TANK_VOLUME": 600,
        "AREA": 150,
        "CRITICAL_DEPTH": 297.6 / 150,
        "LOWEST_DEPTH": 31.2 / 150,
        "MIN_LEVEL": 969,
        "MAX_LEVEL": 973,
        "ALLOWED_MAX_LEVEL": 979,
    }
    assert {name: result[name] for name in expected} == pytest.approx(expected)
    assert result["PROVED"] and result["FEASIBLE"]
    assert rows(result["OUTPUT_SCENARIOS"])[-1]["hour"] == 72


def test_night_pumping_needs_the_mass_curve():
    result = api.size_tank(population=9600, pump_hours=8, pump_start=22)
    assert result.inflow_rate == pytest.approx(50)
    assert result.balancing_volume == pytest.approx(60 * (24 - 8 * 0.44))
    assert result.proved and not result.feasible  # Its levels were not checked.


def test_a_given_volume_can_fail_or_be_too_large():
    small = run("sizetank", POPULATION=9600, VOLUME=565)
    assert not small["PROVED"]
    assert "3.8 m³ too small" in small.findings("TANK_RANGE", "violation")[0]["message"]
    assert run("sizetank", POPULATION=9600, VOLUME=500).findings("TANK_SMALL", "violation")
    assert run("sizetank", POPULATION=9600, VOLUME=5000).findings("TANK_LARGE", "advice")


def test_tank_refusals_and_a_relief_too_great():
    assert "Supply 16.67 L/s" in refusal("sizetank", POPULATION=9600, INFLOW=15)
    steep = run("sizetank", POPULATION=9600, LOWEST_GROUND=900, HIGHEST_GROUND=960)
    assert steep.findings("ZONES_REQUIRED", "violation") and not steep["FEASIBLE"]


@given(st.integers(200, 300_000), st.floats(4, 24), st.floats(0, 24), st.floats(72, 168))
def test_a_sized_tank_passes_and_a_smaller_one_fails(people, pump_hours, pump_start, hours):
    options = {"population": people, "pump_hours": pump_hours, "pump_start": pump_start, "hours": hours}
    result = api.size_tank(**options)
    assert result.proved
    assert result.scenarios.depth_m.between(-1e-6, 4 + 1e-6).all()
    assert not api.size_tank(volume=result.required_volume - 0.1, **options).proved


def test_the_fire_scenario_agrees_with_the_network_simulation():
    tank = api.size_tank(population=9600, floor=100)
    nodes = [
        {"id": "S", "elev_m": 90.0, "demand_ls": -tank.inflow_rate, "wkt": point(-50, 0)},
        {
            "id": "T",
            "kind": "tank",
            "level_m": 100 + tank.critical_depth,
            "min_lvl_m": 100.0,
            "max_lvl_m": 104.0,
        }
        | {"area_m2": tank.area, "wkt": point(0, 0)},
        {
            "id": "J",
            "elev_m": 50.0,
            "alloc_ls": 28.0,
            "demand_ls": 20.0,
            "pattern": "fire",
            "wkt": point(50, 0),
        },
    ]
    model = [
        {"section": "time", "name": "start_clocktime", "value": str(18 * 3600)},
        {"section": "pattern", "name": "fire", "value": "1 1" + " 0" * 80},
    ]
    pipes = [{"dn_mm": 315, "wkt": line((x, 0), (x + 50, 0))} for x in (-50, 0)]
    series = run("simulate", PIPES=pipes, NODES=nodes, MODEL=model, POPULATION=9600, HOURS=72)[
        "OUTPUT_NODE_SERIES"
    ]
    fire = tank.scenarios[tank.scenarios.scenario == "fire"]
    levels = [row["level_m"] for row in rows(series) if row["id"] == "T"]
    assert levels == pytest.approx(np.interp(range(73), fire.hour, fire.level_m), abs=1e-3)


def test_the_tutorial(tmp_path):
    people = run("projectpopulation", CENSUS=TOWN / "census.csv", YEAR=2065)["POPULATION"]
    demand = run("waterdemand", POPULATION=people, LOSSES=15)
    town = {"POPULATION": people, "PER_CAPITA": demand["GROSS_PER_CAPITA"]}
    layers = {"PIPES": TOWN / "streets.geojson", "NODES": TOWN / "sources.geojson", "DEM": TOWN / "dem.tif"}
    zoned = run("pressurezones", **layers, **town)
    sized = run("sizepipes", **zoned.network, **town, EFFORT=0)
    tank = run("sizetank", **sized.network, **town, OUTPUT_REPORT=tmp_path / "tank.html")
    assert (people, zoned["ZONE_COUNT"], tank["TANK_VOLUME"]) == (9144, 1, 650)
    assert tank["PROVED"] and tank["FEASIBLE"]
    assert (tank.nodes["Depo"]["min_lvl_m"], tank.nodes["Depo"]["area_m2"]) == (981, 162.5)

    lowest = tank["ALLOWED_MIN_LEVEL"]
    assert run("sizetank", **sized.network, **town, FLOOR=lowest)["FEASIBLE"]
    assert run("sizetank", **sized.network, **town, FLOOR=lowest - 0.1).findings("TANK_LEVEL", "violation")

    whole = tmp_path / "report.html"
    run("report", **tank.network, **town, SECTIONS=[tank["OUTPUT_REPORT"]], OUTPUT_REPORT=whole)
    assert "The volume is sufficient in both scenarios." in whole.read_text(encoding="utf-8")
