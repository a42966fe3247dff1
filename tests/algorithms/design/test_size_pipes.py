import pytest

from sebeke import api
from sebeke.benchmarks.towns import town_of
from sebeke.core.network.catalogue import built_in
from support.layers import Feedback, edit, refusal, run
from support.networks import QUICK, changed, grid, single_pipe


@pytest.mark.parametrize(
    ("rules", "material", "failures"),
    [("national", "PE100", "none"), ("classic", "PVC", "all"), ("national", "Ductile", "loop_closing")],
)
def test_a_design_passes_and_no_pipe_could_go_one_size_down(rules, material, failures):
    town = town_of(50, seed=len(material))
    sources = town.sources().assign(level_m=lambda frame: frame["level_m"] - 6)
    limits = {"rules": rules, "population": 4800, "per_capita": 450, "failures": failures}
    design = api.design_network(town.draped_streets(), sources, material=material, effort="quick", **limits)
    assert design.feasible
    assert api.check_compliance(design.pipes, design.nodes, **limits).violations == 0
    assert design.cost == pytest.approx(design.pipes["cost"].sum())
    sizes = sorted({product.dn_mm for product in built_in(material)})
    governed = design.pipes[design.pipes["gov_limit"] != "D_MIN"]
    assert len(governed) > 2
    # The sizing does not use the rounding that the check allows.
    limits |= {"max_velocity": {"national": 2, "classic": 1.5}[rules] - 0.003, "min_pressure": 20.03}
    before = api.check_compliance(design.pipes, design.nodes, **limits).findings
    for row, pipe in governed.iterrows():
        smaller = design.pipes.copy()
        smaller.loc[row, "dn_mm"] = sizes[sizes.index(pipe["dn_mm"]) - 1]
        after = api.check_compliance(smaller, design.nodes, **limits).findings
        assert set(after["message"][after["severity"] == "violation"]) - set(before["message"]), pipe["id"]


def test_fixed_pipes_stay_and_fires_add_to_the_cost():
    network = changed(grid(level=132.0), "PIPES", "H11", fixed=1, dn_mm=225.0)
    without, with_fires = (
        run("sizepipes", **network, POPULATION=4000, FIRE=fire, **QUICK) for fire in (False, True)
    )
    assert [with_fires.pipes["H11"][key] for key in ("dn_mm", "gov_limit")] == [225, "FIXED"]
    assert with_fires.pipes["T"]["gov_case"].startswith("fire:")
    assert with_fires["COST"] > without["COST"]
    assert run("checkcompliance", **without.network, POPULATION=4000).findings("FIRE_LOW")


def test_classes_are_raised_where_the_pressure_needs_it():
    result = run("sizepipes", **changed(grid(), "NODES", "N33", elev_m=40.0), POPULATION=4000, **QUICK)
    assert {name for name, row in result.pipes.items() if row["pn_bar"] == 16} == {"H23", "V32"}
    assert {row["code"] for row in result.findings(severity="violation")} == {"P_HIGH"}
    assert "Pressure zones are required" in result.log


@pytest.mark.parametrize(
    ("network", "extra", "words", "code"),
    [
        (changed(grid(), "NODES", "N33", elev_m=140.0), {}, "too high for the source", "P_LOW"),
        (changed(grid(), "PIPES", "T", fixed=1, dn_mm=110.0), {}, "fixed, and too small", "V_HIGH"),
        (
            changed(grid(), "PIPES", "T", fixed=1, dn_mm=160.0, length_m=4500.0),
            {},
            "T, which is not sized",
            "FIRE_LOW",
        ),
        (
            grid(),
            {"CATALOGUE": [{"inner_mm": size, "cost_per_m": size} for size in (80, 100)]},
            "no size in the catalogue",
            "V_HIGH",
        ),
    ],
)
def test_an_infeasible_problem_returns_a_sensible_design_and_says_what_blocks_it(network, extra, words, code):
    result = run("sizepipes", **network, **extra, POPULATION=4000, **QUICK)
    assert not result["FEASIBLE"]
    assert words in result.log
    assert result.findings(code, "violation")
    assert max(row["inner_mm"] for row in result.pipes.values()) < 300


