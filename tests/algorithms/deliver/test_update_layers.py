import sqlite3
import threading
from contextlib import closing

import geopandas as gpd
import pytest
import shapely
from qgis.core import (
    QgsApplication,
    QgsCoordinateTransformContext,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from sebeke.api import update_layers
from sebeke.core.base.messages import SebekeError
from support.layers import CRS, Feedback, X, Y, layer, line, point, refusal, rows, run
from support.postgis import running_server

COUNT = 220
"""More than one batch, so that a failure at the end has something to undo."""
NAMES = ["=1+1", '<b>&"', "Çeşme'nin", *(f"P{i}" for i in range(3, COUNT))]
OWN = [
    {"boru_no": name, "cap": 90, "sokak": "Işık", "wkt": line((0, 10 * i), (100, 10 * i))}
    for i, name in enumerate(NAMES)
]
RESULTS = [
    {"id": row["boru_no"], "dn_mm": 110.0, "flow_ls": i / 8, "flags": "V_BAND", "wkt": row["wkt"]}
    for i, row in enumerate(OWN)
]
PIECES = [
    {
        "id": "P3-2",
        "parent_id": "P3",
        "from_node": "M",
        "to_node": "B",
        "dn_mm": 110.0,
        "loss_m": 2.0,
        "flow_ls": -7.0,
        "ok": 0,
        "flags": "V_HIGH",
        "wkt": line((40, 30), (100, 30)),
    },
    {
        "id": "P3-1",
        "parent_id": "P3",
        "from_node": "A",
        "to_node": "M",
        "dn_mm": 160.0,
        "loss_m": 0.5,
        "flow_ls": 3.0,
        "ok": 1,
        "flags": "V_BAND",
        "wkt": line((0, 30), (40, 30)),
    },
]
FIELDS = ["dn_mm", "flow_ls", "flags"]
every_store = pytest.mark.parametrize("store", ["gpkg", "shp", "postgis"], indirect=True)
databases = pytest.mark.parametrize("store", ["gpkg", "postgis"], indirect=True)


@pytest.fixture(scope="module")
def server():
    with running_server() as running:
        yield running


class Store:
    """The user's layer, which each look opens anew."""

    def __init__(self, kind, request, folder):
        self.kind, self.path = kind, folder / f"su şebekesi.{kind}"
        self.opened = []
        if kind == "postgis":
            self.server, self.table = request.getfixturevalue("server"), folder.name.lower()
            values = ", ".join(f"($${row['boru_no']}$$, 90, 'Işık', 'SRID=5255;{row['wkt']}')" for row in OWN)
            self.server.sql(
                f"CREATE TABLE {self.table} (gid serial PRIMARY KEY, boru_no text UNIQUE, cap integer, sokak "
                "varchar(20),"
                f"geom geometry(LineString, 5255)); INSERT INTO {self.table} (boru_no, cap, sokak, geom) "
                f"VALUES {values}"
            )
        else:
            options = QgsVectorFileWriter.SaveVectorOptions()
            options.driverName, options.layerName = QgsVectorFileWriter.driverForExtension(kind), "pipes"
            options.fileEncoding = "UTF-8"
            QgsVectorFileWriter.writeAsVectorFormatV3(
                layer(OWN), str(self.path), QgsCoordinateTransformContext(), options
            )

    def open(self):
        in_database = self.kind == "postgis"
        self.opened.append(
            self.server.layer(self.table, "gid")
            if in_database
            else QgsVectorLayer(str(self.path), "pipes", "ogr")
        )
        return self.opened[-1]

    def forbid_a_change_of_the_last(self):
        if self.kind == "postgis":
            self.server.sql(
                f"ALTER TABLE {self.table} ADD CONSTRAINT too_wide CHECK (boru_no <> '{NAMES[-1]}' OR cap < "
                "100)"
            )
            return
        with closing(sqlite3.connect(self.path)) as database:
            database.executescript(
                f"CREATE TRIGGER guard BEFORE UPDATE ON pipes WHEN NEW.boru_no = '{NAMES[-1]}' BEGIN SELECT "
                "RAISE(ABORT, 'too_wide'); END"
            )


@pytest.fixture
def store(request, tmp_path):
    made = Store(request.param, request, tmp_path)
    yield made
    # Tracebacks keep layers alive, and one that outlives QGIS crashes Python's exit.
    for opened in made.opened:
        sip.delete(opened)


def content(source):
    return {row["boru_no"]: row | {"geometry": row["geometry"].asWkt()} for row in rows(source)}


@every_store
def test_results_are_written_by_id(store):
    target = store.open()
    done = run(
        "updatelayers", RESULTS=[*RESULTS[-2::-1], RESULTS[0] | {"id": "new"}], TARGET=target, FIELDS=FIELDS
    )
    after = content(store.open())
    assert after == content(target) and not target.isEditable()
    assert [(after[name]["cap"], after[name]["flow_ls"], after[name]["sokak"]) for name in NAMES] == [
        *((110, i / 8, "Işık") for i in range(COUNT - 1)),
        (90, None, "Işık"),
    ]
    assert (done["CHANGED"], done["UNMATCHED"]) == (COUNT - 1, 1) and f"cap × {COUNT - 1}" in done.log
    changes = {(row["id"], row["field"]): (row["old"], row["new"]) for row in rows(done["OUTPUT_CHANGES"])}
    assert changes['<b>&"', "cap"] == ("90", "110") and ("new", None) in changes
    assert run("updatelayers", RESULTS=RESULTS[:-1], TARGET=target, FIELDS=FIELDS)["CHANGED"] == 0


@every_store
@pytest.mark.parametrize("percent", [80, 94])
def test_a_cancel_midway_leaves_the_data_as_it_was(store, percent):
    target = store.open()
    before = content(target)
    results = [row | {"wkt": line((0, 1), (5, 5), (9, 1))} for row in RESULTS[4:]] + PIECES
    said = refusal(
        "updatelayers",
        feedback=Feedback(percent),
        RESULTS=results[::-1],
        TARGET=target,
        FIELDS=FIELDS,
        GEOMETRY=True,
        SPLIT=1,
    )
    assert "Cancelled" in said
    assert content(store.open()) == before == content(target)
    assert run("updatelayers", RESULTS=RESULTS, TARGET=target, FIELDS=FIELDS)["CHANGED"] == COUNT
    assert content(store.open())["P8"]["flow_ls"] == 1


@databases
@pytest.mark.parametrize("saving", [1, 2])
def test_a_constraint_of_the_database_leaves_the_data_as_it_was(store, saving):
    store.forbid_a_change_of_the_last()
    target = store.open()
    before = content(target)
    assert "too_wide" in refusal("updatelayers", RESULTS=RESULTS, TARGET=target, FIELDS=FIELDS, SAVE=saving)
    assert content(store.open()) == before == content(target) and not target.isEditable()


@every_store
def test_a_read_only_layer_and_a_layers_own_constraint(store):
    target = store.open()
    before = content(target)
    target.setConstraintExpression(target.fields().indexOf("cap"), "cap < 100 OR boru_no <> 'P9'")
    assert "feature P9, field cap" in refusal("updatelayers", RESULTS=RESULTS, TARGET=target, FIELDS=FIELDS)
    target.setReadOnly(True)
    assert "read-only" in refusal("updatelayers", RESULTS=RESULTS, TARGET=target, FIELDS=FIELDS)
    assert content(store.open()) == before


@pytest.mark.parametrize("store", ["postgis"], indirect=True)
def test_a_database_user_with_few_rights(store):
    server = store.server
    server.sql(
        f"CREATE ROLE clerk LOGIN PASSWORD '{server.password}'; GRANT SELECT ON {store.table} TO clerk"
    )
    assert "read-only" in refusal(
        "updatelayers", RESULTS=RESULTS, TARGET=server.layer(store.table, "gid", "clerk"), FIELDS=["dn_mm"]
    )
    server.sql(f"GRANT UPDATE ON {store.table} TO clerk")
    target = server.layer(store.table, "gid", "clerk")
    assert "does not allow new fields" in refusal(
        "updatelayers", RESULTS=RESULTS, TARGET=target, FIELDS=FIELDS
    )
    run("updatelayers", RESULTS=RESULTS, TARGET=target, FIELDS=["dn_mm"])
    assert server.sql(f"SELECT DISTINCT cap FROM {store.table}") == [["110"]]


def test_results_for_other_diameters_than_the_layer_keeps_are_named():
    own = [OWN[3] | {"cap": "Ø110"}, OWN[4] | {"cap": "Ø90"}, OWN[5] | {"cap": None}]
    said = run("updatelayers", RESULTS=RESULTS[3:6], TARGET=layer(own, "own")).log
    assert "the results of P4 were calculated with diameters other than those in cap" in said
    said = run("updatelayers", RESULTS=RESULTS[3:6], TARGET=layer(own, "own"), FIELDS=FIELDS).log
    assert "diameters other than" not in said


@every_store
def test_unsaved_changes_are_one_step_to_undo(store):
    target = store.open()
    before = content(target)
    run("updatelayers", RESULTS=RESULTS[4:] + PIECES, TARGET=target, FIELDS=[*FIELDS, "ok"], SPLIT=1, SAVE=1)
    updated = content(target)
    assert updated["P9"]["cap"] == 110 and len(updated) == COUNT + 1 and content(store.open()) == before
    assert target.undoStack().count() == 1
    target.undoStack().undo()
    assert content(target) == before
    target.undoStack().redo()
    assert target.commitChanges(), target.commitErrors()
    assert content(store.open())["P3-2"]["flow_ls"] == -7


@pytest.mark.parametrize("store", ["gpkg"], indirect=True)
def test_the_users_own_edits_survive_a_cancel_and_are_not_saved(store):
    target = store.open()
    target.startEditing()
    target.changeAttributeValue(1, target.fields().indexOf("sokak"), "mine")
    before = content(target)
    refusal("updatelayers", feedback=Feedback(85), RESULTS=RESULTS, TARGET=target, FIELDS=FIELDS)
    assert content(target) == before
    assert "being edited" in refusal("updatelayers", RESULTS=RESULTS, TARGET=target, SAVE=2)
    assert "not saved yet" in run("updatelayers", RESULTS=RESULTS, TARGET=target).log
    assert content(store.open())[NAMES[0]]["sokak"] == "Işık"
    target.rollBack()


def test_in_the_window_nothing_is_saved(monkeypatch):
    monkeypatch.setattr("qgis.utils.iface", type("Window", (), {"inherits": lambda self, name: True})())
    target = QgsProject.instance().addMapLayer(layer(OWN))
    run("updatelayers", RESULTS=RESULTS, TARGET=target)
    assert target.isModified() and target.dataProvider().fields().names() == ["boru_no", "cap", "sokak"]
    QgsProject.instance().removeMapLayer(target)


@every_store
def test_split_pipes_are_combined_or_split(store):
    run("updatelayers", RESULTS=PIECES, TARGET=store.open())
    whole = content(store.open())["P3"]
    assert [whole[key] for key in ("loss_m", "flow_ls", "ok", "flags")] == [2.5, -7, 0, "V_BAND,V_HIGH"]
    assert "its pieces differ" in refusal(
        "updatelayers", RESULTS=PIECES, TARGET=store.open(), FIELDS=["dn_mm"]
    )
    for added in (1, 0):
        assert (
            run("updatelayers", RESULTS=PIECES, TARGET=store.open(), FIELDS=["dn_mm", "loss_m"], SPLIT=1)[
                "ADDED"
            ]
            == added
        )
    pieces = {
        row["boru_no"]: (row["cap"], row["loss_m"], row["sokak"], row["geometry"].length())
        for row in rows(store.open())
        if row["parent_id"]
    }
    assert pieces == {"P3-1": (160, 0.5, "Işık", 40), "P3-2": (110, 2, "Işık", 60)}


def test_pieces_in_a_layer_with_numbers_for_ids():
    target = layer(
        [
            {"arc_id": 7, "uzunluk": 102.0, "dn": 110, "wkt": line((0, 0), (100, 0))},
            {"arc_id": 8, "dn": 110, "wkt": line((50, 0), (50, 9))},
        ]
    )
    built = run("buildnetwork", PIPES=target)["OUTPUT_PIPES"]
    for _ in range(2):
        run("updatelayers", RESULTS=built, TARGET=target, FIELDS=["inner_mm"], SPLIT=1)
        assert [(row["arc_id"], row["piece_id"], row["uzunluk"]) for row in rows(target)] == [
            (7, "7-1", 51),
            (8, None, None),
            (9, "7-2", 51),
        ]


@every_store
def test_geometry_and_new_features_from_another_crs(store):
    import processing

    moved = [
        RESULTS[3] | {"wkt": line((0, 31, 5), (100, 31, 5))},
        RESULTS[0] | {"id": "new", "wkt": line((0, -9, 5), (7, -9, 5))},
    ]
    results = processing.run(
        "native:reprojectlayer", {"INPUT": layer(moved), "TARGET_CRS": "EPSG:5252", "OUTPUT": "memory:"}
    )["OUTPUT"]
    assert (
        "no Z"
        in run(
            "updatelayers",
            RESULTS=results,
            TARGET=store.open(),
            FIELDS=["dn_mm"],
            GEOMETRY=True,
            ADD_FEATURES=True,
        ).log
    )
    after = {row["boru_no"]: row for row in rows(store.open())}
    assert after["P3"]["geometry"].vertexAt(0).y() == pytest.approx(Y + 31, abs=1e-4)
    assert (after["new"]["geometry"].length(), after["new"]["cap"], after["new"]["sokak"]) == (
        pytest.approx(7),
        110,
        None,
    )


@pytest.mark.parametrize("store", ["shp"], indirect=True)
def test_a_value_that_a_shapefile_would_spoil(store):
    before = {path.name: path.read_bytes() for path in store.path.parent.iterdir()}
    for changes, said in (({"flags": "ş" * 130}, "does not fit"), ({"dn_mm": 110.5}, "not a whole number")):
        assert said in refusal(
            "updatelayers", RESULTS=[RESULTS[0], RESULTS[1] | changes], TARGET=store.open(), FIELDS=FIELDS
        )
    refusal("updatelayers", feedback=Feedback(80), RESULTS=RESULTS, TARGET=store.open(), FIELDS=FIELDS)
    assert {path.name: path.read_bytes() for path in store.path.parent.iterdir()} == before
    store.path.with_suffix(".cpg").write_text("ISO-8859-1")
    assert "is as it was" in refusal(
        "updatelayers", RESULTS=[RESULTS[9] | {"flags": "ğ"}], TARGET=store.open()
    )
    assert store.path.with_suffix(".dbf").read_bytes() == before[store.path.with_suffix(".dbf").name]


@pytest.mark.parametrize(
    ("own", "parameters", "said"),
    [
        ([OWN[0], OWN[0]], {}, "several features have this id"),
        ([OWN[0] | {"boru_no": "other"}], {}, "Choose the fields to match by"),
        ([OWN[0] | {"cap": 0.09}], {"FIELDS": ["dn_mm"]}, "not in millimetres"),
        ([OWN[0]], {"ADD_FIELDS": False}, "no field called flow_ls"),
        ([OWN[0]], {"FIELDS": ["dn_mm"], "FIELD_MAP": "flow_ls=cap"}, "Several fields"),
        ([OWN[0] | {"wkt": point(0, 0)}], {"GEOMETRY": True}, "another kind of geometry"),
    ],
)
def test_what_is_in_doubt_is_refused(own, parameters, said):
    assert said in refusal("updatelayers", RESULTS=RESULTS[:1], TARGET=own, **parameters)


def test_the_users_wording_stays_where_it_says_the_same():
    target = layer([OWN[0] | {"cap": "Ø110"}, OWN[1] | {"cap": "Ø90"}])
    run("updatelayers", RESULTS=RESULTS[:2], TARGET=target, FIELDS=["dn_mm"], FIELD_MAP="flow_ls=debi")
    assert [(row["cap"], row["debi"]) for row in rows(target)] == [("Ø110", 0), ("110", 0.125)]


def test_it_keeps_to_the_main_thread():
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("sebeke:updatelayers")
    assert algorithm.flags() & algorithm.FlagNoThreading
    context, feedback, said = QgsProcessingContext(), Feedback(), []
    parameters = {"RESULTS": layer(RESULTS[:1]), "TARGET": layer(OWN[:1])}
    algorithm.prepare(parameters, context, feedback)

    def work():
        try:
            algorithm.processAlgorithm(parameters, context, None)
        except QgsProcessingException as error:
            said.append(str(error))

    worker = threading.Thread(target=work)
    worker.start()
    worker.join()
    assert "background" in said[0]


def frame(features, **keywords):
    shapes = shapely.from_wkt([row["wkt"] for row in features])
    return gpd.GeoDataFrame(features, geometry=shapes, crs=CRS, **keywords).drop(columns="wkt")


def test_the_api_returns_an_updated_copy():
    own = frame(OWN[2:5]).set_axis(["a", "b", "a"])
    before = own.copy()
    done = update_layers(frame(RESULTS[:3]), own, fields=["dn_mm", "flow_ls"])
    assert done.layer["cap"].tolist() == [110, 90, 90] and done.layer["cap"].dtype == own["cap"].dtype
    assert list(done.layer.index) == ["a", "b", "a"] and done.layer["flow_ls"].isna().tolist() == [
        False,
        True,
        True,
    ]
    assert (done.changed, done.unmatched) == (1, 2) and own.equals(before)
    split = update_layers(
        frame([*PIECES, RESULTS[9]]), own, fields=["dn_mm"], split="split", add_features=True
    ).layer
    assert split["boru_no"].tolist() == [NAMES[2], "P3-1", "P4", "P3-2", "P9"]
    assert split.length.tolist() == [100, 40, 100, 60, 100] and split.crs == CRS
    assert split["sokak"].notna().tolist() == [True] * 4 + [False] and split.total_bounds[0] == X
    with pytest.raises(SebekeError, match="pieces differ"):
        update_layers(frame(PIECES), own, fields=["dn_mm"])


@pytest.mark.parametrize("store", ["gpkg"], indirect=True)
def test_a_geopackage_with_a_filter_and_a_second_view(store):
    target, other = store.open(), store.open()
    target.setSubsetString("boru_no LIKE 'P1%'")
    before = content(other)
    refusal("updatelayers", feedback=Feedback(94), RESULTS=RESULTS, TARGET=target, FIELDS=FIELDS)
    assert content(store.open()) == before
    assert run("updatelayers", RESULTS=RESULTS, TARGET=target, FIELDS=FIELDS)["CHANGED"] == 110
    assert [content(store.open())[name]["cap"] for name in ("P10", "P20")] == [110, 90]


@pytest.mark.parametrize("built_first", [False, True])
def test_pipes_that_fittings_have_cut_are_combined_or_split(built_first):
    target = layer(
        [
            {"id": "A", "dn_mm": 110, "wkt": line((0, 0), (800, 0))},
            {"id": "B", "dn_mm": 110, "wkt": line((400, 0), (400, 300))},
        ]
    )
    if built_first:
        target = run("buildnetwork", PIPES=target)["OUTPUT_PIPES"]
    fitted = run("placefittings", PIPES=target)["OUTPUT_PIPES"]
    pieces = {row["id"]: row["length_m"] for row in rows(fitted)}
    assert {"A-1.2", "B.2"} <= set(pieces)
    assert run("updatelayers", RESULTS=fitted, TARGET=target, FIELDS=["length_m"])["UNMATCHED"] == 0
    assert all(row["length_m"] == pytest.approx(row["geometry"].length(), abs=0.01) for row in rows(target))
    for _ in range(2):
        run("updatelayers", RESULTS=fitted, TARGET=target, FIELDS=["length_m"], SPLIT=1)
        assert sorted((row["id"], row["length_m"]) for row in rows(target)) == sorted(pieces.items())


def test_a_first_piece_that_kept_the_pipes_id_is_not_the_whole_pipe():
    first = [{"id": "A", "parent_id": "A", "length_m": 40.0, "wkt": line((0, 0), (40, 0))}]
    target = [{"id": "A", "wkt": line((0, 0), (100, 0))}]
    assert "some of its pieces" in refusal("updatelayers", RESULTS=first, TARGET=target, FIELDS=["length_m"])


def test_some_of_a_pipes_pieces_are_not_enough():
    assert "some of its pieces" in refusal("updatelayers", RESULTS=PIECES[:1], TARGET=OWN[:5], GEOMETRY=True)


def test_matching_by_a_key_of_the_users_keeps_that_key():
    target = layer(
        [
            {"kod": "K", "dn": 110, "wkt": line((0, 0), (100, 0))},
            {"kod": "L", "dn": 110, "wkt": line((50, 0), (50, 9))},
        ]
    )
    built = run("buildnetwork", PIPES=target)["OUTPUT_PIPES"]
    for _ in range(2):
        run(
            "updatelayers",
            RESULTS=built,
            TARGET=target,
            FIELDS=["length_m"],
            RESULT_ID="kod",
            TARGET_ID="kod",
            SPLIT=1,
        )
        assert [(row["kod"], row["length_m"]) for row in rows(target)] == [("K", 50), ("L", 9), ("K", 50)]
