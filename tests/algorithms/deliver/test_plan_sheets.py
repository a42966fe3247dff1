import re
import shutil
import subprocess
from itertools import combinations

import geopandas as gpd
import numpy as np
import pytest
import shapely
from osgeo import gdal
from qgis.core import QgsLayoutExporter, QgsProject

from sebeke.api import check_compliance, plan_sheets
from support.layers import CRS, TOWN, Feedback, X, Y, edit, layer, line, point, refusal, rows, run
from support.papers import AWKWARD, sewer_line, square

A4 = {"PAPER": 4, "SCALE": 2000, "ADD_LAYOUTS": False}
needs_poppler = pytest.mark.skipif(not shutil.which("pdftotext"), reason="Poppler is not installed")


@pytest.fixture
def checked():
    return run("checkcompliance", **square(), POPULATION=4000)


def pdf_text(path, *options):
    return subprocess.run(
        ["pdftotext", *options, path, "-"], check=True, capture_output=True, text=True
    ).stdout


def cad(path):
    """Each entity's layer, text and geometry, as GDAL reads them."""
    source = gdal.OpenEx(str(path), gdal.OF_VECTOR)
    return [
        (item["Layer"], item["Text"], shapely.from_wkt(item.geometry().ExportToWkt()))
        for item in source.GetLayer(0)
    ]


def frame(items):
    shapes = shapely.from_wkt([item["wkt"] for item in items])
    return gpd.GeoDataFrame(items, geometry=shapes, crs=CRS).drop(columns="wkt")


def cad_texts(path):
    return "\n".join(text for _, text, _ in cad(path) if text)


@needs_poppler
def test_the_pdf_has_an_index_and_every_sheet_of_every_plan(checked, tmp_path):
    path = tmp_path / "pafta ğ.pdf"
    done = run("plansheets", **checked.network, **A4, TITLE="[% 2+2 %] <i>", OUTPUT=path)
    count, pages = done["SHEET_COUNT"], pdf_text(path, "-raw").split("\f")[:-1]
    assert count == len(rows(done["OUTPUT_SHEETS"])) == 2
    assert len(pages) == 1 + 3 * count
    assert "Sheet index" in pages[0]
    for number, plan in enumerate(("Calculation plan", "Construction plan", "Operating plan")):
        own = pages[1 + number * count :][:count]
        for sheet, page in enumerate(own, 1):
            for part in (plan, f"{sheet} / {count}", "1:2000 (A4)", "[% 2+2 %] <i>", "Legend", "EPSG:5255"):
                assert part in page
        assert all(" ".join("".join(own).split()).count(name) >= 2 for name in AWKWARD)
    assert f"P={checked.nodes[AWKWARD[2]]['pressure_m']:.2f}" in "".join(pages[1:3])


@needs_poppler
def test_the_scale_on_paper_is_the_one_chosen(checked, tmp_path):
    path = tmp_path / "plan.pdf"
    run("plansheets", **checked.network, PAPER=3, SCALE=2500, PLANS=[1], ADD_LAYOUTS=False, OUTPUT=path)
    boxes = pdf_text(path, "-bbox", "-f", "2", "-l", "2")
    size = re.search(r'<page width="([\d.]+)" height="([\d.]+)"', boxes).groups()
    assert [float(points) / 72 * 25.4 for points in size] == pytest.approx([420, 297], abs=0.4)
    eastings = {
        int(word): float(x) / 72 * 25.4 for x, word in re.findall(r'xMin="([\d.]+)"[^>]*>(\d{6})<', boxes)
    }
    low, high = min(eastings), max(eastings)
    assert (high - low) * 1000 / (eastings[high] - eastings[low]) == pytest.approx(2500, rel=1e-3)


