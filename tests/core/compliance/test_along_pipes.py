"""The minimum pressure between nodes, and fires inside streets, against closed forms."""

import numpy as np
import pytest
import shapely
from hypothesis import given
from scipy.optimize import brentq

from sebeke.core.compliance.full_check import check_compliance
from sebeke.core.compliance.load_cases import CaseOptions
from sebeke.core.compliance.pipe_margins import Hull
from sebeke.core.sizing.size_pipes import SizingOptions, size_pipes
from sebeke.core.standards.rules import load_rules
from support.networks import SEEDS, single_pipe
from support.places import line, point
from support.tables import bore_m2, do, hazen_williams, national, terrain, water


def checked(layers, rules=None, fire=True, **settings):
    return do(check_compliance, water(layers, **settings), rules or national(4000), ..., CaseOptions(fire))


def status(done, check):
    return next(row.status for row in done.outcome.checks if row.check == check)


def found(done, code):
    return [item for item in done.log.findings if item.code == code]


def hill(height, at=500):
    return terrain(
        lambda x, y: 101 + height * np.maximum(1 - np.abs(x - at) / 100, 0), (-305, -305, 1205, 1205)
    )


@given(SEEDS)
def test_the_hull_finds_what_looking_at_every_point_finds(seed):
    rng = np.random.default_rng(seed)
    row = np.sort(rng.integers(0, 6, 60))
    share = rng.random(60).round(2)
    share = share[np.lexsort((share, row))]
    head = rng.normal(100, 10, 60).round()
    hull = Hull(row, share, head)
    start, end = rng.normal(120, 40, (2, len(hull.rows), 7))
    margin, _ = hull.nearest(start, end)
    for i, pipe in enumerate(hull.rows):
        s, needed = share[row == pipe, None], head[row == pipe, None]
        assert margin[i] == pytest.approx((start[i] * (1 - s) + end[i] * s - needed).min(axis=0))


@pytest.mark.parametrize("backwards", [False, True])
def test_a_hill_between_nodes_is_judged_at_its_top(backwards):
    drawn = {"wkt": line((1000, 0), (0, 0)), "from_node": "R", "to_node": "J"} if backwards else {}
    head = 150 - 0.3 * hazen_williams(10, 1000, 141)
    assert not checked(single_pipe(drawn), fire=False, terrain=hill(head - 120.02, 300)).codes()
    done = checked(single_pipe(drawn), fire=False, terrain=hill(head - 119.5, 300))
    (low,) = found(done, "P_LOW")
    assert (low.layer, low.value, low.at) == (
        "pipes",
        pytest.approx(19.5, abs=0.01),
        pytest.approx(shapely.from_wkt(point(300, 0)).coords[0], abs=0.1),
    )
    assert status(done, "between_nodes") == status(done, "min_pressure") == "failed"


def test_a_trunk_over_a_hill_needs_only_its_water():
    layers = single_pipe({"role": "trunk"})
    assert not checked(layers, fire=False, terrain=hill(45)).codes()
    assert checked(layers, fire=False, terrain=hill(50)).codes() == {"P_NEGATIVE"}


def test_a_hill_that_passes_at_the_peak_hour_fails_in_a_fire():
    done = checked(single_pipe(), terrain=hill(27))
    assert done.codes() == {"FIRE_LOW"}
    worst = min(item.value for item in found(done, "FIRE_LOW"))
    assert worst == pytest.approx(150 - hazen_williams(20, 500, 141) - 127, abs=0.01)


def test_without_levels_between_the_nodes_they_are_unchecked():
    assert status(checked(single_pipe()), "between_nodes") == "unchecked"
    assert status(checked(single_pipe(), terrain=hill(0)), "between_nodes") == "passed"
    holed = checked(single_pipe(), terrain=terrain(lambda x, y: np.where(abs(x - 500) < 50, np.nan, 101.0)))
    assert status(holed, "between_nodes") == "unchecked" and holed.pipes["P"]["ok"] is None


def between_two_tanks(dn, level=150.0):
    source = {"kind": "reservoir", "level_m": level, "elev_m": 100.0}
    return {
        "PIPES": [
            {"id": "P", "wkt": line((0, 0), (1000, 0)), "dn_mm": dn, "role": "secondary"},
            {"id": "Q", "wkt": line((1000, 0), (1001, 0)), "dn_mm": 400.0, "role": "secondary"},
        ],
        "NODES": [
            {"id": "A", "wkt": point(0, 0)} | source,
            {"id": "B", "wkt": point(1001, 0)} | source,
            {"id": "J", "wkt": point(1000, 0), "elev_m": 100.0, "demand_ls": 0.001},
        ],
    }


