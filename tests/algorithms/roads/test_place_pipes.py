import geopandas as gpd
import networkx as nx
import numpy as np
import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st

from sebeke import api
from sebeke._api.frames import Frames
from sebeke.api import build_network
from sebeke.core.corridor.placing import placed_inputs
from sebeke.core.corridor.vertical_alignment import keep_cover
from sebeke.core.network.build import build
from sebeke.core.network.inputs import Inputs
from sebeke.core.network.results import network_outcome
from sebeke.core.standards.rules import load_rules
from sebeke.core.tables.outcome import Log
from support.layers import CRS, TOWN, Feedback, X, Y, line, point, refusal, run, write_dem
from support.roads import GROUND, graph_of, offsets, road, shape


def parts(pipes):
    return nx.number_connected_components(nx.Graph(zip(pipes.from_node, pipes.to_node, strict=True)))


def own_check(placed, **layers):
    return run("checkcorridor", **placed.network, **layers)


def test_a_corner_is_mitred_whichever_way_the_roads_are_drawn():
    result = run(
        "placepipes", ROADS=[road(name="Çınar"), road(id="Q", name="Ulu", wkt=line((100, 100), (100, 0)))]
    )
    merged = shapely.line_merge(shapely.multilinestrings([shape(row) for row in result.pipes.values()]))
    corners = {tuple(xy) for xy in (shapely.get_coordinates(merged) - (X, Y)).round(3)}
    assert corners in ({(0, 3.9), (96.1, 3.9), (96.1, 100)}, {(0, -3.9), (103.9, -3.9), (103.9, 100)})
    assert {row["name"] for row in result.pipes.values()} == {"Çınar", "Ulu"}
    assert {row["cover_m"] for row in result.pipes.values()} == {1.0}


@pytest.mark.parametrize("side", [1, -1])
def test_a_side_street_ends_on_the_pipe_without_a_stub(side):
    result = run("placepipes", ROADS=[road(), road(id="Q", wkt=line((50, 0), (50, 80 * side)))])
    assert sorted(degree for _node, degree in graph_of(result.pipes).degree) == [1, 1, 1, 3]
    assert sum(row["length_m"] for row in result.pipes.values()) == pytest.approx(180 - 3.9 * side)


@pytest.mark.parametrize(("width", "sides"), [(19.99, {5.7}), (20.0, {7.6, -7.6})])
def test_both_sides_of_a_wide_road_share_its_customers(width, sides):
    pipes = run("placepipes", ROADS=[road(width, density_k=2.0)]).pipes
    assert {round(offsets(row)[0, 1], 2) for row in pipes.values() if row["slot"] != "link"} == sides
    assert sum(row["length_m"] * row["density_k"] for row in pipes.values()) == pytest.approx(200)
    assert nx.is_connected(graph_of(pipes))


def test_a_main_too_large_for_connections_gets_a_second_pipe():
    result = run("placepipes", ROADS=[road(12.0, dn_mm=500.0)])
    found = {row["slot"]: row for row in result.pipes.values()}
    assert (found["İS 3.60"]["role"], found["İS 3.60"]["dn_mm"], found["DB 4.60"]["dn_mm"]) == (
        "trunk",
        500,
        None,
    )


def test_a_road_without_a_width_is_reported():
    result = run("placepipes", ROADS=[road(None)])
    assert [item["value"] for item in result.findings("NO_WIDTH")] == [10]
    assert "field width_m" in refusal("placepipes", ROADS=[road("geniş")])
    assert "Cancelled" in refusal("placepipes", ROADS=[road()], feedback=Feedback(cancel_at=5))


@pytest.mark.parametrize(("base", "cover"), [(GROUND, 1.0), (2100.0, 1.25)])
def test_the_axis_follows_the_ground_at_the_cover(tmp_path, base, cover):
    def ground(x, y):
        return base + 3 * np.sin(x / 15) + y / 10

    dem = write_dem(tmp_path / "dem.tif", ground, (-10, -10, 110, 10), 0.5)
    [row] = run("placepipes", ROADS=[road()], DEM=dem).pipes.values()
    xyz, x = offsets(row), np.arange(0, 100, 0.1)
    over_crown = ground(x, 3.9) - np.interp(x, xyz[:, 0], xyz[:, 2]) - 0.2
    assert cover <= over_crown.min() < over_crown.max() < cover + 0.11


