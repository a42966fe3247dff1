"""The job that checks water pipes against the road and all else that lies in it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely

from ..base.messages import Message, SebekeError, Translate, phrase
from ..network.fields import NODES
from ..network.inputs import Inputs
from ..network.results import result_table, summarise_findings
from ..standards.register import CHECKS
from ..standards.rules import Rules
from ..standards.verdict import give_partial_verdict
from ..tables.features import Features
from ..tables.outcome import Log, Outcome
from ..tables.reading import read_features
from ..tables.schema import Schema
from . import clearances, road_checks
from .roads import Roads, read_roads
from .typical_sections import default_notice, read_templates
from .utilities import LAID_PIPES, UTILITIES, Conduits, Surroundings, in_use, read_lines, water_conduits
from .violations import Violations

_NODE_LEVELS = Schema("nodes", [NODES.inputs[name] for name in ("id", "ground_m", "elev_m")])
_NEAR_M = 100.0
"""A layer with no line this near the pipes says nothing about them."""
_STATEMENTS = {
    "sewer": Message("STATEMENT", "The user states that there are no sewers."),
    "gas": Message("STATEMENT", "The user states that there are no gas mains."),
    "power": Message("STATEMENT", "The user states that there are no power cables."),
    "telecom": Message("STATEMENT", "The user states that there are no telecom ducts."),
}


@dataclass
class Street:
    """The roads, and all that lies in them but the water pipes."""

    given: Surroundings
    roads: Roads | None
    others: dict[str, Conduits]
    """By the names in `UTILITIES`."""

    @classmethod
    def read(cls, given: Surroundings, inputs: Inputs, rules: Rules, log: Log) -> Street:
        kinds = ["sewer"] * (given.sewers is not None) + list(given.cables)
        others = dict(zip(kinds, given.conduits(inputs.terrain, inputs.options, log), strict=True))
        roads = None
        if given.roads is not None:
            templates = read_templates(given.templates, log)
            roads = read_roads(given.roads, templates, rules, inputs.options, inputs.tolerance, log)
        return cls(given, roads, others)


def check_cover(violations: Violations, street: Street, rules: Rules, log: Log) -> None:
    clearances.check_cover(violations.under("cover"), street.others.get("sewer"), rules)
    log.checks.examined("cover")


def check_position(violations: Violations, street: Street, rules: Rules, log: Log) -> None:
    """The connections and the gaps between water pipes need no roads, but cannot pass the check alone."""
    given, found = street.given, violations.under("road_position")
    if street.roads is None:
        log.checks.lacks("road_position", phrase(CHECKS["road_position"].needs))
    else:
        road_checks.check_slots(found, street.roads, given.keep_sides, rules)
        road_checks.check_sides(found, street.roads, rules)
        ours = any(template.is_default for template in street.roads.templates)
        log.checks.examined("road_position", default_notice() if ours else None)
    connections = None
    if given.connections is not None:
        connections = shapely.centroid(given.connections.shapes)
        connections = connections[shapely.get_num_coordinates(connections) > 0]
    road_checks.check_taps(found, connections, rules)
    clearances.check_gaps(found, found.water, rules)


def check_clearances(violations: Violations, street: Street, rules: Rules, log: Log) -> None:
    extent = shapely.box(*shapely.total_bounds(violations.water.courses.lines)).buffer(_NEAR_M)
    for number, kind in enumerate(UTILITIES):
        log.progress(number / len(UTILITIES))
        others, found = street.others.get(kind), violations.under(f"{kind}_clearance")
        if others is None or not shapely.intersects(others.courses.lines, extent).any():
            note_no_utility(kind, street, log)
            continue
        if kind == "sewer":
            clearances.check_plan_distance(found, others, "sewer_distance_m", rules)
            clearances.check_sewer_crossings(found, others, rules)
            clearances.check_gaps(found, others, rules)
        else:
            clearances.check_plan_distance(found, others, f"{kind}_clearance_m", rules)
            clearances.check_gaps(found, others, rules, f"{kind}_crossing_m")
        log.checks.examined(found.check)


def note_no_utility(kind: str, street: Street, log: Log) -> None:
    """An empty or a distant layer is a missing input too."""
    check = f"{kind}_clearance"
    if kind in street.given.absent:
        log.checks.waived(check, _STATEMENTS[kind])
    elif kind in street.others:
        message = Message(
            "FAR_LAYER",
            "{layer} has no line near the pipes. Check its CRS and extent.",
            layer=street.others[kind].features.table.name,
        )
        log.warnings.append(message)
        log.checks.lacks(check, message)
    else:
        log.checks.lacks(check, phrase(CHECKS[check].needs))


@dataclass
class Corridor:
    pipes: Features
    """As they were given."""
    water: Conduits
    street: Street


def read_corridor(inputs: Inputs, given: Surroundings, rules: Rules, log: Log) -> Corridor:
    pipes = read_lines(inputs.pipes, LAID_PIPES, inputs.options, log)
    nodes = None if inputs.nodes is None else read_features(inputs.nodes, _NODE_LEVELS, log, inputs.options)
    street = Street.read(given, inputs, rules, log)
    log.problems += inputs.options.field_map.unused()
    log.stop_on_problems()
    return Corridor(
        pipes, water_conduits(in_use(pipes, log), nodes, inputs.terrain, inputs.tolerance), street
    )


def find_violations(corridor: Corridor, rules: Rules, log: Log) -> Violations:
    violations = Violations(corridor.water)
    if len(corridor.water):
        check_cover(violations, corridor.street, rules, log)
        log.progress(0.2)
        check_position(violations, corridor.street, rules, log)
        check_clearances(violations, corridor.street, rules, log.part(0.6, 1))
    return violations


def check_corridor(
    inputs: Inputs, rules: Rules, log: Log, given: Surroundings, translate: Translate = str
) -> Outcome:
    corridor = read_corridor(inputs, given, rules, log)
    pipes, water, street = corridor.pipes, corridor.water, corridor.street
    if not len(water):
        raise SebekeError(Message("NO_PIPES", "{layer} has no line in service.", layer=inputs.pipes.name))
    log.progress(0.3)
    violations = find_violations(corridor, rules, log.part(0.3, 0.9))
    log.findings += violations.findings()
    _say_what_was_left_out(street, log)
    looked_at = set(water.features["id"].tolist())
    checked = np.array([name in looked_at for name in pipes["id"].tolist()], dtype=bool)
    flagged = result_table(pipes, None, {}, log, checked, ["id"], keep_other_results=True)
    outcome = Outcome({"pipes": flagged, "stretches": violations.table(translate)})
    summarise_findings(log, outcome)
    return give_partial_verdict(outcome, log, rules)


def _say_what_was_left_out(street: Street, log: Log) -> None:
    if street.roads is None:
        log.warnings.append(Message("NO_ROADS", "No roads were given, so slots and sides are not checked."))
    if "sewer" not in (*street.others, *street.given.absent):
        log.warnings.append(Message("NO_SEWERS", "No sewers were given, so no distance to one is checked."))
    if street.given.cables:
        log.notes.append(
            Message(
                "CABLE_CLEARANCES",
                "The clearances to gas, power and telecom are Şebeke's defaults unless a rule file sets "
                "them. A line without dn_mm is assumed to have zero diameter.",
            )
        )
