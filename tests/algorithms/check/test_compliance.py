import numpy as np
import pytest

from support.layers import edit, line, point, rows, run
from support.networks import changed, grid, single_pipe
from support.reference import epanet_with

STILL = {"demand_ls": 0.0}
TOWN = {"POPULATION": 4000, "FIRE": False}


def codes(result, severity="violation"):
    return {row["code"] for row in result.findings(severity=severity)}


def flow_at(velocity):
    return velocity * np.pi / 4 * 0.141**2 * 1000


@pytest.mark.parametrize(
    ("code", "limit", "clause", "inside", "outside", "parameters"),
    [
        (
            "P_LOW",
            20,
            "§1.3.2.4.2",
            {"node": STILL | {"elev_m": 130.0}},
            {"node": STILL | {"elev_m": 130.02}},
            {},
        ),
        (
            "P_LOW",
            30,
            "İller",
            {"node": STILL | {"elev_m": 120.0}},
            {"node": STILL | {"elev_m": 120.02}},
            {"POPULATION": 50_001, "RULES": 1},
        ),
        (
            "P_LOW",
            45,
            "own",
            {"node": STILL | {"p_min_m": 45.0}},
            {"node": STILL | {"p_min_m": 45.0, "elev_m": 105.02}},
            {},
        ),
        (
            "P_LOW",
            20,
            "§",
            {"node": STILL, "source": {"kind": "tank", "min_lvl_m": 120.0}},
            {"node": STILL, "source": {"kind": "tank", "min_lvl_m": 119.9}},
            {},
        ),
        ("P_HIGH", 80, "§1.3.2.4.2", {"node": {"elev_m": 70.0}}, {"node": {"elev_m": 69.98}}, {}),
        (
            "P_HIGH",
            60,
            "Entered",
            {"node": {"elev_m": 90.0}},
            {"node": {"elev_m": 89.98}},
            {"MAX_PRESSURE": 60},
        ),
        (
            "PN_LOW",
            61.18,
            "§1.3.2.4.1",
            {"pipe": {"pn_bar": 6}, "node": {"elev_m": 88.85}},
            {"pipe": {"pn_bar": 6}, "node": {"elev_m": 88.8}},
            {},
        ),
        (
            "V_HIGH",
            2,
            "§1.3.2.4.2",
            {"node": {"demand_ls": flow_at(2)}},
            {"node": {"demand_ls": flow_at(2.002)}},
            {},
        ),
        (
            "V_HIGH",
            1.5,
            "default",
            {"node": {"demand_ls": flow_at(1.5)}},
            {"node": {"demand_ls": flow_at(1.502)}},
            {"RULES": 1},
        ),
        (
            "D_MIN",
            100,
            "§1.3.2.4.2",
            {"pipe": {"dn_mm": 100.0}},
            {"pipe": {"dn_mm": 90.0}, "node": STILL},
            {},
        ),
        (
            "D_MIN",
            65,
            "§",
            {"pipe": {"dn_mm": 75.0, "role": "tali", "storeys": 2}, "node": STILL},
            {"pipe": {"dn_mm": 63.0, "role": "tali", "storeys": 2}, "node": STILL},
            {},
        ),
    ],
)
def test_each_limit_just_inside_and_just_outside(code, limit, clause, inside, outside, parameters):
    passing = run("checkcompliance", **single_pipe(**inside), **TOWN | parameters)
    assert {row["ok"] for row in [*passing.pipes.values(), *passing.nodes.values()]} == {1}
    failing = run("checkcompliance", **single_pipe(**outside), **TOWN | parameters)
    (finding,) = failing.findings(severity="violation")
    assert (finding["code"], finding["limit"]) == (code, pytest.approx(limit, abs=0.01))
    assert clause in finding["clause"]
    flagged = getattr(failing, finding["layer"])[finding["feature_id"]]
    assert (flagged["ok"], flagged["flags"].split(",")[0]) == (0, code)


def test_advice_leaves_a_pass():
    pipe = run("checkcompliance", **single_pipe(), **TOWN).pipes["P"]
    assert (pipe["ok"], pipe["flags"]) == (1, "V_BAND,BRANCH")


def test_nothing_passes_unchecked():
    result = run("checkcompliance", **single_pipe())
    assert (result.nodes["J"]["ok"], result.pipes["P"]["ok"]) == (None, None)
    assert codes(result, "unchecked") == {"P_LOW", "D_MIN", "FIRE_LOW"}
    result = run("checkcompliance", **single_pipe(node={"elev_m": None}), **TOWN)
    assert [result.nodes["J"][key] for key in ("pressure_m", "ok", "flags")] == [None, None, "UNCHECKED"]
    assert run("checkcompliance", **single_pipe(), RULES=2).nodes["J"]["ok"] is None


