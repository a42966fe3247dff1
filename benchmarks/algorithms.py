"""Whole algorithms in QGIS, with memory layers in and out. Each size runs in a process of its own."""

from __future__ import annotations

import json
import resource
import subprocess
import sys
import time
from pathlib import Path
from typing import Any

from .measure import DATA, against, heading, row, seconds

_SINKS = {"OUTPUT_PIPES": "memory:", "OUTPUT_NODES": "memory:"}


def measure(package: str, repeats: int) -> dict[str, float]:
    from qgis.core import QgsFeatureRequest, QgsVectorLayer

    from .. import classFactory
    from ..scripts.headless import start_qgis

    application, plugin = start_qgis(), classFactory(None)
    plugin.initProcessing()
    import processing

    layers = {
        name.upper(): QgsVectorLayer(f"{package}|layername={name}", name, "ogr").materialize(
            QgsFeatureRequest()
        )
        for name in ("pipes", "nodes")
    }
    built: dict[str, Any] = {}

    def build() -> None:
        built.update(processing.run("sebeke:buildnetwork", layers | _SINKS))

    def solve() -> None:
        processing.run(
            "sebeke:solvenetwork", {"PIPES": built["OUTPUT_PIPES"], "NODES": built["OUTPUT_NODES"]} | _SINKS
        )

    times = {"build": seconds(build, repeats), "solve": seconds(solve, repeats)}
    times["megabytes"] = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    del application
    return times


def in_qgis(folder: Path) -> None:
    from .solving import grid_file, wntr_seconds
    from .towns import street_grid

    figures = []
    for pipes, repeats in ((10_000, 3), (100_000, 1)):
        package = folder / f"grid{pipes}.gpkg"
        for name, frame in zip(("pipes", "nodes"), street_grid(pipes), strict=True):
            frame.to_file(package, layer=name)
        done = subprocess.run(
            [sys.executable, "-m", __name__, str(package), str(repeats)],
            capture_output=True,
            text=True,
            check=False,
        )
        if not done.stdout:
            raise RuntimeError(done.stderr)
        figures.append(json.loads(done.stdout))
    small, large = figures
    reference = wntr_seconds(grid_file(10_000, folder), folder, 3)
    heading("Algorithms in QGIS", "Work", "Time, s", "Compared with", "Ratio")
    row(
        "solvenetwork, 10,000 pipes",
        f"{small['solve']:.2f}",
        f"WNTR, {reference:.2f} s",
        against(small["solve"] / reference, 0.6),
    )
    for name in ("build", "solve"):
        row(
            f"{name}network, 100,000 pipes",
            f"{large[name]:.2f}",
            f"10,000 pipes, {small[name]:.2f} s",
            against(large[name] / small[name], 13, 1),
        )
    row("Peak memory of that process, MB", "", "", against(large["megabytes"], 1000, 0))


def real_towns(folder: Path) -> None:
    from ..scripts.headless import QgisProcess

    if not DATA.exists():
        return
    heading(
        "designnetwork on real towns, through qgis_process and with its start-up",
        "Town",
        "Time, s",
        "Violations",
    )
    qgis, gis = QgisProcess(folder / "profile"), DATA / "gis"
    for town, people, target, inputs in (
        (
            "sant_boi",
            4500,
            10,
            {"PIPES": f"{gis}/sant_boi/sant_boi.gpkg|layername=streets", "DEM": gis / "sant_boi/dem.tif"},
        ),
        (
            "oman",
            4000,
            None,
            {
                "PIPES": gis / "oman/roads_projected.shp",
                "DEM": gis / "oman/dem_10m1.tif",
                "CONSUMERS": gis / "oman/buildings_projected.shp",
            },
        ),
    ):
        began = time.perf_counter()
        outputs = {name: folder / f"{town}_{name}.gpkg" for name in _SINKS}
        answer = qgis.run(
            "designnetwork", NODES=gis / town / "sources.geojson", POPULATION=people, **inputs, **outputs
        )
        row(town, against(time.perf_counter() - began, target, 1), answer["results"]["VIOLATIONS"])


PARTS = {"qgis": in_qgis, "real": real_towns}

if __name__ == "__main__":
    print(json.dumps(measure(sys.argv[1], int(sys.argv[2]))), flush=True)
