"""Reading an EPANET input file into pipes, nodes and a model table."""

from __future__ import annotations

import math
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from ...base.arrays import Objects
from ...base.messages import Message, SebekeError
from ...network.fields import LINK_KINDS, NODES, PIPES
from ...network.formulas import EPANET_FORMULAS, ROUGHNESS_FIELD
from ...network.graph import Graph
from ...network.inputs import check_count
from ...network.lines import points_at
from ...network.model import Demand, Model
from ...tables.files import read_text
from ...tables.outcome import Log, Outcome
from ...tables.schema import Schema
from ...tables.table import Table, objects
from .ids import IdMap
from .layout import complete_layout
from .options import read_options
from .sections import CARRIED, Line, LineError, Sections
from .shut_valves import restore_shut_valves
from .statements import Rewriter, curve_quantities, wall_order
from .units import setting_quantity

Row = dict[str, Any]
_POSITIVE = 1e-12
_PIPE_STATUS = {"OPEN": "open", "CLOSED": "closed", "CV": "cv"}
_ALWAYS = (
    "id",
    "kind",
    "from_node",
    "to_node",
    "length_m",
    "inner_mm",
    "status",
    "elev_m",
    "level_m",
    "demand_ls",
)


def import_inp(path: Path, log: Log) -> Outcome:
    return parse_inp(path.name, read_text(path), log)


def parse_inp(name: str, text: str, log: Log) -> Outcome:
    """The geometry is in the file's own coordinates; `schematic` tells if we made them up."""
    return _Reader(Sections(name, text), IdMap.restoring(text), log).read(text)


