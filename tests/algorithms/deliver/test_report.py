import math
import os
import re
import shutil
import subprocess
from collections import Counter

import geopandas as gpd
import openpyxl
import pytest
from osgeo import ogr

from sebeke.api import design_network
from sebeke.api import report as api_report
from support.layers import TOWN, Feedback, edit, layer, line, point, refusal, rows, run
from support.lectures import THIRD, example
from support.papers import AWKWARD, Page, sewer_line, sheets, square
from support.reports import other_report

PEOPLE = {"POPULATION": 4000}
CALCULATION = "Network calculation table"


@pytest.fixture
def report(tmp_path):
    def write(**parameters):
        page, book = tmp_path / "rapor ğ.html", tmp_path / "tablo ş.xlsx"
        run("report", OUTPUT_REPORT=page, OUTPUT_XLSX=book, **parameters)
        return Page(page), sheets(book)

    return write


def statuses(page):
    return {row["Check"]: row["Status"] for row in page.tables["Checks"]}


def checked(size=160, **parameters):
    return run("checkcompliance", **square(size), **(PEOPLE | parameters))


def test_the_tables_hold_the_layers_numbers(report):
    check = checked()
    page, book = report(**check.network, **PEOPLE)
    assert page.headline.startswith("Verdict: incomplete")
    assert [(row["Check"], row["Clause"]) for row in book["Checks"]] == [
        (row["title"], row["clause"]) for row in rows(check["OUTPUT_CHECKS"])
    ]
    assert {row["Check"]: row["Limit"] for row in book["Checks"]}["Maximum velocity"] == "2 m/s"
    assert list(book)[1] == next(iter(page.tables)) == "Checks"
    for row in book[CALCULATION]:
        pipe = check.pipes[row["Pipe"]]
        assert (row["Flow Q (L/s)"], row["Head loss Δh (m)"]) == (abs(pipe["flow_ls"]), pipe["loss_m"])
        assert row["From node"] == pipe["from_node" if pipe["flow_ls"] > 0 else "to_node"]
    assert {row["Node"]: row["Pressure (m)"] for row in book["Node pressures"]} == {
        name: node["pressure_m"] for name, node in check.nodes.items()
    }
    assert {row["Node"]: row["Residual pressure in a fire (m)"] for row in book["Fire results"]} == {
        name: node["fire_p_m"] for name, node in check.nodes.items() if node["kind"] == "junction"
    }
    demand = {row["Item"]: row for row in book["Demand"]}
    assert demand["Maximum hour (L/s)"]["Value"] == pytest.approx(4000 * 100 * 1.5 * 1.75 / 86400, abs=1e-3)
    assert demand["Day factor"]["Basis"] == "Project default"
    assert "§1.3.2.2.5" in demand["Hour factor"]["Basis"]


@pytest.mark.parametrize(
    ("headloss", "slope"),
    [
        (1, lambda q, d, v, row: 10.667 * q**1.852 / float(row["Hazen-Williams C"]) ** 1.852 / d**4.871),
        (3, lambda q, d, v, row: float(row["Darcy friction factor"]) * v**2 / (2 * 9.81 * d)),
        (5, lambda q, d, v, row: float(row["Manning n"]) ** 2 * v**2 / (d / 4) ** (4 / 3)),
    ],
)
def test_each_printed_row_can_be_followed_with_a_calculator(report, headloss, slope):
    """The report is not told the formula; it finds the one that the layers were calculated with."""
    page, _ = report(**checked(110, HEADLOSS=headloss).network, **PEOPLE)
    assert "No pass is shown" not in page.text
    for row in page.tables[CALCULATION]:
        flow, bore, loss = (
            float(row["Flow Q (L/s)"]) / 1000,
            float(row["Inside diameter D (mm)"]) / 1000,
            float(row["Head loss Δh (m)"]),
        )
        velocity = 4 * flow / math.pi / bore**2
        assert float(row["Velocity V (m/s)"]) == pytest.approx(velocity, abs=1e-3)
        assert float(row["Slope J (m/km)"]) == pytest.approx(
            1000 * slope(flow, bore, velocity, row), rel=1e-3, abs=1e-3
        )
        assert loss == pytest.approx(
            float(row["Slope J (m/km)"]) * float(row["Length L (m)"]) / 1000, abs=1e-3
        )
        assert float(row["Head, end (m)"]) == pytest.approx(float(row["Head, start (m)"]) - loss, abs=0.011)
        assert float(row["Pressure, end (m)"]) == pytest.approx(
            float(row["Head, end (m)"]) - float(row["Axis level, end (m)"]), abs=0.011
        )
    (loop,) = page.tables["Loop balance"]
    assert float(loop["Losses in that direction (m)"]) > 0.1
    assert loop["Misclosure (m)"] == "0.000"


