import math

import pytest
from scipy.optimize import brentq

from sebeke.core.hydraulics import newton
from support.layers import line, point, refusal, rows, run
from support.networks import changed, grid, single_pipe


def colebrook(reynolds, relative):
    return brentq(
        lambda f: 1 / math.sqrt(f) + 2 * math.log10(relative / 3.7 + 2.51 / (reynolds * math.sqrt(f))),
        1e-3,
        1,
    )


V, D, L = 0.02 / (math.pi * 0.1**2), 0.2, 1000
RE, HEAD = V * D / 1.02e-6, V**2 / (2 * 9.81)
CHEZY = 100 * math.sqrt(D / 4) / (0.25 + math.sqrt(D / 4))


@pytest.mark.parametrize(
    ("formula", "fields", "loss"),
    [
        (1, {"hw_c": 120}, 10.667 * L * 0.02**1.852 / (120**1.852 * D**4.871)),
        (2, {"rough_mm": 0.5}, 1.325 / math.log(0.0025 / 3.7 + 5.74 / RE**0.9) ** 2 * L / D * HEAD),
        (3, {"rough_mm": 0.5}, colebrook(RE, 0.0025) * L / D * HEAD),
        (4, {"darcy_f": 0.03}, 0.03 * L / D * HEAD),
        (5, {"manning_n": 0.012}, L * (0.012 * V / (D / 4) ** (2 / 3)) ** 2),
        (6, {"kutter_m": 0.25}, L * V**2 / (CHEZY**2 * D / 4)),
        (4, {"darcy_f": 0.03, "minor_k": 12}, (0.03 * L / D + 12) * HEAD),
    ],
)
@pytest.mark.parametrize("method", [0, 1, 2])
def test_each_formula_gives_its_closed_form(formula, fields, loss, method):
    result = run(
        "solvenetwork",
        **single_pipe({"dn_mm": None, "inner_mm": 200} | fields, {"demand_ls": 20}),
        HEADLOSS=formula,
        METHOD=method,
    )
    assert result.pipes["P"]["loss_m"] == pytest.approx(loss, rel=5e-4)
    assert result.pipes["P"]["vel_ms"] == pytest.approx(V)
    assert (result.nodes["J"]["pressure_m"], result.nodes["J"]["static_m"]) == pytest.approx(
        (50 - loss, 50), abs=0.003
    )
    assert result.nodes["J"]["ok"] is None


def pumped(**pump):
    return {
        "PIPES": [{"id": "U", "wkt": line((0, 0), (5, 0)), "kind": "pump"} | pump],
        "NODES": [
            {"id": "R", "wkt": point(0, 0), "kind": "reservoir", "level_m": 100.0},
            {"id": "J", "wkt": point(5, 0), "elev_m": 100.0, "demand_ls": 29.5},
        ],
    }


@pytest.mark.parametrize(
    ("pump", "lift"),
    [
        ({"power_kw": 4.52}, 4520 / (9810 * 0.0295)),
        ({"curve": "quadratic 60 0,2 -0.025"}, 60 + 0.2 * 29.5 - 0.025 * 29.5**2),
        ({"curve": "quadratic 60 0 -0.025", "setting": 0.8}, 60 * 0.8**2 - 0.025 * 29.5**2),
        ({"curve": "29.5 40"}, 40),
        ({"curve": "0 60; 20 50; 30 40; 50 10"}, 40.5),
    ],
)
def test_pumps_by_hand(pump, lift):
    result = run("solvenetwork", **pumped(**pump))
    assert result.nodes["J"]["pressure_m"] == pytest.approx(lift, rel=1e-3)
    assert result.pipes["U"]["vel_ms"] is None


def test_a_pump_that_cannot_lift_says_so():
    network = changed(pumped(curve="20 30"), "NODES", "J", kind="reservoir", level_m=200.0, demand_ls=None)
    result = run("solvenetwork", **network)
    assert result.pipes["U"]["flow_ls"] == 0
    assert result.findings("PUMP_SHUT")


def test_hardy_cross_shows_its_working():
    table = rows(run("solvenetwork", **grid(3), METHOD=1)["OUTPUT_ITERATIONS"])
    assert {row["loop"] for row in table} == {1, 2, 3, 4}
    assert all(len(row["pipes"].split(", ")) == 4 for row in table)
    for row in table[4:]:
        assert row["dq_ls"] == pytest.approx(-row["sum_h_m"] / (1.852 * row["sum_h_q"]))
    assert max(abs(row["sum_h_m"]) for row in table[-4:]) < 1e-6


@pytest.mark.parametrize("cut", [{"status": "closed"}, {"status": "cv", "wkt": line((480, 0), (360, 0))}])
def test_a_part_that_is_cut_off_is_flagged_and_the_rest_is_solved(cut):
    network = grid()
    network["PIPES"].append({"id": "X", "wkt": line((360, 0), (480, 0)), "dn_mm": 110.0} | cut)
    network["NODES"].append({"id": "far", "wkt": point(480, 0), "elev_m": 100.0, "demand_ls": 3.0})
    result = run("solvenetwork", **network)
    assert [result.nodes["far"][key] for key in ("head_m", "ok", "flags")] == [None, 0, "NO_SUPPLY"]
    assert result.pipes["T"]["flow_ls"] == pytest.approx(8)
    assert "3 L/s of demand is cut off" in result.log


def test_a_closed_valve_stops_the_flow():
    result = run(
        "solvenetwork", **changed(grid(), "NODES", "N10", kind="valve", status="Kapalı", demand_ls=None)
    )
    assert result.pipes["H00"]["flow_ls"] == 0
    assert not result.findings("NO_SUPPLY")


@pytest.mark.parametrize("method", [0, 1, 2])
def test_still_water_has_no_flow(method):
    result = run("solvenetwork", **grid(demand=0.0), METHOD=method)
    assert {row["flow_ls"] for row in result.pipes.values()} == {0}
    assert [row["head_m"] for row in result.nodes.values()] == pytest.approx([150] * 17)


def test_no_convergence_says_where_and_gives_no_result(monkeypatch):
    monkeypatch.setattr(newton, "_MAX_ITERATIONS", 2)
    assert "did not converge in 2 iterations; the largest errors are in" in refusal("solvenetwork", **grid())


def test_a_flow_control_valve_under_its_demand_has_no_steady_state():
    assert "flow control valve P" in refusal("solvenetwork", **single_pipe({"kind": "fcv", "setting": 5}))


def test_what_cannot_be_solved_is_said_all_at_once():
    message = refusal("solvenetwork", **single_pipe({"dn_mm": None}, source={"level_m": None}))
    assert "level_m" in message
    assert "no diameter" in message
    assert "no source" in refusal("solvenetwork", **single_pipe(source={"kind": "junction", "level_m": None}))


def test_static_pressure_has_tanks_full_pumps_off_and_reducing_valves_holding():
    network = single_pipe(source={"kind": "tank", "max_lvl_m": 153.0})
    network["PIPES"] += [
        {"id": "V", "wkt": line((1000, 0), (1005, 0)), "kind": "prv", "setting": 25, "dn_mm": 100.0},
        {"id": "U", "wkt": line((1000, 50), (1000, 0)), "kind": "pump", "curve": "5 80"},
    ]
    network["NODES"] += [
        {"id": "low", "wkt": point(1005, 0), "elev_m": 90.0},
        {"id": "W", "wkt": point(1000, 50), "level_m": 90.0},
    ]
    nodes = run("solvenetwork", **network).nodes
    assert (nodes["J"]["static_m"], nodes["low"]["static_m"]) == pytest.approx((53, 25), abs=1e-3)
