"""The static pressure with several sources, and the maximum and the class between the nodes."""

import numpy as np
import pytest
from epanet import toolkit as en
from hypothesis import assume, given, settings

from sebeke.core.base.units import METRES_PER_BAR
from sebeke.core.compliance.load_cases import CaseOptions
from sebeke.core.demand.allocation import Consumers
from sebeke.core.project.pipeline import design_network
from sebeke.core.sizing.dead_point.calculate import DeadPointOptions, dead_point
from sebeke.core.sizing.size_pipes import SizingOptions
from sebeke.core.supply.tanks.size_tank import TankOptions, size_tank
from sebeke.core.supply.zones.propose import pressure_zones
from sebeke.core.tables.outcome import Log
from support.networks import SEEDS
from support.places import X, Y, line, point
from support.reference import opened_text, read_state
from support.tables import SUPPLY, Done, custom, do, hazen_williams, national, terrain, water
from support.works import PEOPLE, checked, findings, junction, pump, row, schematic, sized, spring, tank

TWO_TANKS = {"A": tank(190), "J": junction(130, 13.0), "K": junction(105, 13.25), "B": tank(160)}


def statics(nodes, links):
    return {name: node["static_m"] for name, node in checked(schematic(nodes, links)).nodes.items()}


def test_a_full_lower_tank_does_not_relieve_a_higher_one():
    layers = schematic(TWO_TANKS, {"AJ": {}, "JK": {}, "KB": {}})
    for done in (checked(layers), do(dead_point, water(layers), national(PEOPLE), ..., DeadPointOptions())):
        assert findings(done, "P_HIGH")["K"].value == 85 and row(done, "max_pressure").status == "failed"
    assert do(pressure_zones, water(layers), national(PEOPLE), SUPPLY, ...)["closure_count"] == 1


@pytest.mark.parametrize(
    ("link", "head"),
    [
        ({"JK": {"status": "cv"}}, 190),
        ({"KJ": {"status": "cv"}}, 160),
        ({"JK": {"status": "closed"}}, 160),
        ({"JK": {"kind": "prv", "setting": 70.0, "dn_mm": 200.0}}, 175),
        ({"JK": {"kind": "prv", "setting": 40.0, "dn_mm": 200.0}}, 160),
        ({"JK": {"kind": "prv", "setting": 99.0, "dn_mm": 200.0}}, 190),
        ({"JK": {"kind": "fcv", "setting": 5.0, "dn_mm": 200.0}}, 190),
        ({"JK": pump("quadratic 20 0 -0.01")}, 160),
    ],
)
def test_what_each_link_passes_on(link, head):
    assert statics(TWO_TANKS, {"AJ": {}, "KB": {}} | link)["K"] == head - 105


def test_pumps_that_are_the_only_feed_add_their_shut_off_heads():
    nodes = {"W": spring(100), "C": junction(98), "D": junction(98), "J": junction(110, 5.0)}
    links = {"WC": pump("quadratic 30 0 -0.01"), "CD": pump("quadratic 50 0 -0.01", setting=0.8), "DJ": {}}
    assert statics(nodes, links)["J"] == pytest.approx(100 + 30 + 50 * 0.8**2 - 110)
    powered = checked(schematic(nodes, links | {"CD": {"kind": "pump", "power_kw": 0.5}}))
    assert powered.nodes["J"]["static_m"] is None and row(powered, "max_pressure").status == "unchecked"


def test_the_pipe_into_a_full_tank_stands_under_the_higher_head():
    nodes = {"S": spring(300), "T": tank(180), "J": junction(130, 26.25)}
    assert findings(checked(schematic(nodes, {"ST": {}, "TJ": {}})), "PN_LOW")["ST"].value == 300 - 176


