"""Writing an update into the user's layer: all of it or nothing. For the main thread only.

QGIS saves an edit buffer in several steps, and keeps those that worked when one fails. So saving goes past
the buffer, inside a database transaction or with a copy of the files to fall back on.
"""

from __future__ import annotations

import shutil
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any

from qgis.core import QgsFeature, QgsFeatureRequest, QgsProviderRegistry, QgsTransaction, QgsVectorLayer
from qgis.PyQt import sip

from ..core.base.messages import Message, SebekeError
from ..core.base.progress import Progress
from ..core.records.write_back.column_types import same_value
from ..core.tables.reading import cell_problem
from . import compat
from .compat import tr
from .layer_edits import LayerEdits, is_shapefile

_BATCH = 200
_SHAPEFILE_PARTS = (".shp", ".shx", ".dbf", ".cpg", ".qix")
_SINGLE_PRECISION = 1e-5


def _refused(layer: Any, reason: object) -> SebekeError:
    return SebekeError(
        Message(
            "NOT_UPDATED",
            "{layer} refused the update, and is as it was: {reason}",
            layer=layer.name(),
            reason=reason,
        )
    )


def check_writable(layer: Any, edits: LayerEdits) -> None:
    plan = edits.plan
    needs = {
        "ChangeAttributeValues": any(edit.values and not edit.is_new for edit in plan.edits),
        "ChangeGeometries": any(edit.shape is not None and not edit.is_new for edit in plan.edits),
        "AddFeatures": any(edit.is_new for edit in plan.edits),
        "AddAttributes": bool(plan.new_fields),
    }
    able = layer.dataProvider().capabilities()
    lacking = [name for name, needed in needs.items() if needed and not able & compat.provider_can(name)]
    if layer.readOnly() or set(lacking) - {"AddAttributes"}:
        raise SebekeError(
            Message(
                "READ_ONLY",
                "{layer} is read-only, or does not allow these changes. Get the right to edit it, or save a "
                "copy.",
                layer=layer.name(),
            )
        )
    if lacking:
        raise SebekeError(
            Message(
                "READ_ONLY",
                "{layer} does not allow new fields. Have {fields} added, or map them to fields that it has.",
                layer=layer.name(),
                fields=", ".join(plan.new_fields),
            )
        )


def edit_undoably(layer: Any, edits: LayerEdits, progress: Progress) -> None:
    """Leave the changes unsaved, as one step of the layer's undo history."""
    was_editing = layer.isEditable()
    if not was_editing and not layer.startEditing():
        raise _refused(layer, Message("PHRASE", "it cannot be edited."))
    layer.beginEditCommand(tr("Write back results"))
    try:
        done = all(layer.addAttribute(field) for field in edits.new_fields(layer))
        fields = layer.fields()
        for count, (edit, shape) in enumerate(zip(edits.plan.edits, edits.shapes, strict=True)):
            if count % _BATCH == 0:
                progress(count / len(edits.shapes))
            if edit.is_new:
                done = done and layer.addFeature(edits.new_feature(layer, edit, shape))
                continue
            values = {fields.indexOf(name): value for name, value in edit.values.items()}
            done = done and (not values or layer.changeAttributeValues(edits.id_of(edit), values))
            done = done and (shape is None or layer.changeGeometry(edits.id_of(edit), shape))
        if not done:
            raise _refused(layer, _complaint(layer))
        progress(1)
    except BaseException:
        layer.destroyEditCommand()
        if not was_editing:
            layer.rollBack()
        raise
    layer.endEditCommand()
    layer.triggerRepaint()


def has_transactions(layer: Any) -> bool:
    return bool(QgsTransaction.supportsTransaction(layer)) and layer.dataProvider().transaction() is None


def save(layer: Any, edits: LayerEdits, progress: Progress) -> None:
    """Write to the data source of a layer that is not being edited."""
    if layer.providerType() == "memory" or layer.dataProvider().transaction():
        edit_undoably(layer, edits, progress)
        if not layer.commitChanges():
            reason = " ".join(layer.commitErrors())
            layer.rollBack()
            raise _refused(layer, reason)
    else:
        _write_safely(layer, edits, progress, keep=True)


def rehearse(layer: Any, edits: LayerEdits, progress: Progress) -> None:
    """Let the database's own constraints and triggers object now, not when the user saves."""
    _write_safely(layer, edits, progress, keep=False)


def _write_safely(shown: Any, edits: LayerEdits, progress: Progress, keep: bool) -> None:
    layer = _unfiltered(shown)
    try:
        with ExitStack() as stack:
            if not has_transactions(layer):
                stack.enter_context(_files_kept(layer))
            if not layer.dataProvider().enterUpdateMode():
                raise _refused(layer, _complaint(layer))
            stack.callback(layer.dataProvider().leaveUpdateMode)
            if has_transactions(layer):
                stack.enter_context(_transaction(layer, keep))
            _write(layer, edits, progress.part(0, 0.9))
            _verify(layer, edits)
            progress(1)
    finally:
        if layer is not shown:
            sip.delete(layer)  # A traceback would keep its file open.
        _reopen(shown)


