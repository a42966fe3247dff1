"""Place fittings."""

from __future__ import annotations

from ...core.base.messages import translatable as _
from ...core.fittings.hydrants import RISKS
from ...core.fittings.place import KINDS, FittingOptions, place_fittings
from ...core.tables.outcome import Log, Outcome
from .. import parameters as p
from .. import road_parameters as r
from ..compat import tr
from ..given import Given
from ..job import Job, Sink, network_sinks


class PlaceFittings(Job):
    title = _("Place fittings")
    section = "roads"
    summary = _(
        "Proposes hydrants by the fire risk, isolation valves, air valves, washouts, thrust blocks with "
        "their force and bearing area, backfill stops, meters, gauges and sensors (§1.3.1, §1.3.4).\n\n"
        "Existing fittings are kept, and the gaps between them are reported and filled. Hydrants, valves, "
        "air valves, washouts and meters become nodes, ready for Fire flow and Valve segments.\n\n"
        "A pipe's field risk overrides the risk chosen here, and its field district names its metered "
        "district. Run it on a solved network, so that vent stacks and gauges follow the pressures.\n\n"
        "Run Size pipes afterwards: fires are then drawn at the new hydrants, which may need other sizes. "
        "If sizes change, run this again for the thrust blocks."
    )
    sinks = [
        *network_sinks("diameter", "kind"),
        Sink("fittings", _("Fittings"), "Point", "fittings"),
        Sink("gaps", _("Gaps in the existing fittings"), "LineString", "gaps"),
    ]
    results = {"HYDRANTS": _("Hydrants proposed"), "VALVES": _("Valves proposed")}

    def declare(self) -> list[p.Parameter]:
        risks = [tr("Very high (50 m)"), tr("High (100 m)"), tr("Medium (125 m)"), tr("Low (150 m)")]
        labels = [
            tr("Hydrants"),
            tr("Isolation valves"),
            tr("Air valves"),
            tr("Washouts"),
            tr("Thrust blocks"),
            tr("Backfill stops"),
            tr("Meters, gauges and sensors"),
        ]
        return [
            *r.pipes_and_nodes(optional=False),
            p.choice("RISK", tr("Fire risk, where a pipe does not say"), risks, RISKS.index("medium")),
            p.explained(
                p.number("TEST_PRESSURE", tr("Test pressure (bar)"), most=400),
                tr("By default from the greatest pressure and the estimated surge."),
            ),
            p.explained(
                p.number("SOIL_BEARING", tr("Bearing strength of the soil (kPa)"), most=1e5),
                tr("By default 100 kPa, which is Şebeke's assumption."),
            ),
            *p.advanced(
                *(
                    p.switch(f"PLACE_{kind.upper()}", label, True)
                    for kind, label in zip(KINDS, labels, strict=True)
                )
            ),
            *r.reading(),
        ]

    def execute(self, given: Given, log: Log) -> Outcome:
        options = FittingOptions(
            given.choice("RISK", RISKS),
            tuple(kind for kind in KINDS if given.switch(f"PLACE_{kind.upper()}")),
            given.optional_number("TEST_PRESSURE"),
            given.optional_number("SOIL_BEARING"),
        )
        return place_fittings(given.inputs(), given.rules(), log, options, tr)
