"""Longitudinal profiles of sewers."""

from __future__ import annotations

import io
from collections.abc import Callable, Sequence
from itertools import pairwise

import numpy as np

from ..base.arrays import Bools, Floats, Ints, Objects
from ..base.messages import Message, SebekeError, Translate, phrase
from ..base.messages import translatable as _
from ..base.progress import Progress
from ..network.graph import Graph
from ..render.document import Text
from ..render.longitudinal_profile import Line, LongitudinalProfile, Mark, PointBand, SpanBand, figure_text
from ..render.pipe_names import product_name
from ..render.plots import BLUE, BROWN, GREEN, GREY, ORANGE, PURPLE, RED, plot_file
from ..tables.features import Features
from ..tables.outcome import FileMaker
from .cover import ground_along
from .network import SewerNetwork, lowest_inverts

_MM_A_SEWER = 25
_STRIP_MM = (594, 2500)


def runs(network: SewerNetwork) -> list[Ints]:
    """Every sewer once, in routes downstream: the longest first, and each until it joins one before it."""
    graph, lengths = network.graph, network.sewers["length_m"]
    is_end = np.bincount(graph.start, minlength=graph.size) == 0
    upstream = Graph(graph.size, graph.end, graph.start)
    forest = upstream.shortest_forest(is_end, lengths, one_way=np.ones(len(lengths), dtype=bool))
    remaining = lengths + np.nan_to_num(forest.distance[graph.end], posinf=0)
    done, found = np.zeros(len(lengths), dtype=bool), []
    for row in np.argsort(-remaining, kind="stable").tolist():
        route = []
        while row >= 0 and not done[row]:
            route.append(row)
            done[row], row = True, forest.link[graph.end[row]]
        if route:
            found.append(np.array(route))
    return sorted(found, key=lambda route: -lengths[route].sum())


def route_from(network: SewerNetwork, manhole: str) -> Ints:
    """From this manhole to where the sewers end, by the largest sewer at a split; else the longest route."""
    if not manhole:
        return runs(network)[0]
    graph, route = network.graph, list[int]()
    leaving = {graph.start[row]: row for row in np.argsort(np.nan_to_num(network.bore_m)).tolist()}
    at = next(iter(np.flatnonzero(network.manholes["id"] == manhole)), -1)
    while at in leaving:
        route.append(leaving.pop(at))
        at = graph.end[route[-1]]
    if not route:
        raise SebekeError(
            Message(
                "UNKNOWN_NODE",
                "The profile cannot begin at “{value}”. Give the id of a manhole that a sewer leaves.",
                value=manhole,
            )
        )
    return np.array(route)


