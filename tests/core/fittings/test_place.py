"""Fittings at the regulation's spacings, and thrust by its closed forms."""

import math

import numpy as np
import pytest

from sebeke.core.fittings.place import FittingOptions, place_fittings
from support.places import line, point
from support.tables import do, national, offsets, water


def fittings(kind, *points, role="main", **options):
    layers = {
        "PIPES": [{"id": "P", "dn_mm": 250.0, "material": "PVC", "role": role, "wkt": line(*points)}],
        "NODES": [{"id": "T", "kind": "tank", "level_m": 180.0, "wkt": point(0, 0)}],
    }
    done = do(place_fittings, water(layers), national(), ..., FittingOptions(**options))
    return [row for row in done.rows("fittings") if row["kind"] == kind]


def along(rows):
    return sorted(offsets(row)[0, 0] for row in rows)


@pytest.mark.parametrize(
    ("risk", "spacing"), [("very_high", 50), ("high", 100), ("medium", 125), ("low", 150)]
)
def test_hydrants_are_no_farther_apart_than_the_risk_allows(risk, spacing):
    places = along(fittings("hydrant", (0, 0), (1500, 0), risk=risk))
    assert len(places) <= 1500 / spacing + 1
    assert max(places[0], 1500 - places[-1]) <= spacing / 2 + 0.01
    assert np.diff(places).max() <= spacing + 0.01


def test_air_valves_are_at_high_points_and_washouts_at_low_points():
    profile = [(0, 0, 150), (300, 0, 120), (500, 0, 135), (900, 0, 100)]
    assert along(fittings("air_valve", *profile, role="transmission")) == pytest.approx([500])
    assert along(fittings("washout", *profile, role="transmission")) == pytest.approx([300, 900])


@pytest.mark.parametrize("degrees", [22.5, 45, 90])
def test_the_thrust_at_a_bend_and_at_an_end_cap(degrees):
    turn = math.radians(degrees)
    end = (100 + 80 * math.cos(turn), 80 * math.sin(turn))
    blocks = fittings("thrust_block", (0, 0), (100, 0), end, test_bar=12, soil_kpa=200)
    bend, cap = sorted(blocks, key=lambda row: offsets(row)[0, 1])
    force = 1200 * math.pi * 0.125**2
    assert [bend["force_kn"], cap["force_kn"], cap["bear_m2"]] == pytest.approx(
        [2 * force * math.sin(turn / 2), force, force / 200], abs=0.006
    )
