"""Findings and verdicts, as a report prints them."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from ..base.arrays import Bools, Objects
from ..base.messages import Message, SebekeError, listed
from ..network.fields import FINDINGS
from ..tables.features import Features
from ..tables.outcome import Finding, Log, by_cause
from ..tables.reading import read_features
from ..tables.schema import Schema
from ..tables.table import Table
from .document import Cell, Column, DataTable, Part, Section, Text, Tone

VERDICT_WORDS = {
    "pass": Message("VERDICT", "Complies"),
    "violation": Message("VERDICT", "Violation"),
    "unchecked": Message("VERDICT", "Not checked"),
    "unconfirmed": Message("VERDICT", "Unconfirmed"),
}
_SEVERITIES = {
    "violation": VERDICT_WORDS["violation"],
    "unchecked": VERDICT_WORDS["unchecked"],
    "advice": Message("VERDICT", "Advice"),
    "repair": Message("VERDICT", "Data repair"),
}
LAYER_NAMES = {
    "pipes": Message("LAYER", "Pipes"),
    "nodes": Message("LAYER", "Nodes"),
    "sewers": Message("LAYER", "Sewers"),
    "manholes": Message("LAYER", "Manholes"),
}
_MAX_IDS_IN_A_ROW = 8
_ADVICE_CODES = (
    "V_BAND",
    "LOOP_BIG",
    "MAIN_FAR",
    "BRANCH",
    "SEWER_H",
    "SOLE_FEED",
    "INFEASIBLE",
    "DUPLICATE",
    "FLUSH",
    "DROP",
    "GUTTER",
)


def tone_of(verdict: str) -> Tone:
    return "" if verdict == "pass" else "violation" if verdict == "violation" else "unchecked"


def verdicts(layer: str, stored: Features, confirmed: Bools, findings: Sequence[Finding]) -> Objects:
    """A key of `VERDICT_WORDS` for each feature."""

    def with_finding(severity: str) -> Bools:
        names = {item.feature_id for item in findings if item.layer == layer and item.severity == severity}
        return np.array([name in names for name in stored["id"].tolist()], dtype=bool)

    passed = stored["ok"] == 1
    return np.select(
        [
            (stored["ok"] == 0) | with_finding("violation"),
            passed & confirmed & ~with_finding("unchecked"),
            passed,
        ],
        ["violation", "pass", "unconfirmed"],
        "unchecked",
    )


def codes_by_feature(findings: Iterable[Finding], layer: str) -> dict[str, str]:
    """The codes of each feature's violations and advice."""
    codes: dict[str, dict[str, None]] = {}
    for item in findings:
        if item.layer == layer and item.severity in ("violation", "advice"):
            codes.setdefault(item.feature_id, {})[item.code] = None
    return {name: ", ".join(found) for name, found in codes.items()}


def recorded_findings(
    lines: Features, points: Features, known: Sequence[Finding], further: Sequence[Finding]
) -> list[Finding]:
    """What further findings and the layers' flags record beyond the findings that are known."""

    def key(item: Finding) -> tuple[str, str, str, bool]:
        return item.layer, item.feature_id, item.code, item.severity == "unchecked"

    seen = set(map(key, known))
    found = [item for item in further if key(item) not in seen]
    seen |= set(map(key, found))
    for features in (lines, points):
        for name, ok, flags in zip(features["id"], features["ok"], features["flags"], strict=True):
            for code in filter(None, map(str.strip, flags.split(","))):
                if code != "UNCHECKED" and (features.schema.layer, name, code, False) not in seen:
                    message = Message(
                        code,
                        "Flagged in the layer. See the findings of the algorithm that set the flag for "
                        "details.",
                    )
                    grave = ok == 0 and code not in _ADVICE_CODES
                    found.append(
                        Finding(features.schema.layer, name, "violation" if grave else "advice", message)
                    )
    return found


def read_findings(table: Table) -> list[Finding]:
    log = Log()
    rows = read_features(table, Schema("findings", list(FINDINGS.results.values())), log)
    log.stop_on_problems()
    if not (rows.has("code") & rows.among("severity", _SEVERITIES)).all():
        raise SebekeError(
            Message(
                "BAD_FINDINGS",
                "{layer} is not a findings layer: each row needs a code and a severity. Choose the Findings "
                "output of a Şebeke algorithm.",
                layer=table.name,
            )
        )
    names = ("layer", "feature_id", "severity", "code", "message", "value", "limit", "clause", "cause")
    return [
        Finding(layer, name, severity, Message(code, "{text}", text=text), value, limit, clause, cause=cause)
        for layer, name, severity, code, text, value, limit, clause, cause in zip(
            *(rows[n] for n in names), strict=True
        )
    ]


