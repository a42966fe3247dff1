"""The job's surge envelopes against RTHYM-MOC, which is given the job's own output pipes."""

import math

import numpy as np
import pytest

from sebeke.core.supply.transmission.design import MainOptions, transmission_main
from support.places import line
from support.tables import SUPPLY, do, national, table

moc = pytest.importorskip("rthym_moc", reason="run make setup")

STEP_S, PIECE_M = 0.01, 250
ONE_SPEED = SUPPLY | {"wave_k": {}}
"""Leaves only the wave speed of the wall's modulus."""
VALLEY = [(0, 190), (1000, 120), (4000, 110), (5000, 150)]
SLOPE = [(0, 99), (2000, 185)]


def design(profile, **options):
    route = table([{"wkt": line(*((x, 0, z) for x, z in profile))}])
    return do(transmission_main, route, None, national(), ONE_SPEED, ..., MainOptions(**options))


class Reference:
    """The main from node N0 to `last`, with a node at least every 250 m."""

    def __init__(self, done, first_kind="Junction", **first):
        self.done, self.solver, self.flow = done, moc.MOCSolver(), done["design_flow"] / 1000
        pipes, profile = done.rows("pipes"), done.rows("profile")
        self.profile = {key: np.array([row[key] for row in profile]) for key in profile[0]}
        starts = [pipe["chain_m"] for pipe in pipes]
        self.chainage = np.union1d(starts, np.arange(0, done["length"] + 1, PIECE_M))
        self.heads = self.ours("head_m")
        self.node("N0", first_kind, self.heads[0], **first)
        for number, at in enumerate(self.chainage[1:], 1):
            pipe = pipes[np.searchsorted(starts, at) - 1]
            self.bore, wall = pipe["inner_mm"], (pipe["dn_mm"] - pipe["inner_mm"]) / 2
            self.last = f"N{number}"
            self.node(self.last, "Junction", self.heads[number])
            speed = 1449.14 / math.sqrt(1 + 2.1 * self.bore / wall)
            self.pipe(f"N{number - 1}", self.last, at - self.chainage[number - 1], speed)

    def ours(self, name):
        return np.interp(self.chainage, self.profile["chain_m"], self.profile[name])

    def node(self, name, kind, head, elevation_m=-500, **more):
        """So low that nothing cavitates."""
        self.solver.add_node(moc.node_si(name, kind, head_m=head, elevation_m=elevation_m, **more))

    def pipe(self, start, end, length=2.5, speed=250):
        # The modulus that gives this speed with RTHYM's constants for water.
        modulus = 319_000 * 6894.76 * self.bore / 10 / ((4860 * 0.3048 / speed) ** 2 - 1)
        size = {"length_m": length, "diameter_mm": self.bore, "roughness": 150, "flow_m3s": self.flow}
        wall = {"wall_thickness_mm": 10, "youngs_modulus_pa": modulus, "poissons_ratio": 0}
        self.solver.add_pipe(moc.pipe_si(start + end, start, end, **size, **wall))

    def agrees(self, seconds):
        heads = moc.run_si(self.solver, seconds, STEP_S, usf_tau=STEP_S, k_bru=0)["node_head_m"]
        series = np.array([heads[f"N{number}"] for number in range(len(self.chainage))])
        allowed = 0.02 * np.abs(series - self.heads[:, None]).max()
        for name, theirs in (("p_high_m", series.max(axis=1)), ("p_low_m", series.min(axis=1))):
            assert self.ours(name) + self.ours("elev_m") == pytest.approx(theirs, abs=allowed)


@pytest.mark.parametrize(("seconds", "diameter"), [(45, 280), (80, 250), (200, 280), (1300, 250)])
def test_a_closing_valve(seconds, diameter):
    done = design(VALLEY, start_level=200, end_level=160, flow=50, diameter=diameter, closure_time=seconds)
    assert "Q_LOW" not in done.codes()
    main = Reference(done, "PressureBoundary")
    running = {"design_head_m": main.heads[-1] - 160, "design_flow_m3s": main.flow, "current_setting": 100}
    main.node("V", "Valve", main.heads[-1], diameter_mm=main.bore, **running)
    main.node("T", "PressureBoundary", 160)
    main.pipe(main.last, "V")
    main.pipe("V", "T")
    times = np.linspace(0, seconds, 2001)
    main.solver.set_valve_schedule("V", [(time, 100 * (1 - time / seconds)) for time in times])
    main.agrees(seconds + 300)


def rising(main):
    main.node("T", "PressureBoundary", 190)
    main.pipe(main.last, "T")
    return main


@pytest.mark.parametrize("seconds", [20, 90])
def test_pumps_that_run_down(seconds):
    """RTHYM scales a curve's droop with the speed too, unlike the affinity laws, so this curve is flat."""
    options = {"start_level": 100, "end_level": 190, "flow": 20, "diameter": 200, "closure_time": seconds}
    main = rising(Reference(design(SLOPE, **options, pump_curve="quadratic 100 0 -0.000001")))
    main.node("S", "PressureBoundary", 100)
    main.node("P", "Pump", 100, design_head_m=75, design_flow_m3s=100, current_speed=100)
    main.pipe("S", "P")
    main.pipe("P", "N0")
    times = np.linspace(0, seconds, 2001)
    main.solver.set_pump_schedule("P", [(time, 100 * (1 - time / seconds)) for time in times])
    main.agrees(seconds + 200)


@pytest.mark.parametrize("volume", [0.5, 4])
def test_an_air_vessel(volume):
    done = design(SLOPE, start_level=100, end_level=190, flow=25, diameter=200, vessel_volume=volume)
    vessel = {"gas_volume_m3": 0.3 * volume, "tank_volume_m3": volume, "polytropic_n": 1.2}
    unthrottled = {"diameter_mm": 1000, "loss_coeff_in": 1, "loss_coeff_out": 1}
    rising(Reference(done, "HydropneumaticTank", elevation_m=99, **vessel, **unthrottled)).agrees(300)
