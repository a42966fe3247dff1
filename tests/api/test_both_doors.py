"""Each job through Processing and through the API, with equal results and equal refusals."""

import math
import re
import shutil
import warnings
from pathlib import Path

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
import shapely
from qgis.core import QgsProcessingException, QgsProperty

from sebeke import api
from sebeke.core.jobs import parameters as kinds
from sebeke.core.jobs.registry import all_jobs
from support.doors import sample_calls
from support.layers import Feedback, rows, run

JOBS = {name: job for name, job in all_jobs().items() if job.run}


@pytest.fixture(scope="module")
def calls(tmp_path_factory):
    return sample_calls(tmp_path_factory.mktemp("town"))


def for_processing(name, keywords):
    declared, parameters = {item.keyword: item for item in JOBS[name].api_parameters}, {}
    for keyword, value in keywords.items():
        item = declared[keyword]
        if isinstance(item, kinds.Switches):
            parameters |= {item.switch_name(key): key in value for key in item.options}
        elif isinstance(item, kinds.Choice):
            numbers = {key: number for number, key in enumerate(item.options)}
            many = isinstance(item, kinds.Choices)
            chosen = [numbers.get(key, len(numbers)) for key in (value if many else [value])]
            parameters[item.name] = chosen if many else chosen[0]
        elif isinstance(item, kinds.Ids) and isinstance(value, list):
            parameters[item.name] = ", ".join(value)
        else:
            parameters[item.name] = value
    return parameters


def in_processing(name, keywords, **more):
    return run(JOBS[name].id, **for_processing(name, keywords), **more)


def in_the_api(name, keywords):
    required = [JOBS[name].declared[key].keyword for key in JOBS[name].positional]
    return getattr(api, name)(**dict.fromkeys(required) | keywords)


def plain(cell):
    if hasattr(cell, "toPyDateTime"):
        return pd.Timestamp(cell.toPyDateTime())
    return None if cell is None or pd.isna(cell) else cell


def assert_same_table(frame, layer):
    features = rows(layer)
    assert len(frame) == len(features)
    names = [name for name in layer.fields().names() if name != "fid"]
    assert [name for name in frame.columns if name not in ("geometry", "fid")] == names
    for row, feature in zip(frame.to_dict("records"), features, strict=True):
        for name in names:
            ours, theirs = plain(row[name]), plain(feature[name])
            assert ours == (
                pytest.approx(theirs, rel=1e-6, abs=1e-6) if isinstance(theirs, float) else theirs
            )
        if row.get("geometry") is not None:
            assert row["geometry"].equals_exact(shapely.from_wkb(bytes(feature["geometry"].asWkb())), 1e-4)
    if isinstance(frame, gpd.GeoDataFrame):
        assert f"EPSG:{frame.crs.to_epsg()}" == layer.crs().authid()


def numbers_in(path):
    """A document's figures. Its other text may name the layers, which each door does in its own way."""
    text = re.sub(r"<(svg|script).*?</\1>|<img.*?>", "", path.read_text(errors="replace"), flags=re.S)
    return [round(float(number), 5) for number in re.findall(r"-?\d+\.\d+", text)]


def test_every_job_has_a_sample_call(calls):
    assert set(calls) == set(JOBS)


@pytest.mark.parametrize("name", JOBS)
def test_equal_results(name, calls, tmp_path):
    job, call = JOBS[name], calls[name]
    keywords = dict(call.keywords)
    if name == "update_layers":
        keywords["target"] = shutil.copy(keywords["target"], tmp_path)
    with warnings.catch_warnings():
        warnings.filterwarnings("error", ".*does not use")
        result = in_the_api(name, keywords)
    documents = {
        f"OUTPUT_{key.upper()}": result.save(key, tmp_path / f"{key}{suffix}")
        for key, suffix in call.files.items()
    }
    documents |= {item.name: keywords[item.keyword] for item in job.files if not item.optional}
    expected = {key: numbers_in(path) for key, path in documents.items()}
    for path in documents.values():
        path.unlink()
    more = {key: path for key, path in documents.items() if key != "OUTPUT"}
    done = in_processing(name, keywords, **more, **({"ADD_LAYOUTS": False} if name == "plan_sheets" else {}))

    assert {key: numbers_in(path) for key, path in documents.items()} == expected
    assert all(expected.values())
    tables = [sink for sink in job.sinks if sink.name in result.tables]
    assert {sink.key for sink in tables} == {sink.key for sink in job.sinks if sink.key in done.results}
    assert expected or any(len(result.tables[sink.name]) for sink in tables)
    for sink in tables:
        assert_same_table(result.tables[sink.name], done[sink.key])
    for value in job.values:
        if value.is_layer:
            pd.testing.assert_frame_equal(result.layer, gpd.read_file(done[value.name]), check_like=True)
        else:
            assert result.values.get(value.name.lower()) == pytest.approx(done.results.get(value.name), 1e-6)


