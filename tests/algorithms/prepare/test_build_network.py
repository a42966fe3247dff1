import numpy as np
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st

from sebeke import api
from sebeke.benchmarks.towns import street_grid, town_of
from support.layers import X, Y, box, edit, layer, line, point, refusal, rows, run, write_dem
from support.networks import changed, grid

SOURCE = {"id": "R", "wkt": point(0, 0), "kind": "reservoir", "level_m": 150.0}
MAIN = {"id": "A", "wkt": line((0, 0), (200, 0))}


def build(*pipes, nodes=(SOURCE,), **parameters):
    return run(
        "buildnetwork",
        PIPES=layer(list(pipes), "pipes", kind=parameters.pop("kind", None)),
        NODES=list(nodes),
        **parameters,
    )


def multiline(*parts):
    return f"MultiLineString ({', '.join(line(*part).removeprefix('LineString ') for part in parts)})"


def lengths(result):
    return sorted(round(row["length_m"], 1) for row in result.pipes.values() if row["length_m"])


def test_ends_that_miss_are_snapped_within_the_tolerance_only():
    other = {"id": "B", "wkt": line((200.3, 0), (300, 0))}
    joined = build(MAIN, other)
    assert joined.pipes["A"]["to_node"] == joined.pipes["B"]["from_node"]
    assert joined.pipes["B"]["geometry"].asPolyline()[0] == joined.pipes["A"]["geometry"].asPolyline()[-1]
    assert [round(row["value"], 2) for row in joined.findings("SNAPPED")] == [0.3]
    apart = build(MAIN, other, TOLERANCE=0.2)
    assert apart.pipes["B"]["flags"] == "NO_SUPPLY,ISLAND"
    assert apart.findings("ISLAND")
    assert apart.findings("LOOSE_END")


@pytest.mark.parametrize("miss", [0, 0.2, -0.2])
def test_a_tee_splits_the_main_and_shares_out_its_length(miss):
    result = build(
        MAIN | {"length_m": 400.0, "minor_k": 2.0, "note": "old"},
        {"id": "B", "wkt": line((50, 80), (50, miss))},
    )
    assert lengths(result) == [80, 100, 300]
    first, second = result.pipes["A-1"], result.pipes["A-2"]
    assert (first["parent_id"], second["note"], first["minor_k"] + second["minor_k"]) == ("A", "old", 2)
    assert first["to_node"] == second["from_node"] == result.pipes["B"]["to_node"]


@pytest.mark.parametrize(
    ("size", "crossings", "count"), [(None, 0, 4), (110.0, 0, 2), (110.0, 1, 4), (None, 2, 2)]
)
def test_streets_that_cross_are_joined_and_pipes_are_not(size, crossings, count):
    assert (
        len(
            build(
                MAIN | {"dn_mm": size},
                {"id": "B", "wkt": line((80, -50), (80, 50)), "dn_mm": size},
                CROSSINGS=crossings,
            ).pipes
        )
        == count
    )


def test_a_pipe_in_the_same_trench_is_not_joined():
    beside = [
        {"id": name, "wkt": line((x, 0.3), (x + 110, 0.3)), "dn_mm": 90.0}
        for name, x in (("B", -10), ("C", 100))
    ]
    assert (
        build(
            MAIN | {"dn_mm": 110.0}, *beside, TOLERANCE=0.35, nodes=[SOURCE | {"wkt": point(200, -30)}]
        ).pipes["A"]["length_m"]
        == 200
    )


def test_a_source_apart_gets_a_trunk_that_takes_no_demand():
    built = build(MAIN, nodes=[SOURCE | {"wkt": point(60, 300)}])
    assert [built.pipes["T1"][key] for key in ("role", "from_node", "length_m")] == ["trunk", "R", 300]
    assert "Build network" in refusal(
        "solvenetwork", PIPES=[MAIN | {"dn_mm": 90}], NODES=[SOURCE | {"wkt": point(60, 300)}]
    )


