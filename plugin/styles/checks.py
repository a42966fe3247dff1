"""The table of checks, with statuses in words and rows in their colours, and the bill."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsConditionalStyle, QgsEditorWidgetSetup
from qgis.PyQt.QtGui import QColor

from ...core.base.messages import translatable as _
from ...core.costing.bill import QUANTITIES
from ...core.render.checks import STATUS_WORDS
from ...core.standards.verdict import CHECK_FIELDS
from ...processing_provider.compat import tr
from .common import Style

TINTS = {"failed": "#f8d7d4", "unchecked": "#fdeecb", "passed": "#dcefe2"}
_WIDTHS = {"check": 130, "title": 230, "clause": 210, "status": 110, "features": 70, "message": 700}


def _checks(layer: Any) -> None:
    rows = []
    for status, tint in TINTS.items():
        style = QgsConditionalStyle(f"\"status\" = '{status}'")
        style.setName(STATUS_WORDS[status].render(tr))
        style.setBackgroundColor(QColor(tint))
        style.setTextColor(QColor("#000000"))
        rows.append(style)
    layer.conditionalStyles().setRowStyles(rows)
    words = [{word.render(tr): status} for status, word in STATUS_WORDS.items()]
    layer.setEditorWidgetSetup(
        layer.fields().lookupField("status"), QgsEditorWidgetSetup("ValueMap", {"map": words})
    )
    _set_widths(layer, _WIDTHS)
    layer.setDisplayExpression('"title"')


def _quantities(layer: Any) -> None:
    _set_widths(layer, {"descr": 360})
    layer.setDisplayExpression('"descr"')


def _set_widths(layer: Any, widths: dict[str, int]) -> None:
    table = layer.attributeTableConfig()
    for number, column in enumerate(table.columns()):
        table.setColumnWidth(number, widths.get(column.name, -1))
    layer.setAttributeTableConfig(table)


STYLES = {
    "checks": Style(_("Checks"), CHECK_FIELDS, "status", _checks),
    "quantities": Style(_("Quantities"), QUANTITIES, "descr", _quantities),
}
