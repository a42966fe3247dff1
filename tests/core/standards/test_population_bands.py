import pytest

from sebeke.core.standards.rules import load_rules


@pytest.mark.parametrize(
    ("name", "people", "expected"),
    [
        ("national", 5000, {"fire_ls": 10, "fires": 1, "min_main_mm": 100, "hour_factor": 1.75}),
        ("national", 5001, {"fires": 2, "min_main_mm": 125, "min_main_low_rise_mm": 100}),
        (
            "national",
            100_001,
            {"fire_ls": 25, "min_main_mm": 200, "per_capita_lpd": 140, "dead_point_limit_m": 2},
        ),
        ("classic", 50_000, {"fire_ls": 5, "secondary_fire_ls": 2.5, "fires": 2, "min_secondary_mm": 80}),
    ],
)
def test_population_bands(name, people, expected):
    assert {key: load_rules(name, people)[key] for key in expected} == expected
