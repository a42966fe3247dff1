"""The surge in a network's rising mains, against the regulation's formula worked by hand."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from scipy.optimize import brentq

from sebeke.core.base.units import METRES_PER_BAR
from support.networks import SEEDS
from support.places import X, Y
from support.tables import bore_m2, custom, hazen_williams
from support.works import PEAK_LS, checked, findings, junction, pump, row, schematic, sized, spring, tank

NODES = {"W": spring(100), "D": junction(98), "T": tank(180), "K": junction(130, PEAK_LS)}
PE_WAVE_MS = math.sqrt(2.1e6 / (1 + 2.1 * 141 / 9.5))
"""Korteweg's, in PE100 of 160 mm, PN10."""


def to_tank(main=None, **station):
    return schematic(
        NODES, {"WD": pump(**station), "DT": {"dn_mm": 160.0, "length_m": 1000.0} | (main or {}), "TK": {}}
    )


def duty(level, bore=141, c=150):
    """The pressure at the pump and the velocity, with the tank at this level."""
    flow = brentq(lambda q: 210 - 0.04 * q * q - level - hazen_williams(q, 1000, bore, c), 1, 50)
    return 112 - 0.04 * flow**2, flow / 1000 / bore_m2(bore)


def highest(wave, *size):
    return max(pressure + wave * speed / 9.81 for pressure, speed in (duty(176, *size), duty(180, *size)))


@pytest.mark.parametrize("role", [None, "transmission", "trunk", "main", "service"])
def test_both_ways_by_hand_whatever_the_role(role):
    done = checked(to_tank({"role": role}))
    up, down = findings(done, "PN_LOW")["DT"], findings(done, "SURGE_LOW")["DT"]
    assert (up.value, up.at) == (pytest.approx(highest(PE_WAVE_MS), abs=0.05), (X + 300, Y + 60))
    assert down.value == pytest.approx(-PE_WAVE_MS * duty(176)[1] / 9.81, abs=0.05)
    assert [row(done, name).status for name in ("surge", "pipe_class")] == ["failed", "passed"]


def test_iron_needs_its_wall():
    iron = {"material": "Cast iron", "dn_mm": 150.0}
    done = checked(to_tank(iron))
    assert row(done, "surge").status == "unchecked" and done.pipes["DT"]["ok"] is None
    found = findings(checked(to_tank(iron | {"wall_mm": 10.0})), "PN_LOW")["DT"]
    assert found.value == pytest.approx(highest(9900 / math.sqrt(48 + 15), 150, 95), abs=0.1)


def test_the_row_without_a_pump_a_running_pump_or_a_rule():
    assert (
        row(checked(schematic({k: NODES[k] for k in "TK"}, {"TK": {}})), "surge").status == "not_applicable"
    )
    for done in (checked(to_tank(status="closed")), checked(to_tank(), custom(min_pressure_m=20))):
        assert row(done, "surge").status == "unchecked" and done.log.all_passed
    undrawn = schematic({k: NODES[k] for k in "WTK"}, {"WT": pump(), "TK": {}})
    assert row(checked(undrawn), "surge").status == "unchecked"


@settings(max_examples=8)
@given(SEEDS)
def test_the_protection_that_is_asked_for_works(seed):
    rng = np.random.default_rng(seed)
    main = {
        "dn_mm": rng.choice([140.0, 160.0, 200.0]),
        "pn_bar": rng.choice([16.0, 20.0]),
        "dip": rng.uniform(-35, 30),
    }
    surge = findings(checked(to_tank(main)), "SURGE_LOW")["DT"].message.values["remedy"].values.get("surge")
    protected = checked(to_tank(main, surge_m=surge))
    assert row(protected, "surge").status == "passed" and "not checked" in str(
        row(protected, "surge").message
    )


def test_a_protected_surge_falls_evenly_to_the_tank_and_must_be_less_than_the_full_one():
    hill = {"pn_bar": 16.0, "dip": -34}
    # Half-way, the pipe lies 5 m under the lowest water level, and has half of the loss and of the surge.
    room = 2 * (5 + (duty(176, 130.8)[0] - 78) / 2)
    assert row(checked(to_tank(hill, surge_m=room - 0.1)), "surge").status == "passed"
    found = findings(checked(to_tank(hill, surge_m=room + 2)), "SURGE_LOW")["DT"]
    assert (found.value, found.at) == (pytest.approx(-1, abs=0.02), pytest.approx((X + 450, Y + 150)))
    idle = row(checked(to_tank({"pn_bar": 25.0}, surge_m=120.0)), "surge")
    assert idle.status == "failed" and "does not count" in str(idle.message)


def test_protection_counts_only_if_every_pump_on_the_main_has_it():
    def status(**second):
        links = {"WD": pump(surge_m=5.0), "WD2": pump(**second), "DT": {"pn_bar": 16.0}, "TK": {}}
        return row(checked(schematic(NODES, links)), "surge").status

    assert (status(), status(surge_m=5.0), status(status="closed")) == ("failed", "passed", "passed")


def test_the_main_runs_past_an_offtake_and_ends_at_a_loop():
    nodes = NODES | {name: junction(120, 1.0) for name in "EFG"}
    past = checked(schematic(nodes, {"WD": pump(), "DE": {}, "EF": {}, "EG": {}, "ET": {}, "TK": {}}))
    assert "along DE, ET," in str(row(past, "surge").message)
    looped = checked(
        schematic(nodes, {"WD": pump(), "DE": {}, "EF": {}, "EG": {}, "FG": {}, "GT": {}, "TK": {}})
    )
    assert "along DE," in str(row(looped, "surge").message) and "EF" not in str(row(looped, "surge").message)


def test_sizing_takes_the_class_that_bears_the_upsurge():
    design = sized(to_tank())
    main = design.pipes["DT"]
    wave = math.sqrt(2.1e6 / (1 + 2.1 * 2 * main["inner_mm"] / (main["dn_mm"] - main["inner_mm"])))
    assert 10 * METRES_PER_BAR < highest(wave, main["inner_mm"]) <= main["pn_bar"] * METRES_PER_BAR
    # No bore of any sense keeps the pipe beside the tank above zero.
    assert design.codes() == {"SURGE_LOW"} and main["dn_mm"] <= 160
    assert sized(to_tank(surge_m=3.0))["feasible"]


@settings(max_examples=8)
@given(SEEDS)
def test_sizing_widens_a_main_into_the_streets_until_it_stays_above_zero(seed):
    rng = np.random.default_rng(seed)
    nodes = {"W": spring(100), "D": junction(110), "J": junction(rng.uniform(130, 150), 10.0)}
    nodes |= {"K": junction(130, 16.25), "T": tank(180)}
    links = {
        "WD": pump(f"quadratic {rng.uniform(95, 110)} 0 -0.02"),
        "DJ": {"role": "transmission", "dip": 0},
    }
    design = sized(schematic(nodes, links | {"JK": {}, "JK2": {}, "KT": {}}, length_m=rng.uniform(200, 900)))
    main = design.pipes["DJ"]
    wave = math.sqrt(2.1e6 / (1 + 2.1 * 2 * main["inner_mm"] / (main["dn_mm"] - main["inner_mm"])))
    assert row(design, "surge").status == row(checked(design.layers), "surge").status == "passed"
    assert wave * main["vel_ms"] / 9.81 <= design.nodes["J"]["pressure_m"] + 0.01 and main["vel_ms"] > 0.3
