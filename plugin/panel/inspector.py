"""Questions put to the map: the profile between two nodes, a road's cross-section, the valves to close."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsFeature, QgsGeometry, QgsPointXY, QgsProcessingUtils, QgsVectorLayer
from qgis.PyQt.QtWidgets import QWidget

from ...core.base.messages import format_text
from ...processing_provider.compat import is_unset, tr
from ..styles.symbols import AMBER, INK
from .design_page import ask_for_file
from .findings import with_ids
from .picking import Marks, PickTool, nearest_feature
from .running import Run, algorithm
from .viewer import Viewer
from .widgets import button, column, row
from .workbench import Workbench


class Inspector(QWidget):
    def __init__(self, bench: Workbench) -> None:
        super().__init__()
        self._bench, self._canvas = bench, bench.iface.mapCanvas()
        self._marks, self._viewer = Marks(self._canvas), Viewer(bench.window, self._save)
        self._first_node: str | None = None
        self._drawn: tuple[str, dict[str, Any]] = ("", {})
        self._tools: list[PickTool] = []
        buttons = []
        for name, text, hint, on_click in (
            ("profile", tr("Profile"), tr("Click two nodes on the map."), self._pick_node),
            ("section", tr("Cross-section"), tr("Click a road on the map."), self._pick_road),
            ("valves", tr("Valves to close"), tr("Click a pipe on the map."), self._pick_pipe),
        ):
            tool = PickTool(self._canvas, partial(self._on_click, on_click))
            made = button(name, text, partial(self._toggle, tool, hint), hint)
            made.setCheckable(True)
            tool.setButton(made)
            tool.deactivated.connect(self._forget)
            self._tools.append(tool)
            buttons.append(made)
        column(self, row(*buttons)).setContentsMargins(0, 0, 0, 0)
        bench.project.cleared.connect(self._forget)

    def close_tools(self) -> None:
        self._bench.project.cleared.disconnect(self._forget)
        for tool in self._tools:
            self._canvas.unsetMapTool(tool)
            tool.deleteLater()
        self._viewer.close()

    def _forget(self) -> None:
        self._first_node = None
        self._marks.clear()

    def _toggle(self, tool: PickTool, hint: str) -> None:
        if self._canvas.mapTool() is tool:
            self._canvas.unsetMapTool(tool)
        else:
            self._canvas.setMapTool(tool)
            self._bench.said.emit(hint)

    def _on_click(self, pick: Any, point: QgsPointXY) -> None:
        if not self._bench.runner.is_busy:
            self._bench.when_checked(self._bench.state.current, partial(pick, QgsPointXY(point)))

    def _result(self, name: str) -> Any:
        return self._bench.state.result(self._bench.state.current, name)

    def _parameters(self, name: str) -> dict[str, Any]:
        return self._bench.state.parameters(name, self._bench.state.current)

    def _pick_node(self, point: QgsPointXY) -> None:
        nodes = self._result("NODES")
        node = nearest_feature(self._canvas, nodes, point)
        if node is None or str(node["id"]) == self._first_node:
            return
        first, name = self._first_node, str(node["id"])
        if first is None:
            self._forget()
            self._bench.said.emit(format_text(tr("From {node}. Now click the other end."), node=name))
        else:
            self._draw("profile", {"PATH": f"{first},{name}"})
        self._first_node = name if first is None else None
        self._marks.add(nodes, [node.geometry()], AMBER)

    def _pick_road(self, point: QgsPointXY) -> None:
        roads = self._bench.state.layer("ROADS")
        if roads is None:
            self._bench.refused.emit(tr("Choose the roads on the Data page."))
            return
        road = nearest_feature(self._canvas, roads, point)
        if road is None:
            return
        here = QgsGeometry.fromPointXY(self._canvas.mapSettings().mapToLayerCoordinates(roads, point))
        points, place = QgsVectorLayer("Point", tr("Cross-section"), "memory"), QgsFeature()
        points.setCrs(roads.crs())
        place.setGeometry(road.geometry().nearestPoint(here))
        points.dataProvider().addFeatures([place])
        self._forget()
        self._marks.add(points, [place.geometry()], AMBER)
        self._draw("crosssection", {"POINTS": points})

    def _draw(self, name: str, place: dict[str, Any]) -> None:
        path = Path(QgsProcessingUtils.generateTempFilename("drawing.png"))

        def show(_run: Run) -> None:
            self._drawn = (name, place)
            self._viewer.show_drawing(algorithm(name).displayName(), path.read_bytes())

        self._bench.run(name, self._parameters(name) | place | {"OUTPUT_PLOT": str(path)}, show)

    def _save(self) -> None:
        name, place = self._drawn
        path = ask_for_file(
            self._bench, tr("Drawing"), f"{name}.pdf", "PDF (*.pdf);;SVG (*.svg);;PNG (*.png)"
        )
        if path is not None:
            self._bench.deliver(name, place | {"OUTPUT_PLOT": str(path)}, path)

    def _pick_pipe(self, point: QgsPointXY) -> None:
        pipe = nearest_feature(self._canvas, self._result("PIPES"), point)
        if pipe is not None:
            sinks = {f"OUTPUT_{name}": "memory:" for name in ("PIPES", "NODES", "SEGMENTS")}
            parameters = self._parameters("valvesegments") | sinks
            self._bench.run("valvesegments", parameters, partial(self._show_valves, str(pipe["id"])))

    def _show_valves(self, name: str, run: Run) -> None:
        self._forget()
        segments, nodes = run.layer("OUTPUT_SEGMENTS"), run.layer("OUTPUT_NODES")
        pipes = with_ids(run.layer("OUTPUT_PIPES"), [name])
        if not pipes or is_unset(pipes[0]["segment"]):
            self._bench.refused.emit(format_text(tr("{pipe} is not in use."), pipe=name))
            return
        segment = next(segments.getFeatures(f'"segment" = {int(pipes[0]["segment"])}'))
        valves = "" if is_unset(segment["valves"]) else segment["valves"]
        self._marks.add(segments, [segment.geometry()], AMBER)
        places = [valve.geometry() for valve in with_ids(nodes, valves.split(", "))]
        self._marks.add(nodes, places, INK, boxed=True)
        answer = format_text(
            tr("To shut off {pipe}, close: {valves}. Demand lost: {flow:.2f} L/s."),
            pipe=name,
            valves=valves or "—",
            flow=segment["lost_ls"],
        )
        self._bench.said.emit("\n".join([answer, *run.feedback.warnings]))
