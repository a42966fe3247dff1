"""The job that proposes fittings, and puts those that the hydraulics need into the network."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, replace
from itertools import count

import numpy as np
import shapely

from ..base.arrays import Floats, Ints, Objects
from ..base.messages import Message, Translate, phrase
from ..base.messages import translatable as _
from ..corridor.chainage import Spans
from ..corridor.utilities import first_known, network_conduits
from ..network.assemble import assemble
from ..network.cleaning import fresh_ids
from ..network.elevations import required_cover
from ..network.fields import FITTING_KINDS, ID, NODES
from ..network.graph import Graph
from ..network.inputs import Inputs
from ..network.lines import cut_line, points_at, xy_of
from ..network.network import Network
from ..network.results import network_outcome
from ..network.topology import replaced
from ..standards.rules import Rules
from ..standards.verdict import give_partial_verdict
from ..tables.features import ASSIGNED, DERIVED, Features
from ..tables.outcome import Finding, Log, Outcome, Severity
from ..tables.reading import ReadOptions, read_features
from ..tables.schema import Field, Schema
from ..tables.table import Table, objects
from . import instruments, valves
from .air_valves_washouts import Relief
from .hydrants import RISK, Coverage, assumed_risk, spacings
from .site import FITTINGS, NODE_KIND, Fitting, Site
from .thrust import place_thrust_blocks

KINDS = ("hydrants", "valves", "air_valves", "washouts", "thrust_blocks", "backfill_stops", "instruments")
_PIPE_FIELDS = Schema(
    "pipes", [ID, RISK, Field("district", _("District"), "text", aliases="dma dma_id alt_bolge")]
)
FITTING_POINTS = Schema(
    "fittings",
    [],
    [
        Field("id", _("Id"), "text"),
        Field("kind", _("Kind"), "text"),
        Field("proposed", _("Proposed (1) or existing (0)"), "integer"),
        Field("pipe_id", _("Pipe"), "text"),
        Field("dn_mm", _("Nominal diameter (mm)")),
        Field("elev_m", _("Pipe axis level (m)")),
        Field("angle_deg", _("Deflection (°)")),
        Field("test_kpa", _("Test pressure (kPa)")),
        Field("force_kn", _("Thrust (kN)")),
        Field("bear_m2", _("Bearing area (m²)")),
        Field("reason", _("Reason"), "text"),
    ],
)
GAPS = Schema(
    "gaps",
    [],
    [
        Field("kind", _("Kind"), "text"),
        Field("pipe_id", _("Pipe"), "text"),
        Field("length_m", _("Length (m)")),
    ],
)


@dataclass(frozen=True)
class FittingOptions:
    risk: str = "medium"
    kinds: tuple[str, ...] = KINDS
    test_bar: float | None = None
    soil_kpa: float | None = None


@dataclass
class Placement:
    network: Network
    """Cut at the new nodes."""
    site: Site
    names: list[str]
    gaps: Table
    parent: Ints
    """Each pipe's row before it was cut."""

    def points(self, translate: Translate) -> Table:
        return _points(self.site, self.names, self.network, translate)


def place_fittings(
    inputs: Inputs, rules: Rules, log: Log, options: FittingOptions, translate: Translate = str
) -> Outcome:
    read_features(inputs.pipes, _PIPE_FIELDS, log, inputs.options)
    network = assemble(inputs, rules, log.part(0, 0.3))
    placed = fit_network(network, inputs.options, rules, log.part(0.3, 0.9), options)
    _advise_on_small_pipes(placed.site, placed.names)
    outcome = give_partial_verdict(network_outcome(placed.network, log, redesigned=True), log, rules)
    outcome.tables |= {"fittings": placed.points(translate), "gaps": placed.gaps}
    counts = Counter(item.kind for item in placed.site.fittings)
    outcome.values |= {"hydrants": counts["hydrant"], "valves": counts["valve"]}
    log.notes += proposals(counts)
    return outcome


def proposals(counts: Counter[str]) -> list[Message]:
    return [
        Message("PROPOSED", "{kind}: {count} proposed.", kind=phrase(label), count=counts[kind])
        for kind, (label, _prefix) in FITTINGS.items()
        if counts[kind]
    ]


def fit_network(
    network: Network, reading: ReadOptions, rules: Rules, log: Log, options: FittingOptions
) -> Placement:
    extra = read_features(network.pipes.table, _PIPE_FIELDS, Log(), reading)
    site = Site(network, network_conduits(network, network.terrain, rules)[0], rules, log)
    first_finding = len(log.findings)
    coverage = Coverage(site, spacings(extra["risk"], options.risk, rules))
    gaps = _report_gaps(site, coverage)
    _propose(site, coverage, extra["district"], options)
    names = _names(site)
    fitted, parent = _fitted(site, names)
    # Findings were made of whole pipes; each piece inherits them, but for a gap, which is filled.
    pieces: dict[str, list[str]] = {}
    for row, name in zip(parent.tolist(), fitted.pipes["id"].tolist(), strict=True):
        pieces.setdefault(network.pipes["id"][row], []).append(name)
    log.findings += [
        replace(item, feature_id=name)
        for item in log.findings[first_finding:]
        if item.at is None and item.layer == "pipes"
        for name in pieces[item.feature_id][1:]
    ]
    if "hydrants" in options.kinds:
        log.checks.examined("hydrant_spacing", assumed_risk(extra["risk"], options.risk, rules))
    return Placement(fitted, site, names, gaps, parent)


