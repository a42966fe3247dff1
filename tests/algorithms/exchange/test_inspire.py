import json

import geopandas as gpd
import numpy as np
import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st
from osgeo import ogr
from qgis.PyQt.QtCore import QDate

from sebeke.api import export_inspire, import_inspire
from sebeke.core.base.messages import SebekeError
from sebeke.core.formats.inspire.vocabulary import time_cell
from support.gml import document
from support.inspire import GML_ID, HREF, parsed, valid
from support.layers import CRS, Feedback, X, Y, by_id, layer, line, point, refusal, rows, run

NODES = [
    {"id": "1", "kind": "tank", "level_m": 150.0, "elev_m": 146.0, "wkt": point(0, 0)},
    {"id": "2", "kind": "hydrant", "elev_m": 100.0, "wkt": point(100, 0)},
    {"id": "3", "elev_m": 101.0, "demand_ls": 2.0, "wkt": point(101, 0)},
    {"id": "4", "elev_m": 99.0, "demand_ls": 1.0, "wkt": point(101, 80)},
]
PIPES = [
    {
        "id": "1",
        "material": "düktil",
        "dn_mm": 100,
        "pn_bar": 40,
        "state": "mevcut",
        "year": 1998,
        "wkt": line((0, 0), (100, 0)),
    },
    {"id": "V", "kind": "prv", "dn_mm": 100, "setting": 30.0, "wkt": line((100, 0), (101, 0))},
    {"id": "2", "dn_mm": 110, "role": "service", "wkt": line((101, 0), (120, 40), (101, 80))},
]
SEWERS = [
    {
        "id": "S",
        "kind": "storm",
        "material": "beton",
        "dn_mm": 400,
        "inv_from_m": 97.0,
        "inv_to_m": 96.0,
        "wkt": line((0, 9), (25, 9), (100, 9)),
    }
]
MANHOLES = [
    {"id": "1", "kind": "manhole", "ground_m": 99.5, "wkt": point(0, 9)},
    {"id": "O", "kind": "outfall", "ground_m": 98.5, "wkt": point(100, 9)},
]
WATER = {"PIPES": PIPES, "NODES": NODES}
BOTH = WATER | {"SEWERS": SEWERS, "MANHOLES": MANHOLES}


def exported(folder, **parameters):
    run("exportinspire", OUTPUT=folder / "şebeke ağı.gml", **parameters)
    return folder / "şebeke ağı.gml"


def pipe(name="P", links=("#L",), more='<pipeDiameter uom="mm">110</pipeDiameter>'):
    references = "".join(f'<link href="{link}"/>' for link in links)
    return f'<WaterPipe id="{name}">{references}{more}<waterType href="x/potable"/></WaterPipe>'


def link(name="L", positions=f"{X} {Y} {X + 10} {Y}", srs="EPSG:32636", more="", curve=None):
    curve = curve or f'<LineString srsName="{srs}"><posList>{positions}</posList></LineString>'
    return f'<UtilityLink id="{name}"><centrelineGeometry>{curve}</centrelineGeometry>{more}</UtilityLink>'


def node(name, x, y, kind="junction"):
    where = f'<geometry><Point srsName="EPSG:32636"><pos>{X + x} {Y + y}</pos></Point></geometry>'
    return (
        f'<Appurtenance id="{name}">{where}<currentStatus/><appurtenanceType href="x/{kind}"/></Appurtenance>'
    )


def test_the_file_is_valid_and_says_what_the_layers_do(tmp_path, data):
    tree = valid(exported(tmp_path, **BOTH, AUTHORITY="Çeşme <Su> & Kanal"), data)
    ductile, plastic = tree.iter("{*}WaterPipe")
    assert (ductile.findtext("{*}pipeDiameter"), ductile.find("{*}pipeDiameter").get("uom")) == ("118", "mm")
    assert ductile.findtext("{*}pressure") == "40"
    assert ductile.find("{*}currentStatus").get(HREF).endswith("/functional")
    assert ductile.findtext("{*}validFrom").startswith("1998")
    assert plastic.findtext("{*}pipeDiameter") == "110"
    assert plastic.find("{*}pressure") is None and plastic.find("{*}currentStatus").get(HREF) is None
    assert plastic.find("{*}utilityDeliveryType").get(HREF).endswith("/private")
    first = next(tree.iter("{*}UtilityLink"))
    assert [first.find(f"{{*}}{end}").get(HREF) for end in ("startNode", "endNode")] == [
        "#WaterNode.1",
        "#WaterNode.2",
    ]
    types = [element.get(HREF).rsplit("/", 1)[1] for element in tree.iter("{*}appurtenanceType")]
    assert types == [
        "storageFacility",
        "fireHydrant",
        "junction",
        "junction",
        "pressureController",
        "node",
        "dischargeStructure",
    ]
    assert tree.findtext(".//{*}CharacterString") == "Çeşme <Su> & Kanal"
    assert list(tree.iter("{*}posList"))[-1].text.split()[2::3] == ["97.2", "96.95", "96.2"]


