"""From what a job entered and found to the status of each check, and the verdict."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sebeke.core.base.messages import Message
from sebeke.core.standards.register import CHECKS, SEWER, WATER
from sebeke.core.standards.verdict import give_partial_verdict, judge, verdict_of
from sebeke.core.tables.outcome import Finding, Log, Outcome
from support.tables import classic, national

SAID, COVER = Message("SAID", "Said."), [CHECKS["cover"]]
STATES = ("examined", "failed", "lacks", "not_applicable", "waived")


def finding(severity, code="COVER", name="P1", **more):
    return Finding("pipes", name, severity, Message(code, "At {name}.", name=name), **more)


@pytest.mark.parametrize(
    ("entered", "found", "status"),
    [
        ([], [], "unchecked"),
        (["examined"], [], "passed"),
        (["examined"], ["advice", "repair"], "passed"),
        (["examined"], ["unchecked"], "unchecked"),
        (["examined"], ["unchecked", "violation"], "failed"),
        (["examined", "lacks"], [], "unchecked"),
        (["examined", "failed"], [], "failed"),
        (["not_applicable"], [], "not_applicable"),
        (["not_applicable", "lacks"], [], "unchecked"),
        (["lacks", "waived"], [], "not_applicable"),
        (["waived"], ["unchecked"], "unchecked"),
        (["waived"], ["violation"], "failed"),
        ([], ["violation"], "failed"),
    ],
)
def test_the_status_of_one_check(entered, found, status):
    log = Log(findings=[finding(severity) for severity in found])
    for state in entered:
        getattr(log.checks, state)("cover", SAID)
    assert [row.status for row in judge(COVER, log)] == [status]


def test_a_row_counts_the_features_and_quotes_the_worst():
    values = [("A", 0.9), ("B", 0.2), ("A", 0.8)]
    log = Log(findings=[finding("violation", name=name, value=value, limit=1.0) for name, value in values])
    [row] = judge(COVER, log)
    assert (row.features, str(row.message)) == (2, "B: At B.")


def test_a_shared_code_goes_to_the_scope_and_a_named_check_wins():
    def failed(scope, **more):
        rows = judge(scope, Log(findings=[finding("violation", **more)]))
        return [row.check for row in rows if row.status == "failed"]

    assert (failed(WATER), failed(SEWER)) == (["cover"], ["sewer_cover"])
    assert failed(WATER, check="surge") == ["surge"]
    assert failed(WATER, code="DEAD_DH") == ["dead_point"]
    assert failed(WATER, code="UNHEARD_OF") == ["other"]


def test_the_clause_follows_the_rule_set():
    scope = [CHECKS["max_pressure"]]
    clauses = [str(judge(scope, Log(), rules)[0].clause) for rules in (national(), classic())]
    assert clauses == ["National principles §1.3.2.4.2", "İller Bankası criteria"]


def test_no_checks_are_no_pass():
    assert verdict_of([]) == "incomplete"


def test_a_part_of_the_register_is_no_pass():
    log = Log()
    for check in WATER[1:]:
        log.checks.examined(check.name)
    assert give_partial_verdict(Outcome(), log, national()).values["verdict"] == "incomplete"


@settings(max_examples=200)
@given(
    st.lists(st.tuples(st.sampled_from(STATES), st.sampled_from(sorted(CHECKS))), max_size=4),
    st.lists(
        st.tuples(
            st.sampled_from(["violation", "unchecked", "advice", "repair"]),
            st.sampled_from(
                ["UNHEARD_OF", *sorted({code for check in CHECKS.values() for code in check.codes})]
            ),
        ),
        max_size=3,
    ),
)
def test_no_finding_is_lost_to_the_verdict(entered, found):
    log = Log(findings=[finding(severity, code) for severity, code in found])
    for state, name in [*(("examined", check.name) for check in WATER), *entered]:
        getattr(log.checks, state)(name, SAID)
    verdict = verdict_of(judge(WATER, log))
    has_failure = any(state in ("violation", "failed") for state, _ in [*found, *entered])
    assert (verdict == "fail") == has_failure
    assert verdict != "pass" or log.all_passed
