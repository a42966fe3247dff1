import numpy as np
import pytest

from sebeke import api
from sebeke.benchmarks.towns import street_grid
from support.layers import refusal, run
from support.networks import changed, grid
from support.reference import epanet_with


def pressures(answer, nodes):
    return {name: answer.head[name] - row["elev_m"] for name, row in nodes.items() if name != "R"}


@pytest.mark.parametrize(("people", "other_fire"), [(4000, 0), (8000, 10)])
def test_fire_flow_agrees_with_epanet(tmp_path, people, other_fire):
    run("exportinp", **grid(level=132.0), OUTPUT=tmp_path / "n.inp")
    (tmp_path / "r.json").write_text('{"format_version": 2, "water": {"other_fires_at_trunk_end": 1}}')
    result = run("fireflow", **grid(level=132.0), POPULATION=people, RULES_FILE=tmp_path / "r.json")
    for name, row in result.nodes.items():
        if name == "R":
            continue
        answer = epanet_with(tmp_path / "n.inp", [(name, 10), ("N00", other_fire)])
        pressure = pressures(answer, result.nodes)
        assert (row["ok"] == 0) == (min(pressure.values()) < 20)
        assert row["fire_p_m"] == pytest.approx(pressure.pop(name), abs=0.002)
        assert (row["worst_at"], row["worst_p_m"]) == (
            min(pressure, key=pressure.get),
            pytest.approx(min(pressure.values()), abs=0.002),
        )
        fastest = max(
            abs(answer.flow[pipe]) / 1000 / (np.pi / 4 * (data["inner_mm"] / 1000) ** 2)
            for pipe, data in result.pipes.items()
        )
        assert row["fire_v_ms"] == pytest.approx(fastest, abs=0.002)
        at_limit = epanet_with(tmp_path / "n.inp", [(name, row["avail_ls"]), ("N00", other_fire)])
        assert min(pressures(at_limit, result.nodes).values()) == pytest.approx(20, abs=0.01)
    assert result.findings("FIRE_LOW")


def test_fires_in_a_network_large_enough_to_stop_sooner_agree_with_epanet(tmp_path):
    pipes, nodes = street_grid(8000)
    hydrants = nodes[nodes["kind"] == "junction"].sample(24, random_state=0)
    nodes.loc[hydrants.index, "kind"] = "hydrant"
    api.export_inp(pipes, nodes, tmp_path / "n.inp")
    result = api.fire_flow(pipes, nodes, fire_flow=15, available=False, rules="custom").nodes.set_index("id")
    for name in hydrants["id"][:6]:
        head = epanet_with(tmp_path / "n.inp", [(name, 15)]).head[name]
        assert result["fire_p_m"][name] == pytest.approx(head - result["elev_m"][name], abs=0.002)


def test_fires_burn_where_no_hydrant_reaches_and_may_burn_together(tmp_path):
    network = changed(changed(grid(), "NODES", "N33", kind="hidrant"), "NODES", "N12", kind="hydrant")
    nodes = run("fireflow", **network, FIRE_FLOW=12, RULES=2, TOGETHER="N33, N12").nodes
    run("exportinp", **network, OUTPUT=tmp_path / "n.inp")
    expected = pressures(epanet_with(tmp_path / "n.inp", [("N33", 12), ("N12", 12)]), nodes)
    assert {name: row["fire_p_m"] for name, row in nodes.items() if row["fire_p_m"]} == pytest.approx(
        {name: expected[name] for name in ("N33", "N12")}, abs=0.002
    )
    assert (
        sum(
            row["fire_p_m"] is not None
            for row in run("checkcompliance", **network, POPULATION=900).nodes.values()
        )
        == 16  # The junctions are 120 m apart, and a hydrant reaches 75 m.
    )
    assert "fire flow" in refusal("fireflow", **network)


@pytest.mark.filterwarnings("ignore:WARNING")
def test_failures_agree_with_epanets_pressure_driven_demand(tmp_path):
    network = grid(level=136.0, demand=1.3)
    run("exportinp", **network, OUTPUT=tmp_path / "n.inp")
    result = run("pipefailures", **network, POPULATION=4000)
    pipes = result.pipes
    trunk = pipes.pop("T")
    assert (trunk["short_ls"], trunk["fail_p_m"], "SOLE_FEED" in trunk["flags"]) == (
        pytest.approx(20.8),
        None,
        True,
    )
    for name, row in pipes.items():
        answer = epanet_with(tmp_path / "n.inp", closed=name, pressure_driven=True)
        assert row["short_ls"] == pytest.approx(20.8 - answer.flow["T"], abs=0.01)
        assert row["fail_p_m"] == pytest.approx(min(pressures(answer, result.nodes).values()), abs=0.01)
        assert ("FAIL_LOW" in (row["flags"] or "")) == (row["short_ls"] > 1e-4)
    assert pipes["H00"]["short_ls"] > 0.1
