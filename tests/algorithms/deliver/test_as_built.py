import math

import geopandas as gpd
import numpy as np
import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import html

from sebeke.api import (
    as_built,
    build_network,
    check_compliance,
    design_network,
    export_inspire,
    import_inspire,
    update_layers,
)
from support.inspire import valid
from support.layers import CRS, TOWN, Feedback, X, Y, line, point, refusal, rows, run, write_dem

NODES = [
    {"id": "R", "kind": "reservoir", "level_m": 150.0, "ground_m": 100.0, "elev_m": 98.8, "wkt": point(0, 0)},
    {"id": "A", "ground_m": 100.0, "elev_m": 98.8, "wkt": point(100, 0)},
    {"id": "B", "ground_m": 100.0, "elev_m": 98.8, "demand_ls": 10.0, "wkt": point(200, 100)},
    {"id": "C", "ground_m": 100.0, "elev_m": 98.8, "demand_ls": 1.0, "wkt": point(100, -80)},
]
SIZE = {"material": "PE100", "dn_mm": 160, "pn_bar": 10, "state": "projected"}
PIPES = [
    {"id": "RA", "wkt": line((0, 0), (100, 0))} | SIZE,
    {"id": "AB", "wkt": line((100, 0), (200, 0), (200, 100))} | SIZE,
    {"id": "AC", "wkt": line((100, 0), (100, -80))} | SIZE,
]
DESIGN = {"PIPES": PIPES, "NODES": NODES, "POPULATION": 2000, "FIRE": False}
AT_NODES = [{"id": node["id"], "elev_m": 98.8, "wkt": node["wkt"]} for node in NODES]


def deviations(done):
    return {(row["feature_id"], row["what"]): row for row in rows(done["OUTPUT_DEPARTURES"])}


def vertices(row):
    return [
        (round(v.x() - X, 3), round(v.y() - Y, 3), *[v.z()] * v.is3D()) for v in row["geometry"].vertices()
    ]


def test_built_as_designed():
    done = run("asbuilt", **DESIGN, SURVEY_POINTS=AT_NODES, YEAR=2025)
    assert (done["DEPARTURE_COUNT"], done["VIOLATIONS"]) == (0, 0)
    assert {(row["state"], row["year"], row["ok"], row["cover_m"]) for row in done.pipes.values()} == {
        ("functional", 2025, 1, 1.12)
    }


def test_a_survey_on_a_nominal_axis_fails_and_is_told_why(tmp_path):
    nodes = [{key: value for key, value in node.items() if key != "elev_m"} for node in NODES]
    survey, path = [item | {"elev_m": 99.0} for item in AT_NODES], tmp_path / "record.html"
    done = run("asbuilt", **DESIGN | {"NODES": nodes}, SURVEY_POINTS=survey, OUTPUT_REPORT=path)
    assert done["DEPARTURE_COUNT"] == 0
    assert {(row["ok"], row["cover_m"]) for row in done.pipes.values()} == {(0, 0.92)}
    notices = [item.text_content() for item in html.fromstring(path.read_bytes()).find_class("notice")]
    assert "half its outside diameter deeper" in done.log
    assert any("half its outside diameter deeper" in text for text in notices)
    assert "half its outside" not in run("asbuilt", **DESIGN, SURVEY_POINTS=survey).log


def test_a_surveyed_node_takes_its_pipes_along():
    done = run(
        "asbuilt",
        **DESIGN,
        SURVEY_POINTS=[
            {"nokta_no": "17", "wkt": point(100.6, 0.8, 99.2)},
            {"wkt": point(100.3, -80.4, 98.7)},
        ],
    )
    assert vertices(done.nodes["A"]) == [(100.6, 0.8, 99.2)] and done.nodes["A"]["elev_m"] == 99.2
    assert vertices(done.pipes["AB"])[0] == vertices(done.pipes["RA"])[-1] == (100.6, 0.8, 99.2)
    assert done.pipes["RA"]["length_m"] == pytest.approx(math.hypot(100.6, 0.8), abs=1e-3)
    assert {key: row["value"] for key, row in deviations(done).items()} == {
        ("A", "position"): 1.0,
        ("A", "depth"): 0.4,
    }
    assert {(row["feature_id"], round(row["value"], 3)) for row in done.findings("COVER", "violation")} == {
        (name, 0.72) for name in ("RA", "AB", "AC")
    }
    assert done.nodes["A"]["pressure_m"] == pytest.approx(done.nodes["A"]["head_m"] - 99.2)
    assert [done.nodes[name]["ok"] for name in "AB"] == [1, None]
    assert [done.pipes[name]["state"] for name in ("AB", "AC")] == ["projected", "functional"]


