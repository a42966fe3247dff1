"""What the sewer algorithms share: their parameters, their outputs, and the way into the core."""

from __future__ import annotations

from ..core.base.messages import translatable as _
from ..core.costing.bill import TrenchOptions
from ..core.costing.trench import PAVINGS
from ..core.network.inputs import CROSSINGS
from ..core.sewer.cover import water_network
from ..core.sewer.criteria import MANHOLE_TYPES, Criteria, load_criteria
from ..core.sewer.layout import DIRECTIONS
from ..core.sewer.network import SewerInputs
from ..core.sewer.report import Deliverables
from ..core.sewer.roughness import FORMULAS, MATERIALS
from ..core.sewer.sanitary import People
from ..core.sewer.sizing import OBJECTIVES, DesignOptions
from . import compat
from . import parameters as p
from .compat import tr
from .given import Given
from .job import FINDINGS, VIOLATIONS, Sink

_ENTERED_FIGURES = {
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
    Sink("sewers", _("Sewers"), "LineString", "sewers", required=True),
    Sink("manholes", _("Manholes"), "Point", "manholes", required=True),
    FINDINGS,
    Sink("quantities", _("Quantities"), by_default=False),
]
DESIGN_RESULTS = VIOLATIONS | {
    "COST": _("Indicative cost of the sewers, manholes and pump stations"),
    "EXCAVATION": _("Trench excavation (m³)"),
    "PUMP_STATIONS": _("Pump stations"),
}


def design_layers() -> list[p.Parameter]:
    return [
        p.layer("SEWERS", tr("Streets or drawn sewers"), compat.LINES),
        p.layer("MANHOLES", tr("Outfalls (kind “outfall”), and any manholes or inflows"), optional=True),
        p.dem(),
    ]


def existing_layers() -> list[p.Parameter]:
    return [p.layer("SEWERS", tr("Sewers"), compat.LINES), p.layer("MANHOLES", tr("Manholes"), optional=True)]


def formula() -> p.Parameter:
    options = [tr("Kutter, or Manning if the layer has only manning_n"), "Kutter", tr("Manning")]
    return p.choice("FORMULA", tr("Flow formula"), options)


def people(population_help: str) -> list[p.Parameter]:
    return [
        p.explained(p.number("POPULATION", tr("Future population")), population_help),
        *p.advanced(
            p.explained(
                p.number("PER_CAPITA", tr("Sewage (L a person a day)"), most=10_000),
                tr("By default the water use of the national principles."),
            ),
            p.number("PEAK_FACTOR", tr("Peak flow over average flow (default 2)"), most=100),
            p.number("INFILTRATION", tr("Infiltration (L/s a km; default 0.1 with a population)"), most=1000),
            *p.consumers("ALLOCATION"),
        ),
    ]


def limits() -> list[p.Parameter]:
    return [
        p.number("MIN_COVER", tr("Least cover (m; default 2.70 sanitary, 1.50 storm)"), most=100),
        p.number("MAX_DEPTH", tr("Greatest depth to the invert (m; default 6)"), most=1000),
        *p.advanced(
            formula(),
            p.number(
                "ROUGHNESS", tr("Kutter b or Manning n, instead of the material's"), least=0.001, most=5
            ),
            p.number("MAX_FILL", tr("Greatest depth of flow over diameter"), most=1),
            p.number("MIN_DIAMETER", tr("Least diameter in a street (mm; default 300)"), most=5000),
            p.number("MIN_VELOCITY", tr("Least velocity, as advice (m/s)"), most=100),
            p.number("MAX_VELOCITY", tr("Greatest velocity (m/s)"), most=1000),
            p.choice("MANHOLE_TYPE", tr("Manholes"), [tr("Precast"), tr("Cast in place")]),
            p.switch("EXCEPTIONAL", tr("Allow the exceptionally steep slopes"), False),
            p.file(
                "RULES_FILE", tr("File that overrides the sewer criteria"), tr("Rule files (*.json)"), True
            ),
        ),
    ]


def design_choices() -> list[p.Parameter]:
    materials = [tr("Each sewer's own, else concrete"), tr("Concrete"), "HDPE", "PVC", tr("GRP")]
    directions = [tr("Choose them, except where from_node and to_node are given"), tr("Keep them as drawn")]
    return [
        p.choice("MATERIAL", tr("Pipe material"), materials),
        p.choice("OBJECTIVE", tr("Design for"), [tr("Least excavation"), tr("Least cost")]),
        *p.advanced(
            p.choice("DIRECTIONS", tr("Flow directions"), directions),
            p.switch("ALLOW_PUMPS", tr("Mark a pump station where the depth limit is reached"), True),
            p.layer("PIPES", tr("Water pipes to pass under"), compat.LINES, optional=True),
            p.layer("NODES", tr("Nodes of the water pipes"), optional=True),
            *p.joining(),
        ),
    ]


def deliverables() -> list[p.Parameter]:
    return [
        *p.advanced(
            p.text("START", tr("Manhole at which the drawing begins (default: the longest route)")),
            p.choice("PAVING", tr("Paving"), [tr(paving.label) for paving in PAVINGS.values()]),
            p.tolerance(),
            p.language(),
        ),
        *p.field_mapping(),
        *map(
            _on_request,
            (
                p.report_output(),
                p.plot_output(),
                p.output_file("OUTPUT_SECTIONS", tr("All long sections"), "PDF (*.pdf)"),
            ),
        ),
    ]


def _on_request(output: p.Parameter) -> p.Parameter:
    output.setCreateByDefault(False)
    return output


def inputs_of(given: Given) -> SewerInputs:
    return SewerInputs(
        given.table("SEWERS"),
        given.optional_table("MANHOLES"),
        given.terrain(),
        given.read_options(),
        given.number("TOLERANCE"),
        given.choice("CROSSINGS", CROSSINGS),
    )


def criteria_of(given: Given) -> Criteria:
    entered = {key: given.optional_number(name) for name, key in _ENTERED_FIGURES.items()}
    manholes = given.choice("MANHOLE_TYPE", MANHOLE_TYPES)
    return load_criteria(given.file("RULES_FILE"), manholes, given.switch("EXCEPTIONAL"), **entered)


def people_of(given: Given) -> People:
    population, use = given.optional_number("POPULATION"), given.optional_number("PER_CAPITA")
    return People(population, use, given.consumers("ALLOCATION"))


def options_of(given: Given, inputs: SewerInputs) -> DesignOptions:
    return DesignOptions(
        given.choice("FORMULA", FORMULAS),
        given.optional_number("ROUGHNESS"),
        given.choice("MATERIAL", MATERIALS),
        given.choice("OBJECTIVE", OBJECTIVES),
        given.choice("DIRECTIONS", DIRECTIONS),
        given.switch("ALLOW_PUMPS"),
        water_network(given.optional_table("PIPES"), given.optional_table("NODES"), inputs),
    )


def deliverables_of(given: Given) -> Deliverables:
    return Deliverables(
        given.text("START"), TrenchOptions(given.choice("PAVING", list(PAVINGS))), given.translate()
    )
