"""The `sebeke` provider."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..core.jobs.registry import all_jobs
from ..core.tables.files import RESOURCES
from . import settings
from .algorithm import Algorithm
from .algorithms.new_project import NewProject
from .algorithms.plan_sheets import PlanSheets

_WITH_QGIS_PARTS = {"new_project": NewProject, "plan_sheets": PlanSheets}


def make_algorithms() -> list[Algorithm]:
    return [_WITH_QGIS_PARTS.get(name, Algorithm)(job) for name, job in all_jobs().items()]


class SebekeProvider(QgsProcessingProvider):
    def __init__(
        self,
        style_output: Callable[[str, str, Any], None] | None = None,
        layouts: Any = None,
        keep_cancelled: Callable[[str, str, Any], None] | None = None,
    ) -> None:
        """`style_output` takes an output's destination, the name of its style, and the context.

        `layouts` turns plans into print layouts, with `add_to_project`, `pdf_file` and `project_file`.
        `keep_cancelled` is like `style_output`, for a run that was cancelled and still gave a result.
        """
        super().__init__()
        self.style_output = style_output
        self.layouts = layouts
        self.keep_cancelled = keep_cancelled

    def id(self) -> str:
        return "sebeke"

    def name(self) -> str:
        return "Şebeke"

    def icon(self) -> QIcon:
        return QIcon(str(RESOURCES / "icons" / "sebeke.svg"))

    def load(self) -> bool:
        settings.register(self.name(), self.icon())
        self.refreshAlgorithms()
        return True

    def unload(self) -> None:
        settings.unregister()

    def loadAlgorithms(self) -> None:
        for algorithm in make_algorithms():
            self.addAlgorithm(algorithm)
