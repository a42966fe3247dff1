"""Repairing single features before they are joined: ids, parts and empty geometry."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import count

import numpy as np
import shapely

from ..base.arrays import Bools, Floats, Ints, Objects, or_none
from ..base.messages import Message, listed
from ..base.text import as_text, fold
from ..tables.features import ASSIGNED, Features
from ..tables.outcome import Finding, Log, Severity
from ..tables.reading import columns_for
from ..tables.table import objects
from .lines import middles, xy_of

_SHARED_BY_LENGTH = ("length_m", "minor_k")
_SHARED_EQUALLY = ("demand_ls", "alloc_ls", "emit_ls", "inflow_ls")
_KEY_COLUMNS = ("fid", "gid", "ogcfid", "objectid", "globalid", "uuid", "derived")
_POINT, _LINE, _RING, _POLYGON = 0, 1, 2, 3


def report(
    log: Log,
    features: Features,
    row: int,
    message: Message,
    at: Floats | None = None,
    severity: Severity = "repair",
    value: float = np.nan,
) -> None:
    """Add a finding that stays on the map even if its feature is later split or dropped."""
    x, y = middles(features.geometry[row : row + 1])[0] if at is None else at[:2]
    finding = Finding(features.schema.layer, features["id"][row], severity, message, value, at=(x, y))
    log.findings.append(finding)


def fresh_ids(prefix: str, taken: Iterable[str]) -> Iterator[str]:
    used = set(taken)
    return (name for number in count(1) if (name := f"{prefix}{number}") not in used)


def name_blanks(features: Features, prefix: str, reserved: Iterable[str] = ()) -> Bools:
    blank = ~features.has("id")
    if blank.any():
        names = fresh_ids(prefix, [*features["id"], *reserved])
        features["id"][blank] = objects(next(names) for _ in range(int(blank.sum())))
        features.origin["id"][blank] = ASSIGNED
    return blank


def settle_ids(features: Features, prefix: str, log: Log, reserved: Iterable[str] = ()) -> None:
    """Give every feature an id of its own."""
    blank = name_blanks(features, prefix, reserved)
    if not blank.all():
        for row in np.flatnonzero(blank):
            report(log, features, row, Message("ID_ADDED", "It had no id, and was given one."))
    ids = features["id"]
    taken, seen = set(ids.tolist()), set()
    if len(taken) == len(ids):
        return
    numbers: dict[str, Iterator[int]] = {}
    for row, name in enumerate(ids.tolist()):
        if name in seen:
            suffixes = numbers.setdefault(name, count(2))
            ids[row] = next(new for number in suffixes if (new := f"{name}_{number}") not in taken)
            taken.add(ids[row])
            report(
                log,
                features,
                row,
                Message("ID_CHANGED", "Its id, {old}, was also used by another feature.", old=name),
            )
        seen.add(name)


def name_pieces(features: Features) -> None:
    """Number the pieces that share an id, and record that id in `parent_id`."""
    ids = features["id"]
    counts = Counter(ids.tolist())
    if len(counts) == len(ids):
        return
    split = np.array([counts[name] > 1 for name in ids.tolist()], dtype=bool)
    if "parent_id" in features.values:
        features.put("parent_id", ids.copy(), split & ~features.has("parent_id"))
    numbers: dict[str, Iterator[int]] = {}
    for row in np.flatnonzero(split):
        name = ids[row]
        suffixes = numbers.setdefault(name, count(1))
        ids[row] = next(new for number in suffixes if (new := f"{name}-{number}") not in counts)
        counts[ids[row]] = 1


def in_pieces(lines: Features, parent: Ints, geometry: Objects, changed: Bools) -> Features:
    """Features for pieces listed in their parents' order, sharing out what belonged to the whole."""
    pieces = lines.take(parent).with_geometry(geometry, changed)
    split = np.bincount(parent, minlength=len(lines))[parent] > 1
    if not split.any():
        return pieces
    lengths = np.nan_to_num(shapely.length(geometry))
    share = lengths / np.maximum(np.bincount(parent, weights=lengths)[parent], 1e-12)
    for name in _SHARED_BY_LENGTH:
        if name in pieces.values:
            pieces.put(
                name, np.maximum(pieces[name] * share, 1e-6), split & pieces.is_own(name) & (pieces[name] > 0)
            )
    follows = np.concatenate([[False], parent[1:] == parent[:-1]])
    for end in ("from_node", "to_node"):
        pieces.origin[end][split & pieces.is_own(end)] = ASSIGNED
    pieces.put("from_node", "", follows)
    pieces.put("to_node", "", np.roll(follows, -1))
    if "inv_from_m" in pieces.values:
        done = np.cumsum(share)
        done -= (done - share)[np.searchsorted(parent, parent)]
        top, drop = pieces["inv_from_m"].copy(), pieces["inv_from_m"] - pieces["inv_to_m"]
        pieces.put("inv_from_m", top - drop * (done - share), follows)
        pieces.put("inv_to_m", top - drop * done, np.roll(follows, -1))
    return pieces