def test_sizing_asks_for_what_it_lacks():
    assert "population" in refusal("sizepipes", **grid())
    assert "No node has an elevation" in refusal(
        "sizepipes", **single_pipe(node={"elev_m": None}), POPULATION=100
    )


def test_the_same_seed_gives_the_same_design():
    first, second = (
        run("sizepipes", **grid(5, demand=3.0), RULES=2, MIN_PRESSURE=25, SEED=7, **QUICK).pipes
        for _ in range(2)
    )
    assert [row["dn_mm"] for row in first.values()] == [row["dn_mm"] for row in second.values()]


def test_cancelling_keeps_the_best_design_so_far():
    limits = {"RULES": 2, "MIN_PRESSURE": 25}
    result = run("sizepipes", feedback=Feedback(cancel_at=8), **grid(5, demand=3.0), **limits)
    assert "best design found so far" in result.log
    assert result["FEASIBLE"]
    assert run("checkcompliance", **result.network, **limits)["VIOLATIONS"] == 0


def test_a_users_catalogue_gives_the_bore_until_the_size_is_changed():
    catalogue = [{"material": "PE100", "dn_mm": 160, "inner_mm": 133.3, "cost_per_m": 7, "hw_c": 111}]
    sized = run("sizepipes", **single_pipe(), CATALOGUE=catalogue, RULES=2, MIN_PRESSURE=20)
    again = run("checkcompliance", **sized.network, RULES=2, MIN_PRESSURE=20)
    assert [again.pipes["P"][key] for key in ("inner_mm", "hw_c", "cost")] == [133.3, 111, 7000]
    edit(again["OUTPUT_PIPES"], "P", dn_mm=110)
    assert run("solvenetwork", **again.network).pipes["P"]["inner_mm"] == 96.8


def test_a_catalogue_at_hand_is_read_afresh():
    catalogue = [
        {"inner_mm": 100 + 50 * i, "cost_per_m": 10 + 10 * i, "hw_c": 100 + 20 * i} for i in range(3)
    ]
    limits = {"RULES": 2, "MIN_PRESSURE": 5}
    sized = run("sizepipes", **single_pipe(), CATALOGUE=catalogue, **limits)
    assert (
        run("checkcompliance", **sized.network, CATALOGUE=[catalogue[0] | {"cost_per_m": 13}], **limits)[
            "COST"
        ]
        == 13_000
    )
    edit(sized["OUTPUT_PIPES"], "P", inner_mm=200)
    pipe = run("checkcompliance", **sized.network, CATALOGUE=catalogue, **limits).pipes["P"]
    assert (pipe["cost"], pipe["hw_c"]) == (30_000, 140)


def test_pieces_between_fittings_get_one_size_and_cannot_go_down_together():
    town, limits = town_of(50, seed=3), {"population": 4800, "per_capita": 450}
    level = town.sources()["level_m"] - 6
    sources = town.sources().assign(level_m=level, elev_m=level - 3)
    design = api.design_network(town.draped_streets(), sources, effort="quick", **limits)
    fitted = api.place_fittings(design.pipes.assign(whole=design.pipes["id"]), design.nodes)
    again = api.size_pipes(fitted.pipes, fitted.nodes, effort="quick", **limits)
    assert again.feasible
    assert len(again.pipes) > 2 * len(design.pipes)
    assert (again.pipes.groupby("whole")["dn_mm"].nunique() == 1).all()
    sizes = sorted({product.dn_mm for product in built_in("PE100")})
    governed = again.pipes[again.pipes["gov_limit"] != "D_MIN"].groupby("whole")["dn_mm"].first()
    assert len(governed) > 2
    for whole, size in governed.items():
        smaller = again.pipes.copy()
        smaller.loc[smaller["whole"] == whole, "dn_mm"] = sizes[sizes.index(size) - 1]
        assert api.check_compliance(smaller, again.nodes, **limits).violations > 0, whole
