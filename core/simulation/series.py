"""What a simulation keeps: extremes over every step, and series at the report times."""

from __future__ import annotations

from collections.abc import Mapping
from datetime import datetime, timedelta

import numpy as np

from ..base.arrays import Floats, Ints
from ..base.messages import translatable as _
from ..network.fields import NODES, PIPES
from ..tables.features import Features
from ..tables.schema import Field, Schema
from ..tables.table import Table, objects

_WHEN = [
    Field("id", _("Id"), "text"),
    Field("hour", _("Hours from the start")),
    Field("time", _("Time"), "time"),
    Field("until", _("Valid until"), "time"),
]
NODE_SERIES = Schema(
    "node_series",
    [],
    [
        *_WHEN,
        *(NODES.results[name] for name in ("head_m", "pressure_m", "draw_ls")),
        NODES.inputs["level_m"],
    ],
)
PIPE_SERIES = Schema(
    "pipe_series",
    [],
    [
        *_WHEN,
        *(PIPES.results[name] for name in ("flow_ls", "vel_ms", "loss_m")),
        Field("is_open", _("Open (1) or closed (0)"), "integer"),
    ],
)


class Extremes:
    """NaN for a feature that never had a value."""

    def __init__(self, size: int) -> None:
        self.low, self.high, self.low_at = (np.full(size, np.nan) for _kind in range(3))

    def see(self, values: Floats, seconds: int) -> None:
        lower = ~np.isnan(values) & ~(values >= self.low - 1e-6)
        self.low_at[lower] = seconds
        self.low, self.high = np.fmin(self.low, values), np.fmax(self.high, values)


class Series:
    def __init__(self, schema: Schema, features: Features, rows: Ints, times: Ints) -> None:
        self._schema, self._features, self._rows, self._times = schema, features, rows, times
        self._columns = {
            name: np.full((len(times), len(rows)), np.nan) for name in list(schema.results)[len(_WHEN) :]
        }

    def keep(self, number: int, values: Mapping[str, Floats]) -> None:
        for name, column in self._columns.items():
            column[number] = values[name][self._rows]

    def table(self, start: datetime, step: int) -> Table:
        """A copy of each feature for each time, so that the map can play them."""
        rows, count = np.tile(self._rows, len(self._times)), len(self._rows)
        ends = [*self._times.tolist(), int(self._times[-1]) + step]
        clock = objects((start + timedelta(seconds=seconds)).isoformat() for seconds in ends)
        columns = {
            "id": self._features["id"][rows],
            "hour": np.repeat(self._times / 3600, count),
            "time": np.repeat(clock[:-1], count),
            "until": np.repeat(clock[1:], count),
        } | {name: column.ravel() for name, column in self._columns.items()}
        source = self._features.table
        native = None if source.native_geometry is None else source.native_geometry[rows]
        return Table(
            self._schema.layer,
            len(rows),
            columns,
            source.shapes[rows],
            native_geometry=native,
            native_layer=source.native_layer,
            projection=source.projection,
            schema=self._schema,
        )
