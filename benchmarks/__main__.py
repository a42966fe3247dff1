"""Run the benchmarks named on the command line, or all of them, and print Markdown tables."""

from __future__ import annotations

import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

from . import algorithms, sizing, solving

PARTS: dict[str, Callable[[Path], None]] = {
    "solver": solving.solver,
    "qgis": algorithms.in_qgis,
    "real": algorithms.real_towns,
    "fires": solving.fires,
    "published": sizing.published,
    "towns": sizing.large_towns,
    "safety": sizing.safety,
    "thorough": sizing.thorough,
}

if __name__ == "__main__":
    if unknown := set(sys.argv[1:]) - set(PARTS):
        sys.exit(f"No such part: {', '.join(unknown)}. The parts are {', '.join(PARTS)}.")
    with tempfile.TemporaryDirectory() as scratch:
        for part in sys.argv[1:] or PARTS:
            PARTS[part](Path(scratch))
