"""A chosen role is a decision that later jobs keep."""

from pathlib import Path

import geopandas as gpd
import pytest
import shapely

from sebeke import api
from sebeke.benchmarks.towns import town_of

TOWN = {"population": 4000, "fire": False}
STORED = Path(__file__).parents[2] / "data" / "release_1" / "village_sebeke" / "design_1_1.gpkg"


def roles(pipes):
    return dict(zip(pipes["id"], pipes["role"], strict=True))


def designed(*layers, **options):
    return api.design_network(*layers, **TOWN, effort="quick", **options)


@pytest.fixture(scope="module")
def designs():
    town = town_of(120)
    return [designed(town.draped_streets(), town.sources(), layout=kind) for kind in ("least_cost", "rings")]


def test_chosen_mains_cost_less_than_ringed_blocks(designs):
    chosen, ringed = designs
    assert chosen.violations == ringed.violations == 0
    assert chosen.cost < 0.98 * ringed.cost
    assert not {"LOOP_BIG", "MAIN_FAR"} & set(chosen.findings["code"])


def test_checks_sizing_and_fittings_keep_the_choice_through_a_file(designs, tmp_path):
    design = designs[0]
    design.pipes.to_file(tmp_path / "pipes.gpkg")
    pipes = gpd.read_file(tmp_path / "pipes.gpkg")
    fitted = api.place_fittings(pipes, design.nodes)
    assert len(fitted.pipes) > len(pipes)
    for result in (
        api.build_network(pipes, design.nodes),
        api.size_pipes(pipes, design.nodes, **TOWN, effort="quick"),
        api.check_compliance(fitted.pipes, fitted.nodes, **TOWN),
    ):
        lengths = result.pipes.groupby("role")["length_m"].sum()
        for role, length in pipes.groupby("role")["length_m"].sum().items():
            assert lengths[role] == pytest.approx(length, abs=0.5)
        assert not {"D_MIN", "LOOP_BIG", "MAIN_FAR", "ROLE_DIFFERS"} & set(result.findings["code"])


def test_a_new_design_chooses_again_and_keeps_an_edited_role(designs):
    chosen, ringed = designs
    assert roles(designed(chosen.pipes, chosen.nodes, layout="rings").pipes) == roles(ringed.pipes)
    pipes = chosen.pipes.copy()
    row = pipes.index[pipes["role"] == "main"][5]
    pipes.loc[row, "role"] = "secondary"
    again = roles(designed(pipes, chosen.nodes).pipes)
    assert again[pipes["id"][row]] == "secondary"
    assert again != roles(pipes)


def test_a_street_added_later_is_a_secondary(designs):
    design = designs[0]
    x, y, _ = ends = shapely.get_coordinates(design.pipes.geometry.values[-2], include_z=True)[0]
    street = {"id": "new", "geometry": shapely.LineString([ends, (x + 7, y + 9, ends[2])])}
    pipes = gpd.GeoDataFrame([*design.pipes.to_dict("records"), street], crs=design.pipes.crs)
    assert roles(api.build_network(pipes, design.nodes).pipes) == roles(design.pipes) | {"new": "secondary"}


def test_the_dead_point_method_balances_the_chosen_loops():
    town = town_of(120)
    design = designed(town.draped_streets(), town.sources(), sizing="dead_point")
    assert design.pipes["dead_dh_m"][design.pipes["role"] == "main"].max() <= 1


def test_a_design_of_the_first_release_keeps_its_derived_roles():
    pipes, nodes = (gpd.read_file(STORED, layer=name) for name in ("pipes", "nodes"))
    assert pipes["derived"].str.contains("role=main").any()
    assert roles(api.check_compliance(pipes, nodes, **TOWN).pipes) == roles(pipes)
    assert roles(api.size_pipes(pipes, nodes, **TOWN, effort="quick").pipes) == roles(pipes)
