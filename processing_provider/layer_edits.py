"""An update's plan in QGIS's terms: fields, values and geometries by feature id. For the main thread only."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import shapely
from qgis.core import QgsFeature, QgsFeatureRequest, QgsGeometry, QgsVectorLayerUtils, QgsWkbTypes

from ..core.base.messages import Message, SebekeError
from ..core.records.write_back.change_set import Edit, Plan, Target
from ..core.records.write_back.column_types import Storage
from ..core.tables.outcome import Log
from ..core.tables.reading import cell_problem
from ..core.tables.table import objects
from . import compat
from .layers_in import Snapshot, Workspace

_SHAPEFILE_NAME_BYTES, _SHAPEFILE_TEXT_BYTES = 10, 254
_WIDEST_TYPES = ("text", "string", "double", "double precision", "int8", "integer64")
_INTEGER_BITS = {"int2": 16, "int4": 32, "int8": 64}
# The numbers of QVariant.Type, which QMetaType.Type keeps.
_BOOL, _INT, _UINT, _LONG, _ULONG, _DOUBLE, _STRING = 1, 2, 3, 4, 5, 6, 10


class _Numbered(Snapshot):
    """Remembers the id of each feature that is read."""

    def __init__(self, layer: Any) -> None:
        super().__init__(layer)
        self.ids: list[int] = []

    def getFeatures(self, request: Any, flags: Any) -> Any:
        for feature in super().getFeatures(request, flags):
            self.ids.append(feature.id())
            yield feature


def is_shapefile(layer: Any) -> bool:
    return bool(layer.dataProvider().storageType() == "ESRI Shapefile")


def read_target(layer: Any, workspace: Workspace) -> tuple[Target, list[int]]:
    """The layer as it is shown, unsaved edits included, and the feature id of each row."""
    source, fields, fixed_width = _Numbered(layer), layer.fields(), is_shapefile(layer)
    table = workspace.read(source, layer.name())
    storage = {
        field.name(): _storage(field, fixed_width, layer.providerType() == "postgres")
        for index, field in enumerate(fields)
        if fields.fieldOrigin(index) in (compat.FROM_PROVIDER, compat.FROM_EDITING) and not field.isReadOnly()
    }
    target = Target(table, storage, [fields[index].name() for index in layer.primaryKeyAttributes()])
    if fixed_width:
        target.longest_name = _SHAPEFILE_NAME_BYTES
        target.new_text = Storage("text", _SHAPEFILE_TEXT_BYTES, counts_bytes=True)
    return target, source.ids


def _storage(field: Any, fixed_width: bool, is_postgres: bool) -> Storage:
    code, width, decimals = (
        int(getattr(field.type(), "value", field.type())),
        max(field.length(), 0),
        field.precision(),
    )
    if code == _STRING:
        return Storage("text", width, counts_bytes=fixed_width)
    if code in (_BOOL, _INT, _UINT, _LONG, _ULONG):
        bits = _INTEGER_BITS.get(field.typeName(), {_BOOL: 2, _INT: 32, _UINT: 33}.get(code, 64))
        return Storage(
            "integer", largest=min(2 ** (bits - 1), 10**width if fixed_width and width else 2**63) - 1
        )
    if code != _DOUBLE:
        return Storage("other")
    if not width or decimals < 0 or not (fixed_width or (is_postgres and field.typeName() == "numeric")):
        return Storage("number")
    return Storage(
        "number" if decimals else "integer",
        width,
        decimals,
        largest=10.0 ** (width - decimals) - 10.0**-decimals,
    )


@dataclass
class LayerEdits:
    plan: Plan
    ids: list[int]
    shapes: list[Any]
    """The new geometry of each edit, or None."""

    @classmethod
    def of(cls, plan: Plan, ids: list[int], layer: Any, log: Log) -> LayerEdits:
        table = plan.target.table
        shapes = objects(edit.shape for edit in plan.edits)
        shapes = table.projection.to_layer(shapes) if table.projection else shapes
        if shapely.has_z(shapes).any() and not QgsWkbTypes.hasZ(layer.wkbType()):
            log.warnings.append(
                Message("NO_Z", "{layer} has no Z values, so only x and y are written.", layer=layer.name())
            )
        made = []
        for edit, data in zip(plan.edits, shapely.to_wkb(shapes, output_dimension=3).tolist(), strict=True):
            shape = None
            if data is not None:
                shape = QgsGeometry()
                shape.fromWkb(data)
                fitted = shape.coerceToType(layer.wkbType())
                if len(fitted) != 1 or fitted[0].type() != shape.type():
                    problem = Message(
                        "WRONG_GEOMETRY", "the result has another kind of geometry. Write the fields only."
                    )
                    log.problems.append(cell_problem(layer.name(), edit.name, "geometry", problem))
                shape = fitted[0] if fitted else None
            made.append(shape)
        log.stop_on_problems()
        return cls(plan, ids, made)

    def new_fields(self, layer: Any) -> list[Any]:
        """A database needs its own name for each type: the one that needs no width."""
        fields = []
        for name, storage in self.plan.new_fields.items():
            field = compat.make_field(name, storage.kind)
            field.setLength(storage.width)
            natives = [item for item in layer.dataProvider().nativeTypes() if item.mType == field.type()]
            if natives:
                chosen = min(
                    natives, key=lambda item: (item.mTypeName not in _WIDEST_TYPES, item.mMaxLen > 0)
                )
                field.setTypeName(chosen.mTypeName)
                # Saving an edit buffer fails unless the field comes back exactly as it was declared.
                field.setLength(storage.width or min(chosen.mMaxLen, 0))
            fields.append(field)
        return fields

    def id_of(self, edit: Edit) -> int:
        return -1 if edit.row is None else self.ids[edit.row]

    def new_feature(self, layer: Any, edit: Edit, shape: Any) -> QgsFeature:
        """A piece copies its pipe; keys and what must be unique come from the layer's defaults."""
        target, fields = self.plan.target, layer.fields()
        copied = {
            name: target.table.columns[name][edit.row]
            for name in (target.storage if edit.row is not None else ())
            if name not in target.keys and not fields.field(name).constraints().constraints() & compat.UNIQUE
        }
        values = {fields.indexOf(name): value for name, value in (copied | edit.values).items()}
        feature = QgsVectorLayerUtils.createFeature(layer, shape or QgsGeometry(), values)
        for name, value in edit.values.items():
            feature[name] = value
        return feature


