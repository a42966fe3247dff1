"""What Design project hands in: its report, and the folder with the workbook and the plans."""

import shutil
import subprocess
import threading

import geopandas as gpd
import pytest
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback

from sebeke import api
from sebeke.core.deliverables import submission
from sebeke.plugin import layouts
from support.doors import small_town
from support.layers import refusal, rows, run
from support.papers import Page, sheets

QUICK = {"EFFORT": 0, "PAPER": 3, "SCALE": 2500}


@pytest.fixture(scope="module")
def town(tmp_path_factory):
    return small_town(tmp_path_factory.mktemp("town"))


@pytest.fixture(scope="module")
def given(town):
    return {name.upper(): str(path) for name, path in town.items()} | QUICK


@pytest.fixture(scope="module")
def designed(town):
    return api.design_project(**town, population=3000, effort="quick", paper="A3", scale=2500)


def billed(page):
    return page.tables["Bill of quantities"]


def test_the_folder_holds_one_design_with_one_verdict(given, tmp_path):
    census, folder = tmp_path / "census.csv", tmp_path / "teslim" / "köy"
    census.write_text("year,population\n2000,2000\n2020,2500\n")
    given = given | {"NODES": None}
    done = run(
        "designproject", **given, CENSUS=census, YEAR=2060, PROJECTION=1, TITLE="Köy", OUTPUT_FOLDER=folder
    )
    assert done["OUTPUT_FOLDER"] == str(folder)
    assert {path.name for path in folder.iterdir()} == set(submission.FILES)
    page = Page(folder / "report.html")
    assert page.headline.startswith(f"Verdict: {done['VERDICT']}")
    assert f"{done['TOTAL_COST']:,.0f} in all" in page.text
    assert "The population of 2060 is 3500" in page.text  # 25 a year for 40 years.
    assert len(page.tables["Tank sites"]) == len(rows(done["OUTPUT_TANK_SITES"]))
    demand = {row["Item"]: row for row in page.tables["Demand"]}
    assert demand["Future population, N"]["Basis"] == "Projected from the censuses"
    domestic, lost = (float(demand[f"{name} (L/person/day)"]["Value"]) for name in ("Domestic use", "Losses"))
    assert lost / (domestic + lost) == pytest.approx(0.2)
    costs = [row["cost"] for row in rows(done["OUTPUT_QUANTITIES"])]
    in_the_book = [row["Cost"] for row in sheets(folder / "tables.xlsx")["Bill of quantities"]]
    assert in_the_book == pytest.approx([*costs, done["TOTAL_COST"]])

    assert page.headline[:19] in (folder / "plans.dxf").read_text(errors="replace")
    if not shutil.which("pdftotext"):
        pytest.skip("Poppler is not installed")
    printed = subprocess.run(
        ["pdftotext", folder / "sheets.pdf", "-"], capture_output=True, text=True, check=True
    ).stdout
    assert page.headline[:19] in printed and "Köy" in printed
    assert "do not match" not in printed


@pytest.mark.parametrize("own", ["PRICES", "CATALOGUE", None])
def test_both_reports_show_the_bill_of_the_output(own, given, tmp_path):
    tables = {
        "PRICES": "item,price\npipe,100\nexcavation,7\n",
        "CATALOGUE": "material,dn_mm,inner_mm,pn_bar,cost_per_m\n"
        "PE100,110,96.8,10,333\nPE100,200,176.2,10,777\n",
    }
    more = {"PAVING": 1, "WALL_ANGLE": 70, "POPULATION": 3000, "LOSSES": 10}
    if own:
        more[own] = tmp_path / "own.csv"
        more[own].write_text(tables[own])
    done = run("designproject", **given, **more, OUTPUT_REPORT=tmp_path / "first.html")
    layers = {"PIPES": done["OUTPUT_PIPES"], "NODES": done["OUTPUT_NODES"], "DEM": given["DEM"]}
    run("report", **layers, **more, OUTPUT_REPORT=tmp_path / "again.html")
    first, bill = billed(Page(tmp_path / "first.html")), rows(done["OUTPUT_QUANTITIES"])
    assert [(row["Item"], float(row["Quantity"])) for row in first[:-1]] == [
        (row["descr"], row["quantity"]) for row in bill
    ]
    assert float(first[-1]["Cost"]) == done["TOTAL_COST"]
    assert billed(Page(tmp_path / "again.html")) == first
    prices = {row["price"] for row in bill if row["item"] == "pipe"}
    assert own is None or prices <= {"PRICES": {100}, "CATALOGUE": {333, 777}}[own]


