"""Each rule of the corridor, just inside and just outside its limit."""

import json

import pytest

from support.layers import line, point, refusal, rows, run, write_dem
from support.roads import GROUND, pipe, road, verdict

PASSES, UNCHECKED = (1, set()), (None, {"UNCHECKED"})
SECTIONS = "section;utility;side;offset;depth;tolerance\n10 A;DB;sol;2,5;1,1;0,2\n10 A;AS;sağ;2;2,7;0,2\n"


@pytest.fixture
def flat(tmp_path):
    return write_dem(tmp_path / "flat.tif", lambda x, y: GROUND, (-50, -50, 250, 50))


def laid(axis, **values):
    return pipe(cover_m=None, wkt=line((0, 0, axis), (100, 0, axis))) | values


def across(**values):
    return {"id": "S", "dn_mm": 300.0, "wkt": line((50, -20), (50, 20))} | values


def at_invert(level, **values):
    return across(inv_from_m=level, inv_to_m=level, **values)


@pytest.mark.parametrize(("cover", "expected"), [(1.0, PASSES), (0.99, (0, {"COVER"})), (None, UNCHECKED)])
def test_stated_cover(cover, expected):
    assert verdict(PIPES=[pipe(cover_m=cover)]) == expected


@pytest.mark.parametrize(
    ("ground", "cover", "ok"), [(2000, 1.0, 1), (2000, 0.99, 0), (2001, 1.25, 1), (2001, 1.24, 0)]
)
def test_cover_over_the_crown_by_altitude(tmp_path, ground, cover, ok):
    dem = write_dem(tmp_path / "dem.tif", lambda x, y: ground, (-50, -50, 150, 50))
    assert verdict(PIPES=[laid(ground - cover - 0.055)], DEM=dem)[0] == ok


def test_a_hollow_between_vertices_is_found_and_mapped(tmp_path):
    dem = write_dem(
        tmp_path / "dem.tif", lambda x, y: GROUND - (1 - abs(x - 61) / 10).clip(0), (-10, -10, 110, 10), 2
    )
    result = run("checkcorridor", PIPES=[laid(GROUND - 1.555)], DEM=dem)
    [stretch] = rows(result["OUTPUT_STRETCHES"])
    assert (stretch["from_m"], stretch["to_m"], stretch["value"]) == pytest.approx((56, 66, 0.5), abs=0.02)
    assert stretch["geometry"].length() == pytest.approx(10, abs=0.05)
    assert "deeper" in stretch["remedy"]


def test_levels_come_from_nodes_but_not_from_our_own_assumption(flat):
    ends = [{"id": name, "elev_m": 99.2, "wkt": point(x, 0)} for name, x in (("A", 0), ("B", 100))]
    assert verdict(PIPES=[pipe(cover_m=None)], NODES=ends, DEM=flat) == (0, {"COVER"})
    built = run("buildnetwork", PIPES=[pipe(cover_m=None)], DEM=flat)
    assert verdict(**built.network, DEM=flat) == UNCHECKED
    assert verdict(PIPES=[laid(0.0)], DEM=flat) == UNCHECKED


@pytest.mark.parametrize(
    ("gap", "kind", "flags"),
    [
        (3.0, "sanitary", set()),
        (2.99, "sanitary", {"SEWER_H"}),
        (2.99, "combined", {"SEWER_H"}),
        (2, "storm", set()),
    ],
)
def test_distance_from_a_sewer_is_wall_to_wall_and_advice(gap, kind, flags):
    y = gap + 0.055 + 0.15
    assert verdict(PIPES=[pipe()], SEWERS=[across(kind=kind, wkt=line((40, y), (60, y)))]) == (1, flags)


@pytest.mark.parametrize(
    ("gap", "expected"), [(0.3, PASSES), (0.29, (0, {"SEWER_V"})), (-1.0, (0, {"SEWER_V"}))]
)
@pytest.mark.parametrize("skew", [0, 25])
def test_height_over_a_crossed_sewer(flat, gap, expected, skew):
    sewer = at_invert(98.5 - 0.055 - gap - 0.3, wkt=line((50 - skew, -20), (50 + skew, 20)))
    assert verdict(PIPES=[laid(98.5)], SEWERS=[sewer], DEM=flat) == expected


