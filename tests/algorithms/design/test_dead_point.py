import pytest

from support.layers import TOWN, edit, line, point, refusal, run
from support.lectures import FIRST, example
from support.networks import single_pipe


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
