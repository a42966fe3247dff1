"""The steps of a whole project that no single job has."""

import numpy as np
import pytest

from sebeke.core.network.assemble import assemble
from sebeke.core.project.whole_project import ProjectOptions, design_project
from sebeke.core.sizing.even_mains import EvenMains
from sebeke.core.sizing.size_pipes import SizingOptions
from sebeke.core.tables.outcome import Log
from support.places import line, point
from support.tables import Done, national, terrain, water


def main_of(*sizes):
    pipes = [
        {"wkt": line((100 * i, 0), (100 * i + 100, 0)), "dn_mm": float(size), "role": "main"}
        for i, size in enumerate(sizes)
    ]
    layers = {"PIPES": pipes, "NODES": [{"wkt": point(0, 0), "kind": "reservoir", "level_m": 150.0}]}
    network = assemble(water(layers), national(4000), Log())
    return EvenMains(network, np.ones(len(sizes), dtype=bool)), np.array(sizes, dtype=float)


@pytest.mark.parametrize(
    ("sizes", "flows", "even"),
    [
        ((200, 160, 160, 110), (1, 1, 1, 1), (200, 160, 160, 110)),
        ((200, 110, 160, 110), (1, 1, 1, 1), (200, 160, 160, 110)),
        ((110, 160, 200, 110), (1, 1, 1, 1), (200, 200, 200, 110)),
        ((200, 110, 125, 160), (1, 1, -1, -1), (200, 160, 160, 160)),
    ],
)
def test_sizes_do_not_go_down_and_up_along_a_main(sizes, flows, even):
    mains, sizes = main_of(*sizes)
    assert tuple(mains.sizes_needed(sizes, np.array(flows))) == even


def project(streets, rules, **options):
    layers = {
        "PIPES": streets,
        "NODES": [{"id": "T", "wkt": point(-300, 0), "kind": "tank", "level_m": 150.0}],
    }
    inputs = water(
        layers, terrain=terrain(lambda x, y: 100 + 48 * np.clip(-x / 300, 0, 1), (-500, -300, 900, 500))
    )
    log = Log()
    chosen = ProjectOptions(SizingOptions(effort="quick", **options))
    return Done(design_project(inputs, rules, log, chosen)[1], log)


def ladder(width):
    ways = [((x, y), (x + 200, y)) for x in (0, 200, 400) for y in (0, 200)]
    ways += [((x, 0), (x, 200)) for x in (0, 200, 400, 600)]
    return [{"wkt": line(*way), "width_m": width} for way in ways]


def test_a_main_too_large_for_connections_gets_a_second_pipe():
    done = project(ladder(15.0), national(4500, per_capita_lpd=1100, tap_limit_mm=160), material="PVC")
    pipes = done.pipes.values()
    large = [pipe for pipe in pipes if pipe["dn_mm"] > 160 and pipe["slot"] not in (None, "link")]
    assert large and all(pipe["role"] == "trunk" for pipe in large)
    assert {pipe["parent_id"] for pipe in large} <= {
        pipe["parent_id"] for pipe in pipes if pipe["dn_mm"] <= 160
    }
    assert not done.codes()


def test_socketed_pipes_get_thrust_blocks_and_welded_ones_none():
    for material, wanted in (("PVC", True), ("PE100", False)):
        kinds = {
            row["kind"] for row in project(ladder(10.0), national(3000), material=material).rows("fittings")
        }
        assert {"hydrant", "valve"} <= kinds and ("thrust_block" in kinds) == wanted
