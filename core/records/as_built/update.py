"""The job that turns a design and a survey into the record of what was built."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
import shapely

from ...base.arrays import Floats, Objects
from ...base.messages import Cancelled, Message, SebekeError
from ...base.messages import translatable as _
from ...compliance.envelope import Survey
from ...compliance.full_check import Review, review
from ...compliance.limits import find_limits
from ...compliance.load_cases import CaseOptions, LoadCases
from ...demand.allocation import allocate_if_missing
from ...hydraulics.prepare import prepare
from ...network.assemble import assemble
from ...network.elevations import required_cover
from ...network.fields import NODES, PIPES
from ...network.inputs import Inputs
from ...network.lines import as_line
from ...network.network import Network
from ...network.nominal_depth import nominal_depth_warnings
from ...standards.as_built import as_built_tolerances
from ...standards.register import NETWORK
from ...standards.rules import Rules
from ...tables.features import DERIVED, Features
from ...tables.outcome import Finding, Log, Outcome
from ...tables.schema import Field
from ...tables.table import Table, objects
from .deviations import Deviation, Deviations, Tolerances, outside_radii, take_sizes
from .matching import Matcher
from .report import as_built_report
from .schedule import extent_of_survey, schedule_table
from .survey import read_survey
from .surveyed_geometry import Alignment, Layout, Place

STATES = ("functional", "underConstruction")
DEFAULTS = as_built_tolerances()
_RESULTS = [
    Field("survey", _("What was surveyed"), "text"),
    Field("shift_m", _("Distance from the design (m)")),
    Field("dz_m", _("Height above the design (m)")),
]
_COVER_ROUNDING_M = 0.005


@dataclass
class AsBuiltOptions:
    position_tolerance: float = DEFAULTS["position_m"]
    depth_tolerance: float = DEFAULTS["depth_m"]
    diameter_tolerance: float = DEFAULTS["diameter_mm"]
    search: float = DEFAULTS["search_m"]
    level_of: str = "axis"
    state: str = "functional"
    year: int | None = None


def as_built(
    inputs: Inputs,
    rules: Rules,
    log: Log,
    points: Table | None,
    lines: Table | None,
    options: AsBuiltOptions,
    cases: CaseOptions,
) -> Outcome:
    surveyed = [read_survey(table, table is lines, inputs.options, log) for table in (points, lines)]
    if not any(map(len, surveyed)):
        raise SebekeError(
            Message("NO_SURVEY", "There is no survey. Choose a layer of surveyed points or lines.")
        )
    network = assemble(inputs, rules, log.part(0, 0.15))
    matches = Matcher(network, options.search, options.level_of, log.part(0.15, 0.35)).run(*surveyed)
    if not matches.nodes and not matches.pipes:
        raise SebekeError(
            Message(
                "NO_MATCH",
                "Nothing in the survey lies within {reach:g} m of the design. Check its CRS, and that east "
                "and north are not swapped.",
                reach=options.search,
            )
        )
    nominal_depths = nominal_depth_warnings(network, rules)
    tolerances = Tolerances(options.position_tolerance, options.depth_tolerance, options.diameter_tolerance)
    deviations = Deviations(tolerances, log)
    take_sizes(network, matches, rules, deviations)
    layout = Layout(network, outside_radii(network), inputs.terrain, rules, options.level_of, options.search)
    nodes, alignments = layout.nodes(matches), []
    for row in range(len(network.pipes)):
        if row % 500 == 0:
            log.progress(0.35 + 0.2 * row / len(network.pipes))
        alignments.append(layout.alignment(row, matches.pipes.get(row, []), nodes))
    node_columns = _compare(
        network.nodes, [[place] for place in nodes], list(map(extent_of_survey, nodes)), deviations
    )
    pipe_columns = _compare(
        network.pipes,
        [alignment.evidence for alignment in alignments],
        list(map(_extent, alignments)),
        deviations,
    )
    for name, x, y in matches.strays:
        message = Message(
            "NOT_IN_DESIGN", "It was surveyed, but is not in the design. If it was built, add it."
        )
        deviations.add(Deviation("survey", name, "extra", (x, y)), message)

    designed = network.pipes.geometry
    _check_cover(network, alignments, layout.radii, rules, log)
    if any(item.code == "COVER" and item.severity == "violation" for item in log.findings):
        log.warnings += nominal_depths
    _move(network, nodes, alignments)
    for features, columns in ((network.pipes, pipe_columns), (network.nodes, node_columns)):
        _commission(features, columns["survey"], options, log)
    log.checks.examined("survey")
    checked = _check_again(network, rules, log.part(0.55, 1), cases)
    checked.pipes |= pipe_columns
    checked.nodes |= node_columns
    checked.redesigned = True
    outcome = checked.outcome(log)
    for schema in (PIPES, NODES):
        outcome.tables[schema.layer].schema = schema.extended(results=_RESULTS)
    outcome.tables |= {
        "departures": deviations.table(),
        "schedule": schedule_table(network, nodes, alignments),
    }
    del outcome.values["cost"], outcome.values["feasible"]
    outcome.values["departure_count"] = len(deviations.found)
    summary = Message(
        "SURVEYED",
        "Surveyed: {nodes} of {all_nodes} {all_nodes:node|nodes} and {pipes} of {all_pipes} "
        "{all_pipes:pipe|pipes}. Deviations from the design: {count}.",
        nodes=sum(place.is_surveyed for place in nodes),
        all_nodes=len(nodes),
        pipes=int((pipe_columns["survey"] != "none").sum()),
        all_pipes=len(alignments),
        count=len(deviations.found),
    )
    log.notes.append(summary)
    built = (network.pipes.geometry, pipe_columns["survey"] != "none")
    outcome.files["report"] = as_built_report(
        summary, deviations, designed, built, outcome.tables["schedule"], outcome.checks
    )
    return outcome


def _extent(alignment: Alignment) -> str:
    if alignment.is_traced:
        return "line"
    between_nodes = alignment.places[0].is_surveyed and alignment.places[-1].is_surveyed
    return "points" if between_nodes else "part" if alignment.evidence else "none"


def _compare(
    features: Features, places: list[list[Place]], extents: list[str], deviations: Deviations
) -> dict[str, Objects]:
    layer = features.schema.layer
    found = np.array([deviations.compare(layer, *pair) for pair in zip(features["id"], places, strict=True)])
    return {"survey": objects(extents), "shift_m": found[:, 0], "dz_m": found[:, 1]}


def _check_cover(
    network: Network, alignments: list[Alignment], radii: Floats, rules: Rules, log: Log
) -> None:
    """At every place where the pipe's level or cover was measured, its ends included."""
    pipes, graph = network.pipes, network.graph
    largest = graph.greatest_around(radii, np.nan)
    least = np.full(len(pipes), np.nan)
    for row in np.flatnonzero(network.is_pipe).tolist():
        alignment = alignments[row]
        covers = [(place.cover, place) for place in alignment.evidence]
        # A node's cover is that of its largest pipe. At a source the pipe comes up into the structure.
        covers += [
            (place.cover + largest[node] - radii[row], place)
            for place, node in (
                (alignment.places[0], graph.start[row]),
                (alignment.places[-1], graph.end[row]),
            )
            if not network.is_source[node]
        ]
        covers = [(cover, place) for cover, place in covers if not math.isnan(cover)]
        if not covers:
            if _extent(alignment) != "none":
                message = Message(
                    "COVER", "Its cover is unknown. Survey its level and the ground, or the cover."
                )
                log.findings.append(Finding("pipes", pipes["id"][row], "unchecked", message))
            continue
        values = np.array([cover for cover, _place in covers])
        limits = required_cover(np.array([place.ground for _cover, place in covers]), rules)
        worst, least[row] = int((values - limits).argmin()), values.min()
        if values[worst] < limits[worst] - _COVER_ROUNDING_M:
            cover, limit, place = float(values[worst]), float(limits[worst]), covers[worst][1]
            message = Message(
                "COVER",
                "Its cover as built, over the crown, is {value:.2f} m, below the minimum of {limit:g} m.",
                value=cover,
                limit=limit,
            )
            log.findings.append(
                Finding(
                    "pipes",
                    pipes["id"][row],
                    "violation",
                    message,
                    cover,
                    limit,
                    rules.clause("cover_m"),
                    (place.x, place.y),
                )
            )
    log.checks.examined("cover", Message("ASSUMED", "It is checked where it was measured."))
    if unmeasured := int((network.is_pipe & np.isnan(least)).sum()):
        log.checks.lacks("cover", Message("MISSING", "The survey gives no cover for some pipes."), unmeasured)
    pipes.put("cover_m", least.clip(0, 100).round(3), ~np.isnan(least))


