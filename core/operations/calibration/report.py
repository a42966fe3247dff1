"""A calibration's tables, plot and report."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from ...base.arrays import Bools, Floats
from ...base.dates import HOUR
from ...base.messages import Message, Translate, phrase
from ...base.messages import translatable as _
from ...network.formulas import ROUGHNESS_FIELD
from ...network.network import Network
from ...render.document import Cell, Column, DataTable, Plot, Section
from ...render.html import report_file
from ...render.plots import BLUE, GREY, ORANGE, new_figure, plot_file
from ...standards.operations import known, rounded
from ...tables.outcome import Outcome
from ...tables.schema import Field, Schema
from ...tables.table import Table, objects
from .leaks import LeakMap
from .observations import Observations
from .parameters import Unknown

GROUPS = Schema(
    "groups",
    [],
    [
        Field("group", _("Calibration group"), "text"),
        Field("field", _("Field"), "text"),
        Field("state", _("Outcome of the calibration"), "text"),
        Field("pipes", _("Pipes"), "integer"),
        Field("before", _("Before")),
        Field("after", _("After")),
        Field("low", _("95% range, from")),
        Field("high", _("95% range, to")),
    ],
)
RESIDUALS = Schema(
    "residuals",
    [],
    [
        Field("id", _("Id"), "text"),
        Field("field", _("Field"), "text"),
        Field("hour", _("Hour")),
        Field("measured", _("Measured")),
        Field("before", _("Before")),
        Field("after", _("After")),
        Field("used", _("Used in the fit (1 yes, 0 no)"), "integer"),
    ],
)
_QUANTITIES = {
    "pressure": ("pressure_m", _("Pressure (m)")),
    "flow": ("flow_ls", _("Flow (L/s)")),
    "level": ("level_m", _("Water level (m)")),
}
_STATES = {"fitted": _("Fitted"), "at_limit": _("At its limit"), "undetermined": _("Unchanged")}
_PLACES_LISTED = 10


@dataclass
class Estimate:
    unknown: Unknown
    state: str
    x: float
    low: float
    high: float

    @property
    def value(self) -> float:
        return self.unknown.value(self.x)

    @property
    def title(self) -> Message:
        name = Message("UNKNOWN", "all pipes") if self.unknown.name == "*" else self.unknown.name
        return {
            "roughness": Message("UNKNOWN", "Roughness of {name}", name=name),
            "local": Message("UNKNOWN", "Local losses of {name}", name=name),
            "demand": Message("UNKNOWN", "Demand factor"),
            "level": Message("UNKNOWN", "Starting level of {name}", name=name),
        }[self.unknown.kind]


@dataclass
class Comparison:
    """What the model gives for each observation, with the values it came with and with those it is given."""

    seen: Observations
    before: Floats
    after: Floats
    used: Bools
    timed: bool

    def errors(self, rows: Bools) -> list[float]:
        """The root-mean-square error before and after, then the largest before and after."""
        rows = rows & self.used
        if not rows.any():
            return [math.nan] * 4
        gaps = [np.abs(self.seen.value - np.nan_to_num(side))[rows] for side in (self.before, self.after)]
        return [math.sqrt(np.mean(gap**2)) for gap in gaps] + [float(gap.max()) for gap in gaps]


def add_report(
    outcome: Outcome,
    network: Network,
    estimates: list[Estimate],
    comparison: Comparison,
    leaks: LeakMap,
    remarks: list[Message],
) -> None:
    seen = comparison.seen
    fields = {
        "roughness": ROUGHNESS_FIELD[network.formula],
        "local": "minor_k",
        "demand": "demand_ls",
        "level": "level_m",
    }
    rows = [
        (
            e.unknown.name,
            fields[e.unknown.kind],
            e.state,
            len(e.unknown.rows) if e.unknown.kind in ("roughness", "local") else None,
            e.unknown.start,
            e.value,
            e.low,
            e.high,
        )
        for e in estimates
    ]
    outcome.tables["groups"] = Table.of_rows("groups", list(GROUPS.results), rows, schema=GROUPS)
    columns = {
        "id": objects(sensor.name for sensor in seen.sensors)[seen.sensor],
        "field": objects(_QUANTITIES[quantity][0] for quantity in seen.quantity),
        "hour": seen.seconds / HOUR if comparison.timed else seen.seconds * np.nan,
        "measured": seen.value,
        "before": comparison.before,
        "after": comparison.after,
        "used": comparison.used.astype(float),
    }
    outcome.tables["residuals"] = Table("residuals", len(seen.value), columns, schema=RESIDUALS)
    for quantity, prefix in (("pressure", "error"), ("flow", "flow_error"), ("level", "level_error")):
        before, after = comparison.errors(seen.quantity == quantity)[:2]
        outcome.values |= {f"{prefix}_before": known(before), f"{prefix}_after": known(after)}
    outcome.values["undetermined"] = sum(estimate.state == "undetermined" for estimate in estimates)

    draw = partial(_draw, comparison)
    decimals = 1 if fields["roughness"] == "hw_c" else 4
    values: list[list[Cell]] = [
        [
            e.title,
            row[1],
            phrase(_STATES[e.state]),
            row[3],
            *(rounded(v, decimals if e.unknown.kind == "roughness" else 2) for v in row[4:]),
        ]
        for e, row in zip(estimates, rows, strict=True)
    ]
    headings = [Column(phrase(item.label), None if item.is_text else 0) for item in GROUPS.results.values()]
    sections = [
        Section(phrase(_("Calibrated values")), [DataTable("", headings, values), *remarks]),
        Section(
            phrase(_("Errors before and after")),
            [*_error_tables(comparison), Plot(phrase(_("Measured against modelled")), draw)],
        ),
        _leak_section(network, leaks),
    ]
    outcome.files |= {
        "plot": plot_file(draw),
        "report": report_file(phrase(_("Calibration report")), sections),
    }


def _error_tables(comparison: Comparison) -> list[DataTable]:
    seen, kinds = comparison.seen, comparison.seen.quantity
    labels = (
        _("RMS error before"),
        _("RMS error after"),
        _("Largest error before"),
        _("Largest error after"),
    )
    numbers = [Column(phrase(_("Readings")), 0), *(Column(phrase(label), 3) for label in labels)]

    def cells(rows: Bools) -> list[Cell]:
        return [int((rows & comparison.used).sum()), *comparison.errors(rows)]

    overall = [
        [phrase(label), *cells(kinds == kind)]
        for kind, (_field, label) in _QUANTITIES.items()
        if (kinds == kind).any()
    ]
    each = [
        [s.name, phrase(_QUANTITIES[s.quantity][1]), *cells(seen.sensor == i)]
        for i, s in enumerate(seen.sensors)
    ]
    quantity = Column(phrase(_("Measured")))
    return [
        DataTable(phrase(_("All sensors")), [quantity, *numbers], overall),
        DataTable(phrase(_("Each sensor")), [Column(phrase(_("Id"))), quantity, *numbers], each),
    ]


def _leak_section(network: Network, leaks: LeakMap) -> Section:
    title, rank = phrase(_("Likely leak locations")), leaks.rank
    if np.isnan(leaks.share).all():
        return Section(
            title, [Message("LEAK_UNKNOWN", "There are too few readings to look for a leak as well.")]
        )
    if not leaks.is_significant:
        return Section(title, [Message("NO_LEAK", "The remaining error does not point to a single leak.")])
    rows = [
        (int(rank[row]), network.nodes["id"][row], float(leaks.flow[row]), 100 * float(leaks.share[row]))
        for row in np.argsort(rank, kind="stable")[:_PLACES_LISTED]
        if not np.isnan(rank[row])
    ]
    columns = [
        Column(phrase(_("Rank")), 0),
        Column(phrase(_("Node"))),
        Column(phrase(_("Size of that leak (L/s)")), 2),
        Column(phrase(_("Remaining error that a leak here explains (%)")), 1),
    ]
    caution = Message(
        "LEAK_CAUTION",
        "Each row is an alternative explanation of the same error, not a further leak. An unrecorded "
        "customer looks the same.",
    )
    return Section(title, [DataTable("", columns, rows), caution])


def _draw(comparison: Comparison, translate: Translate) -> Any:
    seen = comparison.seen
    kinds = [kind for kind in _QUANTITIES if ((seen.quantity == kind) & comparison.used).any()]
    figure = new_figure(min(100 * len(kinds), 200), (100, 100, 72)[len(kinds) - 1])
    for axes, kind in zip(figure.subplots(1, len(kinds), squeeze=False)[0], kinds, strict=True):
        rows = (seen.quantity == kind) & comparison.used
        measured, errors = seen.value[rows], comparison.errors(rows)
        size = 22 if rows.sum() < 100 else 7
        for values, label, error, look in (
            (
                comparison.before,
                _("Before"),
                errors[0],
                {"facecolors": "none", "edgecolors": ORANGE, "linewidths": 0.7},
            ),
            (comparison.after, _("After"), errors[1], {"color": BLUE, "linewidths": 0}),
        ):
            axes.scatter(measured, values[rows], size, label=f"{translate(label)}: RMS {error:.2f}", **look)
        ends = [min(axes.get_xlim()[0], axes.get_ylim()[0]), max(axes.get_xlim()[1], axes.get_ylim()[1])]
        axes.plot(ends, ends, color=GREY, linewidth=0.7, zorder=0)
        axes.set(
            xlim=ends,
            ylim=ends,
            xlabel=translate(_("Measured")),
            ylabel=translate(_("Modelled")),
        )
        axes.set_title(translate(_QUANTITIES[kind][1]), fontsize=10)
        axes.ticklabel_format(useOffset=False)
        axes.tick_params(labelsize=8)
        axes.grid(linewidth=0.3)
        axes.legend(fontsize=7, loc="upper left")
    return figure
