"""How long the window stands still while the panel works on 10,000 pipes: the gaps of a 10 ms timer."""

from __future__ import annotations

import os
import subprocess
import sys
import time
from itertools import pairwise
from pathlib import Path
from types import SimpleNamespace

from .measure import heading, row

_PIPES = 10_000
_CANCEL_AFTER_S = 30


def measure(package: Path) -> None:
    from qgis.core import QgsProject, QgsVectorLayer
    from qgis.gui import QgsMapCanvas
    from qgis.PyQt.QtCore import QEventLoop, QTimer
    from qgis.PyQt.QtWidgets import QMainWindow, QPushButton

    from .. import classFactory
    from ..scripts.headless import start_qgis

    _application, plugin = start_qgis(), classFactory(None)
    plugin.initProcessing()
    from ..plugin.panel.dock import Panel

    project, window, canvas = QgsProject.instance(), QMainWindow(), QgsMapCanvas()
    project.setFileName(str(package.with_suffix(".qgz")))
    for name in ("pipes", "nodes"):
        project.addMapLayer(QgsVectorLayer(f"{package}|layername={name}", name, "ogr"))
    panel = Panel(SimpleNamespace(mainWindow=lambda: window, mapCanvas=lambda: canvas))
    window.setCentralWidget(panel)
    window.show()
    for name, value in (("POPULATION", 100_000), ("EFFORT", 0), ("FIRE", False)):
        panel.bench.state.set(name, value)
    ticks: list[float] = []
    loop, timer, impatience = QEventLoop(), QTimer(), QTimer()
    timer.timeout.connect(lambda: ticks.append(time.perf_counter()))
    timer.start(10)
    impatience.timeout.connect(panel.bench.runner.cancel)
    panel.bench.runner.ended.connect(lambda: QTimer.singleShot(200, loop.quit))
    for title, button in (
        ("Check the data", "check"),
        (f"Design, cancelled if it takes over {_CANCEL_AFTER_S} s", "network"),
        ("Check the design again", "check"),
    ):
        ticks[:] = [time.perf_counter()]
        if button == "network":
            impatience.start(1000 * _CANCEL_AFTER_S)
        panel.findChild(QPushButton, button).click()
        loop.exec()
        impatience.stop()
        if not panel.bench.state.is_up_to_date(panel.bench.state.current):
            sys.exit(panel.status.messages.toPlainText())
        gaps = sorted(1000 * (after - before) for before, after in pairwise(ticks))
        row(title, f"{ticks[-1] - ticks[0]:.1f}", f"{gaps[int(0.99 * len(gaps))]:.0f}", f"{gaps[-1]:.0f}")
    panel.shut()
    project.clear()
    os._exit(0)  # Python would destroy the widgets after the application.


def responsiveness(folder: Path) -> None:
    from .towns import street_grid

    package = folder / "panel.gpkg"
    for name, frame in zip(("pipes", "nodes"), street_grid(_PIPES), strict=True):
        frame.to_file(package, layer=name)
    heading(
        f"The panel on {_PIPES:,} pipes, without fire cases, up to the styled layers and the findings list",
        "Run",
        "Time (s)",
        "99% of gaps within (ms)",
        "Longest gap (ms)",
    )
    subprocess.run([sys.executable, "-m", __name__, str(package)], check=True)


PARTS = {"panel": responsiveness}

if __name__ == "__main__":
    measure(Path(sys.argv[1]))