@pytest.mark.parametrize(
    ("crs", "first"), [(None, (Y, X)), ("EPSG:4258", (38.83, 33.0)), ("EPSG:32636", (X, Y - 1720))]
)
def test_the_axis_order_is_the_epsgs(tmp_path, crs, first):
    path = exported(tmp_path, **WATER, CRS=crs)
    assert tuple(map(float, parsed(path).findtext(".//{*}pos").split()[:2])) == pytest.approx(first, rel=2e-4)
    back = import_inspire(path).nodes.to_crs(CRS).geometry[0]
    assert (back.x, back.y) == pytest.approx((X, Y), abs=1e-3)


def test_gdal_finds_the_links_where_they_are(tmp_path):
    source = ogr.Open(str(exported(tmp_path, **WATER)))
    feature = source.GetLayerByName("UtilityLink").GetNextFeature()
    assert feature.GetGeometryRef().GetPoints() == [(X, Y), (X + 100, Y)]


def test_ids_do_not_depend_on_the_run_or_on_other_features(tmp_path):
    whole = exported(tmp_path, **WATER).read_bytes()
    assert exported(tmp_path, **WATER).read_bytes() == whole
    keys = {element.get(GML_ID) for element in parsed(exported(tmp_path, **WATER)).iter()}
    fewer = parsed(exported(tmp_path, PIPES=PIPES[:0:-1], NODES=NODES[:0:-1]))
    assert {element.get(GML_ID) for element in fewer.iter()} < keys


def test_a_network_comes_back_and_solves_the_same(tmp_path):
    back = run("importinspire", INPUT=exported(tmp_path, **BOTH))
    before, after = (run("solvenetwork", **layers).nodes for layers in (WATER, back.network))
    assert {key: row["head_m"] for key, row in after.items()} == pytest.approx(
        {key: row["head_m"] for key, row in before.items()}
    )
    assert not back.findings() and back.pipes["V"]["kind"] == "prv" and len(back.nodes) == 4
    (sewer,) = rows(back["OUTPUT_SEWERS"])
    assert {key: sewer[key] for key in SEWERS[0] if key != "wkt"} == {
        key: SEWERS[0][key] for key in SEWERS[0] if key != "wkt"
    }
    assert (sewer["from_node"], sewer["to_node"]) == ("1", "O")
    assert {key: row["kind"] for key, row in by_id(back["OUTPUT_MANHOLES"]).items()} == {
        "1": "manhole",
        "O": "outfall",
    }


def test_inspires_own_properties_are_enough(tmp_path, data):
    path = exported(tmp_path, **BOTH, ATTRIBUTES=False)
    valid(path, data)
    assert "demand_ls" not in path.read_text()
    back = run("importinspire", INPUT=path)
    assert [back.pipes["1"][key] for key in ("dn_mm", "material", "pn_bar", "year")] == [
        100,
        "Ductile",
        40,
        1998,
    ]
    assert [back.pipes["2"][key] for key in ("dn_mm", "material", "pn_bar", "role")] == [
        110,
        None,
        None,
        "service",
    ]
    assert [back.nodes["2"][key] for key in ("kind", "elev_m")] == ["hydrant", 100]
    assert back.pipes["V"]["kind"] == "prv"
    assert rows(back["OUTPUT_SEWERS"])[0]["inv_to_m"] == 96


def test_a_diameter_that_another_program_changed_wins_over_our_note(tmp_path):
    path = exported(tmp_path, **WATER)
    path.write_text(
        path.read_text().replace('"mm">118<', '"mm">170<').replace("/fireHydrant", "/systemValve")
    )
    back = run("importinspire", INPUT=path)
    assert (back.pipes["1"]["dn_mm"], back.nodes["2"]["kind"]) == (150, "valve")


