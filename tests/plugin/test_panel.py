"""The dock panel, driven by Qt events."""

import json

import pytest
from qgis.core import QgsProject, QgsRasterLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction, QApplication, QDialog, QFileDialog, QPushButton

from sebeke.plugin.panel.checks_window import ChecksWindow
from sebeke.plugin.panel.comparison import Comparison
from sebeke.plugin.panel.roles import find_layers
from sebeke.plugin.panel.summary import amount
from sebeke.plugin.panel.viewer import Viewer
from support.complete_town import complete_town
from support.layers import X, Y, by_id, layer, line, point, rows, run
from support.networks import changed, grid
from support.panel import LEFT, Desk
from support.papers import Page


@pytest.fixture
def desk(qgis_new_project, tmp_path):
    QgsProject.instance().clear()
    made = Desk()
    made.project.setFileName(str(tmp_path / "Köy'ün şebekesi.qgz"))
    yield made
    made.close()


@pytest.fixture
def save_as(monkeypatch, tmp_path):
    """The file dialog accepts the name that it offers."""
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda _parent, _title, name, _filter: (name, ""))
    return tmp_path


def begin(desk, network):
    layers = desk.add(boru=network["PIPES"], dugum=network["NODES"])
    desk.type("POPULATION", "4000")
    desk.pick("EFFORT", 0)
    return layers


def unsized():
    return changed(grid(dn=None, demand=None), "NODES", "R", elev_m=147.0)


def designed(desk):
    begin(desk, unsized())
    desk.click("network")
    assert "No violations" in desk.summary, desk.said


def edit_in_qgis(edited, name, field, value):
    edited.startEditing()
    feature = next(feature for feature in edited.getFeatures() if feature["id"] == name)
    assert edited.changeAttributeValue(feature.id(), edited.fields().lookupField(field), value)


def passing(desk, folder):
    """The complete town, with its layers chosen and statements in place of the rest."""
    town = complete_town(folder)
    roles = ("PIPES", "NODES", "ROADS", "TEMPLATES", "SEWERS", "GAS", "USES")
    layers = desk.add(**{role.lower(): town[role] for role in roles})
    desk.project.addMapLayer(QgsRasterLayer(town["DEM"], "dem"))
    for role, chosen in zip(roles, layers, strict=True):
        desk.state.choose(role, chosen.id())
    desk.state.look_again()
    desk.type("POPULATION", "6000")
    desk.control("LOSSES").setValue(15)
    desk.control("NO_POWER").setChecked(True)
    desk.click("check")
    assert "Verdict: incomplete. No check failed, but 1 could" in desk.summary, desk.said
    desk.control("NO_TELECOM").setChecked(True)
    desk.click("check")


def test_the_verdict_reaches_the_report_and_goes_with_an_edit(desk, save_as):
    passing(desk, save_as)
    assert "Verdict: pass" in desk.summary
    desk.click("checks")
    window = desk.panel.findChild(ChecksWindow)
    shown = {
        window.table.item(n, 0).text(): window.table.item(n, 1).text() for n in range(window.table.rowCount())
    }
    assert (shown["Clearance from gas mains"], shown["Clearance from power cables"]) == (
        "Passed",
        "Not applicable",
    )
    assert len(desk.result("CHECKS").conditionalStyles().rowStyles()) == 3
    desk.click("report")
    page = Page(save_as / "report.html")
    assert page.headline.startswith("Verdict: pass") and "Manholes" not in page.tables

    edit_in_qgis(desk.state.layer("GAS"), "X80", "cover_m", 1.25)
    assert "Verdict" not in desk.summary
    assert (window.table.rowCount(), window.verdict.text()[:10]) == (0, "No verdict")
    desk.click("check")
    assert "Verdict: fail" in desk.summary


def test_design_edit_finding_and_check_again(desk):
    designed(desk)
    pipes, direct = (
        desk.result("PIPES"),
        run("designnetwork", **unsized(), POPULATION=4000, EFFORT=0),
    )
    pressures = [row["pressure_m"] for name, row in direct.nodes.items() if name != "R"]
    assert amount(direct["COST"]) in desk.summary
    assert f"{min(pressures):.1f} – {max(pressures):.1f} m" in desk.summary
    assert desk.findings == ()

    size = by_id(pipes)["H22"]["dn_mm"]
    edit_in_qgis(pipes, "H22", "dn_mm", 40.0)
    assert "Changed since the last check" in desk.summary and "Verdict" not in desk.summary
    desk.click("check")
    assert "Violations" in desk.summary
    assert desk.result("PIPES") is pipes
    assert pipes.isEditable()
    assert by_id(pipes)["H22"]["ok"] == 0
    assert "Ø40" in [rule.label() for rule in pipes.renderer().rootRule().children()]

    desk.type("search", "d_min h22")
    assert [(row.feature_id, row.code) for row in desk.findings] == [("H22", "D_MIN")]
    view = desk.control("findings")
    QTest.mouseClick(view.viewport(), LEFT, pos=view.visualRect(view.model().index(0, 0)).center())
    assert [feature["id"] for feature in pipes.selectedFeatures()] == ["H22"]
    assert desk.canvas.center().distance(X + 300, Y + 240) < 1
    assert "§1.3.2.4.2" in desk.control("detail").text()

    edit_in_qgis(pipes, "H22", "dn_mm", size)
    desk.click("check")
    assert "No violations" in desk.summary
    assert amount(direct["COST"]) in desk.summary
    assert len(list(desk.panel.bench.storage.folder().glob("*.gpkg"))) == 1


