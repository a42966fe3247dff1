"""What the deliverables are made from: a water network, sewers, or both."""

from __future__ import annotations

from ...base.messages import translatable as _
from ...costing.bill import TrenchOptions
from ...costing.prices import PRICES
from ...costing.trench import PAVINGS
from ...network.inputs import Inputs
from ...sewer.network import SewerInputs
from ...tables.reading import ReadOptions
from ..arguments import Arguments
from ..parameters import Choice, Layer, Number, Switch, Text
from . import network, roads, town

LAYERS = [network.OPTIONAL_PIPES, network.OPTIONAL_NODES, network.MODEL, roads.SEWERS, roads.MANHOLES]
INCLUDE_SEWERS = Switch(
    "INCLUDE_SEWERS",
    _("Include the sewers"),
    default=True,
    placement="advanced",
    help=_("Otherwise they serve only to check the water pipes' clearances."),
)
FOR_THE_VERDICT = [INCLUDE_SEWERS, *town.all_but(roads.SEWERS)]
PAVING = Choice(
    "PAVING",
    _("Paving, where a pipe gives none"),
    options={key: paving.label for key, paving in PAVINGS.items()},
)
BILL = [
    Layer("PRICES", _("Unit prices"), shape="table", optional=True, sheet_of=PRICES),
    PAVING,
    Number(
        "WALL_ANGLE",
        _("Angle of the trench walls (90° is vertical, and shored when deep)"),
        default=TrenchOptions.wall_deg,
        minimum=10,
        maximum=90,
    ),
]
TITLE = Text("TITLE", _("Project title"))
AUTHOR = Text("AUTHOR", _("Prepared by"))


def trench_options(given: Arguments) -> TrenchOptions:
    return TrenchOptions(given["PAVING"], given["WALL_ANGLE"])


def networks(given: Arguments, one_mapping: bool = False) -> tuple[Inputs | None, SewerInputs | None]:
    """With both, the field mapping and the diameters' unit are the water layers', unless `one_mapping`."""
    water = sewers = None
    if given.has("PIPES") or given.has("NODES"):
        water = network.inputs(given)
    if given.get(INCLUDE_SEWERS) and (given.has("SEWERS") or given.has("MANHOLES")):
        options = network.read_options(given) if water is None or one_mapping else ReadOptions()
        lines, manholes = given.table("SEWERS"), given.optional_table("MANHOLES")
        sewers = SewerInputs(lines, manholes, given.terrain(), options, given["TOLERANCE"])
    return water, sewers
