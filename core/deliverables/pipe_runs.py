"""The pieces of a pipe that fittings have cut, which a plan labels as one."""

from __future__ import annotations

import numpy as np
import shapely

from ..base.arrays import Floats, Ints
from ..network.network import Network


def pipe_runs(network: Network, flows: Floats | None) -> list[Ints]:
    """Every pipe once. A run goes on through a fitting while all that its label says stays the same."""
    pipes, graph = network.pipes, network.graph
    leaving = np.full(graph.size, -1)
    leaving[graph.start] = np.arange(len(pipes))
    after = leaving[graph.end]
    goes_on = network.in_line_fittings[graph.end] & (after >= 0) & pipes.has("parent_id")
    goes_on &= network.is_pipe & network.is_pipe[after]
    for name in ("parent_id", "material", "status"):
        goes_on &= pipes[name] == pipes[name][after]
    figures = [pipes[name] for name in ("dn_mm", "inner_mm", "pn_bar", "year")]
    for values in figures if flows is None else [*figures, flows]:
        goes_on &= np.isclose(values, values[after], rtol=0, atol=1e-3, equal_nan=True)
    follows = np.isin(np.arange(len(pipes)), after[goes_on])
    runs, done = [], np.zeros(len(pipes), dtype=bool)
    # Those that follow another come last, where only the pieces of a closed ring are still left.
    for row in np.argsort(follows, kind="stable").tolist():
        run = []
        while row >= 0 and not done[row]:
            run.append(row)
            done[row], row = True, after[row] if goes_on[row] else -1
        if run:
            runs.append(np.array(run))
    return runs


def course_of(network: Network, run: Ints) -> shapely.LineString:
    pieces = network.pipes.geometry[run]
    return pieces[0] if len(run) == 1 else shapely.LineString(shapely.get_coordinates(pieces))
