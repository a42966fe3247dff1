"""Least-cost sizing: the published benchmarks, large towns, and what safety costs."""

from __future__ import annotations

import json
import time
from pathlib import Path
from typing import Any

import geopandas as gpd
import numpy as np
from epanet import toolkit as en

from .. import api
from ..core.tables.files import RESOURCES, resource
from .measure import DATA, against, epanet, heading, node_values, row
from .towns import town_of

_TARGETS = {"two_loop": 1.005, "hanoi": 1.01, "balerma": 1.01, "pescara": 1.015}


def size_benchmark(name: str, effort: str, folder: Path) -> tuple[float, float, bool]:
    """The cost over the best known, the seconds, and whether EPANET finds the design feasible."""
    problem = json.loads((DATA / "design" / name / "problem.json").read_text())
    given = api.import_inp(DATA / "design" / name / "network.inp")
    given.nodes["p_max_m"] = given.nodes["id"].map(problem["max_pressure_m_by_node"] or {})
    began = time.perf_counter()
    sized = api.size_pipes(
        given.pipes,
        given.nodes,
        model=given.model,
        catalogue=DATA / "design" / name / "catalogue.csv",
        rules="custom",
        min_pressure=problem["min_pressure_m"],
        max_velocity=problem["max_velocity_m_s"],
        effort=effort,
    )
    took = time.perf_counter() - began
    api.export_inp(sized.pipes, sized.nodes, folder / "sized.inp", model=given.model)
    junctions = sized.nodes[sized.nodes["kind"] == "junction"]
    with epanet(folder / "sized.inp") as project:
        en.setoption(project, en.ACCURACY, 1e-7)
        en.initH(project, 0)
        en.runH(project)
        pressure = node_values(project, junctions["id"], en.PRESSURE)
        fastest = max(en.getlinkvalue(project, link + 1, en.VELOCITY) for link in range(len(sized.pipes)))
    holds = (
        pressure.min() >= problem["min_pressure_m"] - 1e-3
        and fastest <= (problem["max_velocity_m_s"] or np.inf) + 1e-4
    )
    return (
        sized.cost / problem["best_known_cost"],
        took,
        bool(holds and not (pressure > junctions["p_max_m"] + 1e-3).any()),
    )


def published(folder: Path, effort: str = "normal") -> None:
    if not DATA.exists():
        print("\nThe sizing benchmarks are skipped: their data is not beside the checkout.")
        return
    heading(
        f"Published benchmarks, {effort} effort",
        "Network",
        "Cost over best known",
        "Time, s",
        "Feasible in EPANET",
    )
    for name, target in _TARGETS.items():
        ratio, took, feasible = size_benchmark(name, effort, folder)
        normal = effort == "normal"
        row(
            name,
            against(ratio, target if normal else 1, 4 if normal else 3),
            against(took, 40 if normal else None, 1),
            "yes" if feasible else "NO",
        )


def thorough(folder: Path) -> None:
    published(folder, "thorough")


def large_towns(folder: Path) -> None:
    heading(
        "Towns with a fire at every junction, normal effort",
        "Pipes",
        "People",
        "Time, s",
        "Violations",
        "Pipes without a proved reason",
    )
    for pipes, people, target in ((2000, 45_000, 60), (10_000, 200_000, 300)):
        town = town_of(pipes)
        built = api.build_network(town.draped_streets(), town.sources())
        began = time.perf_counter()
        sized = api.size_pipes(built.pipes, built.nodes, population=people)
        row(
            len(sized.pipes),
            people,
            against(time.perf_counter() - began, target, 0),
            sized.violations,
            int(sized.pipes["gov_limit"].isna().sum()),
        )


def safety(folder: Path) -> None:
    heading("What safety costs in the sample town", "Design for", "Cost, TRY", "Added", "Time, s")
    town = RESOURCES / "sample_town"
    streets, sources = (gpd.read_file(town / f"{name}.geojson") for name in ("streets", "sources"))
    steps: list[tuple[str, dict[str, Any]]] = [
        ("The peak hour and the mains alone", {"fire": False}),
        ("And two fires anywhere", {}),
        ("And any loop-closing pipe out", {"failures": "loop_closing"}),
        ("And any looped pipe out", {"failures": "all"}),
    ]
    plain = 0.0
    for title, options in steps:
        began = time.perf_counter()
        design = api.design_network(
            streets,
            sources,
            dem=town / "dem.tif",
            population=resource("sample_town/town.json")["population"],
            layout="rings",
            **options,
        )
        plain = plain or design.cost
        row(
            title + ("" if design.feasible else " (NOT FEASIBLE)"),
            f"{design.cost:,.0f}",
            f"{design.cost / plain - 1:.2%}",
            f"{time.perf_counter() - began:.0f}",
        )


PARTS = {"published": published, "towns": large_towns, "safety": safety, "thorough": thorough}
