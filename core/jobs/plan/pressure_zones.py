"""Pressure zones."""

from __future__ import annotations

from ...base.messages import translatable as _
from ...supply.zones.propose import RESULTS, pressure_zones
from ...tables.outcome import Log, Outcome
from ..arguments import Arguments
from ..parameters import Integer, Switch, advanced
from ..shared import limits, network, outputs, supply
from ..spec import Job, Sink, numbers


def run(given: Arguments, log: Log) -> Outcome:
    return pressure_zones(
        network.inputs(given),
        limits.rules(given),
        supply.figures(given),
        log,
        given["INLETS"],
        given["STOREYS"],
        given["BOOSTERS"],
        given["SERVICE_AREAS"],
    )


JOB = Job(
    name="pressure_zones",
    title=_("Pressure zones"),
    group="plan",
    help=_(
        "Splits streets or pipes into zones that keep the static pressure within its limit, cutting as few "
        "pipes as it can. Each lower zone gets a reducing valve, and the other pipes across its boundary "
        "get a shut valve. High ground beyond a valley gets a trunk main of its own, and ground too high "
        "for the source a booster.\n\n"
        "The pipes and nodes go straight into Size pipes, which checks every load case. The zones come with "
        "their area, population, demand and the water levels that a tank for each could have."
    ),
    parameters=[
        network.STREETS,
        network.NODES,
        network.DEM,
        *limits.all_but(limits.MIN_VELOCITY, limits.MAX_VELOCITY),
        Integer("INLETS", _("Maximum pressure-reducing valves per zone"), default=1, minimum=1, maximum=100),
        Switch("BOOSTERS", _("Propose boosters for ground that is too high"), default=True),
        Switch("SERVICE_AREAS", _("First give each tank its own service area")),
        *advanced(
            supply.override("ZONE_LOSS", _("Head allowed for losses in a zone (m)")),
            network.TOLERANCE,
            *network.JOINING,
            network.MODEL,
        ),
        *network.FIELD_MAPPING,
        *network.FOR_SCRIPTS,
        *supply.documents(),
    ],
    positional=["PIPES", "NODES"],
    outputs=[
        *outputs.network_sinks("pipe_zone", "static"),
        Sink("zones", _("Pressure zones"), "polygon", "zones"),
        Sink("valves", _("Zone boundaries"), "point", "zone_boundary"),
        *numbers(RESULTS),
        outputs.VIOLATIONS,
        *outputs.VERDICT,
    ],
    run=run,
)
