"""Towns as `design_project` gets them: streets, a terrain, and whatever sources are known."""

from dataclasses import dataclass
from pathlib import Path

import geopandas as gpd
import numpy as np
import rasterio
import shapely

from .places import CRS, X, Y

SOURCES = ("none", "tank", "well", "two_tanks", "spring")


@dataclass
class Streets:
    roads: gpd.GeoDataFrame
    sources: gpd.GeoDataFrame | None
    dem: Path
    population: int


def write_terrain(path, height, bounds, crs, cell=10):
    west, south, east, north = bounds
    x, y = np.meshgrid(np.arange(west, east, cell) + cell / 2, np.arange(north, south, -cell) - cell / 2)
    grid = rasterio.Affine(cell, 0, west, 0, -cell, north)
    with rasterio.open(path, "w", "GTiff", x.shape[1], x.shape[0], 1, crs, grid, "float32") as raster:
        raster.write(height(x, y).astype("float32"), 1)
    return path


def random_streets(seed, folder, sources=None):
    rng = np.random.default_rng(seed)
    columns, rows, block = int(rng.integers(3, 6)), int(rng.integers(3, 6)), rng.uniform(90, 190)
    at = {cell: (np.array(cell) + rng.uniform(-0.2, 0.2, 2)) * block for cell in np.ndindex(columns, rows)}
    lines = [
        [xy, (xy + at[other]) / 2 + rng.normal(0, 4, 2), at[other]]
        for (i, j), xy in at.items()
        for other, kept in (((i + 1, j), j == 0 or rng.random() < 0.75), ((i, j + 1), True))
        if other in at and kept
    ]
    lines += [[at[0, j], at[0, j] + (-rng.uniform(40, 250), 10)] for j in range(rows) if rng.random() < 0.4]
    roads = gpd.GeoDataFrame(geometry=[shapely.LineString(np.add(line, (X, Y))) for line in lines], crs=CRS)
    if rng.random() < 0.7:
        roads["width_m"] = rng.choice([7.0, 10.0, 15.0, 24.0], len(roads), p=[0.2, 0.5, 0.25, 0.05])
    width, depth = (columns - 1) * block, (rows - 1) * block
    relief, waves, phase = (
        rng.choice([3, 25, 90], p=[0.25, 0.5, 0.25]),
        rng.uniform(0, 5),
        rng.uniform(0, 6, 2),
    )
    hills = [(width / 2, depth + 350), (width + 350, depth / 2)]
    rise = rng.choice([0, 45], p=[0.2, 0.8])

    def ground(x, y):
        level = (
            500
            + relief * np.clip(y / depth, -0.3, 1)
            + waves * np.sin(x / 70 + phase[0]) * np.cos(y / 90 + phase[1])
        )
        return level + sum(rise * np.exp(-((x - a) ** 2 + (y - b) ** 2) / 170**2) for a, b in hills)

    def source(name, kind, xy, level):
        return {
            "id": name,
            "kind": kind,
            "level_m": round(level, 1),
            "geometry": shapely.Point(xy[0] + X, xy[1] + Y),
        }

    tanks = [
        source(f"T{n}", "tank", xy, max(ground(*xy) + 2, 540 + relief - 8 * n)) for n, xy in enumerate(hills)
    ]
    below, above = (width / 2, -300), (width / 2 - 300, depth + 500)
    given = {
        "none": [],
        "tank": tanks[:1],
        "two_tanks": tanks,
        "well": [source("W", "reservoir", below, ground(*below) - 1)],
        "spring": [tanks[0], source("S", "reservoir", above, tanks[0]["level_m"] + 25)],
    }[sources or SOURCES[seed % len(SOURCES)]]
    bounds = (X - 600, Y - 600, X + width + 700, Y + depth + 700)
    dem = write_terrain(Path(folder) / f"terrain_{seed}.tif", lambda x, y: ground(x - X, y - Y), bounds, CRS)
    return Streets(
        roads,
        gpd.GeoDataFrame(given, crs=CRS) if given else None,
        dem,
        int(rng.choice([900, 4000, 8000, 14000])),
    )


def ayazaga(data, folder):
    """Real streets, in degrees, on a made-up slope with a hill."""
    roads = gpd.read_file(f"{data}/gis/ayazaga/ayazaga.gpkg", layer="streets")
    west, south, east, north = roads.to_crs(5254).total_bounds
    x0, y0 = (west + east) / 2, (south + north) / 2

    def ground(x, y):
        hill = 60 * np.exp(-((x - x0) ** 2 + (y - y0 - 400) ** 2) / 300**2)
        return 100 + 0.01 * (y - y0) + 4 * np.sin((x - x0) / 200) + hill

    bounds = (west - 500, south - 500, east + 500, north + 500)
    return Streets(
        roads, None, write_terrain(Path(folder) / "ayazaga.tif", ground, bounds, "EPSG:5254", 20), 20_000
    )
