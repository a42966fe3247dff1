"""The tees, bends, reducers and end caps that a network's geometry calls for."""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from ..base.arrays import Floats
from ..corridor.utilities import Conduits, first_known
from ..network.network import Network
from ..standards.rules import Rules

STANDARD_BENDS_DEG = (11.25, 22.5, 45.0, 90.0)


@dataclass
class Joint:
    """A place where pipes turn, branch, change size or end."""

    place: float
    pipes: list[int]
    """Those that meet there, the widest first."""
    parts: list[tuple[str, int, str]]
    """Each special's kind, the pipe whose size it has, and its angle or other size."""
    angle: float
    thrust_m2: float
    """The unbalanced force for a unit of pressure, on the outside diameters."""


def bends_for(angle: float) -> list[str]:
    """The nearest standard bend; a sharper turn than any takes two."""
    nearest = min(STANDARD_BENDS_DEG, key=lambda standard: abs(standard - angle))
    rest = angle - nearest
    return [f"{nearest:g}°", *(bends_for(rest) if nearest == 90 and rest > STANDARD_BENDS_DEG[0] / 2 else [])]


def _turn(first: Floats, second: Floats) -> Floats:
    """The deflection between two directions that both lead away from a joint."""
    return np.asarray(np.degrees(np.arccos(np.clip(-(first * second).sum(axis=-1), -1, 1))))


def find_joints(network: Network, water: Conduits, rules: Rules) -> list[Joint]:
    """Angles are in space where the pipes are drawn with Z, else in plan."""
    courses, graph, least = water.courses, network.graph, rules["least_bend_deg"]
    segments, line = courses.segments, courses.segment_line
    rise = courses.value_at(segments.end, courses.z) - courses.value_at(segments.start, courses.z)
    ahead = np.column_stack([courses.directions, np.nan_to_num(rise / segments.length)])
    ahead /= np.linalg.norm(ahead, axis=1)[:, None]
    area = math.pi / 4 * water.outer_m**2
    turns = _turn(-ahead[:-1], ahead[1:])
    joints = [
        Joint(
            segments.end[i],
            [line[i]],
            [("bend", line[i], size) for size in bends_for(turns[i])],
            turns[i],
            2 * area[line[i]] * math.sin(math.radians(turns[i]) / 2),
        )
        for i in np.flatnonzero((line[1:] == line[:-1]) & (turns >= least) & network.is_pipe[line[1:]])
    ]
    size = first_known(network.pipes["dn_mm"], network.pipes["inner_mm"])
    legs: list[list[tuple[int, float, Floats]]] = [[] for _ in range(graph.size)]
    for i in np.flatnonzero(np.diff(line, prepend=-1)):
        legs[graph.start[line[i]]].append((line[i], segments.start[i], ahead[i]))
    for i in np.flatnonzero(np.diff(line, append=len(courses))):
        legs[graph.end[line[i]]].append((line[i], segments.end[i], -ahead[i]))
    for node in np.flatnonzero(~network.is_source):
        here = sorted(legs[node], key=lambda leg: -np.nan_to_num(size[leg[0]]))
        pipes, directions = [leg[0] for leg in here], np.array([leg[2] for leg in here])
        if not here or (len(here) < 3 and not network.is_pipe[pipes].all()):
            continue
        angle = float(_turn(*directions)) if len(here) == 2 else math.nan
        if len(here) == 1:
            parts = [("end_cap", pipes[0], "")] * (
                network.nodes["kind"][node] in ("junction", "valve", "air_valve")
            )
        elif len(here) == 2:
            parts = [("bend", pipes[0], name) for name in bends_for(angle) if angle >= least]
            parts += _reducers(pipes[0], pipes[1:], size)
        else:
            parts = _branching(pipes, directions, size)
        if parts:
            joints.append(
                Joint(here[0][1], pipes, parts, angle, float(np.linalg.norm(area[pipes] @ directions)))
            )
    return joints


def _reducers(widest: int, pipes: list[int], size: Floats) -> list[tuple[str, int, str]]:
    return [("reducer", widest, f"× {size[pipe]:g}") for pipe in pipes if size[pipe] < size[widest]]


def _branching(pipes: list[int], directions: Floats, size: Floats) -> list[tuple[str, int, str]]:
    """The two legs most nearly in line are the run, which has the size of the widest leg."""
    run = min(
        combinations(range(len(pipes)), 2), key=lambda pair: round(float(_turn(*directions[list(pair)])))
    )
    branches = [pipe for leg, pipe in enumerate(pipes) if leg not in run]
    parts = _reducers(pipes[0], [pipes[leg] for leg in run], size)

    def outlet(pipe: int) -> str:
        return "" if math.isnan(size[pipe]) else f"× {size[pipe]:g}"

    if len(branches) > 1:
        parts += [("cross", pipes[0], outlet(branches[0])), *_reducers(branches[0], branches[1:2], size)]
        branches = branches[2:]
    return parts + [("tee", pipes[0], outlet(pipe)) for pipe in branches]
