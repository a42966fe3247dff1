"""A whole project ends without a violation, and every single job then agrees with it."""

import geopandas as gpd
import pytest

from sebeke import api
from support.agreement import disagreements
from support.layers import ROOT
from support.project_towns import Streets, random_streets


def assert_sound(town, **settings):
    project = api.design_project(
        town.roads, town.sources, dem=town.dem, population=town.population, effort="quick", **settings
    )
    assert project.violations == 0 and project.verdict != "fail", project.warnings
    assert {"tank", "valve", "hydrant"} <= set(project.nodes["kind"])
    assert (
        project.total_cost == pytest.approx(project.quantities["cost"].sum())
        and project.total_cost > project.cost
    )
    assert disagreements(project, town.roads, town.dem, town.population) == []
    return project


@pytest.mark.parametrize("seed", range(10))
def test_a_random_town(seed, tmp_path):
    assert_sound(random_streets(seed, tmp_path))


@pytest.mark.parametrize(("seed", "expected"), [(11, "passed"), (12, "not_applicable"), (13, "passed")])
def test_the_dead_points_balance_and_the_full_check_passes(seed, expected, tmp_path):
    project = assert_sound(random_streets(seed, tmp_path), sizing="dead_point")
    status = project.checks.set_index("check").loc["dead_point", "status"]
    # A small town in several zones may have no loop of mains to balance.
    assert status == expected and project.pipes["design_ls"].notna().any()


def test_the_sample_town_from_its_census():
    folder = ROOT / "resources" / "sample_town"
    roads, dem = gpd.read_file(folder / "streets.geojson"), folder / "dem.tif"
    population = api.project_population(folder / "census.csv", year=2060).population
    project = api.design_project(roads, dem=dem, census=folder / "census.csv", year=2060, effort="quick")
    assert (project.population, project.violations) == (population, 0)
    assert project.nodes["alloc_ls"].sum() > 1.249 * population * 100 * 1.5 * 1.4 / 86_400  # With the losses.
    assert disagreements(project, roads, dem, population) == []


def test_sant_boi(data):
    folder = f"{data}/gis/sant_boi"
    roads, sources = (
        gpd.read_file(f"{folder}/sant_boi.gpkg", layer="streets"),
        gpd.read_file(f"{folder}/sources.geojson"),
    )
    assert_sound(Streets(roads, sources, f"{folder}/dem.tif", 4500))
