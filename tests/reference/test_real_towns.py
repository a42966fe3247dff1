"""Real towns, from their own layers."""

from pathlib import Path

import geopandas as gpd
import networkx as nx
import numpy as np
import pytest
import shapely
import wntr
from pyproj import Geod

from sebeke.api import check_corridor
from support.layers import refusal, rows, run
from support.reference import epanet

KY4_FIELDS = (
    "inner_mm=diameter*1000; hw_c=roughness; length_m=length; demand_ls=base_demand*1000; "
    "power_kw=power*0.001; tanks.level_m=elevation+init_level"
)


def graph_of(result):
    return nx.MultiGraph(
        [(row["from_node"], row["to_node"]) for row in result.pipes.values() if row["from_node"]]
    )


def test_sant_boi_is_designed_without_a_violation_and_epanet_confirms_it(data, tmp_path):
    town = data / "gis" / "sant_boi"
    design = run(
        "designnetwork",
        PIPES=f"{town}/sant_boi.gpkg|layername=streets",
        NODES=town / "sources.geojson",
        DEM=town / "dem.tif",
        POPULATION=4500,
    )
    assert {row["ok"] for row in [*design.pipes.values(), *design.nodes.values()]} == {1}
    run("exportinp", **design.network, OUTPUT=tmp_path / "n.inp")
    assert epanet(tmp_path / "n.inp").head == pytest.approx(
        {name: row["head_m"] for name, row in design.nodes.items()}, abs=0.001
    )


def test_oman_needs_pressure_zones(data):
    town = data / "gis" / "oman"
    design = run(
        "designnetwork",
        PIPES=town / "roads_projected.shp",
        NODES=town / "sources.geojson",
        DEM=town / "dem_10m1.tif",
        CONSUMERS=town / "buildings_projected.shp",
        POPULATION=4000,
        EFFORT=0,
    )
    nodes = design.nodes
    # One road crosses a pass that is too high for the tank, between its nodes.
    others = [row for row in design.findings(severity="violation") if row["code"] != "P_HIGH"]
    assert [(row["code"], row["layer"]) for row in others] == [("P_LOW", "pipes")]
    high = design.findings("P_HIGH")
    low_points = {row["feature_id"]: row["value"] for row in high if row["layer"] == "pipes"}
    assert {row["feature_id"] for row in high if row["layer"] == "nodes"} == {
        name for name, row in nodes.items() if 225 - row["elev_m"] > 80.005
    }
    for name, pipe in design.pipes.items():
        at_ends = [nodes[pipe[end]]["static_m"] for end in ("from_node", "to_node")]
        assert pipe["pn_bar"] == (16 if max(*at_ends, low_points.get(name, 0)) > 101.98 else 10)
    assert "Pressure zones are required" in design.log


def ky4_layers(data, tmp_path, loose=""):
    folder = data / "gis" / "ky4"
    nodes = [gpd.read_file(folder / f"ky4_{name}.geojson") for name in ("junctions", "reservoirs")]
    gpd.pd.concat(nodes).pipe(
        lambda frame: (tmp_path / "nodes.geojson").write_text(frame.to_json(drop_id=True))
    )
    return {
        "PIPES": folder / f"ky4_{loose}pipes.geojson",
        "NODES": tmp_path / "nodes.geojson",
        "TANKS": folder / "ky4_tanks.geojson",
        "PUMPS": folder / f"ky4_{loose}pumps.geojson",
    }


def test_ky4_solves_from_its_gis_layers(data, tmp_path):
    layers = ky4_layers(data, tmp_path)
    assert "diameter unit" in refusal("buildnetwork", **layers)
    solved = run("solvenetwork", **run("buildnetwork", **layers, FIELD_MAP=KY4_FIELDS).network)
    model = wntr.network.WaterNetworkModel(
        str(next(iter(sorted(Path(wntr.__file__).parent.rglob("ky4.inp")))))
    )
    model.get_pattern("1").multipliers = [1.0]
    model.get_node("T-2").min_level = 0  # The layers' limits are not mapped, so no tank starts empty.
    wntr.network.write_inpfile(model, str(tmp_path / "ky4.inp"))
    assert {name: row["head_m"] for name, row in solved.nodes.items()} == pytest.approx(
        epanet(tmp_path / "ky4.inp").head, abs=0.01
    )


