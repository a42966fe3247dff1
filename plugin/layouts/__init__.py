"""Plans as print layouts: in the user's project, in a project of their own, and as a PDF."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from qgis.core import QgsAbstractLayoutIterator, QgsLayoutExporter, QgsProject

from ...core.base.messages import Message, SebekeError, Translate
from ...core.base.progress import Progress
from ...core.render.sheets import Drawing
from . import names
from .layers import PlanLayers
from .sheet import index_layout, plan_layout


def add_to_project(project: QgsProject, drawing: Drawing, crs: Any, translate: Translate) -> list[Any]:
    """The index and one atlas for each plan. Layouts that are there already stay as they are.

    What they draw is attached to the project, so it is saved and moved with it. Call it on the thread
    that owns the project.
    """
    layers = PlanLayers(project, drawing, crs, translate)
    layouts = [index_layout(layers), *(plan_layout(layers, plan) for plan in drawing.plans)]
    manager = project.layoutManager()
    for layout in layouts:
        stem, copy = layout.name(), 1
        while manager.layoutByName(layout.name()) is not None:
            copy += 1
            layout.setName(f"{stem} ({copy})")
        manager.addLayout(layout)
    return layouts


@contextmanager
def _own_project(drawing: Drawing, crs: Any, translate: Translate) -> Iterator[tuple[QgsProject, list[Any]]]:
    project = QgsProject()
    project.setCrs(crs)
    try:
        yield project, add_to_project(project, drawing, crs, translate)
    finally:
        project.clear()


def _not_written(reason: object) -> SebekeError:
    return SebekeError(Message("NOT_WRITTEN", "QGIS could not write the sheets: {reason}", reason=reason))


def project_file(drawing: Drawing, crs: Any, translate: Translate) -> bytes:
    with (
        tempfile.TemporaryDirectory() as folder,
        _own_project(drawing, crs, translate) as (project, _layouts),
    ):
        path = Path(folder) / "plans.qgz"
        project.layerTreeRoot().children()[0].setItemVisibilityChecked(True)
        if not project.write(str(path)):
            raise _not_written(project.error())
        return path.read_bytes()


class _Pages(QgsAbstractLayoutIterator):
    """The index, then every sheet of every plan."""

    def __init__(self, layouts: list[Any], sheets: int, progress: Progress) -> None:
        super().__init__()
        self._atlases = [layout.atlas() for layout in layouts[1:]]
        self._pages = [(layouts[0], None), *((layout, n) for layout in layouts[1:] for n in range(sheets))]
        self._at, self._progress = -1, progress
        self.failure: SebekeError | None = None
        """Kept for the caller, since an exception cannot pass through the exporter."""

    def layout(self) -> Any:
        return self._pages[max(self._at, 0)][0]

    def beginRender(self) -> bool:
        return all(atlas.beginRender() for atlas in self._atlases)

    def endRender(self) -> bool:
        for atlas in self._atlases:
            atlas.endRender()
        return True

    def count(self) -> int:
        return len(self._pages)

    def next(self) -> bool:
        if self._at + 1 == len(self._pages):
            return False
        self._at += 1
        layout, sheet = self._pages[self._at]
        try:
            self._progress(self._at / len(self._pages))
            if sheet is not None and not layout.atlas().seekTo(sheet):
                raise _not_written(layout.name())
        except SebekeError as error:
            self.failure = error
        return self.failure is None

    def filePath(self, base: str, extension: str) -> str:
        return base


def pdf_file(drawing: Drawing, crs: Any, translate: Translate, progress: Progress) -> bytes:
    settings = QgsLayoutExporter.PdfExportSettings()
    settings.textRenderFormat = names.TEXT_AS_TEXT
    settings.forceVectorOutput, settings.appendGeoreference = True, False
    with (
        tempfile.TemporaryDirectory() as folder,
        _own_project(drawing, crs, translate) as (_project, layouts),
    ):
        path, pages = Path(folder) / "plans.pdf", _Pages(layouts, len(drawing.sheets), progress)
        result, reason = QgsLayoutExporter.exportToPdf(pages, str(path), settings)
        if pages.failure is not None:
            raise pages.failure
        if result != QgsLayoutExporter.ExportResult.Success:
            raise _not_written(reason)
        return path.read_bytes()
