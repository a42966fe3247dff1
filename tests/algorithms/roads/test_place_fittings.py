import math

import networkx as nx
import numpy as np
import pytest

from support.layers import TOWN, line, point, rows, run
from support.roads import along, fittings, graph_of, offsets

KINDS = ("HYDRANTS", "VALVES", "AIR_VALVES", "WASHOUTS", "THRUST_BLOCKS", "BACKFILL_STOPS", "INSTRUMENTS")


def fit(pipes, only, nodes=(), level=200.0, **parameters):
    source = {"id": "T", "kind": "tank", "level_m": level, "wkt": point(0, 0)}
    switches = {f"PLACE_{kind}": kind in only for kind in KINDS}
    return run("placefittings", PIPES=pipes, NODES=[source, *nodes], **switches, **parameters)


def main(*points, **values):
    return {"id": "P", "dn_mm": 200.0, "role": "main", "wkt": line(*points)} | values


def carrier(*profile):
    return [main(*((x, 0, z) for x, z in profile), role="transmission")]


@pytest.mark.parametrize(("risk", "spacing"), enumerate([50, 100, 125, 150]))
def test_hydrant_spacing(risk, spacing):
    places = along(fit([main((0, 0), (6 * spacing, 0))], ["HYDRANTS"], RISK=risk), "hydrant")
    assert places == pytest.approx(spacing * (np.arange(6) + 0.5))


@pytest.mark.parametrize(("apart", "added"), [(100, 0), (100.2, 1)])
def test_existing_hydrants_are_kept_and_their_gaps_reported(apart, added):
    existing = [
        {"id": name, "kind": "hydrant", "wkt": point(x, 0)} for name, x in (("A", 40), ("B", 40 + apart))
    ]
    result = fit([main((0, 0), (180, 0), risk="riskli")], ["HYDRANTS"], existing)
    assert result["HYDRANTS"] == len(result.findings("HYDRANT_GAP")) == added
    assert [row["length_m"] for row in rows(result["OUTPUT_GAPS"])] == [0.2] * added
    assert result.nodes["A"]["kind"] == result.nodes["B"]["kind"] == "hydrant"


@pytest.mark.parametrize(("size", "advised"), [(80.0, 0), (75.0, 1)])
def test_a_hydrant_on_a_small_pipe(size, advised):
    assert len(fit([main((0, 0), (100, 0), dn_mm=size)], ["HYDRANTS"]).findings("HYDRANT_PIPE")) == advised


def test_air_valves_at_high_points_and_washouts_at_low_ones():
    profile = (0, 150), (200, 120), (400, 140), (600, 110), (700, 110.4), (800, 100), (900, 100.6), (1000, 90)
    result = fit(carrier(*profile), ["AIR_VALVES", "WASHOUTS", "VALVES"])
    assert along(result, "air_valve") == pytest.approx([400, 900])
    assert along(result, "washout") == pytest.approx([200, 800, 1000])
    assert np.abs(np.array(along(result, "valve"))[:, None] - [200, 800]).min(axis=0).max() <= 1
    assert not fittings(fit([main(*((x, 0, z) for x, z in profile))], ["AIR_VALVES"]), "air_valve")


@pytest.mark.parametrize(
    ("length", "end", "count"), [(3000, 90, 0), (3010, 90, 1), (1000, 110, 0), (1010, 110, 1)]
)
def test_air_valve_spacing_falling_and_rising(length, end, count):
    tank = [{"id": "U", "kind": "tank", "level_m": 115.0, "wkt": point(length, 0)}]
    assert len(along(fit(carrier((0, 100), (length, end)), ["AIR_VALVES"], tank), "air_valve")) == count


@pytest.mark.parametrize(("level", "kind"), [(146.0, "air_valve"), (145.9, "vent_stack")])
def test_a_vent_stack_where_the_head_is_low(level, kind):
    source = {"id": "T", "kind": "tank", "level_m": level, "wkt": point(0, 0)}
    solved = run("solvenetwork", PIPES=carrier((0, 130), (200, 140), (400, 100)), NODES=[source])
    assert along(run("placefittings", **solved.network), kind) == pytest.approx([200])


@pytest.mark.parametrize(("fall", "count"), [(30.0, 0), (30.5, 4)])
def test_backfill_stops(fall, count):
    places = along(fit(carrier((0, 150), (100, 150 - fall)), ["BACKFILL_STOPS"]), "backfill_stop")
    assert len(places) == count
    assert (np.diff(places) * math.hypot(1, fall / 100) <= 30).all()


def socketed(pipes):
    return [pipe | {"material": "PVC"} for pipe in pipes]


