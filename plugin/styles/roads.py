"""The styles of pipes in the road, of what is wrong with them, and of fittings."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsMarkerSymbol, QgsSvgMarkerSymbolLayer

from ...core.base.messages import translatable as _
from ...core.fittings.site import FITTINGS, NODE_KIND
from ...core.tables.files import RESOURCES
from ...processing_provider.compat import tr
from .common import Style
from .symbols import AMBER, INK, PASS, UNKNOWN, VIOLATION, Rules, label, line, marker

_CODES = {
    "COVER": (_("Too shallow"), "#8c510a"),
    "SEWER_V": (_("Too low over a sewer"), VIOLATION),
    "SEWER_H": (_("Near a sewer"), AMBER),
    "CLEARANCE": (_("Too near another utility"), "#cc79a7"),
    "OFF_SLOT": (_("Outside its slot"), "#882255"),
    "ONE_SIDE": (_("On one side only"), "#009e73"),
    "BIG_TAP": (_("Connections on a large main"), "#000000"),
}
_CLOSE_UP_ONLY = ("thrust_block", "backfill_stop")
_CLOSE_UP_SCALE = 3000


def placed(layer: Any) -> None:
    rules = Rules()
    rules.add(tr("Distribution pipe"), "\"slot\" LIKE 'DB%'", line(PASS, 0.6))
    rules.add(tr("Main without connections"), "\"slot\" LIKE 'İS%' OR \"slot\" = 'lead'", line(INK, 1.0))
    rules.add(tr("Link across a road"), "ELSE", line(PASS, 0.4))
    layer.setRenderer(rules.renderer())


def corridor(layer: Any) -> None:
    rules = Rules()
    rules.add(tr("Complies"), '"ok" = 1', line(PASS, 0.5))
    rules.add(tr("Violation"), '"ok" = 0', line(VIOLATION, 0.5))
    rules.add(tr("Not fully checked"), '"ok" IS NULL', line(UNKNOWN, 0.5))
    layer.setRenderer(rules.renderer())


def stretches(layer: Any) -> None:
    rules = Rules()
    present = layer.uniqueValues(layer.fields().lookupField("code"))
    for code, (title, colour) in _CODES.items():
        if code in present:
            condition = f"\"code\" = '{code}' AND \"severity\" <> 'unchecked'"
            rules.add(
                tr(title),
                condition,
                line(colour, 2.4 if code == "SEWER_V" else 1.5),
                2 if code == "SEWER_V" else 1,
            )
    rules.add(
        tr("Not fully checked"), "\"severity\" = 'unchecked'", line("#c8c8c8", 1.2, "dot"), 0, shown=False
    )
    layer.setRenderer(rules.renderer())


def fittings(layer: Any) -> None:
    rules = Rules()
    present = layer.uniqueValues(layer.fields().lookupField("kind"))
    rules.add(tr("Existing"), '"proposed" = 0', marker("circle", "#dddddd", 5.2, UNKNOWN), 0)
    for kind, (title, _prefix) in FITTINGS.items():
        if kind in present:
            small = kind in _CLOSE_UP_ONLY
            picture = QgsSvgMarkerSymbolLayer(
                str(RESOURCES / "symbols" / f"{kind}.svg"), 2.6 if small else 3.8
            )
            symbol = QgsMarkerSymbol()
            symbol.changeSymbolLayer(0, picture)
            shown = f" AND coalesce(@map_scale, 0) <= {_CLOSE_UP_SCALE}" * small
            rules.add(tr(title), f"\"kind\" = '{kind}'{shown}", symbol, 1 if small else 2)
    layer.setRenderer(rules.renderer())
    label(layer, f'if(@map_scale <= {_CLOSE_UP_SCALE / 2:g}, "id", NULL)', 6.5)


def project_fittings(layer: Any) -> None:
    """The nodes' style draws the fittings that are nodes, so their entries here start unticked."""
    fittings(layer)
    drawn = {tr(FITTINGS[kind][0]) for kind in NODE_KIND} | {tr("Existing")}
    for rule in layer.renderer().rootRule().children():
        rule.setActive(rule.label() not in drawn)


def gaps(layer: Any) -> None:
    rules = Rules()
    rules.add(tr("Too far from a hydrant"), "\"kind\" = 'hydrant'", line("#f4a582", 1.6))
    rules.add(tr("Too much pipe between valves"), "\"kind\" = 'valve'", line("#d9d9d9", 2.6), 0)
    layer.setRenderer(rules.renderer())


def cuts(layer: Any) -> None:
    rules = Rules()
    rules.add(tr("Cross-section"), "true", line("#000000", 0.6))
    layer.setRenderer(rules.renderer())
    label(layer, '"id"', 8, along_line=True)


STYLES = {
    "placed": Style(_("Slot in the cross-section"), None, "slot", placed),
    "corridor": Style(_("Corridor check"), None, "ok", corridor),
    "stretches": Style(_("Offending stretches"), None, "code", stretches),
    "fittings": Style(_("Fittings"), None, "kind", fittings),
    "project_fittings": Style(_("Fittings"), None, "kind", project_fittings),
    "gaps": Style(_("Gaps in the existing fittings"), None, "kind", gaps),
    "cuts": Style(_("Section lines"), None, "id", cuts),
}