def bad_values(item):
    if isinstance(item, kinds.Number):
        low, high = item.bounds
        wrong = [low - 3, high * 2, "many", [1], *([0] if item.zero == "refused" else [])]
        return wrong if item.default is None else [*wrong, math.nan]
    if isinstance(item, kinds.Switch):
        return ["perhaps", [1]]
    if isinstance(item, kinds.Choice) and not isinstance(item, kinds.Switches):
        return [["fast"] if isinstance(item, kinds.Choices) else "fast"]
    return ["EPSG:1"] if isinstance(item, kinds.Crs) else []


@pytest.mark.parametrize("name", JOBS)
def test_equal_refusals_of_bad_values(name, calls):
    for item in JOBS[name].api_parameters:
        for value in bad_values(item):
            keywords = calls[name].keywords | {item.keyword: value}
            with pytest.raises(api.SebekeError, match=rf"\({item.keyword}\)"):
                in_the_api(name, keywords)
            with pytest.raises(QgsProcessingException, match=rf"\({item.name}\)"):
                in_processing(name, keywords)


@pytest.mark.parametrize("name", JOBS)
def test_equal_refusals_of_missing_files(name, calls, tmp_path):
    for item in JOBS[name].api_parameters:
        given = calls[name].keywords.get(item.keyword)
        if isinstance(item, kinds.OutputFile) or not (isinstance(given, Path) or item.name == "RULES_FILE"):
            continue
        keywords = calls[name].keywords | {item.keyword: tmp_path / f"absent{given.suffix if given else ''}"}
        with pytest.raises(api.SebekeError, match="absent"):
            in_the_api(name, keywords)
        with pytest.raises(QgsProcessingException) as refused:
            in_processing(name, keywords)
        assert "Traceback" not in str(refused.value)


@pytest.mark.parametrize(
    ("name", "keyword", "output"),
    [
        ("check_compliance", "population", "violations"),
        ("size_tank", "volume", "tank_volume"),
        ("fire_flow", "fire_flow", "violations"),
    ],
)
def test_zero_leaves_a_value_unset(name, keyword, output, calls):
    unset = in_the_api(name, calls[name].keywords | {keyword: None})
    zero = calls[name].keywords | {keyword: 0}
    assert in_the_api(name, zero).values == unset.values
    assert in_processing(name, zero)[output.upper()] == unset.values[output]


def processing_run(name, keywords, **more):
    """With the values untouched, as a script gives them."""
    import processing

    sinks, feedback = {sink.key: "memory:" for sink in JOBS[name].sinks}, Feedback()
    given = sinks | for_processing(name, keywords) | more
    return processing.run(f"sebeke:{JOBS[name].id}", given, feedback=feedback), " ".join(feedback.said)


def test_processing_uses_paths_and_numpys_values(calls, tmp_path):
    rules = tmp_path / "rules.json"
    rules.write_text('{"format_version": 2, "water": {"min_pressure_m": 60}}')
    usual = {key: calls["pipe_failures"].keywords[key] for key in ("pipes", "nodes", "population")}
    expected = in_the_api("check_compliance", usual | {"min_pressure": 60}).violations
    assert expected > processing_run("check_compliance", usual)[0]["VIOLATIONS"]
    for more in (
        {"RULES_FILE": rules},
        {"MIN_PRESSURE": np.int64(60)},
        {"MIN_PRESSURE": np.float32(60)},
        {"MIN_PRESSURE": QgsProperty.fromExpression("2 * 30")},
    ):
        assert processing_run("check_compliance", usual, **more)[0]["VIOLATIONS"] == expected
    for name, value in (
        ("RULES_FILE", 7),
        ("RULES_FILE", [rules]),
        ("FIRE", QgsProperty.fromValue("perhaps")),
    ):
        with pytest.raises(QgsProcessingException, match=rf"\({name}\)"):
            processing_run("check_compliance", usual, **{name: value})
    assert "does not use “MIN_PRESURE”" in processing_run("check_compliance", usual, MIN_PRESURE=60)[1]


@pytest.mark.parametrize(
    ("name", "more", "output"),
    [
        ("renewal", {"year": 0}, "cost"),
        ("size_pipes", {"seed": 2**40}, "cost"),
        ("check_compliance", {"min_pressure": -1}, "violations"),
        ("check_compliance", {"max_pressure": math.nan}, "violations"),
    ],
)
def test_both_doors_accept(name, more, output, calls):
    keywords = calls[name].keywords | more
    assert in_processing(name, keywords)[output.upper()] == in_the_api(name, keywords).values[output]


