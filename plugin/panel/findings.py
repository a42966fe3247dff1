"""The list of findings, which filters, and zooms to the feature."""

from __future__ import annotations

from collections import Counter
from typing import Any, NamedTuple

from qgis.core import QgsExpression, QgsFeatureRequest
from qgis.gui import QgsFilterLineEdit
from qgis.PyQt.QtCore import QAbstractTableModel, QModelIndex, Qt
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QTreeView, QWidget

from ...core.base.messages import format_text
from ...core.base.messages import translatable as _
from ...core.base.text import fold
from ...processing_provider.compat import tr, without_nulls
from ..styles.symbols import AMBER, DISTINCT, UNKNOWN, VIOLATION
from .summary import SEVERITIES
from .widgets import column, combo, follow, note, row
from .workbench import Workbench

_COLOURS = dict(zip(SEVERITIES, (VIOLATION, UNKNOWN, AMBER, DISTINCT[2]), strict=True))
_FILTERS = (
    (_("To resolve"), ("violation", "unchecked")),
    (_("Advice"), ("advice",)),
    (_("Repairs"), ("repair",)),
    (_("All findings"), SEVERITIES),
)
_COLUMNS = {"feature_id": _("Feature"), "code": _("Code"), "message": _("Message")}
_CLOSE_SCALE = 2000
_GROUPED_FROM = 4


class Row(NamedTuple):
    fid: int
    layer: str
    feature_id: str
    code: str
    severity: str
    clause: str
    message: str
    cause: str


def _grouped(rows: list[Row]) -> list[Row]:
    """One row, without a feature, stands first for all the findings that share a cause."""
    counts = Counter(item.cause for item in rows if item.cause)
    first = {item.cause: item for item in reversed(rows)}
    groups = [
        first[cause]._replace(feature_id="", code=f"× {count}", clause="", message=cause)
        for cause, count in counts.most_common()
        if count >= _GROUPED_FROM
    ]
    return groups + [item for item in rows if counts[item.cause] < _GROUPED_FROM]


def with_ids(layer: Any, ids: list[str]) -> list[Any]:
    quoted = ", ".join(map(QgsExpression.quotedString, ids))
    return list(layer.getFeatures(f'"id" IN ({quoted})')) if ids else []


class _Model(QAbstractTableModel):
    rows: tuple[Row, ...] = ()

    def show(self, rows: list[Row]) -> None:
        self.beginResetModel()
        self.rows = tuple(rows)
        self.endResetModel()

    def rowCount(self, parent: QModelIndex | None = None) -> int:
        return 0 if parent is not None and parent.isValid() else len(self.rows)

    def columnCount(self, parent: QModelIndex | None = None) -> int:
        return len(_COLUMNS)

    def headerData(self, section: int, orientation: Any, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        return tr(list(_COLUMNS.values())[section]) if role == Qt.ItemDataRole.DisplayRole else None

    def data(self, index: QModelIndex, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        if role == Qt.ItemDataRole.DisplayRole:
            return getattr(self.rows[index.row()], list(_COLUMNS)[index.column()])
        if role == Qt.ItemDataRole.DecorationRole and index.column() == 0:
            return QColor(_COLOURS[self.rows[index.row()].severity])
        return None


class FindingsList(QWidget):
    def __init__(self, bench: Workbench) -> None:
        super().__init__()
        self._bench, self._model = bench, _Model(self)
        self._rows: list[Row] = []
        self._source: str | None = None
        self._severity, self._search = combo("severity"), QgsFilterLineEdit()
        self._severity.addItems([tr(text) for text, _severities in _FILTERS])
        self._severity.currentIndexChanged.connect(self._read)
        self._search.setObjectName("search")
        self._search.setPlaceholderText(tr("Filter"))
        self._search.textChanged.connect(self._filter)
        self._view, self._detail = QTreeView(), note()
        self._view.setObjectName("findings")
        self._view.setModel(self._model)
        self._view.setRootIsDecorated(False)
        self._view.setUniformRowHeights(True)
        self._view.setMinimumHeight(110)
        self._view.selectionModel().currentRowChanged.connect(self._go_to)
        self._view.doubleClicked.connect(self._open)
        self._detail.setObjectName("detail")
        for number in (0, 1):
            self._view.setColumnWidth(number, self.fontMetrics().averageCharWidth() * 13)
        layout = column(self, row(self._severity, self._search), self._view, self._detail)
        layout.setContentsMargins(0, 0, 0, 0)
        follow(bench.state, self._follow_layer)

    def _layer(self, name: str = "FINDINGS") -> Any:
        return self._bench.state.result(self._bench.state.current, name)

    def _follow_layer(self) -> None:
        layer = self._layer()
        source = None if layer is None else layer.source()
        if source != self._source:
            self._source = source
            self._read()

    def _read(self) -> None:
        layer, severities = self._layer(), _FILTERS[self._severity.currentIndex()][1]
        self._rows = []
        if layer is not None:
            places = [layer.fields().lookupField(name) for name in Row._fields[1:]]
            wanted = f'"severity" IN ({", ".join(map(QgsExpression.quotedString, severities))})'
            for feature in layer.getFeatures(QgsFeatureRequest().setFilterExpression(wanted)):
                cells = without_nulls(feature.attributes())
                self._rows.append(
                    Row(feature.id(), *((place >= 0 and cells[place]) or "" for place in places))
                )
        self._filter()

    def _filter(self) -> None:
        words = [fold(word) for word in self._search.text().split()]

        def matches(item: Row) -> bool:
            text = fold(f"{item.feature_id} {item.code} {item.clause} {item.message} {item.cause}")
            return all(word in text for word in words)

        shown = [item for item in self._rows if not words or matches(item)]
        self._model.show(shown if words else _grouped(shown))
        count = format_text(tr("Findings shown: {count}"), count=len(shown))
        self._detail.setText("" if self._source is None else count)

    def _open(self, index: QModelIndex) -> None:
        item = self._model.rows[index.row()]
        if item.cause and not item.feature_id:
            self._search.setText(item.cause)
        else:
            self._go_to(index)

    def _go_to(self, index: QModelIndex) -> None:
        if not index.isValid() or self._layer() is None:
            return
        item, canvas = self._model.rows[index.row()], self._bench.iface.mapCanvas()
        self._detail.setText(f"{item.message} ({item.clause})" if item.clause else item.message)
        if item.cause and not item.feature_id:
            self._detail.setText(
                format_text(tr("{cause} Double-click to list its findings."), cause=item.cause)
            )
        layer, features = self._layer(), [self._layer().getFeature(item.fid)]
        for name in ("PIPES", "NODES"):
            if (subject := self._layer(name)) is not None:
                found = with_ids(subject, [item.feature_id]) if item.layer == name.lower() else []
                subject.selectByIds([feature.id() for feature in found])
                if found:
                    self._bench.iface.setActiveLayer(subject)
                    layer, features = subject, found
        ids = [feature.id() for feature in features if feature.hasGeometry()]
        if ids:
            canvas.zoomToFeatureIds(layer, ids)
            is_line = features[0].geometry().length() > 0
            canvas.zoomScale(max(canvas.scale() * 1.5, _CLOSE_SCALE) if is_line else _CLOSE_SCALE)
            canvas.flashFeatureIds(layer, ids)