@pytest.mark.parametrize(("dips_from", "ok"), [(53.0, 1), (52.8, 0)])
def test_the_height_holds_for_three_metres_even_past_a_joint(flat, dips_from, ok):
    first = laid(98.5, id="A", wkt=line((0, 0, 98.5), (51, 0, 98.5)))
    second = laid(98.5, wkt=line((51, 0, 98.5), (dips_from, 0, 98.5), (55, 0, 98), (100, 0, 98)))
    assert verdict(PIPES=[first, second], SEWERS=[at_invert(97.845)], DEM=flat)[0] == ok


@pytest.mark.parametrize("sewer", [across(), at_invert(90.0, dn_mm=None)])
def test_a_crossing_without_a_level_or_a_size_is_unchecked(flat, sewer):
    assert verdict(PIPES=[laid(98.5)], SEWERS=[sewer], DEM=flat) == UNCHECKED


@pytest.mark.parametrize(("invert", "ramp_ends", "ok"), [(98.5, 54.4, 1), (98.5, 58.0, 0), (95.0, 54.4, 0)])
def test_cover_may_be_reduced_only_to_clear_a_sewer(flat, invert, ramp_ends, ok):
    hump = line(
        (0, 0, 98.9), (45.6, 0, 98.9), (47, 0, 99.2), (53, 0, 99.2), (ramp_ends, 0, 98.9), (100, 0, 98.9)
    )
    assert verdict(PIPES=[laid(0, wkt=hump)], SEWERS=[at_invert(invert)], DEM=flat) == (ok, {"COVER"})


@pytest.mark.parametrize(
    ("size", "cover", "least"), [(110.0, 1.2, 0.15), (900.0, 4.0, 0.3), (900.0, 4.01, 0.45)]
)
@pytest.mark.parametrize(("short", "expected"), [(0, PASSES), (0.01, (0, {"CLEARANCE"}))])
def test_gap_in_a_shared_trench(size, cover, least, short, expected):
    common = {"dn_mm": size, "cover_m": cover, "role": "trunk"}
    assert verdict(PIPES=[pipe(**common), pipe("B", size / 1000 + least - short, **common)]) == expected


@pytest.mark.parametrize(("gap", "expected"), [(0.15, PASSES), (0.14, (0, {"CLEARANCE"}))])
def test_gap_under_a_crossing_storm_sewer(flat, gap, expected):
    assert verdict(PIPES=[laid(98.0)], SEWERS=[at_invert(98.055 + gap, kind="storm")], DEM=flat) == expected


def test_pipes_that_meet_do_not_clash_but_those_that_cross_at_one_depth_do():
    assert verdict(PIPES=[pipe(), pipe("T", wkt=line((50, 0), (70, 15)))]) == PASSES
    assert verdict(PIPES=[pipe(), pipe("X", wkt=line((50, -9), (50, 9)))]) == (0, {"CLEARANCE"})


@pytest.mark.parametrize(
    ("layer", "beside", "over"), [("GAS", 0.5, 0.3), ("POWER", 0.5, 0.3), ("TELECOM", 0.3, 0.2)]
)
@pytest.mark.parametrize(("short", "expected"), [(0, PASSES), (0.01, (0, {"CLEARANCE"}))])
def test_distance_from_cables(layer, beside, over, short, expected):
    y = beside + 0.055 - short
    assert verdict(PIPES=[pipe()], **{layer: [{"id": "C", "wkt": line((10, y), (90, y))}]}) == expected
    assert verdict(PIPES=[pipe()], **{layer: [across(dn_mm=100.0, depth=1.1 - over + short)]}) == expected


def test_a_crossing_cable_without_a_depth_is_unchecked():
    assert verdict(PIPES=[pipe()], GAS=[across()]) == UNCHECKED


def test_a_rule_file_overrides_a_clearance(tmp_path):
    (tmp_path / "r.json").write_text(json.dumps({"format_version": 1, "gas_clearance_m": 2}))
    gas = [{"id": "C", "wkt": line((10, 1.5), (90, 1.5))}]
    assert verdict(PIPES=[pipe()], GAS=gas, RULES_FILE=tmp_path / "r.json") == (0, {"CLEARANCE"})