def test_untidy_geometry_loses_nothing():
    result = build(
        {"id": "A", "wkt": multiline([(0, 0), (100, 0)], [(100, 0), (200, 0)])},
        {
            "id": "M",
            "wkt": multiline([(200, 0), (200, 50)], [(100, 0), (100, -70)]),
        },
        {"id": "ring", "wkt": line((200, 50), (260, 50), (260, 130), (200, 50))},
        {"id": "copy", "wkt": line((200, 0), (0, 0))},
        {"id": "dot", "wkt": line((30, 30), (30, 30))},
        {"id": "none"},
        {"id": "old", "wkt": line((20, -20), (20, 20)), "state": "disused"},
        kind="MultiLineString",
    )
    assert lengths(result) == [50, 70, 100, 100, 120, 120]
    assert {"dot", "none", "old"} < set(result.pipes)
    assert result.pipes["old"]["from_node"] is None
    assert {row["code"] for row in result.findings(severity="repair")} == {
        "MULTIPART",
        "RING",
        "DUPLICATE",
        "ZERO_LENGTH",
        "NO_GEOMETRY",
        "OUT_OF_USE",
        "TEE_SPLIT",
    }


def test_parallel_pipes_stay_and_share_the_flow():
    pipes = [MAIN | {"dn_mm": 110.0}, MAIN | {"id": "B", "dn_mm": 160.0}]
    built = build(*pipes, nodes=[SOURCE, {"id": "J", "wkt": point(200, 0), "demand_ls": 9.0}])
    flows = [row["flow_ls"] for row in run("solvenetwork", **built.network).pipes.values()]
    assert flows[1] / flows[0] == pytest.approx((141 / 96.8) ** (4.871 / 1.852))


def test_curves_and_measures():
    arc = {"id": "A", "wkt": f"CircularString ({X} {Y}, {X + 100} {Y + 100}, {X + 200} {Y})"}
    assert lengths(build(arc)) == [314.2]
    assert lengths(build({"id": "A", "wkt": f"LineStringM ({X} {Y} 0, {X + 200} {Y} 77)"})) == [200]


def test_a_street_that_returns_to_itself_closes_a_loop():
    result = build({"id": "A", "wkt": line((0, 0), (200, 0), (200, 100), (100, 100), (100, 0.1))})
    assert len(result.pipes) == len(result.nodes)


def test_levels_come_from_fields_then_z_then_the_terrain(tmp_path):
    dem = write_dem(tmp_path / "dem.tif", lambda x, y: 100 + 0.1 * x)
    pipes = [
        {"id": "A", "wkt": line((0, 0, 0), (200, 0, 0))},
        {"id": "B", "wkt": line((200, 0, 0), (300, 0, 77))},
        {"id": "C", "wkt": line((200, 0, 0), (200, 90, 60))},
    ]
    result = build(*pipes, nodes=[SOURCE, {"id": "own", "wkt": point(200, 90), "KOT": "88,5"}], DEM=dem)
    at = {name: result.nodes[row["to_node"]] for name, row in result.pipes.items()}
    assert (at["A"]["ground_m"], at["A"]["elev_m"], at["B"]["elev_m"], at["C"]["elev_m"]) == (
        120,
        119,
        77,
        88.5,
    )


@pytest.mark.parametrize(
    ("fill", "declared"), [(-9999, -9999), (55, 55), (-9999, None), (-3.4e38, 0), (0, None)]
)
def test_nodata_and_the_rasters_edge(tmp_path, fill, declared):
    dem = write_dem(
        tmp_path / "dem.tif",
        lambda x, y: np.where((x > 150) & (x < 250), fill, 100.0),
        (0, -50, 400, 50),
        nodata=declared,
    )
    result = build(
        MAIN,
        {"id": "B", "wkt": line((200, 0), (400, 0))},
        {"id": "C", "wkt": line((400, 0), (450, 0))},
        DEM=dem,
    )
    assert [result.nodes[row["to_node"]]["ground_m"] for row in result.pipes.values()] == [None, 100, None]
    assert len(result.findings("NO_ELEVATION", "unchecked")) == 2


