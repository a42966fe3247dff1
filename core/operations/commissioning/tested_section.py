"""The stretch of pipe that is tested or disinfected, and what its records share."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely

from ...base.arrays import Bools, Floats, Ints
from ...base.messages import Message, SebekeError, listed, phrase
from ...base.messages import translatable as _
from ...network.assemble import assemble
from ...network.inputs import Inputs
from ...network.network import Network
from ...network.results import summarise_findings
from ...render.document import Cell, Column, DataTable, Notice, Section, Text
from ...standards.operations import known, rounded
from ...standards.rules import Rules
from ...tables.outcome import Finding, Log, Outcome, Severity
from ...tables.schema import Field, Schema
from ...tables.table import Table, objects

SECTION_FIELDS = [
    Field("length_m", _("Length (m)")),
    Field("volume_l", _("Volume (L)")),
]
_VERDICT = Field("ok", _("Complies (1 yes, 0 no, empty unchecked)"), "integer")


def national(clause: str) -> Message:
    return Message("CLAUSE", "National principles {clause}", clause=clause)


@dataclass
class Stretch:
    network: Network
    rows: Ints
    log: Log

    def __getitem__(self, name: str) -> Floats:
        return self.network.pipes[name][self.rows]

    @property
    def litres(self) -> Floats:
        return np.asarray(math.pi / 4 * self["inner_mm"] ** 2 * self["length_m"] / 1000)

    @property
    def nodes(self) -> Bools:
        return self.network.graph.touched(np.isin(np.arange(len(self.network.pipes)), self.rows))

    def find(
        self,
        severity: Severity,
        message: Message,
        clause: str,
        value: float = math.nan,
        limit: float = math.nan,
    ) -> None:
        """A finding about the whole stretch, marked on its first pipe."""
        self.log.findings.append(
            Finding("section", self["id"][0], severity, message, value, limit, national(clause))
        )
        self.log.warnings.append(message)

    @property
    def verdict(self) -> str:
        found = {finding.severity for finding in self.log.findings if finding.layer == "section"}
        return "fail" if "violation" in found else "unchecked" if "unchecked" in found else "pass"

    def outcome(self, fields: list[Field], values: dict[str, float], has_readings: bool) -> Outcome:
        """The results as single values, and as one feature for the whole stretch."""
        verdict = self.verdict if has_readings or self.verdict == "fail" else "unchecked"
        values = {"length_m": float(self["length_m"].sum()), "volume_l": float(self.litres.sum())} | values
        schema = Schema(
            "section", [], [Field("id", _("First pipe"), "text"), *SECTION_FIELDS, *fields, _VERDICT]
        )
        numbers = values | {"ok": {"pass": 1.0, "fail": 0.0}.get(verdict, math.nan)}  # nosec B105
        lines = shapely.get_parts(self.network.pipes.geometry[self.rows])
        table = Table(
            "section",
            1,
            {"id": self["id"][:1]} | {name: np.array([numbers[name]]) for name in list(schema.results)[1:]},
            objects([shapely.multilinestrings(lines)]),
            schema=schema,
        )
        outcome = Outcome({"section": table}, {name: known(value) for name, value in values.items()})
        outcome.values |= {"verdict": verdict, "passed": verdict == "pass"}
        summarise_findings(self.log, outcome)
        return outcome

    def pipe_table(self, more: Sequence[tuple[Column, Floats]] = ()) -> DataTable:
        columns = [
            (Column(phrase(_("Pipe"))), self["id"]),
            (Column(phrase(_("Material"))), self["material"]),
            (Column(phrase(_("Nominal diameter (mm)")), 0), self["dn_mm"]),
            (Column(phrase(_("Inside diameter (mm)")), 1), self["inner_mm"]),
            (Column(phrase(_("Length (m)")), 1), self["length_m"]),
            (Column(phrase(_("Volume (L)")), 0), self.litres),
            *more,
        ]
        rows = list(zip(*(values.tolist() for _column, values in columns), strict=True))
        return DataTable(phrase(_("Pipes of the section")), [column for column, _values in columns], rows)

    def closing(self, outcome: Outcome) -> Section:
        """The verdict, its reasons, and the lines to sign on."""
        verdict = {
            "pass": Notice(Message("VERDICT", "PASSED."), "pass"),
            "fail": Notice(Message("VERDICT", "FAILED."), "violation"),
            "unchecked": Notice(Message("VERDICT", "No verdict: the record is not complete.")),
        }[str(outcome.values["verdict"])]
        room = "\N{NO-BREAK SPACE}" * 40
        signatures = DataTable(
            phrase(_("Signatures")),
            [Column(""), *(Column(phrase(title)) for title in (_("Name"), _("Date"), _("Signature")))],
            [
                (phrase(party), room, room, room)
                for party in (_("Contractor"), _("Supervising engineer"), _("Utility"))
            ],
        )
        reasons = [finding.message for finding in self.log.findings if finding.layer == "section"]
        return Section(phrase(_("Verdict")), [verdict, *reasons, signatures])


def figure_table(title: Text, rows: Sequence[tuple[str, float | None, int]]) -> DataTable:
    """Labelled numbers, each with its decimals. An unknown one leaves its cell to be filled in by hand."""
    cells: list[tuple[Cell, Cell]] = [
        (phrase(label), rounded(value, decimals)) for label, value, decimals in rows
    ]
    return DataTable(title, [Column(phrase(_("Item"))), Column(phrase(_("Value")), 0)], cells)


def choose_stretch(inputs: Inputs, rules: Rules, log: Log, ids: Sequence[str]) -> Stretch:
    """The pipes named, or all of them. The name of a pipe that was split stands for its pieces."""
    network = assemble(inputs, rules, log.part(0, 0.8), uses_roles=False)
    pipes, layer = network.pipes, inputs.pipes.name
    wanted = [name.strip() for name in ids.split(",")] if isinstance(ids, str) else list(map(str, ids))
    wanted = list(filter(None, wanted))
    chosen = pipes.among("id", wanted) | pipes.among("parent_id", wanted) | (not wanted)
    if unknown := set(wanted) - set(pipes["id"]) - set(pipes["parent_id"]):
        raise SebekeError(
            Message(
                "UNKNOWN_PIPE",
                "{layer} has no pipe in service called {features}. Check the ids.",
                layer=layer,
                features=listed(sorted(unknown)),
            )
        )
    rows = np.flatnonzero(chosen & network.is_pipe)
    if not len(rows):
        raise SebekeError(Message("NO_PIPES", "{layer} has no line in service.", layer=layer))
    if (unsized := rows[~pipes.has("inner_mm")[rows]]).size:
        raise SebekeError(
            Message(
                "NO_DIAMETER",
                "{layer}, {features:feature|features} {features}: the inside diameter is unknown, so the "
                "volume cannot be calculated. Fill in inner_mm, or dn_mm and a material such as PE100.",
                layer=layer,
                features=listed(pipes["id"][unsized]),
            )
        )
    stretch = Stretch(network, rows, log)
    parts = len(set(network.graph.components(chosen)[network.graph.start[rows]].tolist()))
    if parts > 1:
        message = Message(
            "SECTION_APART",
            "The section has {count} disconnected {count:part|parts}, so one gauge or sample cannot "
            "represent all of it.",
            count=parts,
        )
        stretch.find("unchecked", message, "§2.5.2.1")
    return stretch
