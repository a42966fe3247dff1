"""Reading the layers of a water network, and setting aside what is not calculated."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace

import numpy as np
import shapely

from ..base.arrays import Bools
from ..base.messages import Message, listed
from ..base.text import as_text, fold
from ..tables.features import Features
from ..tables.outcome import Log
from ..tables.reading import columns_for, read_features
from ..tables.table import Table
from . import cleaning
from .cleaning import report
from .fields import NODES, PIPES, RETIRED_STATES, SOURCE_KINDS
from .inputs import Inputs
from .lines import straight_lines, xy_of

_DEEPEST_PIPE_M = 15.0
_SMOOTHEST_C = 200


def read_layers(inputs: Inputs, log: Log) -> tuple[Features, Features, Features]:
    """The links drawn as lines, the nodes, and the pumps and control valves drawn as points."""
    # A model's diameters were converted by its import, and may be dummies of any size.
    imported = (
        inputs.model is not None and inputs.options.diameter_unit == "auto" and inputs.pipes.find("inner_mm")
    )
    pipes = read_features(inputs.pipes, PIPES, log, replace(inputs.options, any_bore=bool(imported)))
    pipes.put("kind", "pipe", ~pipes.has("kind"))
    nothing = np.empty(0, dtype=object)
    nodes, devices = Features.at(NODES, nothing), Features.at(PIPES, nothing)
    layers = ({"nodes": inputs.nodes} if inputs.nodes is not None else {}) | inputs.extras
    for role, table in layers.items():
        is_link = np.ones(table.size, dtype=bool) if role == "pumps" else _names_a_link(table, inputs, role)
        if role != "pumps":
            points = read_features(table.take(~is_link), NODES, log, inputs.options, role)
            if role != "nodes":
                points.put("kind", role[:-1], ~points.has("kind"))
            points.put("kind", "reservoir", ~points.has("kind") & (points.filled("level_m", 0) != 0))
            _check_points(points, log)
            _prefix_clashing_ids(points, nodes, role)
            nodes = points if role == "nodes" else nodes.followed_by(points)
        if is_link.any():
            links = read_features(table.take(is_link), PIPES, log, inputs.options, role)
            links.put("kind", "pump", ~links.has("kind"))
            _prefix_clashing_ids(links, pipes.followed_by(devices), role)
            is_line = shapely.get_dimensions(links.geometry) != 0
            pipes, devices = pipes.followed_by(links.take(is_line)), devices.followed_by(links.take(~is_line))
            devices.table.name = table.name
    log.problems += inputs.options.field_map.unused()
    log.stop_on_problems()
    return pipes, nodes, devices


def _check_points(points: Features, log: Log) -> None:
    # Zero is how a Shapefile or a CAD export leaves a number empty.
    points.put("elev_m", np.nan, (points["elev_m"] == 0) & (np.abs(points["ground_m"]) > _DEEPEST_PIPE_M))
    if (is_check := points["status"] == "cv").any():
        log.problems.append(
            Message(
                "CHECK_VALVE_POINT",
                "{layer}, {features:feature|features} {features}, field status: a point has no direction, "
                "so it cannot be a check valve. Give its pipe the status “cv”, drawn the way the water "
                "flows.",
                layer=points.table.name,
                features=listed(points["id"][is_check]),
            )
        )


def question_values(pipes: Features, log: Log) -> None:
    """Values that are possible, but far more likely slips. An imported model's are its own affair."""
    drawn = shapely.length(pipes.geometry)
    for row in np.flatnonzero((pipes["kind"] == "pipe") & (pipes["length_m"] < drawn / 10)):
        message = Message(
            "LENGTH_ODD",
            "length_m is {value:g} m, but the line is {drawn:.0f} m long. Check the unit and the thousands "
            "mark.",
            value=pipes["length_m"][row],
            drawn=drawn[row],
        )
        report(log, pipes, row, message, severity="unchecked", value=pipes["length_m"][row])
    if (too_smooth := pipes["hw_c"] > _SMOOTHEST_C).any():
        log.problems.append(
            Message(
                "OUT_OF_RANGE",
                "{layer}, {features:feature|features} {features}, field hw_c: a C above {limit} is not "
                "realistic. Correct it, or leave it empty.",
                layer=pipes.table.name,
                features=listed(pipes["id"][too_smooth]),
                limit=_SMOOTHEST_C,
            )
        )
    log.stop_on_problems()


def _names_a_link(table: Table, inputs: Inputs, role: str) -> Bools:
    mapped = inputs.options.field_map.terms(table, NODES, role).get("kind")
    columns = columns_for(table, NODES.inputs["kind"]) if mapped is None else [name for name, _ in mapped]
    if not columns:
        return np.zeros(table.size, dtype=bool)
    meanings = PIPES.inputs["kind"].meanings
    return np.array(
        [meanings.get(fold(as_text(cell)), "pipe") != "pipe" for cell in table.columns[columns[0]].tolist()],
        dtype=bool,
    )


