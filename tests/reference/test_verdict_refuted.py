"""Whatever the product passes must also pass a checker that shares no code with it."""

import ast
from functools import cache
from itertools import combinations

import numpy as np
import pytest
import shapely

from sebeke import api
from support import regulation
from support.cut_network import CutNetwork
from support.independent_checker import CLAIMS, HEAD_M, VELOCITY_MS, Breach, Checker, breaches
from support.places import ROOT, X, Y
from support.random_towns import frame, random_town
from support.refuter import Trial, described, design, trials

SEEDS = range(36)


@pytest.fixture(scope="module")
def tried(tmp_path_factory):
    folder = tmp_path_factory.mktemp("towns")
    return cache(lambda seed: trials(random_town(seed, folder), seed))


@pytest.mark.parametrize("seed", SEEDS)
def test_no_pass_is_refuted(tried, seed):
    assert not described(tried(seed))


def test_enough_is_passed_for_that_to_mean_something(tried):
    # Few towns are feasible as a whole, since their hydrants and tanks are as they come.
    assert any(tried(seed)[0].feasible for seed in SEEDS)
    for claim in ("min_pressure", "max_pressure", "between_nodes", "max_velocity", "fire"):
        assert sum(tried(seed)[0].statuses[claim] == "passed" for seed in SEEDS) >= len(SEEDS) / 2
    # And the checker is given faults to find.
    assert sum(bool(tried(seed)[-1].breaches) for seed in SEEDS) >= len(SEEDS) / 6


def test_each_check_of_the_register_passes_somewhere(tried):
    rows = {row for seed in SEEDS for trial in tried(seed) for row in trial.statuses.items()}
    # A sudden stop nearly always drops a rising main below zero near its tank, so surge may never pass.
    assert {name for name, status in rows if status == "passed"} >= set(CLAIMS) - {"surge"}


@pytest.mark.parametrize(
    ("feasible", "statuses", "refuted"),
    [
        (True, {}, True),
        (False, {}, False),
        (True, {"fire": "unchecked"}, True),
        (False, {"fire": "passed", "between_nodes": "passed", "surge": "failed"}, True),
        (False, {"fire": "not_applicable", "between_nodes": "passed"}, True),
        (False, {"fire": "passed", "between_nodes": "failed"}, False),
        (False, {"fire": "unchecked", "between_nodes": "passed"}, False),
    ],
)
def test_a_breach_refutes_only_those_who_vouched_for_it(feasible, statuses, refuted):
    breach = Breach("fire", "A-B +10 m", "fire at B", 15, 20, "m", also=("between_nodes",))
    assert bool(Trial("check", feasible, statuses, [breach]).refutations) == refuted


@pytest.mark.parametrize("name", ["independent_checker", "cut_network", "regulation", "reference"])
def test_the_checker_imports_nothing_of_the_product(name):
    tree = ast.parse((ROOT / "tests" / "support" / f"{name}.py").read_text(encoding="utf-8"))
    for node in ast.walk(tree):
        if isinstance(node, ast.Import | ast.ImportFrom):
            assert "sebeke" not in ast.unparse(node) and getattr(node, "level", 0) <= 1


@pytest.mark.parametrize("seed", [2, 5, 8, 12])
def test_the_checker_solves_the_network_that_the_product_means(tmp_path, seed):
    town = random_town(seed, tmp_path)
    _, designed = design(town, seed)
    solved = api.check_compliance(
        designed.pipes, designed.nodes, dem=town.terrain, population=town.population, storeys=town.storeys
    )
    network = CutNetwork(solved.pipes, solved.nodes, town.terrain)
    with network.solver() as solver:
        pressure, _ = solver.solve(network.demand)
    served = network.served[network.is_node]
    assert network.demand.sum() == pytest.approx(regulation.limits(town.population, town.storeys).peak_ls)
    assert pressure[network.is_node][served] == pytest.approx(solved.nodes["pressure_m"][served], abs=0.02)


