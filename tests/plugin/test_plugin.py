"""The plugin as QGIS sees it: loading, styles, threads, the modeller and `qgis_process`."""

import sys
import zipfile

import pytest
from qgis.core import (
    QgsApplication,
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProject,
    QgsRenderContext,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QEventLoop

from sebeke.plugin import dependencies, sample_town
from sebeke.plugin.output_styling import add_styles
from sebeke.plugin.styles import STYLES, apply_style
from sebeke.scripts import build_zip
from sebeke.scripts.headless import QgisProcess
from support.layers import TOWN, Feedback, layer, rows, run
from support.networks import changed, grid

SAMPLE = {
    "PIPES": TOWN / "streets.geojson",
    "NODES": TOWN / "sources.geojson",
    "DEM": TOWN / "dem.tif",
    "POPULATION": 9500,
    "EFFORT": 0,
}


def legend_of(styled, name):
    """The labels of the rules that draw a feature."""
    feature = next(feature for feature in styled.getFeatures() if feature["id"] == name)
    renderer, context = styled.renderer().clone(), QgsRenderContext()
    context.setExpressionContext(
        QgsExpressionContext(QgsExpressionContextUtils.globalProjectLayerScopes(styled))
    )
    renderer.startRender(context, styled.fields())
    context.expressionContext().setFeature(feature)
    labels = {rule.label() for rule in renderer.rootRule().rulesForFeature(feature, context)}
    renderer.stopRender(context)
    return labels


def test_a_geopackage_keeps_its_styles_labels_and_aliases(tmp_path):
    outputs = {
        f"OUTPUT_{name.upper()}": f"ogr:dbname='{tmp_path}/a.gpkg' table=\"{name}\" (geom)"
        for name in ("pipes", "nodes")
    }
    for _ in range(2):
        run("checkcompliance", **changed(grid(), "PIPES", "H00", dn_mm=63.0), POPULATION=4000, **outputs)
    pipes, nodes = (
        QgsVectorLayer(f"{tmp_path}/a.gpkg|layername={name}", name, "ogr") for name in ("pipes", "nodes")
    )
    assert legend_of(pipes, "H00") == {"Ø63", "Violation", "Flow direction"}
    assert legend_of(nodes, "N00") == {"40 – 50 m"}
    assert legend_of(nodes, "R") == {"Tank or reservoir"}
    context = QgsExpressionContext()
    context.setFeature(next(pipes.getFeatures()))
    assert QgsExpression(pipes.labeling().settings().fieldName).evaluate(context) == "Ø200 PE100 L=200 m"
    assert pipes.attributeAlias(pipes.fields().lookupField("vel_ms")) == "Velocity (m/s)"
    count, _, names, *_ = pipes.listStylesInDatabase()
    assert sorted(names[:count]) == ["Compliance", "Diameter", "Head loss", "Role", "Velocity"]


def test_alternative_styles_are_in_the_layers_menu():
    pipes = run("checkcompliance", **grid(), POPULATION=4000)["OUTPUT_PIPES"]
    add_styles(pipes, "diameter")
    assert pipes.styleManager().currentStyle() == "Diameter"
    pipes.styleManager().setCurrentStyle("Velocity")
    assert "0.3 – 0.8 m/s" in legend_of(pipes, "H00")


def test_every_water_style_draws_every_feature():
    result = run("fireflow", **run("allocatedemand", **grid(), POPULATION=4000).network, POPULATION=4000)
    for name, style in STYLES.items():
        styled = {"pipes": result["OUTPUT_PIPES"], "nodes": result["OUTPUT_NODES"]}.get(
            style.schema and style.schema.layer
        )
        if styled and styled.fields().lookupField(style.needs) >= 0:
            apply_style(styled, name)
            assert all(legend_of(styled, row["id"]) for row in rows(styled)), name


def test_the_sample_town_loads_and_fills_the_dialog(qgis_new_project, tmp_path):
    project = QgsProject.instance()
    assert sample_town.design_parameters(project) == {}
    assert all(loaded.isValid() for loaded in sample_town.load(project, tmp_path).values())
    assert set(sample_town.design_parameters(project)) == {"PIPES", "NODES", "DEM", "SEWERS", "POPULATION"}


def test_a_run_on_a_worker_thread(qgis_new_project, tmp_path):
    sample_town.load(QgsProject.instance(), tmp_path)
    context, feedback, loop, done = QgsProcessingContext(), Feedback(), QEventLoop(), {}
    context.setProject(QgsProject.instance())
    parameters = sample_town.design_parameters(QgsProject.instance()) | {
        "OUTPUT_PIPES": "memory:",
        "OUTPUT_NODES": "memory:",
    }
    del parameters["POPULATION"], parameters["SEWERS"]
    task = QgsProcessingAlgRunnerTask(
        QgsApplication.processingRegistry().algorithmById("sebeke:buildnetwork"),
        parameters,
        context,
        feedback,
    )
    task.executed.connect(lambda _, results: (done.update(results), loop.quit()))
    QgsApplication.taskManager().addTask(task)
    loop.exec()
    assert all(900 < row["ground_m"] < 1000 for row in rows(context.getMapLayer(done["OUTPUT_NODES"])))


def test_the_algorithms_chain_in_the_modeller():
    source, model, before = QgsProcessingModelChildParameterSource, QgsProcessingModelAlgorithm("chain"), None
    layers = {name: layer(features) for name, features in grid(dn=None, demand=None).items()}
    for name in ("buildnetwork", "allocatedemand", "sizepipes", "checkcompliance"):
        child = QgsProcessingModelChildAlgorithm(f"sebeke:{name}")
        child.setChildId(name)
        for key in layers:
            child.addParameterSources(
                key,
                [
                    source.fromChildOutput(before, f"OUTPUT_{key}")
                    if before
                    else source.fromStaticValue(layers[key])
                ],
            )
        child.addParameterSources("POPULATION", [source.fromStaticValue(4000)])
        before = model.addChildAlgorithm(child)
    last = model.childAlgorithm(before)
    output = type(last.modelOutput("checked"))("checked")
    output.setChildId(before)
    output.setChildOutputName("OUTPUT_PIPES")
    last.setModelOutputs({"checked": output})
    model.updateDestinationParameters()
    context = QgsProcessingContext()
    results, succeeded = model.run(
        {model.destinationParameterDefinitions()[0].name(): "memory:"}, context, Feedback()
    )
    assert succeeded
    assert results["CHILD_RESULTS"][before]["VIOLATIONS"] == 0
    assert {
        row["ok"] for row in rows(context.getMapLayer(results["CHILD_RESULTS"][before]["OUTPUT_PIPES"]))
    } == {1}


def test_the_zip_designs_the_sample_town_in_qgis_process(tmp_path):
    with zipfile.ZipFile(build_zip.build(tmp_path)) as archive:
        assert {name.split("/")[0] for name in archive.namelist()} == {"sebeke"}
        assert not [name for name in archive.namelist() if "/tests/" in name or "__pycache__" in name]
        archive.extractall(tmp_path / "plugins")
    outputs = {name: tmp_path / f"{name}.gpkg" for name in ("OUTPUT_PIPES", "OUTPUT_NODES")}
    results = QgisProcess(tmp_path / "profile", tmp_path / "plugins").run(
        "designnetwork", **SAMPLE, **outputs
    )["results"]
    assert results["FEASIBLE"]
    assert results["COST"] == pytest.approx(sum(row["cost"] for row in rows(outputs["OUTPUT_PIPES"])))


def test_a_missing_library_is_named_with_its_install_command(monkeypatch):
    assert dependencies.missing_libraries() == []
    monkeypatch.setitem(sys.modules, "networkx", None)
    monkeypatch.setattr("shapely.__version__", "1.8.5")
    assert dependencies.advice(dependencies.missing_libraries()).endswith('"networkx>=2.8" "shapely>=2.0"')
