"""Pressure tests and disinfection, against hand calculation."""

import json

import pytest

from support.layers import line, point, refusal, rows, run, write_dem

NODES = [
    {"id": "R", "wkt": point(-100, 0), "kind": "reservoir", "level_m": 150.0, "elev_m": 145.0},
    {"id": "A", "wkt": point(0, 0), "elev_m": 108.0},
    {"id": "B", "wkt": point(500, 0), "elev_m": 100.0},
    {"id": "C", "wkt": point(800, 0), "elev_m": 103.0},
    {"id": "D", "wkt": point(850, 0), "elev_m": 104.0},
]
PIPES = [
    {"id": "feed", "wkt": line((-100, 0), (0, 0)), "material": "Steel", "dn_mm": 300.0},
    {"id": "pe", "wkt": line((0, 0), (500, 0)), "material": "PE100", "dn_mm": 160.0},
    {"id": "iron", "wkt": line((500, 0), (800, 0)), "material": "düktil", "dn_mm": 300.0},
    {"id": "stub", "wkt": line((800, 0), (850, 0)), "material": "PE100", "dn_mm": 63.0},
]
# 500 m of bore 141 mm and wall 9.5 mm: 1.2 × 7,807.25 L × 20 kPa × (1/2.1e6 + 141/(9.5 × 1e6)).
PE_LITRES, PE_LOSS = 7_807.25, 2.87025
GOOD = {"DESIGN_PRESSURE": 800, "START_PRESSURE": 1200}


def pressure(section="pe", **given):
    return run("pressuretest", PIPES=PIPES, NODES=NODES, SECTION=section, **given)


@pytest.mark.parametrize(
    ("given", "test"),
    [
        ({"DESIGN_PRESSURE": 800}, 1200),
        ({"DESIGN_PRESSURE": 1200}, 1700),
        ({"OPERATING_PRESSURE": 600, "SURGE": 150, "SURGE_CALCULATED": True}, 850),
        ({"OPERATING_PRESSURE": 600, "SURGE": 150}, 1200),
        ({}, 1.5 * (50 * 9.81 + 200)),
        ({"section": "stub", "OPERATING_PRESSURE": 450}, 450),
    ],
)
def test_the_test_pressure(given, test):
    assert pressure(**given)["TEST_KPA"] == pytest.approx(test)


def test_the_gauge_pressure_the_volume_and_the_limits():
    done = pressure(DESIGN_PRESSURE=800, GAUGE="A")
    found = [done[name] for name in ("GAUGE_KPA", "VOLUME_L", "DROP_KPA", "LOSS_L", "BLEED_L")]
    assert found == pytest.approx([1200 - 78.48, PE_LITRES, 20, PE_LOSS, PE_LOSS * 1.25], rel=1e-5)
    assert (done["PASSED"], rows(done["OUTPUT_SECTION"])[0]["ok"]) == (False, None)
    # 300 m of ductile DN 300, wall 4.6 mm: 1.2 × 21,205.75 × 20 × (1/2.1e6 + 300/(4.6 × 170e6)).
    assert pressure("pe, iron")["LOSS_L"] == pytest.approx(PE_LOSS + 0.43760, rel=1e-4)


@pytest.mark.parametrize(
    ("readings", "ok", "codes"),
    [
        (GOOD | {"MEASURED_DROP": 20}, 1, []),
        (GOOD | {"MEASURED_LOSS": 0}, 1, []),
        (GOOD | {"MEASURED_DROP": 21}, 0, ["TEST_DROP"]),
        (GOOD | {"MEASURED_LOSS": 2.9}, 0, ["TEST_LOSS"]),
        (GOOD | {"MEASURED_DROP": 5, "BLEED_VOLUME": 18, "BLEED_DROP": 100}, 0, ["TEST_AIR"]),
        (GOOD | {"BLEED_VOLUME": 17.9, "BLEED_DROP": 100}, None, ["TEST_MAIN"]),
        (GOOD | {"MEASURED_DROP": 5, "MINUTES": 30}, None, ["TEST_SHORT"]),
        (GOOD | {"MEASURED_DROP": 5, "START_PRESSURE": 1100}, 0, ["TEST_LOW"]),
        ({"MEASURED_DROP": 5}, None, ["TEST_START"]),
        (GOOD | {"SURGE_CALCULATED": True, "HIGHEST_LEVEL": 111}, 0, ["TEST_TOP"]),
        (GOOD | {"section": "feed", "MEASURED_LOSS": 0.1, "LOWEST_LEVEL": 140}, None, ["TEST_LIMIT"]),
        (GOOD | {"section": "pe,stub", "MEASURED_DROP": 5}, None, ["SECTION_APART"]),
    ],
)
def test_the_verdict(readings, ok, codes):
    done = pressure(**readings)
    assert (rows(done["OUTPUT_SECTION"])[0]["ok"], done["PASSED"]) == (ok, ok == 1)
    assert [row["code"] for row in done.findings()] == codes


