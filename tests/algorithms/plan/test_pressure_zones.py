"""Pressure zones: by hand on a street, and through sizing on hillsides."""

import geopandas as gpd
import numpy as np
import pytest

from sebeke import api
from sebeke.benchmarks.zones import hillside
from support.layers import line, point, refusal, rows, run, write_dem
from support.reference import epanet


def street(*levels, water_level=230.0, more=()):
    """Nodes 200 m apart at these levels, fed from a tank at the first."""
    ends = [(200 * i, 0, level) for i, level in enumerate(levels)]
    return {
        "PIPES": [
            {"id": f"S{i}", "role": "main", "wkt": line(*ends[i : i + 2])} for i in range(len(ends) - 1)
        ],
        "NODES": [{"id": "T", "kind": "tank", "level_m": water_level, "wkt": point(0, 0)}, *more],
        "POPULATION": 3000,
    }


def sized(zoned):
    return run("sizepipes", **zoned.network, POPULATION=3000, EFFORT=0)


def test_one_slope_by_hand(tmp_path):
    result = run("pressurezones", **street(200, 190, 170, 140, 120), OUTPUT_REPORT=tmp_path / "r.html")
    upper, lower = rows(result["OUTPUT_ZONES"])
    (valve,) = rows(result["OUTPUT_VALVES"])
    # The lowest node bears a head of 120 + 80, less the margin of 1 m. The valve stands half-way
    # between the 150 m that the tank can feed and the 179 m that it can itself.
    assert (upper["head_m"], lower["head_m"]) == pytest.approx((230, 199), abs=0.011)
    assert result.nodes["PRV1_out"]["elev_m"] == pytest.approx(164.5, abs=0.4)
    assert (upper["min_lvl_m"], lower["max_lvl_m"]) == (190 + 20 + 10, 200)
    along = result.nodes["PRV1_out"]["geometry"].asPoint().x() - 500_000
    assert (upper["population"], lower["population"]) == pytest.approx(
        (3.75 * along, 3.75 * (800 - along)), abs=4
    )
    assert upper["demand_ls"] + lower["demand_ls"] == pytest.approx(3000 * 100 * 1.5 * 1.75 / 86_400)
    assert upper["area_ha"] + lower["area_ha"] == pytest.approx(8 + 0.785, rel=0.04)
    assert (valve["kind"], valve["from_zone"], valve["to_zone"], lower["fed_by"]) == ("prv", 1, 2, "PRV1")
    assert sum(pipe["length_m"] for pipe in result.pipes.values()) == pytest.approx(800, abs=0.01)
    assert sized(result)["FEASIBLE"]
    assert "PRV1" in (tmp_path / "r.html").read_text()


def test_a_flat_town_and_a_zoned_one_are_left_alone():
    flat = run("pressurezones", **street(200, 190, 180))
    assert (flat["ZONE_COUNT"], flat["VALVE_COUNT"], len(flat.pipes)) == (1, 0, 2)
    again = run("pressurezones", **run("pressurezones", **street(200, 170, 120)).network, POPULATION=3000)
    assert (again["ZONE_COUNT"], again["VALVE_COUNT"]) == (2, 0)


def test_one_steep_pipe_gets_a_cascade():
    result = run("pressurezones", **street(200, 195, 20))
    assert result["VALVE_COUNT"] == 3  # 230 − 99 m, in steps of at most 49 m.
    assert sized(result)["FEASIBLE"]


def test_high_ground_beyond_a_valley_gets_its_own_main():
    result = run("pressurezones", **street(200, 190, 110, 190, 195))
    assert (result.pipes["EXP1"]["role"], result.pipes["EXP1"]["pn_bar"]) == ("trunk", 16)
    assert result["BOOSTER_COUNT"] == 0
    design = sized(result)
    assert design["FEASIBLE"]
    assert set(design.pipes) == set(result.pipes)


def test_ground_too_high_gets_a_booster_or_a_flag():
    layers = street(200, 190, 200, 240)
    boosted = run("pressurezones", **layers)
    assert boosted["BOOSTER_COUNT"] == 1 and "curve is assumed" in boosted.log
    assert sized(boosted)["FEASIBLE"]
    assert (
        "260.0 m"
        in run("pressurezones", **layers, BOOSTERS=False).findings("P_LOW", "violation")[0]["message"]
    )


