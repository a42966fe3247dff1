"""Reading what was surveyed."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import shapely

from ...base.arrays import Floats
from ...base.messages import Message
from ...base.messages import translatable as _
from ...network import cleaning
from ...network.fields import DN, GROUND, MATERIAL, NODES, PIPES, PN
from ...tables.features import Features
from ...tables.outcome import Log
from ...tables.reading import ReadOptions, read_features
from ...tables.schema import Field, Schema
from ...tables.table import Table

LEVELS = ("axis", "crown", "bottom", "ground")
"""What a surveyed level is the level of."""
_LOWEST_M, _HIGHEST_M = -500, 9000

SURVEY = Schema(
    "survey",
    [
        Field("id", _("Id"), "text", aliases="nokta_no nokta_adi point_id no name ad"),
        Field(
            "design_id", _("Id in the design"), "text", aliases="proje_no node_id pipe_id dugum_no boru_no"
        ),
        replace(NODES.inputs["kind"], lenient=True),
        replace(NODES.inputs["elev_m"], aliases=f"z z_m {NODES.inputs['elev_m'].aliases}"),
        GROUND,
        replace(PIPES.inputs["cover_m"], lookalikes="derinlik depth depth_m"),
        DN,
        MATERIAL,
        PN,
    ],
)


@dataclass(slots=True)
class Shot:
    """One surveyed place. A level or a cover that was not measured is NaN."""

    x: float
    y: float
    level: float
    ground: float
    cover: float
    along: float = np.nan
    """Its chainage on the designed pipe."""

    @property
    def point(self) -> Any:
        return shapely.Point(self.x, self.y)


def read_survey(table: Table | None, are_lines: bool, options: ReadOptions, log: Log) -> Features:
    """Single points or single lines, each with an id."""
    if table is None:
        return Features.at(SURVEY, np.empty(0, dtype=object))
    features = read_features(table, SURVEY, log, options)
    features.put("id", np.array([f"#{row + 1}" for row in range(len(features))]), ~features.has("id"))
    log.stop_on_problems()
    empty = cleaning.has_no_shape(features)
    if empty.any():
        log.warnings.append(
            Message(
                "NO_GEOMETRY",
                "{layer}: {count} {count:feature has|features have} no geometry, and {count:is|are} not "
                "used.",
                layer=table.name,
                count=int(empty.sum()),
            )
        )
    features = features.take(~empty)
    cleaning.require_geometry(
        features,
        shapely.get_dimensions(features.geometry) != int(are_lines),
        log,
        Message("PHRASE", "a line") if are_lines else Message("PHRASE", "a point"),
    )
    parts, parent = shapely.get_parts(features.geometry, return_index=True)
    used = shapely.length(parts) > 0 if are_lines else ~shapely.is_empty(parts)
    return features.take(parent[used]).with_geometry(parts[used], np.ones(int(used.sum()), dtype=bool))


def known_levels(z: Floats) -> Floats:
    """A Z of exactly zero is a drawing without levels."""
    return np.where((z != 0) & (z > _LOWEST_M) & (z < _HIGHEST_M), z, np.nan)


def shots_of(survey: Features, row: int, shape: Any, level_of: str) -> list[Shot]:
    """A shot at each vertex. A level in a field can only be a point's."""
    xyz = shapely.get_coordinates(shape, include_z=True)
    levels, grounds = known_levels(xyz[:, 2]), np.full(len(xyz), np.nan)
    if len(xyz) == 1:
        levels = levels if np.isnan(survey["elev_m"][row]) else survey["elev_m"][[row]]
        grounds = survey["ground_m"][[row]]
    if level_of == "ground":
        levels, grounds = np.full(len(xyz), np.nan), np.where(np.isnan(grounds), levels, grounds)
    cover = float(survey["cover_m"][row])
    return [
        Shot(x, y, level, ground, cover)
        for (x, y), level, ground in zip(xyz[:, :2].tolist(), levels.tolist(), grounds.tolist(), strict=True)
    ]
