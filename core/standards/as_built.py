"""The tolerances beyond which an as-built survey departs from the design."""

from __future__ import annotations

from pathlib import Path

from .overrides import figures_of, read_overrides


def as_built_tolerances(rules_file: Path | None = None) -> dict[str, float]:
    """`position_m`, `depth_m`, `diameter_mm` and `search_m`."""
    return figures_of("as_built", read_overrides(rules_file, "any"))
