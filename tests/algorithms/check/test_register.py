"""Each check of the register passes with its input, and is unchecked without it."""

import json

import pytest

from sebeke.core.standards.register import CHECKS
from sebeke.scripts.verdict_page import PAGE, page
from support.complete_town import changed, complete_town, statuses
from support.layers import edit, line, point, run
from support.sewers import chain, laid

NO_LEVELS = {"DEM": None, "NODES": {"ground_m": None}}
NO_PEOPLE = {"POPULATION": None, "LOSSES": None, "USES": None}
NO_SIZE, NO_INVERT = {"SEWERS": {"dn_mm": None}}, {"SEWERS": {"inv_to_m": None}}


def rules_file(folder, **sections):
    path = folder / "rules.json"
    path.write_text(json.dumps({"format_version": 2, **sections}))
    return str(path)


def town(**more):
    return lambda folder: ("checkcompliance", complete_town(folder) | more)


def two_tanks(folder):
    given = complete_town(folder)
    tank = next(row for row in given["NODES"] if row["id"] == "T")
    given["NODES"].append(tank | {"id": "T2", "wkt": point(-200, 240)})
    given["PIPES"].append(given["PIPES"][0] | {"id": "TRUNK2", "wkt": line((-200, 240), (0, 240))})
    return "checkcompliance", given


def dead_point(folder):
    given = without(complete_town(folder), folder, PIPES=["PUMP", "RISING"], NODES=["D", "W"])
    return "deadpoint", given | {"GROSS_DEMAND": True, "LOSSES": None, "USES": None}


def tank(_folder):
    return "sizetank", {"POPULATION": 4000, "LOWEST_GROUND": 100, "HIGHEST_GROUND": 120}


def surveyed(folder):
    given = complete_town(folder)
    shots = [{"id": row["id"], "wkt": row["wkt"]} for row in given["NODES"]]
    return "asbuilt", {name: given[name] for name in ("PIPES", "NODES", "POPULATION")} | {
        "SURVEY_POINTS": shots
    }


def rising_main(_folder):
    route = [{"wkt": line((0, 0, 99), (2000, 0, 135))}]
    return "transmissionmain", {
        "ROUTE": route,
        "START_LEVEL": 100,
        "END_LEVEL": 140,
        "FLOW": 25,
        "NPSH_REQUIRED": 3,
    }


def sewers(_folder):
    return "checksewer", laid([100, 99.5, 99])


def new_sewers(_folder):
    return "designsewer", chain([100, 100], inflow_ls=2.0) | {
        "PIPES": [{"id": "W", "dn_mm": 200, "wkt": line((25, -20, 97.5), (25, 20, 97.5))}]
    }


def deep_sewers(folder):
    return "checksewer", laid([100, 99.5, 99]) | {"RULES_FILE": rules_file(folder, sewer={"max_depth_m": 5})}


def without(given, folder, **removals):
    """A dictionary changes a layer's cells or is a rules file, and a list drops features."""
    left = dict(given)
    for name, removal in removals.items():
        if name == "RULES_FILE":
            left[name] = rules_file(folder, **removal)
        elif isinstance(removal, dict):
            left[name] = changed(given[name], **removal)
        elif isinstance(removal, list):
            left[name] = [row for row in given[name] if row["id"] not in removal]
        else:
            left[name] = removal
    return left


