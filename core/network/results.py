"""Writing results and findings onto the user's features."""

from __future__ import annotations

import hashlib
from collections import Counter
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from ..base.arrays import Bools, Objects, or_none
from ..base.messages import Message, Translate
from ..tables.features import DERIVED, Features
from ..tables.outcome import Finding, Log, Outcome, by_cause
from ..tables.table import Table, blanks, collector_paused, objects
from .fields import FINDINGS
from .lines import middles, points_at
from .network import Network

Columns = Mapping[str, Objects]

_PIPE_FIELDS = (
    "id",
    "from_node",
    "to_node",
    "kind",
    "role",
    "material",
    "dn_mm",
    "inner_mm",
    "pn_bar",
    "length_m",
)
_NO_BEARING = ("descr", "year", "state", "fixed", "dead_at", "parent_id", "serv_area", "cover_m", "ground_m")
_CAUSES_LOGGED = 5
_NODE_FIELDS = ("id", "kind", "ground_m", "elev_m")


@collector_paused()
def network_outcome(
    network: Network,
    log: Log,
    pipe_results: Columns | None = None,
    node_results: Columns | None = None,
    checked: bool = False,
    redesigned: bool = False,
) -> Outcome:
    """The pipes and nodes with their results and flags.

    Only `checked` results can pass. Other jobs' results are emptied unless the network is
    as it was when they were written.
    """
    pipe_results, node_results = pipe_results or {}, node_results or {}
    basis, nodes = fingerprint(network), network.nodes
    unchanged = (
        not redesigned
        and basis in nodes["basis"]
        and ("flow_ls" not in pipe_results or _repeats(network.pipes.table, pipe_results, "flow_ls"))
    )
    nodes.put("basis", np.where(network.is_source, basis, ""), origin=DERIVED)
    outcome = Outcome()
    for active, idle, results, always in (
        (network.pipes, network.idle_pipes, pipe_results, _PIPE_FIELDS),
        (network.nodes, network.idle_nodes, node_results, _NODE_FIELDS),
    ):
        outcome.tables[active.schema.layer] = result_table(
            active, idle, results, log, checked, always, unchanged
        )
    summarise_findings(log, outcome)
    return outcome


def result_table(
    active: Features,
    idle: Features | None,
    results: Columns,
    log: Log,
    checked: bool | Bools,
    always: Iterable[str] = (),
    keep_other_results: bool = False,
) -> Table:
    columns = dict(results) | _verdicts(active, log.findings, checked)
    features = active if idle is None else active.followed_by(idle)
    padding = len(features) - len(active)
    if padding:
        columns = {
            name: np.concatenate(
                [column, blanks(padding) if column.dtype == object else np.full(padding, np.nan)]
            )
            for name, column in columns.items()
        }
    # In a layer that no job has written, a column that shares a result's name is the user's own.
    if not keep_other_results and features.table.find("flags"):
        for name in [*features.schema.results, *sorted(features.schema.perishable)]:
            if name != "derived" and name not in columns and features.table.find(name):
                columns[name] = blanks(len(features))
    table = features.to_table(always).with_columns(columns)
    table.schema = features.schema
    return table


def fingerprint(network: Network) -> str:
    """A digest of all that results depend on. The sources carry it in `derived`."""
    digest = hashlib.sha256(repr(network.model).encode(errors="replace"))
    for features in (network.pipes, network.nodes):
        for name, field in features.schema.inputs.items():
            if not (field.hidden or name in _NO_BEARING) and features.origin[name].any():
                values = features[name]
                content = (
                    "\n".join(values.tolist()).encode(errors="replace")
                    if field.is_text
                    else np.nan_to_num(values.round(5), nan=-1e9).tobytes()
                )
                digest.update(name.encode() + content)
    return digest.hexdigest()[:10]


def _repeats(table: Table, results: Columns, name: str) -> bool:
    column = table.find(name)
    if not column or name not in results:
        return False
    try:
        return bool(
            np.allclose(table.columns[column].astype(float), results[name], atol=1e-3, rtol=0, equal_nan=True)
        )
    except (TypeError, ValueError):
        return False


