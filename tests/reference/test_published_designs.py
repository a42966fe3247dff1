"""Sizing against published designs and benchmarks."""

import pytest

from support.layers import line, point, run
from support.networks import QUICK


def supporter():
    """The published example of a network that survives the failure of a loop-closing pipe."""
    at = {
        "H": (0, -500),
        "1": (0, 0),
        "2": (-900, 400),
        "3": (900, 400),
        "4": (0, 500),
        "5": (-900, 900),
        "6": (900, 900),
    }
    table = {
        "H-1": (500, 360),
        "1-2": (1000, 200),
        "1-3": (1000, 200),
        "1-4": (500, 230),
        "2-5": (500, 130),
        "3-6": (500, 130),
        "4-5": (1000, 130),
        "4-6": (1000, 130),
    }
    axes = {"1": 110, "2": 105, "3": 105, "4": 105, "5": 100, "6": 100}
    pipes = [
        {"id": name, "wkt": line(at[name[0]], at[name[2]]), "length_m": length, "inner_mm": size, "hw_c": 150}
        for name, (length, size) in table.items()
    ]
    nodes = [
        {"id": name, "wkt": point(*at[name]), "elev_m": axis, "demand_ls": 20 * (name != "1")}
        for name, axis in axes.items()
    ]
    limits = {"RULES": 2, "MIN_PRESSURE": 30, "MAX_PRESSURE": 60, "MIN_VELOCITY": 0.5, "MAX_VELOCITY": 1.5}
    return {"PIPES": pipes, "NODES": [{"id": "H", "wkt": point(*at["H"]), "level_m": 160}, *nodes]} | limits


def test_the_supporter_example_as_published():
    intact = run("checkcompliance", **supporter())
    assert intact["VIOLATIONS"] == 0
    assert intact.pipes["H-1"]["loss_m"] == pytest.approx(1.02, abs=0.02)
    assert all(53.1 <= intact.nodes[name]["pressure_m"] <= 53.3 for name in "56")
    findings = run("checkcompliance", **supporter(), FAILURES=1).findings(severity="violation")
    assert {(row["code"], row["feature_id"], round(row["value"], 3)) for row in findings} == {
        ("V_HIGH", name, 1.507) for name in ("2-5", "3-6", "4-5", "4-6")
    }


def test_the_supporter_example_sized_by_us():
    catalogue = [{"inner_mm": size, "cost_per_m": size**1.5 / 50} for size in range(100, 410, 10)]
    plain, closing, every = (
        run("sizepipes", **supporter(), CATALOGUE=catalogue, FAILURES=i, **QUICK) for i in range(3)
    )
    assert [closing.pipes[name]["inner_mm"] for name in ("2-5", "3-6", "4-5", "4-6")] == [140] * 4
    assert (closing.pipes["2-5"]["gov_case"], closing.pipes["2-5"]["gov_limit"]) == ("failure:4-5", "V_HIGH")
    assert plain["COST"] < closing["COST"] < every["COST"]
    limits = {key: value for key, value in supporter().items() if key not in ("PIPES", "NODES")}
    assert run("checkcompliance", **every.network, **limits, FAILURES=2)["VIOLATIONS"] == 0
    assert [row["feature_id"] for row in every.findings("SOLE_FEED")] == ["H-1"]


@pytest.mark.parametrize(
    ("name", "effort", "target"),
    [
        ("two_loop", "normal", 1.005),
        ("hanoi", "quick", 1.04),
        ("pescara", "quick", 1.015),
        ("balerma", "quick", 1.015),
    ],
)
def test_published_benchmarks(data, tmp_path, name, effort, target):
    from sebeke.benchmarks.sizing import size_benchmark

    ratio, _, feasible_in_epanet = size_benchmark(name, effort, tmp_path)
    assert feasible_in_epanet
    assert ratio <= target