def test_the_users_own_layers_are_checked_with_unsaved_edits_and_left_alone(desk):
    pipes, _nodes = begin(desk, grid(dn=160.0))
    desk.click("check")
    assert "No violations" in desk.summary
    edit_in_qgis(pipes, "V11", "dn_mm", 50.0)
    desk.click("check")
    assert ("V11", "D_MIN") in [(row.feature_id, row.code) for row in desk.findings]
    assert pipes.isModified()
    assert pipes.fields().names() == ["id", "dn_mm"]
    assert desk.result("PIPES").readOnly()
    pipes.rollBack()
    assert "Changed" in desk.summary


def test_a_check_that_lacks_data_or_has_new_settings_is_no_pass(desk):
    begin(desk, changed(grid(dn=160.0), "NODES", "N22", elev_m=None))
    desk.click("check")
    assert "Not fully checked" in desk.summary
    desk.type("POPULATION", "60000")
    assert "Changed" in desk.summary


def test_bad_input_is_said_and_leaves_nothing(desk):
    desk.click("network")
    assert "Choose a layer" in desk.said
    begin(desk, changed(grid(), "NODES", "R", level_m=None))
    desk.click("network")
    assert "level_m" in desk.said
    assert "Traceback" not in desk.said
    assert len(desk.project.mapLayers()) == 2
    assert not list(desk.panel.bench.storage.folder().iterdir())


def test_the_project_remembers_settings_and_designs(desk):
    designed(desk)
    summary, path = desk.summary, desk.project.fileName()
    assert desk.project.write()
    edit_in_qgis(desk.result("PIPES"), "H22", "dn_mm", 40.0)
    desk.project.clear()
    assert desk.control("POPULATION").value() == 0
    assert desk.project.read(path)
    assert desk.control("POPULATION").value() == 4000
    assert desk.summary == summary
    desk.click("check")
    assert desk.project.read(path)
    assert desk.summary == summary, "the file that the saved project uses is kept"


def test_cancelling_keeps_the_best_design_so_far(desk):
    begin(desk, grid(side=6, dn=None, level=139.0, demand=2.0))
    desk.pick("EFFORT", 2)
    desk.click("network", wait=False)
    desk.wait(lambda: desk.panel.status.progress.value() >= 20)  # The sizing has begun.
    assert not desk.control("network").isEnabled()
    desk.click("cancel")
    assert "best design found so far" in desk.said
    assert all(row["dn_mm"] for row in rows(desk.result("PIPES")))
    assert "No violations" in desk.summary


def test_closing_the_project_drops_the_run(desk):
    begin(desk, grid(dn=None, demand=None))
    desk.click("network", wait=False)
    desk.panel.bench.runner.abandon()
    desk.project.clear()
    desk.wait()
    assert not desk.project.mapLayers()


def test_picking_a_pipe_shows_the_valves_to_close(desk):
    network = grid(dn=160.0)
    network["NODES"] += [
        {"id": "A", "wkt": point(340, 360), "kind": "valve", "elev_m": 105.0},
        {"id": "B", "wkt": point(360, 260), "kind": "valve", "elev_m": 105.0},
    ]
    begin(desk, network)
    desk.click("valves")
    desk.click_map(360, 320)
    assert "close: A, B. Demand lost: 0.50 L/s." in desk.said


def test_picking_two_nodes_shows_the_profile_and_a_road_its_cross_section(desk, save_as):
    desk.add(yol=[{"wkt": line((0, 2), (360, 2)), "width_m": 10.0}])
    begin(desk, grid(dn=160.0))
    runs, viewer = [], desk.panel.findChild(Viewer)
    desk.panel.bench.runner.ended.connect(runs.append)
    desk.click("profile")
    desk.click_map(60, 60)
    desk.click_map(0, 120)
    assert "From N01" in desk.said
    desk.click_map(240, 360)
    assert runs[-1].results["LENGTH"] == pytest.approx(480, abs=0.5), desk.said
    assert viewer.isVisible()
    profile = viewer.picture.toImage()
    QTest.mouseClick(viewer.findChild(QPushButton, "save"), LEFT)
    desk.wait()
    assert (save_as / "profile.pdf").read_bytes().startswith(b"%PDF")

    desk.panel.findChild(QAction, "copy_sections").trigger()
    desk.click("section")
    assert not desk.control("profile").isChecked()
    desk.click_map(180, 2)
    assert runs[-1].succeeded, desk.said
    assert runs[-1].parameters["TEMPLATES"]
    assert next(runs[-1].parameters["POINTS"].getFeatures()).geometry().asPoint().distance(X + 180, Y + 2) < 2
    assert viewer.picture.toImage() != profile


