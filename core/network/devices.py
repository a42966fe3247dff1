"""Pumps and control valves drawn as points, which the model needs as links."""

from __future__ import annotations

import numpy as np
import shapely

from ..base.arrays import Floats
from ..base.messages import Message
from ..tables.features import Features
from ..tables.outcome import Log
from ..tables.table import objects
from .cleaning import report
from .graph import Graph
from .lines import Vertices, cut_line, xy_of
from .snapping import SAME_POINT_M
from .topology import FITTING_REACH_M, replaced

_LINK_LENGTH_M = 0.5
_AT_END_M = 0.05


def insert_devices(pipes: Features, devices: Features, tolerance: float, log: Log) -> Features:
    """Add each point device as a short link, pointing the way its pipe is drawn."""
    links = []
    for row, point in enumerate(xy_of(shapely.centroid(devices.geometry))):
        if devices.is_own("from_node")[row] and devices.is_own("to_node")[row]:
            links.append(shapely.LineString([point, point]))
            continue
        pipes, link, host = _make_room(pipes, point, max(tolerance, FITTING_REACH_M))
        links.append(link)
        if isinstance(link, Message):
            log.problems.append(
                Message(
                    "DEVICE_NOT_PLACED",
                    "{layer}, feature {feature}: {problem} Move it onto its pipe, or fill in from_node and "
                    "to_node.",
                    layer=devices.table.name,
                    feature=devices["id"][row],
                    problem=link,
                )
            )
            continue
        if devices["kind"][row] != "pump" and not (devices.has("dn_mm")[row] or devices.has("inner_mm")[row]):
            for name in ("dn_mm", "inner_mm"):
                devices.derive(name, host[name], np.arange(len(devices)) == row)
        message = Message(
            "DEVICE_INSERTED", "The point became a short link in its pipe. Check its direction."
        )
        report(log, devices, row, message, point)
    log.stop_on_problems()
    return pipes.followed_by(devices.with_geometry(objects(links), np.ones(len(devices), dtype=bool)))


def _make_room(
    pipes: Features, point: Floats, reach: float
) -> tuple[Features, shapely.LineString | Message, dict[str, float]]:
    shapes = pipes.geometry
    gaps = np.where(pipes.among("kind", ("", "pipe")), shapely.distance(shapely.Point(point), shapes), np.inf)
    if not len(gaps) or gaps.min() > reach:
        return pipes, Message("PHRASE", "no pipe lies within {reach:g} m of it.", reach=reach), {}
    row = int(gaps.argmin())
    host = {name: float(pipes[name][row]) for name in ("dn_mm", "inner_mm")}
    line = shapes[row]
    along, size = line.project(shapely.Point(point)), min(_LINK_LENGTH_M, line.length / 3)
    if _AT_END_M < along < line.length - _AT_END_M:
        half = min(size / 2, along / 2, (line.length - along) / 2)
        before, link, after = cut_line(line, np.array([along - half, along + half]))
        return replaced(pipes, {row: [before, after]})[0], link, host

    count, at_start = len(pipes), along < line.length / 2
    ends = Vertices.of(shapes).ends[:, :2]
    this = row if at_start else row + count
    away = np.hypot(*(ends - ends[this]).T)
    away[[row, row + count]] = np.inf
    if (away <= _AT_END_M).sum() > 1:
        return pipes, Message("PHRASE", "it lies on a junction of three or more pipes."), host
    other = int(np.argmin(np.where(np.isfinite(away), np.hypot(*(ends - point).T), np.inf)))
    if SAME_POINT_M < away[other] < np.inf and np.hypot(*(ends[other] - point)) <= reach:
        # The pipes stop on either side of the symbol, and the link closes the gap.
        return pipes, shapely.LineString(ends[[other, this] if at_start else [this, other]]), host
    parts = cut_line(line, np.array([size if at_start else line.length - size]))
    link, rest = parts if at_start else parts[::-1]
    shortened = replaced(pipes, {row: [rest]})[0]
    shortened.put("from_node" if at_start else "to_node", "", np.array([row]))
    return shortened, link, host


def face_downstream(pipes: Features, graph: Graph, is_source: Floats, placed: set[str]) -> None:
    """Turn each placed device that is the only way to a part without a source towards that part."""
    for row in [row for row, name in enumerate(pipes["id"].tolist()) if name in placed]:
        fed = graph.reached(is_source, np.arange(len(pipes)) != row)
        if fed[graph.end[row]] and not fed[graph.start[row]]:
            graph.start[row], graph.end[row] = graph.end[row], graph.start[row]
            pipes["from_node"][row], pipes["to_node"][row] = pipes["to_node"][row], pipes["from_node"][row]
            pipes.geometry[row] = shapely.reverse(pipes.geometry[row])
