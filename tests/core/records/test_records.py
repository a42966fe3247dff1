"""The as-built record, and the plan for writing results into the user's layer."""

import pytest

from sebeke.core.compliance.load_cases import CaseOptions
from sebeke.core.records.as_built.update import AsBuiltOptions, as_built
from sebeke.core.records.write_back.change_set import Target
from sebeke.core.records.write_back.column_types import Storage
from sebeke.core.records.write_back.planner import UpdateOptions, plan_update
from sebeke.core.tables.outcome import Log
from support.networks import single_pipe
from support.places import point
from support.tables import do, national, offsets, refused, table, water


def surveyed(*at, level_of="axis"):
    layers = single_pipe(node={"ground_m": 101.5}, length=100)
    survey, options = table([{"wkt": point(*at)}], "survey_points"), AsBuiltOptions(level_of=level_of)
    return do(as_built, water(layers), national(2000), ..., survey, None, options, CaseOptions(fire=False))


def test_a_surveyed_node_takes_its_pipe_along_and_its_deviations_are_measured():
    done = surveyed(101.2, 0.5, 100.4)
    assert offsets(done.pipes["P"])[-1] == pytest.approx([101.2, 0.5])
    deviations = {(row["feature_id"], row["what"]): row["value"] for row in done.rows("departures")}
    assert deviations == pytest.approx({("J", "position"): 1.3, ("J", "depth"): 0.4})


@pytest.mark.parametrize(("level_of", "axis"), [("axis", 100), ("crown", 99.92), ("bottom", 100.08)])
def test_a_surveyed_level_is_taken_to_the_axis(level_of, axis):
    assert surveyed(100, 0, 100, level_of=level_of).nodes["J"]["elev_m"] == pytest.approx(axis)


def target(*names):
    layer = table([{"id": name, "dn_mm": 110} for name in names], "target")
    return Target(layer, {"id": Storage("text"), "dn_mm": Storage("integer")})


def test_only_what_changed_is_written_and_to_the_feature_of_its_id():
    results = table([{"id": name, "dn_mm": size} for name, size in (("c", 90.0), ("b", 160.0), ("a", 110.0))])
    plan = plan_update(results, target("a", "b"), Log(), UpdateOptions(["dn_mm"]))
    assert [(edit.row, edit.values) for edit in plan.edits] == [(1, {"dn_mm": 160})]
    assert (plan.matched, plan.unmatched) == (2, ["c"])


@pytest.mark.parametrize(("names", "size"), [("aa", 160.0), ("ab", 96.8)], ids=["an id twice", "a fraction"])
def test_nothing_is_written_by_a_guess(names, size):
    results = table([{"id": "a", "dn_mm": size}])
    assert len(refused(plan_update, results, target(*names), ..., UpdateOptions(["dn_mm"]))) == 1


@pytest.mark.parametrize(
    ("storage", "value", "code"),
    [
        (Storage("text", 5), "Çeşme", None),
        (Storage("text", 5, counts_bytes=True), "Çeşme", "TOO_LONG"),
        (Storage("integer", largest=32_767), 32_767, None),
        (Storage("integer", largest=32_767), 32_768, "TOO_LONG"),
        (Storage("integer"), 96.8, "WRONG_TYPE"),
        (Storage("number"), "PE100", "WRONG_TYPE"),
    ],
)
def test_a_value_is_stored_whole_or_not_at_all(storage, value, code):
    stored = storage.fitted(value)
    assert getattr(stored, "code", stored) == (code or value)
