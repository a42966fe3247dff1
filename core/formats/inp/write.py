"""Writing a network as an EPANET input file."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from copy import deepcopy
from functools import partial
from pathlib import Path

import numpy as np
import shapely

from ...base.arrays import Bools, Floats
from ...base.messages import Message, listed
from ...base.text import compact
from ...hydraulics.controls import datum
from ...hydraulics.curves import Quadratic, curve_points
from ...hydraulics.headloss import resistance
from ...hydraulics.prepare import Hydraulics, prepare
from ...network.assemble import assemble
from ...network.cleaning import fresh_ids
from ...network.formulas import ROUGHNESS_FIELD
from ...network.inputs import Inputs
from ...network.lines import xy_of
from ...network.model import Demand, join_words
from ...standards.rules import Rules
from ...tables.files import write_file
from ...tables.outcome import Log, Outcome
from .ids import IdMap
from .options import option_lines, time_lines, units_of
from .sections import CARRIED
from .shut_valves import shut_valve_comments
from .statements import Rewriter, curve_quantities, wall_order
from .units import FLOW_UNITS, setting_quantity

_HEADLOSS = {"hw_c": "H-W", "rough_mm": "D-W"}
_QUADRATIC_POINTS = 101
_UNKNOWN_TANK_AREA_M2 = 100.0
_UNKNOWN_FREEBOARD_M = 1.0
_LONGEST_TEXT = 200
_HEADINGS = {
    "JUNCTIONS": "ID Elevation Demand Pattern",
    "RESERVOIRS": "ID Head Pattern",
    "TANKS": "ID Elevation InitLevel MinLevel MaxLevel Diameter MinVol VolCurve Overflow",
    "PIPES": "ID Node1 Node2 Length Diameter Roughness MinorLoss Status",
    "VALVES": "ID Node1 Node2 Diameter Type Setting MinorLoss",
}


def export_inp(inputs: Inputs, rules: Rules, log: Log, path: Path, flow_units: str = "") -> Outcome:
    """Without `flow_units` the file has the units that the model was imported in, else L/s."""
    hydraulics = prepare(assemble(inputs, rules, log.part(0, 0.6)), log)
    text = InpWriter(hydraulics, log, flow_units).text()
    log.progress(0.95)
    write_file(path, text)
    return Outcome(values={"output": str(path)})


def _row(*cells: object, comment: str = "") -> str:
    text = "\t".join(compact(cell) if isinstance(cell, float) else str(cell) for cell in cells).rstrip()
    return f" {text}\t;{_one_line(comment)}" if comment else f" {text}"


def _one_line(text: str) -> str:
    return " ".join(text.split())[:_LONGEST_TEXT]


def _control(rewriter: Rewriter, words: list[str]) -> str:
    return " ".join(rewriter.control(words))


def _rule(rewriter: Rewriter, heading: str, lines: list[list[str]]) -> str:
    return "\n".join([heading, *(" ".join(rewriter.rule_line(words)) for words in lines), ""])


class InpWriter:
    """`left_out` nodes are not written, nor are their links. `model` is a copy that may be edited first."""

    def __init__(
        self, hydraulics: Hydraulics, log: Log, flow_units: str = "", left_out: Bools | None = None
    ) -> None:
        self.hydraulics, self.network, self.log = hydraulics, hydraulics.network, log
        network, graph = self.network, self.network.graph
        self.model = deepcopy(network.model)
        flow_units = (flow_units or self.model.options.get("flow_units", "LPS")).upper()
        self.units = units_of(self.model, flow_units if flow_units in FLOW_UNITS else "LPS")
        self.scale = self.units.inverse()
        self.has_link = (
            np.ones(len(network.pipes), dtype=bool)
            if left_out is None
            else ~(left_out[graph.start] | left_out[graph.end])
        )
        self.has_node = graph.touched(self.has_link)
        if left_out is None:
            self._warn(~self.has_node, Message("PHRASE", "not on any pipe, so left out of the file."))
            self._warn(
                self.has_node & ~graph.reached(network.is_source),
                Message("PHRASE", "not connected to any source, so EPANET will not run the file."),
            )
        self._warn(
            self.has_node & ~network.is_source & ~network.nodes.has("elev_m"),
            Message("PHRASE", "no elevation, so written at 0."),
        )
        nodes = network.nodes
        described = (
            nodes.has("area_m2") | nodes.has("vol_curve") | nodes.has("min_lvl_m") | nodes.has("max_lvl_m")
        )
        self.is_tank = hydraulics.is_tank & (described | self._named_in_statements())
        self.curves = self._name_curves()
        self.demand, self.patterns = self._gather_demands()
        self.ids = IdMap()
        for kind, names in (
            ("node", nodes["id"]),
            ("link", network.pipes["id"]),
            ("pattern", self.model.patterns),
            ("curve", self.model.curves),
        ):
            self.ids.admit(kind, names)
        self.node_ids = [self.ids("node", name) for name in nodes["id"].tolist()]
        self.link_ids = [self.ids("link", name) for name in network.pipes["id"].tolist()]

    def _named_in_statements(self) -> Bools:
        statements = [*self.model.controls, *(line for lines in self.model.rules.values() for line in lines)]
        words = {word for statement in statements for word in statement}
        return np.array([name in words for name in self.network.nodes["id"].tolist()], dtype=bool)

    def _warn(self, nodes: Bools, what: Message) -> None:
        if nodes.any():
            names = listed(self.network.nodes["id"][nodes])
            self.log.warnings.append(
                Message("EXPORT", "{features:Node|Nodes} {features}: {problem}", features=names, problem=what)
            )

    def _name_curves(self) -> dict[tuple[str, int], str]:
        """Put the curves that were typed in place into the model."""
        pipes, nodes, named = self.network.pipes, self.network.nodes, {}
        fresh = fresh_ids("curve", self.model.curves)
        users = [
            ("link", row, pipes["curve"][row])
            for row in np.flatnonzero(pipes.has("curve") & pipes.among("kind", ("pump", "gpv")))
        ]
        users += [
            ("node", row, nodes["vol_curve"][row])
            for row in np.flatnonzero(nodes.has("vol_curve") & self.is_tank)
        ]
        for kind, row, text in users:
            named[kind, row] = text if text in self.network.model.curves else next(fresh)
            curve = self.hydraulics.system.pump_curves.get(row) if kind == "link" else None
            if isinstance(curve, Quadratic):
                flows = np.linspace(curve.peak_flow, curve.runout, _QUADRATIC_POINTS)
                self.model.curves[named[kind, row]] = list(
                    zip(flows * 1000, curve.lift(flows)[0], strict=True)
                )
            elif text not in self.network.model.curves:
                self.model.curves[named[kind, row]] = curve_points(text, self.model)
        return named

    def _gather_demands(self) -> tuple[Floats, list[str]]:
        """The allocated share follows no pattern and no multiplier, so it may need an entry of its own."""
        nodes, model = self.network.nodes, self.model
        own, allocated, patterns = (
            nodes.filled("demand_ls", 0),
            nodes.filled("alloc_ls", 0),
            nodes["pattern"].tolist(),
        )
        multiplier = model.number("demand_multiplier")
        if multiplier == 0 and allocated.any():
            own, multiplier = own * 0, 1.0
            model.options["demand_multiplier"], model.demands = "1", []
        allocated = allocated / (multiplier or 1)
        apart = (allocated > 0) & (nodes.has("pattern") | bool(model.default_pattern))
        if apart.any():
            steady = next(fresh_ids("steady", model.patterns))
            model.patterns[steady] = [1.0]
            model.demands += [
                Demand(nodes["id"][row], allocated[row], steady, "allocated") for row in np.flatnonzero(apart)
            ]
        return own + allocated * ~apart, [name if name in model.patterns else "" for name in patterns]

    def text(self) -> str:
        model, pipes, nodes = self.model, self.network.pipes, self.network.nodes
        kinds = [
            dict(zip(nodes["id"][self.has_node], nodes["kind"][self.has_node], strict=True)),
            dict(zip(pipes["id"][self.has_link], pipes["kind"][self.has_link], strict=True)),
        ]
        rewriter = Rewriter(self.scale, kinds[0], kinds[1], self.ids)
        order = wall_order(model.carried.get("REACTIONS", []))
        carried = {
            section: [
                text
                for line in lines
                for text in self._rewritten(line, partial(rewriter.carried, section, _one_line(line), order))
            ]
            for section, lines in model.carried.items()
        }
        default = self.ids("pattern", model.default_pattern) or next(fresh_ids("", model.patterns))
        headloss = _HEADLOSS.get(ROUGHNESS_FIELD[self.network.formula], "C-M")
        sections = {
            "TITLE": [" '" + line if line.startswith("[") else line for line in carried.get("TITLE", [])],
            "JUNCTIONS": [
                *self._junctions(),
                *self.ids.comments(),
                *shut_valve_comments(self.network, self.has_link, self.node_ids, self.link_ids),
            ],
            "RESERVOIRS": self._reservoirs(),
            "TANKS": self._tanks(),
            "PIPES": self._pipes(),
            "PUMPS": self._pumps(),
            "VALVES": self._valves(),
            "DEMANDS": self._demands(),
            "STATUS": self._statuses(),
            "EMITTERS": (
                _row(self.node_ids[row], nodes["emit_ls"][row] * self.scale["emitter"])
                for row in np.flatnonzero(self.has_node & (nodes["emit_ls"] > 0))
            ),
            "PATTERNS": (
                _row(self.ids("pattern", name), *map(float, values[i : i + 6]))
                for name, values in model.patterns.items()
                for i in range(0, len(values), 6)
            ),
            "CURVES": self._curves(),
            "CONTROLS": [
                text
                for words in model.controls
                for text in self._rewritten(join_words(words), partial(_control, rewriter, words))
            ],
            "RULES": self._rules(rewriter),
            **{
                section: [line for line in carried.get(section, []) if not line.startswith("[")]
                for section in CARRIED[1:]
            },
            "TIMES": [*time_lines(model), *carried.get("TIMES", [])],
            "OPTIONS": [*option_lines(model, self.units, headloss, default), *carried.get("OPTIONS", [])],
            **self._geometry(),
        }
        if len(self.ids):
            self.log.notes.append(
                Message(
                    "IDS_MAPPED",
                    "{count} {count:id|ids} that EPANET does not accept {count:was|were} replaced. "
                    "Importing the file restores {count:it|them}.",
                    count=len(self.ids),
                )
            )
        parts = []
        for section, rows in sections.items():
            if lines := list(rows):
                heading = [";" + _HEADINGS[section].replace(" ", "\t")] if section in _HEADINGS else []
                parts += [f"[{section}]", *heading, *lines, ""]
        return "\n".join([*parts, "[END]", ""])

    def _rewritten(self, shown: str, rewrite: Callable[[], str]) -> list[str]:
        try:
            return [rewrite()]
        except (KeyError, ValueError, IndexError):
            self.log.warnings.append(
                Message(
                    "EXPORT",
                    "“{line}” of the model table is left out: it is not valid, or names something that is "
                    "not in the file.",
                    line=shown,
                )
            )
            return []

    def _rules(self, rewriter: Rewriter) -> Iterator[str]:
        for name, lines in self.model.rules.items():
            heading = "RULE " + "_".join(name.replace(";", " ").split())
            yield from self._rewritten(heading, partial(_rule, rewriter, heading, lines))

    def _pattern_of(self, row: int) -> str:
        return self.ids("pattern", self.patterns[row])

    def _junctions(self) -> Iterator[str]:
        nodes = self.network.nodes
        levels, demands = (
            (nodes.filled("elev_m", 0) * self.scale["length"]).tolist(),
            (self.demand * self.scale["flow"]).tolist(),
        )
        for row in np.flatnonzero(self.has_node & ~self.network.is_source).tolist():
            yield _row(
                self.node_ids[row],
                levels[row],
                demands[row],
                self._pattern_of(row),
                comment=nodes["descr"][row],
            )

    def _reservoirs(self) -> Iterator[str]:
        nodes = self.network.nodes
        for row in np.flatnonzero(self.has_node & self.network.is_source & ~self.is_tank):
            pattern = self._pattern_of(row) if nodes["kind"][row] == "reservoir" else ""
            yield _row(
                self.node_ids[row],
                nodes["level_m"][row] * self.scale["length"],
                pattern,
                comment=nodes["descr"][row],
            )

    def _tanks(self) -> Iterator[str]:
        nodes, length = self.network.nodes, self.scale["length"]
        written = self.has_node & self.is_tank
        guessed = written & ~(nodes.has("max_lvl_m") & (nodes.has("area_m2") | nodes.has("vol_curve")))
        self._warn(
            guessed,
            Message(
                "PHRASE", "The tank's area or top level is unknown, so the file suits a steady run only."
            ),
        )
        floors = datum(self.network)
        for row in np.flatnonzero(written):
            level = nodes["level_m"][row]
            floor = (
                floors[row]
                if floors[row] < level or nodes.has("min_lvl_m")[row]
                else level - _UNKNOWN_FREEBOARD_M
            )
            low, high = (
                nodes.filled("min_lvl_m", floor)[row],
                nodes.filled("max_lvl_m", level + _UNKNOWN_FREEBOARD_M)[row],
            )
            diameter = math.sqrt(4 / math.pi * nodes.filled("area_m2", _UNKNOWN_TANK_AREA_M2)[row])
            curve, overflows = (
                self.ids("curve", self.curves.get(("node", row), "")),
                nodes["overflow"][row] == 1,
            )
            yield _row(
                self.node_ids[row],
                floor * length,
                *(max(round(value - floor, 9), 0.0) * length for value in (level, low, high)),
                diameter * length,
                nodes.filled("min_vol_m3", 0)[row] * self.scale["volume"],
                *((curve or "*", "YES") if overflows else (curve,)),
                comment=nodes["descr"][row],
            )

    def _ends(self, row: int) -> tuple[str, str, str]:
        graph = self.network.graph
        return self.link_ids[row], self.node_ids[graph.start[row]], self.node_ids[graph.end[row]]

    def _roughness(self) -> Floats:
        pipes, formula = self.network.pipes, self.network.formula
        roughness = pipes[ROUGHNESS_FIELD[formula]]
        if formula == "colebrook":
            self.log.warnings.append(
                Message(
                    "EXPORT",
                    "EPANET has no Colebrook formula. It will use Swamee-Jain, whose losses differ by up to "
                    "3%.",
                )
            )
        if formula in ("fixed_lambda", "kutter", "manning"):
            self.log.notes.append(
                Message(
                    "EXPORT", "Each pipe is written with the Manning n that gives the same loss in EPANET."
                )
            )
            one, bore = np.ones(len(pipes)), pipes["inner_mm"] / 1000
            return np.asarray(
                np.sqrt(
                    resistance(formula, one, bore, roughness) / resistance("manning_epanet", one, bore, one)
                )
            )
        if ROUGHNESS_FIELD[formula] == "rough_mm":
            return np.asarray(np.maximum(roughness, 1e-9) * self.scale["length"])
        return roughness

    def _pipes(self) -> Iterator[str]:
        pipes = self.network.pipes
        status = np.where(self.network.is_closed, "Closed", np.where(pipes["status"] == "cv", "CV", "Open"))
        cells = np.column_stack(
            [
                pipes["length_m"] * self.scale["length"],
                pipes["inner_mm"] * self.scale["diameter"],
                self._roughness(),
                pipes.filled("minor_k", 0),
            ]
        ).tolist()
        for row in np.flatnonzero(self.has_link & self.network.is_pipe).tolist():
            yield _row(*self._ends(row), *cells[row], status[row], comment=pipes["descr"][row])

    def _pumps(self) -> Iterator[str]:
        pipes = self.network.pipes
        for row in np.flatnonzero(self.has_link & (pipes["kind"] == "pump")):
            curve = self.curves.get(("link", row))
            cells = (
                ["HEAD", self.ids("curve", curve)]
                if curve
                else ["POWER", pipes["power_kw"][row] * self.scale["power"]]
            )
            if not curve and not self.units.is_us:
                self.log.warnings.append(
                    Message(
                        "EXPORT",
                        "EPANET 2.3.5 gives constant-power pump {feature} 1.341 times its lift in SI units. "
                        "Export in GPM to avoid that.",
                        feature=pipes["id"][row],
                    )
                )
            cells += ["SPEED", pipes["setting"][row]] if pipes.has("setting")[row] else []
            cells += ["PATTERN", self.ids("pattern", pipes["pattern"][row])] if pipes["pattern"][row] else []
            yield _row(*self._ends(row), *cells, comment=pipes["descr"][row])

    def _valves(self) -> Iterator[str]:
        pipes, graph = self.network.pipes, self.network.graph
        for row in np.flatnonzero(self.has_link & ~pipes.among("kind", ("pipe", "pump"))):
            kind = pipes["kind"][row]
            if (
                kind in ("prv", "psv", "fcv")
                and self.network.is_source[[graph.start[row], graph.end[row]]].any()
            ):
                self.log.warnings.append(
                    Message(
                        "EXPORT",
                        "EPANET needs a pipe between valve {feature} and its source.",
                        feature=pipes["id"][row],
                    )
                )
            setting = pipes.filled("setting", 0)[row] * self.scale[setting_quantity(kind)]
            yield _row(
                *self._ends(row),
                pipes["inner_mm"][row] * self.scale["diameter"],
                kind.upper(),
                self.ids("curve", self.curves["link", row]) if kind == "gpv" else setting,
                pipes.filled("minor_k", 0)[row],
                comment=pipes["descr"][row],
            )

    def _statuses(self) -> Iterator[str]:
        pipes = self.network.pipes
        for row in np.flatnonzero(self.has_link & ~self.network.is_pipe):
            if self.network.is_closed[row]:
                yield _row(self.link_ids[row], "Closed")
            elif pipes["status"][row] == "fully_open" and pipes["kind"][row] != "pump":
                yield _row(self.link_ids[row], "Open")

    def _demands(self) -> Iterator[str]:
        extra: dict[str, list[Demand]] = {name: [] for name in self.model.categories}
        for demand in self.model.demands:
            extra.setdefault(demand.node, []).append(demand)
        for name, demands in extra.items():
            row = self.network.node_index.get(name, -1)
            if row >= 0 and self.has_node[row]:
                for demand in [
                    Demand(name, self.demand[row], self.patterns[row], self.model.categories.get(name, "")),
                    *demands,
                ]:
                    yield _row(
                        self.node_ids[row],
                        float(demand.flow_ls * self.scale["flow"]),
                        self.ids("pattern", demand.pattern),
                        comment=demand.category,
                    )

    def _curves(self) -> Iterator[str]:
        volume_curves = {name for (kind, _), name in self.curves.items() if kind == "node"}
        for name, points in self.model.curves.items():
            across, up = curve_quantities(name, volume_curves, self.model.carried.get("ENERGY", []))
            yield from (
                _row(self.ids("curve", name), float(x * self.scale[across]), float(y * self.scale[up]))
                for x, y in points
            )

    def _geometry(self) -> dict[str, list[str]]:
        pipes, nodes = self.network.pipes, self.network.nodes
        lines, points = pipes.geometry, nodes.geometry
        if projection := pipes.table.projection:
            lines, points = projection.to_layer(lines), projection.to_layer(points)
        xy = xy_of(points).tolist()
        bent = np.flatnonzero(self.has_link & (shapely.get_num_coordinates(lines) > 2))
        return {
            "COORDINATES": [
                _row(self.node_ids[row], *xy[row]) for row in np.flatnonzero(self.has_node).tolist()
            ],
            "VERTICES": [
                _row(self.link_ids[row], *vertex)
                for row in bent
                for vertex in shapely.get_coordinates(lines[row])[1:-1].tolist()
            ],
        }