def test_a_crest_between_two_junctions_is_pointed_out_or_given_a_node(tmp_path):
    dem = write_dem(tmp_path / "dem.tif", lambda x, y: 120 - np.abs(x - 100) / 10)
    assert [row["value"] for row in build(MAIN, DEM=dem).findings("CREST", "advice")] == [9.5]
    result = build(MAIN, DEM=dem, CREST_NODES=True)
    assert max(row["ground_m"] for row in result.nodes.values()) == pytest.approx(119.5)
    assert not result.findings("CREST")


def test_separate_layers_of_tanks_pumps_valves_and_hydrants():
    built = run(
        "buildnetwork",
        PIPES=[{"id": 1, "wkt": line((600, 0, 100), (4, 0, 100)), "dn_mm": 160.0}],
        TANKS=[{"id": 1, "wkt": box(-5, -5, 5, 5), "level_m": 110.0}],
        PUMPS=[{"id": 1, "wkt": point(100, 0.4), "curve": "10 60"}],
        VALVES=[
            {"id": 1, "wkt": point(200, 0), "kind": "Gate Valve"},
            {"id": 2, "wkt": point(300, 0), "kind": "PRV", "setting": 30},
        ],
        HYDRANTS=[{"id": 1, "wkt": point(500, 3), "demand_ls": 10.0}],
    )
    nodes = run("solvenetwork", **built.network).nodes
    assert (nodes["1"]["kind"], nodes["1"]["area_m2"], nodes["hydrant_1"]["geometry"].asPoint().y()) == (
        "tank",
        100,
        Y,
    )
    assert 68 < nodes["valve_1"]["pressure_m"] < 70
    assert 29 < nodes["hydrant_1"]["pressure_m"] < 30


def test_ids_are_made_unique_and_node_ids_win_over_geometry():
    nodes = [SOURCE, {"id": "far", "wkt": point(900, 900)}]
    result = build(
        MAIN | {"from_node": "R", "to_node": "far"},
        {"id": "A", "wkt": line((0, 0), (0, 50))},
        {"id": None, "wkt": line((0, 0), (0, -50))},
        nodes=nodes,
    )
    assert set(result.pipes) == {"A", "A_2", "P1"}
    assert result.pipes["A"]["to_node"] == "far"
    assert "no node “Q”" in refusal("buildnetwork", PIPES=[MAIN | {"from_node": "Q"}], NODES=[SOURCE])
    assert "several nodes" in refusal(
        "buildnetwork", PIPES=[MAIN | {"from_node": "R"}], NODES=[SOURCE, SOURCE]
    )


def test_roles_follow_the_layout():
    network = grid(dn=None)
    network["PIPES"].append({"id": "spur", "wkt": line((360, 0), (450, 0))})
    pipes = run("buildnetwork", **changed(network, "PIPES", "H11", role="Esas")).pipes
    assert [pipes[name]["role"] for name in ("T", "H00", "V32", "V11", "spur", "H11")] == [
        "trunk",
        "main",
        "main",
        "secondary",
        "secondary",
        "Esas",
    ]


def test_derived_mains_form_loops_of_the_regulations_size():
    town = town_of(600)
    design = api.design_network(
        town.draped_streets(), town.sources(), population=4000, fire=False, effort="quick"
    )
    assert "LOOP_BIG" not in set(design.findings["code"])
    assert 0.3 < (design.pipes["role"] == "secondary").mean() < 0.8


def test_what_we_derived_follows_an_edit_and_what_the_user_typed_stays():
    first = run("solvenetwork", **grid())
    edit(first["OUTPUT_PIPES"], "T", dn_mm=110, wkt=line((-200, 0), (-100, 75), (0, 0)))
    edit(first["OUTPUT_PIPES"], "H00", dn_mm=160, inner_mm=150, length_m=500)
    edit(first["OUTPUT_PIPES"], "V00", material="font")
    pipes = run("solvenetwork", **first.network).pipes
    assert (pipes["T"]["inner_mm"], pipes["T"]["length_m"]) == (96.8, 250)
    assert pipes["T"]["loss_m"] == pytest.approx(
        10.667 * 250 * 0.008**1.852 / (150**1.852 * 0.0968**4.871), rel=1e-4
    )
    assert (pipes["H00"]["inner_mm"], pipes["H00"]["length_m"]) == (150, 500)
    assert (pipes["V00"]["inner_mm"], pipes["V00"]["hw_c"]) == (110, 95)