class Village:
    """A sound design to plant faults in: a spring, a tank and a street A-B-C with a hydrant at each node."""

    def __init__(self):
        shape = {"min_lvl_m": 140, "max_lvl_m": 144, "area_m2": 150}
        self.nodes = {
            "S": {"x": -900, "kind": "reservoir", "level_m": 155, "elev_m": 150},
            "T": {"x": -400, "kind": "tank", "level_m": 144, "elev_m": 139} | shape,
            "A": {"x": 0, "kind": "hydrant"},
            "B": {"x": 140, "kind": "hydrant"},
            "C": {"x": 280, "kind": "hydrant", "alloc_ls": 1.0},  # The checker scales it up to the peak hour.
        }
        self.pipes = {
            "ST": {"role": "transmission", "dn_mm": 125},
            "TA": {"role": "trunk", "dn_mm": 225},
            "AB": {"role": "main", "dn_mm": 200, "served": 1},
            "BC": {"role": "main", "dn_mm": 200, "served": 1},
        }

    def add(self, **changes):
        """A capital names a node, and two name a pipe. None removes it."""
        for name, fields in changes.items():
            group = self.nodes if len(name) == 1 else self.pipes
            if fields is None:
                del group[name]
            else:
                group[name] = group.get(name, {}) | fields
        return self

    def layers(self):
        at = {name: (X + n["x"], Y + n.get("y", 0), n.get("elev_m", 100)) for name, n in self.nodes.items()}
        nodes = [
            n | {"id": k, "elev_m": at[k][2], "geometry": shapely.Point(at[k])} for k, n in self.nodes.items()
        ]
        pipes = []
        for name, pipe in self.pipes.items():
            start, end = np.array(at[name[0]]), np.array(at[name[1]])
            line = shapely.LineString([start, (start + end) / 2 + (0, 0, pipe.get("hump", 0)), end])
            pipes.append(pipe | {"id": name, "from_node": name[0], "to_node": name[1], "geometry": line})
        return frame(pipes), frame(nodes)

    def breaches(self, population=4000):
        return breaches(*self.layers(), None, population)


def loss_m(flow_ls, length_m, bore_mm):
    return 10.667 * length_m * (flow_ls / 1000) ** 1.852 / (150**1.852 * (bore_mm / 1000) ** 4.871)


def street(dn_mm):
    return {"role": "secondary", "dn_mm": dn_mm, "served": 1}


SECOND_TANK = {"x": 280, "y": 400, "kind": "tank", "elev_m": 125}
PUMPED = {
    "S": {"level_m": 60, "elev_m": 59},
    "D": {"x": -895, "elev_m": 59},
    "ST": None,
    "SD": {"kind": "pump", "curve": "0 110; 12 88; 24 30"},
}
PEAK_LS = 4000 * 100 / 86400 * 1.5 * 1.75
FAULTS = {
    "a street that joins nothing": (
        {"E": {"x": 0, "y": 90}, "F": {"x": 90, "y": 90}, "EF": street(110)},
        "supply",
        0,
    ),
    "a high node": ({"A": {"elev_m": 121}}, "min_pressure", 19 - loss_m(PEAK_LS, 400, 198.2)),
    "a low node": ({"C": {"elev_m": 63}}, "max_pressure", 81),
    "a higher tank behind a lower one": (
        {"U": SECOND_TANK | {"level_m": 185}, "UC": {"dn_mm": 110}},
        "max_pressure",
        85,
    ),
    "a reducing valve set too high": (
        {
            "V": {"x": 285},
            "E": {"x": 340, "elev_m": 55},
            "CV": {"kind": "prv", "setting": 37, "dn_mm": 110},
            "VE": street(110),
        },
        "max_pressure",
        82,
    ),
    "a high point": (
        {"AB": {"hump": 21}},
        "between_nodes",
        19 - loss_m(PEAK_LS, 400, 198.2) - loss_m(PEAK_LS, 70, 176.2),
    ),
    "a low point": ({"AB": {"hump": -37}}, "between_nodes", 81),
    "a trunk through a valley": ({"TA": {"hump": -80}}, "pipe_class", 104.5),
    "a thin main": ({"BC": {"dn_mm": 125}}, "max_velocity", (PEAK_LS + 10) / (np.pi * 110.2**2 / 4000)),
    "a main under the minimum": ({"BC": {"dn_mm": 90}}, "min_diameter", 90),
    "a street under the minimum": ({"E": {"x": 330}, "CE": street(75)}, "min_diameter", 75),
    "a long street beyond the hydrants": (
        {"E": {"x": 1580}, "CE": street(110)},
        "fire",
        40 - loss_m(PEAK_LS + 10, 400, 198.2) - loss_m(PEAK_LS + 10, 280, 176.2) - loss_m(10, 1300, 96.8),
    ),
    "a small tank": ({"T": {"area_m2": 55}}, "tank_volume", 220),
    "a thin feed": ({"ST": {"dn_mm": 63}}, "tank_inflow", (15 / loss_m(1, 500, 55.4)) ** (1 / 1.852)),
    "a lower tank": ({"U": SECOND_TANK | {"level_m": 130}, "UC": {"dn_mm": 110}}, "tank_drainage", None),
}


