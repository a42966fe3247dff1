"""What each kind of plan shows of a water network and of sewers: its marks, its labels and its notes."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import shapely

from ..base.arrays import Bools, Floats, Ints
from ..base.messages import Translate
from ..base.messages import translatable as _
from ..network.fields import VERDICT
from ..network.lines import directions, points_along, points_at
from ..network.network import Network
from ..render.document import decimal_mark, number_text, shown
from ..render.pipe_names import material_name
from ..render.plots import BLUE, BROWN, GREEN, ORANGE, PURPLE, RED, SKY
from ..render.sheets import Mark, Pen
from ..render.tables import KIND_NAMES
from ..sewer.network import SewerNetwork
from ..tables.features import Features
from ..tables.outcome import Log
from ..tables.reading import read_features
from ..tables.schema import Schema
from .pipe_runs import course_of, pipe_runs
from .verified_results import Stored

INK, NAVY = "#000000", "#08306b"
_SIZE_COLOURS = (SKY, BLUE, GREEN, ORANGE, PURPLE, NAVY, "#999933", "#882255")
_SYMBOLS = {
    "junction": ("circle", INK, 1.3, True),
    "reservoir": ("square", NAVY, 4.5, False),
    "tank": ("square", NAVY, 4.5, True),
    "hydrant": ("pentagon", "#882255", 3.0, True),
    "valve": ("cross2", INK, 2.2, False),
    "air_valve": ("equilateral_triangle", INK, 3.0, False),
    "washout": ("diamond", INK, 2.8, True),
    "meter": ("hexagon", INK, 2.8, False),
}
_SEWER_KINDS = {
    "sanitary": (_("Sanitary sewer"), BROWN),
    "storm": (_("Storm sewer"), "#117733"),
    "combined": (_("Combined sewer"), "#7b3294"),
}
_EAST, _NORTH = _("E={value}"), _("N={value}")
_WATER_KEYS = {
    "calculation": _(
        "Pipes: id, size (mm), length L (m), flow Q (L/s), velocity V (m/s), head loss Δh (m). Nodes: id, "
        "axis level Z, head H and pressure P (m)."
    ),
    "construction": _(
        "Pipes: id, length L (m), size (mm), material and class. Nodes: id, ground level G and axis level Z "
        "(m)."
    ),
    "operating": _(
        "Pipes: id, size (mm), material and year laid. Nodes: id, easting E, northing N and axis level Z (m)."
    ),
}
_SEWER_KEYS = {
    "calculation": _(
        "Sewers: id, size (mm), length L (m), slope J, flow Q (L/s), velocity V (m/s), depth over diameter "
        "h/D. Manholes: id, ground level G and invert I (m)."
    ),
    "construction": _(
        "Sewers: id, size (mm), material, length L (m), slope J and the inverts at both ends (m). Manholes: "
        "id, ground level G and invert I (m)."
    ),
    "operating": _(
        "Sewers: id, size (mm) and material. Manholes: id, easting E, northing N and invert I (m)."
    ),
}
_RUN_KEY = _("“A … B” labels the pieces from A to B as one pipe, because only fittings divide them.")
_GROUND, _INVERT = _("G={value}"), _("I={value}")


@dataclass
class Content:
    marks: list[Mark] = field(default_factory=list)
    texts: list[tuple[str, str, str, Any]] = field(default_factory=list)
    """A feature's id, its label, the label's colour, and the feature's point or line."""
    notes: list[str] = field(default_factory=list)


class _Words:
    def __init__(self, translate: Translate) -> None:
        self.translate, self._mark = translate, decimal_mark(translate)

    def value(self, template: str, value: float, decimals: int | None = 2) -> str:
        """Nothing, if the value is unknown."""
        text = number_text(value, decimals, self._mark)
        return text and self.translate(template).format(value=text)

    def size(self, features: Features, row: int) -> str:
        nominal = features["dn_mm"][row]
        return self.value(
            "Ø{value}", np.round(features["inner_mm"][row] if math.isnan(nominal) else nominal, 1), None
        )

    def material(self, features: Features, row: int) -> str:
        return shown(material_name(features["material"][row]), self.translate)

    def place(self, point: Any) -> list[str]:
        return [self.value(_EAST, point.x), self.value(_NORTH, point.y)]


def _block(lines: Iterable[str | list[str]]) -> str:
    joined = (line if isinstance(line, str) else " ".join(filter(None, line)) for line in lines)
    return "\n".join(filter(None, joined))


def _on_lines(
    pen: Pen, features: Features, where: Bools, along: Floats, turned: Bools | bool = False
) -> Iterator[Mark]:
    """A symbol on each chosen line, pointing along it."""
    lines = features.geometry[where]
    points = points_at(points_along(lines, along[where]))
    angles = np.degrees(directions(lines, along[where])) + 180 * np.broadcast_to(turned, where.shape)[where]
    return (
        Mark(name, pen, point, angle)
        for name, point, angle in zip(features["id"][where], points, angles, strict=True)
    )


def _flat(geometry: Any) -> Any:
    return shapely.force_2d(shapely.centroid(geometry))


