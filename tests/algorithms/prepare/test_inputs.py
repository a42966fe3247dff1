"""Untidy layers and files give the result of clean ones, or one clear message."""

import json

import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from sebeke.core.network import inputs
from support.layers import Feedback, X, Y, edit, layer, line, point, refusal, rows, run
from support.networks import changed, grid, single_pipe


def heads(result):
    return {name: row["head_m"] for name, row in result.nodes.items()}


def in_crs(features, crs):
    request = QgsFeatureRequest().setDestinationCrs(
        QgsCoordinateReferenceSystem(crs), QgsProject.instance().transformContext()
    )
    return layer(features).materialize(request)


def saved(features, path):
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(path.suffix)
    QgsVectorFileWriter.writeAsVectorFormatV3(
        layer(features), str(path), QgsProject.instance().transformContext(), options
    )
    return path


FEET = "PROJ:+proj=tmerc +lon_0=33 +ellps=GRS80 +units=us-ft"


@pytest.mark.parametrize(
    ("of_pipes", "of_nodes"),
    [
        ("EPSG:4326",) * 2,
        ("EPSG:3857",) * 2,
        (FEET, FEET),
        ("EPSG:5255+5773", "EPSG:4326"),
        ("EPSG:3857", "EPSG:32636"),
    ],
)
def test_lengths_are_ground_metres_and_outputs_keep_their_crs(of_pipes, of_nodes):
    network = changed(grid(), "PIPES", "H00", wkt=line((0.2, 0), (120, 0)))
    pipes, nodes = in_crs(network["PIPES"], of_pipes), in_crs(network["NODES"], of_nodes)
    built = run("buildnetwork", PIPES=pipes, NODES=nodes)
    assert (built["OUTPUT_PIPES"].crs(), built["OUTPUT_NODES"].crs()) == (pipes.crs(), nodes.crs())
    assert built.pipes["H00"]["length_m"] == pytest.approx(120, abs=0.01)
    assert heads(run("solvenetwork", **built.network)) == pytest.approx(
        heads(run("solvenetwork", **grid())), abs=1e-3
    )


def test_without_a_crs_metres_are_assumed_but_degrees_are_refused():
    network = {name: layer(features, crs="") for name, features in grid().items()}
    assert run("solvenetwork", **network).pipes["T"]["length_m"] == 200
    assert "Assign its CRS" in refusal(
        "buildnetwork", PIPES=layer([{"wkt": "LineString (29.01 41.1, 29.02 41.1)"}], crs="")
    )
    assert "do not fit" in refusal("buildnetwork", PIPES=layer(grid()["PIPES"], crs="EPSG:4326"))


@pytest.mark.parametrize(
    ("fields", "bore", "c"),
    [
        ({"ÇAP": "Ø110", "MALZEME": "YYPE"}, 96.8, 150),
        ({"CAP": "DN 100", "malzeme": "Düktil"}, 100, 130),
        ({"pipeDiamet": 150, "MATERİAL": "AÇB"}, 150, 141),
        ({"DN_MM": "110,0", "Materıal": "HDPE 100 PN16"}, 90, 150),
        ({"dn_mm": '1.25"', "material": "çelik"}, 31.75, 135),
        ({"dn_mm": '1 1/2"', "material": "GI"}, 38.1, 120),
        ({"dn_mm": "NULL", "İÇ_ÇAP": "110,5", "material": "NULL"}, 110.5, 150),
        ({"dn_mm": 160, "material": "PE100 SDR11"}, 130.8, 150),
        ({"dn_mm": 110, "material": "uPVC", "pn_bar": "PN 10"}, 101.54, 140),
    ],
)
def test_names_and_values_as_people_write_them(fields, bore, c):
    network = single_pipe(node={"demand_ls": 0.1})
    del network["PIPES"][0]["dn_mm"]
    pipe = run("solvenetwork", **changed(network, "PIPES", "P", **fields)).pipes["P"]
    assert (pipe["inner_mm"], pipe["hw_c"]) == pytest.approx((bore, c))