REMOVALS = {
    "demand": (town(), {"LOSSES": None}),
    "supply": (town(), {"PIPES": ["RISING", "PUMP"]}),
    "min_pressure": (town(), NO_LEVELS),
    "max_pressure": (town(), NO_LEVELS),
    "between_nodes": (town(), {"DEM": None}),
    "pipe_class": (town(), NO_LEVELS),
    "max_velocity": (town(), {"RULES": 2}),
    "min_diameter": (town(), NO_PEOPLE),
    "loops": (town(), {"PIPES": ["M3"]}),
    "fire": (town(), {"FIRE": False}),
    "simultaneous_fires": (town(), {"FIRE": False}),
    "hydrant_spacing": (town(), {"NODES": [f"H{number}" for number in range(8)]}),
    "tank_volume": (town(), {"NODES": {"area_m2": None}}),
    "tank_inflow": (town(), {"PIPES": ["RISING", "PUMP"], "NODES": ["D", "W"]}),
    "tank_drainage": (two_tanks, {"RULES": 2}),
    "surge": (town(), NO_LEVELS),
    "cover": (town(), {"PIPES": {"cover_m": None}}),
    "road_position": (town(), {"ROADS": None}),
    "sewer_clearance": (town(), {"SEWERS": None}),
    "gas_clearance": (town(), {"GAS": None}),
    "power_clearance": (town(), {"POWER": None}),
    "telecom_clearance": (town(), {"TELECOM": None}),
    "pipe_failure": (town(FAILURES=2), NO_LEVELS),
    "dead_point": (dead_point, {"RULES_FILE": {"water": {"dead_point_limit_m": None}}}),
    "tank_level": (tank, {"HIGHEST_GROUND": None}),
    "survey": (surveyed, {"SURVEY_POINTS": ["H3"]}),
    "cavitation": (rising_main, {"NPSH_REQUIRED": None}),
    "sewer_flow": (sewers, {"MANHOLES": {"inflow_ls": None}}),
    "sewer_fill": (sewers, {"MANHOLES": {"inflow_ls": 0.0}}),
    "sewer_velocity": (sewers, {"RULES_FILE": {"sewer": {"max_velocity_ms": None}}}),
    "sewer_slope": (sewers, NO_INVERT),
    "sewer_size": (sewers, NO_SIZE),
    "sewer_cover": (sewers, {"MANHOLES": {"ground_m": None}}),
    "manhole_spacing": (sewers, {"RULES_FILE": {"sewer": {"precast_spacing_m": None}}}),
    "sewer_drainage": (sewers, NO_INVERT),
    "manhole_depth": (deep_sewers, {"MANHOLES": {"ground_m": None}}),
    "water_clearance": (new_sewers, {"PIPES": {"wkt": line((25, -20), (25, 20))}}),
}
WITHOUT_A_PASS = ("results", "other")
"""These have a row only when something is amiss. Their tests are below."""
SIZED_BY_THE_JOB = ("suction_velocity",)
"""Its only input is the flow, without which the job refuses to run."""


def test_the_manual_lists_every_check():
    written = PAGE.read_text(encoding="utf-8")
    assert written == page(), "run make docs"
    assert [name for name in CHECKS if f"`{name}`" not in written] == []


def test_every_check_has_its_case():
    assert {*REMOVALS, *WITHOUT_A_PASS, *SIZED_BY_THE_JOB} == set(CHECKS)


@pytest.mark.parametrize("check", REMOVALS)
def test_a_check_without_its_input_is_unchecked(check, tmp_path):
    start, removals = REMOVALS[check]
    algorithm, given = start(tmp_path)
    assert statuses(run(algorithm, **given))[check] == "passed"
    result = run(algorithm, **without(given, tmp_path, **removals))
    assert statuses(result)[check] == "unchecked"
    assert result["VERDICT"] != "pass"


def test_a_report_of_layers_that_record_no_pass_is_incomplete(tmp_path):
    given = complete_town(tmp_path)
    given |= run("checkcompliance", **given).network
    edit(given["PIPES"], "M1", ok=None)
    result = run("report", **given)
    assert (statuses(result)["results"], result["VERDICT"]) == ("unchecked", "incomplete")


def test_a_doubt_that_no_check_claims_is_no_pass(tmp_path):
    given = complete_town(tmp_path)
    result = run("checkcompliance", **given | {"PIPES": changed(given["PIPES"], "M1", length_m=0.12)})
    assert (statuses(result)["other"], result["VERDICT"]) == ("unchecked", "incomplete")
