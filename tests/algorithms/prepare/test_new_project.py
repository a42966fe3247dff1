"""New project: the layers, their forms, and a network drawn in them."""

import pytest
from qgis.core import QgsGeometry, QgsProject, QgsVectorLayer, QgsVectorLayerUtils

from sebeke.processing_provider.empty_layers import EMPTY_LAYERS
from support.layers import line, point, refusal, run


@pytest.fixture
def layers(tmp_path):
    path = run("newproject", OUTPUT=tmp_path / "Yeni köy.gpkg", CRS="EPSG:5255")["OUTPUT"]
    return {name: QgsVectorLayer(f"{path}|layername={name}", name, "ogr") for name in EMPTY_LAYERS}


def draw(layer, wkt, **values):
    """As the digitising tools do. Returns the feature, and the fields whose constraints it breaks."""
    layer.startEditing()
    given = {layer.fields().lookupField(name): value for name, value in values.items()}
    feature = QgsVectorLayerUtils.createFeature(
        layer, QgsGeometry.fromWkt(wkt), {}, layer.createExpressionContext()
    )
    for index, value in given.items():
        feature.setAttribute(index, value)
    broken = [
        field.name()
        for index, field in enumerate(layer.fields())
        if not QgsVectorLayerUtils.validateAttribute(layer, feature, index)[0]
    ]
    if not broken:
        assert layer.addFeature(feature)
    return feature, broken


def test_a_network_drawn_in_the_forms_is_designed(layers):
    tank, _ = draw(layers["nodes"], point(0, 0), kind="tank", level_m=150.0)
    end, _ = draw(layers["nodes"], point(400, 0), ground_m=100.0)
    draw(layers["nodes"], point(200, 0), ground_m=110.0)
    pipes = [draw(layers["pipes"], line((x, 0), (x + 200, 0)))[0] for x in (0, 200)]
    assert [feature["id"] for feature in (tank, end, *pipes)] == ["N1", "N2", "P1", "P2"]
    assert (end["kind"], pipes[0]["status"]) == ("junction", "open")
    design = run("designnetwork", PIPES=layers["pipes"], NODES=layers["nodes"], POPULATION=900, EFFORT=0)
    assert design["FEASIBLE"]


@pytest.mark.parametrize(
    ("values", "broken"),
    [
        ({"kind": "tank"}, ["level_m"]),
        ({"ground_m": 12000.0}, ["ground_m"]),
        ({"id": "N1"}, ["id"]),
        ({}, []),
    ],
)
def test_constraints(layers, values, broken):
    draw(layers["nodes"], point(0, 0))
    assert draw(layers["nodes"], point(5, 0), **values)[1] == broken


def test_every_word_in_a_value_list_is_one_that_is_read(layers):
    for name, layer in layers.items():
        assert layer.crs().authid() == "EPSG:5255"
        for field in EMPTY_LAYERS[name].fields:
            setup = layer.editorWidgetSetup(layer.fields().lookupField(field.name))
            if field.choices:
                stored = {
                    word for entry in setup.config()["map"] for shown, word in entry.items() if shown != "—"
                }
                assert len(stored) > 1
                assert stored <= set(field.choices)


def test_a_file_is_never_replaced(tmp_path):
    (tmp_path / "a.gpkg").write_text("mine")
    assert "exists" in refusal("newproject", OUTPUT=tmp_path / "a.gpkg")
    assert (tmp_path / "a.gpkg").read_text() == "mine"


def test_from_the_toolbox_the_layers_are_added_with_snapping(qgis_new_project, tmp_path, monkeypatch):
    import processing

    monkeypatch.setattr("processing.gui.Postprocessing.iface", None, raising=False)  # It has no layer tree.
    project = QgsProject.instance()
    project.clear()
    processing.runAndLoadResults("sebeke:newproject", {"OUTPUT": str(tmp_path / "a.gpkg")})
    assert {layer.name() for layer in project.mapLayers().values()} == {
        "Pipes",
        "Nodes",
        "Roads",
        "Sewers",
        "Manholes",
    }
    assert project.snappingConfig().enabled()
    project.clear()