def _move(network: Network, nodes: list[Place], alignments: list[Alignment]) -> None:
    """Once any level was measured, all that has a level gets it as Z, so that none reads as zero."""
    pipes, points = network.pipes, network.nodes
    with_z = shapely.has_z(pipes.geometry).any() or any(
        place.is_levelled for alignment in alignments for place in alignment.places
    )
    xyz = np.array([(place.x, place.y, place.axis) for place in nodes])
    xyz[:, 2] = xyz[:, 2].round(3)
    surveyed = np.array([place.is_surveyed for place in nodes])
    points.put("elev_m", xyz[:, 2], np.array([place.is_levelled for place in nodes]))
    ground = np.array([place.ground for place in nodes]).round(3)
    points.put("ground_m", ground, surveyed & ~np.isnan(ground) & (ground != points["ground_m"]))
    raised = with_z & ~np.isnan(xyz[:, 2])
    shapes = points.geometry.copy()
    shapes[surveyed] = shapely.points(xyz[surveyed, :2])
    shapes[raised] = shapely.points(xyz[raised])
    network.nodes = points.with_geometry(shapes, surveyed | raised)

    touched = np.array([any(place.is_surveyed for place in alignment.places) for alignment in alignments])
    redrawn = touched | (with_z & ~shapely.has_z(pipes.geometry))
    shapes = pipes.geometry.copy()
    for row in np.flatnonzero(redrawn).tolist():
        vertices = alignments[row].xyz
        vertices[:, 2] = vertices[:, 2].round(3) if with_z else np.nan
        if not touched[row]:
            vertices[[0, -1], :2] = shapely.get_coordinates(shapes[row])[[0, -1]]
        shapes[row] = as_line(vertices)
    lengths, traced = shapely.length(shapes), np.array([alignment.is_traced for alignment in alignments])
    # A length that the user gave holds more than the drawing, unless the whole pipe was traced.
    given = pipes.is_own("length_m")
    lengths = np.where(given & ~traced, pipes["length_m"] + lengths - shapely.length(pipes.geometry), lengths)
    lengths = np.maximum(lengths, 0.01).round(3)
    pipes.put("length_m", lengths, touched & given)
    pipes.put("length_m", lengths, touched & ~given, DERIVED)
    network.pipes = pipes.with_geometry(shapes, redrawn)


