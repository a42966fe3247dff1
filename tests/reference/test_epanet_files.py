from pathlib import Path

import numpy as np
import pytest
import wntr
from epanet import toolkit as en

from sebeke import api
from sebeke.core.formats.inp.units import FLOW_UNITS
from support.inp_files import SAMPLE, solved
from support.layers import run
from support.networks import assert_agrees, changed, grid, single_pipe
from support.reference import epanet, opened, read_state

SHIPPED = sorted(Path(wntr.__file__).parent.rglob("*.inp"))


def compare_all(paths):
    """Returns how many files EPANET solves beyond doubt, all of which we match."""
    matched = 0
    for path in paths:
        try:
            reference, finer = epanet(path), epanet(path, 1e-7)
            in_doubt = reference.warned or finer.head != pytest.approx(reference.head, abs=0.01)
        except Exception:
            in_doubt = True
        if in_doubt:
            try:
                assert solved(path).nodes["head_m"].dropna().abs().max() < 1e4, path
            except api.SebekeError as error:
                assert "line" in str(error) or "no steady state" in str(error), path
            continue
        print(path)
        assert_agrees(solved(path), reference)
        matched += 1
    return matched


def test_epanets_test_networks_match(data):
    assert compare_all(sorted((data / "epanet").rglob("*.inp"))) >= 30


def test_wntrs_networks_match():
    assert compare_all(SHIPPED) >= 6


def timed_states(path):
    """Heads and quality through the whole run, which controls, rules, patterns and reactions all shape."""
    states = []
    with opened(path) as project:
        for start in (en.openH, lambda p: en.initH(p, 0), en.openQ, lambda p: en.initQ(p, 0)):
            start(project)
        while True:
            time, _ = en.runH(project), en.runQ(project)
            if time % 3600 == 0:
                heads = read_state(project).head
                quality = {
                    name: en.getnodevalue(project, en.getnodeindex(project, name), en.QUALITY)
                    for name in heads
                }
                states.append([values[name] for values in (heads, quality) for name in sorted(heads)])
            if en.nextH(project) == 0:
                return np.array(states)
            en.nextQ(project)


@pytest.mark.filterwarnings("ignore:WARNING")
@pytest.mark.parametrize("units", range(len(FLOW_UNITS) + 1))
def test_a_round_trip_in_any_units_runs_the_same_day(tmp_path, units):
    layers = run("importinp", INPUT=SAMPLE, CRS="EPSG:5255")
    run("exportinp", **layers.network, FLOW_UNITS=units, OUTPUT=tmp_path / "out.inp")
    np.testing.assert_allclose(timed_states(tmp_path / "out.inp"), timed_states(SAMPLE), atol=0.01)
    again = run("importinp", INPUT=tmp_path / "out.inp")
    for before, after in ((layers.pipes, again.pipes), (layers.nodes, again.nodes)):
        for name, row in before.items():
            assert row.pop("geometry").asWkt(6) == after[name].pop("geometry").asWkt(6)
            assert after[name] == pytest.approx(row)


@pytest.mark.parametrize("formula", [1, 2, 4, 5, 6])
def test_epanet_confirms_an_export_in_each_formula(tmp_path, formula):
    network = changed(grid(demand=1.5), "NODES", "N33", alloc_ls=4.0)
    ours = run("solvenetwork", **network, HEADLOSS=formula).nodes
    run("exportinp", **network, HEADLOSS=formula, OUTPUT=tmp_path / "n.inp")
    assert epanet(tmp_path / "n.inp").head == pytest.approx(
        {name: row["head_m"] for name, row in ours.items()}, abs=0.001
    )


def test_epanet_gives_the_closed_form_age_and_chlorine():
    result = run("runepanet", **single_pipe(), CHLORINE=1, DECAY=2, HOURS=5)
    hours = 1000 / result.pipes["P"]["vel_ms"] / 3600
    assert result.nodes["J"]["age_h"] == pytest.approx(hours, rel=0.01)
    assert result.nodes["J"]["cl_mgl"] == pytest.approx(np.exp(-2 * hours / 24), rel=0.01)
    assert result["MAX_HEAD_DIFFERENCE"] < 1e-3


def test_epanet_runs_an_imported_model_with_its_own_chlorine():
    result = run("runepanet", **run("importinp", INPUT=SAMPLE).network)
    assert result["MAX_FLOW_DIFFERENCE"] < 0.01
    chlorine = [row["cl_mgl"] for _, row in sorted(result.nodes.items())]
    assert chlorine == pytest.approx(timed_states(SAMPLE)[-1, len(chlorine) :], abs=0.01)
