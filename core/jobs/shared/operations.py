"""What the jobs on a network in operation share."""

from __future__ import annotations

from typing import Any

from ...base.messages import translatable as _
from ...operations.measurements.scada import MEASUREMENTS, UNITS, Export
from ...standards.operations import operating_figures
from ...standards.overrides import Figures
from ..arguments import Arguments
from ..parameters import Choice, Ids, Layer, Parameter
from ..spec import Value
from . import network, outputs, supply


def _unit(name: str, label: str, quantity: str, symbols: dict[str, str]) -> Choice:
    sizes = UNITS[quantity]
    return Choice(
        name,
        label,
        options={"auto": _("Ask if the table does not say")} | symbols,
        synonyms={word: key for key in symbols for word in sizes if sizes[word] == sizes[key]},
        placement="advanced",
    )


PRESSURE_UNIT = _unit(
    "PRESSURE_UNIT",
    _("Unit of pressures that state none"),
    "pressure",
    {"m": "m", "bar": "bar", "kpa": "kPa", "mpa": "MPa", "psi": "psi", "atü": "atü"},
)
FLOW_UNIT = _unit(
    "FLOW_UNIT",
    _("Unit of flows that state none"),
    "flow",
    {"l/s": "L/s", "m3/h": "m³/h", "m3/d": "m³/d", "m3/s": "m³/s"},
)
SECTION = [
    network.PIPES,
    network.OPTIONAL_NODES,
    Ids(
        "SECTION",
        _("Pipes of the section (ids, separated by commas)"),
        help=_("Without ids, the section is the whole layer, or its selected features."),
    ),
]
RECORD: list[Parameter] = [supply.FIGURES_FILE, outputs.LANGUAGE, outputs.REPORT]
PASSED = Value("PASSED", _("Whether the record is complete and passed"), bool)


def measurements(label: str, optional: bool = False) -> Layer:
    help = _("A table of readings by id, or with a column for each sensor.")
    return Layer("MEASUREMENTS", label, shape="table", optional=optional, sheet_of=MEASUREMENTS, help=help)


def export(given: Arguments) -> Export:
    return Export(given.table("MEASUREMENTS"), given["PRESSURE_UNIT"], given.get(FLOW_UNIT))


def figures(given: Arguments, **entered: Any) -> Figures:
    return operating_figures(given["FIGURES_FILE"], rules_file=given["RULES_FILE"], **entered)
