"""The job that reads an INSPIRE file into layers."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from ...base.arrays import Floats, Objects
from ...base.messages import Message, SebekeError, listed
from ...base.text import fold
from ...network.inputs import check_count
from ...network.lines import middles
from ...network.results import summarise_findings
from ...standards.outside_diameters import nominal_of
from ...tables.features import Features
from ...tables.outcome import Finding, Log, Outcome
from ...tables.projection import local_projection, outside_crs
from ...tables.reading import ReadOptions, read_features
from ...tables.schema import Schema
from ...tables.table import Table, collector_paused, objects
from .contents import Contents, Record
from .measures import read_measure
from .profile import Profile
from .reference import DEGREES, CrsLibrary, Reference, is_north_first, resolve
from .shapes import Shape
from .vocabulary import DEVICE_PREFIX, SEWER, WATER, Utility, code_list, is_hydraulic_device

_ROLE_OF_DELIVERY = {"transport": "transmission", "private": "service"}
_LINE_FIELDS = ("id", "from_node", "to_node", "kind", "material", "dn_mm", "pn_bar", "state")
_POINT_FIELDS = {
    WATER.name: ("id", "kind", "elev_m", "level_m", "state"),
    SEWER.name: ("id", "kind", "ground_m", "invert_m", "state"),
}


@dataclass
class ImportOptions:
    crs: str = ""
    """For coordinates whose CRS the file does not name, or names in a way that is not known."""
    axis_order: str = "auto"
    profile: Profile = field(default_factory=Profile)


@dataclass
class _Row:
    values: dict[str, Any]
    parts: list[Floats]
    remarks: list[Message] = field(default_factory=list)


@collector_paused()
def import_inspire(path: Path, library: CrsLibrary, log: Log, options: ImportOptions) -> Outcome:
    """The tables are in the CRS that `values["crs"]` names, not in a working plane."""

    @cache
    def reference(name: str) -> Reference | None:
        return resolve(name, options.crs, library, path.name)

    def axes_of(name: str) -> int:
        found = reference(name)
        return found.definition.axes if found else 2

    contents = Contents(path, options.profile, axes_of, log.progress.part(0, 0.7))
    found = {utility.name: (contents.pipes(utility), contents.points(utility)) for utility in (WATER, SEWER)}
    if not any(pipes or points for pipes, points in found.values()):
        raise SebekeError(
            Message("NO_NETWORK", "{file} contains no INSPIRE water or sewer network.", file=path.name)
        )
    if contents.repeated_keys:
        log.warnings.append(
            Message(
                "REPEATED_GML_ID",
                "Several features have the gml:id {ids}. References were resolved to the last feature with "
                "each id.",
                ids=listed(contents.repeated_keys),
            )
        )
    shapes = [record.shape for record in contents.records if record.shape]
    crs = _settle_coordinates(
        shapes, {s.srs_name: reference(s.srs_name) for s in shapes}, library, options, log
    )
    outcome = Outcome(values={"crs": crs})
    for share, utility in ((0.85, WATER), (1.0, SEWER)):
        pipes, points = found[utility.name]
        check_count(path.name, len(pipes))
        points = [point for point in points if not point.key.startswith(DEVICE_PREFIX)]
        names = dict(zip(points, _distinct_names(points), strict=True))
        lines = [
            row
            for pipe, name in zip(pipes, _distinct_names(pipes), strict=True)
            for row in _line_rows(pipe, name, utility, contents, names)
        ]
        nodes = [_point_row(point, name, utility) for point, name in names.items()]
        for schema, rows, always in (
            (utility.lines, lines, _LINE_FIELDS),
            (utility.points, nodes, _POINT_FIELDS[utility.name]),
        ):
            features = _features(schema, rows, schema is utility.lines, log)
            measured = schema is utility.lines and "length_m" in options.profile.names
            options.profile.complete(
                features, _ground_lengths(features.geometry, crs, library) if measured else None
            )
            outcome.tables[schema.layer] = options.profile.renamed(features.to_table(always), schema)
            outcome.values[f"{schema.layer}_read"] = len(rows)
        log.progress(share)
    _summarise(
        contents, {r for group in found.values() for part in group for r in part}, options, outcome, log
    )
    return outcome


def _settle_coordinates(
    shapes: list[Shape],
    references: dict[str, Reference | None],
    library: CrsLibrary,
    options: ImportOptions,
    log: Log,
) -> str:
    """Put east first, and bring all into the CRS that most are in, which is returned."""
    counts = Counter(found.crs for shape in shapes if (found := references[shape.srs_name]))
    crs = counts.most_common(1)[0][0] if counts else options.crs
    if None in references.values():
        log.warnings.append(
            Message(
                "NO_CRS",
                "Some coordinates have no CRS in the file. Check where they lie, or choose their CRS.",
            )
        )
    for name, reference in references.items():
        parts = [part for shape in shapes if shape.srs_name == name for part in shape.parts]
        xy = np.concatenate(parts)[:, :2]
        if reference is None and crs and (definition := library.define(crs)):
            reference = Reference(crs, definition, False, not definition.north_first)
        if options.axis_order == "north_first" or (
            options.axis_order == "auto" and reference and is_north_first(reference, xy, library, log)
        ):
            xy = xy[:, ::-1]
        if reference and reference.crs != crs:
            xy = library.transform(reference.crs, crs)(xy)
            if not np.isfinite(xy).all():
                raise outside_crs(name)
        done = 0
        for part in parts:
            part[:, :2] = xy[done : done + len(part)]
            done += len(part)
    return crs


def _distinct_names(records: list[Record]) -> list[str]:
    """A local id need only be unique in its namespace, so the `gml:id` stands in for one that repeats."""
    counts = Counter(record.name for record in records)
    names, taken = [], {name for name, count in counts.items() if count == 1}
    for record in records:
        name = record.name
        if counts[name] > 1:
            name = record.key
            while name in taken:
                name += "_"
            taken.add(name)
        names.append(name)
    return names


def _row(record: Record, name: str, parts: list[Floats]) -> _Row:
    values: dict[str, Any] = record.note | {key: text for key, text in record.values.items() if text}
    values["id"] = name
    if values.get("insp_id") == name:
        del values["insp_id"]
    if record.note.get("flat"):
        parts = [part * [1, 1, math.nan] for part in parts]
    return _Row(values, parts)


def _no_geometry() -> Message:
    return Message("NO_GEOMETRY", "Its geometry is missing from the file, or cannot be read.")


def _point_row(record: Record, name: str, utility: Utility) -> _Row:
    row = _row(record, name, record.shape.parts if record.shape else [])
    values, noted = row.values, str(record.note.get("kind", ""))
    word = values.get("insp_type", "")
    if (
        not code_list(utility.appurtenance_list).get(fold(word))
        or utility.kind_of(word) == utility.plain_kind
    ):
        specific = values.get("specific_type", "")
        word = (
            specific if specific and (not word or utility.kind_of(specific) != utility.plain_kind) else word
        )
    note_holds = noted in utility.points.inputs["kind"].choices and utility.type_of(noted) == word
    values["kind"] = noted if note_holds else utility.kind_of(word)
    values["insp_type"] = None if word == utility.type_of(values["kind"]) else word
    if is_hydraulic_device(word) and not note_holds:
        row.remarks.append(
            Message(
                "DEVICE_AS_NODE",
                "It is a {type}, but the file has no curve or setting for it, so it became a plain node.",
                type=word,
            )
        )
    if record.shape is None:
        row.remarks.append(_no_geometry())
        return row
    z = float(record.shape.parts[0][0, 2])
    if z != 0 and not math.isnan(z) and (record.note.get("flat") or utility.level_field not in values):
        values[utility.level_field] = z
    return row


def _line_rows(
    pipe: Record, name: str, utility: Utility, contents: Contents, nodes: dict[Record, str]
) -> Iterable[_Row]:
    """One row, or one for each link where the links meet at nodes of their own."""
    found: list[Record | str] = [pipe] if pipe.role == "link" else list(contents.links_of(pipe))
    links = [link for link in found if isinstance(link, Record) and link.shape]
    inner_ends = [link.references.get("endNode") for link in links[:-1]]
    inner_ends += [link.references.get("startNode") for link in links[1:]]
    groups = [[link] for link in links] if any(inner_ends) else [links]
    for number, group in enumerate(groups, start=1):
        row = _row(pipe, name, [part for link in group if link.shape for part in link.shape.parts])
        values = row.values
        if len(groups) > 1:
            values |= {"id": f"{name}-{number}", "parent_id": name, "length_m": None}
        if number == 1 and (len(links) < len(found) or not found):
            row.remarks.append(_no_geometry())
        for side, end, link in zip(
            ("from_node", "to_node"), ("startNode", "endNode"), group[:1] + group[-1:], strict=False
        ):
            reference = "".join(link.references.get(end, ())[:1])
            node = contents.find(reference) if reference else None
            values[side] = nodes.get(node) if node else None
            if reference and not values[side]:
                row.remarks.append(
                    Message(
                        "NODE_MISSING",
                        "It ends at {node}, which is not in the file. It will be connected by its geometry "
                        "instead.",
                        node=reference,
                    )
                )
        _read_pipe_properties(pipe, row, utility)
        yield row


def _read_pipe_properties(pipe: Record, row: _Row, utility: Utility) -> None:
    """INSPIRE's own properties win over our note, which another program may have left as it was."""
    values = row.values
    outer, pressure = (read_measure(pipe, name, row.remarks) for name in ("pipeDiameter", "pressure"))
    noted_outer = pipe.note.get("written_mm", values.get("dn_mm"))
    if outer and "dn_mm" not in pipe.values and noted_outer != outer:
        values["dn_mm"], material = nominal_of(str(values.get("material", "")), outer)
        values |= {"inner_mm": None, "outer_mm": None, "wall_mm": pipe.values.get("wall_mm")}
        if material and not values.get("material"):
            values["material"] = material
            row.remarks.append(
                Message(
                    "SIZE_INFERRED",
                    "An outside diameter of {outer:g} mm is read as {material} DN {dn:g}.",
                    outer=outer,
                    material=material,
                    dn=values["dn_mm"],
                )
            )
    if pressure:
        values["pn_bar"] = pressure
    if str(values.get("valid_from", ""))[:4].isdigit():
        values["year"] = int(str(values["valid_from"])[:4])
    role = _ROLE_OF_DELIVERY.get(values.get("delivery", ""))
    if role in utility.lines.inputs["role"].choices:
        values.setdefault("role", role)
    if utility is WATER:
        values.setdefault("kind", "pipe")
        return
    values["kind"] = values.get("sewer_type")
    if row.parts and isinstance(values.get("dn_mm"), float):
        bore = values["inner_mm"] if isinstance(values.get("inner_mm"), float) else values["dn_mm"]
        for name, z in (("inv_from_m", row.parts[0][0, 2]), ("inv_to_m", row.parts[-1][-1, 2])):
            if z != 0 and not math.isnan(z):
                values.setdefault(name, round(float(z - bore / 2000), 4))