def pipe_marks(network: Network, translate: Translate) -> list[Mark]:
    """A colour and a width for each size, the smallest first."""
    words = _Words(translate)
    pipes, group = network.pipes, words.translate(_("Water"))
    sizes = np.nan_to_num(np.where(pipes.has("dn_mm"), pipes["dn_mm"], pipes["inner_mm"])).round(1)
    known = np.unique(sizes[sizes > 0])
    marks = []
    for row in np.argsort(sizes, kind="stable").tolist():
        rank = int(np.searchsorted(known, sizes[row]))
        if sizes[row]:
            width = round(0.45 + 0.65 * rank / max(len(known) - 1, 3), 2)
            pen = Pen(group, words.size(pipes, row), _SIZE_COLOURS[rank % len(_SIZE_COLOURS)], width)
        else:
            pen = Pen(group, words.translate(_("Size unknown")), "#8c8c8c", 0.35)
        marks.append(Mark(pipes["id"][row], pen, pipes.geometry[row]))
    return marks


def _node_marks(network: Network, words: _Words) -> Iterator[Mark]:
    nodes, pipes, group = network.nodes, network.pipes, words.translate(_("Water"))
    for kind, (shape, colour, size, filled) in _SYMBOLS.items():
        pen = Pen(group, shown(KIND_NAMES[kind], words.translate), colour, size, shape, filled, level=3)
        for row in np.flatnonzero(nodes["kind"] == kind):
            yield Mark(nodes["id"][row], pen, _flat(nodes.geometry[row]))
    middle, is_pump = shapely.length(pipes.geometry) / 2, pipes["kind"] == "pump"
    for name, shape, colour, where in (
        (_("Pump"), "circle", ORANGE, is_pump),
        (_("Control valve"), "diamond", ORANGE, ~network.is_pipe & ~is_pump),
        (_("Closed"), "cross2", RED, pipes["status"] == "closed"),
    ):
        yield from _on_lines(
            Pen(group, words.translate(name), colour, 3.2, shape, level=4), pipes, where, middle
        )
    shut = Pen(group, words.translate(_("Closed")), RED, 3.2, "cross2", level=4)
    for row in np.flatnonzero((nodes["kind"] == "valve") & (nodes["status"] == "closed")):
        yield Mark(nodes["id"][row], shut, _flat(nodes.geometry[row]))


def _violations(group: str, words: _Words, features: Features, ok: Floats) -> Iterator[Mark]:
    name = words.translate(_("Violation"))
    for row in np.flatnonzero(ok == 0):
        shape = features.geometry[row]
        if shapely.get_dimensions(shape) == 1:
            yield Mark(features["id"][row], Pen(group, name, "#f4a891", 2.6, level=0), shape)
        else:
            yield Mark(
                features["id"][row], Pen(group, name, RED, 3.6, "circle", False, level=2), _flat(shape)
            )


def _result_marks(network: Network, stored: Stored, words: _Words, mm: float) -> Iterator[Mark]:
    pipes, group, flow = network.pipes, words.translate(_("Water")), stored.pipes["flow_ls"]
    length = shapely.length(pipes.geometry)
    arrow = Pen(group, words.translate(_("Flow direction")), INK, 2.4, "arrowhead", False, level=2)
    yield from _on_lines(
        arrow, pipes, (np.abs(flow) > 1e-3) & (length > 6 * mm) & network.is_pipe, length / 2, flow < 0
    )
    back = np.minimum(3 * mm, length / 4)
    at_start = pipes["dead_at"] == network.nodes["id"][network.graph.start]
    bar = Pen(group, words.translate(_("Dead point")), INK, 3.2, "line", False, level=2)
    yield from _on_lines(bar, pipes, stored.pipes.has("dead_dh_m"), np.where(at_start, back, length - back))
    yield from _violations(group, words, pipes, stored.pipes["ok"])
    yield from _violations(group, words, network.nodes, stored.nodes["ok"])


def water_content(
    network: Network, stored: Stored | None, plan: str, scale: float, translate: Translate
) -> Content:
    """`stored` is None if there are no results to show."""
    words, pipes, nodes = _Words(translate), network.pipes, network.nodes
    content = Content(
        [*pipe_marks(network, translate), *_node_marks(network, words)], [], [translate(_WATER_KEYS[plan])]
    )
    results = stored if plan == "calculation" else None
    if results:
        content.marks += _result_marks(network, results, words, scale / 1000)
    runs = pipe_runs(network, results.pipes["flow_ls"] if results else None)
    # A fitting within a run changes nothing in the calculation, so there its id is enough.
    is_passed = np.zeros(len(nodes), dtype=bool)
    for run in runs:
        is_passed[network.graph.start[run[1:]]] = True
        content.texts.append(
            (
                pipes["id"][run[0]],
                _pipe_label(network, run, results, plan, words),
                NAVY,
                course_of(network, run),
            )
        )
    if is_passed.any():
        content.notes.append(translate(_RUN_KEY))
    is_brief = is_passed & (plan == "calculation") & (results.nodes["ok"] != 0 if results else True)
    for row, name in enumerate(nodes["id"].tolist()):
        text = name if is_brief[row] else _node_label(network, row, results, plan, words)
        content.texts.append((name, text, INK, _flat(nodes.geometry[row])))
    return content