@pytest.mark.parametrize(
    ("level_of", "values"),
    [
        (0, {"z": 98.5}),
        (1, {"z": 98.58}),
        (2, {"z": 98.42}),
        (3, {"z": 100.0, "cover_m": 1.42}),
        (0, {"ortu": "1,42"}),
    ],
)
def test_what_the_level_was_taken_on(level_of, values):
    done = run("asbuilt", **DESIGN, SURVEY_POINTS=[values | {"wkt": point(100, 0)}], LEVEL_OF=level_of)
    assert done.nodes["A"]["elev_m"] == 98.5 and deviations(done)["A", "depth"]["value"] == -0.3


def test_a_survey_without_levels_passes_no_cover():
    done = run("asbuilt", **DESIGN, SURVEY_POINTS=[{"id": node["id"], "wkt": node["wkt"]} for node in NODES])
    assert {row["ok"] for row in done.pipes.values()} == {None} and len(
        done.findings("COVER", "unchecked")
    ) == 3
    assert vertices(done.nodes["A"]) == [(100, 0)] and done.nodes["A"]["dz_m"] is None


def test_points_along_a_pipe_on_a_hill(tmp_path):
    dem = write_dem(tmp_path / "dem.tif", lambda x, y: 100 + 5 * ((abs(x - 150) < 20) & (y < 30)), cell=5)
    survey = [
        {"id": "1", "wkt": point(150, 0.2, 103.8)},
        {"id": "2", "wkt": point(199, 1, 98.8)},
        {"id": "3", "wkt": point(500, 0, 98)},
    ]
    done = run("asbuilt", **DESIGN, DEM=dem, SURVEY_POINTS=survey)
    assert vertices(done.pipes["AB"]) == [(100, 0, 98.8), (150, 0.2, 103.8), (199, 1, 98.8), (200, 100, 98.8)]
    assert set(deviations(done)) == {("AB", "position"), ("3", "extra")}
    assert [done.pipes["AB"][key] for key in ("survey", "state", "ok")] == ["part", "underConstruction", None]
    schedule = [
        (row["id"], row["chain_m"], row["x"], row["z_m"], row["survey"])
        for row in rows(done["OUTPUT_SCHEDULE"])
    ]
    assert (
        schedule[3:5] == [("C", None, X + 100, 98.8, "none"), ("AB", 50, X + 150, 103.8, "xyz")]
        and len(schedule) == 6
    )


def test_one_backward_line_over_two_pipes_with_a_detour():
    trench = line((200.2, 100), (200.2, 0.2), (160, 0.2), (155, 6), (150, 0.2), (0, 0.2))
    done = run("asbuilt", **DESIGN, SURVEY_LINES=[{"wkt": trench}, {"wkt": line((100.9, 0.2), (100.9, -80))}])
    assert vertices(done.pipes["AB"]) == [
        (100.9, 0.2),
        (150, 0.2),
        (155, 6),
        (160, 0.2),
        (200.2, 0.2),
        (200.2, 100),
    ]
    assert {key: row["value"] for key, row in deviations(done).items()} == {
        ("AB", "position"): 6,
        ("AC", "position"): 0.922,
        ("A", "position"): 0.922,
        ("C", "position"): 0.9,
    }
    assert {row["survey"] for row in done.pipes.values()} == {"line"}


def test_a_crossing_line_or_a_twin_pipe_is_not_taken_for_the_pipe():
    twin = {"id": "twin", "wkt": line((0, 0), (2, 1.5), (98, 1.5), (100, 0))} | SIZE
    survey = [
        {"id": "along", "wkt": line((0, 0.1), (100, 0.1))},
        {"id": "across", "wkt": line((150, -20), (151, 20))},
    ]
    done = run("asbuilt", **DESIGN | {"PIPES": [*PIPES, twin]}, SURVEY_LINES=survey)
    assert set(deviations(done)) == {("across", "extra")}
    assert (2, 1.5) in vertices(done.pipes["twin"]) and done.pipes["AB"]["survey"] == "none"


