"""What the panel remembers in the project: layers, settings and alternatives."""

from __future__ import annotations

import json
import os
from dataclasses import asdict, dataclass, field
from typing import Any

from qgis.core import QgsApplication, QgsFeatureRequest, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...core.base.messages import format_text
from ...core.jobs.design.design_project import USUAL_LOSSES
from ...processing_provider.compat import HIDDEN, tr
from ...processing_provider.layers_out import file_and_table
from .roles import ROLE_MARK, ROLES, find_layers
from .running import algorithm

FORMAT_VERSION = 1
DATA = "data"
"""The key of the alternative that is the user's own layers. Its results are a copy."""
_ENTRY = ("sebeke", "panel")
# Results are in our own fields and units, which these would misread.
_FOR_DATA_ONLY = ("FIELD_MAP", "DIAMETER_UNIT")


@dataclass
class Alternative:
    key: str
    layers: dict[str, str] = field(default_factory=dict)
    """The ids of its result layers: PIPES, NODES, FINDINGS and CHECKS, and those of a whole project."""
    summary: dict[str, Any] = field(default_factory=dict)
    basis: dict[str, Any] = field(default_factory=dict)
    """What it was last checked with."""
    edited: bool = False
    implied: dict[str, Any] = field(default_factory=dict)
    """What Design project took for the settings that the panel left open. Empty for any other alternative."""

    @property
    def is_project(self) -> bool:
        return bool(self.implied)


