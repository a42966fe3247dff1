"""The verdict of a whole town: the statements, the demand, the street, and jobs that repeat each other."""

import pytest
from qgis.core import QgsApplication

from sebeke.core.standards.register import STREET, WATER
from support.complete_town import changed, complete_town, crossing, statuses
from support.layers import TOWN, edit, line, refusal, rows, run
from support.papers import Page
from support.sewers import laid, layers_of

UTILITIES = ("SEWERS", "GAS", "POWER", "TELECOM")
PEAK_LS = 6000 * 1.5 * 1.68 / 86_400
"""For each litre that a person uses in a day."""


@pytest.fixture
def town(tmp_path):
    return complete_town(tmp_path)


def run_with(algorithm, given, **more):
    """With those of the parameters that the algorithm takes."""
    definition = QgsApplication.processingRegistry().algorithmById(f"sebeke:{algorithm}")
    return run(algorithm, **{k: v for k, v in (given | more).items() if definition.parameterDefinition(k)})


def not_passed(result):
    return {name: status for name, status in statuses(result).items() if status in ("failed", "unchecked")}


def oks(result):
    return {row["ok"] for row in (*result.pipes.values(), *result.nodes.values())}


@pytest.mark.parametrize("rules", [{}, {"RULES": 1, "PER_CAPITA": 150}], ids=["national", "classic"])
def test_a_town_with_every_input_passes(town, rules):
    result = run("checkcompliance", **town, **rules)
    assert (result["VERDICT"], not_passed(result), oks(result)) == ("pass", {}, {1})
    assert list(statuses(result)) == [check.name for check in WATER]


def test_what_was_not_given_makes_no_finding_and_leaves_the_design_feasible(town):
    bare = {name: town[name] for name in ("NODES", "DEM", "POPULATION")}
    result = run("sizepipes", PIPES=changed(town["PIPES"], cover_m=None), **bare, EFFORT=0)
    assert not_passed(result) == dict.fromkeys(["demand", *(check.name for check in STREET)], "unchecked")
    assert (result["VERDICT"], result["FEASIBLE"], oks(result)) == ("incomplete", True, {1})


def test_statements_stand_for_what_the_town_does_not_have(town):
    stated = dict.fromkeys([*UTILITIES, "USES"]) | {
        f"NO_{name}": True for name in (*UTILITIES, "SPECIAL_USES")
    }
    result = run("checkcompliance", **town | stated)
    assert result["VERDICT"] == "pass"
    assert {statuses(result)[check.name] for check in STREET if "clearance" in check.name} == {
        "not_applicable"
    }


def test_a_statement_does_not_excuse_what_the_data_show(town):
    result = run("checkcompliance", **town | {"GAS": crossing(80, cover_m=1.25)}, NO_GAS=True)
    assert not_passed(result) == {"gas_clearance": "failed"}


def test_a_layer_far_from_the_pipes_is_a_missing_input(town):
    result = run("checkcompliance", **town | {"GAS": [{"wkt": line((9000, 0), (9100, 0))}]})
    assert not_passed(result) == {"gas_clearance": "unchecked"}


@pytest.mark.parametrize("role", [None, "secondary"])
def test_a_branched_network_needs_the_statement_whatever_its_roles(town, role):
    streets = [f"M{number}" for number in range(8)]
    town["PIPES"] = [row for row in changed(town["PIPES"], *streets, role=role) if row["id"] != "M3"]
    result = run("checkcompliance", **town)
    assert (not_passed(result), oks(result)) == ({"loops": "unchecked"}, {1})
    stated = run("checkcompliance", **town, TERRAIN_PREVENTS_LOOPS=True)
    assert (statuses(stated)["loops"], stated["VERDICT"]) == ("not_applicable", "pass")


@pytest.mark.parametrize("algorithm", ["checkcompliance", "allocatedemand", "designnetwork"])
def test_losses_and_special_uses_enter_the_demand(town, algorithm):
    def allocated(**more):
        return sum(row["alloc_ls"] for row in run_with(algorithm, town, EFFORT=0, **more).nodes.values())

    hospital, industry = 100 * 600, 2 * 0.4 * 86_400
    assert allocated(INDUSTRY_AREA=2) == pytest.approx((100 + (hospital + industry) / 6000) / 0.85 * PEAK_LS)
    assert allocated(LOSSES=None, USES=None) == pytest.approx(100 * PEAK_LS)