def _commission(features: Features, extents: Objects, options: AsBuiltOptions, log: Log) -> None:
    """What was surveyed exists. What was not, and did not exist before, is still only designed."""
    existed = features["state"] == "functional"
    built = (extents != "none") & (extents != "part")
    features.put("state", options.state, built & ~existed)
    features.put("state", "underConstruction", (extents == "part") & ~existed)
    if options.year and "year" in features.values:
        features.put("year", options.year, built & ~existed)
    messages = {
        "none": Message("NOT_SURVEYED", "It was not surveyed, so its position and size are the design's."),
        "part": Message("NOT_SURVEYED", "Only a part of it was surveyed; the rest is the design's."),
    }
    for row in np.flatnonzero(~built & ~existed):
        log.findings.append(
            Finding(features.schema.layer, features["id"][row], "unchecked", messages[extents[row]])
        )


def _check_again(network: Network, rules: Rules, log: Log, options: CaseOptions) -> Review:
    """A record is worth having even of a part that cannot be calculated alone; then nothing passes."""
    attempt = replace(log, problems=[])
    try:
        allocate_if_missing(network, rules, attempt)
        hydraulics = prepare(network, attempt)
        cases = LoadCases(hydraulics, rules)
        cases.add_all(options)
        solved = Survey(cases, find_limits(hydraulics, rules, options.storeys)).run(log.progress)
        log.progress(1)
        return review(solved, attempt, options)
    except Cancelled:
        raise
    except SebekeError as error:
        message = Message(
            "NOT_CALCULATED", "Pressures and velocities were not checked: {reason}", reason=error.messages[0]
        )
        log.warnings.append(message)
        for check in NETWORK:
            log.checks.lacks(check.name, message)
        for features in (network.pipes, network.nodes):
            log.findings.extend(
                Finding(features.schema.layer, name, "unchecked", message, check="min_pressure")
                for name in features["id"]
            )
        return Review(network, {}, {}, True, rules)
