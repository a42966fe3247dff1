"""Plan sheets: QGIS adds the print layouts and the PDF to what the job draws."""

from __future__ import annotations

from functools import partial
from typing import Any, cast

from qgis.core import QgsProcessingException

from ...core.base.messages import SebekeError
from ...core.deliverables.plans import draw_plans
from ...core.jobs.arguments import Arguments
from ...core.jobs.deliver.plan_sheets import index_of, subject_and_options
from ...core.render.dxf import dxf_file
from ...core.tables.outcome import Log, Outcome
from .. import compat
from ..algorithm import Algorithm
from ..compat import tr
from ..door import ProcessingDoor


class PlanSheets(Algorithm):
    _add_layouts: Any = None

    def flags(self) -> Any:
        """Print layouts are graphics scenes, which belong on the main thread."""
        return super().flags() | compat.NO_THREADING

    def execute(self, given: Arguments, log: Log) -> Outcome:
        subject, options = subject_and_options(given, log.part(0, 0.1))
        crs = cast(ProcessingDoor, given.door).workspace.plane
        translate, layouts = given.translate(), self.provider().layouts
        drawing = draw_plans(subject, options, translate, log.part(0.1, 0.5))
        self._add_layouts = None
        if given["ADD_LAYOUTS"]:
            self._add_layouts = partial(layouts.add_to_project, drawing=drawing, crs=crs, translate=translate)
        outcome = index_of(drawing.sheets, subject)
        outcome.files = {
            "output": lambda *_file: layouts.pdf_file(drawing, crs, translate, log.progress.part(0.5, 1)),
            "dxf": lambda *_file: dxf_file(drawing, translate),
            "project": lambda *_file: layouts.project_file(drawing, crs, translate),
        }
        return outcome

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
