"""The mains that fill a project's tanks: EPANET's flows, the later checks, and the bill."""

import numpy as np
import pytest
import shapely

from sebeke.core.base.messages import SebekeError
from sebeke.core.compliance.full_check import check_compliance
from sebeke.core.compliance.load_cases import CaseOptions
from sebeke.core.corridor.check import check_corridor
from sebeke.core.corridor.utilities import Surroundings
from sebeke.core.costing.bill import TrenchOptions
from sebeke.core.deliverables.quantities import quantities
from sebeke.core.formats.inp.write import export_inp
from sebeke.core.network.assemble import refresh_sizes
from sebeke.core.network.results import network_outcome
from sebeke.core.project.whole_project import ProjectOptions, design_project
from sebeke.core.sizing.size_pipes import SizingOptions
from sebeke.core.supply.tanks.size_tank import TankOptions, size_tank
from sebeke.core.tables.outcome import Log
from support.hill_towns import EXTENT, hills, source, stored, streets
from support.reference import epanet
from support.tables import SUPPLY, Done, do, national, pick, table, terrain, water

RULES, MAX_DAY_LS = national(4000), 4000 * 100 * 1.5 / 86_400
TANK_ROWS = ("tank_volume", "tank_inflow", "surge")


def slope(x, y):
    return 500 + 0.06 * np.maximum(x - 600, 0) + 0 * y


def layers(town, height):
    """As a later job reads them, with the streets in one ample size."""
    network = town.network
    network.pipes.put("dn_mm", 160, network.is_pipe & ~network.pipes.has("dn_mm"))
    refresh_sizes(network, RULES)
    return water(Done(network_outcome(network, Log()), Log()).layers, terrain=terrain(height, EXTENT))


def statuses(inputs):
    done = do(check_compliance, inputs, RULES, ..., CaseOptions(fire=False))
    return done, {row.check: row.status for row in done.outcome.checks}


@pytest.mark.parametrize("seed", [0, 3, 4, 5])
def test_a_well_among_random_hills_fills_the_tank_and_the_later_jobs_agree(seed):
    height, (x, y) = hills(seed), np.random.default_rng(seed + 99).uniform(-600, 1200, 2)
    lines = streets(width_m=10) if seed % 2 else streets()
    town = stored(height, [source("W", x, y, kind="well", level_m=height(x, y) - 15)], lines=lines)
    inputs, tank = layers(town, height), town.node("TANK1")
    checked, status = statuses(inputs)
    assert len(checked.pipes) == len(town.network.pipes)
    assert [status[key] for key in TANK_ROWS] == ["passed"] * 3
    assert not {name for _code, name in checked.found() if name.startswith(("SUP", "PUMP"))}
    again = do(size_tank, inputs, RULES, SUPPLY, ..., TankOptions())
    assert pick(again, "min_level", "max_level", "area") == pytest.approx(
        pick(tank, "min_lvl_m", "max_lvl_m", "area_m2")
    )
    if seed % 2:
        assert do(check_corridor, inputs, RULES, ..., Surroundings(roads=table(lines))).found() == set()


def test_epanet_pumps_the_maximum_day_within_the_hours(tmp_path):
    town = stored(slope, [source("W", -300, 250, kind="kuyu", level_m=470)], pump_hours=16)
    do(export_inp, layers(town, slope), RULES, ..., tmp_path / "n.inp")
    flow = epanet(tmp_path / "n.inp").flow
    assert flow["PUMP1_standby"] == 0
    assert 1 <= flow["SUP1_1"] * 16 / 24 / MAX_DAY_LS <= 1.12


def test_a_rising_main_follows_the_streets_through_the_town():
    town = stored(slope, [source("W", -300, 250, kind="well", level_m=470)])
    lines = town.network.pipes.geometry
    main = shapely.union_all(lines[town.network.pipes["role"] == "transmission"])
    roads = shapely.union_all(lines[town.network.serves])
    inside = main.intersection(roads.envelope.buffer(-15))
    assert inside.difference(roads.buffer(10)).length == 0 and main.intersection(roads.buffer(2)).length > 540


def test_a_spring_above_the_tank_gets_a_valve_and_no_pump():
    nodes = [
        source("D", 1100, 300, kind="tank", level_m=530),
        source("S", 1290, 900, kind="spring", level_m=560),
    ]
    town = stored(slope, nodes)
    checked, status = statuses(layers(town, slope))
    assert (status["tank_inflow"], status["surge"]) == ("passed", "not_applicable")
    assert 1 <= checked.pipes["FCV1"]["flow_ls"] / MAX_DAY_LS <= 1.06 and checked.found() == set()