def _features(schema: Schema, rows: list[_Row], are_lines: bool, log: Log) -> Features:
    """Read as any layer is, so that what comes out is valid. A value that is not is left empty."""
    present = {key for row in rows for key, value in row.values.items() if value is not None}
    names = [name for name in (*schema.inputs, "derived") if name in present]
    geometry = objects(_geometry(row.parts, are_lines) for row in rows)
    columns = {name: objects(row.values.get(name) for row in rows) for name in names}
    checked = Log()
    features = read_features(
        Table(schema.layer, len(rows), columns, geometry), schema, checked, ReadOptions(diameter_unit="mm")
    )
    for problem in (*checked.problems, *checked.warnings):
        log.warnings.append(
            Message(
                "VALUE_NOT_READ",
                "{layer}, feature {feature}, field {field}: the file's value is not a valid one, and was "
                "left empty.",
                **{key: problem.values.get(key) for key in ("layer", "feature", "field")},
            )
        )
    features.table.columns = {}
    remarked = [number for number, row in enumerate(rows) if row.remarks]
    for number, (x, y) in zip(remarked, middles(geometry[remarked]).tolist(), strict=True):
        for remark in rows[number].remarks:
            log.findings.append(Finding(schema.layer, features["id"][number], "repair", remark, at=(x, y)))
    return features


