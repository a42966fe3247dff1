"""The controls that the pages are made of. Each keeps itself in step with the state."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from typing import Any

from qgis.core import QgsApplication
from qgis.gui import QgsCollapsibleGroupBoxBasic, QgsDoubleSpinBox, QgsFileWidget
from qgis.PyQt.QtCore import QSignalBlocker, Qt
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QFormLayout,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QMenu,
    QPushButton,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

from ...core.jobs.spec import GROUPS
from ...processing_provider import compat
from ...processing_provider.compat import tr
from .roles import ROLES, candidates
from .running import algorithm
from .state import State
from .workbench import Workbench

_WHOLE_NUMBERS = ("POPULATION", "PER_CAPITA")


def button(
    name: str, text: str, slot: Callable[[], object], tip: str = "", main: bool = False
) -> QPushButton:
    made = QPushButton(text)
    made.setObjectName(name)
    made.setToolTip(tip)
    made.clicked.connect(lambda: slot())
    if main:
        font = made.font()
        font.setBold(True)
        made.setFont(font)
        made.setMinimumHeight(round(made.sizeHint().height() * 1.3))
    return made


def note(text: str = "") -> QLabel:
    label = QLabel(text)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(True)
    return label


def row(*widgets: QWidget) -> QHBoxLayout:
    layout = QHBoxLayout()
    for widget in widgets:
        layout.addWidget(widget)
    return layout


def column(parent: QWidget, *parts: Any) -> QVBoxLayout:
    """Parts are widgets, layouts, or None for the space that is left."""
    layout = QVBoxLayout(parent)
    for part in parts:
        if part is None:
            layout.addStretch()
        else:
            (layout.addWidget if isinstance(part, QWidget) else layout.addLayout)(part)
    return layout


def folded(title: str, *parts: Any) -> QWidget:
    box = QgsCollapsibleGroupBoxBasic(title)
    inner = QWidget()
    column(inner, *parts).setContentsMargins(0, 0, 0, 0)
    column(box, inner)
    box.setCollapsed(True)
    return box


def combo(name: str) -> QComboBox:
    """One that a long entry does not widen."""
    box = QComboBox()
    box.setObjectName(name)
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(10)
    box.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
    return box


def fill(box: QComboBox, entries: Sequence[tuple[str, str]], chosen: str) -> None:
    """Entries are a text and a key."""
    if [(box.itemText(i), box.itemData(i)) for i in range(box.count())] != list(entries):
        box.clear()
        for text, key in entries:
            box.addItem(text, key)
    box.setCurrentIndex(max(box.findData(chosen), 0))


def follow(state: State, refresh: Callable[[], None]) -> None:
    state.changed.connect(refresh)
    refresh()


def layer_form(state: State, roles: Iterable[str]) -> QFormLayout:
    """QGIS's own layer box would move to a neighbour, unasked, when its layer is removed."""

    def refresh(box: QComboBox, role: str) -> None:
        layers, chosen = candidates(state.project, role), state.shown_layer(role)
        entries = [("—", ""), *((_title(layer, state), layer.id()) for layer in layers)]
        fill(box, entries, "" if chosen is None else chosen.id())

    form = QFormLayout()
    for role in roles:
        box = combo(role)
        box.activated.connect(lambda index, box=box, role=role: state.choose(role, box.itemData(index)))
        follow(state, partial(refresh, box, role))
        form.addRow(tr(ROLES[role].label), box)
    return form


def _title(layer: Any, state: State) -> str:
    group = state.project.layerTreeRoot().findLayer(layer).parent().name()
    return f"{layer.name()} ({group})" if group else str(layer.name())


def settings_form(state: State, algorithm_id: str, names: Iterable[str]) -> QFormLayout:
    """Controls for an algorithm's parameters, with its labels, ranges and defaults."""
    form = QFormLayout()
    form.setRowWrapPolicy(QFormLayout.RowWrapPolicy.WrapLongRows)
    for name in names:
        definition = algorithm(algorithm_id).parameterDefinition(name)
        default = None if compat.is_unset(definition.defaultValue()) else definition.defaultValue()
        widget, show = _control(definition, default, partial(_store, state, name, default))
        widget.setObjectName(name)
        widget.setToolTip(definition.help())
        follow(state, partial(_show_setting, state, name, default, widget, show))
        if isinstance(widget, QCheckBox):
            form.addRow(widget)
        else:
            form.addRow(definition.description(), widget)
    return form


def _store(state: State, name: str, default: object, value: object) -> None:
    state.set(name, None if value in (default, "") else value)


def _show_setting(
    state: State, name: str, default: object, widget: QWidget, show: Callable[[Any], None]
) -> None:
    with QSignalBlocker(widget):
        show(state.settings.get(name, default))


def _control(
    definition: Any, default: Any, store: Callable[[Any], None]
) -> tuple[Any, Callable[[Any], None]]:
    """The widget, and how to show a value in it without disturbing what is being typed."""
    kind = definition.type()
    if kind == "enum":
        box = combo("")
        box.addItems(definition.options())
        box.currentIndexChanged.connect(store)
        return box, box.setCurrentIndex
    if kind == "boolean":
        tick = QCheckBox(definition.description())
        tick.toggled.connect(store)
        return tick, tick.setChecked
    if kind == "number":
        spin = QgsDoubleSpinBox()
        is_whole = definition.dataType() == compat.INTEGER or definition.name() in _WHOLE_NUMBERS
        spin.setDecimals(0 if is_whole else 2)
        spin.setRange(definition.minimum(), min(definition.maximum(), 1e8))
        spin.setClearValue(default or 0, "" if default else tr("not set"))
        spin.valueChanged.connect(lambda value: store(value if value or default else None))
        return spin, lambda value: None if spin.value() == (value or 0) else spin.setValue(value or 0)
    if kind == "file":
        chooser = QgsFileWidget()
        chooser.setFilter(definition.fileFilter())
        chooser.fileChanged.connect(store)
        return chooser, lambda path: None if chooser.filePath() == (path or "") else chooser.setFilePath(
            path or ""
        )
    line = QLineEdit()
    line.textChanged.connect(store)
    return line, lambda text: None if line.text() == (text or "") else line.setText(text or "")


def more_tools(bench: Workbench, sections: Sequence[str], on_results: bool = True) -> QPushButton:
    """A menu of the algorithms in these sections. Their dialogs open with what the panel knows."""

    def open_dialog(name: str, *_checked: bool) -> None:
        import processing

        state = bench.state
        results_of = state.current if on_results and state.is_worth_using(state.current) else None
        processing.execAlgorithmDialog(f"sebeke:{name}", state.parameters(name, results_of))

    made = QPushButton(tr("More tools"))
    menu = QMenu(made)
    everything = QgsApplication.processingRegistry().providerById("sebeke").algorithms()
    for section in sections:
        menu.addSection(tr(GROUPS[section]))
        for item in sorted((x for x in everything if x.groupId() == section), key=lambda x: x.displayName()):
            action = menu.addAction(f"{item.displayName()}…")
            action.triggered.connect(partial(open_dialog, item.name()))
    made.setMenu(menu)
    return made
