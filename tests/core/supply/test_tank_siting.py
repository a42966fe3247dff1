"""A tank's site, its levels and its trunk, on terrains whose answer is known and on random ones."""

import numpy as np
import pytest
import shapely

from sebeke.core.base.messages import SebekeError
from sebeke.core.network.lines import xy_of
from support.hill_towns import building, hills, source, stored, streets
from support.places import X, Y
from support.tables import national, offsets, pick


def flat(x, y):
    return 500 + 0 * x


def cone(x, y):
    """A hill of 60 m, 400 m east of the town."""
    return 500 + np.maximum(60 - 0.2 * np.hypot(x - 1000, y - 300), 0)


def along(line, step=2):
    return shapely.get_coordinates(shapely.segmentize(line, step)) - (X, Y)


def street_levels(height):
    lines = shapely.from_wkt([row["wkt"] for row in streets()])
    return height(*along(shapely.multilinestrings(lines)).T)


@pytest.mark.parametrize("seed", range(4))
def test_a_proposed_site_serves_every_street_and_keeps_off_the_buildings(seed):
    height, rng = hills(seed), np.random.default_rng(seed)
    houses = [building(x, y, x + 60, y + 40) for x, y in rng.uniform(-600, 1200, (150, 2))]
    outlines = shapely.from_wkt([row["wkt"] for row in houses])
    town = stored(height, buildings=houses)
    axis, tank = street_levels(height) - 1, town.node("TANK1")
    assert [site["rank"] for site in town.sites] == list(range(1, len(town.sites) + 1))
    assert [site["cost"] for site in town.sites] == sorted(site["cost"] for site in town.sites)
    assert pick(town.sites[0], "min_lvl_m", "max_lvl_m") == pytest.approx(
        pick(tank, "min_lvl_m", "max_lvl_m")
    )
    for site in town.sites:
        (x, y), radius = offsets(site)[0], np.sqrt(tank["area_m2"] / np.pi)
        assert site["min_lvl_m"] >= axis.max() + 20 + 5
        assert site["max_lvl_m"] <= (axis.min() + 80 if np.ptp(axis) < 49 else axis.max() + 50)
        assert site["elevated"] == (site["min_lvl_m"] > height(x, y) + 1)
        assert np.hypot(height(x + 5, y) - height(x - 5, y), height(x, y + 5) - height(x, y - 5)) / 10 < 0.26
        assert shapely.distance(site["geometry"], outlines).min() > radius + 9
        assert shapely.distance(site["geometry"], town.network.pipes.geometry[:-1]).min() > radius + 9
    trunk = town.link("T1")
    assert (height(*along(trunk["line"]).T) - 1 < tank["min_lvl_m"]).all()
    assert trunk["role"] == "trunk" and not town.network.serves[-1] and np.isnan(tank["alloc_ls"])


def test_the_tank_takes_the_near_side_of_a_hill_no_higher_than_it_must():
    site = stored(cone).sites[0]
    x, y = offsets(site)[0]
    assert not site["elevated"] and x < 1000 and abs(y - 300) < 120
    assert 499 + 20 + 5 <= site["min_lvl_m"] <= 499 + 20 + 10 + 4


def test_a_plain_gets_a_tower_near_the_centre_of_the_demand():
    site = stored(flat).sites[0]
    assert site["elevated"] and site["min_lvl_m"] == pytest.approx(499 + 20 + 10, abs=0.5)
    assert np.hypot(*(offsets(site)[0] - 300)) < 200


def test_a_built_up_hill_is_passed_over():
    assert stored(cone, buildings=[building(700, 0, 1300, 600)]).sites[0]["elevated"]


@pytest.mark.parametrize(
    ("height", "options", "words"),
    [
        (None, {}, "terrain model"),
        (flat, {"buildings": [building(-800, -800, 1400, 1400)]}, "buildings take"),
        (lambda x, y: 500 + 0.4 * x, {}, "too steep"),
        (flat, {"rules": national(4000, min_pressure_m=55, max_pressure_m=100)}, "even with a tower"),
    ],
)
def test_without_a_site_the_reason_is_given(height, options, words):
    with pytest.raises(SebekeError, match=words):
        stored(height, **options)


