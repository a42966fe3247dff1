"""Making layers ready for export: their values, their end nodes and their coordinates."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace

import numpy as np
import shapely

from ...base.arrays import Floats, Objects
from ...base.messages import Message, listed
from ...network import cleaning
from ...network.graph import first_of_each
from ...network.inputs import check_count
from ...tables.features import ALIASED, ASSIGNED, DERIVED, Features
from ...tables.outcome import Log
from ...tables.projection import outside_crs
from ...tables.reading import ReadOptions, cell_problem, columns_for, read_features
from ...tables.schema import Schema
from ...tables.table import Table, objects
from .markup import NOT_XML
from .reference import CrsLibrary
from .vocabulary import TIMES, time_cell, xml_time


def read_layer(table: Table, schema: Schema, options: ReadOptions, log: Log) -> Features:
    """The features as they are: a record is not cleaned, split or completed with defaults."""
    check_count(table.name, table.size)
    times = {
        column: objects(time_cell(cell) or None for cell in table.columns[column])
        for name in TIMES
        for column in columns_for(table, schema.inputs[name])
    }
    # Imported models have dummy bores of any size.
    options = replace(options, any_bore=bool(table.find("inner_mm")))
    features = read_features(table.with_columns(times), schema, log, options)
    for origin in features.origin.values():
        origin[origin == ALIASED] = ASSIGNED  # The column it came from does not go along.
    for name in TIMES:
        for text in sorted(set(features[name].tolist()) - {""}):
            rows = features[name] == text
            if (moment := xml_time(text)) is None:
                problem = Message(
                    "NOT_A_DATE", "“{value}” is not a date. Write it like 2024-03-31.", value=text
                )
                _complain(features, int(rows.argmax()), name, problem, log)
            features[name][rows] = moment or ""
    for name, item in schema.inputs.items():
        if item.is_text and NOT_XML.search("".join(features[name].tolist())):
            row = next(row for row, text in enumerate(features[name]) if NOT_XML.search(text))
            problem = Message(
                "NOT_XML", "it contains a control character, which XML does not allow. Retype it."
            )
            _complain(features, row, name, problem, log)
    return features


def _complain(features: Features, row: int, name: str, problem: Message, log: Log) -> None:
    feature = NOT_XML.sub("?", features["id"][row]) or f"#{row + 1}"
    log.problems.append(cell_problem(features.table.name, feature, name, problem))


def settle(lines: Features, points: Features, tolerance: float, log: Log) -> tuple[Features, Features]:
    """Give every feature an id of its own, and every line the nodes at its ends."""
    named = {*lines.own("from_node").tolist(), *lines.own("to_node").tolist()} - {""}
    for name, count in Counter(points["id"].tolist()).items():
        if count > 1 and name in named:
            problem = Message(
                "AMBIGUOUS_NODE", "several nodes have this id, and pipes refer to it. Give each its own."
            )
            log.problems.append(cell_problem(points.table.name, name, "id", problem))
    for features, prefix, dimensions in ((lines, "P", (1,)), (points, "N", (0, 2))):
        if not features.has("id").all() or len(set(features["id"])) < len(features):
            log.warnings.append(
                Message(
                    "UNSTABLE_IDS",
                    "{layer}: missing or repeated ids were replaced with generated ones, and may differ in "
                    "the next export. Give each feature an id of its own.",
                    layer=features.table.name,
                )
            )
        cleaning.settle_ids(features, prefix, log, named if features is points else ())
        wrong = ~cleaning.has_no_shape(features) & ~np.isin(
            shapely.get_dimensions(features.geometry), dimensions
        )
        if wrong.any():
            needed = (
                Message("PHRASE", "a line")
                if features is lines
                else Message("PHRASE", "a point or a polygon")
            )
            log.problems.append(
                Message(
                    "WRONG_GEOMETRY",
                    "{layer}, {features:feature|features} {features}: the geometry must be {needed}. Choose "
                    "another layer, or fix the geometry.",
                    layer=features.table.name,
                    features=listed(features["id"][wrong]),
                    needed=needed,
                )
            )
    log.stop_on_problems()
    lines, points = _with_shapes(lines, log), _with_shapes(points, log)
    points = cleaning.single_points(points, log)[0] if len(points) else points
    _name_ends(lines, points, tolerance if lines.table.in_metres else 0.0, log)
    return lines, points


def _with_shapes(features: Features, log: Log) -> Features:
    empty = cleaning.has_no_shape(features)
    if empty.any():
        log.warnings.append(
            Message(
                "NO_GEOMETRY",
                "{layer}, {features:feature|features} {features}: there is no geometry, which INSPIRE "
                "needs, so {features:it is|they are} left out.",
                layer=features.table.name,
                features=listed(features["id"][empty]),
            )
        )
    return features.take(~empty)


def _name_ends(lines: Features, points: Features, tolerance: float, log: Log) -> None:
    if not len(lines):
        return
    xy = shapely.get_coordinates(lines.geometry)
    last = np.cumsum(shapely.get_num_coordinates(lines.geometry)) - 1
    ends = {"from_node": xy[np.append(0, last[:-1] + 1)], "to_node": xy[last]}
    tree, known = shapely.STRtree(points.geometry), set(points["id"].tolist())
    for side, place in ends.items():
        at = shapely.points(place)
        line, node = tree.query(shapely.box(*(place - tolerance).T, *(place + tolerance).T))
        gap = shapely.distance(at[line], points.geometry[node])
        line, node, gap = (column[gap <= tolerance] for column in (line, node, gap))
        # The node that was derived before stays for as long as it is in reach.
        best = first_of_each(line, np.where(lines[side][line] == points["id"][node], -1, gap))
        nearest = np.full(len(lines), "", dtype=object)
        nearest[line[best]] = points["id"][node[best]]
        is_there = np.array([name in known for name in lines[side].tolist()], dtype=bool)
        lines.put(side, nearest, ~(lines.is_own(side) & is_there), DERIVED)
    loose = ~lines.has("from_node") | ~lines.has("to_node")
    if loose.any():
        log.warnings.append(
            Message(
                "NO_END_NODE",
                "{layer}, {features:feature|features} {features}: an end has no node, so the link is "
                "written without one. Run Build network first to export a connected network.",
                layer=lines.table.name,
                features=listed(lines["id"][loose]),
            )
        )


def coordinates(features: Features, source: str, target: str, library: CrsLibrary) -> list[list[Floats]]:
    """Each feature's parts as rows of x, y and z in the target CRS. Z is NaN where it is unknown."""
    table = features.table
    geometry: Objects = table.projection.to_layer(table.shapes) if table.projection else table.shapes
    parts, owner = shapely.get_parts(geometry, return_index=True)
    parts, owner = parts[~shapely.is_empty(parts)], owner[~shapely.is_empty(parts)]
    xyz = shapely.get_coordinates(parts, include_z=True)
    if len(xyz) and source != target:
        xyz[:, :2] = library.transform(source, target)(xyz[:, :2].copy())
    if not np.isfinite(xyz[:, :2]).all():
        raise outside_crs(table.name)
    found: list[list[Floats]] = [[] for _ in range(len(features))]
    pieces = np.split(xyz, np.cumsum(shapely.get_num_coordinates(parts))[:-1])
    for row, piece in zip(owner.tolist(), pieces, strict=False):
        if not piece[:, 2].any():
            piece[:, 2] = np.nan
        found[row].append(piece)
    return found
