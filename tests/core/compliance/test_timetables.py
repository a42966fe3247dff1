"""Pumps that rest, timed controls, and what else a tank's share and its filling depend on."""

import pytest
from scipy.optimize import brentq

from sebeke.core.compliance.full_check import check_compliance
from sebeke.core.compliance.load_cases import CaseOptions
from support.tables import do, hazen_williams, national, water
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

TOWN = {"T": tank(180), "J": junction(130), "K": junction(130, PEAK_LS)}
STREETS = {"TJ": {}, "JK": {}}
PUMP_LS = brentq(lambda q: 30 - 0.04 * q * q - hazen_williams(q, 1000, 141), 1, 50)


def with_model(layers, *rows):
    return layers | {"MODEL": [dict(zip(("section", "name", "value"), row, strict=True)) for row in rows]}


def controls(*texts):
    return [("control", str(number), text) for number, text in enumerate(texts, 1)]


def pattern(name, hours, on=1, off=0):
    return "pattern", name, " ".join(str(on if hour in hours else off) for hour in range(24))


def pumped(**station):
    links = {"WD": pump(**station), "DT": {"dn_mm": 160.0, "length_m": 1000.0}}
    return schematic({"W": spring(100), "D": junction(98)} | TOWN, links | STREETS)


def by_gravity(town=TOWN, **main):
    return schematic({"S": spring(200)} | town, {"ST": {"dn_mm": 50.0} | main} | STREETS)


def with_fires(layers):
    return do(check_compliance, water(layers), national(PEOPLE), ..., CaseOptions())


@pytest.mark.parametrize(
    ("model", "hours", "start"),
    [
        ([pattern("p", range(4))], 4, 0),
        ([pattern("p", [22, 23, 0, 1, 2])], 5, 22),
        (controls("LINK WD CLOSED AT TIME 4"), 4, 0),
        (controls("LINK WD CLOSED AT CLOCKTIME 5:30 AM", "LINK WD OPEN AT CLOCKTIME 9 PM"), 8.5, 21),
    ],
)
def test_a_pattern_or_timed_controls_give_the_pumping_hours(model, hours, start):
    done = checked(with_model(pumped(pattern="p" if model[0][0] == "pattern" else None), *model))
    assert findings(done, "Q_LOW")["T"].value == pytest.approx(PUMP_LS * hours / 24, abs=0.01)
    stated = checked(pumped(pump_hours=float(hours), pump_start=float(start)))
    assert str(row(done, "tank_volume").message) == str(row(stated, "tank_volume").message)
    assert row(done, "min_pressure").status == "passed"


def test_an_uneven_inflow_is_unchecked():
    twice = checked(with_model(pumped(pattern="p"), pattern("p", set(range(24)) - {5, 15})))
    assert [row(twice, name).status for name in ("tank_inflow", "tank_volume")] == ["passed", "unchecked"]
    slower = with_model(pumped(pattern="p"), pattern("p", range(4), off=0.87))
    shut = with_model(by_gravity(dn_mm=200.0), *controls("LINK ST CLOSED AT TIME 2"))
    assert [row(checked(layers), "tank_inflow").status for layers in (slower, shut)] == ["unchecked"] * 2


def floating(ground, main=None, **station):
    nodes = {"W": spring(100), "D": junction(98), "K": junction(ground, PEAK_LS), "T": tank(180)}
    links = {
        "WD": pump("quadratic 130 0 -0.04", **station),
        "DK": {},
        "KT": {"length_m": 2000.0} | (main or {}),
    }
    return schematic(nodes | {"L": junction(ground)}, links | {"KL": {"role": "main", "length_m": 10.0}})


def test_a_floating_tank_holds_the_peak_hour_and_the_fires_without_a_pump_that_rests():
    alone = 176 - hazen_williams(PEAK_LS, 2000, 198.2)
    assert row(checked(floating(alone - 19)), "min_pressure").status == "passed"
    low = findings(checked(floating(alone - 19, pump_hours=20.0)), "P_LOW")["K"]
    assert low.value == pytest.approx(19, abs=0.02) and "WD stopped" in str(low.message)
    assert row(with_fires(floating(alone - 21)), "fire").status == "passed"
    resting, stopped = (
        with_fires(floating(alone - 21, **how)) for how in ({"pump_hours": 20.0}, {"status": "closed"})
    )
    assert [row(resting, name).status for name in ("min_pressure", "fire")] == ["passed", "failed"]
    assert resting.nodes["K"]["fire_p_m"] == pytest.approx(stopped.nodes["K"]["fire_p_m"], abs=0.01)
    assert row(sized(floating(alone - 19, pump_hours=20.0)), "min_pressure").status == "passed"


