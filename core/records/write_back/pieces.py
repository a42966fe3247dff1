"""One value for a whole pipe from those of its pieces."""

from __future__ import annotations

from typing import Any

import shapely

from ...base.text import as_text
from ...tables.table import Table

_SUMMED = ("length_m", "loss_m", "cost", "dist_ls", "minor_k")
_LARGEST = (
    "flow_ls",
    "vel_ms",
    "design_ls",
    "fire_ls",
    "short_ls",
    "lost_ls",
    "age_h",
    "fill",
    "shift_m",
    "dz_m",
)
_LEAST = ("fail_p_m", "cl_mgl", "cover_m", "cov_min_m")
_OF_AN_END = {"from_node": 0, "inv_from_m": 0, "to_node": -1, "inv_to_m": -1}
DISAGREE = object()


def in_order(results: Table, rows: list[int]) -> list[int]:
    """Pieces from the pipe's start to its end, where their nodes show that."""
    starts, ends = (results.find(name) for name in ("from_node", "to_node"))
    if len(rows) < 2 or not starts or not ends:
        return rows
    starting = {as_text(results.columns[starts][row]): row for row in rows}
    firsts = starting.keys() - {as_text(results.columns[ends][row]) for row in rows}
    chain, node = [], firsts.pop() if len(firsts) == 1 else None
    while node in starting:
        chain.append(starting.pop(node))
        node = as_text(results.columns[ends][chain[-1]])
    return chain if len(chain) == len(rows) else rows


def combined(name: str, values: list[Any]) -> Any:
    """The sum, the worst or the shared value; `DISAGREE` where there is none.

    One unknown makes it unknown.
    """
    if len(values) == 1:
        return values[0]
    if name in _OF_AN_END:
        return values[_OF_AN_END[name]]
    if name == "flags":
        return (
            ",".join(dict.fromkeys(code for text in values for code in as_text(text).split(",") if code))
            or None
        )
    if name == "ok" and 0 in values:
        return 0
    if name in ("ok", *_SUMMED, *_LARGEST, *_LEAST):
        if None in values:
            return None
        if all(isinstance(value, int | float) for value in values):
            return (
                sum(values) if name in _SUMMED else max(values, key=abs) if name in _LARGEST else min(values)
            )
    return values[0] if all(value == values[0] for value in values) else DISAGREE


def joined(shapes: list[Any]) -> Any:
    if len(shapes) == 1:
        return shapes[0]
    if any(shapely.get_dimensions(shapes) != 1):
        return shapely.GeometryCollection([shape for shape in shapes if shape is not None])
    return shapely.line_merge(shapely.MultiLineString(list(shapely.get_parts(shapes))), directed=True)
