"""The worked examples are those of A. Günay's course CMC 3103, with the point draws carried by the trunk."""

import pytest

from support.layers import TOWN, edit, line, point, refusal, run
from support.networks import single_pipe

CORNERS = [(0, 500), (500, 500), (900, 900), (900, 100), (1300, 500)]
LECTURE = {"RULES": 1, "HEADLOSS": 4}

# Pipe, length, density factor, diameter; then the published results.
FIRST = [
    ("H-1", 1800, 1.0, 315, {"dist_ls": 0, "design_ls": 95.94, "vel_ms": 1.231, "loss_m": 8.83}),
    ("1-3", 800, 1.0, 225, {"dist_ls": 11.54, "design_ls": 30.38, "vel_ms": 0.764, "loss_m": 2.12}),
    ("3-4", 1100, 1.2, 140, {"dist_ls": 19.03, "design_ls": 15.98, "vel_ms": 1.038, "loss_m": 8.63}),
    ("1-2", 1200, 2.0, 225, {"dist_ls": 34.61, "design_ls": 44.80, "vel_ms": 1.127, "loss_m": 6.90}),
    (
        "2-4",
        900,
        1.6,
        160,
        {"dist_ls": 20.76, "design_ls": 16.98, "vel_ms": 0.845, "loss_m": 4.09, "dead_dh_m": 0.24},
    ),
]
SECOND = [
    ("H-1", 1400, 1.0, 315, {"dist_ls": 0, "design_ls": 82.75, "vel_ms": 1.062, "loss_m": 5.11}),
    ("1-3", 600, 1.0, 225, {"dist_ls": 9.46, "design_ls": 31.86, "vel_ms": 0.801, "loss_m": 1.75}),
    ("3-4", 800, 1.4, 160, {"dist_ls": 17.66, "design_ls": 18.71, "vel_ms": 0.931, "loss_m": 4.42}),
    ("1-2", 900, 2.0, 225, {"dist_ls": 28.38, "design_ls": 33.86, "vel_ms": 0.851, "loss_m": 2.96}),
    (
        "2-4",
        700,
        1.2,
        140,
        {"dist_ls": 13.25, "design_ls": 12.64, "vel_ms": 0.821, "loss_m": 3.44, "dead_dh_m": 0.23},
    ),
]
THIRD = [
    ("H-A", 1500, 1.0, 355, {"end_ls": 87.39, "design_ls": 97.39, "loss_m": 4.17}),
    ("A-C", 300, 1.0, 225, {"end_ls": 27.13, "design_ls": 36.75, "loss_m": 1.16}),
    ("C-D", 550, 1.5, 180, {"end_ls": 4.00, "design_ls": 21.72, "loss_m": 2.27}),
    ("A-B", 500, 2.0, 280, {"end_ls": 23.82, "design_ls": 44.24, "loss_m": 0.94}),
    ("B-D", 400, 1.5, 140, {"end_ls": 0, "design_ls": 14.70, "loss_m": 2.66, "dead_dh_m": 0.17}),
]


def example(table, draws=None, cut=True, diameters=None):
    names = list(dict.fromkeys([*table[0][0].split("-"), table[1][0][-1], table[3][0][-1], table[4][0][-1]]))
    at = dict(zip(names, CORNERS, strict=True))
    pipes = [
        {
            "id": name,
            "wkt": line(at[name[0]], at[name[-1]]),
            "length_m": length,
            "density_k": k,
            "inner_mm": size,
            "dead_at": None,
        }
        for (name, length, k, _, _), size in zip(table, diameters or [row[3] for row in table], strict=True)
    ]
    pipes[-1]["dead_at"] = names[-1] if cut else ""
    axes = {"A": 400, "B": 391, "C": 381, "D": 390}
    nodes = [{"id": "H", "wkt": point(*at["H"]), "kind": "reservoir", "level_m": 440}]
    nodes += [
        {
            "id": name,
            "wkt": point(*at[name]),
            "elev_m": axes.get(name, 385),
            "demand_ls": (draws or {}).get(name),
        }
        for name in names[1:]
    ]
    return {"PIPES": pipes, "NODES": nodes} | LECTURE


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


def test_national_rules_use_one_factor_and_put_all_fires_on_the_trunk():
    pipes = run("deadpoint", **example(FIRST) | {"RULES": 0}, POPULATION=16_500).pipes
    assert (pipes["H-1"]["fire_ls"], pipes["3-4"]["fire_ls"]) == (30, 15)
    assert pipes["3-4"]["design_ls"] == pytest.approx(0.55 * pipes["3-4"]["dist_ls"] + 15)


def test_a_dead_point_must_be_an_end_of_its_pipe_and_leave_all_supplied():
    given = example(FIRST) | {"POPULATION": 16_500, "PER_CAPITA": 300}
    given["PIPES"][-1]["dead_at"] = "1"
    assert "dead_at" in refusal("deadpoint", **given)
    given["PIPES"][-1]["dead_at"], given["PIPES"][2]["dead_at"] = "4", "4"
    assert "cut 4 off" in refusal("deadpoint", **given)


def test_the_sample_town_is_balanced_and_stays_so_until_a_size_changes():
    design = run(
        "designnetwork",
        PIPES=TOWN / "streets.geojson",
        NODES=TOWN / "sources.geojson",
        DEM=TOWN / "dem.tif",
        POPULATION=9500,
        SIZING=1,
    )
    assert design["FEASIBLE"]
    pipes = design.pipes
    assert sum(bool(row["dead_at"]) for row in pipes.values()) == len(pipes) - len(design.nodes) + 1
    assert sum(row["dist_ls"] for row in pipes.values()) == pytest.approx(9500 * 100 * 1.5 * 1.68 / 86_400)
    again = run("deadpoint", **design.network, POPULATION=9500)
    assert {name: row["design_ls"] for name, row in again.pipes.items()} == pytest.approx(
        {name: row["design_ls"] for name, row in pipes.items()}
    )
    edit(design["OUTPUT_PIPES"], "T1", dn_mm=110)
    assert run("deadpoint", **design.network, POPULATION=9500).findings("V_HIGH")


def test_a_transmission_main_carries_the_maximum_day_and_a_fire_loads_the_pipes_before_it():
    network = single_pipe({"storeys": 2}, {"demand_ls": None}, {"kind": "tank"})
    network["PIPES"] += [
        {"id": "I", "wkt": line((-1000, 0), (0, 0))},
        {"id": "tall", "wkt": line((1000, 0), (1100, 0)), "role": "main", "storeys": 8},
    ]
    network["NODES"] += [
        {"id": "spring", "wkt": point(-1000, 0), "level_m": 160.0},
        {"id": "end", "wkt": point(1100, 0), "elev_m": 100.0},
    ]
    sized = run("deadpoint", **network, POPULATION=4320, SIZE=True)
    assert (sized.pipes["I"]["design_ls"], sized.pipes["P"]["fire_ls"]) == (pytest.approx(7.5), 10)
    assert 5 < sized.pipes["I"]["loss_m"] <= 10
    edit(sized["OUTPUT_PIPES"], "I", dn_mm=90)
    assert run("deadpoint", **sized.network, POPULATION=4320).findings("Q_LOW")
