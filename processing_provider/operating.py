"""The parameters that the algorithms of operation share."""

from __future__ import annotations

from typing import Any

from ..core.operations.measurements.scada import FLOW_UNITS, MEASUREMENTS, PRESSURE_UNITS, Export
from ..core.standards.operations import operating_figures
from ..core.standards.overrides import Figures
from . import compat
from . import parameters as p
from .compat import tr
from .given import Given


def measurements(label: str, optional: bool = False) -> list[p.Parameter]:
    ask = tr("Ask if the table does not say")
    return [
        p.layer("MEASUREMENTS", label, compat.ANY_TABLE, optional),
        *p.advanced(
            p.choice("PRESSURE_UNIT", tr("Unit of pressures that state none"), [ask, "m", "bar", "kPa"]),
            p.choice("FLOW_UNIT", tr("Unit of flows that state none"), [ask, "L/s", "m³/h"]),
        ),
    ]


def export_of(given: Given) -> Export:
    return Export(
        given.table("MEASUREMENTS", MEASUREMENTS),
        given.choice("PRESSURE_UNIT", PRESSURE_UNITS),
        given.choice("FLOW_UNIT", FLOW_UNITS),
    )


def section() -> list[p.Parameter]:
    return [
        p.layer("PIPES", tr("Pipes"), compat.LINES),
        p.layer("NODES", tr("Nodes"), optional=True),
        p.explained(
            p.text("SECTION", tr("Pipes of the section (ids, with commas)")),
            tr("Without ids, the section is the whole layer, or its selected features."),
        ),
    ]


def record() -> list[p.Parameter]:
    """The report, its language, and the user's own figures."""
    figures = p.file(
        "FIGURES_FILE", tr("File that overrides the operating figures"), "JSON (*.json)", optional=True
    )
    return [*p.advanced(figures), p.language(), p.report_output()]


def figures_of(given: Given, **entered: Any) -> Figures:
    return operating_figures(given.file("FIGURES_FILE"), **entered)


def numbers(given: Given, *names: str) -> dict[str, Any]:
    """Optional numbers, by their parameters' names in lower case."""
    return {name: given.optional_number(name.upper()) for name in names}
