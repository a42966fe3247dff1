"""Place pipes."""

from __future__ import annotations

from ...core.base.messages import translatable as _
from ...core.corridor.placing import place_pipes
from ...core.tables.outcome import Log, Outcome
from .. import parameters as p
from .. import road_parameters as r
from ..compat import tr
from ..given import Given
from ..job import Job, network_sinks


class PlacePipes(Job):
    title = _("Place pipes in the roads")
    section = "roads"
    summary = _(
        "Turns road centrelines into one connected network of pipes, each in its slot of the road's "
        "cross-section (§1.3.5), and on both sides of roads from 20 m. A road takes the section for its "
        "width_m unless its field section names one.\n\n"
        "With a terrain model the pipes get Z, the level of their axis, at the required cover. With "
        "sewers they take the side farther from them, and rise over those they cross. Sources are joined "
        "to the nearest pipe.\n\n"
        "The built-in offsets are Şebeke's defaults, not the regulation's drawings."
    )
    sinks = network_sinks("placed", "kind")

    def declare(self) -> list[p.Parameter]:
        return [
            *r.roads(optional=False),
            p.dem(),
            r.sewers(),
            p.layer("NODES", tr("Sources, with their water level in level_m"), optional=True),
            *r.reading(),
        ]

    def execute(self, given: Given, log: Log) -> Outcome:
        roads = given.table("ROADS")
        return place_pipes(r.inputs_with(given, roads), given.rules(), log, r.surroundings(given, roads))
