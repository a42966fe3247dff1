"""Timing, reporting, and EPANET as the yardstick."""

from __future__ import annotations

import os
import time
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np
from epanet import toolkit as en

from ..core.base.arrays import Floats

DATA = Path(__file__).resolve().parents[2] / "shared" / "data"


def seconds(work: Callable[[], object], repeats: int = 1) -> float:
    """The shortest of several runs."""
    times = []
    for _ in range(repeats):
        began = time.perf_counter()
        work()
        times.append(time.perf_counter() - began)
    return min(times)


def heading(title: str, *columns: str) -> None:
    print(f"\n### {title}\n\n| {' | '.join(columns)} |\n|{'---|' * len(columns)}", flush=True)


def row(*cells: object) -> None:
    print(f"| {' | '.join(map(str, cells))} |", flush=True)


def against(value: float, target: float | None, decimals: int = 2) -> str:
    verdict = (
        "" if target is None else f" (≤ {target:g}{'' if round(value, decimals) <= target else ', MISSED'})"
    )
    return f"{value:.{decimals}f}{verdict}"


@contextmanager
def epanet(path: Path) -> Iterator[Any]:
    """A project that has been opened, initialised and solved at time zero."""
    project = en.createproject()
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            en.open(project, str(path), os.devnull, "")
            en.openH(project)
            en.initH(project, 0)
            en.runH(project)
            yield project
        en.closeH(project)
        en.close(project)
    finally:
        en.deleteproject(project)


def node_values(project: Any, ids: Any, code: int) -> Floats:
    return np.array([en.getnodevalue(project, en.getnodeindex(project, name), code) for name in ids])