def test_the_project_can_be_moved_opened_and_printed_again(checked, tmp_path):
    run("plansheets", **checked.network, **A4, OUTPUT_PROJECT=tmp_path / "plans.qgz")
    (tmp_path / "moved").mkdir()
    project = QgsProject()
    assert project.read(str((tmp_path / "plans.qgz").rename(tmp_path / "moved" / "planlar.qgz")))
    assert all(item.isValid() for item in project.mapLayers().values())
    layout = project.layoutManager().layoutByName("Construction plan")
    assert all(layout.itemById(name) for name in ("legend", "scale_bar", "north_arrow", "key_map", "title"))
    atlas, view = layout.atlas(), layout.itemById("map")
    assert atlas.beginRender() and atlas.count() == 2 and atlas.seekTo(1)
    assert view.grid().enabled() and view.scale() == pytest.approx(2000)
    assert view.extent().contains(atlas.coverageLayer().getFeature(2).geometry().boundingBox())
    assert {row["id"] for row in rows(view.layers()[0])} == set(AWKWARD)
    image = QgsLayoutExporter(layout).renderPageToImage(0, dpi=40)
    assert any(image.pixelColor(x, 150).blue() > image.pixelColor(x, 150).red() + 20 for x in range(50, 330))
    atlas.endRender()
    project.clear()


def test_layouts_are_added_to_the_project_and_never_replace_earlier_ones(checked):
    project = QgsProject.instance()
    try:
        for _ in range(2):
            run("plansheets", **checked.network, PLANS=[2])
        names = {layout.name() for layout in project.layoutManager().layouts()}
        assert names == {"Sheet index", "Operating plan", "Sheet index (2)", "Operating plan (2)"}
    finally:
        project.clear()


def test_the_dxf_has_the_network_on_named_layers_and_the_ids_as_text(checked, tmp_path):
    path = tmp_path / "plan.dxf"
    run("plansheets", **checked.network, **sewer_line(), **A4, OUTPUT_DXF=path)
    entities = cad(path)
    pipes = [shape for name, _, shape in entities if name == "WATER_DN160"]
    assert shapely.total_bounds(pipes).tolist() == [X, Y, X + 300, Y + 600]
    assert shapely.length(pipes).tolist() == [300] * 5
    assert sum(shape.length for name, _, shape in entities if name == "SEWERS_SANITARY_SEWER") == 100
    for plan in ("CALCULATION", "CONSTRUCTION", "OPERATING"):
        assert {text for name, text, _ in entities if name == f"{plan}_PLAN_LABELS"} >= set(AWKWARD)
    assert all(text in cad_texts(path) for text in (f"E={X + 300}.00", "J=1/100", "96.00 – 95.50"))


def test_results_that_no_longer_fit_are_left_off_the_calculation_plan(checked, tmp_path):
    path = tmp_path / "plan.dxf"
    run("plansheets", **checked.network, **A4, OUTPUT_DXF=path)
    assert f"Q={checked.pipes[AWKWARD[0]]['flow_ls']:.2f}" in cad_texts(path)
    edit(checked["OUTPUT_PIPES"], AWKWARD[0], dn_mm=110)
    assert "Calculate it again" in run("plansheets", **checked.network, **A4, OUTPUT_DXF=path).log
    assert "Q=" not in cad_texts(path) and "P=" not in cad_texts(path)


@pytest.mark.parametrize(
    ("output", "name", "change"),
    [
        ("OUTPUT_NODES", AWKWARD[2], {"demand_ls": 9.0}),
        ("OUTPUT_NODES", AWKWARD[0], {"level_m": 140.0}),
        ("OUTPUT_NODES", AWKWARD[2], {"elev_m": 90.0}),
        ("OUTPUT_PIPES", AWKWARD[1], {"status": "closed"}),
    ],
)
@pytest.mark.parametrize("job", ["checkcompliance", "deadpoint"])
def test_any_change_that_bears_on_the_results_is_noticed(tmp_path, job, output, name, change):
    layers, path = square(), tmp_path / "plan.dxf"
    layers["PIPES"] = [item | {"status": "open"} for item in layers["PIPES"]]
    layers["NODES"] = [item | {"demand_ls": 2.0} for item in layers["NODES"]]
    layers["NODES"][0]["demand_ls"] = None
    done = run(job, **layers, POPULATION=4000, HEADLOSS=2)
    run("plansheets", **done.network, **A4, PLANS=[0], OUTPUT_DXF=path)
    assert "Q=" in cad_texts(path)
    edit(done[output], name, **change)
    assert "Calculate it again" in run("plansheets", **done.network, **A4, PLANS=[0], OUTPUT_DXF=path).log
    assert "Q=" not in cad_texts(path)


