"""The styles of water networks, their findings and their background."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import (
    QgsFillSymbol,
    QgsLineSymbol,
    QgsRasterContourRenderer,
    QgsSingleSymbolRenderer,
)

from ...core.base.messages import translatable as _
from ...core.compliance.valve_segments import SEGMENTS
from ...core.network.fields import FINDINGS, NODES, PIPES
from ...processing_provider.compat import tr
from .common import (
    SIZE,
    Style,
    Words,
    column_or_null,
    finish_nodes,
    finish_pipes,
    graded_nodes,
    graded_pipes,
    has_field,
)
from .symbols import (
    AMBER,
    BLUES,
    DISTINCT,
    INK,
    PASS,
    UNKNOWN,
    VIOLATION,
    Rules,
    classes,
    label,
    line,
    marker,
    shade,
)

_MAX_SIZES_LISTED = 12


def _diameter(layer: Any) -> None:
    rules, field = Rules(), layer.fields().lookupField
    nominal = {value for value in layer.uniqueValues(field("dn_mm")) if isinstance(value, int | float)}
    sizes = sorted(
        nominal
        or {round(value) for value in layer.uniqueValues(field("inner_mm")) if isinstance(value, int | float)}
    )
    if len(sizes) <= _MAX_SIZES_LISTED:
        parts = [
            (f"Ø{size:g}", f"{SIZE} = {size}", i / max(len(sizes) - 1, 1)) for i, size in enumerate(sizes)
        ]
    else:
        parts = classes(SIZE, (75, 110, 160, 225, 315, 500), "mm")
    for title, condition, share in parts:
        rules.add(title, condition, line(shade(BLUES, share), 0.5 + 1.2 * share))
    listed = " OR ".join(f"({condition})" for _title, condition, _share in parts) or "false"
    rules.add(tr("Other or no diameter"), f"NOT coalesce({listed}, false)", line(UNKNOWN, 0.5, "dash"))
    finish_pipes(layer, rules)


def _pipe_compliance(layer: Any) -> None:
    rules = Rules()
    rules.add(tr("Complies"), '"ok" = 1', line(PASS, 0.6))
    rules.add(tr("No verdict"), '"ok" IS NULL', line(UNKNOWN, 0.6, "dash"))
    finish_pipes(layer, rules, 'if("ok" = 1, NULL, "flags")')


def _role(layer: Any) -> None:
    rules, roles = Rules(), Words(layer, PIPES.inputs["role"])
    for role, title, colour, width in (
        ("transmission", tr("Transmission main"), BLUES[4], 1.6),
        ("trunk", tr("Trunk main"), BLUES[3], 1.6),
        ("main", tr("Main"), BLUES[2], 1.0),
        ("secondary", tr("Secondary"), BLUES[0], 0.6),
        ("service", tr("Service pipe"), DISTINCT[2], 0.3),
    ):
        rules.add(title, roles.condition(role), line(colour, width))
    rules.add(tr("Out of use"), '"role" IS NULL', line(UNKNOWN, 0.4, "dash"))
    finish_pipes(layer, rules)


def _segment(layer: Any) -> None:
    rules = Rules()
    for i, colour in enumerate(DISTINCT):
        rules.add(
            f"{i + 1}, {i + 1 + len(DISTINCT)}, …",
            f'("segment" - 1) % {len(DISTINCT)} = {i}',
            line(colour, 1.0),
        )
    finish_pipes(layer, rules, '"segment"')


def _node_compliance(layer: Any) -> None:
    kind = Words(layer, NODES.inputs["kind"])
    rules = Rules()
    rules.add(tr("Complies"), '"ok" = 1', marker("circle", PASS, 1.8))
    rules.add(tr("No verdict"), '"ok" IS NULL', marker("circle", "#ffffff", 1.8, UNKNOWN))
    finish_nodes(layer, rules, kind, 'if("ok" = 1, NULL, "flags")')


def _kind(layer: Any) -> None:
    kind = Words(layer, NODES.inputs["kind"])
    rules = Rules()
    rules.add(tr("Junction"), kind.condition("junction"), marker("circle", "#ffffff", 1.4, INK))
    finish_nodes(
        layer, rules, kind, f"if(@map_scale < 2500, {column_or_null(layer, 'id')}, NULL)", fittings_within=0
    )


def _findings(layer: Any) -> None:
    rules = Rules()
    rules.add(
        tr("Violation"),
        "\"severity\" = 'violation'",
        marker("equilateral_triangle", "transparent", 6.5, VIOLATION, 0.6),
        3,
    )
    rules.add(
        tr("Not checked"),
        "\"severity\" = 'unchecked'",
        marker("diamond", "transparent", 4.4, UNKNOWN, 0.4),
        2,
    )
    rules.add(
        tr("Advice"), "\"severity\" = 'advice' AND \"code\" <> 'V_BAND'", marker("square", AMBER, 2.2), 1
    )
    # These are on most pipes of most networks, so they start hidden.
    rules.add(tr("Advice on velocity"), "\"code\" = 'V_BAND'", marker("square", AMBER, 1.4), 0, shown=False)
    only_repairs = not has_field(layer, "severity") or "V_BAND" not in layer.uniqueValues(
        layer.fields().lookupField("code")
    )
    rules.add(
        tr("Repair"),
        "\"severity\" = 'repair'",
        marker("cross", DISTINCT[2], 3.0, DISTINCT[2], 0.5),
        0,
        shown=only_repairs,
    )
    layer.setRenderer(rules.renderer())
    label(layer, 'if("severity" = \'violation\' OR "code" = \'ISLAND\', "code", NULL)', 7, colour=VIOLATION)
    layer.setDisplayExpression('concat("feature_id", \': \', "message")')


def _streets(layer: Any) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(line("#ebe7e0", 2.2)))


def _buildings(layer: Any) -> None:
    layer.setRenderer(
        QgsSingleSymbolRenderer(QgsFillSymbol.createSimple({"color": "#ece6dc", "outline_style": "no"}))
    )


def style_terrain(layer: Any) -> None:
    renderer = QgsRasterContourRenderer(layer.dataProvider())
    renderer.setContourInterval(5)
    renderer.setContourSymbol(QgsLineSymbol.createSimple({"color": "#e0d2b4", "width": "0.2"}))
    layer.setRenderer(renderer)


STYLES = {
    "diameter": Style(_("Diameter"), PIPES, "dn_mm", _diameter),
    "velocity": Style(
        _("Velocity"), PIPES, "vel_ms", partial(graded_pipes, '"vel_ms"', (0.3, 0.8, 1.2, 2), "m/s", 2)
    ),
    "head_loss": Style(
        _("Head loss"),
        PIPES,
        "loss_m",
        partial(graded_pipes, '("loss_m" / "length_m" * 1000)', (1, 3, 6, 10), "m/km", 1),
    ),
    "pipe_compliance": Style(_("Compliance"), PIPES, "ok", _pipe_compliance),
    "role": Style(_("Role"), PIPES, "role", _role),
    "shortfall": Style(
        _("Shortfall in a failure"),
        PIPES,
        "short_ls",
        partial(graded_pipes, '"short_ls"', (0.01, 0.5, 2, 10), "L/s", 2),
    ),
    "segment": Style(_("Valve segment"), PIPES, "segment", _segment),
    "pressure": Style(
        _("Pressure"),
        NODES,
        "pressure_m",
        partial(graded_nodes, '"pressure_m"', (20, 30, 40, 50, 60, 80), "m", 1),
    ),
    "static": Style(
        _("Static pressure"),
        NODES,
        "static_m",
        partial(graded_nodes, '"static_m"', (20, 30, 40, 50, 60, 80), "m", 1),
    ),
    "fire": Style(
        _("Pressure in a fire"),
        NODES,
        "fire_p_m",
        partial(graded_nodes, '"fire_p_m"', (10, 20, 30, 40, 60), "m", 1),
    ),
    "demand": Style(
        _("Allocated demand"),
        NODES,
        "alloc_ls",
        partial(graded_nodes, '"alloc_ls"', (0.05, 0.1, 0.25, 0.5, 2), "L/s", 2),
    ),
    "age": Style(
        _("Water age"), NODES, "age_h", partial(graded_nodes, '"age_h"', (2, 6, 12, 24, 48), "h", 1)
    ),
    "chlorine": Style(
        _("Chlorine"), NODES, "cl_mgl", partial(graded_nodes, '"cl_mgl"', (0.1, 0.2, 0.3, 0.5), "mg/L", 2)
    ),
    "node_compliance": Style(_("Compliance"), NODES, "ok", _node_compliance),
    "kind": Style(_("Kind"), NODES, "kind", _kind),
    "findings": Style(_("Findings"), FINDINGS, "severity", _findings),
    "lost": Style(
        _("Demand lost"), SEGMENTS, "lost_ls", partial(graded_pipes, '"lost_ls"', (0.25, 1, 5, 20), "L/s", 2)
    ),
    "streets": Style(_("Streets"), None, "", _streets),
    "buildings": Style(_("Buildings"), None, "", _buildings),
}
