"""The method of characteristics against closed forms and the rigid column."""

import math

import numpy as np
import pytest
from scipy.integrate import solve_ivp
from scipy.optimize import brentq

from sebeke.core.supply.transmission.characteristics import (
    Pipeline,
    PumpTrip,
    ValveClosure,
    VesselTrip,
    envelopes,
)

G, LENGTH, AREA, SPANS = 9.81, 2000, 0.05, 48


def pipe(start, end, speed=1000, velocity=1.0, loss=0.0):
    spans = np.ones(SPANS)
    return Pipeline(
        spans * LENGTH / SPANS, spans * speed, spans * AREA, spans * loss / SPANS, velocity * AREA, start, end
    )


def envelope(line, event, **grid):
    return envelopes([(line, event)], **grid)[0]


@pytest.mark.parametrize("seconds", [0, 1, 3.9])
def test_a_closure_within_2l_over_a_gives_joukowskys_surge(seconds):
    found = envelope(pipe(200, 150), ValveClosure(seconds))
    assert [found.highest[-1], found.lowest[-1]] == pytest.approx([200 + 1000 / G, 200 - 1000 / G])
    assert [found.highest[0], found.lowest[0]] == pytest.approx([200, 200])


def test_a_valve_with_no_head_to_dissipate_still_throttles():
    """It closes as a fully open one does, which dissipates 0.2·V²/2g."""
    none, little = (envelope(pipe(200, 190 - head, loss=10), ValveClosure(900)) for head in (0, 0.1 / G))
    assert none.highest[-1] == pytest.approx(little.highest[-1], abs=0.05)
    assert none.highest[-1] < 200 + 0.5 * 1000 / G


def test_a_sudden_pump_trip_gives_joukowskys_surge():
    found = envelope(pipe(200, 200), PumpTrip(0, 0, 260))
    assert found.lowest[:-2] == pytest.approx(200 - 1000 / G)
    assert found.highest[:-2] == pytest.approx(200 + 1000 / G)


@pytest.mark.parametrize(
    ("seconds", "drop", "speed"), [(8, 50, 1000), (20, 100, 1000), (60, 5, 250), (40, 1, 1000)]
)
def test_a_slow_closure_follows_allievis_chain_equations(seconds, drop, speed):
    """h(t) + h(t − 2L/a) = a/g · (V(t − 2L/a) − V(t)), with h the rise at the valve."""
    trip, rises = 2 * LENGTH / speed, []

    def velocity(rise, time):
        return math.copysign(max(1 - time / seconds, 0) * math.sqrt(abs(1 + rise / drop)), drop + rise)

    def chain(rise, time, rise_before, velocity_before):
        return rise + rise_before - speed / G * (velocity_before - velocity(rise, time))

    for phase in np.linspace(0, trip, 49)[1:]:
        before = (0, 1)
        for time in np.arange(phase, seconds + 3 * trip, trip):
            rises.append(brentq(chain, -500, 500, (time, *before)))
            before = (rises[-1], velocity(rises[-1], time))
    found = envelope(pipe(200, 200 - drop, speed), ValveClosure(seconds))
    assert [found.highest[-1] - 200, found.lowest[-1] - 200] == pytest.approx(
        [max(rises), min(rises)], rel=1e-6
    )


@pytest.mark.parametrize("seconds", [100, 1000])
def test_a_very_slow_closure_gives_the_rigid_columns_rise(seconds):
    k = (LENGTH / (G * 8 * seconds)) ** 2
    rise, case = 8 * (k / 2 + math.sqrt(k + k * k / 4)), (pipe(200, 192, 1400), ValveClosure(seconds))
    assert envelope(*case, elastic_trips=math.inf).highest[-1] - 200 == pytest.approx(rise, rel=0.01)
    # Skipping the start of a long closure leaves its first swing undamped, which is on the safe side.
    assert 0.99 * rise < envelope(*case).highest[-1] - 200 < 2 * rise