@pytest.mark.parametrize(
    ("y", "expected"),
    [(4.4, PASSES), (-3.4, PASSES), (4.42, (0, {"OFF_SLOT"})), (3.38, (0, {"OFF_SLOT"})), (40, UNCHECKED)],
)
def test_slot(y, expected):
    assert verdict(PIPES=[pipe(y=y)], ROADS=[road()]) == expected


def test_a_pipe_that_cuts_a_bend_is_off_its_slot_between_its_vertices():
    result = run("checkcorridor", PIPES=[pipe(y=3.9)], ROADS=[road(wkt=line((0, 0), (50, 2), (100, 0)))])
    assert [item["value"] for item in result.findings("OFF_SLOT")] == [pytest.approx(2, abs=0.05)]


def test_the_users_sections_and_sides(tmp_path):
    (tmp_path / "s.csv").write_text(SECTIONS, encoding="cp1254")
    own = {"ROADS": [road()], "TEMPLATES": tmp_path / "s.csv", "KEEP_SIDES": True}
    assert [verdict(PIPES=[pipe(y=y)], **own)[0] for y in (2.7, 2.72, -2.5, 3.9)] == [1, 0, 0, 0]
    assert "defaults" not in run("checkcorridor", PIPES=[pipe()], **own).log
    assert "Şebeke's defaults" in run("checkcorridor", PIPES=[pipe()], ROADS=[road()]).log


def test_a_named_section_wins_over_the_width():
    assert verdict(PIPES=[pipe(y=4.6)], ROADS=[road(15.0, section="12-2")]) == PASSES
    message = refusal("checkcorridor", PIPES=[pipe()], ROADS=[road(section="99")])
    assert "feature R, field section" in message
    assert "25-3" in message


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("2,5", "7", "outside the road"),
        ("DB", "YS", "distribution pipe"),
        (";sol", ";", "field side"),
        ("10 A", "A", "width"),
    ],
)
def test_a_bad_section_is_refused(tmp_path, old, new, said):
    (tmp_path / "s.csv").write_text(SECTIONS.replace(old, new), encoding="utf-8")
    assert said in refusal("checkcorridor", PIPES=[pipe()], ROADS=[road()], TEMPLATES=tmp_path / "s.csv")


def test_a_road_of_twenty_metres_needs_both_sides():
    assert verdict(PIPES=[pipe(y=5.7)], ROADS=[road(19.99)]) == PASSES
    assert verdict(PIPES=[pipe(y=7.6)], ROADS=[road(20.0)]) == (0, {"ONE_SIDE"})
    assert verdict(PIPES=[pipe(y=7.6), pipe("B", -7.6)], ROADS=[road(20.0)]) == PASSES
    assert verdict(PIPES=[pipe(y=7.6), pipe("B", -7.6, role="trunk")], ROADS=[road(20.0)])[0] == 0


@pytest.mark.parametrize(
    ("material", "size", "ok"),
    [("Ductile", 300.0, 1), ("Ductile", 301.0, 0), ("HDPE", 400.0, 1), ("HDPE", 401.0, 0)],
)
def test_connections_on_a_large_main(material, size, ok):
    assert verdict(PIPES=[pipe(material=material, dn_mm=size)]) == (ok, set() if ok else {"BIG_TAP"})


def test_a_large_main_is_tapped_only_if_something_is_connected_to_it():
    main, house = pipe(dn_mm=500.0), [{"id": "H", "wkt": point(50, 6)}]
    assert verdict(PIPES=[main, pipe("B", 1.5)]) == PASSES
    assert verdict(PIPES=[main, pipe("B", 1.5)], CONNECTIONS=house) == PASSES
    assert verdict(PIPES=[main, pipe("B", -1.5)], CONNECTIONS=house) == (0, {"BIG_TAP"})
    service = pipe("S", dn_mm=32.0, role="service", wkt=line((50, 0), (50, 6)))
    assert verdict(PIPES=[main | {"role": "trunk"}, service]) == (0, {"BIG_TAP"})


def test_abandoned_and_empty_features_are_kept_and_not_passed():
    pipes = [pipe(), pipe("old", 0.1, state="abandoned"), pipe("none", wkt=None)]
    assert {k: v["ok"] for k, v in run("checkcorridor", PIPES=pipes).pipes.items()} == {
        "W": 1,
        "old": None,
        "none": None,
    }