def test_an_edit_of_the_users_own_column_takes_effect():
    first = run("solvenetwork", **single_pipe({"dn_mm": None, "ÇAP": "160"}))
    edit(first["OUTPUT_PIPES"], "P", ÇAP="110")
    assert run("solvenetwork", **first.network).pipes["P"]["inner_mm"] == 96.8


@pytest.mark.parametrize(("value", "unit"), [(0.1524, 2), (6.0, 3)])
def test_other_units_are_asked_for(value, unit):
    network = single_pipe({"dn_mm": value, "material": "steel"})
    assert "diameter unit" in refusal("solvenetwork", **network)
    assert run("solvenetwork", **network, DIAMETER_UNIT=unit).pipes["P"]["inner_mm"] == pytest.approx(152.4)


def test_all_bad_values_are_reported_together():
    network = single_pipe(
        {"dn_mm": "wide", "length_m": -5, "status": "ajar"}, {"elev_m": 1e6, "demand_ls": "1,250"}
    )
    message = refusal("solvenetwork", **network)
    for place in (
        "pipes, feature P, field dn_mm",
        "field length_m",
        "field status",
        "nodes, feature J, field elev_m",
        "1.25 or 1250",
    ):
        assert place in message


def test_the_field_mapping_names_the_rest():
    network = single_pipe(
        {"dn_mm": None, "SZ": 160, "kind": "residential"}, {"demand_ls": None, "demand": 0.01}
    )
    assert "kind=" in refusal("solvenetwork", **network)
    assert "field demand is not read" in run("solvenetwork", **network, FIELD_MAP="dn_mm=SZ; pipes.kind=").log
    result = run("solvenetwork", **network, FIELD_MAP="dn_mm=SZ; pipes.kind=; demand_ls=demand*1000")
    assert (result.pipes["P"]["flow_ls"], result.pipes["P"]["kind_src"]) == (pytest.approx(10), "residential")
    assert "fits no input layer" in refusal("solvenetwork", **single_pipe(), FIELD_MAP="dn_mm=NOPE")


def test_multipoint_nodes_and_solving_unbuilt_tees():
    network = single_pipe(node={"wkt": f"MultiPoint (({X + 1000} {Y}), ({X + 400} {Y + 90}))"})
    network["PIPES"].append({"id": "B", "wkt": line((400, 0), (400, 90)), "dn_mm": 110.0})
    result = run("solvenetwork", PIPES=network["PIPES"], NODES=layer(network["NODES"], kind="MultiPoint"))
    assert {name: round(row["flow_ls"], 6) for name, row in result.pipes.items()} == {
        "P-1": 10,
        "P-2": 5,
        "B": 5,
    }


CATALOGUE = [
    ("inner_mm", "cost_per_m", "malzeme"),
    ("80.5", "10", "çelik"),
    ("120.5", "20.25", "çelik"),
    ("200.5", "40", "çelik"),
]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1254"])
@pytest.mark.parametrize("turkish", [False, True])
def test_catalogues_as_spreadsheets_save_them(tmp_path, encoding, turkish):
    lines = [";".join(row).replace(".", ",") if turkish else ",".join(row) for row in CATALOGUE]
    (tmp_path / "fiyat listesi ş.csv").write_bytes(
        "\r\n".join(["Birim fiyatlar", "", lines[0], "mm", *lines[1:], "Toplam", "", ""]).encode(encoding)
    )
    result = run(
        "sizepipes", **single_pipe(), CATALOGUE=tmp_path / "fiyat listesi ş.csv", RULES=2, MIN_PRESSURE=30
    )
    assert (result["COST"], result.pipes["P"]["hw_c"]) == (20_250, 135)


def test_a_catalogue_in_a_workbook_with_a_title(tmp_path):
    import openpyxl

    book = openpyxl.Workbook()
    for row in [
        ("Birim fiyatlar",),
        (),
        CATALOGUE[0],
        *((float(a), float(b), c) for a, b, c in CATALOGUE[1:]),
    ]:
        book.active.append(row)
    book.save(tmp_path / "c.xlsx")
    assert (
        run("sizepipes", **single_pipe(), CATALOGUE=tmp_path / "c.xlsx", RULES=2, MIN_PRESSURE=30)["COST"]
        == 20_250
    )