@settings(max_examples=30)
@given(SEEDS)
def test_static_heads_are_epanets_once_the_tanks_take_no_water(seed):
    rng = np.random.default_rng(seed)
    names = "abcdefghij"
    nodes = {name: junction(rng.uniform(80, 120), 0.001) for name in names}
    links = {names[rng.integers(i)] + names[i]: {} for i in range(1, len(names))}
    for name in rng.choice(list(links), 4, replace=False):
        valve = {"kind": "prv", "setting": rng.uniform(20, 80), "dn_mm": 200.0}
        links[name] = valve if rng.random() < 0.5 else {"status": "cv"}
    held = [end for name, link in links.items() if "kind" in link for end in name]
    if len(held) > len(set(held)):  # EPANET takes no two reducing valves at one node.
        links = {name: {} if "kind" in link else link for name, link in links.items()}
    links["".join(rng.choice(list(names), 2, replace=False)) + "2"] = {}
    for source, at in zip("STU", ["a", *rng.choice(list(names), 2)], strict=True):
        nodes[source], links[source + at] = tank(rng.uniform(140, 200)), {}
    text = ["[OPTIONS]", "UNITS LPS", "[JUNCTIONS]", *(f"{n} {nodes[n]['elev_m']} 0.05" for n in names)]
    text += ["[RESERVOIRS]", *(f"{n} {nodes[n]['level_m']}" for n in "STU")]
    for name, link in links.items():
        ends, status = f"{name} {name[0]} {name[1]}", "CV" if link or name[0].isupper() else "OPEN"
        pipe = ["[PIPES]", f"{ends} 300 200 150 0 {status}"]
        text += ["[VALVES]", f"{ends} 200 PRV {link['setting']} 0"] if "kind" in link else pipe
    with opened_text("\n".join(text)) as project:
        en.openH(project)
        en.initH(project, 0)
        en.runH(project)
        heads = read_state(project).head
    assume(min(heads.values()) > 0)  # EPANET now and then shuts every check valve.
    found = statics(nodes, links)
    assert [found[n] + nodes[n]["elev_m"] for n in names] == pytest.approx(
        [heads[n] for n in names], abs=0.01
    )


def valley(dip, **street):
    nodes = {"T": tank(180), "J": junction(130), "K": junction(120, 26.25)}
    return schematic(nodes, {"TJ": {"dip": 0, "role": "trunk"}, "JK": {"dip": dip, "role": "main"} | street})


def test_a_low_point_is_flagged_at_its_place():
    assert row(checked(valley(25)), "max_pressure").status == "passed"
    done = checked(valley(25.02))
    found = findings(done, "P_HIGH")
    assert list(found) == ["JK"] and found["JK"].value == pytest.approx(80.02)
    assert found["JK"].at == pytest.approx((X + 450, Y + 150)) and "ZONES_REQUIRED" in done.warnings
    assert [row(done, name).status for name in ("max_pressure", "between_nodes")] == ["failed", "failed"]


def test_a_trunk_without_customers_answers_only_for_its_class():
    done = checked(valley(50, role="trunk", density_k=0.0))
    assert done.codes() == {"PN_LOW"} and findings(done, "PN_LOW")["JK"].value == pytest.approx(105)
    assert findings(done, "PN_LOW")["JK"].at == pytest.approx((X + 450, Y + 150))
    for dip, rating in ((10 * METRES_PER_BAR - 55, 10), (50, 16), (120, 20)):
        layers = valley(dip, role="trunk", density_k=0.0)
        layers["PIPES"][0]["role"] = "main"
        by_hand = do(dead_point, water(layers), national(PEOPLE), ..., DeadPointOptions(True))
        for design in (sized(layers), by_hand):
            assert (design.pipes["JK"]["pn_bar"], row(design, "pipe_class").status) == (rating, "passed")


def test_a_washout_in_a_trunk_has_no_maximum_but_a_hydrant_has():
    def too_high(kind):
        nodes = {"T": tank(180), "V": junction(90) | {"kind": kind}, "K": junction(130, 26.25)}
        return list(findings(checked(schematic(nodes, {"TV": {}, "VK": {}}, role="trunk")), "P_HIGH"))

    assert (too_high("washout"), too_high("hydrant")) == ([], ["V"])


