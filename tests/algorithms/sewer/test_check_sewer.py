import pytest

from sebeke import api
from sebeke._api.frames import Frames
from sebeke.benchmarks._sewer_cases import grid_town, swmm_links
from sebeke.core.render.document import Notice
from sebeke.core.sewer.network import SewerInputs
from sebeke.core.sewer.report import sewer_sections
from sebeke.core.tables.outcome import Log
from support.layers import line, point, refusal, run
from support.sewers import chain, flags, laid, layers_of, manholes_of, sewers_of


def checked(layers, **parameters):
    return sewers_of(run("checksewer", **layers, **parameters))


def test_a_half_full_sewer_passes_with_the_values_of_the_criteria():
    found = checked(laid([100, 99.9], flow=49.06 / 2, length=30))["AB"]
    assert [found[name] for name in ("fill", "vel_ms", "full_ls", "slope_a")] == pytest.approx(
        [0.5, 0.694, 49.06, 300], rel=1e-3
    )
    assert (found["ok"], found["flags"], found["cov_min_m"]) == (1, None, pytest.approx(2.9))


@pytest.mark.parametrize(
    ("layers", "expected", "ok"),
    [
        (laid([100, 99.8], flow=45.0), {"FILL"}, 0),
        (laid([100, 99.8], flow=45.0, kind="yağmur suyu"), set(), 1),
        (laid([100, 99.8], flow=56.0, kind="storm"), {"FILL"}, 0),
        (laid([100, 99.8], flow=40.0, material="Koruge HDPE"), set(), 1),
        (laid([100, 99.9]), {"SLOPE"}, 0),
        (laid([100, 99.834]), set(), 1),
        (laid([100, 95]), {"SLOPE"}, 0),
        (laid([100, 100.2]), {"SLOPE"}, 0),
        (laid([100, 96.7], flow=125.0), {"V_HIGH"}, 0),
        (laid([100, 99.8], flow=1.0), {"FLUSH"}, 1),
        (laid([100, 99.8], depth=2.9), {"COVER"}, 0),
        (laid([100, 99.8], depth=1.6, kind="storm"), {"COVER_LOW"}, 1),
        (laid([100, 99.8], depth=1.4, kind="storm"), {"COVER"}, 0),
        (laid([100, 99.7], length=55), {"SPACING"}, 0),
        (laid([100, 99.2], flow=10.0, dn_mm=200), {"D_MIN"}, 0),
        (laid([100, 99.2], flow=10.0, dn_mm=200, role="service"), set(), 1),
        (laid([100, 99.8], flow=None), {"UNCHECKED"}, None),
        (laid([100, 99.8], dn_mm=None), {"UNCHECKED"}, None),
        (laid([100, 99.8], material="kryptonite"), {"UNCHECKED"}, None),
        (laid([100, 103], regime="terfi"), {"UNCHECKED"}, None),
    ],
)
def test_each_limit(layers, expected, ok):
    found = checked(layers)["AB"]
    assert (flags(found), found["ok"]) == (expected, ok)


def test_cast_manholes_and_exceptional_slopes_widen_the_limits():
    assert checked(laid([100, 95], length=55), MANHOLE_TYPE=1, EXCEPTIONAL=True)["AB"]["ok"] == 1


def test_a_missing_level_is_unchecked_and_the_flow_goes_on():
    layers = laid([100, 99.7, 99.4])
    layers["SEWERS"][0]["inv_to_m"] = None
    layers["MANHOLES"][1]["inflow_ls"] = 5.0
    result = run("checksewer", **layers)
    first, second = sewers_of(result).values()
    assert (first["ok"], first["slope"], first["fill"], second["ok"], second["design_ls"]) == (
        None,
        None,
        None,
        1,
        25,
    )
    assert {row["feature_id"] for row in result.findings("NO_LEVEL", "unchecked")} == {"AB", "A", "B"}
    assert "sewers, feature AB, field inv_to_m" in refusal("exportswmm", **layers, OUTPUT="TEMPORARY_OUTPUT")