def findings_section(findings: Sequence[Finding], title: Text = "") -> Section:
    title, by_clause = title or Message("TITLE", "Findings by clause"), _grouped(findings)
    if not findings:
        return Section(title, [Message("REPORT", "The checks that were made gave no finding.")])
    causes = [group for group in by_cause(findings) if len(group) > 1]
    told = {id(item) for group in causes for item in group}
    lead = [
        Column(Message("HEADING", "Clause")),
        Column(Message("HEADING", "Code")),
        Column(Message("HEADING", "Severity")),
    ]
    counts: list[list[Cell]] = []
    rows: list[list[Cell]] = []
    count_tones: list[Tone] = []
    tones: list[Tone] = []
    for group in by_clause:
        first = group[0]
        clause: Text = first.clause or "–"
        tone = tone_of(first.severity) if first.severity in VERDICT_WORDS else ""
        counts.append([clause, first.code, _SEVERITIES[first.severity], len(group)])
        count_tones.append(tone)
        for alike in _said_alike([item for item in group if id(item) not in told]):
            item, names = alike[0], listed((each.feature_id for each in alike), _MAX_IDS_IN_A_ROW)
            value = item.value if len(alike) == 1 else None
            layer = LAYER_NAMES.get(item.layer, item.layer)
            message = _velocity_range(alike) if _is_velocity_advice(item) and value is None else item.message
            rows.append([*counts[-1][:3], layer, names, value, item.limit, message])
            tones.append(tone)
    details = [
        Column(Message("HEADING", "Layer")),
        Column(Message("HEADING", "Feature")),
        Column(Message("HEADING", "Value"), 2),
        Column(Message("HEADING", "Limit"), 2),
        Column(Message("HEADING", "Message")),
    ]
    count = Column(Message("HEADING", "Number of findings"), 0)
    parts: list[Part] = [DataTable(title, [*lead, count], counts, tones=count_tones)]
    if causes:
        parts.append(_causes_table(causes))
    if rows:
        rest = Message("TITLE", "Other findings") if causes else Message("TITLE", "Each finding")
        parts.append(DataTable(rest, [*lead, *details], rows, tones=tones))
    return Section(title, parts)


def _causes_table(groups: list[list[Finding]]) -> DataTable:
    columns = [
        Column(Message("HEADING", "Cause")),
        Column(Message("HEADING", "Number of findings"), 0),
        Column(Message("HEADING", "Code")),
        Column(Message("HEADING", "Feature")),
        Column(Message("HEADING", "The worst of them")),
    ]
    rows: list[list[Cell]] = [
        [
            group[0].cause,
            len(group),
            ", ".join(dict.fromkeys(item.code for item in group)),
            listed(dict.fromkeys(item.feature_id for item in group), _MAX_IDS_IN_A_ROW),
            Message("AT", "{feature}: {message}", feature=group[0].feature_id, message=group[0].message),
        ]
        for group in groups
    ]
    note = Message("REPORT", "The findings layer has each of these, with its cause.")
    return DataTable(Message("TITLE", "Violations by cause"), columns, rows, note, ["violation"] * len(rows))


def _grouped(findings: Sequence[Finding]) -> list[list[Finding]]:
    """The gravest first, and within them by clause."""
    groups: dict[tuple[int, str, str], list[Finding]] = {}
    for item in findings:
        groups.setdefault((list(_SEVERITIES).index(item.severity), str(item.clause), item.code), []).append(
            item
        )

    def order(key: tuple[int, str, str]) -> Any:
        return key[0], not key[1], re.sub(r"\d+", lambda digits: digits[0].zfill(4), key[1]), key[2]

    return [groups[key] for key in sorted(groups, key=order)]


def _said_alike(group: list[Finding]) -> Iterable[list[Finding]]:
    """Each violation has its own row. Other findings with the same words share one."""
    if not group or group[0].severity == "violation":
        return [[item] for item in group]
    rows: dict[tuple[str, str, str], list[Finding]] = {}
    for item in group:
        words = item.message.template if _is_velocity_advice(item) else str(item.message)
        rows.setdefault((item.layer, words, str(item.limit)), []).append(item)
    # A row of hundreds of ids would run over pages, and squeeze every message beside it.
    parts = []
    for alike in rows.values():
        step = len(alike) if _is_velocity_advice(alike[0]) else _MAX_IDS_IN_A_ROW
        parts += [alike[first : first + step] for first in range(0, len(alike), step)]
    return parts


def _is_velocity_advice(item: Finding) -> bool:
    """Most pipes of a small town get it, and their velocities are in the calculation table."""
    return item.code == "V_BAND" and bool(np.isfinite(item.value))


def _velocity_range(alike: list[Finding]) -> Message:
    values = [item.value for item in alike]
    return Message(
        "V_BAND",
        "The velocities, {low:.2f} to {high:.2f} m/s, are outside the recommended range. The calculation "
        "table flags each pipe.",
        low=min(values),
        high=max(values),
    )
