"""Calibration against readings that EPANET made from known values."""

import re

import numpy as np
import pandas as pd
import pytest
from epanet import toolkit as en

from sebeke.api import calibrate, import_inp, solve_network
from sebeke.benchmarks.operations import Survey
from sebeke.core.base.messages import SebekeError
from support.layers import CRS, Feedback, refusal, rows, run
from support.reference import opened_text, read_state

# A pump fills a tank on level controls, and a reducing valve feeds the low loop.
TOWN = """
[JUNCTIONS]
A 10 0
B 12 {b} day
C 15 {c} day
D 14 {d} day
E 5 0
F 2 {f} day
G 1 {g} day
H 3 {h}
[RESERVOIRS]
R 12
[TANKS]
T 55 {depth} 0.5 6 11 0
[PIPES]
1 A B 900 200 {old} 0
2 B C 700 125 {old} 0
3 B D 800 125 {new} {k}
4 C D 500 100 {new} 0
5 C T 600 150 {old} 0
6 E F 600 100 {low} 0
7 F G 500 80 {low} 0
8 E G 900 80 {low} 0
9 G H 300 80 {spare} 0
[PUMPS]
P R A HEAD lift
[VALVES]
V D E 150 PRV 33 0
[CURVES]
lift 30 62
[PATTERNS]
day 0.5 0.5 0.6 0.9 1.5 1.6 1.2 1 1.3 1.4 0.9 0.6
[CONTROLS]
LINK P CLOSED IF NODE T ABOVE 4.5
LINK P OPEN IF NODE T BELOW 2.5
[TIMES]
DURATION 24
[OPTIONS]
UNITS LPS
HEADLOSS {formula}
[COORDINATES]
R 0 0
A 10 0
B 900 0
C 1500 400
D 1500 -400
T 2000 600
E 1510 -410
F 2000 -700
G 1500 -1200
H 1500 -1500
[END]
"""
GROUP = {
    "1": "old",
    "2": "old",
    "5": "old",
    "3": "new",
    "4": "new",
    "6": "low",
    "7": "low",
    "8": "low",
    "9": "spare",
}
TRUTH = {"old": 88, "new": 138, "low": 105, "spare": 70}


def town(factor=1, hydrant=0, **values):
    demands = {name: flow * factor for name, flow in zip("bcdfg", (5, 4, 3, 3, 2), strict=True)}
    usual = dict.fromkeys(TRUTH, 120) | {"k": 0, "depth": 3, "formula": "H-W", "h": hydrant}
    return TOWN.format(**(usual | demands | values))


def logged(text, hours=24, gauges="BCDFG", meters=("1", "4", "6")):
    readings = []
    with opened_text(text) as project:
        en.openH(project)
        en.initH(project, 0)
        while (seconds := en.runH(project)) <= hours * 3600:
            if seconds % 3600 == 0:
                state, at = read_state(project), {"hour": seconds / 3600} if hours else {}
                for name in gauges:
                    pressure = en.getnodevalue(project, en.getnodeindex(project, name), en.PRESSURE)
                    readings.append({"id": name, "pressure_m": pressure} | at)
                readings += [{"id": name, "flow_ls": state.flow[name]} | at for name in meters]
                readings.append({"id": "T", "level_m": state.head["T"]} | at)
            if not en.nextH(project):
                break
    return pd.DataFrame(readings)


@pytest.fixture
def fit(tmp_path):
    def fitted(readings, text=None, edit=None, **options):
        (tmp_path / "town.inp").write_text(text or town())
        network = import_inp(tmp_path / "town.inp", crs=CRS)
        network.pipes["zone"] = network.pipes["id"].map(GROUP)
        if edit:
            edit(network)
        return calibrate(
            network.pipes, network.nodes, readings, model=network.model, group_field="zone", **options
        )

    return fitted


def values(result, field="hw_c"):
    return result.groups[result.groups["field"] == field].set_index("group")["after"].to_dict()


@pytest.mark.parametrize(("size", "hours"), [(100, 0), (100, 24), (1000, 0)])
def test_exact_readings_give_the_roughness_back(tmp_path, size, hours):
    survey = Survey.of(size, seed=31)
    result = survey.calibrated(survey.measure(tmp_path, hours))
    assert np.abs(result.pipes["hw_c"] - survey.true_c).max() < 0.5
    assert result.error_after < 0.002 < result.error_before
    assert result.nodes["leak_rank"].isna().all()