def test_turkish_columns_and_the_inverts_of_manholes():
    sewers = [
        {"ÇAP": "Ø300", "MALZEME": "beton", "BAŞ_BACA": "2", "SON_BACA": "1", "wkt": line((0, 0), (50, 0))}
    ]
    manholes = [
        {"BACA_NO": 1, "TÜR": "deşarj", "KAPAK_KOTU": "103,0", "AKAR_KOT": "99,75", "wkt": point(0, 0)},
        {"BACA_NO": 2, "KAPAK_KOTU": "103,1", "AKAR_KOT": "100,0", "debi_ls": 20, "wkt": point(50, 0)},
    ]
    [found] = checked({"SEWERS": sewers, "MANHOLES": manholes}).values()
    assert (found["slope_a"], found["design_ls"], found["ok"]) == (200, 20, 1)


def test_a_step_up_and_a_dead_end():
    layers = laid([100, 99.7, 99.4])
    layers["SEWERS"][1]["inv_from_m"] = 99.85
    layers["MANHOLES"][2]["kind"] = "manhole"
    result = run("checksewer", **layers)
    assert [flags(row) for row in manholes_of(result).values()] == [set(), {"STEP_UP"}, {"NO_OUTFALL"}]
    assert "no outfall" in result.log


def test_a_loop_shares_its_flow_and_a_circuit_fails(tmp_path):
    layers = laid([100, 99.7, 99.4], flow=30.0, length=40)
    layers["SEWERS"].append(
        layers["SEWERS"][0] | {"id": "twin", "length_m": 40.0, "wkt": line((0, 0), (20, 5), (40, 0))}
    )
    found = checked(layers)
    assert [found[name]["design_ls"] for name in ("AB", "twin", "BC")] == pytest.approx([15, 15, 30])
    assert flags(found["twin"]) == {"LOOP"}
    run("exportswmm", **layers, OUTPUT=tmp_path / "loop.inp")
    assert swmm_links(tmp_path / "loop.inp")["twin"][0] == pytest.approx(15, rel=0.02)

    layers["SEWERS"][-1]["wkt"] = line((40, 0), (20, 5), (0, 0))
    found = checked(layers)
    assert [(found[name]["ok"], "LOOP" in flags(found[name])) for name in ("AB", "twin")] == [(0, True)] * 2
    assert (found["AB"]["design_ls"], found["BC"]["design_ls"]) == (None, 30)


@pytest.mark.parametrize("routing", [0, 1])
def test_swmm_takes_pumps_and_awkward_ids(routing, tmp_path):
    layers = chain([100, 102, 104, 100], inflow_ls=12.0)
    for feature, name in zip(layers["MANHOLES"], ("baca 1;ş", "a", "A", "[x]"), strict=True):
        feature["id"] = name
    design = run("designsewer", **layers)
    assert design["PUMP_STATIONS"] == 1
    run("exportswmm", **layers_of(design), ROUTING=routing, OUTPUT=tmp_path / "p.inp")
    assert [flow for flow, _depth in swmm_links(tmp_path / "p.inp").values()] == pytest.approx(
        [12] * 4, rel=0.01
    )


def test_swmm_needs_an_outfall():
    assert "no outfall" in refusal("exportswmm", SEWERS=laid([100, 99])["SEWERS"], OUTPUT="TEMPORARY_OUTPUT")


def test_a_report_never_prints_results_that_an_edit_has_outdated():
    design = api.design_sewer(*grid_town(1), population=3000)

    def verdicts(sewers, manholes):
        frames = Frames(Log())
        summary, *_ = sewer_sections(SewerInputs(frames.read(sewers, "s"), frames.read(manholes, "m")), Log())
        return [part.tone for part in summary.parts if isinstance(part, Notice)]

    sewers, manholes = design.sewers, design.manholes
    assert verdicts(sewers, manholes) == []
    for edited in (
        (sewers.assign(dn_mm=200), manholes),
        (sewers.assign(inv_to_m=sewers.inv_to_m + 0.05), manholes),
        (sewers, manholes.assign(inflow_ls=50)),
        (sewers, manholes.assign(ground_m=manholes.ground_m - 1)),
    ):
        assert set(verdicts(*edited)) == {"unchecked"}