def _propose(site: Site, coverage: Coverage, district: Objects, options: FittingOptions) -> None:
    """Those whose place matters most come first, since two cannot share one."""
    wanted = set(options.kinds)
    if "valves" in wanted:
        valves.place_at_plant(site)
    if wanted & {"air_valves", "washouts", "backfill_stops"}:
        relief = Relief(site)
        for kinds, place in (
            ({"air_valves"}, relief.place_air_valves),
            ({"washouts"}, relief.place_washouts),
            ({"washouts", "valves"}, relief.place_valves_at_washouts),
            ({"backfill_stops"}, relief.place_backfill_stops),
        ):
            if kinds <= wanted:
                place()
    if "valves" in wanted:
        valves.place_sections(site)
    if "instruments" in wanted:
        instruments.place_meters(site, district)
        instruments.place_sensors(site, district)
    if "hydrants" in wanted:
        coverage.fill()
        no_room = Message(
            "HYDRANT_GAP", "No hydrant is within reach, and the pipes here are too short to take one."
        )
        _add_findings(site, coverage.uncovered(), "violation", no_room, "hydrant_medium_m")
    if "thrust_blocks" in wanted:
        place_thrust_blocks(site, options.test_bar, options.soil_kpa)


def _add_findings(site: Site, spans: Spans, severity: Severity, message: Message, figure: str) -> None:
    ids, clause = site.network.pipes["id"][site.pipe_at(spans.middle)], site.rules.clause(figure)
    for name, length, (x, y) in zip(ids, spans.length, site.water.courses.xy_at(spans.middle), strict=True):
        site.log.findings.append(
            Finding("pipes", name, severity, message, round(length, 2), clause=clause, at=(x, y))
        )


def _report_gaps(site: Site, coverage: Coverage) -> Table:
    """Where the existing hydrants and valves fall short. A network with none of a kind has no gaps in it."""
    kinds: list[str] = []
    found = Spans(np.zeros(0), np.zeros(0))
    for kind, spans, message, figure in (
        (
            "hydrant",
            coverage.uncovered(),
            Message("HYDRANT_GAP", "The existing hydrants are too far apart here."),
            "hydrant_medium_m",
        ),
        (
            "valve",
            valves.too_long(site),
            Message("VALVE_GAP", "The existing valves leave too much pipe in this section."),
            "valve_spacing_m",
        ),
    ):
        if (site.network.nodes["kind"] == kind).any():
            _add_findings(site, spans, "advice", message, figure)
            kinds, found = kinds + [kind] * len(spans), found + spans
    columns = {
        "kind": objects(kinds),
        "pipe_id": site.network.pipes["id"][site.pipe_at(found.middle)],
        "length_m": found.length.round(2),
    }
    return Table("gaps", len(kinds), columns, site.water.courses.pieces(found), schema=GAPS)


def _names(site: Site) -> list[str]:
    nodes = site.network.nodes
    taken = [*nodes["id"], *site.network.idle_nodes["id"]]
    fresh = {kind: fresh_ids(prefix, taken) for kind, (_label, prefix) in FITTINGS.items()}
    order = list(FITTINGS)
    site.fittings.sort(key=lambda item: (order.index(item.kind), item.place))
    return [
        nodes["id"][item.node] if item.node >= 0 and item.kind in NODE_KIND else next(fresh[item.kind])
        for item in site.fittings
    ]


def _advise_on_small_pipes(site: Site, names: list[str]) -> None:
    least, pipes = site.rules["hydrant_mm"], site.network.pipes
    sizes = first_known(pipes["dn_mm"], pipes["inner_mm"])[site.pipe_at(_places(site.fittings))]
    for item, name, size in zip(site.fittings, names, sizes, strict=True):
        if item.kind == "hydrant" and size < least:
            message = Message(
                "HYDRANT_PIPE",
                "A hydrant needs at least {limit:g} mm, but its pipe is {value:g} mm. Enlarge the pipe.",
                value=size,
                limit=least,
            )
            site.log.findings.append(
                Finding("nodes", name, "advice", message, size, least, site.rules.clause("hydrant_mm"))
            )


def _places(fittings: list[Fitting]) -> Floats:
    return np.array([item.place for item in fittings], dtype=float)


