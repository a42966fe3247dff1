import numpy as np
import pandas as pd
import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from sebeke import api
from sebeke.benchmarks._sewer_cases import depth_errors, grid_town
from support.layers import box, line, point, refusal, rows, run
from support.sewers import chain, flags, layers_of, sewers_of

RAIN = [
    {"time_min": minutes, "rain_lsha": lsha} for minutes, lsha in ((5, 300), (10, 200), (20, 100), (60, 50))
]


def test_the_rational_method_by_hand(tmp_path):
    land = [
        {"manhole": "A", "land_use": "Parklar", "wkt": box(0, 0, 100, 100)},
        {"manhole": "A", "runoff_c": 0.85, "wkt": box(0, -50, 100, 0)},
        {"area_ha": 2.0, "runoff_c": 0.5, "wkt": box(60, 100, 90, 110)},
    ]
    result = run(
        "designstorm",
        **chain([103, 101.5, 100]),
        CATCHMENTS=land,
        INTENSITY=RAIN,
        OUTPUT_SECTIONS=tmp_path / "all.pdf",
    )
    first, second = sewers_of(result).values()
    # The ground falls 1/33, so the inlet time is 10 min.
    assert [first[name] for name in ("sum_ha", "mean_c", "time_min", "design_ls")] == pytest.approx(
        [1.5, 0.45, 10, 135]
    )
    minutes = 10 + 50 / first["full_ms"] / 60
    assert second["time_min"] == pytest.approx(minutes, abs=1e-3)
    assert second["design_ls"] == pytest.approx(1.675 * (200 - 10 * (minutes - 10)), abs=0.01)
    assert (first["kind"], first["cov_min_m"], result["FEASIBLE"]) == ("storm", pytest.approx(1.5), True)
    assert 0.6 < first["fill"] < 0.85
    inlets = rows(result["OUTPUT_INLETS"])
    assert [row["flow_ls"] for row in inlets] == pytest.approx([40] * 8 + [7.5] * 2)
    assert {row["dn_mm"] for row in inlets} == {200}
    assert sewers_of(run("checksewer", **layers_of(result)))["BC"]["fill"] == pytest.approx(second["fill"])
    assert (tmp_path / "all.pdf").read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize(("fall", "minutes"), [(2.5, 5), (1, 10), (0.9, 15)])
def test_the_inlet_time_follows_the_ground(fall, minutes):
    result = run("designstorm", **chain([100 + fall, 100], area_ha=0.2), INTENSITY=RAIN)
    found = sewers_of(result)["AB"]
    assert (found["time_min"], found["mean_c"], "GUTTER" in flags(found)) == (minutes, 0.6, True)


def test_derived_and_shared_catchments_lose_no_land():
    layers = chain([103, 102, 101, 100])
    derived = run("designstorm", **layers, INTENSITY=RAIN, STRIP=20)
    assert sewers_of(derived)["CD"]["sum_ha"] == pytest.approx((150 * 40 + np.pi * 400) / 1e4, rel=0.01)
    shared = run(
        "designstorm", **layers, INTENSITY=RAIN, CATCHMENTS=[{"cy": 0.5, "wkt": box(0, 0, 150, 100)}]
    )
    assert [row["area_ha"] for row in rows(shared["OUTPUT_CATCHMENTS"])] == pytest.approx([0.5] * 3, abs=1e-3)


@pytest.mark.parametrize(("minutes", "lsha"), [(2, 300), (90, 50)])
def test_a_duration_outside_the_table_does_not_pass(minutes, lsha):
    result = run("designstorm", **chain([101, 100], area_ha=1.0), INTENSITY=RAIN, INLET_TIME=minutes)
    [finding] = result.findings("DURATION", "unchecked")
    assert (finding["value"], sewers_of(result)["AB"]["ok"], sewers_of(result)["AB"]["rain_lsha"]) == (
        minutes,
        None,
        lsha,
    )


def test_the_example_table_is_labelled_and_never_passes(tmp_path):
    result = run("designstorm", **chain([101, 100]), OUTPUT_REPORT=tmp_path / "r.html", LANGUAGE=2)
    assert (sewers_of(result)["AB"]["ok"], result["FEASIBLE"]) == (None, False)
    assert "intensities are an invented example" in result.log
    assert "intensities are an invented example" in (tmp_path / "r.html").read_text()


