"""A small town in files, and one call of each job on it, to be made through either door."""

from dataclasses import dataclass, field

import geopandas as gpd
import numpy as np
import pandas as pd
import rasterio

from sebeke import api

from .places import CRS, ROOT, X, Y, box, line, point

PEOPLE = {"population": 3000}


@dataclass
class Call:
    """The API's keywords. Layers and files are paths, which both doors take."""

    keywords: dict
    files: dict = field(default_factory=dict)
    """The documents to compare, with their suffixes."""


def _frame(rows):
    table = pd.DataFrame(rows)
    return gpd.GeoDataFrame(table, geometry=gpd.GeoSeries.from_wkt(table.pop("wkt")), crs=CRS)


def _terrain(path):
    x, y = np.meshgrid(np.arange(-395, 600, 10.0), np.arange(595, -400, -10.0))
    grid = rasterio.Affine(10, 0, X - 400, 0, -10, Y + 600)
    with rasterio.open(path, "w", "GTiff", 100, 100, 1, CRS, grid, "float32") as raster:
        raster.write(100 - 0.012 * x - 0.008 * y + 0.2 * np.maximum(-x - 50, 0), 1)
    return path


def _streets():
    ends = [((a, b), (a + 150, b)) for a in (0, 150) for b in (0, 150, 300)]
    ends += [(start[::-1], end[::-1]) for start, end in ends]
    return [{"id": f"S{number}", "wkt": line(*pair)} for number, pair in enumerate(ends)]


def small_town(folder):
    """Four blocks under a tank, as the API's keywords."""
    _frame(_streets()).to_file(folder / "streets.gpkg")
    _frame([{"id": "T", "wkt": point(-250, 0), "kind": "tank", "level_m": 146.0}]).to_file(
        folder / "tank.gpkg"
    )
    return {
        "pipes": folder / "streets.gpkg",
        "nodes": folder / "tank.gpkg",
        "dem": _terrain(folder / "dem.tif"),
    }