def test_a_running_pump_counts_at_a_low_point():
    nodes = {"W": spring(100), "D": junction(120), "J": junction(120, 26.25), "T": tank(160)}
    links = {"WD": pump(), "DJ": {"dip": 39, "role": "main"}, "JT": {"dn_mm": 160.0}}
    done = checked(schematic(nodes, links))
    # On the maximum day the tank is full, and takes what the town does not.
    flows = np.linspace(15.7, 50, 100_000)
    middle = 160 + hazen_williams(flows - 15.625, 300, 141) + hazen_williams(flows, 150, 198.2)
    duty = np.abs(210 - 0.04 * flows**2 - middle - hazen_williams(flows, 150, 198.2)).argmin()
    assert findings(done, "P_HIGH")["DJ"].value == pytest.approx(middle[duty] - 81, abs=0.01)


def test_a_low_point_limits_the_tanks_level():
    done = do(size_tank, water(valley(20)), national(PEOPLE), SUPPLY, ..., TankOptions())
    assert done["allowed_max_level"] == pytest.approx(105 + 80)


def test_what_is_missing_is_said():
    assert row(checked(valley(0), custom(min_pressure_m=20)), "max_pressure").status == "unchecked"
    assert row(checked(valley(0), custom(max_pressure_m=80)), "pipe_class").status == "unchecked"
    no_z = checked(schematic(TWO_TANKS, {"AJ": {}, "JK": {}}))
    assert all("straight" in str(row(no_z, name).message) for name in ("max_pressure", "pipe_class"))


@pytest.mark.parametrize("seed", range(6))
def test_zones_keep_the_maximum_at_every_point_of_rolling_ground(seed):
    rng = np.random.default_rng(seed)
    phase, depth = rng.uniform(0, 6, 2), rng.uniform(4, 9)

    def height(x, y):
        return 200 - 0.11 * np.maximum(x, 0) + depth * np.sin(x / 45 + phase[0]) * np.sin(y / 55 + phase[1])

    at = {f"{i}{j}": (200 * i, 200 * j) for i in range(5) for j in range(3)}
    pairs = [(a, b) for a in at for b in at if a < b and np.hypot(*np.subtract(at[a], at[b])) == 200]
    # Half of the lines are drawn against their node ids.
    pipes = [
        {"from_node": a, "to_node": b, "wkt": line(*[at[a], at[b]][:: rng.choice([1, -1])])} for a, b in pairs
    ]
    nodes = [{"id": name, "wkt": point(*xy)} for name, xy in at.items()]
    nodes.append({"id": "T", "kind": "tank", "level_m": 245.0, "wkt": point(-250, 200)})
    inputs, log = water({"PIPES": pipes, "NODES": nodes}, terrain=terrain(height, cell=5)), Log()
    options = SizingOptions(CaseOptions(False), effort="quick")
    done = Done(
        design_network(inputs, national(3000), log, Consumers(), options, pressure_zones=True)[1], log
    )
    assert [(f.feature_id, str(f.message)) for f in log.findings if f.severity == "violation"] == []
    assert done["feasible"] and any(pipe["kind"] == "prv" for pipe in done.pipes.values())
    heads = {name: node["static_m"] + node["elev_m"] for name, node in done.nodes.items()}
    for pipe in done.pipes.values():
        if pipe["kind"] == "pipe" and pipe["role"] != "trunk":
            xy = np.array(
                [pipe["geometry"].interpolate(s, normalized=True).coords[0] for s in np.linspace(0, 1, 200)]
            )
            lowest = height(*(xy[:, :2] - (X, Y)).T).min() - 1
            assert min(heads[pipe["from_node"]], heads[pipe["to_node"]]) - lowest < 80.1, pipe["id"]
