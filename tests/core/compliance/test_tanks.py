"""Each tank's share, inflow and volume, one tank draining into another, and roles by what a pipe does."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import brentq

from sebeke.core.sizing.dead_point.calculate import DeadPointOptions, dead_point
from sebeke.core.supply.tanks.size_tank import TankOptions, size_tank
from support.networks import SEEDS
from support.tables import SUPPLY, do, hazen_williams, national, water
from support.works import (
    DAY_LS,
    PEAK_LS,
    PEOPLE,
    checked,
    findings,
    junction,
    pump,
    row,
    schematic,
    sized,
    spring,
    tank,
)

ROWS = ("tank_volume", "tank_inflow", "tank_drainage")
TOWN = {"T": tank(180), "J": junction(130), "K": junction(130, PEAK_LS)}
STREETS = {"TJ": {}, "JK": {}}


def statuses(done):
    return [row(done, name).status for name in ROWS]


def gravity_ls(fall, length, bore):
    return (fall / hazen_williams(1, length, bore)) ** (1 / 1.852)


def by_gravity(level=200, **main):
    half = {"dn_mm": 110.0, "length_m": 1000.0} | main
    return schematic({"S": spring(level), "M": junction(150)} | TOWN, {"SM": half, "MT": half} | STREETS)


def pumped(main=None, **station):
    links = {"WD": pump(**station), "DT": {"dn_mm": 160.0, "length_m": 1000.0} | (main or {})}
    return schematic({"W": spring(100), "D": junction(98)} | TOWN, links | STREETS)


@pytest.mark.parametrize("role", [None, "transmission", "trunk", "main", "secondary", "service"])
def test_a_filling_main_is_checked_and_sized_whatever_its_role(role):
    found = findings(checked(by_gravity(role=role)), "Q_LOW")["T"]
    assert (found.value, found.limit) == pytest.approx((gravity_ls(20, 2000, 96.8), DAY_LS), abs=0.01)
    design = sized(by_gravity(role=role))
    loss = sum(hazen_williams(DAY_LS, 1000, design.pipes[name]["inner_mm"]) for name in ("SM", "MT"))
    assert 13 < loss < 20 and row(design, "tank_inflow").status == "passed"
    by_hand = do(
        dead_point, water(by_gravity(role=role, density_k=0.0)), national(PEOPLE), ..., DeadPointOptions(True)
    )
    assert by_hand.pipes["MT"]["end_ls"] >= DAY_LS and row(by_hand, "tank_inflow").status == "passed"


def test_a_source_that_is_too_low_fails_and_one_that_is_not_given_is_unchecked():
    assert row(checked(by_gravity(175)), "tank_inflow").status == "failed"
    alone = checked(schematic(TOWN | {"T": {"kind": "tank", "level_m": 180.0}}, STREETS))
    assert statuses(alone) == ["unchecked", "unchecked", "not_applicable"] and alone.log.all_passed
    assert statuses(checked(schematic(TOWN | {"T": spring(180)}, STREETS)))[:2] == ["unchecked", "unchecked"]
    assert statuses(checked(pumped(status="closed")))[1] == "unchecked"
    assert statuses(checked(by_gravity(dn_mm=200.0), national()))[:2] == ["unchecked", "unchecked"]
    assert statuses(checked(by_gravity(dn_mm=200.0))) == ["passed", "passed", "not_applicable"]


def test_a_pump_must_deliver_the_day_within_its_hours():
    flow = brentq(lambda q: 110 - 0.04 * q * q - 80 - hazen_williams(q, 1000, 141), 1, 50)
    hours = 24 * DAY_LS / flow
    assert row(checked(pumped(pump_hours=hours + 0.05)), "tank_inflow").status == "passed"
    assert findings(checked(pumped(pump_hours=12.0)), "Q_LOW")["T"].value == pytest.approx(flow / 2, abs=0.01)
    assert "all day" in str(row(checked(pumped()), "tank_inflow").message)
    for hours in (24.0, 18.0, 15.0):
        design = sized(pumped(pump_hours=hours, surge_m=1.0))
        bore = design.pipes["DT"]["inner_mm"]
        flow = brentq(lambda q, bore=bore: 30 - 0.04 * q * q - hazen_williams(q, 1000, bore), 1, 50)
        assert 1 <= flow * hours / 24 / DAY_LS < 1.2


def test_a_tank_that_floats_needs_its_pump_to_cover_the_day():
    def town(**station):
        nodes = {"W": spring(100), "D": junction(98), "K": junction(130, PEAK_LS), "T": tank(180)}
        return checked(schematic(nodes, {"WD": pump(**station), "DK": {}, "KT": {}}))

    assert statuses(town())[:2] == ["passed", "passed"]
    assert row(town(pump_hours=12.0), "tank_inflow").status == "failed"
    assert row(town(curve="quadratic 85 0 -0.04"), "tank_inflow").status == "failed"
    assert row(town(curve="quadratic 79 0 -0.001"), "tank_inflow").status == "failed"
    assert "15.62 L/s" in str(row(town(), "tank_volume").message).replace("15.63", "15.62")


def test_a_tank_that_fills_another_needs_the_inflow_of_both_and_the_volume_of_its_own():
    nodes = {
        "S": spring(200),
        "T": tank(180),
        "J": junction(130, 16.8),
        "U": tank(120, 10),
        "K": junction(70, 9.45),
    }
    done = checked(schematic(nodes, {"ST": {"dn_mm": 50.0}, "TJ": {}, "TU": {"dn_mm": 40.0}, "UK": {}}))
    assert {name: f.limit for name, f in findings(done, "Q_LOW").items()} == pytest.approx(
        {"T": DAY_LS, "U": 5.625}
    )
    small = findings(done, "TANK_SMALL")
    assert list(small) == ["U"] and small["U"].limit == pytest.approx(
        144 + 5.625 / 1.5 * 86.4 * (0.1 + 1 / 3)
    )
    assert "10.00 L/s" in str(row(done, "tank_volume").message)


def shared(second=180, **outlet):
    nodes = {
        "S": spring(200),
        "A": tank(180, 1),
        "K": junction(130, PEAK_LS),
        "B": tank(second, 1),
        "R": spring(200),
    }
    thin = {"dn_mm": 40.0}
    return schematic(nodes, {"SA": thin, "AK": {}, "BK": {"length_m": 1200.0} | outlet, "RB": thin})


def test_two_tanks_share_the_demand_as_their_pipes_do():
    part = 1 / (1 + 4 ** (1 / 1.852))
    done = checked(shared())
    needs = {name: found.limit for name, found in findings(done, "Q_LOW").items()}
    assert needs == pytest.approx({"A": DAY_LS * (1 - part), "B": DAY_LS * part}, abs=0.01)
    assert findings(done, "TANK_SMALL")["B"].limit == pytest.approx(144 + 900 * part * (0.1 + 1 / 3), abs=0.1)
    assert row(done, "tank_drainage").status == "passed"


def test_one_tank_drains_into_another_until_its_outlet_has_a_check_valve():
    def imbalance(flow):
        return hazen_williams(PEAK_LS + flow, 300, 198.2) + hazen_williams(flow, 1200, 198.2) - 10

    done = checked(shared(170))
    assert findings(done, "TANK_DRAINS")["B"].value == pytest.approx(brentq(imbalance, 0, 99), abs=0.01)
    assert row(done, "tank_drainage").status == "failed" and "from A" in str(
        row(done, "tank_drainage").message
    )
    assert row(checked(shared(170, status="cv")), "tank_drainage").status == "passed"


@settings(max_examples=5)
@given(SEEDS)
def test_sizing_gives_each_of_two_tanks_its_share(seed):
    rng = np.random.default_rng(seed)
    nodes = {"S": spring(215), "M": junction(160), "A": tank(180), "B": tank(180 - rng.uniform(0, 3))}
    demands = rng.dirichlet([2, 2, 2]) * PEAK_LS
    nodes |= {name: junction(rng.uniform(125, 150), flow) for name, flow in zip("JKL", demands, strict=True)}
    names = ("SM", "MA", "MB", "AJ", "JK", "KL", "BL")
    design = sized(schematic(nodes, {name: {"length_m": rng.uniform(200, 1500)} for name in names}))
    assert statuses(design) == ["passed"] * 3
    pipes = design.pipes
    for inlet, outlet in (("MA", "AJ"), ("MB", "BL")):
        loss = hazen_williams(DAY_LS, pipes["SM"]["length_m"], pipes["SM"]["inner_mm"])
        loss += hazen_williams(
            abs(pipes[outlet]["flow_ls"]) / 1.68, pipes[inlet]["length_m"], pipes[inlet]["inner_mm"]
        )
        assert pipes[inlet]["role"] == "transmission" and loss <= 215 - nodes[inlet[1]]["max_lvl_m"] + 0.05


@settings(max_examples=8)
@given(st.integers(8, 24), st.integers(0, 23), st.sampled_from([1.0, 1.4]))
def test_the_check_asks_for_the_volume_that_size_tank_does(hours, start, more):
    layers = pumped(curve="quadratic 130 0 -0.002")
    layers["NODES"][-1]["demand_ls"] *= more
    options = TankOptions(pump_hours=hours, pump_start=start)
    done = do(size_tank, water(layers), national(PEOPLE), SUPPLY, ..., options)
    assert done["inflow_rate"] == pytest.approx(DAY_LS * more * 24 / hours)
    nodes = done.outcome.tables["nodes"]
    for change, status in ((0.2, "passed"), (-0.2, "failed")):
        nodes.columns["area_m2"][nodes.columns["id"] == "T"] = (done["required_volume"] + change) / 4
        assert row(checked(done.layers), "tank_volume").status == status


def test_size_tank_takes_the_tanks_own_share():
    done = do(size_tank, water(shared()), national(PEOPLE), SUPPLY, ..., TankOptions(tank="B"))
    assert done["inflow_rate"] == pytest.approx(DAY_LS / (1 + 4 ** (1 / 1.852)), abs=0.01)
    assert list(findings(done, "TANK_SMALL")) == ["A"]


def test_a_volume_curve_gives_the_volume():
    cone = {"T": tank(180) | {"area_m2": None, "vol_curve": "0 0; 2 100; 6 700"}}
    assert findings(checked(schematic(TOWN | cone, STREETS)), "TANK_SMALL")["T"].value == 400


def test_a_transmission_main_with_customers_is_a_trunk():
    done = checked(schematic(TOWN, STREETS, role="transmission", dn_mm=110.0))
    assert {("D_MIN", "TJ"), ("D_MIN", "JK")} <= done.found()
    assert (
        set(findings(done, "ROLE_DIFFERS", "advice")) == {"TJ", "JK"}
        and done.pipes["TJ"]["role"] == "transmission"
    )
    hydrant = TOWN | {"J": junction(90) | {"kind": "hydrant"}}
    assert ("P_HIGH", "J") in checked(schematic(hydrant, STREETS, role="transmission")).found()


def test_a_trunk_between_customers_keeps_their_limits_along_it():
    def low_points(**street):
        links = {"TJ": {}, "JK": {"dip": 40} | street}
        return findings(checked(schematic(TOWN | {"J": junction(130, 1.0)}, links, role="trunk")), "P_HIGH")

    assert list(low_points()) == ["JK"] and not low_points(density_k=0.0)


def test_a_service_pipe_that_feeds_a_street_has_its_minimum_size():
    nodes = TOWN | {"L": junction(130, 0.1), "H": junction(130, 0.1)}
    small = {"dn_mm": 50.0, "role": "service"}
    links = STREETS | {"KL": small, "LH": {"role": "secondary"}}
    assert list(findings(checked(schematic(nodes, links)), "D_MIN")) == ["KL"]
    assert list(findings(checked(schematic(nodes, links | {"LH": small})), "D_MIN")) == ["KL"]
    assert not findings(checked(schematic(nodes, STREETS | {"KL": small, "KH": small})), "D_MIN")