def test_the_dead_point_tables_are_those_of_the_lecture(report):
    settings = {"POPULATION": 20_000, "PER_CAPITA": 220}
    calculated = run("deadpoint", **example(THIRD, {"D": 4.0, "B": 7.0}), **settings)
    page, book = report(**calculated.network, RULES=1, **settings)
    flows, heads = (
        {row["Pipe"]: row for row in book[name]} for name in ("Design flows", "Losses and pressures")
    )
    names = (
        "Weighted length L′ (m)",
        "Distributed flow Qd (L/s)",
        "c·Qd (L/s)",
        "End flow Qu (L/s)",
        "Design flow Q (L/s)",
    )
    assert [flows["C-D"][name] for name in names] == pytest.approx([825, 23.13, 12.72, 4, 21.72], abs=0.02)
    assert [flows["B-D"][name] for name in names] == pytest.approx([600, 16.82, 9.70, 0, 14.70], abs=0.02)
    assert flows["A-B"]["Entering flow Qb (L/s)"] == pytest.approx(51.85, abs=0.02)
    assert [heads[name]["Head, end (m)"] for name in ("C-D", "B-D")] == pytest.approx(
        [432.40, 432.23], abs=0.02
    )
    (balance,) = page.tables["Dead-point balance"]
    assert [
        balance[name] for name in ("Dead point", "Pipe that feeds the node", "Difference (m)", "Verdict")
    ] == ["D", "C-D", "0.17", "Complies"]


def test_a_path_between_two_sources_closes_on_their_levels(report):
    pipes = [{"id": f"P{n}", "wkt": line((500 * n, 0), (500 * n + 500, 0)), "dn_mm": 110} for n in range(2)]
    nodes = [
        {"id": f"N{n}", "wkt": point(500 * n, 0), "elev_m": 0.0, "level_m": level}
        for n, level in enumerate([50.0, None, 44.0])
    ]
    _, book = report(PIPES=pipes, NODES=nodes, POPULATION=500)
    (path,) = book["Loop balance"]
    assert abs(path["Level difference between sources (m)"]) == pytest.approx(6)
    assert path["Misclosure (m)"] == pytest.approx(0, abs=1e-4)


@pytest.mark.parametrize(
    ("layer", "change"),
    [("PIPES", {"dn_mm": 200}), ("NODES", {"elev_m": 99.5}), ("NODES", {"alloc_ls": 1.0})],
)
def test_an_edit_after_the_check_withdraws_every_pass(report, layer, change):
    network = checked().network
    edit(network[layer], AWKWARD[1], **change)
    page, book = report(**network, **PEOPLE)
    assert "Complies" not in page.verdicts and "Passed" not in statuses(page).values()
    assert "No pass is shown" in page.text
    assert any("No pass is shown" in row["Text"] for row in book["Contents"])


def test_a_solution_that_was_never_checked_shows_no_pass(report):
    solved = run("solvenetwork", **run("allocatedemand", **square(), **PEOPLE).network)
    page, _ = report(**solved.network, **PEOPLE)
    assert "Complies" not in page.verdicts
    assert "No pass is shown" not in page.text
    assert "Run Check compliance" in page.text


@pytest.mark.parametrize("job", ["checkcompliance", "deadpoint", "fireflow"])
def test_a_pass_needs_the_limits_it_was_checked_against(report, job):
    network = run(job, **square(), **PEOPLE).network
    assert statuses(report(**network, **PEOPLE)[0])["Minimum pressure"] == "Passed"
    page, _ = report(**network)
    assert "Complies" not in page.verdicts
    assert "Enter the population" in page.text


