"""Street inlets: a pair wherever the gutters are full, and at each low point."""

from __future__ import annotations

import math

import numpy as np
import shapely

from ..base.arrays import Floats
from ..base.messages import translatable as _
from ..network import lines
from ..network.graph import first_of_each
from ..tables.schema import Field, Schema
from ..tables.table import Table, objects
from .criteria import Criteria
from .layout import forest_of
from .network import SewerNetwork

INLETS = Schema(
    "inlets",
    [],
    [
        Field("id", _("Id"), "text"),
        Field("sewer", _("Sewer"), "text"),
        Field("manhole", _("Manhole that it drains to"), "text"),
        Field("flow_ls", _("Flow (L/s)")),
        Field("dn_mm", _("Nominal diameter (mm)")),
        Field("length_m", _("Length (m)")),
        Field("low_point", _("At a low point"), "integer"),
    ],
)


def place_inlets(network: SewerNetwork, runoff_ls: Floats, criteria: Criteria) -> Table:
    """The water that each street gathers runs down the ground, which need not be the way its sewer flows."""
    graph, ground, sewers = network.graph, network.manholes["ground_m"], network.sewers
    uphill = ground[graph.start] < ground[graph.end]
    top, foot = np.where(uphill, [graph.end, graph.start], [graph.start, graph.end])
    steepest = first_of_each(top, (ground[foot] - ground[top]) / sewers["length_m"])
    onward = np.full(graph.size, -1)
    onward[top[steepest]] = steepest
    onward[network.is_outfall] = -1
    full = 2 * criteria["gutter_ls"]

    arriving = np.zeros(graph.size)
    pairs: list[tuple[int, float, float, bool]] = []
    # Level streets are taken in the order of their sewers' flow.
    for row in np.lexsort((-forest_of(graph).distance[graph.start], -ground[foot], -ground[top])).tolist():
        carried, gathered = (arriving[top[row]] if onward[top[row]] == row else 0.0), runoff_ls[row]
        count = math.floor((carried + gathered) / full + 1e-9)
        for number in range(1, count + 1):
            pairs.append((row, min(max(number * full - carried, 0) / max(gathered, 1e-9), 1), full, False))
        left = carried + gathered - count * full
        if onward[foot[row]] >= 0:
            arriving[foot[row]] += left
        elif left > 1e-6:
            pairs.append((row, 1.0, left, True))

    row, share, flow, low = np.repeat(np.array(pairs, dtype=float).reshape(-1, 4), 2, axis=0).T
    row, share = row.astype(int), np.where(uphill[row.astype(int)], 1 - share, share)
    shapes = sewers.geometry[row]
    along = share * shapely.length(shapes)
    bearing = lines.directions(shapes, along)
    side = np.resize([1, -1], len(row)) * criteria["gutter_offset_m"]
    xy = (
        lines.points_along(shapes, along)
        + np.column_stack([-np.sin(bearing), np.cos(bearing)]) * side[:, None]
    )
    manhole = np.where(share > 0.5, graph.end[row], graph.start[row])
    columns = {
        "id": objects(f"I{number + 1}" for number in range(len(row))),
        "sewer": sewers["id"][row],
        "manhole": network.manholes["id"][manhole],
        "flow_ls": (flow / 2).round(2),
        "dn_mm": np.full(len(row), criteria["inlet_pipe_mm"]),
        "length_m": np.hypot(*(xy - lines.xy_of(network.manholes.geometry[manhole])).T).round(2),
        "low_point": low,
    }
    return Table("inlets", len(row), columns, lines.points_at(xy), schema=INLETS)
