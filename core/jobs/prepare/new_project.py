"""New project."""

from __future__ import annotations

from ...base.messages import translatable as _
from ..parameters import Crs, OutputFile, Switch
from ..spec import Job

JOB = Job(
    name="new_project",
    title=_("New project"),
    group="prepare",
    help=_(
        "Makes a GeoPackage of empty layers: pipes, nodes, roads, sewers and manholes. Each has a form with "
        "value lists, defaults and constraints, and numbers its features as you draw them. Adding them to "
        "the project turns snapping on.\n\n"
        "Choose the local TM or UTM zone. Without a choice it is the project's CRS if that is such a grid, "
        "else TUREF TM33. A file that exists is never replaced."
    ),
    parameters=[
        Crs("CRS", _("Coordinate system")),
        Switch("ADD_LAYERS", _("Add the layers to this project"), default=True),
        OutputFile(
            "OUTPUT", _("New GeoPackage"), file_filter="GeoPackage (*.gpkg)", optional=False, suffix=".gpkg"
        ),
    ],
    run=None,
)