def test_fittings_are_added_to_the_design(desk):
    designed(desk)
    desk.click("fittings")
    assert {"valve", "hydrant"} <= {row["kind"] for row in rows(desk.result("NODES"))}, desk.said
    assert desk.state.is_up_to_date(desk.state.current)
    desk.click("resize")
    assert "No violations" in desk.summary, desk.said


def test_two_alternatives_are_compared(desk):
    begin(desk, grid(dn=200.0, demand=None))
    desk.click("network")
    desk.click("compare")
    dialog = desk.panel.findChild(Comparison)
    costs = [item.summary["cost"] for item in desk.state.alternatives()]
    # 1% a year for 30 years at 6%, by the interest tables.
    shown = [float(dialog.table.item(5, side).text().replace("\u00a0", "")) for side in (0, 1)]
    assert shown == pytest.approx([cost * 1.137648 for cost in costs], rel=1e-6)
    assert dialog.conclusion.text().startswith("Design 1 costs")
    assert "has no violations" in dialog.conclusion.text()


def test_pump_energy_counts_in_the_comparison(desk):
    network = changed(grid(dn=160.0), "NODES", "R", level_m=100.0)
    begin(desk, changed(network, "PIPES", "T", kind="pump", curve="8 50", dn_mm=None))
    desk.click("network")
    desk.click("compare")
    shown = desk.panel.findChild(Comparison).table.item(4, 0).text().replace("\u00a0", "")
    # 8 L/s lifted by 50 m at 75%, all year, at 4 a kWh; 13.7648 is 30 years at 6%.
    assert float(shown) == pytest.approx(9.81 * 0.008 * 50 / 0.75 * 8760 * 4 * 13.7648, rel=0.005)


def test_copied_out_files_are_used_and_can_be_edited(desk, save_as):
    designed(desk)
    cost = desk.state.current.summary["cost"]
    for name in ("copy_rules", "copy_catalogue"):
        desk.panel.findChild(QAction, name).trigger()
    desk.click("network")
    assert desk.state.current.summary["cost"] == pytest.approx(cost, rel=1e-4)

    rules = json.loads((save_as / "national_rules.json").read_text(encoding="utf-8"))
    rules["water"]["min_pressure_m"]["value"] = [45, 45]
    (save_as / "national_rules.json").write_text(json.dumps(rules), encoding="utf-8")
    QApplication.instance().applicationStateChanged.emit(Qt.ApplicationState.ApplicationActive)
    desk.wait(lambda: "Changed" in desk.summary)
    desk.click("check")
    assert {row["clause"] for row in rows(desk.result("FINDINGS")) if row["code"] == "P_LOW"} == {
        "national_rules.json"
    }


def test_what_is_delivered_is_checked_first(desk, save_as):
    designed(desk)
    edit_in_qgis(desk.result("PIPES"), "H22", "dn_mm", 40.0)
    desk.click("report")
    assert "Written: report.html" in desk.said
    assert "H22" in (save_as / "report.html").read_text(encoding="utf-8")
    assert "Violations" in desk.summary
    for name, file in (
        ("inp", "network.inp"),
        ("tables", "tables.xlsx"),
        ("dxf", "plans.dxf"),
        ("quantities", "quantities.html"),
    ):
        desk.click(name)
        assert (save_as / file).stat().st_size > 1000, desk.said


def test_layers_are_found_among_others(qgis_new_project):
    project, track, spot = QgsProject.instance(), {"wkt": line((0, 0), (9, 9))}, {"wkt": point(0, 0)}
    for name, features in {
        "Eş yükselti": [track],
        "İÇME SUYU": [track | {"ÇAP": 110}],
        "Atıksu boruları": [track | {"CAP": 300}],
        "Yollar": [track | {"width_m": 10}],
        "Bacalar": [spot],
        "Ağaçlar": [spot],
        "export_7": [spot | {"SU_KOTU": 100}],
    }.items():
        project.addMapLayer(layer(features, name))
    assert {role: project.mapLayer(key).name() for role, key in find_layers(project).items()} == {
        "PIPES": "İÇME SUYU",
        "NODES": "export_7",
        "ROADS": "Yollar",
        "SEWERS": "Atıksu boruları",
        "MANHOLES": "Bacalar",
    }


def test_new_project_from_the_panel(desk, tmp_path):
    desk.click("new")
    dialog = next(item for item in desk.panel.findChildren(QDialog) if item.isVisible())
    dialog.file.setFilePath(str(tmp_path / "köy"))
    QTest.mouseClick(dialog.buttons.button(dialog.buttons.StandardButton.Ok), LEFT)
    desk.wait()
    assert desk.state.layer("PIPES").source().endswith("köy.gpkg|layername=pipes")
    assert desk.state.layer("SEWERS") is None, "it is empty"
    assert desk.project.snappingConfig().enabled()
    assert desk.project.crs().authid() == "EPSG:5255"
