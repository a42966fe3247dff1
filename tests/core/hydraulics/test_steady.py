"""The steady state, against closed forms and EPANET."""

import pytest

from sebeke.core.formats.inp.read import parse_inp
from sebeke.core.hydraulics.steady import solve_network
from support.networks import random_inp, single_pipe
from support.reference import epanet_text
from support.tables import bore_m2, custom, do, hazen_williams, water

VELOCITY = 0.01 / bore_m2(141)


def assert_solves_as_epanet(text, method="newton"):
    done = do(solve_network, water(do(parse_inp, "n.inp", text, ...).layers), custom(), ..., method)
    reference = epanet_text(text)
    assert {name: row["head_m"] for name, row in done.nodes.items()} == pytest.approx(
        reference.head, abs=0.01
    )
    flows = {name: row["flow_ls"] for name, row in done.pipes.items()}
    assert flows == pytest.approx(reference.flow, rel=1e-3, abs=0.01)


@pytest.mark.parametrize(
    ("formula", "loss"),
    [
        ("hazen_williams", hazen_williams(10, 1000, 141)),
        ("fixed_lambda", 0.02 * 1000 / 0.141 * VELOCITY**2 / 19.62),
        ("manning", 1000 * (0.009 * VELOCITY) ** 2 / (0.141 / 4) ** (4 / 3)),
    ],
)
def test_the_loss_in_one_pipe(formula, loss):
    done = do(solve_network, water(single_pipe(), headloss=formula), custom(), ..., "newton")
    assert done.pipes["P"]["vel_ms"] == pytest.approx(VELOCITY, abs=1e-3)
    assert 50 - done.nodes["J"]["pressure_m"] == pytest.approx(loss, rel=2e-3)


@pytest.mark.parametrize("formula", ["H-W", "D-W", "C-M"])
@pytest.mark.parametrize("method", ["newton", "hardy_cross", "linear_theory"])
def test_each_method_agrees_with_epanet(method, formula):
    assert_solves_as_epanet(random_inp(1, formula=formula), method)


@pytest.mark.parametrize(
    "device",
    ["CV", "Closed", "emitter", "tank", "pump1", "pump3", "pump5", "PRV", "PSV", "FCV", "TCV", "PBV", "GPV"],
)
def test_each_device_agrees_with_epanet(device):
    for seed in (2, 3):
        assert_solves_as_epanet(random_inp(seed, [device]))


def test_pressure_driven_demand_agrees_with_epanet():
    assert_solves_as_epanet(
        random_inp(4, options="DEMAND MODEL PDA\nMINIMUM PRESSURE 30\nREQUIRED PRESSURE 70")
    )
