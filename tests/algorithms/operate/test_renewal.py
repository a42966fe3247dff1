import pytest

from support.layers import line, point, refusal, rows, run

NODES = [
    {"id": "R", "wkt": point(0, 0), "kind": "reservoir", "level_m": 160.0, "elev_m": 150.0},
    {"id": "A", "wkt": point(500, 0), "elev_m": 100.0, "demand_ls": 3.0},
    {"id": "V", "wkt": point(750, 0), "elev_m": 100.0, "kind": "valve"},
    {"id": "B", "wkt": point(1000, 0), "elev_m": 100.0, "demand_ls": 1.0},
]
BREAKS = [
    {"wkt": point(100, 3), "tarih": "05.01.2016"},
    {"wkt": point(300, -2), "tarih": "31.12.2025"},
    {"wkt": point(600, 1), "tarih": "01.06.2017"},
    {"wkt": point(600, 400), "tarih": "01.06.2020"},
]


def pipes(**more):
    base = [
        {"id": "1", "wkt": line((0, 0), (500, 0)), "material": "AÇB", "dn_mm": 200.0, "year": 1975},
        {"id": "2", "wkt": line((500, 0), (750, 0)), "material": "PE100", "dn_mm": 110.0, "year": 2020},
        {"id": "3", "wkt": line((750, 0), (1000, 0)), "material": "font", "dn_mm": 100.0, "year": 1990},
    ]
    return [pipe | {name: values[i] for name, values in more.items()} for i, pipe in enumerate(base)]


def renewal(**given):
    return run("renewal", **{"PIPES": pipes(), "NODES": NODES, "YEAR": 2025} | given)


def test_the_scores_match_hand_calculation(tmp_path):
    done = renewal(BREAKS=BREAKS, BUDGET=600_000, COST_PER_M=1000, OUTPUT_REPORT=tmp_path / "r.html")
    first, second, third = done.pipes.values()
    # Two breaks on half a kilometre in ten years; fifty years of a life of fifty.
    assert first["risk"] == pytest.approx(100 * (3 * 0.5 + 2 * 1 + 5 * 0.4 / 0.9) / 10)
    assert (third["short_ls"], third["lost_ls"], third["conseq"]) == pytest.approx((1, 1, 0.5), abs=1e-3)
    assert second["n_breaks"] == 0  # Its one break is older than it is.
    assert [(pipe["rank"], pipe["renew"]) for pipe in (first, second, third)] == [(1, 1), (3, 0), (2, 0)]
    assert (done["COST"], [row["id"] for row in rows(done["OUTPUT_PROGRAMME"])]) == (500_000, ["1"])
    assert [row["share_pct"] for row in rows(done["OUTPUT_WEIGHTS"])] == pytest.approx(
        [30, 20, 50, 40, 40, 20]
    )
    assert "#4" in done.log
    assert "Break score" in (tmp_path / "r.html").read_text()


def test_a_break_after_the_year_of_assessment_neither_counts_nor_stretches_the_record():
    done = renewal(BREAKS=[*BREAKS, {"wkt": point(200, 0), "tarih": "01.06.2201"}])
    assert (done.pipes["1"]["n_breaks"], done.pipes["1"]["break_rate"]) == (2, pytest.approx(0.4))
    assert "#5: not counted, because the date is after 2025" in done.log


def test_breaks_find_their_pipe_however_its_id_is_spelt(tmp_path):
    named, path = pipes(id=["Şb1", "2", "3"]), tmp_path / "arıza.csv"
    path.write_text("boru_no;tarih\nS\u0327b1;05.01.2016\nşB1;05.01.2020\n", encoding="utf-8")
    assert renewal(PIPES=named, BREAKS=path).pipes["Şb1"]["n_breaks"] == 2
    path.write_text("boru_no;tarih\n")
    assert "has no breaks" in refusal("renewal", PIPES=named, NODES=NODES, BREAKS=path)


def test_the_weights_and_the_layers_own_results_decide():
    given = pipes(short_ls=[0.0, 0.0, 9.0], lost_ls=[1.0, 1.0, 9.0], breaks=[None, 1, 6])
    done = renewal(PIPES=given, SIZE_WEIGHT=0, MATERIAL_WEIGHT=0)
    assert (done.pipes["3"]["rank"], done.pipes["3"]["conseq"], done.pipes["3"]["renew"]) == (1, 1, None)


def test_what_is_unknown_is_null_and_flagged():
    done = renewal(PIPES=pipes(year=[1975, None, 1990], state=[None, None, "projected"]))
    assert (done.pipes["2"]["s_age"], done.pipes["2"]["s_breaks"], done.pipes["2"]["flags"]) == (
        None,
        None,
        "UNCHECKED",
    )
    assert done.pipes["3"]["risk"] is None
    assert "no laid pipe" in refusal("renewal", PIPES=pipes(), NODES=NODES, AGE_WEIGHT=0, MATERIAL_WEIGHT=0)


def test_a_split_pipe_does_not_multiply_its_breaks():
    done = renewal(PIPES=pipes(parent_id=[None, "9", "9"], breaks=[0, 4, 4]))
    assert [pipe["n_breaks"] for pipe in done.pipes.values()] == [0, 2, 2]


def test_the_catalogue_prices_the_cheapest_pipe_that_is_as_wide():
    done = renewal(
        CATALOGUE=[{"inner_mm": 100.0, "cost_per_m": 10.0}, {"inner_mm": 150.0, "cost_per_m": 30.0}],
        BUDGET=1e9,
    )
    assert [(pipe["renew_cost"], pipe["renew"]) for pipe in done.pipes.values()] == [
        (None, None),
        (2500, 1),
        (2500, 1),
    ]
