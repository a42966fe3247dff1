"""The job that checks water pipes against the road and all else that lies in it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely

from ..base.messages import Message, SebekeError, Translate
from ..network.fields import NODES
from ..network.inputs import Inputs
from ..network.results import result_table, summarise_findings
from ..standards.rules import Rules
from ..tables.features import Features
from ..tables.outcome import Log, Outcome
from ..tables.reading import read_features
from ..tables.schema import Schema
from . import clearances, road_checks
from .roads import Roads, read_roads
from .typical_sections import read_templates
from .utilities import LAID_PIPES, Conduits, Surroundings, in_use, read_lines, water_conduits
from .violations import Violations

_NODE_LEVELS = Schema("nodes", [NODES.inputs[name] for name in ("id", "ground_m", "elev_m")])


@dataclass
class Corridor:
    pipes: Features
    """As they were given."""
    water: Conduits
    others: list[Conduits]
    roads: Roads | None
    given: Surroundings

    @property
    def sewers(self) -> Conduits | None:
        return self.others[0] if self.given.sewers is not None else None


def read_corridor(inputs: Inputs, given: Surroundings, rules: Rules, log: Log) -> Corridor:
    options = inputs.options
    pipes = read_lines(inputs.pipes, LAID_PIPES, options, log)
    nodes = None if inputs.nodes is None else read_features(inputs.nodes, _NODE_LEVELS, log, options)
    others = given.conduits(inputs.terrain, options, log)
    roads = None
    if given.roads is not None:
        roads = read_roads(
            given.roads, read_templates(given.templates, log), rules, options, inputs.tolerance, log
        )
    log.problems += options.field_map.unused()
    log.stop_on_problems()
    water = water_conduits(in_use(pipes, log), nodes, inputs.terrain, inputs.tolerance)
    return Corridor(pipes, water, others, roads, given)


def find_violations(corridor: Corridor, rules: Rules, log: Log) -> Violations:
    violations, given, sewers = Violations(corridor.water), corridor.given, corridor.sewers
    if not len(corridor.water):
        return violations
    clearances.check_cover(violations, sewers, rules)
    log.progress(0.2)
    if corridor.roads is not None:
        road_checks.check_slots(violations, corridor.roads, given.keep_sides, rules)
        road_checks.check_sides(violations, corridor.roads, rules)
    connections = None
    if given.connections is not None:
        connections = shapely.centroid(given.connections.shapes)
        connections = connections[shapely.get_num_coordinates(connections) > 0]
    road_checks.check_taps(violations, connections, rules)
    log.progress(0.4)
    clearances.check_gaps(violations, corridor.water, rules)
    for number, others in enumerate(corridor.others):
        log.progress(0.6 + 0.4 * number / len(corridor.others))
        if others is sewers:
            clearances.check_plan_distance(violations, others, "sewer_distance_m", rules)
            clearances.check_sewer_crossings(violations, others, rules)
            clearances.check_gaps(violations, others, rules)
        else:
            kind = others.features.schema.layer
            clearances.check_plan_distance(violations, others, f"{kind}_clearance_m", rules)
            clearances.check_gaps(violations, others, rules, f"{kind}_crossing_m")
    return violations


def check_corridor(
    inputs: Inputs, rules: Rules, log: Log, given: Surroundings, translate: Translate = str
) -> Outcome:
    corridor = read_corridor(inputs, given, rules, log)
    if not len(corridor.water):
        raise SebekeError(Message("NO_PIPES", "{layer} has no line in service.", layer=inputs.pipes.name))
    log.progress(0.3)
    violations = find_violations(corridor, rules, log.part(0.3, 0.9))
    log.findings += violations.findings()
    _say_what_was_left_out(corridor, log)
    looked_at = set(corridor.water.features["id"].tolist())
    checked = np.array([name in looked_at for name in corridor.pipes["id"].tolist()], dtype=bool)
    pipes = result_table(corridor.pipes, None, {}, log, checked, ["id"], keep_other_results=True)
    outcome = Outcome({"pipes": pipes, "stretches": violations.table(translate)})
    summarise_findings(log, outcome)
    return outcome


def _say_what_was_left_out(corridor: Corridor, log: Log) -> None:
    if corridor.roads is None:
        log.warnings.append(Message("NO_ROADS", "No roads were given, so slots and sides are not checked."))
    if corridor.sewers is None:
        log.warnings.append(Message("NO_SEWERS", "No sewers were given, so no distance to one is checked."))
    if corridor.given.cables:
        log.notes.append(
            Message(
                "CABLE_CLEARANCES",
                "The clearances to gas, power and telecom are Şebeke's defaults unless a rule file sets "
                "them. A line without dn_mm is assumed to have zero diameter.",
            )
        )
    extent = shapely.box(*shapely.total_bounds(corridor.water.courses.lines)).buffer(100)
    for others in corridor.others:
        if not shapely.intersects(others.courses.lines, extent).any():
            log.warnings.append(
                Message(
                    "FAR_LAYER",
                    "{layer} has no line near the pipes. Check its CRS and extent.",
                    layer=others.features.table.name,
                )
            )
