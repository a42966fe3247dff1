"""The Deliver page: the files that leave the office."""

from __future__ import annotations

from functools import partial
from typing import NamedTuple

from qgis.PyQt.QtWidgets import QCheckBox, QGridLayout, QWidget

from ...core.base.messages import translatable as _
from ...processing_provider.compat import tr
from .design_page import ask_for_file
from .widgets import button, column, follow, layer_form, more_tools, settings_form
from .workbench import Workbench


class Deliverable(NamedTuple):
    title: str
    algorithm: str
    output: str
    file: str


DELIVERABLES = {
    "report": Deliverable(_("Report"), "report", "OUTPUT_REPORT", "report.html"),
    "tables": Deliverable(_("Tables"), "report", "OUTPUT_XLSX", "tables.xlsx"),
    "sheets": Deliverable(_("Plan sheets"), "plansheets", "OUTPUT", "sheets.pdf"),
    "dxf": Deliverable(_("CAD drawing"), "plansheets", "OUTPUT_DXF", "plans.dxf"),
    "quantities": Deliverable(_("Quantities"), "quantities", "OUTPUT_REPORT", "quantities.html"),
    "inp": Deliverable(_("EPANET file"), "exportinp", "OUTPUT", "network.inp"),
}


class DeliverPage(QWidget):
    def __init__(self, bench: Workbench) -> None:
        super().__init__()
        self._bench, grid = bench, QGridLayout()
        for number, (name, item) in enumerate(DELIVERABLES.items()):
            grid.addWidget(button(name, f"{tr(item.title)}…", partial(self._write, item)), *divmod(number, 2))
        settings = ("TITLE", "AUTHORITY", "AUTHOR", "LANGUAGE", "SCALE", "PAPER")
        self._with_sewers = QCheckBox(tr("Include the sewers"))
        self._with_sewers.clicked.connect(lambda ticked: bench.state.set("with_sewers", ticked or None))
        follow(bench.state, lambda: self._with_sewers.setChecked("with_sewers" in bench.state.settings))
        column(
            self,
            settings_form(bench.state, "plansheets", settings),
            layer_form(bench.state, ("PRICES",)),
            self._with_sewers,
            grid,
            None,
            more_tools(bench, ("deliver", "exchange")),
        )

    def _write(self, item: Deliverable) -> None:
        suffix = item.file.rpartition(".")[2]
        path = ask_for_file(self._bench, tr(item.title), item.file, f"{suffix.upper()} (*.{suffix})")
        if path is None:
            return
        parameters: dict[str, object] = {item.output: str(path)}
        if item.algorithm == "plansheets":
            streets = self._bench.state.layer("ROADS")
            parameters |= {
                "ADD_LAYOUTS": suffix == "pdf",
                "BACKGROUND": [] if streets is None else [streets.id()],
            }
        if item.algorithm in ("report", "plansheets"):  # Their verdict needs the sewers in any case.
            parameters["INCLUDE_SEWERS"] = self._with_sewers.isChecked()
        elif not self._with_sewers.isChecked():
            parameters |= {"SEWERS": None, "MANHOLES": None}
        self._bench.deliver(item.algorithm, parameters, path)
