"""One rules file overrides any parameter, and flat files of format version 1 keep their meaning."""

import json
import math
import re
from pathlib import Path

import pytest

from sebeke.core.base.messages import SebekeError
from sebeke.core.network.editable_copies import rule_file
from sebeke.core.sewer.criteria import criteria_with, load_criteria
from sebeke.core.sewer.sanitary import People
from sebeke.core.standards.as_built import as_built_tolerances
from sebeke.core.standards.operations import operating_figures
from sebeke.core.standards.parameters import SECTIONS, parameters, sections_with
from sebeke.core.standards.rules import RULE_SETS, load_rules
from sebeke.core.standards.supply import load_figures, planning_figures

ROOT = Path(__file__).resolve().parents[3]
LOADERS = {
    "water": lambda file: load_rules(file=file),
    "sewer": load_criteria,
    "planning": lambda file: load_figures(rules_file=file),
    "planning file": load_figures,
    "operating": lambda file: operating_figures(rules_file=file),
    "operating file": operating_figures,
    "as_built": as_built_tolerances,
}
UNSHARED = {
    "water": {"max_pressure_m": 65},
    "construction": {"bedding_m": 0.25},
    "sewer": {"max_depth_m": 5},
    "planning": {"tank_depth_m": 5, "water_modulus_gpa": 2.2},
    "operating": {"contact_hours": 12},
    "as_built": {"depth_m": 0.05},
}


@pytest.fixture
def write(tmp_path):
    def write(version=2, file_name="rules.json", **content):
        path = tmp_path / file_name
        path.write_text(json.dumps({"format_version": version} | content), encoding="utf-8")
        return path

    return write


def refusal(load, file):
    with pytest.raises(SebekeError) as caught:
        load(file)
    return str(caught.value)


def cited(rules):
    return {key: (item.value, str(item.clause), item.is_default) for key, item in rules.figures.items()}


@pytest.mark.parametrize("version", [1, 2])
def test_one_file_sets_every_section(write, version):
    flat = {name: value for section in UNSHARED.values() for name, value in section.items()}
    file = write(version, **(UNSHARED if version == 2 else flat))
    rules, criteria = load_rules(file=file), load_criteria(file)
    assert rules["max_pressure_m"] == 65
    assert rules["bedding_m"] == criteria.rules["bedding_m"] == 0.25
    assert criteria["max_depth_m"] == criteria_with(rules.overrides)["max_depth_m"] == 5
    assert load_figures(file) == load_figures(rules_file=file) == planning_figures(rules)
    assert load_figures(file)["tank_depth_m"] == 5
    assert operating_figures(file) == operating_figures(rules_file=file)
    assert [operating_figures(file)[name] for name in ("contact_hours", "water_modulus_gpa")] == [12, 2.2]
    assert as_built_tolerances(file) == {"position_m": 0.5, "depth_m": 0.05, "diameter_mm": 2, "search_m": 3}


def test_only_three_names_are_in_two_sections():
    """The migration of flat files knows only of names that water and sewers share."""
    homes = {name: sections_with(name) for section in SECTIONS for name in parameters(section)}
    assert {name: found for name, found in homes.items() if len(found) > 1} == {
        name: ["water", "sewer"] for name in ("cover_m", "min_velocity_ms", "max_velocity_ms")
    }


def test_the_cover_of_water_pipes_is_not_that_of_sewers(write):
    criteria = load_criteria(write(water={"cover_m": 1.2}))
    assert (criteria["sanitary_cover_m"], criteria.rules["cover_m"]) == (2.7, 1.2)
    rules = load_rules(file=write(sewer={"cover_m": 1.8, "storm_cover_m": 1.3}))
    criteria = criteria_with(rules.overrides)
    assert (rules["cover_m"], criteria["sanitary_cover_m"], criteria["storm_cover_m"]) == (1, 1.8, 1.3)


