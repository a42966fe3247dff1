"""The plugin's entry point. `iface` is None in `qgis_process`."""

from __future__ import annotations

import sys
from html import escape
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsMessageLog
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from ..processing_provider import compat
from .dependencies import advice, missing_libraries

ROOT = Path(__file__).resolve().parent.parent


def _forget_leftover_modules() -> None:
    """QGIS unloads only the modules that import statements named, and so not the algorithms and styles."""
    prefix = __name__.rsplit(".", 2)[0] + "."
    for name in sorted(sys.modules):
        if name.startswith(prefix) and name.rpartition(".")[0] not in sys.modules:
            del sys.modules[name]


class SebekePlugin:
    def __init__(self, iface: Any) -> None:
        _forget_leftover_modules()
        self.iface = iface
        self.provider: Any = None
        self.toolbar: Any = None
        self.translator = QTranslator()
        if self.translator.load(str(ROOT / "i18n" / f"sebeke_{QgsApplication.locale()[:2]}.qm")):
            QCoreApplication.installTranslator(self.translator)

    def initProcessing(self) -> None:
        if self.provider is not None:
            return
        if missing := missing_libraries():
            QgsMessageLog.logMessage(advice(missing), "Şebeke", compat.WARNING)
            if self.iface is None:
                print(advice(missing), file=sys.stderr)
            return
        from ..processing_provider.provider import SebekeProvider
        from . import layouts
        from .cancelled_outputs import CancelledOutputs
        from .output_styling import style_output

        self.provider = SebekeProvider(style_output, layouts, CancelledOutputs().keep)
        QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()
        if self.provider is None:
            self.iface.messageBar().pushMessage(
                "Şebeke", escape(advice(missing_libraries())), compat.WARNING, 0
            )
            return
        from .toolbar import Toolbar

        self.toolbar = Toolbar(self.iface)

    def unload(self) -> None:
        if self.toolbar is not None:
            self.toolbar.remove(self.provider)
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider.id())
        QCoreApplication.removeTranslator(self.translator)
        self.toolbar = self.provider = None