def _prefix_clashing_ids(added: Features, existing: Features, role: str) -> None:
    """Separate layers often each count from 1."""
    if (set(added["id"]) - {""}) & set(existing["id"]):
        added.put("id", f"{role[:-1]}_" + added["id"], added.has("id"))


def settle_all_ids(pipes: Features, nodes: Features, log: Log) -> None:
    named = {*pipes.own("from_node").tolist(), *pipes.own("to_node").tolist()}
    for name, count in Counter(nodes["id"].tolist()).items():
        if count > 1 and name and name in named:
            log.problems.append(
                Message(
                    "AMBIGUOUS_NODE",
                    "{layer}, feature {feature}, field id: several nodes have this id, and pipes refer to "
                    "it. Give each its own.",
                    layer=nodes.table.name,
                    feature=name,
                )
            )
    log.stop_on_problems()
    cleaning.settle_ids(pipes, "P", log)
    cleaning.settle_ids(nodes, "N", log, named)


def set_aside_idle(
    pipes: Features, nodes: Features, log: Log
) -> tuple[Features, Features, Features, Features]:
    def retired(features: Features) -> Bools:
        return features.among("state", RETIRED_STATES) | (features["status"] == "disused")

    pipes, nodes = borrow_missing_shapes(pipes, nodes)
    named = {
        *pipes.own("from_node")[~retired(pipes)].tolist(),
        *pipes.own("to_node")[~retired(pipes)].tolist(),
    }
    in_use = np.array([name in named for name in nodes["id"].tolist()], dtype=bool)
    for row in np.flatnonzero(retired(nodes) & in_use & nodes.among("kind", SOURCE_KINDS)):
        log.problems.append(
            Message(
                "RETIRED_SOURCE",
                "{layer}, feature {feature}: the source is out of use, but pipes in use name it. Make it a "
                "junction, or retire them too.",
                layer=nodes.table.name,
                feature=nodes["id"][row],
            )
        )
    idle = []
    for features, out_of_use in ((pipes, retired(pipes)), (nodes, retired(nodes) & ~in_use)):
        empty = cleaning.has_no_shape(features)
        for row in np.flatnonzero(empty):
            report(
                log,
                features,
                row,
                Message("NO_GEOMETRY", "It has no geometry, and is left out of the calculation."),
            )
        for row in np.flatnonzero(out_of_use & ~empty):
            report(
                log,
                features,
                row,
                Message("OUT_OF_USE", "It is out of use, and is left out of the calculation."),
            )
        idle.append(empty | out_of_use)
    lost = cleaning.has_no_shape(nodes) & ~retired(nodes)
    lost &= nodes.among("kind", SOURCE_KINDS) | (
        nodes.filled("demand_ls", 0) + nodes.filled("alloc_ls", 0) != 0
    )
    if lost.any():
        log.problems.append(
            Message(
                "NO_GEOMETRY",
                "{layer}, {features:feature|features} {features}: a source or a demand node has no "
                "geometry. Draw it, or delete it.",
                layer=nodes.table.name,
                features=listed(nodes["id"][lost]),
            )
        )
    log.stop_on_problems()
    return pipes.take(~idle[0]), nodes.take(~idle[1]), pipes.take(idle[0]), nodes.take(idle[1])


def borrow_missing_shapes(pipes: Features, nodes: Features) -> tuple[Features, Features]:
    """Draw a shapeless pipe between the nodes it names, and a shapeless node at a pipe that names it."""
    no_line, no_point = cleaning.has_no_shape(pipes), cleaning.has_no_shape(nodes)
    if not no_line.any() and not no_point.any():
        return pipes, nodes
    index = {name: row for row, name in enumerate(nodes["id"].tolist())}
    ends = np.array(
        [[index.get(name, -1) for name in pipes.own(side)] for side in ("from_node", "to_node")], dtype=int
    )
    points, lines = nodes.geometry.copy(), pipes.geometry.copy()
    for side, row in zip(*np.nonzero((ends >= 0) & ~no_line & np.append(no_point, False)[ends]), strict=True):
        points[ends[side, row]] = shapely.Point(shapely.get_coordinates(lines[row])[-side])
    xy = np.vstack([xy_of(shapely.centroid(points)), [np.nan, np.nan]])
    drawn = no_line & np.isfinite(xy[ends]).all(axis=(0, 2))
    lines[drawn] = straight_lines(xy[ends[0, drawn]], xy[ends[1, drawn]])
    return pipes.with_geometry(lines, drawn), nodes.with_geometry(points, no_point)


def require_metres(pipes: Features, building: bool, log: Log) -> None:
    by_ids = (
        pipes.is_own("from_node")
        & pipes.is_own("to_node")
        & (pipes.is_own("length_m") | (pipes["kind"] != "pipe"))
    )
    if not pipes.table.in_metres and (building or not by_ids.all()):
        log.problems.append(
            Message(
                "NO_CRS",
                "{layer} has no CRS that fits its coordinates, so lengths cannot be measured. Assign its "
                "CRS.",
                layer=pipes.table.name,
            )
        )
        log.stop_on_problems()