class _Reader:
    def __init__(self, sections: Sections, ids: IdMap, log: Log) -> None:
        self.sections, self.ids, self.log = sections, ids, log
        self.model = Model()
        self.units, self.carried_options = read_options(sections, self.model)
        self.scale = self.units.factors
        self.nodes: dict[str, Row] = {}
        self.links: dict[str, Row] = {}
        self.xy: dict[str, tuple[float, float]] = {}
        self.vertices: dict[str, list[tuple[float, float]]] = {}
        self.with_listed_demands: set[str] = set()

    def read(self, text: str) -> Outcome:
        sections = self.sections
        check_count(sections.name, len(sections.lines["PIPES"]))
        steps = (
            ("PATTERNS", self._pattern),
            ("CURVES", self._curve),
            ("JUNCTIONS", self._junction),
            ("RESERVOIRS", self._reservoir),
            ("TANKS", self._tank),
            ("PIPES", self._pipe),
            ("PUMPS", self._pump),
            ("VALVES", self._valve),
            ("DEMANDS", self._demand),
            ("EMITTERS", self._emitter),
            ("STATUS", self._status),
            ("COORDINATES", self._coordinate),
            ("VERTICES", self._vertex),
        )
        for number, (section, read) in enumerate(steps):
            self.log.progress(0.9 * number / len(steps))
            sections.each(section, read)
        self._read_statements()
        if sections.problems:
            raise SebekeError(
                *(message for _, message in sorted(sections.problems, key=lambda item: item[0]))
            )
        if not self.links:
            raise SebekeError(
                Message(
                    "BAD_INP", "{file} contains no pipes. Is it an EPANET input file?", file=sections.name
                )
            )
        self._convert_curves()
        restore_shut_valves(text, self.nodes, self.links)
        pattern = self.ids("pattern", self.model.options.pop("pattern"))
        if pattern in self.model.patterns:
            self.model.options["pattern"] = pattern
        points, lines = self._geometry()
        tables = {
            "pipes": _table(PIPES, self.links, lines),
            "nodes": _table(NODES, self.nodes, points),
            "model": self.model.to_table(),
        }
        return Outcome(tables, {"schematic": not self.xy})

    def _named(self, kind: str, name: str) -> str:
        """A pattern's or curve's id, which must be defined."""
        if name in ("", "*"):
            return ""
        if self.ids(kind, name) not in (self.model.patterns if kind == "pattern" else self.model.curves):
            raise KeyError(name)
        return self.ids(kind, name)

    def _pattern(self, line: Line) -> None:
        values = self.model.patterns.setdefault(self.ids("pattern", line.words[0]), [])
        values.extend(map(line.value, range(1, max(len(line.words), 2))))

    def _curve(self, line: Line) -> None:
        self.model.curves.setdefault(self.ids("curve", line.words[0]), []).append(
            (line.value(1), line.value(2))
        )

    def _add(self, rows: dict[str, Row], line: Line, kind: str) -> Row:
        name = line.words[0]
        if name in rows or not name:
            raise LineError(Message("BAD_INP", "the id “{value}” is used twice.", value=name))
        rows[name] = {
            "id": self.ids("node" if rows is self.nodes else "link", name),
            "kind": kind,
            "descr": line.comment,
        }
        return rows[name]

    def _junction(self, line: Line) -> None:
        self._add(self.nodes, line, "junction").update(
            elev_m=line.value(1, 0) * self.scale["length"],
            demand_ls=line.value(2, 0) * self.scale["flow"],
            pattern=self._named("pattern", line.word(3)),
        )

    def _reservoir(self, line: Line) -> None:
        if len(line.words) > 3:
            self._tank(line)
            return
        row = self._add(self.nodes, line, "reservoir")
        row.update(level_m=line.value(1) * self.scale["length"], pattern=self._named("pattern", line.word(2)))
        row["elev_m"] = row["level_m"]

    def _tank(self, line: Line) -> None:
        if len(line.words) <= 3:
            self._reservoir(line)
            return
        row = self._add(self.nodes, line, "tank")
        floor = line.value(1) * self.scale["length"]
        start, low, high, diameter = (line.value(i, least=0) * self.scale["length"] for i in range(2, 6))
        if not low <= start <= high:
            raise LineError(
                Message("TANK_LEVELS", "the tank's initial level is not between its minimum and its maximum.")
            )
        row.update(
            elev_m=floor,
            level_m=floor + start,
            min_lvl_m=floor + low,
            max_lvl_m=floor + high,
            area_m2=math.pi / 4 * diameter**2,
            min_vol_m3=line.value(6, 0, least=0) * self.scale["volume"],
            vol_curve=self._named("curve", line.word(7)),
            overflow=1 if line.word(8).upper() == "YES" else None,
        )

    def _link(self, line: Line, kind: str) -> Row:
        row = self._add(self.links, line, kind)
        row.update(
            from_node=self.nodes[line.words[1]]["id"],
            to_node=self.nodes[line.words[2]]["id"],
            status="open",
            ends=line.words[1:3],
        )
        if line.words[1] == line.words[2]:
            raise LineError(Message("BAD_INP", "the link starts and ends at the same node."))
        return row

    def _pipe(self, line: Line) -> None:
        row = self._link(line, "pipe")
        field = ROUGHNESS_FIELD[EPANET_FORMULAS[self.model.word("headloss")]]
        row["length_m"] = line.value(3, least=_POSITIVE) * self.scale["length"]
        row["inner_mm"] = line.value(4, least=_POSITIVE) * self.scale["diameter"]
        row[field] = (
            line.value(5, least=0) * self.scale["length"]
            if field == "rough_mm"
            else line.value(5, least=_POSITIVE)
        )
        status_only = len(line.words) == 7 and line.words[6].upper() in _PIPE_STATUS
        row["minor_k"] = 0.0 if status_only else line.value(6, 0, least=0)
        status = line.word(6 if status_only else 7, "OPEN").upper()
        if status not in _PIPE_STATUS:
            raise ValueError(status)
        row["status"] = _PIPE_STATUS[status]

    def _pump(self, line: Line) -> None:
        row = self._link(line, "pump")
        for index in range(3, len(line.words), 2):
            key = line.words[index].upper()
            if key == "HEAD":
                row["curve"] = self._named("curve", line.words[index + 1])
            elif key == "POWER":
                row["power_kw"] = line.value(index + 1, least=_POSITIVE) * self.scale["power"]
            elif key == "SPEED":
                row["setting"] = line.value(index + 1, least=0)
            elif key.startswith("PATT"):
                row["pattern"] = self._named("pattern", line.words[index + 1])
            else:
                raise ValueError(key)
        if not row.get("curve") and "power_kw" not in row:
            raise LineError(Message("BAD_INP", "the pump has neither a HEAD curve nor a POWER."))

    def _valve(self, line: Line) -> None:
        row = self._link(line, "tcv")
        kind = line.words[4].lower()
        if kind not in LINK_KINDS or kind in ("pipe", "pump"):
            raise LineError(
                Message(
                    "NOT_SUPPORTED",
                    "“{value}” is not a valve type that Şebeke calculates.",
                    value=line.words[4],
                )
            )
        row.update(
            kind=kind,
            inner_mm=line.value(3, least=_POSITIVE) * self.scale["diameter"],
            minor_k=line.value(6, 0, least=0),
        )
        if kind == "gpv":
            row["curve"] = self._named("curve", line.words[5])
        else:
            row["setting"] = line.value(5) * self.scale[setting_quantity(kind)]

    def _demand(self, line: Line) -> None:
        name = line.words[0]
        if name not in self.nodes and name.upper().startswith("MULT"):
            self.model.options["demand_multiplier"] = str(line.value(1, least=0))
            return
        row, flow, pattern = (
            self.nodes[name],
            line.value(1) * self.scale["flow"],
            self._named("pattern", line.word(2)),
        )
        if row["kind"] != "junction":
            return
        if name in self.with_listed_demands:
            self.model.demands.append(Demand(row["id"], flow, pattern, line.comment))
            return
        # The first entry takes the place of the demand in [JUNCTIONS].
        self.with_listed_demands.add(name)
        row.update(demand_ls=flow, pattern=pattern)
        if line.comment:
            self.model.categories[row["id"]] = line.comment

    def _emitter(self, line: Line) -> None:
        if self.nodes[line.words[0]]["kind"] == "junction":
            self.nodes[line.words[0]]["emit_ls"] = line.value(1, least=0) * self.scale["emitter"]

    def _status(self, line: Line) -> None:
        if len(line.words) > 2:  # A range of numbered links.
            first, last = int(line.words[0]), int(line.words[1])
            for name in [name for name in self.links if name.isdecimal() and first <= int(name) <= last]:
                self._status(replace(line, words=[name, line.words[2]]))
            return
        row, word = self.links[line.words[0]], line.words[1].upper()
        kind = row["kind"]
        if row["status"] == "cv":
            raise ValueError(word)
        if word == "CLOSED":
            row["status"] = "closed"
        elif word == "OPEN":
            row["status"] = "open" if kind in ("pipe", "pump", "gpv") else "fully_open"
            if kind == "pump":
                row.pop("setting", None)
        elif word == "ACTIVE":
            row["status"] = "open"
        elif kind not in ("pipe", "gpv"):
            row.update(setting=line.value(1, least=0) * self.scale[setting_quantity(kind)], status="open")

    def _coordinate(self, line: Line) -> None:
        if line.words[0] in self.nodes:
            self.xy[line.words[0]] = (line.value(1), line.value(2))

    def _vertex(self, line: Line) -> None:
        self.vertices.setdefault(line.words[0], []).append((line.value(1), line.value(2)))

    def _read_statements(self) -> None:
        model, sections = self.model, self.sections
        kinds = [{name: row["kind"] for name, row in rows.items()} for rows in (self.nodes, self.links)]
        rewriter = Rewriter(self.scale, kinds[0], kinds[1], self.ids)
        order = wall_order(sections.texts("REACTIONS"))

        def read_rule(line: Line) -> None:
            if line.words[0].upper() == "RULE":
                name = " ".join([line.words[1], *line.words[2:]])
                while name in model.rules:
                    name += "_"
                model.rules[name] = []
            elif not model.rules:
                raise ValueError(line.text)
            else:
                model.rules[next(reversed(model.rules))].append(rewriter.rule_line(line.words))

        sections.each("CONTROLS", lambda line: model.controls.append(rewriter.control(line.words)))
        sections.each("RULES", read_rule)
        for section in (*CARRIED, "OPTIONS"):
            for line in self.carried_options if section == "OPTIONS" else sections.lines[section]:
                try:
                    text = rewriter.carried(section, line.text, order)
                except (KeyError, ValueError, IndexError):
                    text = line.text  # We do not use it, so it is EPANET's to judge.
                model.carried.setdefault(section, []).append(text)

    def _convert_curves(self) -> None:
        volume_curves = {row.get("vol_curve", "") for row in self.nodes.values()}
        for name, points in self.model.curves.items():
            across, up = curve_quantities(name, volume_curves, self.model.carried.get("ENERGY", []))
            points[:] = [(x * self.scale[across], y * self.scale[up]) for x, y in points]

    def _geometry(self) -> tuple[Objects, Objects]:
        index = {name: row for row, name in enumerate(self.nodes)}
        start, end = np.array([[index[name] for name in row["ends"]] for row in self.links.values()]).T
        xy = np.array([self.xy.get(name, (np.nan, np.nan)) for name in self.nodes], dtype=float)
        if len(self.xy) < len(self.nodes):
            xy = complete_layout(Graph(len(xy), start, end), xy)
            self.log.warnings.append(
                Message(
                    "LAID_OUT",
                    "{count} {count:node has|nodes have} no coordinates in the file, and {count:was|were} "
                    "placed schematically.",
                    count=len(self.nodes) - len(self.xy),
                )
            )
        lines = np.asarray(shapely.linestrings(np.stack([xy[start], xy[end]], axis=1)))
        for row, name in enumerate(self.links if self.xy else ()):
            if name in self.vertices:
                lines[row] = shapely.LineString([xy[start[row]], *self.vertices[name], xy[end[row]]])
        return points_at(xy), lines


def _table(schema: Schema, rows: dict[str, Row], geometry: Objects) -> Table:
    columns = {}
    for name, field in schema.inputs.items():
        cells = [row.get(name) for row in rows.values()]
        if field.is_text:
            cells = [cell or None for cell in cells]
        if name in _ALWAYS or any(cell is not None for cell in cells):
            columns[name] = objects(cells) if field.is_text else np.array(cells, dtype=float)
    return Table(schema.layer, len(rows), columns, geometry, schema=schema)
