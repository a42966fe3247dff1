"""Renewal."""

from __future__ import annotations

from ...core.base.messages import translatable as _
from ...core.operations.renewal.breaks import BREAKS
from ...core.operations.renewal.ranking import STRATEGIES, RenewalOptions, renewal
from ...core.operations.renewal.report import FACTORS
from ...core.standards.operations import operating_figures
from ...core.tables.outcome import Log, Outcome
from .. import compat, operating
from .. import parameters as p
from ..compat import tr
from ..given import Given
from ..job import COST, Job, Sink, network_sinks


class Renewal(Job):
    title = _("Rank pipes for renewal")
    section = "operate"
    summary = _(
        "Ranks the pipes by risk: the likelihood of a break (age, material, recorded breaks) times its "
        "consequence (demand not met, demand lost in the shut-off, size). Every score is written out, and "
        "the weights are listed. With a budget, it picks a programme.\n\n"
        "Breaks are points, a table with pipe_id, or the pipes' field breaks. short_ls and lost_ls are "
        "taken from the layer where Pipe failures and Valve segments have written them, and are worked out "
        "otherwise."
    )
    sinks = [
        *network_sinks("risk", "kind"),
        Sink("programme", _("Renewal programme"), "LineString", "programme"),
        Sink("weights", _("Weights")),
    ]
    results = COST | {
        "LENGTH_M": _("Length renewed (m)"),
        "RISK_REMOVED": _("Share of the risk on those pipes (%)"),
    }

    def declare(self) -> list[p.Parameter]:
        defaults = operating_figures()["renewal_weights"]
        return [
            *p.network(),
            p.layer("BREAKS", tr("Recorded breaks"), compat.ANY_TABLE, optional=True),
            p.number("BUDGET", tr("Budget"), most=1e15),
            p.choice(
                "STRATEGY",
                tr("Spend the budget"),
                [tr("Down the ranking"), tr("On the most risk for the money")],
            ),
            *(
                p.number(
                    f"{name.upper()}_WEIGHT",
                    tr("{score}: weight, by default {weight:g}").format(
                        score=tr(item.label), weight=defaults[name]
                    ),
                    most=1000,
                )
                for name, item in FACTORS.items()
            ),
            *p.advanced(
                p.integer("YEAR", tr("Year of the assessment, by default this one"), least=1800, most=2500),
                p.number("RECORD_YEARS", tr("Years that the break record covers"), most=200),
                p.number("COST_PER_M", tr("Cost a metre of every renewal"), most=1e12),
            ),
            *p.rules(),
            *p.headloss(),
            *p.reading(),
            *operating.record(),
        ]

    def execute(self, given: Given, log: Log) -> Outcome:
        inputs = given.inputs()
        weights = {name: given.optional_number(f"{name.upper()}_WEIGHT") for name in FACTORS}
        options = RenewalOptions(
            given.optional_table("BREAKS", BREAKS),
            strategy=given.choice("STRATEGY", STRATEGIES),
            year=given.integer("YEAR") or None,
            **operating.numbers(given, "budget", "record_years", "cost_per_m"),
        )
        return renewal(
            inputs, given.rules(), log, operating.figures_of(given, renewal_weights=weights), options
        )
