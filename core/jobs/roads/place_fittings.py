"""Place fittings."""

from __future__ import annotations

from ...base.messages import translatable as _
from ...fittings.place import KINDS, FittingOptions, place_fittings
from ...tables.outcome import Log, Outcome
from ..arguments import Arguments
from ..parameters import Number, Switches, labelled
from ..shared import limits, network, outputs, roads
from ..spec import Job, Sink, Value


def run(given: Arguments, log: Log) -> Outcome:
    options = FittingOptions(given["RISK"], given["PLACE"], given["TEST_PRESSURE"], given["SOIL_BEARING"])
    return place_fittings(network.inputs(given), limits.rules(given), log, options, given.translate())


JOB = Job(
    name="place_fittings",
    title=_("Place fittings"),
    group="roads",
    help=_(
        "Proposes hydrants by the fire risk, isolation valves, air valves, washouts, thrust blocks with "
        "their force and bearing area, backfill stops, meters, gauges and sensors (§1.3.1, §1.3.4).\n\n"
        "Existing fittings are kept, and the gaps between them are reported and filled. Hydrants, "
        "valves, air valves, washouts and meters become nodes, ready for Fire flow and Valve segments.\n\n"
        "A pipe's field risk overrides the risk chosen here, and its field district names its metered "
        "district. Run it on a solved network, so that vent stacks and gauges follow the pressures.\n\n"
        "Run Size pipes afterwards: the fire flows are then taken at the new hydrants, which may need "
        "other sizes. If sizes change, run this again for the thrust blocks."
    ),
    parameters=[
        network.PIPES,
        network.OPTIONAL_NODES,
        network.DEM,
        roads.RISK,
        Number(
            "TEST_PRESSURE",
            _("Test pressure (bar)"),
            maximum=400,
            help=_("By default from the maximum pressure and the estimated surge."),
        ),
        Number(
            "SOIL_BEARING",
            _("Bearing strength of the soil (kPa)"),
            maximum=1e5,
            help=_("By default 100 kPa, which is Şebeke's assumption."),
        ),
        Switches(
            "PLACE",
            _("Fittings to place"),
            options=labelled(
                KINDS,
                _("Hydrants"),
                _("Isolation valves"),
                _("Air valves"),
                _("Washouts"),
                _("Thrust blocks"),
                _("Backfill stops"),
                _("Meters, gauges and sensors"),
            ),
            api_name="kinds",
            placement="advanced",
        ),
        *roads.READING,
        *network.FOR_SCRIPTS,
    ],
    positional=["PIPES", "NODES"],
    outputs=[
        *outputs.network_sinks("diameter", "kind"),
        Sink("fittings", _("Fittings"), "point", "fittings"),
        Sink("gaps", _("Gaps in the existing fittings"), "line", "gaps"),
        Value("HYDRANTS", _("Hydrants proposed")),
        Value("VALVES", _("Valves proposed")),
        *outputs.VERDICT,
    ],
    run=run,
)
