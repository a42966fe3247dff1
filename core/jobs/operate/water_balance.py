"""Water balance."""

from __future__ import annotations

from ...base.messages import translatable as _
from ...operations.water_balance.balance import BalanceOptions, water_balance
from ...operations.water_balance.consumption import CONSUMPTION
from ...tables.outcome import Log, Outcome
from ..arguments import Arguments
from ..parameters import Layer, Number, advanced
from ..shared import limits, network, operations, outputs
from ..spec import Job, Sink, Value


def run(given: Arguments, log: Log) -> Outcome:
    inputs = network.inputs(given)
    figures = operations.figures(
        given, meter_error_percent=given["METER_ERROR"], unauthorised_percent=given["UNAUTHORISED"]
    )
    options = BalanceOptions(
        given.optional_table("CONSUMPTION"), **given.lower_case("DAYS", "CONNECTIONS", "MEAN_PRESSURE")
    )
    export = operations.export(given) if given.has("MEASUREMENTS") else None
    return water_balance(inputs, limits.rules(given), log, figures, export, options)


JOB = Job(
    name="water_balance",
    title=_("Water balance by district"),
    group="operate",
    help=_(
        "Finds the districts that meters and closed valves bound. Each gets the IWA water balance, its "
        "non-revenue water, its leakage from the night flow, and its infrastructure leakage index.\n\n"
        "The measurements give flow_ls at each meter, metered pipe or source, and optionally pressures and "
        "tank levels. Without them, only the districts are found. The consumption gives billed_m3 over the "
        "period for customers on the map, or for nodes or inlet meters by id. Without it, the nodes' "
        "billed_m3 serves, or else their demand."
    ),
    parameters=[
        *network.LAYERS,
        operations.measurements(_("Measurements"), optional=True),
        operations.PRESSURE_UNIT,
        operations.FLOW_UNIT,
        Layer(
            "CONSUMPTION",
            _("Consumption over the period"),
            shape="table",
            optional=True,
            sheet_of=CONSUMPTION,
        ),
        Number(
            "DAYS", _("Days in the period, by default those of the readings"), maximum=3700, zero="refused"
        ),
        Number(
            "CONNECTIONS", _("Total service connections, where the records do not count them"), zero="refused"
        ),
        *advanced(
            Number(
                "MEAN_PRESSURE",
                _("Mean pressure, by default measured or modelled (m)"),
                maximum=1000,
                zero="refused",
            ),
            Number("METER_ERROR", _("Under-registration of customer meters, by default 2 (%)"), maximum=100),
            Number("UNAUTHORISED", _("Unauthorised use, by default 0.25 (% of billed)"), maximum=1000),
            *limits.DESIGN_FLOW,
        ),
        *network.CALCULATION,
        *operations.RECORD,
    ],
    positional=["PIPES", "NODES", "MEASUREMENTS"],
    outputs=[
        *outputs.network_sinks("district", "kind"),
        Sink("districts", _("Districts"), "polygon", "non_revenue"),
        Sink("balance", _("Standard water balance")),
        Value("DISTRICT_COUNT", _("Number of districts")),
        Value("INPUT_M3", _("System input (m³)")),
        Value("NRW_M3", _("Non-revenue water (m³)")),
        Value("NRW_PERCENT", _("Non-revenue water (%)")),
    ],
    run=run,
)
