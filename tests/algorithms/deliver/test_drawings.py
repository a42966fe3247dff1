"""Cross-sections and long sections."""

import re

import numpy as np
import pytest

from support.layers import edit, line, point, refusal, rows, run, write_dem
from support.papers import sewer_line
from support.roads import pipe, road

SEWER = {"id": "K$1", "dn_mm": 300.0, "inv_from_m": 97.0, "inv_to_m": 96.0, "wkt": line((0, 1), (100, 1))}


def texts(path):
    """matplotlib leaves each text in a comment before its outlines."""
    return re.findall(r"<!-- +(.*?) -->", path.read_text(encoding="utf-8"))


@pytest.fixture
def flat(tmp_path):
    return write_dem(tmp_path / "flat.tif", lambda x, y: 100, (-50, -50, 350, 150))


def test_a_cross_section_shows_what_is_there_and_what_is_wrong(tmp_path, flat):
    at = [{"id": "A-A", "wkt": point(50, 2)}]
    layers = {
        "ROADS": [road()],
        "PIPES": [pipe(y=3.9, cover_m=0.8)],
        "SEWERS": [SEWER],
        "DEM": flat,
        "POINTS": at,
    }
    result = run("crosssection", **layers, OUTPUT_PLOT=tmp_path / "a.svg")
    [cut] = rows(result["OUTPUT_CUTS"])
    assert (cut["utilities"], cut["flags"], result["VIOLATIONS"]) == (2, "COVER,SEWER_H", 1)
    drawn = texts(tmp_path / "a.svg")
    assert {"0.80", "3.20", "2.90", "Ø110", "axis 96.65", "Carriageway 7.00", "Sub-base, 20 cm"} <= set(drawn)
    assert any("Şebeke's defaults" in text for text in drawn)


def test_a_pdf_has_an_a4_page_for_each_typical_section(tmp_path):
    run(
        "crosssection",
        ROADS=[road(), road(25.0, id="Q", wkt=line((0, 90), (99, 90)))],
        OUTPUT_PLOT=tmp_path / "a.pdf",
    )
    assert len(re.findall(rb"/MediaBox \[ 0 0 841\.8\d* 595\.2", (tmp_path / "a.pdf").read_bytes())) == 2
    assert "no road near" in refusal(
        "crosssection", ROADS=[road()], POINTS=[{"id": "far", "wkt": point(50, 500)}]
    )


def network():
    pipes = [
        pipe("A", hw_c=150.0),
        pipe("B", hw_c=150.0, wkt=line((300, 0), (100, 0))),
        pipe("C", wkt=line((100, 0), (100, 50))),
    ]
    nodes = [
        {"id": "T", "kind": "tank", "level_m": 140.0, "wkt": point(0, 0)},
        {"id": "H", "kind": "hydrant", "demand_ls": 8.0, "wkt": point(300, 0)},
        {"id": "E", "wkt": point(100, 50)},
    ]
    return {"PIPES": pipes, "NODES": nodes}


def test_a_profile_follows_hazen_williams_to_the_farthest_node(tmp_path, flat):
    sewer = SEWER | {"id": "K1", "wkt": line((200, -9), (200, 9))}
    result = run("profile", **network(), SEWERS=[sewer], DEM=flat, OUTPUT_PLOT=tmp_path / "p.svg")
    table = rows(result["OUTPUT_PROFILE"])
    gradient = 10.667 * 0.008**1.852 / 150**1.852 / 0.0968**4.871
    assert [row["chainage_m"] for row in table] == [0, 100, 300]
    assert [row["head_m"] for row in table] == pytest.approx(
        140 - gradient * np.array([0, 100, 300]), abs=0.01
    )
    assert {"K1 Ø300", "Hydrant", "Static level", "0+300.00", "Ø110 PE100 PN10"} <= set(
        texts(tmp_path / "p.svg")
    )


def test_the_path_is_the_users(flat):
    assert run("profile", **network(), DEM=flat, PATH="E, H")["LENGTH"] == 250
    assert run("profile", **network(), DEM=flat, PATH="E")["LENGTH"] == 150
    assert "no node Z" in refusal("profile", **network(), PATH="T,Z")
    assert "No level is known" in refusal("profile", PIPES=[pipe()])


def test_a_sewer_profile_runs_downstream(tmp_path, flat):
    result = run("profile", SEWERS=[SEWER], DEM=flat, OUTPUT_PLOT=tmp_path / "p.svg")
    assert [row["invert_m"] for row in rows(result["OUTPUT_PROFILE"])] == [97, 96]
    assert "1/100" in texts(tmp_path / "p.svg")


def test_a_sewer_profile_against_the_flow_rises(tmp_path):
    layers = sewer_line()
    last, first = (layers["MANHOLES"][row]["id"] for row in (2, 0))
    result = run("profile", **layers, PATH=f"{last},{first}", OUTPUT_PLOT=tmp_path / "p.svg")
    table = rows(result["OUTPUT_PROFILE"])
    assert [(row["ground_m"], row["invert_m"]) for row in table] == [(98, 95), (98.5, 95.5), (99, 96)]
    assert texts(tmp_path / "p.svg").count("-1/100") == 2


def test_a_turkish_profile_has_no_english_and_no_decimal_point(tmp_path, flat):
    layers = network()
    layers["PIPES"] = [item | {"material": "Ductile", "dn_mm": 100.0} for item in layers["PIPES"]]
    run("profile", **layers, DEM=flat, LANGUAGE=1, OUTPUT_PLOT=tmp_path / "p.svg")
    found = texts(tmp_path / "p.svg")
    assert {"0+300,00", "Yatay 1:1000, düşey 1:500"} <= set(found)
    assert any(text.startswith("Ø100 Düktil") for text in found)
    assert not [text for text in found if re.search(r"\d\.\d|Ductile", text)]


def test_a_profile_leaves_out_heads_and_flows_that_are_out_of_date(tmp_path, flat):
    solved, path = run("solvenetwork", **network(), DEM=flat), tmp_path / "p.svg"
    fresh = run("profile", **solved.network, DEM=flat, OUTPUT_PLOT=path)
    assert rows(fresh["OUTPUT_PROFILE"])[0]["head_m"] == 140 and "Flow (L/s)" in texts(path)
    edit(solved["OUTPUT_NODES"], "H", demand_ls=12.0)
    stale = run("profile", **solved.network, DEM=flat, OUTPUT_PLOT=path)
    assert "Calculate it again" in stale.log and "Flow (L/s)" not in texts(path)
    assert {row["head_m"] for row in rows(stale["OUTPUT_PROFILE"])} == {None}


def test_a_sewer_without_a_size_shows_its_invert_and_not_an_axis(tmp_path, flat):
    sewer, path = SEWER | {"dn_mm": None, "inv_to_m": 97.0, "material": "Concrete"}, tmp_path / "c.svg"
    run(
        "crosssection", PIPES=[pipe()], ROADS=[road()], SEWERS=[sewer], DEM=flat, LANGUAGE=1, OUTPUT_PLOT=path
    )
    assert {"akar 97,00", "Beton"} <= set(texts(path))
