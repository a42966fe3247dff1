"""From streets to a design that EPANET confirms."""

import pytest

from sebeke.core.demand.allocation import Consumers
from sebeke.core.formats.inp.write import export_inp
from sebeke.core.project.pipeline import design_network
from sebeke.core.sizing.size_pipes import SizingOptions
from sebeke.core.tables.outcome import Log
from support.networks import grid
from support.reference import epanet, epanet_with
from support.tables import Done, do, national, water


@pytest.mark.parametrize("method", ["least_cost", "dead_point"])
def test_the_design_carries_the_maximum_hour_and_a_fire_at_any_junction(tmp_path, method):
    log, rules, path = Log(), national(4000), tmp_path / "n.inp"
    streets = water(grid(3, 250, dn=None, level=132.0, demand=None))
    _, outcome = design_network(streets, rules, log, Consumers(), SizingOptions(effort="quick"), method)
    done = Done(outcome, log)
    assert done["feasible"]
    do(export_inp, water(done.layers), rules, ..., path)
    assert epanet(path).flow["T"] == pytest.approx(4000 * 100 * 1.5 * 1.75 / 86_400, abs=0.01)
    levels = {name: row["elev_m"] for name, row in done.nodes.items() if name != "R"}
    for burning in levels:
        heads = epanet_with(path, [(burning, 10)]).head
        assert min(heads[name] - level for name, level in levels.items()) >= 20 - 0.01