def sample_calls(folder):
    def saved(name, frame):
        (frame if isinstance(frame, gpd.GeoDataFrame) else _frame(frame)).to_file(folder / f"{name}.gpkg")
        return folder / f"{name}.gpkg"

    def sheet(name, text):
        (folder / name).write_text(text, encoding="utf-8")
        return folder / name

    raw, lines = small_town(folder), _streets()
    streets, tank, dem = raw.values()
    roads = saved("roads", [row | {"width_m": 12.0} for row in lines])
    outfall = saved("outfall", [{"id": "O", "wkt": point(300, 300), "kind": "outfall"}])
    design = api.design_network(
        gpd.read_file(streets), gpd.read_file(tank), dem=dem, effort="quick", **PEOPLE
    )
    water = {"pipes": saved("pipes", design.pipes), "nodes": saved("nodes", design.nodes)}
    drains = api.design_sewer(gpd.read_file(streets), gpd.read_file(outfall), dem=dem, **PEOPLE)
    sewers = {"sewers": saved("sewers", drains.sewers), "manholes": saved("manholes", drains.manholes)}
    junctions = design.nodes[design.nodes["kind"] == "junction"].iloc[-3:]
    pressures = "".join(f"{row.id};{row.pressure_m - 0.3:.2f}\n" for row in junctions.itertuples())
    first, last = junctions["id"].iloc[[0, -1]]
    api.export_inspire(design.pipes, design.nodes, folder / "given.gml")
    census = folder / "census.xlsx"
    pd.DataFrame([["Nüfus sayımları", None], ["year", "population"], [2000, 2100], [2020, 2800]]).to_excel(
        census, header=False, index=False
    )
    report, survey = {"report": ".html"}, [{"id": last, "wkt": point(300.8, 300.2, 92.6)}]
    return {
        "design_project": Call(raw | PEOPLE | {"effort": "quick", "losses": 10}, report),
        "design_network": Call(raw | PEOPLE | {"effort": "quick", "material": "PVC", "storeys": 2}, report),
        "dead_point": Call(water | PEOPLE | {"size": True}),
        "size_pipes": Call(water | PEOPLE | {"effort": "quick", "failures": "loop_closing", "seed": 3}),
        "allocate_demand": Call(
            water
            | PEOPLE
            | {"method": "buildings", "weight_field": "people", "per_capita": 150}
            | {"consumers": saved("houses", [{"wkt": box(20, 10, 30, 20), "people": 4}])}
        ),
        "build_network": Call({"pipes": streets, "tanks": tank, "dem": dem, "crest_nodes": True}),
        "check_compliance": Call(
            water | PEOPLE | {"rules": "classic", "per_capita": 250, "min_pressure": 48}
        ),
        "fire_flow": Call(water | PEOPLE | {"fire_flow": 12, "together": [first, last]}),
        "pipe_failures": Call(water | PEOPLE),
        "run_epanet": Call(water | {"hours": 6, "chlorine": 0.4}),
        "simulate": Call(water | PEOPLE | {"hours": 6, "start_date": "2030-07-15", "series_ids": [last]}),
        "solve_network": Call(water | {"method": "hardy_cross", "headloss": "colebrook"}),
        "valve_segments": Call(water | PEOPLE),
        "pressure_zones": Call(raw | PEOPLE | {"max_pressure": 45, "zone_loss": 5}, report),
        "project_population": Call({"census": census, "year": 2060, "method": "geometric"}, report),
        "size_tank": Call(water | PEOPLE | {"depth": 3, "pump_hours": 16}, report),
        "transmission_main": Call(
            {"route": saved("route", [{"wkt": line((300, 0), (-250, 0))}]), "dem": dem, "flow": 8}
            | {"closure_time": 20, "efficiency": 70},
            report,
        ),
        "water_demand": Call(
            PEOPLE | {"uses": sheet("uses.csv", "use;count\nschool;200\n"), "losses": 15}, report
        ),
        "check_corridor": Call(water | {"roads": roads, "sewers": sewers["sewers"], "dem": dem}),
        "cross_section": Call(water | {"roads": roads, "sewers": sewers["sewers"], "dem": dem}),
        "place_fittings": Call(water | {"dem": dem, "risk": "high", "kinds": ["hydrants", "valves"]}),
        "place_pipes": Call({"roads": roads, "nodes": tank, "dem": dem, "keep_sides": True}),
        "check_sewer": Call(sewers | {"dem": dem, "min_cover": 3, "formula": "manning"}),
        "design_sewer": Call(
            {"sewers": streets, "manholes": outfall, "dem": dem, "objective": "cost"} | PEOPLE, report
        ),
        "design_storm": Call({"sewers": streets, "manholes": outfall, "dem": dem, "runoff": 0.4}),
        "calibrate": Call(
            water | {"measurements": sheet("gauges.csv", f"id;pressure_m\n{pressures}"), "grouping": "all"}
        ),
        "disinfection": Call(water | {"section": ["S0", "S1"], "product": "peroxide", "fills": 2}, report),
        "pressure_test": Call(
            water | {"section": ["S0"], "start_pressure": 1050, "measured_drop": 9}, report
        ),
        "renewal": Call(
            water
            | PEOPLE
            | {"breaks": sheet("breaks.csv", "pipe_id;year\nS2;2024\n"), "budget": 4e5, "age_weight": 1}
        ),
        "water_balance": Call(
            water
            | {"measurements": sheet("inflow.csv", "id;flow_ls\nT;12\n"), "days": 30, "connections": 700}
        ),
        "as_built": Call(water | PEOPLE | {"survey_points": saved("survey", survey), "year": 2031}, report),
        "plan_sheets": Call(
            water | {"plans": ["construction"], "paper": "A3", "scale": 2000}, {"dxf": ".dxf"}
        ),
        "profile": Call(water | {"dem": dem, "path": [first, last]}),
        "quantities": Call(water | sewers | {"paving": "setts", "wall_angle": 70}, report),
        "report": Call(water | PEOPLE | {"author": "İmar Müdürlüğü"}, report),
        "update_layers": Call(
            {"results": water["pipes"], "target": saved("own", lines), "fields": ["dn_mm", "flow_ls"]}
        ),
        "export_inp": Call(water | {"path": folder / "out.inp", "flow_units": "CMH"}),
        "export_inspire": Call(water | {"path": folder / "out.gml", "crs": "EPSG:4258", "heights": False}),
        "export_swmm": Call(sewers | {"output": folder / "swmm.inp", "routing": "dynamic"}),
        "import_inp": Call({"path": ROOT / "tests" / "data" / "everything.inp", "crs": CRS}),
        "import_inspire": Call({"path": folder / "given.gml"}),
    }