def _fitted(site: Site, names: list[str]) -> tuple[Network, Ints]:
    """The network cut at the new nodes, and each pipe's old row. A cut pipe's first piece keeps its id."""
    network, courses = site.network, site.water.courses
    nodes, graph = network.nodes.take(np.arange(len(network.nodes))), network.graph
    in_line = [
        (item, name) for item, name in zip(site.fittings, names, strict=True) if item.kind in NODE_KIND
    ]
    for item, _name in in_line:
        if item.node >= 0:
            nodes.put("kind", NODE_KIND[item.kind], np.array([item.node]))
    new = sorted((pair for pair in in_line if pair[0].node < 0), key=lambda pair: pair[0].place)
    places = _places([item for item, _name in new])
    pipe, xy = site.pipe_at(places), courses.xy_at(places)
    added = Features.at(NODES, points_at(xy))
    added.put("id", objects(name for _item, name in new))
    added.put("kind", objects(NODE_KIND[item.kind] for item, _name in new))
    added.put("state", "projected")
    ends = np.stack([graph.start, graph.end])
    levels, between = (
        site.water.levels(places),
        courses.value_at(places, courses.between_ends(*nodes["elev_m"][ends])),
    )
    added.derive("ground_m", levels.ground.round(3))
    drawn = courses.value_at(places, courses.z)
    by_nodes = nodes.is_own("elev_m")[ends].all(axis=0)[pipe] & np.isnan(drawn)
    # Without Z, a later reading takes the ground less the cover, and must find the same level.
    nominal = levels.ground - first_known(
        network.pipes["cover_m"][pipe], required_cover(levels.ground, site.rules)
    )
    added.derive(
        "elev_m", first_known(np.where(np.isnan(drawn), nominal, levels.axis), levels.axis, between).round(3)
    )
    added.put("elev_m", between.round(3), by_nodes)

    along = places - courses.whole.start[pipe]
    cuts = np.split(np.arange(len(pipe)), np.flatnonzero(np.diff(pipe)) + 1) if len(pipe) else []
    pipes, parent = replaced(
        network.pipes,
        {int(pipe[rows[0]]): cut_line(courses.lines[pipe[rows[0]]], along[rows], xy[rows]) for rows in cuts},
    )
    start, end = graph.start[parent], graph.end[parent]
    follows = np.flatnonzero(np.diff(parent) == 0) + 1
    start[follows] = end[follows - 1] = len(nodes) + np.arange(len(added))
    nodes = nodes.followed_by(added)
    is_cut = np.isin(parent, pipe)
    pipes.put("parent_id", pipes["id"].copy(), is_cut & ~pipes.has("parent_id"))
    taken = {*pipes["id"], *network.idle_pipes["id"]}
    for row in follows.tolist():
        stem = network.pipes["id"][parent[row]]
        pipes["id"][row] = name = next(
            free for number in count(2) if (free := f"{stem}.{number}") not in taken
        )
        taken.add(name)
    for field, node in (("from_node", start), ("to_node", end)):
        named = network.pipes.is_own(field)[parent]
        pipes.put(field, nodes["id"][node], is_cut & named, ASSIGNED)
        pipes.put(field, nodes["id"][node], is_cut & ~named, DERIVED)
    pipes.put(
        "dead_at",
        "",
        is_cut & (pipes["dead_at"] != pipes["from_node"]) & (pipes["dead_at"] != pipes["to_node"]),
    )
    pipes.derive("length_m", shapely.length(pipes.geometry).round(3), is_cut)
    prices = network.prices[parent]
    return replace(
        network, pipes=pipes, nodes=nodes, graph=Graph(len(nodes), start, end), prices=prices
    ), parent


def _points(site: Site, names: list[str], fitted: Network, translate: Translate) -> Table:
    """The proposed fittings, then the existing ones."""
    nodes, fittings = site.network.nodes, site.fittings
    existing = np.flatnonzero(nodes.among("kind", FITTING_KINDS))
    places = _places(fittings)
    xy = np.vstack([site.water.courses.xy_at(places), xy_of(nodes.geometry[existing])])
    points = points_at(xy)
    pipe = shapely.STRtree(fitted.pipes.geometry).nearest(points) if len(points) else existing
    padding = np.full(len(existing), np.nan)
    columns = {
        "id": objects([*names, *nodes["id"][existing]]),
        "kind": objects([*(item.kind for item in fittings), *nodes["kind"][existing]]),
        "proposed": np.append(np.ones(len(fittings)), np.zeros(len(existing))),
        "pipe_id": fitted.pipes["id"][pipe],
        "dn_mm": np.append(
            site.network.pipes["dn_mm"][site.pipe_at(places)], fitted.pipes["dn_mm"][pipe[len(places) :]]
        ),
        "elev_m": np.append(site.water.levels(places).axis, nodes["elev_m"][existing]).round(2),
    }
    for name, decimals in (("angle_deg", 1), ("test_kpa", 0), ("force_kn", 2), ("bear_m2", 3)):
        columns[name] = np.append([item.facts.get(name, np.nan) for item in fittings], padding).round(
            decimals
        )
    columns["reason"] = objects(
        [*(item.reason.render(translate) for item in fittings), *[None] * len(existing)]
    )
    return Table("fittings", len(xy), columns, points, schema=FITTING_POINTS)