def broken_constraints(layer: Any, edit: Edit, feature: QgsFeature) -> list[Message]:
    """What the layer's own constraints say against the fields that are written."""
    problems = []
    for index, field in enumerate(feature.fields()):
        constraints = field.constraints()
        concerned = field.name() in edit.values or any(
            name in constraints.constraintExpression() for name in edit.values
        )
        if constraints.constraints() and concerned:
            passes, reasons = QgsVectorLayerUtils.validateAttribute(
                layer, feature, index, compat.HARD_CONSTRAINT
            )
            if not passes:
                problem = Message(
                    "CONSTRAINT", "the new value breaks a constraint: {reason}", reason="; ".join(reasons)
                )
                problems.append(cell_problem(layer.name(), edit.name, field.name(), problem))
    return problems


def check_constraints(layer: Any, edits: LayerEdits) -> None:
    if not any(
        field.constraints().constraints()
        for field in layer.fields()
        if field.name() not in edits.plan.target.keys
    ):
        return
    changed = {edits.id_of(edit): edit for edit in edits.plan.edits if not edit.is_new}
    pairs = [
        (changed[item.id()], item)
        for item in layer.getFeatures(QgsFeatureRequest().setFilterFids(list(changed)))
    ]
    pairs += [
        (edit, layer.getFeature(edits.id_of(edit)))
        for edit in edits.plan.edits
        if edit.is_new and edit.row is not None
    ]
    problems = []
    for edit, feature in pairs:
        for name, value in edit.values.items():
            if name not in edits.plan.new_fields:
                feature[name] = value
        problems += broken_constraints(layer, edit, feature)
    if problems:
        raise SebekeError(*problems)
