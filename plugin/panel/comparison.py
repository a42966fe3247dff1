"""Two alternatives side by side, checked by the same rules, on lifetime cost and compliance."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from qgis.gui import QgsDoubleSpinBox
from qgis.PyQt.QtCore import QSignalBlocker, Qt
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QDialog,
    QFormLayout,
    QHeaderView,
    QTableWidget,
    QTableWidgetItem,
)

from ...core.base.messages import SebekeError, format_text
from ...core.base.messages import translatable as _
from ...core.costing.life_cycle_cost import Economy, LifetimeCost, lifetime_cost
from ...processing_provider.compat import tr
from .running import Run
from .state import Alternative
from .summary import amount, has_no_violations, pressure_range, verdict
from .widgets import column, combo, fill, note, row
from .workbench import Workbench

_FIGURES = {
    "years": (_("Service life (years)"), 0, 200),
    "discount_percent": (_("Discount rate (%)"), 1, 100),
    "upkeep_percent": (_("Annual maintenance (% of the cost)"), 1, 100),
    "energy_price": (_("Price per kWh"), 2, 1e6),
}
_ROWS = (
    _("Length (m)"),
    _("Cost of the pipes"),
    _("Total cost"),
    _("Maintenance, present value"),
    _("Pump energy, present value"),
    _("Life-cycle cost"),
    _("Pressure"),
    _("Compliance"),
    _("Advice"),
    _("Population"),
)


class Comparison(QDialog):
    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench.window)
        self.setWindowTitle(tr("Compare alternatives"))
        self._bench, self._state = bench, bench.state
        self._sides = [combo("first"), combo("second")]
        for box in self._sides:
            box.activated.connect(self._calculate)
        self.table, self.conclusion = QTableWidget(len(_ROWS), 2), note()
        self.table.setVerticalHeaderLabels([tr(text) for text in _ROWS])
        self.table.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        for header in (self.table.horizontalHeader(), self.table.verticalHeader()):
            header.setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        form, self._figures = QFormLayout(), {}
        for name, (label, decimals, most) in _FIGURES.items():
            spin = self._figures[name] = QgsDoubleSpinBox()
            spin.setObjectName(name)
            spin.setDecimals(decimals)
            spin.setMaximum(most)
            spin.valueChanged.connect(partial(self._state.set, name))
            form.addRow(tr(label), spin)
        self._scope = note()
        column(self, row(*self._sides), self.table, self.conclusion, form, self._scope)
        self._state.changed.connect(self._refresh)
        self.resize(560, 600)

    def begin(self) -> None:
        items = self._state.alternatives()
        current = self._state.current
        other = next(item for item in reversed(items) if item is not current)
        for box, item in zip(self._sides, (other, current), strict=True):
            fill(box, [(self._state.name_of(x), x.key) for x in items], item.key)
        for name, spin in self._figures.items():
            with QSignalBlocker(spin):
                spin.setClearValue(getattr(self._usual(), name))
                spin.setValue(getattr(self._economy(), name))
        self.show()
        self._calculate()

    def _usual(self) -> Economy:
        file = self._state.settings.get("RULES_FILE")
        try:
            return Economy.usual(Path(file) if file else None)
        except SebekeError:  # The check that comes before every comparison reports it.
            return Economy.usual()

    def _economy(self) -> Economy:
        usual = self._usual()
        return Economy(**{name: self._state.settings.get(name, getattr(usual, name)) for name in _FIGURES})

    def _chosen(self) -> list[Alternative]:
        present = {item.key: item for item in self._state.alternatives()}
        return [present[box.currentData()] for box in self._sides if box.currentData() in present]

    def _calculate(self) -> None:
        self._refresh()
        if len(chosen := self._chosen()) == 2:
            self._prepare(chosen[0], lambda: self._prepare(chosen[1], self._refresh))

    def _prepare(self, item: Alternative, then: Callable[[], None]) -> None:
        """Check it if need be and, if it has pumps, run it through a day for their energy."""

        def take(run: Run) -> None:
            item.summary["kwh_a_day"] = run.results.get("ENERGY") if run.succeeded else None
            then()

        def meter() -> None:
            if item.summary["has_pumps"] and item.summary.get("kwh_a_day") is None:
                sinks = {"OUTPUT_PIPES": "memory:", "OUTPUT_NODES": "memory:", "HOURS": 24}
                self._bench.runner.start("simulate", self._state.parameters("simulate", item) | sinks, take)
            else:
                then()

        self._bench.when_checked(item, meter)

    def _are_projects(self) -> bool:
        """Only whole projects have their fittings and tanks, so only their totals can be compared."""
        return all(item.is_project for item in self._chosen())

    def _cost(self, summary: dict[str, Any]) -> LifetimeCost:
        energy = summary.get("kwh_a_day") if summary["has_pumps"] else 0.0
        return lifetime_cost(
            summary["total_cost" if self._are_projects() else "cost"],
            energy if isinstance(energy, int | float) else None,
            self._economy(),
        )

    def _refresh(self) -> None:
        if not self.isVisible():
            return
        chosen = self._chosen()
        self._scope.setText(
            tr("The total cost, its maintenance and pump energy are counted.")
            if self._are_projects()
            else tr(
                "Pipes, their maintenance and pump energy are counted; earthworks, tanks and pumps are not."
            )
        )
        self.table.clearContents()
        self.table.setHorizontalHeaderLabels([box.currentText() for box in self._sides])
        if len(chosen) < 2 or not all(map(self._state.is_up_to_date, chosen)):
            self.conclusion.setText(tr("Both must be checked with the current settings."))
            return
        for side, item in enumerate(chosen):
            summary, cost = item.summary, self._cost(item.summary)
            built = (summary["length_m"], summary["cost"], summary.get("total_cost"))
            figures = map(amount, (*built, cost.upkeep, cost.energy, cost.total))
            judged = (pressure_range(summary), verdict(summary)[0], str(summary["advice"]))
            texts = (*figures, *judged, amount(item.basis.get("POPULATION")))
            for number, text in enumerate(texts):
                cell = QTableWidgetItem(text)
                cell.setTextAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
                self.table.setItem(number, side, cell)
        self.conclusion.setText(self._conclude(chosen))

    def _conclude(self, chosen: list[Alternative]) -> str:
        totals = [total for item in chosen if (total := self._cost(item.summary).total) is not None]
        if len(totals) < 2:
            return tr("A life-cycle cost is unknown: a pipe has no price, or the pump energy was not found.")
        if round(totals[0]) == round(totals[1]):
            return tr("They cost the same.")
        cheaper = chosen[totals.index(min(totals))]
        text = (
            tr("{name} costs {saving} less over its life, and has no violations.")
            if has_no_violations(cheaper.summary)
            else tr("{name} costs {saving} less over its life, but is not shown to comply.")
        )
        return format_text(text, name=self._state.name_of(cheaper), saving=amount(max(totals) - min(totals)))
