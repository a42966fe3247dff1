"""Two districts in a row behind a trunk main, with every figure worked by hand."""

import datetime as dt

import pytest
from geopandas import GeoDataFrame, GeoSeries
from osgeo import ogr

from sebeke.api import water_balance
from support.layers import CRS, line, point, refusal, rows, run

PLACES = {"R": (0, 0), "M1": (500, 0), "A": (1500, 0), "M2": (2000, 0), "B": (3000, 0), "V": (2200, 600)}
DAY = [0.5] * 6 + [1.25] * 12 + [1.0] * 6
BILLED = [
    {"id": "A", "billed_m3": 15_000.0, "free_m3": 500.0, "conns": 900},
    {"id": "M2", "billed_m3": 6_000.0, "conns": 300},
]


def network(valve="closed", **changes):
    kinds = {"R": {"kind": "reservoir", "level_m": 150.0}, "M1": {"kind": "meter"}, "M2": {"kind": "meter"}}
    kinds |= {"V": {"kind": "valve", "status": valve}, "A": {"demand_ls": 5.0}, "B": {"demand_ls": 2.0}}
    nodes = [
        {"id": name, "wkt": point(*xy), "elev_m": 100.0} | (kinds | changes)[name]
        for name, xy in PLACES.items()
    ]
    pipes = [
        {
            "id": f"{a}-{b}",
            "wkt": line(PLACES[a], PLACES[b]),
            "dn_mm": 315.0,
            "length_m": 1000.0,
            "role": "trunk" if a == "R" else "main",
        }
        for a, b in (("R", "M1"), ("M1", "A"), ("A", "M2"), ("M2", "B"), ("A", "V"), ("V", "B"))
    ]
    return {"PIPES": pipes, "NODES": nodes}


def flows(days=2, **means):
    means = means or {"M1": 12.0, "M2": 4.0}
    return [
        {"id": name, "hour": hour, "flow_ls": mean * DAY[hour % 24]}
        for name, mean in means.items()
        for hour in range(24 * days + 1)
    ]


def districts(done):
    return {row["inlets"]: row for row in rows(done["OUTPUT_DISTRICTS"])}


def test_the_balance_matches_hand_calculation_and_closes(tmp_path):
    done = run(
        "waterbalance",
        **network(),
        MEASUREMENTS=flows(),
        CONSUMPTION=BILLED,
        DAYS=30,
        MEAN_PRESSURE=50,
        OUTPUT_REPORT=tmp_path / "b.html",
    )
    first = districts(done)["M1"]
    by_hand = {
        "input_m3": 20_736,  # (12 − 4) L/s × 86.4 × 30
        "nrw_m3": 5_736,
        "appar_m3": 310 + 37.5,
        "real_m3": 4_888.5,
        "uarl_m3": 1_161,  # (18 × 3 km + 0.8 × 900) × 50 m × 30 days
        "ili": 4_888.5 / 1_161,
        "mnf_ls": 4,
        "leak_ls": 4 - 900 * 1.7 / 3600,
        "ok": 1,
    }
    assert {name: first[name] for name in by_hand} == pytest.approx(by_hand)
    for row in (first, districts(done)["M2"]):
        parts = ("billed_m3", "flat_m3", "free_m3", "works_m3", "theft_m3", "meter_m3", "real_m3")
        assert sum(row[name] for name in parts) == pytest.approx(row["inflow_m3"] - row["export_m3"])
        assert row["geometry"].area() > 0
    assert done["INPUT_M3"] == pytest.approx(12 * 86.4 * 30)
    assert done["NRW_M3"] == pytest.approx(12 * 86.4 * 30 - 21_000)
    assert "20736" in (tmp_path / "b.html").read_text()


def billed_as(consumption):
    return run("waterbalance", **network(), MEASUREMENTS=flows(), CONSUMPTION=consumption, DAYS=30)


def test_monthly_rows_add_their_volumes_but_not_their_connections():
    months = [{"id": "a", "dönem": month, "billed_m3": 5000.0, "conns": 900} for month in ("I", "II", "III")]
    found = districts(billed_as(months))["M1"]
    assert (found["billed_m3"], found["conns"]) == (15_000, 900)
    customers = [{"id": name, "wkt": point(1400, 10), "billed_m3": 10.0} for name in "xxxy"]
    found = districts(billed_as(customers))["M1"]
    assert (found["billed_m3"], found["conns"]) == (40, 2)


def test_no_consumption_vanishes_unsaid():
    done = billed_as([BILLED[0] | {"billed_m3": None}, BILLED[1], {"id": "B"}])
    assert (districts(done)["M1"]["nrw_m3"], districts(done)["M1"]["ok"]) == (None, None)
    assert "feature B: there is no volume" in done.log
    at_a_source = [*BILLED, {"id": "R", "billed_m3": 100.0}]
    assert "feature R: the district is unknown" in refusal(
        "waterbalance", **network(), CONSUMPTION=at_a_source
    )


def test_an_unmetered_feed_has_no_balance():
    trunk = districts(run("waterbalance", **network(), MEASUREMENTS=flows()))["R"]
    assert (trunk["input_m3"], trunk["nrw_pct"], trunk["ok"], trunk["flags"]) == (
        None,
        None,
        None,
        "UNMETERED",
    )