def test_results_stay_when_only_the_order_of_the_rows_changes(tmp_path):
    pipes, nodes = (frame(items) for items in square().values())
    done = check_compliance(pipes, nodes, population=4000)
    result = plan_sheets(done.pipes[::-1], done.nodes[::-1], plans=["calculation"], scale=2000)
    assert cad_texts(result.save("dxf", tmp_path / "plan.dxf")).count("Q=") == len(pipes)


def test_pipes_and_nodes_of_different_runs_are_noticed(checked):
    other = run("checkcompliance", **square(), POPULATION=9000)
    done = run("plansheets", PIPES=checked["OUTPUT_PIPES"], NODES=other["OUTPUT_NODES"], **A4, PLANS=[0])
    assert "Calculate it again" in done.log


@pytest.mark.parametrize(
    ("output", "name", "change"),
    [("OUTPUT_MANHOLES", AWKWARD[0], {"inflow_ls": 25.0}), ("OUTPUT_SEWERS", "K0", {"dn_mm": 400})],
)
def test_a_changed_inflow_or_sewer_size_is_noticed(tmp_path, output, name, change):
    done, path = run("checksewer", **sewer_line()), tmp_path / "plan.dxf"
    layers = {key: done[f"OUTPUT_{key}"] for key in ("SEWERS", "MANHOLES")}
    run("plansheets", **layers, **A4, PLANS=[0], OUTPUT_DXF=path)
    assert "Q=20.00" in cad_texts(path)
    edit(done[output], name, **change)
    assert "Calculate it again" in run("plansheets", **layers, **A4, PLANS=[0], OUTPUT_DXF=path).log
    assert "Q=" not in cad_texts(path)


def test_pieces_that_only_fittings_divide_share_a_label_until_the_flow_changes(tmp_path):
    places, path = [0, 1, 101, 301], tmp_path / "plan.dxf"
    pipes = [
        {"id": f"P{n}", "parent_id": "P", "dn_mm": 110, "wkt": line((places[n], 0), (places[n + 1], 0))}
        for n in range(3)
    ]
    kinds, draws = ["reservoir", "valve", "hydrant", "junction"], [0.0, 0.0, 2.0, 6.0]
    nodes = [
        {"id": f"N{n}", "kind": kinds[n], "demand_ls": draws[n], "elev_m": 100.0, "wkt": point(at, 0)}
        | {"level_m": None if n else 150.0}
        for n, at in enumerate(places)
    ]
    solved = run("solvenetwork", PIPES=pipes, NODES=nodes)
    run("plansheets", **solved.network, **A4, PLANS=[0, 1], OUTPUT_DXF=path)
    lines = cad_texts(path).splitlines()
    loss = 101 * 10.667 * 0.008**1.852 / 150**1.852 / 0.0968**4.871
    assert {"P0 … P1 Ø110 L=101.0", "P2 Ø110 L=200.0"} <= set(lines)
    assert [text[-6:] for text in lines if text.startswith("Q=8.00 V=1.09")] == [f"h={loss:.2f}"]
    assert "P0 … P2 L=301.0" in lines
    assert lines.count("N1") == 2 and sum(text.startswith("H=") for text in lines) == 3


@needs_poppler
@pytest.mark.parametrize(("level", "warned"), [({}, True), ({"elev_m": 98.8}, False)])
def test_the_construction_plan_says_when_its_levels_leave_too_little_cover(tmp_path, level, warned):
    pipes = [{"id": "P", "dn_mm": 100, "material": "Ductile", "wkt": line((0, 0), (100, 0))}]
    nodes = [{"id": f"N{at}", "ground_m": 100.0, "wkt": point(at, 0)} | level for at in (0, 100)]
    path = tmp_path / "plan.pdf"
    done = run("plansheets", PIPES=pipes, NODES=nodes, **A4, PLANS=[1], LANGUAGE=1, OUTPUT=path)
    assert ("too little cover" in done.log) == ("döşenmelidir" in pdf_text(path)) == warned
    assert "Ø100 Düktil" in pdf_text(path)