def test_a_pass_by_laxer_limits_is_not_printed_under_the_national_ones(report):
    lax = checked(90, RULES=2, MIN_PRESSURE=1)
    assert {pipe["ok"] for pipe in lax.pipes.values()} == {1}
    page, _ = report(**lax.network, **PEOPLE)
    assert page.headline.startswith("Verdict: fail")
    assert "violate a limit that this report applies" in page.text


def test_a_fire_that_was_not_calculated_is_said_to_be_unchecked(report):
    page, _ = report(**checked(FIRE=False).network, **PEOPLE)
    assert statuses(page)["Pressure in a fire"] == "Not checked"


@pytest.mark.parametrize("options", [{"FIRE_FLOW": 4}, {"FIRE_FLOW": 4, "TOGETHER": "Çeşme'nin,[% 1+1 %]"}])
def test_fire_flow_results_are_printed_with_their_own_flow(report, options):
    fires = run("fireflow", **square(), **PEOPLE, **options)
    page, book = report(**fires.network, **PEOPLE)
    assert "less flow than the rule set" in page.text
    assert "Unconfirmed" not in page.verdicts
    for row in book["Fire results"]:
        assert (row["Fire flow (L/s)"], row["Fire flow available (L/s)"]) == (
            4,
            fires.nodes[row["Node"]]["avail_ls"],
        )


def test_violations_are_listed_by_clause_and_agree_with_the_layers(report):
    check = checked(75)
    page, book = report(**check.network, **PEOPLE, FINDINGS=check["OUTPUT_FINDINGS"])
    violations = check.findings(severity="violation")
    causes = Counter(row["cause"] for row in violations)
    assert {row["Cause"]: row["Number of findings"] for row in book["Violations by cause"]} == {
        cause: count for cause, count in causes.items() if count > 1
    }
    printed = [row for row in book.get("Other findings", ()) if row["Severity"] == "Violation"]
    assert sorted((row["Feature"], row["Code"], row["Clause"]) for row in printed) == sorted(
        (row["feature_id"], row["code"], row["clause"]) for row in violations if causes[row["cause"]] == 1
    )
    assert (
        {row["Pipe"] for row in page.tables[CALCULATION] if row["Verdict"] == "Violation"}
        == {name for name, pipe in check.pipes.items() if pipe["ok"] == 0}
        != set()
    )


def test_findings_of_other_checks_count(report):
    network = checked().network
    edit(network["PIPES"], AWKWARD[0], ok=0, flags="COVER")
    other = [
        {
            "layer": "pipes",
            "feature_id": AWKWARD[1],
            "code": "SEWER_V",
            "severity": "violation",
            "clause": "§1.3.5",
            "message": "{low}",
        }
    ]
    page, _ = report(**network, **PEOPLE, FINDINGS=other)
    assert {row["Pipe"] for row in page.tables[CALCULATION] if row["Verdict"] == "Violation"} == set(
        AWKWARD[:2]
    )
    assert statuses(page)["Cover"] == statuses(page)["Clearance from sewers"] == "Failed"
    assert "not a findings layer" in refusal("report", **network, FINDINGS=network["PIPES"])


def test_the_quantities_are_those_of_the_quantities_algorithm(report):
    given = checked().network | {"PRICES": [{"item": "pipe", "price": 100.0}], "PAVING": 2}
    bill = rows(run("quantities", **given)["OUTPUT_QUANTITIES"])
    *items, total = report(**given, **PEOPLE)[1]["Bill of quantities"]
    assert {row["Item"]: float(row["Quantity"]) for row in items} == {
        row["descr"]: row["quantity"] for row in bill
    }
    assert total["Cost"] == 1500 * 100


def test_sewers_are_reported_alone_or_beside_the_water(report):
    layers = sewer_line()
    layers["SEWERS"][1]["inv_to_m"] = 95.49
    check = run("checksewer", **layers)
    sewers = {name: check[f"OUTPUT_{name}"] for name in layers}
    page, book = report(**sewers, FINDINGS=check["OUTPUT_FINDINGS"])
    assert CALCULATION not in page.tables
    assert {row["Id"] for row in book["Manholes"]} == set(AWKWARD[:3])
    violations = {(row["feature_id"], row["code"]) for row in check.findings(severity="violation")}
    assert ("K1", "SLOPE") in violations
    assert {
        (row["Feature"], row["Code"]) for row in book["Each finding"] if row["Severity"] == "Violation"
    } == violations
    both, _ = report(**checked().network, **PEOPLE, **sewers, FINDINGS=check["OUTPUT_FINDINGS"])
    assert both.headline.startswith("Verdict: fail")
    assert (statuses(both)["Slope of the sewers"], statuses(both)["Minimum pressure"]) == ("Failed", "Passed")
    assert "Sewer findings by clause" in both.text


