"""The symbols and forms of the layers that New project makes."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial
from typing import Any

from qgis.core import (
    QgsDefaultValue,
    QgsEditorWidgetSetup,
    QgsFieldConstraints,
    QgsSingleSymbolRenderer,
    QgsValueMapFieldFormatter,
)

from ...core.base.messages import format_text
from ...core.base.messages import translatable as _
from ...core.network.catalogue import BUILT_IN, built_in
from ...core.tables.schema import Field
from ...processing_provider.compat import tr
from ...processing_provider.empty_layers import EMPTY_LAYERS
from .common import Style
from .symbols import AMBER, BLUES, INK, Rules, label, line, marker

_WORDS = {
    "pipe": _("Pipe"),
    "pump": _("Pump"),
    "prv": _("Pressure-reducing valve"),
    "psv": _("Pressure-sustaining valve"),
    "fcv": _("Flow control valve"),
    "tcv": _("Throttle valve"),
    "junction": _("Junction"),
    "reservoir": _("Source with a fixed level"),
    "tank": _("Tank"),
    "hydrant": _("Hydrant"),
    "valve": _("Valve"),
    "meter": _("Meter"),
    "air_valve": _("Air valve"),
    "washout": _("Washout"),
    "transmission": _("Transmission main"),
    "trunk": _("Trunk main"),
    "main": _("Main"),
    "secondary": _("Secondary"),
    "service": _("Service pipe"),
    "open": _("Open"),
    "closed": _("Closed"),
    "cv": _("Check valve"),
    "functional": _("In use"),
    "projected": _("Planned"),
    "underConstruction": _("Under construction"),
    "disused": _("Out of use"),
    "sanitary": _("Sanitary"),
    "storm": _("Storm"),
    "combined": _("Combined"),
    "manhole": _("Manhole"),
    "outfall": _("Outfall"),
    "1": _("Yes"),
    "0": _("No"),
}
_ID_PREFIXES = {"pipes": "P", "nodes": "N", "roads": "R", "sewers": "S", "manholes": "M"}
_LAST_NUMBER = """coalesce(maximum(to_int(nullif(regexp_substr("id", '([0-9]{1,9})$'), ''))), 0)"""
_DEFAULTS = {
    "pipes": {"kind": "'pipe'", "status": "'open'", "density_k": "1", "fixed": "0"},
    "nodes": {"kind": "'junction'"},
    "sewers": {"kind": "'sanitary'"},
    "manholes": {"kind": "'manhole'"},
}
_IS_SOURCE = "coalesce(\"kind\" IN ('tank', 'reservoir'), false)"
_SEWER = "#8c510a"


def _numbers(values: Iterable[float]) -> dict[str, str]:
    return {f"{value:g}": f"{value:g}" for value in sorted(set(values))}


def _options(name: str, field: Field) -> dict[str, str]:
    """What a value list shows, and what it stores. Empty where the value is typed."""
    products = [item for material in BUILT_IN for item in built_in(material)] if name == "pipes" else []
    if field.name == "material" and products:
        return {"PE100": "PE100", "PVC": "PVC", tr("Ductile iron"): "Ductile", tr("Steel"): "Steel"}
    if field.name in ("dn_mm", "pn_bar"):
        return _numbers(getattr(item, field.name) for item in products)
    is_node_status = name == "nodes" and field.name == "status"
    words = ("open", "closed") if is_node_status else field.choices
    return {tr(_WORDS[word]): word for word in words if word in _WORDS}


def _constraint(field: Field) -> tuple[str, str]:
    """An expression, and what it asks in words."""
    column = f'"{field.name}"'
    low = 1 if field.kind == "diameter" else field.low
    within = f"{column} >= {low:g} AND {column} <= {field.high:g}"
    words = format_text(tr("Between {low:g} and {high:g}."), low=low, high=field.high)
    if field.name == "level_m":
        return f"coalesce({within}, NOT {_IS_SOURCE})", tr("A source needs its water level above datum.")
    return f"coalesce({within}, true)", words


def _set_form(name: str, layer: Any) -> None:
    defaults = _DEFAULTS.get(name, {}) | {"id": f"'{_ID_PREFIXES[name]}' || ({_LAST_NUMBER} + 1)"}
    place, rules = layer.fields().lookupField, QgsFieldConstraints.Constraint
    layer.setEditorWidgetSetup(place("fid"), QgsEditorWidgetSetup("Hidden", {}))
    for field in EMPTY_LAYERS[name].fields:
        index = place(field.name)
        layer.setFieldAlias(index, tr(field.label))
        layer.setDefaultValueDefinition(index, QgsDefaultValue(defaults.get(field.name, "")))
        if options := _options(name, field):
            empty = {} if field.name in defaults else {"—": QgsValueMapFieldFormatter.NULL_VALUE}
            entries = [{shown: stored} for shown, stored in (empty | options).items()]
            layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("ValueMap", {"map": entries}))
        else:
            layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("TextEdit", {}))
            if not field.is_text:
                layer.setConstraintExpression(index, *_constraint(field))
                layer.setFieldConstraint(index, rules.ConstraintExpression)
    for rule in (rules.ConstraintNotNull, rules.ConstraintUnique):
        layer.setFieldConstraint(place("id"), rule)
    layer.setDisplayExpression('"id"')


def _symbols(name: str) -> list[tuple[str, str, Any]]:
    return {
        "roads": [(tr("Roads"), "", line("#d9d2c5", 2.2))],
        "sewers": [(tr("Sewers"), "", line(_SEWER, 0.6, "dash"))],
        "manholes": [(tr("Manholes"), "", marker("circle", "#ffffff", 2.4, _SEWER, 0.5))],
        "pipes": [
            (tr("Pipe"), "ELSE", line(BLUES[2], 0.7)),
            (tr("Pump or valve"), "\"kind\" <> 'pipe'", line(AMBER, 1.4)),
        ],
        "nodes": [
            (tr("Junction"), "ELSE", marker("circle", "#ffffff", 2.0, INK, 0.4)),
            (tr("Tank or reservoir"), _IS_SOURCE, marker("square", INK, 4.6, "#ffffff", 0.4)),
        ],
    }[name]


def _draft(name: str, layer: Any) -> None:
    rules = Rules()
    for title, condition, symbol in _symbols(name):
        rules.add(title, condition, symbol)
    layer.setRenderer(rules.renderer())
    label(layer, 'if(@map_scale < 5000, "id", NULL)', 7, along_line=EMPTY_LAYERS[name].shape != "Point")
    _set_form(name, layer)


DRAFTS = {
    layer.style: Style(_("For drawing"), None, "", partial(_draft, name))
    for name, layer in EMPTY_LAYERS.items()
}
STYLES = DRAFTS | {
    "existing_sewers": Style(
        _("Sewers"),
        None,
        "",
        lambda layer: layer.setRenderer(QgsSingleSymbolRenderer(line(_SEWER, 0.4, "dash"))),
    )
}
