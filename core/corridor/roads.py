"""Road centrelines, joined where they meet, each with its width and its cross-section."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import shapely

from ..base.arrays import Bools, Floats, Ints, Objects
from ..base.messages import Message, SebekeError, listed
from ..network import cleaning
from ..network.fields import ID, NODES, PIPES, STATE
from ..network.graph import Graph
from ..network.snapping import NodeTraits
from ..network.topology import Topology
from ..standards.rules import Rules
from ..tables.features import Features
from ..tables.outcome import Log
from ..tables.reading import ReadOptions, cell_problem
from ..tables.schema import Schema
from ..tables.table import Table, objects
from .chainage import Courses, dot
from .typical_sections import SECTION, WIDTH, Slot, Template, Templates, default_notice
from .utilities import in_use, read_lines

ENDS = [replace(PIPES.inputs[name], hidden=True) for name in ("from_node", "to_node")]
"""Joining needs these fields, but a road is joined by its course alone."""
ROADS = Schema("roads", [ID, WIDTH, SECTION, STATE, *ENDS])
_STRAIGHT_ON = np.cos(np.radians(5))


@dataclass
class Roads:
    """One row for each stretch between junctions. Stretches of one road share its id."""

    lines: Features
    graph: Graph
    joints: Floats
    width: Floats
    templates: Objects
    doubled: Bools | bool = False
    """Where the main has turned out too large for connections."""

    @cached_property
    def courses(self) -> Courses:
        return Courses(self.lines.geometry)

    @cached_property
    def has_width(self) -> Bools:
        """Otherwise `width` is the default."""
        return self.lines.has("width_m") | self.lines.has("section")

    @cached_property
    def leaving(self) -> Floats:
        """The direction in which each stretch leaves its start, above that in which it leaves its end."""
        courses = self.courses
        first = np.searchsorted(courses.segment_line, np.arange(len(courses)))
        last = np.searchsorted(courses.segment_line, np.arange(len(courses)), side="right") - 1
        return np.stack([courses.directions[first], -courses.directions[last]])

    @cached_property
    def ends_at(self) -> list[list[tuple[int, int]]]:
        """For each joint, its stretches, each with 0 if it starts there and 1 if it ends there."""
        found: list[list[tuple[int, int]]] = [[] for _ in range(self.graph.size)]
        for side, ends in enumerate((self.graph.start, self.graph.end)):
            for road, joint in enumerate(ends.tolist()):
                found[joint].append((road, side))
        return found

    @cached_property
    def junction_reach(self) -> Floats:
        """The radius about each joint in which pipes leave their slots to meet: the widest road's width."""
        return self.graph.greatest_around(self.width, 0)

    def junctions(self) -> Ints:
        """The joints at which a road does more than carry straight on."""
        degree = self.graph.degree()
        found = degree > 1
        for joint in np.flatnonzero(degree == 2).tolist():
            (first, a), (second, b) = self.ends_at[joint]
            straight = -dot(self.leaving[a, first], self.leaving[b, second]) > _STRAIGHT_ON
            found[joint] = not (straight and a != b and self.templates[first] is self.templates[second])
        return np.flatnonzero(found)

    def slots(self, utility: str) -> list[tuple[int, Slot]]:
        return [(road, slot) for road, item in enumerate(self.templates) for slot in item.of(utility)]


def read_roads(
    table: Table,
    templates: Templates,
    rules: Rules,
    options: ReadOptions,
    tolerance: float,
    log: Log,
    schema: Schema = ROADS,
) -> Roads:
    every = read_lines(table, schema, options, log)
    for row in np.flatnonzero(every.has("section")):
        if templates.named(every["section"][row]) is None:
            problem = Message(
                "BAD_SECTION",
                "there is no cross-section “{value}”. Empty it, or use one of {names}.",
                value=every["section"][row],
                names=listed(templates.names, 30),
            )
            log.problems.append(cell_problem(table.name, every["id"][row], "section", problem))
    log.stop_on_problems()
    lines = in_use(every, log)
    if not len(lines):
        raise SebekeError(Message("NO_PIPES", "{layer} has no line in service.", layer=table.name))
    _report_gaps(every, lines, rules, log)
    topology = noded(lines, tolerance, log)
    lines, graph = topology.lines, topology.graph
    repeats = cleaning.duplicates(lines, graph.start, graph.end, np.ones(len(lines), dtype=bool))
    topology.keep(~np.isin(np.arange(len(lines)), list(repeats)))
    lines = topology.lines

    kinds = list(zip(lines["section"].tolist(), lines.filled("width_m", 0).tolist(), strict=True))
    chosen = {kind: _template_for(*kind, templates, rules) for kind in set(kinds)}
    if any(template.is_default for _width, template in chosen.values()):
        log.notes.append(default_notice())
    return Roads(
        lines,
        topology.graph,
        topology.joints.xy,
        np.array([chosen[kind][0] for kind in kinds]),
        objects(chosen[kind][1] for kind in kinds),
    )


