"""What users stored with a release opens whole, and gives the numbers that the release gave."""

import shutil
from collections import Counter

import pytest
from qgis.core import QgsProject

from support.layers import ROOT, by_id, line, point, rows, run
from support.panel import Desk

COST = 2_313_080


@pytest.fixture
def stored(tmp_path):
    """A copy, since opening a GeoPackage may write to it."""
    return shutil.copytree(ROOT / "tests" / "data" / "release_1", tmp_path / "release_1")


def layers(folder, prefix, names=("PIPES", "NODES")):
    return {name: f"{folder / 'data.gpkg'}|layername={prefix}_{name.lower()}" for name in names}


def codes(done):
    return Counter(finding["code"] for finding in done.findings())


@pytest.mark.parametrize("rule_file", [None, "rules_copied.json"])
def test_a_design_is_checked_with_its_catalogue_and_keeps_every_value(stored, rule_file):
    design = layers(stored, "design")
    done = run(
        "checkcompliance",
        **design,
        POPULATION=4000,
        RULES_FILE=rule_file and stored / rule_file,
        CATALOGUE=stored / "catalogue.csv",
    )
    # The release had fires at the nodes only. One a step into these two pipes is too fast for them.
    too_fast = {(row["code"], row["feature_id"]) for row in done.findings(severity="violation")}
    assert (done["COST"], too_fast) == (COST, {("V_HIGH", "H00"), ("V_HIGH", "V00")})
    for name, checked in (("PIPES", done.pipes), ("NODES", done.nodes)):
        for key, before in by_id(design[name]).items():
            changed = ("geometry", "derived", "flags", *(["ok"] if key in ("H00", "V00") else []))
            kept = {field: value for field, value in before.items() if field not in changed}
            assert {field: checked[key][field] for field in kept} == pytest.approx(kept, abs=1e-6)


def test_an_edited_rule_file_sets_the_same_limits(stored):
    done = run(
        "checkcompliance",
        **layers(stored, "design"),
        POPULATION=4000,
        RULES_FILE=stored / "rules_edited.json",
    )
    at_nodes = Counter(row["code"] for row in done.findings() if row["layer"] == "nodes")
    assert (at_nodes, codes(done)["D_MIN"]) == ({"P_LOW": 7, "FIRE_LOW": 16}, 12)
    assert {(row["code"], row["limit"], row["clause"]) for row in done.findings()} == {
        ("D_MIN", 100, "rules_edited.json"),
        ("V_HIGH", 1.5, "rules_edited.json"),
        ("P_LOW", 42, "Local by-law 4"),
        ("FIRE_LOW", 42, "Local by-law 4"),
    }


def test_a_model_table_runs_its_patterns_pumps_and_controls(stored):
    done = run("simulate", **layers(stored, "epanet", ("PIPES", "NODES", "MODEL")), HOURS=12)
    expected = {"ENERGY": 133.7284, "LOWEST_PRESSURE": 24.2747, "HIGHEST_PRESSURE": 44.7245, "STEP_COUNT": 16}
    assert {name: done[name] for name in expected} == pytest.approx(expected, abs=1e-3)


def test_a_file_of_sewer_criteria_gives_the_same_design(stored):
    done = run(
        "designsewer",
        SEWERS=[{"wkt": line((0, 0), (300, 0))}],
        MANHOLES=[
            {"wkt": point(0, 0), "ground_m": 103.0},
            {"wkt": point(300, 0), "kind": "outfall", "ground_m": 100.0},
        ],
        POPULATION=4000,
        RULES_FILE=stored / "sewer_criteria.json",
    )
    assert (done["COST"], done["EXCAVATION"], len(rows(done["OUTPUT_SEWERS"]))) == (1_157_919, 666.16, 8)


def test_a_file_of_planning_parameters_gives_the_same_tank(stored):
    done = run(
        "sizetank",
        POPULATION=4000,
        LOWEST_GROUND=100,
        HIGHEST_GROUND=110,
        FIGURES_FILE=stored / "planning_figures.json",
    )
    assert (done["TANK_VOLUME"], done["MIN_LEVEL"], done["MAX_LEVEL"]) == (275, 139, 142)


def test_a_file_of_operating_parameters_gives_the_same_test_and_dose(stored):
    given = layers(stored, "design") | {"SECTION": "T", "FIGURES_FILE": stored / "operating_figures.json"}
    tested = run("pressuretest", **given)
    assert (tested["TEST_KPA"], tested["LOSS_L"]) == pytest.approx((1110.75, 0.975659), abs=1e-6)
    assert run("disinfection", **given)["DOSE_MGL"] == 40


def test_a_panel_project_opens_with_its_layers_settings_and_design(stored, qgis_new_project):
    QgsProject.instance().clear()
    desk = Desk()
    try:
        assert desk.project.read(str(stored / "village.qgz"))
        assert [layer.isValid() for layer in desk.project.mapLayers().values()] == [True] * 5
        assert desk.state.settings == {"POPULATION": 4000, "EFFORT": 0}
        assert desk.state.layer("PIPES").name() == "boru"
        assert "2 313 080" in desk.summary.replace("\N{NARROW NO-BREAK SPACE}", " ").replace("\xa0", " ")
        assert "38.4 – 48.5 m" in desk.summary
        desk.click("check")
        assert desk.state.current.summary["cost"] == COST
        assert len(rows(desk.result("PIPES"))) == 25
    finally:
        desk.close()