@settings(max_examples=12)
@given(
    st.lists(
        st.text(st.characters(exclude_categories=("Cc", "Cs", "Cn")), min_size=1, max_size=6).map(str.strip),
        min_size=1,
        max_size=5,
        unique=True,
    )
)
def test_any_ids_come_back(tmp_path, data, names):
    names = list(
        dict.fromkeys([*filter(None, names), "=1+1", '<b>&"', "Çeşme'nin", "a b", "a_x20_b", "a\r\nb", "007"])
    )
    xy = np.array([(X + 10 * i, Y) for i in range(len(names))])
    nodes = gpd.GeoDataFrame({"id": names}, geometry=shapely.points(xy), crs=CRS)
    pipes = gpd.GeoDataFrame(
        {"id": names[1:]}, geometry=shapely.linestrings(np.stack([xy[:-1], xy[1:]], 1)), crs=CRS
    )
    export_inspire(pipes, nodes, tmp_path / "ids.gml")
    assert [
        item.findtext(".//{*}localId") for item in valid(tmp_path / "ids.gml", data).iter("{*}WaterPipe")
    ] == names[1:]
    back = import_inspire(tmp_path / "ids.gml")
    assert back.nodes["id"].tolist() == names and back.pipes["to_node"].tolist() == names[1:]
    assert back.pipes["id"].tolist() == names[1:]


def test_untidy_layers_are_exported_as_they_are(tmp_path, data):
    parts = f"MultiLineString (({X} {Y}, {X + 9} {Y}), ({X + 20} {Y}, {X + 30} {Y}))"
    pipes = [
        {"BORU_NO": 7, "ÇAP": "Ø110", "yapim_tarihi": "31.03.2019", "wkt": parts},
        {"BORU_NO": 8, "ÇAP": "90"},
    ]
    done = run("exportinspire", PIPES=pipes, OUTPUT=tmp_path / "a.gml")
    assert "feature 8: there is no geometry" in done.log and "feature 7: an end has no node" in done.log
    valid(tmp_path / "a.gml", data)
    (back,) = run("importinspire", INPUT=tmp_path / "a.gml").pipes.values()
    assert (back["id"], back["dn_mm"], back["geometry"].length(), back["year"]) == ("7", 110, 19, 2019)
    assert time_cell(QDate(2019, 3, 31)) == "2019-03-31"


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"id": "a\x01"}, "control character"),
        ({"valid_from": "03/04/2020"}, "not a date"),
        ({"dn_mm": 0.11}, "millimetres"),
    ],
)
def test_what_cannot_be_written_is_refused(tmp_path, changes, said):
    assert said in refusal("exportinspire", PIPES=[PIPES[2] | changes], OUTPUT=tmp_path / "a.gml")
    assert not list(tmp_path.iterdir())


def test_a_crs_is_needed_and_a_cancel_writes_nothing(tmp_path):
    assert "EPSG code" in refusal("exportinspire", PIPES=layer(PIPES, crs=""), OUTPUT=tmp_path / "a.gml")
    assert "Cancelled" in refusal("exportinspire", feedback=Feedback(5), **WATER, OUTPUT=tmp_path / "a.gml")
    assert not list(tmp_path.iterdir())


def test_hamburg(tmp_path, data):
    back = run("importinspire", INPUT=data / "inspire" / "hamburg-WaterPipeNetwork.gml")
    (only,) = back.pipes.values()
    assert back["OUTPUT_PIPES"].crs().authid() == "EPSG:4258"
    assert (only["dn_mm"], only["state"], only["water_type"]) == (300, "functional", "treated")
    start = back.nodes[only["from_node"]]["geometry"].asPoint()
    assert (start.x(), start.y()) == (10.231803494486961, 53.49604858601559)
    assert next(iter(run("buildnetwork", **back.network).pipes.values()))["length_m"] == pytest.approx(
        7.21, abs=0.02
    )
    again = next(valid(exported(tmp_path, **back.network), data).iter("{*}WaterPipe"))
    assert (again.findtext(".//{*}localId"), again.findtext(".//{*}namespace")[:28]) == (
        only["id"],
        "https://registry.gdi-de.org/",
    )


def test_the_dutch_delivery(tmp_path, data):
    back = run("importinspire", INPUT=data / "inspire" / "klic-netinformatie.xml")
    sewers = {"SEWERS": back["OUTPUT_SEWERS"], "MANHOLES": back["OUTPUT_MANHOLES"]}
    assert (len(back.pipes), len(rows(sewers["SEWERS"]))) == (67, 41)
    assert back["OUTPUT_SEWERS"].crs().authid() == "EPSG:28992"
    assert {row["dn_mm"] for row in back.pipes.values()} == {None, 200, 250, 400, 1100, 2000, 2500}
    assert [row["kind"] for row in back.nodes.values()].count("hydrant") == 3
    assert [row["kind"] for row in rows(sewers["SEWERS"])].count("storm") == 34
    assert [row["feature_id"] for row in back.findings("VALUE_NOT_READ")] == ["KL9999.tst00287"]
    assert "Elektriciteitskabel × 29" in back.log
    assert len(run("buildnetwork", **back.network).pipes) >= 60
    valid(exported(tmp_path, **back.network, **sewers), data)


