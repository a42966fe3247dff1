"""The `sebeke` provider."""

from __future__ import annotations

import importlib
import pkgutil
from collections.abc import Callable
from typing import Any

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..core.tables.files import RESOURCES
from . import algorithms, settings
from .job import Job


def algorithm_classes() -> list[type[Job]]:
    modules = [
        importlib.import_module(f"{algorithms.__name__}.{entry.name}")
        for entry in pkgutil.iter_modules(algorithms.__path__)
    ]
    return [
        item
        for module in modules
        for item in vars(module).values()
        if isinstance(item, type) and issubclass(item, Job) and item.__module__ == module.__name__
    ]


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
        for algorithm in algorithm_classes():
            self.addAlgorithm(algorithm())
