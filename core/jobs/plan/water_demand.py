"""Water demand."""

from __future__ import annotations

from dataclasses import replace

from ...base.messages import translatable as _
from ...demand.water_demand import RESULTS, DemandOptions, water_demand
from ...tables.outcome import Log, Outcome
from ..arguments import Arguments
from ..parameters import advanced
from ..shared import limits, network, supply, town
from ..spec import Job, Sink, numbers

_LIMITS = limits.all_but(limits.MIN_PRESSURE, limits.MAX_PRESSURE, limits.MIN_VELOCITY, limits.MAX_VELOCITY)


def run(given: Arguments, log: Log) -> Outcome:
    options = DemandOptions(
        given.optional_table("USES"),
        given["INDUSTRY_AREA"],
        given["LOSSES"],
        given["PATTERN"],
        given["STOREYS"],
        given.optional_table("MODEL"),
    )
    return water_demand(limits.rules(given), supply.figures(given), log, options)


JOB = Job(
    name="water_demand",
    title=_("Water demand"),
    group="plan",
    help=_(
        "Adds domestic, special and industrial uses and losses, and gives the average day, the maximum day "
        "and hour, the fire and emergency volumes, and the hourly pattern.\n\n"
        "Special uses are a table with the fields use (such as school, hospital or cattle) and count, and "
        "optionally unit_lpd. Pass the output “All uses and losses” to later steps as the water use per "
        "person."
    ),
    parameters=[
        *(
            replace(limits.DAY_FACTOR, plausible=(1, 100)) if item is limits.DAY_FACTOR else item
            for item in _LIMITS
        ),
        town.USES,
        town.INDUSTRY_AREA,
        town.LOSSES,
        *advanced(supply.PATTERN, network.MODEL),
        *supply.documents(),
    ],
    outputs=[
        Sink("demand", _("Uses on the average day")),
        Sink("pattern", _("Hourly demand")),
        Sink("model", _("Model table with the daily pattern"), by_default=False),
        *numbers(RESULTS),
    ],
    run=run,
)
