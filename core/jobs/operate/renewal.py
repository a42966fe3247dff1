"""Renewal."""

from __future__ import annotations

from ...base.messages import Message, phrase
from ...base.messages import translatable as _
from ...operations.renewal.breaks import BREAKS
from ...operations.renewal.ranking import STRATEGIES, RenewalOptions, renewal
from ...operations.renewal.report import FACTORS
from ...standards.operations import operating_figures
from ...tables.outcome import Log, Outcome
from ..arguments import Arguments
from ..parameters import Choice, Integer, Layer, Number, advanced, labelled
from ..shared import limits, network, operations, outputs
from ..spec import Job, Sink, Value

_WEIGHTS = {
    factor: Number(
        f"{factor.upper()}_WEIGHT",
        Message(
            "LABEL",
            "{score}: weight (default {weight:g})",
            score=phrase(FACTORS[factor].label),
            weight=weight,
        ),
        maximum=1000,
    )
    for factor, weight in operating_figures()["renewal_weights"].items()
}


def run(given: Arguments, log: Log) -> Outcome:
    inputs = network.inputs(given)
    options = RenewalOptions(
        given.optional_table("BREAKS"),
        **given.lower_case("BUDGET", "STRATEGY", "YEAR", "RECORD_YEARS", "COST_PER_M"),
    )
    weights = {factor: given[item.name] for factor, item in _WEIGHTS.items()}
    return renewal(
        inputs, limits.rules(given), log, operations.figures(given, renewal_weights=weights), options
    )


JOB = Job(
    name="renewal",
    title=_("Rank pipes for renewal"),
    group="operate",
    help=_(
        "Ranks the pipes by risk: the likelihood of a break (age, material, recorded breaks) times its "
        "consequence (demand not met, demand lost in the shut-off, size). Every score is written out, and "
        "the weights are listed. With a budget, it picks a programme.\n\n"
        "Breaks are points, a table with pipe_id, or the pipes' field breaks. short_ls and lost_ls are "
        "taken from the layer where Pipe failures and Valve segments have written them, and are worked out "
        "otherwise."
    ),
    parameters=[
        *network.LAYERS,
        Layer("BREAKS", _("Recorded breaks"), shape="table", optional=True, sheet_of=BREAKS),
        Number("BUDGET", _("Budget for the renewal programme"), maximum=1e15),
        Choice(
            "STRATEGY",
            _("Spend the budget"),
            options=labelled(STRATEGIES, _("In order of risk"), _("On the most risk removed for the money")),
        ),
        *_WEIGHTS.values(),
        *advanced(
            Integer(
                "YEAR",
                _("Year of the assessment, by default this one"),
                minimum=1800,
                maximum=2500,
                zero="unset",
            ),
            Number("RECORD_YEARS", _("Years that the break record covers"), maximum=200, zero="refused"),
            Number("COST_PER_M", _("Cost per metre of every renewal"), maximum=1e12, zero="refused"),
        ),
        *limits.ALL,
        *network.FRICTION,
        *network.READING,
        *operations.RECORD,
    ],
    positional=["PIPES", "NODES"],
    outputs=[
        *outputs.network_sinks("risk", "kind"),
        Sink("programme", _("Renewal programme"), "line", "programme"),
        Sink("weights", _("Weights")),
        outputs.COST,
        Value("LENGTH_M", _("Length renewed (m)")),
        Value("RISK_REMOVED", _("Share of the risk on those pipes (%)")),
    ],
    run=run,
)
