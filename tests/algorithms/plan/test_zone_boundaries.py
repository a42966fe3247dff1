"""Shut valves between zones and between service areas, as every later job sees them."""

import numpy as np
import pytest

from support.hilly_towns import grid, random_relief, tank, terrain, two_tank_town
from support.layers import edit, line, rows, run
from support.reference import epanet

PEOPLE = {"POPULATION": 4000}


def shut_valves(result):
    return {
        name
        for name, node in result.nodes.items()
        if (node["kind"], node.get("status")) == ("valve", "closed")
    }


def codes(result, severity="violation"):
    return {row["code"] for row in rows(result["OUTPUT_FINDINGS"]) if row["severity"] == severity}


@pytest.fixture(scope="module")
def slope(tmp_path_factory):
    """Three streets down a slope of 1 in 10, designed with zones, and the arguments that later jobs share."""
    dem = terrain(tmp_path_factory.mktemp("slope"), lambda x, y: 200 - 0.1 * x)
    given = {"DEM": dem, **PEOPLE}
    layers = {"PIPES": grid(5, 3, 200), "NODES": [tank("T", -300, 200, 231, 235)]}
    return run("designnetwork", **layers, **given, EFFORT=0, PRESSURE_ZONES=True), given


def test_a_boundary_is_a_valve_between_two_live_pipes(slope):
    design, _ = slope
    assert design["FEASIBLE"] and len(shut_valves(design)) == 2
    assert not any(pipe["status"] == "closed" for pipe in design.pipes.values())
    for name in shut_valves(design):
        legs = [pipe for pipe in design.pipes.values() if name in (pipe["from_node"], pipe["to_node"])]
        assert sum(leg["length_m"] for leg in legs) == pytest.approx(200, abs=0.01)
        upper, lower = sorted(
            (design.nodes[leg["from_node"] if leg["to_node"] == name else leg["to_node"]] for leg in legs),
            key=lambda node: -node["elev_m"],
        )
        level = design.nodes[name]["elev_m"]
        assert upper["elev_m"] + upper["static_m"] - level <= 79.01
        assert lower["elev_m"] + lower["static_m"] - level >= 29.99
    again = run("allocatedemand", **design.network, **PEOPLE)
    assert {name: node["alloc_ls"] or 0 for name, node in design.nodes.items()} == pytest.approx(
        {name: node["alloc_ls"] for name, node in again.nodes.items()}, abs=2e-3
    )


def test_fittings_on_dead_legs_have_water_and_no_valve_stands_beside_the_boundary(slope):
    design, given = slope
    fitted = run("placefittings", **design.network, DEM=given["DEM"])
    assert not {"NO_SUPPLY", "P_HIGH", "P_LOW"} & codes(run("checkcompliance", **fitted.network, **given))
    valves = {name: node["geometry"] for name, node in fitted.nodes.items() if node["kind"] == "valve"}
    for name in shut_valves(fitted):
        assert min(valves[name].distance(at) for other, at in valves.items() if other != name) > 15
    segments = rows(run("valvesegments", **fitted.network, **PEOPLE)["OUTPUT_SEGMENTS"])
    to_close = {name for segment in segments for name in (segment["valves"] or "").split(", ")}
    assert not to_close & shut_valves(fitted)
    assert sum(segment["length_m"] for segment in segments) == pytest.approx(22 * 200 + 300, abs=0.1)


def test_the_bill_has_the_shut_valves_and_their_pipes(slope):
    design, given = slope
    bill = rows(run("quantities", **design.network, DEM=given["DEM"])["OUTPUT_QUANTITIES"])
    assert sum(row["quantity"] for row in bill if row["item"] == "valve") == 2
    assert sum(row["quantity"] for row in bill if row["item"] == "pipe") == pytest.approx(4699, abs=0.1)


