"""QGIS without a window: `qgis_process` in a profile of its own, and maps as pictures."""

from __future__ import annotations

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsLayoutExporter,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLegendStyle,
    QgsPrintLayout,
    QgsProject,
    QgsRectangle,
)
from qgis.PyQt.QtGui import QFont

ROOT = Path(__file__).resolve().parent.parent
_PAGE_MM = (420, 297)
_MARGIN_MM = 62


def start_qgis() -> QgsApplication:
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    application = QgsApplication([], True)
    application.initQgis()
    sys.path.append(str(Path(QgsApplication.pkgDataPath()) / "python" / "plugins"))
    return application


class QgisProcess:
    """Runs `qgis_process` with the plugin in `plugins`, by default this checkout."""

    def __init__(self, profile: Path, plugins: Path | None = None) -> None:
        if plugins is None:
            plugins = profile / "plugins"
            plugins.mkdir(parents=True, exist_ok=True)
            (plugins / "sebeke").symlink_to(ROOT)
        libraries = [
            path for path in sys.path if path.startswith(sys.prefix) and path.endswith("site-packages")
        ]
        self.environment = os.environ | {
            "QT_QPA_PLATFORM": "offscreen",
            "QGIS_CUSTOM_CONFIG_PATH": str(profile),
            "QGIS_PLUGINPATH": str(plugins),
            "PYTHONPATH": os.pathsep.join(libraries),
            # QGIS finds its Python by the PATH, where another may come first.
            "PATH": "/usr/bin:/bin",
        }
        self.call("plugins", "enable", "sebeke")

    def call(self, *arguments: str) -> subprocess.CompletedProcess[str]:
        # Debian 12's wrapper script passes an option that the program refuses.
        program = shutil.which("qgis_process.bin") or "qgis_process"
        return subprocess.run(
            [program, *arguments], env=self.environment, capture_output=True, text=True, check=False
        )

    def run(self, algorithm: str, **parameters: object) -> dict[str, Any]:
        """The algorithm's `results` and `log`."""
        done = self.call(
            "--json",
            "run",
            f"sebeke:{algorithm}",
            "--",
            *(f"{name}={value}" for name, value in parameters.items()),
        )
        if done.returncode:
            raise RuntimeError(done.stderr + done.stdout)
        return dict(json.loads(done.stdout[done.stdout.index("{") :]))


def render_map(
    project: QgsProject,
    extent: QgsRectangle,
    legend_layers: list[Any],
    title: str,
    path: Path,
    dpi: int = 110,
) -> None:
    """An A3 map of the project's visible layers, with a legend and a scale bar."""
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(*_PAGE_MM))
    view = QgsLayoutItemMap(layout)
    view.attemptResize(QgsLayoutSize(_PAGE_MM[0] - _MARGIN_MM, _PAGE_MM[1]))
    view.zoomToExtent(extent)
    heading = QgsLayoutItemLabel(layout)
    heading.setText(title)
    heading.setFont(QFont("DejaVu Sans", 12))
    heading.attemptResize(QgsLayoutSize(_MARGIN_MM - 6, 30))
    legend = QgsLayoutItemLegend(layout)
    legend.setAutoUpdateModel(False)
    legend.model().rootGroup().clear()
    for layer in legend_layers:
        legend.model().rootGroup().addLayer(layer)
    legend.setStyleFont(QgsLegendStyle.Style.SymbolLabel, QFont("DejaVu Sans", 10))
    scale = QgsLayoutItemScaleBar(layout)
    scale.setLinkedMap(view)
    scale.applyDefaultSize()
    left = _PAGE_MM[0] - _MARGIN_MM + 3
    for item, x, y in ((view, 0, 0), (heading, left, 8), (legend, left, 32), (scale, 8, _PAGE_MM[1] - 18)):
        layout.addLayoutItem(item)
        item.attemptMove(QgsLayoutPoint(x, y))
    exporter = QgsLayoutExporter(layout)
    if not exporter.renderPageToImage(0, dpi=dpi).save(str(path)):
        raise OSError(f"cannot write {path}")
