"""The sheets' settings, and the documents of a whole project."""

from __future__ import annotations

import shapely

from ...base.messages import Message, SebekeError
from ...base.messages import translatable as _
from ...deliverables.submission import FILES
from ...render.sheets import PAPERS, SheetOptions, cut_into_sheets
from ...tables.outcome import Log
from ...tables.projection import local_projection
from ...tables.table import Table
from ..arguments import Arguments
from ..parameters import Choice, Integer, OutputFolder, Text, labelled
from . import deliverables

SHEETS = [
    Integer(
        "SCALE",
        _("Scale denominator (1000 for 1:1000)"),
        default=SheetOptions.scale,
        minimum=50,
        maximum=1_000_000,
    ),
    Choice("PAPER", _("Paper"), options=labelled(PAPERS), default=SheetOptions.paper),
    deliverables.TITLE,
    Text("AUTHORITY", _("Municipality or utility")),
    deliverables.AUTHOR,
]
FOLDER = OutputFolder(
    "OUTPUT_FOLDER",
    _("Submission folder"),
    help=_("The report, its workbook, and the plan sheets as DXF and, in QGIS, as PDF."),
    names=FILES,
)


def sheet_options(given: Arguments) -> SheetOptions:
    return SheetOptions(**given.lower_case(*(item.name for item in SHEETS)))


def check_sheets(given: Arguments, lines: Table, log: Log) -> None:
    """Refuses sheets that cannot be drawn before the design, which would be lost with them."""
    check_plane(given, lines, log)
    drawn = lines.shapes[shapely.length(lines.shapes) > 0]
    if len(drawn):
        cut_into_sheets(drawn, PAPERS[given["PAPER"]], given["SCALE"])


def check_plane(given: Arguments, lines: Table, log: Log) -> None:
    """A scale holds only where the unit of the sheets' CRS is a metre on the ground."""
    if not lines.in_metres:
        raise SebekeError(
            Message(
                "NO_CRS",
                "{layer} has no CRS, and its coordinates look like degrees. Assign its CRS.",
                layer=lines.name,
            )
        )
    if given.has("CRS"):
        to_degrees = given.door.crs_library().transform(given.crs_text("CRS"), "EPSG:4326")
        if local_projection(lines.name, lines.shapes, to_degrees):
            raise SebekeError(
                Message(
                    "BAD_CRS",
                    "The CRS of the sheets is not true to the ground here. Choose the local TM or UTM zone.",
                )
            )
    elif lines.projection is not None:
        log.warnings.append(
            Message(
                "LOCAL_GRID",
                "The CRS of {layer} is not in ground metres, so the sheets have a local grid. For survey "
                "coordinates, choose the CRS of the sheets in Plan sheets.",
                layer=lines.name,
            )
        )
