"""The level of a pipe between its nodes."""

import numpy as np
import pytest
from hypothesis import given
from scipy.interpolate import RegularGridInterpolator

from sebeke.core.network.assemble import assemble
from sebeke.core.network.pipe_profile import pipe_profile, places_along, with_ends
from sebeke.core.tables.outcome import Log
from support.networks import SEEDS
from support.places import X, Y, line, point
from support.tables import national, terrain, water


def laid(points, ground=None, start=None, end=None, pipe=None, backwards=False):
    nodes = [
        {"id": name, "wkt": point(*at[:2])} | (fields or {})
        for name, at, fields in (("A", points[0], start), ("B", points[-1], end))
    ]
    shape = line(*(points[::-1] if backwards else points))
    pipes = [{"from_node": "A", "to_node": "B", "dn_mm": 110.0, "wkt": shape} | (pipe or {})]
    network = assemble(water({"PIPES": pipes, "NODES": nodes}, terrain=ground), national(), Log())
    return network, pipe_profile(network, national())


@pytest.mark.parametrize("backwards", [False, True])
def test_z_values_are_placed_from_the_start_node(backwards):
    network, profile = laid([(0, 0, 100), (100, 0, 80), (100, 100, 95), (300, 100, 110)], backwards=backwards)
    assert (profile.share.tolist(), profile.axis.tolist()) == ([0.25, 0.5], [80, 95])
    assert places_along(network, profile.line, profile.share).tolist() == [[X + 100, Y], [X + 100, Y + 100]]
    whole = with_ends(network, profile)
    assert (whole.share.tolist(), whole.axis.tolist()) == ([0, 0.25, 0.5, 1], [100, 80, 95, 110])
    assert whole.pressures(np.array([150.0]), np.array([130.0])).tolist() == [50, 65, 45, 20]


def test_z_comes_before_the_terrain_and_a_z_of_zero_is_none():
    ground = terrain(lambda x, y: 200.0)
    assert laid([(0, 0, 100), (100, 0, 80), (200, 0, 100)], ground)[1].axis.tolist() == [80]
    assert laid([(0, 0, 0), (100, 0, 0), (200, 0, 0)], ground)[1].axis == pytest.approx(199)
    assert laid([(0, 0), (200, 0)], ground, pipe={"cover_m": 2.5})[1].axis == pytest.approx(197.5)


def test_without_z_or_terrain_only_a_short_pipe_is_known():
    levels = {"start": {"elev_m": 100.0}, "end": {"elev_m": 90.0}}
    long, short = (laid([(0, 0), (length, 0)], **levels)[1] for length in (200, 4))
    assert (len(long.line), long.is_known.tolist(), short.is_known.tolist()) == (0, [False], [True])


def test_a_hole_in_the_terrain_leaves_the_pipe_unknown_but_keeps_the_rest():
    ground = terrain(lambda x, y: np.where(abs(x - 300) < 30, np.nan, 120 - 20 * (abs(x - 100) < 20)))
    profile = laid([(0, 0), (500, 0)], ground)[1]
    assert not profile.is_known[0] and profile.axis.min() == pytest.approx(99)
    assert np.isfinite(profile.axis).all() and not (abs(500 * profile.share - 300) < 30).any()


@pytest.mark.parametrize("backwards", [False, True])
def test_the_profile_meets_a_node_that_has_a_level_of_its_own(backwards):
    profile = laid([(0, 0), (400, 0)], terrain(lambda x, y: 101.0), {"elev_m": 96.0}, backwards=backwards)[1]
    assert profile.axis == pytest.approx(96 + 4 * profile.share)


@given(SEEDS)
def test_no_high_or_low_point_of_rough_ground_is_missed(seed):
    rng = np.random.default_rng(seed)
    cell = int(rng.choice([5, 10, 30]))
    centres = np.arange(0, 600, cell) + cell / 2
    levels = 100 + rng.normal(0, cell / 10, (len(centres),) * 2)
    points = rng.uniform(40, 560, (rng.integers(2, 5), 2)).round(2)
    ground = terrain(lambda x, y: levels[::-1], (0, 0, 600, 600), cell)
    network, profile = laid(points.tolist(), ground, backwards=bool(rng.integers(2)))
    corners = np.append(0, np.cumsum(np.hypot(*np.diff(points, axis=0).T)))
    along = np.union1d(np.arange(0, corners[-1], 0.1), corners)
    y, x = (np.interp(along, corners, points[:, axis]) for axis in (1, 0))
    true = RegularGridInterpolator((centres, centres), levels)((y, x)) - 1
    whole = with_ends(network, profile)
    assert np.interp(along / corners[-1], whole.share, whole.axis) == pytest.approx(true, abs=0.3)
    assert (whole.axis.min(), whole.axis.max()) == pytest.approx((true.min(), true.max()), abs=0.1)
