"""The fields of a water balance, and its printable form."""

from __future__ import annotations

import math
from functools import partial
from typing import Any

import numpy as np

from ...base.arrays import Floats
from ...base.messages import Message, Translate, phrase
from ...base.messages import translatable as _
from ...network.fields import VERDICT
from ...render.document import Column, DataTable, Plot, Section
from ...render.html import report_file
from ...render.plots import BLUE, ORANGE, PURPLE, SKY, new_figure
from ...standards.overrides import Figures
from ...tables.outcome import FileMaker
from ...tables.schema import Field, Schema
from .consumption import VOLUMES

_FORM = [
    (0, Field("input_m3", _("System input (m³)"))),
    (1, Field("author_m3", _("Authorised consumption (m³)"))),
    *((2, item) for item in VOLUMES),
    (1, Field("losses_m3", _("Water losses (m³)"))),
    (2, Field("appar_m3", _("Apparent losses (m³)"))),
    (3, Field("theft_m3", _("Unauthorised consumption (m³)"))),
    (3, Field("meter_m3", _("Customer meter errors (m³)"))),
    (2, Field("real_m3", _("Real losses (m³)"))),
    (0, Field("revenue_m3", _("Revenue water (m³)"))),
    (0, Field("nrw_m3", _("Non-revenue water (m³)"))),
]
"""The lines of the IWA form, each with its depth."""
SUMMED = [item.name for _depth, item in _FORM]
DISTRICTS = Schema(
    "districts",
    [],
    [
        Field("district", _("District"), "integer"),
        Field("inlets", _("Inlets"), "text"),
        Field("outlets", _("Outlets"), "text"),
        Field("mains_km", _("Mains (km)")),
        Field("conns", _("Service connections"), "integer"),
        Field("pressure_m", _("Mean pressure (m)")),
        Field("days", _("Period (days)")),
        Field("cover_pct", _("Period with readings (%)")),
        Field("basis", _("Source of the consumption"), "text"),
        Field("inflow_m3", _("Through the inlets (m³)")),
        Field("export_m3", _("Through the outlets (m³)")),
        Field("stored_m3", _("Increase in tank storage (m³)")),
        *(item for _depth, item in _FORM),
        Field("nrw_pct", _("Non-revenue water (%)")),
        Field("uarl_m3", _("Unavoidable real losses (m³)")),
        Field("ili", _("Infrastructure leakage index")),
        Field("mnf_ls", _("Minimum night flow (L/s)")),
        Field("night_ls", _("Customer night use (L/s)")),
        Field("leak_ls", _("Leakage at night (L/s)")),
        Field("day_h", _("Night-day factor (h)")),
        Field("leak_m3", _("Leakage from the night flow (m³)")),
        *VERDICT,
    ],
)
BALANCE = Schema(
    "balance",
    [],
    [
        Field("district", _("District (empty for all together)"), "integer"),
        Field("item", _("Item"), "text"),
        Field("volume_m3", _("Volume (m³)")),
        Field("input_pct", _("Share of the input (%)")),
    ],
)
_MAX_BARS = 30


def balance_report(
    columns: dict[str, Floats], totals: dict[str, float], figures: Figures, remarks: list[Message]
) -> FileMaker:
    def table(title: str, **decimals: int | None) -> DataTable:
        headings = [
            Column(phrase(DISTRICTS.results[name].label), places) for name, places in decimals.items()
        ]
        return DataTable(
            phrase(title), headings, list(zip(*(columns[name].tolist() for name in decimals), strict=True))
        )

    balanced = np.flatnonzero(~np.isnan(columns["losses_m3"]))
    basis = Message(
        "BALANCE_BASIS",
        "The period is {days:.4g} {days:day|days}, and {balanced} of {count} {count:district|districts} "
        "{balanced:has|have} a balance. With billing records, customer meters are assumed to under-register "
        "by {meter:g}%, and unauthorised use to be {theft:g}% of what is billed. Real losses are the "
        "remainder.",
        days=columns["days"][0],
        balanced=len(balanced),
        count=len(columns["days"]),
        meter=figures["meter_error_percent"],
        theft=figures["unauthorised_percent"],
    )
    summary = Section(phrase(_("Summary")), [basis, *remarks])
    if len(balanced):
        summary.parts += [
            _form(phrase(_("All districts with a balance")), totals),
            Plot(phrase(_("Where each district's water goes")), partial(_draw, columns, balanced)),
        ]
    districts = [
        table(
            _("Supply"),
            district=0,
            inlets=None,
            outlets=None,
            inflow_m3=0,
            export_m3=0,
            stored_m3=0,
            input_m3=0,
            cover_pct=0,
        ),
        table(
            _("Losses"), district=0, mains_km=2, conns=0, pressure_m=1, nrw_pct=1, real_m3=0, uarl_m3=0, ili=1
        ),
        table(_("Night flow"), district=0, mnf_ls=2, night_ls=2, leak_ls=2, day_h=1, leak_m3=0),
    ]
    forms = [
        _form(
            Message("DISTRICT", "District {number}", number=row + 1),
            {name: float(columns[name][row]) for name in SUMMED},
        )
        for row in balanced.tolist()
    ]
    sections = [summary, Section(phrase(_("Districts")), [*districts, *forms])]
    return report_file(phrase(_("Standard water balance")), sections)


def _form(title: Message, volumes: dict[str, float]) -> DataTable:
    whole = volumes["input_m3"] if volumes["input_m3"] > 0 else math.nan
    rows = [
        (
            Message(
                "FORM_LINE", "{indent}{line}", indent="\N{EM SPACE}" * 2 * depth, line=phrase(item.label)
            ),
            volumes[item.name],
            100 * volumes[item.name] / whole,
        )
        for depth, item in _FORM
    ]
    headings = [
        Column(phrase(_("Item"))),
        Column(phrase(_("Volume (m³)")), 0),
        Column(phrase(_("Share of the input (%)")), 1),
    ]
    return DataTable(title, headings, rows)


def _draw(columns: dict[str, Floats], balanced: Floats, translate: Translate) -> Any:
    rows = balanced[np.argsort(-columns["losses_m3"][balanced], kind="stable")][:_MAX_BARS]
    figure = new_figure(180, 38 + 7 * len(rows))
    axes, left = figure.subplots(), np.zeros(len(rows))
    for label, values, colour in (
        (_("Revenue water (m³)"), columns["revenue_m3"], BLUE),
        (_("Unbilled authorised consumption (m³)"), columns["free_m3"] + columns["works_m3"], SKY),
        (_("Apparent losses (m³)"), columns["appar_m3"], PURPLE),
        (_("Real losses (m³)"), columns["real_m3"].clip(min=0), ORANGE),
    ):
        axes.barh(
            [str(row + 1) for row in rows], values[rows], left=left, color=colour, label=translate(label)
        )
        left = left + values[rows]
    axes.invert_yaxis()
    axes.set(ylabel=translate(_("District")), xlabel="m³")
    axes.legend(ncol=2, fontsize=8, frameon=False, loc="lower left", bbox_to_anchor=(0, 1))
    return figure
