import itertools
import json

import geopandas as gpd
import numpy as np
import pytest
import shapely
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from sebeke import api
from sebeke.benchmarks._sewer_cases import grid_town
from sebeke.core.base.messages import Cancelled
from support.layers import CRS, TOWN, X, Y, line, point, refusal, rows, run, write_dem
from support.sewer_designs import assert_sound
from support.sewers import chain, flags, layers_of, manholes_of, sewers_of


def frames(layers):
    tables = (
        [{**row, "geometry": shapely.from_wkt(row["wkt"])} for row in table] for table in layers.values()
    )
    return [gpd.GeoDataFrame(table, crs=CRS).drop(columns="wkt") for table in tables]


def test_flat_ground_gets_the_least_size_at_the_least_slope_and_cover():
    result = run("designsewer", **chain([100, 100, 100], 30, inflow_ls=2.0))
    first, second = sewers_of(result).values()
    assert [first["inv_from_m"], first["inv_to_m"], second["inv_to_m"]] == pytest.approx([97, 96.9, 96.8])
    assert (first["dn_mm"], first["slope_a"], first["design_ls"], first["kind"]) == (300, 300, 2, "sanitary")
    assert (first["ok"], flags(first), result["FEASIBLE"]) == (1, {"FLUSH"}, True)
    assert (manholes_of(result)["B"]["size_mm"], manholes_of(result)["B"]["wall_mm"]) == (1000, 90)
    # Shored, 0.39 m outside plus 0.50 m, down to the wall and 0.15 m of bedding.
    assert result["EXCAVATION"] == pytest.approx(60 * 0.89 * (3.1 + 0.045 + 0.15), abs=0.01)


def test_a_sewer_is_steepened_where_that_makes_it_self_cleansing():
    [found] = sewers_of(run("designsewer", **chain([100, 100], inflow_ls=8.0))).values()
    assert 150 < found["slope_a"] < 300
    assert (found["vel_ms"], found["flags"]) == (pytest.approx(0.5, abs=0.002), None)


def test_streets_drain_downhill_with_manholes_at_bends_and_within_the_spacing(tmp_path):
    dem = write_dem(tmp_path / "dem.tif", lambda x, y: 100 + 0.01 * x + 0.02 * y)
    streets = [
        {"name": "ring", "wkt": line((0, 0), (200, 0), (200, 120), (0, 120), (0, 0))},
        {"name": "cross", "wkt": line((100, -60), (100, 180))},
    ]
    outfall = [{"id": "O", "tur": "deşarj", "wkt": point(-30, -30)}]
    result = run(
        "designsewer",
        SEWERS=streets,
        MANHOLES=outfall,
        DEM=dem,
        POPULATION=4320,
        PER_CAPITA=200,
        INFILTRATION=0,
    )
    sewers, manholes = sewers_of(result), manholes_of(result)
    assert max(row["length_m"] for row in sewers.values()) <= 50
    places = {
        (round(row["geometry"].asPoint().x() - X), round(row["geometry"].asPoint().y() - Y))
        for row in manholes.values()
    }
    assert {(200, 0), (200, 120), (0, 120), (100, 0), (100, 120)} <= places
    assert len({row["from_node"] for row in sewers.values()}) == len(sewers) == len(manholes) - 1
    for row in sewers.values():
        start, _end = row["geometry"].asPolyline()
        assert start.distance(manholes[row["from_node"]]["geometry"].asPoint()) < 1e-6
    assert sum(row["design_ls"] for row in sewers.values() if row["to_node"] == "O") == pytest.approx(20)
    assert all(
        manholes[row["from_node"]]["ground_m"] > manholes[row["to_node"]]["ground_m"]
        for row in sewers.values()
        if row["name"] == "ring"
    )
    assert (result["FEASIBLE"], len(result.findings("PIPE_ADDED"))) == (True, 1)

    again = run("designsewer", **layers_of(result), DEM=dem, POPULATION=4320, PER_CAPITA=200, INFILTRATION=0)
    for other in (again, run("checksewer", **layers_of(result))):
        for name in ("inv_to_m", "design_ls", "fill"):
            assert {key: row[name] for key, row in sewers_of(other).items()} == pytest.approx(
                {key: row[name] for key, row in sewers.items()}, abs=2e-3
            )


