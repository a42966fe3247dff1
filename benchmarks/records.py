"""The as-built update, INSPIRE files and write-back, through the API."""

from __future__ import annotations

from functools import partial
from pathlib import Path

from ..api import as_built, export_inspire, import_inspire, solve_network, update_layers
from .measure import heading, row, seconds
from .towns import street_grid


def records(folder: Path) -> None:
    heading(
        "Records, in seconds",
        "Pipes",
        "As built, points",
        "As built, lines",
        "INSPIRE export",
        "INSPIRE import",
        "File (MB)",
        "Write-back",
    )
    for count in (1000, 10_000):
        pipes, nodes = street_grid(count)
        solved, path = solve_network(pipes, nodes), folder / "network.gml"
        points, lines = (frame.translate(0.2, 0.1).to_frame("geometry") for frame in (nodes, pipes))
        jobs = (
            partial(as_built, solved.pipes, solved.nodes, survey_points=points, fire=False),
            partial(as_built, solved.pipes, solved.nodes, survey_lines=lines, fire=False),
            partial(export_inspire, solved.pipes, solved.nodes, path),
            partial(import_inspire, path),
            partial(update_layers, solved.pipes, pipes),
        )
        times = [f"{seconds(job):.1f}" for job in jobs]
        row(len(pipes), *times[:-1], f"{path.stat().st_size / 1e6:.0f}", times[-1])


PARTS = {"records": records}
