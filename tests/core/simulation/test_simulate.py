"""Extended periods, by hand and against EPANET."""

import pytest
from epanet import toolkit as en

from sebeke.core.formats.inp.read import import_inp
from sebeke.core.simulation.simulate import SimulationOptions, simulate
from support.networks import single_pipe
from support.pumped_town import FLOATS, town
from support.reference import opened, read_state
from support.tables import SUPPLY, custom, do, pick, water

RULES = """[RULES]
RULE 1
IF TANK T LEVEL ABOVE 4
THEN PUMP PU STATUS IS CLOSED
RULE 2
IF TANK T LEVEL BELOW 2
THEN PUMP PU STATUS IS OPEN"""


def simulated(layers, hours, **options):
    return do(simulate, water(layers), custom(), SUPPLY, ..., SimulationOptions(hours, 60, **options))


def tank_heads(done, name):
    return {row["hour"]: row["head_m"] for row in done.rows("node_series") if row["id"] == name}


def test_a_tank_falls_by_its_outflow_over_its_area_until_it_is_empty():
    tank = {"kind": "tank", "min_lvl_m": 147.0, "max_lvl_m": 150.0, "area_m2": 72.0}
    done = simulated(single_pipe(source=tank), 8)
    assert pick(tank_heads(done, "R"), 0, 1, 4, 6, 8) == pytest.approx([150, 149.5, 148, 147, 147])
    assert pick(done.nodes["J"], "dry_h", "ok") == [2, 0]


@pytest.mark.filterwarnings("ignore:WARNING")
@pytest.mark.parametrize(
    "given",
    [{"extra": FLOATS}, {"extra": FLOATS, "tank": "shape"}, {"extra": RULES}, {"pump": "PATTERN speed"}],
    ids=["level controls", "volume curve", "rules", "speed pattern"],
)
def test_the_tank_follows_epanets(tmp_path, given):
    path, theirs = town(tmp_path, **given), {}
    with opened(path) as project:
        en.openH(project)
        en.initH(project, 0)
        while (seconds := en.runH(project)) <= 86_400:
            if seconds % 3600 == 0:
                theirs[seconds / 3600] = read_state(project).head["T"]
            en.nextH(project)
    assert tank_heads(simulated(do(import_inp, path, ...).layers, 24), "T") == pytest.approx(theirs, abs=0.01)


def test_a_pump_uses_its_flow_times_its_lift_over_its_efficiency(tmp_path):
    (tmp_path / "n.inp").write_text(
        "[JUNCTIONS]\nJ 0 20\n[RESERVOIRS]\nR 10\n[PUMPS]\nU R J HEAD c\n"
        "[CURVES]\nc 20 45\n[OPTIONS]\nUNITS LPS"
    )
    done = simulated(do(import_inp, tmp_path / "n.inp", ...).layers, 10, efficiency=60, energy_price=2)
    energy = 9.81 * 0.02 * 45 / 0.6 * 10
    (pump,) = done.rows("pump_energy")
    assert pick(pump, "volume_m3", "energy_kwh", "cost") == pytest.approx([720, energy, 2 * energy], rel=2e-3)