def test_a_pipe_moved_to_another_node_is_joined_there():
    first = run("solvenetwork", **grid())
    edit(first["OUTPUT_PIPES"], "T", wkt=line((-200, 0), (0, 360)))
    second = run("solvenetwork", **first.network)
    assert second.pipes["T"]["to_node"] == "N03"
    assert second.nodes["N03"]["head_m"] > second.nodes["N00"]["head_m"]


def test_building_twice_changes_nothing():
    town = town_of(300)
    first = api.build_network(town.draped_streets(), town.sources())
    second = api.build_network(first.pipes, first.nodes)
    assert second.pipes.equals(first.pipes)
    assert "repair" not in set(second.findings["severity"])


@given(st.integers(0, 10**6))
def test_jittered_ends_give_the_graph_of_the_clean_drawing(seed):
    pipes, nodes = street_grid(60, seed)
    xy = shapely.get_coordinates(pipes.geometry.values) + np.random.default_rng(seed).uniform(
        -0.15, 0.15, (2 * len(pipes), 2)
    )
    untidy = pipes.set_geometry(shapely.linestrings(xy.reshape(-1, 2, 2)), crs=pipes.crs)
    built = api.build_network(untidy, nodes[nodes["kind"] == "reservoir"])
    assert (len(built.pipes), len(built.nodes)) == (len(pipes), len(nodes))


@pytest.mark.parametrize(
    ("method", "consumers", "shares"),
    [
        (0, None, [0.125, 0.5, 0.375]),
        (
            1,
            [{"wkt": box(45, 10, 55, 20), "storeys": 3}, {"wkt": box(195, 10, 205, 20), "storeys": 1}],
            [0.375, 0.375, 0.25],
        ),
        (
            2,
            [{"wkt": point(-150, 5), "tuketim": "1,5"}, {"wkt": point(175, 5), "tuketim": "4,5"}],
            [0.25, 0.1875, 0.5625],
        ),
        (
            3,
            [
                {"wkt": box(-300, -50, 100, 50), "density": 50},
                {"wkt": box(100, -50, 200, 50), "density": 200},
            ],
            [0.25, 0.5, 0.25],
        ),
    ],
)
def test_allocation_conserves_the_total_and_the_trunk_takes_none(method, consumers, shares):
    pipes = [
        {"id": "T", "wkt": line((-200, 0), (0, 0)), "role": "trunk"},
        {"id": "A", "wkt": line((0, 0), (100, 0))},
        {"id": "B", "wkt": line((100, 0), (200, 0)), "density_k": 3.0},
    ]
    result = run(
        "allocatedemand",
        PIPES=pipes,
        NODES=[SOURCE | {"wkt": point(-200, 0)}],
        POPULATION=8640,
        METHOD=method,
        CONSUMERS=consumers,
    )
    assert result["DESIGN_FLOW"] == pytest.approx(8640 * 100 * 1.5 * 1.68 / 86_400)
    nodes = sorted(rows(result["OUTPUT_NODES"]), key=lambda row: row["geometry"].asPoint().x())
    assert [row["alloc_ls"] / result["DESIGN_FLOW"] for row in nodes] == pytest.approx([0, *shares])


def test_allocation_asks_for_what_it_lacks():
    assert "population" in refusal("allocatedemand", **grid())
    assert "per person" in refusal("allocatedemand", **grid(), POPULATION=1000, RULES=1)
    assert "Choose the layer" in refusal("allocatedemand", **grid(), POPULATION=1000, METHOD=2)
