"""What only the API has: keywords that a job ignores, Python's own types, and `Result`."""

import json
import warnings
from dataclasses import asdict

import numpy as np
import pandas as pd
import pytest

from sebeke import api
from sebeke.benchmarks.towns import street_grid
from sebeke.core.jobs.registry import all_jobs


@pytest.fixture(scope="module")
def grid():
    return street_grid(12)


def test_a_keyword_that_the_job_ignores_gets_a_warning_and_changes_nothing(grid):
    with pytest.warns(UserWarning, match="solve_network does not use “min_pressure”") as caught:
        result = api.solve_network(*grid, min_pressure=75)
    assert caught[0].filename == __file__
    assert "min_pressure" in result.warnings[0]
    assert result.nodes.equals(api.solve_network(*grid).nodes)


def test_all_the_settings_at_their_defaults_get_no_warning(grid):
    with warnings.catch_warnings():
        warnings.filterwarnings("error", ".*does not use")
        assert (
            api.solve_network(*grid, **asdict(api.Settings())).warnings == api.solve_network(*grid).warnings
        )


def test_the_settings_have_the_defaults_of_the_jobs():
    settings = asdict(api.Settings())
    declared = {item.keyword: item.default for item in all_jobs()["design_network"].api_parameters}
    assert settings == {name: declared.get(name) for name in settings}


def test_a_misspelt_keyword_is_refused_with_the_right_one(grid):
    with pytest.raises(api.SebekeError, match="Did you mean “population”") as caught:
        api.check_compliance(*grid, populaton=4000)
    assert isinstance(caught.value, TypeError)


def test_all_bad_values_are_named_together(grid):
    with pytest.raises(api.SebekeError) as caught:
        api.size_pipes(*grid, effort="fast", tolerance=-1, storeys=-3, catalogue=[1, 2], dem=5, rules_file=7)
    assert caught.value.codes == ["BAD_VALUE"] * 6
    assert "quick, normal, thorough" in str(caught.value)


@pytest.mark.parametrize("pipes", [None, 5, {"id": ["P"]}, "absent.gpkg"])
def test_what_is_no_layer_is_refused(grid, pipes):
    with pytest.raises(api.SebekeError):
        api.solve_network(pipes, grid[1])


def test_numpys_values_and_none_are_taken(grid):
    usual = api.check_compliance(*grid, population=4000, storeys=2, fire=False)
    given = {"population": np.int64(4000), "storeys": np.float64(2), "fire": np.False_, "failures": None}
    assert api.check_compliance(*grid, **given).nodes.equals(usual.nodes)


def test_saving_what_the_job_did_not_make_is_refused(tmp_path):
    result = api.water_demand(population=4000)
    for name, language in (("dxf", "en"), ("report", "de")):
        with pytest.raises(api.SebekeError, match="must be one of"):
            result.save(name, tmp_path / "out.html", language)
    assert not list(tmp_path.iterdir())


def test_one_rules_file_reaches_every_family_of_jobs(grid, tmp_path):
    path = tmp_path / "rules.json"
    sections = {"water": {"min_pressure_m": 25}, "planning": {"horizon_years": 20, "tank_depth_m": 3}}
    sections |= {"operating": {"contact_hours": 12, "strength_percent": {"sodium_hypochlorite": 6}}}
    path.write_text(json.dumps({"format_version": 2} | sections))
    tank = api.size_tank(population=4000, lowest_ground=100, highest_ground=110, rules_file=path)
    assert tank.max_level - tank.min_level == 3
    usual, weak = (api.disinfection(*grid, rules_file=file).product_kg for file in (None, path))
    assert weak == pytest.approx(2 * usual)


def test_the_further_file_sets_water_limits_too(tmp_path):
    first, further = tmp_path / "rules.json", tmp_path / "further.json"
    first.write_text('{"format_version": 2, "water": {"per_capita_lpd": 108}}')
    further.write_text('{"format_version": 2, "water": {"per_capita_lpd": 216}}')
    files = {"population": 4000, "rules_file": first, "figures_file": further}
    assert api.water_demand(**files).values == api.water_demand(population=4000, per_capita=216).values
    assert api.water_demand(**files, per_capita=100).values == api.water_demand(population=4000).values