def _node_label(network: Network, row: int, results: Stored | None, plan: str, words: _Words) -> str:
    nodes, value = network.nodes, words.value
    lines = [nodes["id"][row]]
    if plan == "operating":
        lines += words.place(_flat(nodes.geometry[row]))
    elif plan == "construction":
        lines.append(value(_GROUND, nodes["ground_m"][row]))
    lines.append(value("Z={value}", nodes["elev_m"][row]))
    if results:
        lines.append(value("H={value}", results.nodes["head_m"][row]))
    if network.is_source[row]:
        lines.append(value(_("Water level {value}"), nodes["level_m"][row]))
    elif results:
        lines.append(value("P={value}", results.nodes["pressure_m"][row]))
    return _block(lines)


def _pipe_label(network: Network, run: Ints, results: Stored | None, plan: str, words: _Words) -> str:
    pipes, value, row = network.pipes, words.value, run[0]
    name = " … ".join(dict.fromkeys(pipes["id"][run[[0, -1]]]))
    size, material = words.size(pipes, row), words.material(pipes, row)
    length = value("L={value}", pipes["length_m"][run].sum(), 1)
    if not network.is_pipe[row]:
        length = words.translate(_("Pump")) if pipes["kind"][row] == "pump" else pipes["kind"][row].upper()
    if plan == "operating":
        rows = [[name, size], [material, value("{value}", pipes["year"][row], 0)]]
    elif plan == "construction":
        rows = [[name, length], [size, material, value("PN{value}", pipes["pn_bar"][row], None)]]
    else:
        rows = [[name, size, length]]
    if results:
        flow, speed = abs(results.pipes["flow_ls"][row]), results.pipes["vel_ms"][row]
        loss = results.pipes["loss_m"][run].sum()
        rows.append([value("Q={value}", flow), value("V={value}", speed), value("Δh={value}", loss)])
    return _block(rows)


def sewer_marks(network: SewerNetwork, translate: Translate) -> list[Mark]:
    sewers, group = network.sewers, translate(_("Sewers"))
    return [
        Mark(sewers["id"][row], Pen(group, translate(name), colour, 0.5, dashed=True), sewers.geometry[row])
        for kind, (name, colour) in _SEWER_KINDS.items()
        for row in np.flatnonzero(sewers["kind"] == kind)
    ]


def sewer_content(
    network: SewerNetwork, results: Features | None, plan: str, scale: float, translate: Translate
) -> Content:
    words, sewers, manholes, group = (
        _Words(translate),
        network.sewers,
        network.manholes,
        translate(_("Sewers")),
    )
    value, length = words.value, shapely.length(sewers.geometry)
    content = Content(sewer_marks(network, translate), [], [translate(_SEWER_KEYS[plan])])
    arrow = Pen(group, translate(_("Fall of the sewer")), BROWN, 2.4, "arrowhead", False, level=2)
    content.marks += _on_lines(arrow, sewers, length > 6 * scale / 1000, length / 2)
    results = results if plan == "calculation" else None
    if results:
        content.marks += _violations(group, words, sewers, results["ok"])
        of_manholes = read_features(manholes.table, Schema("manholes", VERDICT), Log())
        content.marks += _violations(group, words, manholes, of_manholes["ok"])
    pens = (
        Pen(group, translate(_("Manhole")), BROWN, 1.8, "circle", False, level=3),
        Pen(group, translate(_("Outfall")), BROWN, 3.4, "equilateral_triangle", level=3),
    )
    for row, (name, is_outfall) in enumerate(
        zip(manholes["id"].tolist(), network.is_outfall.tolist(), strict=True)
    ):
        point = _flat(manholes.geometry[row])
        content.marks.append(Mark(name, pens[is_outfall], point))
        levels = words.place(point) if plan == "operating" else [value(_GROUND, manholes["ground_m"][row])]
        content.texts.append(
            (name, _block([name, *levels, value(_INVERT, manholes["invert_m"][row])]), "#5c4518", point)
        )
    for row, (name, slope) in enumerate(zip(sewers["id"].tolist(), network.slope.tolist(), strict=True)):
        fall = (
            value("J=1/{value}", 1 / slope, 0 if slope < 0.02 else 1)
            if slope > 0
            else value("J={value}", slope, 4)
        )
        rows = [[name, words.size(sewers, row), words.material(sewers, row) * (plan != "calculation")]]
        if plan != "operating":
            rows.append([value("L={value}", sewers["length_m"][row], 1), fall])
        if plan == "construction":
            rows.append(
                [value("{value} –", sewers["inv_from_m"][row]), value("{value}", sewers["inv_to_m"][row])]
            )
        if results:
            flow, speed, fill = (results[key][row] for key in ("design_ls", "vel_ms", "fill"))
            rows.append([value("Q={value}", flow), value("V={value}", speed), value("h/D={value}", fill)])
        content.texts.append((name, _block(rows), "#5c4518", sewers.geometry[row]))
    return content
