"""Plan sheets."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingException,
    QgsProcessingParameterCrs,
    QgsProcessingParameterEnum,
)

from ...core.base.messages import Message, SebekeError
from ...core.base.messages import translatable as _
from ...core.deliverables.plans import PLANS, draw_plans, read_subject
from ...core.render.dxf import dxf_file
from ...core.render.sheets import PAPERS, SheetOptions, sheet_index
from ...core.tables.outcome import Log, Outcome
from ...core.tables.projection import local_projection
from ...core.tables.table import Table
from .. import compat, deliverables
from .. import parameters as p
from ..compat import tr
from ..given import Given
from ..job import Job, Sink

_SUFFIXES = {"OUTPUT": ".pdf", "OUTPUT_DXF": ".dxf", "OUTPUT_PROJECT": ".qgz"}


class PlanSheets(Job):
    title = _("Plan sheets")
    section = "deliver"
    summary = _(
        "Draws the calculation, construction and operating plans of a water network, of sewers, or of both, "
        "at the scale and on the paper you choose. The network is cut into numbered sheets, with an index. "
        "Every pipe and node is labelled; a label that does not fit moves away and gets a leader.\n\n"
        "Each plan becomes a print layout with an atlas, which you can edit and export again. It draws a "
        "copy of the network that is saved inside the project, so run this again after the network "
        "changes.\n\n"
        "The PDF holds the index and every sheet. The DXF is in ground metres, with a layer for each pipe "
        "size, each kind of fitting and each plan's labels."
    )
    sinks = [Sink("sheets", _("Sheet index"), "Polygon", by_default=False)]
    results = {"SHEET_COUNT": _("Number of sheets in each plan")}
    _add_layouts: Any = None

    def flags(self) -> Any:
        """Print layouts are graphics scenes, which belong on the main thread."""
        return super().flags() | compat.NO_THREADING

    def declare(self) -> list[p.Parameter]:
        usual = SheetOptions()
        files = [
            p.output_file("OUTPUT_DXF", tr("CAD drawing"), "DXF (*.dxf)"),
            p.output_file("OUTPUT_PROJECT", tr("Project with the layouts"), "QGIS (*.qgz)"),
        ]
        for parameter in files:
            parameter.setCreateByDefault(False)
        return [
            *deliverables.network_layers(),
            p.layers("BACKGROUND", tr("Background (streets, plots, buildings, contours)")),
            QgsProcessingParameterEnum(
                "PLANS", tr("Plans"), [tr(name) for name in PLANS.values()], True, [0, 1, 2]
            ),
            p.integer("SCALE", tr("Scale, 1 to"), usual.scale, 50, 1_000_000),
            p.choice("PAPER", tr("Paper"), list(PAPERS), list(PAPERS).index(usual.paper)),
            p.text("TITLE", tr("Project title")),
            p.text("AUTHORITY", tr("Municipality or utility")),
            p.text("AUTHOR", tr("Prepared by")),
            p.language(),
            p.switch("ADD_LAYOUTS", tr("Add the layouts to this project"), True),
            *p.advanced(
                p.number("TEXT_HEIGHT", tr("Height of the labels (mm)"), usual.text_mm, 1, 10),
                QgsProcessingParameterCrs(
                    "CRS", tr("CRS of the sheets, if not the layers' own"), optional=True
                ),
            ),
            *p.calculation(),
            p.output_file("OUTPUT", tr("Sheets"), "PDF (*.pdf)"),
            *files,
        ]

    def processAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> dict[str, Any]:
        self._plans = sorted(set(self.parameterAsEnums(parameters, "PLANS", context))) or range(len(PLANS))
        return super().processAlgorithm(parameters, context, feedback)

    def execute(self, given: Given, log: Log) -> Outcome:
        for name, suffix in _SUFFIXES.items():
            if (path := given.output_file(name)) and path.suffix.lower() != suffix:
                raise SebekeError(
                    Message("BAD_FORMAT", "{file} must end in {suffix}.", file=path.name, suffix=suffix)
                )
        if given.has("CRS") and given.crs("CRS").isValid():
            given.workspace.plane = self.output_crs = given.crs("CRS")
        water, sewers = deliverables.networks(given)
        subject = read_subject(water, sewers, given.tables("BACKGROUND"), given.rules(), log.part(0, 0.1))
        crs = _checked_plane(given, water.pipes if water else sewers.sewers, log)  # type: ignore[union-attr]
        options = SheetOptions(
            tuple(list(PLANS)[number] for number in self._plans),
            given.integer("SCALE"),
            given.choice("PAPER", list(PAPERS)),
            given.number("TEXT_HEIGHT"),
            *(given.text(name) for name in ("TITLE", "AUTHORITY", "AUTHOR")),
        )
        translate, layouts = given.translate(), self.provider().layouts
        drawing = draw_plans(subject, options, translate, log.part(0.1, 0.5))
        self._add_layouts = None
        if given.switch("ADD_LAYOUTS"):
            self._add_layouts = partial(layouts.add_to_project, drawing=drawing, crs=crs, translate=translate)
        files = {
            "output": lambda *_file: layouts.pdf_file(drawing, crs, translate, log.progress.part(0.5, 1)),
            "dxf": lambda *_file: dxf_file(drawing, translate),
            "project": lambda *_file: layouts.project_file(drawing, crs, translate),
        }
        return Outcome(
            {"sheets": sheet_index(drawing.sheets)}, {"sheet_count": len(drawing.sheets)}, dict(files)
        )

    def postProcessAlgorithm(self, context: Any, feedback: Any) -> dict[str, Any]:
        add, self._add_layouts = self._add_layouts, None
        if add and context.project() is not None:
            try:
                names = ", ".join(layout.name() for layout in add(context.project()))
            except SebekeError as error:
                raise QgsProcessingException(error.render(tr)) from None
            if feedback:
                feedback.pushInfo(tr("Added under Project > Layouts: {names}.").format(names=names))
        return super().postProcessAlgorithm(context, feedback)


def _checked_plane(given: Given, lines: Table, log: Log) -> Any:
    """The CRS of the sheets. A scale holds only where its unit is a metre on the ground."""
    workspace, degrees = given.workspace, QgsCoordinateReferenceSystem("EPSG:4326")
    crs = workspace.plane
    if not lines.in_metres:
        raise SebekeError(
            Message(
                "NO_CRS",
                "{layer} has no CRS, and its coordinates look like degrees. Assign its CRS.",
                layer=lines.name,
            )
        )
    if workspace.first is None:
        if local_projection(lines.name, lines.shapes, workspace.transform(crs, degrees)):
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
                "coordinates, choose the CRS of the sheets.",
                layer=lines.name,
            )
        )
    return crs