def test_two_tanks_share_a_well_and_each_is_sized_for_its_own_town():
    east = [
        {"wkt": shapely.affinity.translate(shapely.from_wkt(row["wkt"]), -600, -600).wkt}
        for row in streets(3)
    ]
    nodes = [
        source("A", 1150, 300, kind="tank", level_m=533),
        source("B", -680, -300, kind="tank", level_m=535),
        source("W", 300, -300, kind="well", level_m=480),
    ]
    town = stored(slope, nodes, lines=streets() + east)
    flows = [float(town.link(name)["curve"].split()[0]) for name in ("PUMP1", "PUMP2")]
    assert np.array(flows) * 20 / 24 / 1.05 == pytest.approx(np.array([2, 1]) / 3 * MAX_DAY_LS, abs=0.01)
    assert town.node("A")["area_m2"] > town.node("B")["area_m2"]
    status = statuses(layers(town, slope))[1]
    assert [status[key] for key in TANK_ROWS] == ["passed"] * 3


def test_a_ridge_above_the_tank_is_named():
    def ridge(x, y):
        return slope(x, y) + 70 * np.exp(-((x + 300) ** 2) / 100**2)

    nodes = [
        source("D", 1100, 300, kind="tank", level_m=530),
        source("W", -600, 300, kind="well", level_m=480),
    ]
    assert any("No air vessel" in str(message) for message in stored(ridge, nodes).log.warnings)


def test_the_bill_has_each_structure_once_at_the_price_of_the_rules_or_the_list():
    nodes = [source("D", 650, 300, kind="tank", level_m=533), source("W", 900, 300, kind="well", level_m=480)]
    town = stored(slope, nodes)
    inputs, volume = layers(town, slope), 4 * town.node("D")["area_m2"]

    def items(prices=None):
        rows = do(quantities, inputs, None, RULES, ..., TrenchOptions(), table(prices)).rows("quantities")
        return {row["item"]: row for row in rows}

    bill, (flow, lift) = items(), map(float, town.link("PUMP1")["curve"].split())
    assert "tank" not in bill and bill["pump"]["quantity"] == 2
    assert bill["water_tower"]["cost"] == pytest.approx(60_000 * volume**0.7 * (2 + 0.05 * 30), rel=1e-5)
    assert bill["pump_house"]["quantity"] == pytest.approx(2 * 9.81 * flow / 1000 * lift / 0.75, abs=0.06)
    assert bill["air_vessel"]["quantity"] == town.link("PUMP1")["vessel_m3"]
    listed = items([{"item": "ayaklı depo", "price": 10}])
    assert (
        listed["water_tower"]["cost"] == pytest.approx(10 * volume) and listed["pump_house"]["cost"] is None
    )


@pytest.mark.parametrize(
    ("height", "well"), [(slope, (1150, 308, 480)), (lambda x, y: 500 + 0.1 * x + 0 * y, (-300, 250, 440))]
)
def test_a_very_short_main_and_one_in_several_classes_bear_their_surge(height, well):
    nodes = [
        source("D", 1150, 300, kind="tank", level_m=height(1150, 300)),
        source("W", *well[:2], kind="well", level_m=well[2]),
    ]
    town = stored(height, nodes)
    assert statuses(layers(town, height))[1]["surge"] == "passed"
    assert (len(set(town.network.pipes["pn_bar"][town.network.pipes["fixed"] == 1])) > 1) == (well[2] == 440)


def test_a_well_on_the_tank_is_refused():
    nodes = [source("D", 1150, 300, kind="tank", level_m=533), source("W", 1150, 300, kind="well")]
    with pytest.raises(SebekeError, match="no room for a main"):
        stored(slope, nodes)


@pytest.mark.parametrize("method", ["least_cost", "dead_point"])
def test_a_whole_project_from_a_well_alone_passes_by_either_method(method):
    given = {"PIPES": streets(3, width_m=10), "NODES": [source("W", -300, 250, kind="well", level_m=470)]}
    log, options = Log(), ProjectOptions(SizingOptions(effort="quick"), method)
    outcome = design_project(water(given, terrain=terrain(slope, EXTENT)), RULES, log, options)[1]
    done, status = Done(outcome, log), {row.check: row.status for row in outcome.checks}
    assert done.found() == set() and [status[key] for key in TANK_ROWS] == ["passed"] * 3
    assert done.nodes["TANK1"]["max_lvl_m"] == pytest.approx(done.rows("tank_sites")[0]["max_lvl_m"])
