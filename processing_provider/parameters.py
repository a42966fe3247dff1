"""Declaring parameters. Those that several algorithms share are made here, so that they agree."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, TypeAlias

from qgis.core import (
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from ..core.network.inputs import DEFAULT_TOLERANCE_M
from . import compat
from .compat import tr

Parameter: TypeAlias = Any


def advanced(*parameters: Parameter) -> list[Parameter]:
    for parameter in parameters:
        parameter.setFlags(parameter.flags() | compat.ADVANCED)
    return list(parameters)


def explained(parameter: Parameter, text: str) -> Parameter:
    parameter.setHelp(text)
    return parameter


def layer(name: str, label: str, kind: Any = compat.ANY_GEOMETRY, optional: bool = False) -> Parameter:
    return QgsProcessingParameterFeatureSource(name, label, [kind], optional=optional)


def number(
    name: str, label: str, default: float | None = None, least: float = 0, most: float = 1e9
) -> Parameter:
    """Without a default the number may be left unset."""
    parameter = QgsProcessingParameterNumber(
        name, label, compat.DOUBLE, default, default is None, least, most
    )
    parameter.setMetadata({"widget_wrapper": {"decimals": 3}})
    return parameter


def integer(
    name: str, label: str, default: int | None = None, least: int = 0, most: int = 2**31 - 1
) -> Parameter:
    return QgsProcessingParameterNumber(name, label, compat.INTEGER, default, default is None, least, most)


def choice(name: str, label: str, options: Sequence[str], default: int = 0) -> Parameter:
    return QgsProcessingParameterEnum(name, label, list(options), defaultValue=default)


def switch(name: str, label: str, default: bool) -> Parameter:
    return QgsProcessingParameterBoolean(name, label, default)


def text(name: str, label: str) -> Parameter:
    return QgsProcessingParameterString(name, label, optional=True)


def field(name: str, label: str, of_layer: str) -> Parameter:
    return QgsProcessingParameterField(name, label, parentLayerParameterName=of_layer, optional=True)


def file(name: str, label: str, file_filter: str, optional: bool = False) -> Parameter:
    return QgsProcessingParameterFile(name, label, optional=optional, fileFilter=file_filter)


def layers(name: str, label: str, kind: Any = compat.ANY_GEOMETRY) -> Parameter:
    return QgsProcessingParameterMultipleLayers(name, label, kind, optional=True)


def output_file(name: str, label: str, file_filter: str, optional: bool = True) -> Parameter:
    return QgsProcessingParameterFileDestination(name, label, file_filter, optional=optional)


def report_output() -> Parameter:
    return output_file("OUTPUT_REPORT", tr("Report"), tr("HTML files (*.html)"))


def plot_output(name: str = "OUTPUT_PLOT", optional: bool = True) -> Parameter:
    return output_file(name, tr("Drawing"), "SVG (*.svg);;PDF (*.pdf);;PNG (*.png)", optional)


def language() -> Parameter:
    return choice("LANGUAGE", tr("Language of the files written"), [tr("As in QGIS"), "Türkçe", "English"])


def dem(optional: bool = True) -> Parameter:
    return QgsProcessingParameterRasterLayer(
        "DEM", tr("Terrain model (heights in metres)"), optional=optional
    )


def network() -> list[Parameter]:
    return [
        layer("PIPES", tr("Pipes"), compat.LINES),
        layer("NODES", tr("Nodes, with at least one source")),
        model(),
    ]


def model() -> Parameter:
    return layer("MODEL", tr("Model table (patterns, curves, controls)"), compat.ANY_TABLE, optional=True)


def tolerance() -> Parameter:
    return explained(
        number("TOLERANCE", tr("Snapping tolerance (m)"), DEFAULT_TOLERANCE_M, most=1000),
        tr("Ends and nodes this close, on the ground, are joined."),
    )


def field_mapping() -> list[Parameter]:
    return advanced(
        explained(
            text("FIELD_MAP", tr("Field mapping")),
            tr(
                "Names the fields that are not recognised, such as: dn_mm=SIZE; demand_ls=q*1000; "
                "tanks.level_m=base+depth. “kind=” ignores a field."
            ),
        ),
        choice(
            "DIAMETER_UNIT",
            tr("Unit of diameters given as bare numbers"),
            [
                tr("Millimetres; ask if they look otherwise"),
                tr("Millimetres"),
                tr("Metres"),
                tr("Inches"),
                tr("Centimetres"),
            ],
        ),
    )


def reading() -> list[Parameter]:
    """For an algorithm that takes a built network."""
    return [*advanced(dem(), tolerance()), *field_mapping()]


def joining() -> list[Parameter]:
    """For an algorithm that builds one."""
    options = [tr("Join streets; keep pipes with a diameter apart"), tr("Join all"), tr("Join none")]
    return [
        choice("CROSSINGS", tr("Lines that cross"), options),
        *advanced(switch("CREST_NODES", tr("Add a node where a street has a crest or a hollow"), False)),
    ]


def device_layers() -> list[Parameter]:
    labels = {"TANKS": tr("Tanks"), "PUMPS": tr("Pumps"), "VALVES": tr("Valves"), "HYDRANTS": tr("Hydrants")}
    return [layer(name, label, optional=True) for name, label in labels.items()]


def population() -> Parameter:
    return explained(
        number("POPULATION", tr("Future population")),
        tr(
            "Gives the design flow, and selects the rule set's limits. Without it, those limits are not "
            "checked."
        ),
    )


def rule_set() -> Parameter:
    return choice(
        "RULES",
        tr("Rule set"),
        [tr("National principles (2017)"), tr("İller Bankası classic"), tr("Only the limits entered")],
    )


def rules_file() -> Parameter:
    return file(
        "RULES_FILE", tr("File that overrides the rule set"), tr("Rule files (*.json)"), optional=True
    )


def per_capita() -> Parameter:
    return explained(
        number("PER_CAPITA", tr("Water use (L a person a day)"), most=10_000),
        tr("By default the rule set's. The İller Bankası criteria give none."),
    )


def peak_factors() -> list[Parameter]:
    return advanced(
        number("DAY_FACTOR", tr("Day factor"), most=100), number("HOUR_FACTOR", tr("Hour factor"), most=100)
    )


def rules() -> list[Parameter]:
    """The population, the rule set and all that overrides it."""
    return [
        population(),
        rule_set(),
        per_capita(),
        *peak_factors(),
        *advanced(
            rules_file(),
            number("MIN_PRESSURE", tr("Least pressure (m)"), most=1000),
            number("MAX_PRESSURE", tr("Greatest static pressure (m)"), most=5000),
            number("MIN_VELOCITY", tr("Least velocity, as advice (m/s)"), most=100),
            number("MAX_VELOCITY", tr("Greatest velocity (m/s)"), most=1000),
            explained(
                integer("STOREYS", tr("Storeys, where a pipe does not say"), most=200),
                tr(
                    "Up to two storeys, the national fire flows and least diameters are lower. By default "
                    "three or more."
                ),
            ),
        ),
    ]


def headloss() -> list[Parameter]:
    options = [
        tr("As in the model table, else Hazen-Williams"),
        tr("Hazen-Williams"),
        tr("Darcy, Swamee-Jain"),
        tr("Darcy, Colebrook"),
        tr("Darcy, fixed λ"),
        tr("Manning"),
        tr("Chézy-Kutter"),
    ]
    return [choice("HEADLOSS", tr("Head-loss formula"), options), *advanced(catalogue())]


def catalogue() -> Parameter:
    return explained(
        layer("CATALOGUE", tr("Your own pipe catalogue"), compat.ANY_TABLE, optional=True),
        tr("A table with inner_mm and cost_per_m, and optionally material, dn_mm, pn_bar and a roughness."),
    )


def calculation() -> list[Parameter]:
    """For an algorithm that solves a built network and checks no rule."""
    return [*headloss(), *advanced(rule_set(), rules_file()), *reading()]


def material() -> Parameter:
    return choice(
        "MATERIAL",
        tr("Pipe material"),
        [tr("Each pipe's own, else PE100"), "PE100", "PVC", tr("Ductile iron")],
    )


def load_cases() -> list[Parameter]:
    return [
        explained(
            switch("FIRE", tr("Include a fire at each hydrant"), True),
            tr("Without hydrants, at each junction. It needs a rule set that has a fire flow."),
        ),
        choice(
            "FAILURES",
            tr("Pipes that may fail, one at a time"),
            [tr("None"), tr("Loop-closing pipes"), tr("Every pipe in a loop")],
        ),
    ]


def search() -> list[Parameter]:
    return [
        choice("EFFORT", tr("Effort"), [tr("Quick"), tr("Normal"), tr("Thorough")], 1),
        *advanced(
            explained(integer("SEED", tr("Seed"), 0), tr("The same seed and effort give the same design."))
        ),
    ]


def consumers(method_name: str) -> list[Parameter]:
    options = [
        tr("Weighted length, or buildings if a layer is given"),
        tr("Buildings"),
        tr("Meters"),
        tr("Density zones"),
    ]
    return [
        choice(method_name, tr("Allocate demand by"), options),
        layer("CONSUMERS", tr("Buildings, meters or density zones"), optional=True),
        explained(
            field("WEIGHT_FIELD", tr("Field with the residents, consumption or density"), "CONSUMERS"),
            tr("Without it, buildings count by floor area and meters equally."),
        ),
    ]
