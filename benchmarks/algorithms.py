"""Whole algorithms in QGIS, with memory layers in and out. QGIS runs in a process of its own."""

from __future__ import annotations

import json
import resource
import subprocess
import sys
import time
from pathlib import Path
from typing import Any

from .measure import DATA, against, heading, row

_SINKS = {"OUTPUT_PIPES": "memory:", "OUTPUT_NODES": "memory:"}
_SIZES = (100_000, 10_000)


def measure(folder: Path) -> dict[str, float]:
    """The shortest time of each job. Jobs take turns, so that a busy spell does not fall on one alone."""
    from qgis.core import QgsFeatureRequest, QgsVectorLayer

    from .. import classFactory
    from ..scripts.headless import start_qgis

    application, plugin = start_qgis(), classFactory(None)
    plugin.initProcessing()
    import processing

    figures: dict[str, float] = {}

    def record(name: str, value: float) -> None:
        figures[name] = min(value, figures.get(name, value))

    def run(name: str, algorithm: str, parameters: dict[str, Any]) -> dict[str, Any]:
        """Gives the outputs under the names that the next algorithm takes them by."""
        began = time.perf_counter()
        outputs = processing.run(f"sebeke:{algorithm}", parameters | _SINKS)
        record(name, time.perf_counter() - began)
        return {key: outputs.get(f"OUTPUT_{key}") for key in ("PIPES", "NODES", "MODEL")}

    def build_and_solve(size: int) -> dict[str, Any]:
        drawn = {
            name.upper(): QgsVectorLayer(
                f"{folder}/grid{size}.gpkg|layername={name}", name, "ogr"
            ).materialize(QgsFeatureRequest())
            for name in ("pipes", "nodes")
        }
        built = run(f"build{size}", "buildnetwork", drawn)
        run(f"solve{size}", "solvenetwork", built)
        return built

    large, small = _SIZES
    for _ in range(3):
        build_and_solve(large)
        record("megabytes", resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024)
        for _ in range(2):
            build_and_solve(small)

    from .solving import grid_file, wntr_seconds  # Only now: WNTR's memory is not ours.
    from .towns import CRS

    path = grid_file(small, folder)
    model = run("import", "importinp", {"INPUT": str(path), "CRS": CRS, "OUTPUT_MODEL": "memory:"})
    built = build_and_solve(small)
    for _ in range(7):
        record("wntr", wntr_seconds(path, folder, 1))
        run("imported", "solvenetwork", model)
        run("built", "solvenetwork", built)
    del application
    return figures


def in_qgis(folder: Path) -> None:
    from .towns import street_grid

    for size in _SIZES:
        for name, frame in zip(("pipes", "nodes"), street_grid(size), strict=True):
            frame.to_file(folder / f"grid{size}.gpkg", layer=name)
    done = subprocess.run(
        [sys.executable, "-m", __name__, str(folder)], capture_output=True, text=True, check=False
    )
    if not done.stdout:
        raise RuntimeError(done.stderr)
    figures = json.loads(done.stdout)
    heading("Algorithms in QGIS", "Work", "Time, s", "Compared with", "Ratio")
    for name, title in (("imported", "the layers of WNTR's file"), ("built", "the output of buildnetwork")):
        row(
            f"solvenetwork, 10,000 pipes, on {title}",
            f"{figures[name]:.2f}",
            f"WNTR, {figures['wntr']:.2f} s",
            against(figures[name] / figures["wntr"], 0.6),
        )
    for name in ("build", "solve"):
        large, small = (figures[f"{name}{size}"] for size in _SIZES)
        row(
            f"{name}network, 100,000 pipes",
            f"{large:.2f}",
            f"10,000 pipes, {small:.2f} s",
            against(large / small, 13, 1),
        )
    row("Peak memory of QGIS with both, MB", "", "", against(figures["megabytes"], 1000, 0))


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
    print(json.dumps(measure(Path(sys.argv[1]))), flush=True)
