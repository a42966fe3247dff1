"""The foot of the panel: the current alternative summed up, the progress, and what the last run said."""

from __future__ import annotations

from html import escape
from pathlib import Path

from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QLabel, QProgressBar, QTextBrowser, QWidget

from ...processing_provider.compat import tr
from ..styles.symbols import VIOLATION
from .running import Run
from .summary import CAUTION, amount, pressure_range, verdict, verdict_in_full, violations
from .widgets import button, column, combo, fill, follow, row
from .workbench import Workbench

_MESSAGE_LINES = 4


def _paragraphs(texts: list[str], colour: str = "") -> str:
    style = f' style="color: {colour}"' if colour else ""
    return "".join(f"<div{style}>{escape(line)}</div>" for text in texts for line in text.splitlines())


class Status(QWidget):
    def __init__(self, bench: Workbench) -> None:
        super().__init__()
        self._state, self._said = bench.state, ""
        self._alternative, self.summary = combo("alternative"), QLabel()
        self._alternative.activated.connect(lambda index: bench.select(self._alternative.itemData(index)))
        self.summary.setTextFormat(Qt.TextFormat.RichText)
        self.summary.setWordWrap(True)
        self.progress, self._cancel = QProgressBar(), button("cancel", tr("Cancel"), bench.runner.cancel)
        self.messages = QTextBrowser()
        self.messages.setFixedHeight(self.fontMetrics().lineSpacing() * _MESSAGE_LINES + 14)
        self.messages.setOpenLinks(False)
        self.messages.anchorClicked.connect(QDesktopServices.openUrl)
        layout = column(
            self, self._alternative, self.summary, row(self.progress, self._cancel), self.messages
        )
        layout.setContentsMargins(4, 0, 4, 4)
        bench.runner.started.connect(self._on_start)
        bench.runner.progressed.connect(self._on_progress)
        bench.runner.ended.connect(self._on_end)
        bench.said.connect(lambda text: self._say(_paragraphs([text])))
        bench.refused.connect(lambda text: self._say(_paragraphs([text], VIOLATION)))
        bench.wrote.connect(self._offer)
        follow(self._state, self._refresh)
        self._set_busy(False)
        self._say("")

    def _refresh(self) -> None:
        state, item = self._state, self._state.current
        fill(self._alternative, [(state.name_of(x), x.key) for x in state.alternatives()], item.key)
        if not state.has_results(item):
            self.summary.setText(tr("Not checked"))
        elif not state.is_up_to_date(item):
            self.summary.setText(f'<b style="color: {CAUTION}">{tr("Changed since the last check")}</b>')
        else:
            words, colour = escape(verdict_in_full(item.summary)), verdict(item.summary)[1]
            figures = [
                (tr("Cost of the pipes"), amount(item.summary["cost"])),
                (tr("Pressure at the peak hour"), pressure_range(item.summary)),
            ]
            if item.is_project:
                figures[:0] = [
                    (tr("Population"), amount(item.basis.get("POPULATION"))),
                    (tr("Total cost"), amount(item.summary["total_cost"])),
                ]
            lines = "".join(f"<br>{label}: <b>{value}</b>" for label, value in figures)
            self.summary.setText(
                f'<b style="color: {colour}">{words}</b><br>{violations(item.summary)}{lines}'
            )

    def _set_busy(self, is_busy: bool) -> None:
        self.progress.setVisible(is_busy)
        self._cancel.setVisible(is_busy)
        self._alternative.setEnabled(not is_busy)

    def _say(self, html: str) -> None:
        self._said = html
        self.messages.setHtml(html)
        self.messages.setVisible(bool(html))

    def _on_start(self, title: str) -> None:
        self.progress.setFormat(f"{title}  %p%")
        self.progress.setValue(0)
        self._set_busy(True)
        self._say("")

    def _on_progress(self, percent: float) -> None:
        self.progress.setValue(int(percent))

    def _on_end(self, run: Run) -> None:
        self._set_busy(False)
        said = run.feedback
        self._say(
            _paragraphs(said.errors, VIOLATION)
            + _paragraphs(said.warnings, CAUTION)
            + _paragraphs(said.notes)
        )

    def _offer(self, path: str) -> None:
        address = escape(QUrl.fromLocalFile(path).toString(QUrl.ComponentFormattingOption.FullyEncoded))
        link = f'<a href="{address}">{escape(Path(path).name)}</a>'
        self._say(f"<div>{tr('Written: {file}').format(file=link)}</div>{self._said}")