def test_shut_valves_return_from_epanet_unless_they_were_opened_there(slope, tmp_path):
    design, _ = slope
    path = tmp_path / "zoned.inp"
    run("exportinp", **design.network, OUTPUT=path)
    heads, shut = epanet(path).head, shut_valves(design)
    assert all(
        node["head_m"] == pytest.approx(heads[name], abs=0.01)
        for name, node in run("solvenetwork", **design.network).nodes.items()
        if name not in shut
    )
    back = run("importinp", INPUT=path, CRS="EPSG:32636")
    assert shut_valves(back) == shut and {pipe["status"] for pipe in back.pipes.values()} == {"open"}
    assert "NO_SUPPLY" not in codes(run("checkcompliance", **back.network, **PEOPLE))
    path.write_text(path.read_text().replace("Closed", "Open", 1))
    assert len(shut_valves(run("importinp", INPUT=path, CRS="EPSG:32636"))) == 1


def test_a_street_that_crosses_two_boundaries_gets_no_dead_leg_that_is_too_high(tmp_path):
    dem = terrain(tmp_path, lambda x, y: 200 - 0.2 * x.clip(0))
    ladder = [((0, 0), (0, 200)), ((0, 0), (700, 0)), ((0, 200), (700, 200)), ((700, 0), (700, 200))]
    layers = {"PIPES": [{"wkt": line(*ends)} for ends in ladder], "NODES": [tank("T", -200, 0, 235, 239)]}
    assert run("designnetwork", **layers, DEM=dem, **PEOPLE, EFFORT=0, PRESSURE_ZONES=True)["FEASIBLE"]


def test_a_street_that_falls_rises_and_falls_is_zoned(tmp_path):
    def height(x, y):
        return np.interp(x, (0, 200, 400, 600), (200, 150, 190, 125))

    dem = terrain(tmp_path, height)
    layers = {"PIPES": [{"wkt": line((0, 0), (600, 0))}], "NODES": [tank("T", -200, 0, 235, 239)]}
    assert run("designnetwork", **layers, DEM=dem, **PEOPLE, EFFORT=0, PRESSURE_ZONES=True)["FEASIBLE"]


def test_two_low_corners_share_one_reducing_valve(tmp_path):
    dem = terrain(tmp_path, lambda x, y: 200 - 0.09 * x.clip(0) - 0.06 * abs(y - 200) * (x > 300))
    zoned = run(
        "pressurezones", PIPES=grid(5, 5, 100), NODES=[tank("T", -200, 200, 235, 239)], DEM=dem, **PEOPLE
    )
    assert (zoned["ZONE_COUNT"], zoned["VALVE_COUNT"], zoned["VIOLATIONS"]) == (2, 1, 0)


@pytest.mark.parametrize("seed", range(6))
def test_the_check_agrees_with_the_zones_on_random_relief(seed, tmp_path):
    layers = random_relief(seed, tmp_path)
    zoned = run("pressurezones", **layers, **PEOPLE)
    assert zoned["ZONE_COUNT"] > 1 and zoned["VIOLATIONS"] == 0
    # Wide pipes lose next to nothing, so that any pressure out of range is the zones' fault.
    for name, pipe in zoned.pipes.items():
        if pipe["kind"] == "pipe":
            edit(zoned["OUTPUT_PIPES"], name, dn_mm=315, pn_bar=25)
    fitted = run("placefittings", **zoned.network, DEM=layers["DEM"])
    checked = run("checkcompliance", **fitted.network, DEM=layers["DEM"], **PEOPLE)
    assert not {"NO_SUPPLY", "P_HIGH", "P_LOW", "FIRE_LOW"} & codes(checked)


def test_each_tank_gets_the_streets_that_it_suits(tmp_path):
    layers = two_tank_town(tmp_path)
    assert "TANK_DRAINS" in codes(run("designnetwork", **layers, **PEOPLE, EFFORT=0))
    zoned = run("pressurezones", **layers, **PEOPLE, SERVICE_AREAS=True)
    assert (zoned["ZONE_COUNT"], zoned["VALVE_COUNT"], zoned["CLOSURE_COUNT"]) == (2, 0, 3)
    for pipe in zoned.pipes.values():
        levels = [zoned.nodes[pipe[end]]["elev_m"] for end in ("from_node", "to_node") if pipe[end][0] != "T"]
        low, full = {"T1": (231, 235), "T2": (191, 195)}[pipe["serv_area"]]
        assert all(full - 80 <= level <= low - 20 for level in levels)
    assert run("sizepipes", **zoned.network, DEM=layers["DEM"], **PEOPLE, EFFORT=0)["FEASIBLE"]


