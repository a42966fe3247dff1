"""Recorded breaks, counted on each pipe."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats, Ints
from ...base.messages import Message, SebekeError, listed
from ...base.messages import translatable as _
from ...network.network import Network
from ...standards.overrides import Figures
from ...tables.features import Features
from ...tables.outcome import Log
from ...tables.reading import ReadOptions, cell_problem, columns_for, read_features
from ...tables.schema import Field, Schema
from ...tables.table import Table
from ..measurements.locate import Names, nearest_lines
from ..measurements.timestamps import read_timestamps, years_of

_DATE = Field("date", _("Date"), "text", aliases="time tarih ariza_tarihi zaman")
BREAK_COUNT = Field("breaks", _("Recorded breaks"), "integer", 0, 1e5, "ariza_sayisi ariza_adedi break_count")
BREAKS = Schema(
    "breaks",
    [
        Field("id", _("Id"), "text"),
        Field("pipe", _("Pipe"), "text", aliases="pipe_id boru boru_no boru_id"),
        Field("year", _("Year"), "integer", 1800, 2500, "yil ariza_yili", zero_is_null=True),
        BREAK_COUNT,
        _DATE,
    ],
)


@dataclass
class BreakRecord:
    counts: Floats
    """For each pipe; NaN where there is no record. The pieces of a split pipe share its breaks by length."""
    years: float | None


def _families(network: Network) -> dict[str, Ints]:
    """The pieces of each pipe that was split."""
    found: dict[str, list[int]] = {}
    for row in np.flatnonzero(network.pipes.has("parent_id")).tolist():
        found.setdefault(network.pipes["parent_id"][row], []).append(row)
    return {name: np.array(rows) for name, rows in found.items()}


def own_breaks(network: Network, counts: Floats) -> BreakRecord:
    """From the pipes' field. Where any pipe has a count, an empty cell is a pipe that never broke."""
    counts = counts.copy() if np.isnan(counts).all() else np.nan_to_num(counts)
    lengths = network.pipes["length_m"]
    for rows in _families(network).values():
        if np.ptp(counts[rows]) == 0:  # Splitting copied the count to every piece.
            counts[rows] *= lengths[rows] / lengths[rows].sum()
    return BreakRecord(counts, None)


def read_breaks(
    table: Table, network: Network, year: int, options: ReadOptions, figures: Figures, log: Log
) -> BreakRecord:
    """A row is one break, or `breaks` of them, on the pipe that it names or else the nearest."""
    if not table.size:
        raise SebekeError(
            Message("NO_BREAKS", "{layer} has no breaks. Check it, or leave it out.", layer=table.name)
        )
    records, pipes = read_features(table, BREAKS, log, options), network.pipes
    years = _years(records, options, log)
    log.stop_on_problems()
    candidates = np.flatnonzero(network.is_pipe)
    nearest = nearest_lines(pipes.geometry[candidates], records.geometry, figures["break_reach_m"])
    families, counts, lost, earlier = _families(network), np.zeros(len(pipes)), [], 0
    known = [*network.pipe_index, *(name for name in families if name not in network.pipe_index)]
    names, later = Names({name: i for i, name in enumerate(known)}), years > year
    for row, number in enumerate(records.filled("breaks", 1)):
        name = records["pipe"][row] or (records["id"][row] if table.geometry is None else "")
        name = name if (found := names.find(name)) is None else known[found]
        if name in families and (nearest[row] < 0 or candidates[nearest[row]] not in families[name]):
            rows = families[name]
        elif name in network.pipe_index and name not in families:
            rows = np.array([network.pipe_index[name]])
        elif nearest[row] >= 0:
            rows = candidates[nearest[[row]]]
        else:
            lost.append(name or records["id"][row] or f"#{row + 1}")
            continue
        if years[row] < pipes["year"][rows[0]]:
            earlier += 1
        elif not later[row]:
            counts[rows] += number * pipes["length_m"][rows] / pipes["length_m"][rows].sum()
    if lost:
        message = Message(
            "BREAK_UNPLACED",
            "{layer}, {features:feature|features} {features}: not counted, because no pipe in service is "
            "named or lies within {reach:g} m.",
            layer=table.name,
            features=listed(lost),
            reach=figures["break_reach_m"],
        )
        if len(lost) == len(records):
            raise SebekeError(message)
        log.warnings.append(message)
    if earlier:
        log.notes.append(
            Message(
                "BREAK_EARLIER",
                "{count} {count:break is|breaks are} older than the pipe now in the ground, and "
                "{count:is|are} not counted.",
                count=earlier,
            )
        )
    if later.any():
        log.warnings.append(
            Message(
                "BREAK_LATER",
                "{layer}, {features:feature|features} {features}: not counted, because the date is after "
                "{year}.",
                layer=table.name,
                features=listed(records["id"][row] or f"#{row + 1}" for row in np.flatnonzero(later)),
                year=year,
            )
        )
    dated = years[years <= year]
    return BreakRecord(counts, float(np.ptp(dated)) + 1 if len(dated) else None)


def _years(records: Features, options: ReadOptions, log: Log) -> Floats:
    table = records.table
    mapped = options.field_map.terms(table, BREAKS, BREAKS.layer).get("date")
    columns = columns_for(table, _DATE) if mapped is None else [name for name, _factor in mapped]
    if not columns:
        return np.asarray(records["year"])

    def complain(row: int, problem: Message) -> None:
        log.problems.append(
            cell_problem(table.name, records["id"][row] or f"#{row + 1}", columns[0], problem)
        )

    # Only the year matters, so a doubt about the day and the month does not.
    years = years_of(read_timestamps(table.columns[columns[0]], complain, lambda _row, _doubt: None))
    return np.where(np.isnan(years), records["year"], years)
