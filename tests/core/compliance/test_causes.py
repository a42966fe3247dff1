"""Many violations from one cause are told once."""

from collections import Counter

from sebeke.core.compliance.full_check import check_compliance
from sebeke.core.compliance.load_cases import CaseOptions
from sebeke.core.network.results import findings_table
from sebeke.core.render.findings import findings_section, read_findings
from support.networks import changed, grid
from support.places import line, point
from support.tables import do, national, water


def checked(layers, fire=True):
    return do(check_compliance, water(layers), national(4000), ..., CaseOptions(fire))


def causes(done):
    return Counter(str(item.cause) for item in done.log.findings if item.severity == "violation")


def test_one_thin_trunk_is_one_cause_and_one_row():
    done = checked(changed(grid(6, dn=160.0, level=140.0), "PIPES", "T", dn_mm=110.0))
    assert list(causes(done)) == ["T (110 mm) is too small."] and done["violations"] > 20
    assert f"T (110 mm) is too small. Violations from it: {done['violations']}." in map(
        str, done.log.warnings
    )
    stored = read_findings(findings_table(done.log.findings, done.outcome.tables))
    for findings in (done.log.findings, stored):
        table = findings_section([item for item in findings if item.severity == "violation"]).parts[-1]
        assert [(str(row[0]), row[1]) for row in table.rows] == [
            ("T (110 mm) is too small.", done["violations"])
        ]
    assert not checked(changed(grid(6, dn=160.0, level=140.0), "PIPES", "T", dn_mm=250.0)).codes()


def test_the_pieces_of_a_trunk_are_blamed_together():
    layers = changed(
        grid(4, dn=160.0, level=135.0), "PIPES", "T", dn_mm=110.0, wkt=line((-200, 0), (-100, 0))
    )
    layers["PIPES"].append({"id": "U", "wkt": line((-100, 0), (0, 0)), "dn_mm": 110.0})
    layers["NODES"].append({"id": "V", "wkt": point(-100, 0), "kind": "valve", "elev_m": 100.0})
    assert list(causes(checked(layers))) == ["T, U (110 mm) are too small."]


def test_ground_that_is_too_high_or_too_low_is_not_blamed_on_a_pipe():
    assert list(causes(checked(grid(dn=200.0, level=115.0), fire=False))) == [
        "The head from R is too low for the high ground."
    ]
    assert list(causes(checked(grid(dn=200.0, level=190.0)))) == [
        "The head from R is too high for the low ground."
    ]


def test_a_part_that_is_cut_off_is_one_cause():
    layers = grid(dn=160.0)
    for name in ("H10", "H11", "H12", "H13"):
        changed(layers, "PIPES", name, status="closed")
    (cause,) = causes(checked(layers, fire=False))
    assert cause.endswith("is cut off.")
