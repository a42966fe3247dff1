"""Population, daily patterns and allocation, by hand."""

import math

import pytest

from sebeke.core.demand.allocation import Consumers, allocate_demand
from sebeke.core.demand.patterns import daily_pattern, read_pattern
from sebeke.core.demand.population import PopulationOptions, project_population
from support.networks import changed, grid
from support.places import point
from support.tables import SUPPLY, do, national, refused, table, water


def census(*people):
    return table([{"year": 2000 + 10 * i, "population": count} for i, count in enumerate(people)])


@pytest.mark.parametrize(
    ("method", "people"),
    [
        ("iller_bank", 14_400 * 1.2**3),
        ("arithmetic", 14_400 + 220 * 30),
        ("geometric", 14_400 * math.exp(math.log(1.44) / 20 * 30)),
        ("declining", 30_000 - 15_600 * (15_600 / 20_000) ** 1.5),
    ],
)
def test_each_projection(method, people):
    options = PopulationOptions(2050, method, saturation=30_000)
    done = do(project_population, census(10_000, 12_000, 14_400), SUPPLY, ..., options)
    assert done["population"] == round(people)


@pytest.mark.parametrize(("last", "percent"), [(9_000, 1), (20_000, 3)])
def test_the_growth_rate_is_held_between_one_and_three(last, percent):
    done = do(project_population, census(10_000, last), SUPPLY, ..., PopulationOptions(2030))
    assert done["population"] == round(last * (1 + percent / 100) ** 20)
    assert "RATE_HELD" in done.warnings


def test_one_census_gives_no_projection():
    assert refused(project_population, census(10_000), SUPPLY, ..., PopulationOptions(2030)) == [
        "FEW_CENSUSES"
    ]


@pytest.mark.parametrize(
    ("people", "night", "peak"),
    [
        (5_000, 0.40, 1.75),
        (5_001, 0.44, 1.68),
        (25_000, 0.48, 1.61),
        (50_000, 0.52, 1.54),
        (100_000, 0.56, 1.47),
        (100_001, 0.60, 1.40),
    ],
)
def test_the_regulations_daily_patterns(people, night, peak):
    pattern = daily_pattern(national(people), SUPPLY)
    assert [pattern[3], pattern[19], pattern.mean()] == pytest.approx([night, peak, 1], abs=0.005)


def test_a_pattern_may_not_change_the_days_demand():
    assert read_pattern("0,5 1,5").tolist() == [0.5] * 12 + [1.5] * 12
    assert refused(read_pattern, "1 2") == ["PATTERN_MEAN"]


def allocated(layers, consumers):
    nodes = do(allocate_demand, water(layers), national(4000), ..., consumers).nodes
    maximum_hour = 4000 * 100 * 1.5 * 1.75 / 86_400
    return {name: row["alloc_ls"] / maximum_hour for name, row in nodes.items() if row["alloc_ls"]}


def test_demand_follows_the_weighted_length_and_the_trunk_takes_none():
    shares = allocated(changed(grid(2, demand=None), "PIPES", "H00", density_k=3.0), Consumers("length"))
    assert shares == pytest.approx({"N00": 1 / 3, "N10": 1 / 3, "N01": 1 / 6, "N11": 1 / 6}, abs=1e-4)


def test_demand_follows_the_meters():
    meters = table([{"wkt": point(125, 125), "m3": 30.0}, {"wkt": point(125, -5), "m3": 10.0}])
    shares = allocated(grid(2, demand=None), Consumers("meters", meters, "m3"))
    assert shares == pytest.approx({"N11": 0.75, "N10": 0.25}, abs=1e-4)
