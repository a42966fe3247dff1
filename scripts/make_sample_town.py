"""Write the sample town into `resources/sample_town`."""

from __future__ import annotations

import json
import math
from itertools import pairwise

import geopandas as gpd
import networkx as nx
import numpy as np
import rasterio
import shapely
from rasterio.transform import from_origin

from ..benchmarks.towns import CRS, ORIGIN, Town
from ..core.tables.files import RESOURCES

FOLDER = RESOURCES / "sample_town"
POPULATION = 9500
_CELL_M = 10.0
_MANHOLE_SPACING_M, _SEWER_DEPTH_M, _LEAST_SEWER_SLOPE = 50.0, 3.15, 1 / 280


def buildings(town: Town, streets: gpd.GeoDataFrame) -> gpd.GeoDataFrame:
    rng, roads = np.random.default_rng(1), shapely.union_all(streets.buffer(streets.width_m / 2 + 1))
    plots: list[shapely.Polygon] = []
    for line in streets.geometry:
        for along in np.arange(25, line.length - 15, 34):
            here, ahead = (np.array(line.interpolate(along + step).coords[0]) for step in (0, 1))
            forward = (ahead - here) / np.hypot(*(ahead - here))
            side = np.array([-forward[1], forward[0]]) * rng.choice([-1, 1])
            wide, deep = rng.uniform(6, 10), rng.uniform(10, 16)
            corners = [
                here + forward * a + side * (11 + b)
                for a, b in ((-wide, 0), (wide, 0), (wide, deep), (-wide, deep))
            ]
            plot = shapely.Polygon(np.round(corners, 1))
            if not plot.intersects(roads) and not shapely.intersects(plot.buffer(2), plots).any():
                plots.append(plot)
    from_centre = shapely.distance(plots, shapely.Point(ORIGIN)) / town.radius
    storeys = np.clip(np.round(5 - 3 * from_centre + rng.normal(0, 0.7, len(plots))), 1, 6).astype(int)
    return gpd.GeoDataFrame({"storeys": storeys}, geometry=plots, crs=CRS)


def sewers(town: Town, streets: gpd.GeoDataFrame) -> gpd.GeoDataFrame:
    """Sanitary sewers on the centrelines, each falling along the shortest way to the lowest corner."""
    edges = shapely.get_parts(shapely.set_precision(shapely.union_all(streets.geometry.values), 0.01))
    graph = nx.Graph()
    for edge in edges:
        for first, second in pairwise(shapely.segmentize(edge, _MANHOLE_SPACING_M).coords):
            graph.add_edge(first, second, length=math.dist(first, second))
    ground = {node: float(town.ground(np.array(node))) for node in graph}
    outfall = min(ground, key=ground.__getitem__)
    # Climbing costs more than going round, so that the sewers stay shallow.
    paths = nx.single_source_dijkstra_path(
        graph,
        outfall,
        weight=lambda low, high, edge: edge["length"] + 300 * max(ground[low] - ground[high], 0),
    )
    invert = {node: level - _SEWER_DEPTH_M for node, level in ground.items()}
    upstream = dict.fromkeys(graph, 0.0)
    rows = []
    for node in sorted(set(paths) - {outfall}, key=lambda node: (-len(paths[node]), node)):
        below = paths[node][-2]
        length = graph.edges[node, below]["length"]
        end = min(invert[node] - length * _LEAST_SEWER_SLOPE, ground[below] - _SEWER_DEPTH_M)
        invert[below] = min(invert[below], end)
        upstream[below] += upstream[node] + length
        size = 400.0 if upstream[node] > 12_000 else 300.0
        rows.append((size, round(invert[node], 2), round(end, 2), shapely.LineString([node, below])))
    frame = gpd.GeoDataFrame(rows, columns=["dn_mm", "inv_from_m", "inv_to_m", "geometry"], crs=CRS)
    frame.insert(0, "material", "Concrete")
    frame.insert(0, "id", [f"K{number + 1}" for number in range(len(frame))])
    return frame


def write_terrain(town: Town) -> None:
    half = round(1.7 * town.radius / _CELL_M)
    steps = (np.arange(-half, half) + 0.5) * _CELL_M
    heights = town.ground(ORIGIN + np.stack(np.meshgrid(steps, -steps), axis=-1))
    corner = from_origin(ORIGIN[0] - half * _CELL_M, ORIGIN[1] + half * _CELL_M, _CELL_M, _CELL_M)
    with rasterio.open(
        FOLDER / "dem.tif",
        "w",
        "GTiff",
        2 * half,
        2 * half,
        1,
        CRS,
        corner,
        "float32",
        compress="deflate",
        predictor=3,
    ) as raster:
        raster.write((np.round(heights * 64) / 64).astype("float32"), 1)


def main() -> None:
    town = Town(760, seed=3)
    streets = town.streets()
    for name, frame in (
        ("streets", streets),
        ("sources", town.sources()),
        ("buildings", buildings(town, streets)),
        ("sewers", sewers(town, streets)),
    ):
        frame.to_file(FOLDER / f"{name}.geojson", COORDINATE_PRECISION=2)
    write_terrain(town)
    about = {"about": "A synthetic town of the project's own. It exists nowhere.", "population": POPULATION}
    (FOLDER / "town.json").write_text(json.dumps(about, indent=2) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