def test_a_low_tank_feeds_the_low_zone():
    low = {"id": "L", "kind": "tank", "level_m": 185.0, "wkt": point(1000, 0)}
    result = run("pressurezones", **street(200, 190, 170, 130, 120, 180, more=[low]))
    assert (result["VALVE_COUNT"], result["CLOSURE_COUNT"], result["VIOLATIONS"]) == (0, 1, 0)
    assert rows(result["OUTPUT_ZONES"])[1]["fed_by"] == "L"


def test_the_valve_follows_the_terrain(tmp_path):
    dem = write_dem(tmp_path / "dem.tif", lambda x, y: 200 - 80 * (x.clip(0) / 800) ** 3)
    layers = street(1, 1) | {"PIPES": [{"wkt": line((0, 0), (800, 0))}]}
    outlet = run("pressurezones", **layers, DEM=dem).nodes["PRV1_out"]
    along = outlet["geometry"].asPoint().x() - 500_000
    assert outlet["elev_m"] == pytest.approx(199 - 80 * (along / 800) ** 3, abs=0.3)


def test_a_crest_between_nodes_is_passed(tmp_path):
    def height(x, y):
        return np.interp(x, (0, 200, 400, 500, 600, 800), (200, 190, 160, 210, 150, 120))

    layers = street(1, 1) | {"PIPES": [{"wkt": line((x, 0), (x + 200, 0))} for x in range(0, 800, 200)]}
    dem = write_dem(tmp_path / "dem.tif", height)
    result = run("pressurezones", **layers, DEM=dem)
    # It lies in a street, so it keeps the customers' minimum pressure.
    assert result.nodes["TOP1"]["static_m"] >= 20 and not result.nodes["TOP1"].get("p_min_m")
    assert run("sizepipes", **result.network, DEM=dem, POPULATION=3000, EFFORT=0)["FEASIBLE"]


def test_a_junction_just_within_the_limit_takes_the_valve():
    assert run("pressurezones", **street(200, 190, 150.1, 110))["VIOLATIONS"] == 0


def test_design_network_applies_the_zones_only_if_asked():
    layers = street(200, 190, 170, 140, 120) | {"EFFORT": 0}
    assert run("designnetwork", **layers).findings("P_HIGH", "violation")
    assert run("designnetwork", **layers, PRESSURE_ZONES=True)["FEASIBLE"]


def test_refusals():
    assert "Enter the population" in refusal("pressurezones", **street(200, 100) | {"POPULATION": None})
    assert "Enter both limits" in refusal("pressurezones", **street(200, 100), RULES=2)
    assert "No node has an elevation" in refusal("pressurezones", **street(0, 0))


@pytest.mark.parametrize(("seed", "inlets"), [(0, 1), (1, 2), (2, 1), (3, 1)])
def test_hillsides_pass_every_load_case(seed, inlets):
    zoned = api.pressure_zones(*hillside(seed, side=5), population=4000, inlets=inlets)
    assert zoned.zone_count > 1
    assert zoned.zones.population.sum() == pytest.approx(4000, abs=zoned.zone_count)
    assert api.size_pipes(zoned.pipes, zoned.nodes, population=4000, effort="quick").feasible


def test_oman_ends_with_no_violation_and_epanet_agrees(data, tmp_path):
    oman = data / "gis" / "oman"
    layers = gpd.read_file(oman / "roads_projected.shp"), gpd.read_file(oman / "sources.geojson")
    zoned = api.pressure_zones(*layers, dem=oman / "dem_10m1.tif", population=4000)
    design = api.size_pipes(
        zoned.pipes, zoned.nodes, dem=oman / "dem_10m1.tif", population=4000, effort="quick"
    )
    assert design.feasible and design.violations == 0
    assert design.nodes.fire_p_m[design.nodes.p_min_m.isna()].min() > 19.99
    api.export_inp(design.pipes, design.nodes, tmp_path / "oman.inp")
    heads = epanet(tmp_path / "oman.inp").head
    passed = design.nodes[design.nodes.status != "closed"]
    assert passed.head_m.tolist() == pytest.approx([heads[name] for name in passed.id], abs=0.01)
