import math

import pytest

from sebeke.core.standards.materials import materials
from support.layers import line, point, refusal, rows, run, write_dem
from support.roads import pipe

PRICES = (
    "Birim fiyatlar\nkalem;malzeme;çap;birim fiyat;poz\n"
    "boru;;;100;\nboru;HDPE;110;250,5;36.1\nkazı;;;10;15.1\n"
)


def bill(**parameters):
    return {
        row["descr"]: row["quantity"] for row in rows(run("quantities", **parameters)["OUTPUT_QUANTITIES"])
    }


def test_a_ductile_main_worked_out_longhand():
    found = bill(PIPES=[pipe(material="düktil", dn_mm=200.0, pn_bar=40.0, cover_m=1.3)])
    depth, width = 1.3 + 0.222 + 0.15, 0.222 + 0.5
    assert found == pytest.approx(
        {
            "Pipe: düktil Ø200 PN40": 100,
            "End cap: düktil Ø200 PN40": 2,
            "Trench excavation": 100 * depth * width,
            "Shoring, both walls": 200 * depth,
            "Bedding and surround": 100 * (width * 0.672 - math.pi * 0.111**2),
            "Imported backfill": 100 * width * (1.3 - 0.3 - 0.2 - 0.22),
            "Spoil removal, bank volume": 100 * depth * width,
            "Warning tape": 100,
            "C20 concrete under asphalt": 100 * width * 0.2,
            "Pavement removal and reinstatement: Asphalt on gravel": 100 * (width + 0.3),
        },
        abs=0.006,
    )


def test_only_the_deep_part_of_a_trench_is_shored(tmp_path):
    dem = write_dem(tmp_path / "dem.tif", lambda x, y: 100 + x / 100, (-20, -20, 120, 20))
    found = bill(PIPES=[pipe(cover_m=None, wkt=line((0, 0, 99.205), (100, 0, 99.205)))], DEM=dem)
    assert found["Shoring, both walls"] == pytest.approx(2 * 50 * 1.75, abs=0.1)


def test_specials_from_the_geometry():
    pipes = [
        pipe("A", dn_mm=160.0),
        pipe("B", wkt=line((100, 0), (200, 0), (300, 9), (300, 100), (350, 150))),
        pipe("C", dn_mm=90.0, wkt=line((50, 0), (50, 60))),
        pipe("old", fixed=1, state="functional", wkt=line((0, 0), (-70, 0))),
    ]
    found = bill(PIPES=pipes, NODES=[{"id": "V", "kind": "vana", "wkt": point(20, 0)}])
    assert {name: count for name, count in found.items() if "Ø" in name and not name.startswith("Pipe")} == {
        "Tee: PE100 Ø160 PN10 × 90": 1,
        "Bend: PE100 Ø110 PN10 45°": 1,
        "Bend: PE100 Ø110 PN10 90°": 1,
        "Reducer: PE100 Ø160 PN10 × 110": 2,
        "End cap: PE100 Ø90 PN10": 1,
        "End cap: PE100 Ø110 PN10": 1,
        "Isolation valve: Ø160 PN10": 1,
    }
    assert found["Pipe: PE100 Ø110 PN10"] == pytest.approx(362.11, abs=0.01)


def test_prices_come_from_the_most_specific_row_and_gaps_are_told(tmp_path):
    (tmp_path / "p.csv").write_text(PRICES, encoding="cp1254")
    pipes = [pipe(cover_m=1.0), pipe("B", 9, dn_mm=90.0, cover_m=1.0)]
    result = run("quantities", PIPES=pipes, PRICES=tmp_path / "p.csv", OUTPUT_REPORT=tmp_path / "r.html")
    assert result["COST"] == pytest.approx(25_050 + 10_000 + 10 * 60 * (1.26 + 1.24))
    assert "missing from the total: End cap; Bedding and surround;" in result.log
    assert "36.1" in (tmp_path / "r.html").read_text(encoding="utf-8")
    assert run("quantities", PIPES=pipes, PRICES=result["OUTPUT_QUANTITIES"])["COST"] == result["COST"]


def test_without_a_list_every_item_has_an_indicative_price_and_the_trench_counts_once():
    result = run("quantities", PIPES=[pipe(cover_m=1.0)], PAVING=5)
    assert result["UNPRICED"] == 0 and "indicative" in result.log
    # Sizing prices this 100 m at a metre laid in unpaved ground.
    assert result["COST"] == pytest.approx(100 * materials()["PE100"].price(110, 10), rel=0.1)
    catalogue = [{"material": "PE100", "dn_mm": 110.0, "inner_mm": 96.8, "cost_per_m": 1000.0}]
    own = run("quantities", PIPES=[pipe(cover_m=1.0)], CATALOGUE=catalogue, PAVING=5)
    assert 100_000 < own["COST"] < 102_000  # With the two end caps.


@pytest.mark.parametrize(
    ("row", "said"), [("kazı;;;11;", "another price"), (";;;5;", "field item"), ("kazı;;;on;", "birim fiyat")]
)
def test_bad_prices_are_refused(tmp_path, row, said):
    (tmp_path / "p.csv").write_text(PRICES + row, encoding="utf-8")
    assert said in refusal("quantities", PIPES=[pipe()], PRICES=tmp_path / "p.csv")


def test_what_is_assumed_or_left_out_is_said():
    log = run("quantities", PIPES=[pipe(cover_m=None), pipe("B", 9, dn_mm=None)]).log
    assert "depth of 100.0 m of pipe is unknown" in log
    assert "100.0 m of pipe has no diameter" in log
    assert "Choose a layer" in refusal("quantities")


def test_sewers(tmp_path):
    dem = write_dem(tmp_path / "dem.tif", lambda x, y: 100, (-20, -20, 120, 20))
    sewer = {
        "id": "S",
        "dn_mm": 300.0,
        "material": "beton",
        "elev1": 97.2,
        "elev2": 96.8,
        "wkt": line((0, 0), (50, 0)),
    }
    found = bill(SEWERS=[sewer], DEM=dem)
    assert found["Sewer pipe: beton Ø300"] == 50
    assert found["Shoring, both walls"] == pytest.approx(2 * 50 * 3.15, abs=6)