def test_without_readings_the_districts_are_still_found():
    done = run("waterbalance", **network())
    assert [pipe["district"] for pipe in done.pipes.values()] == [1, 2, 2, 3, 2, 3]
    assert done["NRW_M3"] is None


def test_an_open_boundary_valve_joins_two_districts():
    done = run("waterbalance", **network("open"), MEASUREMENTS=flows())
    assert done["DISTRICT_COUNT"] == 2
    assert [row["feature_id"] for row in done.findings("METER_BYPASSED")] == ["M2"]
    assert districts(done)["M1"]["real_m3"] == pytest.approx((12 - 7) * 86.4 * 2)


def test_pipes_and_sources_may_be_the_meters_whichever_way_they_are_drawn():
    given = network(M1={}, M2={})
    given["PIPES"][3]["wkt"] = line(PLACES["B"], PLACES["M2"])
    for sign in (1, -1):
        found = districts(
            run(
                "waterbalance",
                **given,
                MEASUREMENTS=[{"id": "R", "flow_ls": 12.0}, {"id": "M2-B", "flow_ls": 4.0 * sign}],
            )
        )
        assert [found[name]["input_m3"] / 86.4 for name in ("R", "M2-B")] == pytest.approx([8, 4])
        assert found["R"]["pressure_m"] == pytest.approx(50, abs=0.5)


def test_a_night_without_readings_takes_the_other_nights_flow():
    gappy = [row for row in flows() if not (row["id"] == "M2" and 24 <= row["hour"] < 30)]
    second = districts(run("waterbalance", **network(), MEASUREMENTS=gappy))["M2"]
    assert (second["input_m3"], second["cover_pct"]) == pytest.approx((4 * 86.4 * 2, 87.5))


def test_what_a_tank_gains_is_no_loss():
    tank = {"kind": "tank", "level_m": 140.0, "area_m2": 50.0, "min_lvl_m": 138.0, "max_lvl_m": 145.0}
    levels = [{"id": "B", "hour": hour, "level_m": 140 + hour / 24} for hour in range(49)]
    second = districts(run("waterbalance", **network(B=tank), MEASUREMENTS=flows() + levels))["M2"]
    assert (second["stored_m3"], second["input_m3"]) == pytest.approx((100, 4 * 86.4 * 2 - 100))


def test_customers_on_the_map_are_counted_and_too_much_billing_is_flagged():
    customers = [
        {"id": "A", "wkt": point(2800, -20), "billed_m3": 400.0},
        {"id": "x", "wkt": point(2500, 10), "billed_m3": 400.0},
    ]
    found = districts(run("waterbalance", **network(), MEASUREMENTS=flows(), CONSUMPTION=customers))
    assert (found["M2"]["conns"], found["M2"]["ok"], found["M2"]["flags"], found["M2"]["ili"]) == (
        2,
        0,
        "NEGATIVE_LOSS",
        None,
    )
    assert (found["M1"]["nrw_m3"], found["M1"]["flags"]) == (None, "NO_CONSUMPTION")


def test_a_spreadsheet_with_real_dates_is_read(tmp_path):
    book = ogr.GetDriverByName("XLSX").CreateDataSource(str(tmp_path / "debi ölçümü.xlsx"))
    sheet = book.CreateLayer("Sayfa1", geom_type=ogr.wkbNone)
    for name, kind in (("Zaman", ogr.OFTDateTime), ("M1 (m3/h)", ogr.OFTReal), ("M2 (m3/h)", ogr.OFTReal)):
        sheet.CreateField(ogr.FieldDefn(name, kind))
    for hour in range(24):
        feature = ogr.Feature(sheet.GetLayerDefn())
        for field, value in enumerate((str(dt.datetime(2025, 3, 1, hour)), 36 * DAY[hour], 18 * DAY[hour])):
            feature.SetField(field, value)
        sheet.CreateFeature(feature)
    del feature, sheet, book
    first = districts(run("waterbalance", **network(), MEASUREMENTS=tmp_path / "debi ölçümü.xlsx"))["M1"]
    assert (first["input_m3"], first["mnf_ls"]) == pytest.approx((18 * 24, 2.5))
    pipes, nodes = (
        GeoDataFrame(
            [{k: v for k, v in row.items() if k != "wkt"} for row in part],
            geometry=GeoSeries.from_wkt([row["wkt"] for row in part]),
            crs=CRS,
        )
        for part in network().values()
    )
    assert water_balance(pipes, nodes, tmp_path / "debi ölçümü.xlsx").input_m3 == pytest.approx(36 * 24)


def test_bad_input_is_refused():
    steady = [{"id": "M1", "flow_ls": 12.0}]
    assert "number of days" in refusal("waterbalance", **network(), MEASUREMENTS=steady, CONSUMPTION=BILLED)
    assert "M9" in refusal("waterbalance", **network(), MEASUREMENTS=flows(M9=1.0))
    assert "Z" in refusal(
        "waterbalance", **network(), MEASUREMENTS=flows(), CONSUMPTION=[{"id": "Z", "billed_m3": 1.0}]
    )
