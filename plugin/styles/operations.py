"""The styles of calibration, districts, renewal and tested sections."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

from qgis.core import QgsFillSymbol

from ...core.base.messages import format_text
from ...core.base.messages import translatable as _
from ...core.network.fields import NODES, PIPES
from ...core.operations.water_balance.report import DISTRICTS
from ...processing_provider.compat import tr
from .common import Style, Words, finish_nodes
from .symbols import (
    AMBER,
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

_WARM = ("#fee391", "#fe9929", "#cc4c02", "#662506")
_ROUGHER_TO_SMOOTHER = ("#8c510a", "#d8a545", "#4d4d4d", "#5ab4ac", "#01665e")


def _top_classes(field: str) -> list[tuple[str, str, float]]:
    """The label, the condition and the heat of each share from the top of a ranking."""
    shares = (0, 2, 5, 15, 40)
    return [
        (
            format_text(tr("Top {share}%"), share=share),
            f"{field} > {shares[i]} AND {field} <= {share}",
            1 - i / 3,
        )
        for i, share in enumerate(shares[1:])
    ]


def _calibration(layer: Any) -> None:
    rules = Rules()
    for title, condition, share in classes('"cal_pct"', (-25, -5, 5, 25), "%"):
        rules.add(title, condition, line(shade(_ROUGHER_TO_SMOOTHER, share), 0.7))
    rules.add(tr("Unchanged"), '"cal_pct" IS NULL', line(UNKNOWN, 0.4, "dash"))
    layer.setRenderer(rules.renderer())
    label(layer, 'if(@map_scale < 4000, "cal_group", NULL)', 6.5, along_line=True)


def _leak(layer: Any) -> None:
    # The likeliest node is always in the top class, however small the network.
    rules, top = Rules(), 'if("leak_rank" = 1, min("leak_top", 2), "leak_top")'
    for title, condition, heat in _top_classes(top):
        rules.add(title, condition, marker("circle", shade(_WARM, heat), 1.8 + 2.6 * heat), 1 + round(heat))
    rules.add(tr("Sensor"), '"error_m" IS NOT NULL', marker("triangle", PASS, 3.2, "#ffffff"), 3)
    text = """if("leak_rank" = 1, concat("id", ': ', format_number("leak_ls", 2), ' L/s'), NULL)"""
    finish_nodes(layer, rules, Words(layer, NODES.inputs["kind"]), text)


def _district(layer: Any) -> None:
    rules = Rules()
    numbers = layer.uniqueValues(layer.fields().lookupField("district"))
    for number in sorted(int(value) for value in numbers if isinstance(value, int | float)):
        title = format_text(tr("District {number}"), number=number)
        rules.add(title, f'"district" = {number}', line(DISTINCT[(number - 1) % len(DISTINCT)], 0.6))
    rules.add(tr("No value"), '"district" IS NULL', line(UNKNOWN, 0.4, "dash"))
    layer.setRenderer(rules.renderer())


def _graded_districts(value: str, breaks: Sequence[float], unit: str, layer: Any) -> None:
    def fill(colour: str, pattern: str = "solid", outline: str = "#666666", width: str = "0.2") -> Any:
        symbol = QgsFillSymbol.createSimple(
            {"color": colour, "style": pattern, "outline_color": outline, "outline_width": width}
        )
        symbol.setOpacity(0.55)
        return symbol

    rules = Rules()
    for title, condition, share in classes(value, breaks, unit):
        rules.add(title, f'{condition} AND coalesce("ok", 1) = 1', fill(shade(_WARM, share)))
    rules.add(tr("No value"), f'{value} IS NULL AND coalesce("ok", 1) = 1', fill(UNKNOWN, "b_diagonal"))
    rules.add(tr("Consumption exceeds input"), '"ok" = 0', fill(VIOLATION, "diagonal_x", VIOLATION, "0.8"))
    layer.setRenderer(rules.renderer())
    lost, index = 'format_number("nrw_pct", 0)', 'format_number("ili", 1)'
    label(layer, f"""concat("district", ': ' || {lost} || '%', ', ILI ' || {index})""", 11, colour=INK)


def _risk(layer: Any) -> None:
    rules, top = Rules(), 'if("rank" = 1, min("risk_top", 2), "risk_top")'
    for title, condition, heat in _top_classes(top):
        rules.add(title, condition, line(shade(_WARM, 0.12 + 0.88 * heat), 0.7 + heat), 2)
    rules.add(tr("Lower risk"), f"{top} > 40", line("#9ecae1", 0.45))
    rules.add(tr("No value"), '"risk" IS NULL', line(UNKNOWN, 0.4, "dash"))
    layer.setRenderer(rules.renderer())
    label(layer, 'if("rank" <= 10 OR @map_scale < 3000, "rank", NULL)', 8, along_line=True)


def _programme(layer: Any) -> None:
    rules, band = Rules(), line("#009e73", 3.6)
    band.setOpacity(0.35)
    rules.add(tr("In the programme"), "TRUE", band)
    layer.setRenderer(rules.renderer())


def _section(layer: Any) -> None:
    rules = Rules()
    for title, condition, colour in (
        (tr("Passed"), '"ok" = 1', PASS),
        (tr("Failed"), '"ok" = 0', VIOLATION),
        (tr("No verdict"), '"ok" IS NULL', AMBER),
    ):
        rules.add(title, condition, line(colour, 1.8))
    layer.setRenderer(rules.renderer())


STYLES = {
    "calibration": Style(_("Change of roughness (%)"), PIPES, "cal_pct", _calibration),
    "leak": Style(_("Likely leak locations"), NODES, "leak_top", _leak),
    "district": Style(_("District"), PIPES, "district", _district),
    "non_revenue": Style(
        _("Non-revenue water (%)"),
        DISTRICTS,
        "nrw_pct",
        partial(_graded_districts, '"nrw_pct"', (15, 25, 35, 50), "%"),
    ),
    "leakage_index": Style(
        _("Infrastructure leakage index"),
        DISTRICTS,
        "ili",
        partial(_graded_districts, '"ili"', (2, 4, 8, 16), ""),
    ),
    "risk": Style(_("Risk"), PIPES, "risk_top", _risk),
    "programme": Style(_("Renewal programme"), None, "", _programme),
    "section": Style(_("Verdict"), None, "", _section),
}
