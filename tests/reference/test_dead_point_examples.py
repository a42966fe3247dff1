"""The dead-point method against the worked examples of A. Günay's course CMC 3103."""

import pytest

from support.layers import run
from support.lectures import FIRST, SECOND, THIRD, example


@pytest.mark.parametrize("cut", [True, False], ids=["cut by the user", "cut automatically"])
@pytest.mark.parametrize(
    ("table", "people", "use", "draws"),
    [(FIRST, 16_500, 300, {}), (SECOND, 18_000, 220, {"4": 4}), (THIRD, 20_000, 220, {"D": 4, "B": 7})],
)
def test_worked_examples(table, people, use, draws, cut):
    result = run("deadpoint", **example(table, draws, cut), POPULATION=people, PER_CAPITA=use)
    pipes = result.pipes
    for name, *_, published in table:
        if not cut and not draws:  # With no draw at the dead point, either pipe may be the cut one.
            published = {key: value for key, value in published.items() if key != "dead_dh_m"}
        assert {key: pipes[name][key] for key in published} == pytest.approx(published, abs=0.02), name
    assert [row["dead_dh_m"] for row in pipes.values() if row["dead_at"]] == pytest.approx(
        [table[-1][-1]["dead_dh_m"]], abs=0.02
    )
    assert not result.findings(severity="violation")


def test_heads_of_the_third_example():
    nodes = run("deadpoint", **example(THIRD, {"D": 4, "B": 7}), POPULATION=20_000, PER_CAPITA=220).nodes
    assert [nodes[name]["head_m"] for name in "ACDB"] == pytest.approx(
        [435.83, 434.67, 432.40, 434.89], abs=0.02
    )


def test_the_lectures_first_try_fails_and_sizing_balances_it():
    given = example(SECOND, {"4": 4}, diameters=[315, 180, 140, 180, 125]) | {
        "POPULATION": 18_000,
        "PER_CAPITA": 220,
    }
    (finding,) = run("deadpoint", **given).findings("DEAD_DH")
    assert (finding["feature_id"], finding["value"], finding["limit"]) == (
        "2-4",
        pytest.approx(1.15, abs=0.02),
        1,
    )
    sized = run("deadpoint", **given, SIZE=True)
    assert sized.pipes["2-4"]["dead_dh_m"] <= 1
    assert {row["ok"] for row in sized.pipes.values()} == {1}