def test_a_part_of_a_storey_is_a_storey():
    low, between, high = (api.water_demand(population=4000, storeys=n).values for n in (2, 2.4, 3))
    assert between == high != low


def test_none_turns_a_switch_off_and_nan_is_not_given(grid):
    def nodes(**more):
        return api.check_compliance(*grid, population=4000, **more).nodes

    assert nodes(fire=None).equals(nodes(fire=False))
    assert not nodes(fire=None).equals(nodes())
    assert nodes(max_pressure=np.nan, storeys=pd.NA, day_factor=np.float32("nan")).equals(nodes())


def test_no_kinds_place_nothing(grid):
    assert [api.place_fittings(*grid, **more).fittings.empty for more in ({"kinds": ""}, {})] == [True, False]


def test_a_renamed_geometry_column_is_found_and_a_repeated_column_refused(grid):
    pipes, nodes = grid
    renamed = pipes.rename(columns={"geometry": "shape"})
    assert api.solve_network(renamed, nodes).pipes.equals(api.solve_network(pipes, nodes).pipes)
    for column in ("dn_mm", "geometry"):
        with pytest.raises(api.SebekeError, match=f"two columns are called {column}"):
            api.solve_network(pipes[[*pipes.columns, column]], nodes)
    with pytest.raises(api.SebekeError, match="several geometry columns"):
        api.solve_network(renamed.assign(other=pipes.geometry), nodes)


@pytest.mark.parametrize("path", [None, 5, "", "a\0.html"])
def test_saving_needs_a_path(path):
    with pytest.raises(api.SebekeError, match="path of a file"):
        api.water_demand(population=4000).save("report", path)


def test_progress_must_take_the_share(grid):
    with pytest.raises(api.SebekeError, match="takes the share"):
        api.solve_network(*grid, progress=lambda: False)


@pytest.mark.parametrize(
    "content",
    [
        {"format_version": 2, "construction": {"test_factor": 1.2}},
        {"format_version": 2, "operating": {"estimated_factor": 1.2}},
        {"format_version": 1, "estimated_factor": 1.2},
    ],
)
def test_one_factor_sets_the_pressure_of_the_test_and_of_the_thrust_blocks(grid, tmp_path, content):
    path = tmp_path / "rules.json"
    path.write_text(json.dumps(content))
    for keyword in ("rules_file", "figures_file"):
        assert api.pressure_test(*grid, design_pressure=800, **{keyword: path}).test_kpa == pytest.approx(960)
    usual, lower = (
        api.place_fittings(grid[0].assign(material="PVC"), grid[1], kinds=["thrust_blocks"], rules_file=file)
        for file in (None, path)
    )
    assert lower.fittings["force_kn"].sum() < usual.fittings["force_kn"].sum()


def test_a_workbook_says_which_sheet_was_read_and_another_can_be_chosen(tmp_path):
    path, census = tmp_path / "town.xlsx", pd.DataFrame({"year": [2000, 2020], "population": [2000, 3000]})
    with pd.ExcelWriter(path) as book:
        pd.DataFrame({"note": ["See the next sheet"]}).to_excel(book, sheet_name="Read me", index=False)
        census.to_excel(book, sheet_name="Counts", index=False)
    with pytest.raises(api.SebekeError, match="layername=Read me"):
        api.project_population(path)
    assert (
        api.project_population(f"{path}|layername=Counts", year=2040, method="arithmetic").population == 4000
    )


def test_an_empty_census_cell_is_called_empty():
    with pytest.raises(api.SebekeError, match="#2, field population: it is empty"):
        api.project_population(pd.DataFrame({"year": [2000, 2010, 2020], "population": [2000, None, 3000]}))
