"""How the demand is spread and the diameters are chosen."""

from __future__ import annotations

import math

from ...base.messages import translatable as _
from ...demand.allocation import Consumers
from ...layout.choose import LAYOUTS
from ...project.pipeline import SIZING_METHODS
from ...sizing.search import EFFORTS
from ...sizing.size_options import MATERIAL_CHOICES
from ...sizing.size_pipes import SizingOptions
from ..arguments import Arguments
from ..parameters import Choice, FieldName, Integer, Layer, Parameter, labelled
from . import limits

MATERIAL = Choice(
    "MATERIAL",
    _("Pipe material"),
    options=labelled(MATERIAL_CHOICES, _("Each pipe's own, else PE100"), "PE100", "PVC", _("Ductile iron")),
)
METHOD = Choice(
    "SIZING",
    _("Sizing method"),
    options=labelled(SIZING_METHODS, _("Least cost, in every load case"), _("Dead-point method")),
)
LAYOUT = Choice(
    "LAYOUT",
    _("Layout of the mains"),
    options=labelled(LAYOUTS, _("Choose the loops for minimum cost"), _("Ring the blocks")),
    help=_("Both keep the roles that you typed."),
)
SEARCH = [
    Choice(
        "EFFORT",
        _("Effort"),
        options=labelled(EFFORTS, _("Quick"), _("Normal"), _("Thorough")),
        default="normal",
    ),
    Integer(
        "SEED",
        _("Seed"),
        default=0,
        plausible=(0, math.inf),
        placement="advanced",
        help=_("The same seed and effort give the same design."),
    ),
]


def allocation(method_name: str = "ALLOCATION") -> list[Parameter]:
    methods = {
        "auto": _("Weighted length, or buildings if a layer is given"),
        "buildings": _("Buildings"),
        "meters": _("Meters"),
        "zones": _("Density zones"),
        "length": _("Weighted length"),
    }
    return [
        Choice(method_name, _("Allocate demand by"), options=methods),
        Layer("CONSUMERS", _("Buildings, meters or density zones"), optional=True),
        FieldName(
            "WEIGHT_FIELD",
            _("Field with the residents, consumption or density"),
            of_layer="CONSUMERS",
            help=_("Without it, buildings count by floor area and meters equally."),
        ),
    ]


def consumers(given: Arguments, method_name: str = "ALLOCATION") -> Consumers:
    return Consumers(given[method_name], given.optional_table("CONSUMERS"), given["WEIGHT_FIELD"])


def options(given: Arguments) -> SizingOptions:
    return SizingOptions(limits.load_cases(given), given["MATERIAL"], given["EFFORT"], given["SEED"])