def flat_town(*tanks, **pipe):
    streets = [street | pipe for street in grid(7, 2, 200, level=100)]
    return run("pressurezones", PIPES=streets, NODES=list(tanks), **PEOPLE, SERVICE_AREAS=True)


def test_tanks_that_both_suit_share_by_distance_and_a_second_run_adds_nothing():
    zoned = flat_town(tank("A", -200, 0, 140, 144), tank("B", 1400, 0, 150, 154))
    assert all(
        400 < zoned.nodes[name]["geometry"].asPoint().x() - 500_000 < 800 for name in shut_valves(zoned)
    )
    assert zoned["CLOSURE_COUNT"] == 2
    assert run("pressurezones", **zoned.network, **PEOPLE, SERVICE_AREAS=True)["CLOSURE_COUNT"] == 0


def test_existing_streets_twin_tanks_and_a_tank_too_low():
    first = tank("A", -200, 0, 140, 144)
    existing = flat_town(first, tank("B", 1400, 0, 150, 154), fixed=1, dn_mm=110)
    assert existing["CLOSURE_COUNT"] == 0 and "existing pipes" in existing.log
    twins = flat_town(first, tank("B", -200, -100, 140, 144))
    assert twins["CLOSURE_COUNT"] == 0 and {pipe["serv_area"] for pipe in twins.pipes.values()} == {"A, B"}
    low = flat_town(first, tank("B", 1400, 0, 110, 114))
    assert (low["CLOSURE_COUNT"], low["BOOSTER_COUNT"]) == (1, 0) and low.findings("TANK_IDLE", "advice")


@pytest.mark.parametrize("seed", range(4))
def test_no_two_tanks_stay_joined_on_random_relief(seed, tmp_path):
    layers = random_relief(seed, tmp_path, tanks=2 + seed % 2)
    zoned = run("pressurezones", **layers, **PEOPLE, SERVICE_AREAS=True)
    assert zoned["VIOLATIONS"] == 0
    shut, areas = shut_valves(zoned), {}
    for pipe in zoned.pipes.values():
        for node in {pipe["from_node"], pipe["to_node"]} - shut:
            assert areas.setdefault(node, pipe["serv_area"]) == pipe["serv_area"]
    assert all(areas[row["id"]] in (row["id"], None) for row in layers["NODES"])


def test_a_steep_street_between_two_areas_keeps_both_limits(tmp_path):
    """Its foot is too low for the lower tank, and no place on it suits the heads of both its ends."""
    dem = terrain(tmp_path, lambda x, y: np.interp(x, (-300, 200, 400, 800, 1100), (230, 165, 100, 70, 185)))
    tanks = [tank("T1", -300, 0, 236, 240), tank("T2", 1100, 0, 186, 190)]
    streets = [{"wkt": line((x, 0), (x + 200, 0))} for x in range(0, 800, 200)]
    zoned = run("pressurezones", PIPES=streets, NODES=tanks, DEM=dem, **PEOPLE, SERVICE_AREAS=True)
    assert zoned["VIOLATIONS"] == 0 and zoned["BOOSTER_COUNT"] == 0
    assert run("sizepipes", **zoned.network, DEM=dem, **PEOPLE, EFFORT=0)["FEASIBLE"]


def test_a_main_across_a_valley_is_laid_to_depth_in_a_project(tmp_path):
    dem = terrain(tmp_path, lambda x, y: np.interp(x, (-300, 0, 400, 800), (228, 195, 110, 195)))
    design = run(
        "designproject",
        PIPES=grid(5, 2, 200),
        NODES=[tank("T", -300, 0, 231, 235)],
        DEM=dem,
        **PEOPLE,
        EFFORT=0,
    )
    assert "EXP1" in design.pipes and design["FEASIBLE"]
