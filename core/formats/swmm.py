"""Writing sewers as an SWMM 5 input file, with their design flows as constant inflows."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field

import numpy as np
import shapely

from ..base.arrays import Bools, Floats, Objects
from ..base.messages import Message, listed
from ..network.lines import xy_of
from ..sewer.hydraulics import Conduits
from ..sewer.layout import no_outfall
from ..sewer.network import SewerInputs, SewerNetwork, lowest_inverts, read_sewers
from ..sewer.roughness import conduits_of, unknown_material
from ..sewer.routing import added_flows, circuits, own_flows, route
from ..tables.outcome import Log, Outcome
from ..tables.reading import cell_problem
from .inp.ids import IdMap

ROUTINGS = ("auto", "dynamic")
_SHALLOWEST_FILL = 0.02
_HOURS = 3
_COLUMNS = {
    "JUNCTIONS": "Name Elevation MaxDepth InitDepth SurDepth Aponded",
    "OUTFALLS": "Name Elevation Type Gated",
    "CONDUITS": "Name From To Length Roughness InOffset OutOffset InitFlow MaxFlow",
    "PUMPS": "Name From To Curve Status Startup Shutoff",
    "XSECTIONS": "Link Shape Geom1 Geom2 Geom3 Geom4 Barrels",
    "INFLOWS": "Node Constituent Series Type Mfactor Sfactor Baseline",
    "COORDINATES": "Node X Y",
    "VERTICES": "Link X Y",
}


def export_swmm(inputs: SewerInputs, log: Log, formula: str = "auto", routing: str = "auto") -> Outcome:
    network = read_sewers(inputs, log)
    log.progress(0.4)
    conduits = conduits_of(network, formula)
    _require_data(network, conduits, log)
    entering = own_flows(network)
    flow_ls = route(network, entering, conduits)
    graph = network.graph
    set_flow = np.bincount(graph.start, network.sewers.has("given_ls"), graph.size) > 0
    entering = np.nan_to_num(np.where(set_flow, added_flows(graph, np.nan_to_num(flow_ls)), entering))
    log.progress(0.6)

    fill = conduits.part_full(flow_ls / 1000, network.slope)[0]
    splits = np.bincount(graph.start).max() > 1 or circuits(graph)[1].any()
    uniform = (network.slope > 0) & network.by_gravity & (fill != 1)
    dynamic = routing == "dynamic" or bool(splits) or not uniform.all()
    manning_n = conduits.manning_n(np.where(fill > 0, np.maximum(fill, _SHALLOWEST_FILL), 1))
    model = _Model(network)
    model.add_network(entering, manning_n, np.nan_to_num(flow_ls))
    _say(network, conduits, dynamic, entering, len(model.renamed), log)
    text = model.text(dynamic)
    return Outcome(files={"output": lambda _suffix, _translate: text})


def _require_data(network: SewerNetwork, conduits: Conduits, log: Log) -> None:
    sewers = network.sewers

    def require(lacking: Bools, column: str, problem: Message) -> None:
        if lacking.any():
            log.problems.append(
                cell_problem(sewers.table.name, listed(sewers["id"][lacking]), column, problem)
            )

    require(np.isnan(conduits.bore), "dn_mm", Message("NO_DIAMETER", "SWMM needs a diameter. Fill it in."))
    for name in ("inv_from_m", "inv_to_m"):
        require(~sewers.has(name), name, Message("NO_LEVEL", "SWMM needs this invert level. Fill it in."))
    unknown = np.isnan(conduits.roughness)
    for name in sorted(set(sewers["material"][unknown])):
        require(unknown & (sewers["material"] == name), "material", unknown_material(name, conduits.formula))
    if not _discharges(network).any():
        log.problems.append(no_outfall())
    log.stop_on_problems()


def _discharges(network: SewerNetwork) -> Bools:
    """In SWMM no sewer may leave an outfall."""
    graph = network.graph
    leaves = np.bincount(graph.start, minlength=graph.size) > 0
    return np.asarray(network.is_outfall & ~leaves & (graph.degree() > 0))


def _say(
    network: SewerNetwork, conduits: Conduits, dynamic: bool, entering: Floats, renamed: int, log: Log
) -> None:
    graph, names = network.graph, network.manholes["id"]
    log.notes.append(
        Message("ROUTING", "Routing is by dynamic wave, so SWMM's depths include backwater.")
        if dynamic
        else Message("ROUTING", "Routing is by kinematic wave, so SWMM's depths are those of uniform flow.")
    )
    if conduits.formula == "kutter":
        log.notes.append(
            Message("SWMM_N", "SWMM lacks Kutter's formula. Each sewer has the n that gives the same depth.")
        )
    if renamed:
        log.notes.append(
            Message(
                "SWMM_IDS",
                "{count} {count:id|ids} that SWMM does not accept {count:was|were} replaced; the file lists "
                "{count:it|them}.",
                count=renamed,
            )
        )
    if not entering.any():
        log.warnings.append(Message("NO_FLOW", "No manhole has an inflow, so the model runs dry."))
    leaves = np.bincount(graph.start, minlength=graph.size) > 0
    joined = graph.degree() > 0
    if features := listed(names[~leaves & ~network.is_outfall & joined]):
        log.warnings.append(
            Message(
                "NO_OUTFALL",
                "The sewers end at {features}, which {features:is not an outfall|are not outfalls} and will "
                "flood.",
                features=features,
            )
        )
    if features := listed(names[leaves & network.is_outfall]):
        log.warnings.append(
            Message(
                "NOT_OUTFALL",
                "Sewers leave {features}, so "
                "{features:it is written as a manhole|they are written as manholes}.",
                features=features,
            )
        )
    if features := listed(names[~joined]):
        log.warnings.append(
            Message(
                "NOT_CONNECTED",
                "{features} {features:is|are} not on any sewer, and {features:is|are} left out.",
                features=features,
            )
        )
    if features := listed(network.sewers["id"][~network.by_gravity]):
        log.warnings.append(
            Message(
                "NOT_GRAVITY",
                "{features} {features:is written as a plain conduit|are written as plain conduits}. Add the "
                "pumps or weirs in SWMM.",
                features=features,
            )
        )


@dataclass
class _Model:
    network: SewerNetwork
    rows: dict[str, list[str]] = field(default_factory=lambda: {name: [] for name in _COLUMNS})
    taken: set[tuple[str, str]] = field(default_factory=set)
    renamed: list[str] = field(default_factory=list)

    def add(self, section: str, *cells: object) -> None:
        texts = (f"{cell:.10g}" if isinstance(cell, float) else str(cell) for cell in cells)
        self.rows[section].append(" ".join(text.ljust(12) for text in texts).rstrip())

    def fresh(self, kind: str, wanted: str) -> str:
        """SWMM's names ignore letter case."""
        name, number = wanted, 1
        while (kind, name.upper()) in self.taken:
            name = f"{wanted}~{(number := number + 1)}"
        self.taken.add((kind, name.upper()))
        return name

    def names(self, kind: str, ids: Iterable[str]) -> list[str]:
        ids, allowed = list(ids), IdMap()
        allowed.admit(kind, ids)
        names = [self.fresh(kind, allowed(kind, name)) for name in ids]
        self.renamed += [
            f"; {kind} {new} is {old[:100]!r}" for new, old in zip(names, ids, strict=True) if new != old
        ]
        return names

    def in_layer(self, geometry: Objects) -> Objects:
        projection = self.network.sewers.table.projection
        return projection.to_layer(geometry) if projection else geometry

    def node(self, name: str, invert: float, ground: float, xy: Floats, is_outfall: bool) -> str:
        if is_outfall:
            self.add("OUTFALLS", name, invert, "FREE", "NO")
        else:
            self.add("JUNCTIONS", name, invert, round(float(np.fmax(ground - invert, 0)), 3), 0, 0, 0)
        self.add("COORDINATES", name, *(f"{value:.12g}" for value in xy))
        return name

    def add_network(self, entering: Floats, manning_n: Floats, flow_ls: Floats) -> None:
        network = self.network
        sewers, manholes, graph = network.sewers, network.manholes, network.graph
        nodes, links = self.names("node", manholes["id"]), self.names("link", sewers["id"])
        xy, ground = xy_of(self.in_layer(manholes.geometry)), manholes["ground_m"]
        lowest, discharges = lowest_inverts(network), _discharges(network)
        leaving = np.full(graph.size, np.nan)
        np.fmin.at(leaving, graph.start, sewers["inv_from_m"])
        outlets = list(nodes)
        for row in np.flatnonzero(graph.degree() > 0).tolist():
            self.node(nodes[row], lowest[row], ground[row], xy[row], discharges[row])
            if round(entering[row], 6):
                self.add("INFLOWS", nodes[row], "FLOW", '""', "FLOW", 1.0, 1.0, round(entering[row], 6))
            if manholes["pump"][row] == 1 and leaving[row] > lowest[row]:
                # An ideal pump passes on whatever reaches the wet well.
                outlets[row] = self.node(
                    self.fresh("node", nodes[row]), leaving[row], ground[row], xy[row], False
                )
                self.add(
                    "PUMPS",
                    self.fresh("link", f"pump~{nodes[row]}"),
                    nodes[row],
                    outlets[row],
                    "*",
                    "ON",
                    0,
                    0,
                )

        entered: set[int] = set()
        bores, lines = network.bore_m, self.in_layer(network.courses)
        for row, (start, end) in enumerate(zip(graph.start.tolist(), graph.end.tolist(), strict=True)):
            target, inverts = nodes[end], (sewers["inv_from_m"][row], sewers["inv_to_m"][row])
            if discharges[end] and end in entered:  # An outfall takes one link only.
                target = self.node(self.fresh("node", target), inverts[1], ground[end], xy[end], True)
            entered.add(end)
            hydraulics = round(manning_n[row], 6), *inverts, round(flow_ls[row], 4), 0
            self.add("CONDUITS", links[row], outlets[start], target, sewers["length_m"][row], *hydraulics)
            self.add("XSECTIONS", links[row], "CIRCULAR", bores[row], 0, 0, 0, 1)
            for vertex in shapely.get_coordinates(lines[row])[1:-1]:
                self.add("VERTICES", links[row], *(f"{value:.12g}" for value in vertex))

    def text(self, dynamic: bool) -> str:
        options = {
            "FLOW_UNITS": "LPS",
            "FLOW_ROUTING": "DYNWAVE" if dynamic else "KINWAVE",
            "LINK_OFFSETS": "ELEVATION",
            "START_DATE": "01/01/2000",
            "START_TIME": "00:00:00",
            "END_DATE": "01/01/2000",
            "END_TIME": f"{_HOURS:02}:00:00",
            "REPORT_STEP": "00:15:00",
            "ROUTING_STEP": "00:00:05" if dynamic else "00:00:30",
            "VARIABLE_STEP": "0.75",
            "LENGTHENING_STEP": "5" if dynamic else "0",
        }
        lines = ["[TITLE]", "Sewers with constant design inflows", *self.renamed, "", "[OPTIONS]"]
        lines += [f"{name:<16} {value}" for name, value in options.items()]
        lines += ["", "[REPORT]", "NODES ALL", "LINKS ALL"]
        for section, rows in self.rows.items():
            if rows:
                heading = " ".join(name.ljust(12) for name in f";;{_COLUMNS[section]}".split()).rstrip()
                lines += ["", f"[{section}]", heading, *rows]
        return "\n".join(lines) + "\n"
