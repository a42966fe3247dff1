"""The layers of a water network, and how they are read."""

from __future__ import annotations

from dataclasses import replace

from ...base.messages import translatable as _
from ...network.catalogue import CATALOGUE as CATALOGUE_FIELDS
from ...network.formulas import HEADLOSS_CHOICES
from ...network.inputs import CROSSINGS as CROSSING_CHOICES
from ...network.inputs import DEFAULT_TOLERANCE_M, Inputs
from ...tables.field_map import FieldMap
from ...tables.reading import DIAMETER_UNITS, ReadOptions
from ...tables.table import Table
from ..arguments import Arguments
from ..parameters import Choice, Layer, Number, Parameter, Raster, Switch, Text, advanced, hidden, labelled
from . import limits

PIPES = Layer("PIPES", _("Pipes"), shape="line", help=_("Lines, with the diameter in dn_mm or inner_mm."))
NODES = Layer("NODES", _("Nodes, with at least one source"), scripts_may_omit=True)
STREETS = Layer("PIPES", _("Streets or pipes"), shape="line")
OPTIONAL_PIPES = replace(PIPES, optional=True)
OPTIONAL_NODES = Layer(
    "NODES",
    _("Nodes"),
    optional=True,
    help=_("Junctions, sources and fittings. Without them, the ends of the pipes are the nodes."),
)
MODEL = Layer("MODEL", _("Model table (patterns, curves, controls)"), shape="table", optional=True)
LAYERS = [PIPES, NODES, MODEL]
_KEPT_APART = _("For those that are kept in a layer of their own. They are added to the network.")
DEVICES = [
    Layer("TANKS", _("Tanks"), optional=True, help=_KEPT_APART),
    Layer("PUMPS", _("Pumps"), optional=True, help=_KEPT_APART),
    Layer("VALVES", _("Valves"), optional=True, help=_KEPT_APART),
    Layer("HYDRANTS", _("Hydrants"), optional=True, help=_KEPT_APART),
]
DEM = Raster("DEM", _("Terrain model (heights in metres)"))
TOLERANCE = Number(
    "TOLERANCE",
    _("Snapping tolerance (m)"),
    default=DEFAULT_TOLERANCE_M,
    maximum=1000,
    help=_("Ends and nodes this close, on the ground, are joined."),
)
DIAMETER_UNIT = Choice(
    "DIAMETER_UNIT",
    _("Unit of diameters given as bare numbers"),
    options=labelled(
        DIAMETER_UNITS,
        _("Millimetres; ask if they look otherwise"),
        _("Millimetres"),
        _("Metres"),
        _("Inches"),
        _("Centimetres"),
    ),
)
FIELD_MAPPING = advanced(
    Text(
        "FIELD_MAP",
        _("Field mapping"),
        help=_(
            "Names the fields that are not recognised, such as: dn_mm=SIZE; demand_ls=q*1000; "
            "tanks.level_m=base+depth. “kind=” ignores a field."
        ),
    ),
    DIAMETER_UNIT,
)
CROSSINGS = Choice(
    "CROSSINGS",
    _("Lines that cross"),
    options=labelled(
        CROSSING_CHOICES, _("Join streets; keep pipes with a diameter apart"), _("Join all"), _("Join none")
    ),
)
CREST_NODES = Switch(
    "CREST_NODES", _("Add a node at each high point and low point of a street"), placement="advanced"
)
HEADLOSS = Choice(
    "HEADLOSS",
    _("Head-loss formula"),
    options=labelled(
        HEADLOSS_CHOICES,
        _("As in the model table, else Hazen-Williams"),
        _("Hazen-Williams"),
        _("Darcy, Swamee-Jain"),
        _("Darcy, Colebrook"),
        _("Darcy, fixed λ"),
        _("Manning"),
        _("Chézy-Kutter"),
    ),
)
CATALOGUE = Layer(
    "CATALOGUE",
    _("Your own pipe catalogue"),
    shape="table",
    optional=True,
    sheet_of=CATALOGUE_FIELDS,
    placement="advanced",
    help=_("A table with inner_mm and cost_per_m, and optionally material, dn_mm, pn_bar and a roughness."),
)

JOINING = [CROSSINGS, CREST_NODES]
"""For a job that builds a network."""
FRICTION = [HEADLOSS, CATALOGUE]
FOR_SCRIPTS = hidden(MODEL, *DEVICES, DEM, *FRICTION, limits.RULES, limits.RULES_FILE)
"""All that shapes a network as it is read. A dialog shows only those that its job lists."""
READING: list[Parameter] = [*advanced(DEM, TOLERANCE), *FIELD_MAPPING, *FOR_SCRIPTS]
"""For a job that takes a built network."""
CALCULATION: list[Parameter] = [*FRICTION, *advanced(limits.RULES, limits.RULES_FILE), *READING]
"""For a job that solves a built network and checks no rule."""


def read_options(given: Arguments) -> ReadOptions:
    return ReadOptions(FieldMap.parse(given["FIELD_MAP"]), given["DIAMETER_UNIT"])


def inputs(given: Arguments, lines: Table | None = None) -> Inputs:
    """`lines` is for a job whose lines are not those of PIPES."""
    pipes = given.table("PIPES") if lines is None else lines
    devices = {item.keyword: given.table(item.name) for item in DEVICES if given.has(item.name)}
    return Inputs(
        pipes,
        given.optional_table("NODES"),
        given.optional_table("MODEL"),
        given.optional_table("CATALOGUE"),
        given.terrain(),
        devices,
        read_options(given),
        given["TOLERANCE"],
        given.get(CROSSINGS),
        given.get(HEADLOSS),
        given.get(CREST_NODES),
    )
