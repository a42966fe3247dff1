import pytest
from hypothesis import given
from hypothesis import strategies as st

from sebeke import api
from support.networks import SEEDS, assert_agrees, random_inp
from support.reference import epanet_text

DEVICES = [
    "CV",
    "Closed",
    "emitter",
    "tank",
    "pump1",
    "pump3",
    "pump5",
    "PRV",
    "PSV",
    "FCV",
    "TCV",
    "PBV",
    "GPV",
]


def solve_text(text, folder, **keywords):
    (folder / "n.inp").write_text(text)
    layers = api.import_inp(folder / "n.inp")
    return api.solve_network(layers.pipes, layers.nodes, model=layers.model, **keywords)


@given(
    SEEDS,
    st.sampled_from(["H-W", "D-W", "C-M"]),
    st.sampled_from(["newton", "hardy_cross", "linear_theory"]),
    st.lists(st.sampled_from(["CV", "Closed", "pump1", "TCV"]), max_size=2),
)
def test_all_methods_agree_with_epanet(tmp_path, seed, formula, method, devices):
    text = random_inp(seed, devices, formula)
    assert_agrees(solve_text(text, tmp_path, method=method), epanet_text(text))


@pytest.mark.parametrize("device", DEVICES)
def test_each_device_agrees_with_epanet(tmp_path, device):
    compared = 0
    for seed in range(14):
        text = random_inp(seed, [device, DEVICES[(seed * 5) % len(DEVICES)]])
        if not (reference := epanet_text(text)).warned:
            assert_agrees(solve_text(text, tmp_path), reference)
            compared += 1
    assert compared >= 2


@given(SEEDS, st.integers(30, 75), st.sampled_from([0.5, 0.7, 1.0]))
def test_pressure_driven_demand_agrees_with_epanet(tmp_path, seed, required, exponent):
    options = f"DEMAND MODEL PDA\nMINIMUM PRESSURE 25\nREQUIRED PRESSURE {required}\n"
    options += f"PRESSURE EXPONENT {exponent}\nDEMAND MULTIPLIER {1 + seed % 9}"
    text = random_inp(seed, options=options)
    assert_agrees(solve_text(text, tmp_path), epanet_text(text))
