"""The sewer networks that the benchmark and the tests share, and SWMM as their yardstick."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

import geopandas as gpd
import networkx as nx
import numpy as np
import pandas as pd
import shapely
from swmm.toolkit import shared_enum, solver

from .. import api
from .._api.frames import Frames
from ..api import Result
from ..core.sewer.criteria import Criteria
from ..core.tables.outcome import Log

_CRS = "EPSG:5255"
_X, _Y = 500_000, 4_300_000
_COST_BOUNDS: list[list[float | None]] = [[1000, 3], [1000, None], [None, 4], [None, None]]
_TERMS = ("", "*D", "*h", "*D**2", "*D*h", "*h**2")


def grid_town(blocks: int, seed: int = 0) -> tuple[Any, Any]:
    """Streets of 100 m on gently rolling ground, with a manhole at each corner and one outfall."""
    x, y = (axis.ravel() * 99.0 for axis in np.indices((blocks + 1, blocks + 1)))
    noise = np.random.default_rng(seed).normal(0, 0.15, len(x))
    ground = 100 + 0.004 * x + 0.002 * y + 1.5 * np.sin(x / 300) * np.sin(y / 400) + noise
    kinds = ["outfall", *["manhole"] * (len(x) - 1)]
    points = shapely.points(x + _X, y + _Y)
    lines = [
        shapely.LineString([points[a], points[b]])
        for a in range(len(x))
        for b in (a + 1, a + blocks + 1)
        if b < len(x) and (x[a] == x[b] or y[a] == y[b])
    ]
    manholes = gpd.GeoDataFrame({"kind": kinds, "ground_m": ground.round(2)}, geometry=points, crs=_CRS)
    return gpd.GeoDataFrame(geometry=lines, crs=_CRS), manholes


def li_matthew(folder: Path, scratch: Path, **overrides: Any) -> Result:
    """The published layout and flows, under the problem's own limits and cost functions."""
    pipes = pd.read_csv(folder / "li_matthew_pipes.csv")
    problem = json.loads((folder / "li_matthew_problem.json").read_text())
    # Where a manhole has two ground levels, that of the pipe leaving it is taken; the other is a misprint.
    ground = dict(zip(pipes.to_node, pipes.ground_down_m, strict=True))
    ground |= dict(zip(pipes.from_node, pipes.ground_up_m, strict=True))
    places = nx.circular_layout(nx.Graph(zip(pipes.from_node, pipes.to_node, strict=True)), 3000, (_X, _Y))
    sewers = gpd.GeoDataFrame(
        pipes.rename(columns={"pipe": "id", "design_flow_l_s": "given_ls"}).assign(
            manning_n=problem["manning_n"]
        ),
        geometry=[
            shapely.LineString([places[a], places[b]])
            for a, b in zip(pipes.from_node, pipes.to_node, strict=True)
        ],
        crs=_CRS,
    )
    manholes = gpd.GeoDataFrame(
        {
            "id": list(ground),
            "ground_m": list(ground.values()),
            "kind": ["outfall" if name == "OUT" else "manhole" for name in ground],
        },
        geometry=[shapely.Point(places[name]) for name in ground],
        crs=_CRS,
    )
    unlimited = "min_slope_a max_slope_a precast_spacing_m max_depth_m max_drop_m min_water_m"
    criteria = dict.fromkeys(unlimited.split()) | {
        "format_version": 1,
        # The published cost of sizes over 1 m falls with depth and turns negative, so they are left out.
        "sizes_mm": [round(size * 1000) for size in problem["diameters_m"] if size <= 1],
        "min_street_mm": 200,
        "cover_m": problem["min_cover_m"],
        "max_velocity_ms": problem["max_velocity_m_s"],
        "min_velocity_ms": {"up_to": [500, None], "value": list(problem["min_velocity_m_s"].values())},
        "low_flow_ls": 15,
        "low_flow_slope_a": 1 / problem["min_slope"]["Q<=15 l/s"],
        "max_fill": {"up_to": [300, 450, 900, None], "value": list(problem["max_depth_ratio"].values())},
        "pipe_cost": _cost_rows(problem["cost_yuan"]["pipe_per_m"]),
        "manhole_cost": _cost_rows(problem["cost_yuan"]["manhole"]),
    }
    (scratch / "criteria.json").write_text(json.dumps(criteria | overrides))
    return api.design_sewer(
        sewers, manholes, rules_file=scratch / "criteria.json", objective="cost", allow_pumps=False
    )


def _cost_rows(formulas: dict[str, str]) -> list[list[float | None]]:
    rows = []
    for bounds, formula in zip(_COST_BOUNDS, formulas.values(), strict=True):
        terms = (term.partition("*") for term in formula.replace("-", "+-").split("+"))
        factors = {star + rest: float(number) for number, star, rest in terms}
        rows.append([*bounds, *(factors.get(term, 0.0) for term in _TERMS)])
    return rows


def cost_at_deeper_ends(design: Result, criteria: Criteria) -> float:
    """The problem does not say where a pipe's depth is taken. This is the dearest reading."""
    pipes, ground = design.sewers, design.manholes.set_index("id").ground_m
    depth = np.maximum(
        ground[pipes.from_node].values - pipes.inv_from_m, ground[pipes.to_node].values - pipes.inv_to_m
    )
    return float(pipes.length_m @ criteria.cost("pipe_cost", pipes.dn_mm, depth) + design.manholes.cost.sum())


def swmm_links(path: Path) -> dict[str, tuple[float, float]]:
    """Each link's flow (L/s) and depth (m) at the end of the run. SWMM raises on any error."""
    solver.swmm_open(*(str(path.with_suffix(suffix)) for suffix in (".inp", ".rpt", ".out")))
    try:
        solver.swmm_start(True)
        while solver.swmm_step():
            pass
        kind, result = shared_enum.ObjectType.LINK, shared_enum.LinkResult
        links = {
            solver.project_get_id(kind, i): (
                solver.link_get_result(i, result.FLOW),
                solver.link_get_result(i, result.DEPTH),
            )
            for i in range(solver.project_get_count(kind))
        }
        solver.swmm_end()
        return links
    finally:
        solver.swmm_close()


def depth_errors(design: Result, path: Path) -> Any:
    """For each sewer with a flow, SWMM's depth over ours, less one."""
    api.export_swmm(design.sewers, design.manholes, path)
    links, wet = swmm_links(path), design.sewers[design.sewers.design_ls > 0]
    return np.array([links[name][1] for name in wet.id]) / (wet.fill * wet.dn_mm / 1000) - 1


def oman(folder: Path) -> Result:
    """Drained to the lowest end of a road, with five people in each building."""
    roads, buildings = (gpd.read_file(folder / f"{name}_projected.shp") for name in ("roads", "buildings"))
    frames, dem = Frames(Log()), folder / "dem_10m1.tif"
    ends = shapely.get_coordinates(shapely.boundary(frames.read(roads, "roads").shapes))
    lowest = shapely.Point(ends[np.nanargmin(frames.terrain(dem).levels(ends))])
    outfall = gpd.GeoDataFrame({"kind": ["outfall"]}, geometry=[lowest], crs=roads.crs)
    return api.design_sewer(
        roads, outfall, dem=dem, population=5 * len(buildings), consumers=buildings, formula="manning"
    )