def test_degrees_are_drawn_in_metres_and_in_the_crs_chosen(tmp_path):
    path = tmp_path / "plan.dxf"
    pipes = layer([{"id": "A", "wkt": "LineString (33 39, 33 39.001)", "dn_mm": 110}], crs="EPSG:4326")
    assert "local grid" in run("plansheets", PIPES=pipes, **A4, OUTPUT_DXF=path).log
    run("plansheets", PIPES=pipes, **A4, CRS="EPSG:5255", OUTPUT_DXF=path)
    (pipe,) = [shape for name, _, shape in cad(path) if name == "WATER_DN110"]
    assert (pipe.length, pipe.bounds[0]) == pytest.approx((111.02, 500_000), abs=0.02)
    assert "not true to the ground" in refusal("plansheets", PIPES=pipes, CRS="EPSG:3857")


def test_refusals_and_a_cancel_write_nothing(checked, tmp_path):
    path = tmp_path / "plan.pdf"
    assert "Choose a layer" in refusal("plansheets", OUTPUT=path)
    far = [{"wkt": line((0, 0), (20_000, 0)), "dn_mm": 110}]
    assert "more than 500 sheets" in refusal("plansheets", PIPES=far, PAPER=4, SCALE=100, OUTPUT=path)
    assert "must end in .pdf" in refusal("plansheets", **checked.network, OUTPUT=tmp_path / "plan.png")
    assert "Cancelled" in refusal(
        "plansheets", feedback=Feedback(cancel_at=70), **checked.network, OUTPUT=path
    )
    assert not list(tmp_path.iterdir())
    assert not QgsProject.instance().layoutManager().layouts()


@needs_poppler
def test_no_label_covers_another_on_paper_in_a_crowd(tmp_path):
    """Pipes of 6 m at 1:2000 are far shorter than their labels. Poppler gives each word's true box."""
    pipes = [
        {"id": f"B{n}x", "wkt": line((6 * n, 0), (6 * n + 6, 3 * (n % 2))), "dn_mm": 110} for n in range(14)
    ]
    path = tmp_path / "plan.pdf"
    assert "no room to label" not in run("plansheets", PIPES=pipes, **A4, PLANS=[1], OUTPUT=path).log
    words = re.findall(
        r'xMin="(.+)" yMin="(.+)" xMax="(.+)" yMax="(.+)">(.+)</word>', pdf_text(path, "-bbox", "-f", "2")
    )
    assert {word[4] for word in words} >= {pipe["id"] for pipe in pipes}
    boxes = {shapely.box(*np.array(word[:4], dtype=float)).buffer(-0.3) for word in words}
    assert not any(first.intersects(second) for first, second in combinations(boxes, 2))


def test_the_api_writes_a_turkish_dxf_of_the_sample_town(tmp_path):
    streets, buildings = (gpd.read_file(TOWN / f"{name}.geojson") for name in ("streets", "buildings"))
    result = plan_sheets(streets, background=[buildings], plans=["construction"], scale=2000)
    entities = cad(result.save("dxf", tmp_path / "plan.dxf", "tr"))
    assert result.sheets.crs == streets.crs
    assert sum(name == "ALTLIK" for name, _, _ in entities) == len(buildings)
    drawn = sum(shape.length for name, _, shape in entities if name == "SU_CAPI_BILINMIYOR")
    assert drawn == pytest.approx(streets.length.sum(), rel=1e-3)


def test_sant_boi_has_every_pipe_and_sewer_labelled(data, tmp_path):
    package, path = data / "gis" / "sant_boi" / "sant_boi.gpkg", tmp_path / "plan.dxf"
    layers = {"PIPES": "water_pipes", "SEWERS": "sewer_pipes", "MANHOLES": "sewer_nodes"}
    sources = {key: f"{package}|layername={name}" for key, name in layers.items()}
    done = run("plansheets", **sources, SCALE=1000, PLANS=[1], ADD_LAYOUTS=False, OUTPUT_DXF=path)
    assert "no room to label" not in done.log
    words = {word.split("-")[0] for word in cad_texts(path).split()}
    assert words >= {
        str(row["arc_id"]) for key in ("PIPES", "SEWERS") for row in rows(sources[key]) if row["state"] == 1
    }
