"""Run the benchmarks named on the command line, or all of them, and print Markdown tables."""

from __future__ import annotations

import importlib
import pkgutil
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

PARTS: dict[str, Callable[[Path], None]] = {
    name: part
    for entry in pkgutil.iter_modules([str(Path(__file__).parent)])
    if not entry.name.startswith("_")
    for name, part in getattr(importlib.import_module(f"{__package__}.{entry.name}"), "PARTS", {}).items()
}

if __name__ == "__main__":
    if unknown := set(sys.argv[1:]) - set(PARTS):
        sys.exit(f"No such part: {', '.join(unknown)}. The parts are {', '.join(PARTS)}.")
    with tempfile.TemporaryDirectory() as scratch:
        for part in sys.argv[1:] or PARTS:
            PARTS[part](Path(scratch))
