"""Sanitary and storm sewers along one street, by hand."""

import itertools
import math

import numpy as np
import pytest

from sebeke.core.sewer.report import Deliverables
from sebeke.core.sewer.sanitary import People, check_sewer, design_sewer
from sebeke.core.sewer.sizing import DesignOptions
from sebeke.core.sewer.storm import Storm, design_storm
from support.places import line, point
from support.tables import SEWER_CRITERIA, do, pick, sewers, table


def street(grounds, sewer=None, **first):
    """Manholes 45 m apart, with the outfall last. `first` goes to the first manhole."""
    manholes = [{"id": f"M{i}", "ground_m": float(z), "wkt": point(45 * i, 0)} for i, z in enumerate(grounds)]
    manholes[0] |= first
    manholes[-1]["kind"] = "outfall"
    lines = [
        {"id": f"S{i}", "wkt": line((45 * i, 0), (45 * i + 45, 0))} | (sewer or {})
        for i in range(len(grounds) - 1)
    ]
    return {"SEWERS": lines, "MANHOLES": manholes}


def designed(layers):
    return do(design_sewer, sewers(layers), SEWER_CRITERIA, ..., People(), DesignOptions(), Deliverables())


def checked(layers):
    return do(check_sewer, sewers(layers), SEWER_CRITERIA, ..., People(), "auto", None, Deliverables())


def kutter_full_ls(bore_m, slope):
    radius = bore_m / 4
    return 100 * radius * math.sqrt(slope) / (0.35 + math.sqrt(radius)) * math.pi / 4 * bore_m**2 * 1000


@pytest.mark.parametrize(("fall", "drop"), [(0, 45 / 300), (0.9, 0.9)])
def test_a_sewer_follows_the_ground_but_never_lies_flatter_than_1_in_300(fall, drop):
    (sewer,) = designed(street([100, 100 - fall], inflow_ls=2.0)).rows("sewers")
    assert pick(sewer, "dn_mm", "inv_from_m", "inv_to_m") == pytest.approx([300, 97, 97 - drop])


@pytest.mark.parametrize("seed", range(4))
def test_a_design_on_uneven_ground_keeps_the_criteria_and_passes_the_check(seed):
    rng = np.random.default_rng(seed)
    grounds = 100 - rng.uniform(-0.3, 1.5, 7).cumsum()
    done = designed(street(grounds, inflow_ls=rng.uniform(20, 200)))
    lines = done.rows("sewers")
    for sewer, ground in zip(lines, itertools.pairwise(grounds), strict=True):
        inverts, bore = np.array(pick(sewer, "inv_from_m", "inv_to_m")), sewer["dn_mm"] / 1000
        assert (ground - inverts - bore >= 2.7 - 1e-3).all()
        # At 60% of its depth a round pipe carries under 68% of its full flow.
        assert sewer["design_ls"] <= 0.68 * kutter_full_ls(bore, (inverts[0] - inverts[1]) / 45)
    for upper, lower in itertools.pairwise(lines):
        assert lower["dn_mm"] >= upper["dn_mm"] and lower["inv_from_m"] <= upper["inv_to_m"]
    assert done["feasible"] and checked(done.layers).codes() == set()


@pytest.mark.parametrize(("share", "ok"), [(0.5, 1), (0.7, 0)])
def test_an_existing_sewer_may_run_60_per_cent_deep(share, ok):
    laid = {"dn_mm": 300, "inv_from_m": 96.45, "inv_to_m": 96.0}
    (sewer,) = checked(street([100, 100], laid, inflow_ls=share * kutter_full_ls(0.3, 0.01))).rows("sewers")
    assert sewer["ok"] == ok
    assert (sewer["fill"] == pytest.approx(0.5, abs=1e-3)) == (share == 0.5)


@pytest.mark.parametrize(("fall", "intensity"), [(2.5, 300), (1.0, 200), (0.5, 150)])
def test_the_rational_method_at_the_inlet_time_of_the_ground(fall, intensity):
    rain = table([{"time_min": t, "rain_lsha": i} for t, i in ((5, 300), (10, 200), (15, 150), (60, 50))])
    inputs = sewers(street([100 + fall, 100], area_ha=0.4, runoff_c=0.5))
    done = do(
        design_storm, inputs, SEWER_CRITERIA, ..., Storm(rain), People(), DesignOptions(), Deliverables()
    )
    assert done.rows("sewers")[0]["design_ls"] == pytest.approx(0.5 * intensity * 0.4)
