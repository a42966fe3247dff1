"""Time simulation, against EPANET and by hand."""

import tracemalloc

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from qgis.core import QgsDateTimeRange, QgsFeatureRequest, QgsVectorLayer, QgsVectorLayerTemporalContext
from qgis.PyQt.QtCore import QDateTime, Qt

from sebeke import api
from sebeke.benchmarks.simulation import load
from sebeke.plugin.styles import apply_style
from support.layers import Feedback, line, point, refusal, rows, run
from support.pumped_town import FLOATS, town


@settings(max_examples=8)
@given(
    st.floats(0.8, 2.4),
    st.floats(2.6, 4.9),
    st.sampled_from(["", "shape"]),
    st.sampled_from(["", "SPEED 0.9"]),
)
def test_the_tank_keeps_what_flows_into_it(tmp_path_factory, low, high, tank, pump):
    extra = FLOATS.replace("4.5", str(high)).replace("1.5", str(low))
    simulation = load(town(tmp_path_factory.mktemp("town"), tank, pump, extra=extra))
    steps = list(simulation.steps(86_400, stops=[1234]))
    first, last = (
        simulation.storage.volumes(s.solution.head[simulation.storage.rows, 0]) for s in (steps[0], steps[-1])
    )
    assert sum(step.tank_inflow * step.length for step in steps) == pytest.approx(last - first, abs=0.1)
    assert 1234 in [step.seconds for step in steps]


def test_an_unpriced_pump_has_no_cost(tmp_path):
    read = api.import_inp(town(tmp_path))
    assert api.simulate(read.pipes, read.nodes, model=read.model, hours=2).energy_cost is None
    priced = api.simulate(read.pipes, read.nodes, model=read.model, hours=2, energy_price=3)
    assert priced.energy_cost == pytest.approx(3 * priced.energy)


def test_memory_does_not_grow_with_the_steps(tmp_path):
    read = api.import_inp(town(tmp_path, extra=FLOATS))
    peaks = []
    for hours in (24, 24, 400):
        tracemalloc.start()
        api.simulate(read.pipes, read.nodes, model=read.model, hours=hours, report_step=hours * 60)
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    assert peaks[2] < peaks[1] + 40_000


def draining(**tank):
    return {
        "PIPES": [{"id": "P", "dn_mm": 160, "wkt": line((0, 0), (500, 0))}],
        "NODES": [
            {
                "id": "T",
                "kind": "tank",
                "level_m": 104.0,
                "min_lvl_m": 100.0,
                "max_lvl_m": 104.0,
                "area_m2": 45.0,
            }
            | {"wkt": point(0, 0)}
            | tank,
            {"id": "J", "elev_m": 60.0, "demand_ls": 5.0, "wkt": point(500, 0)},
        ],
        "RULES": 2,
    }


def test_a_tank_drains_by_hand_and_then_gives_nothing():
    result = run("simulate", HOURS=12, **draining())
    levels = {row["hour"]: row["level_m"] for row in rows(result["OUTPUT_NODE_SERIES"]) if row["id"] == "T"}
    # 18 m³/h from 45 m² is 0.4 m an hour.
    assert [levels[hour] for hour in (0, 5, 10, 12)] == pytest.approx([104, 102, 100, 100])
    node = result.nodes["J"]
    assert (node["dry_h"], node["ok"], node["flags"]) == (2, 0, "NO_SUPPLY")
    assert node["p_high_m"] - node["p_low_m"] == pytest.approx(3.6)
    assert [row["pressure_m"] for row in rows(result["OUTPUT_NODE_SERIES"])][-1] is None
    assert result.findings("TANK_EMPTY")
    assert "Tank T empties because no water ever enters it" in result.log


def test_allocated_demand_follows_the_daily_pattern():
    layers = draining(area_m2=None)
    layers["NODES"][1] |= {"demand_ls": 1.0, "alloc_ls": 7.0}
    result = run("simulate", **layers | {"RULES": 0, "POPULATION": 2000})
    flow = {row["hour"]: row["flow_ls"] for row in rows(result["OUTPUT_PIPE_SERIES"])}
    assert [flow[0], flow[7], flow[19]] == pytest.approx([1 + 7 * 0.4 / 1.75, 1 + 7 * 1.72 / 1.75, 8])
    assert "keeps its level" in result.log
    assert result.nodes["J"]["p_low_h"] == 18

    model = run("waterdemand", POPULATION=2000, PATTERN="0.5 1.5")["OUTPUT_MODEL"]
    result = run("simulate", **layers, MODEL=model, SERIES_IDS="P")
    assert [row["flow_ls"] for row in rows(result["OUTPUT_PIPE_SERIES"])][11:13] == pytest.approx(
        [1 + 7 / 3, 8]
    )
    assert not rows(result["OUTPUT_NODE_SERIES"])


def test_low_pressure_is_flagged_with_its_time():
    result = run("simulate", HOURS=8, MIN_PRESSURE=42, **draining())
    assert "at 8:00 h" in result.findings("P_LOW", "violation")[0]["message"]


@pytest.mark.parametrize("target", ["memory:", "series.gpkg"])
def test_the_series_play_in_the_temporal_controller(tmp_path, target):
    target = target if target == "memory:" else tmp_path / target
    files = {"OUTPUT_PLOT": tmp_path / "levels.png", "OUTPUT_REPORT": tmp_path / "report.html"}
    result = run(
        "simulate", HOURS=6, START_DATE="2030-07-15", OUTPUT_NODE_SERIES=target, **files, **draining()
    )
    layer = result["OUTPUT_NODE_SERIES"]
    if isinstance(layer, str):
        layer = QgsVectorLayer(layer, "series", "ogr")
    apply_style(layer, "node_series")
    begin = QDateTime.fromString("2030-07-15T03:00:00", Qt.DateFormat.ISODate)
    context = QgsVectorLayerTemporalContext()
    context.setLayer(layer)
    frame = QgsDateTimeRange(begin, begin.addSecs(3600), True, False)
    shown = list(
        layer.getFeatures(
            QgsFeatureRequest().setFilterExpression(
                layer.temporalProperties().createFilterString(context, frame)
            )
        )
    )
    assert [feature["hour"] for feature in shown] == [3, 3]
    assert shown[0]["time"] == begin
    assert shown[0].hasGeometry()
    assert "Extended-period simulation" in files["OUTPUT_REPORT"].read_text()
    assert files["OUTPUT_PLOT"].read_bytes().startswith(b"\x89PNG")


def test_bad_input_is_refused():
    rule = [{"section": "rule", "name": "night", "value": "IF TANK X LEVEL ABOVE 3"}]
    assert "rule night" in refusal("simulate", MODEL=rule, **draining())
    assert "vol_curve" in refusal("simulate", **draining(vol_curve="0 0; 2 50"))
    assert "No node or pipe has the id Z" in refusal("simulate", SERIES_IDS="Z", **draining())
    assert "not a date" in refusal("simulate", START_DATE="15.07", **draining())
    assert "over the limit" in refusal("simulate", HOURS=80_000, REPORT_STEP=1, **draining())
    assert "Cancelled" in refusal("simulate", feedback=Feedback(cancel_at=40), **draining())