def test_a_steep_street_gets_drop_manholes():
    result = run("designsewer", **chain([120, 110], inflow_ls=5.0))
    assert all(row["slope"] <= 1 / 15 for row in sewers_of(result).values())
    drops = [row["drop_m"] for row in manholes_of(result).values() if "DROP" in flags(row)]
    assert drops == pytest.approx([(10 - 50 / 15) / 4] * 3, abs=0.005)
    assert result["FEASIBLE"]


def test_the_cover_holds_in_a_dip_between_manholes(tmp_path):
    dem = write_dem(tmp_path / "dem.tif", lambda x, y: 100 - 0.8 * (abs(x - 25) < 8), cell=2)
    [found] = sewers_of(run("designsewer", **chain([100, 100], inflow_ls=1.0), DEM=dem)).values()
    assert found["cov_min_m"] >= 2.7
    assert found["inv_from_m"] == pytest.approx(96.2, abs=0.002)


def test_the_depth_limit_calls_for_one_pump_station_or_is_broken():
    layers = chain([100, 100], 1500, inflow_ls=2.0)
    result = run("designsewer", **layers)
    assert result["PUMP_STATIONS"] == len(result.findings("PUMP", "advice")) == 1
    assert max(row["depth_m"] for row in manholes_of(result).values()) <= 6
    assert {row["dn_mm"] for row in sewers_of(result).values()} == {300}
    assert run("checksewer", **layers_of(result))["FEASIBLE"]
    without = run("designsewer", **layers, ALLOW_PUMPS=False)
    assert without.findings("DEPTH", "violation")
    assert not without["FEASIBLE"]


def test_a_hollow_that_cannot_drain():
    result = run("designsewer", **chain([104, 100, 103, 106, 101], inflow_ls=2.0))
    [finding] = result.findings("HOLLOW", "violation")
    assert (finding["feature_id"], finding["value"], finding["limit"]) == ("B", 6, pytest.approx(3))
    assert not run("designsewer", **chain([104, 100, 101, 102, 99], inflow_ls=2.0)).findings("HOLLOW")


def test_hollows_within_a_hollow_are_all_named_so_that_one_more_run_clears_them():
    layers = chain([100, 108, 103, 109, 115, 101], inflow_ls=2.0)
    result = run("designsewer", **layers)
    found = {row["feature_id"]: row["value"] for row in result.findings("HOLLOW", "violation")}
    assert found == {"A": 15, "C": 5}
    assert f"with {result['PUMP_STATIONS']} of its {result['PUMP_STATIONS']} pump stations" in result.log
    for manhole in layers["MANHOLES"]:
        manhole["kind"] = "outfall" if manhole["id"] in found else manhole["kind"]
    again = run("designsewer", **layers)
    assert (again["FEASIBLE"], again["PUMP_STATIONS"]) == (True, 0)
    assert "The flow at outfall A is 2.00 L/s" in again.log


def test_a_street_drawn_twice_is_pointed_out_and_checks_as_designed():
    layers = chain([100, 99.8, 99.6], 40)
    layers["SEWERS"].append({"id": "twin", "name": "again", "wkt": line((40, 0), (0, 0))})
    result = run("designsewer", **layers, POPULATION=1000)
    assert {row["feature_id"] for row in result.findings("OVERLAP", "advice")} == {"AB", "twin"}
    designed, checked = (
        {name: row["design_ls"] for name, row in sewers_of(done).items()}
        for done in (result, run("checksewer", **layers_of(result)))
    )
    assert checked == pytest.approx(designed)


def test_an_outfall_that_lies_too_high_needs_a_lift():
    layers = chain([100, 100], inflow_ls=2.0)
    layers["MANHOLES"][1]["invert_m"] = 98.0
    outfall = manholes_of(run("designsewer", **layers))["B"]
    assert (flags(outfall), outfall["lift_m"], outfall["invert_m"]) == ({"PUMP"}, pytest.approx(1.167), 98)


def test_a_part_without_an_outfall_does_not_pass():
    layers = chain([100, 99], inflow_ls=2.0)
    layers["SEWERS"].append({"id": "far", "wkt": line((0, 200), (40, 200))})
    layers["MANHOLES"] += [
        {"ground_m": 101.0, "wkt": point(0, 200)},
        {"ground_m": 102.0, "wkt": point(40, 200)},
    ]
    sewers = sewers_of(run("designsewer", **layers))
    assert (sewers["AB"]["ok"], sewers["far"]["ok"]) == (1, 0)
    assert "NO_OUTFALL" in flags(sewers["far"])