def test_a_network_without_demand_is_checked_with_the_populations():
    result = run("checkcompliance", **grid(demand=None), POPULATION=4000)
    assert result.pipes["T"]["flow_ls"] == pytest.approx(4000 * 100 * 1.5 * 1.75 / 86_400)


def test_a_trunk_node_that_draws_nothing_is_exempt():
    network = changed(grid(), "PIPES", "T", role="trunk")
    network["NODES"].append({"id": "hill", "wkt": point(-100, 0), "elev_m": 145.0})
    assert run("checkcompliance", **network, **TOWN).nodes["hill"]["ok"] == 1
    assert (
        run("checkcompliance", **changed(network, "NODES", "hill", demand_ls=0.1), **TOWN).nodes["hill"]["ok"]
        == 0
    )


def test_a_pattern_is_checked_at_its_peak():
    model = [{"section": "pattern", "name": "day", "value": "0.2 3.5 1"}]
    network = single_pipe(node={"pattern": "day"}) | {"MODEL": model}
    assert run("solvenetwork", **network).pipes["P"]["flow_ls"] == pytest.approx(2)
    assert "V_HIGH" in codes(run("checkcompliance", **network, **TOWN))


def twin(**second):
    network = single_pipe(node={"demand_ls": 40.0})
    network["PIPES"].append(
        {"id": "Q", "wkt": line((0, 0), (500, 50), (1000, 0)), "dn_mm": 160.0, "role": "main"} | second
    )
    return network


@pytest.mark.parametrize(
    ("second", "case"), [({"role": "secondary"}, "mains alone"), ({"stage": 2}, "stage 1")]
)
def test_the_mains_alone_and_the_first_stage_must_hold_too(second, case):
    assert not codes(run("checkcompliance", **twin(), **TOWN))
    (finding,) = run("checkcompliance", **twin(**second), **TOWN).findings("V_HIGH")
    assert finding["value"] == pytest.approx(40 / flow_at(1))
    assert case in finding["message"]


def test_a_tank_must_be_filled_on_the_maximum_day():
    network = single_pipe(source={"kind": "tank"}, node={"demand_ls": 17.5})
    network["PIPES"].append({"id": "I", "wkt": line((-3000, 0), (0, 0)), "dn_mm": 110.0})
    network["NODES"].append({"id": "spring", "wkt": point(-3000, 0), "level_m": 170.0})
    assert codes(run("checkcompliance", **network, **TOWN)) == {"Q_LOW"}
    sized = run("sizepipes", **network, **TOWN)
    assert [sized.pipes["I"][key] for key in ("role", "dn_mm", "gov_limit")] == ["transmission", 140, "Q_LOW"]


def test_a_loop_that_is_too_large_is_advised_against():
    for rules, value in ((0, 2400), (1, 36)):
        (finding,) = run("checkcompliance", **grid(2, 600), **TOWN, RULES=rules).findings("LOOP_BIG")
        assert finding["value"] == pytest.approx(value)


def test_segments_their_valves_and_who_loses_water():
    network = grid(2, demand=1.0)
    network["PIPES"].append({"id": "spur", "wkt": line((120, 120), (300, 120)), "dn_mm": 90.0})
    network["NODES"] += [{"id": "end", "wkt": point(300, 120), "demand_ls": 5.0}]
    for name, at in {"a": (60, 0), "b": (0, 60), "c": (120, 60), "d": (60, 120), "e": (200, 120)}.items():
        network["NODES"].append({"id": name, "wkt": point(*at), "kind": "valve"})
    result = run("valvesegments", **network)
    segments = {row["valves"]: row for row in rows(result["OUTPUT_SEGMENTS"])}
    assert {valves: row["lost_ls"] for valves, row in segments.items()} == {
        "R, a, b": 9,
        "a, c": 1,
        "b, d": 1,
        "c, d, e": 6,
        "e": 5,
    }
    assert segments["c, d, e"]["also_dry"] == str(segments["e"]["segment"])
    shut = run("valvesegments", **changed(network, "NODES", "b", status="closed"))
    assert {row["valves"]: row["lost_ls"] for row in rows(shut["OUTPUT_SEGMENTS"])}["a, c"] == 8