def test_a_turkish_intensity_sheet(tmp_path):
    path, layers = tmp_path / "şiddet.csv", chain([101, 100], area_ha=1.0, runoff_c=1.0)
    text = "İstasyon\n\nTekerrür;Süre (dk);Şiddet (mm/sa)\n2;5;50\n2;15;30,5\n5;5;72\n5;15;36,0\n"
    path.write_bytes(text.encode("cp1254"))
    assert "return periods (years): 2, 5" in refusal("designstorm", **layers, INTENSITY=path)
    assert sewers_of(run("designstorm", **layers, INTENSITY=path, RETURN_PERIOD=5))["AB"][
        "design_ls"
    ] == pytest.approx(150)


def test_bad_rain_and_bad_catchments_are_refused():
    layers = chain([101, 100])
    depths = [{"time_min": 5, "rain_mmh": 8}, {"time_min": 10, "rain_mmh": 12}]
    assert "at 10 min" in refusal("designstorm", **layers, INTENSITY=depths)
    assert "rain_lsha" in refusal("designstorm", **layers, INTENSITY=[{"time_min": 5, "intensity": 90}])
    assert "field area_ha" in refusal(
        "designstorm", **layers, CATCHMENTS=[{"runoff_c": 0.5, "wkt": point(0, 0)}]
    )
    assert "“Z”" in refusal("designstorm", **layers, CATCHMENTS=[{"manhole": "Z", "wkt": box(0, 0, 9, 9)}])


def test_a_population_makes_the_sewers_combined():
    result = run(
        "designstorm", **chain([101, 100], area_ha=1.0), INTENSITY=RAIN, POPULATION=4320, INFILTRATION=0
    )
    found = sewers_of(result)["AB"]
    assert (found["kind"], found["design_ls"], found["cov_min_m"]) == (
        "combined",
        pytest.approx(130),
        pytest.approx(2.7),
    )


@settings(max_examples=5, phases=[Phase.generate])
@given(seed=st.integers(0, 1000), relief=st.floats(0, 1), runoff=st.floats(0.1, 0.95))
def test_a_storm_design_holds_for_its_own_flows(seed, relief, runoff, tmp_path):
    streets, manholes = grid_town(3, seed)
    manholes["ground_m"] += np.random.default_rng(seed).normal(0, relief, len(manholes)).round(2)
    result = api.design_storm(streets, manholes, intensity=pd.DataFrame(RAIN), runoff=runoff)
    found = result.sewers
    assert (found.ok == 1).all()
    assert (found.design_ls <= found.full_ls + 1e-3).all()
    assert (found.design_ls >= 0.998 * found.sum_ha * runoff * found.rain_lsha).all()
    assert result.inlets.flow_ls.sum() == pytest.approx(
        (
            result.catchments.area_ha
            * runoff
            * np.interp(result.catchments.inlet_min, *pd.DataFrame(RAIN).values.T)
        ).sum(),
        rel=1e-3,
    )
    assert depth_errors(result, tmp_path / "storm.inp").abs().max() < 0.02


def test_a_climb_stays_within_the_depth_when_the_sewer_comes_out_larger_than_foreseen():
    """Down the steep street the water runs faster than first assumed, so more rain arrives."""
    land = {"area_ha": 1.5, "runoff_c": 1.0, "inlet_min": 5.0}
    layers = chain([124, 100, 103.8, 100], **land)
    layers["MANHOLES"][0]["wkt"], layers["SEWERS"][0]["wkt"] = point(-550, 0), line((-550, 0), (50, 0))
    layers["MANHOLES"][1] |= land
    result = run("designstorm", **layers, INTENSITY=RAIN)
    assert max(row["depth_m"] for row in rows(result["OUTPUT_MANHOLES"])) <= 6
    assert result["PUMP_STATIONS"] >= 1


def test_a_column_for_each_return_period_is_mapped(tmp_path):
    path, layers = tmp_path / "şiddet.csv", chain([103, 100], area_ha=1.0, runoff_c=0.5)
    path.write_text("Süre (dk);2 yıl;5 yıl\n5;90;108\n10;72,5;86\n", encoding="cp1254")
    assert "field mapping" in refusal("designstorm", **layers, INTENSITY=path)
    result = run("designstorm", **layers, INTENSITY=path, FIELD_MAP="rain_mmh=5 yıl")
    assert sewers_of(result)["AB"]["design_ls"] == pytest.approx(0.5 * 108 / 0.36)