class State(QObject):
    changed = pyqtSignal()

    def __init__(self, project: QgsProject, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.project = project
        self.edit_count = 0
        self._soon = QTimer(self)
        self._soon.setSingleShot(True)
        self._soon.timeout.connect(self.look_again)
        self._connections = [
            (project.readProject, self.read),
            (project.cleared, self.read),
            (project.layersAdded, self._watch),
            (QgsApplication.instance().applicationStateChanged, self._look_soon),
            (project.layersRemoved, self._look_soon),
            (project.layerTreeRoot().nameChanged, self._look_soon),
        ]
        for signal, slot in self._connections:
            signal.connect(slot)
        self.read()
        self._watch(project.mapLayers().values())

    def close(self) -> None:
        self._soon.stop()
        for signal, slot in self._connections:
            signal.disconnect(slot)
        for layer in self.project.mapLayers().values():
            if isinstance(layer, QgsVectorLayer):
                layer.layerModified.disconnect(self._on_edit)

    def read(self, *_document: object) -> None:
        try:
            saved = json.loads(self.project.readEntry(*_ENTRY)[0])
            if saved["format_version"] != FORMAT_VERSION:
                raise ValueError(saved["format_version"])
            self._take(saved)
        except (ValueError, KeyError, TypeError):
            self._take({"settings": {}, "chosen": {}, "alternatives": [], "current": DATA})
        self.look_again()

    def _take(self, saved: dict[str, Any]) -> None:
        self.settings: dict[str, Any] = dict(saved["settings"])
        self.chosen: dict[str, str] = dict(saved["chosen"])
        """The layer id of each role that is settled; empty for none. The others follow `find_layers`."""
        self._alternatives = {DATA: Alternative(DATA)} | {
            item["key"]: Alternative(**item) for item in saved["alternatives"]
        }
        self._current: str = saved["current"]

    def save(self) -> None:
        saved = {
            "format_version": FORMAT_VERSION,
            "settings": self.settings,
            "chosen": self.chosen,
            "alternatives": [asdict(item) for item in self.alternatives()],
            "current": self._current,
        }
        self.project.writeEntry(*_ENTRY, json.dumps(saved))
        self.changed.emit()

    def look_again(self) -> None:
        self._found = find_layers(self.project)
        self.changed.emit()

    def _look_soon(self, *_what: object) -> None:
        """A new layer is in the layer tree only after the project has announced it."""
        self._soon.start()

    def _watch(self, layers: Any) -> None:
        for layer in layers:
            if isinstance(layer, QgsVectorLayer):
                layer.layerModified.connect(self._on_edit)
        self._look_soon()

    def _on_edit(self) -> None:
        edited = self.sender().id()
        for item in self._alternatives.values():
            if edited in self._rests_on(item).values():
                self.edit_count += 1
                if item.summary and not item.edited:
                    item.edited = True
                    self.save()

    def set(self, name: str, value: object) -> None:
        if self.settings.get(name) != value:
            self.settings = {key: v for key, v in (self.settings | {name: value}).items() if v is not None}
            self.save()

    def choose(self, role: str, layer_id: str) -> None:
        self.chosen[role] = layer_id
        self.save()

    def forget_layers(self) -> None:
        self.chosen = {}
        self.look_again()
        self.save()

    def settle_layers(self) -> None:
        """From a run on, a layer that is added no longer displaces one that was used."""
        self.chosen |= {role: layer.id() for role in ROLES if (layer := self.layer(role)) is not None}

    def layer(self, role: str) -> Any:
        """A layer of New project in which nothing is drawn counts as none, unless it is indispensable."""
        layer = self.shown_layer(role)
        if role in ("PIPES", "NODES", "DEM") or layer is None or not layer.customProperty(ROLE_MARK):
            return layer
        return layer if list(layer.getFeatures(QgsFeatureRequest().setLimit(1))) else None

    def shown_layer(self, role: str) -> Any:
        if self.chosen.get(role) == "":
            return None
        chosen = self.project.mapLayer(self.chosen.get(role, ""))
        return chosen if chosen is not None else self.project.mapLayer(self._found.get(role, ""))

    def result(self, item: Alternative, name: str) -> Any:
        layer = self.project.mapLayer(item.layers.get(name, ""))
        return layer if layer is not None and layer.isValid() else None

    def has_results(self, item: Alternative) -> bool:
        return all(self.result(item, name) is not None for name in ("PIPES", "NODES"))

    def alternatives(self) -> list[Alternative]:
        return [item for item in self._alternatives.values() if item.key == DATA or self.has_results(item)]

    def new_design(self) -> Alternative:
        number = max((int(key) for key in self._alternatives if key.isdigit()), default=0) + 1
        return self._alternatives.setdefault(str(number), Alternative(str(number)))

    def discard(self, item: Alternative) -> None:
        self._alternatives.pop(item.key, None)

    @property
    def current(self) -> Alternative:
        present = self.alternatives()
        return next((item for item in present if item.key == self._current), present[-1])

    def select(self, key: str) -> None:
        self._current = key
        self.save()

    def group_of(self, item: Alternative) -> Any:
        node = self.project.layerTreeRoot().findLayer(item.layers.get("PIPES", ""))
        return node.parent() if node is not None and node.parent().parent() is not None else None

    def name_of(self, item: Alternative) -> str:
        if item.key == DATA:
            return tr("The data as it is")
        group = self.group_of(item)
        return str(group.name()) if group is not None else format_text(tr("Design {number}"), number=item.key)

    def parameters(self, algorithm_id: str, results_of: Alternative | None = None) -> dict[str, Any]:
        """All that the panel knows and the algorithm takes, for the data or for an alternative's results."""
        shown = {
            item.name()
            for item in algorithm(algorithm_id).parameterDefinitions()
            if not item.flags() & HIDDEN
        }
        if "CENSUS" not in shown:
            shown.discard("YEAR")  # Elsewhere it is not the target year.
        roles = (role for role in ROLES if role in shown)
        known = self.settings | {
            role: layer.id() for role in roles if (layer := self.layer(role)) is not None
        }
        if results_of is not None:
            known = {name: value for name, value in known.items() if name not in _FOR_DATA_ONLY}
            known = self._implied(results_of, known) | known
            known |= {name: results_of.layers.get(name) for name in ("PIPES", "NODES")}
        return {name: value for name, value in known.items() if name in shown}

    def _implied(self, item: Alternative, known: dict[str, Any]) -> dict[str, Any]:
        if not item.is_project:
            return {}
        implied = item.implied | ({} if known.get("GROSS_DEMAND") else {"LOSSES": USUAL_LOSSES})
        if self.project.mapLayer(implied.get("ROADS", "")) is None:
            implied.pop("ROADS", None)
        return implied

    def bill_parameters(self, item: Alternative) -> dict[str, Any]:
        """For the bill of the water network alone, as Design project makes it."""
        known, model = self.parameters("quantities", item), self.layer("MODEL")
        water = {name: value for name, value in known.items() if name not in ("SEWERS", "MANHOLES")}
        return water | ({} if model is None else {"MODEL": model.id()})

    def _rests_on(self, item: Alternative) -> dict[str, Any]:
        bill = self.bill_parameters(item) if item.is_project else {}
        bill.pop("LANGUAGE", None)
        return self.check_parameters(item) | bill

    def check_parameters(self, item: Alternative) -> dict[str, Any]:
        return self.parameters("checkcompliance", None if item.key == DATA else item)

    def basis(self, item: Alternative) -> dict[str, Any]:
        """What a check rests on, with the dates of the files that are edited outside QGIS."""
        layers = map(self.layer, ("CATALOGUE", "PRICES") if item.is_project else ("CATALOGUE",))
        tables = (file_and_table(layer.source())[0] for layer in layers if layer is not None)
        files = (
            self.settings.get("RULES_FILE"),
            *(path for path in tables if path and path.suffix != ".gpkg"),
        )
        dates = [os.path.getmtime(file) for file in files if file and os.path.exists(file)]
        return self._rests_on(item) | {"dates": dates}

    def is_up_to_date(self, item: Alternative) -> bool:
        return self.has_results(item) and not item.edited and item.basis == self.basis(item)

    def is_worth_using(self, item: Alternative) -> bool:
        """Whether its result layers are the network: a design's always are, the data's copy until an edit."""
        return item.key != DATA or self.is_up_to_date(item)
