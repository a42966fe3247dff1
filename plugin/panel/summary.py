"""The few figures that sum up a result, read from its layers."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsAggregateCalculator

from ...core.base.messages import format_text
from ...core.network.fields import NODES, SOURCE_KINDS
from ...core.network.fields import PIPES as PIPE_FIELDS
from ...core.render.checks import verdict_sentence
from ...processing_provider import compat
from ...processing_provider.compat import tr
from ..styles.common import Words, column_or_null, has_field
from ..styles.symbols import PASS, VIOLATION

CAUTION = "#a86500"
SEVERITIES = ("violation", "unchecked", "advice", "repair")


def _aggregate(layer: Any, kind: str, expression: str, condition: str = "") -> float | None:
    parameters = QgsAggregateCalculator.AggregateParameters()
    parameters.filter = condition
    function = compat.first_available(f"Qgis.Aggregate.{kind}", f"QgsAggregateCalculator.Aggregate.{kind}")
    value, succeeded = layer.aggregate(function, expression, parameters)[:2]
    return float(value) if succeeded and isinstance(value, int | float) and value == value else None


def _count(layer: Any, condition: str) -> int:
    return int(_aggregate(layer, "Count", "1", condition) or 0)


def summarise(pipes: Any, nodes: Any, findings: Any, checks: Any) -> dict[str, Any]:
    """A figure that the layers do not hold in full is None."""
    kinds = Words(pipes, PIPE_FIELDS.inputs["kind"])
    devices = [kind for kind in PIPE_FIELDS.inputs["kind"].choices if kind != "pipe"]
    calculated = f'NOT {kinds.condition(*devices)} AND "flow_ls" IS NOT NULL'
    is_priced = has_field(pipes, "cost") and not _count(pipes, f'{calculated} AND "cost" IS NULL')
    # The valve at a tank's outlet has next to no pressure, and needs none.
    node_kinds = Words(nodes, NODES.inputs["kind"])
    draws = " OR ".join(
        f"coalesce({column_or_null(nodes, name)}, 0) > 0" for name in ("demand_ls", "alloc_ls")
    )
    is_fitting = node_kinds.condition("valve", "meter", "air_valve", "washout")
    served = f"NOT {node_kinds.condition(*SOURCE_KINDS)} AND (NOT {is_fitting} OR {draws})"
    return {
        "cost": _aggregate(pipes, "Sum", "cost") if is_priced else None,
        "length_m": _aggregate(pipes, "Sum", "length_m"),
        "has_pumps": bool(kinds.meaning("pump")),
        "least_pressure_m": _aggregate(nodes, "Min", "pressure_m", served),
        "greatest_pressure_m": _aggregate(nodes, "Max", "pressure_m", served),
        "statuses": [row["status"] for row in checks.getFeatures()],
        "passed": _count(pipes, '"ok" = 1') + _count(nodes, '"ok" = 1'),
    } | {severity: _count(findings, f"\"severity\" = '{severity}'") for severity in SEVERITIES}


def amount(value: float | None) -> str:
    """Grouped with spaces, since a point and a comma each mean both things to our users."""
    return tr("unknown") if value is None else f"{value:,.0f}".replace(",", "\u00a0")


def pressure_range(summary: dict[str, Any]) -> str:
    low, high = summary["least_pressure_m"], summary["greatest_pressure_m"]
    return tr("unknown") if low is None or high is None else f"{low:.1f} – {high:.1f} m"


def has_no_violations(summary: dict[str, Any]) -> bool:
    return bool(summary["passed"]) and not (summary["violation"] or summary["unchecked"])


def violations(summary: dict[str, Any]) -> str:
    if summary["violation"]:
        return format_text(tr("Violations: {count}"), count=summary["violation"])
    return tr("No violations") if has_no_violations(summary) else tr("Not fully checked")


def verdict(summary: dict[str, Any]) -> tuple[str, str]:
    """In a word, and its colour. A project that an earlier release saved has no statuses."""
    statuses = summary.get("statuses")
    if summary["violation"] or "failed" in (statuses or ()):
        return tr("Fail"), VIOLATION
    return (tr("Pass"), PASS) if statuses and "unchecked" not in statuses else (tr("Incomplete"), CAUTION)


def verdict_in_full(summary: dict[str, Any]) -> str:
    return verdict_sentence(summary.get("statuses", ())).render(tr)