def test_a_fire_inside_a_street_is_fed_from_both_ends():
    done = checked(between_two_tanks(90.0, level=125.0), tolerance=0.01)
    (low,) = found(done, "FIRE_LOW")
    assert (low.feature_id, low.value) == ("P", pytest.approx(25 - hazen_williams(5, 500, 79.2), abs=0.01))
    (fast,) = found(done, "V_HIGH")  # At the pipe's end, all of the fire's flow comes from one side.
    assert fast.value == pytest.approx(0.010 / bore_m2(79.2), abs=0.002)


def test_a_fire_burns_in_a_street_that_ends_at_a_shut_valve():
    layers = single_pipe(node={"kind": "hydrant", "demand_ls": 1.0}, length=100)
    layers["PIPES"].append({"id": "S", "wkt": line((100, 0), (900, 0)), "dn_mm": 90.0, "role": "secondary"})
    layers["NODES"].append(
        {"id": "V", "wkt": point(900, 0), "kind": "valve", "status": "closed", "elev_m": 100.0}
    )
    expected = 50 - hazen_williams(11, 100, 141) - hazen_williams(10, 800, 79.2)
    for flipped in (False, True):
        if flipped:
            layers["PIPES"][1]["wkt"] = line((900, 0), (100, 0))
        (low,) = found(checked(layers), "FIRE_LOW")
        assert (low.feature_id, low.value) == ("S", pytest.approx(expected, abs=0.01))


@pytest.mark.parametrize(("length", "burns"), [(75, False), (76, True)])
def test_a_hydrant_stands_for_the_street_that_it_reaches_and_no_more(length, burns):
    layers = single_pipe(node={"kind": "hydrant", "demand_ls": 1.0}, length=50)
    layers["PIPES"].append(
        {"id": "S", "wkt": line((50, 0), (50 + length, 0)), "dn_mm": 90.0, "role": "secondary"}
    )
    layers["NODES"].append({"id": "E", "wkt": point(50 + length, 0), "elev_m": 127.0})
    assert ("FIRE_LOW" in checked(layers).codes()) == burns


def test_the_second_fire_burns_as_near_to_the_first_as_it_may():
    done = checked(single_pipe(node={"demand_ls": 1.0}), national(9000))
    both = hazen_williams(21, 700, 141) + hazen_williams(11, 300, 141)
    assert done.nodes["J"]["fire_p_m"] == pytest.approx(50 - both, abs=0.01)
    assert status(done, "simultaneous_fires") == "passed"
    high = checked(single_pipe(node={"demand_ls": 1.0, "elev_m": 130.1 - both}), national(9000))
    assert (status(high, "fire"), status(high, "simultaneous_fires")) == ("passed", "failed")


def test_a_rules_file_may_choose_the_lighter_reading(tmp_path):
    path = tmp_path / "rules.json"
    path.write_text('{"format_version": 2, "water": {"other_fires_at_trunk_end": 1}}')
    done = checked(single_pipe(node={"demand_ls": 1.0}), load_rules("national", 9000, path))
    assert done.nodes["J"]["fire_p_m"] == pytest.approx(50 - hazen_williams(11, 1000, 141), abs=0.01)
    assert "lighter reading" in str(
        next(r.message for r in done.outcome.checks if r.check == "simultaneous_fires")
    )


def test_sizing_meets_the_pressure_on_a_hill_in_a_fire():
    bore = brentq(lambda d: hazen_williams(20, 500, d) - 1.5, 50, 500)
    assert 176.2 < bore < 198.2
    layers = single_pipe({"dn_mm": None})
    done = do(
        size_pipes, water(layers, terrain=hill(28.5)), national(4000), ..., SizingOptions(effort="quick")
    )
    pipe = done.pipes["P"]
    assert done.outcome.values["feasible"] and (pipe["dn_mm"], pipe["gov_limit"], pipe["gov_at"]) == (
        225,
        "P_LOW",
        "P",
    )


def test_a_slow_pipe_gets_advice_only_if_it_could_be_smaller():
    for dn, advised in ((110.0, False), (125.0, True)):
        done = checked(single_pipe({"dn_mm": dn}, {"demand_ls": 1.0}), fire=False)
        assert bool(found(done, "V_BAND")) == advised


def test_a_fire_behind_a_check_valve_opens_it():
    layers = between_two_tanks(90.0, level=125.0)
    layers["PIPES"][0]["status"] = "cv"
    layers["NODES"][1] |= {"level_m": 125.001}
    done = checked(layers, tolerance=0.01)
    (low,) = found(done, "FIRE_LOW")
    assert low.value == pytest.approx(25 - hazen_williams(5, 500, 79.2), abs=0.01)
    assert not done.codes("unchecked")


def test_the_table_names_the_pipes_and_nodes_that_are_let_off():
    done = checked(single_pipe({"role": "trunk"}, {"p_min_m": 5.0}), terrain=hill(0))
    said = str(next(row.message for row in done.outcome.checks if row.check == "between_nodes"))
    assert "P is taken to have no customers" in said and "lowered by p_min_m at J" in said
