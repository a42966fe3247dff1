"""Drawn lines become a graph with levels and sizes."""

import numpy as np
import pytest

from sebeke.core.network.build import build_network
from support.networks import grid, single_pipe
from support.places import X, Y, line, point
from support.tables import do, national, pick, refused, terrain, water

SOURCE = {"id": "R", "wkt": point(0, 0), "kind": "reservoir", "level_m": 150.0}


def built(*courses, size=None, **settings):
    pipes = [{"id": f"P{i}", "wkt": line(*course), "dn_mm": size} for i, course in enumerate(courses)]
    return do(build_network, water({"PIPES": pipes, "NODES": [SOURCE]}, **settings), national(), ...)


@pytest.mark.parametrize(("gap", "nodes"), [(0.49, 3), (0.51, 4)])
def test_ends_are_joined_within_the_tolerance(gap, nodes):
    assert len(built([(0, 0), (100, 0)], [(100 + gap, 0), (200, 0)], size=110.0).nodes) == nodes


def test_a_tee_splits_the_main():
    pipes = built([(0, 0), (100, 0)], [(30, 0), (30, 50)], size=110.0).pipes.values()
    assert sorted(row["length_m"] for row in pipes) == pytest.approx([30, 50, 70])


@pytest.mark.parametrize(("size", "pipes"), [(None, 4), (110.0, 2)])
def test_streets_that_cross_are_joined_and_pipes_are_not(size, pipes):
    assert len(built([(0, 0), (100, 0)], [(50, -50), (50, 50)], size=size).pipes) == pipes


@pytest.mark.parametrize(("ground", "cover"), [(100, 1.0), (2100, 1.25)])
def test_the_axis_lies_under_the_terrain_by_the_cover(ground, cover):
    done = built([(0, 0), (100, 0)], terrain=terrain(lambda x, y: ground + x / 50))
    end = done.nodes[done.pipes["P0"]["to_node"]]
    assert pick(end, "ground_m", "elev_m") == pytest.approx([ground + 2, ground + 2 - cover])


def test_the_terrain_is_bilinear_and_unknown_outside():
    xy = np.random.default_rng(0).uniform(0, 1000, (50, 2))
    land = terrain(lambda x, y: 100 + x / 20 - y / 50 + x * y / 1e4)
    x, y = xy.T
    assert land.levels(xy + np.array([X, Y])) == pytest.approx(100 + x / 20 - y / 50 + x * y / 1e4)
    assert np.isnan(land.levels(np.array([[X + 1201.0, Y]]))).all()


@pytest.mark.parametrize(
    ("material", "size", "pn", "bore"),
    [("PE100", 110, 10, 110 - 2 * 6.6), ("PE100", 315, 16, 315 - 2 * 28.6), ("düktil", 200, None, 200)],
)
def test_the_bore_follows_from_the_size(material, size, pn, bore):
    layers = single_pipe({"material": material, "dn_mm": size, "pn_bar": pn})
    assert do(build_network, water(layers), national(), ...).pipes["P"]["inner_mm"] == pytest.approx(bore)


def test_only_the_way_from_the_source_is_a_trunk_and_building_again_changes_nothing():
    first = do(build_network, water(grid()), national(), ...)
    assert [name for name, row in first.pipes.items() if row["role"] == "trunk"] == ["T"]
    again = do(build_network, water(first.layers), national(), ...)
    assert (again.pipes, again.nodes) == (first.pipes, first.nodes)


def test_bad_values_are_refused_together():
    layers = single_pipe({"dn_mm": "wide", "hw_c": -5})
    assert len(refused(build_network, water(layers), national(), ...)) == 2