@pytest.mark.parametrize(
    ("content", "word"),
    [
        ("{", "line 1"),
        ('{"format_version": 3}', "newer"),
        ('{"format_version": 1, "min_presure": 3}', "min_presure"),
        ('{"format_version": 1, "cover_m": null}', "cover_m"),
    ],
)
def test_a_bad_rule_file_is_refused(tmp_path, content, word):
    (tmp_path / "rules.json").write_text(content)
    assert word in refusal("checkcompliance", **single_pipe(), RULES_FILE=tmp_path / "rules.json")


def test_a_rule_file_overrides_and_is_cited(tmp_path):
    rules = {
        "format_version": 1,
        "min_pressure_m": {"up_to": [2000, None], "value": [60, 20], "clause": "İSKİ §4"},
    }
    (tmp_path / "rules.json").write_text(json.dumps(rules, ensure_ascii=False), encoding="utf-16")
    (finding,) = run(
        "checkcompliance", **single_pipe(), POPULATION=2000, RULES_FILE=tmp_path / "rules.json"
    ).findings("P_LOW")
    assert (finding["limit"], finding["clause"]) == (60, "İSKİ §4")


def test_selected_features_and_unsaved_edits(qgis_new_project):
    network = {name: layer(features) for name, features in grid().items()}
    pipes = QgsProject.instance().addMapLayer(network["PIPES"])
    pipes.startEditing()
    pipes.changeAttributeValue(1, pipes.fields().lookupField("dn_mm"), 160)
    pipes.selectByExpression("id <> 'H00'")
    result = run(
        "solvenetwork", PIPES=QgsProcessingFeatureSourceDefinition(pipes.id(), True), NODES=network["NODES"]
    )
    assert (result.pipes["T"]["inner_mm"], "H00" in result.pipes, pipes.isModified()) == (141, False, True)
    pipes.rollBack()


@pytest.mark.parametrize("suffix", [".gpkg", ".shp"])
def test_files_in_and_out_keep_fids_unique_and_derived_values_fresh(tmp_path, suffix):
    network = grid()
    network["PIPES"].append({"id": "tee", "wkt": line((60, 0), (60, -50)), "dn_mm": 90.0})
    network["NODES"][1]["id"] = "uzun bir ad; " * 5
    source = saved(network["PIPES"], tmp_path / "giriş boru.gpkg")
    before = rows(source)
    built = run(
        "buildnetwork",
        PIPES=source,
        NODES=network["NODES"],
        OUTPUT_PIPES=tmp_path / f"p{suffix}",
        OUTPUT_NODES=tmp_path / f"n{suffix}",
    )
    assert len({row["fid"] for row in built.pipes.values()}) == len(network["PIPES"]) + 1
    assert [row["id"] for row in rows(source)] == [row["id"] for row in before]
    pipes = QgsVectorLayer(built["OUTPUT_PIPES"], "pipes", "ogr")
    edit(pipes, "T", dn_mm=110, wkt=line((-200, 0), (0, 120)))
    trunk = run("solvenetwork", PIPES=pipes, NODES=built["OUTPUT_NODES"]).pipes["T"]
    assert (trunk["inner_mm"], trunk["to_node"], round(trunk["length_m"])) == (96.8, "N01", 233)


def test_an_output_never_replaces_an_input(tmp_path):
    source = saved(grid()["PIPES"], tmp_path / "town.gpkg")
    assert "would be replaced" in refusal(
        "solvenetwork", PIPES=source, NODES=grid()["NODES"], OUTPUT_NODES=source
    )
    assert len(rows(source)) == 25


@pytest.mark.parametrize(
    "algorithm",
    ["buildnetwork", "solvenetwork", "checkcompliance", "pipefailures", "valvesegments", "deadpoint"],
)
def test_a_cancelled_run_writes_nothing(tmp_path, algorithm):
    assert "Cancelled" in refusal(
        algorithm, feedback=Feedback(cancel_at=1), **grid(), OUTPUT_PIPES=tmp_path / "p.gpkg"
    )
    assert not list(tmp_path.iterdir())