def test_the_report_names_the_reading_of_the_fires(town, designed, tmp_path):
    def cases(result):
        page = Page(result.save("report", tmp_path / "report.html"))
        return " ".join(row["Load case"] for row in page.tables["Load cases"]), page.text

    listed, text = cases(designed)
    assert f"Fires burn at {(designed.nodes['kind'] == 'hydrant').sum()} hydrants" in listed
    assert "simultaneous" not in listed and text.count("one fire at a time") == 2
    listed, text = cases(api.design_project(**town, population=12000, effort="quick"))
    assert "Two fires burn at least 300 m apart" in listed
    rules = tmp_path / "rules.json"
    rules.write_text('{"format_version": 2, "water": {"other_fires_at_trunk_end": 1}}')
    listed, text = cases(api.design_project(**town, population=12000, effort="quick", rules_file=rules))
    assert "lighter reading" in listed and text.count("lighter reading") == 3


def test_a_sized_tank_has_its_section(designed, town, tmp_path):
    sized = api.size_tank(designed.pipes, designed.nodes, population=3000, losses=20, dem=town["dem"])
    report = api.report(sized.pipes, sized.nodes, population=3000, losses=20, dem=town["dem"])
    (tank,) = Page(report.save("report", tmp_path / "report.html")).tables["Tank volumes"]
    for heading, value in {
        "Fire volume (m³)": sized.fire_volume,
        "Balancing volume (m³)": sized.balancing_volume,
        "Minimum required volume (m³)": sized.required_volume,
        "Tank volume (m³)": sized.tank_volume,
    }.items():
        assert float(tank[heading]) == pytest.approx(value, abs=0.06)


@pytest.mark.filterwarnings("ignore::UserWarning")
def test_the_api_saves_the_folder_in_turkish_and_names_an_older_pdf(designed, tmp_path):
    folder = designed.save("folder", tmp_path / "teslim", "tr")
    assert {path.name for path in folder.iterdir()} == {"report.html", "tables.xlsx", "plans.dxf"}
    assert Page(folder / "report.html").root.get("lang") == "tr"
    (folder / "sheets.pdf").touch()
    with pytest.warns(UserWarning, match="earlier run"):
        designed.save("folder", folder)
    with pytest.raises(api.SebekeError, match="cannot be written"):
        designed.save("folder", folder / "sheets.pdf")


def test_no_input_is_overwritten(town, given, tmp_path):
    prices = tmp_path / "tables.xlsx"
    gpd.pd.DataFrame({"item": ["pipe"], "price": [100]}).to_excel(prices, index=False)
    before = shutil.copy(prices, tmp_path / "before")
    assert "tables.xlsx is an input" in refusal(
        "designproject", **given, POPULATION=3000, PRICES=prices, OUTPUT_FOLDER=tmp_path
    )
    result = api.design_project(**town, population=3000, effort="quick", prices=prices)
    for name, path in (("folder", tmp_path), ("report", prices)):
        with pytest.raises(api.SebekeError, match="is an input"):
            result.save(name, path)
    assert prices.read_bytes() == before.read_bytes()
    assert not (tmp_path / "report.html").exists()
    assert "must be a folder" in refusal("designproject", **given, POPULATION=3000, OUTPUT_FOLDER=before)


def test_nothing_is_drawn_unasked_and_only_the_pdf_waits_for_the_main_thread(given, tmp_path, monkeypatch):
    threads = {}

    def watch(module, name):
        real = getattr(module, name)

        def watched(*arguments):
            threads[name] = threading.current_thread()
            return real(*arguments)

        monkeypatch.setattr(module, name, watched)

    watch(submission, "draw_plans")
    watch(layouts, "pdf_file")
    run("designproject", **given, POPULATION=3000)
    assert threads == {}

    algorithm = QgsApplication.processingRegistry().createAlgorithmById("sebeke:designproject")
    outputs = {"OUTPUT_PIPES": "memory:", "OUTPUT_NODES": "memory:", "OUTPUT_FOLDER": str(tmp_path)}
    call = (given | outputs | {"POPULATION": 3000}, QgsProcessingContext(), QgsProcessingFeedback())
    assert algorithm.prepare(*call)
    worker = threading.Thread(target=algorithm.runPrepared, args=call)
    worker.start()
    worker.join()
    algorithm.postProcess(*call[1:])
    assert threads == {"draw_plans": worker, "pdf_file": threading.main_thread()}
    assert (tmp_path / "sheets.pdf").read_bytes().startswith(b"%PDF")
