"""Pressure zones on synthetic hillsides: whether the sized network then passes every load case."""

from __future__ import annotations

import time
from pathlib import Path

import geopandas as gpd
import numpy as np
import shapely

from .. import api
from .measure import DATA, heading, row
from .towns import CRS, ORIGIN

_BLOCK_M = 120.0


def hillside(seed: int, side: int = 7) -> tuple[gpd.GeoDataFrame, gpd.GeoDataFrame]:
    """A street grid on a slope with hills and hollows, whose tank may be too low for the highest of them."""
    rng = np.random.default_rng(seed)
    number = np.arange(side * side).reshape(side, side)
    cells = np.column_stack(np.divmod(number.ravel(), side))
    pairs = np.hstack(
        [[number[:, :-1].ravel(), number[:, 1:].ravel()], [number[:-1].ravel(), number[1:].ravel()]]
    ).T
    pairs = pairs[(rng.random(len(pairs)) < 0.7) | (pairs[:, 1] - pairs[:, 0] == side) | (pairs[:, 1] < side)]
    share = cells / (side - 1)
    level = 900 - share[:, 0] * rng.uniform(40, 200) + rng.normal(0, 2, len(cells))
    for _ in range(3):
        level += rng.uniform(-60, 60) * np.exp(-((share - rng.random(2)) ** 2).sum(axis=1) / 0.06)
    xyz = np.column_stack([ORIGIN + cells * _BLOCK_M, level])
    water_level = max(level.max() + rng.uniform(-30, 90), level[side // 2] + 35)
    tank = gpd.GeoDataFrame(
        {"id": ["Tank"], "kind": ["tank"], "level_m": [water_level]},
        geometry=shapely.points([xyz[side // 2, :2] - (400, 0)]),
        crs=CRS,
    )
    return gpd.GeoDataFrame(geometry=shapely.linestrings(xyz[pairs]), crs=CRS), tank


def zones(_scratch: Path) -> None:
    heading(
        "Pressure zones, then quick sizing",
        *(
            "Town",
            "Relief, m",
            "Zones",
            "Reducing valves",
            "Shut valves",
            "Boosters",
            "Zoning, CPU s",
            "Violations",
        ),
    )
    oman = DATA / "gis" / "oman"
    towns = {f"hillside {seed}": (*hillside(seed), None) for seed in range(20)}
    layers = gpd.read_file(oman / "roads_projected.shp"), gpd.read_file(oman / "sources.geojson")
    for name, (streets, source, dem) in ({"oman": (*layers, oman / "dem_10m1.tif")} | towns).items():
        began = time.process_time()
        zoned = api.pressure_zones(streets, source, dem=dem, population=4000)
        taken = time.process_time() - began
        sized = api.size_pipes(zoned.pipes, zoned.nodes, dem=dem, population=4000, effort="quick")
        counts = (zoned.zone_count, zoned.valve_count, zoned.closure_count, zoned.booster_count)
        row(name, f"{zoned.relief:.0f}", *counts, f"{taken:.2f}", sized.violations)


PARTS = {"zones": zones}
