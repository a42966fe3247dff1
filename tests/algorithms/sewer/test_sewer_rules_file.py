"""A sewer job takes from the rules file more than its own section."""

import json

import pytest

from support.layers import line, point, run
from support.sewers import chain, sewers_of


def design(tmp_path, sections, **more):
    path = tmp_path / "rules.json"
    path.write_text(json.dumps({"format_version": 2} | sections))
    return run("designsewer", **chain([100, 100], inflow_ls=2.0), RULES_FILE=path, **more)


def test_the_trench_follows_the_construction_section(tmp_path):
    dug = [design(tmp_path, {"construction": {"bedding_m": m}})["EXCAVATION"] for m in (0.15, 0.35, 0.55)]
    assert dug[1] > dug[0] + 5
    assert dug[2] - dug[1] == pytest.approx(dug[1] - dug[0], abs=0.05)


def test_the_water_section_sets_the_cover_of_crossing_water_pipes_only(tmp_path):
    def invert(cover, **water):
        [sewer] = sewers_of(design(tmp_path, {"water": {"cover_m": cover}}, **water)).values()
        return sewer["inv_from_m"] - 22 * sewer["slope"]

    crossing = {
        "PIPES": [{"dn_mm": 200, "wkt": line((25, -20), (25, 20))}],
        "NODES": [{"ground_m": 100.0, "wkt": point(25, y)} for y in (-20, 20)],
    }
    assert invert(2.6) == invert(3.0)
    assert invert(2.6, **crossing) - invert(3.0, **crossing) == pytest.approx(0.4, abs=0.02)