def test_ky4_with_loose_ends_is_joined_again(data):
    folder = data / "gis" / "ky4"
    built = run(
        "buildnetwork",
        PIPES=folder / "ky4_disconnected_pipes.geojson",
        PUMPS=folder / "ky4_disconnected_pumps.geojson",
        TOLERANCE=15,
        FIELD_MAP="from_node=; to_node=; inner_mm=diameter*1000",
        DEM=folder / "ky4_elevation.tif",
    )
    assert nx.is_connected(graph_of(built))
    assert len(built.nodes) == pytest.approx(964, rel=0.02)
    assert sum(row["length_m"] or 0 for row in built.pipes.values()) == pytest.approx(
        sum(row["length"] for row in rows(folder / "ky4_pipes.geojson")), rel=0.01
    )


def test_narok_builds_with_every_repair_and_island_on_the_map(data):
    package = data / "gis" / "narok" / "narok.gpkg"
    names = {"PIPES": "pipeline", "TANKS": "tank", "VALVES": "valve", "HYDRANTS": "firehydrant"}
    built = run("buildnetwork", **{key: f"{package}|layername={name}" for key, name in names.items()})
    pipes, nodes, findings = built.pipes, built.nodes, built.findings()
    assert {row["src_id"] for row in pipes.values()} >= {
        row["src_id"] for row in rows(f"{package}|layername=pipeline")
    }
    assert all(row["geometry"] for row in findings)
    assert sum(row["code"] == "TEE_SPLIT" for row in findings) > 691
    islands = [
        part
        for part in nx.connected_components(graph_of(built))
        if all(nodes[name]["kind"] != "tank" for name in part)
    ]
    assert sum(row["code"] == "ISLAND" for row in findings) == len(islands)
    assert {row["dn_mm"] for row in pipes.values() if row["pipesize"] == "DN50"} == {50}


def test_ayazaga_has_true_lengths(data):
    pipes = run("buildnetwork", PIPES=f"{data}/gis/ayazaga/ayazaga.gpkg|layername=streets").pipes.values()
    for row in pipes:
        if row["length_m"]:
            xy = np.array([(vertex.x(), vertex.y()) for vertex in row["geometry"].vertices()])
            assert row["length_m"] == pytest.approx(Geod(ellps="WGS84").line_length(*xy.T), abs=0.01)


def test_the_real_layers_of_sant_boi(data):
    folder = data / "gis" / "sant_boi"
    water, sewers = (
        gpd.read_file(folder / "sant_boi.gpkg", layer=name) for name in ("water_pipes", "sewer_pipes")
    )
    bare = check_corridor(water, sewers=sewers, dem=folder / "dem.tif")
    assert not (bare.pipes.ok == 1).any()
    assert "SEWER_H" in set(bare.findings.code)

    sewers["dn_mm"] = sewers.arccat_id.str.extract(r"CC(0\d\d|100)")[0].astype(float) * 10
    result = check_corridor(water.assign(cover_m=1.0), sewers=sewers, dem=folder / "dem.tif")
    by_id = sewers.set_index(sewers.arc_id.astype(str)).geometry
    marked = result.stretches[result.stretches.severity != "unchecked"]
    for code, reach in (("SEWER_V", 3.01), ("SEWER_H", 3.7)):
        found = marked[marked.code == code]
        assert len(found) > 10
        assert shapely.distance(found.geometry.values, by_id[found.other_id].values).max() < reach
    real = sewers[sewers.arc_type != "VARC"]
    crossing = gpd.sjoin(
        water[water.dnom.notna()], real[real.elev1.isna() | real.dn_mm.isna()], predicate="crosses"
    )
    assert not (result.pipes.ok[crossing.index] == 1).any()
