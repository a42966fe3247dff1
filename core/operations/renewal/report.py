"""The fields of a renewal ranking, its programme and its report."""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np

from ...base.arrays import Bools, Floats, Ints
from ...base.messages import Message, Translate, phrase
from ...base.messages import translatable as _
from ...network.fields import PIPES
from ...network.network import Network
from ...render.document import Column, DataTable, Plot, Section
from ...render.html import report_file
from ...render.plots import GREY, ORANGE, new_figure
from ...tables.outcome import Outcome
from ...tables.schema import Field, Schema
from ...tables.table import Table

LIKELIHOOD, CONSEQUENCE = ("age", "material", "breaks"), ("shortfall", "shutoff", "size")
FACTORS = {
    "age": Field("s_age", _("Age score")),
    "material": Field("s_material", _("Material score")),
    "breaks": Field("s_breaks", _("Break score")),
    "shortfall": Field("s_short", _("Shortfall score")),
    "shutoff": Field("s_shutoff", _("Shut-off score")),
    "size": Field("s_size", _("Size score")),
}
RANKED_PIPES = PIPES.extended(
    results=[
        Field("age_y", _("Age (years)")),
        Field("n_breaks", _("Breaks counted")),
        Field("break_rate", _("Breaks per km per year")),
        *FACTORS.values(),
        Field("likelihood", _("Likelihood")),
        Field("conseq", _("Consequence")),
        Field("risk", _("Risk")),
        Field("rank", _("Rank"), "integer"),
        Field("risk_top", _("Pipes ranked this high or higher (%)")),
        Field("renew_cost", _("Cost of renewal")),
        Field("renew", _("In the programme (1 yes, 0 no)"), "integer"),
    ]
)
WEIGHTS = Schema(
    "weights",
    [],
    [
        Field("part", _("Risk component"), "text"),
        Field("field", _("Field"), "text"),
        Field("weight", _("Weight entered")),
        Field("share_pct", _("Share of its component (%)")),
        Field("pipes", _("Pipes with the data"), "integer"),
    ],
)
_LISTED = {
    "rank": 0,
    "id": None,
    "material": None,
    "inner_mm": 0,
    "length_m": 0,
    "age_y": 0,
    "n_breaks": 1,
    "likelihood": 2,
    "conseq": 2,
    "risk": 1,
    "renew_cost": 0,
}
_TOP = 25


def add_programme(
    outcome: Outcome,
    network: Network,
    columns: dict[str, Floats],
    order: Ints,
    chosen: Bools,
    weights: dict[str, float],
    budget: float | None,
    remarks: list[Message],
) -> None:
    pipes, picked = network.pipes, order[chosen[order]]
    values = {name: columns[name] if name in columns else pipes[name] for name in _LISTED}
    outcome.tables["programme"] = Table(
        "programme",
        len(picked),
        {name: column[picked] for name, column in values.items()},
        pipes.geometry[picked],
        schema=RANKED_PIPES,
    )
    rows, shown = [], []
    for part, factors in (("likelihood", LIKELIHOOD), ("conseq", CONSEQUENCE)):
        scored = {factor: int(np.isfinite(columns[FACTORS[factor].name]).sum()) for factor in factors}
        total = sum(weights[factor] for factor in factors if scored[factor])
        for factor in factors:
            numbers = (
                float(weights[factor]),
                100 * weights[factor] / total if scored[factor] else 0.0,
                scored[factor],
            )
            rows.append((part, FACTORS[factor].name, *numbers))
            shown.append((phrase(RANKED_PIPES.results[part].label), phrase(FACTORS[factor].label), *numbers))
    outcome.tables["weights"] = Table.of_rows("weights", list(WEIGHTS.results), rows, schema=WEIGHTS)

    def listing(title: str, members: Ints) -> DataTable:
        labels = {name: item.label for name, item in (RANKED_PIPES.inputs | RANKED_PIPES.results).items()}
        headings = [Column(phrase(labels[name]), decimals) for name, decimals in _LISTED.items()]
        return DataTable(
            phrase(title),
            headings,
            list(zip(*(column[members].tolist() for column in values.values()), strict=True)),
        )

    method = Message(
        "RISK_METHOD",
        "Risk is 100 × likelihood × consequence. Each is the weighted mean of its scores, which run from 0 "
        "to 1. The scores compare pipes; they are not probabilities.",
    )
    headings = [
        Column(phrase(item.label), places)
        for item, places in zip(WEIGHTS.results.values(), (None, None, 1, 0, 0), strict=True)
    ]
    sections = [
        Section(phrase(_("Weights")), [method, DataTable("", headings, shown), *remarks]),
        Section(
            phrase(_("Ranking")),
            [
                listing(_("Highest-risk pipes"), order[:_TOP]),
                Plot(phrase(_("Likelihood against consequence")), partial(_draw, columns, chosen)),
            ],
        ),
    ]
    if len(picked):
        total_line = Message(
            "PROGRAMME",
            "{count} {count:pipe|pipes}, {length:.0f} m in total, {count:costs|cost} {cost:.0f} of a budget "
            "of {budget:.0f}. {count:It carries|They carry} {share:.0f}% of the network's risk.",
            count=len(picked),
            length=outcome.values["length_m"],
            cost=outcome.values["cost"],
            budget=budget,
            share=outcome.values["risk_removed"],
        )
        sections.append(
            Section(phrase(_("Renewal programme")), [total_line, listing(_("Pipes to renew"), picked)])
        )
    outcome.files["report"] = report_file(phrase(_("Renewal report")), sections)


def _draw(columns: dict[str, Floats], chosen: Bools, translate: Translate) -> Any:
    figure = new_figure(130, 100)
    axes = figure.subplots()
    for rows, colour, label in (
        (~chosen, GREY, _("Not in the programme")),
        (chosen, ORANGE, _("In the programme")),
    ):
        axes.scatter(
            columns["likelihood"][rows],
            columns["conseq"][rows],
            14,
            color=colour,
            linewidths=0,
            alpha=0.8,
            label=translate(label),
            rasterized=len(rows) > 2000,
        )
    axes.set(
        xlim=(0, 1.02), ylim=(0, 1.02), xlabel=translate(_("Likelihood")), ylabel=translate(_("Consequence"))
    )
    axes.grid(linewidth=0.3)
    axes.legend(fontsize=8)
    return figure