def test_another_size_and_material_are_calculated_with():
    pipes = [row | {"dint": 141.0, "hw_c": 150} for row in PIPES]
    survey = [
        {"id": "AB", "cap": "118", "malzeme": "düktil", "wkt": PIPES[1]["wkt"]},
        {"id": "AC", "cap": "Ø160", "malzeme": "HDPE", "wkt": PIPES[2]["wkt"]},
    ]
    done = run("asbuilt", **DESIGN | {"PIPES": pipes}, SURVEY_LINES=survey)
    assert {key: (row["designed"], row["built"]) for key, row in deviations(done).items()} == {
        ("AB", "diameter"): ("160", "100"),
        ("AB", "material"): ("PE100", "düktil"),
    }
    hazen_williams = 10.667 * 200 * 0.01**1.852 / (130**1.852 * 0.1**4.871)
    for result in (done, run("solvenetwork", **done.network)):
        assert result.pipes["AB"]["loss_m"] == pytest.approx(hazen_williams, rel=3e-3)
    thin = run(
        "asbuilt",
        **DESIGN,
        SURVEY_POINTS=[{"dn_mm": 63, "wkt": point(130, 0)}, {"dn_mm": 160, "wkt": point(170, 0)}],
    )
    assert {"V_HIGH", "D_MIN"} <= set(thin.pipes["AB"]["flags"].split(",")) and thin.findings(
        "SURVEY_DIFFERS"
    )


def test_a_surveyors_numbers_are_not_taken_for_the_designs():
    nodes = [node | {"id": str(i)} for i, node in enumerate(NODES)]
    survey = [{"id": str(i), "wkt": node["wkt"]} for i, node in enumerate(NODES[::-1])]
    done = run("asbuilt", **DESIGN | {"NODES": nodes}, SURVEY_POINTS=survey)
    assert done["DEPARTURE_COUNT"] == 0 and "matched by position" in done.log
    far = run("asbuilt", **DESIGN, SURVEY_POINTS=[{"id": "C", "wkt": point(112, -80)}])
    assert deviations(far)["C", "position"]["value"] == 12


def test_a_street_without_a_source_is_recorded_but_not_passed():
    done = run("asbuilt", PIPES=PIPES[1:], NODES=NODES[1:], SURVEY_POINTS=AT_NODES[1:])
    assert "not checked" in done.log and {(row["ok"], row["state"]) for row in done.pipes.values()} == {
        (None, "functional")
    }


@pytest.mark.parametrize(
    ("survey", "said"),
    [
        ({}, "no survey"),
        ({"SURVEY_POINTS": [{"wkt": point(900, 900)}]}, "Check its CRS"),
        ({"SURVEY_POINTS": AT_NODES + AT_NODES[:1]}, "surveyed twice"),
        ({"SURVEY_POINTS": [{"design_id": "Z", "wkt": point(0, 0)}]}, "feature #1, field design_id"),
        ({"SURVEY_POINTS": [{"kot": "yüz", "wkt": point(0, 0)}]}, "not a number"),
        ({"SURVEY_POINTS": AT_NODES, "feedback": Feedback(30)}, "Cancelled"),
    ],
)
def test_refusals(survey, said):
    assert said in refusal("asbuilt", **DESIGN, **survey)


def test_awkward_ids_stay_text_in_the_report(tmp_path):
    names = ["=1+1", '<b>&"', "Çeşme'nin", "$a$"]
    nodes = [node | {"id": name} for node, name in zip(NODES, names, strict=True)]
    survey = [{"id": names[1], "wkt": point(101, 0, 99.5)}]
    run(
        "asbuilt",
        **DESIGN | {"NODES": nodes},
        SURVEY_POINTS=survey,
        OUTPUT_REPORT=tmp_path / "r.html",
        LANGUAGE=1,
    )
    cells = {cell.text_content() for cell in html.parse(str(tmp_path / "r.html")).iter("td")}
    assert {*names, "500101,000"} <= cells


