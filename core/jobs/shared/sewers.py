"""What the sewer jobs share."""

from __future__ import annotations

from dataclasses import replace

from ...base.messages import inputs_named
from ...base.messages import translatable as _
from ...costing.bill import TrenchOptions
from ...sewer.cover import water_network
from ...sewer.criteria import MANHOLE_TYPES, Criteria, load_criteria
from ...sewer.layout import DIRECTIONS
from ...sewer.network import SewerInputs
from ...sewer.report import Deliverables
from ...sewer.roughness import FORMULAS, MATERIALS
from ...sewer.sanitary import People
from ...sewer.sizing import OBJECTIVES, DesignOptions
from ..arguments import Arguments
from ..parameters import Choice, Layer, Number, OutputFile, Parameter, Switch, Text, advanced, labelled
from ..spec import Sink, Value
from . import deliverables, limits, network, outputs, roads, sizing

_OVERRIDES = {
    "MIN_COVER": "cover_m",
    "MAX_DEPTH": "max_depth_m",
    "MAX_FILL": "max_fill",
    "MIN_DIAMETER": "min_street_mm",
    "MIN_VELOCITY": "min_velocity_ms",
    "MAX_VELOCITY": "max_velocity_ms",
    "PEAK_FACTOR": "peak_factor",
    "INFILTRATION": "infiltration_ls_km",
    "RUNOFF": "runoff_c",
    "INLET_TIME": "inlet_min",
    "STRIP": "strip_m",
}
SINKS = [
    Sink("sewers", _("Sewers"), "line", "sewers", required=True),
    Sink("manholes", _("Manholes"), "point", "manholes", required=True),
    outputs.FINDINGS,
    Sink("quantities", _("Quantities"), by_default=False),
]
DESIGN_VALUES: list[Sink | Value] = [
    outputs.VIOLATIONS,
    Value("COST", _("Indicative cost of the sewers, manholes and pump stations")),
    Value("EXCAVATION", _("Trench excavation (m³)")),
    Value("PUMP_STATIONS", _("Pump stations")),
    outputs.FEASIBLE,
    *outputs.VERDICT,
]
DESIGN_LAYERS = [
    Layer("SEWERS", _("Streets or drawn sewers"), shape="line"),
    Layer("MANHOLES", _("Outfalls (kind “outfall”), and any manholes or inflows"), optional=True),
    network.DEM,
]
EXISTING_LAYERS = [replace(roads.SEWERS, optional=False), roads.MANHOLES]
FORMULA = Choice(
    "FORMULA",
    _("Flow formula"),
    options=labelled(
        FORMULAS, _("Kutter, or Manning if the layer has only manning_n"), "Kutter", _("Manning")
    ),
)
LIMITS: list[Parameter] = [
    Number("MIN_COVER", _("Minimum cover (m; default 2.70 sanitary, 1.50 storm)"), maximum=100),
    Number("MAX_DEPTH", _("Maximum depth to the invert (m; default 6)"), maximum=1000, zero="refused"),
    *advanced(
        FORMULA,
        Number("ROUGHNESS", _("Kutter b or Manning n, instead of the material's"), minimum=0.001, maximum=5),
        Number(
            "MAX_FILL",
            _("Maximum depth of flow over diameter (default 0.6 sanitary, 1 storm)"),
            maximum=1,
            zero="refused",
        ),
        Number("MIN_DIAMETER", _("Minimum diameter in a street (mm; default 300)"), maximum=5000),
        limits.MIN_VELOCITY,
        limits.MAX_VELOCITY,
        Choice(
            "MANHOLE_TYPE", _("Manholes"), options=labelled(MANHOLE_TYPES, _("Precast"), _("Cast in place"))
        ),
        Switch("EXCEPTIONAL", _("Allow the exceptionally steep slopes")),
        limits.RULES_FILE,
    ),
]
DESIGN_CHOICES: list[Parameter] = [
    Choice(
        "MATERIAL",
        _("Pipe material"),
        options=labelled(
            MATERIALS, _("Each sewer's own, else concrete"), _("Concrete"), "HDPE", "PVC", _("GRP")
        ),
    ),
    Choice(
        "OBJECTIVE", _("Design for"), options=labelled(OBJECTIVES, _("Minimum excavation"), _("Least cost"))
    ),
    *advanced(
        Choice(
            "DIRECTIONS",
            _("Flow directions"),
            options=labelled(
                DIRECTIONS,
                _("Choose them, except where from_node and to_node are given"),
                _("Keep them as drawn"),
            ),
        ),
        Switch("ALLOW_PUMPS", _("Mark a pump station where the depth limit is reached"), default=True),
        replace(network.OPTIONAL_PIPES, label=_("Water pipes to pass under")),
        replace(network.OPTIONAL_NODES, label=_("Nodes of the water pipes")),
        *network.JOINING,
    ),
]
DOCUMENTS: list[Parameter] = [
    *advanced(
        Text("START", _("Manhole at which the drawing begins (default: the longest route)")),
        replace(deliverables.PAVING, label=_("Paving")),
        network.TOLERANCE,
        outputs.LANGUAGE,
    ),
    *network.FIELD_MAPPING,
    replace(outputs.REPORT, by_default=False),
    replace(outputs.PLOT, by_default=False),
    OutputFile(
        "OUTPUT_SECTIONS", _("All longitudinal profiles"), file_filter="PDF (*.pdf)", by_default=False
    ),
]


def population(
    help: str = _("Its sewage is spread along the sewers, and added to inflow_ls."),
) -> list[Parameter]:
    return [
        replace(limits.POPULATION, help=help),
        *advanced(
            replace(
                limits.PER_CAPITA,
                label=_("Sewage (L per person per day)"),
                help=_("By default the water use of the national principles."),
            ),
            Number("PEAK_FACTOR", _("Peak flow over average flow (default 2)"), maximum=100, zero="refused"),
            Number(
                "INFILTRATION", _("Infiltration (L/s per km; default 0.1 with a population)"), maximum=1000
            ),
            *sizing.allocation(),
        ),
    ]


def inputs(given: Arguments) -> SewerInputs:
    return SewerInputs(
        given.table("SEWERS"),
        given.optional_table("MANHOLES"),
        given.terrain(),
        network.read_options(given),
        given["TOLERANCE"],
        given.get(network.CROSSINGS),
    )


def criteria(given: Arguments) -> Criteria:
    entered = {key: given[name] for name, key in _OVERRIDES.items() if given.has(name)}
    with inputs_named({key: name for name, key in _OVERRIDES.items()}):
        return load_criteria(given["RULES_FILE"], given["MANHOLE_TYPE"], given["EXCEPTIONAL"], **entered)


def people(given: Arguments) -> People:
    return People(given["POPULATION"], given["PER_CAPITA"], sizing.consumers(given))


def design_options(given: Arguments, sewers: SewerInputs) -> DesignOptions:
    return DesignOptions(
        given["FORMULA"],
        given["ROUGHNESS"],
        given["MATERIAL"],
        given["OBJECTIVE"],
        given["DIRECTIONS"],
        given["ALLOW_PUMPS"],
        water_network(given.optional_table("PIPES"), given.optional_table("NODES"), sewers),
    )


def documents(given: Arguments) -> Deliverables:
    return Deliverables(given["START"], TrenchOptions(given["PAVING"]), given.translate())
