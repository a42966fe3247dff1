import itertools

import numpy as np
import pytest
from epanet import toolkit as en

from sebeke import api
from support.networks import random_inp
from support.reference import epanet, opened, run_once


@pytest.mark.parametrize("seed", range(4))
def test_the_cost_is_that_of_an_exhaustive_search_in_epanet(tmp_path, seed):
    (tmp_path / "n.inp").write_text(random_inp(seed, size=4, options="DEMAND MULTIPLIER 4"))
    given, sizes = api.import_inp(tmp_path / "n.inp"), {80: 10, 125: 19, 200: 40}
    junctions, cheapest = given.nodes[given.nodes["kind"] == "junction"], np.inf
    with opened(tmp_path / "n.inp") as project:
        for design in itertools.product(sizes, repeat=len(given.pipes)):
            cost = np.dot([sizes[size] for size in design], given.pipes["length_m"])
            if cost < cheapest:
                for link, size in enumerate(design, 1):
                    en.setlinkvalue(project, link, en.DIAMETER, size)
                if (junctions["id"].map(run_once(project).head) - junctions["elev_m"]).min() >= 30:
                    cheapest = cost
    catalogue = type(given.model)({"inner_mm": list(sizes), "cost_per_m": list(sizes.values())})
    sized = api.size_pipes(
        given.pipes, given.nodes, model=given.model, catalogue=catalogue, rules="custom", min_pressure=30
    )
    assert sized.cost == pytest.approx(cheapest)


@pytest.mark.parametrize("devices", [["pump3", "CV"], ["PRV", "tank"], ["FCV", "emitter"]])
def test_sizing_with_pumps_and_valves_holds_in_epanet(tmp_path, devices):
    (tmp_path / "n.inp").write_text(random_inp(5, devices))
    given = api.import_inp(tmp_path / "n.inp")
    given.nodes.loc[given.nodes["id"] == "J3", "p_min_m"] = 36
    given.nodes["min_lvl_m"] = np.nan
    sized = api.size_pipes(
        given.pipes,
        given.nodes,
        model=given.model,
        rules="custom",
        min_pressure=25,
        max_velocity=2,
        effort="quick",
    )
    api.export_inp(sized.pipes, sized.nodes, tmp_path / "sized.inp", model=given.model)
    nodes = sized.nodes[sized.nodes["kind"] == "junction"]
    spare = (
        nodes["id"].map(epanet(tmp_path / "sized.inp").head) - nodes["elev_m"] - nodes["p_min_m"].fillna(25)
    )
    assert sized.feasible
    assert -0.002 < spare.min() < 3