def test_customers_behind_a_resting_pump_need_a_tank_or_another_pump():
    def boosted(**pumps):
        nodes = TOWN | {"E": junction(130), "F": junction(170, 2.0)}
        curve = "quadratic 30 0 -0.01"
        return checked(
            schematic(nodes, STREETS | {"EF": {}} | {k: pump(curve, **v) for k, v in pumps.items()})
        )

    done = boosted(KE={"pump_hours": 8.0})
    assert "F" in findings(done, "NO_SUPPLY") and row(done, "min_pressure").status == "unchecked"
    for start, status in ((12.0, "passed"), (13.0, "failed")):
        shifts = boosted(
            KE={"pump_hours": 12.0, "pump_start": 0.0}, KE2={"pump_hours": 12.0, "pump_start": start}
        )
        assert row(shifts, "supply").status == status


def reduced(*model):
    nodes = {"T": tank(230), "V": junction(160), "J": junction(130), "K": junction(130, PEAK_LS)}
    links = {"TV": {}, "VJ": {"kind": "prv", "setting": 45.0, "dn_mm": 200.0}, "JK": {}}
    return checked(with_model(schematic(nodes, links), *model))


def test_a_setting_after_the_peak_hour_is_checked():
    assert reduced(*controls("LINK VJ 50 AT TIME 6")).log.all_passed
    assert findings(reduced(*controls("LINK VJ 95 AT TIME 6")), "P_HIGH")["K"].value == pytest.approx(95)
    low = findings(reduced(*controls("LINK VJ 12 AT CLOCKTIME 11 PM")), "P_LOW")["K"]
    assert low.value == pytest.approx(12 - hazen_williams(PEAK_LS, 300, 198.2), abs=0.01)
    assert "K" in findings(reduced(*controls("LINK JK CLOSED AT TIME 9")), "NO_SUPPLY")


def test_a_night_setting_meets_the_nights_demand():
    day = [pattern("d", range(6, 22), off=0.2), ("option", "pattern", "d")]
    for morning, status in (("6 AM", "passed"), ("7 AM", "failed")):
        timers = controls("LINK VJ 20.5 AT CLOCKTIME 11 PM", f"LINK VJ 45 AT CLOCKTIME {morning}")
        assert row(reduced(*day, *timers), "min_pressure").status == status


def test_rules_and_too_many_states_leave_the_pressures_unchecked():
    rule = ("rule", "1", "IF SYSTEM TIME > 6\nTHEN VALVE VJ SETTING IS 95")
    for model in ([rule], controls(*(f"LINK VJ {45 + hour} AT TIME {hour}" for hour in range(1, 11)))):
        done = reduced(*model)
        assert {row(done, name).status for name in ("min_pressure", "max_pressure")} == {"unchecked"}
        assert not done.log.all_passed


def test_emitters_and_a_demand_on_the_tank_count_in_its_share():
    emitted = brentq(lambda q: q - 3 * (50 - hazen_williams(DAY_LS + q, 600, 198.2)) ** 0.5, 0, 30)
    leaking = {"K": TOWN["K"] | {"emit_ls": 3.0}}
    for change, more in ((leaking, emitted), ({"T": tank(180) | {"demand_ls": 16.8}}, 10)):
        done = checked(by_gravity(TOWN | change))
        assert findings(done, "Q_LOW")["T"].limit == pytest.approx(DAY_LS + more, abs=0.01)
        assert f"{DAY_LS + more:.1f}"[:3] in str(row(done, "tank_volume").message)
        assert row(sized(by_gravity(TOWN | change)), "tank_inflow").status == "passed"


def test_a_tank_is_filled_from_the_stage_in_which_it_serves():
    late = {"dn_mm": 200.0, "stage": 2}
    assert "later stage" in str(findings(checked(by_gravity(**late)), "Q_LOW")["T"].message)
    nodes = {"S": spring(200), "R": spring(200)} | TOWN
    second = schematic(nodes, {"ST": {"dn_mm": 50.0}, "RT": late} | STREETS)
    assert row(checked(second), "tank_inflow").status == "unchecked"
    nodes = {"S": spring(200), "U": tank(180), "L": junction(130, 1.0)} | TOWN
    together = schematic(nodes, {"ST": {}, "SU": late, "UL": late} | STREETS)
    assert row(checked(together), "tank_inflow").status == "passed"