def test_a_node_without_a_level_keeps_the_summary_from_passing(report):
    layers = square()
    layers["NODES"][3]["elev_m"] = None
    page, _ = report(**layers, **PEOPLE)
    assert statuses(page)["Minimum pressure"] == "Not checked"
    assert {row["Node"]: (row["Pressure (m)"], row["Verdict"]) for row in page.tables["Node pressures"]}[
        AWKWARD[3]
    ] == ("", "Not checked")


def test_ids_stay_text_in_the_page_and_the_workbook(report, tmp_path):
    page, _ = report(**checked().network, **PEOPLE, TITLE="</title><i>{x}")
    assert {row["Pipe"] for row in page.tables[CALCULATION]} == set(AWKWARD)
    assert page.root.find(".//h1").text == "</title><i>{x}"
    assert not page.root.xpath("//b | //i | //script | //link | //*[starts-with(@src, 'http')]")
    cells = openpyxl.load_workbook(tmp_path / "tablo ş.xlsx")[CALCULATION]["A"][1:]
    assert {(cell.value, cell.data_type) for cell in cells} == {(name, "s") for name in AWKWARD}
    book = ogr.Open(str(tmp_path / "tablo ş.xlsx"))
    assert {feature.GetField(0) for feature in book.GetLayerByName(CALCULATION)} >= set(AWKWARD)


def test_the_turkish_report_has_turkish_words_and_decimal_commas(report):
    check = checked()
    page, book = report(**check.network, **PEOPLE, LANGUAGE=1)
    assert page.root.get("lang") == "tr"
    row, stored = page.tables["Şebeke hesap tablosu"][0], book["Şebeke hesap tablosu"][0]
    assert (row["Boy L (m)"], stored["Boy L (m)"]) == ("300,00", 300)


@pytest.mark.skipif(not shutil.which("chromium"), reason="Chromium is not installed")
def test_chromium_prints_the_ids_and_every_column(report, tmp_path):
    report(**checked().network, **PEOPLE)
    flags = "headless disable-gpu disable-quic no-first-run disable-background-networking disable-sync"
    flags += " disable-component-update" + " no-sandbox" * (hasattr(os, "geteuid") and os.geteuid() == 0)
    printed = tmp_path / "printed.pdf"
    command = [
        "chromium",
        *(f"--{flag}" for flag in flags.split()),
        f"--user-data-dir={tmp_path / 'profile'}",
    ]
    subprocess.run(
        [*command, f"--print-to-pdf={printed}", (tmp_path / "rapor ğ.html").as_uri()],
        check=True,
        capture_output=True,
        timeout=120,
    )
    text = subprocess.run(
        ["pdftotext", "-layout", printed, "-"], check=True, capture_output=True, text=True
    ).stdout
    for name in AWKWARD:
        assert re.search(rf"^\s*{re.escape(name)} .* 300\.00 .* Complies$", text, re.MULTILINE)


def test_other_reports_come_in_as_sections_in_the_reports_language(report, tmp_path):
    page, book = report(SECTIONS=[str(other_report(tmp_path / "other.html"))], LANGUAGE=1)
    assert page.root.find(".//h2").text == "Su ihtiyacı"
    assert book["Census"][0] == {"Id": "</script>", "N": 1.25}
    assert page.root.find(".//img").get("src").startswith("data:image/svg+xml;base64,")
    assert "would be replaced" in refusal(
        "report", SECTIONS=[str(tmp_path / "other.html")], OUTPUT_REPORT=tmp_path / "other.html"
    )


