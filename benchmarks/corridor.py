"""Placing pipes and checking the corridor in QGIS, on a synthetic town with a sewer in every street."""

from __future__ import annotations

import subprocess
import sys
import time
from pathlib import Path
from typing import Any

import geopandas as gpd
import numpy as np
import rasterio
import shapely
from rasterio.transform import from_origin

from .measure import against, heading, row, seconds
from .towns import CRS, ORIGIN, Town, town_of

_PIPES, _TARGET_S, _CELL_M = 10_000, 15.0, 10.0


def _write_town(town: Town, folder: Path) -> None:
    streets = town.streets()
    courses = shapely.get_parts(shapely.union_all(streets.geometry.values))
    ends = [town.ground(shapely.get_coordinates(shapely.get_point(courses, i))) for i in (0, -1)]
    # Some are too shallow to be crossed, so that the check has findings to write.
    depth = np.random.default_rng(0).choice([3.0, 1.5], len(courses), p=[0.9, 0.1])
    inverts = {"dn_mm": 300.0, "inv_from_m": ends[0] - depth, "inv_to_m": ends[1] - depth}
    streets.to_file(folder / "streets.fgb")
    gpd.GeoDataFrame(inverts, geometry=courses, crs=CRS).to_file(folder / "sewers.fgb")
    half = round(1.6 * town.radius / _CELL_M)
    steps = (np.arange(-half, half) + 0.5) * _CELL_M
    corner = from_origin(ORIGIN[0] - half * _CELL_M, ORIGIN[1] + half * _CELL_M, _CELL_M, _CELL_M)
    with rasterio.open(
        folder / "dem.tif", "w", "GTiff", 2 * half, 2 * half, 1, CRS, corner, "float32"
    ) as dem:
        dem.write(town.ground(ORIGIN + np.stack(np.meshgrid(steps, -steps), axis=-1)).astype("float32"), 1)


def _measure(folder: Path) -> None:
    from qgis.core import QgsVectorLayer

    from .. import classFactory
    from ..scripts.headless import start_qgis

    application, plugin = start_qgis(), classFactory(None)
    plugin.initProcessing()
    import processing

    made: dict[str, Any] = {}
    layers = {"ROADS": str(folder / "streets.fgb"), "DEM": str(folder / "dem.tif")}
    sewers = QgsVectorLayer(str(folder / "sewers.fgb"), "sewers", "ogr")

    def timed(algorithm: str, sinks: str, **parameters: Any) -> tuple[float, str]:
        parameters |= {f"OUTPUT_{name}": "memory:" for name in sinks.split()}
        began = time.process_time()
        took = seconds(lambda: made.update(processing.run(f"sebeke:{algorithm}", parameters)))
        return took, f"{time.process_time() - began:.1f}"

    took, processor = timed("placepipes", "PIPES NODES", **layers)
    pipes, nodes = made["OUTPUT_PIPES"], made["OUTPUT_NODES"]
    row("placepipes", pipes.featureCount(), "", against(took, None, 1), processor)
    took, processor = timed("checkcorridor", "PIPES STRETCHES FINDINGS", PIPES=pipes, SEWERS=sewers, **layers)
    row("checkcorridor", pipes.featureCount(), sewers.featureCount(), against(took, _TARGET_S, 1), processor)
    took, processor = timed(
        "placefittings", "PIPES NODES FITTINGS", PIPES=pipes, NODES=nodes, DEM=layers["DEM"]
    )
    row("placefittings", pipes.featureCount(), "", against(took, None, 1), processor)
    del application


def corridor(folder: Path) -> None:
    heading(
        "Pipes in the road, with roads and a terrain model",
        "Algorithm",
        "Pipes",
        "Sewers",
        "Seconds",
        "CPU seconds",
    )
    _write_town(town_of(_PIPES), folder)
    subprocess.run([sys.executable, "-m", __name__, str(folder)], check=True)


PARTS = {"corridor": corridor}

if __name__ == "__main__":
    _measure(Path(sys.argv[1]))
