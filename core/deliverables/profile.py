"""The longitudinal profile (boy kesit) along a path through a water or a sewer network."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from ..base.arrays import Bools, Floats, Ints, Objects
from ..base.messages import Message, SebekeError, phrase
from ..base.messages import translatable as _
from ..corridor.clearances import Crossings
from ..corridor.utilities import NAMES, Conduits, Surroundings, first_known, network_conduits, sewer_conduits
from ..fittings.site import FITTINGS
from ..hydraulics.steady import solve_network
from ..network.assemble import assemble
from ..network.graph import Graph
from ..network.inputs import Inputs
from ..network.network import Network
from ..render.document import Text
from ..render.longitudinal_profile import (
    Line,
    LongitudinalProfile,
    Mark,
    PointBand,
    SpanBand,
    chainage_figure,
    figure_text,
    spaced,
    standard_scale,
)
from ..render.pipe_names import in_a_row, product_name, size_name
from ..render.plots import BLUE, BROWN, GREEN, GREY, ORANGE, PURPLE, SKY
from ..sewer.network import SewerInputs, read_sewers
from ..sewer.profiles import Profiles
from ..sewer.staleness import sewers_are_current, stored_results
from ..standards.rules import Rules
from ..tables.features import Features
from ..tables.outcome import Log, Outcome
from ..tables.schema import Field, Schema
from ..tables.table import Table
from .quantities import nothing_given
from .staleness import stale_results, water_is_current
from .verified_results import Stored

PROFILE = Schema(
    "profile",
    [],
    [
        Field("node", _("Node"), "text"),
        Field("chainage_m", _("Chainage (m)")),
        Field("ground_m", _("Ground level (m)")),
        Field("elev_m", _("Pipe axis level (m)")),
        Field("head_m", _("Head (m)")),
        Field("static_m", _("Static pressure (m)")),
        Field("pressure_m", _("Pressure (m)")),
        Field("invert_m", _("Invert level (m)")),
    ],
)
COLOURS = {
    "water": BLUE,
    "sanitary": BROWN,
    "combined": BROWN,
    "storm": GREEN,
    "gas": ORANGE,
    "power": "#000000",
    "telecom": PURPLE,
}
_MAX_COLUMNS, _ROUND_COLUMNS = 70, 25
_ROUNDING_M = 0.015
_MARKS = {
    "hydrant": ("p", "#882255"),
    "valve": ("x", "#000000"),
    "air_valve": ("^", ORANGE),
    "washout": ("v", GREEN),
    "meter": ("h", PURPLE),
}


@dataclass
class Route:
    """Links end to end. Chainage follows `length_m`, which may differ from the length as drawn."""

    conduits: Conduits
    nodes: Ints
    links: Ints
    forward: Bools

    @property
    def chainage(self) -> Floats:
        return np.append(0, np.cumsum(self.conduits.features["length_m"][self.links]))

    def chainage_at(self, step: Ints, places: Floats) -> Floats:
        whole = self.conduits.courses.whole[self.links[step]]
        share = (places - whole.start) / np.maximum(whole.length, 1e-9)
        return np.asarray(
            self.chainage[step]
            + np.diff(self.chainage)[step] * np.where(self.forward[step], share, 1 - share)
        )

    def place_at(self, chainage: Floats) -> Floats:
        edges, (entered, left) = self.chainage, self.ends()
        step = np.minimum(np.searchsorted(edges, chainage, side="right"), len(self.links)) - 1
        return np.asarray(
            entered[step] + (left - entered)[step] * (chainage - edges[step]) / np.diff(edges)[step]
        )

    def stations(self) -> tuple[Ints, Floats]:
        """The step of the route, and the place, of each point at which the section is drawn."""
        courses, found = self.conduits.courses, []
        for link, forward in zip(self.links, self.forward, strict=True):
            knots = courses.knots[courses.vertices.first[link] : courses.vertices.last[link] + 1]
            places = np.union1d(courses.whole[np.array([link])].stations(self.conduits.step_m)[1], knots)
            found.append(places if forward else places[::-1])
        return np.repeat(np.arange(len(found)), list(map(len, found))), np.concatenate(found)

    def ends(self) -> tuple[Floats, Floats]:
        """The places at which each link is entered and left."""
        whole = self.conduits.courses.whole[self.links]
        return np.where(self.forward, whole.start, whole.end), np.where(self.forward, whole.end, whole.start)

    def node_places(self) -> Floats:
        entered, left = self.ends()
        return np.append(entered, left[-1])


def find_route(
    conduits: Conduits, graph: Graph, nodes: Features, names: Sequence[str], roots: Bools
) -> Route:
    """The shortest way through the named nodes. One name is reached from a root; with none, the farthest."""
    index, lengths = (
        {name: row for row, name in enumerate(nodes["id"].tolist())},
        conduits.features["length_m"],
    )
    if unknown := [name for name in names if name not in index]:
        raise SebekeError(
            *(
                Message(
                    "NO_NODE",
                    "{layer} has no node {name}. Give ids from its field id.",
                    layer=nodes.table.name,
                    name=name,
                )
                for name in unknown
            )
        )

    def farthest(sources: Bools) -> int:
        distance = graph.shortest_forest(sources, lengths).distance
        return int(np.where(np.isfinite(distance), distance, -1).argmax())

    stops, every = [index[name] for name in names], np.arange(graph.size)
    if len(stops) < 2:
        roots = roots & (graph.degree() > 0)
        roots = roots if roots.any() else every == farthest(every == graph.start[lengths.argmax()])
        last = stops[0] if stops else farthest(roots)
        first = int(graph.shortest_forest(roots, lengths).root[last])
        stops = [last, farthest(every == last)] if first in (last, -1) else [first, last]
    path = stops[:1]
    links: list[int] = []
    for first, last in pairwise(stops):
        forest = graph.shortest_forest(every == last, lengths)
        way = forest.path_to_root(first)
        if way[-1] != last or first == last:
            raise SebekeError(
                Message(
                    "NO_PATH",
                    "No pipes lead from {first} to {last}.",
                    first=nodes["id"][first],
                    last=nodes["id"][last],
                )
            )
        path, links = path + way[1:], links + forest.link[way[:-1]].tolist()
    return Route(conduits, np.array(path), np.array(links), graph.start[links] == path[:-1])


def profile(
    water: Inputs | None,
    sewers: SewerInputs | None,
    given: Surroundings,
    path: Sequence[str],
    rules: Rules,
    log: Log,
) -> Outcome:
    """With water pipes, the sewers are among what they cross. Without, the section is of the sewers."""
    if water is not None:
        others = given.conduits(water.terrain, water.options, log)
        network = assemble(water, rules, log.part(0, 0.5))
        section, table = water_section(network, water, others, path, rules, log)
    elif sewers is not None:
        others = replace(given, sewers=None).conduits(sewers.terrain, sewers.options, log)
        section, table = sewer_section(sewers, others, path, log)
    else:
        raise SebekeError(nothing_given())
    if not any(np.isfinite(line.levels).any() for line in section.lines):
        raise SebekeError(
            Message(
                "NO_ELEVATION",
                "No level is known along this path. Give a terrain model, Z values or node levels.",
            )
        )
    return Outcome(
        {"profile": table}, {"length": float(table.columns["chainage_m"][-1])}, {"plot": section.file()}
    )


def _results(network: Network, inputs: Inputs, rules: Rules, log: Log) -> Stored | Message:
    """As last calculated, or solved now if they never were; else why there are none."""
    stored = Stored.read(network)
    if stored.is_calculated:
        is_current = water_is_current(network, stored, inputs, rules, log)
        return stored if is_current else stale_results(inputs.pipes.name)
    try:
        return Stored.read(network, solve_network(inputs, rules, Log(), "newton"))
    except SebekeError as error:
        return Message("NO_HEADS", "The hydraulic grade is not drawn: {reason}", reason=error.messages[0])


def _heads(network: Network, results: Stored | None) -> tuple[Floats, Floats]:
    """The head and the static level at each node."""
    if results is None:
        return np.full(len(network.nodes), np.nan), np.full(len(network.nodes), np.nan)
    heads, static = results.nodes["head_m"], results.nodes["static_m"] + network.nodes["elev_m"]
    return heads, np.where(network.is_source & np.isnan(static), heads, static)


def water_section(
    network: Network, inputs: Inputs, others: list[Conduits], path: Sequence[str], rules: Rules, log: Log
) -> tuple[LongitudinalProfile, Table]:
    water, assumed = network_conduits(network, inputs.terrain, rules)
    route = find_route(water, network.graph, network.nodes, path, network.is_source)
    pipes, names, at = network.pipes, network.nodes["id"][route.nodes], route.chainage
    found = _results(network, inputs, rules, log)
    results, notes = (None, [found]) if isinstance(found, Message) else (found, [])
    head, static = (values[route.nodes] for values in _heads(network, results))
    step, places = route.stations()
    along, levels, radius = (
        route.chainage_at(step, places),
        water.levels(places),
        water.radius[route.links[step]],
    )
    here = water.levels(route.node_places())
    # Pressures are those of the calculation, which takes them at the nodes' own levels.
    elevation = first_known(network.nodes["elev_m"][route.nodes], here.axis)
    lines = [
        Line(phrase(_("Static level")), at, static, GREY, 0.8, "-."),
        Line(phrase(_("Hydraulic grade")), at, head, SKY, 1.3, "--"),
        Line(phrase(_("Ground")), along, levels.ground, BROWN, 0.9),
        Line(phrase(_("Pipe")), along, levels.axis - radius, BLUE, 0.7, fill_to=levels.axis + radius),
    ]
    marks = _crossing_marks(route, others)
    for node, name, chainage, level in zip(route.nodes, names, at, here.axis, strict=True):
        if (kind := network.nodes["kind"][node]) in _MARKS:
            marks.append(Mark(phrase(FITTINGS[kind][0]), chainage, level, name, *_MARKS[kind]))
        elif network.is_source[node]:
            surface = network.nodes["level_m"][node]
            marks.append(Mark(phrase(_("Tank or reservoir")), chainage, level, name, "s", BLUE, surface))
    for number, link in enumerate(route.links):
        if not network.is_pipe[link]:
            label = phrase(_("Pump") if pipes["kind"][link] == "pump" else _("Control valve"))
            marks.append(Mark(label, at[number], here.axis[number], pipes["id"][link], "D", ORANGE))
    shown, labels = _band_stations(at, names)
    there = water.levels(route.place_at(shown))
    heads, statics = np.interp(shown, at, head), np.interp(shown, at, static)
    datum = np.where(labels != "", np.interp(shown, at, elevation), there.axis)
    slopes = [figure_text(slope, "+.2f") for slope in 100 * np.diff(there.axis) / np.diff(shown)]
    bands: list[PointBand | SpanBand] = [
        PointBand(phrase(_("Node")), shown, labels.tolist()),
        PointBand(phrase(_("Chainage")), shown, [chainage_figure(metres) for metres in shown]),
        PointBand(phrase(_("Ground level (m)")), shown, there.ground),
        PointBand(phrase(_("Pipe axis level (m)")), shown, there.axis),
        PointBand(phrase(_("Cover (m)")), shown, there.cover),
        PointBand(phrase(_("Head (m)")), shown, heads),
        PointBand(phrase(_("Pressure (m)")), shown, heads - datum),
        PointBand(phrase(_("Static pressure (m)")), shown, statics - datum),
        *_pipe_bands(route, shown, results),
        SpanBand(phrase(_("Slope (%)")), shown, slopes, False),
    ]
    if assumed[route.links].any():
        notes.append(
            Message("USUAL_DEPTH", "Where the depth of a pipe is unknown, it is drawn at the minimum cover.")
        )
    log.warnings += notes
    if results and (np.abs(elevation - here.axis) > _ROUNDING_M).any():
        notes.append(
            Message(
                "PHRASE",
                "The pressure at a node is taken at its level in the calculation, up to {gap:.2f} m from the "
                "axis drawn.",
                gap=np.nanmax(np.abs(elevation - here.axis)),
            )
        )
    columns = {
        "elev_m": here.axis,
        "head_m": head,
        "pressure_m": head - elevation,
        "static_m": static - elevation,
    }
    title = Message("PHRASE", "Longitudinal profile, {first} – {last}", first=names[0], last=names[-1])
    return LongitudinalProfile(title, lines, marks, bands, in_a_row(*notes)), _table(
        names, at, here.ground, columns
    )


def sewer_section(
    inputs: SewerInputs, others: list[Conduits], path: Sequence[str], log: Log
) -> tuple[LongitudinalProfile, Table]:
    network = read_sewers(inputs, log.part(0, 0.5))
    graph = network.graph
    sewers = sewer_conduits(
        network.sewers, network.terrain, network.manholes["ground_m"][np.stack([graph.start, graph.end])]
    )
    roots = network.is_outfall | ~np.isin(np.arange(graph.size), graph.start)
    route = find_route(sewers, graph, network.manholes, path, roots)
    if len(path) < 2 and route.forward.mean() < 0.5:
        route = Route(sewers, route.nodes[::-1], route.links[::-1], ~route.forward[::-1])
    results, of_manholes = stored_results(network.sewers), stored_results(network.manholes)
    note: Text = ""
    if results.has("design_ls").any() and not sewers_are_current(network, results):
        note = stale_results(inputs.sewers.name)
        log.warnings.append(note)
        results, of_manholes = (Features.blank(item.schema, item.table) for item in (results, of_manholes))
    profiles = Profiles(network, results, of_manholes["drop_m"])
    section = profiles.section(route.links, route.forward)
    section.marks += _crossing_marks(route, others)
    section.note = note
    names, ground = (network.manholes[name][route.nodes] for name in ("id", "ground_m"))
    return section, _table(names, route.chainage, ground, {"invert_m": profiles.lowest[route.nodes]})


def _band_stations(at: Floats, names: Objects) -> tuple[Floats, Objects]:
    """The nodes that there is room for, with round chainages between them; and their names."""
    kept = spaced(at, at[-1] / _MAX_COLUMNS)
    step = standard_scale(at[-1], _ROUND_COLUMNS) / 1000
    between = np.arange(step, at[-1], step)
    between = between[np.abs(between[:, None] - at[kept]).min(axis=1) > step / 3]
    order = np.argsort(np.append(at[kept], between))
    return np.append(at[kept], between)[order], np.append(names[kept], [""] * len(between))[order]


def _pipe_bands(route: Route, shown: Floats, results: Stored | None) -> list[SpanBand]:
    pipes, at = route.conduits.features, route.chainage
    size = first_known(pipes["dn_mm"], pipes["inner_mm"])
    sizes = [product_name(size[link], pipes["material"][link], pipes["pn_bar"][link]) for link in route.links]
    bands = [
        SpanBand(
            phrase(_("Length (m)")), shown, [figure_text(length, ".1f") for length in np.diff(shown)], False
        ),
        SpanBand(phrase(_("Diameter and material")), at, sizes),
    ]
    for label, name, pattern in ((_("Flow (L/s)"), "flow_ls", ".1f"), (_("Velocity (m/s)"), "vel_ms", ".2f")):
        if results:
            values = np.abs(results.pipes[name][route.links])
            bands.append(SpanBand(phrase(label), at, [figure_text(value, pattern) for value in values]))
    return bands


def _crossing_marks(route: Route, others: list[Conduits]) -> list[Mark]:
    """One whose level is unknown is marked at the ground, with a question mark."""
    marks = []
    for other in others:
        crossings = Crossings.of(route.conduits, other, np.ones(len(other), dtype=bool))
        crossing, step = np.nonzero(route.conduits.courses.line_at(crossings.place)[:, None] == route.links)
        places, axis = crossings.place[crossing], other.levels(crossings.other_place[crossing]).axis
        own = route.conduits.levels(places)
        for line, chainage, level, surface in zip(
            crossings.other_line[crossing],
            route.chainage_at(step, places),
            axis,
            first_known(own.ground, own.axis),
            strict=True,
        ):
            kind, lines = other.kind[line], other.features
            label = Message("PHRASE", "Crossing: {kind}", kind=phrase(NAMES[kind]))
            known = not math.isnan(level)
            text = in_a_row(lines["id"][line], size_name(lines["dn_mm"][line]), "" if known else "?")
            marks.append(Mark(label, chainage, level if known else surface, text, "o", COLOURS[kind]))
    return marks


def _table(names: Objects, at: Floats, ground: Floats, levels: dict[str, Floats]) -> Table:
    numbers = {"chainage_m": at, "ground_m": ground} | levels
    return Table(
        "profile",
        len(at),
        {"node": names} | {name: v.round(3) for name, v in numbers.items()},
        schema=PROFILE,
    )