def test_the_pipe_keeps_away_from_a_sewer_and_rises_over_one(tmp_path):
    dem = write_dem(tmp_path / "dem.tif", lambda x, y: GROUND, (-50, -50, 150, 50))
    levels = {"dn_mm": 300.0, "inv_from_m": 98.2, "inv_to_m": 98.2}
    sewers = [levels | {"wkt": line((0, 3), (100, 3))}, levels | {"wkt": line((50, -20), (50, 3))}]
    layers = {"ROADS": [road()], "SEWERS": sewers, "DEM": dem}
    placed = run("placepipes", **layers)
    [row] = placed.pipes.values()
    assert offsets(row)[:, 1] == pytest.approx(-3.9)
    assert {(item["code"], item["severity"]) for item in own_check(placed, **layers).findings()} == {
        ("COVER", "advice")
    }


def test_sources_and_draws_on_the_centreline_stay_connected():
    nodes = [
        {"id": "T", "level_m": 150.0, "wkt": point(0, 0)},
        {"id": "D", "demand_ls": 2.0, "wkt": point(60, 0)},
    ]
    graph = graph_of(run("placepipes", ROADS=[road()], NODES=nodes).pipes)
    assert nx.shortest_path_length(graph, "T", "D", weight="weight") == pytest.approx(63.9)


def test_the_sample_town_passes_its_own_check():
    layers = {"ROADS": TOWN / "streets.geojson", "SEWERS": TOWN / "sewers.geojson", "DEM": TOWN / "dem.tif"}
    placed = run("placepipes", **layers)
    assert nx.is_connected(graph_of(placed.pipes))
    assert all(shape(row).has_z for row in placed.pipes.values())
    assert {row["ok"] for row in own_check(placed, **layers).pipes.values()} == {1}


@pytest.mark.parametrize("town", ["sant_boi", "ayazaga"])
def test_real_streets_pass_our_own_check(data, town):
    folder = data / "gis" / town
    streets, dem = gpd.read_file(folder / f"{town}.gpkg", layer="streets"), next(folder.glob("dem.tif"), None)
    placed = api.place_pipes(streets, dem=dem)
    assert placed.pipes.crs == streets.crs
    assert parts(placed.pipes) <= parts(build_network(streets).pipes)
    checked = api.check_corridor(placed.pipes, placed.nodes, roads=streets, dem=dem)
    assert set(checked.findings.code[checked.findings.layer == "pipes"]) == {"NO_WIDTH"}
    assert placed.verdict == checked.verdict == "incomplete"
    streets["width_m"] = 10.0
    assert (api.check_corridor(placed.pipes, placed.nodes, roads=streets, dem=dem).pipes.ok == 1).all()


@settings(max_examples=12)
@given(st.integers(0, 10_000))
def test_any_street_plan_stays_connected_and_passes(seed):
    rng = np.random.default_rng(seed)
    xy = np.array([(x, y) for x in range(3) for y in range(3)]) * 110 + rng.uniform(-30, 30, (9, 2)) + (X, Y)
    pairs = [
        rng.permutation([a, b]) for a in range(9) for b in (a + 1, a + 3) if b < 9 and (b - a == 3 or b % 3)
    ]
    widths = rng.choice([5, 7, 10, 12, 15, 20, 25, 32], len(pairs))
    streets = gpd.GeoDataFrame({"width_m": widths}, geometry=shapely.linestrings(xy[pairs]), crs=CRS)
    pipes = api.place_pipes(streets).pipes
    assert parts(pipes) == 1
    assert (
        min(
            degree
            for _node, degree in nx.MultiGraph(list(zip(pipes.from_node, pipes.to_node, strict=True))).degree
        )
        > 1
    )
    assert (api.check_corridor(pipes, roads=streets).pipes.ok == 1).all()


def test_a_design_places_streets_once_and_keeps_the_cover_of_a_pipe_that_outgrows_its_room():
    streets, rules = gpd.read_file(TOWN / "streets.geojson").iloc[:3], load_rules()
    log = Log()
    frames = Frames(log)

    def inputs(lines):
        return Inputs(frames.read(lines, "pipes"), terrain=frames.terrain(TOWN / "dem.tif"))

    plain = inputs(streets.drop(columns="width_m"))
    assert placed_inputs(plain, rules, log) is plain
    placed = placed_inputs(inputs(streets), rules, log)
    assert placed_inputs(placed, rules, log) is placed

    network = build(placed, rules, log)
    network.pipes.put("dn_mm", 800.0)

    def shallow():
        pipes = frames.write(network_outcome(network, log).tables["pipes"])
        return "COVER" in set(api.check_corridor(pipes, dem=TOWN / "dem.tif").findings.code)

    levels = network.nodes["elev_m"].copy()
    assert shallow()
    assert keep_cover(network, log)
    assert not shallow()
    assert network.nodes["elev_m"] == pytest.approx(levels - 0.2)
