"""The Design page: the figures that a design rests on, and the user's own copies of them."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsVectorLayer
from qgis.PyQt.QtWidgets import QFileDialog, QMenu, QPushButton, QWidget

from ...core.base.messages import SebekeError, format_text
from ...core.jobs.design.design_project import USUAL_LOSSES
from ...core.network import editable_copies as copies
from ...core.sizing.size_options import MATERIAL_CHOICES
from ...core.standards.rules import RULE_SETS
from ...core.tables.files import write_file
from ...processing_provider.compat import tr
from .state import DATA
from .widgets import button, column, folded, follow, layer_form, more_tools, note, row, settings_form
from .workbench import Workbench

_FIRST = ("RULES", "PER_CAPITA", "MATERIAL", "EFFORT", "FIRE")
_MORE = (
    "STORAGE",
    "PUMP_HOURS",
    "SIZING",
    "LAYOUT",
    "FAILURES",
    "HEADLOSS",
    "STOREYS",
    "MIN_PRESSURE",
    "MAX_PRESSURE",
    "MAX_VELOCITY",
    "RISK",
    "TERRAIN_PREVENTS_LOOPS",
)


def ask_for_file(bench: Workbench, title: str, name: str, filters: str) -> Path | None:
    """The suffix of `name` is added to a name that is typed without one."""
    folder = Path(bench.project.absolutePath() or Path.home())
    chosen, _filter = QFileDialog.getSaveFileName(bench.window, title, str(folder / name), filters)
    if not chosen:
        return None
    return Path(chosen) if Path(chosen).suffix else Path(chosen + Path(name).suffix)


class DesignPage(QWidget):
    def __init__(self, bench: Workbench) -> None:
        super().__init__()
        self._bench, state = bench, bench.state
        copy = QPushButton(tr("Save a copy to edit"))
        copy.setMenu(QMenu(copy))
        for name, text, slot in (
            ("copy_rules", tr("Rule set"), self._copy_rules),
            ("copy_catalogue", tr("Pipe catalogue"), self._copy_catalogue),
            ("copy_sections", tr("Typical cross-sections"), self._copy_sections),
        ):
            action = copy.menu().addAction(f"{text}…")
            action.setObjectName(name)
            action.triggered.connect(lambda _checked, slot=slot: slot())
        fittings = button(
            "fittings",
            tr("Add valves and hydrants"),
            lambda: bench.change(state.current, "placefittings"),
            tr("Adds the fittings to the current design, and checks it again."),
        )
        resize = button(
            "resize",
            tr("Size again"),
            lambda: bench.change(state.current, "sizepipes"),
            tr("Sizes the pipes of the current design again. Pipes with fixed = 1 are kept."),
        )
        follow(state, lambda: fittings.setEnabled(state.current.key != DATA))
        follow(state, lambda: resize.setEnabled(state.current.key != DATA))
        column(
            self,
            settings_form(state, "designproject", ("POPULATION",)),
            folded(
                tr("Population from censuses"),
                layer_form(state, ("CENSUS",)),
                settings_form(state, "designproject", ("YEAR", "PROJECTION")),
                note(tr("Design project uses them if the future population is not set.")),
            ),
            settings_form(state, "designproject", _FIRST),
            button(
                "design",
                tr("Design project"),
                bench.design,
                tr("Tanks, zones, pipes, fittings and the bill, in one run."),
                main=True,
            ),
            folded(
                tr("Losses and special uses"),
                settings_form(state, "designproject", ("LOSSES", "INDUSTRY_AREA")),
                note(
                    format_text(
                        tr("If the losses are not set, Design project takes {percent}%."),
                        percent=USUAL_LOSSES,
                    )
                ),
                layer_form(state, ("USES",)),
                settings_form(state, "designnetwork", ("NO_SPECIAL_USES", "GROSS_DEMAND")),
            ),
            folded(tr("More settings"), settings_form(state, "designproject", _MORE)),
            folded(
                tr("Your own rules and prices"),
                settings_form(state, "designnetwork", ("RULES_FILE",)),
                layer_form(state, ("CATALOGUE", "PRICES", "TEMPLATES")),
                settings_form(state, "designproject", ("PAVING",)),
                copy,
            ),
            folded(
                tr("The hydraulic step alone"),
                note(tr("Sizes the pipes for your tanks and population, without fittings or a bill.")),
                settings_form(state, "designnetwork", ("PRESSURE_ZONES",)),
                button("network", tr("Design network"), lambda: bench.design("designnetwork")),
            ),
            None,
            row(fittings, resize),
            more_tools(bench, ("design", "plan", "roads", "sewer")),
        )

    def _copy(self, title: str, name: str, filters: str, content: str) -> Path | None:
        path = ask_for_file(self._bench, title, name, filters)
        if path is None:
            return None
        try:
            write_file(path, content)
        except SebekeError as error:
            self._bench.refused.emit(error.render(tr))
            return None
        self._bench.said.emit(
            format_text(tr("{file} is now in use. Edit it, save it, and run again."), file=path)
        )
        return path

    def _copy_rules(self) -> None:
        state = self._bench.state
        name = RULE_SETS[state.settings.get("RULES", 0)]
        if path := self._copy(tr("Rule set"), f"{name}_rules.json", "JSON (*.json)", copies.rule_file(name)):
            state.set("RULES_FILE", str(path))

    def _copy_catalogue(self) -> None:
        content = copies.catalogue_file(MATERIAL_CHOICES[self._bench.state.settings.get("MATERIAL", 0)])
        if path := self._copy(tr("Pipe catalogue"), "catalogue.csv", "CSV (*.csv)", content):
            self._use_table("CATALOGUE", path)

    def _copy_sections(self) -> None:
        content = copies.cross_sections_file()
        if path := self._copy(tr("Typical cross-sections"), "cross_sections.csv", "CSV (*.csv)", content):
            self._use_table("TEMPLATES", path)

    def _use_table(self, role: str, path: Path) -> None:
        layer = QgsVectorLayer(str(path), path.stem, "ogr")
        self._bench.project.addMapLayer(layer)
        self._bench.state.choose(role, layer.id())