@pytest.mark.parametrize(
    ("given", "node_ls", "status"),
    [
        ({"LOSSES": 15}, None, "unchecked"),
        ({"NO_SPECIAL_USES": True}, None, "unchecked"),
        ({"LOSSES": 15, "NO_SPECIAL_USES": True}, None, "passed"),
        ({"LOSSES": 15, "NO_SPECIAL_USES": True}, 100 * PEAK_LS, "unchecked"),
        ({"LOSSES": 15, "NO_SPECIAL_USES": True, "PER_CAPITA": 79}, None, "unchecked"),
        ({"GROSS_DEMAND": True}, 100 * PEAK_LS, "passed"),
        ({"GROSS_DEMAND": True}, 90 * PEAK_LS, "unchecked"),
        ({"GROSS_DEMAND": True, "PER_CAPITA": 10}, None, "unchecked"),
    ],
)
def test_when_the_demand_passes(town, given, node_ls, status):
    town |= {"LOSSES": None, "USES": None, "NODES": changed(town["NODES"], "H4", demand_ls=node_ls)}
    assert statuses(run("checkcompliance", **town | given))["demand"] == status


def test_losses_are_not_counted_twice(town):
    assert "would count twice" in refusal("checkcompliance", **town, GROSS_DEMAND=True)


def test_a_hydrant_gap_is_the_one_that_place_fittings_fills(town):
    town["NODES"] = changed(town["NODES"], "H3", kind="junction")
    check, fitted = run("checkcompliance", **town), run_with("placefittings", town)
    assert not_passed(check) == {"hydrant_spacing": "failed"}
    gaps = {row["feature_id"]: row["value"] for row in check.findings("HYDRANT_GAP")}
    assert gaps == {"M2": 120 - 62.5, "M3": 120 - 62.5}
    assert gaps == {
        row["pipe_id"]: row["length_m"] for row in rows(fitted["OUTPUT_GAPS"]) if row["kind"] == "hydrant"
    }
    assert statuses(fitted)["hydrant_spacing"] == "passed"
    assert run("checkcompliance", **town | fitted.network)["VERDICT"] == "pass"


def test_the_fire_risk_sets_the_spacing(town):
    assert not_passed(run("checkcompliance", **town, RISK=1)) == {"hydrant_spacing": "failed"}
    mapped = {"PIPES": changed(town["PIPES"], danger="az"), "FIELD_MAP": "risk=danger"}
    assert run("checkcompliance", **town | mapped, RISK=1)["VERDICT"] == "pass"
    other = {"PIPES": changed(town["PIPES"], risk=0.37)}
    assert not_passed(run("checkcompliance", **town | other)) == {"hydrant_spacing": "unchecked"}


FAULTS = {
    "cover": lambda town: {"PIPES": changed(town["PIPES"], "M5", cover_m=0.9)},
    "road_position": lambda town: {"TEMPLATES": [town["TEMPLATES"][0] | {"offset_m": 3.5}]},
    "sewer_clearance": lambda _: {"SEWERS": crossing(40, dn_mm=300.0, inv_from_m=98.6, inv_to_m=98.6)},
    **{
        f"{name}_clearance": lambda _, name=name: {name.upper(): crossing(80, cover_m=1.25)}
        for name in ("gas", "power", "telecom")
    },
}


@pytest.mark.parametrize("check", FAULTS)
def test_every_job_finds_a_fault_in_the_street(town, check):
    town |= FAULTS[check](town)
    design = run("sizepipes", **town, EFFORT=0)
    assert (not_passed(design), design["FEASIBLE"]) == ({check: "failed"}, False)
    town |= design.network
    corridor, again = run_with("checkcorridor", town), run("checkcompliance", **town)

    def violations(result):
        return sorted((row["feature_id"], row["message"]) for row in result.findings(severity="violation"))

    assert violations(design) == violations(corridor) == violations(again) != []
    assert (statuses(corridor)[check], corridor["VERDICT"]) == ("failed", "fail")
    assert run("report", **design.network, POPULATION=6000)["VERDICT"] == "fail"