def _report_gaps(every: Features, lines: Features, rules: Rules, log: Log) -> None:
    kept, default = set(lines["id"].tolist()), rules["default_road_width_m"]
    for row, name in enumerate(every["id"].tolist()):
        if name not in kept:
            cleaning.report(log, every, row, Message("NO_ROAD", "It is out of use or has no centreline."))
    unknown = np.flatnonzero(~lines.has("width_m") & ~lines.has("section"))
    for row in unknown:
        message = Message("NO_WIDTH", "It has no width, so {width:g} m is assumed.", width=default)
        cleaning.report(log, lines, row, message, value=default)
    if len(unknown):
        log.warnings.append(
            Message(
                "NO_WIDTH",
                "{layer}, {features:feature|features} {features}: there is no width_m, so the default of "
                "{width:g} m is used.",
                layer=lines.table.name,
                features=listed(lines["id"][unknown]),
                width=default,
            )
        )


def _template_for(section: str, width: float, templates: Templates, rules: Rules) -> tuple[float, Template]:
    named = templates.named(section) if section else None
    width = width or (named.width if named else rules["default_road_width_m"])
    template = (named or templates.for_width(width)).fitted(width)
    slots = tuple(
        replace(slot, tolerance=rules["slot_tolerance_m"]) if np.isnan(slot.tolerance) else slot
        for slot in template.slots
    )
    return width, replace(template, slots=slots)


def noded(lines: Features, tolerance: float, log: Log) -> Topology:
    """The lines cut and joined wherever they meet or cross. Of the repairs, only closed gaps are news."""
    nothing, everything = np.zeros(0, dtype=bool), np.ones(len(lines), dtype=bool)
    traits = NodeTraits(np.zeros(0, dtype=int), nothing, nothing, objects([]))
    quiet = replace(log, findings=[])
    topology = Topology(
        lines, Features.at(NODES, objects([])), traits, everything, everything, tolerance, quiet
    )
    topology.split_tees(True)
    topology.close_gaps(move=True)
    topology.node_crossings()
    collapsed = topology.open_rings()
    topology.keep(~collapsed & (shapely.length(topology.lines.geometry) > 1e-3))
    log.findings += [item for item in quiet.findings if item.code == "SNAPPED" and item.value > 0.02]
    return topology


def offset_lines(lines: Objects, offsets: Floats) -> Objects:
    """Single lines in plan beside the given ones, running the same way, with mitred corners."""
    flat = shapely.force_2d(lines)
    beside = np.where(
        offsets == 0, flat, shapely.offset_curve(flat, offsets, join_style="mitre", mitre_limit=2)
    )
    broken = (shapely.get_type_id(beside) != 1) | ~(shapely.length(beside) > 1e-3)
    for row in np.flatnonzero(broken):
        beside[row] = _repaired(flat[row], beside[row], offsets[row])
    return beside


def _repaired(line: shapely.LineString, beside: shapely.Geometry, offset: float) -> shapely.LineString:
    """Inside a bend tighter than the offset the curve falls apart, or vanishes."""
    parts = [part for part in shapely.get_parts(beside) if part.length > 1e-3]
    if parts:
        parts.sort(key=lambda part: line.project(part.interpolate(0.5, normalized=True)))
        return shapely.LineString(shapely.get_coordinates(parts))
    ends = shapely.get_coordinates(line)[[0, -1]]
    return shapely.LineString(ends).offset_curve(offset) if (ends[0] != ends[1]).any() else line
