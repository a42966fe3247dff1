"""Finding the feature of the user's layer that each result belongs to."""

from __future__ import annotations

import re
from collections import Counter

import shapely

from ...base.messages import Message
from ...base.text import as_text, lower
from ...tables.outcome import Log
from ...tables.reading import cell_problem
from ...tables.table import Table

PIECE_ID = "piece_id"
"""Holds the results' id in a layer whose own id field cannot."""
_PIECE_NUMBER = re.compile(r"(.+)[-.]\d+", re.DOTALL)
"""Building a network names pieces P7-1 and P7-2; fittings cut a pipe into P7 and P7.2."""
_MIN_SHARE_OF_LENGTH = 0.9


def texts_of(table: Table, name: str, rows: list[int] | None = None) -> list[str]:
    """Empty where the table lacks the column."""
    column = table.find(name)
    wanted = range(table.size) if rows is None else rows
    return [as_text(table.columns[column][row]) if column else "" for row in wanted]


def pair_by_id(
    results: Table, result_id: str, target: Table, target_id: str, log: Log
) -> tuple[dict[int, list[int]], list[int]]:
    """The results of each feature of the target, and those of none."""
    names, parents, our_ids = (texts_of(results, name) for name in (result_id, "parent_id", "id"))
    own, piece_ids, own_parents = (texts_of(target, name) for name in (target_id, PIECE_ID, "parent_id"))
    pieces = {piece: row for row, piece in enumerate(piece_ids) if piece}
    counts = Counter(name for name, piece in zip(own, piece_ids, strict=True) if not piece)
    index = {name: row for row, name in enumerate(own) if name and not piece_ids[row]}
    # A GeoPackage gives the later pieces of a pipe new keys, so they follow the first.
    first_names = dict(zip(parents[::-1], names[::-1], strict=True))
    groups: dict[int, list[int]] = {}
    strays, in_pieces = [], set()
    for row, (name, parent) in enumerate(zip(names, parents, strict=True)):
        piece = _whole_of(our_ids[row], pieces) if parent else our_ids[row] or name
        if parent and lower(result_id) == "id":
            whole = _whole_of(name, index)
            is_sibling = whole in index and own_parents[index[whole]] == parent
            name = parent if parent in index and not is_sibling else whole
        elif parent and name not in index:
            name = first_names[parent]
        found = pieces.get(piece, index.get(name))
        if found is None:
            strays.append(row)
            continue
        groups.setdefault(found, []).append(row)
        kept_its_id = parent == own[found] and not own_parents[found] and not piece_ids[found]
        if parent and (kept_its_id or our_ids[row] not in (own[found], piece_ids[found])):
            in_pieces.add(found)

    ambiguous = Message(
        "AMBIGUOUS_ID", "several features have this id. Give each its own, or match by another field."
    )
    partial = Message(
        "PIECES_MISSING",
        "the pipe was split, and some of its pieces are not among the results. Include them all.",
    )
    for row, rows in groups.items():
        if counts[own[row]] > 1 and not piece_ids[row]:
            log.problems.append(cell_problem(target.name, own[row], target_id, ambiguous))
        elif len(rows) > 1 and not all(parents[piece] for piece in rows):
            log.problems.append(cell_problem(results.name, own[row], result_id, ambiguous))
        elif row in in_pieces and _is_short(results, rows, target, row):
            log.problems.append(cell_problem(results.name, own[row], "parent_id", partial))
    return groups, strays


def _whole_of(name: str, known: dict[str, int]) -> str:
    """A piece that was split again still names the first pipe as its parent, so its id is what tells."""
    while name not in known and (whole := _PIECE_NUMBER.fullmatch(name)):
        name = whole[1]
    return name


def _is_short(results: Table, rows: list[int], target: Table, row: int) -> bool:
    if results.geometry is None or target.geometry is None:
        return False
    # Snapping and the links of pumps and valves take a little off a pipe.
    return bool(
        shapely.length(results.geometry[rows]).sum() + 1
        < _MIN_SHARE_OF_LENGTH * shapely.length(target.geometry[row])
    )