@pytest.mark.parametrize(
    ("srs", "positions"),
    [
        ("urn:ogc:def:crs:EPSG::4326", "39 33 39 33.1"),
        ("urn:x-ogc:def:crs:EPSG:6.11:4326", "39 33 39 33.1"),
        ("https://www.opengis.net/def/crs/EPSG/0/4326", "39 33 39 33.1"),
        ("http://www.opengis.net/def/crs/OGC/1.3/CRS84", "33 39 33.1 39"),
        ("http://www.opengis.net/gml/srs/epsg.xml#4326", "33 39 33.1 39"),
        ("EPSG:4326", "33 39 33.1 39"),
        ("EPSG:5252", "39 33 39 33.1"),
        ("urn:ogc:def:crs:EPSG::4979", "39 33 900 39 33.1 901"),
    ],
)
def test_ways_to_name_a_crs(tmp_path, srs, positions):
    path = document(tmp_path, pipe(), link(positions=positions, srs=srs))
    if srs == "EPSG:5252":  # Either order lies in Turkey, so the user is asked.
        assert "axis order" in run("importinspire", INPUT=path).log
    order = 2 if srs == "EPSG:5252" else 0
    start = run("importinspire", INPUT=path, AXIS_ORDER=order).pipes["P"]["geometry"].vertexAt(0)
    assert (start.x(), start.y()) == (33, 39)


def test_coordinates_against_their_name_and_in_several_systems(tmp_path):
    wrong = link(positions=f"{Y} {X} {Y} {X + 10}", srs="EPSG:5255")
    other = link("M", "38.83 33 38.831 33", "urn:ogc:def:crs:EPSG::5252")
    back = import_inspire(document(tmp_path, pipe(), pipe("Q", ["M"]), wrong, other))
    assert "axes swapped" in back.warnings[0] and back.crs == CRS
    assert back.pipes.geometry[0].coords[0] == (X, Y) and back.pipes.length[1] == pytest.approx(111, abs=0.1)
    unknown = document(tmp_path, pipe(), link(srs="local"))
    assert "“local”" in refusal("importinspire", INPUT=unknown)
    assert (
        run("importinspire", INPUT=unknown, CRS="EPSG:32636")["OUTPUT_PIPES"].crs().authid() == "EPSG:32636"
    )


def test_links_in_sequences_inline_and_as_arcs(tmp_path):
    controls = f"<posList>{X} {Y} {X + 10} {Y + 10} {X + 20} {Y}</posList>"
    arc = f'<Curve srsName="EPSG:32636"><segments><Arc>{controls}</Arc></segments></Curve>'
    directed = '<link><DirectedLink><link href="#A"/></DirectedLink></link>'
    sequence = f'<UtilityLinkSequence id="Q">{directed}</UtilityLinkSequence>'
    features = [
        pipe("arc", ["http://example.org/wfs?ID=Q"]),
        sequence,
        link("A", curve=arc),
        pipe("inline", [], f"<link>{link('I')}</link>"),
        pipe("two", ["B", "C"]),
        link("B", more='<endNode href="#N"/>'),
        link("C", f"{X + 10} {Y} {X + 30} {Y}", more='<startNode href="#N"/>'),
        node("N", 10, 0),
    ]
    pipes = import_inspire(document(tmp_path, *features)).pipes.set_index("id")
    assert pipes.length.to_dict() == pytest.approx(
        {"arc": 10 * np.pi, "inline": 10, "two-1": 10, "two-2": 20}, rel=1e-3
    )
    assert pipes.loc["two-2", ["parent_id", "from_node"]].tolist() == ["two", "N"]


