"""Real and published sewer networks."""

import math

import geopandas as gpd
import numpy as np
import pytest

from sebeke import api
from sebeke.benchmarks._sewer_cases import depth_errors, li_matthew, oman, swmm_links
from support.layers import run
from support.sewer_designs import assert_sound
from support.sewers import sewers_of


def test_the_sewers_of_sant_boi(data, tmp_path):
    path = data / "gis" / "sant_boi" / "sant_boi.gpkg"
    as_they_are = run(
        "checksewer", SEWERS=f"{path}|layername=sewer_pipes", MANHOLES=f"{path}|layername=sewer_nodes"
    )
    assert not [row for row in sewers_of(as_they_are).values() if row["ok"] == 1]

    sewers, manholes = (gpd.read_file(path, layer=name) for name in ("sewer_pipes", "sewer_nodes"))
    # CC040 is a circle of 40 cm, but CC315 one of 315 mm. Other shapes stay unknown.
    code = sewers.arccat_id.str.extract(r"^CC(\d+)$")[0].astype(float)
    sewers["dn_mm"] = code.where(code > 300, code * 10)
    result = api.check_sewer(sewers, manholes.assign(inflow_ls=0.5), min_cover=1.0)
    conduits = sewers[~sewers.arc_type.isin(["VARC", "PUMP_PIPE", "SIPHON"])]

    def flagged(code, words=""):
        found = result.findings
        return set(found.feature_id[(found.code == code) & found.message.str.contains(words)].astype(int))

    assert flagged("SLOPE", "Adverse") == set(conduits.arc_id[conduits.elev1 < conduits.elev2]) != set()
    too_long = conduits.length > conduits.dn_mm.map(lambda dn: 50.01 if dn <= 500 else 70.01).where(
        conduits.dn_mm.notna()
    )
    assert flagged("SPACING") == set(conduits.arc_id[too_long]) != set()
    assert flagged("LOOP")
    assert len(result.sewers) == len(sewers)
    assert set(result.sewers.ok.dropna()) == {0, 1}

    api.export_swmm(
        sewers.fillna({"dn_mm": 1000}).assign(manning_n=0.014),
        manholes.assign(inflow_ls=0.5),
        tmp_path / "s.inp",
    )
    assert len(swmm_links(tmp_path / "s.inp")) == len(sewers)


def test_li_and_matthew_costs_less_than_published(data, tmp_path):
    """The limits and the cost are worked out again here, from the levels and the published formulas."""
    result = li_matthew(data / "sewer", tmp_path)
    assert_sound(result, cover=1)
    assert (len(result.sewers), result.pump_stations) == (79, 0)
    ground = result.manholes.set_index("id").ground_m

    def pipe(d, h):
        if h <= 3:
            return 4.27 + 93.59 * d**2 + 2.86 * d * h + 2.39 * h**2
        return 36.47 + 88.96 * d**2 + 8.70 * d * h + 1.78 * h**2

    def manhole(d, h):
        if h <= 3:
            return 136.67 + 166.19 * d**2 + 3.50 * d * h + 16.22 * h**2
        return 132.67 + 790.94 * d**2 - 280.23 * d * h + 34.97 * h**2

    cost = 0
    for row in result.sewers.itertuples():
        d, slope = row.dn_mm / 1000, (row.inv_from_m - row.inv_to_m) / row.length_m
        angle = np.linspace(0.01, 5, 50_000)
        area = d**2 / 8 * (angle - np.sin(angle))
        velocity = (area / (d * angle / 2)) ** (2 / 3) * math.sqrt(slope) / 0.014
        at = np.searchsorted(area * velocity, row.given_ls / 1000)
        assert (1 - math.cos(angle[at] / 2)) / 2 <= (0.6 if d <= 0.3 else 0.7 if d <= 0.45 else 0.75) + 1e-4
        assert (
            slope >= 0.003 - 1e-9 if row.given_ls <= 15 else (0.7 if d <= 0.5 else 0.8) <= velocity[at] <= 5
        )
        up, down = (
            round(value, 6)
            for value in (ground[row.from_node] - row.inv_from_m, ground[row.to_node] - row.inv_to_m)
        )
        cost += (
            row.length_m * pipe(d, (up + down) / 2)
            + manhole(d, up)
            + manhole(d, down) * (row.to_node == "OUT")
        )
    assert result.cost == pytest.approx(cost, abs=1)
    assert cost <= 1.84e6
    assert depth_errors(result, tmp_path / "li.inp").abs().max() < 0.02


def test_oman_is_designed_from_its_roads(data):
    result = oman(data / "gis" / "oman")
    assert_sound(result)
    assert result.sewers.length_m.sum() == pytest.approx(24_300, rel=0.01)
    assert (result.sewers.ok == 1).all()
    assert set(result.findings.code[result.findings.severity == "violation"]) == {"HOLLOW"}