def in_sheets(routes: Sequence[Ints], most: int) -> list[Ints]:
    return [part for route in routes for part in np.array_split(route, -(-len(route) // most))]


class Profiles:
    def __init__(self, network: SewerNetwork, results: Features, drops: Floats) -> None:
        self.network, self.results, self.drops = network, results, drops
        self.ground, self.lowest = ground_along(network), lowest_inverts(network)

    def section(self, route: Ints, forward: Bools | None = None) -> LongitudinalProfile:
        """A sewer that is not `forward` is passed from its end to its start."""
        forward = np.ones(len(route), dtype=bool) if forward is None else forward
        network, results = self.network, self.results
        sewers, manholes, graph = network.sewers, network.manholes, network.graph

        def in_order(at_start: Objects, at_end: Objects) -> Objects:
            return np.where(forward, [at_start[route], at_end[route]], [at_end[route], at_start[route]])

        entered, left = in_order(graph.start, graph.end)
        nodes = np.append(entered, left[-1])
        edges = np.append(0, np.cumsum(sewers["length_m"][route]))
        starts, ends = in_order(sewers["inv_from_m"], sewers["inv_to_m"])
        bore, ground = np.nan_to_num(network.bore_m[route]), manholes["ground_m"][nodes]

        def by_sewer(first: Floats, last: Floats) -> Floats:
            return np.column_stack([first, last, np.full(len(first), np.nan)]).ravel()

        chainage, invert = by_sewer(edges[:-1], edges[1:]), by_sewer(starts, ends)
        crown, water = invert + np.repeat(bore, 3), invert + np.repeat(bore * results["fill"][route], 3)
        lines = [
            Line(phrase(_("Ground")), *self._ground(route, forward, edges), GREEN),
            Line(phrase(_("Sewer")), chainage, invert, BROWN, 0.7, fill_to=crown),
            Line(phrase(_("Water level")), chainage, water, BLUE, 0.6, "--"),
            Line(
                phrase(_("Violation")),
                chainage,
                np.where(np.repeat(results["ok"][route] == 0, 3), invert, np.nan),
                RED,
                1.8,
            ),
        ]
        arriving, leaving = np.append(np.nan, ends), np.append(starts, np.nan)

        def spans(title: str, text: Callable[[int], Text], merge: bool = False) -> SpanBand:
            return SpanBand(phrase(title), edges, [text(row) for row in route.tolist()], merge)

        slope = network.slope.copy()
        slope[route[~forward]] *= -1
        bands: list[PointBand | SpanBand] = [
            PointBand(phrase(_("Ground level (m)")), edges, ground),
            PointBand(phrase(_("Incoming invert (m)")), edges, arriving),
            PointBand(phrase(_("Outgoing invert (m)")), edges, leaving),
            PointBand(phrase(_("Depth (m)")), edges, ground - self.lowest[nodes]),
            PointBand(phrase(_("Chainage (m)")), edges, edges, 1),
            spans(_("Length (m)"), lambda row: figure_text(sewers["length_m"][row], ".1f")),
            spans(_("Slope"), lambda row: slope_text(slope[row])),
            spans(_("Size and material"), lambda row: size_text(sewers, row), True),
        ]
        if results.has("design_ls").any():
            bands += [
                spans(_("Q (L/s)"), lambda row: figure_text(results["design_ls"][row], ".1f")),
                spans(_("V (m/s)"), lambda row: figure_text(results["vel_ms"][row])),
            ]
        marks = [self._mark(node, at) for node, at in zip(nodes.tolist(), edges.tolist(), strict=True)]
        title = Message(
            "PHRASE",
            "Sewer from {first} to {last}",
            first=manholes["id"][nodes[0]],
            last=manholes["id"][nodes[-1]],
        )
        return LongitudinalProfile(title, lines, marks, bands)

    def _ground(self, route: Ints, forward: Bools, edges: Floats) -> tuple[Floats, Floats]:
        places, levels = [], []
        for row, ahead, (first, last) in zip(route, forward, pairwise(edges), strict=True):
            span = slice(*np.searchsorted(self.ground.sewer, [row, row + 1]))
            share, level = self.ground.share[span], self.ground.level[span]
            places.append(first + (last - first) * (share if ahead else 1 - share[::-1]))
            levels.append(level if ahead else level[::-1])
        return np.concatenate(places), np.concatenate(levels)

    def _mark(self, node: int, chainage: float) -> Mark:
        manholes = self.network.manholes
        label, marker, colour = _("Manhole"), "_", GREY
        if manholes["pump"][node] == 1:
            label, marker, colour = _("Pump station"), "^", PURPLE
        elif manholes["kind"][node] == "outfall":
            label, marker, colour = _("Outfall"), "s", BLUE
        elif self.drops[node] > 0:
            label, marker, colour = _("Drop manhole"), "v", ORANGE
        return Mark(
            phrase(label),
            chainage,
            self.lowest[node],
            manholes["id"][node],
            marker,
            colour,
            manholes["ground_m"][node],
        )

    def drawing(self, route: Ints) -> FileMaker:
        """One strip, as long as it takes to write each sewer's figures."""
        width_mm = float(np.clip(len(route) * _MM_A_SEWER, *_STRIP_MM))
        return plot_file(lambda translate: self.section(route).draw(translate, width_mm))

    def book(self, routes: Sequence[Ints], progress: Progress) -> FileMaker:
        """A PDF with a page for each route."""

        def make(suffix: str, translate: Translate) -> bytes:
            from matplotlib.backends.backend_pdf import PdfPages

            if suffix != ".pdf":
                raise SebekeError(
                    Message("BAD_FORMAT", "The longitudinal profiles can only be saved together as .pdf.")
                )
            content = io.BytesIO()
            with PdfPages(content) as pages:
                for route in routes:
                    progress(1)  # Drawing takes long enough for a cancel to matter.
                    pages.savefig(self.section(route).draw(translate))
            return content.getvalue()

        return make


def slope_text(slope: float) -> Text:
    """As 1/A."""
    if not slope or np.isnan(slope):
        return "" if slope else "0"
    run = 1 / abs(slope)
    sign = "-" * bool(slope < 0)
    return (
        f"{sign}1/{run:.0f}"
        if run >= 100
        else Message("PHRASE", "{sign}1/{run:g}", sign=sign, run=round(run, 1))
    )


def size_text(sewers: Features, row: int) -> Text:
    size = sewers["dn_mm"][row] if sewers["dn_mm"][row] > 0 else sewers["inner_mm"][row]
    return product_name(size, sewers["material"][row])