def test_welded_pipe_gets_a_block_only_where_it_meets_a_socketed_one(tmp_path):
    pipes = [main((0, 0), (100, 0), (100, 100)), main((50, 0), (50, -80), id="B", dn_mm=110.0)]
    assert not fittings(fit(pipes, ["THRUST_BLOCKS"]), "thrust_block")
    mixed = fittings(fit([pipes[0], *socketed(pipes[1:])], ["THRUST_BLOCKS"]), "thrust_block")
    assert {tuple(offsets(row)[0, :2].round()) for row in mixed} == {(50, 0), (50, -80)}
    (tmp_path / "r.json").write_text('{"format_version": 2, "construction": {"welded_joints": 0}}')
    assert len(fittings(fit(pipes, ["THRUST_BLOCKS"], RULES_FILE=tmp_path / "r.json"), "thrust_block")) == 4


def test_thrust_by_the_closed_forms():
    pipes = [main((0, 0), (100, 0), (100, 100), (200, 200)), main((50, 0), (50, -80), id="B", dn_mm=110.0)]
    result = fit(socketed(pipes), ["THRUST_BLOCKS"], TEST_PRESSURE=15, SOIL_BEARING=150)
    found = {tuple(offsets(row)[0, :2].round()): row for row in fittings(result, "thrust_block")}
    wide, narrow = (1500 * math.pi * radius**2 for radius in (0.1, 0.055))
    expected = {
        (100, 0): 2 * wide * math.sin(math.pi / 4),
        (100, 100): 2 * wide * math.sin(math.pi / 8),
        (200, 200): wide,
        (50, 0): narrow,
        (50, -80): narrow,
    }
    assert {at: row["force_kn"] for at, row in found.items()} == pytest.approx(expected, abs=0.01)
    assert found[200, 200]["bear_m2"] == pytest.approx(wide / 150, abs=0.001)


@pytest.mark.parametrize(("head", "test_kpa"), [(50, 1.5 * (490.5 + 200)), (100, 981 + 200 + 500)])
def test_the_test_pressure_follows_from_the_static_head(head, test_kpa):
    [block] = fittings(
        fit(socketed(carrier((0, 120), (300, 100))), ["THRUST_BLOCKS"], level=100.0 + head), "thrust_block"
    )
    assert block["test_kpa"] == pytest.approx(test_kpa, abs=0.6)


@pytest.mark.parametrize(("length", "count"), [(501, 1), (503, 2)])
def test_valve_spacing(length, count):
    assert fit([main((0, 0), (length, 0))], ["VALVES"])["VALVES"] == count


def test_plant_gets_its_valves_meters_and_gauges():
    pipes = [
        main((0, 0, 150), (100, 0, 140)),
        main((100, 0, 140), (102, 0, 140), id="R", kind="prv", setting=20.0),
        main((102, 0, 140), (200, 0, 120), id="Q"),
        main((200, 0, 120), (300, 0, 125), id="D", dma="A"),
    ]
    result = fit(pipes, ["VALVES", "INSTRUMENTS"])
    assert along(result, "valve") == pytest.approx([1, 99])
    assert along(result, "strainer") == pytest.approx([100])
    assert along(result, "meter") == pytest.approx([2, 201])
    assert along(result, "gauge") == pytest.approx([100, 102, 300])
    assert along(result, "level_sensor") == pytest.approx([0])
    assert along(result, "chlorine_sensor") == pytest.approx([0, 100, 200, 300])


def test_without_levels_the_relief_is_unchecked():
    result = fit([main((0, 0), (300, 0))], KINDS)
    assert {row["flags"] for row in result.pipes.values()} == {"UNCHECKED"}


def test_the_sample_town_feeds_fire_flow_and_valve_segments():
    dem = TOWN / "dem.tif"
    placed = run("placepipes", ROADS=TOWN / "streets.geojson", NODES=TOWN / "sources.geojson", DEM=dem)
    sized = run("deadpoint", **placed.network, POPULATION=9500, SIZE=True)
    result = run("placefittings", **run("allocatedemand", **sized.network, POPULATION=9500).network, DEM=dem)
    graph = graph_of(result.pipes)
    assert graph.size("weight") == pytest.approx(graph_of(sized.pipes).size("weight"), abs=0.5)

    hydrants = {name for name, row in result.nodes.items() if row["kind"] == "hydrant"}
    reach = nx.multi_source_dijkstra_path_length(graph, hydrants)
    for row in result.pipes.values():
        if row["role"] != "trunk":
            assert reach[row["from_node"]] + row["length_m"] + reach[row["to_node"]] <= 125.05
    fires = run("fireflow", **result.network, POPULATION=9500).nodes
    assert {name for name, row in fires.items() if row["fire_p_m"] is not None} == hydrants
    segments = rows(run("valvesegments", **result.network)["OUTPUT_SEGMENTS"])
    assert max(row["length_m"] for row in segments) <= 500
    assert max(row["n_valves"] for row in segments) <= 6

    again = run("placefittings", **result.network, DEM=dem)
    assert again.nodes.keys() == result.nodes.keys()
    assert not rows(again["OUTPUT_GAPS"])