def test_a_gauge_log_gives_the_readings_and_the_record(tmp_path):
    (tmp_path / "log.csv").write_text(
        "Saat;Basınç (bar)\n09:00;12,00\n09:30;11,90\n10:30;11,60\n", encoding="cp1254"
    )
    done = pressure(DESIGN_PRESSURE=800, MEASUREMENTS=tmp_path / "log.csv", OUTPUT_REPORT=tmp_path / "t.html")
    assert [(row["code"], round(row["value"], 6)) for row in done.findings()] == [("TEST_DROP", 25)]
    assert all(text in (tmp_path / "t.html").read_text() for text in ("FAILED", "2.870", "Signature"))


def test_a_crest_and_a_dip_between_nodes_count(tmp_path):
    dem = write_dem(
        tmp_path / "dem.tif", lambda x, y: 101 + 12 * (abs(x - 150) < 30) - 3 * (abs(x - 350) < 30)
    )
    nodes = [node | {"elev_m": 100.0} for node in NODES[1:3]]
    given = {"DESIGN_PRESSURE": 800, "SURGE_CALCULATED": True, "GAUGE": "A"}
    done = run("pressuretest", PIPES=PIPES[1:2], NODES=nodes, DEM=dem, **given)
    assert (done["GAUGE_KPA"], done["TOP_KPA"]) == pytest.approx((900 - 3 * 9.81, 900 - 15 * 9.81))
    assert done.findings("TEST_TOP", "violation")


def test_a_name_within_a_figure_takes_effect_or_is_refused(tmp_path):
    path = tmp_path / "f.json"
    path.write_text(json.dumps({"format_version": 1, "allowed_drop_kpa": {"hdpe": 10}}))
    assert pressure(FIGURES_FILE=path)["DROP_KPA"] == 10
    path.write_text(json.dumps({"format_version": 1, "greatest_mgl": {"klor": 25}}))
    assert "greatest_mgl.klor" in refusal("disinfection", PIPES=PIPES, FIGURES_FILE=path)


def test_the_figures_can_be_overridden(tmp_path):
    (tmp_path / "f.json").write_text(json.dumps({"format_version": 1, "allowed_drop_kpa": {"PE100": 10}}))
    assert pressure(FIGURES_FILE=tmp_path / "f.json")["LOSS_L"] == pytest.approx(PE_LOSS / 2, rel=1e-5)
    (tmp_path / "f.json").write_text(json.dumps({"format_version": 1, "main_test_factor": -1}))
    assert "main_test_factor" in refusal(
        "pressuretest", PIPES=PIPES, NODES=NODES, FIGURES_FILE=tmp_path / "f.json"
    )


@pytest.mark.parametrize(
    ("given", "said"),
    [
        ({"SECTION": "nope"}, "nope"),
        ({"OPERATING_PRESSURE": 6}, "looks like bar"),
        ({"SECTION": "pe", "GAUGE": "D"}, "not a node of the section"),
        ({"NODES": None}, "elev_m"),
        ({"PIPES": PIPES[1:2]}, "Enter the operating pressure"),
    ],
)
def test_a_pressure_test_that_cannot_be_worked_out_is_refused(given, said):
    assert said in refusal("pressuretest", **{"PIPES": PIPES, "NODES": NODES} | given)


def test_the_doses():
    done = run("disinfection", PIPES=PIPES, SECTION="pe")
    # 7,807.25 L × 50 mg/L of chlorine, from a 12% solution of 1.2 kg/L; a mole of thiosulphate for a mole.
    found = [done[name] for name in ("ACTIVE_KG", "PRODUCT_KG", "PRODUCT_L", "NEUTRAL_KG")]
    assert found == pytest.approx([0.39036, 3.2530, 2.7109, 0.39036 * 248.18 / 70.906], rel=1e-3)
    powder = run(
        "disinfection",
        PIPES=PIPES,
        SECTION="pe",
        PRODUCT=1,
        CONCENTRATION=25,
        STRENGTH=70,
        END_CONCENTRATION=10,
    )
    assert (powder["PRODUCT_KG"], powder["NEUTRAL_KG"]) == pytest.approx((0.27883, 0.27325), rel=1e-3)
    assert powder["PRODUCT_L"] is None


def test_a_dose_over_the_limit_is_refused():
    assert "50 mg/L" in refusal("disinfection", PIPES=PIPES, CONCENTRATION=51)
    assert run("disinfection", PIPES=PIPES, PRODUCT=5)["DOSE_MGL"] == 150


@pytest.mark.parametrize(
    ("change", "ok"),
    [
        ({}, 1),
        ({"SAMPLES": 0}, None),
        ({"SAMPLES": 2}, 0),
        ({"MEASURED_HOURS": 6}, 0),
        ({"START_CONCENTRATION": 60}, 0),
        ({"END_CONCENTRATION": 0}, 0),
        ({"START_CONCENTRATION": 0.5}, None),
        ({"START_CONCENTRATION": 24, "CONCENTRATION": 25}, 1),
    ],
)
def test_a_disinfection_passes_only_with_its_samples(tmp_path, change, ok):
    readings = {"START_CONCENTRATION": 48, "MEASURED_HOURS": 24, "SAMPLES": 1} | change
    done = run("disinfection", PIPES=PIPES, **readings, OUTPUT_REPORT=tmp_path / "d.html")
    assert rows(done["OUTPUT_SECTION"])[0]["ok"] == ok
    assert ("PASSED" in (tmp_path / "d.html").read_text()) == (ok == 1)