def _geometry(parts: list[Floats], is_line: bool) -> Any:
    if not parts:
        return None
    if any(np.isnan(part[:, 2]).any() for part in parts):
        parts = [part[:, :2] for part in parts]
    if not is_line:
        return shapely.points(parts[0][0])
    if len(parts) == 1:
        return shapely.linestrings(parts[0])
    return shapely.line_merge(shapely.MultiLineString(parts), directed=True)


def _ground_lengths(lines: Objects, crs: str, library: CrsLibrary) -> Floats:
    plane = local_projection(crs, lines, library.transform(crs, DEGREES)) if crs else None
    return np.asarray(
        shapely.length(shapely.transform(lines, library.transform(crs, plane)) if plane else lines)
    )


def _summarise(
    contents: Contents, taken: set[Record], options: ImportOptions, outcome: Outcome, log: Log
) -> None:
    counts = {name: table.size for name, table in outcome.tables.items()}
    log.notes.append(
        Message(
            "IMPORTED",
            "Read {pipes} {pipes:pipe|pipes}, {nodes} {nodes:node|nodes}, {sewers} {sewers:sewer|sewers} "
            "and {manholes} {manholes:manhole|manholes}.",
            **counts,
        )
    )
    left = contents.others + Counter(
        record.type_name
        for record in contents.records
        if record.role in ("set", "point")
        and record not in taken
        and not (record.is_manhole and record.utility)
    )
    if left:
        types = listed((f"{name} × {count}" for name, count in left.most_common()), 30)
        log.notes.append(
            Message(
                "NOT_IMPORTED",
                "Left out, because they are not part of a water or sewer network: {types}.",
                types=types,
            )
        )
    if mapping := options.profile.unrecognised():
        log.warnings.append(
            Message(
                "PROFILE_NAMES",
                "Other algorithms read these layers with the field mapping: {mapping}",
                mapping=mapping,
            )
        )
    summarise_findings(log, outcome)