def test_too_many_pipes_are_refused(monkeypatch):
    monkeypatch.setattr(inputs, "MAX_PIPES", 10)
    assert "more than 10 features" in refusal("solvenetwork", **grid())


@pytest.mark.parametrize("column", ["CAP", "dn_mm"])
def test_a_unit_converts_once_however_often_it_is_set(column):
    network = single_pipe({"dn_mm": None, "material": "steel"} | {column: 6.0})
    second = run("solvenetwork", **run("solvenetwork", **network, DIAMETER_UNIT=3).network, DIAMETER_UNIT=3)
    assert second.pipes["P"]["inner_mm"] == pytest.approx(152.4)
    edit(second["OUTPUT_PIPES"], "P", **{column: 4 if column == "CAP" else 101.6})
    assert run("solvenetwork", **second.network).pipes["P"]["inner_mm"] == pytest.approx(101.6)


def test_the_pieces_of_a_pipe_do_not_inherit_its_named_ends():
    network = single_pipe({"BAS_DUGUM": "R", "SON_DUGUM": "J"})
    network["NODES"].append({"id": "H", "wkt": point(400, 0), "kind": "hydrant"})
    pipes = run("solvenetwork", **run("buildnetwork", **network).network).pipes
    assert [(row["from_node"], row["to_node"]) for row in pipes.values()] == [("R", "H"), ("H", "J")]


def test_likely_slips_are_not_taken_in_silence():
    assert run("solvenetwork", **single_pipe({"UZUNLUK": "1.000"})).findings("LENGTH_ODD")
    prices = [{"inner_mm": 100, "cost_per_m": "950"}, {"inner_mm": 150, "cost_per_m": "1.250"}]
    assert "1.25 or 1250" in refusal("sizepipes", **single_pipe(), CATALOGUE=prices, RULES=2)
    assert "hw_c" in refusal("solvenetwork", **single_pipe({"hw_c": 1300}))
    assert "check valve" in refusal("solvenetwork", **single_pipe(node={"status": "çekvalf"}))
    node = run("solvenetwork", **single_pipe(node={"elev_m": 0.0, "ground_m": 100.0, "level_m": 0.0})).nodes[
        "J"
    ]
    assert (node["kind"], node["elev_m"]) == ("junction", 99)


def test_a_class_follows_the_material_and_a_point_valve_gets_its_level():
    sized = run("sizepipes", **single_pipe(), MATERIAL=3, RULES=2, MIN_PRESSURE=20)
    edit(sized["OUTPUT_PIPES"], "P", material="PE100", dn_mm=160)
    assert run("solvenetwork", **sized.network).pipes["P"]["inner_mm"] == 141
    catalogue = [{"material": "PE100 PN16", "dn_mm": 160, "cost_per_m": 1}]
    assert run("sizepipes", **single_pipe(), CATALOGUE=catalogue, RULES=2).pipes["P"]["inner_mm"] == 130.8
    built = run(
        "buildnetwork",
        **single_pipe(source={"elev_m": 140.0}),
        VALVES=[{"wkt": point(500, 0), "kind": "prv", "setting": 10}],
    )
    assert run("solvenetwork", **built.network).nodes["J"]["static_m"] == pytest.approx(30, abs=0.01)


def test_a_point_valves_own_level_wins():
    valves = [{"wkt": point(500, 0), "kind": "prv", "setting": 30, "KOT": 105}]
    built = run("buildnetwork", **single_pipe(source={"elev_m": 140.0}), VALVES=valves)
    assert run("solvenetwork", **built.network).nodes["J"]["static_m"] == pytest.approx(35, abs=0.01)


def test_a_record_of_derived_values_that_was_cut_short_spoils_no_other():
    first = run("solvenetwork", **grid())
    edit(first["OUTPUT_PIPES"], "T", derived="length_m=200;inner")
    edit(first["OUTPUT_PIPES"], "H00", dn_mm=160)
    assert run("solvenetwork", **first.network).pipes["H00"]["inner_mm"] == 141