def has_no_shape(features: Features) -> Bools:
    geometry = features.geometry
    return np.asarray(shapely.is_missing(geometry) | shapely.is_empty(geometry))


def _parts(geometry: Objects) -> tuple[Objects, Ints]:
    parts, parent = shapely.get_parts(geometry, return_index=True)
    while (shapely.get_type_id(parts) > _POLYGON).any():
        parts, inner = shapely.get_parts(parts, return_index=True)
        parent = parent[inner]
    kept = ~shapely.is_empty(parts)
    return parts[kept], parent[kept]


def require_geometry(features: Features, wrong: Bools, log: Log, needed: Message) -> None:
    if wrong.any():
        log.problems.append(
            Message(
                "WRONG_GEOMETRY",
                "{layer}, {features:feature|features} {features}: the geometry must be {needed}. Choose "
                "another layer, or fix the geometry.",
                layer=features.table.name,
                features=listed(features["id"][wrong]),
                needed=needed,
            )
        )
        log.stop_on_problems()


def single_lines(lines: Features, log: Log) -> Features:
    """One line for each feature. Parts that continue each other are merged; others become features."""
    geometry = lines.geometry.copy()
    multi = shapely.get_type_id(geometry) > _POLYGON
    several = shapely.get_num_geometries(geometry) > 1
    for row in np.flatnonzero(several & (shapely.get_type_id(geometry) == 5)):
        merged = shapely.line_merge(geometry[row], directed=True)
        geometry[row] = merged if merged.geom_type == "LineString" else shapely.line_merge(geometry[row])
    parts, parent = _parts(geometry) if multi.any() else (geometry, np.arange(len(lines)))
    wrong = np.zeros(len(lines), dtype=bool)
    wrong[parent[~np.isin(shapely.get_type_id(parts), (_LINE, _RING))]] = True
    wrong[parent[~np.isfinite(shapely.length(parts))]] = True
    require_geometry(lines, wrong, log, Message("PHRASE", "a line"))
    split = np.bincount(parent, minlength=len(lines)) > 1
    for row in np.flatnonzero(split):
        report(log, lines, row, Message("MULTIPART", "Its separate parts became separate features."))
    return in_pieces(lines, parent, parts, split[parent])


def single_points(nodes: Features, log: Log) -> tuple[Features, Objects]:
    """One point for each feature, and the outline of each that was drawn as a polygon."""
    geometry = nodes.geometry
    if (shapely.get_type_id(geometry) == _POINT).all():
        require_geometry(
            nodes, ~np.isfinite(xy_of(geometry)).all(axis=1), log, Message("PHRASE", "a point or a polygon")
        )
        return nodes, np.full(len(nodes), None, dtype=object)
    dimensions = shapely.get_dimensions(geometry)
    require_geometry(nodes, dimensions == 1, log, Message("PHRASE", "a point or a polygon"))
    is_area = dimensions == 2
    parts, parent = _parts(np.where(is_area, shapely.centroid(geometry), geometry))
    copies = np.bincount(parent, minlength=len(nodes))
    for row in np.flatnonzero(copies > 1):
        report(log, nodes, row, Message("MULTIPART", "Its separate parts became separate features."))
    points = nodes.take(parent).with_geometry(parts, (copies[parent] > 1) | is_area[parent])
    for name in _SHARED_EQUALLY:
        if name in points.values:
            points.put(name, points[name] / copies[parent], copies[parent] > 1)
    name_pieces(points)
    return points, or_none(geometry, is_area)[parent]


def duplicates(lines: Features, start: Ints, end: Ints, candidates: Bools) -> dict[int, int]:
    """Each line that repeats an earlier one in course and attributes, with that earlier one."""
    pair = np.minimum(start, end) * (max(start.max(initial=0), end.max(initial=0)) + 1) + np.maximum(
        start, end
    )
    _, group, sizes = np.unique(pair, return_inverse=True, return_counts=True)
    table, schema = lines.table, lines.schema
    ignored = {name for name in columns_for(table, schema.inputs["id"]) if fold(name) not in ("name", "ad")}
    ignored |= {table.find(name) or "" for name in ("from_node", "to_node", "parent_id", *schema.results)}
    compared = [
        column
        for name, column in table.columns.items()
        if name not in ignored and fold(name) not in _KEY_COLUMNS
    ]
    seen: dict[tuple[object, ...], list[int]] = {}
    repeats = {}
    for row in np.flatnonzero((sizes[group] > 1) & candidates).tolist():
        earlier = seen.setdefault((group[row], *(as_text(column[row]) for column in compared)), [])
        for other in earlier:
            if shapely.hausdorff_distance(lines.geometry[row], lines.geometry[other]) < 2e-3:
                repeats[row] = other
                break
        else:
            earlier.append(row)
    return repeats