def test_what_is_missing_is_named():
    layers = chain([100, 99, 98], inflow_ls=2.0)
    assert "no outfall" in refusal("designsewer", SEWERS=layers["SEWERS"], POPULATION=100)
    assert "Enter the population" in refusal("designsewer", **chain([100, 99]))
    assert "0.6" in refusal("designsewer", **layers, MAX_FILL=0)
    layers["MANHOLES"][1]["ground_m"] = None
    assert "Manhole B, at the ends of AB, BC in sewers, has no ground level" in refusal(
        "designsewer", **layers
    )


def test_a_kept_size_is_kept_and_flagged_if_too_small():
    layers = chain([100, 99.8, 99.6], inflow_ls=400.0)
    layers["SEWERS"][0] |= {"dn_mm": 300, "fixed": 1}
    first, second = sewers_of(run("designsewer", **layers)).values()
    assert (first["dn_mm"], first["ok"], "FILL" in flags(first)) == (300, 0, True)
    assert (second["dn_mm"] > 500, second["ok"]) == (True, 1)


def test_drawn_directions_are_kept_on_request():
    layers = chain([100, 101, 100], inflow_ls=2.0)
    layers["MANHOLES"][0]["kind"] = "outfall"
    assert sewers_of(run("designsewer", **layers))["AB"]["to_node"] == "A"
    assert sewers_of(run("designsewer", **layers, DIRECTIONS=1))["AB"]["to_node"] == "B"


def test_a_sewer_passes_under_a_water_pipe():
    water = [{"dn_mm": 200, "wkt": line((25, -20, 97.5), (25, 20, 97.5))}]
    [found] = sewers_of(run("designsewer", **chain([100, 100], inflow_ls=2.0), PIPES=water)).values()
    assert 0.3 <= 97.4 - (found["inv_from_m"] - 22 * found["slope"] + 0.345) < 0.55


def test_a_criteria_file_overrides_and_is_checked(tmp_path):
    path, layers = tmp_path / "ölçüt.json", chain([100, 100], 120, inflow_ls=1.0)
    path.write_text(
        json.dumps({"format_version": 1, "cover_m": "1,5", "min_street_mm": 200, "precast_spacing_m": None})
    )
    [found] = sewers_of(run("designsewer", **layers, RULES_FILE=path)).values()
    assert (found["dn_mm"], found["inv_from_m"]) == (200, pytest.approx(98.3))
    path.write_text(json.dumps({"format_version": 1, "cover": 1, "max_fill": 60, "min_slope_a": 0.003}))
    message = refusal("designsewer", **layers, RULES_FILE=path)
    assert all(f"“{name}”" in message for name in ("cover", "max_fill", "min_slope_a"))


@pytest.mark.parametrize("seed", range(2))
def test_no_choice_of_sizes_is_cheaper(seed, tmp_path):
    random = np.random.default_rng(seed)
    layers = chain((100 + random.uniform(-0.4, 0.4, 4)).round(2))
    for manhole in layers["MANHOLES"]:
        manhole["inflow_ls"] = random.uniform(25, 60)
    sewers, manholes = frames(layers)
    best = api.design_sewer(sewers, manholes)
    tried = [
        api.design_sewer(sewers.assign(dn_mm=sizes, fixed=1), manholes, allow_pumps=False)
        for sizes in itertools.combinations_with_replacement((300, 400, 500, 600), 3)
    ]
    clean = [
        other.excavation for other in tried if other.feasible and not (other.findings.code == "FLUSH").any()
    ]
    assert best.excavation == pytest.approx(min(clean), abs=0.02)


@settings(max_examples=10, phases=[Phase.generate])
@given(st.integers(0, 1000), st.floats(0, 4), st.sampled_from([500, 50_000, 400_000]))
def test_any_ground_gives_a_sound_design(seed, relief, population):
    streets, manholes = grid_town(3, seed)
    manholes["ground_m"] += np.random.default_rng(seed).normal(0, relief, len(manholes)).round(2)
    result = api.design_sewer(streets, manholes, population=population, per_capita=100, infiltration=0)
    assert_sound(result)
    assert set(result.findings.code[result.findings.severity.isin(["violation", "unchecked"])]) <= {"HOLLOW"}
    outfall = result.manholes.id[result.manholes.kind == "outfall"]
    assert result.sewers.design_ls[result.sewers.to_node.isin(outfall)].sum() == pytest.approx(
        population / 432, abs=1e-3
    )