def test_in_a_flat_file_the_cover_is_that_of_the_job(write):
    file = write(1, cover_m=1.8)
    criteria, rules = load_criteria(file), load_rules(file=file)
    assert (criteria["sanitary_cover_m"], criteria.rules["cover_m"]) == (1.8, 1)
    assert (rules["cover_m"], criteria_with(rules.overrides)["sanitary_cover_m"]) == (1.8, 2.7)


@pytest.mark.parametrize(
    ("loader", "other"),
    [
        ("sewer", "min_pressure_m"),
        ("sewer", "bedding_m"),
        ("sewer", "tank_depth_m"),
        ("water", "max_depth_m"),
    ],
)
def test_a_cover_in_doubt_is_refused(write, loader, other):
    assert "water pipes or for sewers" in refusal(LOADERS[loader], write(1, cover_m=1.2, **{other: 4}))


def test_null_means_no_limit(write):
    file = write(water={"max_pressure_m": None}, sewer={"max_depth_m": None})
    assert not load_rules(file=file).has("max_pressure_m")
    assert math.isnan(load_criteria(file)["max_depth_m"])


def test_in_a_flat_file_null_keeps_a_planning_or_operating_default(write):
    file = write(1, tank_depth_m=None, contact_hours=None, renewal_weights={"age": None, "size": 7})
    assert load_figures(file) == load_figures(rules_file=file) == load_figures()
    assert operating_figures(file) == operating_figures(renewal_weights={"size": 7}) != operating_figures()
    assert load_figures(write(1, never_known=None)) == load_figures()


def test_true_and_false_are_for_switches_but_were_numbers_in_a_flat_file(write):
    assert not load_rules(file=write(water={"check_loops": False})).has("check_loops")
    assert "must be a number" in refusal(LOADERS["water"], write(water={"fires": True}))
    assert load_rules(file=write(1, fires=True))["fires"] == 1


@pytest.mark.parametrize("loader", LOADERS)
@pytest.mark.parametrize(
    ("content", "words"),
    [
        ({"water": {"min_presure_m": 20}}, "Did you mean “min_pressure_m”"),
        ({"operating": {"greatest_mgl": {"clorine": 9}}}, "Did you mean “greatest_mgl.chlorine”"),
        ({"version": 1, "tank_dept_m": 5}, "Did you mean “tank_depth_m”"),
        ({"water": {"bedding_m": 0.2}}, "section “construction”"),
        ({"cover_m": 1.2}, "section “water” / “sewer”"),
        ({"sewers": {}}, "not a section"),
        ({"sewer": [1]}, "must be a JSON object"),
        ({"sewer": {"max_fill": 60}}, "above the maximum of 1"),
        ({"sewer": {"min_slope_a": 0.003}}, "below the minimum of 1"),
        ({"sewer": {"pipe_cost": [[1, 2]]}}, "wrong form"),
        ({"sewer": {"strip_m": {"up_to": [300, None], "value": [1, 2]}}}, "cannot have"),
        ({"water": {"fires": {"up_to": [9, 5, None], "value": [1, 2, 3]}}}, "must rise"),
        ({"water": {"layout_loop_m": "1.500"}}, "could be 1.5 or 1500"),
        ({"water": {"cover_m": "1 m"}}, "without its unit"),
        ({"planning": {"tank_depth_m": None}}, "needs a value"),
        ({"planning": {"suction_velocity_ms": [1]}}, "like [0.8, 1.0]"),
        ({"operating": {"contact_hours": 0}}, "greater than zero"),
        ({"as_built": {"search_m": 0}}, "below the minimum of 0.01"),
        ({"construction": {"valve_spacing_m": 0}}, "below the minimum of 1"),
        ({"construction": {"bedding_m": 1e12}}, "above the maximum of 1 000 000 000"),
        ({"planning": {"pump_efficiency_percent": 500}}, "above the maximum of 100"),
        ({"water": {"fires": 1.5}}, "whole number"),
        ({"construction": {"test_factor": 1.2}, "operating": {"estimated_factor": 1.3}}, "former name"),
        ({"version": 3}, "newer"),
    ],
)
def test_every_job_refuses_a_mistake_in_any_section(write, loader, content, words):
    assert words in refusal(LOADERS[loader], write(**content))