def test_a_trunk_goes_round_a_knoll_above_its_grade_line_and_round_a_building():
    def height(x, y):
        return 500 + 0.05 * np.maximum(x - 600, 0) + 60 * np.exp(-((x - 900) ** 2 + (y - 300) ** 2) / 90**2)

    hall = building(640, 120, 700, 480)
    town = stored(height, [source("D", 1250, 300, kind="tank", level_m=533)], buildings=[hall])
    line = town.link("T1")["line"]
    assert height(*along(line).T).max() - 1 < 533 and not line.intersects(shapely.from_wkt(hall["wkt"]))
    assert line.length < 800


def test_a_trunk_follows_a_side_street_to_the_loops():
    lane = {"wkt": f"LINESTRING({X + 600} {Y + 200}, {X + 700} {Y + 230}, {X + 800} {Y + 200})"}
    town = stored(flat, [source("D", 900, 200, kind="tank", level_m=540)], lines=[*streets(), lane])
    points = along(town.link("T1")["line"])
    assert points[-1] == pytest.approx([600, 200])
    beside = shapely.points(points[(points[:, 0] > 620) & (points[:, 0] < 780)] + (X, Y))
    assert shapely.distance(beside, shapely.from_wkt(lane["wkt"])).max() < 2
    assert town.network.nodes["alloc_ls"][:-1].sum() == pytest.approx(4000 * 100 * 1.5 * 1.75 / 86_400)


@pytest.mark.parametrize(
    ("fields", "storage", "tanks", "filled"),
    [
        ({"kind": "reservoir", "level_m": 550}, "auto", ["S"], False),
        ({"kind": "reservoir", "level_m": 550}, "propose", ["TANK1"], True),
        ({"kind": "reservoir", "level_m": 550}, "none", [], False),
        ({"kind": "reservoir", "level_m": 505}, "auto", ["TANK1"], True),
        ({"kind": "Kaptaj", "level_m": 550}, "auto", ["TANK1"], True),
        ({"kind": "tank", "level_m": 550}, "propose", ["S"], False),
    ],
)
def test_what_a_source_is_taken_for(fields, storage, tanks, filled):
    network = stored(cone, [source("S", 1000, 250, **fields)], storage=storage).network
    assert network.nodes["id"][network.nodes["kind"] == "tank"].tolist() == tanks
    assert (network.pipes["role"] == "transmission").any() == filled
    assert xy_of(network.nodes.geometry)[network.node_index["S"]] == pytest.approx([X + 1000, Y + 250])


@pytest.mark.parametrize(
    ("given", "levels", "area"),
    [
        ({"level_m": 550}, [550, 554], 75),
        ({"level_m": 578}, [575, 579], 75),  # The streets' axis is at 499, and the maximum is 80 m.
        ({"level_m": 600}, [600, 604], 75),
        ({"level_m": 551, "min_lvl_m": 550, "max_lvl_m": 552}, [550, 552], 150),
        ({"max_lvl_m": 552}, [548, 552], 75),
        ({"level_m": 550, "area_m2": 50}, [550, 556], 50),
        ({"level_m": 550, "max_lvl_m": 552, "min_lvl_m": 550, "area_m2": 10}, [550, 552], 10),
        ({}, [550, 554], 75),
    ],
)
def test_given_levels_and_sizes_stay_and_the_rest_holds_the_volume(given, levels, area):
    # 72 m³ for fires, 40 for emergencies and a swing of 140 round up to 300.
    tank = stored(cone, [source("D", 950, 300, kind="tank", **given)]).node("D")
    assert pick(tank, "min_lvl_m", "max_lvl_m") == pytest.approx(levels, abs=0.2 if not given else 0.005)
    assert tank["area_m2"] == pytest.approx(area)