def test_degrees_give_the_same_design_and_a_run_can_be_cancelled():
    town = grid_town(2)
    plain = api.design_sewer(*town, population=9000)
    degrees = api.design_sewer(*(frame.to_crs(4326) for frame in town), population=9000)
    assert (degrees.sewers.crs.to_epsg(), degrees.cost) == (4326, pytest.approx(plain.cost, rel=1e-3))
    with pytest.raises(Cancelled):
        api.design_sewer(*town, population=9000, progress=lambda share: share > 0.3)


def test_the_sample_town_with_its_report_and_drawings(tmp_path):
    streets = gpd.read_file(TOWN / "streets.geojson").iloc[:6]
    outfall = gpd.GeoDataFrame(
        {"id": ["<b>"], "kind": ["outfall"]},
        geometry=[shapely.Point(streets.geometry[0].coords[0])],
        crs=streets.crs,
    )
    streets.to_file(tmp_path / "in.gpkg", layer="streets")
    outfall.to_file(tmp_path / "in.gpkg", layer="outfall")
    files = {"OUTPUT_REPORT": tmp_path / "r.html", "OUTPUT_PLOT": tmp_path / "p.svg"}
    result = run(
        "designsewer",
        SEWERS=f"{tmp_path}/in.gpkg|layername=streets",
        MANHOLES=f"{tmp_path}/in.gpkg|layername=outfall",
        DEM=TOWN / "dem.tif",
        POPULATION=3000,
        OUTPUT_SEWERS=tmp_path / "sewers.shp",
        LANGUAGE=2,
        **files,
    )
    sewers = rows(result["OUTPUT_SEWERS"])
    page = files["OUTPUT_REPORT"].read_text()
    assert all(f"{row['inv_to_m']:.3f}" in page for row in sewers)
    assert "&lt;b&gt;" in page
    assert "<svg" in files["OUTPUT_PLOT"].read_text()
    bill = rows(result["OUTPUT_QUANTITIES"])
    assert sum(row["quantity"] for row in bill if row["item"] == "sewer") == pytest.approx(
        sum(row["length_m"] for row in sewers), abs=0.02
    )
    assert (
        sum(row["quantity"] for row in bill if row["item"] == "manhole")
        == len(rows(result["OUTPUT_MANHOLES"])) - 1
    )
    assert "slope_a" in (tmp_path / "sewers.qml").read_text()


def test_a_deep_branch_is_lifted_rather_than_the_trunk_that_it_joins():
    layers = chain([100.3, 100.15, 100, 99.85], inflow_ls=150.0)
    layers["SEWERS"].append({"id": "branch", "wkt": line((100, 850), (100, 0))})
    layers["MANHOLES"].append({"ground_m": 100.0, "inflow_ls": 1.0, "wkt": point(100, 850)})
    result = run("designsewer", **layers)
    [pump] = result.findings("PUMP")
    assert "lift 1.0 L/s" in pump["message"]


def test_a_design_feeds_the_road_check_and_the_inspire_export(tmp_path):
    design = run("designsewer", **chain([100, 100], inflow_ls=2.0))

    def crossing(axis):
        water = [{"id": "W", "dn_mm": 110, "wkt": line((25, -20, axis), (25, 20, axis))}]
        return run("checkcorridor", PIPES=water, SEWERS=design["OUTPUT_SEWERS"]).findings(
            "SEWER_V", "violation"
        )

    assert (len(crossing(98.9)), len(crossing(97.4))) == (0, 1)
    run("exportinspire", **layers_of(design), OUTPUT=tmp_path / "sewers.gml")
    assert "SewerPipe" in (tmp_path / "sewers.gml").read_text()


def test_two_inflows_in_one_place_both_count():
    layers = chain([100, 99.5], inflow_ls=2.0)
    layers["MANHOLES"].append(layers["MANHOLES"][0] | {"id": "twin", "inflow_ls": 3.0})
    sewers = sewers_of(run("designsewer", **layers))
    assert (sewers["AB"]["design_ls"], {row["dn_mm"] for row in sewers.values()}) == (5, {300})
