"""A whole project in the panel."""

import pytest
from qgis.core import QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtWidgets import QFileDialog

from sebeke.plugin.panel.comparison import Comparison
from sebeke.plugin.panel.storage import data_file
from sebeke.plugin.panel.summary import amount
from support.doors import small_town
from support.layers import rows, run
from support.panel import Desk
from support.papers import Page


@pytest.fixture
def town(tmp_path):
    return {name.upper(): str(path) for name, path in small_town(tmp_path).items()}


@pytest.fixture
def desk(qgis_new_project, town, tmp_path):
    QgsProject.instance().clear()
    made = Desk()
    made.project.setFileName(str(tmp_path / "köy.qgz"))
    made.project.addMapLayer(QgsRasterLayer(town["DEM"], "dem"))
    for role in ("PIPES", "NODES"):
        choose(made, role, town[role])
    made.state.look_again()
    made.pick("EFFORT", 0)
    yield made
    made.close()


def choose(desk, role, path):
    desk.state.choose(role, desk.project.addMapLayer(QgsVectorLayer(str(path), role, "ogr")).id())


def held(desk, name):
    return [
        {key: value for key, value in row.items() if key not in ("fid", "geometry")}
        for row in rows(desk.result(name))
    ]


def test_a_check_repeats_the_project_and_keeps_its_layers(desk, tmp_path, monkeypatch):
    (tmp_path / "census.csv").write_text("year,population\n2000,2000\n2020,2500\n")
    choose(desk, "CENSUS", tmp_path / "census.csv")
    desk.state.choose("NODES", "")
    desk.type("YEAR", "2060")
    desk.pick("PROJECTION", 1)
    desk.control("NO_SPECIAL_USES").setChecked(True)
    desk.click("design")
    item, names = desk.state.current, ("FITTINGS", "QUANTITIES", "CHECKS", "TANK_SITES")
    summary, first, layers = desk.summary, [held(desk, name) for name in names], dict(item.layers)
    assert f"Population: <b>{amount(3500)}" in summary, desk.said
    assert f"Total cost: <b>{amount(sum(row['cost'] for row in first[1]))}" in summary
    for name, entry in (("FITTINGS", "Level sensor"), ("TANK_SITES", "Chosen site")):
        assert entry in [rule.label() for rule in desk.result(name).renderer().rootRule().children()]

    desk.result("FITTINGS").setSubsetString("kind = 'valve'")
    assert desk.project.write() and desk.project.read()
    assert desk.summary == summary
    desk.click("check")
    desk.result("FITTINGS").setSubsetString("")
    assert (desk.summary, desk.state.current.layers) == (summary, layers), desk.said
    assert [held(desk, name) for name in names] == first
    assert "losses of 20%" in next(row["message"] for row in first[2] if row["check"] == "demand")
    assert len({data_file(desk.result(name)) for name in layers}) == 1

    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda _parent, _title, name, _filter: (name, ""))
    desk.click("report")
    page = Page(tmp_path / "report.html")
    assert page.headline in summary and len(page.tables["Tank volumes"]) == 1
    assert float(page.tables["Bill of quantities"][-1]["Cost"]) == desk.state.current.summary["total_cost"]


def test_the_bill_follows_an_edit_and_the_prices(desk, tmp_path):
    desk.type("POPULATION", "3000")
    desk.click("design")
    item, pipes = desk.state.current, desk.result("PIPES")
    before = item.summary["total_cost"]
    pipes.startEditing()
    pipes.changeAttributeValue(next(pipes.getFeatures()).id(), pipes.fields().lookupField("dn_mm"), 315.0)
    desk.click("check")
    assert item.summary["total_cost"] > before
    assert 315 in {row["dn_mm"] for row in held(desk, "QUANTITIES")}
    assert "Load cases solved" in desk.said

    (tmp_path / "bad.csv").write_text("item,price\npipe,much\n")
    choose(desk, "PRICES", tmp_path / "bad.csv")
    assert "Changed" in desk.summary
    desk.click("check")
    assert "much" in desk.said and "Total cost: <b>unknown" in desk.summary
    assert desk.result("QUANTITIES") is None

    (tmp_path / "prices.csv").write_text("item,price\npipe,100\n")
    choose(desk, "PRICES", tmp_path / "prices.csv")
    desk.click("fittings")
    assert item.summary["total_cost"] == pytest.approx(100 * item.summary["length_m"], abs=5)
    assert len(list(desk.panel.bench.storage.folder().glob("*.gpkg"))) == 1


def test_two_projects_are_compared_on_their_total_cost(desk, town):
    desk.type("POPULATION", "3000")
    desk.click("design")
    desk.pick("MATERIAL", 3)
    desk.click("design")
    desk.click("compare")
    table = desk.panel.findChild(Comparison).table
    shown = {
        table.verticalHeaderItem(row).text(): [table.item(row, side).text() for side in (0, 1)]
        for row in range(table.rowCount())
    }
    totals = [
        run("designproject", **town, POPULATION=3000, EFFORT=0, MATERIAL=n)["TOTAL_COST"] for n in (0, 3)
    ]
    assert shown["Total cost"] == list(map(amount, totals))
    # 1% a year for 30 years at 6%, by the interest tables.
    lifetime = [float(text.replace("\u00a0", "")) for text in shown["Life-cycle cost"]]
    assert lifetime == pytest.approx([total * 1.137648 for total in totals], rel=1e-6)
