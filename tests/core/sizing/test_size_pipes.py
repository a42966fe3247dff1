"""Least-cost sizes against an exhaustive search, and the dead-point method against its worked examples."""

import itertools

import numpy as np
import pytest

from sebeke.core.compliance.full_check import check_compliance
from sebeke.core.compliance.load_cases import CaseOptions
from sebeke.core.sizing.dead_point.calculate import DeadPointOptions, dead_point
from sebeke.core.sizing.size_pipes import SizingOptions, size_pipes
from support.lectures import FIRST, SECOND, THIRD, example
from support.networks import grid, single_pipe
from support.places import line, point
from support.tables import classic, custom, do, hazen_williams, national, pick, water

PRICES = {80: 10.0, 100: 14.0, 125: 19.0, 150: 26.0, 200: 41.0}
CATALOGUE = [{"inner_mm": bore, "cost_per_m": price} for bore, price in PRICES.items()]
NO_FIRE = SizingOptions(CaseOptions(fire=False), effort="quick")


@pytest.mark.parametrize("seed", range(4))
def test_a_chain_costs_what_an_exhaustive_search_finds(seed):
    rng = np.random.default_rng(seed)
    lengths, demands, levels = rng.uniform(200, 900, 4), rng.uniform(2, 8, 4), rng.uniform(100, 120, 4)
    ends, flows = np.r_[0, lengths.cumsum()], demands[::-1].cumsum()[::-1]
    pipes = [{"id": f"P{i}", "wkt": line((ends[i], 0), (ends[i + 1], 0)), "hw_c": 150} for i in range(4)]
    nodes = [{"id": "R", "wkt": point(0, 0), "kind": "reservoir", "level_m": 150.0}] + [
        {"id": f"N{i}", "wkt": point(ends[i + 1], 0), "elev_m": levels[i], "demand_ls": demands[i]}
        for i in range(4)
    ]
    cheapest = min(
        lengths @ [PRICES[bore] for bore in bores]
        for bores in itertools.product(PRICES, repeat=4)
        if (150 - hazen_williams(flows, lengths, np.array(bores)).cumsum() - levels >= 20).all()
    )
    layers = {"PIPES": pipes, "NODES": nodes, "CATALOGUE": CATALOGUE}
    done = do(size_pipes, water(layers), custom(min_pressure_m=20), ..., NO_FIRE)
    assert (done["feasible"], done["cost"]) == (True, pytest.approx(cheapest, rel=1e-5))


def test_a_sized_loop_passes_and_no_pipe_could_be_one_size_smaller():
    rules, layers = custom(min_pressure_m=20), grid(3, 400, None, 135.0, 5.0) | {"CATALOGUE": CATALOGUE}
    sized = do(size_pipes, water(layers), rules, ..., NO_FIRE).pipes

    def violations(smaller=None):
        for pipe in layers["PIPES"]:
            step = list(PRICES).index(sized[pipe["id"]]["inner_mm"]) - (pipe["id"] == smaller)
            pipe["inner_mm"] = list(PRICES)[step]
        return do(check_compliance, water(layers), rules, ..., NO_FIRE.cases).codes()

    assert violations() == set()
    larger = [name for name, row in sized.items() if row["inner_mm"] > min(PRICES)]
    assert larger and all(violations(name) == {"P_LOW"} for name in larger)


def test_a_node_that_no_size_can_serve_is_not_passed():
    done = do(size_pipes, water(single_pipe(node={"elev_m": 135.0})), national(4000), ..., NO_FIRE)
    assert not done["feasible"] and ("P_LOW", "J") in done.found()


@pytest.mark.parametrize(
    ("pipes", "people", "use", "draws"),
    [(FIRST, 16_500, 300, {}), (SECOND, 18_000, 220, {"4": 4}), (THIRD, 20_000, 220, {"D": 4, "B": 7})],
)
def test_the_dead_point_examples(pipes, people, use, draws):
    inputs = water(example(pipes, draws), headloss="fixed_lambda")
    found = do(dead_point, inputs, classic(people, per_capita_lpd=use), ..., DeadPointOptions()).pipes
    for name, *_, published in pipes:
        assert pick(found[name], *published) == pytest.approx(list(published.values()), abs=0.02), name