@pytest.mark.parametrize(("seconds", "loss"), [(300, 10), (2000, 30)])
def test_a_slow_run_down_follows_the_rigid_column(seconds, loss):
    """When the check valve closes, the head that slowed the column swings about the tank's level."""
    shutoff = 4 / 3 * (40 + loss)

    def lift(time, velocity):
        return shutoff * (1 - time / seconds) ** 2 - shutoff / 4 * velocity**2

    def stopped(_time, state):
        return state[0]

    stopped.terminal = True
    column = solve_ivp(
        lambda t, v: G / LENGTH * (lift(t, v) - 40 - loss * v**2),
        (0, seconds),
        [1],
        events=stopped,
        max_step=0.2,
    )
    fall = 40 - lift(column.t, column.y[0]).min()
    found = envelope(pipe(40 + loss, 40, 1400, loss=loss), PumpTrip(seconds, 0, shutoff))
    assert 40 - found.lowest[0] == pytest.approx(fall, rel=0.03)


@pytest.mark.parametrize(("air", "loss"), [(3, 0), (1, 10), (5, 40), (20, 5), (100, 40), (2, 150)])
def test_an_air_vessel_follows_the_rigid_column(air, loss):
    def head(volume):
        return (60 + loss) * (air / volume) ** 1.2 - 10

    def motion(_time, state):
        return AREA * state[1], G / LENGTH * (head(state[0]) - 50 - loss * state[1] * abs(state[1]))

    volumes = solve_ivp(motion, (0, 8000), (air, 1), rtol=1e-8, t_eval=np.arange(0, 8000, 0.1)).y[0]
    found = envelope(pipe(50 + loss, 50, 1400, loss=loss), VesselTrip(air, -10))
    assert found.max_air == pytest.approx(volumes.max(), rel=0.01)
    assert 50 - found.lowest[0] == pytest.approx(50 - head(volumes.max()), rel=0.03, abs=0.02)
    assert found.highest[0] == pytest.approx(head(volumes.min()), rel=0.02)


def random_case(seed):
    """A line of three classes, and a stop of any kind over up to 100 round trips."""
    rng = np.random.default_rng(seed)
    loss, lift = rng.uniform(1, 40), rng.uniform(10, 100)
    line = pipe(lift + loss, lift, rng.uniform(130, 1200), rng.uniform(0.4, 2), loss)
    classes = np.searchsorted(np.sort(rng.integers(0, SPANS, 2)), np.arange(SPANS))
    steps = rng.integers(0, 3, 3)[classes]
    line.wave_speeds, line.areas = line.wave_speeds * 1.2**steps, line.areas * 0.92**steps
    seconds = line.reflection_s * 10 ** rng.uniform(0, 2)
    if seed % 3 == 0:
        line.end_level -= 10 ** rng.uniform(-1, 1.7)
        return line, ValveClosure(seconds)
    if seed % 3 == 1:
        return line, PumpTrip(seconds, 0, 4 / 3 * line.start_head)
    return line, VesselTrip(line.flow * seconds / 10, -10)


def test_the_grid_and_its_shortcuts_agree_with_a_fine_elastic_run():
    cases = [random_case(seed) for seed in range(30)]
    fine = envelopes(cases, cells=72, elastic_trips=math.inf)
    for (line, _event), ours, truth in zip(cases, envelopes(cases), fine, strict=True):
        allowed = 0.05 * max((truth.highest - line.heads).max(), (line.heads - truth.lowest).max())
        assert ours.highest == pytest.approx(truth.highest, abs=allowed)
        assert ours.lowest == pytest.approx(truth.lowest, abs=allowed)


def test_a_case_does_not_depend_on_those_solved_with_it():
    cases = [random_case(seed) for seed in range(9)]
    for case, together in zip(cases, envelopes(cases), strict=True):
        assert envelope(*case).lowest == pytest.approx(together.lowest, abs=1e-9)
