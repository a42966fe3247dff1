"""The corridor's checks of a network that a job has in hand. An input that it lacks makes no finding."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import shapely

from ..base.messages import Message, phrase
from ..network.inputs import Inputs
from ..network.network import Network
from ..standards.register import CHECKS
from ..standards.rules import Rules
from ..tables.outcome import Log
from ..tables.reading import read_features
from ..tables.schema import Schema
from .check import Street, check_clearances, check_cover, check_position, note_no_utility
from .utilities import ROOM, UTILITIES, Conduits, Surroundings, water_conduits
from .violations import Violations


def read_street(given: Surroundings, inputs: Inputs, rules: Rules, log: Log) -> Street:
    """What is repaired or assumed in these layers is no finding of the water network."""
    heard = replace(log, findings=[], warnings=[], notes=[])
    street = Street.read(given, inputs, rules, heard)
    log.stop_on_problems()
    if street.roads is not None and not street.roads.has_width.any():
        street.roads = None
    return street


def check_street(network: Network, street: Street, rules: Rules, log: Log) -> None:
    is_given = street.roads is not None or bool(street.others)
    wants_cover = (is_given or rules.imposes("cover_m")) and _may_have_depth(network)
    if not (is_given or wants_cover):
        for name in ("cover", "road_position"):
            log.checks.lacks(name, phrase(CHECKS[name].needs) if name != "cover" else _no_cover(network))
        for kind in UTILITIES:
            note_no_utility(kind, street, log)
        return
    violations = Violations(_laid(network))
    water = violations.water
    if wants_cover and np.isfinite(water.levels(water.courses.knots).cover).any():
        check_cover(violations, street, rules, log)
    else:
        log.checks.lacks("cover", phrase(CHECKS["cover"].needs))
    if street.given.roads is None:
        log.checks.lacks("road_position", phrase(CHECKS["road_position"].needs))
    else:
        check_position(violations, street, rules, log)
    check_clearances(violations, street, rules, log)
    found = violations.findings()
    log.findings += [finding for finding in found if finding.code != "NO_WIDTH"]
    if in_unknown_roads := {finding.feature_id for finding in found if finding.code == "NO_WIDTH"}:
        message = Message("MISSING", "Some of the roads have no width. Fill in width_m.")
        log.checks.lacks("road_position", message, len(in_unknown_roads))


def _no_cover(network: Network) -> Message:
    return not_imposed() if _may_have_depth(network) else phrase(CHECKS["cover"].needs)


def not_imposed() -> Message:
    return Message("MISSING", "Only the limits entered are checked. A rules file can set this one.")


def _may_have_depth(network: Network) -> bool:
    """A quick look, which spares a large network without levels the whole check."""
    pipes, nodes = network.pipes, network.nodes
    has_axis = (
        nodes.is_own("elev_m").any()
        or shapely.has_z(pipes.geometry).any()
        or shapely.has_z(nodes.geometry).any()
    )
    has_ground = network.terrain is not None or nodes.has("ground_m").any()
    return bool(pipes.has("cover_m").any() or (has_axis and has_ground))


def _laid(network: Network) -> Conduits:
    """A pipe that has no size yet takes the room that it was placed for."""
    pipes = network.pipes
    room = read_features(pipes.table, Schema("pipes", [ROOM]), Log())
    laid = replace(pipes, values=pipes.values | room.values, origin=pipes.origin | room.origin)
    return water_conduits(laid.take(shapely.length(laid.geometry) > 1e-3), network.nodes, network.terrain)