def test_other_jobs_results_stay_only_while_the_network_does():
    fires = run("fireflow", **grid(), POPULATION=4000)
    assert (
        run("pipefailures", **fires.network, POPULATION=4000).nodes["N33"]["avail_ls"]
        == fires.nodes["N33"]["avail_ls"]
    )
    edit(fires["OUTPUT_PIPES"], "T", dn_mm=160)
    assert run("pipefailures", **fires.network, POPULATION=4000).nodes["N33"]["avail_ls"] is None


def test_a_pressure_control_acts_in_a_fire(tmp_path):
    (tmp_path / "n.inp").write_text(
        "[JUNCTIONS]\nA 0 5\nB 0 5\n[RESERVOIRS]\nR 50\nS 50\n[PIPES]\nP1 R A 1000 150 120\nP2 A B 300 150 "
        "120\n"
        "P3 B S 1000 150 120\n[CONTROLS]\nLINK P3 CLOSED IF NODE A BELOW 47\n[OPTIONS]\nUNITS LPS\n"
    )
    nodes = run(
        "fireflow",
        **run("importinp", INPUT=tmp_path / "n.inp").network,
        FIRE_FLOW=25,
        RULES=2,
        MIN_PRESSURE=20,
    ).nodes
    assert nodes["B"]["fire_p_m"] == pytest.approx(
        epanet_with(tmp_path / "n.inp", [("B", 25)]).head["B"], abs=0.02
    )
    assert nodes["B"]["ok"] == 0


def test_a_stage_must_have_its_own_supply():
    network = changed(grid(2), "PIPES", "T", stage=2)
    assert {row["feature_id"] for row in run("checkcompliance", **network, **TOWN).findings("NO_SUPPLY")} == {
        "N00",
        "N01",
        "N10",
        "N11",
    }


def test_a_reservoirs_pattern_gives_its_lowest_and_highest_level():
    model = [{"section": "pattern", "name": "tide", "value": "1 1.3 0.75"}]
    assert codes(run("checkcompliance", **single_pipe(source={"pattern": "tide"}), MODEL=model, **TOWN)) == {
        "P_LOW",
        "P_HIGH",
    }


def test_a_closed_valve_is_checked_for_the_pressure_it_holds():
    network = changed(grid(), "NODES", "N11", kind="valve", status="closed", demand_ls=None, elev_m=60.0)
    assert [
        (row["feature_id"], row["value"])
        for row in run("checkcompliance", **network, **TOWN).findings("P_HIGH")
    ] == [("N11", 90)]


def test_a_transmission_main_needs_no_population_for_the_limits_entered():
    network = single_pipe({"role": "transmission", "dn_mm": None, "inner_mm": 150.0})
    result = run("checkcompliance", **network, RULES=2, MIN_PRESSURE=20)
    assert (result.nodes["J"]["ok"], result.results.get("COST")) == (1, None)


@pytest.mark.parametrize(
    ("link", "lost"), [({"status": "closed"}, [5, 8, 3]), ({"status": "cv"}, [5, 8, 0]), ({}, [0, 8, 0])]
)
def test_segments_that_water_cannot_cross(link, lost):
    names = ["R", "V1", "m", "n", "V2", "S"]
    extra = [
        {"level_m": 150.0},
        {"kind": "valve"},
        {"demand_ls": 5.0},
        {"demand_ls": 3.0},
        {"kind": "valve"},
        {"level_m": 150.0},
    ]
    nodes = [
        {"id": name, "wkt": point(100 * i, 0)} | more
        for i, (name, more) in enumerate(zip(names, extra, strict=True))
    ]
    pipes = [
        {"id": f"P{i}", "wkt": line((100 * i, 0), (100 * i + 100, 0))} | (link if i == 2 else {})
        for i in range(5)
    ]
    result = run("valvesegments", PIPES=pipes, NODES=nodes).pipes
    assert [result[name]["lost_ls"] for name in ("P0", "P2", "P4")] == lost