def _unfiltered(layer: Any) -> Any:
    """QGIS opens no transaction on a filtered GeoPackage layer. The whole table has the same feature ids."""
    parts = layer.source().split("|")
    if layer.providerType() != "ogr" or not has_transactions(layer):
        return layer
    source = "|".join(
        [parts[0], *(part for part in parts[1:] if part.startswith(("layername=", "layerid=")))]
    )
    if source == layer.source():
        return layer
    whole = QgsVectorLayer(source, layer.name(), "ogr")
    for index, field in enumerate(whole.fields()):
        whole.setDefaultValueDefinition(
            index, layer.defaultValueDefinition(layer.fields().indexOf(field.name()))
        )
    return whole


def _reopen(layer: Any) -> None:
    """A provider goes on listing the fields and features that were rolled back."""
    if layer.providerType() == "postgres":
        layer.dataProvider().deleteAttributes([])  # The only call that makes it read its fields again.
    layer.reload()
    layer.updateFields()
    layer.updateExtents()
    layer.triggerRepaint()


@contextmanager
def _transaction(layer: Any, keep: bool) -> Iterator[None]:
    transaction = QgsTransaction.create([layer])
    if transaction is None:
        raise _refused(layer, Message("PHRASE", "it cannot be edited."))
    saved = False
    try:
        begun, reason = transaction.begin()
        if not begun:
            raise _refused(layer, reason)
        if layer.dataProvider().storageType() == "GPKG":
            # QGIS may put the transaction on another connection to the file. Holding the write lock makes our
            # writes fail then, instead of bypassing it.
            transaction.executeSql("UPDATE gpkg_contents SET identifier = identifier WHERE 0")
        yield
        if keep:
            saved, reason = transaction.commit()
            if not saved:
                raise _refused(layer, reason)
    finally:
        if not saved:
            transaction.rollback()
        sip.delete(transaction)


@contextmanager
def _files_kept(layer: Any) -> Iterator[None]:
    path = Path(
        QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path") or ""
    )
    if not path.is_file():
        raise _refused(
            layer,
            Message(
                "PHRASE", "its data source cannot undo a failed save. Leave the changes unsaved instead."
            ),
        )
    files = [
        other
        for other in path.parent.iterdir()
        if other == path
        or (is_shapefile(layer) and other.stem == path.stem and other.suffix.lower() in _SHAPEFILE_PARTS)
    ]
    with tempfile.TemporaryDirectory() as folder:
        try:
            for file in files:
                shutil.copyfile(file, Path(folder, file.name))
        except OSError as error:
            raise _refused(layer, error.strerror) from error
        try:
            yield
        except BaseException:
            for file in files:
                shutil.copyfile(Path(folder, file.name), file)
            raise


def _complaint(layer: Any) -> object:
    return " ".join(dict.fromkeys(layer.dataProvider().errors()[:3])) or Message(
        "PHRASE", "it cannot be edited."
    )


def _write(layer: Any, edits: LayerEdits, progress: Progress) -> None:
    provider = layer.dataProvider()
    provider.clearErrors()

    def require(done: bool) -> None:
        # The OGR provider reports some failures only as errors.
        if not done or provider.hasErrors():
            raise _refused(layer, _complaint(layer))

    if edits.plan.new_fields:
        require(provider.addAttributes(edits.new_fields(layer)))
        layer.updateFields()
    fields = provider.fields()
    if missing := [name for name in edits.plan.new_fields if fields.indexOf(name) < 0]:
        raise _refused(layer, Message("PHRASE", "it cannot have a field called {field}.", field=missing[0]))
    pairs = list(zip(edits.plan.edits, edits.shapes, strict=True))
    for first in range(0, len(pairs), _BATCH):
        progress(first / len(pairs))
        values, shapes, added = {}, {}, []
        for edit, shape in pairs[first : first + _BATCH]:
            if edit.is_new:
                made, feature = edits.new_feature(layer, edit, shape), QgsFeature(fields)
                feature.setAttributes([made[name] for name in fields.names()])
                feature.setGeometry(made.geometry())
                added.append(feature)
                continue
            if edit.values:
                values[edits.id_of(edit)] = {
                    fields.indexOf(name): value for name, value in edit.values.items()
                }
            if shape is not None:
                shapes[edits.id_of(edit)] = shape
        require(not values or provider.changeAttributeValues(values))
        require(not shapes or provider.changeGeometryValues(shapes))
        require(not added or provider.addFeatures(added)[0])


def _verify(layer: Any, edits: LayerEdits) -> None:
    """Read the values back: a format may cut or recode them without a word."""
    changed = {edits.id_of(edit): edit for edit in edits.plan.edits if not edit.is_new}
    storage = {**edits.plan.target.storage, **edits.plan.new_fields}
    for feature in layer.dataProvider().getFeatures(QgsFeatureRequest().setFilterFids(list(changed))):
        edit = changed[feature.id()]
        found = compat.without_nulls(tuple(feature[name] for name in edit.values))
        for (name, wanted), stored in zip(edit.values.items(), found, strict=True):
            if storage[name].kind == "other" or same_value(wanted, stored):
                continue
            if isinstance(stored, float) and isinstance(wanted, float):
                if abs(stored - wanted) <= _SINGLE_PRECISION * abs(wanted):
                    continue
            elif isinstance(stored, str) and stored.strip() == str(wanted).strip():
                continue
            problem = Message(
                "NOT_KEPT", "“{value}” would be stored as “{stored}”.", value=wanted, stored=stored
            )
            raise _refused(layer, cell_problem(layer.name(), edit.name, name, problem))
