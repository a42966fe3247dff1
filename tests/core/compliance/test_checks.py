"""Limits, fires, failures and valve segments on networks that can be worked by hand."""

import pytest

from sebeke.core.compliance.failures import pipe_failures
from sebeke.core.compliance.fire_flow import FireOptions, fire_flow
from sebeke.core.compliance.full_check import check_compliance
from sebeke.core.compliance.load_cases import CaseOptions
from sebeke.core.compliance.valve_segments import valve_segments
from support.networks import changed, grid, single_pipe
from support.places import line, point
from support.tables import bore_m2, do, hazen_williams, national, pick, water

LOSS = hazen_williams(10, 1000, 141)


def checked(layers, people=4000, fire=False, failures="none"):
    return do(check_compliance, water(layers), national(people), ..., CaseOptions(fire, failures))


@pytest.mark.parametrize(
    ("code", "people", "field", "inside", "outside"),
    [
        ("P_LOW", 50_000, "elev_m", 129.99 - LOSS, 130.02 - LOSS),
        ("P_LOW", 50_001, "elev_m", 119.99 - LOSS, 120.02 - LOSS),
        ("P_HIGH", 4000, "elev_m", 70, 69.98),
        ("V_HIGH", 4000, "demand_ls", 1990 * bore_m2(141), 2010 * bore_m2(141)),
    ],
)
def test_each_limit_from_both_sides(code, people, field, inside, outside):
    assert checked(single_pipe(node={field: inside}), people).codes() == set()
    assert checked(single_pipe(node={field: outside}), people).codes() == {code}


def test_a_node_without_a_level_does_not_pass():
    done = checked(single_pipe(node={"elev_m": None}))
    assert done.nodes["J"]["ok"] is None and not done.log.all_passed


def test_a_fire_adds_its_flow_to_the_demand():
    layers = single_pipe(node={"kind": "hydrant"})
    node = do(fire_flow, water(layers), national(4000), ..., FireOptions()).nodes["J"]
    at_20_m = 10 * (30 / LOSS) ** (1 / 1.852)
    expected = [10, 50 - hazen_williams(20, 1000, 141), at_20_m - 10]
    assert pick(node, "fire_ls", "fire_p_m", "avail_ls") == pytest.approx(expected, abs=0.02)


def test_a_network_that_passes_in_the_peak_hour_may_fail_in_a_fire():
    layers = single_pipe(node={"elev_m": 125.0})
    assert checked(layers).nodes["J"]["ok"] == 1
    assert checked(layers, fire=True).nodes["J"]["ok"] == 0


def test_a_loop_survives_any_failure_but_its_trunks():
    pipes = do(pipe_failures, water(grid(2, demand=1.0)), national(4000), ...).pipes
    shortfalls = {name: row["short_ls"] for name, row in pipes.items()}
    assert shortfalls == pytest.approx({"T": 4, "H00": 0, "H01": 0, "V00": 0, "V10": 0}, abs=1e-3)
    # Without H00 the loop is a chain, on which N11 has the lowest pressure.
    chain = hazen_williams(4, 200, 176.2) + sum(hazen_williams(flow, 120, 96.8) for flow in (3, 2))
    assert pipes["H00"]["fail_p_m"] == pytest.approx(150 - chain - 103, abs=0.005)


def test_shutting_a_segment_also_dries_those_beyond_it():
    layers = single_pipe()
    layers["NODES"] += [
        {"id": "a", "kind": "valve", "wkt": point(300, 0)},
        {"id": "K", "demand_ls": 2.0, "wkt": point(500, 0)},
        {"id": "b", "kind": "valve", "wkt": point(700, 0)},
    ]
    segments = do(valve_segments, water(layers), national(), ...).rows("segments")
    assert {row["valves"]: pick(row, "length_m", "demand_ls", "lost_ls") for row in segments} == {
        "R, a": [300, 0, 12],
        "a, b": [400, 2, 12],
        "b": [300, 10, 10],
    }


def test_a_constant_power_pump_behind_a_failed_main_stops():
    layers = single_pipe({"wkt": line((10, 0), (1000, 0))}, source={"level_m": 100.0})
    layers["PIPES"].append({"id": "U", "wkt": line((0, 0), (10, 0)), "kind": "pump", "power_kw": 5.0})
    layers["PIPES"].append({"id": "Q", "wkt": line((10, 0), (10, 50)), "dn_mm": 160.0})
    layers["NODES"] += [{"wkt": point(10, y), "elev_m": 99.0} for y in (0, 50)]
    done = do(pipe_failures, water(layers), national(4000), ...)
    assert done.pipes["P"]["short_ls"] == pytest.approx(10)
    assert "PN_LOW" not in done.codes()


def test_a_loop_that_is_shut_or_elsewhere_is_no_loop():
    def loops(layers):
        return next(row.status for row in checked(layers).outcome.checks if row.check == "loops")

    assert loops(grid(2)) == "passed"
    assert loops(changed(grid(2), "PIPES", "H01", status="closed")) == "unchecked"
    apart = grid(2)
    apart["PIPES"].append({"wkt": line((0, 900), (100, 900)), "dn_mm": 110.0, "role": "secondary"})
    apart["NODES"].append({"id": "S", "wkt": point(0, 900), "kind": "reservoir", "level_m": 150.0})
    assert loops(apart) == "unchecked"