def test_timers_act_up_to_the_peak_and_each_pattern_has_its_own_peak():
    model = [
        {"section": "pattern", "name": "day", "value": "0.1 0.1 1"},
        {"section": "control", "name": "1", "value": "LINK Q CLOSED AT TIME 1"},
    ]
    assert "V_HIGH" in codes(
        run("checkcompliance", **changed(twin(), "NODES", "J", pattern="day"), MODEL=model, **TOWN)
    )
    network = single_pipe(node={"pattern": "day", "demand_ls": 25.0})
    network["PIPES"].append({"id": "B", "wkt": line((0, 0), (0, 100)), "dn_mm": 110.0})
    network["NODES"].append(
        {"id": "works", "wkt": point(0, 100), "elev_m": 100.0, "demand_ls": 16.0, "pattern": "night"}
    )
    model[1] = {"section": "pattern", "name": "night", "value": "1 0 0"}
    assert [
        row["feature_id"] for row in run("checkcompliance", **network, MODEL=model, **TOWN).findings("V_HIGH")
    ] == ["B"]


def test_a_fire_may_not_drain_a_node_that_is_low_anyway_nor_exceed_a_flow_control_valve():
    network = single_pipe({"dn_mm": 110.0}, {"kind": "hydrant", "demand_ls": 0.0})
    network["PIPES"].append({"id": "B", "wkt": line((1000, 0), (1010, 0)), "dn_mm": 110.0})
    network["NODES"].append({"id": "high", "wkt": point(1010, 0), "elev_m": 131.0, "demand_ls": 0.1})
    limits = {"FIRE_FLOW": 12, "RULES": 2, "MIN_PRESSURE": 20}
    assert "FIRE_LOW" in run("fireflow", **network, **limits).nodes["J"]["flags"]
    (finding,) = run(
        "fireflow", **single_pipe({"kind": "fcv", "setting": 15}, {"kind": "hydrant"}), **limits
    ).findings(severity="violation")
    assert "Flow control valve P" in finding["message"]


def test_results_go_stale_with_a_change_that_moves_no_flow():
    fires = run("fireflow", **grid(), POPULATION=4000)
    assert run("valvesegments", **fires.network).nodes["N33"]["avail_ls"] > 0
    edit(fires["OUTPUT_NODES"], "N33", elev_m=140)
    assert run("solvenetwork", **fires.network).nodes["N33"]["avail_ls"] is None


def test_a_failure_may_not_lift_the_pressure_over_its_limit():
    network = twin(dn_mm=50.0)
    network["PIPES"].append({"id": "U", "wkt": line((1000, -5), (1000, 0)), "kind": "pump", "curve": "20 95"})
    network["NODES"] = [
        network["NODES"][0],
        {"id": "J", "wkt": point(1000, 0), "elev_m": 100.0, "demand_ls": 0.0},
        {"id": "W", "wkt": point(1000, -5), "level_m": 100.0},
    ]
    assert "P_HIGH" not in codes(run("checkcompliance", **network, **TOWN))
    assert "P_HIGH" in codes(run("checkcompliance", **network, **TOWN, FAILURES=2))


def test_a_stray_hydrant_does_not_switch_the_fires_off_and_a_lead_has_its_streets_fire():
    network = grid(2)
    network["NODES"].append({"id": "H", "wkt": point(60, -20), "kind": "hydrant"})
    assert (
        sum(
            row["fire_p_m"] is not None
            for row in run("checkcompliance", **network, POPULATION=4000).nodes.values()
        )
        == 4
    )
    network["PIPES"].append(
        {"id": "lead", "wkt": line((60, 0), (60, -20)), "role": "service", "dn_mm": 110.0}
    )
    assert run("fireflow", **network, RULES=1, POPULATION=60_000).nodes["H"]["fire_ls"] == 10


@pytest.mark.parametrize(
    ("top", "found"), [(120, set()), (140, {("P_LOW", "violation")}), (170, {("P_NEGATIVE", "violation")})]
)
def test_a_high_point_between_nodes(top, found):
    result = run(
        "checkcompliance", **single_pipe({"wkt": line((0, 0, 110), (500, 0, top), (1000, 0, 100))}), **TOWN
    )
    assert {
        (row["code"], row["severity"]) for row in result.findings() if row["code"] in ("P_LOW", "P_NEGATIVE")
    } == found


def test_a_negative_pressure_never_passes():
    assert codes(run("checkcompliance", **single_pipe({"dn_mm": 75.0}), RULES=2, MAX_VELOCITY=9)) == {"P_LOW"}
    assert not run("sizepipes", **single_pipe(), RULES=2)["FEASIBLE"]


def test_a_simulations_results_go_stale_too():
    day = run("simulate", **grid(), HOURS=2)
    assert day.nodes["N33"]["p_low_m"] > 0
    edit(day["OUTPUT_PIPES"], "T", dn_mm=110)
    assert run("solvenetwork", **day.network).nodes["N33"]["p_low_m"] is None
