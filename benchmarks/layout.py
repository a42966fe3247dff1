"""The choice of the mains: what it saves against rings round the blocks, and how long it takes."""

from __future__ import annotations

import time
from pathlib import Path
from typing import Any

import geopandas as gpd

from .. import api
from ..core.tables.files import RESOURCES, resource
from .measure import against, heading, row
from .towns import town_of


def layout(_folder: Path) -> None:
    heading(
        "Chosen mains against ringed blocks, both sized for all load cases",
        *("Town", "Pipes", "Mains, ringed", "Mains, chosen", "Cost, chosen over ringed", "Violations"),
        *("LOOP_BIG and MAIN_FAR, chosen", "CPU s, ringed", "CPU s, chosen"),
    )
    sample, large = RESOURCES / "sample_town", town_of(1000)
    towns: dict[str, tuple[list[gpd.GeoDataFrame], dict[str, Any]]] = {
        "Sample": (
            [gpd.read_file(sample / f"{name}.geojson") for name in ("streets", "sources")],
            {"dem": sample / "dem.tif", "population": resource("sample_town/town.json")["population"]},
        ),
        "22,000 people": ([large.draped_streets(), large.sources()], {"population": 22_000}),
    }
    for name, (layers, options) in towns.items():
        designs, times = [], []
        for kind in ("rings", "least_cost"):
            began = time.process_time()
            designs.append(api.design_network(*layers, layout=kind, **options))
            times.append(f"{time.process_time() - began:.0f}")
        ringed, chosen = designs
        row(
            name,
            len(chosen.pipes),
            *(
                f"{d.pipes['length_m'][d.pipes['role'] == 'main'].sum() / d.pipes['length_m'].sum():.0%}"
                for d in designs
            ),
            against(chosen.cost / ringed.cost, 0.95, 3),
            f"{ringed.violations} and {chosen.violations}",
            int(chosen.findings["code"].isin(["LOOP_BIG", "MAIN_FAR"]).sum()),
            *times,
        )


PARTS = {"layout": layout}