def test_both_doors_pick_a_layer_and_its_features(calls):
    pipes = f"{calls['build_network'].keywords['pipes']}|layerid=0|subset=id IN ('S0', 'S1')"
    keywords = calls["build_network"].keywords | {"pipes": pipes, "tanks": None, "crest_nodes": False}
    built = in_the_api("build_network", keywords).pipes
    assert sorted(built["id"]) == ["S0", "S1"]
    assert_same_table(built, in_processing("build_network", keywords)["OUTPUT_PIPES"])


@pytest.mark.parametrize("name", [name for name, job in JOBS.items() if job.unused])
def test_an_unused_parameter_changes_nothing_and_gets_a_warning(name, calls):
    keywords = calls[name].keywords | {"headloss": "manning", "rules": "classic"}
    with pytest.warns(UserWarning, match="does not use “(headloss|rules)”") as caught:
        result = in_the_api(name, keywords)
    assert len([item for item in caught if item.filename == __file__]) == 2
    usual = in_the_api(name, calls[name].keywords)
    assert all(table.equals(usual.tables[key]) for key, table in result.tables.items())
    assert "does not use “HEADLOSS”" in processing_run(name, keywords)[1]


def test_a_tolerance_that_is_typed_wins_over_the_rules_file(calls, tmp_path):
    """The surveyed point is 0.82 m from its node."""
    rules = tmp_path / "rules.json"
    rules.write_text('{"format_version": 2, "as_built": {"position_m": 1}}')
    keywords = calls["as_built"].keywords | {"rules_file": rules, "depth_tolerance": 50}
    typed = keywords | {"position_tolerance": 0.5}
    assert [in_the_api("as_built", given).departure_count for given in (keywords, typed)] == [0, 1]
    assert "POSITION_TOLERANCE is at its default" in processing_run("as_built", typed)[1]


@pytest.mark.parametrize(
    ("name", "more", "words"),
    [
        ("check_compliance", {"max_pressure": 5}, "min_pressure .48. is above max_pressure .5"),
        ("pressure_test", {"operating_pressure": 6}, "operating_pressure is in kPa"),
        ("pressure_test", {"lowest_level": 500}, "lowest_level .500. is above highest_level"),
        ("transmission_main", {"years": 0}, ".years. must be greater"),
        ("transmission_main", {"rpm": 1e-9}, "“rpm” is"),
        ("design_storm", {"strip": 1e-9}, "“strip” is"),
    ],
)
def test_an_error_names_what_the_caller_typed(name, more, words, calls):
    keywords = calls[name].keywords | more
    with pytest.raises(api.SebekeError, match=words):
        in_the_api(name, keywords)
    with pytest.raises(QgsProcessingException, match=next(iter(more)).upper()):
        in_processing(name, keywords)


def test_text_is_one_id_and_a_list_is_several(calls):
    both = calls["fire_flow"].keywords
    one = both | {"together": both["together"][0]}
    assert len(one["together"]) > 1
    for keywords, burning in ((one, [one["together"]]), (both, both["together"])):
        nodes = in_the_api("fire_flow", keywords).nodes
        assert sorted(nodes.dropna(subset="fire_p_m")["id"]) == sorted(burning)
        given = for_processing("fire_flow", keywords) | {"TOGETHER": keywords["together"]}
        assert_same_table(nodes, run("fireflow", **given)["OUTPUT_NODES"])


def test_a_script_may_give_the_sources_as_a_layer_of_their_own(calls):
    keywords = {"tanks": calls["build_network"].keywords["tanks"], "dem": calls["profile"].keywords["dem"]}
    keywords["pipes"] = calls["solve_network"].keywords["pipes"]
    nodes = in_the_api("solve_network", keywords).nodes
    assert nodes["head_m"].tolist() == pytest.approx([146] * len(nodes))
    assert_same_table(nodes, in_processing("solve_network", keywords)["OUTPUT_NODES"])


def test_a_file_that_is_read_is_not_replaced(calls, tmp_path):
    rules = tmp_path / "rules.json"
    rules.write_text('{"format_version": 1}')
    keywords = calls["export_inp"].keywords | {"rules_file": rules, "path": rules}
    with pytest.raises(api.SebekeError, match="would be replaced"):
        in_the_api("export_inp", keywords)
    with pytest.raises(QgsProcessingException, match="would be replaced"):
        in_processing("export_inp", keywords)
    assert rules.read_text() == '{"format_version": 1}'