@pytest.mark.parametrize("size", [100, 1000])
def test_noisy_readings_give_ranges_that_hold_the_truth(tmp_path, size):
    survey = Survey.of(size, seed=32)
    result = survey.calibrated(survey.measure(tmp_path, 12, noise=1))
    fitted = result.groups.assign(truth=survey.truth(result)).query("state == 'fitted'")
    assert len(fitted) >= 3
    assert ((fitted["low"] < fitted["truth"]) & (fitted["truth"] < fitted["high"])).sum() >= len(fitted) - 1
    assert result.error_after == pytest.approx(0.1, abs=0.03)


@pytest.mark.parametrize(("size", "hours", "noise"), [(1000, 0, None), (100, 12, 2)])
def test_a_planted_leak_lands_in_the_top_of_the_map(tmp_path, size, hours, noise):
    survey = Survey.of(size, seed=33)
    result = survey.calibrated(survey.measure(tmp_path, hours, noise, leak=("N40", 2.0)))
    planted = result.nodes.set_index("id").loc["N40"]
    assert planted["leak_top"] <= 5
    fitted = result.groups.assign(truth=survey.truth(result)).query("state == 'fitted'")
    assert len(fitted) >= 2
    assert (fitted["after"] - fitted["truth"]).abs().max() < (15 if noise else 3)
    assert planted["leak_ls"] == pytest.approx(2, rel=0.25)


def test_a_leak_larger_than_the_flows_around_it_is_found_from_afar(tmp_path):
    """The first, linear map puts this leak over a kilometre away."""
    survey = Survey.of(1000, seed=3)
    result = survey.calibrated(survey.measure(tmp_path, 24, 3, leak=("N232", 2.0)))
    assert result.nodes.set_index("id").loc["N232", "leak_top"] <= 5
    fitted = result.groups.assign(truth=survey.truth(result)).query("state == 'fitted'")
    assert (fitted["after"] - fitted["truth"]).abs().max() < 10


def test_nodes_that_the_readings_cannot_tell_apart_are_counted(tmp_path):
    survey = Survey.of(100, seed=4)
    result = survey.calibrated(survey.measure(tmp_path, 24, 4, leak=("N59", 2.0)))
    [count] = re.findall(r"cannot tell the (\d+) likeliest", " ".join(map(str, result.warnings)))
    assert result.nodes.set_index("id").loc["N59", "leak_rank"] <= int(count) < 20


def test_a_pumped_town_with_a_tank_and_a_valve_is_calibrated_through_time(fit):
    result = fit(logged(town(**TRUTH, depth=3.7)))
    assert values(result) == pytest.approx(TRUTH | {"spare": 120}, abs=0.3)
    assert values(result, "level_m")["T"] == pytest.approx(58.7, abs=0.01)
    assert result.level_error_after < 0.005 < result.level_error_before


def test_a_group_without_flow_is_left_alone_and_named(fit):
    result = fit(logged(town(**TRUTH), 0))
    spare = result.pipes.set_index("id").loc["9"]
    assert (spare["hw_c"], spare["cal_state"], spare["flags"]) == (120, "undetermined", "UNCHECKED")
    assert result.undetermined == 1
    assert any("spare" in warning for warning in result.warnings)


def test_two_groups_in_series_behind_one_gauge_are_both_left_alone(fit):
    def regroup(network):
        network.pipes.loc[network.pipes["id"] == "9", "zone"] = "x"
        network.pipes.loc[network.pipes["id"].isin(["6", "7", "8"]), "zone"] = "y"

    readings = logged(town(hydrant=2, **TRUTH), 0, gauges="BCDH", meters=("1", "4", "5"))
    states = fit(readings, town(hydrant=2), regroup).groups.set_index("group")["state"].to_dict()
    assert states == {"new": "fitted", "old": "fitted", "x": "undetermined", "y": "undetermined"}


def test_an_open_hydrant_is_a_draw(fit):
    def mark(network):
        network.nodes.loc[network.nodes["id"] == "H", "kind"] = "hydrant"

    readings = logged(town(hydrant=4, **TRUTH), 0, gauges="BCDFGH")
    readings.loc[len(readings), ["id", "flow_ls"]] = "H", 4.0
    assert values(fit(readings, edit=mark)) == pytest.approx(TRUTH, abs=0.3)


def test_local_losses_and_demand_are_fitted_and_written(fit):
    readings = logged(town(1.2, **TRUTH, k=60), 12)
    result = fit(readings, town(k=20), local_losses=True, demand=True)
    assert result.pipes.set_index("id").loc["3", "minor_k"] == pytest.approx(60, rel=0.05)
    again = solve_network(result.pipes, result.nodes, model=result.model).nodes.set_index("id")
    first = readings.query("hour == 0").dropna(subset="pressure_m")
    assert again.loc["B", "demand_ls"] == pytest.approx(6, abs=0.01)
    assert again.loc[first["id"], "pressure_m"].tolist() == pytest.approx(
        first["pressure_m"].tolist(), abs=0.01
    )


