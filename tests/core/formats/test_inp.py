"""EPANET finds the same state in a file that we read and wrote again."""

import pytest

from sebeke.core.formats.inp.read import parse_inp
from sebeke.core.formats.inp.write import export_inp
from support.networks import random_inp
from support.reference import epanet, epanet_text
from support.tables import custom, do, pick, water


@pytest.mark.parametrize("units", ["LPS", "CMH", "MLD", "GPM", "CFS"])
@pytest.mark.parametrize("formula", ["H-W", "D-W"])
def test_a_round_trip_in_other_units(tmp_path, formula, units):
    text = random_inp(5, ["tank", "pump3", "PRV", "FCV", "emitter"], formula)
    layers = do(parse_inp, "n.inp", text, ...).layers
    do(export_inp, water(layers), custom(), ..., tmp_path / "n.inp", units)
    before, after = epanet_text(text), epanet(tmp_path / "n.inp")
    assert after.head == pytest.approx(before.head, abs=0.01)
    assert after.flow == pytest.approx(before.flow, rel=1e-3, abs=0.01)


def test_feet_inches_and_gallons_become_metres_and_litres():
    text = "[JUNCTIONS]\nJ 100 100\n[RESERVOIRS]\nR 200\n[PIPES]\nP R J 1000 6 120\n[OPTIONS]\nUNITS GPM"
    done = do(parse_inp, "n.inp", text, ...)
    assert pick(done.pipes["P"], "length_m", "inner_mm", "hw_c") == pytest.approx([304.8, 152.4, 120])
    assert pick(done.nodes["J"], "elev_m", "demand_ls") == pytest.approx([30.48, 378.5412 / 60], rel=1e-4)
