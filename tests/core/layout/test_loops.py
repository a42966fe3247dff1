"""The measures of a layout, on streets small enough to add up by hand."""

from itertools import pairwise

import pytest

from sebeke.core.compliance.layout import check_layout
from sebeke.core.network.assemble import assemble
from sebeke.core.tables.outcome import Log
from support.places import line, point
from support.tables import national, water

SQUARE = [(0, 0), (400, 0), (400, 400), (0, 400), (0, 0)]


def pipes(role, *points, **values):
    return [{"wkt": line(a, b), "role": role} | values for a, b in pairwise(points)]


def advice(rows, code, **entered):
    rules, log = national(4000, **entered), Log()
    source = {"id": "R", "wkt": point(0, 0), "kind": "reservoir", "level_m": 150.0}
    check_layout(assemble(water({"PIPES": rows, "NODES": [source]}), rules, log), rules, log)
    return sorted(round(finding.value, 2) for finding in log.findings if finding.code == code)


def fed(rows):
    return advice(rows, "LOOP_BIG", loop_secondary_m=1)


def test_a_loop_feeds_the_secondaries_inside_and_outside_its_ring():
    rows = pipes("main", *SQUARE) + pipes("secondary", (0, 0), (300, 225))
    assert fed(rows) == [375]
    assert advice(rows + pipes("secondary", (400, 0), (4525, 0)), "LOOP_BIG") == []
    assert advice(rows + pipes("secondary", (400, 0), (4527, 0)), "LOOP_BIG") == [4502]


def test_a_street_outside_goes_to_the_nearer_loop_and_is_shared_where_loops_meet():
    twin = pipes("main", *SQUARE) + pipes("main", (400, 0), (700, 0), (700, 400), (400, 400))
    assert fed(twin + pipes("secondary", (400, 0), (400, -300))) == [150, 150]
    detour = pipes("secondary", (0, 400), (0, 500), (700, 500), (700, 400))
    assert fed(twin + detour + pipes("secondary", (0, 500), (0, 580))) == [450, 530]


def test_what_a_branch_main_feeds_counts_for_no_loop():
    rows = pipes("main", *SQUARE) + pipes("main", (400, 0), (500, 0)) + pipes("secondary", (500, 0), (900, 0))
    assert fed(rows + pipes("secondary", (0, 400), (0, 450))) == [50]


def test_a_secondary_that_passes_over_the_ring_leaves_it_a_loop():
    rows = pipes("main", *SQUARE) + pipes("secondary", (0, 0), (300, 225), (700, 225), (400, 0))
    assert advice(rows, "LOOP_BIG", loop_main_m=1000) == [1600]
    assert fed(rows) == [375 + 400 + 375]


def test_a_ring_within_a_ring_is_not_part_of_its_length():
    inner = pipes("main", (0, 0), (100, 100), (200, 100), (200, 200), (100, 200), (100, 100))
    assert advice(pipes("main", *SQUARE) + inner, "LOOP_BIG", loop_main_m=1) == [400, 1600]


@pytest.mark.parametrize(("depth", "expected"), [(300, []), (301, [501])])
def test_the_middle_of_a_street_can_be_too_far_from_a_main(depth, expected):
    rows = pipes("main", *SQUARE) + pipes(
        "secondary", (400, 0), (400 + depth, 0), (400 + depth, 400), (400, 400)
    )
    assert advice(rows, "MAIN_FAR") == expected
    assert advice(rows, "MAIN_FAR", main_reach_m=450) == [depth + 200]
    assert advice(rows, "MAIN_FAR", main_reach_m=0) == []


def test_a_cul_de_sac_needs_a_main_near_it_but_a_road_out_of_town_does_not():
    rows = pipes("main", *SQUARE) + pipes("secondary", (400, 0), (700, 0), (700, 400), (400, 400))
    assert advice(rows + pipes("secondary", (700, 0), (940, 0)), "MAIN_FAR") == [540]
    assert advice(rows + pipes("secondary", (700, 0), (940, 0), density_k=0.0), "MAIN_FAR") == []
    assert advice(rows + pipes("secondary", (700, 0), (1600, 0)), "MAIN_FAR") == []