def test_refusals_and_a_cancel_write_nothing(tmp_path):
    path = tmp_path / "report.html"
    assert "Choose a layer" in refusal("report", OUTPUT_REPORT=path)
    assert "Cancelled" in refusal(
        "report", feedback=Feedback(cancel_at=20), **square(), **PEOPLE, OUTPUT_REPORT=path
    )
    assert not path.exists()


@pytest.mark.parametrize("sizing", [0, 1])
def test_design_network_writes_the_same_tables_as_the_report(report, tmp_path, sizing):
    design = run("designnetwork", **square(), **PEOPLE, SIZING=sizing, OUTPUT_REPORT=tmp_path / "design.html")
    own, later = Page(tmp_path / "design.html"), report(**design.network, **PEOPLE)[0]
    for name in ("Checks", "Node pressures", "Losses and pressures" if sizing else CALCULATION):
        assert own.tables[name] == later.tables[name]


def test_the_sample_town_through_the_api(tmp_path):
    layers = [gpd.read_file(TOWN / f"{name}.geojson") for name in ("streets", "sources")]
    design = design_network(*layers, dem=TOWN / "dem.tif", population=9500, effort="quick")
    result = api_report(design.pipes, design.nodes, population=9500)
    book = sheets(result.save("xlsx", tmp_path / "town.xlsx"))
    assert (result.violations, result.warnings) == (0, [])
    assert len(book["Loop balance"]) == len(design.pipes) - len(design.nodes) + 1
    assert max(abs(row["Misclosure (m)"]) for row in book["Loop balance"]) < 1e-3
    laid = sum(row["Quantity"] for row in book["Bill of quantities"] if row["Item"].startswith("Pipe:"))
    assert laid == pytest.approx(design.pipes.length_m.sum(), abs=0.05)


def test_a_turkish_report_names_materials_in_turkish_and_keeps_the_users_words(report):
    layers = square(150)
    names = ["Ductile", "Steel", "FD", "Ductile", "Ductile"]
    layers["PIPES"] = [item | {"material": name} for item, name in zip(layers["PIPES"], names, strict=True)]
    page, _ = report(**layers, **PEOPLE, LANGUAGE=1)
    assert {row["Malzeme"] for row in page.tables["Boru tipleri"]} == {"Düktil", "Çelik", "FD"}
    assert "Boru: Düktil Ø150" in page.text and "Ductile" not in page.text


def test_like_findings_share_short_rows_and_none_is_lost(report):
    names = [f"P{number}" for number in range(20)]
    like = {"layer": "pipes", "code": "COVER", "severity": "unchecked", "message": "Its cover is unknown."}
    _, book = report(**square(), **PEOPLE, FINDINGS=[layer([like | {"feature_id": name} for name in names])])
    cells = [row["Feature"].split(", ") for row in book["Each finding"] if row["Code"] == "COVER"]
    assert cells == [names[:8], names[8:16], names[16:]]


def test_layers_of_one_geopackage_are_named_apart(report, tmp_path):
    path = tmp_path / "town.gpkg"
    sinks = {
        f"OUTPUT_{name.upper()}": f"ogr:dbname='{path}' table=\"{name}\" (geom)"
        for name in ("pipes", "nodes")
    }
    run("checkcompliance", **square(), **PEOPLE, **sinks)
    page, _ = report(PIPES=f"{path}|layername=pipes", NODES=f"{path}|layername=nodes", **PEOPLE)
    names = [row["Value"] for row in page.tables["Layers and method"][:2]]
    assert names == ["pipes (town.gpkg)", "nodes (town.gpkg)"]


def test_sant_boi_as_it_is_in_the_ground(report, data):
    folder = data / "gis" / "sant_boi"
    built = run(
        "buildnetwork",
        PIPES=f"{folder}/sant_boi.gpkg|layername=water_pipes",
        NODES=folder / "sources.geojson",
        DEM=folder / "dem.tif",
    )
    check = run("checkcompliance", **built.network, **PEOPLE)
    page, _ = report(**check.network, **PEOPLE)
    words = {1: "Complies", 0: "Violation", None: "Not checked"}
    for table, key, found in ((CALCULATION, "Pipe", check.pipes), ("Node pressures", "Node", check.nodes)):
        assert all(row["Verdict"] == words[found[row[key]]["ok"]] for row in page.tables[table])
        assert len(page.tables[table]) > 200