def _verdicts(features: Features, findings: list[Finding], checked: bool | Bools) -> dict[str, Objects]:
    ok = np.where(np.broadcast_to(checked, len(features)), 1.0, np.nan)
    flags = blanks(len(features))
    mine = [item for item in findings if item.layer == features.schema.layer and item.severity != "repair"]
    index = {name: row for row, name in enumerate(features["id"].tolist())} if mine else {}
    codes: dict[int, dict[str, None]] = {}
    for severity, verdict in (("violation", 0.0), ("advice", None), ("unchecked", np.nan)):
        for finding in mine:
            row = index.get(finding.feature_id) if finding.severity == severity else None
            if row is not None:
                codes.setdefault(row, {})["UNCHECKED" if severity == "unchecked" else finding.code] = None
                if verdict is not None and ok[row] != 0:
                    ok[row] = verdict
    for row, found in codes.items():
        flags[row] = ",".join(found)
    return {"ok": ok, "flags": flags}


def summarise_findings(log: Log, outcome: Outcome) -> None:
    for severity in ("violation", "unchecked", "advice", "repair"):
        counts = Counter(finding.code for finding in log.findings if finding.severity == severity)
        codes = ", ".join(f"{code} × {count}" for code, count in counts.most_common())
        if severity == "violation":
            outcome.values["violations"] = counts.total()
        if not counts:
            continue
        if severity == "violation":
            log.warnings.append(Message("VIOLATIONS", "Violations: {codes}.", codes=codes))
            log.warnings.extend(
                Message(
                    "CAUSE",
                    "{cause} Violations from it: {count}.",
                    cause=group[0].cause,
                    count=len(group),
                )
                for group in by_cause(log.findings)[:_CAUSES_LOGGED]
            )
        elif severity == "unchecked":
            log.warnings.append(Message("UNCHECKED", "Could not be checked: {codes}.", codes=codes))
        elif severity == "advice":
            log.notes.append(Message("ADVICE", "Advice: {codes}.", codes=codes))
        else:
            log.notes.append(Message("REPAIRS", "Repairs: {codes}.", codes=codes))


def findings_table(findings: list[Finding], tables: Mapping[str, Table], translate: Translate = str) -> Table:
    """One point for each finding, the gravest first."""
    gravity = {"violation": 0, "unchecked": 1, "advice": 2, "repair": 3}
    findings = sorted(findings, key=lambda finding: gravity[finding.severity])
    places: dict[str, dict[str, Any]] = {}
    for layer in {finding.layer for finding in findings if finding.at is None} & set(tables):
        table = tables[layer]
        places[layer] = dict(zip(table.columns["id"].tolist(), middles(table.shapes).tolist(), strict=True))
    nowhere = (np.nan, np.nan)
    xy = np.array(
        [item.at or places.get(item.layer, {}).get(item.feature_id, nowhere) for item in findings],
        dtype=float,
    ).reshape(-1, 2)
    geometry = or_none(points_at(xy), np.isfinite(xy).all(axis=1))
    columns = {
        "layer": objects(item.layer for item in findings),
        "feature_id": objects(item.feature_id for item in findings),
        "code": objects(item.code for item in findings),
        "severity": objects(item.severity for item in findings),
        "value": np.array([item.value for item in findings], dtype=float),
        "limit": np.array([item.limit for item in findings], dtype=float),
        "clause": objects(
            (item.clause if isinstance(item.clause, str) else item.clause.render(translate)) or None
            for item in findings
        ),
        "message": objects(item.message.render(translate) for item in findings),
        "cause": objects(
            (item.cause if isinstance(item.cause, str) else item.cause.render(translate)) or None
            for item in findings
        ),
    }
    for name in ("value", "limit"):
        columns[name][np.isinf(columns[name])] = np.nan
    return Table("findings", len(findings), columns, geometry, schema=FINDINGS)
