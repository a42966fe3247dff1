"""Sewer design: its speed, its cost on the Li & Matthew network, and its depths against SWMM's."""

from __future__ import annotations

import time
from collections.abc import Callable
from pathlib import Path

from .. import api
from ..api import Result
from ..core.sewer.criteria import load_criteria
from ._sewer_cases import cost_at_deeper_ends, depth_errors, grid_town, li_matthew, oman
from .measure import DATA, against, heading, row


def _timed(title: str, work: Callable[[], Result], target: float | None = None) -> Result:
    began, used = time.perf_counter(), time.process_time()
    result = work()
    taken = against(time.perf_counter() - began, target, 1)
    row(
        title,
        len(result.sewers),
        taken,
        f"{time.process_time() - used:.1f}",
        result.values.get("pump_stations", ""),
        result.violations,
    )
    return result


def sewers(scratch: Path) -> None:
    heading("Sewers", "Job", "Sewers", "Seconds", "CPU seconds", "Pump stations", "Violations")
    town = grid_town(35)
    design = _timed(
        "designsewer, grid town", lambda: api.design_sewer(*town, population=150_000, formula="manning"), 30
    )
    _timed("designstorm, grid town", lambda: api.design_storm(*town, runoff=0.3, strip=15), 30)
    _timed("checksewer, grid town", lambda: api.check_sewer(design.sewers, design.manholes))
    compared = {"Grid town": design}
    if DATA.is_dir():
        compared["Oman"] = _timed("designsewer, Oman", lambda: oman(DATA / "gis" / "oman"))
        compared["Li & Matthew"] = best = li_matthew(DATA / "sewer", scratch)
        heading(
            "Li & Matthew, no pump",
            "Cost (million yuan)",
            "With each pipe at its deeper end",
            "Maximum depth (m)",
            "Violations",
        )
        dearer = cost_at_deeper_ends(best, load_criteria(scratch / "criteria.json"))
        row(
            against(best.cost / 1e6, 1.84, 3),
            f"{dearer / 1e6:.3f}",
            f"{best.manholes.depth_m.max():.2f}",
            best.violations,
        )
    heading(
        "Depths against SWMM, Manning",
        "Network",
        "Median error (%)",
        "Greatest, h/D ≥ 0.1 (%)",
        "Greatest (%)",
        "Greatest (mm)",
    )
    for title, result in compared.items():
        errors = depth_errors(result, scratch / "sewers.inp").abs()
        wet = result.sewers.loc[errors.index]
        row(
            title,
            f"{100 * errors.median():.2f}",
            against(100 * errors[wet.fill >= 0.1].max(), 2),
            against(100 * errors.max(), 2),
            f"{(errors * wet.fill * wet.dn_mm).max():.2f}",
        )


PARTS = {"sewers": sewers}
