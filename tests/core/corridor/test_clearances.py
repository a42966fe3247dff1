"""Cover and clearances from both sides of each limit, and pipes placed to keep them."""

import numpy as np
import pytest

from sebeke.core.corridor.check import check_corridor
from sebeke.core.corridor.placing import place_pipes
from sebeke.core.corridor.utilities import Surroundings
from support.places import line
from support.tables import do, national, offsets, table, terrain, water

FLAT = terrain(lambda x, y: 100)


def checked(axis, sewer=None):
    """100 m of PE 160 under ground at 100 m."""
    pipes = [{"id": "W", "dn_mm": 160.0, "wkt": line((0, 0, axis), (100, 0, axis))}]
    around = Surroundings(sewers=table(sewer and [{"id": "S", "dn_mm": 300.0} | sewer], "sewers"))
    return do(check_corridor, water({"PIPES": pipes}, terrain=FLAT), national(), ..., around)


@pytest.mark.parametrize(("cover", "codes"), [(1.01, set()), (0.99, {"COVER"})])
def test_cover_is_measured_to_the_crown(cover, codes):
    assert checked(100 - cover - 0.08).codes() == codes


@pytest.mark.parametrize(("apart", "codes"), [(3.35, set()), (3.2, {"SEWER_H"})])
def test_three_metres_from_a_sewer_wall_to_wall_is_advice(apart, codes):
    done = checked(98.5, {"wkt": line((0, apart), (100, apart)), "inv_from_m": 96.0, "inv_to_m": 96.0})
    assert (done.codes("advice"), done.codes()) == (codes, set())


@pytest.mark.parametrize(("invert", "ok"), [(97.7, 1), (97.85, 0), (None, None)])
def test_a_pipe_passes_30_cm_over_a_sewer_whose_level_is_known(invert, ok):
    done = checked(98.5, {"wkt": line((50, -20), (50, 20)), "inv_from_m": invert, "inv_to_m": invert})
    assert done.pipes["W"]["ok"] == ok


@pytest.mark.parametrize(("width", "sides"), [(7.0, 1), (15.0, 1), (19.9, 1), (20.0, 2), (25.0, 2)])
def test_placed_pipes_lie_in_the_road_and_pass(width, sides):
    roads = table([{"id": "R", "width_m": width, "wkt": line((0, 0), (200, 0))}], "roads")
    placed = do(place_pipes, water({"PIPES": roads}, terrain=FLAT), national(), ..., Surroundings())
    across = np.array([offsets(row)[0, 1] for row in placed.pipes.values() if row["slot"] != "link"])
    assert len(set(np.sign(across))) == sides and (np.abs(across) < width / 2).all()
    assert (
        do(check_corridor, water(placed.layers, terrain=FLAT), national(), ..., Surroundings(roads)).codes()
        == set()
    )
