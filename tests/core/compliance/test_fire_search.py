"""The search for the worst fires, against solving them all."""

import itertools

import numpy as np
import pytest

from sebeke.core.base.progress import SILENT
from sebeke.core.compliance.case_solving import in_batches
from sebeke.core.compliance.envelope import Survey
from sebeke.core.compliance.full_check import load_for_check
from sebeke.core.compliance.limits import find_limits
from sebeke.core.compliance.load_cases import CaseOptions, LoadCases
from sebeke.core.tables.outcome import Log
from support.places import line, point
from support.tables import national, terrain, water


def random_streets(seed, side=4):
    """An uneven grid with gaps, pipes of any size, rolling ground, and at times a second tank, a reducing
    valve or hydrants.
    """
    rng = np.random.default_rng(seed)
    block, phase = rng.uniform(90, 300), rng.uniform(0, 6, 2)
    at = {cell: (np.array(cell) + rng.uniform(-0.25, 0.25, 2)) * block for cell in np.ndindex(side, side)}
    has_hydrants = rng.random() < 0.4
    nodes = [
        {"id": f"N{i}_{j}", "wkt": point(*xy), "demand_ls": rng.uniform(0, 20 / side**2)}
        | ({"kind": "hydrant"} if has_hydrants and rng.random() < 0.5 else {})
        for (i, j), xy in at.items()
    ]
    pipes = [
        {"wkt": line(xy, at[other]), "dn_mm": rng.choice([90.0, 110, 125, 160, 200]), "role": "secondary"}
        for (i, j), xy in at.items()
        for other, kept in (((i + 1, j), j == 0 or rng.random() < 0.6), ((i, j + 1), True))
        if other in at and kept
    ]
    trunk = {"dn_mm": rng.choice([160.0, 250]), "role": "trunk"}
    nodes.append({"id": "T", "wkt": point(-280, 0), "kind": "tank", "level_m": 160.0})
    pipes += [trunk | {"wkt": line((-280, 0), (-102, 0))}, trunk | {"wkt": line((-100, 0), at[0, 0])}]
    valve = {"kind": "prv", "setting": rng.uniform(45, 58)} if rng.random() < 0.3 else {}
    pipes.append(trunk | valve | {"wkt": line((-102, 0), (-100, 0))})
    if rng.random() < 0.3:
        corner = at[side - 1, side - 1]
        nodes.append(
            {"id": "U", "wkt": point(*(corner + 100)), "kind": "tank", "level_m": rng.uniform(152, 160)}
        )
        pipes.append(trunk | {"wkt": line(corner + 100, corner), "dn_mm": 125.0})
    ground = terrain(
        lambda x, y: 100 + 8 * np.sin(x / 90 + phase[0]) * np.cos(y / 130 + phase[1]),
        (-400, -400, 300 * side + 200, 300 * side + 200),
    )
    return water({"PIPES": pipes, "NODES": nodes}, terrain=ground)


def all_fires(survey, spacing):
    """The least pressure margin and the highest velocity of every single fire, and of every pair."""
    cases, sites = survey.cases, survey.cases.sites
    fires = set(sites.fires)
    for link, (low, high) in zip(sites.link.tolist(), sites.shares, strict=True):
        steps = int(np.ceil((high - low) * sites.lengths[link] / spacing))
        fires |= {sites.in_pipe(link, share) for share in np.linspace(low, high, steps + 1)}
    xy = {fire: sites.place(fire) for fire in sorted(fires)}
    pairs = [(a, b) for a, b in itertools.combinations(xy, 2) if np.hypot(*(xy[a] - xy[b])) >= 300]
    numbers = np.array([cases.fire_case(burning) for burning in [(fire,) for fire in xy] + pairs])
    whole = Survey(cases, survey.limits)
    for part in in_batches(numbers, survey.system, SILENT):
        whole.record(part, whole.solve(part))
    return whole


def searched(seed, side=4, **limits):
    rules = national(9000, **limits)
    hydraulics = load_for_check(random_streets(seed, side), rules, Log())
    cases = LoadCases(hydraulics, rules)
    cases.add_all(CaseOptions())
    return Survey(cases, find_limits(hydraulics, rules)).run(SILENT)


def worst_of(survey, fires):
    numbers = [n for n in survey.solved("fire") if len(survey.cases.cases[n].fires) <= fires]
    return survey.margin[numbers].min(), survey.fastest[numbers].max()


def missed(seed, whole, fires, side=4):
    """With the limits set just inside the worst of all cases, the search must find both broken."""
    least, fastest = worst_of(whole, fires)
    survey = searched(seed, side, min_pressure_m=20 + least + 0.03, max_velocity_ms=fastest - 0.003)
    margin, speed = worst_of(survey, fires)
    return [
        *(["pressure"] if margin >= -0.005 and not survey.excused.any() and least > -20 else []),
        *(["velocity"] if speed <= fastest - 0.0025 else []),
    ]


@pytest.mark.parametrize("seed", range(8))
def test_the_search_finds_the_worst_of_all_fires_and_pairs(seed):
    survey = searched(seed)
    whole = all_fires(survey, 60)
    assert survey.done.sum() < whole.done.sum()
    assert worst_of(survey, 2) == pytest.approx(worst_of(whole, 2), abs=0.6)
    assert missed(seed, whole, 1) == missed(seed, whole, 2) == []
