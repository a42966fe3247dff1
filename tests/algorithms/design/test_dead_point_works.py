"""The dead-point method with valves, pumps, several tanks and fittings, and together with the full check."""

import pytest

from support.hilly_towns import grid, random_relief, tank, terrain, two_tank_town
from support.layers import line, point, refusal, rows, run

PEOPLE = {"POPULATION": 4320}


def violations(result):
    return [row["message"] for row in rows(result["OUTPUT_FINDINGS"]) if row["severity"] == "violation"]


def hazen_williams(length, flow_ls, bore_mm=100):
    return 10.667 * length * (flow_ls / 1000) ** 1.852 / (150**1.852 * (bore_mm / 1000) ** 4.871)


def chain(*links, nodes):
    """Links end to end along the x axis, each as (id, length, fields), with nodes N0, N1, … between."""
    pipes, places = [], [0]
    for name, length, fields in links:
        places.append(places[-1] + length)
        size = {"inner_mm": 100.0, "hw_c": 150.0, "role": "main"}
        pipes.append({"id": name, "wkt": line((places[-2], 0), (places[-1], 0))} | size | fields)
    points = [{"id": f"N{i}", "wkt": point(x, 0)} | nodes[i] for i, x in enumerate(places)]
    return {"PIPES": pipes, "NODES": points}


@pytest.mark.parametrize(("setting", "holds"), [(30.0, True), (75.0, False)])
def test_a_reducing_valve_and_a_dead_leg_by_hand(setting, holds):
    layers = chain(
        ("A", 500, {}),
        ("V", 1, {"kind": "prv", "setting": setting}),
        ("B", 500, {}),
        ("C", 500, {}),
        nodes=[
            {"kind": "tank", "level_m": 200.0},
            *[{"elev_m": 130.0}] * 2,
            {"elev_m": 120.0},
            {"elev_m": 110.0, "kind": "valve", "status": "closed"},
        ],
    )
    result = run("deadpoint", **layers, **PEOPLE)
    share = 4320 * 100 * 1.5 * 1.75 / 86_400 / 3
    flows = {"A": 2.55 * share + 10, "B": 1.55 * share + 10, "C": 0.55 * share + 10}
    assert {name: result.pipes[name]["design_ls"] for name in flows} == pytest.approx(flows)
    inlet = 200 - hazen_williams(500, flows["A"])
    outlet = 160 if holds else inlet
    assert result.pipes["V"]["loss_m"] == pytest.approx(inlet - outlet, abs=0.01)
    assert result.nodes["N3"]["head_m"] == pytest.approx(outlet - hazen_williams(500, flows["B"]), abs=0.02)
    assert not result.findings("NO_SUPPLY")


def pumped(curve, pumps=1):
    layers = chain(
        ("PUMP", 1, {"kind": "pump", "curve": curve, "pump_hours": 12.0, "role": "transmission"}),
        ("RISING", 1000, {"role": "transmission", "pn_bar": 25.0, "inner_mm": 150.0}),
        ("STREET", 200, {"inner_mm": 150.0}),
        nodes=[
            {"kind": "reservoir", "level_m": 100.0},
            {"elev_m": 98.0},
            {"kind": "tank", "level_m": 150.0, "max_lvl_m": 154.0},
            {"elev_m": 110.0},
        ],
    )
    ends = {"from_node": "N0", "to_node": "N1"}
    layers["PIPES"] += [layers["PIPES"][0] | ends | {"id": f"PUMP{i}"} for i in range(1, pumps)]
    return run("deadpoint", **layers, **PEOPLE)


def test_a_rising_main_carries_the_maximum_day_in_the_pumping_hours():
    result = pumped("15 60")
    assert result.pipes["RISING"]["design_ls"] == pytest.approx(15)
    assert result.nodes["N1"]["head_m"] == pytest.approx(160, abs=0.01)
    assert not result.findings("Q_LOW")
    assert pumped("7.5 60", pumps=2).nodes["N1"]["head_m"] == pytest.approx(160, abs=0.01)
    weak = [row for row in pumped("15 55").findings("Q_LOW") if row["layer"] == "pipes"]
    assert weak[0]["value"] == pytest.approx(155 - hazen_williams(1000, 15, 150), abs=0.01)


def test_a_sustaining_valve_is_refused():
    layers = chain(
        ("A", 100, {}),
        ("V", 1, {"kind": "psv", "setting": 30.0}),
        ("B", 100, {}),
        nodes=[{"kind": "tank", "level_m": 200.0}, *[{"elev_m": 150.0}] * 3],
    )
    assert "cannot handle V" in refusal("deadpoint", **layers, **PEOPLE)


def test_fittings_change_neither_the_balance_nor_the_rows_of_the_table(tmp_path):
    dem = terrain(tmp_path, lambda x, y: 200 - 0.1 * x)
    layers, given = (
        {"PIPES": grid(5, 3, 200), "NODES": [tank("T", -300, 200, 231, 235)]},
        {"DEM": dem, **PEOPLE},
    )
    design = run("designnetwork", **layers, **given, PRESSURE_ZONES=True, SIZING=1)
    assert not violations(design)
    fitted = run("placefittings", **design.network, DEM=dem)
    again = run("deadpoint", **fitted.network, **given)
    assert len(again.pipes) > 2 * len(design.pipes)
    for name, node in design.nodes.items():
        assert again.nodes[name]["head_m"] == pytest.approx(node["head_m"], abs=1e-3)
    counts = []
    for result in (design, again):
        run("report", **result.network, **given, OUTPUT_REPORT=tmp_path / "r.html")
        html = (tmp_path / "r.html").read_text()
        counts.append(html.split(">Design flows<")[1].split("</table>")[0].count("<tr"))
    assert counts == [len(design.pipes) + 1] * 2
    sizes = {}
    for name, pipe in run("deadpoint", **fitted.network, **given, SIZE=True).pipes.items():
        assert sizes.setdefault(name.split(".")[0], pipe["dn_mm"]) == pipe["dn_mm"]


@pytest.mark.parametrize("town", ["two tanks", 0, 1])
def test_a_project_has_a_balanced_table_and_passes_the_full_check(town, tmp_path):
    layers = two_tank_town(tmp_path) if town == "two tanks" else random_relief(town, tmp_path)
    given = {"DEM": layers["DEM"], "POPULATION": 9000}
    design = run("designproject", **layers, POPULATION=9000, SIZING=1, EFFORT=0)
    assert not violations(design)
    table = run("deadpoint", **design.network, **given, LOSSES=20)
    assert not violations(table) and not violations(run("checkcompliance", **design.network, **given))
    for field in ("design_ls", "loss_m"):
        assert [pipe[field] for pipe in design.pipes.values()] == pytest.approx(
            [pipe[field] for pipe in table.pipes.values()], abs=1e-3
        )
    if town == "two tanks":
        assert "Enter the losses" in run("deadpoint", **design.network, **given).log
        report = run("report", **design.network, **given, OUTPUT_REPORT=tmp_path / "r.html")
        assert "do not match" not in report.log + (tmp_path / "r.html").read_text()