@settings(max_examples=12)
@given(st.integers(0, 10_000))
def test_traced_lines_are_found_without_ids(seed):
    rng = np.random.default_rng(seed)
    grid = np.array([X, Y]) + np.indices((3, 3)).reshape(2, -1).T * 60 + rng.uniform(-15, 15, (9, 2))
    pairs = np.array(
        [(i, i + step) for i in range(9) for step in (1, 3) if i + step < 9 and (step == 3 or i % 3 < 2)]
    )
    true = grid + rng.uniform(-1, 1, grid.shape)
    design = gpd.GeoDataFrame({"dn_mm": [110] * 12}, geometry=shapely.linestrings(grid[pairs]), crs=CRS)
    drawn = shapely.linestrings(true[rng.permuted(pairs, axis=1)])
    survey = gpd.GeoDataFrame(geometry=rng.permutation(drawn), crs=CRS).to_crs(4326)
    done = as_built(design, survey_lines=survey)
    assert shapely.hausdorff_distance(done.pipes.geometry.to_numpy(), drawn).max() < 1e-3
    assert sorted(done.nodes["shift_m"]) == pytest.approx(sorted(np.hypot(*(true - grid).T)), abs=2e-3)


def round_trip(design, folder, data, population, **sewers):
    """Survey every node a little off, then go to INSPIRE and back."""
    survey = design.nodes[["geometry"]].assign(
        geometry=design.nodes.translate(0.08, -0.06), z=design.nodes["elev_m"] - 0.3
    )
    built = as_built(
        design.pipes, design.nodes, survey_points=survey.assign(id=design.nodes["id"]), population=population
    )
    assert built.nodes["shift_m"].dropna().to_numpy() == pytest.approx(0.1) and set(
        built.departures["what"]
    ) == {"depth"}
    assert set(built.schedule["id"]) >= set(built.nodes["id"][built.nodes["survey"].notna()])
    export_inspire(built.pipes, built.nodes, folder / "network.gml", **sewers)
    valid(folder / "network.gml", data)
    back = import_inspire(folder / "network.gml")
    for before, after, names in (
        (built.pipes, back.pipes, "id from_node to_node kind role dn_mm inner_mm pn_bar length_m cover_m"),
        (built.nodes, back.nodes, "id kind elev_m ground_m level_m"),
    ):
        in_use = before["survey"].notna()
        assert after[names.split()][in_use].equals(before[names.split()][in_use]) and after.crs == before.crs
        assert set(after["state"][in_use]) == {"functional"} and len(after) == len(before)
        assert np.array_equal(
            *(shapely.get_coordinates(item.geometry, include_z=True) for item in (before, after)),
            equal_nan=True,
        )
    again = check_compliance(back.pipes, back.nodes, population=population, fire=False)
    assert again.nodes["pressure_m"].to_numpy() == pytest.approx(
        built.nodes["pressure_m"].to_numpy(), abs=1e-6, nan_ok=True
    )
    return built, back


def test_the_sample_town_from_design_to_inspire_and_back(tmp_path, data):
    streets, sources = (gpd.read_file(TOWN / f"{name}.geojson") for name in ("streets", "sources"))
    design = design_network(streets, sources, dem=TOWN / "dem.tif", population=9500, effort="quick")
    built, _back = round_trip(design, tmp_path, data, 9500)
    assert not built.findings.query("code == 'COVER'").size


def test_sant_boi_from_design_to_inspire_and_back(tmp_path, data):
    folder = data / "gis" / "sant_boi"
    water, sewers, manholes = (
        gpd.read_file(folder / "sant_boi.gpkg", layer=name)
        for name in ("water_pipes", "sewer_pipes", "sewer_nodes")
    )
    water = water[water["dnom"].notna()]
    design = build_network(water, gpd.read_file(folder / "sources.geojson"), dem=folder / "dem.tif")
    built, back = round_trip(design, tmp_path, data, 8000, sewers=sewers, manholes=manholes)
    assert back.sewers["id"].tolist() == sewers["arc_id"].astype(str).tolist()
    assert (
        back.sewers["inv_from_m"].equals(sewers["elev1"])
        and back.sewers.geometry.geom_equals_exact(sewers.geometry, 0).all()
    )
    assert back.manholes["ground_m"].equals(manholes["top_elev"])
    updated = update_layers(built.pipes, water, fields=["length_m", "ok"]).layer
    pieces = built.pipes.groupby("arc_id")["length_m"].sum()
    assert updated.set_index("arc_id")["length_m"].dropna().to_dict() == pytest.approx(pieces.to_dict())