def test_the_roughness_height_is_fitted_under_darcy(fit):
    truth = {"old": 2.0, "new": 0.05, "low": 0.6, "spare": 0.1}
    result = fit(logged(town(formula="D-W", **truth), 6), town(formula="D-W", **dict.fromkeys(truth, 0.1)))
    assert values(result, "rough_mm") == pytest.approx(truth, rel=0.05)


@pytest.mark.filterwarnings("ignore:WARNING")
def test_the_fit_keeps_its_bounds_and_says_so(fit):
    result = fit(logged(town(**TRUTH | {"low": 38}), 6))
    assert values(result)["low"] == pytest.approx(40, abs=0.1)
    assert any("limit" in warning for warning in result.warnings)


def test_spikes_gaps_depths_and_a_turned_meter_change_nothing(fit):
    readings = logged(town(**TRUTH))
    readings["level_m"] -= 55
    readings.loc[readings["id"] == "6", "flow_ls"] *= -1
    readings.loc[readings.index[readings["id"] == "F"][[3, 9, 15]], "pressure_m"] += [300, 4, np.nan]

    def turn(network):
        network.pipes.loc[network.pipes["id"] == "1", ["from_node", "to_node"]] = ["B", "A"]
        network.pipes.loc[network.pipes["id"] == "6", ["from_node", "to_node"]] = ["F", "E"]

    result = fit(readings, edit=turn)
    assert values(result) == pytest.approx(TRUTH | {"spare": 120}, abs=0.3)
    assert all(word in " ".join(result.warnings) for word in ("Spikes", "depths", "against", "F × 1"))


@pytest.mark.parametrize(
    ("change", "code"),
    [
        (lambda table: table.replace({"id": {"B": "Gauge 7"}}), "UNKNOWN_SENSOR"),
        (lambda table: table[table["id"] == "B"], "TOO_FEW_READINGS"),
        (lambda table: table[:0], "NO_READINGS"),
        (lambda table: table.replace({"id": {"B": "2"}}), "MISPLACED_SENSOR"),
        (lambda table: table.assign(pressure_m=table["pressure_m"] / 10.2), "PRESSURE_IN_BAR"),
        (lambda table: table.assign(level_m=table["level_m"] + 100), "LEVEL_UNFIT"),
    ],
)
def test_unusable_readings_are_refused(fit, change, code):
    readings = logged(town(**TRUTH), 0)
    with pytest.raises(SebekeError) as caught:
        fit(change(readings))
    assert caught.value.codes == [code]


def records(frame):
    plain = pd.DataFrame(frame.drop(columns="geometry")).astype(object)
    cells = plain.where(plain.notna(), None).to_dict("records")
    shapes = (
        f"{shape.geom_type} ({', '.join(f'{x} {y}' for x, y in shape.coords)})" for shape in frame.geometry
    )
    return [row | {"wkt": shape} for row, shape in zip(cells, shapes, strict=True)]


@pytest.fixture
def layers(tmp_path):
    survey = Survey.of(100, seed=34)
    survey.measure(tmp_path, 0).to_csv(tmp_path / "scada.csv", sep=";", decimal=",", index=False)
    return survey, {
        "PIPES": records(survey.pipes),
        "NODES": records(survey.nodes),
        "MEASUREMENTS": tmp_path / "scada.csv",
    }


def test_in_qgis_the_new_roughness_is_written_and_outlives_a_later_run(layers, tmp_path):
    survey, given = layers
    done = run("calibrate", **given, OUTPUT_PLOT=tmp_path / "fit.png", OUTPUT_REPORT=tmp_path / "fit.html")
    later = run("solvenetwork", PIPES=done["OUTPUT_PIPES"], NODES=done["OUTPUT_NODES"])
    assert [pipe["hw_c"] for pipe in later.pipes.values()] == pytest.approx(survey.true_c, abs=0.5)
    assert len(rows(done["OUTPUT_GROUPS"])) == 5
    assert (tmp_path / "fit.png").read_bytes().startswith(b"\x89PNG")
    assert "Cast iron 1960–1969" in (tmp_path / "fit.html").read_text()


def test_in_qgis_an_unknown_sensor_is_named_and_a_run_can_be_cancelled(layers):
    assert "Kuyu 3" in refusal(
        "calibrate", **layers[1] | {"MEASUREMENTS": [{"id": "Kuyu 3", "pressure_m": 40.0}]}
    )
    assert "Cancelled" in refusal("calibrate", feedback=Feedback(cancel_at=20), **layers[1])