def test_a_road_without_a_width_has_no_slot_to_pass_or_fail(town):
    town["ROADS"] = changed(town["ROADS"], "R0", width_m=None, wkt=line((-2, -2), (120, 1), (242, -2)))
    design = run("sizepipes", **town, EFFORT=0)
    assert (not_passed(design), design["FEASIBLE"]) == ({"road_position": "unchecked"}, True)
    found = run_with("checkcorridor", town | design.network).findings(severity="unchecked")
    assert {(row["feature_id"], row["code"]) for row in found} == {("M0", "NO_WIDTH"), ("M1", "NO_WIDTH")}


@pytest.mark.parametrize(
    "algorithm",
    [
        *("buildnetwork", "solvenetwork", "simulate", "fireflow", "pipefailures"),
        *("pressurezones", "sizetank", "checkcorridor", "placefittings"),
    ],
)
def test_a_job_that_checks_a_part_does_not_pass_the_whole(town, algorithm):
    if algorithm == "pipefailures":  # A pump of constant power has no shut-off head for a closed main.
        town["PIPES"], town["NODES"] = town["PIPES"][:-2], town["NODES"][:-2]
    town |= run("checkcompliance", **town).network
    result = run_with(algorithm, town, TANK="T", HOURS=None if algorithm == "sizetank" else 2)
    assert (result["VERDICT"], statuses(result)["demand"]) == ("incomplete", "unchecked")
    assert set(statuses(result)) >= {check.name for check in WATER}


def test_the_check_the_report_and_the_sheets_repeat_the_design(town, tmp_path):
    design = run("designnetwork", **town, EFFORT=0, OUTPUT_REPORT=tmp_path / "own.html")
    assert (design["VERDICT"], design["FEASIBLE"]) == ("pass", True)
    town |= design.network | {"OUTPUT_REPORT": tmp_path / "later.html", "OUTPUT_DXF": tmp_path / "plan.dxf"}
    town |= {"ADD_LAYOUTS": False, "OUTPUT": None}
    for algorithm in ("checkcompliance", "report", "plansheets"):
        later = run_with(algorithm, town)
        assert (later["VERDICT"], statuses(later)) == ("pass", statuses(design))
    for name in ("own.html", "later.html"):
        assert Page(tmp_path / name).headline.startswith("Verdict: pass")
    assert b"Verdict: pass" in (tmp_path / "plan.dxf").read_bytes()

    edit(town["PIPES"], "M2", dn_mm=315.0)
    for algorithm in ("report", "plansheets"):
        stale = run_with(algorithm, town)
        assert (stale["VERDICT"], "passed" in statuses(stale).values()) == ("incomplete", False)
    assert b"No verdict" in (tmp_path / "plan.dxf").read_bytes()


def test_a_design_from_streets_checks_the_slots_and_the_sewers_that_it_was_given():
    streets = TOWN / "streets.geojson"
    given = {"DEM": TOWN / "dem.tif", "SEWERS": TOWN / "sewers.geojson", "POPULATION": 9500, "FIRE": False}
    design = run("designnetwork", PIPES=streets, NODES=TOWN / "sources.geojson", **given, EFFORT=0)
    assert {statuses(design)[name] for name in ("cover", "road_position", "sewer_clearance")} == {"passed"}
    assert statuses(run("checkcompliance", **design.network, **given, ROADS=streets)) == statuses(design)


@pytest.mark.parametrize(("last", "verdict"), [(99, "pass"), (99.49, "fail")])
def test_the_report_repeats_the_verdict_of_sewers(last, verdict, tmp_path):
    check = run("checksewer", **laid([100, 99.5, last]), OUTPUT_REPORT=tmp_path / "own.html")
    assert (check["VERDICT"], check["FEASIBLE"]) == (verdict, verdict == "pass")
    assert Page(tmp_path / "own.html").headline.startswith(f"Verdict: {verdict}")
    assert statuses(run("report", **layers_of(check))) == statuses(check)
    edit(check["OUTPUT_SEWERS"], "AB", dn_mm=400)
    assert "passed" not in statuses(run("report", **layers_of(check))).values()