@pytest.mark.parametrize("population", [4000, 6000])
def test_the_sound_village_holds(population):
    assert Village().breaches(population) == []


@pytest.mark.parametrize("fault", FAULTS)
def test_a_planted_fault_is_found(fault):
    changes, claim, value = FAULTS[fault]
    found = [breach.value for breach in Village().add(**changes).breaches() if breach.claim == claim]
    assert found and (value is None or found[0] == pytest.approx(value, abs=0.03))


def test_every_claim_has_a_planted_fault():
    assert {claim for _, claim, _ in FAULTS.values()} | {"simultaneous_fires", "surge"} == set(CLAIMS)


def test_no_fire_burns_within_a_hydrants_reach():
    assert Village().add(E={"x": 350}, CE=street(90)).breaches() == []
    assert [b.claim for b in Village().add(E={"x": 370}, CE=street(90)).breaches()] == ["max_velocity"]


def test_a_check_valve_stops_one_tank_from_filling_another():
    assert Village().add(U=SECOND_TANK | {"level_m": 130}, UC={"dn_mm": 110, "status": "cv"}).breaches() == []


def test_two_fires_fail_where_each_alone_holds():
    village = Village().add(E={"x": 900, "elev_m": 115}, CE=street(200))
    (breach,) = village.breaches(6000)
    flow = 6000 * 100 / 86400 * 1.5 * 1.68 + 20
    # The second fire is at the last cut that is 300 m from the first.
    lost = (
        loss_m(flow, 400, 198.2) + loss_m(flow, 280, 176.2) + loss_m(20, 320, 176.2) + loss_m(10, 300, 176.2)
    )
    assert (breach.claim, breach.value) == ("simultaneous_fires", pytest.approx(25 - lost, abs=0.03))
    assert village.breaches(5000) == []


def test_a_rising_main_must_bear_its_surge_both_ways():
    def surges(**main):
        found = Village().add(**PUMPED, DT=main).breaches()
        assert {breach.claim for breach in found} <= {"surge"}
        return {breach.case for breach in found}

    assert surges(dn_mm=125) == {"upsurge", "downsurge"}
    assert surges(dn_mm=160, pn_bar=16) == {"downsurge"}
    assert surges(dn_mm=630) == set()
    assert regulation.pe_wave_speed_ms(160, 141) == pytest.approx(255, abs=2)


def test_the_search_for_two_fires_finds_the_worst_of_all_pairs():
    corners = {"E": {"x": 280, "y": 230, "elev_m": 108}, "F": {"x": 0, "y": 230}, "G": {"x": -150, "y": 230}}
    village = Village().add(
        **corners, CE=street(90), EF=street(90) | {"hump": 6}, FA=street(110), FG=street(110)
    )
    checker = Checker(CutNetwork(*village.layers(), None), regulation.limits(9000, 3))
    with checker.net.solver() as checker.solver:
        spots = checker.fire_spots()
        searched = checker.pairs({(spot,): checker.margins([spot]) for spot in spots})
        every = [checker.margins(pair) for pair in combinations(spots, 2) if checker.apart(*pair)]
    assert len(searched) < len(every)
    assert np.all(np.min(list(searched.values()), 0) - np.min(every, 0) <= (HEAD_M, VELOCITY_MS))
