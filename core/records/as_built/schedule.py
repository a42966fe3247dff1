"""The coordinate schedule: x, y and z of every component."""

from __future__ import annotations

import math

import numpy as np
import shapely

from ...base.messages import translatable as _
from ...network.lines import points_at
from ...network.network import Network
from ...tables.schema import Field, Schema
from ...tables.table import Table
from .surveyed_geometry import Alignment, Place

SCHEDULE = Schema(
    "schedule",
    [],
    [
        Field("id", _("Id"), "text"),
        Field("kind", _("Kind"), "text"),
        Field("chain_m", _("Distance along the pipe (m)")),
        Field("x", _("East, in the layer's CRS")),
        Field("y", _("North, in the layer's CRS")),
        Field("z_m", _("Pipe axis level (m)")),
        Field("ground_m", _("Ground level (m)")),
        Field("cover_m", _("Cover (m)")),
        Field("dn_mm", _("Nominal diameter (mm)")),
        Field("material", _("Material"), "text"),
        Field("survey", _("What was surveyed"), "text"),
    ],
)


def extent_of_survey(place: Place) -> str:
    return "xyz" if place.is_levelled else "xy" if place.is_surveyed else "none"


def schedule_table(network: Network, nodes: list[Place], alignments: list[Alignment]) -> Table:
    """Every node, each pump and control valve at its middle, and each pipe's vertices between its nodes."""
    pipes = network.pipes
    largest = network.graph.greatest_around(pipes["dn_mm"], np.nan)
    entries = [
        (name, kind, math.nan, place, dn, "")
        for name, kind, place, dn in zip(
            network.nodes["id"], network.nodes["kind"], nodes, largest, strict=True
        )
    ]
    for row, alignment in enumerate(alignments):
        xyz, size = alignment.xyz, (pipes["dn_mm"][row], pipes["material"][row])
        along = np.cumsum(np.hypot(*np.diff(xyz[:, :2], axis=0).T))
        if network.is_pipe[row]:
            inner = zip(alignment.places[1:-1], along, strict=False)
            entries += [(pipes["id"][row], "pipe", chainage, place, *size) for place, chainage in inner]
        else:
            first, last = alignment.places[0], alignment.places[-1]
            x, y, axis = (xyz[0] + xyz[-1]) / 2
            middle = Place(x, y, axis, (first.ground + last.ground) / 2)
            middle.is_surveyed, middle.is_levelled = (
                first.is_surveyed and last.is_surveyed,
                first.is_levelled and last.is_levelled,
            )
            entries.append((pipes["id"][row], pipes["kind"][row], math.nan, middle, *size))
    points = points_at(np.array([(entry[3].x, entry[3].y) for entry in entries]))
    projection = pipes.table.projection
    xy = shapely.get_coordinates(projection.to_layer(points) if projection else points)
    xy = xy.round(9 if (np.abs(xy) <= 360).all() else 3)
    rows = [
        (
            name,
            kind,
            round(chainage, 2),
            x,
            y,
            *(round(level, 3) for level in (place.axis, place.ground, place.cover)),
            dn,
            material or None,
            extent_of_survey(place),
        )
        for (name, kind, chainage, place, dn, material), (x, y) in zip(entries, xy.tolist(), strict=True)
    ]
    return Table.of_rows("schedule", list(SCHEDULE.results), rows, points, SCHEDULE)
