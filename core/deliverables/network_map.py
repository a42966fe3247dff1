"""The map in a report."""

from __future__ import annotations

from typing import Any

import numpy as np
import shapely

from ..base.messages import Translate
from ..base.messages import translatable as _
from ..network.lines import xy_of
from ..render.label_placement import EM, LabelPlacer
from ..render.plots import RED, literal, new_figure
from ..render.sheets import Mark, Pen
from ..tables.table import objects
from .plan_content import INK, NAVY, pipe_marks
from .verified_results import Results

_WIDTH_MM, _TALLEST_MM, _LEGEND_ROW_MM, _TEXT_MM = 180.0, 205.0, 5.0, 1.3
_LEGEND_COLUMNS, _MAX_NODES_NAMED, _MAX_PIPES_AS_VECTORS = 5, 250, 5000
_POINTS_A_MM = 72 / 25.4


def draw_network(results: Results, translate: Translate) -> Any:
    from matplotlib.collections import LineCollection

    network = results.network
    marks, xy = pipe_marks(network, translate), xy_of(shapely.centroid(network.nodes.geometry))
    broken = network.pipes.geometry[results.pipe_verdicts == "violation"]
    halo = Pen("", translate(_("Violation")), "#f4a891", 2.2, level=0)
    lines: dict[Pen, list[Any]] = {}
    for mark in [*marks, *(Mark("", halo, shape) for shape in broken)]:
        lines.setdefault(mark.pen, []).append(shapely.get_coordinates(mark.geometry))
    extent = shapely.total_bounds(np.concatenate([network.pipes.geometry, network.nodes.geometry]))
    size = np.maximum(extent[2:] - extent[:2], 1)
    metres_a_mm = max(size[0] / (_WIDTH_MM - 24), size[1] / (_TALLEST_MM - 30))
    height = max(size[1] / metres_a_mm + 30, 60)
    below = _LEGEND_ROW_MM * ((len(lines) + 3) // _LEGEND_COLUMNS + 1) + 3
    centre, half = (extent[:2] + extent[2:]) / 2, np.array([_WIDTH_MM, height]) / 2 * metres_a_mm

    figure = new_figure(_WIDTH_MM + 1, height + below + 1, None)
    axes = figure.add_axes(
        (
            0.5 / (_WIDTH_MM + 1),
            below / (height + below + 1),
            _WIDTH_MM / (_WIDTH_MM + 1),
            height / (height + below + 1),
        )
    )
    axes.set(
        xlim=(centre[0] - half[0], centre[0] + half[0]),
        ylim=(centre[1] - half[1], centre[1] + half[1]),
        xticks=[],
        yticks=[],
    )
    dense = len(marks) > _MAX_PIPES_AS_VECTORS
    for pen, shapes in lines.items():
        width = pen.size * _POINTS_A_MM * (0.3 if dense else 0.8)
        axes.add_collection(
            LineCollection(
                shapes,
                colors=pen.colour,
                linewidths=width,
                label=literal(pen.name),
                zorder=pen.level,
                rasterized=dense,
            )
        )
    named = network.is_source | (len(xy) <= _MAX_NODES_NAMED)
    for name, where, marker, points, colour in (
        (_("Node"), named & ~network.is_source, "o", 2.2, INK),
        (_("Tank or reservoir"), network.is_source, "s", 7, NAVY),
        (_("Node with a violation"), results.node_verdicts == "violation", "o", 5, RED),
    ):
        if where.any():
            axes.plot(
                *xy[where].T,
                marker,
                ms=points,
                color=colour,
                label=translate(name),
                zorder=3,
                rasterized=dense,
            )
    frame = objects([shapely.box(*(centre - half + 10 * metres_a_mm), *(centre + half - 10 * metres_a_mm))])
    placer = LabelPlacer(marks, frame, metres_a_mm * 1000, _TEXT_MM)
    # A crowd of leaders would hide the network, so only sources and violations get one.
    needed = network.is_source | (results.node_verdicts == "violation") & named
    for row in np.concatenate([np.flatnonzero(needed), np.flatnonzero(named & ~needed)])[:_MAX_NODES_NAMED]:
        name = network.nodes["id"][row]
        placer.at_point(name, name, INK, shapely.Point(xy[row]), optional=not needed[row])
    for label in placer.labels:
        axes.text(
            *label.centre,
            label.text,
            size=_TEXT_MM * EM * _POINTS_A_MM * 0.92,
            ha="center",
            va="center",
            parse_math=False,
        )
        if label.leader is not None:
            axes.plot(*shapely.get_coordinates(label.leader).T, color="#555555", lw=0.3)
    _scale_and_north(axes, centre - half, centre + half, metres_a_mm, translate)
    axes.legend(loc="upper left", bbox_to_anchor=(0, 0), ncol=_LEGEND_COLUMNS, frameon=False, fontsize=7.5)
    return figure


def _scale_and_north(axes: Any, low: Any, high: Any, mm: float, translate: Translate) -> None:
    power = 10 ** np.floor(np.log10(40 * mm))
    length = max(step for step in (1, 2, 5) if step * power <= 40 * mm) * power
    x, y = low + 5 * mm
    axes.plot([x, x + length], [y, y], color=INK, lw=2, solid_capstyle="butt")
    axes.text(x + length / 2, y + mm, f"{length:g} m", ha="center", va="bottom", size=7.5)
    x, y = high[0] - 11 * mm, high[1] - 2 * mm
    arrow = {"arrowstyle": "-|>", "color": INK}
    axes.annotate(
        translate(_("Grid north")), (x, y), (x, y - 12 * mm), arrowprops=arrow, ha="center", size=6.5
    )