def test_what_the_schema_lets_through_is_reported(tmp_path):
    features = [
        pipe("dangling", ["#nowhere"]),
        pipe("negative", more='<pipeDiameter uom="mm">-5</pipeDiameter><currentStatus href="x/haunted"/>'),
        pipe(
            "unit", more='<pipeDiameter uom="furlong">110</pipeDiameter><pressure uom="kPa">1600</pressure>'
        ),
        pipe("odd", ["#O"]),
        link("O", "1 2 3"),
        link(more='<startNode href="#gone"/><endNode href="#N"/>'),
        node("N", 10, 0, "pump"),
    ]
    back = run("importinspire", INPUT=document(tmp_path, *features))
    assert {(row["feature_id"], row["code"]) for row in back.findings()} == {
        *((name, "NO_GEOMETRY") for name in ("dangling", "odd")),
        *((name, code) for name in ("negative", "unit") for code in ("VALUE_NOT_READ", "NODE_MISSING")),
        ("N", "DEVICE_AS_NODE"),
    }
    assert [back.pipes["negative"][key] for key in ("dn_mm", "state", "from_node", "to_node")] == [
        None,
        None,
        None,
        "N",
    ]
    assert back.pipes["unit"]["pn_bar"] == 16 and "feature negative, field state" in back.log


@pytest.mark.parametrize("encoding", ["UTF-8", "UTF-16", "windows-1254"])
def test_encodings_and_dtds(tmp_path, encoding):
    path = document(tmp_path, pipe("Işık"), link(), encoding=encoding)
    assert import_inspire(path).pipes["id"].tolist() == ["Işık"]
    text = path.read_bytes().decode(encoding)
    path.write_bytes(text.replace("?>", '?><!DOCTYPE a [<!ENTITY b "c">]>').encode(encoding))
    assert "has a DTD" in refusal("importinspire", INPUT=path)


@given(st.integers(0, 700), st.integers(1, 40))
def test_a_damaged_file_is_read_or_clearly_refused(tmp_path, start, count):
    path = document(tmp_path, pipe(), link(more='<endNode href="#N"/>'), node("N", 10, 0))
    text = path.read_bytes()
    path.write_bytes(text[:start] + text[start + count :])
    try:
        assert len(import_inspire(path).pipes) <= 1
    except SebekeError as error:
        assert error.codes[0] in ("BAD_FILE", "NO_NETWORK", "UNKNOWN_CRS")


def test_the_turkish_profile_both_ways(tmp_path, data):
    theirs = {
        "cap": 110,
        "basincSinifi": "PN16",
        "malzemeCinsi": "PE100",
        "tucbsNo": "TR-42",
        "surumBasla": "2024-03-01",
        "id": "2",
        "wkt": PIPES[2]["wkt"],
    }
    done = run("exportinspire", PIPES=[theirs], PROFILE=1, OUTPUT=tmp_path / "a.gml")
    (written,) = valid(tmp_path / "a.gml", data).iter("{*}WaterPipe")
    assert [
        written.findtext(f".//{{*}}{name}") for name in ("localId", "pressure", "beginLifespanVersion")
    ] == ["TR-42", "16", "2024-03-01T00:00:00"]
    back = run("importinspire", INPUT=tmp_path / "a.gml", PROFILE=1)
    expected = {
        "cap": 110,
        "etKalinligi": 10.0,
        "basincSinifi": 16,
        "malzemeCinsi": "PE100",
        "uzunluk": 88.566,
        "tucbsNo": "TR-42",
        "surumBaslangicZamani": "2024-03-01T00:00:00",
        "surumBitisZamani": None,
    }
    for row in (back.pipes["2"], done.pipes["2"]):
        assert {key: row[key] for key in expected} == expected and "dn_mm" not in row
    assert run("buildnetwork", PIPES=back["OUTPUT_PIPES"]).pipes["2"]["inner_mm"] == 90


def test_an_edited_profile(tmp_path):
    profile = tmp_path / "profile.json"
    profile.write_text(
        json.dumps({"format_version": 1, "fields": {"Boru Ölçüsü": "dn_mm", "Cinsi": "material"}})
    )
    path = document(
        tmp_path, pipe(more='<pipeDiameter uom="m">0.17</pipeDiameter><cinsi>düktil</cinsi>'), link()
    )
    back = run("importinspire", INPUT=path, PROFILE_FILE=profile)
    assert (back.pipes["P"]["Boru Ölçüsü"], back.pipes["P"]["Cinsi"]) == (150, "düktil")
    assert "dn_mm=Boru Ölçüsü" in back.log
    assert (
        parsed(exported(tmp_path, **back.network, PROFILE_FILE=profile)).findtext(".//{*}pipeDiameter")
        == "170"
    )
    for fields, said in (
        ({"a": "colour"}, "no field called colour"),
        ({"a": "dn_mm", "b": "dn_mm"}, "twice"),
        ({"id": "dn_mm"}, "“id”"),
    ):
        profile.write_text(json.dumps({"format_version": 1, "fields": fields}))
        assert said in refusal("importinspire", INPUT=path, PROFILE_FILE=profile)