def test_a_flat_file_out_of_range_loads_and_stops_only_what_uses_the_value(write):
    rules = load_rules(file=write(1, valve_spacing_m=0, fires=1.5, max_pressure_m=1e99))
    assert (rules["fires"], rules["max_pressure_m"]) == (1.5, 1e99)
    assert "rules.json: “valve_spacing_m” is 0" in refusal(rules.__getitem__, "valve_spacing_m")


def test_the_further_file_is_a_layer_over_the_rules_file(write):
    first = write(water={"fire_low_rise_ls": 4, "cover_m": 1.4}, planning={"wave_k": {"PVC": 30}})
    further = write(2, "further.json", water={"fire_ls": 20}, planning={"wave_k": {"Steel": 0.6}})
    rules = load_rules("national", 4000, first, further)
    assert (rules["fire_ls"], rules.has("fire_low_rise_ls"), rules["cover_m"]) == (20, False, 1.4)
    assert planning_figures(rules) == load_figures(further, rules_file=first)


def test_a_section_written_twice_is_refused(tmp_path):
    file = tmp_path / "rules.json"
    file.write_text('{"format_version": 2, "water": {"cover_m": 1.2}, "water": {"fires": 2}}')
    assert "“water” is written twice" in refusal(LOADERS["water"], file)


def test_entered_values_win_over_the_parameters_file_which_wins_over_the_rules_file(write):
    rules_file = write(planning={"tank_depth_m": 5, "pump_rpm": 900, "energy_price": 9})
    file = write(1, "planning.json", pump_rpm=1000, energy_price=8)
    figures = load_figures(file, rules_file=rules_file, energy_price=7, pump_rpm=None)
    assert [figures[name] for name in ("tank_depth_m", "pump_rpm", "energy_price")] == [5, 1000, 7]


def test_sewage_follows_the_water_use_of_the_rules_file(write):
    criteria = load_criteria(write(water={"per_capita_lpd": 216}))
    assert People(1000).peak_ls(criteria) == pytest.approx(1000 * 216 * 2 / 86_400)
    without = write(water={"per_capita_lpd": None})
    assert "water use" in refusal(lambda file: People(1000).peak_ls(load_criteria(file)), without)


@pytest.mark.parametrize("name", RULE_SETS)
def test_a_copy_left_alone_changes_no_value_and_no_clause(tmp_path, name):
    file = tmp_path / "copy.json"
    file.write_text(rule_file(name), encoding="utf-8")
    assert list(json.loads(rule_file(name))) == ["format_version", *SECTIONS]
    assert cited(load_rules(name, 4000, file)) == cited(load_rules(name, 4000))
    assert load_criteria(file).entries == load_criteria().entries
    assert (load_figures(file), operating_figures(file)) == (load_figures(), operating_figures())


def test_a_copy_from_the_first_release_keeps_its_clauses():
    """It is recognised by its whole entries, so their notes must not be reworded."""
    file = ROOT / "tests" / "data" / "release_1" / "rules_copied.json"
    assert cited(load_rules("national", 4000, file)) == cited(load_rules("national", 4000))


def test_the_example_of_the_manual(tmp_path):
    (example,) = re.findall(r"```json\n(.*?)```", (ROOT / "docs" / "rules-file.md").read_text("utf-8"), re.S)
    file = tmp_path / "rules.json"
    file.write_text(example, encoding="utf-8")
    rules = load_rules("national", 20_000, file)
    assert (rules["cover_m"], rules["min_main_mm"], rules.clause("min_main_mm")) == (
        1.2,
        160,
        "Municipal standard §4",
    )
    assert load_criteria(file)["combined_cover_m"] == 1.8
    assert load_figures(file)["special_uses_lpd"] == load_figures()["special_uses_lpd"] | {
        "hotel": 300,
        "mosque": 1000,
    }
